"""The text that solvers print: rows of numbers that may touch, between lines of words."""

import io
import json
import mmap
import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.submission.content import DataFile, Floats
from fatiguecheck.submission.fe.results import not_whole
from fatiguecheck.submission.limits import MAX_LINE_CHARACTERS
from fatiguecheck.submission.tables.cells import spelt_number

Span = tuple[int, int]
_BYTES_AT_ONCE = 1 << 21
_LARGEST_RECODED = 2**30
_OF_NUMBERS = b"0123456789+-.eE \t\r\n"
# A minus starts a number, unless it starts an exponent: Fortran leaves out the E before one of three digits.
_TOUCHING_MINUS = re.compile(rb"(?<=[\d.])-(?=\d*\.)")
_ROWS_OR_LINE = re.compile(
    rb"((?:[ \t]*+\d++(?:[ \t]++(?:[-+]?[\d.*]|NaN|No|Inf)|-)[^\n=:]*+(?:\n|\Z))++)|[^\n]++\n?|\n", re.IGNORECASE
)
_WHOLE_LAST_NUMBER = re.compile(rb"(?:[eE][-+]\d{2,3}|\s)\Z")
_DECIMAL = re.compile(r"\d\.\d")


def parted_at_signs(block: bytes) -> bytes:
    return block.replace(b"-", b" -").replace(b"E -", b"E-").replace(b"e -", b"e-")


class Listing:
    """A file as bytes, mapped and not loaded, since most of a large one may never be needed."""

    def __init__(self, file: DataFile) -> None:
        self.name = file.name
        self.content: bytes | mmap.mmap
        with file.path.open("rb") as raw:
            head = raw.read(4096)
            encoding = json.detect_encoding(head)
            if encoding in ("utf-8", "utf-8-sig") and b"\n" in head:
                self.content = mmap.mmap(raw.fileno(), 0, access=mmap.ACCESS_READ)
                self.start = 3 if encoding == "utf-8-sig" else 0
                return
            if file.path.stat().st_size > _LARGEST_RECODED:
                raise InputError(Fault("is too large to be recoded; save it as the solver wrote it", file.name))
            raw.seek(0)
            with io.TextIOWrapper(raw, encoding, errors="replace") as text:
                self.content, self.start = text.read().encode(), 0

    def refusal(self, message: str, offset: int | None = None, lines_on: int = 0) -> InputError:
        if offset is None:
            return InputError(Fault(message, self.name))
        line = 1 + lines_on + sum(block.count(b"\n") for _, block in self.blocks((0, offset)))
        return InputError(Fault(message, self.name, line))

    def line_at(self, offset: int) -> tuple[str, int]:
        """The line without its ending, and the offset of the next."""
        end = self.content.find(b"\n", offset) + 1 or len(self.content)
        return self._words(offset, end), end

    def _words(self, start: int, end: int) -> str:
        if end - start > MAX_LINE_CHARACTERS:
            raise self.refusal(f"the line is longer than the limit of {MAX_LINE_CHARACTERS:,} characters", start)
        return self.content[start:end].decode(errors="replace").rstrip()

    def parts(self) -> Iterator[tuple[Span, str | None]]:
        """Lines of words, and with None for their text, runs of rows that start with a whole number."""
        for found in _ROWS_OR_LINE.finditer(self.content, self.start):
            if found.lastindex:
                yield found.span(), None
            elif text := self._words(*found.span()).strip():
                yield found.span(), text

    def refuse_damaged_row(self, text: str, offset: int) -> None:
        """A line that would be passed over as words must not be a row of data."""
        if "\xa0" in text and len(_DECIMAL.findall(text)) > 1:
            raise self.refusal("this row has no-break spaces; use the file as the solver wrote it", offset)
        if (text.isdigit() and text != "1") or ("=" not in text and len(_DECIMAL.findall(text)) > 2):
            raise self.refusal(f"found {excerpt(text)}, which is neither a heading nor a sound row", offset)

    def blocks(self, span: Span) -> Iterator[tuple[int, bytes]]:
        start, stop = span
        while start < stop:
            end = self.content.find(b"\n", min(start + _BYTES_AT_ONCE, stop), stop) + 1 or stop
            yield start, self.content[start:end]
            start = end

    def table(self, spans: Sequence[Span], width: int, labels: int = 1) -> Floats:
        """The rows of those spans, whose first columns are whole numbers."""
        self._refuse_cut_row(spans[-1])
        return self.numbers(spans, width, labels, parted_at_signs, lambda line: _TOUCHING_MINUS.sub(b" -", line))

    def _refuse_cut_row(self, span: Span) -> None:
        if span[1] == len(self.content):
            *before, last = b"", *self.content[max(span[0], span[1] - 4096) : span[1]].split(b"\n")
            is_whole = _WHOLE_LAST_NUMBER.search(last) and len(last) >= max(len(row.rstrip()) for row in before)
            if last and not is_whole:
                problem = "the file ends within this row, so it may have been cut short"
                raise self.refusal(f"{problem}; if the row is whole, end it with a line break", span[1])

    def numbers(
        self,
        spans: Sequence[Span],
        width: int,
        labels: int,
        quickly: Callable[[bytes], bytes],
        carefully: Callable[[bytes], bytes],
    ) -> Floats:
        """The two functions put spaces between numbers that touch: in many lines at once, and in one."""
        tables = [np.empty((0, width))]
        for batch in self._batches(spans):
            table = _plain_numbers(quickly(b"".join(block for _, block in batch)), width)
            if table is None or not_whole(table[:, :labels].ravel()) is not None:
                table = np.array(
                    [
                        self._row(carefully(line), width, labels, offset, index)
                        for offset, block in batch
                        for index, line in enumerate(block.split(b"\n"))
                        if line.strip()
                    ]
                ).reshape(-1, width)
            tables.append(table)
        return np.concatenate(tables)

    def _batches(self, spans: Sequence[Span]) -> Iterator[list[tuple[int, bytes]]]:
        batch, size = [], 0
        for span in spans:
            for offset, block in self.blocks(span):
                batch.append((offset, block))
                if (size := size + len(block)) >= _BYTES_AT_ONCE:
                    yield batch
                    batch, size = [], 0
        if batch:
            yield batch

    def _row(self, line: bytes, width: int, labels: int, offset: int, lines_on: int) -> list[float]:
        values = []
        for word in line.decode(errors="replace").split(maxsplit=width + 1):
            if (value := None if "," in word else spelt_number(word, "point")) is None:
                raise self.refusal(f"found {excerpt(word)}; a finite number is needed", offset, lines_on)
            values.append(value)
        if len(values) != width:
            raise self.refusal(f"this row has {len(values)} numbers, but {width} are needed", offset, lines_on)
        if (bad := not_whole(np.array(values[:labels]))) is not None:
            raise self.refusal(f"{values[bad]:g} is not the number of a node or element", offset, lines_on)
        return values


def _plain_numbers(block: bytes, width: int) -> Floats | None:
    if not block.strip() or block.translate(None, _OF_NUMBERS):
        return None
    try:
        table = np.loadtxt(block.decode().split("\n"), comments=None, ndmin=2)
    except ValueError:
        return None
    return table if table.shape[1] == width and np.abs(table).max() < 1e100 else None
