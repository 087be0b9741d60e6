"""A result arranged for a page: the worst locations first, and one of them in full."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cached_property

from markupsafe import Markup

from fatiguecheck.engine.result import Assessment, Check, LocationResult, Result, Step, severity
from fatiguecheck.errors import excerpt
from fatiguecheck.report.comparison import HEADINGS, Row, comparison_rows
from fatiguecheck.report.findings import Finding
from fatiguecheck.report.overview import Overview
from fatiguecheck.report.standing import settled_utilisation, shown_location_verdict, shown_verdict, worst_first
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.service.refusal import Refusal

PAGE = 25


class AssessmentView:
    def __init__(self, standard: str, assessment: Assessment) -> None:
        self.standard = standard
        self.assessment = assessment

    def shown(self, verdict: str | None = None) -> str:
        return shown_verdict(self.assessment, verdict)

    @property
    def utilisation(self) -> float | None:
        return settled_utilisation(self.assessment)

    @cached_property
    def governing(self) -> Check | None:
        return next((check for check in self.assessment.checks if check.id == self.assessment.governing), None)

    @cached_property
    def checks(self) -> list[Check]:
        return worst_first(self.assessment.checks)

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.name: step for step in self.assessment.trace}

    @cached_property
    def readers(self) -> dict[str, list[Step]]:
        """For each step, those that use it."""
        readers = defaultdict(list)
        for step in self.assessment.trace:
            for name in step.uses:
                readers[name].append(step)
        return readers

    @cached_property
    def groups(self) -> dict[str, list[Step]]:
        """The numbers apart from the yes-or-no steps that choose between formulas."""
        groups: dict[str, list[Step]] = {"Inputs": [], "Calculation": [], "Checks": [], "Distinctions": []}
        for step in self.assessment.trace:
            if step.kind in ("input", "default"):
                groups["Inputs"].append(step)
            elif step.kind == "check":
                groups["Checks"].append(step)
            elif isinstance(step.value, bool | str):
                groups["Distinctions"].append(step)
            else:
                groups["Inputs" if step.kind == "load" else "Calculation"].append(step)
        return groups

    @cached_property
    def components(self) -> set[str]:
        """Those to name beside each step: none, if there is only one."""
        found = {name.partition(".")[0] for name in self.steps} & set(COMPONENTS)
        return found if len(found) > 1 else set()

    @cached_property
    def single_rows(self) -> set[str]:
        return {listing.name for listing in self.assessment.listings if listing.total == 1}


class ResultView:
    comparison_headings = HEADINGS

    def __init__(
        self,
        result: Result,
        location_id: str | None = None,
        start: int = 0,
        node_maps: Mapping[str, Mapping[str, str]] | None = None,
    ) -> None:
        self.result = result
        self._overview = Overview(result)
        self.ranked = self._overview.ranked
        self.start, self.size = start, PAGE
        self.verdicts = Counter(map(shown_location_verdict, self.ranked))
        chosen = next((each for each in self.ranked if location_id in (None, each.id)), None)
        if chosen is None:
            raise Refusal(404, f"the submission has no location {excerpt(location_id)}")
        self.location = chosen
        self.node_maps = {standard: Markup(svg) for standard, svg in (node_maps or {}).get(chosen.id, {}).items()}

    @cached_property
    def comparison(self) -> list[Row]:
        return comparison_rows(self.location)

    @property
    def waived(self) -> list[Finding]:
        return self._overview.waived

    @staticmethod
    def assessments(location: LocationResult) -> list[AssessmentView]:
        return [AssessmentView(*item) for item in location.assessments.items()]

    @cached_property
    def governing(self) -> AssessmentView | None:
        binding = [view for view in self.assessments(self.ranked[0]) if view.assessment.binding]
        return max(
            binding, key=lambda view: severity(view.assessment.verdict, view.assessment.utilisation), default=None
        )

    @cached_property
    def cautions(self) -> dict[str, int]:
        """What a reviewer should know of any location, whichever is open."""
        every = [each for location in self.ranked for each in location.assessments.values() if each.binding]
        return {
            "unverified": len({(remark.standard, remark.rule) for each in every for remark in each.unverified}),
            "disputed": sum(not claim.agrees for each in every for claim in each.claims),
        }
