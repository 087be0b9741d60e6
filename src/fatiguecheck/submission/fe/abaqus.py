"""Abaqus field output reports (.rpt)."""

import re
from dataclasses import dataclass
from functools import partial

import numpy as np

from fatiguecheck.submission.fe.listing import Listing, Span
from fatiguecheck.submission.fe.results import (
    SHELL_FACE,
    STRAINS,
    Result,
    Stresses,
    face_labels,
    is_strain,
    lacking_from,
    numbered,
    stacked,
    tensor_columns,
    tensors_from,
)

_SOURCE = re.compile(r"Source (\d+)$")
_FRAME = re.compile(r"Frame:\s*(Increment|Mode|Load Case:?)?\s*([^:]*)")
_LOC = re.compile(r"Loc\s+(\d+)\s*:(.*)")
_FROM_SOURCE = re.compile(r"from source (\d+)")
_REGION = re.compile(r"Field Output reported at .{1,60}? for (?:region|part): (.*)")
_AT_LOC = re.compile(r"@Loc\s+(\d+)")
_LABELS = re.compile(r"\s*(Element|Node|Int|Section|Face)\b(?: (?:Label|Pt|Point)\b)?")
_SUMMARY = re.compile(r"(Minimum|Maximum|Total|At \w+|Int Pt|Node)\b")


@dataclass
class _Source:
    step: str = ""
    increment: str = ""
    is_mode: bool = False


@dataclass
class _Table:
    """The columns of one region that belong to one shell face, or to a solid."""

    region: str
    face: str
    labels: list[str]
    width: int
    columns: dict[str, int]
    spans: list[Span]
    offset: int


def read_report(listing: Listing) -> list[Result]:
    found: dict[tuple[str, str, bool], list[_Table]] = {}
    sources, places = {"1": (source := _Source())}, dict[str, str]()
    region, above, has_strains = "", "", False
    spans: list[Span] | None = None
    for span, text in listing.parts():
        if text is None:
            if spans is None:
                raise listing.refusal("these rows have no headings above them", span[0])
            spans.append(span)
            continue
        if match := _SOURCE.match(text):
            source = sources[match[1]] = _Source()
        elif text.startswith("Step:"):
            source.step = text[5:].strip()
        elif match := _FRAME.match(text):
            source.increment, source.is_mode = match[2].strip(), match[1] == "Mode"
        elif match := _LOC.match(text):
            places[match[1]] = match[2]
        elif match := _REGION.match(text):
            region, spans = match[1], None
        elif locs := _AT_LOC.findall(text):
            spans = []
            labels, names = _headings(listing, above, len(locs), span[0])
            has_strains |= any(map(is_strain, names))
            for loc, columns in _tensors(listing, len(labels), names, locs, span[0]).items():
                place = places.get(loc, "")
                shell, named = SHELL_FACE.search(place), _FROM_SOURCE.search(place)
                face = shell[1] if shell else f"Loc {loc}" if "fraction" in place else ""
                own = sources.get(named[1], source) if named else source
                table = _Table(region, face, labels, len(labels) + len(names), columns, spans, span[0])
                found.setdefault((own.step, own.increment, own.is_mode), []).append(table)
        elif spans and not _SUMMARY.match(text):
            listing.refuse_damaged_row(text, span[0])
        above = text
    if not found:
        raise listing.refusal(STRAINS if has_strains else "has no columns of stress components, such as S.S11")
    return [Result(step, at, partial(_stresses, listing, tables), mode) for (step, at, mode), tables in found.items()]


def _headings(listing: Listing, line: str, values: int, offset: int) -> tuple[list[str], list[str]]:
    labels = []
    while label := _LABELS.match(line):
        labels.append(label[1])
        line = line[label.end() :]
    # Some names hold a space, such as `S.Max. Prin`, and may then stand just one space from the next.
    for gap in (r"\s+", r"\s{2,}", r"\s{2,}|\s(?=[A-Z]{1,4}\.[A-Z])"):
        if len(names := re.split(gap, line.strip())) == values:
            return labels, names
    raise listing.refusal("the headings above this line do not match its columns", offset)


def _tensors(listing: Listing, first: int, names: list[str], locs: list[str], offset: int) -> dict[str, dict[str, int]]:
    by_loc: dict[str, list[tuple[int, str]]] = {}
    for column, (name, loc) in enumerate(zip(names, locs, strict=True), first):
        by_loc.setdefault(loc, []).append((column, name))
    try:
        return {loc: columns for loc, named in by_loc.items() if (columns := tensor_columns(named))}
    except ValueError as error:
        raise listing.refusal(f"{error}, in one table", offset) from None


def _stresses(listing: Listing, tables: list[_Table]) -> Stresses:
    parts = []
    several_regions = len({table.region for table in tables}) > 1
    for table in tables:
        if "Node" not in table.labels:
            raise listing.refusal("is not at nodes; report at Unique Nodal or Element Nodal", table.offset)
        if not table.spans:
            raise listing.refusal("this table has no rows", table.offset)
        rows = listing.table(table.spans, table.width, len(table.labels))
        elements = numbered("element", rows[:, table.labels.index("Element")]) if "Element" in table.labels else ""
        parts.append(
            Stresses(
                rows[:, table.labels.index("Node")].astype(np.int64),
                tensors_from({component: rows[:, column] for component, column in table.columns.items()}),
                face_labels([table.region if several_regions else "", elements, table.face], len(rows)),
                lacking=lacking_from(table.columns),
                is_shell=bool(table.face),
            )
        )
    return stacked(parts)
