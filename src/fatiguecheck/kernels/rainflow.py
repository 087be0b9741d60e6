"""Exact, unbinned rainflow counting by the four-point rule."""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Residue = Literal["half-cycles", "repeated"]

# Work is done in blocks that fit the processor's cache.
_SAMPLES_PER_BLOCK = 1 << 16
_REVERSALS_PER_BLOCK = 1 << 16
_FEW_REVERSALS = 96
# A pass that closes fewer cycles than one in this many points no longer pays, and the stack takes over.
_POINTS_PER_CYCLE_TO_GO_ON = 64


@dataclass(frozen=True, slots=True)
class Cycles:
    """Counted cycles, in no particular order. A count is 1, or 0.5 for a half cycle of the residue."""

    ranges: Floats
    means: Floats
    counts: Floats
    starts: Indices
    """With `ends`, the samples at the cycle's two turning points, from 0. A plateau counts at its first sample."""
    ends: Indices


def rainflow(array: ArrayLike, residue: Residue = "half-cycles") -> Cycles:
    """Count the cycles of a history.

    The ranges that stay open are counted as `half-cycles`, or are closed as if the history were `repeated`.
    Raises `ValueError`, with the position, for a sample that is not a finite number.
    """
    counter = RainflowCounter()
    counter.add(array)
    return counter.finish(residue)


