"""Evaluate expression trees on arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from fatiguecheck.engine.batch import Segments
from fatiguecheck.engine.frame import Frame
from fatiguecheck.engine.values import (
    ALL,
    NONE,
    Gap,
    Gaps,
    Mask,
    Value,
    blank,
    both,
    choose,
    compare_numbers,
    either,
    fails,
    holds,
    joined,
    pick,
    picked,
    restricted,
    some,
    unknown,
    with_gap,
)
from fatiguecheck.rulebook.program import CURRENT, Axis, Definition, Node

if TYPE_CHECKING:
    from fatiguecheck.engine.evaluation import Evaluation

Taken = list[tuple[int, Mask]]
"""The branches that were taken, and by which elements."""

_REDUCTIONS: dict[str, tuple[np.ufunc, Any]] = {
    "sum": (np.add, np.float64(0)),
    "count": (np.add, np.float64(0)),
    "max": (np.maximum, np.float64("-inf")),
    "min": (np.minimum, np.float64("inf")),
    "any": (np.logical_or, NONE),
    "all": (np.logical_and, ALL),
}
_LARGE = 4096
"""From this many elements on, passes over the arrays cost more than the bookkeeping that saves them."""
_RUN, _MOST_RUNS = 2**17, 16
_TESTED = ("rule", "call")
"""The value of a rule or function needs no second test: where it is not a number, it has a gap."""
_NOT_A_NUMBER = Gap("A value to be compared is not a number; the inputs lie outside a formula's range.")
_NO_COMPONENT = Gap("at least one stress component that this standard assesses", field="loading")


def evaluate(node: Node, frame: Frame, run: Evaluation) -> Value:
    return _OPERATIONS[node.op](node, frame, run)


def axis_in(frame: Frame, axis: Axis) -> Axis:
    return (axis[0], frame.component) if axis[1] == CURRENT else axis


def _rule(node: Node, frame: Frame, run: Evaluation) -> Value:
    target = node.value.within(frame.component)
    computed = run.computed(target)
    frame.usage.read(target, frame.active_rows)
    data, gaps = picked(computed.value, frame.items[computed.axis] if computed.axis else frame.rows)
    return Value(data, restricted(gaps, frame.active))


def _given(node: Node, frame: Frame, run: Evaluation) -> Value:
    target = node.value.within(frame.component)
    computed = run.computed(target)
    stated = pick(computed.stated, frame.items[computed.axis] if computed.axis else frame.rows)
    frame.usage.read(target, frame.rows_where(frame.where(stated)))
    return Value(stated, {})


def _known(node: Node, frame: Frame, run: Evaluation) -> Value:
    value = evaluate(node.args[0], frame, run)
    not_a_number = np.isnan(value.data) if node.args[0].type.kind == "number" else NONE
    return Value(~either(unknown(value.gaps), not_a_number), {})


def _parameter(node: Node, frame: Frame, run: Evaluation) -> Value:
    data, gaps = frame.bindings[node.value]
    return Value(data, restricted(gaps, frame.active))


def _member(node: Node, frame: Frame, run: Evaluation) -> Value:
    record = evaluate(node.args[0], frame, run)
    return Value(record.data[node.value], record.gaps)


def _apply(node: Node, frame: Frame, run: Evaluation) -> Value:
    gaps: Gaps = {}
    operands = []
    for arg in node.args:
        value = _OPERATIONS[arg.op](arg, frame, run)
        operands.append(value.data)
        if value.gaps:
            gaps = joined(gaps, value.gaps)
    if frame.size >= _LARGE and node.value is np.multiply:
        for factor, other in (operands, operands[::-1]):
            if not isinstance(factor, np.ndarray) and factor == 1:  # most factors of a standard, most of the time
                return Value(other, gaps)
    return Value(node.value(*operands), gaps)


def _not_a_number(node: Node, data: Any) -> Mask:
    return NONE if node.op in _TESTED else data != data


def _compare(node: Node, frame: Frame, run: Evaluation) -> Value:
    left, right = evaluate(node.args[0], frame, run), evaluate(node.args[1], frame, run)
    gaps = joined(left.gaps, right.gaps)
    if node.args[0].type.kind != "number":
        equal = left.data == right.data
        equal = equal if isinstance(equal, np.ndarray) else np.bool_(equal)
        return Value(equal if node.value == "==" else ~equal, gaps)
    if some(invalid := either(_not_a_number(node.args[0], left.data), _not_a_number(node.args[1], right.data))):
        gaps = with_gap(gaps, _NOT_A_NUMBER, frame.where(both(invalid, ~unknown(gaps))))
    return Value(compare_numbers(node.value, left.data, right.data), gaps)


def _among(node: Node, frame: Frame, run: Evaluation) -> Value:
    data, gaps = evaluate(node.args[0], frame, run)
    if isinstance(data, np.ndarray):
        return Value(np.logical_or.reduce([data == word for word in node.value]), gaps)
    return Value(ALL if data in node.value else NONE, gaps)


def _not(node: Node, frame: Frame, run: Evaluation) -> Value:
    data, gaps = evaluate(node.args[0], frame, run)
    return Value(~data, gaps)


def _junction(node: Node, frame: Frame, run: Evaluation) -> Value:
    """One operand that settles the outcome makes the unknown ones irrelevant."""
    settles = fails if node.op == "and" else holds
    settled = NONE
    gaps: Gaps = {}
    for arg in node.args:
        if (open_ := frame.where(~settled) if settled is not NONE else frame.active) is NONE:
            break
        value = evaluate(arg, frame.narrowed(open_), run)
        settled, gaps = either(settled, settles(value)), joined(gaps, value.gaps)
    return Value(~settled if node.op == "and" else settled, restricted(gaps, ~settled))


def _if(node: Node, frame: Frame, run: Evaluation) -> Value:
    test = evaluate(node.args[0], frame, run)
    arms = zip(node.args[1:], (frame.where(holds(test)), frame.where(fails(test))), strict=True)
    formulas = [(arm, mask) for arm, mask in arms if mask is not NONE]
    data, gaps = _merged(formulas, frame, run) if formulas else Value(blank(node.type), {})
    return Value(data, joined(test.gaps, gaps))


def _call(node: Node, frame: Frame, run: Evaluation) -> Value:
    target = node.value.within(frame.component)
    function = run.program.definitions[target.name]
    bindings = {}
    gaps: Gaps = {}
    for name, arg in zip(function.parameters, node.args, strict=True):
        bindings[name] = evaluate(arg, frame, run)
    if target.component and target.component != frame.component:
        gaps = frame.lifted_gaps(run.unloaded(target.component))
    value, taken, _ = by_cases(function, frame.bound(bindings, target.component), run)
    for branch, mask in taken:
        frame.usage.called(target, branch, frame.active_rows if mask is frame.active else frame.rows_where(mask))
    return Value(value.data, joined(gaps, value.gaps))


def by_cases(rule: Definition, frame: Frame, run: Evaluation) -> tuple[Value, Taken, Mask]:
    """The value by the first case that holds, the cases taken, and the elements to which the rule does not apply."""
    remaining, skipped = frame.active, NONE
    gaps: Gaps = {}
    if rule.applies:
        test = evaluate(rule.applies.node, frame, run)
        remaining, skipped = frame.where(holds(test)), frame.where(fails(test))
        gaps = with_gap(test.gaps, Gap(f"{rule.title} does not apply here."), skipped)
    taken: Taken = []
    for index, branch in enumerate(rule.branches):
        if remaining is NONE:
            break
        mask = remaining
        if branch.when:
            inner = frame.narrowed(remaining)
            test = evaluate(branch.when.node, inner, run)
            mask, remaining, gaps = inner.where(holds(test)), inner.where(fails(test)), joined(gaps, test.gaps)
        else:
            remaining = NONE
        if mask is not NONE:
            taken.append((index, mask))
    if remaining is not NONE:
        gaps = with_gap(gaps, Gap(f"No case of the rule {rule.name} ({rule.title}) covers these inputs."), remaining)
    return by_branches(rule, taken, gaps, frame, run), taken, skipped


def by_branches(rule: Definition, taken: Taken, gaps: Gaps, frame: Frame, run: Evaluation) -> Value:
    formulas: list[tuple[Node, Mask]] = []
    for index, mask in taken:
        branch = rule.branches[index]
        if branch.value is None:
            gaps = with_gap(gaps, Gap(str(branch.reason), frame.component), mask)
        else:
            formulas.append((branch.value.node, mask))
    is_number = rule.type.kind == "number"
    merge = _merged_sparingly if is_number and len(formulas) > 1 and frame.size >= _LARGE else _merged
    data, own_gaps = merge(formulas, frame, run) if formulas else Value(blank(rule.type), {})
    gaps = joined(gaps, own_gaps)
    if is_number and any(node.op not in _TESTED for node, _ in formulas) and some(invalid := data != data):
        gap = Gap(f"{rule.title} ({rule.name}) cannot be computed: the inputs lie outside its formula's range.")
        gaps = with_gap(gaps, gap, frame.where(both(invalid, ~unknown(gaps))))
    return Value(data, gaps)


def _merged(formulas: list[tuple[Node, Mask]], frame: Frame, run: Evaluation) -> Value:
    """Each formula's value in the elements of its mask."""
    data, gaps = None, Gaps()
    for node, mask in formulas:
        value = evaluate(node, frame.narrowed(mask), run)
        data, gaps = value.data if data is None else choose(mask, value.data, data), joined(gaps, value.gaps)
    return Value(data, gaps)


