"""Validation against a JSON Schema, with faults worded for engineers."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING, Any

import jsonschema_rs

from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, Path, did_you_mean, excerpt
from fatiguecheck.files import shipped

if TYPE_CHECKING:
    from jsonschema import ValidationError

MAX_FAULTS = 200
_TYPE_WORDS = {
    "object": "an object",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "null",
}
_BOUNDS = {"minimum": "at least", "maximum": "at most", "exclusiveMinimum": "above", "exclusiveMaximum": "below"}


class Validator:
    """Sound documents pass through the compiled validator; jsonschema, which is slower, explains the others."""

    def __init__(self, schema: dict[str, Any]) -> None:
        self.schema = schema
        self._compiled = jsonschema_rs.Draft202012Validator(schema)

    def accepts(self, data: Any) -> bool:
        try:
            return bool(self._compiled.is_valid(data))
        except ValueError:
            return False

    def faults(self, document: Document, at: Path = ()) -> list[Fault]:
        """What is wrong with the document, or with the part of it at a path."""
        faults = [document.fault((*at, *path), message) for path, message in self.problems(document.part(at))]
        return sorted(faults, key=lambda fault: fault.line or 0)

    def problems(self, data: Any) -> list[tuple[Path, str]]:
        """Each with its path from `data`."""
        if self.accepts(data):
            return []
        from jsonschema import Draft202012Validator

        errors = Draft202012Validator(self.schema).iter_errors(data)
        found = islice((pair for error in errors for pair in _explain(error)), MAX_FAULTS)
        return list(found) or [((), "does not fit the schema")]


def shipped_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((shipped("schemas") / f"{name}.schema.json").read_bytes())
    return schema


@cache
def shipped_validator(name: str) -> Validator:
    return Validator(shipped_schema(name))


def _explain(error: ValidationError) -> Iterator[tuple[Path, str]]:
    path, keyword, found = tuple(error.absolute_path), error.validator, error.instance
    wanted: Any = error.validator_value
    schema: Any = error.schema
    if keyword in ("anyOf", "oneOf") and error.context:
        yield from _explain_alternatives(error)
    elif keyword == "additionalProperties" and isinstance(found, dict) and "patternProperties" not in schema:
        known = list(schema.get("properties", {}))
        for key in found:
            if key not in known:
                hint = did_you_mean(key, known) or f"; the keys here are {', '.join(known[:30])}"
                yield (*path, key), f"unknown key {excerpt(key)}{hint}"
    elif keyword == "required" and isinstance(found, dict):
        yield from ((path, f"{key!r} is required") for key in wanted if key not in found)
    elif keyword in ("enum", "const"):
        yield path, _not_among(found, wanted if keyword == "enum" else [wanted])
    elif keyword == "type":
        if "const" not in schema and "enum" not in schema:  # which say more
            yield path, _wrong_type(found, [wanted] if isinstance(wanted, str) else wanted)
    elif keyword in _BOUNDS:
        yield path, f"found {excerpt(found)}; it must be {_BOUNDS[str(keyword)]} {wanted:g}"
    elif keyword in ("minItems", "minLength", "minProperties"):
        yield path, "may not be empty" if wanted == 1 else f"needs at least {wanted} entries"
    elif keyword in ("maxItems", "maxLength", "maxProperties"):
        yield path, f"is longer than the limit of {wanted:,}"
    elif keyword == "uniqueItems":
        yield path, "holds the same entry twice"
    elif keyword == "pattern":
        examples = " or ".join(map(repr, schema.get("examples", [])))
        yield path, f"found {excerpt(found)}; write it like {examples or wanted}"
    else:
        yield path, error.message[:200]


def _explain_alternatives(error: ValidationError) -> Iterator[tuple[Path, str]]:
    """Explain the alternative that the writer most likely meant."""
    branches: dict[Any, list[ValidationError]] = {}
    for inner in error.context or []:
        branches.setdefault(inner.relative_schema_path[0], []).append(inner)
    mismatches = {
        index: [inner for inner in errors if not inner.relative_path and inner.validator in ("type", "enum", "const")]
        for index, errors in branches.items()
    }
    if fitting := [errors for index, errors in branches.items() if not mismatches[index]]:
        yield from min(([pair for inner in errors for pair in _explain(inner)] for errors in fitting), key=len)
        return
    values: list[Any] = []
    types: list[str] = []
    for errors in mismatches.values():
        listed = next((inner for inner in errors if inner.validator != "type"), None)
        wanted: Any = (listed or errors[0]).validator_value
        (values if listed else types).extend(wanted if isinstance(wanted, list) else [wanted])
    message = _not_among(error.instance, values, types) if values else _wrong_type(error.instance, types)
    yield tuple(error.absolute_path), message


def _not_among(found: object, values: list[Any], types: list[str] | None = None) -> str:
    words = [value for value in values if isinstance(value, str)]
    if not isinstance(found, str) and str(found) in words:
        return f'found the number {found}; write it in quotes, as "{found}"'
    hint = did_you_mean(str(found), words)
    if len(values) > 20:
        return f"{excerpt(found)} is not known{hint}"
    accepted = [*map(repr, dict.fromkeys(values)), *(_TYPE_WORDS[name] for name in dict.fromkeys(types or []))]
    return f"found {excerpt(found)}; accepted: {', '.join(accepted)}{hint}"


def _wrong_type(found: object, types: list[str]) -> str:
    needed = " or ".join(_TYPE_WORDS[name] for name in dict.fromkeys(types))
    hint = " (put it in quotes)" if "string" in types and type(found) in (int, float) else ""
    return f"found {'nothing' if found is None else excerpt(found)}; {needed} is needed{hint}"
