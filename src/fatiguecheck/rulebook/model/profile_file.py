"""A buyer's profile."""

# ruff: noqa: RUF012  (pydantic copies defaults)

from typing import Annotated, Literal

from pydantic import Field

from fatiguecheck.rulebook.model.base import Day, PackId, Strict, Text
from fatiguecheck.rulebook.model.rule_file import AddedRules


class ProfileStandards(Strict):
    required: list[PackId] = []
    """Every location must list all of these."""
    allowed: list[PackId] | None = None
    """Further binding standards that may be listed. Default: those that `rules` names or, with neither, any."""


class ProfileWaiver(Strict):
    """Releases one check at one location."""

    component: Text
    """The `component.id` of the submission."""
    revision: Text | None = None
    """Holds for this revision alone."""
    location: Text
    standard: PackId
    check: Text
    reason: Text
    author: Text
    expires: Day
    """The last day on which it holds."""


class ProfileFile(Strict):
    """A buyer's specification, laid over every standard that a submission lists."""

    format: Literal[1]
    id: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9.-]*(@[a-z0-9][a-z0-9.-]*)?$", examples=["buyer-spec@3"])]
    title: Text
    standards: ProfileStandards = ProfileStandards()
    maximum_utilisation: Annotated[float, Field(gt=0, le=1)] | None = None
    minimum_evidence: Literal["single-source", "corroborated"] | None = None
    """An assessment that rests on a weaker rule, which nobody has confirmed, is undetermined."""
    rules: dict[PackId, AddedRules] = {}
    """Rules added to that pack and to every pack that extends it."""
    waivers: list[ProfileWaiver] = []
