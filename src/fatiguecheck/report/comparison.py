"""One location's standards side by side, by the names that all packs share."""

import math
from dataclasses import dataclass

from fatiguecheck.engine.result import Assessment, LocationResult, Verdict
from fatiguecheck.report.numbers import ABSENT, format_utilisation, format_value
from fatiguecheck.rulebook.rules import COMPONENTS

HEADINGS = ("Stress", "Standard", "Class, MPa", "Design strength, MPa", "Damage", "Utilisation", "Verdict")
COMPARED = ("fat", "design_strength", "damage", "utilisation")


@dataclass(frozen=True)
class Row:
    """A number is None where the standard gives none, and infinite where it is unlimited."""

    component: str
    """A stress component, or `combined`."""
    standard: str
    fat: float | None
    design_strength: float | None
    damage: float | None
    utilisation: float | None
    verdict: Verdict
    """Of the whole assessment, which has other checks besides this one."""
    binding: bool

    def cells(self) -> tuple[str, ...]:
        """The texts under `HEADINGS`."""
        numbers = (
            ABSENT if value is None else format_value(value) for value in (self.fat, self.design_strength, self.damage)
        )
        verdict = self.verdict if self.binding else "informative"
        return self.component, self.standard, *numbers, format_utilisation(self.utilisation), verdict


def comparison_rows(location: LocationResult) -> list[Row]:
    """Empty unless at least two standards have something to compare."""
    if len(location.assessments) < 2:
        return []
    rows = []
    for component in (*COMPONENTS, "combined"):
        for standard, assessment in location.assessments.items():
            fat, strength, damage, utilisation = numbers = [
                _number(assessment, f"{component}.{name}") for name in COMPARED
            ]
            if any(number is not None for number in numbers):
                rows.append(
                    Row(component, standard, fat, strength, damage, utilisation, assessment.verdict, assessment.binding)
                )
    return rows if len({row.standard for row in rows}) > 1 else []


def _number(assessment: Assessment, name: str) -> float | None:
    value = assessment.values.get(name, "unknown")
    if value is None:
        return math.inf
    return None if isinstance(value, str | bool) else value
