"""Refusals that no single value shows: fields that contradict one another, within a location or between two."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from fatiguecheck.errors import Fault, did_you_mean, excerpt
from fatiguecheck.submission.content import FieldValue, Load, Location
from fatiguecheck.submission.limits import LOWEST_LARGEST_RANGE
from fatiguecheck.submission.whereabouts import REFUSED, Origin

_PRINCIPAL = frozenset(("principal_1", "principal_2", "principal_3"))
_ALONG_THE_WELD = frozenset(("normal", "parallel", "shear"))
_ROUNDING = 1e-6  # MPa


def contradictions(
    loading: Mapping[str, Any], fields: Mapping[str, FieldValue], loads: Mapping[str, Load]
) -> Iterator[tuple[str, str]]:
    """The dotted name to blame and the message, for each contradiction in one location."""
    if not _PRINCIPAL.isdisjoint(loading) and not _ALONG_THE_WELD.isdisjoint(loading):
        yield "loading", "give either normal, parallel and shear stresses, or principal stresses, but not both"
    proof, tensile = fields.get("material.yield_strength"), fields.get("material.tensile_strength")
    if isinstance(proof, float) and isinstance(tensile, float) and proof > tensile:
        yield "material.yield_strength", f"{proof:g} MPa is above the tensile strength of {tensile:g} MPa"
    if "extremes" in loading:
        yield from _beyond_extremes(fields, loads.get("normal"))
    if loads and 0 < (largest := _largest_range(loads)) < LOWEST_LARGEST_RANGE:
        yield f"loading.{next(iter(loads))}", too_small(largest)


_NORMAL = frozenset(("normal", "principal_1"))


def too_small(largest: float) -> str:
    return f"the largest stress range is {largest:.3g} MPa, which can only be a slip of the unit, or a strain"


def _largest_range(loads: Mapping[str, Load]) -> float:
    """Or any range that is large enough to rule out a slip."""
    largest = 0.0
    for load in loads.values():
        if load.ranges is None or (len(load.ranges) and load.ranges[0] >= LOWEST_LARGEST_RANGE):
            return LOWEST_LARGEST_RANGE
        largest = max(largest, load.equivalent_range or float(load.ranges.max(initial=0)))
    return largest


def _beyond_extremes(fields: Mapping[str, FieldValue], load: Load | None) -> Iterator[tuple[str, str]]:
    highest, lowest = fields.get("loading.extremes.max"), fields.get("loading.extremes.min")
    span = highest - lowest if isinstance(highest, float) and isinstance(lowest, float) else None
    if span is not None and span < 0:
        yield "loading.extremes.min", f"min ({lowest:g} MPa) is above max ({highest:g} MPa)"
        return
    if load is None or load.ranges is None or not len(load.ranges):
        return
    if load.means is None:
        if span is not None and (largest := load.ranges.max()) > span + _ROUNDING:
            yield "loading.extremes", f"the extremes are {span:g} MPa apart, but a normal cycle spans {largest:.9g} MPa"
        top, bottom = max(load.stated_peaks, default=-math.inf), min(load.stated_peaks, default=math.inf)
    else:
        top, bottom = (load.means + load.ranges / 2).max(), (load.means - load.ranges / 2).min()
    reason = "the extremes must contain every cycle"
    if isinstance(highest, float) and top > highest + _ROUNDING:
        yield "loading.extremes.max", f"found {highest:g} MPa, but the normal stress rises to {top:.9g} MPa; {reason}"
    if isinstance(lowest, float) and bottom < lowest - _ROUNDING:
        yield "loading.extremes.min", f"found {lowest:g} MPa, but the normal stress falls to {bottom:.9g} MPa; {reason}"


def read_claims(
    written: Mapping[str, Any], standards: Sequence[str], where: Origin, faults: list[Fault]
) -> dict[str, dict[str, Any]]:
    """By the standard's id with its edition."""
    claims: dict[str, dict[str, Any]] = {}
    for name, claimed in written.items():
        meant = [standard for standard in standards if name in (standard, standard.partition("@")[0])]
        if len(meant) != 1:
            problem = "could be either of" if meant else "is not among this location's standards:"
            faults.append(where.fault(f"claims.{name}", f"{excerpt(name)} {problem} {', '.join(meant or standards)}"))
        elif claimed is not REFUSED:
            if twice := sorted(claimed.keys() & claims.setdefault(meant[0], {}).keys()):
                faults.append(where.fault(f"claims.{name}", f"{excerpt(twice[0])} is claimed twice for {meant[0]}"))
            claims[meant[0]].update(claimed)
    return claims


def faults_between(locations: Sequence[Location]) -> Iterator[Fault]:
    by_id: dict[str, Location] = {}
    for location in locations:
        if (first := by_id.setdefault(location.id, location)) is not location and location.id:
            used = first.where.pointer("id")
            yield location.where.fault("id", f"the id {excerpt(location.id)} is already used at {used}")
    for location in locations:
        if isinstance(name := location.fields.get("weld.root_location"), str) and (
            problem := _unfit_root(location, name, by_id)
        ):
            yield location.where.fault("weld.root_location", problem)


def _unfit_root(location: Location, name: str, by_id: Mapping[str, Location]) -> str | None:
    if name == location.id:
        return "a location cannot stand for its own root check; name the one that checks the root"
    if (root := by_id.get(name)) is None:
        return f"there is no location {excerpt(name)}{did_you_mean(name, list(by_id)[:2000])}"
    if root.fields.get("weld.crack_site") != "root":
        return f"the location {excerpt(name)} does not check a root: its weld.crack_site must be 'root'"
    if missing := [standard for standard in location.standards if standard not in root.standards]:
        return f"the location {excerpt(name)} does not list {', '.join(missing)}, so the root would go unchecked"
    if root.loads and _NORMAL & location.loads.keys() and not _NORMAL & root.loads.keys():
        return f"the location {excerpt(name)} has no normal stress; give it that across the throat as loading.normal"
    return None
