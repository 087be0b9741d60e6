"""Miner's rule with a fatigue limit that falls as damage grows, in proportion to (1 - D)^(1 / (slope - 1))."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import OutOfRange, kernel

_BISECTIONS = 60


def factor_by_level(amplitudes: ArrayLike, counts: ArrayLike, slope: float) -> Callable[[float], float]:
    """Life under a spectrum over life under its largest amplitude, as a function of that amplitude over the limit."""
    sizes, numbers = np.asarray(amplitudes, dtype=float), np.asarray(counts, dtype=float)
    occurs = (sizes > 0) & (numbers > 0)
    if not occurs.any() or slope <= 1:
        raise OutOfRange("The consistent Miner rule needs at least one cycle, and a slope above 1.")
    falling = np.argsort(-sizes[occurs])
    ratios = sizes[occurs][falling] / sizes[occurs].max()
    damage_rates = np.cumsum(numbers[occurs][falling] / numbers[occurs].sum() * ratios**slope)
    # Measured as limit^(slope - 1), the limit falls linearly with damage; each step starts to count at its threshold.
    thresholds = np.append(ratios ** (slope - 1), 0.0)
    spans = -np.diff(thresholds) / damage_rates
    life_below = np.append(np.cumsum(spans[::-1])[::-1], 0.0)
    rising = -thresholds

    def factor(level: float) -> float:
        limit = level ** (1 - slope)
        counting = int(np.searchsorted(rising, -limit, side="right"))
        return float(((limit - thresholds[counting]) / damage_rates[counting - 1] + life_below[counting]) / limit)

    return factor


@kernel(returns="1", amplitudes="X[]", counts="1[]", slope="1", relative_life="1", effective="(1) -> 1")
def spectrum_factor(
    amplitudes: ArrayLike,
    counts: ArrayLike,
    slope: float,
    relative_life: float,
    effective: Callable[[float], ArrayLike],
) -> float:
    """The factor at the level where the spectrum lasts `relative_life` times the cycles of the knee.

    `effective` reduces a factor for the damage sum at failure. If the spectrum does not last that long even just above
    the fatigue limit, the factor there is returned.
    """
    factor = factor_by_level(amplitudes, counts, slope)

    def bearable_level(level: float) -> float:
        return float((np.asarray(effective(factor(level))).item() / relative_life) ** (1 / slope))

    # The factor falls as the level rises, so the level borne with the factor at the limit bounds the answer.
    low, high = 1.0, max(1.0, bearable_level(1.0))
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if bearable_level(middle) > middle else (low, middle)
    return factor(high)
