"""The submission's JSON Schema: the core, extended with the inputs that rule packs declare."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from fatiguecheck.rulebook.rules import Input, Pack
from fatiguecheck.validation import shipped_schema

if TYPE_CHECKING:
    from fatiguecheck.rulebook.rulebook import Rulebook

Schema = dict[str, Any]
Declarations = Mapping[str, Mapping[str, Input]]
"""By a field's dotted name, then by the id of each pack that declares it."""

_JSON_TYPES = {"number": ["number", "string"], "integer": ["integer"], "flag": ["boolean"]}
_BOUNDS = {"minimum": "minimum", "maximum": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}
_MAX_TEXT = 1000


def core_schema() -> Schema:
    """What is stored as schemas/submission-core.schema.json."""
    from fatiguecheck.submission.model import json_schema

    return json_schema()


def submission_schema(rulebook: Rulebook) -> Schema:
    """The schema for editors, with the inputs, limits and choices of every pack."""
    standards = listable(rulebook)
    schema = extended_schema(declarations(map(rulebook.pack, standards)), limits=True)
    for holder in (schema, schema["$defs"]["Location"], schema["$defs"]["Defaults"]):
        holder["properties"]["standards"]["items"] = {"type": "string", "examples": standards}
    return schema


def listable(rulebook: Rulebook) -> list[str]:
    """The packs that a submission may list."""
    return [name for name in rulebook.ids if rulebook.manifest(name).kind in ("binding", "informative")]


def declarations(packs: Iterable[Pack]) -> Declarations:
    found: dict[str, dict[str, Input]] = {}
    for pack in packs:
        for declared in pack.inputs.values():
            for dotted in declared.fields:
                # A pack may read one field under two names; the limits of both then hold.
                by_pack = found.setdefault(dotted, {})
                by_pack[f"{pack.id} {declared.name}" if pack.id in by_pack else pack.id] = declared
    return found


def extended_schema(declared: Declarations, *, limits: bool = False, open_ended: bool = False) -> Schema:
    """Without `limits` it checks only keys and types: a value's limits depend on which packs its location lists."""
    schema = shipped_schema("submission-core")
    definitions = schema["$defs"]
    defaults, location = definitions["Defaults"], definitions["Location"]
    core_keys = set(defaults["properties"])
    for dotted, by_pack in declared.items():
        *groups, key = dotted.split(".")
        if (holder := _group(defaults, groups, definitions)) is not None:
            holder["properties"].setdefault(key, _field_schema(list(by_pack.values()), limits))
    for key, part in defaults["properties"].items():
        if key != "standards" and (key in core_keys or key not in location["properties"]):
            definitions[f"location.{key}"] = part
            defaults["properties"][key] = location["properties"][key] = {"$ref": f"#/$defs/location.{key}"}
    if open_ended:
        _allow_unknown_keys([part for name, part in definitions.items() if name.startswith("location.")])
        for name in ("Defaults", "Location", "Loading", "Load", "HotSpot", "Weld"):
            definitions[name]["additionalProperties"] = True
    return schema


def _group(holder: Schema, keys: Sequence[str], definitions: Schema) -> Schema | None:
    """The object schema at those keys, made if need be. None if something that is no object stands in the way."""
    for key in keys:
        part = holder["properties"].setdefault(key, {"type": "object", "additionalProperties": False})
        part = part.get("anyOf", [part])[-1]
        if "$ref" in part:  # shared with other places, so it is copied before it is extended
            shared = definitions[part.pop("$ref").rpartition("/")[2]]
            part.update(_copied(shared) | part)
        if part.get("type") != "object" or part.get("additionalProperties") is not False:
            return None
        part.setdefault("properties", {})
        holder = part
    return holder


def _copied(part: Any) -> Any:
    if isinstance(part, dict):
        return {key: _copied(value) for key, value in part.items()}
    return list(map(_copied, part)) if isinstance(part, list) else part


def _allow_unknown_keys(parts: Iterable[Schema]) -> None:
    for part in parts:
        if part.get("additionalProperties") is False:
            part["additionalProperties"] = True
        _allow_unknown_keys([*part.get("properties", {}).values(), *part.get("anyOf", [])])


def _field_schema(inputs: Sequence[Input], limits: bool) -> Schema:
    """Accepts whatever any of the declarations accepts."""
    first = inputs[0]
    schema: Schema = {"description": describe(first)} if limits else {}
    if first.type == "list":
        names = dict.fromkeys(name for each in inputs for name in each.columns)
        columns = {
            name: _field_schema([each.columns[name] for each in inputs if name in each.columns], limits)
            for name in names
        }
        row = {"type": "object", "properties": columns, "additionalProperties": False}
        return schema | {"anyOf": [{"type": "array", "items": row}, {"$ref": "#/$defs/TableFile"}]}
    types = list(dict.fromkeys(name for each in inputs for name in _JSON_TYPES.get(each.type, ["string"])))
    schema["type"] = types[0] if len(types) == 1 else types
    if "string" in types:
        schema["maxLength"] = _MAX_TEXT
    if not limits:
        return schema
    if all(each.unit_required for each in inputs):
        schema["type"] = "string"
    if all(each.type == "choice" for each in inputs):
        schema["enum"] = list(dict.fromkeys(choice for each in inputs for choice in each.choices))
    for bound, keyword in _BOUNDS.items():
        values = [getattr(each, bound) for each in inputs]
        if None not in values:
            schema[keyword] = min(values) if bound in ("minimum", "above") else max(values)
    return schema


def describe(declared: Input) -> str:
    sentences = [declared.title.rstrip(".") + ".", declared.description]
    if declared.unit_required:
        sentences.append(f"Write it with a unit, such as {declared.unit}.")
    elif declared.unit not in ("", "1"):
        sentences.append(f"In {declared.unit}, or with a unit.")
    if declared.default is not None:
        default = declared.default
        sentences.append(f"Default: {str(default).lower() if isinstance(default, bool) else default}.")
    return " ".join(filter(None, sentences))


def alternatives(schema: Schema, definitions: Schema) -> Iterator[Schema]:
    """The plain schemas that one stands for, through `$ref` and `anyOf`."""
    if "$ref" in schema:
        yield from alternatives(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    elif "anyOf" in schema:
        for option in schema["anyOf"]:
            yield from alternatives(option, definitions)
    else:
        yield schema
