"""From tensors to the stress components that rules assess, with an account of all that is left out."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from fatiguecheck.kernels.tensors import axes_of_largest_change, rotated
from fatiguecheck.submission.content import Floats
from fatiguecheck.submission.fe.programme import Programme
from fatiguecheck.submission.limits import HIGHEST_STRESS
from fatiguecheck.submission.whereabouts import Refusal

# Shares of the largest assessed stress. Above the first two, a stress is left out only on request.
LARGE_RANGE, LARGE_PEAK = 0.25, 0.5
ROUNDING = 1e-5
MOST_SKEW = 5.0  # degrees
_VALUES_AT_ONCE = 1 << 14


@dataclass(frozen=True)
class _Way:
    assessed: Mapping[str, int]
    """The place of each component in the rotated tensor."""
    left_out: Mapping[str, tuple[int, ...]]
    words: str


_FIXED_AXES = (
    "At each node the principal directions of the largest change of stress were found, and every load state was "
    "resolved onto them, so that signs are kept."
)
_WAYS = {
    "weld": _Way({"normal": 0, "parallel": 1, "shear": 3}, {"out-of-plane": (2, 4, 5)}, ""),
    "principal": _Way(
        {"principal_1": 0, "principal_2": 1, "principal_3": 2},
        {"rotation": (3, 4, 5)},
        f"{_FIXED_AXES} They are numbered by falling range.",
    ),
    "largest-principal": _Way(
        {"normal": 0},
        {"lesser": (1, 2), "rotation": (3, 4, 5)},
        f"{_FIXED_AXES} The one with the largest range is assessed as the normal stress.",
    ),
}
_TITLES = {
    "normal": "The stress across the weld",
    "parallel": "The stress along the weld",
    "shear": "The shear stress along the weld",
    "out-of-plane": "The stress out of the plate's plane",
    "rotation": "The shear stress on the principal planes, which arises where their directions rotate,",
    "lesser": "The stress in the other two principal directions",
}
_ADVICE = {
    "out-of-plane": "check `surface_normal` and choose nodes on the surface, or resolve into principal stresses",
    "rotation": "resolve onto a `weld_direction`",
}


@dataclass
class _Extent:
    """The largest range and the largest absolute value of one stress, over all nodes."""

    range: float = 0.0
    peak: float = 0.0
    row: int = 0

    def include(self, stresses: Floats, first_row: int) -> None:
        highest, lowest = stresses.max(axis=0), stresses.min(axis=0)
        ranges = highest - lowest
        if ranges.max() > self.range:
            self.range, self.row = float(ranges.max()), first_row + int(ranges.argmax())
        self.peak = max(self.peak, float(highest.max()), -float(lowest.min()))


class Resolution:
    def __init__(self, written: Mapping[str, Any]) -> None:
        name = written.get("resolve", "weld" if "weld_direction" in written else None)
        if name is None:
            raise Refusal("give `weld_direction` and `surface_normal`, or `resolve: principal` or `largest-principal`")
        way = _WAYS[name]
        self._axes: Floats | None
        self._axes, self._words = _weld_axes(written) if name == "weld" else (None, way.words)
        for key in ("weld_direction", "surface_normal"):
            if key in written and name != "weld":
                raise Refusal(f"{key!r} does not go with `resolve: {name}`", key)
        self._ignored = list(dict.fromkeys(written.get("ignore", ())))
        optional = [*(way.assessed if name == "weld" else ()), *(part for part in way.left_out if part in _ADVICE)]
        if odd := [part for part in self._ignored if part not in optional]:
            raise Refusal(f"found {odd[0]!r}; `resolve: {name}` can ignore {', '.join(optional)}", "ignore")
        self._assessed = {part: place for part, place in way.assessed.items() if part not in self._ignored}
        if not self._assessed:
            raise Refusal("nothing would be left to assess", "ignore")
        self._places = {part: (place,) for part, place in way.assessed.items()} | dict(way.left_out)
        self._extents = {part: _Extent() for part in self._places}

    def histories(self, programme: Programme, *, axes_of: int | None = None) -> Iterator[dict[str, Floats]]:
        """By component and shaped (instants, rows), for one run of rows after another.

        With `axes_of`, the principal directions of that row serve for all.
        """
        axes, stride = self._axes, max(1, 2 * _VALUES_AT_ONCE // len(programme.factors))
        if axes is None and axes_of is not None:
            axes = axes_of_largest_change(programme.tensors(slice(axes_of, axes_of + 1)))
        for start in range(0, len(programme.rows.numbers), stride):
            tensors = programme.tensors(slice(start, start + stride))
            if (sizes := np.abs(tensors).max(axis=(0, 1))).max() > HIGHEST_STRESS:
                place = programme.rows.label(start + int(sizes.argmax()))
                raise Refusal(
                    f"the stress at {place} comes to {sizes.max():g} MPa, which no metal bears: "
                    "the unit or a scale has slipped, or the node is a singularity to leave out of `nodes`"
                )
            resolved = rotated(tensors, axes_of_largest_change(tensors) if axes is None else axes)
            for part, places in self._places.items():
                for place_of_part in places:
                    self._extents[part].include(resolved[place_of_part], start)
            yield {part: resolved[at] for part, at in self._assessed.items()}

    def account(self, programme: Programme, *, ranges_only: bool = False) -> tuple[list[str], list[str]]:
        """After `histories`: the components that carry stress, and statements on the rest. Refuses what is large."""
        extents = self._extents
        largest = max(extents[part].range for part in self._assessed)
        peak = max(extents[part].peak for part in self._assessed)
        noise = ROUNDING * max(extent.range for extent in extents.values())
        loaded = [
            part
            for part in self._assessed
            if max(extents[part].range, 0 if ranges_only else extents[part].peak) > noise
        ] or list(self._assessed)[:1]
        notes = [self._words]
        for part, extent in extents.items():
            if part in loaded:
                continue
            title = _TITLES.get(part, f"The stress {part}")
            if max(extent.range, extent.peak) <= noise:
                notes.append(f"{title} is zero at every node, to within rounding.")
                continue
            varies = extent.range > noise
            size = (
                f"ranges over {extent.range:.4g} MPa at {programme.rows.label(extent.row)}" if varies else "is steady"
            )
            found = f"{title} {size} and reaches {extent.peak:.4g} MPa"
            beside = f"the assessed stresses range over {largest:.4g} MPa and reach {peak:.4g} MPa"
            advice = _ADVICE.get(part, "take it out of `ignore`")
            if extent.range > largest + noise and part != "lesser":
                raise Refusal(f"{found}, while {beside}. The larger stress cannot go unassessed: {advice}")
            is_large = extent.range > LARGE_RANGE * largest + noise or extent.peak > LARGE_PEAK * peak + noise
            if is_large and part in _ADVICE and part not in self._ignored:
                raise Refusal(
                    f"{found}, while {beside}. That is too large to leave out unasked: "
                    f"{advice}, or accept it with `ignore: [{part}]`"
                )
            asked = ", at the submitter's request" if part in self._ignored else ""
            notes.append(f"{found}. It was not assessed{asked}; {beside}.")
        return loaded, notes


def _weld_axes(written: Mapping[str, Any]) -> tuple[Floats, str]:
    """Across the weld, along it, and out of the surface."""
    along, normal = (_direction(written, key) for key in ("weld_direction", "surface_normal"))
    lean = math.fsum(along * normal)
    if (skew := math.degrees(math.asin(min(abs(lean), 1)))) > MOST_SKEW:
        raise Refusal(f"it must be at right angles to `weld_direction`, but is {skew:.3g}° off", "surface_normal")
    normal = normal - lean * along
    normal /= math.hypot(*normal)
    axes = np.array([np.cross(along, normal), along, normal])
    across, along_words, _ = (", ".join(f"{part:.4g}" for part in axis.round(9) + 0.0) for axis in axes)
    return axes, (
        f"The tensors were resolved across the weld, in the direction ({across}), and along it, ({along_words}), "
        "in the axes of the file's stresses."
    )


def _direction(written: Mapping[str, Any], key: str) -> Floats:
    if key not in written:
        raise Refusal(f"{key!r} is required to resolve stresses onto a weld")
    if (length := math.hypot(*written[key])) < 1e-30:
        raise Refusal("a direction cannot be zero", key)
    return np.array(written[key], np.float64) / length
