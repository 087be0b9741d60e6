"""What a revision changed."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from fatiguecheck.engine.result import Assessment, Result

_ABSENT = object()


@dataclass(frozen=True)
class Change:
    place: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class Shift:
    """One location against one standard, where the verdict or utilisation moved."""

    location: str
    standard: str
    before: Assessment | None
    after: Assessment | None


def changed_inputs(before: Any, after: Any, path: tuple[str, ...] = ()) -> Iterator[Change]:
    """Locations are matched by id, so that a new one does not shift the others."""
    old, new = _parts(before), _parts(after)
    if old is not None and new is not None:
        for key in old | new:
            yield from changed_inputs(old.get(key, _ABSENT), new.get(key, _ABSENT), (*path, key))
    elif before != after:
        yield Change(" › ".join(path), _shown(before), _shown(after))


def changed_digests(kind: str, before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[Change]:
    for name in {**before, **after}:
        old, new = before.get(name), after.get(name)
        if old != new:
            yield Change(f"{kind} {name}", old and f"SHA-256 {old[:12]}…", new and f"SHA-256 {new[:12]}…")


def changed_foundations(before: Result, after: Result) -> Iterator[Change]:
    """Data files, rules and profile: what can move a verdict while the submission's text stays the same."""
    for kind, old, new in (
        ("data file", before.data_files, after.data_files),
        ("rule pack", before.rule_packs, after.rule_packs),
        ("profile", [before.profile], [after.profile]),
    ):
        yield from changed_digests(kind, *({item.name: item.sha256 for item in side if item} for side in (old, new)))


def shifts(before: Result, after: Result) -> Iterator[Shift]:
    old, new = (
        {(place.id, name): found for place in result.locations for name, found in place.assessments.items()}
        for result in (before, after)
    )
    for key in old | new:
        was, now = old.get(key), new.get(key)
        if not was or not now or (was.verdict, was.utilisation) != (now.verdict, now.utilisation):
            yield Shift(*key, was, now)


def _parts(value: Any) -> dict[str, Any] | None:
    if isinstance(value, dict):
        return value
    if not isinstance(value, list):
        return None
    if all(isinstance(item, dict) and "id" in item for item in value):
        return {str(item["id"]): item for item in value}
    return {f"item {number}": item for number, item in enumerate(value, 1)}


def _shown(value: Any) -> str | None:
    if value is _ABSENT:
        return None
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 300 else text[:299] + "…"
