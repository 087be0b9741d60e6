"""Tables with one node to a row: from Abaqus, from a script or from a spreadsheet."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import Floats
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.results import (
    COMPONENTS,
    SHELL_FACE,
    STRAINS,
    Result,
    Stresses,
    component_called,
    face_labels,
    is_strain,
    lacking_from,
    not_whole,
    numbered,
    tensor_columns,
    tensors_from,
)
from fatiguecheck.submission.tables.cells import text_of
from fatiguecheck.submission.tables.grid import Grid
from fatiguecheck.submission.tables.headings import Heading, key_of
from fatiguecheck.submission.tables.layout import table_of_numbers
from fatiguecheck.submission.tables.table import Table, open_table

NODE_HEADING = re.compile(r"(?:global)?(?:node|grid|point|knoten)(?:ids?|label|number|no|nr|nummer)?|nid")
_ROLES = {
    "node": NODE_HEADING,
    "step": re.compile(r"(?:load)?(?:step|case|state)(?:id|name|number)?|subcase|lc"),
    "increment": re.compile(r"frame|increment|substep|time"),
    "part": re.compile(r"part|(?:part)?instance(?:name)?|region|body"),
    "section": re.compile(r"sectionname"),
    "element": re.compile(r"elem(?:ent)?(?:id|label|number|no|nr)?|eid"),
    "face": re.compile(r"(?:shell)?(?:face|side|layer)|surface|sectionpoint"),
} | {axis: re.compile(rf"(?:coord(?:inate)?|pos)?{axis}|{axis}(?:coord(?:inate)?|location)") for axis in "xyz"}
_LABELS = ("step", "increment", "part", "section", "element", "face")
_FRAME = re.compile(r"(?:Increment|Mode)\s+(\d+)\s*:")


def read_node_table(options: Mapping[str, Any], folder: DataFolder) -> list[Result]:
    named: Mapping[str, str] = options.get("columns", {})

    def is_header(row: Sequence[Heading]) -> bool:
        return any(component_called(one.name) or any(map(one.is_called, named.values())) for one in row)

    def lay_out(grid: Grid) -> tuple[Table, dict[str, int], dict[str, int]]:
        table = table_of_numbers(grid, options, is_header)
        return table, *_columns(table, named)

    table, components, roles = open_table(options, folder, lay_out)
    worded = [roles[role] for role in _LABELS if role in roles and table.kinds[roles[role]] != "number"]
    in_order = [components[component] for component in COMPONENTS if component in components]
    numeric = [column for column in (*roles.values(), *in_order) if column not in worded]
    table.learn_decimal_mark(numeric)
    block = _numbers(table, numeric, roles["node"])
    cells = dict(zip(numeric, block, strict=True)) | _words(table, worded)
    nodes = cells[roles["node"]]
    labels = {role: _labels(role, cells[roles[role]]) for role in _LABELS if role in roles}
    # A part's name tells nothing apart where there is one part.
    apart = [
        labels[role]
        for role in _LABELS[2:]
        if role in labels and (role in ("element", "face") or len(set(labels[role])) > 1)
    ]
    is_complete = len(in_order) == len(COMPONENTS)  # then the tensors need no copy
    whole = Stresses(
        nodes.astype(np.int64),
        block[-len(COMPONENTS) :]
        if is_complete
        else tensors_from({name: cells[at] for name, at in components.items()}),
        face_labels([part for part in apart if part.any()], len(nodes)),
        _positions(cells, roles),
        lacking=lacking_from(components),
        is_shell="face" in labels and any(map(SHELL_FACE.search, set(labels["face"]))) and all(labels["face"]),
        unit=_unit(table, list(components.values())),
    )
    if "step" not in labels and "increment" not in labels:
        return [Result("", "", lambda: whole)]
    is_modal = "increment" in roles and str(cells[roles["increment"]][0]).startswith("Mode")
    rows: dict[tuple[str, str], list[int]] = {}
    unnamed = [""] * len(nodes)
    for row, key in enumerate(zip(labels.get("step", unnamed), labels.get("increment", unnamed), strict=True)):
        rows.setdefault(key, []).append(row)
    return [Result(*key, partial(whole.rows, np.array(chosen)), is_modal) for key, chosen in rows.items()]


def _columns(table: Table, named: Mapping[str, str]) -> tuple[dict[str, int], dict[str, int]]:
    """The columns of the stress components, and those of everything else that is understood."""
    chosen = {role: table.column(name) for role, name in named.items()}
    if len(set(chosen.values())) < len(chosen):
        raise table.refusal("`columns` names one column for two purposes", table.header_line)
    if any(is_strain(table.headings[column].name) for column in chosen.values()):
        raise table.refusal(STRAINS, table.header_line)
    names = [(column, one.name) for column, one in enumerate(table.headings) if column not in chosen.values()]
    try:
        components = tensor_columns(
            [(column, name) for column, name in names if component_called(name) not in chosen]
            + [(column, role) for role, column in chosen.items()]
        )
    except ValueError as error:
        raise table.refusal(f"{error}, or name the headings under `columns`", table.header_line) from None
    if not components and any(is_strain(name) for _, name in names):
        raise table.refusal(STRAINS, table.header_line)
    roles = {}
    for role, pattern in _ROLES.items():
        found = [column for column, name in names if pattern.fullmatch(key_of(name))]
        if role in chosen or found:
            roles[role] = chosen[role] if role in chosen else found[0]
        if role == "node" and role not in chosen and len(found) > 1:
            raise table.refusal("several columns may hold the node; name one under `columns`", table.header_line)
    if not components or "node" not in roles:
        needed = "node numbers, such as `node`" if components else "stress components, such as `sxx` or `S11`"
        problem = f"has no heading for {needed}; {table.described()}"
        raise table.refusal(f"{problem}. Other headings can be named under `columns`", table.header_line)
    return components, roles


def _numbers(table: Table, columns: list[int], node_column: int) -> Floats:
    """Shaped (columns, rows)."""
    # A bytearray grows in place, where joining the chunks would take their memory a second time.
    content = bytearray()
    for lines, values in table.numbers(columns):
        if (row := not_whole(nodes := values[:, columns.index(node_column)])) is not None:
            raise table.refusal(f"{nodes[row]:g} is not the number of a node", int(lines[row]), node_column)
        content += np.ascontiguousarray(values, np.float64).data
    if not content:
        raise table.refusal("has no rows of nodes")
    return np.frombuffer(content).reshape(-1, len(columns)).T


def _words(table: Table, worded: list[int]) -> dict[int, NDArray[Any]]:
    words: dict[int, list[str]] = {column: [] for column in worded}
    seen: dict[str, str] = {}
    for row in table.rows() if worded else ():
        for column, texts in words.items():
            texts.append(seen.setdefault(text := text_of(row.at(column)), text))
    return {column: np.array(texts, object) for column, texts in words.items()}


def _labels(role: str, cells: NDArray[Any]) -> NDArray[Any]:
    if cells.dtype != object:
        return numbered("" if role in ("step", "increment") else role, cells)
    pattern = {"face": re.compile(r"\b(SNEG|SPOS)\b(?!.*Layer = (?!1\b))"), "increment": _FRAME}.get(role)
    short = {text: found[1] if pattern and (found := pattern.search(text[:500])) else text for text in set(cells)}
    return np.array([short[text] for text in cells], object)


def _positions(cells: Mapping[int, Floats], roles: Mapping[str, int]) -> Floats | None:
    if "x" not in roles or "y" not in roles:
        return None
    x, y = cells[roles["x"]], cells[roles["y"]]
    return np.column_stack([x, y, cells[roles["z"]] if "z" in roles else np.zeros_like(x)])


def _unit(table: Table, columns: list[int]) -> str | None:
    units = list(dict.fromkeys(unit for column in columns if (unit := table.headings[column].unit) is not None))
    if len(set(map(key_of, units))) > 1:
        raise table.refusal(f"the stress components are in different units: {excerpt(units)}", table.header_line)
    return units[0] if units else None
