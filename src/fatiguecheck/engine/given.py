"""The values that come from the submission: inputs, and facts about the loading."""

from typing import Any, NamedTuple

import numpy as np

from fatiguecheck.engine.batch import Batch, Segments
from fatiguecheck.engine.values import NONE, Gap, Gaps, Mask, Value, blank, both, pick, simplified, with_gap
from fatiguecheck.rulebook.program import Axis, Definition, Program, Target

_CYCLE_ATTRIBUTES = {
    "cycle_count": "counts",
    "cycle_range": "ranges",
    "cycle_mean": "means",
    "cycle_start": "starts",
    "cycle_end": "ends",
}


class Items(NamedTuple):
    """The cycles or list items of all rows, and the rows for which they are unknown."""

    segments: Segments
    gaps: Gaps


def field_of(program: Program, target: Target) -> str:
    """An input's place in the location; for a column, that of its list."""
    rule = program.definitions[target.name]
    place: str = program.definitions[rule.axis or rule.name].written["field"]
    return place.replace("{component}", target.component or "")


def not_loaded(component: str) -> Gap:
    return Gap("the stress component", field=f"loading.{component}")


class Given:
    def __init__(self, program: Program, batch: Batch) -> None:
        self.program, self.batch = program, batch
        self._items: dict[Axis, Items] = {}

    def items(self, axis: Axis) -> Items:
        if axis not in self._items:
            self._items[axis] = self._cycles(str(axis[1])) if axis[0] == "cycle" else self._list(*axis)
        return self._items[axis]

    def _cycles(self, component: str) -> Items:
        gaps = with_gap({}, not_loaded(component), ~self.batch.loaded(component))
        text = f"This needs the cycles of loading.{component}, which an equivalent range does not give."
        equivalent = self.batch.of_loads(component, lambda load: load.form == "equivalent", NONE)
        return Items(self.batch.cycles(component), with_gap(gaps, Gap(text), equivalent))

    def _list(self, name: str, component: str | None) -> Items:
        definition = self.program.definitions[name]
        field = field_of(self.program, Target(name, component))
        gaps = with_gap({}, Gap(definition.title, field=field), ~self.batch.present(field))
        return Items(self.batch.items(field), gaps)

    def input(self, definition: Definition, component: str | None) -> tuple[Value, Mask]:
        """An input's value, and where the submitter stated it."""
        assert definition.input is not None
        default, filler = definition.input.default, blank(definition.type)
        if default is not None:
            unit = definition.unit
            is_number = definition.type.kind == "number"
            filler = np.float64(float(default) * unit.factor + unit.offset) if is_number else type(filler)(default)
        field = field_of(self.program, Target(definition.name, component))
        if definition.axis:
            column = definition.name.removeprefix(f"{definition.axis}.")
            data, stated = self.batch.item_column(field, column, filler)
            field = f"{field}.{column}"
        else:
            stated = self.batch.present(field)
            data = stated if definition.type.kind == "list" else self.batch.column(field, filler)
        gaps = with_gap({}, Gap(definition.title, field=field), ~stated) if default is None else {}
        return Value(data, gaps), stated

    def fact(self, name: str, component: str) -> Value:
        batch, loaded = self.batch, self.batch.loaded(component)
        if name == "welded":
            missing = Gap("the weld, or the word none", field="weld")
            return Value(batch.column("weld", NONE), with_gap({}, missing, ~batch.present("weld")))
        if name in ("component", "loaded"):
            return Value(component if name == "component" else loaded, {})
        if name in _CYCLE_ATTRIBUTES:
            return self._of_cycles(name, component)
        gaps = with_gap({}, not_loaded(component), ~loaded)
        if name == "load_form":
            return Value(batch.of_loads(component, lambda load: load.form, ""), gaps)
        if name == "constant_amplitude":
            return Value(self._constant_amplitude(component), gaps)
        if name == "stated_peak":
            zero = np.float64(0)
            return Value(batch.of_loads(component, lambda load: np.abs(load.stated_peaks).max(initial=0), zero), gaps)
        nan = np.float64("nan")
        ranges = batch.of_loads(
            component, lambda load: nan if load.form != "equivalent" else load.equivalent_range, nan
        )
        missing = Gap("the equivalent range", field=f"loading.{component}.equivalent_range")
        return Value(ranges, with_gap(gaps, missing, both(loaded, np.isnan(ranges))))

    def _of_cycles(self, name: str, component: str) -> Value:
        data = self.batch.cycle_column(component, _CYCLE_ATTRIBUTES[name])
        if name == "cycle_mean":
            gap = Gap(
                "the mean stress: give max and min, mean or ratio for every block", field=f"loading.{component}.mean"
            )
        else:
            gap = Gap(f"This form of loading.{component} does not give what is needed ({name}).")
        # Rules trust one another's values to be numbers, so whatever a reader let through ends here.
        return Value(data, with_gap({}, gap, simplified(~np.isfinite(data))))

    def _constant_amplitude(self, component: str) -> Mask:
        segments = self.items(("cycle", component)).segments
        alike = segments.filled
        if segments.one_each or alike is NONE:
            return alike
        for attribute in ("ranges", "means"):
            data: Any = self.batch.cycle_column(component, attribute)
            if len(segments.counts) == 1 and abs(pick(data, 0) - pick(data, -1)) > 0:
                return NONE
            spread = segments.reduce(np.maximum, data, np.nan) - segments.reduce(np.minimum, data, np.nan)
            alike = both(alike, ~np.greater(spread, 0))  # NaN, where the form gives no such value, is no spread
        return alike
