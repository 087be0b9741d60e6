"""Changed copies of a location, for asking the rules "what if"."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fatiguecheck.rulebook.rules import Input, Pack
from fatiguecheck.submission.content import FieldValue, Load, Location
from fatiguecheck.units import STRESS, parse_unit


def _load_power(declared: Input, place: str) -> float:
    """The power of the load with which an input grows: 1 for a stress, 2 for a spectral density, 0 if it is no load."""
    if declared.type != "number":
        return 0
    dimension = parse_unit(declared.unit).dimension
    if declared.scales_with_load:
        return dimension.exponents[STRESS.exponents.index(1)]
    return 1 if dimension == STRESS and place.startswith("loading.") else 0


def scaled(location: Location, pack: Pack, factor: float) -> Location:
    """The location with every stress of its loads multiplied."""

    def times(value: Any, power: float = 1) -> Any:
        return value if value is None or not power else value * factor**power

    def load(own: Load) -> Load:
        stresses = {name: times(getattr(own, name)) for name in ("ranges", "means", "equivalent_range")}
        return replace(own, stated_peaks=tuple(map(times, own.stated_peaks)), **stresses)

    fields: dict[str, Any] = dict(location.fields)
    for declared in pack.inputs.values():
        for place in declared.fields:
            if place not in fields:
                continue
            if declared.columns:
                powers = {name: _load_power(column, place) for name, column in declared.columns.items()}
                fields[place] = {name: times(cells, powers.get(name, 0)) for name, cells in fields[place].items()}
            else:
                fields[place] = times(fields[place], _load_power(declared, place))
    return replace(location, fields=fields, loads={name: load(own) for name, own in location.loads.items()})


def with_fields(location: Location, changes: Mapping[str, FieldValue | None]) -> Location:
    """The location with fields set or, by None, left out."""
    merged = {**location.fields, **changes}
    return replace(location, fields={place: value for place, value in merged.items() if value is not None})


def cycle_count(location: Location) -> int:
    return sum(len(load.counts) for load in location.loads.values())
