"""What a report says about a result as a whole, gathered over its locations."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from fatiguecheck.engine.result import Assessment, Check, Claim, LocationResult, Remark, Result, severity
from fatiguecheck.report.findings import Finding, location_findings, tally
from fatiguecheck.report.standing import location_severity

MOST_IN_FULL = 6
MOST_LISTED = 100
MOST_OBJECTIONS = 25
RemarkKind = Literal["conditions", "assumptions", "unverified", "confirmed"]


def is_claim(check: Check) -> bool:
    return check.id.startswith("claim.")


@dataclass(frozen=True)
class Shared:
    """A remark, with every location that it was made at."""

    remark: Remark
    locations: list[str]


@dataclass(frozen=True)
class Objection:
    """Checks that did not pass, at one location and for one reason."""

    location: str
    standard: str
    checks: list[Check]


@dataclass(frozen=True)
class Overview:
    result: Result

    @cached_property
    def ranked(self) -> list[LocationResult]:
        """The worst first."""
        return sorted(self.result.locations, key=location_severity, reverse=True)

    @cached_property
    def listed(self) -> list[LocationResult]:
        return self._worst(MOST_LISTED)

    @cached_property
    def in_full(self) -> list[LocationResult]:
        return self._worst(MOST_IN_FULL)

    def _worst(self, most: int) -> list[LocationResult]:
        """All in the submitter's order, if they fit."""
        return list(self.result.locations) if len(self.ranked) <= most else self.ranked[:most]

    @property
    def tally(self) -> str:
        return tally(Counter(location.verdict for location in self.result.locations))

    def _assessments(self) -> Iterator[tuple[str, str, Assessment]]:
        for location in self.ranked:
            yield from ((location.id, standard, one) for standard, one in location.assessments.items())

    @cached_property
    def standards(self) -> dict[str, Assessment]:
        """Any one assessment of each."""
        return {standard: one for at in self.result.locations for standard, one in at.assessments.items()}

    @cached_property
    def _findings(self) -> list[Finding]:
        return [finding for location in self.ranked for finding in location_findings(location)]

    @cached_property
    def governing(self) -> Finding | None:
        return max(self._findings, key=lambda one: severity(one.check.verdict, one.check.utilisation), default=None)

    @cached_property
    def most_utilised(self) -> Finding | None:
        rated = [finding for finding in self._findings if finding.check.utilisation is not None]
        return max(rated, key=lambda finding: finding.check.utilisation or 0, default=None)

    @cached_property
    def objections(self) -> list[Objection]:
        alike: dict[tuple[object, ...], Objection] = {}
        for finding in self._findings:
            if (check := finding.check).verdict in ("fail", "undetermined"):
                grounds = "claims" if is_claim(check) else (check.reason, check.missing)
                key = finding.location, finding.standard, check.verdict, grounds
                alike.setdefault(key, Objection(finding.location, finding.standard, [])).checks.append(check)
        return list(alike.values())

    @cached_property
    def waived(self) -> list[Finding]:
        return [finding for finding in self._findings if finding.check.waiver]

    @cached_property
    def claims(self) -> list[tuple[str, str, Assessment, Claim]]:
        """If they are too many to list, those that disagree come first."""
        claims = [(at, standard, one, claim) for at, standard, one in self._assessments() for claim in one.claims]
        return claims if len(claims) <= MOST_LISTED else sorted(claims, key=lambda entry: entry[3].agrees)

    @cached_property
    def disputed(self) -> list[Claim]:
        return [claim for *_, claim in self.claims if not claim.agrees]

    @cached_property
    def remarks(self) -> dict[RemarkKind, list[Shared]]:
        kinds: tuple[RemarkKind, ...] = ("conditions", "assumptions", "unverified", "confirmed")
        gathered: dict[RemarkKind, dict[Remark, dict[str, None]]] = {kind: {} for kind in kinds}
        for location in self.result.locations:
            for assessment in location.assessments.values():
                for kind, remarks in gathered.items():
                    for remark in getattr(assessment, kind):
                        remarks.setdefault(remark, {})[location.id] = None
        return {kind: [Shared(one, list(ids)) for one, ids in remarks.items()] for kind, remarks in gathered.items()}

    @cached_property
    def unread(self) -> dict[str, list[str]]:
        """The locations at which each field was given in vain."""
        fields: dict[str, list[str]] = {}
        for location in self.result.locations:
            for field in location.unread:
                fields.setdefault(field, []).append(location.id)
        return fields
