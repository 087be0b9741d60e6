"""Counting methods other than rainflow, on the reversals of a history."""

from dataclasses import dataclass

import numpy as np

from fatiguecheck.kernels import Floats, OutOfRange, kernel
from fatiguecheck.kernels.rainflow import rainflow
from fatiguecheck.kernels.spectra import Spectrum, of_steps


@dataclass(frozen=True)
class Reversals:
    stresses: Floats
    repeats: float = 1.0


@kernel(starts="1[]", ends="1[]", ranges="MPa[]", means="MPa[]", counts="1[]", returns="data")
def reversals(starts: Floats, ends: Floats, ranges: Floats, means: Floats, counts: Floats) -> Reversals:
    """Put the turning points of rainflow cycles back in order. A repeated history runs from its highest peak to itself.

    Cycles do not say which of their ends is the peak. Peaks and valleys alternate, which leaves two readings. In all
    but the shortest histories only one of them alternates and gives these cycles; else the rising one is taken.
    """
    if not ranges.size:
        raise OutOfRange("The history has no cycles.")
    samples, places = np.unique(np.concatenate([starts, ends]), return_inverse=True)
    rounding = 1e-12 * (np.abs(means) + ranges).max()
    readings = []
    for first in (-1, 1):
        peaks = first * (1 - 2 * (np.arange(samples.size) % 2))
        at_ends = np.tile(means, 2) + peaks[places] * np.tile(ranges, 2) / 2
        stresses = np.empty(samples.size)
        stresses[places] = at_ends
        meets = np.abs(stresses[places] - at_ends).max() <= rounding
        if meets and (peaks[1:] * np.diff(stresses) >= 0).all():
            readings.append(stresses)
    if not readings:
        raise OutOfRange("The order of the history's reversals cannot be told from its cycles.")
    once = (counts == 0.5).any() and samples.size == 2 * counts.sum() + 1

    def miscount(stresses: Floats) -> float:
        found = rainflow(stresses, "half-cycles" if once else "repeated").ranges
        return float(np.abs(np.sort(found) - np.sort(ranges)).max()) if found.size == ranges.size else np.inf

    stresses = min(readings, key=miscount) if len(readings) > 1 else readings[0]
    if once:
        return Reversals(stresses)
    highest = int(stresses.argmax())
    return Reversals(np.append(np.roll(stresses, -highest), stresses[highest]), float(counts[0]))


def _cycles(history: Reversals, ranges: Floats, count: float = 1.0) -> Spectrum:
    return of_steps(ranges / 2, np.full(ranges.shape, count * history.repeats))


def _pair_off(stresses: list[float]) -> tuple[list[float], list[float]]:
    """The ranges that the next range matches, and the points left over."""
    ranges: list[float] = []
    stack: list[float] = []
    for stress in stresses:
        stack.append(stress)
        while len(stack) > 2 and abs(stack[-1] - stack[-2]) >= (paired := abs(stack[-2] - stack[-3])):
            ranges.append(paired)
            del stack[-3:-1]
    return ranges, stack


@kernel(history="data", returns="data", one_at_a_time=True)
def range_pairs(history: Reversals) -> Spectrum:
    """Range-pair counting: forwards, then backwards over what is left. A last single range counts as a full cycle."""
    forwards, left = _pair_off(history.stresses.tolist())
    backwards, left = _pair_off(left[::-1])
    return _cycles(history, np.concatenate([forwards, backwards, np.abs(np.diff(left))]))


@kernel(history="data", returns="data", one_at_a_time=True)
def simple_ranges(history: Reversals) -> Spectrum:
    """Every range between neighbouring reversals as a half cycle."""
    return _cycles(history, np.abs(np.diff(history.stresses)), 0.5)


@kernel(history="data", level="MPa", reference="MPa", returns="1", one_at_a_time=True)
def crossings(history: Reversals, level: float, reference: float) -> float:
    """Upward crossings of a level at or above the reference; downward crossings of one below it."""
    direction = 1 if level >= reference else -1
    # A reversal that was rebuilt from a range and a mean may miss a level that it lay on by a rounding error.
    beyond = direction * (history.stresses - level) >= -1e-12 * np.abs(history.stresses).max()
    return float(np.count_nonzero(~beyond[:-1] & beyond[1:]) * history.repeats)


@kernel(history="data", reference="MPa", returns="data", one_at_a_time=True)
def level_crossing_cycles(history: Reversals, reference: float) -> Spectrum:
    """The largest cycle that the crossings of all levels allow, then the largest of those left, and so on."""
    before, after = history.stresses[:-1], history.stresses[1:]
    rising = after > before
    lows = np.where(rising, np.maximum(before, reference), after)
    highs = np.where(rising, after, np.minimum(before, reference))
    crossed = highs > lows
    levels = np.concatenate([lows[crossed], highs[crossed]])
    order = np.argsort(levels, kind="stable")
    opens = order < np.count_nonzero(crossed)
    # The count over the levels is a pile of layers, and each unbroken stretch of a layer is a cycle.
    layers = np.cumsum(np.where(opens, 1, -1)) + ~opens
    bounds = levels[order][np.argsort(layers, kind="stable")]
    return _cycles(history, bounds[1::2] - bounds[::2])


@kernel(history="data", returns="1", one_at_a_time=True)
def rises(history: Reversals) -> float:
    """How often the stress rises to a peak."""
    return float(np.count_nonzero(np.diff(history.stresses) > 0) * history.repeats)
