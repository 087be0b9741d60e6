"""Where an expression is evaluated: over which elements, for which component, and for which of them it matters."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fatiguecheck.engine.batch import Segments
from fatiguecheck.engine.values import (
    ALL,
    NONE,
    Gaps,
    Mask,
    Value,
    both,
    either,
    pick,
    picked,
    restricted,
    simplified,
    some,
)
from fatiguecheck.rulebook.program import Axis, Target


class Usage:
    """For which rows a rule read other rules, and took each branch of a function."""

    __slots__ = ("calls", "rules")

    def __init__(self) -> None:
        self.rules: dict[Target, Mask] = {}
        self.calls: dict[tuple[Target, int], Mask] = {}

    def read(self, target: Target, rows: Mask) -> None:
        self.rules[target] = either(self.rules.get(target, NONE), rows)

    def called(self, target: Target, branch: int, rows: Mask) -> None:
        self.calls[target, branch] = either(self.calls.get((target, branch), NONE), rows)


class Frame:
    """`size` elements. `rows` and `items` are indices that take each element's value from a row's or an item's."""

    __slots__ = ("_active_rows", "active", "bindings", "component", "items", "row_count", "rows", "size", "usage")

    def __init__(
        self,
        row_count: int,
        size: int,
        rows: Any,
        items: Mapping[Axis, Any],
        bindings: Mapping[str, Value],
        component: str | None,
        active: Mask,
        usage: Usage,
    ) -> None:
        self.row_count, self.size, self.rows, self.items = row_count, size, rows, items
        self.bindings, self.component, self.active, self.usage = bindings, component, active, usage
        self._active_rows: Mask = None

    @classmethod
    def of_rows(cls, count: int, component: str | None, active: Mask, usage: Usage) -> "Frame":
        return cls(count, count, None, {}, {}, component, active, usage)

    def _with(self, bindings: Mapping[str, Value], component: str | None, active: Mask) -> "Frame":
        return Frame(self.row_count, self.size, self.rows, self.items, bindings, component, active, self.usage)

    def narrowed(self, active: Mask) -> "Frame":
        return self if active is self.active else self._with(self.bindings, self.component, active)

    def bound(self, bindings: Mapping[str, Value], component: str | None) -> "Frame":
        return self._with(bindings, component, self.active)

    def selected(self, index: Any, size: int) -> "Frame":
        """The elements at an index, which may repeat them."""

        def through(own: Any) -> Any:
            return index if own is None else pick(own, index)

        items = {axis: through(own) for axis, own in self.items.items()}
        bindings = {name: picked(value, index) for name, value in self.bindings.items()}
        active = pick(self.active, index)
        return Frame(self.row_count, size, through(self.rows), items, bindings, self.component, active, self.usage)

    def row_frame(self) -> "Frame":
        """The rows behind the elements, once each."""
        if self.rows is None or isinstance(self.rows, np.ndarray) or self.row_count == 1:
            return Frame.of_rows(self.row_count, self.component, self.active_rows, self.usage)
        return Frame(self.row_count, 1, self.rows, {}, {}, self.component, simplified(self.active.any()), self.usage)

    def expanded(self, axis: Axis, segments: Segments) -> tuple["Frame", Segments]:
        """Each element once for every item of its row, and how those group by element."""
        index: Any = None
        if self.rows is not None and not (self.size == self.row_count == 1):
            starts = np.broadcast_to(segments.starts[self.rows], (self.size,))
            segments = Segments(np.broadcast_to(segments.counts[self.rows], (self.size,)))
            index = np.repeat(starts - segments.starts, segments.counts) + np.arange(segments.total)
        frame = self.selected(segments.owners, segments.total)
        frame.items = {**frame.items, axis: index}
        frame.active = simplified(frame.active) if segments.total else NONE
        return frame, segments

    def lifted(self, value: Value) -> Value:
        return picked(value, self.rows)

    def lifted_gaps(self, gaps: Gaps) -> Gaps:
        """Gaps of rows, as those of the active elements."""
        return restricted(self.lifted(Value(NONE, gaps)).gaps, self.active)

    def rows_where(self, mask: Mask) -> Mask:
        """The rows that have an element in the mask."""
        if self.rows is None or mask is NONE:
            return mask
        if self.row_count == 1 or not some(mask):
            return ALL if some(mask) else NONE
        rows = np.zeros(self.row_count, dtype=bool)
        rows[self.rows[mask] if isinstance(self.rows, np.ndarray) and mask is not ALL else self.rows] = True
        return simplified(rows)

    @property
    def active_rows(self) -> Mask:
        if self._active_rows is None:
            self._active_rows = self.rows_where(self.active)
        return self._active_rows

    def where(self, mask: Mask) -> Mask:
        return simplified(both(self.active, mask))
