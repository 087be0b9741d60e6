"""Formulas as HTML, made from the tree that is computed. `templates/report/formula.css` styles them."""

import ast
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from markupsafe import Markup, escape

from fatiguecheck.engine.result import Scalar, Step
from fatiguecheck.errors import InputError
from fatiguecheck.report.numbers import format_value
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.rulebook.syntax import UNIT_NAMES, dotted_name, parse_expression


class _Binding(IntEnum):
    CHOICE = 0
    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    MEASURE = 7
    POWER = 8
    ATOM = 9


_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.In: "in",
    ast.NotIn: "not in",
}
_CONSTANTS = {"pi": "π", "inf": "∞"}
_UNIT_SPELLINGS = {"degC": "°C", "deg": "°", "um": "µm", "percent": "%"}
_OVER_ROWS = frozenset({"sum", "max", "min", "any", "all", "count", "at_max"})
_FUNCTION_NAMES = {"log10": "log₁₀", "atan": "arctan"}
_LONGEST_STACKED = 70  # characters; a longer fraction could not break across lines
_DEEPEST_STACK = 3
_TYPED_MEASURE = re.compile(rf"(?<=\d)\*({'|'.join(sorted(UNIT_NAMES))})\b")
_TYPED_SYMBOL = re.compile(r"(?<![\w.`/-])(Δ?[A-Za-zα-ω])_([^\W_]{1,4}(?:,[^\W_]{1,4})*)(?![\w-]|\.\w)")


@dataclass(frozen=True)
class _Piece:
    html: Markup
    binding: _Binding = _Binding.ATOM
    lines: int = 1
    """How many lines high it is."""


def symbol_html(symbol: str) -> Markup:
    """`_` opens a subscript, which runs to the end."""
    base, _, index = symbol.partition("_")
    return Markup("<var>{}</var><sub>{}</sub>").format(base, index) if index else Markup("<var>{}</var>").format(base)


def label_html(name: str, symbol: str | None) -> Markup:
    """A rule's symbol or, without one, its name in words."""
    if symbol and not (symbol.rpartition(".")[2] == name.rpartition(".")[2] and len(symbol.partition("_")[0]) > 1):
        return symbol_html(symbol)
    words = name.split(".")
    return Markup('<span class="word">{}</span>').format(
        " ".join(words[1:] if words[0] in COMPONENTS and words[1:] else words).replace("_", " ")
    )


def parameters_html(names: Iterable[str]) -> Markup:
    return Markup("({})").format(Markup("; ").join(map(_unlisted_html, names)))


def _unlisted_html(name: str) -> Markup:
    """A name without a rule of its own, which is taken for a symbol if it is as short as one."""
    return symbol_html(name) if len(name.partition("_")[0]) <= 2 else label_html(name, None)


def value_html(value: Scalar, unit: str = "", digits: int = 4) -> Markup:
    if isinstance(value, bool | str):
        return escape(format_value(value))
    text = format_value(value, unit, digits)
    number = text.partition(" ")[0].removesuffix("°")
    rest = text.removeprefix(number).replace(" ", "\N{NO-BREAK SPACE}")
    if round_millions := re.fullmatch(r"(-?\d)(\d?),000,000", number):
        lead, second = round_millions.groups()
        number = f"{lead}.{second}".rstrip("0").rstrip(".") + ("e7" if second else "e6")
    mantissa, _, exponent = number.replace("-", "−").partition("e")
    if not exponent:
        return escape(mantissa + rest)
    factor = "" if mantissa == "1" else f"{mantissa}·"
    return Markup("{}10<sup>{}</sup>{}").format(factor, exponent, rest)


