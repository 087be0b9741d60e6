"""How a cell of a Gherkin table is read, put into a location, and compared with a result."""

import math
import re
from copy import deepcopy
from decimal import Decimal
from functools import cache

import yaml

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
TOLERANCE = rf"within {NUMBER}(?: ?%)?|to the digits shown"
UNKNOWN = "unknown"
_ROUNDING = 1e-9
_WORDS = {"true": True, "false": False, "": None}


class _Loader(yaml.SafeLoader):
    """Reads 2e6 as a number, which YAML 1.1 does not."""


_Loader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(rf"{NUMBER}$"), list("-+0123456789."))


@cache
def _structure(cell):
    return yaml.load(cell, _Loader)


def read(cell):
    """A number, flag, text, list or mapping; None for an empty cell."""
    cell = cell.strip()
    if cell in _WORDS:
        return _WORDS[cell]
    if re.fullmatch(NUMBER, cell):
        return int(cell) if cell.lstrip("+-").isdigit() else float(cell)
    return deepcopy(_structure(cell)) if cell[0] in "[{\"'" else cell


def put(mapping, field, value):
    """Set a dotted field. None leaves it out, and with it any mapping that this empties."""
    key, _, rest = field.partition(".")
    if rest:
        inner = mapping.get(key)
        if not isinstance(inner, dict):
            if value is None:
                return
            inner = {}
        put(inner, rest, value)
        value = inner or None
    if value is None:
        mapping.pop(key, None)
    else:
        mapping[key] = value


def put_assignments(mapping, text):
    """Apply `field = value; field = value`."""
    for assignment in filter(str.strip, text.split(";")):
        field, sign, cell = assignment.partition("=")
        assert sign, f"{assignment!r} is not of the form `field = value`"
        put(mapping, field.strip(), read(cell))


def pairs(table):
    """The rows of a table of names and values, without its optional heading."""
    assert table, "this step needs a table"
    return table[1:] if table[0][0] in ("field", "name") and table[0][1] in ("value", "limits") else table


def records(table):
    """The rows of a table as mappings under its headings, without their empty cells."""
    assert table, "this step needs a table"
    rows = [{} for _ in table[1:]]
    for record, row in zip(rows, table[1:], strict=True):
        for heading, cell in zip(table[0], row, strict=True):
            put(record, heading, read(cell))
    return rows


def agrees(found, cell, tolerance=None):
    """Whether a result is what the cell says. The cell's own tolerance, if it has one, wins."""
    if own := re.fullmatch(rf"({NUMBER}) ({TOLERANCE})", cell):
        cell, tolerance = own.groups()
    if cell == "unlimited":
        return found is None
    is_number = isinstance(found, int | float) and not isinstance(found, bool)
    if bound := re.fullmatch(rf"(above|below) ({NUMBER})", cell):
        return is_number and (found > float(bound[2]) if bound[1] == "above" else found < float(bound[2]))
    expected = read(cell)
    if isinstance(expected, bool | str):
        return type(found) is type(expected) and found == expected
    return is_number and math.isclose(found, expected, rel_tol=_ROUNDING, abs_tol=_margin(cell, tolerance))


def _margin(cell, tolerance):
    if not tolerance:
        return 0.0
    if tolerance == "to the digits shown":
        return 0.5 * 10.0 ** Decimal(cell).as_tuple().exponent
    amount = float(re.search(NUMBER, tolerance)[0])
    return abs(float(cell)) * amount / 100 if tolerance.endswith("%") else amount
