"""A block of constant-amplitude cycles, in any of the ways that it can be written."""

from collections.abc import Mapping
from typing import Any

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.values import read_stress
from fatiguecheck.submission.whereabouts import Refusal

STRESS_KEYS = ("max", "min", "range", "amplitude", "mean", "ratio")
Block = tuple[float, float | None, float]
"""Range, mean if it is known, and number of cycles."""

_WAYS = {
    frozenset(keys)
    for size in ("range", "amplitude")
    for keys in ([size], [size, "mean"], [size, "ratio"], ["max", "min"])
}
_STRESS_KEY_SET = frozenset(STRESS_KEYS)


def read_block(written: Mapping[str, Any]) -> Block:
    given = _STRESS_KEY_SET.intersection(written)
    if given not in _WAYS:
        found = ", ".join(key for key in STRESS_KEYS if key in given) or "no stress"
        raise Refusal(f"found {found}; give max and min, or range or amplitude with an optional mean or ratio")
    if "cycles" not in written:
        raise Refusal("'cycles' is required")
    if "max" in given:
        highest, lowest = stress_at(written, "max"), stress_at(written, "min")
        if lowest > highest:
            raise Refusal(f"min ({excerpt(written['min'])}) is above max ({excerpt(written['max'])})", "min")
        return highest - lowest, (highest + lowest) / 2, written["cycles"]
    size = size_at(written, "range") if "range" in given else 2 * size_at(written, "amplitude")
    if "ratio" in given:
        return size, _mean_at_ratio(size, written["ratio"]), written["cycles"]
    return size, stress_at(written, "mean") if "mean" in given else None, written["cycles"]


def stress_at(written: Mapping[str, Any], key: str) -> float:
    try:
        return read_stress(written[key])
    except Refusal as refusal:
        raise refusal.under(key) from None


def size_at(written: Mapping[str, Any], key: str) -> float:
    if (size := stress_at(written, key)) < 0:
        raise Refusal(f"found {excerpt(written[key])}; it must be at least 0", key)
    return size


def _mean_at_ratio(size: float, ratio: float) -> float:
    if ratio == 1:
        raise Refusal("a ratio of 1 is a constant stress, which has no range; give max and min", "ratio")
    try:
        return read_stress(size / 2 * ((1 + ratio) / (1 - ratio)))
    except Refusal:
        raise Refusal(f"a ratio of {ratio:g} puts the mean stress beyond any metal's strength", "ratio") from None
