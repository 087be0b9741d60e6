"""Read the calls in an expression: built-in functions, reductions, a pack's own functions and kernels."""

import ast
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from fatiguecheck import kernels
from fatiguecheck.rulebook.expressions import Reader, combine, common_type, expect, reference
from fatiguecheck.rulebook.program import CURRENT, FLAG, PURE, TEXT, Axis, Node, Type
from fatiguecheck.rulebook.syntax import RuleError
from fatiguecheck.units import ANGLE, NUMBER, UNITS, Dimension, Unit, UnitError, compose_unit

LAMBDA_WEIGHT = 8
"""A kernel calls its lambda many times, so nested lambdas soon reach the limit on a rule's size."""

_OF_ONE: dict[str, tuple[Callable[[Any], Any], Dimension, Dimension]] = {
    "exp": (np.exp, NUMBER, NUMBER),
    "ln": (np.log, NUMBER, NUMBER),
    "log10": (np.log10, NUMBER, NUMBER),
    "tanh": (np.tanh, NUMBER, NUMBER),
    "floor": (np.floor, NUMBER, NUMBER),
    "ceil": (np.ceil, NUMBER, NUMBER),
    "sin": (lambda angle: np.sin(np.radians(angle)), ANGLE, NUMBER),
    "cos": (lambda angle: np.cos(np.radians(angle)), ANGLE, NUMBER),
    "tan": (lambda angle: np.tan(np.radians(angle)), ANGLE, NUMBER),
    "atan": (lambda slope: np.degrees(np.arctan(slope)), NUMBER, ANGLE),
}
_OF_MANY: dict[str, Callable[..., Any]] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
_OVER_ITEMS = {"sum", "max", "min", "any", "all", "count"}
_OVER_COMPONENTS = {
    "sum_components": "sum",
    "max_components": "max",
    "min_components": "min",
    "any_component": "any",
    "all_components": "all",
}
_TAKING_ONE = {*_OF_ONE, *_OVER_ITEMS, *_OVER_COMPONENTS, "abs", "sqrt", "sign", "given", "known"}
BUILT_IN = frozenset({*_TAKING_ONE, "at_max"})


def read_call(reader: Reader, call: ast.Call, name: str) -> Node:
    first = len(reader.mentions)
    node = _read_call(reader, call, name)
    for index, mention in enumerate(reader.mentions[first:], first):
        if node.op == "over_components" and mention.target.component == CURRENT:
            reader.mentions[index] = mention._replace(over_components=True)
        elif name in ("given", "known") or (not node.axes and reader.resolve(mention.written)[0].axis):
            reader.mentions[index] = mention._replace(reduced=True)
    return node


def _read_call(reader: Reader, call: ast.Call, name: str) -> Node:
    if name in _OF_MANY and len(call.args) > 1:
        args = [*map(reader.number, call.args)]
        return combine("apply", common_type((arg.type for arg in args), reader.quote(call)), args, _OF_MANY[name])
    if name in _TAKING_ONE:
        _count_arguments(reader, call, 1)
        return _of_one(reader, call, name, call.args[0])
    if name == "at_max":
        _count_arguments(reader, call, 2)
        value, key = reader.read(call.args[0]), reader.number(call.args[1])
        return _reduction(reader, call, name, value.type, [value, key])
    if kernel := "." in name and kernels.find(name):
        return _KernelCall(reader, call, name, kernel).read()
    definition, target, _ = reader.mention(call.func, name)
    if definition.kind != "function":
        raise RuleError(f"{name!r} is not a function")
    _count_arguments(reader, call, len(definition.parameters))
    args = [
        expect(reader.read(arg), wanted, f"the argument {parameter!r} of {name}")
        for arg, (parameter, wanted) in zip(call.args, definition.parameters.items(), strict=True)
    ]
    node = combine("call", definition.type, [*args, reference(definition, target)], target)
    return node._replace(args=tuple(args), size=node.size + definition.size)


def _count_arguments(reader: Reader, call: ast.Call, wanted: int) -> None:
    if len(call.args) != wanted:
        raise RuleError(f"{reader.quote(call)} needs {wanted} argument{'s' * (wanted != 1)}, not {len(call.args)}")


