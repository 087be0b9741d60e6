"""A rainflow matrix: counts, with the classes of two stresses down the side and along the top."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import Load
from fatiguecheck.submission.limits import MAX_SPECTRUM_ROWS
from fatiguecheck.submission.stress_units import Conversion, in_mpa
from fatiguecheck.submission.tables.cells import kind_of, text_of
from fatiguecheck.submission.tables.grid import Grid, Row
from fatiguecheck.submission.tables.headings import Heading, parse_heading
from fatiguecheck.submission.tables.layout import number_reader
from fatiguecheck.submission.tables.table import Table
from fatiguecheck.submission.whereabouts import Refusal

_AXES = ("range", "amplitude", "mean", "from", "to")
_LAYOUTS = ("range-mean", "mean-range", "amplitude-mean", "mean-amplitude", "from-to")


@dataclass(frozen=True)
class Matrix:
    table: Table
    top: Row
    side: int
    """The column of the rows' classes."""
    corner: Heading
    axes: tuple[str, str]

    def load(self, conversion: Conversion) -> Load:
        table, columns = self.table, range(self.side + 1, len(self.top.cells))
        table.reader.learn(cell for row in (self.top, *table.sample) for cell in row.cells)
        lines, classes, counts = [], [], []
        for row in table.rows():
            lines.append(row.line)
            classes.append(table.number(row, self.side))
            counts.append([self._count(row, column) for column in columns])
            if len(lines) * len(columns) > MAX_SPECTRUM_ROWS:
                raise table.refusal(f"has more than the limit of {MAX_SPECTRUM_ROWS:,} cells")
        factor, words = conversion.factor(self.corner, table.grid.name)
        along = np.array([table.number(self.top, column) for column in columns])
        down = in_mpa(np.array(classes), factor, table, np.array(lines), self.side)
        along = in_mpa(along, factor, table, np.full(len(along), self.top.line), None)
        stresses = {
            axis: grid.ravel() for axis, grid in zip(self.axes, np.meshgrid(down, along, indexing="ij"), strict=True)
        }
        if "from" in stresses:
            ranges, means = np.abs(stresses["from"] - stresses["to"]), (stresses["from"] + stresses["to"]) / 2
        else:
            ranges, means = stresses["range"] if "range" in stresses else 2 * stresses["amplitude"], stresses["mean"]
        if ranges.min() < 0:
            raise table.refusal(
                f"a class of the size of the cycles is negative; are the rows really the {self.axes[0]}?"
            )
        note = (
            f"{table.grid.name} was read as a rainflow matrix with {self.axes[0]!r} in rows and {self.axes[1]!r} in "
            f"columns, {words}. Each count is of whole cycles at the stated class values."
        )
        return Load("spectrum", np.array(counts).ravel(), ranges, means, assumptions=(note,))

    def _count(self, row: Row, column: int) -> float:
        if row.at(column) in ("", "-"):
            return 0.0
        if not 0 <= (count := self.table.number(row, column)) <= 1e30:
            raise self.table.refusal(f"found {count:g}; a count must be from 0 to 1e+30", row.line, column)
        return count


def find_matrix(grid: Grid, options: Mapping[str, Any]) -> Matrix | None:
    """None unless the option `matrix`, or a corner cell such as `range \\ mean`, says that it is one."""
    asked = options.get("matrix")
    for top, below in zip(grid.head, grid.head[1:], strict=False):
        side = next((column for column, cell in enumerate(below.cells) if cell != ""), 0)
        if kind_of(below.cells[side]) == "number" and kind_of(top.at(side)) != "number" and _are_classes(top, side):
            break
    else:
        if asked:
            raise grid.refusal(
                "a rainflow matrix needs a row of classes along the top, after an empty or labelled corner"
            )
        return None
    corner = parse_heading(text_of(top.at(side)))
    named = "-".join(word for word in corner.words if word in _AXES)
    if not asked and named not in _LAYOUTS:
        return None
    if asked and named in _LAYOUTS and named != asked:
        raise Refusal(f"found {asked!r}, but the corner of {grid.name} says {excerpt(corner.text)}", "matrix")
    if unfit := [key for key in ("cumulative", "column", "stress", "first_row") if options.get(key)]:
        raise Refusal("does not go with a rainflow matrix", unfit[0])
    for row in grid.head:
        if row.line < top.line and (
            kind_of(row.at(side)) == "number" or (len(row.cells) > 2 and _are_classes(row, side))
        ):
            raise grid.refusal("a row of numbers stands above what seem to be the classes of the matrix", row.line)
    table = Table(grid, [Heading()] * len(top.cells), top.line, below.line, number_reader(grid, options))
    rows, columns = (asked or named).split("-")
    return Matrix(table, top, side, replace(corner, name=""), (rows, columns))


def _are_classes(row: Row, side: int) -> bool:
    return len(row.cells) > side + 1 and all(kind_of(cell) == "number" for cell in row.cells[side + 1 :])
