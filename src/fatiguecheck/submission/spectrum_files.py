"""Spectra in files: a table of blocks, plain or cumulative, or a rainflow matrix."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fatiguecheck.submission.consistency import too_small
from fatiguecheck.submission.content import Floats, Indices, Load
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import HIGHEST_STRESS, LOWEST_LARGEST_RANGE, MAX_SPECTRUM_ROWS
from fatiguecheck.submission.rainflow_matrix import Matrix, find_matrix
from fatiguecheck.submission.spectrum_columns import columns_by_role, table_of_blocks
from fatiguecheck.submission.stress_units import Conversion, in_mpa
from fatiguecheck.submission.tables.table import Table, open_table
from fatiguecheck.submission.whereabouts import Refusal

_ROUNDING = 0.02


def read_spectrum_file(options: Mapping[str, Any], conversion: Conversion, folder: DataFolder) -> Load:
    if options.get("scale", 1) < 0:
        raise Refusal("the scale of a spectrum must be above 0", "scale")
    found = open_table(options, folder, lambda grid: find_matrix(grid, options) or table_of_blocks(grid, options))
    load = found.load(conversion) if isinstance(found, Matrix) else _Blocks(found, options).load(conversion)
    assert load.ranges is not None
    kept = load.counts > 0
    if 0 < (largest := load.ranges[kept].max(initial=0)) < LOWEST_LARGEST_RANGE:
        raise Refusal(too_small(largest), "file")
    means = None if load.means is None else load.means[kept]
    return replace(load, counts=load.counts[kept], ranges=load.ranges[kept], means=means)


class _Blocks:
    """A table with one block of cycles in each row."""

    def __init__(self, table: Table, options: Mapping[str, Any]) -> None:
        self._table = table
        self._columns, self._cumulative = columns_by_role(table, options)
        table.learn_decimal_mark(list(self._columns.values()))
        self._lines, self._values = self._read()

    def _read(self) -> tuple[Indices, dict[str, Floats]]:
        chunks, rows = [], 0
        for chunk in self._table.numbers(list(self._columns.values())):
            chunks.append(chunk)
            if (rows := rows + len(chunk[0])) > MAX_SPECTRUM_ROWS:
                raise self._table.refusal(f"has more than the limit of {MAX_SPECTRUM_ROWS:,} rows")
        if not chunks:
            raise self._table.refusal("holds no rows of numbers")
        values = np.concatenate([values for _, values in chunks])
        return np.concatenate([lines for lines, _ in chunks]), dict(zip(self._columns, values.T, strict=True))

    def _require(self, holds: Any, role: str, message: str) -> None:
        if not holds.all():
            at = int(holds.argmin())
            raise self._table.refusal(
                f"found {self._values[role][at]:g}; {message}", int(self._lines[at]), self._columns[role]
            )

    def load(self, conversion: Conversion) -> Load:
        for role in {"cycles", "range", "amplitude"} & self._columns.keys():
            self._require(self._values[role] >= 0, role, "it must be at least 0")
        self._require(self._values["cycles"] <= 1e30, "cycles", "it must be at most 1e+30")
        stresses, words = self._stresses(conversion)
        ranges, means, read_as = self._cycles(stresses)
        counts = self._values["cycles"]
        notes = [f"The stresses of {self._table.grid.name} were read as {read_as}, {words}."]
        if self._cumulative:
            counts = self._differences(ranges)
            notes.append("The counts are cumulative: the cycles that a level adds were given that level's stress.")
        ends = [stresses[role][counts > 0] for role in ("min", "max") if role in stresses and means is None]
        peaks = tuple(float(pick(column)) for column in ends if len(column) for pick in (np.min, np.max))
        return Load("spectrum", counts, ranges, means, assumptions=tuple(notes), stated_peaks=peaks)

    def _stresses(self, conversion: Conversion) -> tuple[dict[str, Floats], str]:
        stresses, ways = {}, {}
        for role, column in sorted(self._columns.items()):
            if role not in ("cycles", "ratio"):
                factor, words = conversion.factor(self._table.headings[column], self._table.grid.name)
                stresses[role] = in_mpa(self._values[role], factor, self._table, self._lines, column)
                ways[words] = role
        return stresses, " and ".join(ways)

    def _cycles(self, stresses: Mapping[str, Floats]) -> tuple[Floats, Floats | None, str]:
        """Where the table gives the size of a cycle in several ways, they must agree, and the largest counts."""
        sizes = {role: stresses[role] * times for role, times in (("range", 1), ("amplitude", 2)) if role in stresses}
        means, read_as = stresses.get("mean"), f"{next(iter(sizes), '')}s"
        for first, second in (("max", "min"), ("from", "to")):
            if first in stresses and second in stresses:
                if first == "max":
                    self._require(stresses["min"] <= stresses["max"], "min", "it is above the max of its row")
                if _are_class_bounds(stresses[first], stresses[second]):
                    raise self._table.refusal(
                        f"{first} and {second} look like the bounds of classes, not the two ends of cycles; "
                        "add `column` for the upper bound, and `stress: range` or `stress: amplitude`, beside `file`"
                    )
                sizes[first] = np.abs(stresses[first] - stresses[second])
                means, read_as = (stresses[first] + stresses[second]) / 2, "the two ends of each cycle"
        ranges: Floats = np.max(list(sizes.values()), axis=0)
        for role, size in sizes.items():
            self._require(ranges - size <= _ROUNDING * ranges.max(), role, "it contradicts another stress of its row")
        if means is None and (ratios := self._values.get("ratio")) is not None:
            self._require(ratios != 1, "ratio", "that is a constant stress, which has no range")
            means = ranges / 2 * ((1 + ratios) / (1 - ratios))
            self._require(np.abs(means) <= HIGHEST_STRESS, "ratio", "it puts the mean beyond any metal's strength")
        return ranges, means, read_as

    def _differences(self, ranges: Floats) -> Floats:
        totals = self._values["cycles"]
        downwards = np.lexsort((totals, -ranges))
        counts = np.empty(len(totals))
        counts[downwards] = np.diff(totals[downwards], prepend=0)
        self._require(counts >= 0, "cycles", "a cumulative count cannot be below that of a higher stress")
        return counts


def _are_class_bounds(first: Floats, second: Floats) -> bool:
    """0 to 10, 10 to 20, 20 to 30 is a histogram. Read as cycles, each range would come out as 10."""
    lower, upper = np.sort(np.minimum(first, second)), np.sort(np.maximum(first, second))
    gaps, widths = lower[1:] - upper[:-1], (upper - lower)[1:]
    return len(lower) > 2 and lower[0] >= 0 and bool(((gaps >= -0.01 * widths) & (gaps < 0.3 * widths)).all())
