"""Random well-typed rules, each with a plain scalar reading of it in three-valued logic. None is unknown."""

import math
import operator
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

COMPONENTS = ("normal", "shear")
NUMBERS = (0, 0.5, 1, 1, 2, 3, 4)
INPUTS = {
    "a": {"option": "a", "title": "A"},
    "b": {"option": "b", "title": "B", "default": 2, "clause": "1", "evidence": "policy"},
    "switch": {"option": "switch", "title": "Switch", "type": "flag"},
    "colour": {"option": "colour", "title": "Colour", "type": "choice", "choices": ["red", "green", "blue"]},
    "own": {"option": "own", "title": "Own", "per": "component"},
    "items": {
        "option": "items",
        "title": "Items",
        "type": "list",
        "columns": {"size": {"title": "Size"}, "bad": {"title": "Bad", "type": "flag"}},
    },
}
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "**": np.power}
_OF_ONE = {"abs": np.abs, "sqrt": np.sqrt, "ln": np.log, "sign": np.sign}
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}


class At(NamedTuple):
    """Where the reference stands."""

    location: dict
    component: str | None = None
    item: dict | None = None
    argument: float | None = None

    @property
    def options(self):
        return self.location["toy"]

    @property
    def loaded(self):
        return [name for name in COMPONENTS if name in self.location["loading"]]

    def each(self, axis):
        """None if the items are not known."""
        items = self.options.get("items") if axis == "items" else self.location["loading"].get(self.component, {})
        items = items if axis == "items" else items.get("spectrum")
        return None if items is None else [self._replace(item=item) for item in items]


class Scope(NamedTuple):
    component: bool = False
    axis: str | None = None
    parameter: bool = False


class Term(NamedTuple):
    text: str
    read: Callable


def strict(function, *values):
    if any(value is None for value in values):
        return None
    with np.errstate(all="ignore"):
        result = function(*values)
    return None if result != result else result


def some(values):
    return True if True in values else None if None in values else False


def negated(value):
    return None if value is None else not value


def every(values):
    return negated(some([*map(negated, values)]))


def compared(op, left, right):
    return _ORDERS[op](0, 0) if math.isclose(left, right, rel_tol=1e-12) else bool(_ORDERS[op](left, right))


def reduced(name, values):
    if name in ("any", "all"):
        return (some if name == "any" else every)(values)
    if name in ("sum", "count"):
        return strict(lambda *terms: float(sum(terms)), *values)
    return strict(lambda *terms: {"max": max, "min": min}[name](terms), *values) if values else None


