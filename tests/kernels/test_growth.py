import numpy as np
import pytest
from scipy.integrate import solve_ivp

from fatiguecheck.kernels import OutOfRange, growth


def follow(size_rate, length_rate, in_range, size, length, terms=1):
    return growth.follow(size_rate, length_rate, lambda rate: rate, in_range, size, length, terms)


def still(a, c):
    return 0.0


def always(a, c):
    return True


def paris(a, c):
    return 1e-6 * a**1.5


def paris_cycles(start, end):
    return 2e6 * (start**-0.5 - end**-0.5)


@pytest.fixture(scope="module")
def path():
    return follow(paris, still, lambda a, c: a <= 30, 0.5, 2.0)


def test_one_dimension_follows_the_closed_form(path):
    end = growth.until(path, always)
    assert end == pytest.approx({"size": 30, "length": 2, "cycles": paris_cycles(0.5, 30), "reached": False}, rel=1e-9)


def test_the_first_breach_counts_although_the_condition_holds_again_later(path):
    end = growth.until(path, lambda a, c: (a < 4) | (a > 5))
    assert end == pytest.approx({"size": 4, "length": 2, "cycles": paris_cycles(0.5, 4), "reached": True}, rel=1e-5)


def test_an_unknown_condition_is_a_breach(path):
    assert growth.until(path, lambda a, c: np.where(a < 3, 1, np.nan))["size"] == pytest.approx(3)


def test_a_breach_at_the_start_leaves_no_cycles(path):
    assert growth.until(path, lambda a, c: a > 1) == {"size": 0.5, "length": 2, "cycles": 0, "reached": True}


def test_size_and_cycles_are_read_both_ways(path):
    assert growth.cycles_to(path, 7) == pytest.approx(paris_cycles(0.5, 7), rel=1e-5)
    assert growth.after(path, paris_cycles(0.5, 7))["size"] == pytest.approx(7, rel=1e-4)


def test_nothing_is_read_beyond_the_path(path):
    for size in (0.4, 31):
        with pytest.raises(OutOfRange, match="not on the crack's path"):
            growth.cycles_to(path, size)
    with pytest.raises(OutOfRange, match="left the range"):
        growth.after(path, 1e7)


def test_a_jump_in_the_rate_is_resolved():
    path = follow(lambda a, c: np.where(a < 2, 1e-3, 1e-5), still, lambda a, c: a <= 3, 1.0, 1.0)
    assert growth.until(path, always)["cycles"] == pytest.approx(101_000, rel=1e-6)


def test_two_dimensions_agree_with_an_ode_solver():
    def length_rate(a, c):
        return 1.3e-6 * (a * a / c) ** 1.5

    calls = []
    path = follow(lambda a, c: calls.append(a) or paris(a, c), length_rate, lambda a, c: a <= 20, 1.0, 5.0)
    slopes = lambda a, y: [length_rate(a, y[0]) / paris(a, y[0]), 1 / paris(a, y[0])]  # noqa: E731
    length, cycles = solve_ivp(slopes, (1, 20), [5.0, 0.0], rtol=1e-10).y[:, -1]
    end = growth.until(path, always)
    assert (end["length"], end["cycles"]) == pytest.approx((length, cycles), rel=1e-4)
    assert len(calls) < 60


def test_the_length_may_grow_while_the_size_rests():
    path = follow(still, lambda a, c: 1e-3, lambda a, c: c <= 4, 1.0, 1.0)
    assert growth.until(path, always) == pytest.approx({"size": 1, "length": 4, "cycles": 3000, "reached": False})


def test_a_crack_that_stops_has_endless_life_and_still_a_critical_size():
    path = follow(lambda a, c: np.where(a < 2, 1e-3, 0), still, lambda a, c: a <= 10, 1.0, 1.0)
    critical = growth.until(path, lambda a, c: a < 6)
    assert (critical["size"], critical["cycles"]) == pytest.approx((6, np.inf))
    assert growth.until(path, lambda a, c: a < 1.9999)["cycles"] == pytest.approx(999.9, rel=1e-4)
    assert growth.after(path, 1e12)["size"] == pytest.approx(2)


@pytest.mark.parametrize("bad", [np.nan, -1.0, np.inf])
def test_a_gap_in_the_rate_is_never_stepped_over(bad):
    with pytest.raises(OutOfRange, match="not known all along"):
        follow(lambda a, c: np.where((a > 2) & (a < 2.1), bad, 1e-3), still, lambda a, c: a <= 3, 1.0, 1.0)


def test_a_start_out_of_range_or_a_range_without_end_is_refused():
    with pytest.raises(OutOfRange, match="initial crack"):
        follow(paris, still, lambda a, c: a <= 3, 4.0, 1.0)
    with pytest.raises(OutOfRange, match="never reaches"):
        follow(paris, still, always, 4.0, 1.0)


def test_a_rate_of_too_many_terms_is_refused():
    assert follow(paris, still, lambda a, c: a <= 3, 1.0, 1.0, terms=200_000).cycles[-1] > 0
    with pytest.raises(OutOfRange, match="at most 200,000 different cycles"):
        follow(paris, still, lambda a, c: a <= 3, 1.0, 1.0, terms=200_001)
