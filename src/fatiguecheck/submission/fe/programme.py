"""How the stress of a model runs in time: a sequence of load states, or unit load cases with their histories."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import Floats
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fe.results import Stresses
from fatiguecheck.submission.fe.selection import matched_rows
from fatiguecheck.submission.fe.sources import Source, read_source
from fatiguecheck.submission.history_files import Channel
from fatiguecheck.submission.whereabouts import Refusal

MAX_SAMPLES = 5_000_000
MAX_FACTORS = 50_000_000
MAX_NODE_SAMPLES = 2_000_000_000


@dataclass(frozen=True)
class Programme:
    results: Sequence[Stresses]
    """With the same rows."""
    factors: Floats
    """Shaped (instants, results). They turn the files' numbers into MPa."""
    notes: tuple[str, ...]

    @property
    def rows(self) -> Stresses:
        return self.results[0]

    def tensors(self, rows: slice) -> Floats:
        """Shaped (6, instants, rows)."""
        total = np.zeros((6, len(self.factors), len(self.rows.numbers[rows])))
        # Not a matrix product: its last digits would depend on the processor, and a report must be reproducible.
        for factors, result in zip(self.factors.T, self.results, strict=True):
            if len(acting := np.flatnonzero(factors)):
                span = slice(acting[0], acting[-1] + 1)
                total[:, span] += factors[span, None] * result.tensors[:, None, rows]
        return total


def read_programme(written: Mapping[str, Any], folder: DataFolder) -> Programme:
    key = "states" if "states" in written else "cases"
    sources: list[Source] = []
    columns: list[Floats] = []
    described = []
    for index, entry in enumerate(written[key]):
        if entry == "unloaded":
            described.append(f"({index + 1}) unloaded")
            continue
        try:
            if not abs(scale := entry.get("scale", 1)) > 1e-30:
                raise Refusal("a scale of zero would wipe out the stresses", "scale")
            sources.append(source := read_source(entry, written, folder))
            if key == "states":
                factors, words = (np.arange(len(written[key])) == index).astype(np.float64), ""
            else:
                factors, words = _history(entry.get("history"), folder)
        except Refusal as refusal:
            is_shared = bool(refusal.keys) and refusal.keys[0] not in entry and refusal.keys[0] in written
            raise refusal if is_shared else refusal.under(key, index) from None
        columns.append(factors * (scale * source.factor))
        if sum(map(len, columns)) > MAX_FACTORS:
            raise Refusal(f"the histories together have more than the limit of {MAX_FACTORS:,} samples", key)
        scaled = "" if scale == 1 else f", scaled by {scale:g}"
        described.append(f"({index + 1}) {source.name}, in {source.stresses.unit or written['unit']}{scaled}{words}")
    if not sources:
        raise Refusal("every state is unloaded", key)
    if len(lengths := {len(column) for column in columns} - {1}) != 1:
        found = ", ".join(f"{length:,}" for length in sorted(lengths))
        raise Refusal(f"the histories must be equally long; found {found}" if found else "no case has a history", key)
    results = matched_rows(sources, written, folder)
    if max(lengths) * len(results[0].numbers) * (len(sources) if key == "cases" else 1) > MAX_NODE_SAMPLES:
        raise Refusal(f"nodes times samples times cases exceed the limit of {MAX_NODE_SAMPLES:,}; choose fewer `nodes`")
    notes = [f"The load {key} are: {'; '.join(described)}."]
    if key == "cases":
        notes.append("The load cases were added at each instant, which presumes a linear model.")
    notes += dict.fromkeys(note for source in sources for note in source.notes)
    if "face" in written:
        notes.append(f"Only the stresses on {excerpt(written['face'])} were checked.")
    if "nodes" in written:
        kept, total = len(results[0].numbers), len(sources[0].stresses.numbers)
        notes.append(f"The location holds {kept:,} of the {total:,} nodal results of {sources[0].name}.")
    return Programme(results, np.column_stack(np.broadcast_arrays(*columns)), tuple(notes))


def _history(written: Any, folder: DataFolder) -> tuple[Floats, str]:
    if written is None:
        return np.ones(1), ", acting all the time"
    if isinstance(written, list):
        return np.array(written, np.float64), ", times its history"
    try:
        channel, parts = Channel(written, folder), []
        for _, values in channel.chunks():
            parts.append(values)
            if sum(map(len, parts)) > MAX_SAMPLES:
                raise Refusal(f"the history of a load case may have at most {MAX_SAMPLES:,} samples")
    except Refusal as refusal:
        raise refusal.under("history") from None
    label = excerpt(channel.heading.text) if channel.heading.text else channel.column + 1
    return np.concatenate(parts), f", times the numbers in column {label} of {channel.table.grid.name}"
