"""The rows that are evaluated together, as columns: many locations, or many nodes of one."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from fatiguecheck.engine.values import ALL, NONE, Mask, simplified, uniform
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.submission.content import Indices, Load, Location


class Segments:
    """Items laid end to end, each belonging to one owner: the cycles of each row, say."""

    def __init__(self, counts: Indices) -> None:
        self.counts = counts
        self.starts = np.cumsum(counts) - counts
        self.total = int(counts.sum())
        self.filled = simplified(counts > 0)
        self.one_each = self.filled is ALL and self.total == len(counts)

    @cached_property
    def owners(self) -> Any:
        """An index that takes each item's value from its owner's."""
        if len(self.counts) == 1:
            return 0
        return None if self.one_each else np.repeat(np.arange(len(self.counts)), self.counts)

    def span(self, owner: int) -> slice:
        return slice(int(self.starts[owner]), int(self.starts[owner] + self.counts[owner]))

    def reduce(self, ufunc: np.ufunc, data: Any, empty: Any) -> Any:
        """One value for each owner."""
        if self.filled is NONE:
            return empty
        if self.one_each or (not isinstance(data, np.ndarray) and ufunc is not np.add and self.filled is ALL):
            return data
        data = np.broadcast_to(data, (self.total,))
        if len(self.counts) == 1 and ufunc is not np.add:  # faster, but a sum's last digits would differ in a crowd
            return ufunc.reduce(data)
        if self.filled is ALL:
            reduced = ufunc.reduceat(data, self.starts)
            return reduced[0] if len(reduced) == 1 else reduced
        result = np.full(len(self.counts), empty)
        result[self.filled] = ufunc.reduceat(data, self.starts[self.filled])
        return result


class Batch:
    """One row to a location."""

    def __init__(self, locations: Sequence[Location]) -> None:
        self.locations = locations
        self.size = len(locations)
        self.fields: set[str] = set().union(*(location.fields for location in locations))
        given = set().union(*(location.loads for location in locations))
        self.components = tuple(component for component in COMPONENTS if component in given)
        self._loads = {name: [location.loads.get(name) for location in locations] for name in self.components}
        self._loaded = {name: _mask([load is not None for load in loads]) for name, loads in self._loads.items()}

    def location(self, row: int) -> Location:
        return self.locations[row]

    def loaded(self, component: str) -> Mask:
        return self._loaded.get(component, NONE)

    def present(self, field: str) -> Mask:
        return _mask([field in location.fields for location in self.locations]) if field in self.fields else NONE

    def column(self, field: str, filler: Any) -> Any:
        """A field's values, with the filler where it is not given."""
        if field not in self.fields:
            return filler
        return _column([location.fields.get(field, filler) for location in self.locations], filler)

    def of_loads(self, component: str, read: Callable[[Load], Any], filler: Any) -> Any:
        loads = self._loads.get(component, [None])
        return _column([filler if load is None else read(load) for load in loads], filler)

    def cycles(self, component: str) -> Segments:
        loads = self._loads.get(component) or [None] * self.size
        return Segments(np.array([0 if load is None else len(load.counts) for load in loads], dtype=np.int64))

    def cycle_column(self, component: str, attribute: str) -> Any:
        """An attribute of all cycles; NaN where the form of loading does not give it."""
        loads = self._loads.get(component, [None])
        if all(getattr(load, attribute, None) is None for load in loads):
            return np.float64("nan")
        parts = [
            np.full(len(load.counts), np.nan) if (part := getattr(load, attribute)) is None else part
            for load in loads
            if load is not None
        ]
        return _floats(parts[0] if len(parts) == 1 else np.concatenate(parts))

    def items(self, field: str) -> Segments:
        return Segments(np.array([_length(location.fields.get(field)) for location in self.locations], dtype=np.int64))

    def item_column(self, field: str, column: str, filler: Any) -> tuple[Any, Mask]:
        """A column of a list, with the filler in empty cells, and the items that have a value."""
        numeric = isinstance(filler, float)
        tables: list[Any] = [location.fields[field] for location in self.locations if field in location.fields]
        parts = [table.get(column, np.full(_length(table), np.nan if numeric else None)) for table in tables]
        cells = np.concatenate(parts) if parts else np.empty(0)
        if numeric:
            present = ~np.isnan(cells := cells.astype(np.float64))
            return np.where(present, cells, filler), simplified(present)
        present = np.array([cell is not None for cell in cells], dtype=bool)
        kind = object if isinstance(filler, str) else bool
        return np.where(present, cells.astype(object), filler).astype(kind), simplified(present)


class NodeBatch(Batch):
    """One row to a node, for a run of one location's nodes. All but the cycles is the same for each."""

    def __init__(self, location: Location, nodes: range, cycles: dict[str, Segments]) -> None:
        super().__init__([location])
        self.size, self._nodes, self._cycles = len(nodes), nodes, cycles

    def location(self, row: int) -> Location:
        return self.locations[0]

    def cycles(self, component: str) -> Segments:
        if component not in self._cycles:
            return Segments(np.zeros(self.size, dtype=np.int64))
        return Segments(self._cycles[component].counts[self._nodes.start : self._nodes.stop])

    def cycle_column(self, component: str, attribute: str) -> Any:
        whole = getattr(self.locations[0].loads.get(component), attribute, None)
        if whole is None:
            return np.float64("nan")
        cycles = self._cycles[component]
        return _floats(whole[cycles.span(self._nodes[0]).start : cycles.span(self._nodes[-1]).stop])

    def items(self, field: str) -> Segments:
        return Segments(np.repeat(super().items(field).counts, self.size))

    def item_column(self, field: str, column: str, filler: Any) -> tuple[Any, Mask]:
        cells, present = super().item_column(field, column, filler)
        return np.tile(cells, self.size), np.tile(present, self.size) if present.ndim else present


def _mask(flags: list[bool]) -> Mask:
    return ALL if all(flags) else np.array(flags) if any(flags) else NONE


def _floats(array: Any) -> Any:
    return uniform(array.astype(np.float64, copy=False))


def _column(values: list[Any], filler: Any) -> Any:
    kind = object if isinstance(filler, str) else type(filler)
    return uniform(np.array(values, dtype=kind))


def _length(table: Any) -> int:
    return len(next(iter(table.values()))) if table else 0
