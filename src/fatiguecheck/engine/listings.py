"""The values of each cycle or list item that stand behind a trace, as tables."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from fatiguecheck.engine.result import Listing, Scalar
from fatiguecheck.engine.row import storable
from fatiguecheck.engine.trace import Trace, listing_name
from fatiguecheck.rulebook.program import Axis, Target

LISTED_ITEMS = 20


def listings_of(trace: Trace) -> Iterator[Listing]:
    """This adds to the trace the steps of the columns that only tell rows apart."""
    row = trace.row
    for axis in list(trace.columns):
        for label in _labels(trace, axis):
            trace.follow(label)
        ranks, first, columns = row.ranks(axis), row.span(axis).start, trace.columns[axis]
        positions = _governing_positions(ranks)
        rows = tuple(tuple(_cell(row.value(one, first + at)) for one in columns) for at in positions)
        governing = positions.index(int(ranks.argmax()))
        yield Listing(listing_name(axis), len(ranks), tuple(map(str, columns)), tuple(positions), rows, governing)


def _labels(trace: Trace, axis: Axis) -> list[Target]:
    """What tells rows apart even if no rule reads it: the samples of a counted cycle, and a list's text columns."""
    name, component = axis
    if name == "cycle":
        is_counted = trace.location.loads[str(component)].starts is not None
        return [Target("cycle_start", component), Target("cycle_end", component)] if is_counted else []
    columns = trace.run.pack.inputs[name].columns
    return [Target(f"{name}.{column}", component) for column, declared in columns.items() if declared.type == "text"]


def _cell(value: Scalar) -> Scalar:
    return "" if value is None else storable(value)


def _governing_positions(ranks: Any) -> list[int]:
    if len(ranks) <= LISTED_ITEMS:
        return list(range(len(ranks)))
    candidates = np.flatnonzero(ranks >= np.partition(ranks, -LISTED_ITEMS)[-LISTED_ITEMS])
    return list(candidates[np.argsort(-ranks[candidates], kind="stable")[:LISTED_ITEMS]].tolist())
