"""Gathering the cycles of a very long history into narrow classes, always on the cautious side."""

from dataclasses import fields, replace

import numpy as np

from fatiguecheck.kernels.rainflow import Cycles
from fatiguecheck.submission.content import Indices

_RANGE_STEP = 0.001
_FINEST_RANGE = 10.0  # MPa; below it the classes keep the width that they have here
_MEAN_STEP = 2.0  # MPa
_PARTS = [part.name for part in fields(Cycles)]


class CycleClasses:
    """Each class stands for its cycles with the largest range and the highest mean among them."""

    BATCH = 500_000
    WORDS = (
        f"gathered into classes {_RANGE_STEP:.1%} of the range (at least {_RANGE_STEP * _FINEST_RANGE:g} MPa) and "
        f"{_MEAN_STEP:g} MPa of the mean wide, each with the largest range and the highest mean that it holds"
    )

    def __init__(self, signless: bool) -> None:
        self._signless = signless
        self._classes = Cycles(np.empty(0), np.empty(0), np.empty(0), np.empty(0, np.int64), np.empty(0, np.int64))

    def add(self, cycles: Cycles) -> None:
        for start in range(0, len(cycles.counts), self.BATCH):
            batch = slice(start, start + self.BATCH)
            self._gather(
                Cycles(*(np.r_[getattr(self._classes, part), getattr(cycles, part)[batch]] for part in _PARTS))
            )

    def cycles(self, lowest: float, highest: float) -> Cycles:
        """No class reaches beyond the history's own extremes."""
        half = self._classes.ranges / 2
        return replace(self._classes, means=np.clip(self._classes.means, lowest + half, highest - half))

    def _gather(self, cycles: Cycles) -> None:
        keys = _keys(cycles)
        order = np.argsort(keys, kind="stable")
        is_first = np.diff(keys[order], prepend=-1) != 0
        firsts, member = np.flatnonzero(is_first), np.cumsum(is_first) - 1
        ranges, means, starts = cycles.ranges[order], cycles.means[order], cycles.starts[order]
        largest, mean = np.maximum.reduceat(ranges, firsts), np.maximum.reduceat(means, firsts)
        if self._signless:
            mean = np.where(mean < 0, np.minimum.reduceat(means, firsts), mean)
        # A class points at the earliest of its largest cycles.
        starts = np.where(ranges == largest[member], starts, np.iinfo(np.int64).max)
        earliest = np.minimum.reduceat(starts, firsts)
        ends = np.maximum.reduceat(np.where(starts == earliest[member], cycles.ends[order], -1), firsts)
        self._classes = Cycles(largest, mean, np.add.reduceat(cycles.counts[order], firsts), earliest, ends)


def _keys(cycles: Cycles) -> Indices:
    relative = cycles.ranges / _FINEST_RANGE
    steps = (np.minimum(relative, 1) + np.log(np.maximum(relative, 1))) / _RANGE_STEP
    keys: Indices = (steps.astype(np.int64) << 32) + np.floor(cycles.means / _MEAN_STEP).astype(np.int64) + (1 << 31)
    return keys
