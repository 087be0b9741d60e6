"""Telling a table's titles, headings and units from its data."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.limits import MAX_COLUMNS
from fatiguecheck.submission.tables.cells import Kind, NumberReader, kind_of, text_of
from fatiguecheck.submission.tables.grid import Grid, Row
from fatiguecheck.submission.tables.headings import Heading, is_unit, key_of, parse_heading, unit_cell
from fatiguecheck.submission.tables.table import COMMENT, RULED_LINE, Table

IsHeader = Callable[[Sequence[Heading]], bool]


def number_reader(grid: Grid, options: Mapping[str, Any]) -> NumberReader:
    return NumberReader(options.get("decimal"), usually_point=grid.separator == ",")


def table_of_numbers(grid: Grid, options: Mapping[str, Any], is_header: IsHeader | None = None) -> Table:
    """The data start where rows of numbers do. Of the rows above, the lowest that `is_header` names the columns."""
    patterns = [tuple(map(kind_of, row.cells[:MAX_COLUMNS])) for row in grid.head]
    # Of two patterns that are equally common, the lower is the data and the upper describes them.
    usual = Counter(pattern for pattern in reversed(patterns) if "number" in pattern)
    if not usual:
        raise grid.refusal("holds no rows of numbers" if grid.head else "is empty")
    kinds = usual.most_common(1)[0][0]
    first = next(
        at for at, found in enumerate(patterns) if found == kinds or ("number" in found and "text" not in found)
    )
    while first and _may_be_data(grid.head[first - 1], patterns[first - 1], kinds):
        first -= 1
    above = [_uncommented(row, len(kinds)) for row in grid.head[:first]]
    above = [row for row in above if not all(RULED_LINE.fullmatch(text_of(cell)) for cell in row.cells)]
    headers = [row for row in above if not _is_unit_row(row) and len(row.cells) >= len(kinds)]
    named = [row for row in above if is_header and is_header(_headings(row))]
    header = (
        named[-1] if named else headers[-1] if headers else above[-1] if above and _is_unit_row(above[-1]) else None
    )
    reader = number_reader(grid, options)
    if header is None:
        width = max(len(grid.head[first].cells), len(kinds))
        return Table(grid, [Heading()] * width, None, grid.head[first].line, reader, kinds)
    below = [row for row in above if row.line > header.line]
    if len(kinds) == 1 and (
        odd := [row for row in below if re.search(r"\d", text_of(row.cells[0])) and not _is_unit_row(row)]
    ):
        raise grid.refusal(f"found {excerpt(odd[0].cells[0])}; a number is needed", odd[0].line, 0)
    headings = _with_units(grid, header, below)
    unfilled: list[Kind] = ["empty"] * (len(headings) - len(kinds))
    return Table(grid, headings, header.line, grid.head[first].line, reader, [*kinds, *unfilled])


def table_of_records(grid: Grid, options: Mapping[str, Any], is_header: IsHeader, needed: str) -> Table:
    """A table that may hold words. Everything below the first row that `is_header` is data, but for a row of units."""
    rows = [_uncommented(row, len(row.cells)) if len(row.cells) > 1 else row for row in grid.head]
    at = next((at for at, row in enumerate(rows) if is_header(_headings(row))), None)
    if at is None:
        raise grid.refusal(f"has no row of headings with {needed}" if rows else "is empty")
    header = rows[at] if not is_header(_headings(grid.head[at])) else grid.head[at]
    below = [row for row in grid.head[at + 1 : at + 2] if _is_unit_row(row)]
    first_line = grid.head[at + 1 + len(below)].line if at + 1 + len(below) < len(rows) else rows[-1].line + 1
    return Table(grid, _with_units(grid, header, below), header.line, first_line, number_reader(grid, options))


def _may_be_data(row: Row, found: Sequence[Kind], usual: Sequence[Kind]) -> bool:
    """A faulty first row must be refused, not skipped as a title."""
    if isinstance(row.cells[0], str) and COMMENT.match(row.cells[0]) and found[0] == "text":
        return False
    if _is_unit_row(row) and any(unit_cell(text_of(cell)) for cell in row.cells):
        return False
    if "text" not in found and (len(found) > 1 or found[0] != "time"):
        return True
    return (
        any(kind == other and kind in ("number", "time") for kind, other in zip(found, usual, strict=False))
        and len(found) > 1
    )


def _uncommented(row: Row, width: int) -> Row:
    """Headings are often written as a comment."""
    if not isinstance(first := row.cells[0], str) or not (mark := COMMENT.match(first)):
        return row
    rest = first[mark.end() :]
    return Row(row.line, row.cells[1:] if not rest and len(row.cells) > width else [rest, *row.cells[1:]])


def _headings(row: Row) -> list[Heading]:
    return [parse_heading(text_of(cell)) for cell in row.cells[:MAX_COLUMNS]]


def _is_unit_row(row: Row) -> bool:
    cells = [text_of(cell) for cell in row.cells if cell != ""]
    may_be_names = all(len(cell) == 1 and cell.isalnum() for cell in cells)
    return not may_be_names and all(unit_cell(cell) is not None for cell in cells)


def _with_units(grid: Grid, header: Row, below: Sequence[Row]) -> list[Heading]:
    if len(header.cells) > MAX_COLUMNS:
        raise grid.refusal(f"has more than the limit of {MAX_COLUMNS:,} columns", header.line)
    headings = _headings(header)
    for row in below:
        if grid.separator == " " and len(row.cells) != len(headings):
            if any(unit_cell(text_of(cell)) for cell in row.cells):
                raise grid.refusal(
                    "it is unclear which column each unit belongs to; write - where there is none", row.line
                )
            continue
        for column, heading in enumerate(headings):
            if row.at(column) == "" or (unit := unit_cell(text_of(row.at(column)))) is None:
                continue
            if unit and heading.unit and is_unit(heading.unit) and key_of(unit) != key_of(heading.unit):
                raise grid.refusal(
                    f"the unit {excerpt(unit)} contradicts the heading {excerpt(heading.text)}", row.line, column
                )
            headings[column] = replace(heading, unit=unit or heading.unit or "")
    return headings
