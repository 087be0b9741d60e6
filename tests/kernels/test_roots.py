import numpy as np
import pytest

from fatiguecheck.kernels import roots


def test_each_element_gets_its_own_root():
    targets = np.array([1e-9, 2.0, 27.0, 1e6])
    assert roots.solve(lambda x: x**3 - targets, 0.0, 200.0) == pytest.approx(np.cbrt(targets), rel=1e-14)


def test_a_root_does_not_depend_on_its_neighbours():
    targets = np.array([0.3, 2.0, 5000.0])
    together = roots.solve(lambda x: x * x - targets, 0.0, 100.0)
    alone = [float(roots.solve(lambda x, t=t: x * x - t, 0.0, 100.0)) for t in targets]
    assert together.tolist() == alone


def test_no_sign_change_gives_nan_and_leaves_the_others_alone():
    found = roots.solve(lambda x: x - np.array([-1.0, 0.5, 3.0, np.nan]), 0.0, 1.0)
    np.testing.assert_array_equal(found, [np.nan, 0.5, np.nan, np.nan])


@pytest.mark.parametrize(("low", "high"), [(2.0, 5.0), (-1.0, 2.0), (2.0, 2.0), (5.0, 0.0)])
def test_a_root_on_a_bound_or_between_swapped_bounds_is_found(low, high):
    assert roots.solve(lambda x: x - 2, low, high) == pytest.approx(2, rel=1e-14)


def test_a_root_at_zero_is_found():
    assert abs(roots.solve(lambda x: x**3, -1.0, 2.0)) < 1e-25


def test_a_gap_in_the_function_gives_nan():
    assert np.isnan(roots.solve(lambda x: np.where(abs(x - 0.5) < 0.1, np.nan, x - 0.5), 0.0, 1.0))


def test_infinite_values_and_jumps_are_bisected():
    assert roots.solve(lambda x: np.where(x < 0.3, np.inf, -1.0), 0.0, 1.0) == pytest.approx(0.3, rel=1e-14)


def test_a_smooth_function_takes_few_calls():
    calls = []
    roots.solve(lambda x: calls.append(x) or np.cos(x) - x, 0.0, 1.0)
    assert len(calls) < 15


def test_the_logarithmic_form_spans_many_decades():
    lives = np.array([1.0, 3.0, 1e6, 1e29, 1e31])
    found = roots.solve_log(lambda n: n**-0.1 - lives**-0.1, 1.0, 1e30)
    assert found[:4] == pytest.approx(lives[:4], rel=1e-12)
    assert np.isnan(found[4])


def test_the_logarithmic_form_needs_positive_bounds():
    assert np.isnan(roots.solve_log(lambda x: x - 1, np.array([0.0, -1.0]), 10.0)).all()
