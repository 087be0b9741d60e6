"""Moments of a one-sided power spectral density."""

import numpy as np

from fatiguecheck.kernels import Floats, OutOfRange, kernel


@kernel(frequencies="Hz[]", densities="X[]", returns={"m0": "X*Hz", "m1": "X*Hz^2", "m2": "X*Hz^3", "m4": "X*Hz^5"})
def moments(frequencies: Floats, densities: Floats) -> dict[str, float]:
    """Exact for straight lines between the points. Two points at one frequency make a step."""
    widths = np.diff(frequencies)
    if (widths < 0).any():
        raise OutOfRange(f"The frequencies must rise, but fall after {frequencies[np.argmax(widths < 0)]:g} Hz.")
    # Three Gauss points integrate a straight line times a fourth power exactly.
    nodes, weights = np.polynomial.legendre.leggauss(3)
    shares = (nodes[:, None] + 1) / 2
    power = weights[:, None] / 2 * widths * (densities[:-1] + shares * np.diff(densities))
    if not power.sum() > 0:
        raise OutOfRange("The density encloses no area; give at least two frequencies, and a density above zero.")
    return {f"m{order}": float(np.sum(power * (frequencies[:-1] + shares * widths) ** order)) for order in (0, 1, 2, 4)}