class Writer:
    """Each rule uses only those before it."""

    def __init__(self, random):
        self.random = random
        self.rules = []

    def term(self, kind, scope, depth):
        if depth <= 0 or self.random.random() < 0.15:
            return self.leaf(kind, scope)
        ways = [self.choice, self.over_items, self.over_components, self.call]
        ways += [self.arithmetic] * 3 + [self.of_one] if kind == "number" else [self.comparison, self.logic] * 2
        return self.random.choice(ways)(kind, scope, depth - 1)

    def leaf(self, kind, scope):
        pick = self.random.choice
        number, colour, component = pick(NUMBERS), pick(["red", "blue"]), pick(COMPONENTS)
        if kind == "number":
            leaves = [Term(str(number), lambda at: float(number)), Term("a", lambda at: at.options.get("a"))]
            leaves += [Term("b", lambda at: at.options.get("b", 2.0))]
            leaves += [Term("inf", lambda at: math.inf)] * (self.random.random() < 0.2)
            leaves += [Term("own", lambda at: at.options.get(at.component, {}).get("own"))] * scope.component
            leaves += [Term("x", lambda at: at.argument)] * 3 * scope.parameter
        else:
            leaves = [
                Term("switch", lambda at: at.options.get("switch")),
                Term("given(b)", lambda at: "b" in at.options),
                Term(f"{component}.loaded", lambda at: component in at.loaded),
                Term(f"(colour in ('{colour}',))", lambda at: strict(colour.__eq__, at.options.get("colour"))),
            ]
        leaves += [self.item(kind, scope.axis)] if scope.axis else []
        for name, its_kind, per, read in self.rules:
            if its_kind == kind and (per in ("location", scope.axis) or (per == "component" and scope.component)):
                leaves.append(Term(name, read))
            elif its_kind == kind and per == "component":
                leaves.append(Term(f"{component}.{name}", lambda at, read=read: read(at._replace(component=component))))
        return pick(leaves)

    def item(self, kind, axis):
        if axis == "items":
            column = "size" if kind == "number" else "bad"
            return Term(f"items.{column}", lambda at: at.item.get(column))
        text, key = self.random.choice([("cycle_count", "cycles"), ("(cycle_range / MPa)", "range")])
        if kind == "flag":
            return Term(f"({text} > 2)", lambda at: at.item[key] > 2)
        return self.random.choice(
            [Term(text, lambda at: at.item[key]), Term("(cycle_mean / MPa)", lambda at: at.item.get("mean"))]
        )

    def arithmetic(self, kind, scope, depth, left=None):
        op = self.random.choice([*_ARITHMETIC, "min", "max"])
        one, other = self.random.sample([left or self.term(kind, scope, depth), self.term(kind, scope, depth)], 2)
        function = _ARITHMETIC.get(op) or {"min": min, "max": max}[op]
        text = f"({one.text} {op} {other.text})" if op in _ARITHMETIC else f"{op}({one.text}, {other.text})"
        # Adding nought takes the sign off a zero, on which 1 / 0 would otherwise depend.
        return Term(f"({text} + 0)", lambda at: strict(lambda *both: function(*both) + 0, one.read(at), other.read(at)))

    def of_one(self, kind, scope, depth):
        name, inner = self.random.choice([*_OF_ONE]), self.term(kind, scope, depth)
        return Term(f"{name}({inner.text})", lambda at: strict(_OF_ONE[name], inner.read(at)))

    def comparison(self, _, scope, depth):
        op, one, other = self.random.choice([*_ORDERS]), *(self.term("number", scope, depth) for _ in range(2))
        return Term(f"({one.text} {op} {other.text})", lambda at: strict(compared, op, one.read(at), other.read(at)))

    def logic(self, kind, scope, depth, left=None):
        op, one = self.random.choice(["and", "or"] + ["not", "known"] * (not left)), self.term(kind, scope, depth)
        if op == "not":
            return Term(f"(not {one.text})", lambda at: negated(one.read(at)))
        if op == "known":
            one = self.random.choice([one, self.term("number", scope, depth)])
            return Term(f"known({one.text})", lambda at: one.read(at) is not None)
        one, other = self.random.sample([one, left or self.term(kind, scope, depth)], 2)
        join = every if op == "and" else some
        return Term(f"({one.text} {op} {other.text})", lambda at: join([one.read(at), other.read(at)]))

    def choice(self, kind, scope, depth):
        test, yes, no = (self.term(one, scope, depth) for one in ("flag", kind, kind))

        def read(at):
            return None if (held := test.read(at)) is None else (yes if held else no).read(at)

        return Term(f"({yes.text} if {test.text} else {no.text})", read)

    def over_items(self, kind, scope, depth):
        axis = self.random.choice(["items", "cycle"] if scope.component else ["items"])
        name = self.random.choice(["sum", "max", "min", "count", "at_max"] if kind == "number" else ["any", "all"])
        of = "flag" if name in ("count", "any", "all") else "number"
        within = scope._replace(axis=axis)
        inner = (self.logic if of == "flag" else self.arithmetic)(of, within, depth - 1, self.item(of, axis))
        shown = self.term(kind, within, depth - 1)

        def read(at):
            if (items := at.each(axis)) is None:
                return None
            values = [*map(inner.read, items)]
            if name != "at_max":
                return reduced(name, values)
            return None if (top := reduced("max", values)) is None else shown.read(items[values.index(top)])

        return Term(f"at_max({shown.text}, {inner.text})" if name == "at_max" else f"{name}({inner.text})", read)

    def over_components(self, kind, scope, depth):
        name = self.random.choice(["sum", "max", "min"] if kind == "number" else ["any", "all"])
        inner = self.term(kind, Scope(True, "items" if scope.axis == "items" else None, scope.parameter), depth)
        text = f"{name}_component{'' if name == 'any' else 's'}({inner.text})"
        return Term(text, lambda at: reduced(name, [inner.read(at._replace(component=one)) for one in at.loaded]))

    def call(self, kind, scope, depth):
        fitting = ("function", "function per component") if scope.component else ("function",)
        if not (functions := [rule for rule in self.rules if rule[1] == kind and rule[2] in fitting]):
            return self.leaf(kind, scope)
        (name, _, _, read), argument = self.random.choice(functions), self.term("number", scope, depth)
        return Term(f"{name}({argument.text})", lambda at: read(at._replace(argument=argument.read(at))))

    def rule(self, name):
        """Adds a quantity or function. Returns its section and its body."""
        kind = self.random.choice(["number", "number", "flag"])
        per = self.random.choice(
            ["location", "component"] * 2 + ["cycle", "items", "function", "function per component"]
        )
        scope = Scope(
            per.endswith(("component", "cycle")), per if per in ("cycle", "items") else None, "function" in per
        )
        cases = [(self.term("flag", scope, 2), self.term(kind, scope, 3)) for _ in range(self.random.randrange(3))]
        last = self.term(kind, scope, 3) if not cases or self.random.random() < 0.8 else None
        applies = self.term("flag", scope, 1) if not scope.parameter and self.random.random() < 0.2 else None

        def read(at):
            if (scope.component and at.component not in at.loaded) or (applies and not applies.read(at)):
                return None
            for when, value in cases:
                if (held := when.read(at)) is None or held:
                    return held and value.read(at)
            return last and last.read(at)

        written = [{"when": when.text, "value": value.text} for when, value in cases]
        body = {"cases": written + ([{"otherwise": last.text}] if last else [])} if cases else {"value": last.text}
        body |= {"applies": applies.text} if applies else {}
        self.rules.append((name, kind, per, read))
        if scope.parameter:
            return "functions", body | {"parameters": {"x": "1"}, "per": "component" if scope.component else "location"}
        return "quantities", body | {"per": per, "report": not scope.axis}


def random_location(random):
    def number():
        return float(random.choice((-1, *NUMBERS)))

    def partly(mapping):
        return {key: value for key, value in mapping.items() if random.random() < 0.8}

    def load():
        if random.random() < 0.1:
            return {"equivalent_range": 3}
        mean = random.random() < 0.7
        blocks = [{"range": random.choice((1.0, 2.0, 4.0)), "cycles": random.choice((1.0, 2.0, 8.0))} for _ in range(3)]
        return {"spectrum": [block | ({"mean": number()} if mean else {}) for block in blocks[: random.randint(1, 3)]]}

    loading = partly({name: load() for name in COMPONENTS})
    items = [
        partly({"size": number(), "bad": random.random() < 0.5}) or {"size": 1.0} for _ in range(random.randrange(4))
    ]
    options = {"a": number(), "b": number(), "switch": random.random() < 0.5, "items": items}
    options |= {"colour": random.choice(["red", "blue"])} | {name: {"own": number()} for name in loading}
    return {"loading": loading, "toy": partly(options)}
