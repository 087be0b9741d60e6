"""How a result stands: the verdict, figure and order that the terminal, the PDF and the pages all show."""

from collections.abc import Iterable

from fatiguecheck.engine.result import Assessment, Check, LocationResult, Result, severity


def shown_verdict(assessment: Assessment, verdict: str | None = None) -> str:
    """The word for its verdict or a node's: an informative pack has none, and a waiver is never a plain pass."""
    verdict = verdict or assessment.verdict
    if not assessment.binding:
        return "informative"
    return "waived" if verdict == "pass" and any(check.waiver for check in assessment.checks) else verdict


def shown_location_verdict(location: LocationResult) -> str:
    waived = location.verdict == "pass" and "waived" in map(shown_verdict, location.assessments.values())
    return "waived" if waived else location.verdict


def settled_utilisation(assessment: Assessment) -> float | None:
    """None while a check is open, since the highest utilisation of the others would only reassure falsely."""
    return None if assessment.binding and assessment.verdict == "undetermined" else assessment.utilisation


def overall_utilisation(result: Result) -> float | None:
    """The same for a whole result."""
    return None if result.verdict == "undetermined" else _highest_utilisation(result.locations)


def location_severity(location: LocationResult) -> tuple[int, float]:
    return severity(location.verdict, _highest_utilisation([location]))


def worst_first(checks: Iterable[Check]) -> list[Check]:
    return sorted(checks, key=lambda check: severity(check.verdict, check.utilisation), reverse=True)


def _highest_utilisation(locations: Iterable[LocationResult]) -> float | None:
    assessments = (assessment for location in locations for assessment in location.assessments.values())
    return max(
        (each.utilisation for each in assessments if each.binding and each.utilisation is not None), default=None
    )
