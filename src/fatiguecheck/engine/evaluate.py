"""Evaluate a whole submission: every location against every standard that it lists."""

import hashlib
from dataclasses import replace
from datetime import date

from fatiguecheck.engine.assessor import Assessor
from fatiguecheck.engine.claims import compare_claims
from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.judge import FAIL, VERDICTS
from fatiguecheck.engine.node_assessor import NodeAssessor
from fatiguecheck.engine.nodes import NodeField, check_nodes
from fatiguecheck.engine.profile import Profile
from fatiguecheck.engine.remedies import advise
from fatiguecheck.engine.result import Assessment, Component, Digest, LocationResult, Result, worst
from fatiguecheck.engine.terms import Terms
from fatiguecheck.engine.unread import unread_fields
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import PackFiles
from fatiguecheck.submission.content import Location, Submission
from fatiguecheck.version import __version__

__all__ = ["VERDICTS", "NodeField", "evaluate"]

ADVISED_WITHOUT_TRACE = 20


def evaluate(
    submission: Submission,
    rulebook: Rulebook,
    profile: Profile | None,
    confirmations: Confirmations | None,
    as_of: date | None,
    traced: bool,
) -> tuple[Result, tuple[PackFiles, ...], tuple[NodeField, ...]]:
    if profile:
        profile.refuse_unknown_packs(rulebook)
    terms = Terms(rulebook, submission.component, profile, confirmations or Confirmations(), as_of or date.today())
    work = _Work(terms, traced)
    for pack_id in dict.fromkeys(one for location in submission.locations for one in location.standards):
        listing = [location for location in submission.locations if pack_id in location.standards]
        work.assess(pack_id, [location for location in listing if location.nodes is None])
        for location in listing:
            if location.nodes is not None:
                work.assess_nodes(pack_id, location)
    if work.faults:
        raise InputError(*work.faults[:200])
    locations = tuple(map(work.location_result, submission.locations))
    used = {files.id: files for pack in terms.packs.values() for files in pack.lineage}
    if profile:  # its ids are checked against the packs at hand, so a report must carry them to be recomputed
        used |= {files.id: files for one in profile.packs_named() for files in rulebook.lineage(one)}
    packs = tuple(used[one] for one in sorted(used))
    waived = profile is not None and any(
        check.waiver for location in locations for one in location.assessments.values() for check in one.checks
    )
    result = Result(
        1,
        worst(location.verdict for location in locations) if locations else "undetermined",
        Component(**submission.component),
        __version__,
        hashlib.sha256(submission.content).hexdigest(),
        tuple(Digest(file.name, file.sha256) for file in submission.data_files),
        tuple(Digest(files.id, files.sha256) for files in packs),
        locations,
        Digest(profile.id, profile.sha256) if profile else None,
        terms.as_of.isoformat() if waived else None,
        Digest(confirmations.name, confirmations.sha256) if confirmations else None,
    )
    return result, packs, tuple(work.node_fields)


class _Work:
    def __init__(self, terms: Terms, traced: bool) -> None:
        self.terms, self.traced = terms, traced
        self.assessments: dict[tuple[str, str], Assessment] = {}
        self.unread: dict[str, set[str]] = {}
        self.node_fields: list[NodeField] = []
        self.faults: list[Fault] = []

    def _assessment(self, assessor: Assessor, row: int) -> Assessment:
        claims = assessor.run.batch.location(row).claims.get(assessor.pack.id)
        try:
            return assessor.assessment(row, self.traced, compare_claims(assessor, row, claims) if claims else None)
        except InputError as error:
            self.faults += error.faults
            return assessor.assessment(row, False)

    def _record(self, location: Location, pack_id: str, assessment: Assessment, unread: set[str]) -> None:
        self.assessments[location.id, pack_id] = assessment
        self.unread[location.id] = self.unread[location.id] & unread if location.id in self.unread else unread

    def assess(self, pack_id: str, locations: list[Location]) -> None:
        if not locations:
            return
        assessor = Assessor(self.terms, pack_id, locations)
        self.faults += assessor.refusals()
        assessments = [self._assessment(assessor, row) for row in range(len(locations))]
        for location, assessment, unread in zip(locations, assessments, unread_fields(assessor.judgement), strict=True):
            self._record(location, pack_id, assessment, unread)
        failed = [row for row, assessment in enumerate(assessments) if assessment.verdict == "fail"]
        if not self.traced:
            failed = sorted(failed, key=lambda row: -(assessments[row].utilisation or 0))[:ADVISED_WITHOUT_TRACE]
        for row, advice in advise(assessor, [] if self.faults else failed).items():
            self.assessments[locations[row].id, pack_id] = replace(assessments[row], advice=advice)

    def assess_nodes(self, pack_id: str, location: Location) -> None:
        try:
            field = check_nodes(self.terms.pack(pack_id), location)
        except InputError as error:
            self.faults += error.faults
            return
        if self.terms.profile:
            field.verdicts[self.terms.profile.over_cap(field.utilisations)] = FAIL
        assessor = NodeAssessor(self.terms, field)
        assessment = assessor.with_nodes(self._assessment(assessor, assessor.governing_row), self.traced)
        self._record(location, pack_id, assessment, set.intersection(*unread_fields(assessor.judgement)))
        if assessor.binding:
            self.node_fields.append(field)

    def location_result(self, location: Location) -> LocationResult:
        assessments = {one: self.assessments[location.id, one] for one in location.standards}
        verdict, reason = worst(one.verdict for one in assessments.values()), ""
        binding = [self.terms.packs[one] for one, assessment in assessments.items() if assessment.binding]
        if not binding:
            reason = "No binding standard is listed here; informative ones give values and no verdict."
        elif location.loads and not any(pack.components for pack in binding):
            reason = "The location is loaded, but no binding standard listed here assesses stresses."
        verdict = worst([verdict, "undetermined"]) if reason else verdict
        unread = tuple(sorted(self.unread.get(location.id, ())))
        return LocationResult(location.id, verdict, assessments, location.title, reason, unread)
