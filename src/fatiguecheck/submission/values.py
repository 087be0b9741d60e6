"""One value of a submission, converted to base units and held to what its pack declares."""

import operator
from collections.abc import Callable

from fatiguecheck.errors import did_you_mean, excerpt
from fatiguecheck.rulebook.rules import Input
from fatiguecheck.submission.limits import HIGHEST_STRESS
from fatiguecheck.submission.whereabouts import Refusal
from fatiguecheck.units import LENGTH, STRESS, Unit, UnitError, parse_unit, split_quantity

_BOUNDS: tuple[tuple[str, Callable[[float, float], bool], str], ...] = (
    ("minimum", operator.ge, "at least"),
    ("maximum", operator.le, "at most"),
    ("above", operator.gt, "above"),
    ("below", operator.lt, "below"),
)
_USUAL_SLIPS = {STRESS: ("Pa", "psi", "GPa", "kPa", "ksi"), LENGTH: ("m", "in", "µm")}
_MOST_CHOICES_LISTED = 20


def read_value(declared: Input, written: object) -> float | bool | str:
    if declared.type in ("number", "integer"):
        return _number(declared, written)
    if declared.type == "flag":
        if not isinstance(written, bool):
            raise Refusal(f"found {excerpt(written)}; true or false is needed")
        return written
    if not isinstance(written, str):
        raise Refusal(f"found {excerpt(written)}; text is needed")
    if declared.type == "choice" and written not in declared.choices:
        hint = did_you_mean(written, declared.choices)
        if declared.catalogue:
            raise Refusal(f"{excerpt(written)} is not in the catalogue{hint or '; `fatiguecheck details` searches it'}")
        if len(declared.choices) > _MOST_CHOICES_LISTED and hint:
            raise Refusal(f"{excerpt(written)} is not known{hint}")
        raise Refusal(f"found {excerpt(written)}; accepted: {', '.join(map(repr, declared.choices[:50]))}{hint}")
    return written


def read_stress(written: float | str) -> float:
    value = quantity(written, "MPa") if isinstance(written, str) else float(written)
    if abs(value) > HIGHEST_STRESS:
        raise Refusal(_slip(written, "MPa", (-HIGHEST_STRESS, HIGHEST_STRESS)))
    return value


def quantity(written: float | str, unit: str, *, unit_required: bool = False) -> float:
    """In base units. A bare number is in `unit`."""
    try:
        number, typed = split_quantity(written) if isinstance(written, str) else (written, "")
        found = parse_unit(typed or unit)
    except UnitError as error:
        raise Refusal(str(error)) from None
    if unit_required and not typed:
        raise Refusal(f"found {excerpt(written)}; it needs its unit, as in '{number:g} {unit}'")
    if found.dimension != parse_unit(unit).dimension:
        needed = f"a value in {unit} or a like unit" if unit not in ("", "1") else "a pure number"
        raise Refusal(f"found {excerpt(written)}, which has the wrong dimension; {needed} is needed")
    return found.to_base(number)


def _number(declared: Input, written: object) -> float:
    if isinstance(written, bool) or not isinstance(written, int | float | str):
        raise Refusal(f"found {excerpt(written)}; a number is needed")
    value = quantity(written, declared.unit, unit_required=declared.unit_required)
    own = parse_unit(declared.unit)
    if declared.type == "integer" and not value.is_integer():
        raise Refusal(f"found {excerpt(written)}; a whole number is needed")
    for name, holds, words in _BOUNDS:
        if (bound := getattr(declared, name)) is not None and not holds(value, own.to_base(bound)):
            raise Refusal(f"found {excerpt(written)}; it must be {words} {bound:g}{_suffix(declared.unit)}")
    if declared.plausible and not _within(value, own, declared.plausible):
        raise Refusal(_slip(written, declared.unit, declared.plausible))
    return value


def _within(value: float, unit: Unit, span: tuple[float, float]) -> bool:
    return unit.to_base(span[0]) <= value <= unit.to_base(span[1])


def _suffix(unit: str) -> str:
    return "" if unit in ("", "1") else f" {unit}"


def _slip(written: float | str, unit: str, span: tuple[float, float]) -> str:
    own = parse_unit(unit)
    shown = excerpt(written) if isinstance(written, str) else f"{written:g}{_suffix(unit)}"
    message = f"found {shown}, which can only be a slip of the unit: {span[0]:g} to {span[1]:g}{_suffix(unit)} is usual"
    if isinstance(written, str):
        return message
    fitting = [
        name for name in _USUAL_SLIPS.get(own.dimension, ()) if _within(parse_unit(name).to_base(written), own, span)
    ]
    return f"{message}; if it is in {fitting[0]}, write '{written:g} {fitting[0]}'" if fitting else message
