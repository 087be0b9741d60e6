"""Assess locations against one pack."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from fatiguecheck.engine.batch import Batch
from fatiguecheck.engine.evaluation import Evaluation
from fatiguecheck.engine.grounds import Grounds
from fatiguecheck.engine.judge import SAFEGUARD, UNDETERMINED, Judgement, no_check_applies
from fatiguecheck.engine.listings import listings_of
from fatiguecheck.engine.plots import plots_of
from fatiguecheck.engine.profile import Profile
from fatiguecheck.engine.result import Assessment, Check, Claim, Remark, Scalar, Step, severity, worst
from fatiguecheck.engine.row import Row, storable
from fatiguecheck.engine.terms import Terms
from fatiguecheck.engine.trace import Trace
from fatiguecheck.engine.values import pick, unknown
from fatiguecheck.errors import Fault
from fatiguecheck.submission.content import Location

SHARED_VALUES = ("fat", "design_strength", "damage", "life", "utilisation", "cycles", "combined.utilisation")


class Extras(NamedTuple):
    """What a comparison of claims adds to an assessment."""

    checks: Sequence[Check] = ()
    notes: Sequence[Remark] = ()
    claims: Sequence[Claim] = ()


class Assessor:
    """One pack on a list of locations, one to a row."""

    def __init__(self, terms: Terms, pack_id: str, locations: Sequence[Location], *, may_be_flat: bool = False) -> None:
        self.terms, self.pack = terms, terms.pack(pack_id)
        self.binding = self.pack.manifest.kind == "binding"
        self.run = Evaluation(self.pack, Batch(locations))
        self.judgement = Judgement(self.run, may_be_flat=may_be_flat)
        self.checks = self.judgement.checks()
        self._decisive = {str(outcome.target) for outcome in self.judgement.outcomes if outcome.decisive}
        self._ratios = {str(one.target) for one in self.judgement.outcomes if one.decisive and one.is_ratio}

    def refusals(self) -> list[Fault]:
        return [fault for _, faults in sorted(self.judgement.refusals().items()) for fault in faults]

    def trace_of_checks(self, row: int) -> Trace:
        """All on which a row's verdict rests. That includes what made a check not apply."""
        trace = Trace(Row(self.run, row))
        for outcome in self.judgement.outcomes:
            if pick(outcome.listed, row):
                trace.follow(outcome.target, with_unknown=pick(outcome.codes, row) == UNDETERMINED)
            else:
                trace.follow_reads(outcome.computed)
        return trace

    def trace(self, row: int) -> Trace:
        """The same, and then the values that the pack reports."""
        trace = self.trace_of_checks(row)
        for target in self.run.targets(self.run.program.reported):
            loaded = target.component is None or pick(self.run.batch.loaded(target.component), row)
            if loaded and trace.row.value(target) is not None:
                trace.follow(target)
        return trace

    @cached_property
    def shared_grounds(self) -> Grounds:
        """What every row's verdict rests on besides its own trace. Locations share nothing, unlike nodes."""
        return Grounds()

    def assessment(self, row: int, traced: bool, extras: Extras | None = None) -> Assessment:
        extras = extras or Extras()
        checks, notes = [*self.checks[row], *extras.checks], list(extras.notes)
        if not self.binding:
            reasons = {check.reason: check for check in reversed(checks) if check.verdict != "pass"}
            notes += [Remark(one.id, text, self.pack.id, one.clause) for text, one in reversed(reasons.items())]
            checks = []
        elif self.terms.profile:
            checks = self._under_profile(self.terms.profile, row, checks)
        governing = max(checks, key=self._severity, default=None)
        assessment = Assessment(
            worst([governing.verdict] if governing else []),
            self.pack.manifest.title,
            self.binding,
            _highest_utilisation([check for check in checks if check.id in self._ratios]),
            governing.id if governing else None,
            tuple(checks),
            {} if traced else self._headline(row),
            tuple(extras.claims),
            notes=tuple(notes),
        )
        return self._with_trace(assessment, self.trace(row)) if traced else assessment

    def _severity(self, check: Check) -> tuple[int, bool, float]:
        """Of undetermined checks the first governs; of others the standard's own, and then the most utilised."""
        rank, utilisation = severity(check.verdict, check.utilisation)
        return (
            (rank, False, -1.0) if check.verdict == "undetermined" else (rank, check.id in self._decisive, utilisation)
        )

    def _under_profile(self, profile: Profile, row: int, checks: list[Check]) -> list[Check]:
        terms, location = self.terms, self.run.batch.location(row)
        checks = terms.waived(checks, location.id, self.pack.id)
        applied = any(check.id in self._decisive for check in checks)
        added = []
        # A safeguard that says more precisely why no check applied stands in for the general one, until it is waived.
        safeguards = [check for check in checks if check.clause == SAFEGUARD]
        general = no_check_applies(self.pack)
        if not applied and all(check.verdict == "waived" and check.id != general.id for check in safeguards):
            added.append(general)
        added += profile.check_standards(terms.rulebook, self.pack, location.standards)
        ratios = [check.utilisation for check in checks if check.id in self._ratios and check.verdict != "waived"]
        added += profile.check_utilisation(ratios)
        if profile.weak_evidence:
            grounds = self.trace_of_checks(row).grounds
            grounds.include(self.shared_grounds)
            added.append(profile.check_evidence(grounds.unconfirmed(profile.weak_evidence, terms.confirmations)))
        return checks + terms.waived(added, location.id, self.pack.id)

    def _with_trace(self, assessment: Assessment, trace: Trace) -> Assessment:
        grounds = trace.grounds
        for component, load in trace.location.loads.items():
            for text in load.assumptions if component in self.pack.components else ():
                grounds.add("assumption", Remark(f"loading.{component}", text))
        for note in assessment.notes:
            grounds.add("note", note)
        grounds.add_notes(trace.row)
        listings = tuple(listings_of(trace))
        grounds.include(self.shared_grounds)
        unverified, confirmed = grounds.unverified_and_confirmed(self.terms.confirmations)
        added = [step_of(check) for check in assessment.checks if check.id not in trace.steps]
        return replace(
            assessment,
            values=trace.values(),
            assumptions=grounds.remarks("assumption"),
            conditions=grounds.remarks("condition"),
            unverified=unverified,
            confirmed=confirmed,
            notes=grounds.remarks("note"),
            trace=(*trace.steps.values(), *added),
            listings=listings,
            plots=tuple(plots_of(trace.row)),
        )

    def _headline(self, row: int) -> dict[str, Scalar]:
        return {name: storable(number) for name, numbers in self._headlines if (number := numbers[row]) == number}

    @cached_property
    def _headlines(self) -> list[tuple[str, list[float]]]:
        """Without a trace: the values by which standards are compared, and all that an informative pack reports."""
        program, columns = self.run.program, []
        rules = [program.definitions[name] for name in SHARED_VALUES if name in program.definitions]
        rules = [rule for rule in rules if rule.kind not in ("function", "selector")]
        rules += () if self.binding else program.reported
        for target in self.run.targets(rule for rule in rules if rule.type.kind == "number" and not rule.axis):
            computed = self.run.computed(target)
            data = (computed.value.data - computed.rule.unit.offset) / computed.rule.unit.factor
            numbers = np.broadcast_to(np.where(unknown(computed.value.gaps), np.nan, data), (self.run.batch.size,))
            columns.append((str(target), numbers.tolist()))
        return columns


def step_of(check: Check) -> Step:
    """For a check that the trace does not hold, such as one that is no rule of a pack."""
    return Step(check.id, "check", check.title, "", check.verdict == "pass", "", clause=check.clause, evidence="policy")


def _highest_utilisation(checks: list[Check]) -> float | None:
    """While one is unknown, the highest of the others says nothing, unless it fails already."""
    known = [check.utilisation for check in checks if check.utilisation is not None]
    highest = max(known, default=None)
    return highest if len(known) == len(checks) or (highest or 0) > 1 else None
