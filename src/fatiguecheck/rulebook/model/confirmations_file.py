"""The record of confirmed rules."""

from typing import Annotated, Literal

from pydantic import Field

from fatiguecheck.rulebook.model.base import Day, PackId, Strict, Text


class ConfirmedRule(Strict):
    pack: PackId
    rule: Text
    sha256: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
    """Of the rule as it was checked. The confirmation lapses when the rule changes."""
    by: Text
    document: Text
    date: Day


class ConfirmationsFile(Strict):
    """Who checked which rule against which document."""

    format: Literal[1]
    confirmations: list[ConfirmedRule]
