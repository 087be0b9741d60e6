"""The shape of rule files. Only the schema generator imports this; loading validates against the generated schemas."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from fatiguecheck.rulebook.rules import EvidenceLevel, InputType

Name = Annotated[
    str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*$", max_length=80, examples=["size_factor"])
]
PackId = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*@[a-z0-9][a-z0-9.-]*$", examples=["name@edition"])]
Text = Annotated[str, Field(min_length=1, max_length=4000)]
Day = Annotated[str, Field(pattern=r"^\d{4}-\d{2}-\d{2}$", examples=["2027-06-30"])]
Expression = Annotated[str | float | bool, Field(description="An expression, or a plain number in the rule's unit.")]
Condition = Annotated[str | bool, Field(description="An expression that is true or false.")]
Cell = str | float | bool | None
Scale = Literal["linear", "log"]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Evidence(_Strict):
    """How well a value is known."""

    level: EvidenceLevel
    sources: list[str] = []
    """Keys of `sources`. `corroborated` needs two, `single-source` one."""


class _Remarks(_Strict):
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


class _Placed(_Strict):
    per: str = "location"
    """`location`, `component`, `cycle`, or the name of a list input."""
    replaces: Literal[True] | Name | None = None
    """Replace the inherited rule of this name; given a name, keep the inherited rule under it."""


class _Cited(_Placed, _Remarks):
    clause: Text
    """Where the standard says it, in quotes."""
    evidence: Evidence | EvidenceLevel


class _Shown(_Strict):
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


class PlotAxis(_Strict):
    label: Text
    unit: str | Literal[1] = ""
    scale: Scale = "linear"
    start: Expression | None = None
    end: Expression | None = None


class Sweep(_Strict):
    name: Name
    unit: str | Literal[1] = ""
    start: Expression
    end: Expression
    scale: Scale = "linear"
    corners: list[Expression] = []
    """Values at which the line bends."""
    samples: Annotated[int, Field(ge=2, le=400)] = 48


class PlotSeries(_Strict):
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


class AddedRules(_Strict):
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


class PackFile(_Strict):
    """The `pack.yaml` of a rule pack."""

    format: Literal[1]
    title: Text
    kind: Literal["binding", "informative", "library"]
    """An informative pack gives values and no verdict; a library is only extended."""
    scope: Text
    extends: Annotated[list[PackId], Field(max_length=10)] = []
    options: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_-]*$", examples=["brackets"])] | None = None
    """The key of a location under which this pack's choices stand."""
    components: list[Literal["normal", "parallel", "shear", "principal_1", "principal_2", "principal_3"]] | None = None
    """The stress components that it assesses."""
    loading: Literal["required", "optional"] | None = None
    """`optional` lets a pack with components pass a location that has no loading, on its other checks."""
    rank_cycles_by: Name | None = None
    """The value of each cycle that decides which of them the trace lists."""
    sources: dict[str, Text] = {}
    covers: dict[str, Text] = {}
    """Clauses that the rules cover."""
    omits: dict[str, Text] = {}
    """Clauses that they do not."""


class ProfileStandards(_Strict):
    required: list[PackId] = []
    """Every location must list all of these."""
    allowed: list[PackId] | None = None
    """Further binding standards that may be listed. Default: those that `rules` names or, with neither, any."""


class ProfileWaiver(_Strict):
    """Releases one check at one location."""

    component: Text
    """The `component.id` of the submission."""
    revision: Text | None = None
    """Holds for this revision alone."""
    location: Text
    standard: PackId
    check: Text
    reason: Text
    author: Text
    expires: Day
    """The last day on which it holds."""


class ProfileFile(_Strict):
    """A buyer's specification, laid over every standard that a submission lists."""

    format: Literal[1]
    id: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*(@[a-z0-9][a-z0-9.-]*)?$", examples=["buyer-spec@3"])]
    title: Text
    standards: ProfileStandards = ProfileStandards()
    maximum_utilisation: Annotated[float, Field(gt=0, le=1)] | None = None
    minimum_evidence: Literal["single-source", "corroborated"] | None = None
    """An assessment that rests on a weaker rule, which nobody has confirmed, is undetermined."""
    rules: dict[PackId, AddedRules] = {}
    """Rules added to that pack and to every pack that extends it."""
    waivers: list[ProfileWaiver] = []


class ConfirmedRule(_Strict):
    pack: PackId
    rule: Text
    sha256: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
    """Of the rule as it was checked. The confirmation lapses when the rule changes."""
    by: Text
    document: Text
    date: Day


class ConfirmationsFile(_Strict):
    """Who checked which rule against which document."""

    format: Literal[1]
    confirmations: list[ConfirmedRule]


def _tightened(node: Any) -> Any:
    """Leave out generated titles and "or null" on optional keys, and refuse keys that miss their pattern."""
    if isinstance(node, list):
        return [_tightened(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _tightened(value) for key, value in node.items() if key != "title" or not isinstance(value, str)}
    if "anyOf" in node and node.get("default", 0) is None:
        del node["default"]
        options = [option for option in node.pop("anyOf") if option != {"type": "null"}]
        node = (options[0] if len(options) == 1 else {"anyOf": options}) | node
    if "patternProperties" in node:
        ((pattern, values),) = node.pop("patternProperties").items()
        node |= {"additionalProperties": values, "propertyNames": node.get("propertyNames", {}) | {"pattern": pattern}}
    return node


def _schema(model: type[BaseModel], title: str) -> dict[str, Any]:
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": title}
    return head | dict(_tightened(model.model_json_schema()))


def pack_schema() -> dict[str, Any]:
    return _schema(PackFile, "fatiguecheck pack.yaml")


def rules_schema() -> dict[str, Any]:
    return _schema(RuleFile, "fatiguecheck rule file")


def profile_schema() -> dict[str, Any]:
    return _schema(ProfileFile, "fatiguecheck buyer's profile")


def confirmations_schema() -> dict[str, Any]:
    return _schema(ConfirmationsFile, "fatiguecheck rule confirmations")
