"""A costly, rising function, sampled once and then read off. It serves other kernels; rules do not call it."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats

_FIRST_INTERVALS = 8
_AT_ONCE = 16  # each point may stand for a sum over all cycles of a history
_TOLERANCE = 2e-6  # of an interval's error times its width, both in logarithms
_NARROWEST = 1e-10


class SampledFunction:
    """Straight between its samples on logarithmic scales, so exact for a power law. It is 0 at 0.

    Samples crowd at jumps and kinks. Where the function leaves zero, the higher value counts.
    """

    def __init__(self, function: Callable[[Floats], ArrayLike]) -> None:
        self._function = function
        self._stretches: dict[float, tuple[Floats, Floats]] = {}

    def __call__(self, x: Floats) -> Floats:
        with np.errstate(all="ignore"):
            logs = np.log(x)
            values = np.where(x == 0, 0.0, np.nan)
            for start in np.unique(np.floor(logs[np.isfinite(logs)])).tolist():
                if start not in self._stretches:
                    self._stretches[start] = self._sample(start)
                places, levels = self._stretches[start]
                inside = np.floor(logs) == start
                after = np.clip(np.searchsorted(places, logs[inside]), 1, places.size - 1)
                line = np.interp(logs[inside], places, levels)
                values[inside] = np.exp(np.where(np.isneginf(levels[after - 1]), levels[after], line))
        return values

    def _levels(self, places: Floats) -> Floats:
        parts = np.array_split(np.exp(places), -(-places.size // _AT_ONCE))
        values = [np.broadcast_to(np.asarray(self._function(part), dtype=float), part.shape) for part in parts]
        return np.asarray(np.log(np.concatenate(values)))

    def _sample(self, start: float) -> tuple[Floats, Floats]:
        """Logarithms of x and of the function, over one unit of the former."""
        places = start + np.linspace(0, 1, _FIRST_INTERVALS + 1)
        levels = self._levels(places)
        doubtful = np.arange(_FIRST_INTERVALS)
        while doubtful.size:
            widths = places[doubtful + 1] - places[doubtful]
            middles = places[doubtful] + widths / 2
            left, middle, right = levels[doubtful], self._levels(middles), levels[doubtful + 1]
            leaves_zero = np.isneginf(left) & np.isfinite(right)
            rough = np.isfinite(left + right) & (np.abs(middle - (left + right) / 2) * widths > _TOLERANCE)
            places, levels = np.insert(places, doubtful + 1, middles), np.insert(levels, doubtful + 1, middle)
            first_halves = (doubtful + np.arange(doubtful.size))[(rough | leaves_zero) & (widths > _NARROWEST)]
            doubtful = np.sort(np.concatenate([first_halves, first_halves + 1]))
        return places, levels
