"""Telling a table's titles, headings and units from its data."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.limits import MAX_COLUMNS
from fatiguecheck.submission.tables.cells import Cell, Kind, NumberReader, kind_of, text_of
from fatiguecheck.submission.tables.grid import HEAD_ROWS, Grid, Row
from fatiguecheck.submission.tables.headings import Heading, is_unit, key_of, parse_heading, unit_cell
from fatiguecheck.submission.tables.table import COMMENT, FIRST_ROW_HINT, RULED_LINE, Table

IsHeader = Callable[[Sequence[Heading]], bool]


def number_reader(grid: Grid, options: Mapping[str, Any]) -> NumberReader:
    return NumberReader(options.get("decimal"), usually_point=grid.separator == ",")


def table_of_numbers(grid: Grid, options: Mapping[str, Any], is_header: IsHeader | None = None) -> Table:
    """The data start where rows of numbers do. Of the rows above, the lowest that `is_header` names the columns."""
    first, kinds = _start_of_data(grid, options.get("first_row"))
    first_line, reader = grid.head[first].line, number_reader(grid, options)
    written = [row for row in grid.head[:first] if not all(_is_filler(cell) for cell in row.cells)]
    above = [_uncommented(row, len(kinds)) for row in written]
    named = [row for row in above if is_header and is_header(_headings(row))]
    wide = [row for row in above if len(row.cells) >= len(kinds) and not _is_unit_row(row)]
    header = next(reversed(named or wide or [row for row in above[-1:] if _is_unit_row(row)]), None)
    if header is None:
        return Table(grid, [Heading()] * max(len(grid.head[first].cells), len(kinds)), None, first_line, reader, kinds)
    if "first_row" not in options:
        _refuse_skipped_data(grid, [row for row in written if row.line > (named or [header])[0].line], kinds)
    below = [row for row in written if row.line > header.line and not _is_comment(row)]
    commented = [row for row in above if row.line > header.line and row not in below and _is_unit_row(row)]
    headings = _with_units(grid, header, below + commented)
    unfilled: list[Kind] = ["empty"] * (len(headings) - len(kinds))
    return Table(grid, headings, header.line, first_line, reader, [*kinds, *unfilled])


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


def _start_of_data(grid: Grid, first_row: int | None) -> tuple[int, Sequence[Kind]]:
    """Its place among the rows of the head, and what each column usually holds."""
    skipped = sum(row.line < (first_row or 0) for row in grid.head)
    patterns = [tuple(map(kind_of, row.cells[:MAX_COLUMNS])) for row in grid.head]
    # Of two patterns that are equally common, the lower is the data and the upper describes them.
    usual = Counter(pattern for pattern in reversed(patterns[skipped:]) if "number" in pattern)
    if not usual:
        raise grid.refusal(f"holds no rows of numbers among its first {HEAD_ROWS}" if grid.head else "is empty")
    kinds = usual.most_common(1)[0][0]
    if first_row:
        return skipped, kinds
    first = next(at for at, row in enumerate(patterns) if row == kinds or ("number" in row and "text" not in row))
    while first and _may_be_data(grid.head[first - 1], patterns[first - 1], kinds):
        first -= 1
    return first, kinds


def _may_be_data(row: Row, found: Sequence[Kind], usual: Sequence[Kind]) -> bool:
    """A faulty first row must be refused, not skipped as a title."""
    if _is_comment(row) or (_is_unit_row(row) and any(unit_cell(text_of(cell)) for cell in row.cells)):
        return False
    if len(found) == 1:
        return found[0] in ("number", "gap") or found[0] == usual[0] == "time"
    return "text" not in found or any(
        other in ("number", "time") and kind in (other, "gap") for kind, other in zip(found, usual, strict=False)
    )


def _refuse_skipped_data(grid: Grid, rows: Sequence[Row], usual: Sequence[Kind]) -> None:
    """Between the headings and the data there may be units and words, but nothing that might be data."""
    for row in rows:
        if _is_comment(row) or _is_unit_row(row) or len(row.cells) == 1 < len(usual):
            continue
        for column, (cell, kind) in enumerate(zip(map(text_of, row.cells), usual, strict=False)):
            if kind == "number" and re.search(r"\d", cell) and not (unit_cell(cell) or parse_heading(cell).unit):
                raise grid.refusal(f"found {excerpt(cell)} above the table proper; {FIRST_ROW_HINT}", row.line, column)


def _is_comment(row: Row) -> bool:
    first = row.cells[0]
    return isinstance(first, str) and bool(COMMENT.match(first)) and kind_of(first) == "text"


def _is_filler(cell: Cell) -> bool:
    return cell == "" or bool(RULED_LINE.fullmatch(text_of(cell)))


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
    units = [unit_cell(cell) for cell in cells]
    may_be_data = "1" in cells and not any(units)
    return None not in units and not may_be_names and not may_be_data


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
    # Other words under a heading, such as "millions", stand as a unit that is not known.
    for column, heading in enumerate(headings):
        if heading.unit is None and (word := next((row.at(column) for row in below if len(row.cells) > 1), "")):
            headings[column] = replace(heading, unit=text_of(word)[:300])
    return headings
