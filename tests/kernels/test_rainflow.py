"""The counter against the example of ASTM E1049, and against the `rainflow` package as an oracle."""

from collections import Counter
from dataclasses import astuple

import numpy as np
import pytest
import rainflow as oracle

import fatiguecheck
from fatiguecheck.kernels import rainflow as module
from fatiguecheck.kernels.rainflow import RainflowCounter, rainflow

EXAMPLE = [-2, 1, -3, 5, -1, 3, -4, 4, -2]


def totals(triples):
    found = Counter()
    for size, mean, count, *_ in triples:
        found[float(size), float(mean)] += count
    return {key: count for key, count in found.items() if key[0]}


def totals_of(cycles):
    return totals(zip(cycles.ranges, cycles.means, cycles.counts, strict=True))


def signals():
    random = np.random.default_rng(7)
    swing = np.resize([1.0, -1.0], 600)
    yield from (random.integers(-3, 4, size).astype(float) for size in range(3, 120))
    yield from (random.integers(-spread, spread, 3000).astype(float) for spread in (1, 2, 3, 50))
    yield random.normal(size=5000)
    yield swing
    yield swing * (np.abs(np.arange(600) - 300) + 1)
    yield swing * (301 - np.abs(np.arange(600) - 300))
    yield np.repeat(swing * np.resize([1, 1, 1, 1, 1, 2, 3], 600), 3)


@pytest.fixture(params=["usual blocks", "small blocks"])
def blocks(request, monkeypatch):
    if request.param == "small blocks":
        monkeypatch.setattr(module, "_SAMPLES_PER_BLOCK", 37)
        monkeypatch.setattr(module, "_REVERSALS_PER_POOL", 41)
        monkeypatch.setattr(module, "_FEW_REVERSALS", 4)


def test_the_standards_example():
    assert totals_of(fatiguecheck.rainflow(EXAMPLE)) == {
        (3, -0.5): 0.5,
        (4, -1): 0.5,
        (4, 1): 1,
        (8, 1): 0.5,
        (9, 0.5): 0.5,
        (8, 0): 0.5,
        (6, 1): 0.5,
    }
    repeated = rainflow(EXAMPLE, residue="repeated")
    assert (sorted(repeated.ranges), repeated.counts.tolist()) == ([3, 4, 7, 9], [1] * 4)


@pytest.mark.usefixtures("blocks")
def test_half_cycles_agree_with_the_oracle():
    for signal in signals():
        cycles = rainflow(signal)
        assert totals_of(cycles) == totals(oracle.extract_cycles(signal))
        np.testing.assert_array_equal(np.abs(signal[cycles.starts] - signal[cycles.ends]), cycles.ranges)


@pytest.mark.usefixtures("blocks")
def test_a_repeated_history_agrees_with_the_oracle_on_the_rotated_history():
    for signal in signals():
        top = signal.argmax()
        cycles = rainflow(signal, "repeated")
        assert totals_of(cycles) == totals(oracle.extract_cycles(np.r_[signal[top:], signal[: top + 1]]))
        assert set(cycles.counts) <= {1}
        np.testing.assert_array_equal(np.abs(signal[cycles.starts] - signal[cycles.ends]), cycles.ranges)


@pytest.mark.usefixtures("blocks")
def test_how_a_history_is_cut_changes_nothing():
    signal = np.random.default_rng(3).integers(0, 4, 2000)
    counter = RainflowCounter()
    for chunk in np.split(signal, [0, 1, 2, 3, 3, 500, 501, 1700]):
        counter.add(chunk)
    np.testing.assert_array_equal(astuple(counter.finish()), astuple(rainflow(signal)))


@pytest.mark.parametrize("residue", ["half-cycles", "repeated"])
@pytest.mark.parametrize("signal", [[], [4], [4, 4, 4]])
def test_a_flat_signal_has_no_cycles(signal, residue):
    assert len(rainflow(signal, residue).ranges) == 0


def test_two_points():
    assert totals_of(rainflow([1, 5])) == {(4, 3): 0.5}
    assert totals_of(rainflow([1, 5], "repeated")) == {(4, 3): 1}


def test_a_plateau_counts_at_its_first_sample():
    cycles = rainflow([0, 0, 5, 5, 5, 1, 1])
    assert (cycles.starts.tolist(), cycles.ends.tolist()) == ([0, 2], [2, 5])


@pytest.mark.usefixtures("blocks")
@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_sample_that_is_not_finite_is_refused_with_its_position(bad):
    with pytest.raises(ValueError, match="index 100 "):
        rainflow([*range(100), bad, 3])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(([[1, 2], [3, 4]],), "shape"), (([1, 2], "none"), "residue"), ((np.ma.masked_equal([1, 2, 3], 2),), "gaps")],
)
def test_other_refusals(arguments, words):
    with pytest.raises(ValueError, match=words):
        rainflow(*arguments)
