"""Reading `loading.finite_elements` into a location's nodes and their cycles."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.kernels.rainflow import Cycles
from fatiguecheck.kernels.rainflow_rows import joined, rainflow_rows
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.submission.consistency import contradictions, too_small
from fatiguecheck.submission.content import Floats, Indices, Load, Location, NodeSet, Whereabouts
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.hot_spot import read_out
from fatiguecheck.submission.fe.programme import Programme, read_programme
from fatiguecheck.submission.fe.resolution import Resolution
from fatiguecheck.submission.fe.sources import unit_factor
from fatiguecheck.submission.limits import LOWEST_LARGEST_RANGE
from fatiguecheck.submission.loads import residue_rule
from fatiguecheck.submission.schema import Declarations
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import LENGTH, STRESS

MAX_CYCLES = 20_000_000
_PLACE = "loading.finite_elements"


def with_finite_elements(
    location: Location, loading: Mapping[str, Any], declared: Declarations, folder: DataFolder, faults: list[Fault]
) -> Location:
    written, where = loading["finite_elements"], location.where
    try:
        if typed := [component for component in COMPONENTS if component in loading]:
            raise Refusal(f"the stresses come from the model, so `loading.{typed[0]}` cannot stand beside it")
        _refuse_misfits(written)
        resolution = Resolution(written)
        programme = read_programme(written, folder)
        if "hot_spot" in written:
            loads, fields = read_out(written, programme, resolution, declared)
            return replace(location, loads=loads, fields={**location.fields, **fields}, where=_InTheModel(where))
        loads = (_blocks if "cycles" in written else _histories)(written, programme, resolution)
        largest = max(load.ranges.max() for load in loads.values() if load.ranges is not None)
        if 0 < largest < LOWEST_LARGEST_RANGE:
            raise Refusal(too_small(largest))
    except Refusal as refusal:
        faults.append(where.fault(".".join(map(str, (_PLACE, *refusal.keys))), refusal.message))
    except InputError as error:
        faults.extend(error.faults)
    else:
        faults.extend(where.fault(*found) for found in contradictions(loading, location.fields, loads))
        rows = programme.rows
        nodes = NodeSet(rows.numbers, rows.faces, rows.positions, rows.mesh)
        return replace(location, loads=loads, nodes=nodes, where=_InTheModel(where))
    return location


@dataclass(frozen=True)
class _InTheModel:
    """Stress components were never written, so what is said of them points at the model."""

    origin: Whereabouts

    def pointer(self, dotted: str) -> str:
        return self.origin.pointer(_as_written(dotted))

    def typed(self, dotted: str) -> str | None:
        return self.origin.typed(_as_written(dotted))

    def fault(self, dotted: str, message: str) -> Fault:
        return self.origin.fault(_as_written(dotted), message)


def _as_written(dotted: str) -> str:
    keys = dotted.split(".")
    if keys[0] != "loading" or not set(keys[1:2]) & set(COMPONENTS):
        return dotted
    if keys[2:] == ["hot_spot", "method"]:
        return f"{_PLACE}.hot_spot.method"
    return f"{_PLACE}.hot_spot" if keys[2:3] == ["hot_spot"] else _PLACE


def _refuse_misfits(written: Mapping[str, Any]) -> None:
    """All that can be refused before a large file is read."""
    if ("states" in written) == ("cases" in written):
        raise Refusal("give either load `states`, or unit load `cases` with their histories")
    for key, dimension, example in (("unit", STRESS, "stress, such as MPa or Pa"), ("length_unit", LENGTH, "length")):
        if key in written and unit_factor(written[key], dimension) is None:
            raise Refusal(f"{excerpt(written[key])} is not a unit of {example}", key)
    is_pair = len(written.get("states", ())) == 2
    if "cycles" in written:
        if not is_pair:
            raise Refusal("'cycles' is for two load states; say how often a longer sequence `repeats`", "cycles")
        for key in ("repeats", "residue"):
            if key in written:
                raise Refusal(f"{key!r} does not go with 'cycles'", key)
    elif "states" in written and "repeats" not in written:
        raise Refusal("'cycles' is required" if is_pair else "'repeats' is required: how often the sequence occurs")
    residue_rule(written)
    if "hot_spot" in written:
        if "cycles" not in written:
            raise Refusal("a hot-spot read-out needs two load `states` and `cycles`", "hot_spot")
        if "nodes" in written:
            raise Refusal("'nodes' does not go with 'hot_spot', which names its own", "nodes")
        for key in ("method", "nodes"):
            if key not in written["hot_spot"]:
                raise Refusal(f"{key!r} is required", "hot_spot")


def _blocks(written: Mapping[str, Any], programme: Programme, resolution: Resolution) -> dict[str, Load]:
    size = len(programme.rows.numbers)
    cycles: dict[str, Floats] = defaultdict(lambda: np.empty((2, size)))
    start = 0
    for chunk in resolution.histories(programme):
        for component, (first, second) in chunk.items():
            ranges, means = cycles[component][:, start : start + len(first)]
            np.abs(first - second, out=ranges)
            np.divide(first + second, 2, out=means)
        start += len(first)
    loaded, notes = resolution.account(programme)
    counts, one_each = np.broadcast_to(float(written["cycles"]), size), np.broadcast_to(np.int64(1), size)
    like = Load("block", counts, None, cycles_per_node=one_each, assumptions=(*programme.notes, *notes))
    return {component: replace(like, ranges=cycles[component][0], means=cycles[component][1]) for component in loaded}


def _histories(written: Mapping[str, Any], programme: Programme, resolution: Resolution) -> dict[str, Load]:
    residue, total = residue_rule(written), 0
    parts: dict[str, list[tuple[Cycles, Indices]]] = {}
    for chunk in resolution.histories(programme):
        for component, stresses in chunk.items():
            parts.setdefault(component, []).append(counted := rainflow_rows(stresses.T, residue))
            if (total := total + len(counted[0].counts)) > MAX_CYCLES:
                raise Refusal(f"the nodes have more than the limit of {MAX_CYCLES:,} cycles; choose fewer `nodes`")
    loaded, notes = resolution.account(programme)
    ending = "are closed by repeating it" if residue == "repeated" else "count as half cycles"
    notes.append(
        f"Each node's history of {len(programme.factors):,} instants was rainflow counted with no gate; "
        f"the ranges left open {ending}."
    )
    loads = {}
    for component in loaded:
        runs = parts.pop(component)
        cycles = joined([cycles for cycles, _ in runs])
        loads[component] = Load(
            "history",
            cycles.counts * written.get("repeats", 1),
            cycles.ranges,
            cycles.means,
            starts=cycles.starts,
            ends=cycles.ends,
            cycles_per_node=np.concatenate([sizes for _, sizes in runs]),
            assumptions=(*programme.notes, *notes),
        )
    return loads
