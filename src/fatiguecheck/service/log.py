"""The append-only log, in which each entry's hash covers the one before."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from fatiguecheck.service.tables import Blob, LogEntry, SubmissionRecord, User, digest, now, storable

# No user can have these names.
SERVICE = "(service)"
OPERATOR = "(command line)"
_START = "0" * 64
RECEIPT = ("name", "files", "component", "submitter", "organisation", "previous", "created_at")
EVALUATION = ("verdict", "utilisation", "waived", "conditions", "result_sha256", "node_maps_sha256", "report_sha256")


@dataclass(frozen=True)
class Audit:
    entries: int
    head: str
    breaches: tuple[str, ...]


def append(session: Session, actor: str, action: str, subject: str, **details: Any) -> None:
    """Record a step inside the transaction that takes it, so that neither can exist without the other."""
    last = session.scalar(select(LogEntry).order_by(LogEntry.number.desc()).limit(1))
    entry = LogEntry(
        number=last.number + 1 if last else 1,
        time=now(),
        actor=actor,
        action=action,
        subject=subject,
        details=json.dumps(details, sort_keys=True),
        previous_hash=last.hash if last else _START,
    )
    entry.hash = _hash(entry)
    session.add(entry)


def append_submission(session: Session, actor: str, action: str, record: SubmissionRecord, *names: str) -> None:
    """Record a step of a submission with the new values of the named facts, to which `audit` holds it."""
    facts = _facts(record)
    append(session, actor, f"submission.{action}", record.id, **{name: facts[name] for name in ("status", *names)})


def entries(session: Session, subject: str | None = None) -> Iterator[LogEntry]:
    query = select(LogEntry).order_by(LogEntry.number).execution_options(yield_per=1000)
    yield from session.scalars(query if subject is None else query.where(LogEntry.subject == subject))


def audit(session: Session, known_head: str | None = None) -> Audit:
    """Check the chain, and that the stored users, submissions, decisions and files are those that it records.

    Only a head that was noted elsewhere can show that the chain was cut short or written anew.
    """
    breaches = []
    count, head, met = 0, _START, known_head in (None, _START)
    logged: dict[str, dict[str, Any]] = defaultdict(dict)
    users: dict[str, dict[str, Any]] = defaultdict(dict)
    for entry in entries(session):
        count += 1
        if entry.previous_hash != head:
            breaches.append(f"entry {entry.number} does not follow from the one before it")
        if entry.hash != _hash(entry):
            breaches.append(f"entry {entry.number} was altered")
        elif entry.action.startswith("submission."):
            logged[entry.subject] |= json.loads(entry.details)
        elif entry.action in ("user.added", "user.revoked"):
            users[entry.subject] |= json.loads(entry.details) | {"revoked": entry.action == "user.revoked"}
        head, met = entry.hash, met or entry.hash == known_head
    if not met:
        breaches.append(f"no entry has the hash {known_head}: the log was cut short or replaced")
    breaches += _unfaithful_users(session, users)
    breaches += _unfaithful_records(session, logged)
    return Audit(count, head, tuple(breaches))


def _unfaithful_users(session: Session, logged: dict[str, dict[str, Any]]) -> Iterator[str]:
    for user in session.scalars(select(User)):
        expected = logged.pop(user.name, {})
        facts = {"role": user.role, "organisation": user.organisation, "revoked": user.revoked_at is not None}
        if differing := [name for name, value in facts.items() if expected.get(name) != value]:
            yield f"user {user.name!r} differs from the log in: {', '.join(differing)}"
    yield from (f"user {name!r} is in the log but not stored" for name in logged)


def _unfaithful_records(session: Session, logged: dict[str, dict[str, Any]]) -> Iterator[str]:
    blobs = select(Blob.sha256, Blob.content).execution_options(yield_per=1)
    sound = {sha256 for sha256, content in session.execute(blobs) if digest(content) == sha256}
    revisions = {facts.get("previous"): name for name, facts in logged.items()}
    for record in session.scalars(select(SubmissionRecord)):
        expected = logged.pop(record.id, {}) | {"next": revisions.get(record.id)}
        stored = _facts(record) | {"next": record.next_id}
        if differing := [name for name, value in stored.items() if expected.get(name) != value]:
            yield f"submission {record.id} differs from the log in: {', '.join(differing)}"
        for sha256 in (*record.files.values(), record.result_sha256, record.node_maps_sha256, record.report_sha256):
            if sha256 and sha256 not in sound:
                yield f"submission {record.id}: the stored file {sha256} is missing or altered"
    yield from (f"submission {name} is in the log but not stored" for name in logged)


def _facts(record: SubmissionRecord) -> dict[str, Any]:
    decision = record.decision
    return {
        **{
            name: getattr(record, name)
            for name in ("status", "name", "files", "submitter", "organisation", *EVALUATION)
        },
        "component": [*map(storable, (record.component_id, record.component_title, record.component_revision))],
        "created_at": record.created_at.isoformat(),
        "conditions": digest(json.dumps(record.conditions, sort_keys=True)) if record.conditions else None,
        "previous": record.previous_id,
        "decision": decision
        and {name: getattr(decision, name) for name in ("outcome", "reviewer", "organisation", "comment", "conditions")}
        | {"time": decision.time.isoformat()},
    }


def _hash(entry: LogEntry) -> str:
    parts = entry.previous_hash, entry.number, entry.time.isoformat(), entry.actor, entry.action, entry.subject
    return digest(json.dumps([*parts, entry.details]))
