"""The sheets of an XLSX workbook."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import repeat
from typing import Any

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.limits import MAX_SHEET_ROWS, MAX_UNPACKED_WORKBOOK_BYTES
from fatiguecheck.submission.tables.cells import Cell
from fatiguecheck.submission.tables.grid import Bulk, BulkRequest, Grid, Row, progress_bar, trimmed

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']""")
_PERCENT_FORMAT = re.compile(r"[0#]\s?%")


def sheets_of(file: DataFile, progress: bool) -> list["SheetGrid"]:
    with _workbook(file) as book:
        return [SheetGrid(file, sheet.title, progress) for sheet in book.worksheets]


@contextmanager
def _workbook(file: DataFile, *, formulas: bool = False) -> Iterator[Any]:
    from openpyxl import load_workbook

    try:
        with file.path.open("rb") as raw:
            archive = zipfile.ZipFile(raw)
            if "[Content_Types].xml" not in archive.namelist():
                kind = "an OpenDocument file" if "content.xml" in archive.namelist() else "a ZIP archive"
                raise InputError(Fault(f"is {kind}, not an XLSX workbook; save the table as XLSX or CSV", file.name))
            if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_WORKBOOK_BYTES:
                limit = f"{MAX_UNPACKED_WORKBOOK_BYTES / 2**20:g} MiB"
                raise InputError(Fault(f"unpacks to more than the limit of {limit}; save it as CSV", file.name))
            # Styles and extensions that openpyxl cannot keep are of no concern to a reader.
            warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
            yield load_workbook(raw, read_only=True, data_only=not formulas, keep_links=False)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of zipfile, zlib and the XML parser through
        raise InputError(Fault(f"cannot be read as an XLSX workbook: {excerpt(str(error), 120)}", file.name)) from None


class SheetGrid(Grid):
    sheet: str

    def __init__(self, file: DataFile, sheet: str, progress: bool) -> None:
        self.name, self.sheet = file.name, sheet
        self._file, self._progress = file, progress

    def read(self, first_line: int, bulk: BulkRequest | None = None) -> Iterator[Row | Bulk]:
        has_formulas, merged = self._survey
        formulas = self._cells(formulas=True) if has_formulas else repeat(())
        shared: dict[int, tuple[int, Cell]] = {}
        with progress_bar(self.name, 0, " rows", self._progress) as advance:
            for line, (saved, written) in enumerate(zip(self._cells(), formulas, strict=False), 1):
                if line > MAX_SHEET_ROWS:
                    raise self.refusal(f"has more than the {MAX_SHEET_ROWS:,} rows that a sheet can hold")
                cells = [_value(cell) for cell in saved]
                for column, cell in enumerate(written):
                    if cell.data_type == "f" and saved[column].value is None and saved[column].data_type == "n":
                        problem = "holds a formula without its result; open the workbook in a spreadsheet and save it"
                        raise self.refusal(problem, line, column)
                if line >= first_line and trimmed(cells):
                    row = Row(line, cells)
                    # A cell that is merged downwards holds for all its rows.
                    shared = {column: entry for column, entry in shared.items() if line <= entry[0]}
                    for column, (_, value) in shared.items():
                        cells += [""] * (column + 1 - len(cells))
                        cells[column] = value
                    shared |= {column: (last, row.at(column)) for column, last in merged.get(line, ())}
                    yield Row(line, trimmed(cells))
                advance(line)

    def _cells(self, *, formulas: bool = False) -> Iterator[tuple[Any, ...]]:
        with _workbook(self._file, formulas=formulas) as book:
            sheet = book[self.sheet]
            sheet.reset_dimensions()  # some programs state a size that would cut the table short
            yield from sheet.iter_rows()

    @cached_property
    def _survey(self) -> tuple[bool, dict[int, list[tuple[int, int]]]]:
        """Whether there are formulas; and, by first row, the column and last row of cells merged downwards."""
        from openpyxl.utils import column_index_from_string

        has_formulas, text = False, b""
        merged: dict[int, list[tuple[int, int]]] = {}
        # When it streams, openpyxl tells neither.
        with _workbook(self._file) as book, book[self.sheet]._get_source() as source:
            while more := source.read(1 << 20):
                text = text[-100:] + more
                has_formulas = has_formulas or bool(_FORMULA.search(text))
                for letters, first, last in _MERGED.findall(text):
                    if first != last:
                        merged.setdefault(int(first), []).append(
                            (column_index_from_string(letters.decode()) - 1, int(last))
                        )
        return has_formulas, merged


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float) and abs(value) < 1e300:
        return f"{value * 100:.14e} %" if _PERCENT_FORMAT.search(cell.number_format or "") else float(value)
    return str(value).strip()
