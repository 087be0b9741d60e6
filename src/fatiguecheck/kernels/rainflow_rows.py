"""Rainflow counting of many histories of one length, such as those of a mesh's nodes."""

from dataclasses import fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.kernels import Floats
from fatiguecheck.kernels.rainflow import Cycles, Indices, Residue, rainflow

# Longer histories repay the cost of a call for each.
_LONGEST_COUNTED_TOGETHER = 400


def rainflow_rows(histories: Floats, residue: Residue) -> tuple[Cycles, Indices]:
    """The cycles of one row after another, and how many each row has. A flat row has one cycle of zero range."""
    rows, length = histories.shape
    if length > _LONGEST_COUNTED_TOGETHER:
        counted = [rainflow(row, residue) if np.ptp(row) else _one_flat_cycle(row[0]) for row in histories]
        return joined(counted), np.array([len(cycles.counts) for cycles in counted])
    samples = np.broadcast_to(np.arange(length), histories.shape)
    if residue == "repeated":  # from the highest peak round to it again, so that every range closes
        samples = (histories.argmax(axis=1)[:, None] + np.arange(length + 1)) % length
    values = histories.ravel()
    points = _reversals(values, (samples + length * np.arange(rows)[:, None]).ravel(), length)
    starts, ends, left = _inner_cycles(values, points, length)
    closed = sum(map(len, starts))
    owners = left // length
    follows = owners[1:] == owners[:-1]
    is_first = np.r_[True, ~follows]
    opening = np.flatnonzero(follows & is_first[:-1] if residue == "repeated" else follows)
    flat = left[is_first & np.r_[~follows, True]]
    start, end = np.concatenate([*starts, left[opening], flat]), np.concatenate([*ends, left[opening + 1], flat])
    counts = np.ones(len(start))
    if residue == "half-cycles":
        counts[closed : closed + len(opening)] = 0.5
    order = np.argsort(start // length, kind="stable")
    start, end = start[order], end[order]
    first, second = values[start], values[end]
    cycles = Cycles(np.abs(first - second), (first + second) / 2, counts[order], start % length, end % length)
    return cycles, np.bincount(start // length, minlength=rows)


def joined(parts: list[Cycles]) -> Cycles:
    arrays: list[Any] = [np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(Cycles)]
    return Cycles(*arrays)


def _one_flat_cycle(level: float) -> Cycles:
    return Cycles(np.zeros(1), np.array([level]), np.ones(1), np.zeros(1, np.int64), np.zeros(1, np.int64))


def _borders(points: Indices, length: int) -> NDArray[np.bool_]:
    return np.diff(points // length).astype(bool)


def _reversals(values: Floats, points: Indices, length: int) -> Indices:
    points = points[np.r_[True, (np.diff(values[points]) != 0) | _borders(points, length)]]
    rising, borders = np.diff(values[points]) > 0, _borders(points, length)
    kept = np.ones(len(points), bool)
    kept[1:-1] = (rising[1:] != rising[:-1]) | borders[1:] | borders[:-1]
    return points[kept]


def _inner_cycles(values: Floats, points: Indices, length: int) -> tuple[list[Indices], list[Indices], Indices]:
    """Remove the pairs that their neighbours enclose, pass after pass. Also returns the points that are left."""
    starts, ends = [], []
    while len(points) > 3:
        levels = values[points]
        before, first, second, after = levels[:-3], levels[1:-2], levels[2:-1], levels[3:]
        inner = np.where(first > second, (after >= first) & (before <= second), (after <= first) & (before >= second))
        inner &= points[:-3] // length == points[3:] // length
        inner[1::2] &= ~inner[:-1:2]  # pairs that share a point cannot both go
        inner[2::2] &= ~inner[1:-1:2]
        if not len(at := np.flatnonzero(inner) + 1):
            break
        starts.append(points[at])
        ends.append(points[at + 1])
        points = np.delete(points, np.r_[at, at + 1])
    return starts, ends, points
