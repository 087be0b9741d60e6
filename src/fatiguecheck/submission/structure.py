"""Checking a submission's keys and types, against the packs that it lists or, failing that, against all."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, InputError, Path, did_you_mean, excerpt
from fatiguecheck.rulebook.rules import COMPONENTS, Pack
from fatiguecheck.submission.schema import Schema, declarations, extended_schema, listable
from fatiguecheck.submission.unquoted import Unquoted
from fatiguecheck.submission.whereabouts import REFUSED
from fatiguecheck.validation import MAX_FAULTS, Validator

if TYPE_CHECKING:
    from fatiguecheck.rulebook.rulebook import Rulebook


class Structure:
    """The schema that some packs make."""

    def __init__(self, packs: Iterable[Pack], open_ended: bool = False) -> None:
        self.declared = declarations(packs)
        self.schema = extended_schema(self.declared, open_ended=open_ended)
        self._definitions = self.schema["$defs"]

    @cached_property
    def _location(self) -> Validator:
        return self._validator_of("Location")

    def accepts(self, data: Any) -> bool:
        return Validator(self.schema).accepts(data)

    def unknown_keys(self, data: Mapping[str, Any]) -> set[str]:
        """Keys of the locations and defaults that the schema has nowhere."""
        locations = data["locations"] if isinstance(data.get("locations"), list) else []
        return _keys_within([data.get("defaults"), *locations]) - _keys_within([self.schema], whole=True)

    def sound_defaults(self, document: Document, faults: list[Fault]) -> dict[str, Any]:
        if "defaults" not in document.data:
            return {}
        return _sound_part(self._validator_of("Defaults"), document, ("defaults",), faults) or {}

    def sound_locations(self, document: Document, faults: list[Fault]) -> Iterator[dict[str, Any] | None]:
        """Each location with its faulty parts marked, or None if nothing of it can be used."""
        for index in range(len(document.data["locations"])):
            if len(faults) >= MAX_FAULTS:
                return
            yield _sound_part(self._location, document, ("locations", index), faults)

    def envelope_faults(self, document: Document) -> list[Fault]:
        """What is wrong outside the defaults and the locations."""
        return Validator(self.schema | {"$defs": self._definitions | {"Location": {}, "Defaults": {}}}).faults(document)

    def _validator_of(self, name: str) -> Validator:
        part: Schema = self._definitions[name]
        return Validator(part | {"$defs": self._definitions})


def fitting_structure(
    data: Mapping[str, Any], rulebook: Rulebook, listed: list[Pack], tolerant: bool, unquoted: Unquoted
) -> tuple[Structure, bool]:
    """The schema of the fewest packs that accepts the data, or else that of all; and whether it accepts them."""

    def fits(structure: Structure) -> bool:
        return structure.accepts(data) or (unquoted.as_text(structure.schema) and structure.accepts(data))

    structure = Structure(listed)
    if fits(structure):
        return structure, True
    structure = Structure(_likely_packs(rulebook, listed, structure.unknown_keys(data)))
    if fits(structure):
        return structure, True
    structure = Structure(every_pack(rulebook, listed), open_ended=tolerant)
    return structure, fits(structure)


def every_pack(rulebook: Rulebook, first: Iterable[Pack], wanted: Callable[[str], bool] = bool) -> list[Pack]:
    """A broken pack that the submission does not list is no fault of the submission."""
    packs = {pack.id: pack for pack in first}
    for name in rulebook.ids:
        with suppress(InputError):
            if name not in packs and wanted(name):
                packs[name] = rulebook.pack(name)
    return list(packs.values())


def _likely_packs(rulebook: Rulebook, first: Iterable[Pack], keys: set[str]) -> list[Pack]:
    """Those that mention one of the keys where inputs are declared. Loading all would take many times as long."""
    words = "|".join(re.escape(key[:100]) for key in sorted(keys)[:50])
    declares = re.compile(rf"\b(?:field|options?): *[\w.{{}}\"'-]*?\b(?:{words})\b".encode())

    def is_likely(name: str) -> bool:
        return name.partition("@")[0] in keys or any(map(declares.search, rulebook.files(name).files.values()))

    return every_pack(rulebook, first, is_likely) if keys else list(first)


def listed_packs(document: Document, rulebook: Rulebook, faults: list[Fault]) -> dict[str, Pack]:
    """The packs that any list of standards names. The document has not been validated yet."""
    packs: dict[str, Pack] = {}
    refused: set[str] = set()
    for path, name in _standards_named(document.data):
        if name in packs or name in refused or len(faults) >= MAX_FAULTS:
            continue
        try:
            if problem := _unlistable(name, rulebook):
                raise InputError(document.fault(path, problem))
            packs[name] = rulebook.pack(name)
        except InputError as error:
            refused.add(name)
            faults.extend(error.faults)
    return packs


def _keys_within(parts: list[Any], *, whole: bool = False) -> set[str]:
    """Unless `whole`, lists and claims are not looked into."""
    keys: set[str] = set()
    while parts:
        if isinstance(part := parts.pop(), dict):
            keys.update(part)
            parts += (value for key, value in part.items() if whole or key != "claims")
        elif whole and isinstance(part, list):
            parts += part
    return keys


def _standards_named(data: dict[str, Any]) -> Iterator[tuple[Path, str]]:
    holders: list[tuple[Path, Any]] = [((), data), (("defaults",), data.get("defaults"))]
    if isinstance(locations := data.get("locations"), list):
        holders += [(("locations", index), location) for index, location in enumerate(locations)]
    for path, holder in holders:
        if isinstance(holder, dict) and isinstance(names := holder.get("standards"), list):
            yield from (((*path, "standards", at), name) for at, name in enumerate(names) if isinstance(name, str))


def _unlistable(name: str, rulebook: Rulebook) -> str | None:
    if name in rulebook.ids:
        kind = rulebook.manifest(name).kind
        return f"{name} is a {kind}, not a standard to check against" if kind == "library" else None
    known = listable(rulebook)
    if editions := [each for each in known if each.partition("@")[0] == name.partition("@")[0].lower()]:
        problem = "is not an edition that the rules hold" if "@" in name else "needs its edition"
        return f"{excerpt(name)} {problem}; write {' or '.join(editions)}"
    return f"unknown standard {excerpt(name)}" + (did_you_mean(name, known) or f"; there are {', '.join(known)}")


def _sound_part(validator: Validator, document: Document, at: Path, faults: list[Fault]) -> dict[str, Any] | None:
    part = document.part(at)
    for path, message in validator.problems(part):
        faults.append(document.fault((*at, *path), message))
        part = _marked(part, path)
    return part if isinstance(part, dict) else None


def _marked(part: Any, path: Path, under: Path = ()) -> Any:
    """A copy in which the value at the path is marked. A list, a load and a file's options are marked whole."""
    is_load = len(under) == 2 and under[0] == "loading" and under[1] in (*COMPONENTS, "finite_elements")
    if not path or not isinstance(part, dict) or is_load or (under and "file" in part):
        return REFUSED if under else part
    return part | {path[0]: _marked(part[str(path[0])], path[1:], (*under, path[0]))}
