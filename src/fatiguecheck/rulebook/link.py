"""Link gathered rules into a program, reporting every rule that is unsound."""

from collections.abc import Iterator, Mapping
from typing import Any

from fatiguecheck.errors import Fault, InputError, Path, did_you_mean
from fatiguecheck.rulebook.drafting import PLACEHOLDER, Draft, Faulty, declared_type, unit_of
from fatiguecheck.rulebook.expressions import common_type, expect
from fatiguecheck.rulebook.facts import FACTS
from fatiguecheck.rulebook.gather import Gathered, Written
from fatiguecheck.rulebook.inputs import link_input
from fatiguecheck.rulebook.outlines import link_outline
from fatiguecheck.rulebook.program import (
    CURRENT,
    FLAG,
    PURE,
    Branch,
    Citation,
    Definition,
    Formula,
    Kind,
    Program,
    Target,
)
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.rulebook.syntax import RuleError, one_line
from fatiguecheck.rulebook.tables import link_catalogue, link_table
from fatiguecheck.units import Unit


class Linker:
    """Links each rule when it is first named, so that order does not matter and circles show."""

    def __init__(self, gathered: Gathered, settings: Mapping[str, Any]) -> None:
        self.gathered, self.settings = gathered, settings
        self.definitions = dict(FACTS)
        self.formulas: dict[str, Formula] = {}
        self.texts: list[tuple[Draft, Path, str]] = []
        self.faults = list(gathered.faults)
        self._underway: list[str] = []
        self._sound: dict[str, bool] = {}

    def program(self, pack_id: str) -> Program:
        if self.faults:
            raise InputError(*self.faults)
        try:
            for name in self.gathered.written:
                self._link(name)
        except RecursionError:
            raise InputError(Fault("its rules rest on too long a chain of other rules", pack_id)) from None
        outlines = []
        for written in self.gathered.outlines.values():
            try:
                outlines.append(link_outline(Draft(self, written)))
            except Faulty as error:
                self.faults += filter(None, [error.fault])
        self._check_texts()
        if not self.faults:
            self._check_rankings(pack_id)
            self._check_shadowing()
        if self.faults:
            raise InputError(*self.faults)
        in_order = [self.definitions[name] for name in self.gathered.owners]
        return Program(
            self.definitions,
            checks=tuple(rule for rule in in_order if rule.kind == "check"),
            notes=tuple(rule for rule in in_order if rule.kind == "note"),
            reported=tuple(rule for rule in in_order if rule.written.get("report") and rule.kind != "function"),
            plots=tuple(outline for outline in outlines if outline.rule.section == "plots"),
            remedies=tuple(outline for outline in outlines if outline.rule.section == "remedies"),
            rank_cycles_by=self.settings.get("rank_cycles_by"),
            needs_loading=self.settings.get("loading") != "optional",
        )

    def resolve(self, name: str) -> tuple[Definition, Target, str | None]:
        head, _, rest = name.partition(".")
        for component, whole in [(CURRENT, name), *([(head, rest)] if head in COMPONENTS else [])]:
            for rule, member in ((whole, None), whole.rpartition(".")[::2]):
                if rule in FACTS or rule in self.gathered.owners:
                    definition = self._definition(rule)
                    if member and definition.type.kind != "record":
                        continue
                    if component and not definition.per_component:
                        raise RuleError(f"{rule!r} is the same for all components, so write it without {component!r}")
                    return definition, definition.target(component), member
        raise RuleError(f"unknown name {name!r}{did_you_mean(name, [*self.gathered.owners, *FACTS])}")

    def _definition(self, name: str) -> Definition:
        if name not in self.definitions:
            owner = self.gathered.owners[name]
            if owner in self._underway:
                circle = [*self._underway[self._underway.index(owner) :], owner]
                raise RuleError(f"circular definition: {' → '.join(circle)}")
            if not self._link(owner):
                raise Faulty
        return self.definitions[name]

    def _link(self, name: str) -> bool:
        if name not in self._sound:
            self._underway.append(name)
            try:
                self.definitions |= {rule.name: rule for rule in self._definitions_of(self.gathered.written[name])}
                self._sound[name] = True
            except Faulty as error:
                self.faults += filter(None, [error.fault])
                self._sound[name] = False
            self._underway.pop()
        return self._sound[name]

    def _definitions_of(self, written: Written) -> list[Definition]:
        draft = Draft(self, written)
        with draft.at():
            match written.rule.section:
                case "inputs":
                    return list(link_input(draft, self.settings["options"], self.settings["components"]))
                case "tables":
                    return list(link_table(draft))
                case "catalogues":
                    return list(link_catalogue(draft))
                case "checks":
                    return [_check(draft)]
                case "notes":
                    return [_note(draft)]
            return [_quantity(draft)]

    def _check_rankings(self, pack_id: str) -> None:
        rankings = {name: rule.written.get("rank_by") for name, rule in self.definitions.items()}
        for axis, name in (rankings | {"cycle": self.settings.get("rank_cycles_by")}).items():
            rule = self.definitions.get(name or "")
            if name and not (rule and rule.axis == axis and rule.type.kind == "number" and rule.kind != "function"):
                self.faults.append(Fault(f"{axis} can only be ranked by a number per {axis}, not by {name!r}", pack_id))

    def _check_shadowing(self) -> None:
        """A rule called `normal.fat` would replace that component's `fat` wherever it is named, without saying so."""
        for name, owner in self.gathered.owners.items():
            (head, _, rest), (record, _, member) = name.partition("."), name.rpartition(".")
            of_component = self.definitions.get(rest) if head in COMPONENTS else None
            results = self.definitions.get(record)
            if (of_component and of_component.per_component) or (results and member in (results.type.members or ())):
                problem = f"the name {name!r} already stands for a value of another rule; choose another"
                self.faults.append(self.gathered.written[owner].fault(problem))

    def _check_texts(self) -> None:
        for draft, place, text in self.texts:
            for name in PLACEHOLDER.findall(text):
                try:
                    if name not in draft.parameters:
                        self.resolve(name)
                except RuleError as error:
                    self.faults.append(draft.written.fault(f"in the text {text[:60]!r}: {error}", *place))
                except Faulty:
                    continue  # that rule's own fault is reported


