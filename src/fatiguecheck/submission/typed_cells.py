"""The cells of a table, turned into the values that a submission would have in their place."""

from collections.abc import Iterable

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.tables.cells import Cell, NumberReader, number_and_unit, text_of
from fatiguecheck.submission.tables.headings import key_of
from fatiguecheck.submission.whereabouts import Refusal

FLAG_WORDS = dict.fromkeys(("true", "yes", "y", "1", "wahr", "ja", "vrai"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "nein", "faux"), False
)


def as_quantity(cell: Cell, unit: str | None, reader: NumberReader) -> float | str:
    """A cell's own unit wins over its column's."""
    digits, own = number_and_unit(cell) if isinstance(cell, str) else (cell, "")
    number = reader.read(digits)
    if own or unit:
        return f"{number:.15g} {own or unit}"
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def as_flag(cell: Cell) -> bool:
    if (flag := FLAG_WORDS.get(text_of(cell).lower())) is None:
        raise Refusal(f"found {excerpt(cell)}; true or false is needed")
    return flag


def as_choice(cell: Cell, choices: Iterable[str]) -> str:
    """Letter case, spaces and hyphens do not count in a word. In `8.4/7` everything does."""
    text, choices = text_of(cell), list(choices)
    if text in choices:
        return text
    same = key_of if not any(map(str.isdigit, text)) else str.casefold
    near = {choice for choice in choices if same(choice) == same(text)}
    return near.pop() if len(near) == 1 else text
