"""The time column of a history, as far as it takes to notice that rows are missing."""

import re
from collections.abc import Sequence

import numpy as np

from fatiguecheck.submission.content import Floats, Indices
from fatiguecheck.submission.tables.cells import Cell, Mark, number_and_unit, spelt_number

JUMP = 2.5
"""In usual steps. Stamps that were rounded can make a step look twice as long."""
_EVEN_SHARE = 0.9
_TIME_OF_DAY = re.compile(r"^[^:\n]*?(\d{1,3}):(\d\d)(?::(\d\d))?(?:[.,](\d+))?.*$|^.*$", re.MULTILINE)


def times_of(cells: Sequence[Cell], mark: Mark, *, stamped: bool) -> Floats:
    """NaN for what is no time. Of a stamp only the time of day is read, since dates are spelt in ambiguous ways."""
    if not stamped:
        numbers = (spelt_number(number_and_unit(cell)[0], mark) if isinstance(cell, str) else cell for cell in cells)
        return np.array(list(numbers), np.float64)
    lines = "\n".join(str(cell).replace("\n", " ") for cell in cells)
    return np.array([_seconds(*parts) for parts in _TIME_OF_DAY.findall(lines)])


def _seconds(hours: str, minutes: str, seconds: str, fraction: str) -> float:
    if not hours:
        return np.nan
    if fraction and not seconds:  # a spreadsheet's mm:ss.0
        hours, minutes, seconds = "0", hours, minutes
    return int(hours) * 3600 + int(minutes) * 60 + float(f"{seconds or 0}.{fraction or 0}")


class Clock:
    """Finds jumps in a record whose first rows are evenly spaced. Nothing can be said of any other."""

    def __init__(self, first_times: Floats, *, stamped: bool) -> None:
        self._stamped = stamped
        self._last = np.nan
        steps = self._steps(first_times)
        steps = steps[steps > 0]  # coarse stamps repeat
        self.step = float(np.median(steps)) if len(steps) else np.nan
        usual = (steps < self.step * JUMP) & (steps * JUMP > self.step)
        self.is_even = bool(len(steps)) and usual.mean() >= _EVEN_SHARE

    def _steps(self, times: Floats) -> Floats:
        steps = np.diff(times)
        if not self._stamped:
            return steps
        # The clock may have 24 hours, 12, or minutes alone.
        turn = np.where((steps < 0) & (times[:-1] < 3600), 3600, 43200)
        return np.where(steps < 0, steps % turn, steps)

    def jumps(self, times: Floats) -> tuple[Indices, Floats]:
        """Of the next rows, those that do not follow on the one before, and by how many usual steps they jump."""
        steps, self._last = self._steps(np.r_[self._last, times]), times[-1]
        with np.errstate(all="ignore"):
            steps = steps / self.step
        rows = np.flatnonzero((steps > JUMP) | (steps < 0))
        return rows, steps[rows]
