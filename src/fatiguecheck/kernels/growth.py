"""The path of a crack whose size and length grow together, each by its own rate.

Progress along the path is the sum of the logarithms of size and length, so neither rate needs to be positive.
A condition is a lambda that is above 0 where it holds; so one that is unknown, and gives NaN, does not hold.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, OutOfRange, kernel
from fatiguecheck.kernels.sampled import SampledFunction

Function = Callable[[Floats, Floats], ArrayLike]

_STEP = 0.01  # neither dimension grows by more than this share in one step
_WINDOW = 64  # steps tried at once
_SETTLED = 1e-5
_MOST_STEPS = 5000
_MOST_TERMS = 200_000
_PARTS = 16  # into which a step is cut, where it is looked at more closely
_MOST_CUTS = 9
_MOST_PIECES = 20_000
_LIFE_TOLERANCE = 1.6e-6


@dataclass(frozen=True)
class Path:
    """Points of a path: the logarithms of size and length in two rows, and the cycles that it takes to get there."""

    logs: Floats
    cycles: Floats


@kernel(
    size_drive="(mm, mm) -> X",
    length_drive="(mm, mm) -> X",
    rate="(X) -> mm",
    in_range="(mm, mm) -> 1",
    size="mm",
    length="mm",
    terms="1",
    returns="data",
    one_at_a_time=True,
)
def follow(
    size_drive: Function,
    length_drive: Function,
    rate: Callable[[Floats], ArrayLike],
    in_range: Function,
    size: float,
    length: float,
    terms: float,
) -> Path:
    """Grow a crack for as long as it is in range. Each dimension's growth in a cycle is the rate for its drive.

    The rate rises with the drive. A crack that stops keeps its direction, after endless cycles.
    `terms` is the number of different cycles that the rate sums over, which sets its cost.
    """
    if terms > _MOST_TERMS:
        raise OutOfRange(
            f"Crack growth takes at most {_MOST_TERMS:,} different cycles. "
            "Group them into a spectrum, rounding each range up."
        )
    sampled_rate = SampledFunction(rate)

    def pace(logs: Floats) -> Floats:
        """Growth of both logarithms in one cycle."""
        return sampled_rate(np.stack([_at(size_drive, logs), _at(length_drive, logs)])) / np.exp(logs)

    with np.errstate(all="ignore"):
        start = np.log([[size], [length]])
        if not _at(in_range, start)[0] > 0:
            raise OutOfRange("The initial crack is outside the range of its solution.")
        logs = _march(pace, in_range, start)
        return _count_cycles(pace, _up_to_breach(logs, in_range))


def _at(function: Function, logs: Floats) -> Floats:
    return np.broadcast_to(np.asarray(function(*np.exp(logs)), dtype=float), logs.shape[1:])


def _march(pace: Callable[[Floats], Floats], in_range: Function, start: Floats) -> Floats:
    """Midpoint steps until the range is left.

    A call of a rule costs the same for one point as for many. So a whole window of steps is taken with guessed
    directions; those up to the first wrong guess are kept, and the others serve as the next guess.
    """
    logs = start
    last = _shares(pace(start), np.array([0.5]))
    guess = np.repeat(last, _WINDOW)
    while logs.shape[1] < _MOST_STEPS:
        corners = logs[:, -1:] + np.cumsum(_moves(guess), axis=1) - _moves(guess)
        before = np.concatenate([last, guess[:-1]])
        shares = _shares(pace(corners + _moves(before) / 2), last)
        wrong = np.abs(shares - guess) > _SETTLED
        kept = int(wrong.argmax()) + 1 if wrong.any() else _WINDOW
        points = logs[:, -1:] + np.cumsum(_moves(shares[:kept]), axis=1)
        logs = np.hstack([logs, points])
        if not (_at(in_range, points) > 0).all():
            return logs
        last, guess = shares[kept - 1 : kept], np.concatenate([shares[kept:], np.repeat(shares[-1], kept)])
    raise OutOfRange("The crack never reaches the end of its range.")


def _moves(shares: Floats) -> Floats:
    return np.asarray(_STEP * np.stack([shares, 1 - shares]))


def _shares(pace: Floats, last: Floats) -> Floats:
    """The size's share of the progress. Where nothing grows or a rate is unknown, the share before it carries on."""
    shares = np.concatenate([last, pace[0] / pace.sum(axis=0)])
    latest_known = np.maximum.accumulate(np.where(np.isfinite(shares), np.arange(shares.size), 0))
    return np.asarray(np.clip(shares[latest_known[1:]], 0, 1))