def _quantity(draft: Draft) -> Definition:
    body = draft.body
    for name, word in body.get("parameters", {}).items():
        draft.parameters[name] = declared_type(word, Unit() if word in ("flag", "text") else unit_of({"unit": word})[1])
    citation, unit = draft.cite(body), unit_of(body)[1]
    if ("value" in body) == ("cases" in body):
        raise RuleError("give either `value` or `cases`")
    if "value" in body:
        with draft.at("value"):
            branches = [Branch(citation, value=draft.formula(body["value"], unit))]
    else:
        branches = list(_cases(draft, citation, unit))
    values = [branch.value.node for branch in branches if branch.value]
    if not values:
        raise RuleError("no case gives a value")
    type_ = common_type((node.type for node in values), "the list of cases")
    if type_.kind == "number":
        type_ = declared_type("number", unit)
        for node in values:
            expect(node, type_, "by its `unit`, the value")
    elif type_.kind == "list":
        raise RuleError("the value is a list; name one of its columns")
    elif type_.kind == "record":
        type_ = values[0].type
    kind: Kind = "function" if draft.written.rule.section == "functions" else "quantity"
    applies = draft.condition(body, "applies")
    rest = {"branches": tuple(branches), "applies": applies, "parameters": draft.parameters}
    return draft.definition(draft.written.name, kind, type_, body, citation=citation, **rest)


def _cases(draft: Draft, citation: Citation, unit: Unit) -> Iterator[Branch]:
    cases = draft.body["cases"]
    for index, case in enumerate(cases):
        when = draft.condition(case, "when", "cases", index)
        with draft.at("cases", index):
            outcomes = [key for key in ("value", "otherwise", "undetermined") if key in case]
            if len(outcomes) != 1 or (when and "otherwise" in case):
                raise RuleError("a case is `when` with `value` or `undetermined`; the last may be `otherwise` alone")
            if not when and index < len(cases) - 1:
                raise RuleError("only the last case may lack `when`")
            unknown = outcomes == ["undetermined"]
            yield Branch(
                draft.cite(case, "cases", index, outer=citation),
                one_line(case.get("label") or (when and when.text) or "otherwise"),
                when,
                None if unknown else draft.formula(case[outcomes[0]], unit),
                draft.text(case["undetermined"], "cases", index) if unknown else None,
            )


def _check(draft: Draft) -> Definition:
    body, citation = draft.body, draft.cite(draft.body)
    if draft.axis:
        raise RuleError("a check is per location or per component; use all(...) or max(...) over a list")
    if ("utilisation" in body) == ("require" in body):
        raise RuleError("give either `utilisation` or `require`")
    value = draft.condition(body, "require")
    if value is None:
        with draft.at("utilisation"):
            value = draft.typed(body["utilisation"], PURE, "a utilisation")
    if "blame" in body and not draft.names.resolve(body["blame"])[0].input:
        raise RuleError("`blame` must name an input")
    branch = Branch(citation, value=value, reason=draft.text(body["reason"], "reason") if "reason" in body else None)
    applies = draft.condition(body, "applies")
    type_ = FLAG if "require" in body else PURE
    return draft.definition(
        draft.written.name, "check", type_, body, citation=citation, branches=(branch,), applies=applies
    )


def _note(draft: Draft) -> Definition:
    body, citation = draft.body, draft.cite(draft.body)
    if draft.axis:
        raise RuleError("a note is per location or per component; use any(...) over a list")
    when = draft.condition(body, "when") or draft.formula(True)
    branch = Branch(citation, value=when, reason=draft.text(body["text"], "text"))
    return draft.definition(draft.written.name, "note", FLAG, body, citation=citation, branches=(branch,))
