"""The single changes that can be made to a pack's rules as they are written."""

import ast
import re
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass
from itertools import pairwise

from fatiguecheck.rulebook.rules import Rule
from fatiguecheck.rulebook.syntax import dotted_name, one_line, parse_expression

STEP = 0.05
_CONTEXT = 40
_FLIPS = {
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "==": ("!=",),
    "!=": ("==",),
    "in": ("not in",),
    "not in": ("in",),
}
_OPERATOR = re.compile(rb"[<>=!]=|[<>]|not in|in")
_BRACKETS = {"(": "[", "[": "(", ")": "]", "]": ")"}
_KEY_PART = re.compile(r"[<>]=?|[][()]|[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
LIMITS = {"minimum": "above", "above": "minimum", "maximum": "below", "below": "maximum"}
# A zero fits any dimension, so what takes its place may need a unit.
_UNITS = ("MPa", "mm", "deg", "degC", "J", "N", "s", "Hz", "MPa*mm**0.5", "mm**2", "N*mm")


@dataclass(frozen=True, eq=False)
class Mutant:
    """`path` leads to a part of the rule. The first of `values` with which the pack loads takes that part's place."""

    rule: Rule
    change: str
    path: tuple
    values: tuple
    new_key: str | None = None

    @property
    def key(self):
        return f"{self.rule.name}: {self.change}"

    @property
    def is_catalogue_row(self):
        return self.rule.section == "entries"

    @property
    def is_input_limit(self):
        return self.rule.section == "inputs" and self.path[-1] in LIMITS

    def bodies(self):
        for value in self.values:
            holder = body = deepcopy(self.rule.definition)
            for key in self.path[:-1]:
                holder = holder[key]
            if self.new_key:
                del holder[self.path[-1]]
            holder[self.new_key or self.path[-1]] = value
            yield body


def mutants_of(pack):
    """Those of the pack's own rules, in their order. Some will not load."""
    whole = {name for name, rule in pack.rules.items() if rule.definition.get("type") == "integer"}
    for rule in pack.rules.values():
        if rule.pack == pack.id and rule.section not in ("notes", "plots", "remedies"):
            seen = Counter()
            for change, *edit in _Changes(pack, whole).of_rule(rule):
                seen[change] += 1
                yield Mutant(rule, change if seen[change] == 1 else f"{change} #{seen[change]}", *edit)


def _moved(number, *, both_ways, whole=False):
    step = 1 if whole else abs(number) * STEP or STEP
    moved = (float(f"{number + sign * step:.10g}") for sign in ((1, -1) if both_ways else (1,)))
    return [int(one) if one.is_integer() and abs(one) < 1e6 else one for one in moved]


def _marked(before, old, new, after):
    if len(before) > _CONTEXT:
        before = "…" + before[-_CONTEXT:].partition(" ")[2]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rpartition(" ")[0] + "…"
    return f"{before}«{old} → {new}»{after}"


class _Changes:
    """Each change is its description, its path, its values and perhaps a new key."""

    def __init__(self, pack, whole_numbers):
        self.pack, self.whole_numbers = pack, whole_numbers

    def of_rule(self, rule):
        body = rule.definition
        if rule.section == "inputs":
            yield from self._input(body, "", ())
            for name, column in body.get("columns", {}).items():
                yield from self._input(column, f"{name}, ", ("columns", name))
        elif rule.section == "tables":
            yield from self._table(body)
        elif rule.section == "catalogues":
            for name, column in body["columns"].items():
                if column.get("type") != "text":
                    yield from self._value(column.get("default"), f"{name}, default: ", ("columns", name, "default"))
        elif rule.section == "entries":
            yield from self._entry(body, self.pack.rules[rule.name.partition("[")[0]].definition["columns"])
        else:
            for key in ("applies", "value", "utilisation", "require"):
                yield from self._value(body.get(key), f"{key}: ", (key,))
            for index, case in enumerate(body.get("cases", ())):
                for key in ("when", "value", "otherwise"):
                    yield from self._value(case.get(key), f"{key}: ", ("cases", index, key))

    def _input(self, body, label, path):
        whole = body.get("type") == "integer"
        for key, other in LIMITS.items():
            if key in body:
                for new in _moved(body[key], both_ways=True, whole=whole):
                    yield f"{label}{key}: «{body[key]} → {new}»", (*path, key), (new,)
                if other not in body:
                    yield f"{label}«{key} → {other}»: {body[key]}", (*path, key), (body[key],), other
        if isinstance(default := body.get("default"), int | float):
            new = not default if isinstance(default, bool) else _moved(default, both_ways=False, whole=whole)[0]
            yield f"{label}default: «{default} → {new}»", (*path, "default"), (new,)

    def _table(self, body):
        count = len(body["keys"])
        for index, row in enumerate(body["rows"]):
            cells, path = (row["cells"], ("rows", index, "cells")) if isinstance(row, dict) else (row, ("rows", index))
            label = "; ".join(str(cell[0] if isinstance(cell, list) else cell) for cell in cells[:count])
            for place, (name, cell) in enumerate(zip(body["keys"], cells, strict=False)):
                if self.pack.program.definitions[self.pack.program.find(name, "normal").name].type.kind == "number":
                    yield from self._key(cell, name in self.whole_numbers, f"row {label}, {name}: ", (*path, place))
            for place, (name, column) in enumerate(body["columns"].items(), count):
                if column.get("type") != "text":
                    yield from self._value(cells[place], f"row {label}, {name}: ", (*path, place))

    def _key(self, cell, whole, label, path):
        if isinstance(cell, list):
            for index, one in enumerate(cell):
                yield from self._key(one, whole, label, (*path, index))
        elif not isinstance(cell, str):
            yield from self._value(cell, label, path)
        else:
            for part in _KEY_PART.finditer(cell):
                old, before, after = part[0], cell[: part.start()], cell[part.end() :]
                if old in _BRACKETS:
                    others = () if "inf" in (after[:5] if old in "([" else before[-4:]) else _BRACKETS[old]
                else:
                    others = _FLIPS.get(old) or _moved(float(old), both_ways=True, whole=whole)
                for new in others:
                    yield label + _marked(before, old, new, after), path, (f"{before}{new}{after}",)

    def _entry(self, body, columns):
        yield from self._value(body.get("requires"), "requires: ", ("requires",))
        variants = ((variant, ("variants", index)) for index, variant in enumerate(body.get("variants", ())))
        for part, path in ((body, ()), *variants):
            yield from self._value(part.get("when"), "when: ", (*path, "when"))
            for name, cell in part.get("values", {}).items():
                if columns[name].get("type") != "text":
                    yield from self._value(cell, f"{name}: ", (*path, "values", name))

    def _value(self, value, label, path):
        if isinstance(value, str):
            text = one_line(value).encode()
            for start, end, shown, others in sorted(self._edits(parse_expression(value), text), key=lambda e: e[0]):
                before, old, after = text[:start].decode(), text[start:end].decode(), text[end:].decode()
                yield label + _marked(before, old, shown, after), path, tuple(before + new + after for new in others)
        elif type(value) in (int, float):
            (new,) = _moved(value, both_ways=False)
            yield f"{label}«{value} → {new}»", path, (new,)

    def _edits(self, node, text, *, is_limit=False, whole=False):
        """A number that is a limit, alone or as a factor, moves both ways; any other moves up."""
        if isinstance(node, ast.Constant) and type(node.value) in (int, float):
            for new in _moved(node.value, both_ways=is_limit, whole=whole):
                with_units = () if node.value else (f"({1 if new > 0 else -1}*{unit})" for unit in _UNITS)
                shown = new if node.value else "more" if new > 0 else "less"
                yield node.col_offset, node.end_col_offset, shown, (f"({new})" if new < 0 else str(new), *with_units)
            return
        if isinstance(node, ast.Compare):
            sides = [node.left, *node.comparators]
            is_limit, whole = True, any(map(self._is_whole, sides))
            for left, right in pairwise(sides):
                sign = _OPERATOR.search(text, left.end_col_offset, right.col_offset)
                yield from ((*sign.span(), new, (new,)) for new in _FLIPS[sign[0].decode()])
        elif not isinstance(node, ast.UnaryOp) and not isinstance(getattr(node, "op", None), ast.Mult | ast.Div):
            is_limit = whole = False
        for child in ast.iter_child_nodes(node):
            yield from self._edits(child, text, is_limit=is_limit, whole=whole)

    def _is_whole(self, node):
        if isinstance(node, ast.Call):
            return dotted_name(node.func) == "count"
        return dotted_name(node) in self.whole_numbers
