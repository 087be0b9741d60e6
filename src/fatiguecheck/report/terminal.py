"""Text for terminals: users' words made harmless, colour, wrapping and aligned columns."""

import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass

_RED = "1;31"
_VERDICT_CODES = {"pass": "32", "fail": _RED, "undetermined": "1;33", "waived": "35", "refused": _RED, "error": _RED}


def printable(text: str) -> str:
    """The text on one line, with whatever could steer a terminal or reorder a line written as an escape."""
    if text.isprintable():
        return text
    return "".join(map(_visible, text))


def _visible(character: str) -> str:
    if character.isprintable() or unicodedata.category(character) == "Zs":
        return character
    return character.encode("unicode_escape").decode()


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


@dataclass(frozen=True)
class Style:
    """Every method takes raw text and returns it printable. Colour only repeats what the words say."""

    colour: bool = False
    width: int | None = None

    def _paint(self, text: str, code: str | None) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if self.colour and code and text else text

    def bold(self, text: str) -> str:
        return self._paint(printable(text), "1")

    def verdict(self, verdict: str) -> str:
        return self._paint(printable(verdict.upper()), _VERDICT_CODES.get(verdict))

    def paragraph(self, text: str, indent: int = 0, *, hang: int = 0, faint: bool = False, bold: bool = False) -> str:
        """The text indented and wrapped, with lines after the first `hang` further in."""
        margin, text = " " * indent, printable(text.strip())
        if self.width is None or indent + len(text) <= self.width:
            wrapped = margin + text
        else:
            wrapped = textwrap.fill(
                text,
                max(self.width, indent + 30),
                initial_indent=margin,
                subsequent_indent=margin + " " * hang,
                break_long_words=False,
                break_on_hyphens=False,
            )
        return self._paint(wrapped, "1" if bold else "2" if faint else None)

    def judged(self, verdict: str, text: str, indent: int = 0) -> str:
        """A paragraph that opens with its verdict."""
        word = verdict.upper()
        return self.paragraph(f"{word} {text}", indent, hang=4).replace(word, self.verdict(verdict), 1)

    def section(self, title: str, items: Sequence[str], indent: int = 0) -> list[str]:
        """A list under its title; nothing if it is empty."""
        lines = [self.paragraph(f"- {item}", indent + 2, hang=2) for item in items]
        return [self.paragraph(title, indent), *lines] if lines else []

    def table(
        self,
        headings: Sequence[str],
        rows: Sequence[Sequence[str]],
        *,
        right: Collection[int] = (),
        verdicts: int | None = None,
        indent: int = 0,
    ) -> list[str]:
        """Aligned lines. `right` holds the columns of numbers, and `verdicts` is the column of verdicts."""
        columns = []
        for index, raw in enumerate(zip(headings, *rows, strict=True)):
            heading, *cells = raw
            distinct = {cell: printable(cell) for cell in {heading, *cells}}
            width = max(map(_width, distinct.values()))
            is_last = index == len(headings) - 1
            padded = {}
            for cell, text in distinct.items():
                gap = " " * (width - _width(text))
                if index == verdicts:
                    text = self._paint(text, _VERDICT_CODES.get(cell))
                padded[cell] = gap + text if index in right else text if is_last else text + gap
            columns.append([padded[cell] for cell in raw])
        lines = [(" " * indent + "  ".join(cells)).rstrip() for cells in zip(*columns, strict=True)]
        return [self._paint(lines[0], "1"), *lines[1:]]
