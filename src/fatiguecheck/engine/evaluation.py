"""One pack evaluated on one batch. Each rule is computed once, for all rows, when it is first needed."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from fatiguecheck.engine.batch import Batch
from fatiguecheck.engine.frame import Frame, Usage
from fatiguecheck.engine.given import Given, field_of, not_loaded
from fatiguecheck.engine.interpreter import Taken, by_branches, by_cases, evaluate
from fatiguecheck.engine.values import (
    ALL,
    NONE,
    Gap,
    Gaps,
    Mask,
    Value,
    both,
    choose,
    either,
    fails,
    holds,
    joined,
    restricted,
    some,
    unknown,
    with_gap,
)
from fatiguecheck.rulebook.program import Axis, Definition, Group, Node, Target
from fatiguecheck.rulebook.rules import Pack


class Computed(NamedTuple):
    """A rule's value for every row or, with an `axis`, for every item."""

    rule: Definition
    value: Value
    axis: Axis | None
    usage: Usage
    taken: Taken
    skipped: Mask = NONE
    """Where the rule does not apply."""
    stated: Mask = NONE
    """Where an input was given."""


class Evaluation:
    """`overrides` put other numbers in place of rules' values, in the rows where they are not NaN."""

    def __init__(self, pack: Pack, batch: Batch, overrides: Mapping[Target, Any] | None = None) -> None:
        self.pack, self.program, self.batch = pack, pack.program, batch
        self.given = Given(pack.program, batch)
        self.components = tuple(component for component in batch.components if component in pack.components)
        self._overrides = overrides or {}
        self._computed: dict[Target, Computed] = {}

    def targets(self, rules: Iterable[Definition]) -> Iterator[Target]:
        """Each rule once or, if it holds per component, once for each that is loaded."""
        for rule in rules:
            yield from (Target(rule.name, one) for one in (self.components if rule.per_component else (None,)))

    def computed(self, target: Target) -> Computed:
        if target not in self._computed:
            with np.errstate(all="ignore"):
                computed = self._compute(self.program.definitions[target.name], target.component)
            if target in self._overrides:
                kept = np.isnan(numbers := self._overrides[target])
                data = choose(kept, computed.value.data, numbers)
                computed = computed._replace(value=Value(data, restricted(computed.value.gaps, kept)))
            self._computed[target] = computed
        return self._computed[target]

    def row_frame(self, row: int, component: str | None) -> Frame:
        """For expressions beside the verdict: what they read does not enter the trace."""
        return Frame.of_rows(self.batch.size, component, ALL, Usage()).selected(row, 1)

    def value(self, node: Node, frame: Frame) -> Value:
        with np.errstate(all="ignore"):
            return evaluate(node, frame, self)

    def unloaded(self, component: str | None) -> Gaps:
        return with_gap({}, not_loaded(component), ~self.batch.loaded(component)) if component else {}

    def _behind(self, roots: Mapping[Target, Mask]) -> Iterator[tuple[Target, Computed, Mask]]:
        """Every rule that fed one of the roots, and in which rows."""
        reached = dict(roots)
        for root in roots:
            self.computed(root)
        for target, computed in reversed(self._computed.items()):  # a rule is finished after all that it reads
            if some(rows := reached.get(target, NONE)):
                for used, mask in computed.usage.rules.items():
                    reached[used] = either(reached.get(used, NONE), both(rows, mask))
                yield target, computed, rows

    def fields_read(self, roots: Mapping[Target, Mask]) -> dict[str, Mask]:
        """For each field of the submission, the rows in which it fed one of the roots."""
        fields: dict[str, Mask] = {}
        for target, computed, rows in self._behind(roots):
            if computed.rule.input:
                field = field_of(self.program, target)
                fields[field] = either(fields.get(field, NONE), rows)
        return fields

    def uses(self, roots: Mapping[Target, Mask]) -> Iterator[tuple[Target, int | None, Mask]]:
        """Each branch, and with None each input, behind the roots, and the rows in which it fed one of them."""
        for target, computed, rows in self._behind(roots):
            if computed.rule.input:
                yield target, None, rows
            for index, mask in computed.taken:
                if computed.axis:
                    mask = self.given.items(computed.axis).segments.reduce(np.logical_or, mask, NONE)
                yield target, index, both(rows, mask)
            for (function, index), mask in computed.usage.calls.items():
                yield function, index, both(rows, mask)

    def _compute(self, rule: Definition, component: str | None) -> Computed:
        usage = Usage()
        axis = (rule.axis, component) if rule.axis else None
        if rule.kind == "fact":
            return Computed(rule, self.given.fact(rule.name, component or ""), axis, usage, [])
        if rule.kind == "input":
            value, stated = self.given.input(rule, component)
            return Computed(rule, value, axis, usage, [], stated=stated)
        frame = Frame.of_rows(self.batch.size, component, self.batch.loaded(component) if component else ALL, usage)
        if axis:
            frame = frame.expanded(axis, self.given.items(axis).segments)[0]
        skipped = NONE
        if rule.kind == "selector":
            taken, gaps = self._select(rule, frame)
            value = Value(NONE, gaps)
        elif rule.selector:
            selector = self.computed(Target(rule.selector, component))
            usage.read(Target(rule.selector, component), frame.active_rows)
            value, taken = by_branches(rule, selector.taken, selector.value.gaps, frame, self), selector.taken
        else:
            value, taken, skipped = by_cases(rule, frame, self)
        if rule.axis != "cycle":  # a component that is not loaded has no cycles, but may have the items of a list
            unloaded = frame.narrowed(ALL).lifted_gaps(self.unloaded(component))
            value, skipped = Value(value.data, joined(value.gaps, unloaded)), either(skipped, ~frame.active)
        return Computed(rule, value, axis, usage, taken, skipped)

    def _select(self, rule: Definition, frame: Frame) -> tuple[Taken, Gaps]:
        if rule.key is None:
            return self._select_row(rule, rule.groups[""], frame)
        key = evaluate(rule.key.node, frame, self)
        taken, gaps = Taken(), key.gaps
        for entry in sorted(set(key.data.tolist())) if isinstance(key.data, np.ndarray) else [key.data]:
            if (mask := frame.where(both(np.asarray(key.data == entry)[()], ~unknown(key.gaps)))) is NONE:
                continue
            if entry in rule.groups:
                rows, own = self._select_row(rule, rule.groups[entry], frame.narrowed(mask))
                taken, gaps = taken + rows, joined(gaps, own)
            else:
                gaps = with_gap(gaps, Gap(f"{rule.title} has no entry {entry!r}."), mask)
        return taken, gaps

    def _select_row(self, rule: Definition, group: Group, frame: Frame) -> tuple[Taken, Gaps]:
        """Exactly one row may hold. Then it does not matter if others cannot be decided."""
        required = evaluate(group.requires.node, frame, self) if group.requires else Value(ALL, {})
        inner = frame.narrowed(frame.where(~fails(required)))
        taken, doubts, matched, twice = Taken(), Gaps(), NONE, NONE
        for index in group.rows if inner.active is not NONE else ():
            when = rule.branches[index].when
            test = evaluate(when.node, inner, self) if when else Value(ALL, {})
            doubts = joined(doubts, test.gaps)
            if (mask := inner.where(holds(test))) is not NONE:
                taken.append((index, mask))
                twice, matched = either(twice, both(matched, mask)), either(matched, mask)
        gaps = joined(required.gaps, restricted(doubts, ~matched))
        gaps = with_gap(gaps, Gap(f"Two rows of {rule.title} hold at once, which is a fault of the rules."), twice)
        gaps = with_gap(gaps, Gap(group.no_row, frame.component), frame.where(~either(matched, unknown(gaps))))
        sure = ~unknown(gaps)
        return [(index, kept) for index, mask in taken if (kept := frame.where(both(mask, sure))) is not NONE], gaps
