"""How well a written rule is known."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from fatiguecheck.rulebook.rules import EvidenceLevel, Rule

_LEVELS: tuple[EvidenceLevel, ...] = ("unverified", "single-source", "policy", "corroborated", "derived")
"""The weakest first."""


def weakest_evidence(rule: Rule) -> EvidenceLevel | None:
    """Of the rule and its cases, rows and variants. None for one that cites nothing."""
    stated = set(_levels(rule.definition))
    return next((level for level in _LEVELS if level in stated), None)


def census(rules: Iterable[Rule]) -> dict[str, int]:
    """How many of the rules that cite anything have each level, the weakest first."""
    counts = Counter(map(weakest_evidence, rules))
    return {level: counts[level] for level in _LEVELS if counts[level]}


def stated_evidence(body: Mapping[str, Any]) -> tuple[str, tuple[str, ...]]:
    """The level and sources written on a rule, case, row or variant itself. Empty if there are none."""
    evidence = body.get("evidence") or ""
    return (evidence, ()) if isinstance(evidence, str) else (evidence["level"], tuple(evidence.get("sources", ())))


def _levels(body: Mapping[str, Any]) -> Iterator[str]:
    yield stated_evidence(body)[0]
    for part in (
        *body.get("cases", ()),
        *body.get("rows", ()),
        *body.get("variants", ()),
        *body.get("columns", {}).values(),
    ):
        if isinstance(part, Mapping):
            yield from _levels(part)
