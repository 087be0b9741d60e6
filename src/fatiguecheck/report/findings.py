"""A result as a flat list of checks, and the words for them, for every output that lists them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from fatiguecheck.engine.result import Check, Claim, Component, LocationResult, Nodes, Result, Verdict, Waiver, worst
from fatiguecheck.report.numbers import format_utilisation, format_value
from fatiguecheck.report.terminal import counted

Mishap = Literal["refused", "error"]
"""Why a file has no result: it is bad input, or the program failed on it."""
MISHAP_RULES: dict[Mishap, tuple[str, str]] = {
    "refused": ("bad-input", "The submission can be read"),
    "error": ("program-fault", "The program completes the check"),
}
_SIDES = {"unsafe": "on the unsafe side", "cautious": "on the cautious side", "unknown": "on an unknown side"}


@dataclass(frozen=True, slots=True)
class Finding:
    location: str
    standard: str
    """Empty for a finding on the location as a whole."""
    check: Check

    @property
    def rule_id(self) -> str:
        return f"{self.standard}/{self.check.id}" if self.standard else self.check.id


def location_findings(location: LocationResult) -> list[Finding]:
    """Its binding checks. A verdict that they do not account for is one more, so that no list looks too good."""
    findings = [
        Finding(location.id, standard, check)
        for standard, assessment in location.assessments.items()
        if assessment.binding
        for check in assessment.checks
    ]
    if location.reason or worst(finding.check.verdict for finding in findings) != location.verdict:
        whole = Check("location", "The location as a whole", "", location.verdict, reason=location.reason)
        findings.append(Finding(location.id, "", whole))
    return findings


def findings(result: Result) -> Iterator[Finding]:
    for location in result.locations:
        yield from location_findings(location)


def underlying_verdict(check: Check) -> Verdict:
    """What a check gave, before any waiver."""
    return check.waiver.verdict if check.waiver else worst([check.verdict])


def component_text(component: Component) -> str:
    parts = component.id, component.title, component.revision and f"revision {component.revision}"
    return ", ".join(filter(None, parts))


def clause_text(clause: str | None) -> str | None:
    """A bare number gets its word; a table or an annex has its own."""
    return f"clause {clause}" if clause and clause[0].isdigit() else clause


def headline(check: Check) -> str:
    """Such as `Fatigue, clause 8(2), utilisation 1.18`."""
    utilisation = "" if check.utilisation is None else f"utilisation {format_utilisation(check.utilisation)}"
    return ", ".join(part for part in (check.title, clause_text(check.clause), utilisation) if part)


def grounds(check: Check) -> list[str]:
    """Sentences on why a check did not pass, what to supply, and who waived it."""
    sentences = [check.reason] if check.reason else []
    if unnamed := [name for name in check.missing if name not in check.reason]:
        sentences.append(f"Missing: {', '.join(unnamed)}.")
    if check.waiver:
        sentences.append(waiver_text(check.waiver))
    return sentences


def waiver_text(waiver: Waiver) -> str:
    return f"The check gave {waiver.verdict}. Waived by {waiver.author} until {waiver.expires}: {waiver.reason}"


def claim_text(claim: Claim) -> str:
    claimed, computed = _told_apart(claim)
    text = f"{claim.name}: claimed {claimed}, computed {computed}"
    if claim.agrees:
        return f"{text}; they agree."
    text += f", {_SIDES[claim.side]}." if claim.side else "."
    if claim.first_difference and claim.first_difference != claim.name:
        text += f" First difference: {claim.first_difference}."
    return f"{text} Likely cause: {claim.likely_cause.rstrip('.')}." if claim.likely_cause else text


def _told_apart(claim: Claim) -> tuple[str, str]:
    if claim.computed is None and claim.side == "unknown":
        return format_value(claim.claimed, claim.unit), "no value"
    for digits in range(4, 17):
        claimed, computed = (format_value(value, claim.unit, digits) for value in (claim.claimed, claim.computed))
        if claim.agrees or claimed != computed:
            break
    return claimed, computed


def tally(counts: dict[str, int]) -> str:
    """Such as `1 fail, 2 pass`, the worst first."""
    order = ("error", "refused", "fail", "undetermined", "waived", "pass", "not-applicable")
    return ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in order if counts.get(verdict))


def nodes_text(nodes: Nodes) -> str:
    text = f"{counted(nodes.total, 'node')}: {tally(nodes.verdicts)}."
    listed = ", ".join(f"{node.label} at {format_utilisation(node.utilisation)}" for node in nodes.worst[:3])
    return f"{text} Worst: {listed}." if listed else text