def _up_to_breach(logs: Floats, holds: Function) -> Floats:
    """The points up to the last place where a condition is known to hold; just the first, if it fails there."""
    good = _at(holds, logs) > 0
    if good.all():
        return logs
    first_bad = int(good.argmin())
    if first_bad == 0:
        return logs[:, :1]
    inside, outside = logs[:, first_bad - 1], logs[:, first_bad]
    for _ in range(_MOST_CUTS):
        points = np.linspace(inside, outside, _PARTS + 1, axis=1)
        good_parts = int(np.append(_at(holds, points[:, 1:-1]) > 0, False).argmin())
        inside, outside = points[:, good_parts], points[:, good_parts + 1]
    return np.column_stack([logs[:, :first_bad], inside])


def _count_cycles(pace: Callable[[Floats], Floats], logs: Floats) -> Path:
    """Simpson's rule over each step. Steps in which the rate jumps are cut up until the jump no longer matters."""

    def slowness(points: Floats) -> Floats:
        rates = pace(points)
        if not (rates >= 0).all() or np.isinf(rates).any():
            raise OutOfRange("The growth rate is not known all along the crack's path.")
        return np.asarray(1 / rates.sum(axis=0))

    starts, ends = logs[:, :-1], logs[:, 1:]
    done_ends, done_cycles = [logs[:, :1]], [np.zeros(1)]
    for cuts_left in range(_MOST_CUTS, -1, -1):
        if not starts.size:
            break
        first, middle, last = slowness(np.hstack([starts, (starts + ends) / 2, ends])).reshape(3, -1)
        widths = (ends - starts).sum(axis=0)
        cycles = np.where(widths > 0, widths * (first + 4 * middle + last) / 6, 0)
        bend = widths * np.abs(first - 2 * middle + last) / np.minimum(first, last)
        stops = np.isinf(first) != np.isinf(last)
        rough = ((bend > _LIFE_TOLERANCE) | stops) & (cuts_left > 0 and widths.size < _MOST_PIECES)
        done_ends.append(ends[:, ~rough])
        done_cycles.append(cycles[~rough])
        parts = np.linspace(starts[:, rough], ends[:, rough], _PARTS + 1, axis=2)
        starts, ends = parts[:, :, :-1].reshape(2, -1), parts[:, :, 1:].reshape(2, -1)
    points = np.hstack(done_ends)
    order = np.argsort(points.sum(axis=0), kind="stable")
    return Path(points[:, order], np.cumsum(np.concatenate(done_cycles)[order]))


def _cycles_at(path: Path, along: Floats, place: float) -> float:
    """The cycles after which a measure that rises along the path first has a value."""
    after = min(int(np.searchsorted(along, place)), along.size - 1)
    if after == 0 or np.isinf(path.cycles[after]):
        return float(path.cycles[after])
    return float(np.interp(place, along[after - 1 : after + 1], path.cycles[after - 1 : after + 1]))


@kernel(
    path="data",
    holds="(mm, mm) -> 1",
    returns={"size": "mm", "length": "mm", "cycles": "1", "reached": "flag"},
    one_at_a_time=True,
)
def until(path: Path, holds: Function) -> dict[str, float | bool]:
    """The first crack on a path for which a condition fails or is unknown. If none is `reached`, the path's last."""
    with np.errstate(all="ignore"):
        end = _up_to_breach(path.logs, holds)[:, -1]
        reached = not (_at(holds, path.logs) > 0).all()
    cycles = _cycles_at(path, path.logs.sum(axis=0), end.sum())
    return {"size": float(np.exp(end[0])), "length": float(np.exp(end[1])), "cycles": cycles, "reached": reached}


@kernel(path="data", size="mm", returns="1", one_at_a_time=True)
def cycles_to(path: Path, size: float) -> float:
    """The cycles that a crack takes to reach a size."""
    sizes = np.exp(path.logs[0])
    if not sizes[0] * (1 - 1e-9) <= size <= sizes[-1] * (1 + 1e-9):
        raise OutOfRange("The size is not on the crack's path.")
    return _cycles_at(path, path.logs[0], float(np.log(size)))


@kernel(path="data", cycles="1", returns={"size": "mm", "length": "mm"}, one_at_a_time=True)
def after(path: Path, cycles: float) -> dict[str, float]:
    """The crack after a number of cycles."""
    if not 0 <= cycles <= path.cycles[-1]:
        raise OutOfRange("By then the crack has left the range of its solution.")
    grown = np.isfinite(path.cycles)
    size, length = (float(np.exp(np.interp(cycles, path.cycles[grown], row[grown]))) for row in path.logs)
    return {"size": size, "length": length}
