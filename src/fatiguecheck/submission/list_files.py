"""A list input in a table file, one column for each of its columns."""

from collections.abc import Mapping, Sequence
from typing import Any

from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.rulebook.rules import Input
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import MAX_LIST_ROWS
from fatiguecheck.submission.tables.cells import Cell, text_of
from fatiguecheck.submission.tables.headings import Heading, key_of
from fatiguecheck.submission.tables.layout import table_of_records
from fatiguecheck.submission.tables.table import Table, open_table
from fatiguecheck.submission.typed_cells import as_choice, as_flag, as_quantity
from fatiguecheck.submission.values import read_value
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import STRESS, parse_unit
from fatiguecheck.validation import MAX_FAULTS

Declared = Mapping[str, Sequence[Input]]
_LABELS = frozenset(("id", "no", "nr", "number", "name", "label", "specimen", "specimenid", "test", "date"))


def read_list_file(declared: Declared, options: Mapping[str, Any], folder: DataFolder) -> list[dict[str, Any]]:
    def is_header(headings: Sequence[Heading]) -> bool:
        return any(_column_named(heading, declared) for heading in headings)

    needed = " or ".join(map(repr, declared))
    table = open_table(options, folder, lambda grid: table_of_records(grid, options, is_header, needed))
    columns = _columns(table, declared)
    table.learn_decimal_mark([column for name, column in columns.items() if declared[name][0].type == "number"])
    rows: list[dict[str, Any]] = []
    faults: list[Fault] = []
    for row in table.rows():
        if len(rows) == MAX_LIST_ROWS:
            raise table.refusal(f"has more than the limit of {MAX_LIST_ROWS:,} rows")
        rows.append({})
        for name, column in columns.items():
            try:
                for each in declared[name] if row.at(column) != "" else ():
                    rows[-1][name] = read_value(each, _written(row.at(column), each, table, column))
            except Refusal as refusal:
                faults.append(table.fault(refusal.message, row.line, column))
        if len(faults) >= MAX_FAULTS:
            break
    if faults or not rows:
        raise InputError(*faults or [table.fault("has headings but no rows; for an empty list write []")])
    return rows


def _column_named(heading: Heading, declared: Declared) -> str | None:
    """A heading may end in a symbol, as `Cycles N` does."""
    words = heading.words
    keys = [key_of(heading.text), key_of(heading.name)]
    if len(words) > 1 and len(words[-1]) <= 2:
        keys.append("".join(words[:-1]))
    for key in filter(None, keys):
        for name, inputs in declared.items():
            if key in map(key_of, (name, *(other for each in inputs for other in each.headers))):
                return name
    return None


def _columns(table: Table, declared: Declared) -> dict[str, int]:
    """An unknown column is refused like an unknown key, unless it is plainly a label or a remark."""
    columns: dict[str, int] = {}
    faults = []
    for column, heading in enumerate(table.headings):
        if name := _column_named(heading, declared):
            if columns.setdefault(name, column) != column:
                faults.append(table.fault(f"a second column gives {name!r}", table.header_line, column))
        elif heading.text and not heading.is_remark and key_of(heading.name) not in _LABELS:
            hint = did_you_mean(heading.name, declared) or f"; the columns here are {', '.join(declared)}."
            message = f"unknown column {excerpt(heading.text)}{hint} Start a heading with # to leave its column out"
            faults.append(table.fault(message, table.header_line, column))
    if faults:
        raise InputError(*faults)
    return columns


def _written(cell: Cell, declared: Input, table: Table, column: int) -> float | bool | str:
    if declared.type == "flag":
        return as_flag(cell)
    if declared.type in ("choice", "text"):
        return as_choice(cell, declared.choices) if declared.choices else text_of(cell)
    written = as_quantity(cell, table.headings[column].unit, table.reader)
    if not isinstance(written, str) and parse_unit(declared.unit).dimension == STRESS:
        raise table.refusal(
            "stresses in a file need their unit; add it to the heading, as [MPa]", table.header_line, column
        )
    return written
