"""What the service stores. Every change here needs a migration."""

import hashlib
from datetime import UTC, datetime
from typing import Any, ClassVar, Literal

from sqlalchemy import JSON, DateTime, Dialect, ForeignKey, LargeBinary, Text, TypeDecorator, UniqueConstraint, select
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column, relationship

from fatiguecheck.engine.result import Verdict

Role = Literal["submitter", "reviewer", "admin"]
Outcome = Literal["approved", "rejected", "returned"]
Status = Literal["pending", "evaluated", "error", "approved", "rejected", "returned"]
CredentialKind = Literal["token", "session", "link"]


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def storable(text: str) -> str:
    """Less the two things that a database may refuse: NUL and halves of surrogate pairs."""
    return text.replace("\0", "\ufffd").encode(errors="replace").decode()


class _Words(TypeDecorator[str]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return None if value is None else storable(value)


class _Instant(TypeDecorator[datetime]):
    """Stored in UTC without a zone, which both databases keep alike."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return None if value is None else value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return None if value is None else value.replace(tzinfo=UTC)


class Table(DeclarativeBase):
    type_annotation_map: ClassVar[Any] = {
        **dict.fromkeys([str, Role, Outcome, Status, Verdict, CredentialKind], _Words),
        datetime: _Instant,
        bytes: LargeBinary,
    }


class User(Table):
    __tablename__ = "users"

    name: Mapped[str] = mapped_column(primary_key=True)
    role: Mapped[Role]
    organisation: Mapped[str]
    password_hash: Mapped[str | None]
    created_at: Mapped[datetime] = mapped_column(default=now)
    revoked_at: Mapped[datetime | None]

    @property
    def reviews(self) -> bool:
        return self.role != "submitter"


class Credential(Table):
    """A bearer token, a browser's session or a one-time link. Only the secret's digest is kept."""

    __tablename__ = "credentials"

    id: Mapped[str] = mapped_column(primary_key=True)
    kind: Mapped[CredentialKind]
    sha256: Mapped[str] = mapped_column(unique=True)
    user_name: Mapped[str | None] = mapped_column(ForeignKey("users.name"), index=True)
    """Null for the link that creates the first administrator."""
    label: Mapped[str] = mapped_column(default="")
    created_at: Mapped[datetime] = mapped_column(default=now)
    expires_at: Mapped[datetime | None]
    revoked_at: Mapped[datetime | None]

    user: Mapped[User | None] = relationship(lazy="joined")

    @property
    def state(self) -> str:
        if self.revoked_at:
            return "revoked"
        if self.expires_at:
            return "expired" if self.expires_at <= now() else f"active until {self.expires_at:%Y-%m-%d}"
        return "active"


class LoginAttempt(Table):
    """In the database, so that all instances share one count."""

    __tablename__ = "login_attempts"

    id: Mapped[int] = mapped_column(primary_key=True)
    name_sha256: Mapped[str]
    address: Mapped[str]
    time: Mapped[datetime] = mapped_column(default=now)


class Blob(Table):
    """Any file, under its digest."""

    __tablename__ = "blobs"

    sha256: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[bytes]


class DecisionRecord(Table):
    __tablename__ = "decisions"

    submission_id: Mapped[str] = mapped_column(ForeignKey("submissions.id"), primary_key=True)
    outcome: Mapped[Outcome]
    reviewer: Mapped[str] = mapped_column(ForeignKey("users.name"))
    organisation: Mapped[str]
    comment: Mapped[str]
    conditions: Mapped[list[str]] = mapped_column(JSON)
    """The ids of those that were ticked."""
    time: Mapped[datetime]


class SubmissionRecord(Table):
    __tablename__ = "submissions"
    __table_args__ = (UniqueConstraint("submitter", "idempotency_key"),)

    number: Mapped[int] = mapped_column(primary_key=True)
    """Orders the queue."""
    id: Mapped[str] = mapped_column(unique=True)
    organisation: Mapped[str] = mapped_column(index=True)
    submitter: Mapped[str] = mapped_column(ForeignKey("users.name"))
    created_at: Mapped[datetime] = mapped_column(default=now)
    idempotency_key: Mapped[str | None]
    previous_id: Mapped[str | None] = mapped_column(ForeignKey("submissions.id"), unique=True)
    next_id: Mapped[str | None]
    name: Mapped[str]
    """Which of `files` is the submission itself."""
    files: Mapped[dict[str, str]] = mapped_column(JSON)
    """Digests by name."""
    component_id: Mapped[str]
    component_title: Mapped[str]
    component_revision: Mapped[str]

    status: Mapped[Status] = mapped_column(index=True)
    attempts: Mapped[int] = mapped_column(default=0)
    leased_until: Mapped[datetime | None]
    errors: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    verdict: Mapped[Verdict | None]
    utilisation: Mapped[float | None]
    waived: Mapped[int | None]
    conditions: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    result_sha256: Mapped[str | None] = mapped_column(ForeignKey("blobs.sha256"))
    node_maps_sha256: Mapped[str | None] = mapped_column(ForeignKey("blobs.sha256"))
    """JSON: SVG by location and standard. The result holds too few nodes to draw them from."""
    report_sha256: Mapped[str | None] = mapped_column(ForeignKey("blobs.sha256"))

    decision: Mapped[DecisionRecord | None] = relationship(lazy="joined")


class LogEntry(Table):
    __tablename__ = "log"

    number: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    time: Mapped[datetime]
    actor: Mapped[str]
    action: Mapped[str]
    subject: Mapped[str] = mapped_column(index=True)
    details: Mapped[str]
    """JSON, as the text that was hashed."""
    previous_hash: Mapped[str]
    hash: Mapped[str]


def digest(content: bytes | str) -> str:
    return hashlib.sha256(content.encode(errors="replace") if isinstance(content, str) else content).hexdigest()


def put_blob(session: Session, content: bytes) -> str:
    sha256 = digest(content)
    if session.scalar(select(Blob.sha256).where(Blob.sha256 == sha256)) is None:
        session.add(Blob(sha256=sha256, content=content))
        session.flush()
    return sha256


def get_blob(session: Session, sha256: str) -> bytes:
    return session.scalars(select(Blob.content).where(Blob.sha256 == sha256)).one()
