"""The API's documents."""

from datetime import datetime

from pydantic import BaseModel, ConfigDict, Field

from fatiguecheck.engine.result import Component, Verdict
from fatiguecheck.errors import Fault
from fatiguecheck.service.problems import ProblemItem
from fatiguecheck.service.review import MAX_COMMENT
from fatiguecheck.service.tables import Outcome, Status, SubmissionRecord


class _Document(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True, from_attributes=True, extra="forbid")


class Condition(_Document):
    """What the calculation presumes, and a reviewer ticks off."""

    id: str
    text: str
    standard: str
    clause: str | None
    locations: list[str]


class DecisionRequest(_Document):
    outcome: Outcome
    comment: str = Field("", max_length=MAX_COMMENT)
    """Required, except for an approval."""
    conditions: list[str] = []
    """The ids of the conditions that were seen to hold. An approval needs all of them."""
    result_sha256: str | None = None
    """The result that was reviewed. If the submission's is another by now, the decision is refused."""


class Decision(_Document):
    outcome: Outcome
    reviewer: str
    organisation: str
    comment: str
    conditions: list[str]
    time: datetime


class StoredSubmission(_Document):
    id: str
    status: Status
    verdict: Verdict | None
    """Null until it has been evaluated."""
    utilisation: float | None
    """The highest under any binding standard. Null if the verdict is `undetermined`."""
    waived: int | None
    """How many checks were not met but waived by the buyer. A `pass` rests on those waivers."""
    component: Component
    organisation: str
    submitter: str
    created_at: datetime
    previous: str | None
    """The submission that this one revises."""
    next: str | None
    """The submission that revises this one."""
    files: dict[str, str]
    """The SHA-256 of each file that was sent, by name."""
    result_sha256: str | None
    conditions: list[Condition]
    decision: Decision | None
    errors: list[ProblemItem]
    """Why the status is `error`."""

    @classmethod
    def of(cls, record: SubmissionRecord) -> "StoredSubmission":
        derived = {
            "component": Component(record.component_id, record.component_title, record.component_revision),
            "previous": record.previous_id,
            "next": record.next_id,
            "errors": [ProblemItem.of(Fault(**fault)) for fault in record.errors],
        }
        return cls.model_validate({name: getattr(record, name, None) for name in cls.model_fields} | derived)


class SubmissionPage(_Document):
    items: list[StoredSubmission]
    total: int
    """How many match, on all pages."""
    next_cursor: int | None
    """Pass it as `cursor` for the next page. Null on the last."""
