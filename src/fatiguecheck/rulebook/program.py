"""Rules after linking: checked expression trees, ready to evaluate."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from fatiguecheck.rulebook.rules import COMPONENTS, EvidenceLevel, Input, Rule
from fatiguecheck.units import NUMBER, Dimension, Unit

CURRENT = ""
"""In place of a component's name: whichever component the rule is being evaluated for."""
Axis = tuple[str, str | None]
"""`cycle` or a list input's name, and its component."""
Kind = Literal["input", "fact", "quantity", "column", "selector", "function", "check", "note"]


class Type(NamedTuple):
    kind: Literal["number", "flag", "text", "list", "record", "lambda"]
    dimension: Dimension | None = None
    """None for a number that fits any dimension: zero and infinity."""
    choices: frozenset[str] | None = None
    members: Mapping[str, Type] | None = None

    def __str__(self) -> str:
        words = {"number": str(self.dimension or "a number"), "flag": "true or false", "text": "text"}
        return words.get(self.kind, f"a {self.kind}")


PURE = Type("number", NUMBER)
FLAG = Type("flag")
TEXT = Type("text")


class Node(NamedTuple):
    """One operation of an expression, with what it varies over."""

    op: str
    type: Type
    args: tuple[Node, ...] = ()
    value: Any = None
    per_component: bool = False
    axes: frozenset[Axis] = frozenset()
    parameters: frozenset[str] = frozenset()
    depth: int = 1
    """Counting the rules that it refers to."""
    size: int = 1
    """Counting the functions that it calls."""


class Target(NamedTuple):
    """A rule, and for one that holds per component, which."""

    name: str
    component: str | None = None

    def __str__(self) -> str:
        return f"{self.component}.{self.name}" if self.component else self.name

    def within(self, component: str | None) -> Target:
        return Target(self.name, component) if self.component == CURRENT else self


class Mention(NamedTuple):
    """Where a formula names a rule, as byte offsets."""

    start: int
    end: int
    written: str
    target: Target
    reduced: bool = False
    """It stands for all cycles or items at once, so no one number can be put in for it."""
    over_components: bool = False


class Formula(NamedTuple):
    node: Node
    text: str | None = None
    mentions: tuple[Mention, ...] = ()


class Citation(NamedTuple):
    """Where a rule or one of its branches stands, and what goes into the result with it."""

    rule: Rule | None
    line: int | None = None
    clause: str | None = None
    evidence: EvidenceLevel | None = None
    sources: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()


class Branch(NamedTuple):
    """A case, a table row or a catalogue variant. Without a value, `reason` says why."""

    citation: Citation
    label: str | None = None
    when: Formula | None = None
    value: Formula | None = None
    reason: str | None = None


class Group(NamedTuple):
    """Rows of a selector of which exactly one may hold."""

    rows: range
    no_row: str
    requires: Formula | None = None


@dataclass(slots=True, eq=False)
class Definition:
    """A linked rule. A table is a selector, which picks the row, and one definition for each column."""

    name: str
    kind: Kind
    title: str
    type: Type
    citation: Citation
    symbol: str = ""
    unit_name: str = ""
    unit: Unit = field(default_factory=Unit)
    per_component: bool = False
    axis: str | None = None
    branches: tuple[Branch, ...] = ()
    applies: Formula | None = None
    parameters: Mapping[str, Type] = field(default_factory=dict)
    selector: str | None = None
    """For a column, the selector whose rows its branches follow."""
    key: Formula | None = None
    """For a catalogue's selector, what names the entry."""
    groups: Mapping[str, Group] = field(default_factory=dict)
    """A selector's rows, by entry. A plain table has one group."""
    input: Input | None = None
    written: Mapping[str, Any] = field(default_factory=dict)
    depth: int = 1
    size: int = 1

    def target(self, component: str | None) -> Target:
        return Target(self.name, component if self.per_component else None)


@dataclass(frozen=True)
class Outline:
    """A plot or remedy: the rule as written, with its expressions linked, by their place in it."""

    rule: Rule
    per_component: bool
    formulas: Mapping[tuple[str | int, ...], Formula]


@dataclass(frozen=True)
class Program:
    definitions: Mapping[str, Definition]
    checks: tuple[Definition, ...]
    notes: tuple[Definition, ...]
    reported: tuple[Definition, ...]
    plots: tuple[Outline, ...]
    remedies: tuple[Outline, ...]
    rank_cycles_by: str | None
    needs_loading: bool

    @cached_property
    def order(self) -> dict[str, int]:
        """Each rule's place in an order in which it follows all that it names."""
        return {name: index for index, name in enumerate(self.definitions)}

    def find(self, name: str, component: str | None = None) -> Target | None:
        """The rule that a name stands for, seen from a component or, with None, from the location."""
        if definition := self.definitions.get(name):
            return definition.target(component) if component or not definition.per_component else None
        head, _, rest = name.partition(".")
        definition = self.definitions.get(rest)
        return Target(rest, head) if head in COMPONENTS and definition and definition.per_component else None

    def details(self) -> Iterator[tuple[str, Rule, tuple[str, ...]]]:
        """Each catalogue entry with the inputs that its conditions and cells read."""
        for selector in self.definitions.values():
            if selector.key is None or not selector.name.endswith(VARIANT):
                continue
            entries = self.definitions[selector.name.removesuffix(VARIANT)]
            columns = [d for d in self.definitions.values() if d.selector in (selector.name, entries.name)]
            for entry, group in selector.groups.items():
                own_rows = {selector.name: group.rows, entries.name: entries.groups[entry].rows}
                formulas = [group.requires, *(selector.branches[row].when for row in group.rows)]
                formulas += [column.branches[row].value for column in columns for row in own_rows[str(column.selector)]]
                rule = entries.branches[entries.groups[entry].rows[0]].citation.rule
                assert rule is not None
                yield entry, rule, tuple(self._inputs_behind(formulas, set()))

    def _inputs_behind(self, formulas: list[Formula | None], seen: set[str]) -> Iterator[str]:
        for mention in (mention for formula in formulas if formula for mention in formula.mentions):
            definition = self.definitions[mention.target.name]
            if definition.name in seen:
                continue
            seen.add(definition.name)
            if definition.input and definition.input.fields:
                yield definition.name
            elif definition.kind in ("quantity", "function"):
                inner = [formula for branch in definition.branches for formula in (branch.when, branch.value)]
                yield from self._inputs_behind(inner, seen)


VARIANT = "#variant"
"""Ends the name of the selector that picks a catalogue entry's variant."""
