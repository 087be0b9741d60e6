"""What depends on the order of a list's values: ranks, and the levels of an up-and-down test."""

from dataclasses import dataclass

import numpy as np

from fatiguecheck.kernels import Floats, OutOfRange, kernel


@dataclass(frozen=True)
class Sorted:
    values: Floats


@kernel(values="1[]", returns="data")
def sort(values: Floats) -> Sorted:
    return Sorted(np.sort(values))


@kernel(among="data", value="1", returns="1", one_at_a_time=True)
def rank_from_top(among: Sorted, value: float) -> float:
    """1 for the largest value. Equal values share the mean of their ranks."""
    below, up_to = (np.searchsorted(among.values, value, side) for side in ("left", "right"))
    return float(among.values.size - (below + up_to - 1) / 2)


@kernel(levels="X[]", down="1[]", up="1[]", returns={"step": "X", "unevenness": "1", "imbalance": "1"})
def staircase(levels: Floats, down: Floats, up: Floats) -> dict[str, float]:
    """How well counts fit one walk over even levels, which goes `down` or `up` a level after each test.

    `unevenness` is the largest departure of a gap from the mean `step`, as a share of it. `imbalance` is the largest
    difference between the moves up and the moves down across one gap, which in a single walk is at most 1.
    """
    tested = down + up > 0
    distinct, places = np.unique(levels[tested], return_inverse=True)
    if distinct.size < 2:
        raise OutOfRange("A staircase needs tests on at least two levels.")
    gaps = np.diff(distinct)
    downs, ups = (np.bincount(places, moves[tested]) for moves in (down, up))
    return {
        "step": float(gaps.mean()),
        "unevenness": float(np.abs(gaps / gaps.mean() - 1).max()),
        "imbalance": float(np.abs(np.append(downs, 0) - np.append(0, ups)).max()),
    }
