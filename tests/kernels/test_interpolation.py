import math

import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange
from fatiguecheck.kernels.interpolation import linear, linearise


@pytest.mark.parametrize(("x", "expected"), [(0, 10), (1, 15), (2, 20), (5, 5), (6, 0)])
def test_linear_takes_points_in_any_order(x, expected):
    assert linear(x, [2, 6, 0], [20, 0, 10]) == pytest.approx(expected)


def test_linear_takes_an_array():
    assert linear(np.array([1.0, 5.0]), [0, 2, 6], [10, 20, 0]) == pytest.approx([15, 5])


def test_a_rounding_error_does_not_leave_the_data():
    assert 0.4 * 12 > 4.8
    assert linear(0.4 * 12, [1, 4.8], [0, 118]) == 118


@pytest.mark.parametrize(
    ("x", "xs", "ys", "reason"),
    [
        (0.999, [1, 2], [1, 2], "needed at 0.999"),
        (2.001, [1, 2], [1, 2], "from 1 to 2"),
        (math.nan, [1, 2], [1, 2], "needed at nan"),
        (1, [1, 1, 2], [1, 2, 3], "Two points lie at 1"),
        (1, [1, 2], [1, math.nan], "finite"),
        (1, [1, 2], [1], "one value for each"),
        (1, [], [], "at least one point"),
    ],
)
def test_linear_refuses(x, xs, ys, reason):
    with pytest.raises(OutOfRange, match=reason):
        linear(x, xs, ys)


def test_a_straight_profile_is_its_own_linearisation():
    assert linearise([0, 10], [150, 50], 10) == pytest.approx({"membrane": 100, "bending": 50})


def test_points_beyond_the_depth_are_cut_off():
    assert linearise([-10, 20], [250, -50], 10) == pytest.approx({"membrane": 100, "bending": 50})


def test_a_peak_is_integrated_exactly():
    # 100 throughout, and a triangle of area 200 whose centroid is 5 - 2/3 from the middle.
    assert linearise([0, 2, 10], [300, 100, 100], 10) == pytest.approx({"membrane": 120, "bending": 52})


@pytest.mark.parametrize(("xs", "depth"), [([0.5, 10], 10), ([0, 9], 10), ([0, 10], 0)])
def test_linearise_needs_the_whole_depth(xs, depth):
    with pytest.raises(OutOfRange):
        linearise(xs, [1, 2], depth)
