"""List inputs, such as flaws or test results: written as objects, or as a table file."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from fatiguecheck.rulebook.rules import Input
from fatiguecheck.submission.content import Columns
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.values import read_value
from fatiguecheck.submission.whereabouts import Refusal


def read_list(inputs: Sequence[Input], written: Any, folder: DataFolder, refusals: list[Refusal]) -> Columns:
    """The columns that any of the inputs declares. Faults of single rows are added to `refusals`."""
    columns: dict[str, list[Input]] = {}
    for declared in inputs:
        for name, column in declared.columns.items():
            columns.setdefault(name, []).append(column)
    if isinstance(written, dict):
        from fatiguecheck.submission.list_files import read_list_file

        return _by_column(columns, read_list_file(columns, written, folder))
    rows: list[dict[str, Any]] = [{} for _ in written]
    for index, row in enumerate(written):
        for name, cell in row.items():
            try:
                if name not in columns:
                    raise Refusal(f"no listed standard reads {name!r}; the keys here are {', '.join(columns)}")
                for column in columns[name]:
                    rows[index][name] = read_value(column, cell)
            except Refusal as refusal:
                refusals.append(refusal.under(index, name))
    return _by_column(columns, rows)


def _by_column(columns: Mapping[str, Sequence[Input]], rows: Sequence[Mapping[str, Any]]) -> Columns:
    return {
        name: np.array([row.get(name, np.nan) for row in rows], np.float64)
        if declared[0].type in ("number", "integer")
        else np.array([row.get(name) for row in rows], object)
        for name, declared in columns.items()
    }
