"""The rows and cells of a file, before anything is known about its headings."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.submission.content import Floats
from fatiguecheck.submission.tables.cells import Cell, NumberReader

HEAD_ROWS = 300
"""How far down a file its headings are looked for."""


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    """Without the empty cells at its end."""

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Bulk(NamedTuple):
    """Consecutive lines of plain numbers that were read at once: one array column for each column asked for."""

    line: int
    values: Floats


class BulkRequest(NamedTuple):
    columns: Sequence[int]
    width: int
    reader: NumberReader
    stamped: bool = False
    """The last of the columns holds time stamps, which are wanted as seconds."""


class Grid(ABC):
    name: str
    sheet: str | None = None
    separator: str | None = None
    """Of a text file; a space stands for aligned columns."""

    @abstractmethod
    def read(self, first_line: int, bulk: BulkRequest | None = None) -> Iterator[Row | Bulk]:
        """The rows that are not empty, from that line on. `Bulk` comes only if it was requested."""

    def rows(self, first_line: int = 1) -> Iterator[Row]:
        return (row for row in self.read(first_line) if isinstance(row, Row))

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD_ROWS))

    def cell_name(self, line: int, column: int | None) -> str:
        cell = f"{line}:{line}" if column is None else f"{column_letters(column)}{line}"
        return f"{self.sheet}!{cell}" if self.sheet else cell

    def fault(self, message: str, line: int | None = None, column: int | None = None, heading: str = "") -> Fault:
        if self.sheet:
            place = self.cell_name(line, column) if line else self.sheet
        else:
            place = "" if column is None else f"column {column + 1}"
        return Fault(message, self.name, line, " ".join(filter(None, (place, heading and f"({heading})"))) or None)

    def refusal(self, message: str, line: int | None = None, column: int | None = None) -> InputError:
        return InputError(self.fault(message, line, column))


def trimmed(cells: list[Cell]) -> list[Cell]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def column_letters(column: int) -> str:
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(ord("A") + letter) + letters, column - 1
    return letters


@contextmanager
def progress_bar(name: str, total: int, unit: str, shown: bool) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with how much is done. The bar appears only on a terminal, and only after a second."""
    if not shown:
        yield lambda done: None
        return
    from tqdm import tqdm

    label = "".join(filter(str.isprintable, name))[-40:]
    with tqdm(total=total or None, desc=label, unit=unit, unit_scale=True, delay=1, leave=False, disable=None) as bar:
        yield lambda done: bar.update(done - bar.n)
