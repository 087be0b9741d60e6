"""Least-squares fit of a power law with an offset."""

import numpy as np

from fatiguecheck.kernels import Floats, OutOfRange, kernel

_EXPONENTS = np.linspace(0.01, 3, 300)


@kernel(x="1[]", y="Y[]", weights="1[]", returns={"coefficient": "Y", "exponent": "1", "offset": "Y"})
def fit(x: Floats, y: Floats, weights: Floats) -> dict[str, float]:
    """y = coefficient * x ** exponent + offset, through the points whose weight is above 0."""
    from scipy.optimize import minimize_scalar

    used = weights > 0
    x, y, scale = x[used], y[used], np.sqrt(weights[used])
    if np.unique(x).size < 3 or (x <= 0).any():
        raise OutOfRange("A power law needs three different points, all at positive values.")

    def line(exponent: float) -> tuple[Floats, float]:
        """For a given exponent the fit is linear: its two constants and its sum of squares."""
        terms = np.column_stack([x**exponent * scale, scale])
        constants = np.linalg.lstsq(terms, y * scale)[0]
        return np.asarray(constants, dtype=float), float(np.sum((terms @ constants - y * scale) ** 2))

    best = int(np.argmin([line(exponent)[1] for exponent in _EXPONENTS]))
    if best in (0, _EXPONENTS.size - 1):
        raise OutOfRange("The points follow no power law with an exponent between 0 and 3.")
    bounds = (_EXPONENTS[best - 1], _EXPONENTS[best + 1])
    exponent = float(minimize_scalar(lambda e: line(e)[1], bounds=bounds, options={"xatol": 1e-10}).x)
    coefficient, offset = line(exponent)[0]
    return {"coefficient": float(coefficient), "exponent": exponent, "offset": float(offset)}
