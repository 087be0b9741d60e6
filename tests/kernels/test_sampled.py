import numpy as np
import pytest

from fatiguecheck.kernels.sampled import SampledFunction


def test_a_power_law_is_exact_and_sampled_only_once():
    points = []
    cubic = SampledFunction(lambda x: points.extend(x) or 2 * x**3)
    x = np.geomspace(1, 7, 1000)
    assert cubic(x) == pytest.approx(2 * x**3, rel=1e-12)
    assert cubic(x[::-1]) == pytest.approx(2 * x[::-1] ** 3, rel=1e-12)
    assert len(points) < 40


def test_a_threshold_is_placed_closely_and_never_too_high():
    above_two = SampledFunction(lambda x: np.where(x >= 2, x, 0))
    assert above_two(np.array([0, 1, 2 - 1e-8, 2, 2.5])) == pytest.approx([0, 0, 0, 2, 2.5])


def test_a_sum_over_many_thresholds_needs_few_samples():
    ranges, points = np.random.default_rng(0).rayleigh(size=5000), []

    def rate(k):
        points.extend(k)
        scaled = k[:, None] * ranges
        return np.where(scaled > 1, scaled**3, 0).sum(axis=1)

    k = np.geomspace(0.5, 7, 200)
    found = SampledFunction(rate)(k)
    assert len(points) < 1500
    assert found == pytest.approx(rate(k), rel=3e-3)


def test_what_is_unknown_stays_unknown():
    gappy = SampledFunction(lambda x: np.where(x > 2, np.nan, x))
    assert np.isnan(gappy(np.array([2.5, np.nan, -1.0, np.inf]))).all()
