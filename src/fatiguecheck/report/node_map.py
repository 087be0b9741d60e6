"""A picture of where the worst nodes of a finite-element location lie."""

from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from fatiguecheck.engine.result import Axis, Nodes, Plot, Series
from fatiguecheck.report.numbers import format_number
from fatiguecheck.report.plots import WIDTH, plot_svg
from fatiguecheck.report.templating import render
from fatiguecheck.submission.content import Floats, NodeSet

# Darker is worse, so that it reads in grey too.
_BANDS = (
    ("up to 0.5", "#d5dfe9"),
    ("0.5 to 0.8", "#9db8d2"),
    ("0.8 to 1", "#e39a2d"),
    ("undetermined", "#7e3794"),
    ("fails", "#8f1010"),
)
_ELSEWHERE = "#ece8df"
_UNDETERMINED, _FAILS = 3, 4
_MARGIN, _TALLEST = 44, 210
_NUMBERED = 5
_MOST_POINTS = 400


@dataclass(frozen=True)
class _View:
    across: str
    up: str
    top: float
    height: float
    paths: list[tuple[str, str]]
    marks: list[tuple[float, float, float, int]]
    """Where a node lies, where its number stands above the view, and that number."""


def node_map(nodes: NodeSet, utilisations: Floats, verdicts: np.ndarray, summary: Nodes) -> Markup:
    """`verdicts` holds each node's verdict as text. Each dot shows the worst of the nodes behind it."""
    placed = None if nodes.positions is None else np.isfinite(nodes.positions).all(axis=1)
    if nodes.positions is None or placed is None or not placed.any() or not np.ptp(nodes.positions[placed], 0).any():
        return plot_svg(_by_number(nodes, utilisations))
    bands = np.digitize(np.nan_to_num(utilisations), (0.5, 0.8), right=True)
    bands[verdicts == "undetermined"] = _UNDETERMINED
    bands[verdicts == "fail"] = _FAILS
    positions, bands = nodes.positions[placed], bands[placed]
    is_part = nodes.mesh is not None and len(nodes.mesh.positions) > len(positions)
    whole = nodes.mesh.positions if is_part else positions
    low, extent = whole.min(axis=0), np.ptp(whole, axis=0)
    longest, middle, shortest = np.argsort(-extent, kind="stable")
    scale = min((WIDTH - 2 * _MARGIN) / extent[longest], _TALLEST / max(extent[middle], 1e-9 * extent[longest]))
    left = (WIDTH - scale * extent[longest]) / 2
    dot = 4 if len(whole) > 2000 else 7
    views, top = [], 30.0
    for up in (middle, shortest) if extent[shortest] > 1e-6 * extent[longest] else (middle,):
        height = float(scale * extent[up])

        def place(points: Floats, up: int = up, bottom: float = top + height) -> Floats:
            scaled = (points - low) * scale
            return np.column_stack([left + scaled[:, longest], bottom - scaled[:, up]])

        ranked = [(node.position, rank) for rank, node in enumerate(summary.worst[:_NUMBERED], 1) if node.position]
        marks = _marks([(x, y, rank) for position, rank in ranked for x, y in place(np.array([position])).round(1)])
        behind = _dots(place(whole), np.zeros(len(whole), int), dot)[0][1] if is_part else ""
        spans = [
            f"{'xyz'[axis]} from {format_number(low[axis])} to {format_number(low[axis] + extent[axis])}"
            for axis in (longest, up)
        ]
        paths = [(_ELSEWHERE, behind), *_dots(place(positions), bands, dot)]
        views.append(_View(spans[0], spans[1], top, height, paths, marks))
        top += height + 64
    legend = (*_BANDS, ("other nodes", _ELSEWHERE)) if is_part else _BANDS
    return render("nodes.svg", views=views, bands=legend, dot=dot, width=WIDTH, height=round(top))


def _marks(nodes: list[tuple[float, float, int]]) -> list[tuple[float, float, float, int]]:
    """The numbers stand side by side, clear of the dots."""
    marks: list[tuple[float, float, float, int]] = []
    for index, (x, y, rank) in enumerate(sorted(nodes)):
        free = marks[-1][2] + 14 if marks else 0
        marks.append((x, y, min(max(x, free), WIDTH - 14 * (len(nodes) - index)), rank))
    return marks


def _dots(points: Floats, bands: np.ndarray, size: int) -> list[tuple[str, str]]:
    """One path to a band, with one dot to a cell of the picture."""
    cells = (points // size).astype(np.int64)
    keys = cells[:, 0] * 10_000 + cells[:, 1]
    order = np.argsort(-bands, kind="stable")
    chosen = order[np.unique(keys[order], return_index=True)[1]]
    return [
        (colour, "".join(f"M{x:.1f} {y:.1f}h.1" for x, y in points[chosen[bands[chosen] == band]]))
        for band, (_, colour) in enumerate(_BANDS)
    ]


def _by_number(nodes: NodeSet, utilisations: Floats) -> Plot:
    """Where the file has no coordinates."""
    known = np.flatnonzero(np.isfinite(utilisations))
    groups = np.array_split(known[np.argsort(nodes.numbers[known])], min(max(len(known), 1), _MOST_POINTS))
    worst = [group[np.argmax(utilisations[group])] for group in groups if len(group)]
    label = "Each node" if len(known) <= _MOST_POINTS else "The worst of each run of nodes"
    series = (
        Series(label, "points", tuple((float(nodes.numbers[i]), float(utilisations[i])) for i in worst)),
        Series("Limit", "dashed", ((float(nodes.numbers.min()), 1.0), (float(nodes.numbers.max()), 1.0))),
    )
    return Plot("nodes", "Utilisation by node", Axis("Node number"), Axis("Utilisation", start=0), series)
