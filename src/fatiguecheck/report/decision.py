"""A reviewer's decision, which makes a report the verification document."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal


@dataclass(frozen=True)
class Decision:
    outcome: Literal["approved", "rejected", "returned"]
    reviewer: str
    organisation: str
    comment: str
    time: datetime
    """In UTC, if it has no zone."""
    conditions: tuple[str, ...] = ()
    """The texts of the conditions that the reviewer ticked off."""
