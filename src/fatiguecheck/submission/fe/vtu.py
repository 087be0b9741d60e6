"""VTK unstructured grids (.vtu), through meshio."""

import html
import re
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from fatiguecheck.errors import InputError, did_you_mean, excerpt
from fatiguecheck.submission.content import DataFile, Floats, Indices
from fatiguecheck.submission.fe.listing import Listing
from fatiguecheck.submission.fe.node_tables import NODE_HEADING
from fatiguecheck.submission.fe.results import (
    COMPONENTS,
    STRAINS,
    Mesh,
    Result,
    Stresses,
    is_strain,
    lacking_from,
    not_whole,
    tensor_columns,
    tensors_from,
)
from fatiguecheck.submission.fe.vtu_packing import MAX_BYTES, unpacked
from fatiguecheck.submission.tables.headings import key_of
from fatiguecheck.submission.whereabouts import Refusal

_STRESS_ARRAY = re.compile(r"s|sig(?:ma)?\d*|.*stress.*|cauchy.*")
_STRAIN_ARRAY = re.compile(r"[lnpe]?e|me|ep(?:s|silon|el|to|pl)\d*|.*strain.*")
_POINT_DATA = re.compile(rb"<PointData\b.*?</PointData>", re.DOTALL)
_ARRAY = re.compile(rb"<DataArray\b([^<>]{0,8000})>")
_ATTRIBUTE = re.compile(r"""\b(Name|ComponentName\d{1,2})\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ROW_BY_ROW = {"xx": 0, "yy": 4, "zz": 8, "xy": 1, "yz": 5, "xz": 2}
_ASYMMETRY = 1e-4


class Grid:
    def __init__(self, file: DataFile) -> None:
        from meshio.vtu import read

        self._listing = listing = Listing(file)
        if len(listing.content) > MAX_BYTES:
            raise listing.refusal(f"is larger than the limit of {MAX_BYTES / 2**30:g} GiB for a VTU file")
        if (at := listing.content.find(b"<!DOCTYPE", 0, listing.content.find(b"<VTKFile"))) >= 0:
            raise listing.refusal("declares a document type, which a VTU file has no use for", at)
        try:
            with tempfile.TemporaryDirectory() as folder:
                unpacked(file.path.read_bytes()).write(plain := Path(folder, "plain.vtu"))
                mesh = read(plain)
            positions = np.zeros((len(mesh.points), 3))
            positions[:, : mesh.points.shape[1]] = mesh.points
        except Exception as error:  # meshio lets through whatever a damaged file causes
            cause = f": {excerpt(str(error), 200)}" if str(error) else ""
            raise listing.refusal(f"cannot be read as a VTK unstructured grid{cause}") from None
        if not len(positions) or not np.isfinite(positions).all():
            raise listing.refusal("has no points, or points without finite coordinates")
        self._arrays = {name: array.reshape(len(positions), -1) for name, array in mesh.point_data.items()}
        self._has_cell_data = bool(mesh.cell_data)
        numbers, self._notes = self._numbers(len(positions))
        cells = [(block.type, block.data) for block in mesh.cells if isinstance(block.data, np.ndarray)]
        self._mesh = Mesh(numbers, positions, partial(list, cells))

    def _numbers(self, count: int) -> tuple[Indices, tuple[str, ...]]:
        for name, array in self._arrays.items():
            if NODE_HEADING.fullmatch(key_of(name)) and array.shape[1] == 1:
                if not_whole(array[:, 0].astype(np.float64)) is not None:
                    raise self._listing.refusal(f"the array {excerpt(name)} does not hold node numbers")
                return array[:, 0].astype(np.int64), ()
        return np.arange(count), (f"{self._listing.name} has no node numbers, so its points are numbered from 0.",)

    def results(self, field: str | None) -> list[Result]:
        return [Result("", "", partial(self._stresses, field))]

    def _stresses(self, field: str | None) -> Stresses:
        try:
            columns, notes = self._columns(field)
        except ValueError as error:
            if isinstance(error, InputError):
                raise
            raise self._listing.refusal(str(error)) from None
        mesh, tensors = self._mesh, tensors_from(columns)
        if not (sound := (np.abs(tensors) < 1e100).all(axis=0)).all():
            raise self._listing.refusal(f"the stress at node {mesh.numbers[sound.argmin()]} is not a finite number")
        notes = (*self._notes, *notes)
        return Stresses(mesh.numbers, tensors, None, mesh.positions, mesh, lacking_from(columns), notes=notes)

    def _columns(self, field: str | None) -> tuple[dict[str, Floats], tuple[str, ...]]:
        arrays, file = self._arrays, self._listing.name
        listed = ", ".join(map(excerpt, list(arrays)[:30])) or "none"
        if field is None:
            tensors = [name for name, array in arrays.items() if array.shape[1] > 2 and _is_stress_array(name)]
            scalars = {name: array[:, 0] for name, array in arrays.items() if array.shape[1] == 1}
            if not tensors and (named := tensor_columns((values, name) for name, values in scalars.items())):
                return named, ()
            if not tensors and any(_STRAIN_ARRAY.fullmatch(key_of(name)) or is_strain(name) for name in arrays):
                raise ValueError(f"{STRAINS}, or name its array with `field`")
            if len(tensors) != 1:
                hint = "; cell data must be averaged to the points first" if self._has_cell_data else ""
                raise Refusal(f"add `field` to name the stress tensor; the point arrays of {file} are {listed}{hint}")
            field = tensors[0]
        if field not in arrays:
            hint = did_you_mean(field, arrays) or f"; its point arrays are {listed}"
            raise Refusal(f"{file} has no point array {excerpt(field)}{hint}", "field")
        array, names = arrays[field], self._component_names(field)
        if _STRAIN_ARRAY.fullmatch(key_of(field)) or any(map(is_strain, names.values())):
            raise ValueError(f"the array {excerpt(field)} {STRAINS}")
        order = ""
        if array.shape[1] == 9 and _is_symmetric(array):
            places = _ROW_BY_ROW
        elif names:
            by_name = ((at, f"s{name}" if name.isdigit() else name) for at, name in names.items())
            places = tensor_columns(pair for pair in by_name if pair[0] < array.shape[1])
        else:
            places = {component: at for at, component in enumerate(COMPONENTS)} if array.shape[1] == 6 else {}
            order = f" in VTK's order, {', '.join(COMPONENTS)}, since it does not name its components"
        if not places:
            raise ValueError(
                f"the array {excerpt(field)} is no symmetric tensor, nor are its components named like one"
            )
        note = f"The array {excerpt(field)} of {file} was read{order}."
        return {component: array[:, at] for component, at in places.items()}, (note,)

    def _component_names(self, field: str) -> dict[int, str]:
        """meshio does not keep them."""
        content = self._listing.content
        section = _POINT_DATA.search(content)
        for tag in _ARRAY.finditer(content, *section.span()) if section else ():
            found = _ATTRIBUTE.findall(tag[1].decode(errors="replace"))
            attributes = {key: html.unescape(one or other) for key, one, other in found}
            if attributes.pop("Name", None) == field:
                return {int(key.removeprefix("ComponentName")): name for key, name in attributes.items()}
        return {}


def _is_stress_array(name: str) -> bool:
    key = key_of(name[:200])
    return bool(_STRESS_ARRAY.fullmatch(key)) and "princ" not in key and "dev" not in key


def _is_symmetric(array: Any) -> bool:
    return bool(np.abs(array[:, [1, 2, 5]] - array[:, [3, 6, 7]]).max() <= _ASYMMETRY * np.abs(array).max())
