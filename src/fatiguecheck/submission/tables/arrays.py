"""NumPy's NPY files: one column, a matrix of columns, or a structured array with named ones."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.errors import Fault, excerpt
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.limits import MAX_COLUMNS
from fatiguecheck.submission.tables.grid import Bulk, BulkRequest, Grid, Row, progress_bar

_BLOCK_BYTES = 1 << 22
_FIRST_LINE = 2
"""Line 1 is kept for the names of a structured array."""


class ArrayGrid(Grid):
    def __init__(self, file: DataFile, progress: bool) -> None:
        self.name, self._path, self._progress = file.name, file.path, progress
        array = self._mapped()
        self._names = array.dtype.names
        kinds = [array.dtype[name].kind for name in self._names] if self._names else [array.dtype.kind]
        if not set(kinds) <= set("fiu") or not 0 < array.ndim <= (1 if self._names else 2):
            raise self.refusal(
                f"holds {excerpt(str(array.dtype))} in the shape {array.shape}; columns of numbers are needed"
            )
        if array.ndim == 2 and array.shape[1] > min(MAX_COLUMNS, max(len(array), 100)):
            raise self.refusal(f"has the shape {array.shape}; save it with one row for each sample")
        self._length = len(array) if array.size else 0
        self._step = max(1, _BLOCK_BYTES * self._length // max(array.nbytes, 1))

    def read(self, first_line: int, bulk: BulkRequest | None = None) -> Iterator[Row | Bulk]:
        if self._names and first_line == 1:
            yield Row(1, list(self._names))
        with progress_bar(
            self.name, self._length, " rows", self._progress and self._length > 8 * self._step
        ) as advance:
            for start in range(max(first_line - _FIRST_LINE, 0), self._length, self._step):
                # Mapped anew for each block, so that the pages already read are given back.
                block = self._mapped()[start : start + self._step]
                table = np.column_stack([block[name] for name in self._names] if self._names else [block])
                if bulk and np.abs(values := table[:, list(bulk.columns)].astype(np.float64)).max() < 1e100:
                    yield Bulk(start + _FIRST_LINE, values)
                else:
                    yield from (Row(line, list(map(float, row))) for line, row in enumerate(table, start + _FIRST_LINE))
                advance(start)

    def fault(self, message: str, line: int | None = None, column: int | None = None, heading: str = "") -> Fault:
        place = [f"index {line - _FIRST_LINE}" if line and line >= _FIRST_LINE else "", heading]
        return Fault(message, self.name, None, ", ".join(filter(None, place)) or None)

    def _mapped(self) -> NDArray[Any]:
        try:
            array: NDArray[Any] = np.load(self._path, mmap_mode="r", allow_pickle=False)
        except Exception as error:  # the header is Python text, and its parser raises many kinds
            raise self.refusal(f"cannot be read as an NPY array: {excerpt(str(error), 120)}") from None
        return array[0] if array.ndim == 2 and len(array) == 1 else array
