"""Choosing a location's nodes, and matching them between load states."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.errors import did_you_mean, excerpt
from fatiguecheck.submission.content import Indices
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.results import Stresses, not_whole, places_in
from fatiguecheck.submission.fe.sources import Source
from fatiguecheck.submission.history_files import Channel
from fatiguecheck.submission.whereabouts import Refusal

_BITS_OF_A_FACE = 29
_MOST_DEFORMATION = 0.02  # of the model's size


def matched_rows(sources: Sequence[Source], written: Mapping[str, Any], folder: DataFolder) -> list[Stresses]:
    """The chosen rows of each source, all in the order of the first."""
    keys = ("hot_spot", "nodes") if "hot_spot" in written else ("nodes",)
    wanted = written["hot_spot"]["nodes"] if "hot_spot" in written else written.get("nodes")
    chosen = [source.stresses for source in sources]
    if wanted is not None:
        try:
            ranges = _ranges(wanted, folder)
            chosen = [_in_ranges(source, ranges) for source in sources]
        except Refusal as refusal:
            raise refusal.under(*keys) from None
    if "face" in written:
        chosen = [_on_face(rows, written["face"], source.name) for rows, source in zip(chosen, sources, strict=True)]
    codes: dict[str, int] = {}
    first, matched = _keys(chosen[0], codes), []
    for rows, source in zip(chosen, sources, strict=True):
        own = _keys(rows, codes)
        _refuse_repeats(rows, own, source.name)
        if not np.array_equal(own, first):
            places = places_in(own, first)
            if places.min() < 0:
                raise _unmatched(chosen[0].label(int(places.argmin())), sources[0], source)
            if len(own) > len(first):
                raise _unmatched(rows.label(int(places_in(first, own).argmin())), source, sources[0])
            rows = rows.rows(places)
        _refuse_other_mesh(chosen[0], rows, sources[0], source)
        matched.append(rows)
    return matched


def _refuse_other_mesh(first: Stresses, rows: Stresses, holder: Source, other: Source) -> None:
    """Another mesh may well use the same numbers."""
    whole = holder.stresses.positions
    if whole is None or first.positions is None or rows.positions is None or rows.positions is first.positions:
        return
    moved = np.abs(rows.positions - first.positions).max(axis=1)
    if moved.max() > 0 and moved.max() > _MOST_DEFORMATION * np.ptp(whole, axis=0).max():
        problem = f"{rows.label(int(moved.argmax()))} lies elsewhere in {other.name} than in {holder.name}"
        raise Refusal(f"{problem}; export every load state on the same undeformed mesh")


def _unmatched(label: str, holder: Source, other: Source) -> Refusal:
    return Refusal(f"{label} is in {holder.name} but not in {other.name}; every load state must have the same nodes")


def _ranges(wanted: Any, folder: DataFolder) -> Indices:
    """First and last node of each, in two columns."""
    if isinstance(wanted, dict):
        numbers = folder.once(("nodes", json.dumps(wanted, sort_keys=True)), lambda: _listed_in_file(wanted, folder))
        return np.column_stack([numbers, numbers])
    ranges = np.array([item.split("-") if isinstance(item, str) else (item, item) for item in wanted], object)
    ranges = ranges.astype(np.int64)
    if (backwards := ranges[:, 0] > ranges[:, 1]).any():
        raise Refusal("a range runs from the lower number to the higher", int(backwards.argmax()))
    return ranges


def _listed_in_file(options: Mapping[str, Any], folder: DataFolder) -> Indices:
    channel, numbers = Channel(options, folder), []
    for lines, values in channel.chunks():
        if (row := not_whole(values)) is not None:
            raise channel.table.refusal(f"{values[row]:g} is not the number of a node", int(lines[row]), channel.column)
        numbers.append(values.astype(np.int64))
    return np.concatenate(numbers)


def _in_ranges(source: Source, ranges: Indices) -> Stresses:
    numbers = source.stresses.numbers
    order = np.argsort(numbers, kind="stable")
    starts, ends = np.searchsorted(numbers[order], ranges[:, 0]), np.searchsorted(numbers[order], ranges[:, 1], "right")
    if (empty := starts == ends).any():
        low, high = ranges[empty.argmax()]
        raise Refusal(f"{source.name} has no stress at " + (f"node {low}" if low == high else f"nodes {low} to {high}"))
    size = len(numbers) + 1
    depth = np.cumsum(np.bincount(starts, minlength=size) - np.bincount(ends, minlength=size))
    return source.stresses.rows(np.sort(order[depth[:-1] > 0]))


def _on_face(rows: Stresses, face: str, name: str) -> Stresses:
    if rows.faces is None:
        raise Refusal(f"{name} has no faces, parts or regions to choose from", "face")
    labels = dict.fromkeys(rows.faces.tolist())
    wanted = set(face.casefold().split(", "))
    kept = {label for label in labels if wanted <= set(label.casefold().split(", "))}
    if not kept:
        parts = list(dict.fromkeys(part for label in list(labels)[:1000] for part in label.split(", ")))
        hint = did_you_mean(face, parts) or f"; there are {', '.join(map(excerpt, parts[:10]))}"
        raise Refusal(f"no chosen node of {name} is on {excerpt(face)}{hint}", "face")
    chosen = rows.rows(np.array([label in kept for label in rows.faces.tolist()]))
    # Where more than two rows meet at a node, a listing does not say which face each is on.
    unlabelled = rows.numbers[[label.rpartition(", ")[2].startswith("row ") for label in rows.faces.tolist()]]
    if wanted & {"top", "bottom"} and len(lost := np.setdiff1d(unlabelled, chosen.numbers)):
        raise Refusal(f"{name} does not say which rows of node {lost[0]} are on that face; check all faces", "face")
    return chosen


def _keys(rows: Stresses, codes: dict[str, int]) -> Indices:
    if rows.faces is None:
        return rows.numbers << _BITS_OF_A_FACE
    faces: NDArray[np.int64] = np.array([codes.setdefault(label, len(codes) + 1) for label in rows.faces.tolist()])
    return (rows.numbers << _BITS_OF_A_FACE) | faces


def _refuse_repeats(rows: Stresses, keys: Indices, name: str) -> None:
    """They may be faces, elements or load states: to guess would pair the wrong stresses."""
    if (keys[1:] > keys[:-1]).all():
        return
    order = np.argsort(keys, kind="stable")
    if (repeated := np.diff(keys[order]) == 0).any():
        problem = f"{name} has {rows.label(int(order[repeated.argmax()]))} more than once"
        raise Refusal(f"{problem}, and nothing says which step, face or element each row belongs to")
