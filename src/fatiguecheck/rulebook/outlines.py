"""Link the expressions of plots and remedies."""

from collections.abc import Mapping
from typing import Any

from fatiguecheck.errors import Path
from fatiguecheck.rulebook.drafting import Draft, unit_of
from fatiguecheck.rulebook.expressions import expect
from fatiguecheck.rulebook.program import CURRENT, Formula, Outline, Type
from fatiguecheck.rulebook.syntax import RuleError

_Formulas = dict[Path, Formula]


def link_outline(draft: Draft) -> Outline:
    formulas: _Formulas = {}
    with draft.at():
        if draft.axis:
            raise RuleError("a plot or remedy is per location or per component")
        if applies := draft.condition(draft.body, "applies"):
            formulas["applies",] = applies
        (_link_plot if draft.written.rule.section == "plots" else _link_remedy)(draft, formulas)
    return Outline(draft.written.rule, draft.per_component, formulas)


def _link_plot(draft: Draft, formulas: _Formulas) -> None:
    def number(source: Any, scale: Mapping[str, Any], *place: str | int, any_axis: bool = False) -> None:
        with draft.at(*place):
            unit = unit_of(scale)[1]
            formulas[place] = draft.formula(source, unit, any_axis=any_axis)
            expect(formulas[place].node, Type("number", unit.dimension), "by the `unit` of its axis, this")

    body = draft.body
    for axis in "xy":
        unit_of(body[axis])
        for end in body[axis].keys() & {"start", "end"}:
            number(body[axis][end], body[axis], axis, end)
    for index, series in enumerate(body["series"]):
        draft.text(series["label"], "series", index)
        if applies := draft.condition(series, "applies", "series", index):
            formulas["series", index, "applies"] = applies
        if sweep := series.get("over"):
            for end in ("start", "end"):
                number(sweep[end], sweep, "series", index, "over", end)
            for position, corner in enumerate(sweep.get("corners", ())):
                number(corner, sweep, "series", index, "over", "corners", position)
            draft.parameters = {sweep["name"]: Type("number", unit_of(sweep)[1].dimension)}
        for axis in "xy":
            number(series[axis], body[axis], "series", index, axis, any_axis=not sweep)
        if len(formulas["series", index, "x"].node.axes | formulas["series", index, "y"].node.axes) > 1:
            raise RuleError(f"the series {series['label']!r} mixes two lists")
        draft.parameters = {}


def _link_remedy(draft: Draft, formulas: _Formulas) -> None:
    body = draft.body
    draft.text(body["title"], "title")
    if ("vary" in body) != bool(body.get("among")):
        raise RuleError("`vary` and `among` go together")
    for name in [*body.get("unset", ()), *([body["vary"]] if "vary" in body else [])]:
        definition, target, _ = draft.names.resolve(name)
        if not definition.input or definition.axis or (target.component == CURRENT and not draft.per_component):
            raise RuleError(f"{name!r} must be an input, and of the remedy's own `per`")
        if name == body.get("vary") and not all(map(definition.input.admits, body["among"])):
            raise RuleError(f"`among` must hold values of {name!r}")
    for field, source in body.get("derive", {}).items():
        with draft.at("derive", field):
            formulas["derive", field] = draft.formula(source)
