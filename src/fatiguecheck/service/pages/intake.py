"""The queue, and the upload page."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Query, Request, Response

from fatiguecheck.documents import decode
from fatiguecheck.engine.result import Verdict
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.service import submissions
from fatiguecheck.service.context import Service
from fatiguecheck.service.incoming import MAX_CURSOR, Instance
from fatiguecheck.service.pages.access import Posted, Visitor
from fatiguecheck.service.pages.rendering import page, redirect
from fatiguecheck.service.problems import status_of
from fatiguecheck.service.tables import Status, SubmissionRecord, User
from fatiguecheck.service.uploads import Upload

router = APIRouter()
_PAGE = 50
_LONGEST_EDITABLE = 500_000
_LONGEST_LINE = 200


@router.get("/")
def queue_page(
    request: Request,
    service: Instance,
    user: Visitor,
    status: Status | Literal[""] = "",
    verdict: Verdict | Literal[""] = "",
    q: Annotated[str, Query(max_length=200)] = "",
    revised: bool = False,
    cursor: Annotated[int | None, Query(ge=0, le=MAX_CURSOR)] = None,
) -> Response:
    wanted = submissions.Filter(status or None, verdict or None, search=q, latest=not revised)
    with service.database.reading() as session:
        records, total, next_cursor = submissions.listed(session, user, wanted, _PAGE, cursor)
        counts = {
            each: submissions.listed(session, user, replace(wanted, status=each), 1)[1]
            for each in (None, *get_args(Status))
        }
    return page(request, "queue", records=records, total=total, next_cursor=next_cursor, wanted=wanted, counts=counts)


@router.get("/upload")
def upload_page(request: Request, service: Instance, user: Visitor, previous: str = "") -> Response:
    record, earlier = _previous(service, user, previous)
    return _form(request, service, 200, record, earlier, ())


@router.post("/upload")
def upload(request: Request, service: Instance, user: Visitor, form: Posted) -> Response:
    record, earlier = _previous(service, user, form["previous"], form["nonce"])
    sent = None
    try:
        sent = form.upload()
        if earlier and form["keep_files"]:
            sent = _with_kept_files(sent, earlier)
        stored = submissions.submit(service, user, sent, form["previous"] or None, form["nonce"][:255] or None)
    except InputError as error:
        return _form(request, service, status_of(error), record, sent, error.faults)
    return redirect(f"/submissions/{stored.id}")


def _previous(
    service: Service, user: User, previous_id: str, nonce: str | None = None
) -> tuple[SubmissionRecord | None, Upload | None]:
    if not previous_id:
        return None, None
    # A form that is sent twice must reach `submit`, which knows it by its nonce.
    find = submissions.find if nonce else submissions.revisable
    with service.database.reading() as session:
        record = find(session, user, previous_id)
        return record, submissions.upload_of(session, record)


def _with_kept_files(sent: Upload, earlier: Upload) -> Upload:
    replaced = {PurePosixPath(name).name for name in (*sent.files, earlier.name)}
    kept = {name: content for name, content in earlier.files.items() if PurePosixPath(name).name not in replaced}
    return Upload(sent.name, kept | dict(sent.files))


def _form(
    request: Request,
    service: Service,
    status: int,
    previous: SubmissionRecord | None,
    sent: Upload | None,
    faults: Sequence[Fault],
) -> Response:
    try:
        text = decode(sent.files[sent.name], sent.name) if sent else ""
    except InputError:
        text = ""
    data_files = set(sent.files) - {sent.name} if sent else set()
    lines = text.split("\n") if faults else []
    return page(
        request,
        "upload",
        status,
        previous=previous,
        text=text if len(text) <= _LONGEST_EDITABLE else "",
        faults=faults,
        in_submission=[(fault, _around(lines, fault.line)) for fault in faults if fault.file not in data_files],
        in_data_files=[fault for fault in faults if fault.file in data_files],
        had_data_files=bool(faults and data_files),
        max_body=service.max_body,
    )


def _around(lines: Sequence[str], line: int | None) -> list[tuple[int, str]]:
    """The line and its neighbours, with their numbers."""
    numbers = range(max(line - 1, 1), min(line + 1, len(lines)) + 1) if line else ()
    return [(number, lines[number - 1][:_LONGEST_LINE].rstrip()) for number in numbers]
