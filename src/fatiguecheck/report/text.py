"""The summary of a result that a terminal shows."""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter

from fatiguecheck.engine.result import Assessment, Check, LocationResult, Result
from fatiguecheck.report import comparison
from fatiguecheck.report.findings import (
    Finding,
    claim_text,
    component_text,
    grounds,
    headline,
    location_findings,
    nodes_text,
    tally,
)
from fatiguecheck.report.numbers import ABSENT, format_utilisation, format_value
from fatiguecheck.report.standing import location_severity, settled_utilisation, shown_verdict, worst_first
from fatiguecheck.report.terminal import Style, counted, printable

LISTED_IN_FULL = 40
"""With more locations than this, the worst are shown and the rest counted."""
_WORST_SHOWN = 10
_MAIN_VALUES = 8
_HEADINGS = ("Location", "Standard", "Governing check", "Utilisation", "Verdict")
_HELD_UP = ("fail", "undetermined")


def result_text(name: str, result: Result, style: Style) -> str:
    shown: Sequence[LocationResult] = result.locations
    others: list[LocationResult] = []
    if len(shown) > LISTED_IN_FULL:
        shown = heapq.nlargest(_WORST_SHOWN, result.locations, key=location_severity)
        shown_ids = {location.id for location in shown}
        others = [location for location in result.locations if location.id not in shown_ids]
    waived = list(_waived(result.locations))
    blocks = [
        heading(name, result, style),
        style.table(_HEADINGS, [row for location in shown for row in _rows(location)], right=[3], verdicts=4),
        *(_location_block(location, style) for location in shown),
        list(_others_block(others, style)),
        [style.bold("Waivers"), *(line for finding in waived for line in _waiver_lines(finding, style))] * bool(waived),
        [style.paragraph(line, hang=2) for line in _footnotes(result, shown)],
        [_conclusion(result, len(waived), style)],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def heading(name: str, result: Result, style: Style) -> list[str]:
    lines = [f"{style.bold(name)}: {printable(component_text(result.component))}"]
    if result.profile:
        day = f"; waivers as of {result.as_of}" if result.as_of else ""
        lines.append(style.paragraph(f"Profile: {result.profile.name}{day}", hang=2))
    if result.confirmations:
        lines.append(style.paragraph(f"Confirmed rules: {result.confirmations.name}", hang=2))
    return lines


def _waived(locations: Iterable[LocationResult]) -> Iterator[Finding]:
    for location in locations:
        for standard, assessment in location.assessments.items():
            yield from (Finding(location.id, standard, check) for check in assessment.checks if check.waiver)


def _rows(location: LocationResult) -> Iterator[tuple[str, ...]]:
    for standard, assessment in location.assessments.items():
        utilisation = format_utilisation(settled_utilisation(assessment))
        yield location.id, standard, assessment.governing or ABSENT, utilisation, shown_verdict(assessment)
    for finding in location_findings(location):
        if not finding.standard:
            yield location.id, ABSENT, finding.check.id, ABSENT, finding.check.verdict


def _location_block(location: LocationResult, style: Style) -> list[str]:
    lines = [style.paragraph(location.reason, 2)] if location.reason else []
    for standard, assessment in location.assessments.items():
        if inner := list(_assessment_lines(assessment, style)):
            lines += [style.paragraph(standard if assessment.binding else f"{standard}, informative", 2), *inner]
    if rows := comparison.comparison_rows(location):
        cells = [row.cells() for row in rows]
        lines += ["  Side by side", *style.table(comparison.HEADINGS, cells, right=range(2, 6), verdicts=6, indent=4)]
    title = f"{location.id}: {location.title}" if location.title else location.id
    return [style.bold(title), *lines] if lines else []


def _assessment_lines(assessment: Assessment, style: Style) -> Iterator[str]:
    if assessment.nodes:
        yield style.paragraph(nodes_text(assessment.nodes), 4, hang=2)
    held_up = {check.id: check for check in assessment.checks if check.verdict in _HELD_UP}
    disputed = [(claim, held_up.pop(f"claim.{claim.name}", None)) for claim in assessment.claims if not claim.agrees]
    yield from check_lines(held_up.values(), style, 4)
    for claim, check in disputed:
        yield style.judged(check.verdict if check else "note", f"claim.{claim_text(claim)}", 4)
    if not assessment.binding:
        yield from (style.paragraph(text, 4, hang=2) for text in _main_values(assessment))
    yield from style.section("What would pass", [advice.text for advice in assessment.advice], 4)


def check_lines(checks: Iterable[Check], style: Style, indent: int) -> Iterator[str]:
    """The worst first. Checks held up by the same thing share one explanation."""
    by_grounds: dict[tuple[str, ...], list[Check]] = {}
    for check in worst_first(checks):
        by_grounds.setdefault(tuple(grounds(check)), []).append(check)
    for sentences, alike in by_grounds.items():
        for check in alike:
            yield style.judged(check.verdict, f"{check.id}: {headline(check)}", indent)
        yield from (style.paragraph(sentence, indent + 2) for sentence in sentences)


def _main_values(assessment: Assessment) -> list[str]:
    """What the calculation ends in: the quantities that no other quantity uses."""
    used = {name for step in assessment.trace if step.kind != "check" for name in step.uses}
    ends = [
        step
        for step in assessment.trace
        if step.kind == "quantity"
        and not step.listing
        and not isinstance(step.value, bool)
        and (step.name not in used or step.name.rpartition(".")[2] in ("life", *comparison.COMPARED))
    ]
    known = [f"{step.title} ({step.name}): {format_value(step.value, step.unit)}" for step in ends if not step.unknown]
    reasons = dict.fromkeys(f"Not computed: {step.unknown}" for step in ends if step.unknown)
    return [*known[-_MAIN_VALUES:], *list(reasons)[:3]]


def _others_block(others: Sequence[LocationResult], style: Style) -> Iterator[str]:
    if not others:
        return
    yield style.bold(f"{counted(len(others), 'more location')}: {tally(Counter(each.verdict for each in others))}")
    alike: dict[tuple[object, ...], list[Finding]] = {}
    for location in others:
        for finding in location_findings(location) if location.verdict != "pass" else ():
            check = finding.check
            if check.verdict in _HELD_UP:
                alike.setdefault((finding.standard, check.id, check.verdict, check.missing), []).append(finding)
    for group in alike.values():
        first = group[0]
        yield style.judged(first.check.verdict, f"{first.rule_id} at {_some([each.location for each in group])}", 2)
        yield style.paragraph(f"At {first.location}: {' '.join(grounds(first.check)) or headline(first.check)}", 4)
    if disputed := [
        location.id
        for location in others
        if any(not claim.agrees for assessment in location.assessments.values() for claim in assessment.claims)
    ]:
        yield style.paragraph(f"Claims disagree at {_some(disputed)}.", 2)
    yield style.paragraph("--format csv lists every check; `fatiguecheck explain --location ID` shows any in full.", 2)


def _waiver_lines(finding: Finding, style: Style) -> Iterator[str]:
    yield style.judged("waived", f"{finding.location}, {finding.rule_id}: {headline(finding.check)}", 2)
    yield from (style.paragraph(sentence, 4) for sentence in grounds(finding.check))


def _some(ids: Sequence[str]) -> str:
    return ", ".join(ids) if len(ids) <= 4 else f"{', '.join(ids[:3])} and {len(ids) - 3:,} more"


def _footnotes(result: Result, shown: Sequence[LocationResult]) -> Iterator[str]:
    notes: dict[tuple[str, str], list[str]] = {}
    for location in shown:
        for standard, assessment in location.assessments.items():
            listed_above = {f"claim.{claim.name}" for claim in assessment.claims}
            for text in dict.fromkeys(note.text for note in assessment.notes if note.rule not in listed_above):
                notes.setdefault((standard, text), []).append(location.id)
    for (standard, text), ids in notes.items():
        yield f"Note on {_some(ids)}, {standard}: {text}"
    unread: dict[tuple[str, ...], list[str]] = {}
    for location in result.locations:
        if location.unread:
            unread.setdefault(location.unread, []).append(location.id)
    for fields, ids in unread.items():
        yield f"Given at {_some(ids)}, but read by no listed standard: {', '.join(fields)}."
    yield _reliance(result)


def _reliance(result: Result) -> str:
    assessments = [assessment for location in result.locations for assessment in location.assessments.values()]
    if not any(assessment.trace for assessment in assessments):
        return "Unverified rules, assumptions and conditions are not counted here; `fatiguecheck explain` lists them."
    unverified, assumptions, conditions = (
        len({(remark.standard, remark.rule, remark.text) for each in assessments for remark in attrgetter(kind)(each)})
        for kind in ("unverified", "assumptions", "conditions")
    )
    return (
        f"Rests on {counted(unverified, 'unverified rule')}, {counted(assumptions, 'assumption')} and "
        f"{counted(conditions, 'condition')}; `fatiguecheck explain` lists them."
    )


def _conclusion(result: Result, waived: int, style: Style) -> str:
    counts = tally(Counter(location.verdict for location in result.locations))
    waivers = f", with {counted(waived, 'check')} waived" * bool(waived)
    return f"Verdict: {style.verdict(result.verdict)}{waivers} ({counted(len(result.locations), 'location')}: {counts})"
