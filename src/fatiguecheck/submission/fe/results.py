"""What every reader gives: the results of a file, each a stress tensor for each node."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.submission.content import Floats, Indices
from fatiguecheck.submission.tables.headings import key_of

COMPONENTS = ("xx", "yy", "zz", "xy", "yz", "xz")
STRAINS = "holds strains, not stresses; export the stress tensor"
SHELL_FACE = re.compile(r"\b(SNEG|SPOS|top|bottom)\b", re.IGNORECASE)
Cells = list[tuple[str, Indices]]
"""Elements by meshio's name for their kind, as indices of points."""

_INDICES = r"([xyz]{1,2}|[123]{2})"
_STRESS = re.compile(
    rf"(?:ss?|sig|sigma|stress|normalstress|shearstress|shear|tau|σ|τ|t(?=xy|y[xz]|[xz][yz]|zx))?{_INDICES}"
)
_STRAIN = re.compile(rf"(?:(?:[lnpe]|the|ie)?e|ep(?:s|silon|el|to|pl|th|cr)|[a-z]*strain|gamma|ε|γ){{1,2}}{_INDICES}")


def component_called(name: str) -> str | None:
    """`S.S13`, `SZX` and `tau_xz` are all `xz`. A lone `x` is a coordinate and `S1` a principal stress."""
    key = key_of(name[:100])
    if len(key) < 2 or key.isdigit() or not (found := _STRESS.fullmatch(key)):
        return None
    axes = sorted(found[1].translate(str.maketrans("123", "xyz")))
    return axes[0] + axes[-1]


def is_strain(name: str) -> bool:
    return bool(_STRAIN.fullmatch(key_of(name[:100])))


def tensor_columns(names: Iterable[tuple[Any, str]]) -> dict[str, Any]:
    """Of places and their names, the place of each component. Raises `ValueError` if they make no tensor."""
    places: dict[str, Any] = {}
    for place, name in names:
        if component := component_called(name):
            if component in places:
                raise ValueError(
                    f"has the {component} stress more than once; give each load state its own rows or file"
                )
            places[component] = place
    if places and (lacking := _lacking(places)):
        raise ValueError(f"lacks the stress components {', '.join(lacking)}; export the whole tensor")
    return places


def _lacking(given: Collection[str]) -> list[str]:
    needed = COMPONENTS if "yz" in given or "xz" in given else ("xx", "yy", "xy")
    return [component for component in needed if component not in given]


def tensors_from(columns: dict[str, Floats]) -> Floats:
    tensors = np.zeros((len(COMPONENTS), len(columns["xx"])))
    for component, values in columns.items():
        tensors[COMPONENTS.index(component)] = values
    return tensors


@dataclass(frozen=True)
class Mesh:
    numbers: Indices
    positions: Floats
    cells: Callable[[], Cells]
    """Read only when results are put back on the mesh."""


@dataclass(frozen=True)
class Stresses:
    """In the file's unit. A node has a row for each of its faces."""

    numbers: Indices
    tensors: Floats
    """Shaped (6, rows), in the order of `COMPONENTS`."""
    faces: NDArray[Any] | None = None
    positions: Floats | None = None
    mesh: Mesh | None = None
    lacking: tuple[str, ...] = ()
    """Components that the file does not have, for some rows or all. They are zero."""
    is_shell: bool = False
    """The file itself shows that every row with components lacking is on a shell."""
    unit: str | None = None
    notes: tuple[str, ...] = ()
    may_lack_bending: bool = False
    """The elements are plane, or else shells with one stress for their whole thickness."""

    def rows(self, chosen: NDArray[Any]) -> "Stresses":
        return replace(
            self,
            numbers=self.numbers[chosen],
            tensors=self.tensors[:, chosen],
            faces=None if self.faces is None else self.faces[chosen],
            positions=None if self.positions is None else self.positions[chosen],
        )

    def label(self, row: int) -> str:
        return f"node {self.numbers[row]}" + ("" if self.faces is None else f" ({self.faces[row]})")


@dataclass(frozen=True)
class Result:
    """One step or increment of a file. Its numbers are read only if it is used."""

    step: str
    increment: str
    read: Callable[[], Stresses]
    is_mode: bool = False


def lacking_from(given: Collection[str]) -> tuple[str, ...]:
    return tuple(component for component in COMPONENTS if component not in given)


def stacked(parts: Sequence[Stresses]) -> Stresses:
    """The rows of several tables of one result."""
    if len(parts) == 1:
        return parts[0]
    faces = [np.full(len(part.numbers), "", object) if part.faces is None else part.faces for part in parts]
    return Stresses(
        np.concatenate([part.numbers for part in parts]),
        np.concatenate([part.tensors for part in parts], axis=1),
        np.concatenate(faces) if any(part.faces is not None for part in parts) else None,
        lacking=tuple(dict.fromkeys(component for part in parts for component in part.lacking)),
        is_shell=all(part.is_shell for part in parts if part.lacking),
        notes=tuple(dict.fromkeys(note for part in parts for note in part.notes)),
    )


def face_labels(parts: Sequence[str | NDArray[Any]], rows: int) -> NDArray[Any] | None:
    """Joins what tells the rows of a node apart. Each part is one text for all rows, or one for each."""
    columns = [[part] * rows if isinstance(part, str) else part.tolist() for part in parts if len(part)]
    if not columns:
        return None
    labels: dict[tuple[str, ...], str] = {}
    return np.array(
        [labels.get(row) or labels.setdefault(row, ", ".join(filter(None, row))) for row in zip(*columns, strict=True)],
        object,
    )


def numbered(word: str, values: NDArray[Any]) -> NDArray[Any]:
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([f"{word} {value:.15g}".lstrip() for value in distinct.tolist()], object)[places]


def not_whole(values: Floats) -> int | None:
    """The first row that cannot be a node's number."""
    bad = (values != np.floor(values)) | (values < 0) | (values >= 1e10)
    return int(bad.argmax()) if bad.any() else None


def places_in(known: Indices, wanted: Indices) -> Indices:
    """Where each wanted number stands among the known ones, or -1."""
    if np.array_equal(known, wanted):
        return np.arange(len(known))
    if not len(known):
        return np.full(len(wanted), -1)
    order = np.argsort(known, kind="stable")
    found = order[np.minimum(np.searchsorted(known[order], wanted), len(known) - 1)]
    return np.where(known[found] == wanted, found, -1)
