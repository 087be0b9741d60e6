"""The forms of loading, written inside the submission."""

import numpy as np
import pytest

from fatiguecheck.submission.counting import count_history
from tests.submission.helpers import faults, load, load_fault, location, only_fault, read, submission


@pytest.mark.parametrize(
    ("block", "size", "mean"),
    [
        ({"max": 90, "min": 20}, 70, 55),
        ({"range": "1e8 Pa"}, 100, None),
        ({"amplitude": 50, "mean": -10}, 100, -10),
        ({"range": 90, "ratio": 0.1}, 90, 55),
        ({"amplitude": 40, "ratio": -1}, 80, 0),
        ({"range": 90, "ratio": 10}, 90, -55),
        ({"range": 0}, 0, None),
    ],
)
def test_blocks(block, size, mean):
    found = load(block | {"cycles": 5})
    assert (found.form, found.ranges.tolist(), found.counts.tolist()) == ("block", [size], [5])
    assert found.means is None if mean is None else found.means.tolist() == [pytest.approx(mean)]


def test_a_spectrum_drops_empty_blocks_and_has_means_only_if_all_blocks_do():
    blocks = [{"max": 10, "min": 0, "cycles": 2}, {"range": 99, "cycles": 0}, {"range": 4, "mean": 1, "cycles": 3}]
    found = load({"spectrum": blocks, "repeats": 10})
    assert (found.ranges.tolist(), found.means.tolist(), found.counts.tolist()) == ([10, 4], [5, 1], [20, 30])
    assert load({"spectrum": [*blocks, {"range": 5, "cycles": 1}]}).means is None


def test_the_residue_is_closed_when_a_history_repeats():
    once = load({"history": [0, 80, 20, "0.1 GPa", 10]})
    assert sorted(zip(once.ranges, once.counts, once.starts, once.ends, strict=True)) == [
        (60, 1, 1, 2),
        (90, 0.5, 3, 4),
        (100, 0.5, 0, 3),
    ]
    assert "half cycles" in once.assumptions[0]
    assert [part.tolist() for part in once.outline] == [[0, 1, 2, 3, 4], [0, 80, 20, 100, 10]]
    often = load({"history": [0, 80, 20, 100, 10], "repeats": 7})
    assert sorted(zip(often.ranges, often.counts, strict=True)) == [(60, 7), (100, 7)]


def test_a_flat_history_has_no_cycles():
    assert len(load({"history": [12, 12, 12]}).counts) == 0


def test_equivalent_and_hot_spot_forms():
    assert load({"equivalent_range": 68}).equivalent_range == 68
    found = location(
        standards=["cracks@1"], loading={"normal": {"hot_spot": {"near": 80}, "cycles": 9, "frequency": 2}}
    )
    assert found.fields == {"loading.normal.hot_spot.near": 80, "loading.normal.frequency": 2}
    hot_spot = found.loads["normal"]
    assert (hot_spot.form, hot_spot.counts.tolist(), hot_spot.ranges) == ("hot-spot", [9], None)


def test_the_defaults_may_give_part_of_a_load():
    data = submission({"loading": {"normal": {"range": 30}}}, defaults={"loading": {"normal": {"cycles": 8}}})
    assert read(data).locations[0].loads["normal"].counts.tolist() == [8]
    data["locations"][0]["loading"]["normal"] = {"history": [0, 1]}
    assert faults(data)[0].pointer == "/defaults/loading/normal/cycles"


