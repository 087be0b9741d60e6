"""Find rows whose conditions can hold at once, as far as their bounds show it."""

import math
from collections.abc import Sequence
from typing import Any

from fatiguecheck.rulebook.program import Node, Target

_Bound = tuple[float, int]
"""A number, nudged up or down where it is excluded."""
_Region = dict[Target, frozenset[Any] | tuple[_Bound, _Bound]]
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


def first_overlap(conditions: Sequence[Node]) -> tuple[int, int] | None:
    regions = [_regions(condition) for condition in conditions]
    for later, own in enumerate(regions):
        for earlier in range(later):
            if any(_meet(a, b) is not None for a in regions[earlier] for b in own):
                return earlier, later
    return None


def _regions(node: Node) -> list[_Region]:
    """Boxes in which the condition surely holds."""
    if node.op == "constant":
        return [{}] if node.value else []
    if node.op == "or":
        return [region for arg in node.args for region in _regions(arg)]
    if node.op == "and":
        regions: list[_Region] = [{}]
        for arg in node.args:
            inner = _regions(arg)
            regions = [both for a in regions for b in inner if (both := _meet(a, b)) is not None][:16]
        return regions
    if node.op == "rule":
        return [{node.value: frozenset({True})}]
    if node.op in ("not", "among") and node.args[0].op == "rule":
        return [{node.args[0].value: node.value or frozenset({False})}]
    if node.op == "compare" and node.value in _MIRRORED:
        for (name, limit), op in ((node.args, node.value), (node.args[::-1], _MIRRORED[node.value])):
            if name.op == "rule" and limit.op == "constant":
                return [
                    {name.value: _span(op, limit.value) if name.type.kind == "number" else frozenset({limit.value})}
                ]
    return []


def _span(op: str, limit: float) -> tuple[_Bound, _Bound]:
    low = (-math.inf, 0) if op in ("<", "<=") else (limit, int(op == ">"))
    high = (math.inf, 0) if op in (">", ">=") else (limit, -int(op == "<"))
    return low, high


def _meet(first: _Region, second: _Region) -> _Region | None:
    shared: _Region = {}
    for name, a in first.items():
        b = second.get(name)
        if isinstance(a, frozenset) and isinstance(b, frozenset):
            shared[name] = a & b
            if not shared[name]:
                return None
        elif isinstance(a, tuple) and isinstance(b, tuple):
            low, high = shared[name] = max(a[0], b[0]), min(a[1], b[1])
            if low > high:
                return None
    return first | second | shared
