"""Roots of equations, between two bounds.

scipy's elementwise solver drops finished elements from its arrays, which a rule's lambda cannot follow; hence this one.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, kernel

Function = Callable[[Floats], ArrayLike]

_RELATIVE_TOLERANCE = 1e-15
_SHARE_OF_BRACKET = 1e-30  # ends the search for a root at zero, which no relative tolerance would
_MOST_STEPS = 400


@kernel(function="(X) -> Y", low="X", high="X", returns="X")
def solve(function: Function, low: ArrayLike, high: ArrayLike) -> Floats:
    """Where the function is zero, by Chandrupatla's method. NaN where it has the same sign at both bounds."""
    with np.errstate(all="ignore"):
        bounds = np.broadcast_arrays(np.asarray(low, dtype=float), np.asarray(high, dtype=float))
        values = [np.asarray(function(bound), dtype=float) for bound in bounds]
        # `new` and `opposite` enclose the root; `old` is the point dropped last.
        new, opposite, f_new, f_opposite = np.broadcast_arrays(*bounds, *values)
        root = np.where(f_new == 0, new, np.where(f_opposite == 0, opposite, np.nan))
        searching = (np.sign(f_new) * np.sign(f_opposite) < 0) & np.isfinite(new - opposite)
        floor = _SHARE_OF_BRACKET * np.abs(new - opposite)
        share = np.full(new.shape, 0.5)
        for _ in range(_MOST_STEPS):
            if not searching.any():
                break
            trial = np.where(searching, new + share * (opposite - new), new)
            f_trial = np.asarray(function(trial), dtype=float)
            searching = searching & ~np.isnan(f_trial)
            same_side = np.sign(f_trial) == np.sign(f_new)
            old, f_old = np.where(same_side, new, opposite), np.where(same_side, f_new, f_opposite)
            opposite, f_opposite = np.where(same_side, opposite, new), np.where(same_side, f_opposite, f_new)
            new, f_new = trial, f_trial

            best = np.where(np.abs(f_new) < np.abs(f_opposite), new, opposite)
            least_share = (_RELATIVE_TOLERANCE * np.abs(best) + floor) / np.abs(opposite - new)
            found = searching & ((least_share > 0.5) | (f_new == 0))
            root, searching = np.where(found, best, root), searching & ~found
            share = _next_share((new, opposite, old), (f_new, f_opposite, f_old))
            share = np.clip(share, least_share, 1 - least_share)
    return root


def _next_share(points: tuple[Floats, Floats, Floats], values: tuple[Floats, Floats, Floats]) -> Floats:
    """How far to go across the bracket: by an inverse parabola where that is monotonic, else half way."""
    (a, b, c), (fa, fb, fc) = points, values
    position, level = (a - b) / (c - b), (fa - fb) / (fc - fb)
    parabola = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return np.where((level**2 < position) & ((1 - level) ** 2 < 1 - position), parabola, 0.5)


@kernel(function="(X) -> Y", low="X", high="X", returns="X")
def solve_log(function: Function, low: ArrayLike, high: ArrayLike) -> Floats:
    """As `solve`, for positive bounds that lie many powers of ten apart."""
    with np.errstate(all="ignore"):
        start, end = np.broadcast_arrays(np.asarray(low, dtype=float), np.asarray(high, dtype=float))
        start = np.where((start > 0) & (end > 0), start, np.nan)

        def point(position: Floats) -> Floats:
            # Positions run from 1 to 2: the bounds are met exactly, and the tolerance is the same all along.
            return np.asarray(start ** (2 - position) * end ** (position - 1))

        return point(solve(lambda position: function(point(position)), np.ones(start.shape), 2.0))
