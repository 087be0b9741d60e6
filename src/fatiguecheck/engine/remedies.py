"""Say what would make a failed location pass, by evaluating the same rules on changed copies of it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fatiguecheck.engine.assessor import Assessor
from fatiguecheck.engine.given import field_of
from fatiguecheck.engine.plots import applies
from fatiguecheck.engine.result import Advice, Assessment, Scalar
from fatiguecheck.engine.row import Row, figure, spelt
from fatiguecheck.engine.values import pick, some, unknown
from fatiguecheck.engine.variations import cycle_count, scaled, with_fields
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.rulebook.program import Outline, Target
from fatiguecheck.rulebook.rules import Input, Pack
from fatiguecheck.submission.content import Location
from fatiguecheck.units import parse_unit

LOWEST_FACTOR = 0.01
MAX_CYCLES = 2_000_000
"""Longer loads get no advice, since it takes some twenty more evaluations."""
_CYCLES_AT_ONCE = 500_000
_CUTS, _ROUNDS = 4, 6


def advise(assessor: Assessor, rows: Sequence[int]) -> dict[int, tuple[Advice, ...]]:
    """Advice for those of the rows that fail on their own, and not merely on a claim."""
    before = {row: assessor.assessment(row, False) for row in rows}
    before = {
        row: assessment
        for row, assessment in before.items()
        if assessment.verdict == "fail" and cycle_count(assessor.run.batch.location(row)) <= MAX_CYCLES
    }
    if not before:
        return {}
    adviser = _Adviser(assessor, before)
    found: dict[int, list[Advice]] = {row: [] for row in before}
    for row, advice in adviser.allowable_stresses():
        found[row].append(advice)
    for outline in assessor.run.program.remedies:
        for component in assessor.run.components if outline.per_component else [None]:
            for row, advice in adviser.remedy(outline, component):
                found[row].append(advice)
    return {row: tuple(advice) for row, advice in found.items() if advice}


class _Adviser:
    def __init__(self, assessor: Assessor, before: dict[int, Assessment]) -> None:
        self.assessor, self.before = assessor, before
        self.locations = {row: assessor.run.batch.location(row) for row in before}

    def _try(self, pack_id: str, trials: Sequence[tuple[int, Location]]) -> list[Assessment | None]:
        """Each trial's assessment; None where it is refused."""
        results: list[Assessment | None] = []
        stride = max(1, _CYCLES_AT_ONCE // max((cycle_count(one) + 1 for _, one in trials), default=1))
        for start in range(0, len(trials), stride):
            locations = [location for _, location in trials[start : start + stride]]
            assessor = Assessor(self.assessor.terms, pack_id, locations)
            refused = assessor.judgement.refusals()
            results += [None if row in refused else assessor.assessment(row, False) for row in range(len(locations))]
        return results

    def _cured(self, row: int, after: Assessment | None) -> bool:
        """Nothing fails any more, and nothing has become undetermined instead."""
        open_before = {check.id for check in self.before[row].checks if check.verdict == "undetermined"}
        return (
            after is not None
            and after.binding
            and all(
                check.verdict in ("pass", "waived") or (check.verdict == "undetermined" and check.id in open_before)
                for check in after.checks
            )
        )

    def allowable_stresses(self) -> Iterator[tuple[int, Advice]]:
        pack = self.assessor.pack
        rows = [row for row, location in self.locations.items() if location.loads and pack.components]
        spans = dict.fromkeys(rows, (LOWEST_FACTOR, 1.0))
        best: dict[int, float] = {}
        for _ in range(_ROUNDS):
            factors = {row: np.geomspace(*span, _CUTS + 1).tolist() for row, span in spans.items()}
            trials = [(row, scaled(self.locations[row], pack, one)) for row in rows for one in factors[row][1:-1]]
            results = iter(self._try(pack.id, trials))
            for row in rows:
                cured = [self._cured(row, next(results)) for _ in range(_CUTS - 1)]
                highest = max((index + 1 for index, good in enumerate(cured) if good), default=0)
                spans[row] = factors[row][highest], factors[row][highest + 1]
                if highest:
                    best[row] = factors[row][highest]
        trials = [(row, scaled(self.locations[row], pack, factor)) for row, factor in best.items()]
        for (row, factor), after in zip(best.items(), self._try(pack.id, trials), strict=True):
            yield row, self._allowable(row, factor, after)

    def _allowable(self, row: int, factor: float, after: Assessment | None) -> Advice:
        view, ranges = Row(self.assessor.run, row), {}
        for component, load in self.locations[row].loads.items():
            if load.equivalent_range is not None:
                ranges[component] = load.equivalent_range
            elif load.ranges is not None and len(load.ranges):
                ranges[component] = float(load.ranges.max())
            elif target := view.run.program.find("stress_range", component):
                value = view.value(target)
                if isinstance(value, float) and 0 < value < math.inf:
                    ranges[component] = value
        allowed = {component: _rounded_down(value * factor) for component, value in ranges.items()}
        listed = " and ".join(f"{figure(value)} MPa ({component})" for component, value in allowed.items())
        share = figure(_rounded_down(100 * factor))
        text = f"{_effect(after)} with all stresses at {share} %{listed and f': a largest range of {listed}'}."
        return Advice("allowable_range", text, next(iter(allowed.values()), None), "MPa")

    def remedy(self, outline: Outline, component: str | None) -> Iterator[tuple[int, Advice]]:
        body, terms, run = outline.rule.definition, self.assessor.terms, self.assessor.run
        pack_id = body.get("standard", self.assessor.pack.id)
        rows = [
            row
            for row, location in self.locations.items()
            if (component is None or component in location.loads) and applies(Row(run, row), outline, component)
        ]
        if not rows or pack_id not in terms.rulebook.ids:
            return
        pack, name = terms.pack(pack_id), str(Target(outline.rule.name, component))
        varied = run.program.find(body.get("vary", ""), component)
        candidates = body.get("among") or [None]
        place = field_of(run.program, varied) if varied else None
        # A pack that has fixed one of these as a rule would not see the change, and the advice would be untrue.
        if not {*body.get("set", ()), *filter(None, [place])} <= _inputs_by_place(pack).keys():
            return
        trials = []
        for row in rows:
            location, changes = self.locations[row], self._changes(outline, component, row, pack)
            listed = tuple(pack_id if one == self.assessor.pack.id else one for one in location.standards)
            for candidate in candidates:
                changes |= _in_base_units({place: candidate} if place else {}, pack)
                _refuse_misfits(changes, outline, pack)
                trials.append((row, with_fields(replace(location, standards=listed), changes)))
        results = iter(self._try(pack_id, trials))
        unit = run.program.definitions[varied.name].unit_name if varied else ""
        for row in rows:
            outcomes = [(candidate, next(results)) for candidate in candidates]
            title = Row(run, row).words(body["title"], component) + (f" ({component})" if component else "")
            text, value = self._finding(row, outcomes, unit if varied else None)
            if pack_id != self.assessor.pack.id:
                title += f", under {pack_id}"
            yield row, Advice(name, f"{title}: {text}", value, unit)

    def _finding(self, row: int, outcomes: list[tuple[Any, Assessment | None]], unit: str | None) -> tuple[str, Scalar]:
        """The first candidate that cures the row, or why none does. Without a unit, nothing was varied."""
        for candidate, after in outcomes:
            if after and self._cured(row, after):
                at = "" if after.utilisation is None else f", at a utilisation of {after.utilisation:.3f}"
                if unit is None:
                    return f"{_effect(after)}{at}.", True
                value = candidate if isinstance(candidate, str) else float(candidate)
                return f"{spelt(value, unit)}. {_effect(after)}{at}.", value
        last = next((after for _, after in reversed(outcomes) if after), None)
        return _shortfall(self.before[row], last, unit is not None), False if unit is None else None

    def _changes(self, outline: Outline, component: str | None, row: int, pack: Pack) -> dict[str, Any]:
        body, run = outline.rule.definition, self.assessor.run
        unset = filter(None, (run.program.find(name, component) for name in body.get("unset", ())))
        changes: dict[str, Any] = dict.fromkeys(field_of(run.program, target) for target in unset)
        for place in body.get("derive", {}):
            data, gaps = run.value(outline.formulas["derive", place].node, run.row_frame(row, component))
            if place not in self.locations[row].fields and not some(unknown(gaps)):
                changes[place] = np.asarray(pick(data, 0)).item()
        return changes | _in_base_units(body.get("set", {}), pack)


def _inputs_by_place(pack: Pack) -> dict[str, Input]:
    return {place: declared for declared in pack.inputs.values() for place in declared.fields}


def _refuse_misfits(changes: dict[str, Any], outline: Outline, pack: Pack) -> None:
    """Not known when the remedy is loaded, since it may be tried under another pack."""
    for place, declared in _inputs_by_place(pack).items():
        if changes.get(place) is not None and not declared.admits(changes[place]):
            rule = outline.rule
            problem = f"{rule.name}: {excerpt(changes[place])} is not a value of {place} in {pack.id}"
            raise InputError(Fault(problem, rule.file, rule.line))


def _in_base_units(values: dict[str, Any], pack: Pack) -> dict[str, Any]:
    units = {place: parse_unit(one.unit) for place, one in _inputs_by_place(pack).items() if place in values}
    return {
        place: value * units[place].factor + units[place].offset if type(value) in (int, float) else value
        for place, value in values.items()
    }


def _effect(after: Assessment | None) -> str:
    return "It would pass" if after and after.verdict == "pass" else "It would no longer fail"


def _shortfall(before: Assessment, after: Assessment | None, varied: bool) -> str:
    governing = next((check for check in after.checks if check.id == after.governing), None) if after else None
    if after is None or governing is None:
        return "cannot be judged; the rules do not allow it here."
    if after.verdict == "undetermined":
        return f"cannot be judged. {governing.reason}"
    if governing.utilisation is None:
        return f"it would still fail. {governing.reason}"
    if varied:
        return "none is enough."
    if after.utilisation == before.utilisation:
        return "not enough; it would not lower the governing utilisation."
    return f"not enough; the utilisation would be {after.utilisation:.3f}." if after.utilisation else "not enough."


def _rounded_down(number: float) -> float:
    """To three significant digits, on the safe side."""
    if number <= 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(number)) - 2)
    return float(f"{math.floor(number / step) * step:.3g}")
