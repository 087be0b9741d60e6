"""Any `Plot` as SVG. Series differ in shape as well as colour, and nothing needs a style sheet."""

import math
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise

from markupsafe import Markup

from fatiguecheck.engine.result import Axis, Plot, Series
from fatiguecheck.report.numbers import format_number
from fatiguecheck.report.templating import render

Point = tuple[float, float]
WIDTH = 640
LEFT, RIGHT, TOP, BOTTOM = 62, 618, 8, 222
_BLUE, _RUST, _GREEN = "#17456e", "#c2410c", "#0f766e"
_COLOURS = (_BLUE, _RUST, _GREEN, "#7e3794", "#8a6d00", "#55606b")
_FIRST_CHOICE = {"line": _BLUE, "dashed": _RUST, "steps": _GREEN, "points": _GREEN}
"""So that a load looks the same in every plot, and does not turn red where a curve is absent."""
_DASHES = ("6 3", "2 2.5", "8 3 2 3")
_MARKERS = (
    "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0 -7.2 0z",
    "m0 -4.6l4.6 4.6l-4.6 4.6l-4.6 -4.6z",
    "m-3.3 -3.3h6.6v6.6h-6.6z",
    "m0 -4.6l4.2 7.6h-8.4z",
)
_FARTHEST = 1e100


@dataclass(frozen=True)
class Tick:
    position: float
    text: str = ""
    """Empty for a line of the fine grid."""
    exponent: str = ""


