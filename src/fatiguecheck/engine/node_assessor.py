"""Assess a finite-element location by the few nodes that stand for all of them."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from fatiguecheck.engine.assessor import Assessor, step_of
from fatiguecheck.engine.grounds import Grounds
from fatiguecheck.engine.judge import VERDICTS
from fatiguecheck.engine.nodes import NodeField, is_stressed, single_nodes
from fatiguecheck.engine.result import Assessment, Check, Node, Nodes
from fatiguecheck.engine.terms import Terms

TRACED_NODES = 3


class NodeAssessor(Assessor):
    """The rows are the worst nodes, and then the field's witnesses."""

    def __init__(self, terms: Terms, field: NodeField) -> None:
        assert field.location.nodes is not None
        self._field, self._set, worst = field, field.location.nodes, field.worst()
        self._nodes = list(dict.fromkeys([*worst, *field.witnesses]))
        locations = single_nodes(field.location, self._nodes)
        super().__init__(terms, field.standard, locations, may_be_flat=is_stressed(field.location))
        self._summaries = [self.assessment(row, False) for row in range(len(worst))]
        # A buyer's cap or waiver may change which of the candidates governs.
        self.governing_row = max(range(len(worst)), key=lambda row: VERDICTS.index(self._summaries[row].verdict))

    @cached_property
    def shared_grounds(self) -> Grounds:
        shared = Grounds()
        for node in self._field.witnesses:
            trace = self.trace_of_checks(self._nodes.index(node))
            trace.grounds.add_notes(trace.row)
            shared.include(trace.grounds, f"At other nodes, such as {self._set.label(node)}: ")
        return shared

    def with_nodes(self, governing: Assessment, traced: bool) -> Assessment:
        """The governing node's assessment as that of the whole location."""
        rows = sorted(range(len(self._summaries)), key=lambda row: row != self.governing_row)
        worst = [self._node(row, traced and row < TRACED_NODES and row != self.governing_row) for row in rows]
        counts = np.bincount(self._field.verdicts, minlength=len(VERDICTS)).tolist()
        verdicts: dict[str, int] = {
            name: count for name, count in zip(VERDICTS, counts, strict=True) if count and self.binding
        }
        nodes = Nodes(len(self._field.verdicts), verdicts, tuple(worst))
        checks = self._with_waived(governing.checks)
        added = map(step_of, checks[len(governing.checks) :] if traced else ())
        return replace(governing, checks=checks, nodes=nodes, trace=(*governing.trace, *added))

    def _node(self, row: int, traced: bool) -> Node:
        node, own = self._nodes[row], self.assessment(row, True) if traced else self._summaries[row]
        position = None if self._set.positions is None else tuple(self._set.positions[node].tolist())
        return Node(self._set.label(node), own.verdict, own.utilisation, position, own.values, own.trace)

    def _with_waived(self, checks: tuple[Check, ...]) -> tuple[Check, ...]:
        """A check that is waived at any node never shows as passed."""
        by_id = {check.id: check for check in checks}
        for node, summary in zip(self._nodes, self._summaries, strict=False):
            for check in summary.checks:
                if check.waiver and (check.id not in by_id or by_id[check.id].verdict == "pass"):
                    by_id[check.id] = replace(check, reason=f"At node {self._set.label(node)}: {check.reason}")
        return tuple(by_id.values())