def prose_html(text: str) -> Markup:
    """A rule's own words, with the symbols and comparisons in them set as in formulas."""
    text = _TYPED_MEASURE.sub(lambda found: f"\xa0{_UNIT_SPELLINGS.get(found[1], found[1])}", text)
    html = str(escape(text.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ").replace(" == ", " = ")))
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", _TYPED_SYMBOL.sub(r"\1<sub>\2</sub>", html)))


def branch_html(label: str) -> Markup:
    """A case's label, which may be its condition as the rule file has it."""
    return Markup(str(prose_html(label)).replace("_", " ").replace("= True", "= yes").replace("= False", "= no"))


def step_value_html(step: Step) -> Markup:
    """What the submitter or a table states keeps its digits; what is computed is rounded."""
    if step.unknown is not None:
        return Markup("not known")
    return value_html(step.value, step.unit, 6 if step.kind in ("input", "default") else 4)


def formula_html(formula: str, symbols: Mapping[str, str | None]) -> Markup:
    """An expression of a rule file. `symbols` holds the names that it may read."""

    def operand(name: str, in_rows: bool) -> _Piece | None:
        component, _, own = name.partition(".")
        if name in symbols:
            return _Piece(label_html(name, symbols[name]))
        if component in COMPONENTS and own:
            return _of_component(label_html(own, symbols.get(own)), component)
        return None

    return Markup('<span class="math">{}</span>').format(_Setter(operand, operand, expands=False).text(formula).html)


def step_html(step: Step, steps_by_name: Mapping[str, Step], single_rows: Collection[str] = ()) -> Markup:
    """symbol = formula = numbers = result, less any part that would repeat its neighbour.

    A sum over many rows keeps its symbols. `single_rows` names the listings with one row, whose numbers can be put in.
    """

    operands = {name: name for name in step.uses if name.partition(".")[0] in COMPONENTS} | step.operands

    def symbol(name: str, in_rows: bool) -> _Piece | None:
        if (used := steps_by_name.get(operands.get(name, ""))) is None:
            return None
        label, component = label_html(used.name.partition("#")[0], used.symbol), used.name.partition(".")[0]
        foreign = component in COMPONENTS and not step.name.startswith(f"{component}.")
        return _of_component(label, component) if foreign else _Piece(label)

    def number(name: str, in_rows: bool) -> _Piece | None:
        used = steps_by_name.get(operands.get(name, ""))
        if used is None or used.unknown is not None or used.kind == "function":
            return symbol(name, in_rows)
        if in_rows and used.listing and used.listing not in single_rows:
            return symbol(name, in_rows)
        return _literal(used.value, step_value_html(used))

    label = label_html(step.name.partition("#")[0], step.symbol)
    pieces = [_Setter(names, symbol).text(step.formula) for names in (symbol, number)] if step.formula else []
    parts = [part for part in dict.fromkeys(piece.html for piece in pieces) if part != label]
    if step.kind != "function" and not _holds_several(step, steps_by_name):
        result = step_value_html(step)
        parts = [part for part in parts if part != _literal(step.value, result).html]
        parts.append(Markup("<b>{}</b>").format(result))
    if step.parameters:
        label += parameters_html(step.parameters)
    is_test = bool(pieces) and pieces[0].binding <= _Binding.COMPARISON
    sign = "→" if is_test or (isinstance(step.value, bool | str) and len(parts) > 1) else "="
    if "<var>" in label or step.kind == "function":
        parts[:1] = [Markup(": " if sign == "→" else " = ").join([label, *parts[:1]])]
    terms = [
        Markup('<span class="term">{}{}</span>').format(f"{sign} " if i else "", part) for i, part in enumerate(parts)
    ]
    return Markup('<span class="math">{}</span>').format(Markup(" ").join(terms))


def _holds_several(step: Step, steps_by_name: Mapping[str, Step]) -> bool:
    """A kernel's several results, which others read as `name.result`. Its empty value does not mean unlimited."""
    if step.value is not None or step.unknown is not None:
        return False
    member = re.compile(rf"\b{re.escape(step.name.rpartition('.')[2])}\.[A-Za-z]")
    readers = (other for other in steps_by_name.values() if step.name in other.uses)
    return any(step.name not in one.operands.values() and member.search(one.formula or "") for one in readers)


def _of_component(label: Markup, component: str) -> _Piece:
    return _Piece(Markup('{}<span class="of">[{}]</span>').format(label, component.replace("_", " ")))


def _literal(value: Scalar, html: Markup) -> _Piece:
    if isinstance(value, str):
        return _Piece(Markup("‘{}’").format(value))
    if html.startswith("−"):
        return _Piece(html, _Binding.SUM)
    return _Piece(html, _Binding.MEASURE if "\N{NO-BREAK SPACE}" in html or "<sup>" in html else _Binding.ATOM)


def _fenced(piece: _Piece, signs: str = "()") -> _Piece:
    if piece.lines > 1:
        opening, closing = (_stretched(sign, piece.lines) for sign in signs)
        return _Piece(opening + piece.html + closing, lines=piece.lines)
    return _Piece(signs[0] + piece.html + signs[1])


def _stretched(sign: str, lines: int) -> Markup:
    return Markup('<span class="tall lines-{}">{}</span>').format(min(lines, _DEEPEST_STACK), sign)


def _joined(parts: Sequence[_Piece | str], binding: _Binding, between: str = " ") -> _Piece:
    html = Markup(between).join(part.html if isinstance(part, _Piece) else part for part in parts)
    return _Piece(html, binding, max((part.lines for part in parts if isinstance(part, _Piece)), default=1))


@dataclass(frozen=True)
class _Setter:
    operand: Callable[[str, bool], _Piece | None]
    symbol: Callable[[str, bool], _Piece | None]
    expands: bool = True
    """Whether the loaded components are known, so that a sum over them can be written out."""
    stacked: bool = True
    in_rows: bool = False
    bound: frozenset[str] = frozenset()

    def text(self, formula: str) -> _Piece:
        try:
            tree = parse_expression(formula)
        except (InputError, SyntaxError, ValueError):  # a step may describe its origin in words
            return _Piece(escape(formula))
        # Without brackets, "a if test, else b = 5" would seem to say that b is 5.
        return self.at_least(tree, _Binding.OR)

    def at_least(self, node: ast.expr, binding: int) -> _Piece:
        piece = self.set(node)
        return piece if piece.binding >= binding else _fenced(piece)

    def set(self, node: ast.expr) -> _Piece:
        if (name := dotted_name(node)) is not None:
            return self.name(name)
        match node:
            case ast.Constant(value=bool() | str() as word):
                return _literal(word, value_html(word))
            case ast.Constant(value=int() | float() as number):
                return _literal(number, value_html(float(number), digits=12))
            case ast.BinOp():
                return self.binary(node)
            case ast.UnaryOp(op=ast.Not()):
                return _joined(["not", self.at_least(node.operand, _Binding.SUM)], _Binding.NOT)
            case ast.UnaryOp():
                sign = "−" if isinstance(node.op, ast.USub) else "+"
                return _joined([sign, self.at_least(node.operand, _Binding.PRODUCT)], _Binding.SUM, "")
            case ast.BoolOp():
                either = isinstance(node.op, ast.Or)
                terms = [self.at_least(value, _Binding.NOT) for value in node.values]
                return _joined(terms, _Binding.OR if either else _Binding.AND, " or " if either else " and ")
            case ast.Compare():
                parts: list[_Piece | str] = [self.at_least(node.left, _Binding.SUM)]
                for operator, right in zip(node.ops, node.comparators, strict=True):
                    parts += [_SIGNS[type(operator)], self.at_least(right, _Binding.SUM)]
                return _joined(parts, _Binding.COMPARISON)
            case ast.IfExp():
                body, test = self.at_least(node.body, _Binding.OR), self.at_least(node.test, _Binding.OR)
                return _joined([body, " if ", test, ", else ", self.set(node.orelse)], _Binding.CHOICE, "")
            case ast.Tuple() | ast.List():
                return _joined(["{", self.listed(node.elts), "}"], _Binding.ATOM, "")
            case ast.Lambda():
                names = [argument.arg for argument in node.args.args]
                inner = replace(self, bound=self.bound | set(names))
                head = _joined([inner.name(name) for name in names], _Binding.ATOM, ", ")
                return _joined([head, "→", inner.set(node.body)], _Binding.CHOICE)
            case ast.Call():
                return self.call(node)
        return _Piece(escape(ast.unparse(node)), _Binding.CHOICE)

    def listed(self, nodes: Sequence[ast.expr]) -> _Piece:
        pieces = [self.set(node) for node in nodes]
        return pieces[0] if len(pieces) == 1 else _joined(pieces, _Binding.CHOICE, "; ")

    def name(self, name: str) -> _Piece:
        if name not in self.bound and (piece := self.operand(name, self.in_rows)):
            return piece
        if plain := _CONSTANTS.get(name) or self.unit(name):
            return _Piece(escape(plain))
        return _Piece(_unlisted_html(name))

    def unit(self, name: str | None) -> str | None:
        if name is None or name not in UNIT_NAMES or name in self.bound or self.symbol(name, False):
            return None
        return _UNIT_SPELLINGS.get(name, name)

    def binary(self, node: ast.BinOp) -> _Piece:
        if isinstance(node.op, ast.Pow):
            base, exponent = self.at_least(node.left, _Binding.ATOM), replace(self, stacked=False).set(node.right)
            height = Markup(f' class="over-{min(base.lines, _DEEPEST_STACK)}"' if base.lines > 1 else "")
            html = Markup("{}<sup{}>{}</sup>").format(base.html, height, exponent.html)
            return _Piece(html, _Binding.POWER, base.lines)
        if isinstance(node.op, ast.Div):
            return self.fraction(node)
        if isinstance(node.op, ast.Mult):
            left = self.at_least(node.left, _Binding.PRODUCT)
            number = node.left.operand if isinstance(node.left, ast.UnaryOp) else node.left
            if (unit := self.unit(dotted_name(node.right))) and isinstance(number, ast.Constant):
                left = self.set(node.left)
                return _joined([left, unit], min(left.binding, _Binding.MEASURE), "" if unit == "°" else "\xa0")
            return _joined([left, "·", self.at_least(node.right, _Binding.PRODUCT)], _Binding.PRODUCT)
        sides = self.at_least(node.left, _Binding.SUM), self.at_least(node.right, _Binding.PRODUCT)
        return _joined([sides[0], _SIGNS[type(node.op)], sides[1]], _Binding.SUM)

    def fraction(self, node: ast.BinOp) -> _Piece:
        above, below = self.set(node.left), self.set(node.right)
        length = max(len(above.html.striptags()), len(below.html.striptags()))
        if self.stacked and above.lines + below.lines <= _DEEPEST_STACK and length <= _LONGEST_STACKED:
            html = Markup('<span class="fraction"><span>{}</span><span>{}</span></span>').format(above.html, below.html)
            return _Piece(html, _Binding.MEASURE, above.lines + below.lines)
        above = above if above.binding >= _Binding.PRODUCT else _fenced(above)
        below = below if below.binding >= _Binding.POWER else _fenced(below)
        # It binds as loosely as a sum, so that nobody has to decide what a/b · c means.
        return _joined([above, "/", below], _Binding.SUM, " " if length > 3 else "")

    def call(self, node: ast.Call) -> _Piece:
        name = dotted_name(node.func) or ""
        if name in ("sum_components", "max_components", "min_components") and (own := dotted_name(node.args[0])):
            each = [ast.Name(f"{one}.{own}") for one in COMPONENTS if self.symbol(f"{one}.{own}", False)]
            if each and self.expands:
                terms = [self.at_least(term, _Binding.PRODUCT) for term in each]
                if name == "sum_components":
                    return _joined(terms, _Binding.SUM, " + ") if terms[1:] else terms[0]
                return _joined([name.removesuffix("_components"), _fenced(self.listed(each))], _Binding.ATOM, "")
        inner = self
        if name in _OVER_ROWS and (len(node.args) == 1 or name == "at_max"):
            inner = replace(self, in_rows=True)
        elif name in ("given", "known") or name.endswith(("_component", "_components")):
            inner = replace(self, operand=self.symbol)
        arguments = inner.listed(node.args)
        if name == "sqrt":
            if arguments.lines > 1 or len(arguments.html.striptags()) > _LONGEST_STACKED:
                return _joined(["√", _fenced(arguments)], _Binding.MEASURE, "")
            return _Piece(Markup('√<span class="rooted">{}</span>').format(arguments.html), _Binding.MEASURE)
        if name == "abs":
            return _fenced(arguments, "||")
        if name == "sum":
            term = arguments if arguments.binding > _Binding.PRODUCT else _fenced(arguments)
            return _joined([_Piece(Markup('<span class="sum">∑</span>')), term], _Binding.SUM, "")
        head = self.symbol(name, False) or _FUNCTION_NAMES.get(name) or name.replace("_", " ")
        return _joined([head, _fenced(arguments)], _Binding.ATOM, "")
