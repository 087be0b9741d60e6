"""A first submission for some standards, made from their packs' inputs."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from fatiguecheck import api, documents
from fatiguecheck.cli.packs import accepted_values
from fatiguecheck.engine.result import LocationResult
from fatiguecheck.errors import InputError
from fatiguecheck.files import shipped
from fatiguecheck.report.terminal import printable
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import COMPONENTS, Pack
from fatiguecheck.submission.read import read_submission

_COMPONENT = {"id": "my-component", "title": "Example values, to be replaced", "revision": "A"}
_LOCATION_ID = "location-1"
_COMMENT_COLUMN = 38
_LINE_LENGTH = 116
_JOINT_GROUPS = ("material", "weld", "geometry", "loading")
_PLAIN_WORD = re.compile(r"(?!(true|false|null|yes|no|on|off)$)[a-z][\w@./-]*", re.ASCII | re.IGNORECASE)
_NO_VALUE: Any = object()
_PREAMBLE = """\
# A fatiguecheck submission. Every value is an example: replace it with your own, then run `fatiguecheck check FILE`.
# A bare number is in MPa, mm, °C or degrees; any may be written with a unit, like "0.75 in".
# A line that starts with "# key:" is a further input: take away the "# " and give it a value.
"""
_LOADING_HELP = (
    "Stresses. Other forms, each in place of the one below:",
    "  {range: 50, mean: 45, cycles: 2e6}",
    "  {spectrum: [{range: 90, cycles: 1e4}, {range: 40, cycles: 2e6}]}",
    "  {history: {file: gauge.csv, unit: MPa}, repeats: 1000}",
)


@dataclass(frozen=True)
class Starter:
    standards: tuple[str, ...]
    values: Mapping[str, Any]
    """By dotted field name."""
    comments: Mapping[str, str]
    """For every field to show, with a value or without."""
    needed: tuple[str, ...]
    """Fields that a verdict needs and that have no example."""

    def as_json(self) -> bytes:
        return (json.dumps(_submission(self.standards, self.values), indent=2) + "\n").encode()

    def as_yaml(self) -> bytes:
        tree = _nested({name: self.values.get(name, _NO_VALUE) for name in self.comments}, _Branch)
        lines = [
            "format: 1",
            f"component: {_flow(_COMPONENT)}",
            f"standards: {_flow(list(self.standards))}",
            "locations:",
            f"  - id: {_LOCATION_ID}",
            *self._lines(tree, ()),
        ]
        return (_PREAMBLE + "\n".join(lines) + "\n").encode()

    def _lines(self, branch: "_Branch", path: tuple[str, ...]) -> Iterator[str]:
        margin = "  " * (len(path) + 2)
        for key, node in sorted(branch.items(), key=_reading_order):
            line = f"{margin}{'' if _filled(node) else '# '}{key}:"
            if isinstance(node, _Branch):
                yield from [""] * (not path)
                yield from (
                    f"{margin}# {text}" for text in _LOADING_HELP if (*path, key) == ("loading",) and _filled(node)
                )
                yield line
                yield from self._lines(node, (*path, key))
            else:
                line += "" if node is _NO_VALUE or isinstance(node, list) else f" {_flow(node)}"
                comment = printable(self.comments[".".join((*path, key))])
                parts = textwrap.wrap(comment, _LINE_LENGTH - _COMMENT_COLUMN - 2, break_on_hyphens=False)
                yield f"{line:{_COMMENT_COLUMN - 2}}  # {parts[0]}" if parts else line
                yield from (f"{'':{_COMMENT_COLUMN}}#   {part}" for part in parts[1:])
                yield from (f"{margin}  - {_flow(item)}" for item in (node if isinstance(node, list) else ()))


class _Branch(dict[str, Any]):
    """A group of fields, as against a value that is a mapping."""


def _filled(node: Any) -> bool:
    return any(map(_filled, node.values())) if isinstance(node, _Branch) else node is not _NO_VALUE


def _reading_order(item: tuple[str, Any]) -> tuple[bool, int, bool]:
    """Plain fields, the joint's groups, then each standard's; within these, what is filled in comes first."""
    key, node = item
    return isinstance(node, _Branch), (*_JOINT_GROUPS, key).index(key), not _filled(node)


def _nested(values: Mapping[str, Any], kind: type[dict[str, Any]]) -> Any:
    root = kind()
    for name, value in values.items():
        *groups, key = name.split(".")
        branch = root
        for group in groups:
            branch = branch.setdefault(group, kind())
        branch[key] = value
    return root


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return value if isinstance(value, str) and _PLAIN_WORD.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def _submission(standards: Sequence[str], values: Mapping[str, Any]) -> dict[str, Any]:
    location = {"id": _LOCATION_ID} | _nested(values, dict)
    return {"format": 1, "component": _COMPONENT, "standards": list(standards), "locations": [location]}


def _template() -> Any:
    path = shipped("templates") / "starter.yaml"
    return documents.parse(path.read_bytes(), path.name).data


def default_standards() -> list[str]:
    return list(_template()["default"])


def make_starter(packs: Sequence[Pack], rulebook: Rulebook) -> Starter:
    standards = tuple(pack.id for pack in packs)
    inputs = {name: each for pack in packs for each in pack.inputs.values() for name in each.fields}

    def tried(values: Mapping[str, Any]) -> LocationResult:
        submission = read_submission(_submission(standards, values), rulebook)
        return api.run(submission, rulebook, traced=False).result.locations[0]

    values = _examples(packs, inputs)
    try:
        outcome = tried(values)
    except InputError:  # a pack of the user's own may have narrower limits than the examples keep to
        outcome = tried(values := {})
    for unread in reversed(outcome.unread):
        fewer = {name: value for name, value in values.items() if name != unread}
        with suppress(InputError):
            if tried(fewer).verdict == outcome.verdict:  # the last field of a weld is what says that there is one
                values = fewer
    checks = (check for assessment in outcome.assessments.values() for check in assessment.checks)
    needed = tuple(dict.fromkeys(name for check in checks for name in check.missing))
    comments = {}
    for name, each in inputs.items():
        if (name in values or name in needed or _worth_showing(name, values, packs)) and not _covered(name, values):
            comments[name] = f"{'NEEDED. ' * (name in needed)}{each.title} ({accepted_values(each)})"
    comments |= {name: "" for name in values if name not in comments}
    return Starter(standards, values, comments, needed)


def _examples(packs: Sequence[Pack], fields: Iterable[str]) -> dict[str, Any]:
    groups = _template()["examples"]
    values: dict[str, Any] = {}
    for standard in dict.fromkeys(own.id.partition("@")[0] for pack in packs for own in pack.lineage):
        values |= groups.get(standard, {})
    known = {*fields, "weld", *(f"loading.{component}" for pack in packs for component in pack.components)}
    values = {name: value for name, value in values.items() if name in known}
    return {name: value for name, value in values.items() if not _covered(name, values)}


def _covered(name: str, values: Mapping[str, Any]) -> bool:
    """It lies inside something that is written as one value, such as `weld: none`."""
    return any(name.startswith(f"{other}.") for other in values)


def _worth_showing(name: str, values: Mapping[str, Any], packs: Sequence[Pack]) -> bool:
    """A standard's own choices and the plain facts of the joint; not the hundreds that single details read."""
    words = name.split(".")
    if any(word in COMPONENTS and f"loading.{word}" not in values for word in words):
        return False
    own = [word for word in words if word not in COMPONENTS]
    if words[0] in {pack.options for pack in packs}:
        return len(own) <= 2
    return len(words) == 1 or (len(words) == 2 and words[0] in ("material", "weld"))
