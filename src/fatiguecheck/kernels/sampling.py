"""Monte Carlo simulation of lives. The same seed always gives the same draws."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, OutOfRange, kernel

_NORMAL_VARIABLES = 5
_MOST_DRAWS = 1_000_000


@dataclass(frozen=True)
class Cloud:
    """Simulated tests."""

    stresses: Floats
    lives: Floats


@kernel(
    life="(MPa, 1, 1, 1, 1, 1) -> 1", low="MPa", high="MPa", draws="1", seed="1", returns="data", one_at_a_time=True
)
def simulate(life: Callable[..., ArrayLike], low: float, high: float, draws: float, seed: float) -> Cloud:
    """Lives for a stress that is uniform between two bounds, and five independent standard normal variables."""
    if not (1 <= draws <= _MOST_DRAWS and 0 <= seed < 2**32 and 0 < low <= high):
        raise OutOfRange(f"A simulation needs 1 to {_MOST_DRAWS:,} draws, a 32-bit seed and rising, positive bounds.")
    # Only this generator's stream is promised never to change, and old reports must recompute.
    generator = np.random.RandomState(int(seed))
    stresses = generator.uniform(low, high, int(draws))
    normals = generator.standard_normal((_NORMAL_VARIABLES, stresses.size))
    lives = np.broadcast_to(np.asarray(life(stresses, *normals), dtype=float), stresses.shape)
    if not (lives > 0).all():
        raise OutOfRange("The model gives no life for some of the draws.")
    return Cloud(stresses, lives)


@kernel(cloud="data", share="1", returns="1", one_at_a_time=True)
def quantile(cloud: Cloud, share: float) -> float:
    """The life that this share of the draws does not exceed."""
    if not 0 <= share <= 1:
        raise OutOfRange("A share lies between 0 and 1.")
    return float(np.quantile(cloud.lives, share, method="inverted_cdf"))


@kernel(cloud="data", cycles="1", returns="1", one_at_a_time=True)
def share_failed(cloud: Cloud, cycles: float) -> float:
    """The share of the draws that have failed after these cycles."""
    return float(np.mean(cloud.lives <= cycles))


@kernel(
    cloud="data",
    slope="1",
    below="1",
    cycles="1",
    survival="1",
    returns={"count": "1", "deviation": "1", "mean": "MPa", "bound": "MPa"},
    one_at_a_time=True,
)
def strength(cloud: Cloud, slope: float, below: float, cycles: float, survival: float) -> dict[str, float]:
    """A line of fixed slope through the lives `below` a limit: its stress at `cycles`, and a lower prediction bound."""
    from scipy.special import stdtrit

    kept = cloud.lives < below
    x, y = np.log10(cloud.stresses[kept]), np.log10(cloud.lives[kept])
    if np.unique(x).size < 3:
        raise OutOfRange("Fewer than three stress levels have a life below the limit.")
    constants = y + slope * x
    deviation = constants.std(ddof=2)
    mean = (constants.mean() - np.log10(cycles)) / slope
    widening = np.sqrt(1 + 1 / x.size + (mean - x.mean()) ** 2 / (x.size * x.var()))
    bound = mean - stdtrit(x.size - 2, survival) * widening * deviation / slope
    return {"count": float(x.size), "deviation": float(deviation), "mean": float(10**mean), "bound": float(10**bound)}
