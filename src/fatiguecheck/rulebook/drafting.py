"""What linking any kind of rule needs: its level, units, citations, expressions and texts, with faults placed."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Protocol

from fatiguecheck.errors import Fault, Path, did_you_mean
from fatiguecheck.rulebook.expressions import Reader, constant, expect
from fatiguecheck.rulebook.gather import Gathered, Written
from fatiguecheck.rulebook.program import CURRENT, FLAG, TEXT, Citation, Definition, Formula, Kind, Node, Target, Type
from fatiguecheck.rulebook.syntax import RuleError, one_line
from fatiguecheck.units import Unit, UnitError, parse_unit

PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.]*)\}")
MAX_DEPTH = 260
MAX_SIZE = 5_000_000
_SOURCES_NEEDED = {"corroborated": 2, "single-source": 1}


class Faulty(Exception):
    """A rule could not be linked. Without a fault, it only depends on one that was reported."""

    def __init__(self, fault: Fault | None = None) -> None:
        self.fault = fault


class Names(Protocol):
    gathered: Gathered
    formulas: dict[str, Formula]
    texts: list[tuple["Draft", Path, str]]

    def resolve(self, name: str) -> tuple[Definition, Target, str | None]: ...


def unit_of(body: Mapping[str, Any]) -> tuple[str, Unit]:
    name = str(body.get("unit", ""))
    try:
        return "" if name == "1" else name, parse_unit(name)
    except UnitError as error:
        raise RuleError(str(error)) from None


def declared_type(kind: str, unit: Unit) -> Type:
    return {"flag": FLAG, "text": TEXT}.get(kind) or Type("number", unit.dimension)


class Draft:
    """One rule while it is being linked."""

    def __init__(self, names: Names, written: Written) -> None:
        self.names, self.written, self.body = names, written, written.body
        self.parameters: dict[str, Type] = {}
        self.depth = self.size = 1
        per = self.body.get("per", "location")
        self.per_component = per in ("component", "cycle") or "{component}" in self.body.get("field", "")
        self.axis: str | None = None if per in ("location", "component") else per
        if self.axis not in (None, "cycle"):
            items = names.gathered.written.get(per)
            if not items or items.body.get("type") != "list":
                raise Faulty(written.fault("`per` is location, component, cycle or the name of a list input", "per"))
            self.per_component = items.body.get("per") == "component" or "{component}" in items.body.get("field", "")

    @contextmanager
    def at(self, *inner: str | int, within: Written | None = None) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            raise Faulty((within or self.written).fault(str(error), *inner)) from None

    def definition(self, name: str, kind: Kind, type_: Type, shown: Mapping[str, Any], **rest: Any) -> Definition:
        unit_name, unit = unit_of(shown)
        defaults: dict[str, Any] = {"axis": self.axis, "depth": self.depth, "size": self.size}
        return Definition(
            name,
            kind,
            one_line(shown.get("title", name)),
            type_,
            symbol=shown.get("symbol", ""),
            unit_name=unit_name,
            unit=unit,
            per_component=self.per_component,
            written=shown,
            **(defaults | rest),
        )

    def cite(
        self, body: Mapping[str, Any], *inner: str | int, outer: Citation | None = None, within: Written | None = None
    ) -> Citation:
        """The citation of the rule, or of a part of it that may override and add to the outer one."""
        written = within or self.written
        outer = outer or Citation(written.rule)
        level, sources = outer.evidence, outer.sources
        if evidence := body.get("evidence"):
            evidence = {"level": evidence} if isinstance(evidence, str) else evidence
            level, sources = evidence["level"], tuple(dict.fromkeys(evidence.get("sources", ())))
            with self.at(*inner, "evidence", within=written):
                self._check_sources(evidence["level"], sources)
        return Citation(
            written.rule,
            written.document.line((*written.path, *inner)),
            body.get("clause", outer.clause),
            level,
            sources,
            outer.notes + ((one_line(body["note"]),) if "note" in body else ()),
            outer.assumptions + ((self.text(body["assumption"], *inner),) if "assumption" in body else ()),
            outer.conditions + tuple(self.text(text, *inner) for text in body.get("conditions", ())),
        )

    def _check_sources(self, level: str, sources: tuple[str, ...]) -> None:
        known = self.names.gathered.sources
        for source in sources:
            if source not in known:
                raise RuleError(f"the source {source!r} is not listed under `sources`{did_you_mean(source, known)}")
        if len(sources) < (needed := _SOURCES_NEEDED.get(level, 0)):
            raise RuleError(f"the evidence level {level} needs {needed} or more `sources`")

    def text(self, text: str, *inner: str | int) -> str:
        """A text with `{name}` in it. The names are looked up last, since a reason may name its own rule."""
        if "{" in text:
            self.names.texts.append((self, inner, text))
        return one_line(text)

    def formula(self, source: str | float | bool, unit: Unit | None = None, *, any_axis: bool = False) -> Formula:
        if not isinstance(source, str):
            unit = unit or Unit()
            value = source if isinstance(source, bool) else source * unit.factor + unit.offset
            return Formula(constant(value, unit.dimension))
        # Catalogues repeat their conditions, and without parameters a text always means the same.
        formula = None if self.parameters else self.names.formulas.get(source)
        if formula is None:
            formula = Reader(source, self.names.resolve, self.parameters).formula()
            if not self.parameters:
                self.names.formulas[source] = formula
        self.admit(formula.node, any_axis=any_axis)
        return formula

    def typed(self, source: str | float | bool, wanted: Type, what: str, unit: Unit | None = None) -> Formula:
        formula = self.formula(source, unit)
        expect(formula.node, wanted, what)
        return formula

    def condition(
        self, body: Mapping[str, Any], key: str, *inner: str | int, within: Written | None = None
    ) -> Formula | None:
        if key not in body:
            return None
        with self.at(*inner, key, within=within):
            return self.typed(body[key], FLAG, f"`{key}`")

    def admit(self, node: Node, *, any_axis: bool = False) -> None:
        """Hold an expression to the rule's own level and to the limits on size."""
        if node.per_component and not self.per_component:
            raise RuleError("it uses a value of each component: add `per: component`, or name one, as in normal.fat")
        own = {(self.axis, CURRENT if self.per_component else None)}
        if (foreign := node.axes - own) and not (any_axis and len(foreign) == 1):
            axis = min(name for name, _ in foreign)
            raise RuleError(f"it uses a value of each {axis}: add `per: {axis}`, or reduce it with sum, max or min")
        self.depth, self.size = max(self.depth, node.depth), self.size + node.size
        if self.depth > MAX_DEPTH or self.size > MAX_SIZE:
            raise RuleError("it rests on too long a chain of other rules and functions")
