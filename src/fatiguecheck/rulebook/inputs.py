"""Link the inputs of a pack."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from fatiguecheck.rulebook.drafting import Draft, declared_type, unit_of
from fatiguecheck.rulebook.program import Definition, Type
from fatiguecheck.rulebook.rules import COMPONENTS, Input
from fatiguecheck.rulebook.syntax import RuleError, one_line

_LIMITS = ("minimum", "maximum", "above", "below")
_AS_WRITTEN = ("description", "unit_required", "scales_with_load", "catalogue", "default", *_LIMITS)
_NOT_INPUTS = ("id", "title", "standards", "claims")
_LOADS = (*COMPONENTS, "finite_elements")
_KEY = re.compile(r"[\w-]+", re.ASCII)


def link_input(draft: Draft, options: str, components: Sequence[str]) -> Iterator[Definition]:
    body, name = draft.body, draft.written.name
    if ("field" in body) == ("option" in body):
        raise RuleError("give either `field` or `option`")
    if draft.axis or ("field" in body and draft.per_component != ("{component}" in body["field"])):
        raise RuleError("an input is per location, or per component with `option` or a `{component}` in its `field`")
    place = body.get("field") or f"{options}.{'{component}.' * draft.per_component}{body['option']}"
    keys = place.replace("{component}", COMPONENTS[0]).split(".")
    is_whole_section = keys in (["weld"], ["loading"]) or (keys[:-1] == ["loading"] and keys[-1] in _LOADS)
    if not all(map(_KEY.fullmatch, keys)) or keys[0] in _NOT_INPUTS or is_whole_section:
        raise RuleError(f"{place!r} cannot be an input's place")
    fields = tuple(place.replace("{component}", one) for one in components) if draft.per_component else (place,)
    columns = {}
    for column, column_body in body.get("columns", {}).items():
        with draft.at("columns", column):
            if column_body.get("type") == "list":
                raise RuleError("a column cannot be a list")
            definition = _definition(draft, f"{name}.{column}", column_body, "columns", column)
        assert definition.input is not None
        definition.axis, columns[column] = name, replace(definition.input, name=column)
        yield definition
    if bool(columns) != (body.get("type") == "list"):
        raise RuleError("`type: list` and `columns` go together")
    definition = _definition(draft, name, body)
    assert definition.input is not None
    definition.input = replace(definition.input, fields=fields, columns=columns)
    definition.written = {**body, "field": place}
    yield definition


def _definition(draft: Draft, name: str, body: Mapping[str, Any], *inner: str) -> Definition:
    kind, (unit_name, unit) = body.get("type", "number"), unit_of(body)
    choices = tuple(body.get("choices", ()))
    if "catalogue" in body:
        choices = tuple(draft.names.gathered.entries.get(body["catalogue"], ()))
    if bool(choices) != (kind == "choice"):
        raise RuleError("`type: choice` goes with `choices`, or with a `catalogue` that has entries")
    citation = draft.cite(body, *inner, outer=draft.cite(draft.body) if inner else None)
    type_ = {"choice": Type("text", choices=frozenset(choices)), "list": Type("list")}.get(kind)
    declared = Input(
        name,
        (),
        kind,
        one_line(body["title"]),
        unit=unit_name,
        choices=choices,
        headers=tuple(body.get("headers", ())),
        plausible=(body["plausible"][0], body["plausible"][1]) if "plausible" in body else None,
        **{key: body[key] for key in _AS_WRITTEN if key in body},
    )
    if "default" in body:
        if not declared.admits(body["default"]):
            raise RuleError(f"the default {body['default']!r} is not a value of this input")
        if not inner and not (citation.clause and citation.evidence):
            raise RuleError("a default needs `clause` and `evidence`")
    return draft.definition(name, "input", type_ or declared_type(kind, unit), body, citation=citation, input=declared)
