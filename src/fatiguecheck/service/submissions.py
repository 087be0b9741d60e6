"""Taking submissions in, and finding them again."""

import secrets
from dataclasses import dataclass

from sqlalchemy import Select, func, or_, select
from sqlalchemy.orm import Session

from fatiguecheck.batch.job import Job
from fatiguecheck.engine.result import Verdict
from fatiguecheck.service import jobs, log
from fatiguecheck.service.context import Service
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.tables import Status, SubmissionRecord, User, get_blob, now, put_blob
from fatiguecheck.service.uploads import Upload


@dataclass(frozen=True)
class Filter:
    status: Status | None = None
    verdict: Verdict | None = None
    organisation: str | None = None
    component: str | None = None
    search: str | None = None
    latest: bool = False


def check(service: Service, upload: Upload, *, traced: bool = True) -> bytes:
    """The result as JSON. Nothing is stored."""
    with upload.on_disk() as path:
        return service.work(jobs.check, Job(path, service.basis, traced=traced))


def submit(
    service: Service, user: User, upload: Upload, previous_id: str | None = None, idempotency_key: str | None = None
) -> SubmissionRecord:
    """When this returns, the submission is on disk and in the queue."""
    digests = upload.digests
    with service.database.reading() as session:
        if earlier := _repeated(session, user, digests, previous_id, idempotency_key):
            return earlier
        if previous_id:
            revisable(session, user, previous_id)
    with upload.on_disk() as path:
        component = service.work(jobs.admit, Job(path, service.basis))
    with service.database.writing() as session:
        if earlier := _repeated(session, user, digests, previous_id, idempotency_key):
            return earlier
        record = SubmissionRecord(
            id=secrets.token_hex(8),
            organisation=user.organisation,
            submitter=user.name,
            idempotency_key=idempotency_key,
            previous_id=previous_id,
            name=upload.name,
            files={name: put_blob(session, content) for name, content in upload.files.items()},
            component_id=component.id,
            component_title=component.title,
            component_revision=component.revision,
            created_at=now(),
            status="pending",
            decision=None,
        )
        if previous_id:
            revisable(session, user, previous_id).next_id = record.id
        session.add(record)
        log.append_submission(session, user.name, "received", record, *log.RECEIPT)
    service.work_arrived.set()
    return record


def find(session: Session, user: User, submission_id: str) -> SubmissionRecord:
    """Another organisation's submission looks exactly like one that does not exist."""
    record = session.scalar(_visible(user).where(SubmissionRecord.id == submission_id))
    if record is None:
        raise Refusal(404, "there is no submission with that id")
    return record


def revisable(session: Session, user: User, submission_id: str) -> SubmissionRecord:
    record = find(session, user, submission_id)
    if record.organisation != user.organisation:
        raise Refusal(403, "only the organisation that made a submission may revise it")
    if record.next_id:
        raise Refusal(409, f"that submission has been revised already, by {record.next_id}; revise the latest")
    return record


def listed(
    session: Session, user: User, wanted: Filter, limit: int, before: int | None = None
) -> tuple[list[SubmissionRecord], int, int | None]:
    """A page, newest first; how many match in all; and the `before` of the next page."""
    table = SubmissionRecord
    query = _visible(user)
    for column, value in (
        (table.status, wanted.status),
        (table.verdict, wanted.verdict),
        (table.organisation, wanted.organisation),
        (table.component_id, wanted.component),
    ):
        if value:
            query = query.where(column == value)
    searched = table.id, table.component_id, table.component_title, table.organisation, table.submitter
    for word in (wanted.search or "").split():
        query = query.where(or_(*(column.icontains(word, autoescape=True) for column in searched)))
    if wanted.latest:
        query = query.where(table.next_id.is_(None))
    total = session.scalars(select(func.count()).select_from(query.subquery())).one()
    if before is not None:
        query = query.where(table.number < before)
    records = list(session.scalars(query.order_by(table.number.desc()).limit(limit + 1)))
    return records[:limit], total, records[limit - 1].number if len(records) > limit else None


def upload_of(session: Session, record: SubmissionRecord) -> Upload:
    return Upload(record.name, {name: get_blob(session, sha256) for name, sha256 in record.files.items()})


def result_of(session: Session, record: SubmissionRecord) -> bytes:
    if record.status == "pending":
        raise Refusal(409, "the submission has not been evaluated yet", {"Retry-After": "1"})
    if record.result_sha256 is None:
        raise Refusal(409, "the submission could not be evaluated; its `errors` say why")
    return get_blob(session, record.result_sha256)


def store_evaluation(session: Session, record: SubmissionRecord, evaluation: jobs.Evaluation) -> None:
    record.result_sha256 = put_blob(session, evaluation.result)
    record.node_maps_sha256 = put_blob(session, evaluation.node_maps) if evaluation.node_maps else None
    record.status = "evaluated"
    record.verdict = evaluation.verdict
    record.utilisation = evaluation.utilisation
    record.waived = evaluation.waived
    record.conditions = evaluation.conditions
    record.report_sha256 = record.leased_until = None
    log.append_submission(session, log.SERVICE, "evaluated", record, *log.EVALUATION)


def _visible(user: User) -> Select[SubmissionRecord]:
    query = select(SubmissionRecord)
    return query if user.reviews else query.where(SubmissionRecord.organisation == user.organisation)


def _repeated(
    session: Session, user: User, digests: dict[str, str], previous_id: str | None, key: str | None
) -> SubmissionRecord | None:
    if key is None:
        return None
    same_key = SubmissionRecord.submitter == user.name, SubmissionRecord.idempotency_key == key
    earlier = session.scalar(select(SubmissionRecord).where(*same_key))
    if earlier and (earlier.files, earlier.previous_id) != (digests, previous_id):
        raise Refusal(422, f"this Idempotency-Key was used for different content, in submission {earlier.id}")
    return earlier
