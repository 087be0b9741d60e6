"""What rules mean for given submissions: which weak ones they rest on, and which verdicts a change of rules moves."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from fatiguecheck import api
from fatiguecheck.engine.result import Assessment, Result
from fatiguecheck.errors import InputError
from fatiguecheck.report.numbers import format_utilisation
from fatiguecheck.report.standing import settled_utilisation
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import Rule
from fatiguecheck.submission.content import Submission
from fatiguecheck.submission.read import read_submission


@dataclass(frozen=True)
class Shift:
    """One location's verdict under one standard, by the old and by the new rules."""

    location: str
    standard: str
    before: str
    after: str


def rules_relied_on(result: Result, rulebook: Rulebook, levels: Collection[str]) -> Iterator[Rule]:
    """The rules of those evidence levels, once for each assessment that used them."""
    for location in result.locations:
        for standard, assessment in location.assessments.items():
            used = {(step.standard, step.rule) for step in assessment.trace if step.evidence in levels}
            used |= {(remark.standard, remark.rule) for remark in assessment.unverified}
            for pack, name in sorted(used, key=str):
                owner = rulebook.pack(pack if pack in rulebook.ids else standard)
                if rule := owner.rules.get(name or ""):
                    yield rule


def verdict_shifts(
    path: Path, old: Rulebook, new: Rulebook, successors: Mapping[str, str], *, allow_outside_files: bool = False
) -> list[Shift] | None:
    """`successors` pairs each old pack with its new one. None if the submission rests on none of them.

    Raises `InputError` if neither rulebook can read it.
    """
    outcomes: list[Result | InputError] = []
    predecessors = {later: earlier for earlier, later in successors.items()}
    for rulebook, other, standing_for in ((old, new, predecessors), (new, old, successors)):
        try:
            submission = _read(path, rulebook, other, allow_outside_files)
            outcomes.append(api.run(_listing(submission, standing_for), rulebook, traced=False).result)
        except InputError as error:
            outcomes.append(error)
    before, after = outcomes
    if isinstance(before, InputError) and isinstance(after, InputError):
        raise before
    if isinstance(before, InputError) or isinstance(after, InputError):
        return [Shift("", "", _outcome(before), _outcome(after))]
    if not successors.keys() & {pack.name for pack in before.rule_packs}:
        return None
    return list(_shifts(before, after, successors))


def _read(path: Path, rulebook: Rulebook, other: Rulebook, allow_outside_files: bool) -> Submission:
    """The other rulebook reads a submission that lists a pack which only it has."""
    try:
        return read_submission(path, rulebook, allow_outside_files=allow_outside_files)
    except InputError:
        with suppress(InputError):
            submission = read_submission(path, other, allow_outside_files=allow_outside_files)
            if any(standard not in rulebook.ids for at in submission.locations for standard in at.standards):
                return submission
        raise


def _listing(submission: Submission, standing_for: Mapping[str, str]) -> Submission:
    """The submission with other packs in the place of those that it lists."""

    def swapped(standards: Iterable[str]) -> list[str]:
        return [standing_for.get(standard, standard) for standard in standards]

    locations = (
        replace(
            location,
            standards=tuple(dict.fromkeys(swapped(location.standards))),
            claims=dict(zip(swapped(location.claims), location.claims.values(), strict=True)),
        )
        for location in submission.locations
    )
    return replace(submission, locations=tuple(locations))


def _outcome(outcome: Result | InputError) -> str:
    return f"refused ({outcome.faults[0].message})" if isinstance(outcome, InputError) else outcome.verdict


def _shifts(before: Result, after: Result, successors: Mapping[str, str]) -> Iterator[Shift]:
    for earlier, later in zip(before.locations, after.locations, strict=True):
        for standard, old in earlier.assessments.items():
            new = later.assessments[successors.get(standard, standard)]
            if old.verdict != new.verdict:
                yield Shift(earlier.id, standard, _standing(old), _standing(new))


def _standing(assessment: Assessment) -> str:
    utilisation = settled_utilisation(assessment)
    return assessment.verdict + ("" if utilisation is None else f" ({format_utilisation(utilisation)})")
