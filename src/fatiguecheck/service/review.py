"""Decisions, and the signed reports that carry them."""

import logging
import re
from collections.abc import Sequence
from dataclasses import replace

from sqlalchemy.orm import Session

from fatiguecheck.batch.job import Job
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.verify import Verification
from fatiguecheck.service import accounts, jobs, log
from fatiguecheck.service.context import Service
from fatiguecheck.service.refusal import Refusal, bad_field
from fatiguecheck.service.submissions import find, result_of, store_evaluation, upload_of
from fatiguecheck.service.tables import DecisionRecord, Outcome, SubmissionRecord, User, digest, get_blob, now, put_blob
from fatiguecheck.service.uploads import folder_of

MAX_COMMENT = 4000
_CONTROL = re.compile("[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\ud800-\\udfff]")
_OUTDATED = "the result has changed since it was read, because rules, profile or waivers did; review the new one"
_logger = logging.getLogger(__name__)


def obstacle(user: User, record: SubmissionRecord, outcome: Outcome) -> Refusal | None:
    """Why this user cannot give that outcome, whatever they tick or write."""
    if not user.reviews:
        return Refusal(403, "only a reviewer may decide")
    if outcome == "approved" and record.submitter == user.name:
        return Refusal(403, "nobody may approve their own submission")
    if record.decision:
        return Refusal(409, f"{record.decision.reviewer} has {record.decision.outcome} this submission already")
    if record.next_id:
        return Refusal(409, f"this submission has been revised; decide on {record.next_id}")
    if record.status != "evaluated":
        return Refusal(409, "this submission has no result to decide on")
    if outcome == "approved" and record.verdict != "pass":
        return Refusal(409, f"only a pass can be approved, and the verdict is {record.verdict}")
    return None


def decide(
    service: Service,
    user: User,
    submission_id: str,
    outcome: Outcome,
    comment: str = "",
    ticked: Sequence[str] = (),
    result_sha256: str | None = None,
) -> SubmissionRecord:
    """The decision, its signed report and its log entry are stored together or not at all."""
    comment = comment.replace("\r\n", "\n").strip()
    with service.database.reading() as session:
        record = _undecided(session, user, submission_id, outcome, result_sha256)
    conditions = _ticked_conditions(record, outcome, ticked)
    _check_comment(outcome, comment)
    time = now()
    texts = tuple(dict.fromkeys(item["text"] for item in conditions))
    decision = Decision(outcome, user.name, user.organisation, comment, time, texts)
    evaluation, report = _sign(service, record, decision)
    if report is None:
        raise Refusal(409, _OUTDATED)
    with service.database.writing() as session:
        accounts.active_user(session, user.name)
        record = _undecided(session, user, submission_id, outcome, record.result_sha256)
        _store_report(session, record, evaluation, report)
        record.status = outcome
        record.decision = DecisionRecord(
            outcome=outcome,
            reviewer=user.name,
            organisation=user.organisation,
            comment=comment,
            conditions=[item["id"] for item in conditions],
            time=time,
        )
        log.append_submission(session, user.name, outcome, record, "decision", "report_sha256")
    return record


def report_of(service: Service, user: User, submission_id: str) -> bytes:
    """The decision's report or, until there is one, a report of the calculation alone, made when first asked for."""
    for _ in range(3):
        with service.database.reading() as session:
            record = find(session, user, submission_id)
            if record.report_sha256:
                return get_blob(session, record.report_sha256)
        evaluation, report = _sign(service, record, None)
        with service.database.writing() as session:
            current = find(session, user, submission_id)
            if report and not current.report_sha256 and current.result_sha256 == record.result_sha256:
                _store_report(session, current, evaluation, report)
                log.append_submission(session, user.name, "reported", current, "report_sha256")
    raise Refusal(409, "the result keeps changing; the instances may not all have the same rules and profile")


def verify(service: Service, pdf: bytes, data_files: Sequence[tuple[str, bytes]] = ()) -> Verification:
    with folder_of(dict(data_files)) as folder:
        try:
            return service.work(jobs.verify, pdf, service.basis, service.trust, folder if data_files else None)
        except Refusal:
            raise
        except InputError as error:  # the command line puts the file's name before these
            raise InputError(*(replace(each, file=each.file or "the report") for each in error.faults)) from None


def _undecided(
    session: Session, user: User, submission_id: str, outcome: Outcome, result_sha256: str | None
) -> SubmissionRecord:
    record = find(session, user, submission_id)
    if refusal := obstacle(user, record, outcome):
        raise refusal
    if result_sha256 not in (None, record.result_sha256):
        raise Refusal(409, _OUTDATED)
    return record


def _ticked_conditions(record: SubmissionRecord, outcome: Outcome, ticked: Sequence[str]) -> list[dict[str, str]]:
    known, chosen = {item["id"] for item in record.conditions}, set(ticked)
    messages = [f"there is no condition {excerpt(name)}" for name in sorted(chosen - known)[:20]]
    if outcome == "approved":
        open_items = (item for item in record.conditions if item["id"] not in chosen)
        messages += [f"approval needs condition {item['id']} ticked: {item['text']}" for item in open_items]
    if messages:
        raise InputError(*(Fault(message, pointer="/conditions") for message in messages))
    return [item for item in record.conditions if item["id"] in chosen]


def _check_comment(outcome: Outcome, comment: str) -> None:
    if outcome != "approved" and not comment:
        raise bad_field("comment", f"say in a comment why the submission is {outcome}")
    if len(comment) > MAX_COMMENT:
        raise bad_field("comment", f"a comment has at most {MAX_COMMENT:,} characters")
    if _CONTROL.search(comment):
        raise bad_field("comment", "the comment holds control characters")


def _sign(
    service: Service, record: SubmissionRecord, decision: Decision | None
) -> tuple[jobs.Evaluation, bytes | None]:
    """Under today's rules and profile. Another result than the stored one replaces it, and nothing is signed."""
    with service.database.reading() as session:
        reviewed, upload = result_of(session, record), upload_of(session, record)
    with upload.on_disk() as path:
        try:
            evaluation, report = service.work(jobs.sign, Job(path, service.basis), reviewed, service.key_spec, decision)
        except jobs.SigningFailed as error:
            _logger.error("no report could be signed: %s", error)
            message = "no report can be signed just now, and nothing was stored; try again, or tell the operator"
            raise Refusal(503, message, {"Retry-After": "30"}) from None
    if report is None:
        with service.database.writing() as session:
            current = session.get_one(SubmissionRecord, record.number)
            if current.decision is None and current.result_sha256 == record.result_sha256:
                store_evaluation(session, current, evaluation)
    return evaluation, report


def _store_report(session: Session, record: SubmissionRecord, evaluation: jobs.Evaluation, report: bytes) -> None:
    if digest(evaluation.result) != record.result_sha256:  # only its version or day differs
        store_evaluation(session, record, evaluation)
    record.report_sha256 = put_blob(session, report)
