import numpy as np
import pytest
from scipy import optimize, stats

from fatiguecheck.kernels import OutOfRange, counting, likelihood, power_spectrum, spectra
from fatiguecheck.kernels.rainflow import rainflow

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]


def rebuilt(history, residue="half-cycles"):
    cycles = rainflow(history, residue)
    return counting.reversals(cycles.starts, cycles.ends, cycles.ranges, cycles.means, cycles.counts)


def turning_points(history):
    values = np.asarray(history, float)
    values = values[np.r_[True, np.diff(values) != 0]]
    return values[np.r_[True, np.diff(np.sign(np.diff(values))) != 0, True]]


def random_histories():
    generator = np.random.default_rng(1)
    histories = (generator.integers(-6, 7, generator.integers(3, 40)) for _ in range(300))
    return [history for history in histories if np.ptp(history)]


def test_reversals_are_rebuilt_from_rainflow_cycles():
    for history in random_histories():
        expected, found = turning_points(history), rebuilt(history).stresses
        assert found.size == expected.size
        if np.unique(rainflow(history).ranges[rainflow(history).counts == 0.5]).size > 1:
            assert found.tolist() == expected.tolist()


def test_a_falling_start_is_told_from_the_alternation():
    history = [10, 8, 9, 1, 2, 0]
    assert rebuilt(history).stresses.tolist() == history


def test_range_pairs_of_a_repeated_history_are_its_rainflow_cycles():
    for history in random_histories():
        pairs = counting.range_pairs(rebuilt(history, "repeated"))
        assert sorted(2 * pairs.amplitudes) == sorted(rainflow(history, "repeated").ranges)


def test_a_repeated_history_keeps_its_crossings():
    for history in random_histories():
        loop = np.append(history, history[0])
        expected = np.count_nonzero((loop[:-1] < 0.5) & (loop[1:] > 0.5))
        assert counting.crossings(rebuilt(history, "repeated"), 0.5, 0) == expected


def test_the_astm_example_by_range():
    assert sorted(2 * counting.range_pairs(rebuilt(ASTM)).amplitudes) == [3, 4, 6, 8]
    assert sorted(2 * counting.simple_ranges(rebuilt(ASTM)).amplitudes) == [3, 4, 4, 6, 6, 7, 8, 8]
    assert sorted(2 * counting.level_crossing_cycles(rebuilt(ASTM), 0).amplitudes) == [2, 5, 7, 9]


def test_crossings_away_from_the_reference_make_a_cycle_of_their_own():
    history = rebuilt([-5, 10, 7, 9, -5])
    assert sorted(2 * counting.level_crossing_cycles(history, 0).amplitudes) == [2, 15]


def test_a_last_single_range_is_a_full_cycle():
    pairs = counting.range_pairs(rebuilt([0, 8]))
    assert (pairs.amplitudes.tolist(), pairs.counts.tolist()) == ([4], [1])


@pytest.mark.parametrize(("exponent", "expected"), [(1, 1000), (2, 31622.78)])
def test_steps_keep_the_exceedances(exponent, expected):
    spectrum = spectra.of_exceedances(lambda s: 1e6 * 1e-6 ** ((s / 200) ** exponent), 0, 200)
    assert spectra.reaching(spectrum, 100) == pytest.approx(expected)


def test_exceedances_that_rise_are_refused():
    with pytest.raises(OutOfRange, match="higher amplitude"):
        spectra.of_exceedances(lambda s: s, 0, 1)


def test_moments_of_a_ramp():
    found = power_spectrum.moments(np.array([0.0, 2.0]), np.array([0.0, 2.0]))
    assert found == pytest.approx({"m0": 2, "m1": 8 / 3, "m2": 4, "m4": 64 / 6})


@pytest.mark.parametrize("stop", [5.3, 6.0, 9.0])
def test_the_censored_line_is_the_maximum_that_a_general_search_finds(stop):
    x = np.repeat([2.1, 2.2, 2.3, 2.4], 8)
    y = np.minimum(14.5 - 4 * x + 0.3 * np.random.default_rng(2).standard_normal(x.size), stop)
    exact = y < stop

    def cost(point):
        lives = stats.norm(point[0] + point[1] * (x - 2.25), np.exp(point[2]))
        return -np.where(exact, lives.logpdf(y), lives.logsf(y)).sum()

    level, slope, log_deviation = optimize.minimize(cost, [5.5, -4, -1], method="BFGS").x
    expected = {"intercept": level - 2.25 * slope, "slope": slope, "deviation": np.exp(log_deviation)}
    assert likelihood.line(x, y, exact, ~exact) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("values", [[5.0, 7.0], [5.0, 5.0, 7.0]])
def test_failures_without_scatter_give_no_fit(values):
    values = np.array(values)
    with pytest.raises(OutOfRange):
        likelihood.normal(values, values < 6, values > 6)


def test_the_bound_with_run_outs_keeps_its_survival_probability():
    """The rules' allowance for run-outs: k for the failures alone, and s raised to their degrees of freedom."""
    generator, risks = np.random.default_rng(3), []
    for _ in range(400):
        values = np.minimum(generator.standard_normal(10), 0.5)
        if (count := np.count_nonzero(values < 0.5)) >= 3:
            fit = likelihood.normal(values, values < 0.5, values >= 0.5)
            factor = stats.t.ppf(0.95, count - 1) * np.sqrt((count + 1) / (count - 1))
            risks.append(stats.norm.cdf(fit["mean"] - factor * fit["deviation"]))
    assert 0.02 < np.mean(risks) < 0.055


def test_half_a_repeat_is_not_taken_for_half_cycles():
    cycles = rainflow(ASTM, "repeated")
    history = counting.reversals(cycles.starts, cycles.ends, cycles.ranges, cycles.means, cycles.counts / 2)
    pairs = counting.range_pairs(history)
    assert (sorted(2 * pairs.amplitudes), pairs.counts.tolist()) == ([3, 4, 7, 9], [0.5] * 4)
