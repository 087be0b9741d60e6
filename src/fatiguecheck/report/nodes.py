"""The utilisation of every finite-element node: as a table, or on the mesh for ParaView."""

import csv
import io
import re
import tempfile
from collections.abc import Sequence
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np

from fatiguecheck.engine.evaluate import VERDICTS, NodeField
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.csv import inert
from fatiguecheck.submission.content import NodeSet
from fatiguecheck.submission.fe.results import Mesh, places_in

COLUMNS = ("location", "standard", "node", "face", "x", "y", "z", "verdict", "utilisation")
_ROWS_AT_ONCE = 1 << 16
_UNCHECKED = -1


def node_results(fields: Sequence[NodeField], suffix: str) -> bytes:
    """`suffix` is `.csv` or `.vtu`."""
    return _on_the_mesh(fields) if suffix == ".vtu" else _table(fields)


def _nodes(field: NodeField) -> NodeSet:
    assert field.location.nodes is not None
    return field.location.nodes


def _table(fields: Sequence[NodeField]) -> bytes:
    content = io.BytesIO()
    text = io.TextIOWrapper(content, "utf-8", newline="", write_through=True)
    writer, verdicts = csv.writer(text), np.array(VERDICTS, object)
    writer.writerow(COLUMNS)
    for field in fields:
        nodes = _nodes(field)
        faces = {} if nodes.faces is None else {face: inert(face) for face in set(nodes.faces.tolist())}
        for start in range(0, len(nodes.numbers), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            utilisations = field.utilisations[rows]
            columns = (
                repeat(inert(field.location.id)),
                repeat(inert(field.standard)),
                nodes.numbers[rows].tolist(),
                repeat("") if nodes.faces is None else map(faces.get, nodes.faces[rows]),
                *([repeat("")] * 3 if nodes.positions is None else nodes.positions[rows].T.tolist()),
                verdicts[field.verdicts[rows]].tolist(),
                np.where(np.isnan(utilisations), "", utilisations.astype(object)).tolist(),
            )
            writer.writerows(zip(*columns, strict=False))
    return content.getvalue()


def _on_the_mesh(fields: Sequence[NodeField]) -> bytes:
    import meshio

    meshes: list[Mesh] = []
    places = [_place_among(meshes, field) for field in fields]
    starts = np.cumsum([0, *(len(mesh.numbers) for mesh in meshes)])
    size, data = int(starts[-1]), dict[str, Any]()
    for field, place in zip(fields, places, strict=True):
        points = starts[place] + places_in(meshes[place].numbers, _nodes(field).numbers)
        for ending in ("", " " + re.sub(r"[^\w@.-]", "_", field.standard, flags=re.ASCII)):
            utilisations = data.setdefault(f"utilisation{ending}", np.full(size, np.nan))
            verdicts = data.setdefault(f"verdict{ending}", np.full(size, _UNCHECKED, np.int8))
            utilisations[points] = np.fmax(utilisations[points], field.utilisations)
            verdicts[points] = np.maximum(verdicts[points], field.verdicts)
    # A low figure from one check must not paint over another that could not be made.
    for name in [name for name in data if name.startswith("verdict")]:
        data[name.replace("verdict", "utilisation", 1)][data[name] == VERDICTS.index("undetermined")] = np.nan
    data["node"] = np.concatenate([mesh.numbers for mesh in meshes])
    cells = [
        (kind, points + start)
        for mesh, start in zip(meshes, starts, strict=False)
        for kind, points in mesh.cells() or [("vertex", np.arange(len(mesh.numbers))[:, None])]
    ]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "nodes.vtu"
        meshio.vtu.write(path, meshio.Mesh(np.concatenate([mesh.positions for mesh in meshes]), cells, data))
        return path.read_bytes()


def _place_among(meshes: list[Mesh], field: NodeField) -> int:
    """Locations on one mesh share it; any other is added."""
    if (mesh := _nodes(field).mesh) is None:
        problem = "its file has no mesh, so results cannot be written as VTU; write them as CSV"
        raise InputError(Fault(problem, pointer=field.location.where.pointer("loading.finite_elements")))
    for place, known in enumerate(meshes):
        if np.array_equal(known.numbers, mesh.numbers) and np.array_equal(known.positions, mesh.positions):
            return place
    meshes.append(mesh)
    return len(meshes) - 1
