"""Ansys listings of nodal stresses: PRNSOL,S,COMP."""

import re
from functools import partial
from typing import NamedTuple

import numpy as np

from fatiguecheck.submission.content import Indices
from fatiguecheck.submission.fe.listing import Listing, Span
from fatiguecheck.submission.fe.results import (
    STRAINS,
    Result,
    Stresses,
    face_labels,
    lacking_from,
    numbered,
    stacked,
    tensor_columns,
    tensors_from,
)

_DOCUMENTED_ORDER = ("SX", "SY", "SZ", "SXY", "SYZ", "SXZ")
_TITLE = re.compile(r"PRINT\s+(\S+)\s+(.*?)\s*(?:SOLUTION\s+)?PER\s+(\w+)")
_STEP = re.compile(r"LOAD STEP=\s*(\d+)\s+SUBSTEP=\s*(\d+)")
_CASE = re.compile(r"LOAD CASE=\s*([1-9]\d*)")
_FACE = re.compile(r"RESULTS ARE AT\s+(TOP/BOTTOM|TOP|MIDDLE|BOTTOM)")
_MATERIAL = re.compile(r"RESULTS ARE .*FOR MATERIAL\s+(\d+)")
_AXES = re.compile(r"VALUES ARE IN ([\w ]{1,60})")
_SUMMARY = re.compile(r"(VALUE|M[AI][XN]IMUM)\b")


class _Page(NamedTuple):
    """What the lines above some rows say about them."""

    names: tuple[str, ...] = ()
    face: str = ""
    material: str = ""
    axes: str = ""
    unaveraged: bool = False


def read_prnsol(listing: Listing) -> list[Result]:
    found: dict[tuple[str, str], dict[_Page, list[Span]]] = {}
    page, step, titles = _Page(), ("", ""), list[tuple[str, str]]()
    for span, text in listing.parts():
        is_stress = not titles or titles[-1] == ("S", "NODE")
        if text is None:
            if is_stress and "S1" not in page.names:
                found.setdefault(step, {}).setdefault(page, []).append(span)
        elif (line := text.upper()).startswith("NODE"):
            if (names := tuple(line.split()[1:])) and not names[0].isdigit():
                page = page._replace(names=names)
        elif match := _TITLE.match(line[:200]):
            titles.append((match[1], match[3]))
            page, step = _Page(), ("", "")
        elif match := _STEP.search(line):
            step = match[1], match[2]
        elif match := _CASE.search(line):
            step = f"case {match[1]}", ""
        elif "RESULTS ARE" in line:
            face, material = _FACE.search(line), _MATERIAL.search(line[:200])
            page = page._replace(face=face[1].lower() if face else "", material=material[1] if material else "")
        elif match := _AXES.search(line):
            page = page._replace(axes=match[1].lower())
        elif "POWERGRAPHICS IS CURRENTLY ENABLED" in line:
            page = page._replace(unaveraged=True)
        elif is_stress and not _SUMMARY.match(line):
            listing.refuse_damaged_row(text, span[0])
    if not found:
        has_strains = any(item.startswith("EP") for item, _ in titles)
        raise listing.refusal(STRAINS if has_strains else "lists no stress components at nodes; use PRNSOL,S,COMP")
    return [Result(*step, partial(_stresses, listing, pages, bool(titles))) for step, pages in found.items()]


def _stresses(listing: Listing, pages: dict[_Page, list[Span]], is_titled: bool) -> Stresses:
    parts = []
    several_materials = len({page.material for page in pages}) > 1
    for page, spans in pages.items():
        names = page.names or (_DOCUMENTED_ORDER if is_titled else ())
        try:
            columns = tensor_columns(enumerate(names, 1))
        except ValueError as error:
            raise listing.refusal(str(error), spans[0][0]) from None
        if not columns:
            has_strains = any(name.startswith("EP") for name in names)
            raise listing.refusal(STRAINS if has_strains else "names no stress components", spans[0][0])
        rows = listing.table(spans, 1 + len(names))
        numbers = rows[:, 0].astype(np.int64)
        material = f"material {page.material}" if several_materials else ""
        notes = [f"{listing.name} gives its stresses in {page.axes}."] if page.axes else []
        if not page.names:
            notes.append(f"{listing.name} names no columns; they were read in Ansys's order: {', '.join(names)}.")
        parts.append(
            Stresses(
                numbers,
                tensors_from({component: rows[:, column] for component, column in columns.items()}),
                face_labels([material, _faces(page, numbers)], len(rows)),
                lacking=lacking_from(columns),
                notes=tuple(notes),
            )
        )
    return stacked(parts)


def _faces(page: _Page, numbers: Indices) -> str | np.ndarray:
    """A node has a row for each face, top first, and under PowerGraphics more where surfaces meet."""
    if page.face != "top/bottom" and not page.unaveraged:
        return page.face
    order = np.argsort(numbers, kind="stable")
    _, firsts, counts = np.unique(numbers[order], return_index=True, return_counts=True)
    if counts.max() == 1:
        return page.face
    turn, of = np.empty_like(numbers), np.empty_like(numbers)
    turn[order], of[order] = np.arange(len(order)) - np.repeat(firsts, counts), np.repeat(counts, counts)
    faces = numbered("row" if page.face in ("", "top/bottom") else f"{page.face}, row", turn + 1)
    if page.face == "top/bottom":
        faces[of == 2] = np.array(["top", "bottom"], object)[turn[of == 2]]
    return faces
