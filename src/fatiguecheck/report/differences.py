"""Where two results part. Wording and the program's version do not count, so that old reports still reproduce."""

import math
from collections.abc import Iterator

from fatiguecheck.engine.result import Assessment, Result, Scalar
from fatiguecheck.report.numbers import format_value

# Machines differ in the last bits of a power, and a root finder or a long sum magnifies that.
RELATIVE_TOLERANCE = 1e-7
ABSOLUTE_TOLERANCE = 1e-18
_Facts = dict[str, Scalar]


def verdict_differences(stated: Result, found: Result) -> Iterator[str]:
    """The verdicts of the whole and of each location."""
    if stated.verdict != found.verdict:
        yield f"the verdict is {found.verdict}, not {stated.verdict}"
    if [location.id for location in stated.locations] != [location.id for location in found.locations]:
        yield "the locations are not those of the submission"
        return
    for before, after in zip(stated.locations, found.locations, strict=True):
        if before.verdict != after.verdict:
            yield f"{before.id}: the verdict is {after.verdict}, not {before.verdict}"


def value_differences(stated: Result, found: Result) -> Iterator[str]:
    """Everything that `stated` says must be found again. A later release may say more, but nothing adverse."""
    if stated.component != found.component:
        yield "the component is not that of the submission"
    yield from verdict_differences(stated, found)
    for before, after in zip(stated.locations, found.locations, strict=False):
        if before.assessments.keys() != after.assessments.keys():
            yield f"{before.id}: the standards are not those of the submission"
            continue
        for standard, assessment in before.assessments.items():
            for difference in _assessment_differences(assessment, after.assessments[standard]):
                yield f"{before.id}, {standard}: {difference}"


def _assessment_differences(stated: Assessment, found: Assessment) -> Iterator[str]:
    facts = _facts(found)
    in_trace = [(step.name, step.value) for step in stated.trace if step.unknown is None and step.name in found.values]
    for name, value in [*_facts(stated).items(), *in_trace]:
        if name not in facts:
            yield f"{name} is stated as {_shown(value)}, but does not follow from the rules"
        elif not _same(value, facts[name]):
            yield f"{name} is {_shown(facts[name])}, not {_shown(value)}"
    for left_out in sorted(_reservations(found) - _reservations(stated)):
        yield f"{left_out} is left out"


def _facts(assessment: Assessment) -> _Facts:
    facts: _Facts = {
        "the verdict": assessment.verdict,
        "being binding": assessment.binding,
        "the utilisation": _or_unknown(assessment.utilisation),
    }
    for check in assessment.checks:
        facts[f"the verdict of {check.id}"] = check.verdict
        facts[f"the utilisation of {check.id}"] = _or_unknown(check.utilisation)
    for claim in assessment.claims:
        facts[f"the claim for {claim.name}"] = claim.claimed
        facts[f"agreement with the claim for {claim.name}"] = claim.agrees
    if assessment.nodes:
        facts["the number of nodes"] = assessment.nodes.total
        facts |= {f"the number of nodes that are {name}": n for name, n in assessment.nodes.verdicts.items()}
    return assessment.values | facts


def _reservations(assessment: Assessment) -> set[str]:
    """What a reader must be told."""
    return {
        *(f"the check {check.id}" for check in assessment.checks if check.verdict not in ("pass", "not-applicable")),
        *(f"the condition of {remark.rule}" for remark in assessment.conditions if remark.clause),
        *(f"the unverified rule {remark.rule}" for remark in assessment.unverified),
    }


def _or_unknown(value: float | None) -> Scalar:
    return "not known" if value is None else value


def _same(stated: Scalar, found: Scalar) -> bool:
    if stated is None or found is None or isinstance(stated, bool | str) or isinstance(found, bool | str):
        return type(stated) is type(found) and stated == found
    return math.isclose(stated, found, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE)


def _shown(value: Scalar) -> str:
    return format_value(value, digits=9)