@pytest.mark.parametrize(
    ("written", "pointer", "words"),
    [
        ({}, "", "no stress"),
        ({"range": 5}, "", "'cycles' is required"),
        ({"range": 5, "cycles": 0}, "/cycles", "no cycles at all"),
        ({"range": 5, "cycles": -5}, "/cycles", "at least 0"),
        ({"range": -5, "cycles": 5}, "/range", "at least 0"),
        ({"range": "100 mm", "cycles": 5}, "/range", "wrong dimension"),
        ({"range": 1e8, "cycles": 5}, "/range", "write '1e+08 Pa'"),
        ({"range": "120 Pa", "cycles": 5}, "", "slip of the unit"),
        ({"max": 5, "min": 6, "cycles": 5}, "/min", "above max"),
        ({"max": 5, "range": 6, "cycles": 5}, "", "found max, range"),
        ({"range": 5, "amplitude": 6, "cycles": 5}, "", "found range, amplitude"),
        ({"range": 5, "ratio": 1, "cycles": 5}, "/ratio", "constant stress"),
        ({"range": 5, "ratio": 0.99999, "cycles": 5}, "/ratio", "beyond"),
        ({"range": 5, "cycles": 5, "repeats": 2}, "/repeats", "does not go with"),
        ({"spectrum": []}, "/spectrum", "empty"),
        ({"spectrum": [{"range": 5, "cycles": 0}]}, "/spectrum", "no cycles at all"),
        ({"spectrum": [{"range": 5, "cycles": 1}, {"range": 5}]}, "/spectrum/1", "'cycles' is required"),
        ({"spectrum": [{"range": 5, "cycles": 1}], "history": [1]}, "/history", "does not go with"),
        ({"history": []}, "/history", "empty"),
        ({"history": [0, 5], "repeats": 0}, "/repeats", "above 0"),
        ({"history": [0, 5], "repeats": 2, "residue": "half-cycles"}, "/residue", "'repeated'"),
        ({"history": [0, float("nan")]}, "/history/1", "finite"),
        ({"history": [0, 2e8]}, "/history/1", "slip"),
        ({"history": {"column": "s"}}, "/history", "'file' is required"),
        ({"equivalent_range": 5, "cycles": 5}, "/cycles", "does not go with"),
        ({"hot_spot": {}}, "", "'cycles' is required"),
    ],
)
def test_refusals(written, pointer, words):
    fault = load_fault(written)
    assert fault.pointer == "/locations/0/loading/normal" + pointer
    assert words in fault.message


def test_a_tiny_component_beside_a_real_one_is_no_slip():
    loading = {"normal": {"range": 1e-9, "cycles": 1}, "shear": {"range": 40, "cycles": 1}}
    assert set(location(loading=loading).loads) == {"normal", "shear"}


def test_principal_stresses_do_not_mix_with_the_others():
    block = {"range": 5, "cycles": 5}
    assert "not both" in only_fault(loading={"shear": block, "principal_1": block}).message


@pytest.mark.parametrize(
    ("normal", "extremes", "pointer"),
    [
        ({"max": 90, "min": 20}, {"max": 10, "min": 20}, "/min"),
        ({"max": 90, "min": 20}, {"max": 89, "min": 20}, "/max"),
        ({"max": 90, "min": 20}, {"min": 21}, "/min"),
        ({"range": 70}, {"max": 69, "min": 0}, ""),
    ],
)
def test_the_extremes_contain_every_cycle(normal, extremes, pointer):
    fault = only_fault(loading={"normal": normal | {"cycles": 1}, "extremes": extremes})
    assert fault.pointer == "/locations/0/loading/extremes" + pointer


def test_the_extremes_may_touch_the_cycles():
    stresses = {"max": 150.9, "min": 0.1}
    assert location(loading={"normal": stresses | {"cycles": 1}, "extremes": stresses}).loads


def test_the_outline_is_short_keeps_the_peaks_and_ignores_how_the_history_was_cut():
    history = np.random.default_rng(1).normal(size=50_001).round(1)
    samples, values = count_history([history], "half-cycles").outline
    assert 1000 <= len(samples) <= 2000
    assert (values.max(), values.min()) == (history.max(), history.min())
    np.testing.assert_array_equal(history[samples.astype(int)], values)
    np.testing.assert_array_equal(count_history(np.array_split(history, 37), "half-cycles").outline[0], samples)


def test_a_block_without_a_mean_does_not_hide_the_peaks_of_the_others():
    spectrum = [{"max": 900, "min": 890, "cycles": 1}, {"range": 10, "cycles": 1}]
    loading = {"normal": {"spectrum": spectrum}, "extremes": {"max": 20, "min": 0}}
    assert "rises to 900 MPa" in only_fault(loading=loading).message
