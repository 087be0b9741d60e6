"""Check every node of a finite-element location, and single out the worst."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fatiguecheck.engine.batch import NodeBatch, Segments
from fatiguecheck.engine.evaluation import Evaluation
from fatiguecheck.engine.judge import FAIL, PASS, UNDETERMINED, Judgement, is_flat
from fatiguecheck.engine.values import ALL, Mask, holds, some
from fatiguecheck.errors import InputError
from fatiguecheck.rulebook.program import Target
from fatiguecheck.rulebook.rules import Pack
from fatiguecheck.submission.content import Floats, Load, Location

WORST_NODES = 10
_CYCLES_AT_ONCE = 2**17
"""Small enough to stay in the processor's cache, and to bound the memory of any number of nodes."""


@dataclass(frozen=True)
class NodeField:
    """The outcome at every node of one location under one standard."""

    location: Location
    standard: str
    utilisations: Floats
    """NaN where unknown."""
    verdicts: Any
    """Indices into `VERDICTS`."""
    worst_by_check: tuple[int, ...] = ()
    """Each check's own worst node, so that a waiver of one check hides no other."""
    witnesses: tuple[int, ...] = ()
    """Nodes that between them take every branch, read every input and meet every note that any node does."""

    def worst(self) -> list[int]:
        """By verdict, then by utilisation; then the worst of each check."""
        utilisations = np.nan_to_num(self.utilisations, nan=-1.0)
        found: list[int] = []
        for verdict in np.flatnonzero(np.bincount(self.verdicts))[::-1]:
            nodes = np.flatnonzero(self.verdicts == verdict)
            if len(nodes) > WORST_NODES:
                nodes = nodes[utilisations[nodes] >= np.partition(utilisations[nodes], -WORST_NODES)[-WORST_NODES]]
            found += nodes[np.argsort(-utilisations[nodes], kind="stable")[:WORST_NODES]].tolist()
        return list(dict.fromkeys([*found[:WORST_NODES], *self.worst_by_check]))


def is_stressed(location: Location) -> bool:
    return not all(map(is_flat, location.loads.values()))


def _cycles_of(location: Location) -> dict[str, Segments]:
    return {
        name: Segments(load.cycles_per_node)
        for name, load in location.loads.items()
        if load.cycles_per_node is not None
    }


def check_nodes(pack: Pack, location: Location) -> NodeField:
    assert location.nodes is not None
    total, cycles = len(location.nodes.numbers), _cycles_of(location)
    most = max((segments.total for segments in cycles.values()), default=total)
    stride = max(1, min(_CYCLES_AT_ONCE, _CYCLES_AT_ONCE * total // max(most, 1)))
    utilisations, verdicts = np.empty(total), np.empty(total, dtype=np.int8)
    stressed = is_stressed(location)
    by_check: dict[tuple[str, int], tuple[float, int]] = {}
    witnesses: dict[tuple[Target, int | None], int] = {}
    for start in range(0, total, stride):
        nodes = range(start, min(start + stride, total))
        judgement = Judgement(Evaluation(pack, NodeBatch(location, nodes, cycles)), may_be_flat=stressed)
        if refusals := judgement.refusals(first_only=True):
            raise InputError(*refusals[min(refusals)])
        utilisations[nodes.start : nodes.stop] = judgement.utilisations()
        verdicts[nodes.start : nodes.stop] = judgement.codes()
        for key, utilisation, row in _worst_rows(judgement):
            found = (utilisation, -start - row)
            by_check[key] = max(found, by_check.get(key, found))
        for target, branch, rows in _uses(judgement.run):
            if (target, branch) not in witnesses and some(rows):
                witnesses[target, branch] = start + int(np.argmax(rows))
    worst_by_check = tuple(-node for _, node in by_check.values())
    return NodeField(location, pack.id, utilisations, verdicts, worst_by_check, tuple(sorted(set(witnesses.values()))))


def _uses(run: Evaluation) -> Iterator[tuple[Target, int | None, Mask]]:
    yield from run.uses(dict.fromkeys(run.targets(run.program.checks), ALL))
    for target in run.targets(note for note in run.program.notes if note.written.get("kind", "note") != "note"):
        yield target, None, holds(run.computed(target).value)


def _worst_rows(judgement: Judgement) -> Iterator[tuple[tuple[str, int], float, int]]:
    """For each check and each of its verdicts: the highest utilisation, or -1, and its row."""
    for outcome in judgement.outcomes:
        for code in (PASS, UNDETERMINED, FAIL) if outcome.is_ratio else (UNDETERMINED, FAIL):
            if np.any(rows := outcome.codes == code):
                ranks = np.atleast_1d(np.where(rows, np.fmax(outcome.utilisations, -1.0), -2.0))
                yield (str(outcome.target), int(code)), float(ranks.max()), int(ranks.argmax())
    for check, rows in judgement.safeguards:
        yield (check.id, int(UNDETERMINED)), -1.0, int(np.argmax(rows))


def single_nodes(location: Location, nodes: list[int]) -> list[Location]:
    """Each of these nodes as a location of its own."""
    cycles = _cycles_of(location)

    def part(name: str, load: Load, node: int) -> Load:
        span = cycles[name].span(node)
        arrays = {key: getattr(load, key) for key in ("counts", "ranges", "means", "starts", "ends")}
        parts: dict[str, Any] = {key: None if array is None else array[span] for key, array in arrays.items()}
        return replace(load, cycles_per_node=None, **parts)

    return [
        replace(location, nodes=None, loads={name: part(name, load, node) for name, load in location.loads.items()})
        for node in nodes
    ]
