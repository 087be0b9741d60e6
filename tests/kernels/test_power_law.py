import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange, power_law

X = np.array([0.3, 0.5, 0.8, 1.1, 1.5])


def test_exact_points_give_their_constants_back_and_unweighted_ones_are_ignored():
    x, y = np.append(X, -1), np.append(160 * X**0.437 + 7, 999)
    found = power_law.fit(x, y, np.array([1.0, 1, 1, 1, 1, 0]))
    assert found == pytest.approx({"coefficient": 160, "exponent": 0.437, "offset": 7}, rel=1e-5)


def test_two_points_are_too_few():
    with pytest.raises(OutOfRange, match="three different points"):
        power_law.fit(X, X, np.array([1.0, 1, 0, 0, 0]))


def test_an_exponent_at_the_end_of_the_search_is_no_answer():
    with pytest.raises(OutOfRange, match="no power law"):
        power_law.fit(X, X**5, np.ones(5))
