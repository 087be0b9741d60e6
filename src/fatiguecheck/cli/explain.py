"""`fatiguecheck explain`."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.basis import load_basis
from fatiguecheck.cli.console import emit, output_style
from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.report.explain import explanation
from fatiguecheck.report.text import heading
from fatiguecheck.submission.content import Location
from fatiguecheck.submission.read import read_submission

_NAMES_LISTED = 12


@click.command("explain")
@click.argument("path", type=options.FILE, metavar="FILE")
@click.option("--location", "location_ids", multiple=True, metavar="ID", help="Only this location. May be repeated.")
@click.option("--standard", "standards", multiple=True, metavar="ID", help="Only this standard. May be repeated.")
@click.option("--value", metavar="NAME", help="Only what feeds this value or check, such as normal.damage.")
@options.rules_option
@options.profile_option
@options.as_of_option
@options.confirmations_option
@options.outside_files_option
def command(
    path: Path,
    location_ids: tuple[str, ...],
    standards: tuple[str, ...],
    value: str | None,
    rule_folders: tuple[Path, ...],
    profile_path: Path | None,
    as_of: date | None,
    confirmations_path: Path | None,
    allow_outside_files: bool,
) -> None:
    """Show how each number comes about: its formula, the numbers put in, its clause and its evidence.

    The exit status is 0 whatever the verdict, and 2 for bad input.
    """
    basis = load_basis(rule_folders, profile_path, confirmations_path)
    submission = read_submission(path, basis.rulebook, allow_outside_files=allow_outside_files)
    _refuse_unknown(path, "location", location_ids, [location.id for location in submission.locations])
    if location_ids:
        submission = replace(submission, locations=_with_those_named(location_ids, submission.locations))
    result = basis.run(submission, as_of=as_of).result
    locations = [location for location in result.locations if not location_ids or location.id in location_ids]
    pairs = [(location, standard) for location in locations for standard in location.assessments]
    _refuse_unknown(path, "standard", standards, [name for _, standard in pairs for name in _spellings(standard)])
    pairs = [pair for pair in pairs if not standards or set(_spellings(pair[1])) & set(standards)]
    if value is not None:
        names = [[step.name for step in location.assessments[standard].trace] for location, standard in pairs]
        _refuse_unknown(path, "value", [value], [name for each in names for name in each])
        pairs = [pair for pair, each in zip(pairs, names, strict=True) if value in each]
    style = output_style()
    emit("\n".join(heading(str(path), result, style)) + "\n")
    for location, standard in pairs:
        emit("\n" + explanation(location, standard, style, value))


def _spellings(standard: str) -> tuple[str, str]:
    return standard, standard.partition("@")[0]


def _with_those_named(ids: Iterable[str], locations: Sequence[Location]) -> tuple[Location, ...]:
    """The chosen locations and any that they refer to, on which their verdicts may depend."""
    by_id = {location.id: location for location in locations}
    kept, waiting = set(), list(ids)
    while waiting:
        if (name := waiting.pop()) in by_id and name not in kept:
            kept.add(name)
            waiting += [text for text in by_id[name].fields.values() if isinstance(text, str)]
    return tuple(location for location in locations if location.id in kept)


def _refuse_unknown(path: Path, kind: str, wanted: Iterable[str], present: Collection[str]) -> None:
    known = list(dict.fromkeys(present))
    faults = []
    for name in wanted:
        if name not in known:
            endings = [each for each in known if each.endswith(f".{name}")]
            listed = f"; there are: {', '.join(known[:_NAMES_LISTED])}{' and more' * (len(known) > _NAMES_LISTED)}"
            hint = f"; did you mean {' or '.join(map(repr, endings))}?" if endings else did_you_mean(name, known)
            faults.append(Fault(f"has no {kind} {excerpt(name)}{hint or listed}", str(path)))
    if faults:
        raise InputError(*faults)
