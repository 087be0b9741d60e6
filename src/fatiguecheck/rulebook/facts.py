"""The names that every pack can use without declaring them."""

from fatiguecheck.rulebook.program import FLAG, PURE, Citation, Definition, Type
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.units import STRESS

_STRESS = Type("number", STRESS)
_FORMS = Type("text", choices=frozenset({"block", "spectrum", "history", "equivalent", "hot-spot"}))


def _fact(name: str, title: str, type_: Type, per: str, symbol: str = "") -> tuple[str, Definition]:
    return name, Definition(
        name,
        "fact",
        title,
        type_,
        Citation(None),
        symbol=symbol,
        unit_name="MPa" if type_ is _STRESS else "",
        per_component=per != "location",
        axis="cycle" if per == "cycle" else None,
    )


FACTS = dict(
    [
        _fact("welded", "The location is at a weld", FLAG, "location"),
        _fact("component", "Stress component", Type("text", choices=frozenset(COMPONENTS)), "component"),
        _fact("loaded", "The stress component is given", FLAG, "component"),
        _fact("load_form", "Form of the loading", _FORMS, "component"),
        _fact("constant_amplitude", "All cycles are alike", FLAG, "component"),
        _fact("given_equivalent_range", "Equivalent stress range, as submitted", _STRESS, "component", "Δσ_E,in"),
        _fact("stated_peak", "Largest stress stated in a load without means", _STRESS, "component", "σ_peak,in"),
        _fact("cycle_count", "Number of cycles, repeats included", PURE, "cycle", "n"),
        _fact("cycle_range", "Stress range, as submitted", _STRESS, "cycle", "Δσ_in"),
        _fact("cycle_mean", "Mean stress, as submitted", _STRESS, "cycle", "σ_m,in"),
        _fact("cycle_start", "Sample at which the cycle starts, from 0", PURE, "cycle", "start"),
        _fact("cycle_end", "Sample at which the cycle ends, from 0", PURE, "cycle", "end"),
    ]
)