@dataclass(frozen=True)
class Scale:
    """Places values between two positions. `low` and `high` are logarithms on a log scale."""

    low: float
    high: float
    log: bool
    first: float
    last: float

    @staticmethod
    def fitting(axis: Axis, values: Sequence[float], first: float, last: float) -> "Scale":
        log = axis.scale == "log"
        drawn = [_along(value, log) for value in values if _drawable(value, log)] or [0.0]
        low, high = min(drawn), max(drawn)
        margin = 0.04 * (high - low) if high - low > 1e-9 * abs(high) else 0.5 if log or not high else 0.1 * abs(high)
        low, high = low - (margin if low or log else 0), high + margin
        start = _along(axis.start, log) if axis.start is not None and _drawable(axis.start, log) else low
        end = _along(axis.end, log) if axis.end is not None and _drawable(axis.end, log) else high
        return Scale(*((start, end) if start < end else (low, high)), log, first, last)

    def position(self, value: float) -> float:
        return self.first + (_along(value, self.log) - self.low) / (self.high - self.low) * (self.last - self.first)

    def ticks(self) -> list[Tick]:
        span = self.high - self.low
        if not self.log:
            return self._even_ticks(self.low, self.high)
        if span < 0.7:
            return self._even_ticks(10**self.low, 10**self.high)
        ticks, stride = [], math.ceil(span / 12)
        for power in range(math.floor(self.low), math.floor(self.high) + 1):
            for digit in range(1, 10) if span <= 9 else [1] * (power % stride == 0):
                if not self.low - 1e-9 <= power + math.log10(digit) <= self.high + 1e-9:
                    continue
                position = round(self.position(value := digit * 10.0**power), 1)
                if digit != 1 and (span > 3 or digit not in (2, 5)):
                    ticks.append(Tick(position))
                elif self.low >= -3 and self.high < 4:
                    ticks.append(Tick(position, format_number(value)))
                else:
                    ticks.append(Tick(position, "10" if digit == 1 else f"{digit}·10", str(power).replace("-", "−")))
        return ticks

    def _even_ticks(self, low: float, high: float) -> list[Tick]:
        rough = (high - low) / max(abs(self.last - self.first) / 55, 6)
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= rough)
        values = [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
        return [
            Tick(round(self.position(value), 1), format_number(value, 7).replace("-", "−"))
            for value in values
            if _drawable(value, self.log)
        ]


@dataclass(frozen=True)
class _Drawn:
    label: list[str]
    path: str
    colour: str
    dashes: str
    marker: str
    width: float
    key: Point
    """Where it stands in the legend."""


def plot_svg(plot: Plot) -> Markup:
    x_log, y_log = plot.x.scale == "log", plot.y.scale == "log"
    usable = [
        Series(series.label, series.style, drawable)
        for series in plot.series
        if (drawable := tuple((x, y) for x, y in series.points if _drawable(x, x_log) and _drawable(y, y_log)))
    ]
    across = Scale.fitting(plot.x, [x for series in usable for x, _ in series.points], LEFT, RIGHT)
    up = Scale.fitting(plot.y, _heights(usable, y_log), BOTTOM, TOP)
    drawn, styles = [], Counter[str]()
    key_x, key_y, row_lines = float(LEFT), BOTTOM + 52.0, 1
    for series, colour in zip(usable, _colours(usable), strict=True):
        points = [(across.position(x), up.position(y)) for x, y in series.points]
        style = "points" if len(points) == 1 else series.style
        marker = _MARKERS[styles[style] % len(_MARKERS)] if style == "points" else ""
        dashes = _DASHES[styles[style] % len(_DASHES)] if style == "dashed" else ""
        styles[style] += 1
        path = "".join(_markers(points, marker) if marker else _strokes(points))
        label = textwrap.wrap(series.label if path else f"{series.label} (outside the diagram)", 100) or [""]
        length = 44 + 5.1 * max(map(len, label))
        if key_x > LEFT and key_x + length > WIDTH:
            key_x, key_y, row_lines = LEFT, key_y + 15 * row_lines, 1
        width = 0.7 if len(points) > 250 and style == "line" else 1.7
        drawn.append(_Drawn(label, path, colour, dashes, marker, width, (key_x, key_y)))
        key_x, row_lines = round(key_x + length), max(row_lines, len(label))
    return render(
        "plot.svg",
        plot=plot,
        series=drawn,
        x_ticks=across.ticks(),
        y_ticks=up.ticks(),
        frame=(LEFT, RIGHT, TOP, BOTTOM),
        width=WIDTH,
        height=round(key_y + 15 * row_lines - 6),
    )


def _colours(usable: Sequence[Series]) -> list[str]:
    """The first series of each style gets that style's colour, and the others share out the rest."""
    firsts: dict[str, int] = {}
    for index, series in enumerate(usable):
        firsts.setdefault(_FIRST_CHOICE[series.style], index)
    chosen = {index: colour for colour, index in firsts.items()}
    spare = cycle(colour for colour in _COLOURS if colour not in firsts)
    return [chosen.get(index) or next(spare) for index in range(len(usable))]


def _heights(usable: Sequence[Series], log: bool) -> list[float]:
    """The values to fit. A staircase's tail of tiny ranges would otherwise squash the curves beside it."""
    heights = [y for series in usable for _, y in series.points]
    if not log or all(series.style == "steps" for series in usable):
        return heights
    floor = min((max if series.style == "steps" else min)(y for _, y in series.points) for series in usable) / 4
    return [max(height, floor) for height in heights]


def _drawable(value: float, log: bool) -> bool:
    return (1 / _FARTHEST if log else -_FARTHEST) < value < _FARTHEST


def _along(value: float, log: bool) -> float:
    return math.log10(value) if log else value


def _markers(points: Sequence[Point], marker: str) -> Iterator[str]:
    for x, y in dict.fromkeys((round(x, 1), round(y, 1)) for x, y in points):
        if LEFT <= x <= RIGHT and TOP <= y <= BOTTOM:
            yield f"M{x} {y}{marker}"


def _strokes(points: Sequence[Point]) -> Iterator[str]:
    """Lines are cut at the frame here, since a clip path needs an id, which several plots on a page would share."""
    pen = None
    for segment in pairwise(points):
        if inside := _clipped(*segment):
            start, end = (f"{x:.1f} {y:.1f}" for x, y in inside)
            if start != pen:
                yield f"M{start}"
            if end != start:
                yield f"L{end}"
            pen = end


def _clipped(start: Point, end: Point) -> tuple[Point, Point] | None:
    enter, leave = 0.0, 1.0
    for a, b, low, high in ((start[0], end[0], LEFT, RIGHT), (start[1], end[1], TOP, BOTTOM)):
        if a != b:
            near, far = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            enter, leave = max(enter, near), min(leave, far)
        elif not low - 0.01 <= a <= high + 0.01:
            return None
    if enter > leave:
        return None
    first, last = ((start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])) for t in (enter, leave))
    return first, last
