"""Straight lines with normal scatter, fitted by maximum likelihood to values of which some are only lower bounds."""

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.kernels import Floats, OutOfRange, kernel

Flags = NDArray[np.bool_]

_MOST_STEPS = 200
_LEAST_SCATTER = 1e-9


@kernel(values="1[]", exact="flag[]", bounds="flag[]", returns={"mean": "1", "deviation": "1"})
def normal(values: Floats, exact: Flags, bounds: Flags) -> dict[str, float]:
    """Mean and standard deviation. A value that is neither `exact` nor one of the lower `bounds` is left out."""
    (mean,), deviation = _fit(np.ones((values.size, 1)), values, exact, bounds)
    return {"mean": float(mean), "deviation": deviation}


@kernel(x="1[]", y="1[]", exact="flag[]", bounds="flag[]", returns={"intercept": "1", "slope": "1", "deviation": "1"})
def line(x: Floats, y: Floats, exact: Flags, bounds: Flags) -> dict[str, float]:
    """As `normal`, with a mean of y that is linear in x."""
    centre = x.mean() if x.size else 0.0
    (level, slope), deviation = _fit(np.column_stack([np.ones(x.size), x - centre]), y, exact, bounds)
    return {"intercept": float(level - slope * centre), "slope": float(slope), "deviation": deviation}


def _fit(terms: Floats, y: Floats, exact: Flags, bounds: Flags) -> tuple[Floats, float]:
    """Newton's method in coefficients / s and 1 / s, in which the likelihood has a single maximum (Olsen, 1978)."""
    from scipy.special import log_ndtr

    exact, bounds = exact.astype(bool), bounds.astype(bool)
    count, size = np.count_nonzero(exact), terms.shape[1]
    if count <= size or np.linalg.matrix_rank(terms[exact]) < size:
        raise OutOfRange("There are too few failures, or too few stress levels with failures, for a likelihood fit.")
    start = np.linalg.lstsq(terms[exact], y[exact])[0]
    residuals = y - terms @ start
    if (scatter := float(residuals[exact].std())) < _LEAST_SCATTER:
        raise OutOfRange("The failures show no scatter, so there is no likelihood fit.")
    rows = np.column_stack([-terms, residuals / scatter])
    seen, censored = rows[exact], rows[bounds & ~exact]

    def log_likelihood(point: Floats) -> float:
        if point[-1] <= 0:
            return -np.inf
        return float(count * np.log(point[-1]) - np.sum((seen @ point) ** 2) / 2 + log_ndtr(-censored @ point).sum())

    point = np.append(np.zeros(size), 1.0)
    for _ in range(_MOST_STEPS):
        z = censored @ point
        hazard = np.exp(-(z**2) / 2 - log_ndtr(-z)) / np.sqrt(2 * np.pi)
        gradient = -seen.T @ (seen @ point) - censored.T @ hazard
        curvature = seen.T @ seen + censored.T @ (censored * np.clip(hazard * (hazard - z), 0, 1)[:, None])
        gradient[-1] += count / point[-1]
        curvature[-1, -1] += count / point[-1] ** 2
        step = np.linalg.solve(curvature, gradient)
        if gradient @ step < 1e-12 * count:
            point = point + step
            return start + scatter * point[:-1] / point[-1], float(scatter / point[-1])
        while log_likelihood(point + step) < log_likelihood(point):
            step /= 2
        point = point + step
    raise OutOfRange("The likelihood fit does not settle.")
