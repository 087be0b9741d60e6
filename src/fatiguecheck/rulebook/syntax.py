"""The surface of the expression language: a subset of Python's syntax, never executed as Python."""

import ast
import warnings

MAX_LENGTH = 2000
MAX_NESTING = 40
UNIT_NAMES = frozenset(
    {"MPa", "GPa", "um", "mm", "m", "km", "N", "kN", "J", "kJ"}
    | {"degC", "deg", "rad", "s", "h", "year", "Hz", "rpm", "percent"}
)


class RuleError(ValueError):
    """Something is wrong with a rule. Whoever catches it knows the file and line."""


def one_line(text: str) -> str:
    return " ".join(text.split())


def parse_expression(text: str) -> ast.expr:
    """The tree of an expression. Offsets in it refer to `one_line(text)`."""
    if len(text) > MAX_LENGTH:
        raise RuleError(f"an expression may have {MAX_LENGTH:,} characters; split it into named quantities")
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(one_line(text), mode="eval").body
    except SyntaxError as error:
        raise RuleError(f"cannot read the expression {one_line(text)[:200]!r}: {error.msg}") from None
    except (ValueError, RecursionError, MemoryError):
        raise RuleError("cannot read the expression") from None


def dotted_name(node: ast.expr) -> str | None:
    """`a.b.c` as one name; None if the node is anything else."""
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return ".".join([node.id, *reversed(parts)]) if isinstance(node, ast.Name) else None
