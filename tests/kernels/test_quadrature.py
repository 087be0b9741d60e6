import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange, quadrature


@pytest.mark.parametrize(
    ("function", "low", "high", "exact"),
    [
        (np.sin, 0, np.pi, 2),
        (np.sin, np.pi, 0, -2),
        (lambda x: 3.0, 1, 5, 12),
        (lambda x: x**-1.5, 0.01, 100, 19.8),
        (lambda x: np.abs(x - 0.3), 0, 1, 0.29),
        (lambda x: np.where(x < 0.50001, 1.0, 2.0), 0, 1, 1.49999),
        (np.sin, 2, 2, 0),
    ],
)
def test_integrals_known_in_closed_form(function, low, high, exact):
    assert quadrature.integrate(function, low, high) == pytest.approx(exact, rel=1e-8)


def test_a_gap_in_the_function_gives_nan():
    assert np.isnan(quadrature.integrate(lambda x: np.sqrt(x - 0.5), 0, 1))


def test_an_infinite_bound_is_refused():
    with pytest.raises(OutOfRange, match="finite bounds"):
        quadrature.integrate(np.exp, -np.inf, 0)


def test_an_integral_that_never_settles_is_refused():
    with pytest.raises(OutOfRange, match="does not settle"):
        quadrature.integrate(lambda x: np.sin(1e9 * x), 0, 1)


def test_many_smooth_integrals_at_once():
    starts = np.array([0.001, 0.5, 5.0])
    assert quadrature.smooth_log(lambda x: x**-1.5, starts, 5.0) == pytest.approx(2 * (starts**-0.5 - 5**-0.5))
