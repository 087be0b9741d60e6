"""What differs between two rule packs."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, Literal

from fatiguecheck.rulebook.rules import Pack

_ABSENT = object()
_LONGEST_VALUE = 200
_MOST_ROWS_MATCHED = 2_000


@dataclass(frozen=True)
class Edit:
    place: str
    """Within the rule, as in `cases[2].value`. Items count from 1."""
    before: str
    after: str


@dataclass(frozen=True)
class RuleChange:
    rule: str
    kind: Literal["added", "removed", "changed"]
    title: str = ""
    clause: str = ""
    edits: tuple[Edit, ...] = ()


def rule_changes(old: Pack, new: Pack, *, inherited: bool = True) -> list[RuleChange]:
    """`pack.yaml` counts as a rule. Without `inherited`, only the packs' own rules are compared."""
    before, after = (
        {"pack.yaml": pack.manifest.definition if old.id == new.id else _reach(pack, old)}
        | {name: rule.definition for name, rule in pack.rules.items() if inherited or rule.pack == pack.id}
        for pack in (old, new)
    )
    changes = []
    for name in before | after:
        definition = after.get(name) or before.get(name) or {}
        about = str(definition.get("title", "")), str(definition.get("clause", ""))
        if name not in before or name not in after:
            changes.append(RuleChange(name, "added" if name in after else "removed", *about))
        elif edits := tuple(_edits(before[name], after[name], "")):
            changes.append(RuleChange(name, "changed", *about, edits))
    return changes


def _reach(pack: Pack, base: Pack) -> dict[str, Any]:
    """What is worth comparing in the manifests of two different packs, which inherit and word things differently."""
    written = {key: pack.manifest.definition.get(key, {}) for key in ("kind", "covers", "omits")}
    if base.id in (files.id for files in pack.lineage):  # what an extension does not restate, it keeps
        written |= {key: {**base.manifest.definition.get(key, {}), **written[key]} for key in ("covers", "omits")}
    return written | {"options": pack.options, "components": list(pack.components)}


def _edits(before: Any, after: Any, place: str) -> Iterator[Edit]:
    if isinstance(before, Mapping) and isinstance(after, Mapping):
        for key in {**before, **after}:
            if place or key != "replaces":  # how a rule got its place is no change to what it says
                yield from _edits(before.get(key, _ABSENT), after.get(key, _ABSENT), f"{place}.{key}".lstrip("."))
    elif isinstance(before, list) and isinstance(after, list) and not place.endswith("]"):
        for number, one, other in _paired(before, after):
            yield from _edits(one, other, f"{place}[{number}]")
    elif before != after or isinstance(before, bool) != isinstance(after, bool):
        yield Edit(place, _shown(before), _shown(after))


def _paired(before: list[Any], after: list[Any]) -> Iterator[tuple[int, Any, Any]]:
    """Items side by side, so that one inserted row does not show all later rows as changed."""
    blocks = [(0, len(before), 0, len(after))]
    if len(before) != len(after) and len(before) + len(after) <= _MOST_ROWS_MATCHED:
        matcher = SequenceMatcher(None, [repr(item) for item in before], [repr(item) for item in after])
        blocks = [block[1:] for block in matcher.get_opcodes()]
    for old_start, old_end, start, end in blocks:
        pairs = zip_longest(before[old_start:old_end], after[start:end], fillvalue=_ABSENT)
        for offset, (one, other) in enumerate(pairs, 1):
            yield offset + (old_start if other is _ABSENT else start), one, other


def _shown(value: Any) -> str:
    text = "nothing" if value is _ABSENT else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _LONGEST_VALUE else text[: _LONGEST_VALUE - 1] + "…"
