"""Stress and strain histories in files."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from fatiguecheck.errors import excerpt
from fatiguecheck.kernels.rainflow import Residue
from fatiguecheck.submission.consistency import too_small
from fatiguecheck.submission.content import Floats, Indices, Load
from fatiguecheck.submission.counting import count_history
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import LOWEST_LARGEST_RANGE
from fatiguecheck.submission.stress_units import Conversion, holds_stress, in_mpa
from fatiguecheck.submission.tables.clock import Clock
from fatiguecheck.submission.tables.grid import Grid
from fatiguecheck.submission.tables.headings import Heading
from fatiguecheck.submission.tables.layout import table_of_numbers
from fatiguecheck.submission.tables.table import Table, open_table

_CLOCK_WORDS = frozenset(
    ("t", "time", "timestamp", "date", "datetime", "zeit", "index", "sample", "step", "record", "no")
)
_CLOCK_UNITS = frozenset(("s", "sec", "ms", "min", "h"))
_THREE_DECIMALS = re.compile(r"[-+]?\d+\.\d{3}")


class Channel:
    """The one column of a file that `{file, column, ...}` names."""

    def __init__(self, options: Mapping[str, Any], folder: DataFolder) -> None:
        wanted = options.get("column")

        def lay_out(grid: Grid) -> tuple[Table, int | None]:
            if not isinstance(wanted, str):
                return table_of_numbers(grid, options), None
            table = table_of_numbers(grid, options, lambda row: any(heading.is_called(wanted) for heading in row))
            return table, table.column(wanted)

        self.table, named = open_table(options, folder, lay_out)
        table = self.table
        self.column = named if named is not None else table.column(wanted) if wanted else _only_channel(table)
        self.heading = table.headings[self.column]
        self.empty_rows = self.jumps = 0
        self._joins_gaps = options.get("join_gaps", False)
        if named is None and _is_clock(self.heading):
            raise table.refusal(f"this is no stress column; {table.described()}", table.header_line, self.column)
        table.learn_decimal_mark([self.column])
        table.learn_decimal_mark(range(len(table.headings)))
        # Thousands separators would not give every sample exactly one point.
        if all(_THREE_DECIMALS.fullmatch(str(row.at(self.column))) for row in table.sample):
            table.reader.usually_point |= table.grid.separator != ";"

    def chunks(self) -> Iterator[tuple[Indices, Floats]]:
        """Line numbers and values, as the file has them."""
        kinds = self.table.kinds
        first = next((index for index, kind in enumerate(kinds) if kind != "empty"), self.column)
        key = first if first != self.column and kinds[first] in ("number", "time") else None
        samples, clock = 0, self._clock(key)
        for lines, values in self.table.numbers([self.column], key=key):
            samples += len(lines)
            if first == self.column == len(kinds) - 1:
                self.empty_rows = int(lines[-1]) + 1 - self.table.first_line - samples
            if clock:
                self._heed_jumps(lines, *clock.jumps(values[:, -1]), key)
            yield lines, values[:, 0]
        if samples < 2:
            raise self.table.refusal("a history needs at least two samples, one in each row")

    def _clock(self, key: int | None) -> Clock | None:
        table = self.table
        if key is None or not ((stamped := table.kinds[key] == "time") or _is_clock(table.headings[key])):
            return None
        clock = Clock(table.times([row.at(key) for row in table.sample], key), stamped=stamped)
        return clock if clock.is_even else None

    def _heed_jumps(self, lines: Indices, rows: Indices, steps: Floats, key: int | None) -> None:
        self.jumps += len(rows)
        if len(rows) and not self._joins_gaps:
            how = "runs backwards here" if steps[0] < 0 else f"jumps here by {steps[0]:.3g} times its usual step"
            advice = "supply the missing rows, or add `join_gaps: true` beside `file` to count the parts as one record"
            raise self.table.refusal(f"the time {how}; {advice}", int(lines[rows[0]]), key)


def read_history_file(options: Mapping[str, Any], conversion: Conversion, residue: Residue, folder: DataFolder) -> Load:
    channel = Channel(options, folder)
    table, column, name = channel.table, channel.column, channel.table.grid.name
    factor, words = conversion.factor(channel.heading, name)
    stresses = (in_mpa(values, factor, table, lines, column) for lines, values in channel.chunks())
    load = count_history(stresses, residue, signless=conversion.is_shear)
    if load.ranges is not None and 0 < (largest := load.ranges.max(initial=0)) < LOWEST_LARGEST_RANGE:
        raise table.refusal(too_small(largest), column=column)
    label = excerpt(channel.heading.name) if channel.heading.name else column + 1
    notes = [f"Column {label} of {name} was read {words}."]
    if channel.empty_rows:
        notes.append(f"Rows of {name} without a value ({channel.empty_rows:,}) were taken as spacing, not as gaps.")
    if channel.jumps:
        notes.append(f"Gaps in the time of {name} ({channel.jumps:,}) were joined; cycles within them are not counted.")
    return replace(load, assumptions=(*notes, *load.assumptions))


def _is_clock(heading: Heading) -> bool:
    if holds_stress(heading):
        return False
    return heading.unit in _CLOCK_UNITS or (bool(heading.words) and _CLOCK_WORDS.issuperset(heading.words[:1]))


def _only_channel(table: Table) -> int:
    """Another column never stands in for one with gaps, so what the cells hold matters only without headings."""
    headings = table.headings
    channels = [
        index
        for index, heading in enumerate(headings)
        if (not _is_clock(heading) and table.kinds[index] not in ("time", "text") if heading.text else False)
        or (table.header_line is None and table.kinds[index : index + 1] in (("number",), ("gap",)))
    ]
    if len(channels) > 1:
        channels = [index for index in channels if headings[index].unit is None or holds_stress(headings[index])]
    if len(channels) != 1:
        raise table.refusal(
            f"add `column` beside `file` to say which holds the stress; {table.described()}", table.header_line
        )
    return channels[0]
