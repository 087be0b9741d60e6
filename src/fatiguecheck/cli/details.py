"""`fatiguecheck details`."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.console import emit, output_style, tell
from fatiguecheck.cli.packs import accepted_values, usable_packs
from fatiguecheck.report.details import Match, search_details
from fatiguecheck.report.evidence import stated_evidence
from fatiguecheck.report.numbers import format_value
from fatiguecheck.report.terminal import Style, counted
from fatiguecheck.rulebook.rulebook import open_rulebook

_SHOWN_IN_FULL = 3


@click.command("details")
@click.argument("words", nargs=-1)
@options.standards_option
@options.rules_option
def command(words: tuple[str, ...], standards: tuple[str, ...], rule_folders: tuple[Path, ...]) -> None:
    """Find constructional details by words, such as "stiffener", or show one by its id.

    Without words, all are listed. The exit status is 1 if none is found.
    """
    rulebook = open_rulebook(rule_folders)
    matches = search_details(usable_packs(rulebook, standards), words)
    if not matches:
        tell(f"No detail matches {' '.join(words)!r}. Try fewer words, or none to list all.")
        raise SystemExit(1)
    style, in_full = output_style(), len(matches) <= _SHOWN_IN_FULL
    by_standards: dict[tuple[str, ...], list[Match]] = {}
    for match in matches:
        by_standards.setdefault(match.standards, []).append(match)
    blocks = []
    for offered_by, group in by_standards.items():
        chosen = f", chosen with {' or '.join(group[0].fields)}" if group[0].fields else ""
        blocks.append([style.paragraph(f"{', '.join(offered_by)}{chosen}", hang=2, bold=True)])
        blocks += [list(_full_lines(match, style) if in_full else _short_lines(match, style)) for match in group]
    emit("\n\n".join("\n".join(block) for block in blocks) + "\n")
    if not in_full:
        tell("", f"{counted(len(matches), 'detail')}. For the conditions of one: fatiguecheck details ID")


def _short_lines(match: Match, style: Style) -> Iterator[str]:
    yield style.paragraph(f"{match.detail.id}  {match.detail.title}", 2, hang=2, bold=True)
    definition = match.detail.rule.definition
    rows = [definition.get("values", {}) | variant.get("values", {}) for variant in definition.get("variants", [{}])]
    for name, column in _columns(match).items():
        values = dict.fromkeys(row[name] for row in rows if row.get(name) is not None)
        if values and column.get("unit"):
            numbers = (value if isinstance(value, int | float) else "by formula" for value in values)
            texts = dict.fromkeys(map(format_value, numbers))
            yield style.paragraph(f"{column['title']}, {column['unit']}: {', '.join(texts)}", 4, hang=2)
    if fields := [needed.fields[0] for needed in match.detail.inputs if needed.fields]:
        yield style.paragraph(f"Reads: {', '.join(fields)}", 4, hang=2)


def _full_lines(match: Match, style: Style) -> Iterator[str]:
    detail, definition = match.detail, match.detail.rule.definition
    yield style.paragraph(f"{detail.id}  {detail.title}", 2, hang=2, bold=True)
    yield style.paragraph(f"[{definition['clause']}, {stated_evidence(definition)[0]}]", 4, faint=True)
    if "requires" in definition:
        yield style.paragraph(f"Only if: {definition['requires']}", 4, hang=2)
    if values := _values(match, definition):
        yield style.paragraph(values, 4, hang=2)
    variants = [
        f"{variant.get('label') or variant.get('when', 'always')}: {_values(match, variant)}"
        + (f" [{stated_evidence(variant)[0]}]" if "evidence" in variant else "")
        for variant in definition.get("variants", ())
    ]
    yield from style.section("Variants", variants, 4)
    inputs = [f"{each.fields[0]}: {each.title} ({accepted_values(each)})" for each in detail.inputs if each.fields]
    yield from style.section("Inputs that it reads", inputs, 4)
    yield from style.section("Conditions", definition.get("conditions", ()), 4)
    if "note" in definition:
        yield style.paragraph(f"Note: {definition['note']}", 4, hang=2)


def _columns(match: Match) -> Mapping[str, Any]:
    columns: Mapping[str, Any] = match.pack.rules[match.catalogue].definition["columns"]
    return columns


def _values(match: Match, holder: Mapping[str, Any]) -> str:
    columns = _columns(match)
    return "; ".join(
        f"{columns[name]['title']} = {'none' if value is None else format_value(value, columns[name].get('unit', ''))}"
        for name, value in holder.get("values", {}).items()
    )
