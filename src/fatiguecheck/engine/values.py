"""Values that may be partly unknown.

Data and masks are numpy arrays, or numpy scalars where all elements are alike. Scalars keep one location cheap, and
a million nodes that share their material too.
"""

from typing import Any, NamedTuple

import numpy as np

from fatiguecheck.rulebook.program import Type

Mask = Any
ALL, NONE = np.True_, np.False_
TOLERANCE = 1e-12


class Gap(NamedTuple):
    """Why a value is unknown: the field that is missing with its title, or a text that may name rules in braces."""

    text: str
    component: str | None = None
    field: str | None = None


Gaps = dict[Gap, Mask]


class Value(NamedTuple):
    """Where a gap's mask is set, `data` means nothing. Gaps are shared between values, so never change them."""

    data: Any
    gaps: Gaps


def blank(type_: Type) -> Any:
    if type_.members:
        return {name: blank(member) for name, member in type_.members.items()}
    return {"number": np.float64("nan"), "text": ""}.get(type_.kind, NONE)


def some(mask: Mask) -> bool:
    return mask is not NONE and (mask is ALL or bool(mask.any()))


def simplified(mask: Mask) -> Mask:
    if mask is ALL or mask is NONE:
        return mask
    count = np.count_nonzero(mask)
    return NONE if count == 0 else ALL if count == mask.size else mask


def indices(mask: Mask, size: int) -> list[int]:
    """The elements at which a mask is set."""
    return list(np.flatnonzero(np.broadcast_to(mask, (size,))).tolist())


def both(first: Mask, second: Mask) -> Mask:
    if first is NONE or second is ALL:
        return first
    return second if first is ALL or second is NONE else first & second


def either(first: Mask, second: Mask) -> Mask:
    if first is ALL or second is NONE:
        return first
    return second if first is NONE or second is ALL else first | second


def pick(data: Any, index: Any) -> Any:
    """The elements at an index; None takes them all."""
    if isinstance(data, np.ndarray):
        return data if index is None else data.take(index) if isinstance(index, np.ndarray) else data[index]
    return {name: pick(member, index) for name, member in data.items()} if isinstance(data, dict) else data


def picked(value: Value, index: Any) -> Value:
    if index is None:
        return value
    gaps = value.gaps and {gap: pick(mask, index) for gap, mask in value.gaps.items()}
    return Value(pick(value.data, index), gaps)


def choose(mask: Mask, yes: Any, no: Any) -> Any:
    if isinstance(yes, dict):
        return {name: choose(mask, member, no[name]) for name, member in yes.items()}
    if isinstance(mask, np.ndarray):
        return np.where(mask, yes, no)
    return yes if mask else no


def unknown(gaps: Gaps) -> Mask:
    mask = NONE
    for own in gaps.values():
        mask = either(mask, own)
    return mask


def joined(first: Gaps, second: Gaps) -> Gaps:
    if not first or not second:
        return first or second
    return first | {gap: either(first.get(gap, NONE), mask) for gap, mask in second.items()}


def restricted(gaps: Gaps, mask: Mask) -> Gaps:
    return gaps and {gap: kept for gap, own in gaps.items() if some(kept := both(own, mask))}


def with_gap(gaps: Gaps, gap: Gap, mask: Mask) -> Gaps:
    return joined(gaps, {gap: mask}) if some(mask) else gaps


def holds(value: Value) -> Mask:
    """Where a flag is known to be true."""
    return both(value.data, ~unknown(value.gaps))


def fails(value: Value) -> Mask:
    """Where a flag is known to be false."""
    return both(~value.data, ~unknown(value.gaps))


def uniform(array: Any) -> Any:
    """The one value of an array whose elements are all alike; else the array."""
    if len(array) == 1 or (len(array) and array[0] == array[-1] and (array == array[0]).all()):
        return array[0]
    return array


_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compare_numbers(op: str, left: Any, right: Any) -> Mask:
    """Compare as decimal arithmetic would: the last bits of a product do not move a value off a boundary."""
    if isinstance(right, np.ndarray) and not isinstance(left, np.ndarray):
        op, left, right = _MIRRORED[op], right, left
    slack = np.copysign(TOLERANCE, right)
    match op:
        case "<=":
            return left <= right * (1 + slack)
        case ">":
            return left > right * (1 + slack)
        case "<":
            return left < right * (1 - slack)
        case ">=":
            return left >= right * (1 - slack)
    equal = (left >= right * (1 - slack)) & (left <= right * (1 + slack))
    return equal if op == "==" else ~equal
