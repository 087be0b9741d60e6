"""The result of a check: one immutable value behind every output format.

These are plain dataclasses so that a check need not import pydantic, which derives the schema and reads stored results.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, Literal

from fatiguecheck.rulebook.rules import EvidenceLevel

Verdict = Literal["pass", "fail", "undetermined", "not-applicable"]
CheckVerdict = Literal["pass", "fail", "undetermined", "not-applicable", "waived"]
Scalar = bool | float | str | None
_RANK: dict[str, int] = {"not-applicable": 0, "waived": 1, "pass": 1, "undetermined": 2, "fail": 3}


def worst(verdicts: Iterable[CheckVerdict]) -> Verdict:
    """`fail` outranks `undetermined`, which outranks `pass`. A waived check holds nothing up."""
    verdict: CheckVerdict = max(verdicts, key=lambda one: _RANK[one], default="not-applicable")
    return "pass" if verdict == "waived" else verdict


def severity(verdict: CheckVerdict, utilisation: float | None) -> tuple[int, float]:
    """A sort key under which the governing check, assessment or location is the largest."""
    return _RANK[verdict], -1.0 if utilisation is None else utilisation


class _Record:
    __slots__ = ()
    __pydantic_config__: ClassVar[Any] = {"use_attribute_docstrings": True, "extra": "forbid"}


@dataclass(frozen=True, slots=True)
class Waiver(_Record):
    """The buyer's release of one check at one location."""

    reason: str
    author: str
    expires: str
    """The last day on which it holds, as YYYY-MM-DD."""
    verdict: Verdict
    """What the check gave."""


@dataclass(frozen=True, slots=True)
class Check(_Record):
    """One requirement that applied. The trace step of the same name shows how it was decided."""

    id: str
    title: str
    clause: str
    verdict: CheckVerdict
    utilisation: float | None = None
    """Passes up to 1. Null for a yes-or-no check, or when unknown."""
    reason: str = ""
    missing: tuple[str, ...] = ()
    """The location's fields to supply, as dotted names."""
    waiver: Waiver | None = None


@dataclass(frozen=True, slots=True)
class Step(_Record):
    """One value of the calculation, after the steps that it uses."""

    name: str
    kind: Literal["input", "default", "load", "quantity", "table", "function", "check"]
    title: str
    symbol: str
    """For display: `_` opens a subscript, which runs to the end."""
    value: Scalar
    """In `unit`. Null when unlimited or, with `unknown` set, not known. A function has a formula and no value."""
    unit: str
    unknown: str | None = None
    """Why there is no value."""
    formula: str | None = None
    """The expression as the rule file has it."""
    substituted: str | None = None
    """The formula with the numbers put in."""
    operands: dict[str, str] = field(default_factory=dict)
    """For each name in the formula, the step that it stands for."""
    parameters: tuple[str, ...] = ()
    """A function's, in order."""
    uses: tuple[str, ...] = ()
    """Every step that this one read, also to choose its branch."""
    branch: str | None = None
    """The case or table row taken."""
    listing: str | None = None
    """Set for a value of each cycle or list item: the listing that holds them. `value` is its governing row's."""
    standard: str | None = None
    """The pack that the rule came from."""
    clause: str | None = None
    evidence: EvidenceLevel | None = None
    """Null for the submitter's own data."""
    sources: tuple[str, ...] = ()
    note: str | None = None
    rule: str | None = None
    """The rule's name in its pack; for a table column the table's, and for a catalogue `name[entry]`."""
    file: str | None = None
    line: int | None = None
    pointer: str | None = None
    """Where an input stands in the submission."""
    typed: str | None = None
    """An input as it was written, if that was with a unit."""


@dataclass(frozen=True, slots=True)
class Remark(_Record):
    """An assumption, a condition, an unverified rule or a note."""

    rule: str
    text: str
    standard: str | None = None
    clause: str | None = None


@dataclass(frozen=True, slots=True)
class Listing(_Record):
    """The values of each cycle or list item: all of a short list in order, or the governing ones of a long one."""

    name: str
    total: int
    columns: tuple[str, ...]
    """Names of trace steps."""
    positions: tuple[int, ...]
    """Each row's place in the whole list, from 0."""
    rows: tuple[tuple[Scalar, ...], ...]
    """Null is an unlimited value, and empty text an unknown one."""
    governing: int
    """The index of the row whose values the trace steps show."""


@dataclass(frozen=True, slots=True)
class Axis(_Record):
    label: str
    unit: str = ""
    scale: Literal["linear", "log"] = "linear"
    start: float | None = None
    """With `end`, the span to show; series are cut off at it."""
    end: float | None = None


