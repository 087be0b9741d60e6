"""The form of `loading.finite_elements`. It serves only to generate the core schema."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

_Word = Annotated[str, Field(min_length=1, max_length=200)]
_Whole = Annotated[int, Field(ge=0, lt=10**10)]
_Factor = Annotated[float, Field(ge=-1e30, le=1e30)]
_Times = Annotated[float, Field(gt=0, le=1e30)]
_Direction = Annotated[list[_Factor], Field(min_length=3, max_length=3)]
_NodeRange = Annotated[str, Field(pattern=r"^[0-9]{1,10}-[0-9]{1,10}$")]


class _FileOptions(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    file: Annotated[str, Field(min_length=1, max_length=1000)] | None = None
    """The path of the file, relative to the submission and inside its folder."""
    sheet: _Word | None = None
    """For a workbook with several sheets: which to read."""
    decimal: Literal["point", "comma"] | None = None
    """For a table that leaves it in doubt: its decimal mark."""
    encoding: _Word | None = None
    """For a table that is neither Unicode nor Western European: its code page."""
    first_row: Annotated[int, Field(ge=1)] | None = None
    """For a table whose preamble leaves it in doubt: the line at which its data start."""


class ColumnFile(_FileOptions):
    """One column of numbers in a CSV, TSV, text, XLSX or NPY file."""

    column: _Word | Annotated[int, Field(ge=1)] | None = None
    """Its heading, or its number from 1."""


class LoadState(_FileOptions):
    """One result of the solver. What it does not say about its file is taken from `finite_elements`."""

    step: _Whole | _Word | None = None
    """The solver's load step, by number or name, if the file has several."""
    increment: _Whole | _Word | None = None
    """The increment, substep or frame, if the step has several."""
    field: _Word | None = None
    """The point array of a VTU file that holds the stress tensor."""
    scale: _Factor | None = None
    """A factor on every stress. It may not be zero."""


class LoadCase(LoadState):
    """The result of a unit load. Without a `history` it acts all the time."""

    history: Annotated[list[_Factor], Field(min_length=2)] | ColumnFile | None = None
    """Multiples of the unit load in order of time, or a file of them."""


class TensorColumns(BaseModel):
    """The headings of a table whose own names for these are not recognised."""

    model_config = ConfigDict(extra="forbid")

    node: _Word | None = None
    xx: _Word | None = None
    yy: _Word | None = None
    zz: _Word | None = None
    xy: _Word | None = None
    yz: _Word | None = None
    xz: _Word | None = None


class NodePath(BaseModel):
    """Nodes from which the rules extrapolate a hot-spot stress."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    method: _Word | None = None
    """How the hot-spot stress is found, such as `a-fine-linear`."""
    nodes: Annotated[list[_Whole], Field(min_length=2, max_length=10_000)] | None = None
    """In order along the path. Without `distances`, the first must be at the toe."""
    distances: Annotated[list[float | str], Field(min_length=2, max_length=10_000)] | None = None
    """Of each node from the toe, in mm or with a unit. Default: measured between the nodes' coordinates."""


class FiniteElements(_FileOptions):
    """Stress tensors at nodes, from CalculiX, Ansys, Abaqus, a table or a VTU file. Every node is checked."""

    unit: _Word | None = None
    """The unit of the stresses. Required, unless a table's headings state it."""
    length_unit: _Word | None = None
    """The unit of the coordinates. Required for a hot-spot path without `distances`."""
    columns: TensorColumns | None = None
    plane: bool | None = None
    """The model is two-dimensional or of shells, so the components that the file lacks are zero."""
    states: Annotated[list[Literal["unloaded"] | LoadState], Field(min_length=2, max_length=1000)] | None = None
    """Load states in order of time."""
    cases: Annotated[list[LoadCase], Field(min_length=1, max_length=1000)] | None = None
    """Unit load cases, which are scaled by their histories and added."""
    cycles: _Times | None = None
    """Number of cycles between two load states."""
    repeats: _Times | None = None
    """How often the sequence of states, or the histories, occur in the design life."""
    residue: Literal["half-cycles", "repeated"] | None = None
    """How open ranges count. Default: `half-cycles` for one pass, otherwise `repeated`."""
    resolve: Literal["weld", "principal", "largest-principal"] | None = None
    """Which stresses are taken from the tensors. Default: `weld`, if there is a `weld_direction`."""
    weld_direction: _Direction | None = None
    """Along the weld, in the axes of the file's stresses."""
    surface_normal: _Direction | None = None
    """At right angles to the plate, in the same axes."""
    ignore: list[Literal["normal", "parallel", "shear", "out-of-plane", "rotation"]] | None = None
    """Stresses to leave unassessed. The result states how large they are."""
    nodes: Annotated[list[_Whole | _NodeRange], Field(min_length=1)] | ColumnFile | None = None
    """The nodes to check: numbers and ranges such as `100-250`, or a file of numbers. Default: all."""
    face: _Word | None = None
    """Keeps only one shell face, part or region. Default: all, each by itself."""
    hot_spot: NodePath | None = None
