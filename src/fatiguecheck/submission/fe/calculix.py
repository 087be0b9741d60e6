"""CalculiX results as text (.frd). The columns are those of the GraphiX manual's chapter on the result format."""

import re
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.submission.content import Floats, Indices
from fatiguecheck.submission.fe.listing import Listing, Span
from fatiguecheck.submission.fe.results import (
    STRAINS,
    Cells,
    Mesh,
    Result,
    Stresses,
    lacking_from,
    places_in,
    tensor_columns,
    tensors_from,
)

_FREQUENCY, _BUCKLING = "2", "4"
# By element type: meshio's name, the number of nodes in the file, and which of them meshio takes, in its order.
_ELEMENTS = {
    1: ("hexahedron", 8, range(8)),
    2: ("wedge", 6, range(6)),
    3: ("tetra", 4, range(4)),
    4: ("hexahedron20", 20, (*range(12), *range(16, 20), *range(12, 16))),
    5: ("wedge", 15, range(6)),
    6: ("tetra10", 10, range(10)),
    7: ("triangle", 3, range(3)),
    8: ("triangle6", 6, range(6)),
    9: ("quad", 4, range(4)),
    10: ("quad8", 8, range(8)),
    11: ("line", 2, range(2)),
    12: ("line3", 3, range(3)),
}
_SURFACES, _LINES = {7, 8, 9, 10}, {11, 12}
_START_OF_A_REAL = re.compile(rb"(?=-\d\.|(?<!-)\d\.)")


def read_frd(listing: Listing) -> list[Result]:
    return _Frd(listing).results()