@dataclass(frozen=True, slots=True)
class Series(_Record):
    label: str
    style: Literal["line", "dashed", "points", "steps"]
    """`steps` is a staircase whose corners are all given."""
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class Plot(_Record):
    """A diagram's data, computed by the same rules as the verdict."""

    name: str
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]


@dataclass(frozen=True, slots=True)
class Claim(_Record):
    """A value that the submitter states, beside the recomputed one."""

    name: str
    claimed: Scalar
    computed: Scalar
    agrees: bool
    unit: str = ""
    tolerance: float | None = None
    """The largest difference that still agrees, in `unit`."""
    side: Literal["unsafe", "cautious", "unknown"] | None = None
    """Which way a claim that disagrees errs."""
    first_difference: str | None = None
    """The earliest claimed step behind this one that disagrees."""
    likely_cause: str | None = None


@dataclass(frozen=True, slots=True)
class Advice(_Record):
    """What would pass, found by evaluating the rules again."""

    name: str
    text: str
    value: Scalar = None
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Node(_Record):
    label: str
    verdict: Verdict
    utilisation: float | None
    position: tuple[float, float, float] | None = None
    values: dict[str, Scalar] = field(default_factory=dict)
    trace: tuple[Step, ...] = ()
    """For the next worst nodes; the worst one's is the assessment's."""


@dataclass(frozen=True, slots=True)
class Nodes(_Record):
    """A finite-element location. Every node was checked; the checks and trace are those of the worst."""

    total: int
    verdicts: dict[str, int]
    """How many nodes have each verdict."""
    worst: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Assessment(_Record):
    """One location against one standard."""

    verdict: Verdict
    title: str
    binding: bool
    """False for a research model or a draft, which gives values and decides nothing."""
    utilisation: float | None = None
    """The highest of its checks. Null while one of them is unknown and none fails."""
    governing: str | None = None
    """The id of the check that decides the verdict."""
    checks: tuple[Check, ...] = ()
    values: dict[str, Scalar] = field(default_factory=dict)
    """Each step's value by name. An unlimited value is null; an unknown one is absent."""
    claims: tuple[Claim, ...] = ()
    assumptions: tuple[Remark, ...] = ()
    """Defaults and readings used."""
    conditions: tuple[Remark, ...] = ()
    """What the calculation presumes and a reviewer must see on the drawing or in the shop."""
    unverified: tuple[Remark, ...] = ()
    """The rules used that no source confirms."""
    confirmed: tuple[Remark, ...] = ()
    """The rules used that the organisation has checked against the standard."""
    notes: tuple[Remark, ...] = ()
    advice: tuple[Advice, ...] = ()
    nodes: Nodes | None = None
    trace: tuple[Step, ...] = ()
    listings: tuple[Listing, ...] = ()
    plots: tuple[Plot, ...] = ()


@dataclass(frozen=True, slots=True)
class LocationResult(_Record):
    id: str
    verdict: Verdict
    assessments: dict[str, Assessment]
    title: str = ""
    reason: str = ""
    """Why the verdict is not simply the worst of the assessments."""
    unread: tuple[str, ...] = ()
    """Fields that were given but that no listed standard read, as dotted names."""


@dataclass(frozen=True, slots=True)
class Component(_Record):
    id: str
    title: str = ""
    revision: str = ""


@dataclass(frozen=True, slots=True)
class Digest(_Record):
    """A file or rule pack that the result rests on."""

    name: str
    sha256: str


@dataclass(frozen=True, slots=True)
class Result(_Record):
    """The verdict on one submission, and everything behind it."""

    format: Literal[1]
    verdict: Verdict
    component: Component
    version: str
    """Of the program."""
    submission_sha256: str
    data_files: tuple[Digest, ...]
    rule_packs: tuple[Digest, ...]
    """Every pack used, with those that it extends."""
    locations: tuple[LocationResult, ...]
    profile: Digest | None = None
    """The buyer's profile that was applied."""
    as_of: str | None = None
    """The day on which waivers were judged; set only if one was used."""
    confirmations: Digest | None = None
    """The record of confirmed rules that was honoured."""

    def to_json(self, *, indent: int | None = None) -> str:
        return json.dumps(self, default=_as_mapping, indent=indent, ensure_ascii=False, allow_nan=False)

    @staticmethod
    def from_json(text: str | bytes) -> "Result":
        """Read a stored result. Raises `ValueError` if it is not one."""
        from pydantic import TypeAdapter

        return TypeAdapter(Result).validate_json(text)


def _as_mapping(record: Any) -> dict[str, Any]:
    values = {column.name: getattr(record, column.name) for column in fields(record)}
    if isinstance(record, Step):  # most of a step's fields are empty, and a trace has many steps
        return {name: value for name, value in values.items() if name == "value" or value not in (None, (), {})}
    return values
