"""Counting a history as it streams past, in bounded memory."""

from collections.abc import Iterable

import numpy as np

from fatiguecheck.kernels.rainflow import RainflowCounter, Residue
from fatiguecheck.submission.content import Floats, Load
from fatiguecheck.submission.cycle_classes import CycleClasses
from fatiguecheck.submission.limits import MAX_SEPARATE_CYCLES

_OUTLINE_POINTS = 2000
_RESIDUE_WORDS = {
    "half-cycles": "the ranges left open count as half cycles",
    "repeated": "the ranges left open are closed by repeating the history",
}


def count_history(chunks: Iterable[Floats], residue: Residue, *, signless: bool = False) -> Load:
    """One pass of the history. For a `signless` stress, such as shear, only the size of a mean matters."""
    counter, outline = RainflowCounter(), _Outline()
    classes: CycleClasses | None = None
    for chunk in chunks:
        counter.add(chunk)
        outline.add(chunk)
        if counter.held > (CycleClasses.BATCH if classes else MAX_SEPARATE_CYCLES):
            classes = classes or CycleClasses(signless)
            classes.add(counter.take())
    cycles = counter.finish(residue)
    notes = [
        f"The history of {counter.samples:,} samples was rainflow counted with no gate; {_RESIDUE_WORDS[residue]}."
    ]
    if classes or len(cycles.counts) > MAX_SEPARATE_CYCLES:
        classes = classes or CycleClasses(signless)
        classes.add(cycles)
        stresses = outline.points()[1]
        cycles = classes.cycles(stresses.min(), stresses.max())
        notes.append(f"It has more than {MAX_SEPARATE_CYCLES:,} cycles, so they were {CycleClasses.WORDS}.")
    return Load(
        "history",
        cycles.counts,
        cycles.ranges,
        cycles.means,
        starts=cycles.starts,
        ends=cycles.ends,
        outline=outline.points(),
        assumptions=tuple(notes),
    )


class _Outline:
    """Keeps the lowest and highest sample of each stretch, and doubles the stretches as the history grows."""

    def __init__(self) -> None:
        self._samples = np.empty(0, np.int64)
        self._values = np.empty(0)
        self._seen = 0
        self._stretch = 1

    def add(self, chunk: Floats) -> None:
        total = self._seen + len(chunk)
        if total > _OUTLINE_POINTS:
            while total > self._stretch * (_OUTLINE_POINTS // 2):
                self._stretch *= 2
        # Whole stretches are thinned at once; the samples before and after them join the points kept so far.
        head = min(-self._seen % self._stretch, len(chunk))
        whole = (len(chunk) - head) // self._stretch
        tail = head + whole * self._stretch
        stretches, starts = chunk[head:tail].reshape(whole, self._stretch), np.arange(head, tail, self._stretch)
        picked = [starts + stretches.argmin(axis=1), starts + stretches.argmax(axis=1)]
        for start, part in ((0, chunk[:head]), (tail, chunk[tail:])):
            if len(part):
                picked.append(start + np.array([part.argmin(), part.argmax()]))
        kept = np.sort(np.concatenate(picked))
        samples, values = np.r_[self._samples, kept + self._seen], np.r_[self._values, chunk[kept]]
        groups = samples // self._stretch
        edges = np.flatnonzero(np.diff(groups, prepend=-1))
        extreme = np.zeros(len(samples), bool)
        for signed in (values, -values):
            extreme[np.lexsort((signed, groups))[edges]] = True
        self._samples, self._values, self._seen = samples[extreme], values[extreme], total

    def points(self) -> tuple[Floats, Floats]:
        return self._samples.astype(np.float64), self._values
