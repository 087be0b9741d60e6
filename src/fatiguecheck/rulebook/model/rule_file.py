"""A topic file of a rule pack."""

# ruff: noqa: RUF012  (pydantic copies defaults)

from typing import Annotated, Literal

from pydantic import Field

from fatiguecheck.rulebook.model.base import Name, PackId, Strict, Text
from fatiguecheck.rulebook.rules import EvidenceLevel, InputType

Expression = Annotated[str | float | bool, Field(description="An expression, or a plain number in the rule's unit.")]
Condition = Annotated[str | bool, Field(description="An expression that is true or false.")]
Cell = str | float | bool | None
Scale = Literal["linear", "log"]


class Evidence(Strict):
    """How well a value is known."""

    level: EvidenceLevel
    sources: list[str] = []
    """Keys of `sources`. `corroborated` needs two, `single-source` one."""


class _Remarks(Strict):
    note: Text | None = None
    """Shown in the trace."""
    assumption: Text | None = None
    """A reading or default that enters the result when this is used."""
    conditions: list[Text] = []
    """What a reviewer must see on the drawing or in the shop."""


class _MayCite(_Remarks):
    clause: Text | None = None
    """Where the standard says it, in quotes."""
    evidence: Evidence | EvidenceLevel | None = None


class _Placed(Strict):
    per: str = "location"
    """`location`, `component`, `cycle`, or the name of a list input."""
    replaces: Literal[True] | Name | None = None
    """Replace the inherited rule of this name; given a name, keep the inherited rule under it."""


class _Cited(_Placed, _Remarks):
    clause: Text
    """Where the standard says it, in quotes."""
    evidence: Evidence | EvidenceLevel


class _Shown(Strict):
    title: Text
    symbol: str = ""
    """For display: `_` opens a subscript."""
    unit: str | Literal[1] = ""
    safer: Literal["higher", "lower"] | None = None
    """The direction in which a claimed value errs on the cautious side."""
    report: bool = False
    """Compute and show it even if no check needs it."""


class ListColumn(_Shown, _MayCite):
    type: InputType = "number"
    description: str = ""
    unit_required: bool = False
    scales_with_load: bool = False
    """A load outside `loading`, which advice lowers with the rest, by the power of stress in its unit."""
    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    below: float | None = None
    plausible: Annotated[list[float], Field(min_length=2, max_length=2)] | None = None
    """Outside this span a value can only be a slip of the unit."""
    choices: list[str] = []
    default: Cell = None
    headers: list[str] = []
    """Other headings that a column may have in a table file."""


class InputRule(ListColumn, _Placed):
    """A field of a location."""

    field: str | None = None
    """Its dotted place in the location; `{component}` may stand in it."""
    option: str | None = None
    """Its place under the pack's own key."""
    catalogue: Name | None = None
    """The catalogue whose entries are the choices."""
    columns: dict[Name, ListColumn] = {}
    rank_by: Name | None = None
    """The value of each item that decides which one the trace shows; by default it shows the first."""


class Case(_MayCite):
    when: Condition | None = None
    value: Expression | None = None
    otherwise: Expression | None = None
    """The value where no earlier case holds."""
    undetermined: Text | None = None
    """Why there is no value in this case."""
    label: Text | None = None


class Quantity(_Cited, _Shown):
    """A value, by one formula or by the first of several cases that holds."""

    value: Expression | None = None
    cases: Annotated[list[Case], Field(min_length=1)] | None = None
    applies: Condition | None = None


class Function(Quantity):
    """A formula with parameters."""

    parameters: dict[Name, str | Literal[1]]
    """Each parameter's unit, or `flag` or `text`."""


class Column(_Shown):
    type: Literal["number", "flag", "text"] = "number"
    default: Cell = None


class Row(_MayCite):
    cells: list[Cell | list[Cell]]
    label: Text | None = None


class _Lookup(_Cited):
    title: Text
    columns: dict[Name, Column]
    no_row: Text | None = None
    """The reason given when nothing matches."""


