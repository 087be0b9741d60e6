"""Units and dimensions. Inside the program every number is in MPa, mm, °C, degrees and seconds."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

_BASE_NAMES = ("MPa", "mm", "°C", "°", "s")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of the base units."""

    exponents: tuple[float, ...] = (0, 0, 0, 0, 0)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(round(a + b, 9) for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(tuple(round(a * power, 9) for a in self.exponents))

    def __str__(self) -> str:
        pairs = zip(_BASE_NAMES, self.exponents, strict=True)
        return (
            "·".join(name if power == 1 else f"{name}^{power:g}" for name, power in pairs if power) or "a pure number"
        )


NUMBER = Dimension()
STRESS = Dimension((1, 0, 0, 0, 0))
LENGTH = Dimension((0, 1, 0, 0, 0))
TEMPERATURE = Dimension((0, 0, 1, 0, 0))
ANGLE = Dimension((0, 0, 0, 1, 0))
TIME = Dimension((0, 0, 0, 0, 1))
FORCE = STRESS * LENGTH**2


@dataclass(frozen=True, slots=True)
class Unit:
    """A value in base units is `number * factor + offset`."""

    factor: float = 1.0
    dimension: Dimension = NUMBER
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        """Rounded in the last digits, so that `0.75 in` is 19.05 mm and a value on a limit stays on it."""
        if self.factor == 1 and not self.offset:
            return float(number)
        scaled = number * self.factor
        return round(scaled + self.offset, 10) if self.offset else float(f"{scaled:.15g}")

    def from_base(self, value: float) -> float:
        return (value - self.offset) / self.factor


class UnitError(ValueError):
    """A unit or quantity that cannot be read. The message is fit for users."""


_POUND_FORCE = 4.4482216152605
UNITS: dict[str, Unit] = {
    name: Unit(factor, dimension)
    for dimension, factors in {
        NUMBER: {"%": 0.01, "percent": 0.01},
        STRESS: {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3}
        | {"psi": _POUND_FORCE / 25.4**2, "ksi": 1e3 * _POUND_FORCE / 25.4**2},
        LENGTH: {"um": 1e-3, "mm": 1.0, "cm": 10.0, "m": 1e3, "km": 1e6, "in": 25.4, "ft": 304.8},
        FORCE: {"N": 1.0, "kN": 1e3, "MN": 1e6, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE},
        FORCE * LENGTH: {"J": 1e3, "kJ": 1e6, "MJ": 1e9},
        TEMPERATURE: {"degC": 1.0},
        ANGLE: {"deg": 1.0, "rad": 180 / math.pi},
        TIME: {"s": 1.0, "h": 3600.0, "day": 86400.0, "year": 31557600.0},
        TIME**-1: {"Hz": 1.0, "rpm": 1 / 60},
    }.items()
    for name, factor in factors.items()
}
_SHIFTED_SCALES = {"K": Unit(1.0, TEMPERATURE, -273.15), "degF": Unit(5 / 9, TEMPERATURE, -160 / 9)}
_RESPELLINGS = (
    {"℃": "°C", "℉": "°F", "º": "°", "° ": "°", "°C": "degC", "°F": "degF", "°": "deg", "µ": "u", "μ": "u"}
    | {"⁻¹": "^-1", "²": "^2", "³": "^3", "**": "^", "·": "*", "⋅": "*", "−": "-"}
    | {"^(1/2)": "^0.5", "^(3/2)": "^1.5", "^(-3/2)": "^-1.5", "kNm": "kN*m", "Nm": "N*m"}
)
_ROOT = re.compile(r"(?:sqrt|√)\s*\(\s*([A-Za-z]+)\s*\)")
_TERM = re.compile(r"\s*([*/]?)\s*(√?)([A-Za-z%]+|^1(?=\s*(?:/|$)))(?:\^(-?\d{1,2}(?:\.\d{1,3})?)|([23])(?!\d))?\s*")
_QUANTITY = re.compile(r"\s*([-+−]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(.*)", re.DOTALL)
# Nobody means millipascals or megametres here, so these are safe in any letter case.
_ANY_CASE = {name.lower(): name for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "mm", "in", "kN", "N", "Hz")}
_SYNONYMS = {"inch": "in", "degree": "deg", "degrees": "deg", "years": "year", "days": "day", "hours": "h"}


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `MPa`, `N/mm²`, `1/mm` or `MPa√m`. The empty text is a pure number."""
    return compose_unit(text, UNITS)


def split_quantity(text: str) -> tuple[float, str]:
    """The number of a text such as `52 ksi`, and the unit after it, which may be empty."""
    found = _QUANTITY.fullmatch(text) if len(text) <= 100 else None
    if not found:
        raise UnitError(f"{text[:40]!r} is not a number with a unit, such as '52 ksi'")
    number, unit = float(found[1].replace("−", "-")), found[2].strip()
    if re.match(r"[,.']\d|\d\d", unit):
        raise UnitError(f"write the number in {text[:40]!r} with a decimal point and without thousands separators")
    if abs(number) > 1e100:
        raise UnitError(f"the number in {text[:40]!r} is too large")
    return number, unit


def parse_quantity(text: str) -> tuple[float, Unit]:
    """The number as typed, and its unit."""
    number, unit = split_quantity(text)
    return number, parse_unit(unit)


def compose_unit(text: str, known: Mapping[str, Unit]) -> Unit:
    """Read a product of powers of the known units."""
    spelt = _ROOT.sub(r"√\1", text.strip())
    for written, plain in _RESPELLINGS.items():
        spelt = spelt.replace(written, plain)
    if spelt in _SHIFTED_SCALES:
        return _SHIFTED_SCALES[spelt]
    factor, dimension, position = 1.0, NUMBER, 0
    while position < len(spelt):
        term = _TERM.match(spelt, position)
        unit = term and (Unit() if term[3] == "1" else _named(term[3], known))
        if not term or not unit or len(spelt) > 40:
            raise UnitError(f"{text[:40]!r} is not a known unit")
        power = float(term[4] or term[5] or 1) * (0.5 if term[2] else 1) * (-1 if term[1] == "/" else 1)
        if abs(power) > 12 or not 1e-100 < (factor := factor * unit.factor**power) < 1e100:
            raise UnitError(f"{text[:40]!r} is not a known unit")
        dimension, position = dimension * unit.dimension**power, term.end()
    return Unit(factor, dimension)


def _named(name: str, known: Mapping[str, Unit]) -> Unit | None:
    return known.get(name) or known.get(_ANY_CASE.get(name.lower()) or _SYNONYMS.get(name.lower(), ""))
