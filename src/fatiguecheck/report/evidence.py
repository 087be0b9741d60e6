"""How well a written rule is known."""

from collections.abc import Iterator, Mapping
from typing import Any

from fatiguecheck.rulebook.rules import EvidenceLevel, Rule

LEVELS: tuple[EvidenceLevel, ...] = ("unverified", "single-source", "policy", "corroborated", "derived")
"""The weakest first."""


def weakest_evidence(rule: Rule) -> EvidenceLevel | None:
    """Of the rule and its cases, rows and variants. None for one that cites nothing."""
    stated = set(_levels(rule.definition))
    return next((level for level in LEVELS if level in stated), None)


def _levels(body: Mapping[str, Any]) -> Iterator[str]:
    if evidence := body.get("evidence"):
        yield evidence if isinstance(evidence, str) else evidence["level"]
    for part in (
        *body.get("cases", ()),
        *body.get("rows", ()),
        *body.get("variants", ()),
        *body.get("columns", {}).values(),
    ):
        if isinstance(part, Mapping):
            yield from _levels(part)