class Table(_Lookup):
    """Values by key. Each column is a quantity."""

    keys: Annotated[list[Name], Field(min_length=1)]
    rows: Annotated[list[list[Cell | list[Cell]] | Row], Field(min_length=1, max_length=1000)]
    """The key cells, then one cell for each column."""


class Catalogue(_Lookup):
    """A table of constructional details, whose rows stand under `entries`."""

    key: Name


class Variant(_MayCite):
    when: Condition = True
    values: dict[Name, Cell] = {}
    undetermined: Text | None = None
    label: Text | None = None


class Entry(_MayCite):
    """One detail of a catalogue."""

    title: Text
    clause: Text
    evidence: Evidence | EvidenceLevel
    replaces: Literal[True] | None = None
    keywords: list[str] = []
    requires: Condition | None = None
    """A condition for all variants."""
    values: dict[Name, Cell] = {}
    variants: Annotated[list[Variant], Field(max_length=100)] = []
    no_row: Text | None = None
    """The reason given when no variant holds."""


class CheckRule(_Cited):
    """A requirement."""

    title: Text
    symbol: str = ""
    applies: Condition | None = None
    utilisation: Expression | None = None
    """Passes up to 1."""
    require: Condition | None = None
    otherwise: Literal["fail", "undetermined", "refuse"] = "fail"
    blame: Name | None = None
    """The input that a refusal points at."""
    reason: Text | None = None
    """What a breach means and what to do. `{name}` stands for a rule's value."""


class Note(_Cited):
    """A remark in the result."""

    kind: Literal["note", "assumption", "condition"] = "note"
    title: Text | None = None
    when: Condition | None = None
    text: Text


class PlotAxis(Strict):
    label: Text
    unit: str | Literal[1] = ""
    scale: Scale = "linear"
    start: Expression | None = None
    end: Expression | None = None


class Sweep(Strict):
    name: Name
    unit: str | Literal[1] = ""
    start: Expression
    end: Expression
    scale: Scale = "linear"
    corners: list[Expression] = []
    """Values at which the line bends."""
    samples: Annotated[int, Field(ge=2, le=400)] = 48


class PlotSeries(Strict):
    label: Text
    style: Literal["line", "dashed", "points", "steps"] = "line"
    applies: Condition | None = None
    over: Sweep | None = None
    x: Expression
    y: Expression


class PlotRule(_Placed, _MayCite):
    """A diagram, computed by the same rules as the verdict."""

    title: Text
    applies: Condition | None = None
    x: PlotAxis
    y: PlotAxis
    series: Annotated[list[PlotSeries], Field(max_length=20)]


class Remedy(_Placed, _MayCite):
    """A change to try on a failed location."""

    title: Text
    applies: Condition | None = None
    standard: PackId | None = None
    """The pack to try it under; by default this one."""
    vary: Name | None = None
    among: Annotated[list[str | float], Field(max_length=60)] = []
    """Values of the input `vary`; the first that passes is reported."""
    unset: list[str] = []
    """Inputs to leave out."""
    set: dict[str, str | float | bool] = {}
    """Dotted fields and the values to give them."""
    derive: dict[str, Expression] = {}
    """Dotted fields, and expressions for those that are not given."""


class AddedRules(Strict):
    quantities: dict[Name, Quantity] = {}
    functions: dict[Name, Function] = {}
    tables: dict[Name, Table] = {}
    checks: dict[Name, CheckRule] = {}
    notes: dict[Name, Note] = {}
    sources: dict[str, Text] = {}


class RuleFile(AddedRules):
    """One topic of a rule pack."""

    inputs: dict[Name, InputRule] = {}
    catalogues: dict[Name, Catalogue] = {}
    entries: dict[Name, dict[str, Entry]] = {}
    """By catalogue, then by the detail's id."""
    plots: dict[Name, PlotRule] = {}
    remedies: dict[Name, Remedy] = {}
