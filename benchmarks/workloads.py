"""The submissions and signals that are timed."""

from typing import Any

import numpy as np

EUROCODE = "en1993-1-9@2005"
_DETAILS = ("8.4/6", "8.4/7", "8.4/8", "8.4/1", "8.2/5")


def submission(locations: list[dict[str, Any]], standard: str = EUROCODE) -> dict[str, Any]:
    return {"format": 1, "component": {"id": "benchmark"}, "standards": [standard], "locations": locations}


def weld(loading: dict[str, Any], number: int = 0) -> dict[str, Any]:
    return {
        "id": f"weld-{number}",
        "material": {"group": "steel", "yield_strength": 355},
        "weld": {"crack_site": "toe", "treatment": "as-welded"},
        "loading": loading,
        "en1993-1-9": {"normal": {"fat": 71}, "method": "damage-tolerant", "consequence": "low"},
    }


def catalogue_welds(count: int) -> list[dict[str, Any]]:
    """Different details, sizes and loads, of which the first passes and about one in twenty fails."""
    random, locations = np.random.default_rng(1), []
    for number in range(count):
        stress = round(float(random.uniform(20, 66)), 1) if number else 40.0
        location = weld({"normal": {"max": stress + 10, "min": 10, "cycles": 2e6}}, number)
        location["weld"] = {"treatment": "as-welded"}
        location["en1993-1-9"]["normal"] = {"detail": _DETAILS[number % len(_DETAILS)]}
        if location["en1993-1-9"]["normal"]["detail"] == "8.4/1":
            location["geometry"] = {"attachment_length": 150, "attachment_thickness": 10, "attachment_height": 80}
        elif location["en1993-1-9"]["normal"]["detail"] != "8.2/5":
            location["geometry"] = {"toe_distance": int(random.integers(20, 80))}
        locations.append(location)
    return locations


def noise(count: int, seed: int = 1) -> Any:
    return np.random.default_rng(seed).normal(0, 20, count)


def constant_amplitude(count: int) -> Any:
    return np.resize([-50.0, 50.0], count)


def narrowing_then_widening(count: int) -> Any:
    return constant_amplitude(count) * (0.01 + np.abs(np.linspace(-1, 1, count)))
