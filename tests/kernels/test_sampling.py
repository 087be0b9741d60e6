import numpy as np
import pytest

from fatiguecheck.kernels import OutOfRange, sampling


def life(stress, *normals):
    """Strength 100 at 2e6 cycles; five independent terms add up to a deviation of 0.2 in log N."""
    return 2e6 * (100 / stress) ** 3 * 10 ** (0.2 * sum(normals) / np.sqrt(5))


def test_the_draws_of_a_seed_never_change():
    cloud = sampling.simulate(life, 1.0, 2.0, 2, 0)
    assert cloud.stresses == pytest.approx([1.5488135, 1.71518937])  # MT19937's first two doubles for seed 0
    assert cloud.lives.tolist() == sampling.simulate(life, 1.0, 2.0, 2, 0).lives.tolist()
    assert cloud.lives.tolist() != sampling.simulate(life, 1.0, 2.0, 2, 1).lives.tolist()


def test_quantiles_and_shares_follow_the_lognormal_law():
    cloud = sampling.simulate(life, 100.0, 100.0, 40_000, 1)
    assert sampling.quantile(cloud, 0.05) == pytest.approx(2e6 * 10 ** (-1.645 * 0.2), rel=0.02)
    assert sampling.share_failed(cloud, 2e6 * 10**0.2) == pytest.approx(0.841, abs=0.01)


def test_strength_by_hand():
    # log N + 3 log S = 12.1, 11.8, 12.1: s = sqrt(0.06); at 1e6 cycles the mean is 100; t(0.975, 1) = 12.7062.
    stresses = np.array([10.0, 100.0, 1000.0, 5.0])
    cloud = sampling.Cloud(stresses, 10 ** np.array([9.1, 5.8, 3.1, 10.0]))
    bound = 100 * 10 ** (-12.7062 * np.sqrt(4 / 3) * np.sqrt(0.06) / 3)
    expected = {"count": 3, "deviation": np.sqrt(0.06), "mean": 100, "bound": bound}
    assert sampling.strength(cloud, 3, 1e10, 1e6, 0.975) == pytest.approx(expected, rel=1e-5)


def test_a_draw_without_a_life_is_not_dropped():
    with pytest.raises(OutOfRange, match="no life"):
        sampling.simulate(lambda stress, z, *others: np.where(z > 2, np.nan, 1.0), 1.0, 2.0, 1000, 0)


@pytest.mark.parametrize("arguments", [(1, 2, 0, 0), (1, 2, 1e9, 0), (1, 2, 10, -1), (2, 1, 10, 0)])
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(OutOfRange, match="A simulation needs"):
        sampling.simulate(life, *arguments)


def test_one_stress_level_has_no_line():
    with pytest.raises(OutOfRange, match="three stress levels"):
        sampling.strength(sampling.simulate(life, 100.0, 100.0, 10, 1), 3, 1e7, 2e6, 0.975)
