"""A submission after reading: validated, merged with its defaults, in base units, its histories counted."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.errors import Fault

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Columns = Mapping[str, NDArray[Any]]
"""A list input, column by column: float64 with NaN for an empty cell, or objects (text, flags) with None."""
FieldValue = float | bool | str | Columns


@dataclass(frozen=True, slots=True)
class Load:
    """One stress component of one location, as cycles. Blocks without cycles have been dropped."""

    form: Literal["block", "spectrum", "history", "equivalent", "hot-spot"]
    counts: Floats
    """Repeats included. Empty for an equivalent range and for a flat history."""
    ranges: Floats | None
    """None for the hot-spot form, whose stresses the rules extrapolate."""
    means: Floats | None = None
    """None unless every cycle has one."""
    equivalent_range: float | None = None
    starts: Indices | None = None
    """With `ends`, the samples of a history between which each cycle runs, from 0."""
    ends: Indices | None = None
    outline: tuple[Floats, Floats] | None = None
    """Sample numbers and stresses of a history, thinned for plotting with its peaks kept."""
    cycles_per_node: Indices | None = None
    """For a set of nodes, whose cycles follow one another: how many each has."""
    assumptions: tuple[str, ...] = ()
    """How the load was read and counted."""
    stated_peaks: tuple[float, ...] = ()
    """Stresses that the load is known to reach, although it has no `means`."""


@dataclass(frozen=True, slots=True)
class NodeSet:
    """The finite-element nodes of one location."""

    numbers: Indices
    faces: NDArray[Any] | None = None
    """What tells rows of one node apart: the shell face, or the element of an unaveraged result."""
    positions: Floats | None = None
    mesh: Any = None
    """What a writer needs to put results back on the mesh."""

    def label(self, index: int) -> str:
        return str(self.numbers[index]) if self.faces is None else f"{self.numbers[index]} ({self.faces[index]})"


class Whereabouts(Protocol):
    """Finds a location's fields, named with dots, in the files that they came from. "" is the location itself."""

    def pointer(self, dotted: str) -> str: ...

    def typed(self, dotted: str) -> str | None:
        """The value as it was written, if that was text with a unit."""

    def fault(self, dotted: str, message: str) -> Fault: ...


@dataclass(frozen=True, slots=True)
class Location:
    id: str
    standards: tuple[str, ...]
    fields: Mapping[str, FieldValue]
    """Every input given, by dotted name. `weld` is True for a weld and False for `none`."""
    loads: Mapping[str, Load]
    where: Whereabouts
    title: str = ""
    claims: Mapping[str, Mapping[str, float | bool | str | None]] = field(default_factory=dict)
    """As written, by the standard's id with its edition, then by the name claimed."""
    nodes: NodeSet | None = None


@dataclass(frozen=True, slots=True)
class DataFile:
    name: str
    """As the submission names it, with forward slashes."""
    path: Path
    sha256: str


@dataclass(frozen=True, slots=True)
class Submission:
    name: str
    """The file's name without its folder; `submission.json` for a mapping."""
    content: bytes
    """The file as it was read; canonical JSON for a mapping."""
    component: Mapping[str, str]
    """`id`, and `title` and `revision` where given."""
    locations: tuple[Location, ...]
    data_files: tuple[DataFile, ...]
