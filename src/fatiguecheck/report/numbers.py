"""Numbers as people read them. Machine formats keep every digit."""

import math

UNLIMITED = "∞"
ABSENT = "–"
# The engine lets a value typed exactly on a limit lie on it.
_ON_THE_LIMIT = 1 + 1e-12


def format_number(value: float | None, digits: int = 4) -> str:
    """At least `digits` significant digits, without trailing zeros: 0.8696, 1,213,402, 2.5e9. None is unlimited."""
    if value is None or value == math.inf:
        return UNLIMITED
    if not math.isfinite(value):
        return ABSENT if math.isnan(value) else f"-{UNLIMITED}"
    if value == 0:
        return "0"
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    if not -4 <= int(exponent) < 8:
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    grouping = "," if int(exponent) >= 4 else ""
    return _trimmed(f"{value:{grouping}.{max(digits - 1 - int(exponent), 0)}f}")


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").rstrip(".") if "." in decimal else decimal


def format_utilisation(value: float | None, decimals: int = 2) -> str:
    """A value above 1 gets as many decimals as it takes to show that it is. None is unknown."""
    if value is None:
        return ABSENT
    if not abs(value) < 1000:
        return format_number(value)
    while value > _ON_THE_LIMIT and round(value, decimals) <= 1:
        decimals += 1
    return f"{value:.{decimals}f}"


def format_value(value: bool | float | str | None, unit: str = "", digits: int = 4) -> str:
    """Any value of a result, with its unit. A ratio just above 1 is never shown as 1."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    number = format_number(value, digits)
    if number == "1" and not unit and value is not None and value > _ON_THE_LIMIT:
        return format_utilisation(value)
    return f"{number}{'' if unit == '°' else ' '}{unit}" if unit and value is not None else number