def _of_one(reader: Reader, call: ast.Call, name: str, tree: ast.expr) -> Node:
    if name in _OF_ONE:
        function, takes, gives = _OF_ONE[name]
        return combine("apply", Type("number", gives), [reader.number(tree, takes)], function)
    if name in ("given", "known"):
        arg = reader.read(tree)
        if name == "given" and (arg.op != "rule" or not reader.resolve(arg.value.name)[0].input):
            raise RuleError(f"{reader.quote(call)} needs the name of an input")
        return combine(name, FLAG, [arg], arg.value)
    operation = _OVER_COMPONENTS.get(name, name)
    arg = reader.flag(tree) if operation in ("any", "all", "count") else reader.number(tree)
    if name in _OVER_COMPONENTS:
        if any(component is not None for _, component in arg.axes):
            raise RuleError(f"in {reader.quote(call)}, first reduce over each component's cycles")
        return combine("over_components", arg.type, [arg], operation)._replace(per_component=False)
    if name in _OVER_ITEMS:
        return _reduction(reader, call, name, PURE if name == "count" else arg.type, [arg])
    if name == "sqrt":
        return combine("apply", Type("number", arg.type.dimension and arg.type.dimension**0.5), [arg], np.sqrt)
    return combine("apply", arg.type if name == "abs" else PURE, [arg], np.abs if name == "abs" else np.sign)


def _only_axis(reader: Reader, tree: ast.expr, node: Node) -> Axis:
    if len(node.axes) != 1:
        found = "several lists at once" if node.axes else "a single value"
        raise RuleError(f"{reader.quote(tree)} needs values of each cycle or of one list, but has {found}")
    return next(iter(node.axes))


def _reduction(reader: Reader, call: ast.Call, name: str, type_: Type, args: list[Node]) -> Node:
    node = combine("reduce", type_, args)
    return node._replace(value=(name, _only_axis(reader, call, node)), axes=frozenset())


class _KernelCall:
    """Matches arguments to a kernel's signature, in which W, X, Y and Z stand for any dimension."""

    def __init__(self, reader: Reader, call: ast.Call, name: str, kernel: kernels.Kernel) -> None:
        self.reader, self.call, self.name, self.kernel = reader, call, name, kernel
        self.units = dict(UNITS)
        self.unsettled: set[str] = set()

    def read(self) -> Node:
        _count_arguments(self.reader, self.call, len(self.kernel.parameters))
        pairs = list(enumerate(zip(self.call.args, self.kernel.parameters.values(), strict=True)))
        # Plain variables first, since they settle the dimensions that products and lambdas refer to.
        pairs.sort(key=lambda pair: ("->" in pair[1][1], len(pair[1][1].removesuffix("[]")) > 1))
        args = {index: self._argument(tree, kind) for index, (tree, kind) in pairs}
        returns = self.kernel.returns
        if isinstance(returns, str):
            type_ = self._type(returns)
        else:
            type_ = Type("record", members={member: self._type(kind) for member, kind in returns.items()})
        return combine("kernel", type_, (args[index] for index in sorted(args)), self.kernel)

    def _type(self, kind: str) -> Type:
        kind = kind.strip()
        if kind in ("flag", "text"):
            return FLAG if kind == "flag" else TEXT
        if kind == "data":
            return Type("record")
        for variable in self.unsettled:
            self.units.setdefault(variable, Unit())
        try:
            return Type("number", compose_unit(kind, self.units).dimension)
        except UnitError:
            raise RuleError(f"the arguments of {self.name} do not settle the dimension {kind}") from None

    def _match(self, node: Node, kind: str, tree: ast.expr) -> Node:
        kind, what = kind.strip(), f"the argument {self.reader.quote(tree)} of {self.name}"
        if kind not in ("W", "X", "Y", "Z") or kind in self.units:
            return expect(node, self._type(kind), what)
        if dimension := expect(node, Type("number"), what).type.dimension:
            self.units[kind] = Unit(1.0, dimension)
        else:
            self.unsettled.add(kind)
        return node

    def _argument(self, tree: ast.expr, kind: str) -> Node:
        if "->" in kind:
            return self._lambda(tree, *kind.split("->"))
        if not kind.endswith("[]"):
            return self._match(self.reader.read(tree), kind, tree)
        if isinstance(tree, ast.List | ast.Tuple):
            items = [self._match(self.reader.read(item), kind[:-2], item) for item in tree.elts]
            return combine("written_list", Type("list"), items)
        node = self._match(self.reader.read(tree), kind[:-2], tree)
        return combine("items", Type("list"), [node], _only_axis(self.reader, tree, node))._replace(axes=frozenset())

    def _lambda(self, tree: ast.expr, takes: str, gives: str) -> Node:
        types = [self._type(kind) for kind in takes.strip().strip("()").split(",") if kind.strip()]
        if not isinstance(tree, ast.Lambda) or len(tree.args.args) != len(types) or tree.args.defaults:
            raise RuleError(f"{self.name} needs a lambda of {len(types)} parameters for {self.reader.quote(tree)}")
        names = tuple(parameter.arg for parameter in tree.args.args)
        outer = self.reader.parameters
        self.reader.parameters = outer | dict(zip(names, types, strict=True))
        body = self._match(self.reader.number(tree.body), gives, tree.body)
        self.reader.parameters = outer
        node = combine("lambda", Type("lambda"), [body], names)
        return node._replace(parameters=node.parameters - set(names), size=node.size * LAMBDA_WEIGHT)
