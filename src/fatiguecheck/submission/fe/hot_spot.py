"""Reading stresses along a path of nodes, for the rules to extrapolate."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import FieldValue, Floats, Indices, Load
from fatiguecheck.submission.fe.programme import Programme
from fatiguecheck.submission.fe.resolution import Resolution
from fatiguecheck.submission.fe.results import Stresses, places_in
from fatiguecheck.submission.fe.sources import unit_factor
from fatiguecheck.submission.schema import Declarations
from fatiguecheck.submission.values import quantity, read_value
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import LENGTH

# Coordinates are printed to a few digits, and a node meant for a reference point must not fall just short of it.
_DECIMALS_OF_A_MILLIMETRE = 3


def read_out(
    written: Mapping[str, Any], programme: Programme, resolution: Resolution, declared: Declarations
) -> tuple[dict[str, Load], dict[str, FieldValue]]:
    """The loads, and the fields that they would have had if the path had been typed."""
    path, rows = written["hot_spot"], programme.rows
    order = _in_order(rows, path["nodes"])
    distances = _distances(written, rows, order)
    # The toe itself is a singularity, so the principal directions are those of the nearest node away from it.
    reference = int(order[np.argmax(distances > 0)])
    chunks = list(resolution.histories(programme, axes_of=reference))
    loaded, notes = resolution.account(programme, ranges_only=True)
    listed = ", ".join(map(str, rows.numbers[order[:20]])) + (", …" if len(order) > 20 else "")
    notes.append(f"The hot-spot path runs along the nodes {listed}.")
    if "weld_direction" not in written:
        notes.append(f"The principal directions of {rows.label(reference)} serve for the whole path.")
    loads: dict[str, Load] = {}
    fields: dict[str, FieldValue] = {}
    for component in loaded:
        prefix = f"loading.{component}.hot_spot"
        try:
            for method in declared.get(f"{prefix}.method", {}).values():
                read_value(method, path["method"])
        except Refusal as refusal:
            raise refusal.under("hot_spot", "method") from None
        first, second = np.concatenate([chunk[component] for chunk in chunks], axis=1)[:, order]
        fields[f"{prefix}.method"] = path["method"]
        fields[f"{prefix}.path"] = {"distance": distances, "max": first, "min": second}
        counts = np.array([float(written["cycles"])])
        loads[component] = Load("hot-spot", counts, None, assumptions=(*programme.notes, *notes))
    return loads, fields


def _in_order(rows: Stresses, nodes: list[int]) -> Indices:
    if len(set(nodes)) < len(nodes):
        raise Refusal("a node is listed twice", "hot_spot", "nodes")
    numbers, counts = np.unique(rows.numbers, return_counts=True)
    if counts.max() > 1 and rows.faces is not None:
        node = numbers[counts.argmax()]
        faces = ", ".join(map(excerpt, rows.faces[rows.numbers == node][:6]))
        raise Refusal(f"node {node} has several results, on {faces}; choose with `face`, or export averaged stresses")
    order = places_in(rows.numbers, np.array(nodes, np.int64))
    if order.min() < 0:
        raise Refusal(f"node {nodes[order.argmin()]} is not on that face", "face")
    return order


def _distances(written: Mapping[str, Any], rows: Stresses, order: Indices) -> Floats:
    if "distances" in written["hot_spot"]:
        keys = ("hot_spot", "distances")
        try:
            distances = np.array([quantity(one, "mm") for one in written["hot_spot"]["distances"]], np.float64)
        except Refusal as refusal:
            raise refusal.under(*keys) from None
        if len(distances) != len(order):
            raise Refusal(f"there are {len(order)} nodes, but {len(distances)} distances", *keys)
        if distances[0] < 0 or np.diff(distances).min() <= 0:
            raise Refusal("the distances must be at least 0, and grow from node to node", *keys)
        return distances
    if rows.positions is None:
        raise Refusal("the file has no coordinates; give each node's distance from the toe in `distances`", "hot_spot")
    if (factor := unit_factor(written.get("length_unit", ""), LENGTH)) is None:
        raise Refusal("add `length_unit`, such as mm or m, to measure the hot-spot path")
    points = rows.positions[order] * factor
    if np.diff(np.linalg.norm(points - points[0], axis=1)).min() <= 0:
        raise Refusal("each node must lie farther from the first, the toe, than the one before", "hot_spot", "nodes")
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    return np.concatenate([np.zeros(1), np.cumsum(steps)]).round(_DECIMALS_OF_A_MILLIMETRE)
