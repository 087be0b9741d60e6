"""Assess locations against one pack."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from fatiguecheck.engine.batch import Batch
from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.evaluation import Evaluation
from fatiguecheck.engine.judge import NOT_APPLICABLE, UNDETERMINED, Judgement
from fatiguecheck.engine.plots import plots_of
from fatiguecheck.engine.profile import Profile
from fatiguecheck.engine.result import Assessment, Check, Remark, Scalar, Step, severity, worst
from fatiguecheck.engine.row import Row, storable
from fatiguecheck.engine.trace import Trace, remark
from fatiguecheck.engine.values import ALL, NONE, Mask, both, holds, pick, some, unknown
from fatiguecheck.errors import Fault
from fatiguecheck.rulebook.program import Citation, Target
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import Pack
from fatiguecheck.submission.content import Location

SHARED_VALUES = ("fat", "design_strength", "damage", "life", "utilisation", "cycles", "combined.utilisation")


@dataclass
class Terms:
    """What holds for a whole submission."""

    rulebook: Rulebook
    component: Mapping[str, str]
    profile: Profile | None
    confirmations: Confirmations
    as_of: date
    packs: dict[str, Pack] = field(default_factory=dict)

    def pack(self, pack_id: str) -> Pack:
        if pack_id not in self.packs:
            profile = self.profile
            self.packs[pack_id] = profile.lay_over(self.rulebook, pack_id) if profile else self.rulebook.pack(pack_id)
        return self.packs[pack_id]

    def libraries(self) -> set[str]:
        named = self.profile.data.get("rules", {}) if self.profile else ()
        return {one for one in named if self.rulebook.manifest(one).kind == "library"}


class Extras(NamedTuple):
    """What a comparison of claims adds to an assessment."""

    checks: Sequence[Check] = ()
    notes: Sequence[Remark] = ()
    claims: Sequence[Any] = ()


class Assessor:
    """One pack on a list of locations. With `nodes`, each is a single node of a set."""

    def __init__(self, terms: Terms, pack_id: str, locations: Sequence[Location], *, nodes: bool = False) -> None:
        self.terms, self.pack = terms, terms.pack(pack_id)
        self.binding = self.pack.manifest.kind == "binding"
        self.run = Evaluation(self.pack, Batch(locations))
        self.cited_elsewhere: Sequence[tuple[Citation, str]] = ()
        """What the verdict also rests on, at the nodes that are not among these rows."""
        self.judgement = Judgement(self.run, nodes=nodes)
        self.checks = self.judgement.checks()
        self._decisive = {str(outcome.target) for outcome in self.judgement.outcomes if outcome.decisive}
        self._ratios = {str(one.target) for one in self.judgement.outcomes if one.decisive and one.is_ratio}
        self._headlines: list[tuple[str, list[Any]]] | None = None

    def refusals(self) -> list[Fault]:
        return [fault for _, faults in sorted(self.judgement.refusals().items()) for fault in faults]

    def trace(self, row: int) -> tuple[Trace, list[Citation]]:
        """A row's trace, and the citations of it on which the verdict rests."""
        trace = Trace(Row(self.run, row))
        for outcome in self.judgement.outcomes:
            code = pick(outcome.codes, row)
            if code != NOT_APPLICABLE and (outcome.computed.rule.written.get("otherwise") != "refuse" or code != 1):
                trace.follow(outcome.target, with_unknown=code == UNDETERMINED)
            else:
                trace.follow_reads(outcome.computed)
        trace.citations += self.cited_elsewhere
        decisive = [citation for citation, _ in trace.citations]
        for target in self.run.targets(self.run.program.reported):
            loaded = target.component is None or pick(self.run.batch.loaded(target.component), row)
            if loaded and trace.row.value(target) is not None:
                trace.follow(target)
        return trace, decisive

    def assessment(self, row: int, traced: bool, extras: Extras | None = None) -> Assessment:
        extras = extras or Extras()
        profile = self.terms.profile
        trace, citations = self.trace(row) if traced or (profile and profile.weak_evidence) else (None, [])
        checks = [*self.checks[row], *extras.checks]
        own = [check for check in checks if check.id in self._ratios]
        notes = list(extras.notes)
        if not self.binding:
            reasons = {check.reason: check for check in reversed(checks) if check.verdict != "pass"}
            notes += [Remark(one.id, text, self.pack.id, one.clause) for text, one in reversed(reasons.items())]
            checks, own = [], []
        elif profile:
            checks = self._under_profile(profile, self.run.batch.location(row), checks, citations)
        governing = max(checks, key=self._severity, default=None)
        detail = (
            self._detail(trace, checks, notes)
            if traced and trace
            else {"values": self._headline(row), "notes": tuple(notes)}
        )
        return Assessment(
            worst([governing.verdict] if governing else []),
            self.pack.manifest.title,
            self.binding,
            _highest_utilisation(own),
            governing.id if governing else None,
            tuple(checks),
            claims=tuple(extras.claims),
            **detail,
        )

    def _severity(self, check: Check) -> tuple[int, bool, float]:
        rank, utilisation = severity(check.verdict, check.utilisation)
        return rank, rank != 2 and check.id in self._decisive, -1.0 if rank == 2 else utilisation

    def _under_profile(
        self, profile: Profile, location: Location, checks: list[Check], citations: list[Citation]
    ) -> list[Check]:
        def waived(some_checks: Iterable[Check]) -> list[Check]:
            place = (self.terms.component, location.id, self.pack.id, self.terms.as_of)
            return [profile.waived(check, *place) for check in some_checks]

        checks = waived(checks)
        open_ = [check.utilisation for check in checks if check.id in self._decisive and check.verdict != "waived"]
        weak = [
            citation
            for citation in citations
            if citation.evidence in profile.weak_evidence
            and not (citation.rule and self.terms.confirmations.find(citation.rule))
        ]
        return checks + waived(
            [
                *profile.check_standards(self.pack, location.standards, self.terms.libraries()),
                *profile.check_utilisation(max((one for one in open_ if one is not None), default=None)),
                *profile.check_evidence(weak),
            ]
        )

    def _detail(self, trace: Trace, checks: list[Check], notes: list[Remark]) -> dict[str, Any]:
        row = trace.row
        for component, load in trace.location.loads.items():
            for text in load.assumptions if component in self.pack.components else ():
                trace.assumptions.setdefault(text, Remark(f"loading.{component}", text))
        found = {
            "note": {note.text: note for note in notes},
            "assumption": trace.assumptions,
            "condition": trace.conditions,
        }
        cited = list(trace.citations)
        for target in self.run.targets(self.run.program.notes):
            computed = self.run.computed(target)
            if pick(holds(computed.value), row.index):
                text = row.words(str(computed.rule.branches[0].reason), target.component)
                found[computed.rule.written.get("kind", "note")].setdefault(text, remark(computed.rule.citation, text))
        listings = tuple(trace.listings())
        unverified, confirmed = self._weakly_sourced(cited)
        added = [
            Step(
                check.id, "check", check.title, "", check.verdict == "pass", "", clause=check.clause, evidence="policy"
            )
            for check in checks
            if check.id not in trace.steps
        ]
        return {
            "values": trace.values(),
            "assumptions": tuple(trace.assumptions.values()),
            "conditions": tuple(trace.conditions.values()),
            "unverified": unverified,
            "confirmed": confirmed,
            "notes": tuple(found["note"].values()),
            "trace": (*trace.steps.values(), *added),
            "listings": listings,
            "plots": tuple(plots_of(row)),
        }

    def _weakly_sourced(self, cited: list[tuple[Citation, str]]) -> tuple[tuple[Remark, ...], tuple[Remark, ...]]:
        unverified: dict[tuple[str, str], Remark] = {}
        confirmed: dict[tuple[str, str], Remark] = {}
        for citation, title in cited:
            if citation.rule is None or citation.evidence is None:
                continue
            key, title = (citation.rule.pack, citation.rule.name), citation.rule.definition.get("title", title)
            if entry := self.terms.confirmations.find(citation.rule):
                text = f"{title}: checked by {entry.by} against {entry.document} on {entry.date}."
                confirmed.setdefault(key, remark(citation, text))
            elif citation.evidence == "unverified":
                unverified.setdefault(key, remark(citation, title))
        return tuple(unverified.values()), tuple(confirmed.values())

    def _headline(self, row: int) -> dict[str, Scalar]:
        """Without a trace: the values by which standards are compared, and all that an informative pack reports."""
        if self._headlines is None:
            program, shape = self.run.program, (self.run.batch.size,)
            rules = [program.definitions[name] for name in SHARED_VALUES if name in program.definitions]
            rules = [rule for rule in rules if rule.kind not in ("function", "selector")]
            rules += () if self.binding else program.reported
            self._headlines = []
            for target in self.run.targets(rule for rule in rules if rule.type.kind == "number" and not rule.axis):
                computed = self.run.computed(target)
                data = (computed.value.data - computed.rule.unit.offset) / computed.rule.unit.factor
                numbers = np.broadcast_to(np.where(unknown(computed.value.gaps), np.nan, data), shape)
                self._headlines.append((str(target), numbers.tolist()))
        return {name: storable(number) for name, numbers in self._headlines if (number := numbers[row]) == number}

    def unread(self) -> list[set[str]]:
        """By row, the fields that were given and fed nothing."""
        run, program = self.run, self.run.program
        roots: dict[Target, Mask] = dict.fromkeys(
            run.targets((*program.checks, *program.notes, *program.reported)), ALL
        )
        for target in roots:
            run.computed(target)
        read = run.fields_read(roots)
        # While something is missing, it is too early to tell what else the pack would go on to read.
        unfinished = NONE
        for outcome in self.judgement.outcomes:
            unfinished = unfinished | (unknown(outcome.computed.value.gaps) & ~outcome.computed.skipped)
        declared = {place for one in self.pack.inputs.values() for place in one.fields}
        by_row: list[set[str]] = [set() for _ in range(run.batch.size)]
        for place in run.batch.fields - {"weld"}:
            rows = both(~read.get(place, NONE), ~unfinished if place in declared else ALL)
            if some(rows):
                for row in np.flatnonzero(
                    np.broadcast_to(both(rows, run.batch.present(place)), (len(by_row),))
                ).tolist():
                    by_row[row].add(place)
        return by_row


def _highest_utilisation(checks: list[Check]) -> float | None:
    """While one is unknown, the highest of the others says nothing, unless it fails already."""
    known = [check.utilisation for check in checks if check.utilisation is not None]
    highest = max(known, default=None)
    return highest if len(known) == len(checks) or (highest or 0) > 1 else None
