"""The trace of an assessment, for a terminal."""

from collections.abc import Iterator, Sequence

from fatiguecheck.engine.result import Assessment, Listing, LocationResult, Remark, Step
from fatiguecheck.report.findings import claim_text, clause_text, nodes_text
from fatiguecheck.report.numbers import ABSENT, format_value
from fatiguecheck.report.terminal import Style, counted
from fatiguecheck.report.text import check_lines

GIVEN = ("input", "default", "load")
_LISTING_COLUMNS = 6


def feeding(trace: Sequence[Step], name: str) -> list[Step]:
    """The step of that name, after all that it rests on."""
    steps = {step.name: step for step in trace}
    needed, waiting = set(), [name]
    while waiting:
        if (current := waiting.pop()) in steps and current not in needed:
            needed.add(current)
            waiting += [*steps[current].uses, *steps[current].operands.values()]
    return [step for step in trace if step.name in needed]


def explanation(location: LocationResult, standard: str, style: Style, value: str | None = None) -> str:
    """The whole assessment or, with `value`, only what feeds that step."""
    assessment = location.assessments[standard]
    steps = assessment.trace if value is None else feeding(assessment.trace, value)
    verdict = style.verdict(assessment.verdict) if assessment.binding else "informative, decides nothing"
    about = (assessment.title, location.reason, assessment.nodes and nodes_text(assessment.nodes))
    notes_shown: set[str] = set()
    blocks = [
        [f"{style.bold(f'{location.id} against {standard}')}: {verdict}"]
        + [style.paragraph(text) for text in about if text],
        _inputs([step for step in steps if step.kind in GIVEN], style),
        *(list(_step_lines(step, standard, style, notes_shown)) for step in steps if step.kind not in GIVEN),
        *(list(_listing_lines(listing, steps, style)) for listing in assessment.listings),
        *(_outcome(assessment, location.unread, style) if value is None else ()),
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def _value(step: Step) -> str:
    return "unknown" if step.unknown is not None else format_value(step.value, step.unit)


def _inputs(steps: Sequence[Step], style: Style) -> list[str]:
    rows = [(step.name, step.symbol, _value(step), _origin(step)) for step in steps]
    return style.table(("Input", "Symbol", "Value", "From"), rows) if rows else []


def _origin(step: Step) -> str:
    if step.unknown is not None:
        return "not given"
    if step.kind == "default":
        return f"default ({_citation(step.clause, step.evidence)})"
    typed = f"typed {step.typed}" if step.typed and step.typed != step.value else None
    return _citation(step.pointer or "the loading", typed)


def _citation(*parts: str | None) -> str:
    return ", ".join(filter(None, parts))


def _sides(step: Step) -> list[str]:
    """The formula, the numbers put in and the value, without those that would say the same again."""
    sides = [step.formula, step.substituted if step.formula not in step.operands else None]
    if step.kind != "function" or step.value is not None:  # a function's value is that of the step that calls it
        sides.append(_value(step))
    return list(dict.fromkeys(" ".join(side.split()) for side in sides if side)) or [ABSENT]


def _step_lines(step: Step, standard: str, style: Style, notes_shown: set[str]) -> Iterator[str]:
    yield style.paragraph(f"{step.name}: {step.title}", hang=2, bold=True)
    if step.branch:
        yield style.paragraph(f"Taken: {step.branch}", 2, hang=2)
    sides = _sides(step)
    symbol = step.symbol or step.name
    if len(one_line := " = ".join([symbol, *sides])) <= (style.width or 120) - 2:
        yield style.paragraph(one_line, 2)
    else:
        yield style.paragraph(f"{symbol} = {sides[0]}", 2, hang=len(symbol) + 3)
        yield from (style.paragraph(f"= {side}", len(symbol) + 3, hang=2) for side in sides[1:])
    if step.unknown:
        yield style.paragraph(step.unknown, 2)
    if step.note and step.note not in notes_shown:
        notes_shown.add(step.note)
        yield style.paragraph(step.note, 2)
    source = _citation(
        step.standard if step.standard != standard else None,
        clause_text(step.clause),
        f"{step.evidence} ({', '.join(step.sources)})" if step.sources else step.evidence,
        f"{step.file}:{step.line}" if step.file else None,
        "at the governing row" if step.listing else None,
    )
    if source:
        yield style.paragraph(f"[{source}]", 2, hang=1, faint=True)


def _listing_lines(listing: Listing, steps: Sequence[Step], style: Style) -> Iterator[str]:
    units = {step.name: step.unit for step in steps}
    columns = [index for index, name in enumerate(listing.columns) if name in units]
    if not columns or listing.total < 2:
        return
    part = "" if len(listing.rows) == listing.total else f"{len(listing.rows)} of "
    yield style.bold(f"{listing.name}: {part}{counted(listing.total, 'row')}; * marks the governing one")
    for start in range(0, len(columns), _LISTING_COLUMNS):
        shown = columns[start : start + _LISTING_COLUMNS]
        names = [listing.columns[index] for index in shown]
        headings = ["Row", *(_citation(_within(name, listing.name), units[name]) for name in names)]
        rows = [
            [f"{'* ' * (number == listing.governing)}{position + 1}"]
            + [ABSENT if row[index] == "" else format_value(row[index]) for index in shown]
            for number, (position, row) in enumerate(zip(listing.positions, listing.rows, strict=True))
        ]
        yield from style.table(headings, rows, right=range(len(headings)), indent=2)


def _within(name: str, listing: str) -> str:
    return name.removeprefix(f"{listing.partition('.')[0]}.")


def _outcome(assessment: Assessment, unread: Sequence[str], style: Style) -> Iterator[list[str]]:
    if assessment.checks:
        yield [style.bold("Checks"), *check_lines(assessment.checks, style, 2)]
    yield style.section("Claims", [claim_text(claim) for claim in assessment.claims])
    yield style.section("What would pass", [advice.text for advice in assessment.advice])
    yield style.section("Notes", _remarks(assessment.notes))
    yield style.section("Assumptions", _remarks(assessment.assumptions))
    yield style.section("Conditions, to be seen on the drawing or in the shop", _remarks(assessment.conditions))
    yield style.section("Unverified rules, which no source at hand confirms", _remarks(assessment.unverified))
    yield style.section("Given, but read by no listed standard", unread)


def _remarks(remarks: Sequence[Remark]) -> list[str]:
    return [f"{remark.text} [{_citation(remark.rule, remark.clause)}]" for remark in remarks]
