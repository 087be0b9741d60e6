"""CSV, TSV and aligned text, streamed."""

import codecs
import csv
import io
import json
import os
import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from fatiguecheck.documents import western_text
from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import DataFile, Floats
from fatiguecheck.submission.limits import MAX_LINE_CHARACTERS
from fatiguecheck.submission.tables.clock import times_of
from fatiguecheck.submission.tables.grid import HEAD_ROWS, Bulk, BulkRequest, Grid, Row, progress_bar, trimmed
from fatiguecheck.submission.tables.headings import parse_heading
from fatiguecheck.submission.tables.separators import ALIGNED, comma_in_doubt, sniff, split_aligned
from fatiguecheck.submission.whereabouts import Refusal

_BLOCK_CHARACTERS = 1 << 19
_MOST_LINES_IN_A_CELL = 200
_OF_NUMBERS_AND_TIMES = b'0123456789+-.,eE:/TZ \t\n;|"'
_WHOLLY_QUOTED = re.compile(rb'(?:(?:"[^"\n,;|\t]++"|[^"\n,;|\t]*+)(?:[\n,;|\t]|\Z))++')
_COMMA_TO_POINT = bytes.maketrans(b",.", b".x")


def _any_code_page(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


def _western_code_page(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if western_text(error.object[max(error.start - 3, 0) : error.end + 3]) is None:
        raise error
    return _any_code_page(error)


# A long file cannot be tried as UTF-8 first, so each byte that is not UTF-8 is decoded when it turns up.
codecs.register_error("fatiguecheck-any", _any_code_page)
codecs.register_error("fatiguecheck-western", _western_code_page)


def open_text(file: DataFile, encoding: str | None = None, *, words_matter: bool = False) -> io.TextIOWrapper:
    """Unicode, or else the Western code page. Where only numbers matter, words in another may come out garbled."""
    with file.path.open("rb") as raw:
        marked = json.detect_encoding(raw.read(4))
    if encoding and marked == "utf-8":
        try:
            "a".encode(encoding)
        except (LookupError, ValueError):
            raise Refusal(f"{excerpt(encoding)} is not a known encoding; write it like 'cp1251'", "encoding") from None
        return file.path.open(encoding=encoding)
    errors = "strict" if marked != "utf-8" else "fatiguecheck-western" if words_matter else "fatiguecheck-any"
    return file.path.open(encoding=marked, errors=errors)


class TextGrid(Grid):
    separator: str

    def __init__(self, file: DataFile, options: Mapping[str, Any], *, words_matter: bool, progress: bool) -> None:
        self.name = file.name
        self._file, self._encoding = file, options.get("encoding")
        self._words_matter, self._progress = words_matter, progress
        lines = list(islice(io.StringIO(next(self._blocks(1), (1, ""))[1]), HEAD_ROWS))
        if any("\0" in line for line in lines):
            raise self.refusal("is not a CSV, text, XLSX or NPY file")
        self.separator, self._width = sniff(lines)
        if self.separator == "," and not lines[0].lstrip('"').startswith("sep="):
            self._settle_comma(lines, options)

    def _settle_comma(self, lines: list[str], options: Mapping[str, Any]) -> None:
        in_doubt, heading = comma_in_doubt(lines)
        column, above = options.get("column"), parse_heading(heading)
        if not in_doubt or options.get("decimal") == "point" or column == 2:
            return
        if not (options.get("decimal") or above.unit or (isinstance(column, str) and above.is_called(column))):
            raise self.refusal(
                "each line may be one number with a decimal comma, or two columns; "
                "add `decimal: comma` or `column: 2` beside `file`, or give the columns headings"
            )
        self.separator, self._width = ALIGNED, 1

    def read(self, first_line: int, bulk: BulkRequest | None = None) -> Iterator[Row | Bulk]:
        for line, block in self._blocks(first_line):
            if bulk and (values := self._plain_numbers(block, bulk)) is not None:
                yield Bulk(line, values)
            else:
                yield from (row for row in self._rows(line, block.split("\n")) if row.cells)

    def _blocks(self, first_line: int) -> Iterator[tuple[int, str]]:
        """Whole lines, with the number of the first."""
        size, line = self._file.path.stat().st_size, 1
        with (
            open_text(self._file, self._encoding, words_matter=self._words_matter) as stream,
            progress_bar(self.name, size, "B", self._progress and size > 8 * _BLOCK_CHARACTERS) as advance,
        ):
            try:
                for line in range(1, first_line):
                    self._rest_of_line(stream, line)
                line = first_line
                while block := stream.read(_BLOCK_CHARACTERS):
                    lines = block.count("\n")
                    rest = self._rest_of_line(stream, line + lines, len(block) - block.rfind("\n") - 1)
                    if '"' in block or '"' in rest:
                        rest += self._rest_of_quote(stream, block.count('"') + rest.count('"'), line + lines)
                    yield line, (block + rest).rstrip("\x1a")
                    line += lines + rest.count("\n")
                    advance(os.lseek(stream.fileno(), 0, os.SEEK_CUR))
            except UnicodeError:
                hint = "save it as UTF-8, or name its code page with `encoding` beside `file`"
                raise self.refusal(f"is not text in the encoding that it was read in; {hint}") from None

    def _rest_of_line(self, stream: io.TextIOWrapper, line: int, begun: int = 0) -> str:
        if begun + len(rest := stream.readline(MAX_LINE_CHARACTERS + 1)) > MAX_LINE_CHARACTERS:
            raise self.refusal(f"the line is longer than the limit of {MAX_LINE_CHARACTERS:,} characters", line)
        return rest

    def _rest_of_quote(self, stream: io.TextIOWrapper, quotes: int, line: int) -> str:
        more: list[str] = []
        while quotes % 2 and len(more) < _MOST_LINES_IN_A_CELL:
            more.append(self._rest_of_line(stream, line + len(more) + 1))
            quotes += more[-1].count('"')
        return "".join(more)

    def _rows(self, first_line: int, lines: list[str]) -> Iterator[Row]:
        index = 0
        while index < len(lines):
            text, used = lines[index], 1
            if text.strip() == '""':  # how a gap in a single column is saved
                yield Row(first_line + index, [""])
            if self.separator == ALIGNED:
                cells = split_aligned(text, self._width)
            elif '"' in text:
                cells, used = self._quoted(lines[index : index + _MOST_LINES_IN_A_CELL], first_line + index)
            else:
                cells = text.split(self.separator)
            yield Row(first_line + index, trimmed([cell.strip() for cell in cells]))
            index += used

    def _quoted(self, lines: list[str], line: int) -> tuple[list[str], int]:
        """The cells of the row that starts here, and how many lines it takes."""
        reader = csv.reader(
            (text + "\n" for text in lines), delimiter=self.separator, skipinitialspace=True, strict=True
        )
        try:
            return next(reader), reader.line_num
        except csv.Error:
            if reader.line_num > 1 or lines[0].count('"') % 2 or len(lines[0]) > csv.field_size_limit():
                raise self.refusal("a quotation mark opens a cell here and does not close it", line) from None
        return next(csv.reader(lines[:1], delimiter=self.separator, skipinitialspace=True)), 1

    def _plain_numbers(self, block: str, bulk: BulkRequest) -> Floats | None:
        """The quick way. Anything unusual, such as a word, a gap or a ragged row, is left to the careful one."""
        content = block.rstrip("\n").encode()
        if not content.strip() or content.translate(None, _OF_NUMBERS_AND_TIMES):
            return None
        codes = np.frombuffer(content, np.uint8)  # which counts faster than bytes do
        lines, aligned = int(np.count_nonzero(codes == ord("\n"))) + 1, self.separator == ALIGNED
        if not aligned:
            mark = self.separator.encode()
            padded = content.endswith(mark) and content.count(mark + b"\n") + 1 == lines
            if np.count_nonzero(codes == mark[0]) != lines * (bulk.width - 1 + padded):
                return None
            if 0 not in bulk.columns and (content.startswith(mark) or b"\n" + mark in content):
                return None
        if bulk.reader.mark == "comma":
            if self.separator == ",":
                return None
            content = content.translate(_COMMA_TO_POINT)
        elif bulk.reader.mark is None and not bulk.reader.usually_point and b"." in content:
            return None
        if (aligned and bulk.stamped) or (b'"' in content and not _WHOLLY_QUOTED.fullmatch(content)):
            return None
        load = partial(np.loadtxt, delimiter=None if aligned else self.separator, comments=None, quotechar='"', ndmin=2)
        try:
            wanted = None if aligned else bulk.columns[: len(bulk.columns) - bulk.stamped]
            values: Floats = load(content.decode().split("\n"), usecols=wanted)
            if bulk.stamped:
                stamps = load(block.rstrip("\n").split("\n"), usecols=bulk.columns[-1:], dtype=object)[:, 0].tolist()
                if not all(stamp.lstrip()[:1].isdigit() for stamp in stamps):
                    return None
        except ValueError:
            return None
        if len(values) != lines or (aligned and values.shape[1] != bulk.width):
            return None
        values = values[:, list(bulk.columns)] if aligned else values
        if not -1e100 < values.min() <= values.max() < 1e100:
            return None
        return np.column_stack([values, times_of(stamps, "point", stamped=True)]) if bulk.stamped else values
