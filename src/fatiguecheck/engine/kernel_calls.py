"""Call a kernel from a rule, handing it plain arrays and callables."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from fatiguecheck.engine.frame import Frame
from fatiguecheck.engine.interpreter import axis_in, evaluate
from fatiguecheck.engine.values import (
    ALL,
    NONE,
    Gap,
    Gaps,
    Value,
    blank,
    both,
    choose,
    either,
    indices,
    joined,
    pick,
    simplified,
    some,
    unknown,
    with_gap,
)
from fatiguecheck.kernels import Kernel, OutOfRange
from fatiguecheck.rulebook.program import Node, Type

if TYPE_CHECKING:
    from fatiguecheck.engine.evaluation import Evaluation

_HANDED_OVER = ("lambda", "items", "written_list")
_UNANSWERED = (ValueError, IndexError, ArithmeticError)
"""A rule may hand a kernel anything of the right type, such as lists of unequal lengths."""
_NOT_A_NUMBER = Gap("A value for a numerical method is not a number; the inputs lie outside a formula's range.")


class _Sealed:
    """A kernel's own object, kept from numpy, which would unpack a sequence."""

    def __init__(self, content: Any) -> None:
        self.content = content


class _Lambda:
    """A rule's lambda as a function of arrays. It gives NaN where it is unknown, and remembers why."""

    def __init__(self, node: Node, frame: Frame, run: Evaluation) -> None:
        self.node, self.frame, self.run = node, frame, run
        self.gaps: Gaps = {}

    def __call__(self, *arguments: Any) -> Any:
        frame = self.frame
        arrays = np.broadcast_arrays(*(np.asarray(one, dtype=np.float64) for one in arguments), np.empty(()))[:-1]
        shape = arrays[0].shape if arrays else ()
        if frame.size > 1:
            shape = np.broadcast_shapes(shape, (frame.size,))
        size = int(np.prod(shape))
        if size != frame.size:
            frame = frame.selected(np.tile(np.arange(frame.size), size // frame.size) if frame.size > 1 else 0, size)
        flat = [np.broadcast_to(array, shape).reshape(-1) if array.ndim else array[()] for array in arrays]
        bindings = {name: Value(data, {}) for name, data in zip(self.node.value, flat, strict=True)}
        data, gaps = evaluate(self.node.args[0], frame.bound({**frame.bindings, **bindings}, frame.component), self.run)
        for gap, mask in gaps.items():
            own = mask.reshape(-1, self.frame.size).any(axis=0) if isinstance(mask, np.ndarray) else mask
            self.gaps = with_gap(self.gaps, gap, simplified(own))
        data = choose(either(unknown(gaps), ~frame.active), np.float64("nan"), data)
        return np.array(np.broadcast_to(data, (size,))).reshape(shape)[()]


def call_kernel(node: Node, frame: Frame, run: Evaluation) -> Value:
    plain = {index: evaluate(arg, frame, run) for index, arg in enumerate(node.args) if arg.op not in _HANDED_OVER}
    gaps: Gaps = {}
    for value in plain.values():
        gaps = joined(gaps, value.gaps)
    for index, value in plain.items():  # a kernel's comparisons would take NaN for a number
        if node.args[index].type.kind == "number" and some(invalid := value.data != value.data):
            gaps = with_gap(gaps, _NOT_A_NUMBER, frame.where(both(invalid, ~unknown(gaps))))
    if node.value.one_at_a_time:
        return _one_at_a_time(node, frame, run, plain, gaps)
    if (usable := frame.where(~unknown(gaps))) is NONE:
        return Value(blank(node.type), gaps)
    lambdas = {i: _Lambda(arg, frame.narrowed(usable), run) for i, arg in enumerate(node.args) if arg.op == "lambda"}
    shape = (frame.size,) if frame.size > 1 and (lambdas or usable is not ALL) else None
    arguments = [
        lambdas.get(index) or _array(plain[index].data, arg.type, usable, shape) for index, arg in enumerate(node.args)
    ]
    try:
        data = _as_data(node.value.function(*arguments), node.type)
    except _UNANSWERED as error:
        return Value(blank(node.type), with_gap(gaps, _reason(node.value, error), usable))
    for function in lambdas.values():
        gaps = joined(gaps, _mattering(function.gaps, _unanswered(data)))
    return Value(data, gaps)


def _reason(kernel: Kernel, error: Exception) -> Gap:
    if isinstance(error, OutOfRange):
        return Gap(str(error))
    return Gap(f"The method {kernel.function.__name__} cannot work with the values that the rules give it ({error}).")


def _array(data: Any, type_: Type, usable: Any, shape: tuple[int] | None) -> Any:
    if type_.kind != "number":
        return data
    data = np.asarray(choose(usable, data, np.nan), dtype=np.float64)
    return data if shape is None else np.broadcast_to(data, shape)


def _as_data(result: Any, type_: Type) -> Any:
    if type_.members:
        return {name: _as_data(result[name], member) for name, member in type_.members.items()}
    array = np.asarray(result, dtype={"number": np.float64, "flag": bool}.get(type_.kind, object))
    return array.reshape(-1)[0] if array.size == 1 else array


def _unanswered(data: Any) -> Any:
    if isinstance(data, dict):
        mask = NONE
        for member in data.values():
            mask = either(mask, _unanswered(member))
        return mask
    return simplified(np.asarray(data != data))


def _mattering(gaps: Gaps, unanswered: Any) -> Gaps:
    """A missing input always matters; a trial value outside a rule's range only if the kernel found no answer."""
    return {gap: kept for gap, mask in gaps.items() if some(kept := mask if gap.field else both(mask, unanswered))}


def _one_at_a_time(node: Node, frame: Frame, run: Evaluation, plain: dict[int, Value], gaps: Gaps) -> Value:
    results = [blank(node.type)] * frame.size
    found: dict[Gap, list[int]] = {}
    usable = np.broadcast_to(~unknown(gaps), (frame.size,))
    for element in indices(frame.active, frame.size):
        one = frame.selected(element, 1)
        arguments: list[Any] = []
        own: Gaps = {}
        for index, arg in enumerate(node.args):
            if arg.op == "lambda":
                arguments.append(_Lambda(arg, one, run))
            elif index in plain:
                data = pick(plain[index].data, element)
                arguments.append(data if arg.type.kind == "number" else _plain(data))
            else:
                data, list_gaps = _list_argument(arg, one, run)
                arguments.append(data)
                own = joined(own, list_gaps)
        if usable[element] and not own:
            results[element], own = _call_once(node.value, arguments, node.type)
        for gap in own:
            found.setdefault(gap, []).append(element)
    for gap, elements in found.items():
        mask = np.zeros(frame.size, dtype=bool)
        mask[elements] = True
        gaps = with_gap(gaps, gap, simplified(mask))
    members = node.type.members
    stacked = {name: [result[name] for result in results] for name in members} if members else results
    return Value(_as_data(stacked, node.type), gaps)


def _plain(data: Any) -> Any:
    return data.content if isinstance(data, _Sealed) else data.item() if isinstance(data, np.generic) else data


def _sealed(result: Any, type_: Type) -> Any:
    if type_.members:
        return {name: _sealed(result[name], member) for name, member in type_.members.items()}
    return _Sealed(result) if type_.kind == "record" else result


def _call_once(kernel: Kernel, arguments: list[Any], type_: Type) -> Value:
    gaps: Gaps = {}
    try:
        data = _as_data(_sealed(kernel.function(*arguments), type_), type_)
        unanswered = _unanswered(data)
    except _UNANSWERED as error:
        data, gaps, unanswered = blank(type_), {_reason(kernel, error): ALL}, ALL
    for function in arguments:
        if isinstance(function, _Lambda):
            gaps = joined(_mattering(function.gaps, unanswered), gaps)
    # Whatever else went wrong follows from a missing input, if there is one.
    return Value(data, {gap: ALL for gap in gaps if gap.field} or gaps)


def _list_argument(node: Node, one: Frame, run: Evaluation) -> Value:
    data, gaps = _written_list(node, one, run) if node.op == "written_list" else _items(node, one, run)
    if node.args and node.args[0].type.kind == "record":
        return Value([_plain(item) for item in data], gaps)
    if data.dtype.kind == "f" and not gaps and np.isnan(data).any():
        return Value(data, {_NOT_A_NUMBER: ALL})
    return Value(data, gaps)


def _written_list(node: Node, one: Frame, run: Evaluation) -> Value:
    values = [evaluate(item, one, run) for item in node.args]
    gaps = {gap: ALL for value in values for gap in value.gaps}
    return Value(np.array([pick(value.data, 0) for value in values]), gaps)


def _items(node: Node, one: Frame, run: Evaluation) -> Value:
    axis = axis_in(one, node.value)
    items = run.given.items(axis)
    inner, segments = one.expanded(axis, items.segments)
    value = evaluate(node.args[0], inner, run)
    gaps = joined(one.lifted_gaps(items.gaps), value.gaps)
    return Value(np.array(np.broadcast_to(value.data, (segments.total,))), gaps)
