"""What a cell holds: the spellings of numbers, time stamps and gaps."""

import math
import re
from collections.abc import Iterable
from typing import Literal

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import UnitError, parse_unit

Cell = str | float
"""Text without surrounding spaces, or a number that the file itself typed as one."""
Kind = Literal["empty", "number", "time", "gap", "text"]
Mark = Literal["point", "comma"]

PLAIN_CHARACTERS = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x2212: 45, 0x2013: 45}
"""Translates full-width characters and typographic minus signs."""
_GROUPERS = " \u00a0\u202f\u2009'’"


def _spelling(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<grouper>[{other}{_GROUPERS}])\d{{3}}(?:(?P=grouper)\d{{3}})*"
    digits = rf"(?=[{mark}]?\d)(?P<whole>{grouped}|\d*)(?:[{mark}](?P<fraction>\d*))?"
    # Fortran writes D for E, and leaves the letter out before an exponent of three digits.
    exponent = r"(?:[eEdD](?P<exponent>[-+]?\d{1,4})|(?<=\d{4})(?P<bare>[-+][123]\d\d))?"
    return re.compile(rf"(?P<sign>[-+]?) ?{digits}{exponent}", re.ASCII)


_SPELLINGS: dict[Mark, re.Pattern[str]] = {"point": _spelling(".", ","), "comma": _spelling(",", ".")}
_CLOCK = r"\d{1,3}:\d\d(?::\d\d)?(?:[.,:]\d+)?(?: ?[AP]M)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?"
DATE = r"\d{1,4}[-/.](?:\d\d?|[A-Za-z]{3})[-/.]\d{1,4}"
_TIME = re.compile(rf"(?:{DATE}|\d\d? [A-Za-z]{{3,9}} \d{{4}})(?:(?:T|,? +){_CLOCK})?|{_CLOCK}", re.IGNORECASE)
_GAP = re.compile(
    r"[-+]?(nan|inf|infinity)|n/a|n\.?a\.?|null|none|#[A-Z/0]+[!?]|#N/?[AV]|#{3,}|\*{3,}|\?+", re.IGNORECASE
)
_NUMBER_THEN_UNIT = re.compile(rf"([-+]?[\d.,][\d.,{_GROUPERS}]*(?:[eE][-+]?\d+)?)(?<=[\d.,]) ?([^\d\s,;+-].*|1/.*)")
_PLAIN = re.compile(r"[-+]?\d{1,30}(?:\.\d{0,30})?(?:[eE][-+]?[0-5]?\d)?", re.ASCII)


def spelt_number(text: str, mark: Mark) -> float | None:
    if len(text) > 100:
        return None
    found = _SPELLINGS[mark].fullmatch(text if text.isascii() else text.translate(PLAIN_CHARACTERS))
    if not found or (found["bare"] and not found["fraction"]):
        return None
    whole = found["whole"].replace(found["grouper"], "") if found["grouper"] else found["whole"]
    value = float(f"{found['sign']}0{whole}.{found['fraction'] or 0}e{found['exponent'] or found['bare'] or 0}")
    return value if abs(value) < 1e100 else None


def number_and_unit(text: str) -> tuple[str, str]:
    """Parts `12,5 mm`. The unit is empty if the text does not end in a known one."""
    if len(text) <= 100 and (found := _NUMBER_THEN_UNIT.fullmatch(text.translate(PLAIN_CHARACTERS))):
        try:
            parse_unit(found[2])
        except UnitError:
            return text, ""
        return found[1], found[2]
    return text, ""


def kind_of(cell: Cell) -> Kind:
    if not isinstance(cell, str):
        return "number" if math.isfinite(cell) else "gap"
    if not cell:
        return "empty"
    if _PLAIN.fullmatch(cell):
        return "number"
    if any(spelt_number(number_and_unit(cell)[0], mark) is not None for mark in _SPELLINGS):
        return "number"
    if len(cell) <= 100 and _TIME.fullmatch(cell):
        return "time"
    return "gap" if _GAP.fullmatch(cell) else "text"


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


class NumberReader:
    """Reads the numbers of one table. `1.234` and `1,234` are refused until something has settled the decimal mark."""

    def __init__(self, mark: Mark | None, *, usually_point: bool = False) -> None:
        self.mark = mark
        self.usually_point = usually_point

    def learn(self, cells: Iterable[Cell]) -> None:
        """Settle the mark by the first number that can be read in one way only."""
        for cell in cells:
            if self.mark:
                return
            if isinstance(cell, str) and ("." in cell or "," in cell):
                digits = number_and_unit(cell)[0]
                possible = [mark for mark in _SPELLINGS if spelt_number(digits, mark) is not None]
                self.mark = possible[0] if len(possible) == 1 else None

    def read(self, cell: Cell) -> float:
        if not isinstance(cell, str):
            if abs(cell) < 1e100:
                return cell
            raise Refusal(f"found {cell}; a finite number is needed")
        if self.mark and (value := spelt_number(cell, self.mark)) is not None:
            return value
        by_point, by_comma = spelt_number(cell, "point"), spelt_number(cell, "comma")
        if by_point is None and by_comma is None:
            hint = ", with its unit in the heading" if number_and_unit(cell)[1] else ""
            raise Refusal(f"found {excerpt(cell) if cell else 'an empty cell'}; a number is needed{hint}")
        if self.mark:
            raise Refusal(f"found {excerpt(cell)}, but the decimal mark of this table is a {self.mark}")
        if by_point is None or by_comma is None:
            self.learn([cell])
            return self.read(cell) if self.mark else by_point or by_comma or 0.0
        if by_point == by_comma or (self.usually_point and "," not in cell):
            return by_point
        raise Refusal(
            f"{excerpt(cell)} is {by_point:.15g} with a decimal point and {by_comma:.15g} with a decimal comma; "
            "add `decimal: point` or `decimal: comma` beside `file`"
        )
