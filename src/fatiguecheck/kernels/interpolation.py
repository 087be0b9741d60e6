"""Values between the points of a table, and the linear part of a profile. Nothing is extrapolated."""

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, OutOfRange, kernel

# 0.4 * 12 is not exactly 4.8, yet a point typed as 4.8 lies on it.
_ROUNDING = 1e-12


def _ordered(xs: ArrayLike, ys: ArrayLike) -> tuple[Floats, Floats]:
    positions, values = np.asarray(xs, dtype=np.float64), np.asarray(ys, dtype=np.float64)
    if positions.size == 0 or positions.shape != values.shape:
        raise OutOfRange("There must be at least one point, and one value for each point.")
    if not (np.isfinite(positions).all() and np.isfinite(values).all()):
        raise OutOfRange("Every point needs a finite position and a finite value.")
    order = np.argsort(positions)
    positions, values = positions[order], values[order]
    repeated = positions[1:][np.diff(positions) == 0]
    if repeated.size:
        raise OutOfRange(f"Two points lie at {repeated[0]:g}; give each position once.")
    return positions, values


def _require_inside(x: ArrayLike, positions: Floats) -> None:
    wanted = np.atleast_1d(np.asarray(x, dtype=np.float64))
    first, last = positions[0], positions[-1]
    inside = (wanted >= first - _ROUNDING * abs(first)) & (wanted <= last + _ROUNDING * abs(last))
    if not inside.all():
        raise OutOfRange(
            f"A value is needed at {wanted[~inside][0]:g}, but the points given reach only from {first:g} to {last:g}."
        )


@kernel(x="X", xs="X[]", ys="Y[]", returns="Y")
def linear(x: float | Floats, xs: Floats, ys: Floats) -> float | Floats:
    """The value at `x` on straight lines between the points, which may come in any order."""
    positions, values = _ordered(xs, ys)
    _require_inside(x, positions)
    return np.interp(x, positions, values)


@kernel(xs="X[]", ys="Y[]", depth="X", returns={"membrane": "Y", "bending": "Y"})
def linearise(xs: Floats, ys: Floats, depth: float) -> dict[str, float]:
    """The mean of a profile from 0 to `depth`, and the value at 0 of the straight line with the same moment."""
    positions, values = _ordered(xs, ys)
    if not depth > 0:
        raise OutOfRange("The depth must be above zero.")
    _require_inside([0.0, depth], positions)
    x = np.concatenate([[0.0], positions[(positions > 0) & (positions < depth)], [depth]])
    y = np.interp(x, positions, values)
    widths, arm = np.diff(x), depth / 2 - x
    force = np.sum(widths * (y[:-1] + y[1:]) / 2)
    # The product of two straight lines is a parabola, which the trapezoid rule would get wrong.
    moment = np.sum(widths * (y[:-1] * (2 * arm[:-1] + arm[1:]) + y[1:] * (arm[:-1] + 2 * arm[1:])) / 6)
    return {"membrane": float(force / depth), "bending": float(6 * moment / depth**2)}
