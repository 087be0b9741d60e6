"""A mutation run: which mutants are tried, and what their outcomes amount to."""

import json
import multiprocessing
import random
from collections import Counter
from itertools import groupby, islice
from pathlib import Path

import yaml

from tests.mutation.mutants import mutants_of

EQUIVALENT = Path(__file__).with_name("equivalent")
MEMORY = Path(__file__).parents[2] / "build" / "mutation"
CATALOGUE_SHARE = 0.95
_work = None


def binding_packs(rulebook):
    """With the libraries that they extend."""
    binding = (one for one in rulebook.ids if rulebook.manifest(one).kind == "binding")
    return sorted({files.id for one in binding for files in rulebook.lineage(one)})


class Ledger:
    """One pack's mutants, those listed as equivalent, and who caught each the last time ("" if none did)."""

    def __init__(self, pack, equivalent=EQUIVALENT, memory=MEMORY):
        self.id, self.mutants = pack.id, list(mutants_of(pack))
        self._listing, self._memory = equivalent / f"{pack.id}.yaml", memory / f"{pack.id}.json"
        listed = yaml.safe_load(self._listing.read_text(encoding="utf-8")) if self._listing.exists() else {}
        self.reasons = {
            f"{rule}: {change}": group.get("reason")
            for rule, groups in listed.items()
            for group in groups
            for change in group["changes"]
        }
        self.last = json.loads(self._memory.read_bytes()) if self._memory.exists() else {}
        self.outcomes = {}

    def remember(self):
        for mutant, (status, detail) in self.outcomes.items():
            self.last[mutant.key] = "" if status == "survived" else detail or status
        self._memory.parent.mkdir(parents=True, exist_ok=True)
        self._memory.write_text(json.dumps(self.last, indent=0), encoding="utf-8")

    def status(self, mutant):
        status, crash = self.outcomes[mutant]
        return "equivalent" if status == "survived" and not crash and self.reasons.get(mutant.key) else status

    def survivors(self):
        return [mutant for mutant in self.mutants if mutant in self.outcomes and self.status(mutant) == "survived"]

    def counts(self, *, catalogue):
        return Counter(self.status(mutant) for mutant in self.outcomes if mutant.is_catalogue_row == catalogue)

    def stale_entries(self):
        statuses = {mutant.key: self.outcomes.get(mutant, ("survived",))[0] for mutant in self.mutants}
        problems = {"caught": "is caught", "invalid": "does not load", None: "is no mutant of today's rules"}
        return [
            f"{self._listing.name}: {key} {problems.get(statuses.get(key), 'has no reason')}"
            for key, reason in self.reasons.items()
            if statuses.get(key) != "survived" or not reason
        ]

    def errors(self):
        errors = self.stale_entries()
        if survived := self.counts(catalogue=False)["survived"]:
            errors.append(f"{self.id}: mutants of formulas and limits survived: {survived}")
        rows = self.counts(catalogue=True)
        is_full = len(self.outcomes) == len(self.mutants)
        if is_full and rows["caught"] < CATALOGUE_SHARE * (rows["caught"] + rows["survived"]):
            errors.append(f"{self.id}: under {CATALOGUE_SHARE:.0%} of the catalogue's mutants were caught")
        return errors


def sample(mutants, originals, size, seed):
    """So many of those that load, in their order."""
    shuffled = random.Random(seed).sample(mutants, len(mutants))
    chosen = set(islice(filter(originals.with_mutant, shuffled), size))
    return [mutant for mutant in mutants if mutant in chosen]


def try_all(trial, mutants, ledgers, jobs=1):
    """Enters each outcome in its pack's ledger, and returns the faults of scenarios."""
    global _work
    by_rule = [list(group) for _, group in groupby(mutants, lambda mutant: (mutant.rule.pack, mutant.rule.name))]
    _work = trial, by_rule, ledgers  # forked workers inherit it
    if jobs == 1:
        results = list(map(_try_rule, range(len(by_rule))))
    else:
        with multiprocessing.get_context("fork").Pool(jobs) as pool:
            results = pool.map(_try_rule, range(len(by_rule)), chunksize=8)
    for group, (outcomes, _) in zip(by_rule, results, strict=True):
        ledgers[group[0].rule.pack].outcomes.update(zip(group, outcomes, strict=True))
    return sorted(set().union(*(faults for _, faults in results)))


def _try_rule(index):
    trial, by_rule, ledgers = _work
    outcomes = [trial.outcome(mutant, ledgers[mutant.rule.pack].last.get(mutant.key)) for mutant in by_rule[index]]
    return outcomes, trial.faults()
