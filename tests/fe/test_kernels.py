from collections import Counter

import numpy as np
import pytest
import rainflow as peer

from fatiguecheck.kernels.rainflow import rainflow
from fatiguecheck.kernels.rainflow_rows import rainflow_rows
from fatiguecheck.kernels.tensors import axes_of_largest_change, principal_axes, rotated


def matrices(tensors):
    return tensors.T[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]


@pytest.mark.parametrize("size", [1e-200, 1, 1e9])
def test_principal_axes_agree_with_lapack_also_for_equal_and_zero_values(size):
    random = np.random.default_rng(1)
    tensors = np.hstack([random.normal(size=(6, 500)), random.integers(-1, 2, (6, 1500)), np.zeros((6, 1))])
    resolved = rotated(tensors, principal_axes(tensors * size))
    assert np.sort(resolved[:3].T) == pytest.approx(np.linalg.eigvalsh(matrices(tensors)), abs=1e-11)
    assert np.abs(resolved[3:]).max() < 1e-11
    assert np.diff(np.abs(resolved[:3]), axis=0).max() < 1e-11


def test_rotation_is_the_matrix_product():
    random = np.random.default_rng(2)
    tensors, axes = random.normal(size=(6, 20)), np.linalg.qr(random.normal(size=(3, 3)))[0]
    assert matrices(rotated(tensors, axes)) == pytest.approx(axes @ matrices(tensors) @ axes.T)


def test_a_steady_tensor_is_resolved_onto_its_own_axes():
    shear = np.zeros((6, 2, 1))
    shear[3] = 40
    assert np.sort(rotated(shear, axes_of_largest_change(shear))[:3, 0, 0]) == pytest.approx([-40, 0, 40])


def tally(ranges, means, counts):
    found = Counter()
    for size, mean, count in zip(ranges, means, counts, strict=True):
        found[size, mean] += count
    return found


@pytest.mark.parametrize("residue", ["half-cycles", "repeated"])
@pytest.mark.parametrize("length", [2, 3, 4, 5, 9, 60, 401])
def test_rows_are_counted_as_each_would_be_alone(length, residue):
    histories = np.random.default_rng(length).integers(-3, 4, (60, length)).astype(float)
    histories[[0, 17, -1]] = 2
    histories[5] = np.arange(length) % 2
    cycles, sizes = rainflow_rows(histories, residue)
    for row, end, size in zip(histories, np.cumsum(sizes), sizes, strict=True):
        own, alone = slice(end - size, end), rainflow(row, residue)
        expected = tally(alone.ranges, alone.means, alone.counts) or {(0, row[0]): 1}
        assert tally(cycles.ranges[own], cycles.means[own], cycles.counts[own]) == expected
        assert np.abs(row[cycles.starts[own]] - row[cycles.ends[own]]).tolist() == cycles.ranges[own].tolist()


def test_a_row_agrees_with_an_independent_counter():
    history = np.random.default_rng(3).normal(size=200)
    cycles, _ = rainflow_rows(history[None], "half-cycles")
    expected = [cycle[:3] for cycle in peer.extract_cycles(history)]
    assert tally(cycles.ranges, cycles.means, cycles.counts) == tally(*zip(*expected, strict=True))
