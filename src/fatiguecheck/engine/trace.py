"""Read one row's trace out of an evaluation: every step that fed a check, and what it rests on."""

from collections.abc import Iterable
from typing import Any

from fatiguecheck.engine.evaluation import Computed
from fatiguecheck.engine.given import field_of
from fatiguecheck.engine.grounds import Grounds, remark
from fatiguecheck.engine.result import Scalar, Step
from fatiguecheck.engine.row import Row, spelt, storable
from fatiguecheck.engine.values import both, pick, unknown
from fatiguecheck.rulebook.program import Axis, Branch, Citation, Definition, Formula, Target

_SEVERAL_VALUES = "several values"
_UNTRACED_FACTS = ("component", "loaded")


class Trace:
    """Follows what each rule read for this row. Steps come out after the steps that they use."""

    def __init__(self, row: Row) -> None:
        self.row, self.run = row, row.run
        self.location = row.run.batch.location(row.index)
        self.steps: dict[str, Step] = {}
        self.grounds = Grounds()
        self.columns: dict[Axis, list[Target]] = {}
        """The steps that are values of each cycle or list item."""
        self._stand_ins: dict[Target, tuple[str, ...]] = {}
        self._passed_over: set[Target] = set()
        """Unknown values that no undetermined check has led to so far."""

    def follow(self, target: Target, *, with_unknown: bool = False) -> tuple[str, ...]:
        """Add a rule's step. Gives its name or, where it has no step, those of the steps behind it."""
        if target in self._stand_ins and not (with_unknown and target in self._passed_over):
            return self._stand_ins[target]
        computed = self.run.computed(target)
        rule, gaps, value = computed.rule, self.row.gaps(computed), self.row.value(target)
        if rule.type.kind == "record" and not gaps:
            value = _SEVERAL_VALUES
        self._passed_over.discard(target)
        if value is None and gaps and not with_unknown:
            self._passed_over.add(target)
        uses = self.follow_reads(computed, with_unknown=with_unknown and bool(gaps))
        has_step = value is not None or (with_unknown and bool(gaps) and rule.kind not in ("input", "fact", "selector"))
        taken = self._cite_branches(target, computed, has_step) if rule.kind != "selector" else []
        if has_step and rule.name not in _UNTRACED_FACTS:
            why = self.row.explain(gaps)[0] if value is None else None
            self.steps[str(target)] = self._step(target, computed, value, why, uses, taken)
            if computed.axis and value is not None and value is not _SEVERAL_VALUES:
                self.columns.setdefault(computed.axis, []).append(target)
            uses = (str(target),)
        self._stand_ins[target] = uses
        return uses

    def _cite_branches(self, target: Target, computed: Computed, has_step: bool) -> list[Branch]:
        """Gives the branches that this row took."""
        rule, taken = computed.rule, []
        for index, mask in computed.taken:
            if self.row.touches(computed, mask):
                taken.append(branch := rule.branches[index])
                if has_step or self.row.touches(computed, both(mask, ~unknown(computed.value.gaps))):
                    self._cite(branch.citation, rule.title, target.component)
                elif branch.value is None:  # that a rule gives no value can decide a verdict too, through `known`
                    self.grounds.citations.append((branch.citation, rule.title))
        return taken

    def follow_reads(self, computed: Computed, *, with_unknown: bool = False) -> tuple[str, ...]:
        """Add the steps that a rule read. Sorted within one rule only by what this row did, not by other rows."""
        index = self.row.index
        read = {target for target, rows in computed.usage.rules.items() if pick(rows, index)}
        calls = sorted((key for key, rows in computed.usage.calls.items() if pick(rows, index)), key=str)
        order = self.run.program.order
        names: list[str] = []
        for target in sorted(read, key=lambda target: (target.component or "", order[target.name])):
            names += self.follow(target, with_unknown=with_unknown)
        for target, branch in sorted(calls, key=lambda call: order[call[0].name]):
            names.append(self._function_step(target, branch))
        return tuple(dict.fromkeys(names))

    def _cite(self, citation: Citation, title: str, component: str | None) -> None:
        self.grounds.cite(self.row, citation, title, component)

    def _function_step(self, target: Target, index: int) -> str:
        rule = self.run.program.definitions[target.name]
        name = f"{target}#{index + 1}" if len(rule.branches) > 1 else str(target)
        if name not in self.steps:
            branch = rule.branches[index]
            self._cite(branch.citation, rule.title, target.component)
            shown = self._formula(branch.value, target.component)
            uses = tuple(dict.fromkeys(shown.get("operands", {}).values()))
            rest: dict[str, Any] = (
                shown
                | _cited(branch.citation)
                | {"uses": uses, "branch": branch.label, "parameters": tuple(rule.parameters)}
            )
            self.steps[name] = Step(
                name, "function", rule.title, _symbol(rule, target) or rule.name, None, rule.unit_name, **rest
            )
        return name

    def _step(
        self,
        target: Target,
        computed: Computed,
        value: Scalar,
        why: str | None,
        uses: tuple[str, ...],
        taken: list[Branch],
    ) -> Step:
        rule, element = computed.rule, self.row.element(computed)
        rest: dict[str, Any] = {"unknown": why, "uses": uses, "listing": computed.axis and listing_name(computed.axis)}
        kind: Any = {"column": "table", "fact": "load"}.get(rule.kind, rule.kind)
        if rule.kind == "input":
            kind = self._input(target, computed, rest)
        elif rule.kind == "fact":
            place = f"loading.{target.component}" if target.component else "weld"
            rest["pointer"] = self.location.where.pointer(place)
        else:
            shown = (rule.branches[i] for i, mask in computed.taken if element is not None and pick(mask, element))
            branch = next(shown, None)
            rest |= _cited(branch.citation if branch else rule.citation)
            if branch:
                rest |= self._formula(branch.value, target.component)
                others = "; ".join(str(other.label) for other in taken if other is not branch)
                rest["branch"] = f"{branch.label} (other rows: {others})" if others else branch.label
        return Step(str(target), kind, rule.title, _symbol(rule, target), storable(value), rule.unit_name, **rest)

    def _input(self, target: Target, computed: Computed, rest: dict[str, Any]) -> str:
        rule = computed.rule
        field = field_of(self.run.program, target)
        rest |= _cited(rule.citation)
        default = rule.input.default if rule.input else None
        if default is not None and self.row.touches(computed, ~computed.stated):
            shown = spelt(float(default) if type(default) is int else default, rule.unit_name)
            place = field + rule.name.removeprefix(rule.axis) if rule.axis else field
            text = f"{rule.title}: taken as {shown}, since {place} is not given."
            self.grounds.add("assumption", remark(rule.citation, text))
            self._cite(rule.citation, rule.title, target.component)
            if not self.row.touches(computed, computed.stated):
                return "default"
        else:
            # An input's evidence, assumption and sources are about its default.
            self._cite(rule.citation._replace(evidence=None, assumptions=()), rule.title, target.component)
        where = self.location.where
        rest |= {"evidence": None, "sources": (), "pointer": where.pointer(field)}
        rest["typed"] = None if rule.axis else where.typed(field)
        return "input"

    def _formula(self, formula: Formula | None, component: str | None) -> dict[str, Any]:
        if formula is None or formula.text is None:
            return {}
        source, parts, position, operands = formula.text.encode(), [], 0, {}
        for mention in formula.mentions:
            target = mention.target.within(component)
            step = self.steps.get(str(target)) or self._any_branch(target)
            if step is None or mention.over_components:
                continue
            operands[mention.written] = step.name
            if step.kind != "function" and step.unknown is None and not mention.reduced:
                value = self.row.value(target)
                text = repr(value) if isinstance(value, str) else spelt(value, step.unit)
                if value is not None:
                    bracket = text.startswith("-") or (" " in text and source[mention.end :].lstrip().startswith(b"**"))
                    parts += [source[position : mention.start], (f"({text})" if bracket else text).encode()]
                    position = mention.end
        substituted = b"".join([*parts, source[position:]]).decode() if parts else None
        return {"formula": formula.text, "substituted": substituted, "operands": operands}

    def _any_branch(self, target: Target) -> Step | None:
        rule: Definition = self.run.program.definitions[target.name]
        names = (f"{target}#{index + 1}" for index in range(len(rule.branches) * (rule.kind == "function")))
        return next((self.steps[name] for name in names if name in self.steps), None)

    def behind(self, names: Iterable[str]) -> set[str]:
        """These steps and all that they rest on."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found and name in self.steps:
                found.add(name)
                waiting += self.steps[name].uses
        return found

    def values(self) -> dict[str, Scalar]:
        return {
            name: step.value
            for name, step in self.steps.items()
            if not (step.unknown or step.listing or step.kind == "function" or step.value is _SEVERAL_VALUES)
        }


def _symbol(rule: Definition, target: Target) -> str:
    return rule.symbol.replace("σ", "τ") if target.component == "shear" else rule.symbol


def listing_name(axis: Axis) -> str:
    return str(Target("cycles" if axis[0] == "cycle" else axis[0], axis[1]))


def _cited(citation: Citation) -> dict[str, Any]:
    rule = citation.rule
    return {
        "standard": rule and rule.pack,
        "clause": citation.clause,
        "evidence": citation.evidence,
        "sources": citation.sources,
        "note": " ".join(citation.notes) or None,
        "rule": rule and rule.name,
        "file": rule and rule.file,
        "line": citation.line,
    }
