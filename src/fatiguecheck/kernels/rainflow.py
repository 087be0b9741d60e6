"""Exact, unbinned rainflow counting by the four-point rule."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fatiguecheck.kernels import Floats

Indices = NDArray[np.int64]
Residue = Literal["half-cycles", "repeated"]

# Work is done in blocks that fit the processor's cache.
_SAMPLES_PER_BLOCK = 1 << 16
# What the first passes leave of each block is pooled, so that no pass works on a short array until the very end.
_REVERSALS_PER_POOL = 1 << 16
_PASSES_BEFORE_POOLING = 3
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
        self._unread = np.empty(0)  # less than a block; once a block has been read, its last sample comes first
        self._unread_from = 0
        self._level_since = 0  # the sample at which the value of that last sample was reached
        self._rising: bool | None = None
        self._pool: list[tuple[Floats, Indices]] = []
        self._pooled = 0
        self._open_values: list[float] = []
        self._open_samples: list[int] = []
        self._closed = _room(0)

    def add(self, chunk: ArrayLike) -> None:
        if np.ma.is_masked(chunk) or np.iscomplexobj(chunk):
            raise ValueError("a history needs real numbers without gaps")
        values = np.asarray(chunk, dtype=np.float64)
        if values.ndim != 1:
            raise ValueError(f"a history has one dimension, but this array has the shape {values.shape}")
        self._reserve(len(values) // 2 + 1)
        self.samples += len(values)
        values = np.concatenate((self._unread, values)) if len(self._unread) else values
        while len(values) > _SAMPLES_PER_BLOCK:
            self._read(values[: _SAMPLES_PER_BLOCK + 1])
            values = values[_SAMPLES_PER_BLOCK:]
        self._unread = values.copy()

    def take(self) -> Cycles:
        """Hand over the cycles closed so far, and forget them."""
        closed, held = self._closed, self.held
        self._closed, self.held = _room(0), 0
        ranges, means, starts, ends = (part[:held] if 2 * held > len(part) else part[:held].copy() for part in closed)
        return Cycles(ranges, means, np.ones(held), starts, ends)

    def finish(self, residue: Residue = "half-cycles") -> Cycles:
        """End the history, and return the cycles not yet taken, with those of the residue."""
        if residue not in get_args(Residue):
            raise ValueError(f"residue is {residue!r}; it must be 'half-cycles' or 'repeated'")
        self._read(self._unread)
        if self._rising is None:
            return self.take()
        self._pool.append((self._unread[-1:], np.array([self._level_since])))
        self._count_pool()
        values, samples = np.array(self._open_values), np.array(self._open_samples)
        self._open_values, self._open_samples = [], []
        if residue == "repeated":
            self._push(*self._thin(*_closed_loop(values, samples)))
            # What is left runs from the highest peak to the lowest valley and back: one cycle.
            values, samples = np.array(self._open_values[:2]), np.array(self._open_samples[:2])
        self._record(values, samples, np.arange(len(values) - 1))
        cycles = self.take()
        if residue == "half-cycles":
            cycles.counts[1 - len(values) :] = 0.5
        return cycles

    def _read(self, block: Floats) -> None:
        if not (finite := np.isfinite(block)).all():
            bad = int(finite.argmin())
            raise ValueError(
                f"the sample at index {self._unread_from + bad} is {block[bad]}; a finite number is needed"
            )
        if len(block) > 1:
            values, samples = self._thin(*self._reversals(block), _PASSES_BEFORE_POOLING)
            self._unread_from += len(block) - 1
            self._pool.append((values, samples))
            self._pooled += len(values)
            if self._pooled >= _REVERSALS_PER_POOL:
                self._count_pool()

    def _reversals(self, block: Floats) -> tuple[Floats, Indices]:
        """The block's last level is left for later: only what follows can show whether the signal turns there."""
        moved = None
        if not (changes := block[1:] != block[:-1]).all():
            moved = np.concatenate(([True], changes)).nonzero()[0]
            block = block.take(moved, mode="clip")
            if len(block) == 1:
                return block[:0], moved[:0]
        rising = block[1:] > block[:-1]
        turning = np.empty(len(rising), bool)
        turning[0] = bool(rising[0]) is not self._rising
        np.not_equal(rising[1:], rising[:-1], out=turning[1:])
        turns = turning.nonzero()[0]
        values = block.take(turns, mode="clip")
        samples = turns if moved is None else moved.take(turns, mode="clip")
        samples += self._unread_from
        if turning[0]:
            samples[0] = self._level_since
        self._level_since = self._unread_from + (len(rising) if moved is None else int(moved[-1]))
        self._rising = bool(rising[-1])
        return values, samples

    def _count_pool(self) -> None:
        values, samples = (np.concatenate(parts) for parts in zip(*self._pool, strict=True))
        self._pool, self._pooled = [], 0
        self._push(*self._thin(values, samples))

    def _thin(self, values: Floats, samples: Indices, passes: float = np.inf) -> tuple[Floats, Indices]:
        """Remove all inner cycles at once, again and again, and return the points that are left."""
        while len(values) > _FEW_REVERSALS and (passes := passes - 1) >= 0:
            inner = _inner_pairs(values)
            firsts = inner.nonzero()[0]
            if len(firsts) * _POINTS_PER_CYCLE_TO_GO_ON < len(values):
                break
            self._record(values, samples, firsts)
            stays = np.empty(len(inner), bool)
            stays[0] = True
            np.equal(inner[1:], inner[:-1], out=stays[1:])
            kept = stays.nonzero()[0]
            values, samples = values.take(kept, mode="clip"), samples.take(kept, mode="clip")
        return values, samples

    def _push(self, values: Floats, samples: Indices) -> None:
        """The four-point rule, one point at a time. It keeps the time linear where passes would not."""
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
            self._record(np.array(closed_values), np.array(closed_samples), np.arange(0, len(closed_values), 2))

    def _record(self, values: Floats, samples: Indices, firsts: Indices) -> None:
        """Store the cycles from each of those points to the next. `clip` only spares numpy its check of the indices."""
        self._reserve(len(firsts))
        ranges, means, starts, ends = (part[self.held : self.held + len(firsts)] for part in self._closed)
        first, second = values.take(firsts, mode="clip"), values[1:].take(firsts, mode="clip")
        np.abs(np.subtract(first, second, out=ranges), out=ranges)
        np.multiply(np.add(first, second, out=first), 0.5, out=means)
        samples.take(firsts, out=starts, mode="clip")
        samples[1:].take(firsts, out=ends, mode="clip")
        self.held += len(firsts)

    def _reserve(self, more: int) -> None:
        """Memory that is reserved but never written to costs nothing."""
        if self.held + more > len(self._closed[0]):
            larger = _room(2 * self.held + more)
            for part in larger:
                part[: self.held] = self._closed.pop(0)[: self.held]
            self._closed = larger


def _room(cycles: int) -> list[NDArray[Any]]:
    """For ranges, means, starts and ends."""
    return [np.empty(cycles, kind) for kind in (np.float64, np.float64, np.int64, np.int64)]


@lru_cache(maxsize=20)
def _alternating(bits: int) -> NDArray[np.bool_]:
    """False, True, False and so on, at least 2**bits long."""
    return np.tile([False, True], 2**bits // 2 + 1)


def _inner_pairs(reversals: Floats) -> NDArray[np.bool_]:
    """Mark the first point of each pair that its neighbours enclose. No two marked pairs share a point."""
    # Each point is compared with the next of its kind, so that no difference is rounded. At valleys the sense flips.
    reaches, stays = reversals[2:] >= reversals[:-2], reversals[2:] <= reversals[:-2]
    flipped = reaches ^ stays
    flipped &= _alternating(len(reaches).bit_length())[int(reversals[0] < reversals[1]) :][: len(reaches)]
    inner = np.zeros(len(reversals), bool)
    np.logical_and((stays ^ flipped)[:-1], (reaches ^ flipped)[1:], out=inner[1:-2])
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
