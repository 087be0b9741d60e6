"""Tables whose values hold from one row to the next."""

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.kernels import OutOfRange, kernel


@kernel(x="X", xs="X[]", ys="Y[]", returns="Y")
def held(x: float, xs: NDArray[np.float64], ys: NDArray[np.float64]) -> float:
    """The value of the last row at or below x. The highest row ends the table."""
    order = np.argsort(xs)
    rising = xs[order]
    if rising.size < 2 or (rising[1:] == rising[:-1]).any():
        raise OutOfRange("The table needs at least two rows, and no two at the same place.")
    if not rising[0] <= x <= rising[-1]:
        raise OutOfRange("The value lies outside the table, which is not extrapolated.")
    return float(ys[order[np.searchsorted(rising, x, side="right") - 1]])
