"""Probability distributions. A quantile is the value that is not exceeded with the given probability."""

import numpy as np

from fatiguecheck.kernels import Floats, kernel


@kernel(value="1", returns="1")
def normal_tail(value: Floats) -> Floats:
    """The probability that a standard normal variable exceeds the value."""
    from scipy.special import ndtr

    return np.asarray(ndtr(np.negative(value)), dtype=np.float64)


@kernel(probability="1", returns="1")
def normal_quantile(probability: Floats) -> Floats:
    from scipy.special import ndtri

    return np.asarray(ndtri(probability), dtype=np.float64)


@kernel(probability="1", freedom="1", returns="1")
def student_quantile(probability: Floats, freedom: Floats) -> Floats:
    from scipy.special import stdtrit

    return np.asarray(stdtrit(freedom, probability), dtype=np.float64)


@kernel(probability="1", freedom="1", returns="1")
def chi_square_quantile(probability: Floats, freedom: Floats) -> Floats:
    from scipy.special import chdtri

    return np.asarray(chdtri(freedom, np.subtract(1, probability)), dtype=np.float64)