class RainflowCounter:
    """Counts a history that arrives in chunks. How it is cut makes no difference to the result."""

    def __init__(self) -> None:
        self.samples = 0
        self.held = 0
        """How many closed cycles `take` would return."""
        self._last = (0.0, 0)  # value and sample of the newest point, which may yet prove to be no reversal
        self._rising: bool | None = None
        self._waiting: list[tuple[Floats, Indices]] = []
        self._open_values: list[float] = []
        self._open_samples: list[int] = []
        self._closed: list[tuple[Floats, Floats, Indices, Indices]] = []

    def add(self, chunk: ArrayLike) -> None:
        if np.ma.is_masked(chunk) or np.iscomplexobj(chunk):
            raise ValueError("a history needs real numbers without gaps")
        values = np.asarray(chunk, dtype=np.float64)
        if values.ndim != 1:
            raise ValueError(f"a history has one dimension, but this array has the shape {values.shape}")
        for start in range(0, len(values), _SAMPLES_PER_BLOCK):
            self._find_reversals(values[start : start + _SAMPLES_PER_BLOCK])
            if sum(len(waiting) for waiting, _ in self._waiting) >= _REVERSALS_PER_BLOCK:
                self._count_waiting(_REVERSALS_PER_BLOCK)

    def take(self) -> Cycles:
        """Hand over the cycles closed so far, and forget them."""
        closed, self._closed, self.held = self._closed, [], 0
        nothing = (np.empty(0), np.empty(0), np.empty(0, np.int64), np.empty(0, np.int64))
        ranges, means, starts, ends = (np.concatenate(parts) for parts in zip(nothing, *closed, strict=True))
        return Cycles(ranges, means, np.ones(len(ranges)), starts, ends)

    def finish(self, residue: Residue = "half-cycles") -> Cycles:
        """End the history, and return the cycles not yet taken, with those of the residue."""
        if residue not in get_args(Residue):
            raise ValueError(f"residue is {residue!r}; it must be 'half-cycles' or 'repeated'")
        if self._rising is None:
            return self.take()
        self._waiting.append((np.array([self._last[0]]), np.array([self._last[1]])))
        self._count_waiting(None)
        values, samples = np.array(self._open_values), np.array(self._open_samples)
        self._open_values, self._open_samples = [], []
        if residue == "repeated":
            self._count(*_closed_loop(values, samples))
            # What is left runs from the highest peak to the lowest valley and back: one cycle.
            values, samples = np.array(self._open_values[:2]), np.array(self._open_samples[:2])
        self._record(values[:-1], values[1:], samples[:-1], samples[1:])
        cycles = self.take()
        if residue == "half-cycles":
            cycles.counts[1 - len(values) :] = 0.5
        return cycles

    def _find_reversals(self, block: Floats) -> None:
        if not (finite := np.isfinite(block)).all():
            bad = int(finite.argmin())
            raise ValueError(f"the sample at index {self.samples + bad} is {block[bad]}; a finite number is needed")
        if not self.samples:
            self._last = (float(block[0]), 0)
        values = np.concatenate(([self._last[0]], block))
        before, self.samples = self.samples - 1, self.samples + len(block)
        moved = None
        if not (changes := values[1:] != values[:-1]).all():
            moved = np.flatnonzero(np.concatenate(([True], changes)))
            values = values.take(moved)
            if len(values) == 1:
                return
        rising = values[1:] > values[:-1]
        turning = np.empty(len(rising), bool)
        turning[0] = bool(rising[0]) is not self._rising
        np.not_equal(rising[1:], rising[:-1], out=turning[1:])
        turns = np.flatnonzero(turning)
        samples = (turns if moved is None else moved.take(turns)) + before
        if turning[0]:
            samples[0] = self._last[1]
        if len(turns):
            self._waiting.append((values.take(turns), samples))
        self._last = (float(values[-1]), before + (len(block) if moved is None else int(moved[-1])))
        self._rising = bool(rising[-1])

    def _count_waiting(self, how_many: int | None) -> None:
        values, samples = (np.concatenate(parts) for parts in zip(*self._waiting, strict=True))
        self._waiting = [] if how_many is None else [(values[how_many:], samples[how_many:])]
        self._count(values[:how_many], samples[:how_many])

    def _count(self, values: Floats, samples: Indices) -> None:
        """Remove all inner cycles at once, again and again; the few points left go through the stack."""
        while len(values) > _FEW_REVERSALS:
            inner = _inner_pairs(values)
            firsts = np.flatnonzero(inner)
            if len(firsts) * _POINTS_PER_CYCLE_TO_GO_ON < len(values):
                break
            self._record(values.take(firsts), values[1:].take(firsts), samples.take(firsts), samples[1:].take(firsts))
            inner[1:] |= inner[:-1].copy()
            kept = np.flatnonzero(~inner)
            values, samples = values.take(kept), samples.take(kept)
        self._push(values, samples)

    def _push(self, values: Floats, samples: Indices) -> None:
        stack, places = self._open_values, self._open_samples
        closed_values: list[float] = []
        closed_samples: list[int] = []
        for value, sample in zip(values.tolist(), samples.tolist(), strict=True):
            while len(stack) > 2:
                outer, first, second = stack[-3:]
                if (value < first or outer > second) if first > second else (value > first or outer < second):
                    break
                closed_values += first, second
                closed_samples += places[-2:]
                del stack[-2:], places[-2:]
            stack.append(value)
            places.append(sample)
        if closed_values:
            points, at = np.array(closed_values), np.array(closed_samples)
            self._record(points[::2], points[1::2], at[::2], at[1::2])

    def _record(self, firsts: Floats, seconds: Floats, starts: Indices, ends: Indices) -> None:
        self._closed.append((np.abs(firsts - seconds), (firsts + seconds) * 0.5, starts, ends))
        self.held += len(starts)


def _inner_pairs(reversals: Floats) -> NDArray[np.bool_]:
    """Mark the first point of each pair that its neighbours enclose. No two marked pairs share a point."""
    # With the valleys mirrored, one comparison serves both directions, and no difference is rounded.
    heights = reversals.copy()
    heights[int(reversals[0] > reversals[1]) :: 2] *= -1
    inner = np.zeros(len(heights), bool)
    np.logical_and(heights[:-3] >= heights[2:-1], heights[3:] >= heights[1:-2], out=inner[1:-2])
    if (inner[1:] & inner[:-1]).any():  # equal ranges side by side: every other one is taken
        inner[1:-1:2] &= ~(inner[:-2:2] | inner[2::2])
    return inner


def _closed_loop(values: Floats, samples: Indices) -> tuple[Floats, Indices]:
    """The residue's reversals, from its highest peak round to that peak again."""
    top = int(values.argmax())
    order = np.r_[top : len(values), : top + 1]
    order = order[np.r_[True, np.diff(values[order]) != 0]]
    rising = np.diff(values[order]) > 0
    order = order[np.r_[True, rising[1:] != rising[:-1], True]]
    return values[order], samples[order]
