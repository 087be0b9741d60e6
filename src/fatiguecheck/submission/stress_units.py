"""Turning a column of a data file into stresses in MPa."""

import re
from dataclasses import dataclass

import numpy as np

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.content import Floats, Indices
from fatiguecheck.submission.limits import HIGHEST_STRESS
from fatiguecheck.submission.tables.headings import Heading, strain_factor
from fatiguecheck.submission.tables.table import Table
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import STRESS, UnitError, parse_unit

_STRAIN_NAME = re.compile(r"strain|dehnung|epsilon|ε", re.IGNORECASE)
_PURE_STRAINS = {"": 1.0, "-": 1.0, "1": 1.0, "%": 0.01}


@dataclass(frozen=True)
class _Measure:
    factor: float
    is_strain: bool


@dataclass(frozen=True)
class Conversion:
    """What the submission says about a file's stresses."""

    unit: str | None
    scale: float | None
    modulus: float | None
    is_shear: bool

    def factor(self, heading: Heading, file: str) -> tuple[float, str]:
        """MPa for each unit of the column, and how that came about in words. A `Refusal` points at an option."""
        if self.scale is not None and not 1e-30 < abs(self.scale) < 1e30:
            raise Refusal(
                "a scale of zero would wipe out the stresses" if abs(self.scale) < 1 else "is too large", "scale"
            )
        unit, measure = self._unit_of(heading, file)
        factor, words = measure.factor, f"in {unit}"
        if measure.is_strain:
            if self.is_shear:
                raise Refusal(f"{file} holds strains; a shear stress must be given as a stress")
            if self.modulus is None:
                raise Refusal(f"{file} holds strains, which need material.elastic_modulus to become stresses")
            factor *= self.modulus
            words = (
                f"as uniaxial elastic strain{f' in {unit}' if unit else ''}, times a modulus of {self.modulus:g} MPa"
            )
        if self.scale is None or self.scale == 1:
            return factor, words
        return factor * self.scale, f"{words}, scaled by {self.scale:g}"

    def _unit_of(self, heading: Heading, file: str) -> tuple[str, _Measure]:
        named_strain = bool(_STRAIN_NAME.search(heading.name))
        stated = None if heading.unit is None else _measure(heading.unit, named_strain)
        column = f"the column {excerpt(heading.text)} of {file}" if heading.text else file
        if self.unit is None:
            if stated is None or heading.unit is None:
                raise Refusal(
                    f"{column} states no unit of stress or strain; add `unit` beside `file`, such as MPa or µm/m"
                )
            return heading.unit, stated
        given = _measure(self.unit, True)
        if given is None:
            raise Refusal(f"{excerpt(self.unit)} is not a unit of stress or strain, such as MPa, ksi or µm/m", "unit")
        if stated and (stated.is_strain != given.is_strain or not np.isclose(stated.factor, given.factor, 1e-9, 0)):
            raise Refusal(f"found {excerpt(self.unit)}, but {column} is in {excerpt(heading.unit or '-')}", "unit")
        is_something_else = bool(heading.unit) or (named_strain and not given.is_strain)
        if not stated and is_something_else and self.scale is None:
            problem = f"{column} does not seem to be in {excerpt(self.unit)}"
            raise Refusal(f"{problem}; add `scale`: how many of those there are to each unit of the column", "unit")
        return self.unit, given


def holds_stress(heading: Heading) -> bool:
    return heading.unit is not None and _measure(heading.unit, bool(_STRAIN_NAME.search(heading.name))) is not None


def _measure(unit: str, may_be_pure: bool) -> _Measure | None:
    if factor := strain_factor(unit) or (_PURE_STRAINS.get(unit) if may_be_pure else None):
        return _Measure(factor, True)
    try:
        parsed = parse_unit(unit)
    except UnitError:
        return None
    return _Measure(parsed.factor, False) if parsed.dimension == STRESS else None


def in_mpa(values: Floats, factor: float, table: Table, lines: Indices, column: int | None) -> Floats:
    stresses = values * factor
    if (beyond := np.abs(stresses) > HIGHEST_STRESS).any():
        at = int(beyond.argmax())
        problem = f"{values[at]:g} comes to {stresses[at]:g} MPa, which no metal bears"
        raise table.refusal(f"{problem}: the unit or the scale has slipped, or it marks a gap", int(lines[at]), column)
    return stresses
