"""Turn an expression into a tree, checking its names, types, dimensions and what it varies over."""

import ast
import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from fatiguecheck.errors import did_you_mean
from fatiguecheck.rulebook.program import CURRENT, FLAG, PURE, TEXT, Definition, Formula, Mention, Node, Target, Type
from fatiguecheck.rulebook.syntax import MAX_NESTING, UNIT_NAMES, RuleError, dotted_name, one_line, parse_expression
from fatiguecheck.units import NUMBER, UNITS, Dimension

Resolver = Callable[[str], tuple[Definition, Target, str | None]]
"""Finds a name's rule, its component and, for one of a kernel's several results, which."""

ARITHMETIC: dict[str, np.ufunc] = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
CONSTANTS = {"pi": math.pi, "inf": math.inf}
_OPERATORS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


def _power(base: Any, exponent: Any) -> Any:
    """To numpy, NaN ** 0 and 1 ** NaN are 1, which would turn an unknown value into a known one."""
    result = np.power(base, exponent)
    if not isinstance(exponent, np.ndarray) and abs(exponent) > 0:
        return result
    invalid = (base != base) | (exponent != exponent)
    return np.where(invalid, np.nan, result)[()] if invalid.any() else result


def constant(value: float | bool | str, dimension: Dimension = NUMBER) -> Node:
    if isinstance(value, bool):
        return Node("constant", FLAG, value=np.bool_(value))
    if isinstance(value, str):
        return Node("constant", TEXT, value=value)
    return Node("constant", Type("number", dimension), value=np.float64(value))


def combine(op: str, type_: Type, args: Iterable[Node], value: Any = None) -> Node:
    """A node that varies over whatever its arguments do."""
    args = tuple(args)
    per_component, depth, size = False, 0, 1
    axes: frozenset[Any] = frozenset()
    parameters: frozenset[str] = frozenset()
    for arg in args:
        per_component |= arg.per_component
        axes |= arg.axes
        parameters |= arg.parameters
        depth = max(depth, arg.depth)
        size += arg.size
    return Node(op, type_, args, value, per_component, axes, parameters, depth + 1, size)


def reference(definition: Definition, target: Target) -> Node:
    axes = frozenset({(definition.axis, target.component)} if definition.axis else ())
    return Node("rule", definition.type, (), target, target.component == CURRENT, axes, depth=definition.depth + 2)


def common_type(types: Iterable[Type], what: str) -> Type:
    """The one type that all of these have."""
    first, *others = types
    for other in others:
        if other.kind != first.kind or (first.dimension and other.dimension and first.dimension != other.dimension):
            raise RuleError(f"{what} mixes {first} with {other}")
        first = Type(first.kind, first.dimension or other.dimension)
    return first


def expect(node: Node, wanted: Type, what: str) -> Node:
    found = node.type
    if found.kind != wanted.kind or (found.dimension and wanted.dimension and found.dimension != wanted.dimension):
        raise RuleError(f"{what} must be {wanted}, but is {found}")
    return node


def comparison(op: str, left: Node, right: Node, what: str) -> Node:
    kind = common_type((left.type, right.type), what).kind
    if kind != "number" and (op not in ("==", "!=") or kind not in ("flag", "text")):
        raise RuleError(f"{what} cannot order or compare {left.type}")
    for choice, word in ((left, right), (right, left)):
        # A misspelt word would quietly compare as false.
        if choice.type.choices and word.op == "constant" and word.value not in choice.type.choices:
            raise RuleError(f"{word.value!r} is not a choice in {what}{did_you_mean(word.value, choice.type.choices)}")
    return combine("compare", FLAG, (left, right), op)


def junction(op: str, nodes: list[Node]) -> Node:
    return nodes[0] if len(nodes) == 1 else combine(op, FLAG, nodes)


