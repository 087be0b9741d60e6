"""One row of an evaluation, read out as plain values and sentences."""

import math
from typing import Any

import numpy as np

from fatiguecheck.engine.evaluation import Computed, Evaluation
from fatiguecheck.engine.result import Scalar
from fatiguecheck.engine.values import Gap, Mask, pick, some, unknown
from fatiguecheck.rulebook.drafting import PLACEHOLDER
from fatiguecheck.rulebook.program import Axis, Definition, Target


def figure(number: float) -> str:
    """Five significant digits, without an exponent for everyday sizes."""
    if math.isinf(number):
        return "∞" if number > 0 else "-∞"
    if 1e4 <= abs(number) < 1e7:
        return f"{number:,.0f}"
    return f"{number + 0:.5g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def in_unit(rule: Definition, data: Any) -> float | bool | str:
    if rule.type.kind == "number":
        return (float(data) - rule.unit.offset) / rule.unit.factor + 0
    return bool(data) if rule.type.kind == "flag" else str(data)


def storable(value: Scalar) -> Scalar:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def spelt(value: Scalar, unit: str = "") -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{figure(value)}{'' if unit == '°' else ' '}{unit}".strip()
    return "unknown" if value is None else value


class Row:
    def __init__(self, run: Evaluation, index: int) -> None:
        self.run, self.index = run, index
        self._ranks: dict[Axis, Any] = {}

    def span(self, axis: Axis) -> slice:
        return self.run.given.items(axis).segments.span(self.index)

    def ranks(self, axis: Axis) -> Any:
        """What orders this row's items by importance: the pack's choice or, for cycles, else the range."""
        if axis not in self._ranks:
            span = self.span(axis)
            size = span.stop - span.start
            self._ranks[axis] = np.zeros(size)
            program = self.run.program
            by_cycle = axis[0] == "cycle"
            names = (
                (program.rank_cycles_by, "cycle_range")
                if by_cycle
                else (program.definitions[axis[0]].written.get("rank_by"),)
            )
            for name in filter(None, names):
                value = self.run.computed(Target(name, axis[1])).value
                ranks = np.broadcast_to(pick(value.data, span), (size,))
                if not some(pick(unknown(value.gaps), span)) and ranks.any():
                    self._ranks[axis] = ranks
                    break
        return self._ranks[axis]

    def element(self, computed: Computed) -> int | None:
        """The row itself or, for a value of each item, its governing one."""
        if computed.axis is None:
            return self.index
        ranks = self.ranks(computed.axis)
        return self.span(computed.axis).start + int(ranks.argmax()) if len(ranks) else None

    def touches(self, computed: Computed, mask: Mask) -> bool:
        if computed.axis is None:
            return bool(pick(mask, self.index))
        span = self.span(computed.axis)
        return span.stop > span.start and some(pick(mask, span))

    def gaps(self, computed: Computed) -> list[Gap]:
        return [gap for gap, mask in computed.value.gaps.items() if self.touches(computed, mask)]

    def value(self, target: Target, element: int | None = None) -> Scalar:
        """In the rule's unit. None if it is unknown or not a single value."""
        if self.run.program.definitions[target.name].kind in ("function", "selector"):
            return None
        computed = self.run.computed(target)
        element = self.element(computed) if element is None else element
        if element is None or computed.rule.type.kind in ("list", "record"):
            return None
        if any(pick(mask, element) for mask in computed.value.gaps.values()):
            return None
        return in_unit(computed.rule, pick(computed.value.data, element))

    def words(self, text: str, component: str | None) -> str:
        """A rule's text with the values put in."""

        def put_in(match: Any) -> str:
            if target := self.run.program.find(match[1], component):
                return spelt(self.value(target), self.run.program.definitions[target.name].unit_name)
            record, _, member = match[1].rpartition(".")
            if target := self.run.program.find(record, component):
                value = self.run.computed(target).value
                if isinstance(value.data, dict) and member in value.data and not pick(unknown(value.gaps), self.index):
                    data = pick(value.data[member], self.index)
                    return spelt(data.item() if isinstance(data, np.generic) else data)
            return str(match[1])

        return PLACEHOLDER.sub(put_in, text) if "{" in text else text

    def explain(self, gaps: list[Gap]) -> tuple[str, tuple[str, ...]]:
        """Why something is unknown, and the fields that are missing. Sorted, so that other rows make no difference."""
        missing = dict(sorted((gap.field, gap.text) for gap in gaps if gap.field))
        sentences = sorted({self.words(gap.text, gap.component) for gap in gaps if not gap.field})
        if missing:
            sentences.append(f"Missing: {'; '.join(f'{field} ({title})' for field, title in missing.items())}.")
        return " ".join(sentences), tuple(missing)
