"""Spectra in files: a table of blocks, plain or cumulative, or a rainflow matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.consistency import too_small
from fatiguecheck.submission.content import Floats, Indices, Load
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import HIGHEST_STRESS, LOWEST_LARGEST_RANGE, MAX_SPECTRUM_ROWS
from fatiguecheck.submission.rainflow_matrix import Matrix, find_matrix
from fatiguecheck.submission.stress_units import Conversion, in_mpa
from fatiguecheck.submission.tables.grid import Grid
from fatiguecheck.submission.tables.headings import Heading
from fatiguecheck.submission.tables.layout import table_of_numbers
from fatiguecheck.submission.tables.table import Table, open_table
from fatiguecheck.submission.whereabouts import Refusal

# A heading has a role only if every word of it is known: "cycles per day" and "cycles to failure" are no counts.
_ROLE_WORDS = {
    "cumulative": "cumulative cumulated cum exceedance exceedances summenhäufigkeit kumuliert",
    "cycles": "cycles count counts occurrences lastwechsel zyklen schwingspiele schwingspielzahl anzahl häufigkeit",
    "range": "range ranges delta δσ δτ δs schwingbreite spannungsschwingbreite",
    "amplitude": "amplitude amplitudes amp σa sa spannungsamplitude",
    "mean": "mean σm sm mittelspannung mittelwert",
    "max": "max maximum σmax smax oberspannung",
    "min": "min minimum σmin smin unterspannung",
    "from": "from",
    "to": "to",
    "ratio": "ratio",
}
_ROLES = {word: role for role, words in _ROLE_WORDS.items() for word in words.split()}
_STRESS_WORDS = frozenset(("stress", "strain", "spannung", "sigma", "σ", "τ", "s"))
_FILLERS = _STRESS_WORDS | {"number", "no", "of", "cycle", "applied", "nominal", "normal", "shear", "level"}
_SYMBOLS = frozenset(("n", "ni", "i", "a", "m", "r", "h", "σi"))
_ROUNDING = 0.02


def read_spectrum_file(options: Mapping[str, Any], conversion: Conversion, folder: DataFolder) -> Load:
    if options.get("scale", 1) < 0:
        raise Refusal("the scale of a spectrum must be above 0", "scale")
    found = open_table(options, folder, lambda grid: find_matrix(grid, options) or _table_of_blocks(grid, options))
    load = found.load(conversion) if isinstance(found, Matrix) else _Blocks(found, options).load(conversion)
    assert load.ranges is not None
    kept = load.counts > 0
    if 0 < (largest := load.ranges[kept].max(initial=0)) < LOWEST_LARGEST_RANGE:
        raise Refusal(too_small(largest), "file")
    means = None if load.means is None else load.means[kept]
    return replace(load, counts=load.counts[kept], ranges=load.ranges[kept], means=means)


def _role(heading: Heading) -> str | None:
    words = set(heading.words)
    roles = {_ROLES[word] for word in words if word in _ROLES}
    if not words or words - _ROLES.keys() - _FILLERS - _SYMBOLS:
        return None
    if "cumulative" in roles:
        roles.discard("cycles")
    if roles:
        return roles.pop() if len(roles) == 1 else None
    if words & _STRESS_WORDS:
        return "stress"
    return "n" if words in ({"n"}, {"ni"}, {"n", "i"}) else "ratio" if words == {"r"} else None


def _table_of_blocks(grid: Grid, options: Mapping[str, Any]) -> Table:
    def is_header(headings: Sequence[Heading]) -> bool:
        return len(headings) > 1 and not {"cycles", "cumulative", "n"}.isdisjoint(map(_role, headings))

    table = table_of_numbers(grid, options, is_header)
    if not is_header(table.headings):
        raise table.refusal(
            f"a spectrum needs a column headed 'cycles' and one headed 'range' or 'amplitude'; {table.described()}. "
            "For a rainflow matrix add `matrix` beside `file`",
            table.header_line,
        )
    return table


class _Blocks:
    """A table with one block of cycles in each row."""

    def __init__(self, table: Table, options: Mapping[str, Any]) -> None:
        self._table = table
        self._columns = self._by_role(options)
        self._cumulative = options.get("cumulative", "cumulative" in self._columns)
        if "cumulative" in self._columns:
            if not self._cumulative:
                raise Refusal(f"the counts of {table.grid.name} are headed as cumulative", "cumulative")
            self._columns["cycles"] = self._columns.pop("cumulative")
        for role in ("cycles", "ratio"):
            if role in self._columns and (unit := table.headings[self._columns[role]].unit) not in (
                None,
                "",
                "n",
                "N",
                "cycles",
            ):
                problem = f"plain numbers are needed, not {excerpt(unit)}; use `repeats` to multiply the counts"
                raise table.refusal(problem, table.header_line, self._columns[role])
        table.learn_decimal_mark(list(self._columns.values()))
        self._lines, self._values = self._read()

    def _by_role(self, options: Mapping[str, Any]) -> dict[str, int]:
        table = self._table
        roles = [_role(heading) for heading in table.headings]
        if "column" in options:
            chosen = table.column(options["column"])
            own = next(
                (_ROLES[word] for word in table.headings[chosen].words if _ROLES.get(word) in ("range", "amplitude")),
                "stress",
            )
            roles = [role if role in ("cycles", "cumulative", "n", "mean", "ratio") else None for role in roles]
            roles[chosen] = own
        counts = next((role for role in ("cycles", "n", "cumulative") if role in roles), None)
        if options.get("cumulative") and "cumulative" in roles:
            counts = "cumulative"
        columns: dict[str, int] = {}
        for column, role in enumerate(roles):
            if role and (role == counts or role not in ("cycles", "n", "cumulative")):
                if columns.setdefault("cycles" if role == "n" else role, column) != column:
                    raise table.refusal(f"a second column could be the {role}; keep one", table.header_line, column)
        stated, plain = options.get("stress"), columns.pop("stress", None)
        sized = (
            {"range", "amplitude"} & columns.keys()
            or {"max", "min"} <= columns.keys()
            or {"from", "to"} <= columns.keys()
        )
        if not sized and stated and plain is not None:
            columns[stated] = plain
        elif not sized or counts is None:
            raise table.refusal(
                "the spectrum must say whether its stresses are ranges or amplitudes: head the column 'range' or "
                f"'amplitude', or add `stress: range` or `stress: amplitude` (and `column`) beside `file`; {table.described()}",
                table.header_line,
            )
        if stated and stated not in columns:
            raise Refusal(f"no column of {table.grid.name} holds the {stated}; {table.described()}", "stress")
        if {"mean", "max", "from"} & columns.keys():
            columns.pop("ratio", None)
        return columns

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
            notes.append(
                "The counts are cumulative: the cycles that a level adds to the one above were given that level's stress."
            )
        return Load("spectrum", counts, ranges, means, assumptions=tuple(notes))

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
