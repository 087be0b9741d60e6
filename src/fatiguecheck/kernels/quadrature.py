"""Definite integrals of a rule's lambda."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, OutOfRange, kernel

Function = Callable[[Floats], ArrayLike]

_TOLERANCE = 1e-10
_FIRST_PANELS = 32
_MOST_PANELS = 20_000
_MOST_HALVINGS = 60


@cache
def _gauss_rule(order: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre points and weights for the interval from 0 to 1."""
    points, weights = np.polynomial.legendre.leggauss(order)
    return (points + 1) / 2, weights / 2


def _panel_sums(function: Function, starts: Floats, width: float) -> Floats:
    """Five-point Lobatto sums. Their points include a panel's ends, so a jump close to an end is noticed."""
    inner = np.sqrt(3 / 7)
    points = (starts[:, None] + width * (1 + np.array([-1, -inner, 0, inner, 1])) / 2).ravel()
    values = np.broadcast_to(np.asarray(function(points), dtype=float), points.shape).reshape(-1, 5)
    return np.asarray(width * (values * np.array([9, 49, 64, 49, 9])).sum(axis=1) / 180)


@kernel(function="(X) -> Y", low="X", high="X", returns="X*Y", one_at_a_time=True)
def integrate(function: Function, low: float, high: float) -> float:
    """The integral between finite bounds. Panels are halved until they agree, so kinks and jumps are allowed."""
    if not np.isfinite(high - low):
        raise OutOfRange("An integral needs finite bounds.")

    def within_bounds(points: Floats) -> ArrayLike:
        return function(np.clip(points, min(low, high), max(low, high)))

    width = (high - low) / _FIRST_PANELS
    starts = low + width * np.arange(_FIRST_PANELS, dtype=float)
    with np.errstate(all="ignore"):
        coarse, total = _panel_sums(within_bounds, starts, width), 0.0
        for _ in range(_MOST_HALVINGS):
            width /= 2
            halves = np.stack([starts, starts + width])
            fine = _panel_sums(within_bounds, halves.ravel(), width).reshape(2, -1)
            if not np.isfinite(fine).all():
                return float(fine.sum())
            settled = np.abs(fine.sum(axis=0) - coarse) <= _TOLERANCE * (abs(total) + np.abs(fine).sum())
            total += float(fine[:, settled].sum())
            if settled.all():
                return total
            starts, coarse = halves[:, ~settled].ravel(), fine[:, ~settled].ravel()
            if starts.size > _MOST_PANELS:
                break
    raise OutOfRange("The integral does not settle.")


@kernel(function="(X) -> Y", low="X", high="X", returns="X*Y")
def smooth_log(function: Function, low: ArrayLike, high: ArrayLike) -> Floats:
    """Many integrals at once, of a smooth function between positive bounds: 24 Gauss points on a logarithmic scale."""
    with np.errstate(all="ignore"):
        start, end = np.broadcast_arrays(np.asarray(low, dtype=float), np.asarray(high, dtype=float))
        span = np.log(end) - np.log(start)
        total = np.zeros(start.shape)
        for position, weight in zip(*_gauss_rule(24), strict=True):
            point = start * np.exp(position * span)
            total = total + weight * point * np.asarray(function(point), dtype=float)
        return np.asarray(total * span)
