"""An empty table of locations, with a column for each field that some packs read."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.rulebook.rules import COMPONENTS, Input, Pack
from fatiguecheck.submission.schema import declarations, describe

_ROWS_PREPARED = 2000
_LONGEST_DROP_DOWN = 255
_USUAL_COMPONENTS = ("normal", "shear")
"""Columns for all six would make the table several times as wide; the others can be added by hand."""
_LOAD_COLUMNS = {
    "max": ("MPa", "Highest stress of the cycle."),
    "min": ("MPa", "Lowest stress of the cycle."),
    "range": ("MPa", "Stress range, in place of max and min."),
    "cycles": ("", "Number of cycles."),
}
_FILE_COLUMNS = {
    "spectrum.file": ("", "A file with a spectrum, in place of one block."),
    "history.file": ("", "A file with a history, in place of one block."),
    "history.column": ("", "The history's column in that file."),
    "repeats": ("", "How often the spectrum or history occurs."),
}


@dataclass(frozen=True)
class _Column:
    dotted: str
    unit: str
    help: str
    choices: Sequence[str] = ()
    is_text: bool = False

    @property
    def heading(self) -> str:
        return self.dotted if self.unit in ("", "1") else f"{self.dotted} [{self.unit}]"


def blank_table(packs: Sequence[Pack], suffix: str) -> bytes:
    """A file to fill in, by its ending: `.xlsx`, `.csv` or `.tsv`."""
    columns, ending = _columns(packs), suffix.lower().lstrip(".")
    if ending == "xlsx":
        return _workbook(columns)
    if ending not in ("csv", "tsv"):
        raise InputError(Fault(f"a table of locations ends in .xlsx, .csv or .tsv, not {excerpt(suffix)}"))
    text = io.StringIO()
    csv.writer(text, delimiter="," if ending == "csv" else "\t").writerow(column.heading for column in columns)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles °C


def _columns(packs: Sequence[Pack]) -> list[_Column]:
    columns = [
        _Column("id", "", "A name for the location, unique in this table.", is_text=True),
        _Column("title", "", "What and where it is.", is_text=True),
    ]
    components = [name for name in _USUAL_COMPONENTS if any(name in pack.components for pack in packs)]
    for component in components:
        for key, (unit, words) in (
            _LOAD_COLUMNS | _FILE_COLUMNS if component == components[0] else _LOAD_COLUMNS
        ).items():
            columns.append(_Column(f"loading.{component}.{key}", unit, words))
    columns.append(_Column("weld", "", "Write none for unwelded material; otherwise leave it empty.", ["none"]))
    left_out = set(COMPONENTS) - set(_USUAL_COMPONENTS)
    fields = {
        dotted: list(by_pack.values())
        for dotted, by_pack in declarations(packs).items()
        if left_out.isdisjoint(dotted.split("."))
    }
    groups = ["thickness", "material", "weld", *(pack.options for pack in packs), "geometry"]

    def place(dotted: str) -> tuple[int, str]:
        group = dotted.partition(".")[0]
        is_class = dotted.endswith((".detail", ".fat"))  # what nearly every row has of its own comes first
        return 0 if is_class else 1 + (groups.index(group) if group in groups else len(groups)), dotted.rpartition(".")[
            0
        ]

    return columns + [_column_of(dotted, fields[dotted]) for dotted in sorted(fields, key=place)]


def _column_of(dotted: str, inputs: Sequence[Input]) -> _Column:
    first = inputs[0]
    if first.type == "list":
        return _Column(f"{dotted}.file", "", f"{first.title}: a table with {', '.join(first.columns)}.", is_text=True)
    choices = ["true", "false"] if first.type == "flag" else [choice for each in inputs for choice in each.choices]
    return _Column(dotted, first.unit, describe(first), list(dict.fromkeys(choices)), first.type in ("choice", "text"))


def _workbook(columns: Sequence[_Column]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.comments import Comment
    from openpyxl.styles import Font
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Locations", "B2"
    for number, column in enumerate(columns, 1):
        cell = sheet.cell(1, number, column.heading)
        cell.data_type, cell.font = "s", Font(bold=True)
        cell.comment = Comment(ILLEGAL_CHARACTERS_RE.sub("", column.help), "fatiguecheck", height=140, width=320)
        layout = sheet.column_dimensions[cell.column_letter]
        layout.width = max(len(column.heading) + 3, 18)
        if column.is_text:  # or a spreadsheet would turn the detail 8.4/7 into a date
            layout.number_format = "@"
        listed = ",".join(column.choices)
        if 0 < len(listed) <= _LONGEST_DROP_DOWN and '"' not in listed:
            drop_down = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True)
            drop_down.add(f"{cell.column_letter}2:{cell.column_letter}{_ROWS_PREPARED}")
            sheet.add_data_validation(drop_down)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
