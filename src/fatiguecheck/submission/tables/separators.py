"""Working out what parts the columns of a text file."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from functools import cache

from fatiguecheck.submission.tables.cells import DATE, kind_of
from fatiguecheck.submission.tables.headings import parse_heading

ALIGNED = " "
_WORD = re.compile(
    rf'"[^"]*"|{DATE} \d\d?:\d\d[^ \t]*(?: [AP]M)?'  # quoted text and time stamps hold spaces
    r"|[\[(][^\])]{0,40}[\])]|[^ \t]+(?:[ \t]+[\[(][^\])]{0,40}[\])])?"  # a unit stays with its heading
)
_COMMA_MAY_BE_DECIMAL = re.compile(r"[-+]?(?:\d+|\d{1,3}(?:[. \u00a0]\d{3})+)(?:,\d+)?(?:[eE][-+]?\d+)?")


def split_aligned(line: str, width: int) -> list[str]:
    words = [word.strip('"') for word in _WORD.findall(line)]
    if len(words) == width:
        return words
    far_apart = re.split(r"[ \t]{2,}|\t", line.strip())
    return far_apart if len(far_apart) == width else words


def sniff(lines: Sequence[str]) -> tuple[str, int]:
    """The separator and, for aligned text, the number of columns."""
    if lines and (hint := re.fullmatch(r'"?sep=([^\w"])"?', lines[0].strip(" \n"))):
        return hint[1], 0
    lines = [line[:2000].rstrip("\n") for line in lines if line.strip() and not line.startswith("#")]
    kinds_of = cache(_kinds)  # most marks leave a line whole
    kinds = {mark: [kinds_of(tuple(_split(line, mark))) for line in lines] for mark in ("\t", ";", "|", ",", ALIGNED)}
    with_numbers = {mark: sum(len(row) > 1 and "number" in row for row in rows) for mark, rows in kinds.items()}
    if most := max(*with_numbers.values(), sum(row == ["number"] for row in kinds[ALIGNED])):
        for mark in "\t;|":
            if 2 * with_numbers[mark] >= most:
                return mark, 0
        only_numbers = {mark: sum(len(row) > 1 and "text" not in row for row in kinds[mark]) for mark in (",", ALIGNED)}
        if 2 * with_numbers[","] >= most and only_numbers[","] >= only_numbers[ALIGNED]:
            return ",", 0
    # A table of words, or numbers of which only a few have a decimal comma.
    split = {mark: sum(len(row) > 1 for row in kinds[mark]) for mark in "\t;|,"}
    if (
        split[mark := max(split, key=split.__getitem__)] * 2
        > len(lines)
        > 2 * sum("text" not in row for row in kinds[ALIGNED])
    ):
        return mark, 0
    widths = Counter(len(row) for row in kinds[ALIGNED] if "number" in row)
    return ALIGNED, widths.most_common(1)[0][0] if widths else 1


def comma_in_doubt(lines: Sequence[str]) -> tuple[bool, str]:
    """Whether `120,5` may be one number as well as two, and the heading above such lines."""
    filled = [line.strip() for line in lines if line.strip()]
    first = next((index for index, line in enumerate(filled) if _COMMA_MAY_BE_DECIMAL.fullmatch(line)), None)
    if first is None or any("number" in _kinds(_split(line, ",")[1:]) for line in filled[:first]):
        return False, ""
    if not all(_COMMA_MAY_BE_DECIMAL.fullmatch(line) or "," not in line for line in filled[first:]):
        return False, ""
    heading = filled[first - 1] if first else ""
    names = _split(heading, ",")
    is_one_heading = len(names) < 2 or (not parse_heading(names[1]).name and not parse_heading(names[0]).unit)
    return is_one_heading and (first < 2 or len(names) < 2 or "," not in filled[first - 2]), heading


def _split(line: str, mark: str) -> list[str]:
    if mark == ALIGNED:
        return split_aligned(line, 0)
    return next(csv.reader([line], delimiter=mark, skipinitialspace=True), []) if '"' in line else line.split(mark)


def _kinds(cells: Sequence[str]) -> list[str]:
    # While the separator is open, `5 120` is two numbers, and `5,` is a number and a separator.
    stripped = [cell.strip() for cell in cells[:40]]
    return ["text" if re.fullmatch(r"[-+\d.]*\d \d[\d.]*|.*,", cell) else kind_of(cell) for cell in stripped]
