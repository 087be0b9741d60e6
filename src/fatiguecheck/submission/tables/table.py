"""A table within a file: where its data start, what its columns are called, and their numbers."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.submission.content import Floats, Indices
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.tables.arrays import ArrayGrid
from fatiguecheck.submission.tables.cells import Cell, Kind, NumberReader, kind_of
from fatiguecheck.submission.tables.clock import times_of
from fatiguecheck.submission.tables.grid import Bulk, BulkRequest, Grid, Row
from fatiguecheck.submission.tables.headings import Heading, key_of
from fatiguecheck.submission.tables.text import TextGrid
from fatiguecheck.submission.tables.workbook import sheets_of
from fatiguecheck.submission.whereabouts import Refusal

_Layout = TypeVar("_Layout")

COMMENT = re.compile(r"(#+|//|%(?=.)|!|\*\*)\s*")
RULED_LINE = re.compile(r"[-=_+]{3,}")
_FENCE = re.compile(r"(```|~~~)\w{0,10}")
FIRST_ROW_HINT = "if the data start further down, give that line as `first_row` beside `file`"
_SUMMARIES = frozenset(("total", "totals", "subtotal", "grandtotal", "sum", "summe", "gesamt", "average"))
_ROWS_PER_CHUNK = 1 << 16


@dataclass
class Table:
    grid: Grid
    headings: list[Heading]
    """One for each column, and blank where the file has none."""
    header_line: int | None
    first_line: int
    reader: NumberReader
    kinds: Sequence[Kind] = ()
    """What each column of a table of numbers usually holds."""

    @property
    def sample(self) -> list[Row]:
        return [row for row in self.grid.head if row.line >= self.first_line and not self._is_aside(row)]

    def fault(self, message: str, line: int | None = None, column: int | None = None) -> Fault:
        heading = "" if column is None else self.headings[column].text
        return self.grid.fault(message, line, column, heading and excerpt(heading))

    def refusal(self, message: str, line: int | None = None, column: int | None = None) -> InputError:
        return InputError(self.fault(message, line, column))

    def column(self, wanted: str | int) -> int:
        """By its heading, or by its number from 1."""
        if isinstance(wanted, str):
            exact = [index for index, heading in enumerate(self.headings) if wanted in (heading.text, heading.name)]
            found = exact or [index for index, heading in enumerate(self.headings) if heading.is_called(wanted)]
            if len(found) > 1:
                raise self.refusal(f"{len(found)} columns are called {excerpt(wanted)}", self.header_line)
            if found:
                return found[0]
        elif wanted <= len(self.headings):
            return int(wanted) - 1
        hint = did_you_mean(str(wanted), [heading.name for heading in self.headings]) or f"; {self.described()}"
        raise self.refusal(f"there is no column {excerpt(wanted)}{hint}", self.header_line)

    def described(self) -> str:
        names = [excerpt(heading.text) for heading in self.headings[:30] if heading.text]
        return f"the columns are {', '.join(names)}" if names else f"it has {len(self.headings)} without headings"

    def learn_decimal_mark(self, columns: Sequence[int]) -> None:
        self.reader.learn(row.at(column) for row in self.sample for column in columns)

    def rows(self) -> Iterator[Row]:
        """The rows of data, without comments."""
        return (row for row in self.grid.rows(self.first_line) if self._is_data(row))

    def number(self, row: Row, column: int) -> float:
        try:
            return self.reader.read(row.at(column))
        except Refusal as refusal:
            raise self.refusal(refusal.message, row.line, column) from None

    def numbers(self, columns: Sequence[int], *, key: int | None = None) -> Iterator[tuple[Indices, Floats]]:
        """Chunks of line numbers, and of values with one array column for each column asked for. Gaps are refused.

        A `key` column, such as the time, must hold a number or a time stamp in every row. It comes last, as `times`.
        """
        lines: list[int] = []
        values: list[list[float]] = []
        keys: list[Cell] = []

        def gathered() -> tuple[Indices, Floats]:
            chunk = np.array(values) if key is None else np.column_stack([values, self.times(keys, key)])
            return np.array(lines), chunk

        request = BulkRequest(columns, len(self.headings), self.reader)
        if key is not None:
            request = request._replace(columns=[*columns, key], stamped=self.kinds[key] == "time")
        for part in self.grid.read(self.first_line, request):
            if isinstance(part, Row) and self._is_data(part):
                if key is not None and not _starts_like_a_number(part, key):
                    found = excerpt(part.at(key)) if part.at(key) else "an empty cell"
                    hint = f"; {FIRST_ROW_HINT}" if part.line == self.first_line else ""
                    raise self.refusal(f"found {found} where other rows have a number or a time{hint}", part.line, key)
                lines.append(part.line)
                keys += [] if key is None else [part.at(key)]
                values.append([self.number(part, column) for column in columns])
            if lines and (isinstance(part, Bulk) or len(lines) == _ROWS_PER_CHUNK):
                yield gathered()
                lines, values, keys = [], [], []
            if isinstance(part, Bulk):
                yield np.arange(part.line, part.line + len(part.values)), part.values
        if lines:
            yield gathered()

    def times(self, cells: Sequence[Cell], column: int) -> Floats:
        return times_of(cells, self.reader.mark or "point", stamped=self.kinds[column] == "time")

    def _is_aside(self, row: Row) -> bool:
        """A comment, a ruled line or a Markdown fence. A row of data whose label starts with `#` is none."""
        first = row.cells[0]
        if len(row.cells) == 1 and isinstance(first, str) and _FENCE.fullmatch(first):
            return True
        if not isinstance(first, str) or first[:1] not in "#/%!*-=_+" or (kind_of(first) != "text"):
            return False
        if all(isinstance(cell, str) and RULED_LINE.fullmatch(cell) for cell in row.cells):
            return True
        if not COMMENT.match(first):
            return False
        if not self.kinds:
            return len(row.cells) == 1 and len(self.headings) > 1
        if self.grid.separator == " " and len(row.cells) != len(self.headings):
            return True
        return not any(kind_of(cell) == "number" for cell in row.cells[1:])

    def _is_data(self, row: Row) -> bool:
        if self._is_aside(row):
            return False
        width = len(self.headings)
        if len(row.cells) > width or (self.grid.separator == " " and len(row.cells) < width):
            hint = "; with decimal commas, part the columns with semicolons" if self.grid.separator == "," else ""
            raise self.refusal(
                f"this row has {len(row.cells)} cells, but the table has {width} columns{hint}", row.line
            )
        label = next((cell for cell in row.cells if cell != ""), "")
        if isinstance(label, str) and label[:1].isalpha() and key_of(label) in _SUMMARIES:
            raise self.refusal(f"the row {excerpt(label)} sums up the others; take it out of the table", row.line)
        return True


def open_table(
    options: Mapping[str, Any], folder: DataFolder, lay_out: Callable[[Grid], _Layout], *, words_matter: bool = False
) -> _Layout:
    """Lay out the file that `{file, sheet, decimal, encoding}` names; of a workbook, the one sheet that fits.

    A `Refusal` points at a key of the options, and an `InputError` into the file.
    """
    file = folder.named_by(options)
    with file.path.open("rb") as raw:
        magic = raw.read(8)
    if magic.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Fault("is an old or a password-protected workbook; save it as plain XLSX or CSV", file.name))
    if not magic.startswith(b"PK\x03\x04"):
        if "sheet" in options:
            raise Refusal(f"{excerpt(file.name)} is not a workbook, so it has no sheets", "sheet")
        if magic.startswith(b"\x93NUMPY"):
            return lay_out(ArrayGrid(file, folder.progress))
        return lay_out(TextGrid(file, options, words_matter=words_matter, progress=folder.progress))
    sheets = sheets_of(file, folder.progress)
    names = ", ".join(excerpt(sheet.sheet) for sheet in sheets[:30])
    if "sheet" in options:
        sheets = [sheet for sheet in sheets if sheet.sheet.casefold() == options["sheet"].casefold()]
    if not sheets:
        raise Refusal(f"{excerpt(file.name)} has no such sheet; its sheets are {names}", "sheet")
    fitting, faults = {}, list[Fault]()
    for sheet in sheets:
        rows = sheet.head  # a sheet that cannot be read is never passed over
        try:
            fitting[sheet.sheet] = lay_out(sheet)
        except InputError as error:
            faults += error.faults if rows or len(sheets) == 1 else []
    if len(fitting) > 1:
        raise Refusal(
            f"{excerpt(file.name)} has several such tables; add `sheet`, one of {', '.join(map(excerpt, fitting))}"
        )
    if not fitting:
        raise InputError(*faults or [Fault("is empty", file.name)])
    return next(iter(fitting.values()))


def _starts_like_a_number(row: Row, column: int) -> bool:
    cell = row.at(column)
    return not isinstance(cell, str) or cell[:1].isdigit() or kind_of(cell) in ("number", "time")
