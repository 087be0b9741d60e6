"""The part of the submission that no rule pack defines. It serves only to generate the core schema.

Nothing inside a location is required here, since `defaults` may supply it; the readers check what was merged.
"""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema
from pydantic.json_schema import GenerateJsonSchema

from fatiguecheck.submission.fe.model import FiniteElements
from fatiguecheck.submission.limits import MAX_LOCATIONS

Name = Annotated[str, Field(min_length=1, max_length=200)]
Title = Annotated[str, Field(max_length=1000)]
Stress = Annotated[float | str, WithJsonSchema({"type": ["number", "string"]})]
Count = Annotated[float, Field(ge=0, le=1e30)]
Claimed = Annotated[Any, WithJsonSchema({"type": ["number", "boolean", "string", "null"], "maxLength": 200})]
Standards = Annotated[list[Name], Field(min_length=1, max_length=50, json_schema_extra={"uniqueItems": True})]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class TableFile(_Strict):
    """A table in a CSV, TSV, text or XLSX file."""

    file: Annotated[str, Field(min_length=1, max_length=1000)] | None = None
    """Its path, relative to the submission and inside its folder."""
    sheet: Name | None = None
    """The sheet of a workbook that has several."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark, where the file leaves it in doubt."""
    encoding: Name | None = None
    """The code page, such as `cp1251`, of a file that is neither Unicode nor Western European."""


class _StressFile(TableFile):
    column: Name | Annotated[int, Field(ge=1)] | None = None
    """The heading of the stress column, or its number from 1."""
    first_row: Annotated[int, Field(ge=1)] | None = None
    """The line at which the data start, where a logger's preamble leaves that in doubt."""
    unit: Name | None = None
    """The unit of stress or strain, if the file does not state it."""
    scale: float | None = None
    """A factor on every stress. It may not be zero."""


class HistoryFile(_StressFile):
    """A stress or strain history in a CSV, TSV, text, XLSX or NPY file."""

    join_gaps: bool | None = None
    """Count an evenly sampled record as one, although its time jumps."""


class SpectrumFile(_StressFile):
    """A spectrum or rainflow matrix in a CSV, TSV, text, XLSX or NPY file."""

    stress: Literal["range", "amplitude"] | None = None
    """What the stresses are, if the file does not say."""
    cumulative: bool | None = None
    """Whether each count includes the cycles of all higher levels."""
    matrix: Literal["range-mean", "mean-range", "amplitude-mean", "mean-amplitude", "from-to"] | None = None
    """The file is a rainflow matrix: what its rows and its columns stand for."""


class Block(_Strict):
    """Cycles of one size: `max` and `min`, or `range` or `amplitude` with an optional `mean` or `ratio`."""

    max: Stress | None = None
    """Highest stress of the cycle, in MPa or with a unit."""
    min: Stress | None = None
    """Lowest stress of the cycle, in MPa or with a unit."""
    range: Stress | None = None
    """Highest less lowest stress, in MPa or with a unit."""
    amplitude: Stress | None = None
    """Half of the range, in MPa or with a unit."""
    mean: Stress | None = None
    """Mean stress, in MPa or with a unit."""
    ratio: float | None = None
    """Stress ratio R: lowest over highest stress."""
    cycles: Count | None = None
    """Number of cycles."""


class HotSpot(_Strict):
    """Stresses near the weld toe, from which the rules extrapolate. Give `cycles` beside it."""


class Load(Block):
    """One stress component: a block, a `spectrum`, a `history`, an `equivalent_range` or a `hot_spot` read-out."""

    spectrum: Annotated[list[Block], Field(min_length=1)] | SpectrumFile | None = None
    """Blocks of cycles, or a file of them."""
    history: Annotated[list[Stress], Field(min_length=1)] | HistoryFile | None = None
    """Stresses in order of time, or a file of them. They are rainflow counted."""
    repeats: Annotated[float, Field(gt=0, le=1e30)] | None = None
    """How often the spectrum or history occurs in the design life. Default: 1."""
    residue: Literal["half-cycles", "repeated"] | None = None
    """How a history's open ranges count. Default: `half-cycles` for one pass, otherwise `repeated`."""
    equivalent_range: Stress | None = None
    """The constant range that does the same damage in the standard's reference number of cycles."""
    hot_spot: HotSpot | None = None


class Loading(_Strict):
    """The stresses: `normal`, `parallel` and `shear`, or the principal stresses."""

    normal: Load | None = None
    """Stress across the weld, or the main stress."""
    parallel: Load | None = None
    """Normal stress along the weld."""
    shear: Load | None = None
    """Shear stress."""
    principal_1: Load | None = None
    """First principal stress."""
    principal_2: Load | None = None
    """Second principal stress."""
    principal_3: Load | None = None
    """Third principal stress."""
    finite_elements: FiniteElements | None = None


class Weld(_Strict):
    """The weld at this location."""


class Defaults(_Strict):
    """Fields for every location. A location's own value wins, key by key."""

    standards: Standards | None = None
    """Replaces the submission's list of standards."""
    weld: Literal["none"] | Weld | None = None
    """The weld, or `none` for unwelded material."""
    loading: Loading | None = None
    claims: dict[str, dict[str, Claimed]] | None = None
    """Values and verdicts that the submitter states, by standard and then by name. They are compared, never used."""


class Location(Defaults):
    """One place where a crack could start."""

    id: Name
    """Unique within the submission."""
    title: Title | None = None
    """What and where it is."""


class Component(_Strict):
    """The part that is checked."""

    id: Name
    """Drawing or part number."""
    title: Title | None = None
    """What it is."""
    revision: Name | None = None
    """Its revision, as text."""


class Submission(_Strict):
    """A component, its locations and the standards to check them against."""

    schema_: str | None = Field(None, alias="$schema")
    """Where an editor finds this schema. It is never fetched."""
    format: Literal[1]
    """Version of this format."""
    component: Component
    standards: Standards | None = None
    """Each with its edition, as `name@edition`. A location may have its own list."""
    defaults: Defaults | None = None
    locations: Annotated[list[Location], Field(min_length=1, max_length=MAX_LOCATIONS)] | TableFile
    """The locations, or a table file with one in each row."""


class _AbsentIsNotNull(GenerateJsonSchema):
    def nullable_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema() -> dict[str, Any]:
    return {"$schema": GenerateJsonSchema.schema_dialect} | Submission.model_json_schema(
        schema_generator=_AbsentIsNotNull
    )
