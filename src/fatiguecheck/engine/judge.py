"""Turn a pack's checks into verdicts, for all rows at once, and guard against an undeserved pass."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from fatiguecheck.engine.evaluation import Computed, Evaluation
from fatiguecheck.engine.given import field_of
from fatiguecheck.engine.result import Check, Verdict
from fatiguecheck.engine.row import Row, figure
from fatiguecheck.engine.values import NONE, TOLERANCE, Mask, both, choose, either, indices, pick, some, unknown
from fatiguecheck.errors import Fault
from fatiguecheck.rulebook.program import Target
from fatiguecheck.rulebook.rules import Pack
from fatiguecheck.submission.content import Load

VERDICTS: tuple[Verdict, ...] = ("not-applicable", "pass", "undetermined", "fail")
NOT_APPLICABLE, PASS, UNDETERMINED, FAIL = (np.int8(code) for code in range(4))
SAFEGUARD = "safeguard"
"""The clause of the checks that the engine adds."""
_NO_UTILISATION = np.float64("nan")


class Outcome(NamedTuple):
    """One check for all rows."""

    target: Target
    computed: Computed
    codes: Any
    utilisations: Any
    breached: Mask
    listed: Mask
    """Where the result names it: it applied and, if it guards against bad input, was not met."""
    decisive: bool
    """It is the standard's own and can fail, unlike a limit of scope or a buyer's addition."""

    @property
    def is_ratio(self) -> bool:
        return self.computed.rule.type.kind == "number"


def is_flat(load: Load) -> bool:
    return load.equivalent_range == 0 or (
        load.form != "equivalent" and load.ranges is not None and not load.ranges.any()
    )


class Judgement:
    """`may_be_flat` is for the nodes of a stressed location, of which some may well be unstressed."""

    def __init__(self, run: Evaluation, *, may_be_flat: bool = False) -> None:
        self.run = run
        own_packs = {files.id for files in run.pack.lineage}
        self.outcomes = [self._outcome(target, own_packs) for target in run.targets(run.program.checks)]
        self.safeguards = [(check, rows) for check, rows in self._safeguards(may_be_flat) if some(rows)]

    def _outcome(self, target: Target, own_packs: set[str]) -> Outcome:
        computed = self.run.computed(target)
        rule, (data, gaps) = computed.rule, computed.value
        known = ~unknown(gaps)
        if rule.type.kind == "flag":
            utilisations, breached = _NO_UTILISATION, both(known, ~data)
        else:
            known = both(known, np.isfinite(data) & (data >= 0))
            utilisations, breached = choose(known, data, _NO_UTILISATION), both(known, data > 1 + TOLERANCE)
        otherwise = rule.written.get("otherwise", "fail")
        can_fail = otherwise == "fail"
        codes = choose(breached, FAIL if can_fail else UNDETERMINED, choose(known, PASS, UNDETERMINED))
        codes = choose(computed.skipped, NOT_APPLICABLE, codes)
        decisive = can_fail and rule.citation.rule is not None and rule.citation.rule.pack in own_packs
        listed = codes > PASS if otherwise == "refuse" else ~computed.skipped
        return Outcome(target, computed, codes, utilisations, breached, listed, decisive)

    def _applied(self, component: str | None) -> Mask:
        rows = NONE
        for outcome in self.outcomes:
            if outcome.decisive and component in (None, outcome.target.component):
                rows = either(rows, outcome.listed)
        return rows

    def _safeguards(self, may_be_flat: bool) -> Iterator[tuple[Check, Mask]]:
        pack, batch = self.run.pack, self.run.batch
        explained = loaded = varies = NONE
        for component in batch.components if pack.components else ():
            loaded = either(loaded, batch.loaded(component))
            varies = either(
                varies, loaded if may_be_flat else batch.of_loads(component, lambda load: not is_flat(load), NONE)
            )
            unassessed = both(batch.loaded(component), ~self._applied(component))
            consequence = ", so it cannot pass this location" if pack.manifest.kind == "binding" else ""
            reason = f"{pack.id} does not assess the {component} stress here{consequence}."
            explained = either(explained, unassessed)
            yield _safeguard(f"{component}.assessed", "Every stress component is assessed", reason), unassessed
        reason = "No stress varies here. Check the column, unit and scale; an unloaded location needs no fatigue check."
        yield _safeguard("loading.varies", "The stress varies", reason), both(loaded, ~varies)
        if pack.components and self.run.program.needs_loading:
            reason = f"Missing: loading (one or more of {', '.join(pack.components)})."
            explained = either(explained, ~loaded)
            yield _safeguard("loading.given", "The loading is given", reason, ("loading",)), ~loaded
        yield no_check_applies(pack), ~either(explained, self._applied(None))

    def codes(self) -> Any:
        codes = NOT_APPLICABLE
        for outcome in self.outcomes:
            codes = np.maximum(codes, outcome.codes)
        for _, rows in self.safeguards:
            codes = np.maximum(codes, choose(rows, UNDETERMINED, NOT_APPLICABLE))
        return np.broadcast_to(codes, (self.run.batch.size,))

    def utilisations(self) -> Any:
        """By row, the highest; NaN while one is unknown and none fails."""
        highest, incomplete = _NO_UTILISATION, NONE
        for outcome in self.outcomes:
            if outcome.decisive and outcome.is_ratio:
                highest = np.fmax(highest, outcome.utilisations)
                incomplete = either(incomplete, outcome.codes == UNDETERMINED)
        return np.broadcast_to(choose(both(incomplete, highest <= 1), np.nan, highest), (self.run.batch.size,))

    def refusals(self, *, first_only: bool = False) -> dict[int, list[Fault]]:
        """By row, what the pack holds to be bad input."""
        faults: dict[int, list[Fault]] = {}
        for target, computed, _, _, breached, _, _ in self.outcomes:
            if computed.rule.written.get("otherwise") != "refuse" or not some(breached):
                continue
            blamed = self.run.program.find(computed.rule.written.get("blame", ""), target.component)
            field = field_of(self.run.program, blamed) if blamed else ""
            for row in indices(breached, self.run.batch.size)[: 1 if first_only else None]:
                message = self._breach(Row(self.run, row), target, computed, None)
                faults.setdefault(row, []).append(self.run.batch.location(row).where.fault(field, message))
        return faults

    def checks(self) -> list[list[Check]]:
        """By row, the checks that applied."""
        size = self.run.batch.size
        by_row: list[list[Check]] = [[] for _ in range(size)]
        for outcome in self.outcomes:
            rule = outcome.computed.rule
            head = (str(outcome.target), rule.title, rule.citation.clause or "")
            codes = np.broadcast_to(outcome.codes, (size,)).tolist()
            utilisations = np.broadcast_to(outcome.utilisations, (size,)).tolist()
            met = Check(*head, "pass")
            for row in indices(outcome.listed, size):
                utilisation = utilisations[row] if utilisations[row] == utilisations[row] else None
                if VERDICTS[codes[row]] != "pass":
                    why = self._why(Row(self.run, row), outcome, utilisation)
                    by_row[row].append(Check(*head, VERDICTS[codes[row]], utilisation, *why))
                else:
                    by_row[row].append(met if utilisation is None else Check(*head, "pass", utilisation))
        for check, rows in self.safeguards:
            for row in indices(rows, size):
                by_row[row].append(check)
        return by_row

    def _why(self, row: Row, outcome: Outcome, utilisation: float | None) -> tuple[str, tuple[str, ...]]:
        if pick(outcome.breached, row.index):
            return self._breach(row, outcome.target, outcome.computed, utilisation), ()
        if gaps := row.gaps(outcome.computed):
            return row.explain(gaps)
        found = figure(float(pick(outcome.computed.value.data, row.index)))
        return f"The utilisation comes out as {found}; the inputs lie outside the formulas' range.", ()

    @staticmethod
    def _breach(row: Row, target: Target, computed: Computed, utilisation: float | None) -> str:
        branch = computed.rule.branches[0]
        if branch.reason:
            return row.words(branch.reason, target.component)
        if utilisation is None:
            return f"Not met: {branch.value and branch.value.text}."
        return f"The utilisation is {figure(utilisation)}, above 1."


def no_check_applies(pack: Pack) -> Check:
    reason = f"No check of {pack.id} applies to this location. Supply its inputs, or do not list it here."
    return _safeguard("standard.applies", "The standard applies", reason)


def _safeguard(name: str, title: str, reason: str, missing: tuple[str, ...] = ()) -> Check:
    return Check(name, title, SAFEGUARD, "undetermined", reason=reason, missing=missing)
