"""What a loaded rule pack consists of."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from fatiguecheck.rulebook.program import Program

COMPONENTS = ("normal", "parallel", "shear", "principal_1", "principal_2", "principal_3")
EvidenceLevel = Literal["corroborated", "single-source", "unverified", "derived", "policy"]
PackKind = Literal["binding", "informative", "library"]
InputType = Literal["number", "integer", "flag", "choice", "text", "list"]


@dataclass(frozen=True)
class PackFiles:
    """One pack's own files, by their path under the rules folder: `<standard>/<edition>/<topic>.yaml`."""

    id: str
    files: Mapping[str, bytes]

    @cached_property
    def sha256(self) -> str:
        """Line ends do not count, so that a Windows checkout has the same digest."""
        digests = {
            name: hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest() for name, content in self.files.items()
        }
        return hashlib.sha256(json.dumps(digests, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Manifest:
    """A pack's `pack.yaml`."""

    id: str
    title: str
    kind: PackKind
    definition: Mapping[str, Any]
    """The whole file as written."""


@dataclass(frozen=True)
class Rule:
    """A rule as it is written, for those who read, compare and confirm rules."""

    name: str
    """A catalogue entry is a rule of its own, named `catalogue[entry]`."""
    section: str
    """The key that it stands under: `inputs`, `quantities`, `tables`, `entries`, `checks` and so on."""
    definition: Mapping[str, Any]
    pack: str
    file: str
    line: int

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(json.dumps([self.name, self.definition], sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Input:
    """A field of a location that a pack reads, or a column of a list. Numbers here are in `unit`."""

    name: str
    fields: tuple[str, ...]
    """Its dotted name in a location: one, or one for each stress component of the pack. Empty for a column."""
    type: InputType
    title: str
    description: str = ""
    unit: str = ""
    unit_required: bool = False
    scales_with_load: bool = False
    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    below: float | None = None
    plausible: tuple[float, float] | None = None
    """Outside this span a value can only be a slip of the unit."""
    choices: tuple[str, ...] = ()
    catalogue: str | None = None
    """The catalogue whose entries are the choices."""
    default: float | bool | str | None = None
    columns: Mapping[str, Input] = field(default_factory=dict)
    headers: tuple[str, ...] = ()
    """Other headings that a column may have in a table file."""

    def admits(self, value: object) -> bool:
        """Whether a single value is of this input's type and among its choices."""
        types = {"flag": (bool,), "choice": (str,), "text": (str,), "list": ()}.get(self.type, (int, float))
        return type(value) in types and (not self.choices or value in self.choices)


@dataclass(frozen=True)
class Detail:
    """An entry of a detail catalogue."""

    id: str
    title: str
    rule: Rule
    inputs: tuple[Input, ...]
    """What its conditions and formulas read."""


@dataclass(frozen=True)
class Pack:
    """A pack linked with all that it extends."""

    manifest: Manifest
    options: str
    """The key of a location under which its own choices stand."""
    components: tuple[str, ...]
    """The stress components that it assesses."""
    lineage: tuple[PackFiles, ...]
    """The packs that it extends, then itself."""
    sources: Mapping[str, str]
    rules: Mapping[str, Rule]
    inputs: Mapping[str, Input]
    program: Program

    @property
    def id(self) -> str:
        return self.manifest.id

    @cached_property
    def details(self) -> tuple[Detail, ...]:
        return tuple(
            Detail(entry, rule.definition["title"], rule, tuple(self.inputs[name] for name in needed))
            for entry, rule, needed in self.program.details()
        )