class _Frd:
    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._nodes: tuple[Span, int] | None = None
        self._elements: tuple[Span, int] = (0, 0), 0

    def results(self) -> list[Result]:
        listing, results, names = self._listing, list[Result](), set[str]()
        offset, step, increment, mode = listing.start, "", "", ""
        while offset < len(listing.content):
            at, (line, offset) = offset, listing.line_at(offset)
            key = line[:6].strip()
            if key == "9999":
                if not results:
                    has_strains = any("STRAIN" in name for name in names)
                    raise listing.refusal(STRAINS if has_strains else "has no STRESS block; ask for S under *EL FILE")
                self._refuse_more(offset)
                return results
            if line.startswith("    1PSTEP"):
                increment, step, mode = line[36:48].strip(), line[48:60].strip(), ""
            elif line.startswith("    1PMODE"):
                mode = line[10:].strip()
            elif key in ("2C", "3C", "100C"):
                if line[73:75].strip() not in ("", "0", "1"):
                    raise listing.refusal("is binary; have the solver write text, with *NODE FILE and *EL FILE", at)
                span, count = (offset, self._end_of_block(offset)), self._count(line, at)
                if key == "2C":
                    if self._nodes:
                        raise listing.refusal("a second mesh starts here; keep each in its own file", at)
                    self._nodes = span, count
                elif key == "3C":
                    self._elements = span, 10 if line[73:75].strip() == "1" else 5
                else:
                    names.add(name := listing.line_at(offset)[0][5:13].strip())
                    if name == "STRESSI":
                        raise listing.refusal("holds complex stresses; export real ones at instants of the cycle", at)
                    if name == "STRESS":
                        analysis, number = line[56:58].strip(), line[58:63].strip()
                        # The solver heads a buckling mode with the number of the step before it.
                        place = ("buckling", number) if analysis == _BUCKLING else (step or number, mode or increment)
                        is_mode = bool(mode) or analysis in (_FREQUENCY, _BUCKLING)
                        results.append(Result(*place, partial(self._stresses, span, count), is_mode))
                offset = listing.line_at(span[1])[1]
            elif key[:1] == "-":
                raise listing.refusal("this row stands outside any block", at)
        raise listing.refusal("lacks its last line, 9999: the solver did not finish, or the file has been cut short")

    def _refuse_more(self, offset: int) -> None:
        if (at := self._listing.content.find(b"100C", offset)) >= 0:
            raise self._listing.refusal("more results follow the end of the file, 9999; keep each run apart", at)

    def _count(self, line: str, offset: int) -> int:
        if not (count := line[24:36].strip()).isdecimal():
            raise self._listing.refusal(f"found {excerpt(count)} where the size of the block belongs", offset)
        return int(count)

    def _end_of_block(self, offset: int) -> int:
        if not (end := self._listing.content.find(b"\n -3", offset - 1) + 1):
            raise self._listing.refusal("the block that starts here has no end; the file has been cut short", offset)
        return end

    def _rows(self, span: Span, count: int, values: int) -> Floats:
        rows = self._listing.numbers([span], 1 + values, 1, _parted, _parted_line)
        if len(rows) != count or not count:
            raise self._listing.refusal(f"the block announces {count} nodes and has {len(rows)}", span[0])
        return rows

    @cached_property
    def _mesh(self) -> Mesh | None:
        if self._nodes is None:
            return None
        rows = self._rows(*self._nodes, 3)
        numbers, ((start, end), width) = rows[:, 0].astype(np.int64), self._elements
        cells = partial(_cells, self._listing.content[start:end], width, numbers, self._listing.name)
        return Mesh(numbers, rows[:, 1:].copy(), cells)

    def _stresses(self, span: Span, count: int) -> Stresses:
        listing, names = self._listing, []
        offset = listing.line_at(span[0])[1]
        while (found := listing.line_at(offset))[0].startswith(" -5"):
            if found[0][33:38].strip() != "1":  # marks a value that the viewer derives and the file lacks
                names.append(found[0][5:13].strip())
            offset = found[1]
        try:
            columns = tensor_columns(enumerate(names, 1))
        except ValueError as error:
            raise listing.refusal(str(error), span[0]) from None
        if not columns:
            raise listing.refusal(f"the components {excerpt(names)} are no stress tensor", span[0])
        rows = self._rows((offset, span[1]), count, len(names))
        numbers, positions = rows[:, 0].astype(np.int64), None
        if mesh := self._mesh:
            if (places := places_in(mesh.numbers, numbers)).min() < 0:
                row = int(places.argmin())
                raise listing.refusal(f"node {numbers[row]} is not in the mesh", offset, row)
            positions = mesh.positions if np.array_equal(numbers, mesh.numbers) else mesh.positions[places]
        tensors = tensors_from({component: rows[:, column] for component, column in columns.items()})
        stresses = Stresses(numbers, tensors, None, positions, mesh, lacking_from(columns))
        note = f"{listing.name} has line elements. Where these are beams, its stresses leave out their bending."
        notes = (note,) if self._unexpanded_types & _LINES else ()
        return replace(stresses, may_lack_bending=bool(self._unexpanded_types & _SURFACES), notes=notes)

    @cached_property
    def _unexpanded_types(self) -> set[int]:
        """The types of element that are no solids. Their stresses are averaged over the section."""
        (start, end), width = self._elements
        pattern = re.compile(rb"\n -1.{%d}   ( [789]|1[012])" % width)
        return set(map(int, set(pattern.findall(self._listing.content, max(start - 1, 0), end))))


def _parted(block: bytes) -> bytes:
    """Every real has one digit before its point. That finds its start even where a long exponent shifts the columns."""
    codes = np.frombuffer((b"\n" + block).replace(b"\n -1", b"\n   "), np.uint8)
    starts = np.flatnonzero(codes == ord(".")) - 1
    starts -= codes[starts - 1] == ord("-")
    return np.insert(codes, starts[codes[starts - 1] != ord(" ")], ord(" ")).tobytes()


def _parted_line(line: bytes) -> bytes:
    return _START_OF_A_REAL.sub(b" ", line.removeprefix(b" -1"))


def _cells(block: bytes, width: int, numbers: Indices, name: str) -> Cells:
    cells: Cells = []
    by_type: dict[int, list[bytes]] = {}
    try:
        for record in (b"\n" + block).split(b"\n -1")[1:]:
            head, *lines = record.split(b"\n -2")
            by_type.setdefault(int(head[width : width + 5]), []).append(b"".join(map(bytes.rstrip, lines)))
        for element_type, records in by_type.items():
            kind, nodes, order = _ELEMENTS[element_type]
            listed = np.frombuffer(b"".join(records), f"S{width}").astype(np.int64)
            if (places := places_in(numbers, listed).reshape(len(records), nodes)).min() < 0:
                raise ValueError
            cells.append((kind, places[:, list(order)]))
    except (ValueError, KeyError):
        raise InputError(Fault("its elements cannot be read, so results cannot be put on the mesh", name)) from None
    return cells
