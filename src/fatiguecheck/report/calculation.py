"""An assessment's trace, arranged for reading: the inputs, then each check with the steps that lead to it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from markupsafe import Markup

from fatiguecheck.engine.result import Assessment, Check, Listing, Scalar, Step, severity
from fatiguecheck.report.comparison import COMPARED
from fatiguecheck.report.explain import GIVEN, feeding
from fatiguecheck.report.findings import underlying_verdict
from fatiguecheck.report.typeset import step_html
from fatiguecheck.rulebook.rules import COMPONENTS

_MOST_COLUMNS = 9
_LONGEST_CHAIN = 8
_STRESS = "MPa"


@dataclass(frozen=True)
class Passage:
    """A check with the steps that no earlier one has shown, or further steps under a title."""

    title: str
    check: Check | None
    steps: list[Step]


@dataclass(frozen=True)
class Sheet:
    """As many columns of a listing as fit a page."""

    listing: Listing
    columns: list[list[Step]]
    """Steps with the same values share a column."""
    rows: list[tuple[int, bool, list[Scalar]]]
    """Each row's number, whether it governs, and its values."""


@dataclass(frozen=True)
class Calculation:
    assessment: Assessment
    _said: set[str] = field(default_factory=set)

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
        """The submitter's choices and dimensions, then the loading, then the defaults."""
        given = [step for step in self.assessment.trace if step.kind in GIVEN and step.unknown is None]
        return sorted(given, key=lambda step: ("input", "load", "default").index(step.kind))

    @cached_property
    def cases(self) -> list[Step]:
        """Steps that only settle which case holds. They would crowd out the arithmetic, so they are listed apart."""
        return [
            step
            for step in self.assessment.trace
            if step.kind in ("quantity", "table") and isinstance(step.value, bool | str) and not self._compares(step)
        ]

    def _compares(self, step: Step) -> bool:
        operands = [self.steps[name] for name in step.operands.values() if name in self.steps]
        has_numbers = any(not isinstance(operand.value, bool | str) for operand in operands)
        return has_numbers and any(sign in (step.formula or "") for sign in "<>")

    @cached_property
    def _chains(self) -> dict[str, list[Step]]:
        """For each step, the longest way to it from a strength, through the strengths derived from that."""
        chains: dict[str, list[Step]] = {}
        for step in self.assessment.trace:
            before = [chains[name] for name in step.operands.values() if name in chains]
            longest = max(before, key=lambda chain: sum(one.unit == _STRESS for one in chain), default=[])
            if longest and (step.kind == "function" or self.varies(step)):
                chains[step.name] = longest
            elif isinstance(step.value, float) and (longest or _is_strength(step)):
                chains[step.name] = _extended(longest, step)
        return {name: chain for name, chain in chains.items() if sum(step.unit == _STRESS for step in chain) > 1}

    @property
    def chain(self) -> list[Step]:
        """The way to the utilisation of `rated`."""
        chain = self._chains[self.rated.id] if self.rated else []
        strengths = [step for step in chain if step.unit == _STRESS]
        return [*strengths[: _LONGEST_CHAIN - 1], chain[-1]] if len(chain) > _LONGEST_CHAIN else chain

    @property
    def rated(self) -> Check | None:
        """The worst check of a single stress component that has a utilisation and a way to it."""
        rated = (check for check in self.checks if check.utilisation is not None and _of_one_stress(check))
        return next((check for check in rated if check.id in self._chains), None)

    def passages(self) -> Iterator[Passage]:
        settled = {step.name for step in self.cases}
        waiting = {
            step.name: step for step in self.assessment.trace if step.kind not in GIVEN and step.name not in settled
        }
        met = []
        # Each stress component comes before the checks that combine them.
        for check in sorted(self.checks, key=lambda check: not _of_one_stress(check)):
            leading = feeding(self.assessment.trace, check.id)
            steps = [waiting.pop(step.name) for step in leading if step.name in waiting]
            if check.verdict == "pass" and check.utilisation is None:
                met += steps
            elif steps:
                yield Passage(check.title, check, steps)
        if met:
            yield Passage("Requirements that are met", None, met)
        if waiting:
            yield Passage("Further values" if self.checks else "Values", None, list(waiting.values()))

    def formula(self, step: Step) -> Markup:
        html = step_html(step, self.steps, self._single_rows)
        rated = step.kind == "check" and next((one for one in self.checks if one.id == step.name), None)
        if rated and rated.utilisation is not None and underlying_verdict(rated) in ("pass", "fail"):
            return html + (" ≤ 1" if underlying_verdict(rated) == "pass" else " > 1")
        return html

    def once(self, text: str | None) -> str | None:
        """The text the first time that it is asked for: all the columns of a table's row share their remarks."""
        if not text or text in self._said:
            return None
        self._said.add(text)
        return text

    def varies(self, step: Step) -> bool:
        """It has a value for each of several rows, of which the governing one is shown."""
        return step.listing is not None and step.listing not in self._single_rows

    def sheets(self) -> Iterator[Sheet]:
        for listing in self.assessment.listings:
            if listing.total < 2:
                continue
            alike: dict[object, list[int]] = {}
            for index, name in enumerate(listing.columns):
                alike.setdefault((self.steps[name].unit, *(repr(row[index]) for row in listing.rows)), []).append(index)
            columns = list(alike.values())
            sheets = -(-len(columns) // _MOST_COLUMNS)
            for sheet in range(sheets):
                part = columns[sheet * len(columns) // sheets : (sheet + 1) * len(columns) // sheets]
                rows = [
                    (listing.positions[row] + 1, row == listing.governing, [listing.rows[row][at[0]] for at in part])
                    for row in range(len(listing.rows))
                ]
                yield Sheet(listing, [[self.steps[listing.columns[index]] for index in at] for at in part], rows)


def _of_one_stress(check: Check) -> bool:
    return check.id.partition(".")[0] in COMPONENTS


def _is_strength(step: Step) -> bool:
    """A stress that a table or the submitter states, and that is not part of the loading."""
    return step.unit == _STRESS and step.kind in ("input", "table") and "/loading" not in (step.pointer or "")


def _extended(chain: list[Step], step: Step) -> list[Step]:
    """Of two steps with one value the later stands for both, but the names that all packs share always show."""
    if not chain or chain[-1].value != step.value:
        return [*chain, step]
    if step.kind == "check":
        return chain
    return [*chain, step] if chain[-1].name.rpartition(".")[2] in COMPARED else [*chain[:-1], step]
