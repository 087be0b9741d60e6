"""Change the rules, one number or comparison at a time, and see whether the features notice."""

import gc
import sys
from fnmatch import fnmatch
from itertools import groupby
from pathlib import Path

import click

from fatiguecheck import InputError
from fatiguecheck.files import shipped
from fatiguecheck.rulebook.rulebook import open_rulebook
from tests.features.replay import read_scenarios
from tests.mutation.relink import Originals
from tests.mutation.run import Ledger, binding_packs, sample, try_all
from tests.mutation.trial import Trial


def _matches(name, patterns):
    return not patterns or any(name == pattern or fnmatch(name, pattern) for pattern in patterns)


def _show_survivors(ledger):
    """In the form of the list of equivalent mutants."""
    for rule, mutants in groupby(ledger.survivors(), lambda mutant: mutant.rule):
        click.echo(f"{rule.name}:  # {rule.file}:{rule.line}")
        for mutant in mutants:
            crash = ledger.outcomes[mutant].detail
            click.echo(f'      - "{mutant.change}"' + (f"  # {crash}" if crash else ""))


def _show_counts(ledger):
    for title, catalogue in (("formulas and limits", False), ("catalogue rows", True)):
        counts = ledger.counts(catalogue=catalogue)
        if total := counts.total() - counts["invalid"]:
            shares = ", ".join(f"{counts[status]} {status}" for status in ("caught", "equivalent", "survived"))
            click.echo(f"{ledger.id}, {title}: {total} mutants, {shares}")


@click.command(help=__doc__ + " PACKS default to the binding ones and their libraries.")
@click.argument("packs", nargs=-1)
@click.option("--sample", "size", type=click.IntRange(1), help="Try only so many mutants, drawn at random.")
@click.option("--seed", default=0, help="Of the sample.")
@click.option("--jobs", type=click.IntRange(1), default=1, help="Processes to use.")
@click.option("--file", "files", multiple=True, help="Only this rule file, such as curves.yaml or 'table-*'.")
@click.option("--rule", "rules", multiple=True, help="Only this rule, such as slope, 'scope.*' or 'details[8.4/1]'.")
@click.option("--survivors", is_flag=True, help="Leave out the mutants that were caught when they were last tried.")
def main(packs, size, seed, jobs, files, rules, survivors):
    gc.set_threshold(200_000)  # the recordings are many small objects that stay
    originals = Originals(open_rulebook([shipped("rules")]))
    try:
        ledgers = {one: Ledger(originals.pack(one)) for one in packs or binding_packs(originals)}
    except InputError as error:
        raise click.UsageError(str(error)) from None
    mutants = [
        mutant
        for ledger in ledgers.values()
        for mutant in ledger.mutants
        if _matches(Path(mutant.rule.file).name, files) and _matches(mutant.rule.name, rules)
    ]
    if not mutants:
        raise click.UsageError("no rule that can be mutated matches")
    if survivors:
        mutants = [mutant for mutant in mutants if not ledgers[mutant.rule.pack].last.get(mutant.key)]
    if size:
        mutants = sample(mutants, originals, size, seed)
    faults = try_all(Trial(originals, read_scenarios()), mutants, ledgers, jobs)
    errors = [f"fails with the original rules: {fault[:600]}" for fault in faults]
    for ledger in ledgers.values():
        ledger.remember()
        _show_survivors(ledger)
        errors += ledger.errors()
    for ledger in ledgers.values():
        _show_counts(ledger)
    for error in errors:
        click.echo(f"error: {error}", err=True)
    sys.exit(1 if errors else 0)


if __name__ == "__main__":
    main()
