"""The guided form for one weld, made from a pack's inputs. A field's name is its dotted name in a location."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from fatiguecheck.batch.job import Basis
from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.rulebook.rules import COMPONENTS, Input, Pack
from fatiguecheck.submission.read import read_submission

NAME = "id"
_ALWAYS_ASKED = ("thickness", "material.group", "material.yield_strength", "weld.crack_site", "weld.treatment")
_HEADINGS = {"loading": "Load", "material": "Material", "weld": "Weld", "geometry": "Geometry", "": "Joint"}
_OWN = {
    NAME: Input(NAME, (), "text", "A short name for this place", "For example stiffener-toe."),
    "weld": Input("weld", (), "flag", "The detail is welded", default=True),
}
_LOAD = {
    "max": Input("max", (), "number", "Highest stress of a cycle", "Tension is positive.", "MPa"),
    "min": Input("min", (), "number", "Lowest stress of a cycle", "", "MPa"),
    "cycles": Input("cycles", (), "number", "Cycles in the whole life", "For example 2e6."),
}
_TRIAL_LOAD = {"max": 60.0, "min": 10.0, "cycles": 2e6}
_TRIALS = 6


@dataclass(frozen=True)
class WeldForm:
    pack: Pack
    component: str

    @cached_property
    def fields(self) -> dict[str, Input]:
        """Lists and the other stress components need a submission file."""
        others = set(COMPONENTS) - {self.component}
        own = {
            field: each
            for each in self.pack.inputs.values()
            for field in each.fields
            if each.type != "list" and not others & set(field.split(".")) and ".hot_spot." not in field
        }
        load = {self._load_field(key): each for key, each in _LOAD.items()}
        return _OWN | load | own

    @cached_property
    def detail_field(self) -> str | None:
        return next((field for field, each in self.fields.items() if each.catalogue), None)

    @cached_property
    def basics(self) -> set[str]:
        return {*_OWN, *map(self._load_field, _LOAD), *_ALWAYS_ASKED}

    @cached_property
    def class_fields(self) -> set[str]:
        """Where a class is declared, in place of a detail."""
        return {field for field in self.fields if field.endswith(".fat")}

    def groups(self, fields: Iterable[str]) -> list[tuple[str, dict[str, Input]]]:
        """Those fields under headings, in the pack's order."""
        wanted = set(fields)
        groups: dict[str, dict[str, Input]] = {heading: {} for heading in ("Joint", *_HEADINGS.values())}
        for field, each in self.fields.items():
            if field in wanted:
                heading = _HEADINGS.get(field.partition(".")[0] if "." in field else "", f"Choices of {self.pack.id}")
                groups.setdefault(heading, {})[field] = each
        return [(heading, group) for heading, group in groups.items() if group]

    def values(self, typed: Mapping[str, str]) -> dict[str, Any]:
        """What is no plain number stays text, for the reader to accept as a quantity or refuse at its field."""
        given = {field: text for field in self.fields if (text := typed.get(field, "").strip())}
        if empty := [field for field in map(self._load_field, _LOAD) if field not in given]:
            raise InputError(*(Fault("this is needed", pointer=_pointer(field)) for field in empty))
        return {field: _value(self.fields[field], text) for field, text in given.items()}

    def document(self, values: Mapping[str, Any]) -> dict[str, Any]:
        location: dict[str, Any] = {NAME: "weld"}
        welded = values.get("weld", True)
        for field, value in values.items():
            if field == "weld" or (field.startswith("weld.") and not welded):
                continue
            *path, last = field.split(".")
            node = location
            for key in path:
                node = node.setdefault(key, {})
            node[last] = value
        location.setdefault("weld", {} if welded else "none")
        return {"format": 1, "component": {"id": location[NAME]}, "standards": [self.pack.id], "locations": [location]}

    def field_of(self, fault: Fault) -> str | None:
        """The field at which to show a fault: its own, or the first inside the part that it names."""
        pointer = _pointer(NAME) if fault.pointer == "/component/id" else fault.pointer or ""
        inside = (field for field in self.fields if f"{_pointer(field)}/".startswith(f"{pointer}/"))
        return next(inside, None) if pointer.startswith(_pointer("")) else None

    def _load_field(self, key: str) -> str:
        return f"loading.{self.component}.{key}"


def missing_fields(result: Result) -> set[str]:
    assessments = result.locations[0].assessments.values()
    return {field for assessment in assessments for check in assessment.checks for field in check.missing}


def needed_fields(basis: Basis, standard: str, component: str, detail: str) -> set[str]:
    """What the rules will ask for: try them, make up what they miss, and try again. No verdict comes of it."""
    form = WeldForm(basis.rulebook.pack(standard), component)
    values: dict[str, Any] = {f"loading.{component}.{key}": value for key, value in _TRIAL_LOAD.items()}
    if detail and form.detail_field:
        values[form.detail_field] = detail
    asked = [*_ALWAYS_ASKED, *(() if detail else form.class_fields)]
    values |= {field: _trial(form.fields[field]) for field in asked if field in form.fields}
    needed: set[str] = set()
    for _ in range(_TRIALS):
        try:
            submission = read_submission(form.document(values), basis.rulebook)
            result = basis.run(submission, traced=False).result
        except InputError:
            break
        missing = missing_fields(result) & form.fields.keys() - needed
        if not missing:
            break
        needed |= missing
        values |= {field: _trial(form.fields[field]) for field in missing if field != form.detail_field}
    return needed


def _trial(field: Input) -> Any:
    if field.type in ("choice", "text", "flag"):
        return next(iter(field.choices), False if field.type == "flag" else "trial")
    lows = [
        bound for bound in (field.minimum, field.above, field.plausible and field.plausible[0]) if bound is not None
    ]
    highs = [
        bound for bound in (field.maximum, field.below, field.plausible and field.plausible[1]) if bound is not None
    ]
    low = max(lows, default=0.0)
    high = min(highs, default=low + 100)
    value = math.sqrt(low * high) if low > 0 else (low + high) / 2
    return math.ceil(value) if field.type == "integer" else f"{value} {field.unit}" if field.unit_required else value


def _pointer(field: str) -> str:
    return "/locations/0/" + field.replace(".", "/")


def _value(field: Input, text: str) -> Any:
    if field.type == "flag":
        return {"yes": True, "no": False}.get(text, text)
    if field.type not in ("number", "integer"):
        return text
    try:
        number = float(text)
    except ValueError:
        return text
    if not math.isfinite(number):
        return text
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
