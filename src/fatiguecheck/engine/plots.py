"""Compute the diagrams that a pack declares."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from fatiguecheck.engine.frame import Frame
from fatiguecheck.engine.interpreter import axis_in
from fatiguecheck.engine.result import Axis, Plot, Series
from fatiguecheck.engine.row import Row
from fatiguecheck.engine.values import Value, choose, holds, some, unknown
from fatiguecheck.errors import Path
from fatiguecheck.rulebook.drafting import unit_of
from fatiguecheck.rulebook.program import Outline

MAX_POINTS = 150
_CLASSES = 2**16
_BESIDE_A_CORNER = np.array([1 - 1e-7, 1 + 1e-7])


def plots_of(row: Row) -> Iterator[Plot]:
    run, loads = row.run, row.run.batch.location(row.index).loads
    components = [component for component in run.components if component in loads]
    for outline in run.program.plots:
        for component in components if outline.per_component else [None]:
            with np.errstate(all="ignore"):
                plot = _Plotter(row, outline, component).plot()
            if plot:
                yield plot
    for component in components:
        if history := loads[component].outline:
            series = Series("History", "line", _points(*history))
            yield Plot(f"{component}.history", "Stress history", Axis("Sample"), Axis("Stress", "MPa"), (series,))


def applies(row: Row, outline: Outline, component: str | None, *place: str | int) -> bool:
    formula = outline.formulas.get((*place, "applies"))
    return formula is None or some(holds(row.run.value(formula.node, row.run.row_frame(row.index, component))))


class _Plotter:
    def __init__(self, row: Row, outline: Outline, component: str | None) -> None:
        self.row, self.outline, self.component = row, outline, component
        self.body = outline.rule.definition
        self.frame = row.run.row_frame(row.index, component)

    def plot(self) -> Plot | None:
        if not applies(self.row, self.outline, self.component):
            return None
        x, y = self._axis("x"), self._axis("y")
        drawn = (self._series(index, x, y) for index in range(len(self.body["series"])))
        if not (series := tuple(filter(None, drawn))):
            return None
        name = ".".join(filter(None, [self.component, self.outline.rule.name]))
        return Plot(name, self.body["title"], x, y, series)

    def _numbers(self, place: Path, frame: Frame | None = None, scale: Mapping[str, Any] | None = None) -> Any:
        """NaN where unknown; in base units unless an axis is given."""
        frame = frame or self.frame
        data, gaps = self.row.run.value(self.outline.formulas[place].node, frame)
        unit = unit_of(scale or {})[1]
        data = choose(unknown(gaps), np.nan, data)
        if (unit.offset, unit.factor) != (0, 1):  # else a long history would be copied twice for nothing
            data = (data - unit.offset) / unit.factor
        return np.broadcast_to(data, (frame.size,))

    def _axis(self, name: str) -> Axis:
        body = self.body[name]
        ends = [self._numbers((name, end), scale=body)[0] if end in body else np.nan for end in ("start", "end")]
        start, end = (_rounded(value) if np.isfinite(value) else None for value in ends)
        return Axis(body["label"], unit_of(body)[0], body.get("scale", "linear"), start, end)

    def _series(self, index: int, x_axis: Axis, y_axis: Axis) -> Series | None:
        body, place = self.body["series"][index], ("series", index)
        frame = self._frame_for(body, place) if applies(self.row, self.outline, self.component, *place) else None
        if frame is None or not frame.size:
            return None
        x, y = (self._numbers((*place, axis), frame, self.body[axis]) for axis in "xy")
        style = body.get("style", "line")
        if style == "steps":
            x, y = _staircase(x, y, x_axis)
        if x_axis.end is not None:
            beyond = np.isposinf(x)
            # Of a run of unlimited values only the first is drawn, as the end of a level line.
            inner = beyond & np.r_[True, beyond[:-1]] & np.r_[beyond[1:], True] if "over" in body else False
            x = np.where(inner, np.nan, np.where(beyond, x_axis.end, x))
        shown = np.isfinite(x) & np.isfinite(y)
        for values, axis in ((x, x_axis), (y, y_axis)):
            shown &= values > 0 if axis.scale == "log" else True
        x, y = x[shown], y[shown]
        if style == "points" and len(x) > 4 * MAX_POINTS:
            highest = np.argsort(-y, kind="stable")[: 4 * MAX_POINTS]
            x, y = x[highest], y[highest]
        return Series(self.row.words(body["label"], self.component), style, _points(x, y)) if len(x) else None

    def _frame_for(self, body: Mapping[str, Any], place: Path) -> Frame | None:
        if sweep := body.get("over"):
            start, end = (self._numbers((*place, "over", one))[0] for one in ("start", "end"))
            is_log = sweep.get("scale") == "log"
            if not np.isfinite(start + end) or (is_log and min(start, end) <= 0):
                return None
            samples = (np.geomspace if is_log else np.linspace)(start, end, sweep.get("samples", 48))
            corners = [self._numbers((*place, "over", "corners", at))[0] for at in range(len(sweep.get("corners", ())))]
            extra = np.outer(corners, _BESIDE_A_CORNER).ravel()
            samples = np.unique(np.r_[samples, extra[(extra > min(start, end)) & (extra < max(start, end))]])
            return self.frame.selected(0, len(samples)).bound({sweep["name"]: Value(samples, {})}, self.component)
        for axis in self.outline.formulas[*place, "x"].node.axes | self.outline.formulas[*place, "y"].node.axes:
            axis = axis_in(self.frame, axis)
            return self.frame.expanded(axis, self.row.run.given.items(axis).segments)[0]
        return self.frame


def _staircase(counts: Any, levels: Any, axis: Axis) -> tuple[Any, Any]:
    """How often each level is reached or exceeded. Where steps are merged, the higher level stands."""
    if len(levels) > 16 * _CLASSES and 0 < np.ptp(levels) < np.inf:
        counts, levels = _in_classes(counts, levels)
    order = np.argsort(-levels)
    totals, levels = np.cumsum(counts[order]), levels[order]
    if not len(totals) or not np.isfinite(totals[-1]) or totals[0] <= 0:
        return totals[:0], levels[:0]
    ends = np.arange(len(totals))
    if len(ends) > MAX_POINTS:
        marks = np.geomspace(totals[0], totals[-1], MAX_POINTS)
        ends = np.unique(np.r_[np.searchsorted(totals, marks[:-1]), len(totals) - 1])
    first = totals[0] / 10 if axis.scale == "log" else 0
    left = np.r_[min(first, axis.start or first), totals[ends[:-1]]]
    return np.column_stack([left, totals[ends]]).ravel(), np.repeat(levels[np.r_[0, ends[:-1] + 1]], 2)


def _in_classes(counts: Any, levels: Any) -> tuple[Any, Any]:
    """Each level raised to the top of a narrow class, since sorting millions would take several copies of them."""
    highest, width = levels.max(), np.ptp(levels) / (_CLASSES - 1)
    totals = np.zeros(_CLASSES)
    for start in range(0, len(levels), _CLASSES):
        run = slice(start, start + _CLASSES)
        totals += np.bincount(((highest - levels[run]) / width).astype(np.int64), counts[run], _CLASSES)
    filled = np.flatnonzero(totals)
    return totals[filled], highest - width * filled


def _rounded(number: float) -> float:
    return float(f"{number:.6g}")


def _points(x: Any, y: Any) -> tuple[tuple[float, float], ...]:
    return tuple((_rounded(a), _rounded(b)) for a, b in zip(x.tolist(), y.tolist(), strict=True))
