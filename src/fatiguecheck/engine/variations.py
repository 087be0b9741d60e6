"""Changed copies of a location, for asking the rules "what if"."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fatiguecheck.rulebook.rules import Input, Pack
from fatiguecheck.submission.content import FieldValue, Load, Location
from fatiguecheck.units import STRESS, parse_unit


def _is_stress(declared: Input) -> bool:
    return declared.type == "number" and parse_unit(declared.unit).dimension == STRESS


def scaled(location: Location, pack: Pack, factor: float) -> Location:
    """The location with every stress of its loading multiplied."""

    def times(value: Any) -> Any:
        return None if value is None else value * factor

    def load(own: Load) -> Load:
        return replace(
            own, ranges=times(own.ranges), means=times(own.means), equivalent_range=times(own.equivalent_range)
        )

    fields: dict[str, Any] = dict(location.fields)
    for declared in pack.inputs.values():
        for place in declared.fields:
            if place not in fields or not place.startswith("loading."):
                continue
            if _is_stress(declared):
                fields[place] = times(fields[place])
            elif declared.columns:
                columns = fields[place].items()
                fields[place] = {
                    name: times(cells) if _is_stress(declared.columns[name]) else cells for name, cells in columns
                }
    return replace(location, fields=fields, loads={name: load(own) for name, own in location.loads.items()})


def with_fields(location: Location, changes: Mapping[str, FieldValue | None]) -> Location:
    """The location with fields set or, by None, left out."""
    merged = {**location.fields, **changes}
    return replace(location, fields={place: value for place, value in merged.items() if value is not None})


def cycle_count(location: Location) -> int:
    return sum(len(load.counts) for load in location.loads.values())
