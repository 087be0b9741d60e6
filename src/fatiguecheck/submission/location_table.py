"""A table of locations: one in each row, with dotted field names as headings."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, InputError, Path, did_you_mean, excerpt
from fatiguecheck.rulebook.rules import Pack
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import MAX_LOCATIONS
from fatiguecheck.submission.schema import Schema, alternatives, declarations, extended_schema
from fatiguecheck.submission.structure import every_pack
from fatiguecheck.submission.tables.cells import Cell, kind_of, text_of
from fatiguecheck.submission.tables.grid import Row
from fatiguecheck.submission.tables.headings import Heading, is_unit, key_of
from fatiguecheck.submission.tables.layout import table_of_records
from fatiguecheck.submission.tables.table import Table, open_table
from fatiguecheck.submission.typed_cells import as_choice, as_flag, as_quantity
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.validation import MAX_FAULTS

if TYPE_CHECKING:
    from fatiguecheck.rulebook.rulebook import Rulebook

_CLAIM = re.compile(r"claims\.([^.]+)\.(.+)", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    """A field that one cell can hold."""

    keys: tuple[str, ...]
    types: frozenset[str]
    """As JSON Schema names them. None at all for a claim, and for a field that no pack at hand declares."""
    choices: tuple[str, ...] = ()


@dataclass
class LocationTable(Document):
    """Holds `{"locations": [...]}`, and names cells where a submission names lines and pointers."""

    table: Table = field(kw_only=True)
    columns: Mapping[int, Column] = field(kw_only=True)
    rows: list[int] = field(default_factory=list, kw_only=True)

    def fault(self, path: Path, message: str) -> Fault:
        line, column = self._cell(path)
        if column is None and len(path) > 2:
            message = f"{'.'.join(map(str, path[2:]))}: {message}"
        return self.table.fault(message, line, column)

    def reference(self, path: Path) -> str:
        return f"{self.name}#{self.table.grid.cell_name(*self._cell(path))}"

    def _cell(self, path: Path) -> tuple[int, int | None]:
        keys = path[2:]
        found = (index for index, column in self.columns.items() if keys[: len(column.keys)] == column.keys)
        return self.rows[int(path[1])], next(found, None)


def cell_fields(packs: Iterable[Pack]) -> dict[str, Column]:
    """Every field that a column can give, by its dotted name."""
    declared = declarations(packs)
    definitions = extended_schema(declared)["$defs"]

    def walk(part: Schema, keys: tuple[str, ...]) -> Iterator[Column]:
        branches = list(alternatives(part, definitions))
        for branch in branches:
            for key, inner in branch.get("properties", {}).items():
                yield from walk(inner, (*keys, key))
        types = {name for branch in branches for name in _listed(branch.get("type"))} - {"object", "array"}
        choices = [choice for branch in branches for choice in branch.get("enum", _listed(branch.get("const")))]
        choices += [choice for each in declared.get(".".join(keys), {}).values() for choice in each.choices]
        if types or keys == ("standards",):
            yield Column(keys, frozenset(types or {"array"}), tuple(dict.fromkeys(choices)))

    return {".".join(column.keys): column for column in walk(definitions["Location"], ())}


def read_location_table(
    options: Mapping[str, Any],
    folder: DataFolder,
    rulebook: Rulebook,
    packs: Iterable[Pack],
    tolerant: bool,
    faults: list[Fault],
) -> LocationTable:
    """Faults of single cells are added to `faults`."""

    def is_header(headings: Sequence[Heading]) -> bool:
        return any(heading.is_called("id") for heading in headings)

    table = open_table(
        options, folder, lambda grid: table_of_records(grid, options, is_header, "'id'"), words_matter=True
    )
    try:
        columns = _columns(table, cell_fields(packs), tolerant=False)
    except InputError:
        columns = _columns(table, cell_fields(every_pack(rulebook, packs)), tolerant)
    table.learn_decimal_mark([index for index, column in columns.items() if "number" in column.types])
    document = LocationTable(table.grid.name, {"locations": []}, table=table, columns=columns)
    unnamed = [index for index, heading in enumerate(table.headings) if not heading.text]
    for row in table.rows():
        if len(document.rows) == MAX_LOCATIONS:
            raise table.refusal(f"has more than the limit of {MAX_LOCATIONS:,} locations")
        before = len(faults)
        faults += [
            table.fault("this column has no heading", row.line, index) for index in unnamed if row.at(index) != ""
        ]
        location = _location(table, columns, row, faults)
        if len(faults) >= MAX_FAULTS:
            raise InputError(*faults[:MAX_FAULTS])
        # Of a row with an unreadable cell only the id is kept, so that the gap causes no faults of its own.
        document.data["locations"].append(location if len(faults) == before else {"id": location.get("id", "?")})
        document.rows.append(row.line)
    if not document.rows:
        raise table.refusal("has headings but no locations", table.header_line)
    return document


def _columns(table: Table, fields: Mapping[str, Column], tolerant: bool) -> dict[int, Column]:
    by_key = {key_of(dotted): column for dotted, column in fields.items()}
    columns: dict[int, Column] = {}
    faults: list[Fault] = []
    for index, heading in enumerate(table.headings):
        column = fields.get(heading.name) or by_key.get(key_of(heading.name))
        if heading.is_remark or not heading.text:
            continue
        if claim := _CLAIM.fullmatch(heading.name):
            column = Column(("claims", claim[1].lower(), claim[2]), frozenset())
        elif column is None and tolerant:
            column = Column(tuple(heading.name.split(".")), frozenset())
        problem: str | None
        if column is None:
            endings = [dotted for dotted in fields if dotted.endswith("." + heading.name.lower().replace(" ", "_"))]
            hint = (
                f"; did you mean {' or '.join(map(repr, endings[:3]))}?"
                if endings
                else did_you_mean(heading.name, fields)
            )
            problem = f"no field has this name{hint or '.'} Start a heading with # to leave its column out"
        else:
            problem = _unfit(heading, column, columns)
            columns[index] = column
        if problem:
            faults.append(table.fault(problem, table.header_line, index))
    if faults:
        raise InputError(*faults[:MAX_FAULTS])
    return columns


def _unfit(heading: Heading, column: Column, earlier: Mapping[int, Column]) -> str | None:
    if any(other.keys == column.keys for other in earlier.values()):
        return f"a second column gives {'.'.join(column.keys)}"
    if heading.unit and not is_unit(heading.unit):
        return f"{excerpt(heading.unit)} is not a known unit"
    if heading.unit and column.types and not column.types >= {"number", "string"}:
        return f"{'.'.join(column.keys)} has no unit"
    return None


def _location(table: Table, columns: Mapping[int, Column], row: Row, faults: list[Fault]) -> dict[str, Any]:
    location: dict[str, Any] = {}
    for index, column in columns.items():
        if (cell := row.at(index)) == "":
            continue
        try:
            holder = location
            for key in column.keys[:-1]:
                if not isinstance(holder := holder.setdefault(key, {}), dict):
                    raise Refusal(f"does not go with {key} being {excerpt(holder)}")
            if column.keys[-1] in holder:
                raise Refusal(f"found {excerpt(cell)}, but other columns give parts of {'.'.join(column.keys)}")
            holder[column.keys[-1]] = _written(cell, column, table, index)
        except Refusal as refusal:
            faults.append(table.fault(refusal.message, row.line, index))
    return location


def _written(cell: Cell, column: Column, table: Table, index: int) -> Any:
    types, text = column.types, unicodedata.normalize("NFC", text_of(cell))
    if "array" in types:
        return re.split(r"[\s,;]+", text.lower().strip(",; "))
    if types == {"boolean"}:
        return as_flag(cell)
    if types == {"integer", "string"}:
        return int(text) if text.isdecimal() and len(text) < 10 else text
    if types & {"number", "integer"} or (not types and kind_of(cell) == "number"):
        return as_quantity(cell, table.headings[index].unit, table.reader)
    if not types:
        return {"true": True, "false": False, "null": None}.get(text.lower(), text)
    if kind_of(cell) == "gap" and text.startswith("#"):
        raise Refusal(f"found the spreadsheet's error {excerpt(text)}")
    return as_choice(text, column.choices) if column.choices else text


def _listed(value: Any) -> list[Any]:
    return [] if value is None else value if isinstance(value, list) else [value]
