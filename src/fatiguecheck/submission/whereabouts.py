"""Tracing a location's fields back to the place where they were written."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, Path, json_pointer
from fatiguecheck.units import UnitError, split_quantity

REFUSED: Any = object()
"""Stands in for a part that broke the schema, so that the rest can still be checked."""


class Refusal(Exception):
    """A value cannot be accepted. `keys` lead to it from the part that was being read."""

    def __init__(self, message: str, *keys: str | int) -> None:
        super().__init__(message)
        self.message, self.keys = message, keys

    def under(self, *keys: str | int) -> "Refusal":
        return Refusal(self.message, *keys, *self.keys)

    def fault(self, where: "Origin", dotted: str) -> Fault:
        return where.fault(".".join(map(str, (dotted, *self.keys))), self.message)


@dataclass(slots=True)
class Origin:
    """Where one location stands: in the submission or in its table of locations, on top of the defaults."""

    submission: Document
    holder: Document
    index: int

    def pointer(self, dotted: str) -> str:
        document, path, _ = self._find(dotted)
        return json_pointer(path) if document is self.submission else document.reference(path)

    def typed(self, dotted: str) -> str | None:
        value = self._find(dotted)[2]
        try:
            return value if isinstance(value, str) and split_quantity(value)[1] else None
        except UnitError:
            return None

    def fault(self, dotted: str, message: str) -> Fault:
        document, path, _ = self._find(dotted)
        return document.fault(path, message)

    def is_default(self, dotted: str) -> bool:
        return self._find(dotted)[1][0] == "defaults"

    def _find(self, dotted: str) -> tuple[Document, Path, Any]:
        """A field that was not given is placed where the location would have it."""
        words = dotted.split(".") if dotted else []
        path, value = _follow(self.holder.data["locations"][self.index], words)
        if value is _ABSENT:
            shared, value = _follow(self.submission.data.get("defaults"), words)
            if value is not _ABSENT:
                return self.submission, ("defaults", *shared), value
            if words[0] == "standards":
                return self.submission, *_follow(self.submission.data, words)
        return self.holder, ("locations", self.index, *path), value


_ABSENT = object()


def _follow(node: Any, words: list[str]) -> tuple[Path, Any]:
    path: list[str | int] = []
    while words:
        key: str | int | None = None
        used = 1
        if isinstance(node, dict):
            # The name of a claim has dots of its own.
            used = next((n for n in range(1, len(words) + 1) if ".".join(words[:n]) in node), 0)
            key = ".".join(words[:used]) if used else None
        elif isinstance(node, list) and words[0].isdecimal() and int(words[0]) < len(node):
            key = int(words[0])
        if key is None:
            return (*path, *words), _ABSENT
        path.append(key)
        node, words = node[key], words[used:]
    return tuple(path), node


def merged(defaults: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    """The location's own value wins, key by key."""
    result = {**defaults, **own}
    for key, shared in defaults.items():
        if type(shared) is dict and type(mine := own.get(key)) is dict:
            result[key] = merged(shared, mine)
        elif shared is REFUSED and type(own.get(key)) is dict:
            result[key] = REFUSED
    return result
