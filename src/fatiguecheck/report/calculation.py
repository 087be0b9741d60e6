"""An assessment's trace, arranged for reading: the inputs, then each check with the steps that lead to it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from fatiguecheck.engine.result import Assessment, Check, Listing, Scalar, Step, severity
from fatiguecheck.report.explain import feeding
from fatiguecheck.report.typeset import step_html

_GIVEN = ("input", "default", "load")
_MOST_COLUMNS = 8
_MOST_ROWS = 20


@dataclass(frozen=True)
class Passage:
    """A check with the steps that no earlier one has shown. Without a check, the values that none needs."""

    check: Check | None
    steps: list[Step]


@dataclass(frozen=True)
class Sheet:
    """As many columns of a listing as fit a page."""

    listing: Listing
    columns: list[Step]
    rows: list[tuple[int, bool, list[Scalar]]]
    """Each row's number, whether it governs, and its values."""


@dataclass(frozen=True)
class Calculation:
    assessment: Assessment

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {step.name: step for step in self.assessment.trace}

    @cached_property
    def checks(self) -> list[Check]:
        """The governing one first, then from worse to better."""
        return sorted(
            self.assessment.checks,
            key=lambda check: (check.id == self.assessment.governing, severity(check.verdict, check.utilisation)),
            reverse=True,
        )

    @cached_property
    def _single_rows(self) -> set[str]:
        listings = self.assessment.listings
        named = {step.listing for step in self.assessment.trace if step.listing}
        return named - {listing.name for listing in listings if listing.total > 1}

    @property
    def inputs(self) -> list[Step]:
        return [step for step in self.assessment.trace if step.kind in _GIVEN and step.unknown is None]

    def passages(self) -> Iterator[Passage]:
        waiting = {step.name: step for step in self.assessment.trace if step.kind not in _GIVEN}
        for check in self.checks:
            leading = feeding(self.assessment.trace, check.id)
            if steps := [waiting.pop(step.name) for step in leading if step.name in waiting]:
                yield Passage(check, steps)
        if waiting:
            yield Passage(None, list(waiting.values()))

    def formula(self, step: Step) -> Markup:
        return step_html(step, self.steps, self._single_rows)

    def branch(self, step: Step) -> str:
        return step.branch or ""

    def varies(self, step: Step) -> bool:
        """It has a value for each of several rows, of which the governing one is shown."""
        return step.listing is not None and step.listing not in self._single_rows

    def sheets(self) -> Iterator[Sheet]:
        for listing in self.assessment.listings:
            if listing.total < 2:
                continue
            shown = sorted({*range(min(len(listing.rows), _MOST_ROWS - 1)), listing.governing})
            shown = list(range(len(listing.rows))) if len(listing.rows) <= _MOST_ROWS else shown
            columns = [index for index, name in enumerate(listing.columns) if name in self.steps]
            sheets = -(-len(columns) // _MOST_COLUMNS)
            for sheet in range(sheets):
                part = columns[sheet * len(columns) // sheets : (sheet + 1) * len(columns) // sheets]
                rows = [
                    (listing.positions[row] + 1, row == listing.governing, [listing.rows[row][index] for index in part])
                    for row in shown
                ]
                yield Sheet(listing, [self.steps[listing.columns[index]] for index in part], rows)
