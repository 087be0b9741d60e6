"""Finding the result that a load state names, whatever the format of its file."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.abaqus import read_report
from fatiguecheck.submission.fe.ansys import read_prnsol
from fatiguecheck.submission.fe.calculix import read_frd
from fatiguecheck.submission.fe.listing import Listing
from fatiguecheck.submission.fe.node_tables import read_node_table
from fatiguecheck.submission.fe.results import STRAINS, Result, Stresses
from fatiguecheck.submission.fe.vtu import Grid
from fatiguecheck.submission.tables.headings import strain_factor
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import STRESS, Dimension, UnitError, parse_unit

_FILE_KEYS = ("file", "sheet", "decimal", "encoding", "first_row", "columns")
_HEAD_BYTES = 1 << 16
_VTU = re.compile(r"<VTKFile\b")
_LISTINGS = (
    (re.compile(r"^ {4}1C|^ {4}2C {10}|^ {2}100C", re.MULTILINE), read_frd),
    (re.compile(r"^ *Field Output Report\b", re.MULTILINE), read_report),
    (re.compile(r"^ *PRINT \S+ .{0,40}PER (?:NODE|ELEMENT)\b|POST1 [A-Z ]{1,60} LISTING", re.MULTILINE), read_prnsol),
)
_SOLVER_DATABASES = (".odb", ".rst", ".op2", ".h5", ".vtk", ".med", ".rmed")


@dataclass(frozen=True)
class Source:
    stresses: Stresses
    name: str
    """The file and its step, in words."""
    factor: float
    """MPa for each unit of the file."""
    notes: tuple[str, ...]


def read_source(state: Mapping[str, Any], shared: Mapping[str, Any], folder: DataFolder) -> Source:
    """A `Refusal` points at a key of the state."""
    options = {key: holder[key] for holder in (shared, state) for key in _FILE_KEYS if key in holder}
    file, field = folder.named_by(options), state.get("field")
    key = json.dumps(options, sort_keys=True)
    content = folder.once(("results", key), lambda: _open(file, options, folder))
    if field is not None and not isinstance(content, Grid):
        raise Refusal(f"`field` is for VTU files, and {file.name} is none", "field")
    result = _chosen(content.results(field) if isinstance(content, Grid) else content, state, file.name)
    if result.is_mode and "scale" not in state and "history" not in state:
        raise Refusal(f"this result of {file.name} is a mode shape, whose size is arbitrary; give its `scale`")
    stresses = folder.once(("stresses", key, field, result.step, result.increment), result.read)
    words = (f"{word} {text}" for word, text in (("step", result.step), ("increment", result.increment)) if text)
    notes = list(stresses.notes)
    if stresses.may_lack_bending:
        _refuse_unless_plane(stresses, shared, file.name)
    if stresses.lacking:
        lacking = ", ".join(stresses.lacking)
        if not stresses.is_shell and not shared.get("plane"):
            problem = f"{file.name} lacks the stress components {lacking}"
            raise Refusal(f"{problem}; export them, or set `plane: true` if the model has none")
        notes.append(f"Where {file.name} has no {lacking} stress, that is zero, as in a shell or a plane model.")
    factor = _factor(shared.get("unit"), stresses.unit, file.name)
    return Source(stresses, ", ".join((file.name, *words)), factor, tuple(notes))


def _refuse_unless_plane(stresses: Stresses, shared: Mapping[str, Any], file: str) -> None:
    sizes = np.abs(stresses.tensors).max(axis=1)
    bends = sizes[4:].max() > 1e-3 * sizes.max()  # a plane model has no transverse shear
    if bends or not shared.get("plane"):
        problem = f"{file} has two-dimensional elements, and for shells it then leaves out the bending stress"
        otherwise = "" if bends else ", or set `plane: true` if the model is in plane stress or strain"
        raise Refusal(f"{problem}; solve with OUTPUT=3D under *NODE FILE and *EL FILE{otherwise}")


def _open(file: DataFile, options: Mapping[str, Any], folder: DataFolder) -> list[Result] | Grid:
    if file.name.lower().endswith(_SOLVER_DATABASES):
        formats = "CalculiX .frd, an Ansys PRNSOL listing, an Abaqus report, a table or VTU"
        raise InputError(Fault(f"is in a format that cannot be read; export the stresses as {formats}", file.name))
    with file.path.open("rb") as raw:
        start = raw.read(_HEAD_BYTES)
    head = start.decode(json.detect_encoding(start), "replace").replace("\r", "\n")
    if _VTU.search(head):
        return Grid(file)
    for mark, read in _LISTINGS:
        if mark.search(head):
            return read(Listing(file))
    return read_node_table(options, folder)


def _chosen(results: Sequence[Result], state: Mapping[str, Any], file: str) -> Result:
    """Nothing is taken for granted: the last increment of a step need not be its worst."""
    for key in ("step", "increment"):
        names = list(dict.fromkeys(getattr(result, key) for result in results))
        shown = [name if name.isdecimal() else excerpt(name) for name in names if name]
        listed = ", ".join(shown if len(shown) <= 12 else [*shown[:10], "…", shown[-1]])
        holder = f"step {results[0].step} of {file}" if key == "increment" and results[0].step else file
        if key in state:
            wanted = f"{state[key]:.0f}" if isinstance(state[key], float) else str(state[key])
            results = [result for result in results if getattr(result, key) == wanted]
            if not results:
                hint = f"it has {listed}" if listed else "it names none, so leave this out"
                raise Refusal(f"{holder} has no stresses for {key} {excerpt(state[key])}; {hint}", key)
        elif len(names) > 1:
            raise Refusal(f"{holder} has several {key}s; add `{key}`, one of {listed}")
    if len(results) > 1:
        raise Refusal(f"{file} has {len(results)} stress results for this step and increment; keep only one")
    return results[0]


def unit_factor(unit: str, dimension: Dimension) -> float | None:
    try:
        parsed = parse_unit(unit)
    except UnitError:
        return None
    return parsed.factor if parsed.dimension == dimension else None


def _factor(given: str | None, stated: str | None, file: str) -> float:
    factor = None if given is None else unit_factor(given, STRESS)
    if stated is None:
        if factor is None:
            raise Refusal(f"{file} states no unit; add `unit` to `finite_elements`, such as MPa or Pa")
        return factor
    if (own := unit_factor(stated, STRESS)) is None:
        problem = f"its stress components are headed {excerpt(stated or '-')}, which is not a unit of stress"
        raise InputError(Fault(STRAINS if strain_factor(stated) else problem, file))
    if factor is not None and not np.isclose(factor, own, 1e-9, 0):
        raise Refusal(f"`unit` is {excerpt(given)}, but the headings of {file} say {excerpt(stated)}")
    return own