def _merged_sparingly(formulas: list[tuple[Node, Mask]], frame: Frame, run: Evaluation) -> Value:
    """The same, computing each formula for its own elements alone."""
    ground = next((node for node, _ in formulas if node.op == "constant"), None)
    data, gaps = np.full(frame.size, ground.value if ground else np.nan), Gaps()
    for node, mask in formulas:
        for elements in _runs_of(mask) if node is not ground else ():
            own = evaluate(node, frame.narrowed(ALL).selected(elements, len(elements)), run)
            data[elements] = own.data
            for gap, own_mask in own.gaps.items():
                spread = np.zeros(frame.size, dtype=bool)
                spread[elements] = own_mask
                gaps = with_gap(gaps, gap, spread)
    return Value(data, gaps)


def _runs_of(mask: Mask) -> Iterator[Any]:
    """The indices that are set, a run at a time: a formula's intermediate values then stay in the processor's cache."""
    length = max(_RUN, len(mask) // _MOST_RUNS)
    for start in range(0, len(mask), length):
        if len(elements := np.flatnonzero(mask[start : start + length])):
            yield elements + start


def _reduce(node: Node, frame: Frame, run: Evaluation) -> Value:
    operation, axis = node.value[0], axis_in(frame, node.value[1])
    outer = frame if node.parameters else frame.row_frame()
    items = run.given.items(axis)
    inner, segments = outer.expanded(axis, items.segments)
    gaps = outer.lifted_gaps(items.gaps)
    values = [evaluate(arg, inner, run) for arg in node.args]
    if operation in ("max", "min", "at_max"):
        empty = Gap(f"loading.{axis[1]} has no cycles." if axis[0] == "cycle" else f"The list {axis[0]} is empty.")
        gaps = with_gap(gaps, empty, outer.where(both(~segments.filled, ~unknown(gaps))))
    if operation == "at_max":
        data, inner_gaps = _at_max(node, segments, *values)
    else:
        data, inner_gaps = _reduced(operation, values[0], segments)
    value = Value(data, joined(gaps, restricted(inner_gaps, outer.active)))
    if outer is not frame and outer.rows is None:
        value = frame.lifted(value)
    elif outer is not frame:
        value = picked(value, 0)
    return Value(value.data, restricted(value.gaps, frame.active))


def _gaps_by_owner(gaps: Gaps, segments: Segments) -> Gaps:
    return {gap: segments.reduce(np.logical_or, mask, NONE) for gap, mask in gaps.items()}


def _reduced(operation: str, value: Value, segments: Segments) -> Value:
    ufunc, empty = _REDUCTIONS[operation]
    gaps = _gaps_by_owner(value.gaps, segments)
    if operation in ("any", "all"):
        settled = segments.reduce(np.logical_or, holds(value) if operation == "any" else fails(value), NONE)
        return Value(settled if operation == "any" else ~settled, restricted(gaps, ~settled))
    return Value(segments.reduce(ufunc, value.data * 1.0 if operation == "count" else value.data, empty), gaps)


def _at_max(node: Node, segments: Segments, value: Value, key: Value) -> Value:
    if segments.one_each or segments.filled is NONE:
        first: Any = None
        invalid = key.data != key.data if segments.total else NONE
    else:
        highest = segments.reduce(np.maximum, key.data, np.float64(0))
        # Where no key is the highest, since one is not a number, the row's own items stand and never another row's.
        lower = key.data < pick(highest, segments.owners)
        places = np.where(lower, segments.total - 1, np.arange(segments.total))
        first, invalid = segments.reduce(np.minimum, places, 0), highest != highest
    chosen = picked(value, first) if segments.total else Value(blank(node.type), {})
    gaps = joined(restricted(chosen.gaps, segments.filled), _gaps_by_owner(key.gaps, segments))
    return Value(chosen.data, with_gap(gaps, _NOT_A_NUMBER, both(invalid, ~unknown(gaps))))


def _over_components(node: Node, frame: Frame, run: Evaluation) -> Value:
    operation = node.value
    ufunc, data = _REDUCTIONS[operation]
    gaps: Gaps = {}
    covered = settled = NONE
    for component in run.components:
        if (loaded := frame.where(pick(run.batch.loaded(component), frame.rows))) is NONE:
            continue
        value = evaluate(node.args[0], frame.narrowed(loaded).bound(frame.bindings, component), run)
        if operation in ("any", "all"):
            settled = either(settled, both(loaded, holds(value) if operation == "any" else fails(value)))
        data = choose(loaded, ufunc(data, value.data), data)
        gaps, covered = joined(gaps, value.gaps), either(covered, loaded)
    if operation in ("any", "all"):
        return Value(settled if operation == "any" else ~settled, restricted(gaps, ~settled))
    return Value(data, gaps if operation == "sum" else with_gap(gaps, _NO_COMPONENT, frame.where(~covered)))


def _kernel(node: Node, frame: Frame, run: Evaluation) -> Value:
    from fatiguecheck.engine.kernel_calls import call_kernel

    return call_kernel(node, frame, run)


_NO_GAPS: Gaps = {}
_OPERATIONS: dict[str, Callable[[Node, Frame, Evaluation], Value]] = {
    "constant": lambda node, frame, run: Value(node.value, _NO_GAPS),
    "rule": _rule,
    "given": _given,
    "known": _known,
    "parameter": _parameter,
    "member": _member,
    "apply": _apply,
    "compare": _compare,
    "among": _among,
    "not": _not,
    "and": _junction,
    "or": _junction,
    "if": _if,
    "call": _call,
    "reduce": _reduce,
    "over_components": _over_components,
    "kernel": _kernel,
}