class Reader:
    """Reads one expression."""

    def __init__(self, text: str, resolve: Resolver, parameters: Mapping[str, Type]) -> None:
        self.text = one_line(text)
        self.resolve = resolve
        self.parameters = dict(parameters)
        self.mentions: list[Mention] = []
        self.nesting = 0

    def formula(self) -> Formula:
        node = self.read(parse_expression(self.text))
        return Formula(node, self.text, tuple(sorted(self.mentions)))

    def quote(self, tree: ast.expr) -> str:
        return f"`{self.text[tree.col_offset : tree.end_col_offset][:120]}`"

    def read(self, tree: ast.expr) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise RuleError(f"an expression may have {MAX_NESTING} levels; split it into named quantities")
        node = self._read(tree)
        self.nesting -= 1
        return node

    def number(self, tree: ast.expr, dimension: Dimension | None = None) -> Node:
        return expect(self.read(tree), Type("number", dimension), self.quote(tree))

    def flag(self, tree: ast.expr) -> Node:
        return expect(self.read(tree), FLAG, self.quote(tree))

    def _read(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Name() | ast.Attribute() if name := dotted_name(tree):
                return self._name(tree, name)
            case ast.Constant(value=bool() | str() as literal) if str(literal).isprintable():
                return constant(literal)
            case ast.Constant(value=int() | float() as number) if number < 1e300:
                return constant(number) if number else Node("constant", Type("number"), value=np.float64(0))
            case ast.BinOp(op=op) if type(op) in _OPERATORS:
                return self._arithmetic(tree, _OPERATORS[type(op)], self.number(tree.left), self.number(tree.right))
            case ast.Compare():
                return self._compare(tree)
            case ast.BoolOp():
                return junction("and" if isinstance(tree.op, ast.And) else "or", [*map(self.flag, tree.values)])
            case ast.UnaryOp(op=ast.Not()):
                return combine("not", FLAG, [self.flag(tree.operand)])
            case ast.UnaryOp(op=ast.USub()):
                return self._arithmetic(tree, "*", constant(-1), self.number(tree.operand))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.number(tree.operand)
            case ast.IfExp():
                test, yes, no = self.flag(tree.test), self.read(tree.body), self.read(tree.orelse)
                return combine("if", common_type((yes.type, no.type), self.quote(tree)), (test, yes, no))
            case ast.Call(keywords=[]) if name := dotted_name(tree.func):
                from fatiguecheck.rulebook.calls import read_call

                return read_call(self, tree, name)
        hint = "; a power is written **" if isinstance(getattr(tree, "op", None), ast.BitXor) else ""
        raise RuleError(f"{self.quote(tree)} is not part of the rule language{hint}")

    def mention(self, tree: ast.expr, name: str) -> tuple[Definition, Target, str | None]:
        definition, target, member = self.resolve(name)
        if not member:
            self.mentions.append(Mention(tree.col_offset, tree.end_col_offset or 0, name, target))
        return definition, target, member

    def _name(self, tree: ast.expr, name: str) -> Node:
        if name in self.parameters:
            return Node("parameter", self.parameters[name], value=name, parameters=frozenset({name}))
        if name in UNIT_NAMES:
            return constant(UNITS[name].factor, UNITS[name].dimension)
        if name in CONSTANTS:
            return Node("constant", PURE if name == "pi" else Type("number"), value=np.float64(CONSTANTS[name]))
        definition, target, member = self.mention(tree, name)
        if definition.kind in ("function", "selector", "note"):
            raise RuleError(f"{name!r} has no value of its own: call a function, and name a table's column")
        node = reference(definition, target)
        if member is None:
            return node
        members = definition.type.members or {}
        if member not in members:
            raise RuleError(f"{definition.name!r} has no result {member!r}{did_you_mean(member, members)}")
        return combine("member", members[member], [node], member)

    def _arithmetic(self, tree: ast.expr, op: str, left: Node, right: Node) -> Node:
        a, b = left.type.dimension, right.type.dimension
        if op in "+-":
            dimension = common_type((left.type, right.type), self.quote(tree)).dimension
        elif op != "**":
            dimension = a and b and (a * b if op == "*" else a / b)
        elif b not in (None, NUMBER):
            raise RuleError(f"the exponent in {self.quote(tree)} must be a pure number, but is {b}")
        elif a is None or a == NUMBER:
            dimension = a
        elif right.op == "constant" and np.isfinite(right.value):
            dimension = a ** float(right.value)
        else:
            raise RuleError(f"{self.quote(tree)} raises {a} to a variable power; divide it by its unit first")
        operation: Callable[[Any, Any], Any] = _power if op == "**" else ARITHMETIC[op]
        if left.op == right.op == "constant":
            with np.errstate(all="ignore"):
                return Node("constant", Type("number", dimension), value=operation(left.value, right.value))
        return combine("apply", Type("number", dimension), (left, right), operation)

    def _compare(self, tree: ast.Compare) -> Node:
        what, left, tests = self.quote(tree), self.read(tree.left), []
        for op, other in zip(tree.ops, tree.comparators, strict=True):
            if type(op) in _COMPARISONS:
                right = self.read(other)
                tests.append(comparison(_COMPARISONS[type(op)], left, right, what))
                left = right
            elif isinstance(op, ast.In | ast.NotIn) and isinstance(other, ast.Tuple | ast.List) and other.elts:
                member = one_of(left, [*map(self.read, other.elts)], what)
                tests.append(member if isinstance(op, ast.In) else combine("not", FLAG, [member]))
            else:
                raise RuleError(f"{what} is not part of the rule language; `in` takes a list such as ('a', 'b')")
        return junction("and", tests)


def one_of(node: Node, candidates: list[Node], what: str) -> Node:
    tests = [comparison("==", node, candidate, what) for candidate in candidates]
    if node.type.kind == "text" and all(candidate.op == "constant" for candidate in candidates):
        return combine("among", FLAG, [node], frozenset(candidate.value for candidate in candidates))
    return junction("or", tests)
