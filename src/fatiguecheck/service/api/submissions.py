"""Checks, submissions and decisions."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Header, Path, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError

from fatiguecheck.engine.result import Verdict
from fatiguecheck.errors import excerpt
from fatiguecheck.service import review, submissions
from fatiguecheck.service.api.access import PDF, Caller, Uploaded, body, reference, with_data_files
from fatiguecheck.service.api.models import DecisionRequest, StoredSubmission, SubmissionPage
from fatiguecheck.service.incoming import MAX_CURSOR, Instance, download
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.tables import Status, get_blob

router = APIRouter(tags=["Submissions"])
Id = Annotated[str, Path(alias="id")]
_JSON = "application/json"
_DOCUMENT = {"schema": {"type": "object", "description": "A submission, as /api/v1/schemas/submission describes it."}}
_SUBMISSION = body({_JSON: _DOCUMENT, "application/yaml": _DOCUMENT, **with_data_files("submission")})
_RESULT: dict[int | str, dict[str, Any]] = {
    200: {"description": "The result.", "content": {_JSON: reference("Result")}}
}


def _decider(service: Instance, user: Caller, submission_id: Id) -> None:
    with service.database.reading() as session:
        submissions.find(session, user, submission_id)
    if not user.reviews:
        raise Refusal(403, "only a reviewer may decide")


async def _decision(request: Request, _: Annotated[None, Depends(_decider)]) -> DecisionRequest:
    try:
        return DecisionRequest.model_validate_json(await request.body())
    except ValidationError as error:
        raise RequestValidationError([item | {"loc": ("body", *item["loc"])} for item in error.errors()]) from None


@router.post("/checks", openapi_extra=_SUBMISSION, responses=_RESULT, response_class=Response)
def check(
    service: Instance,
    upload: Uploaded,
    trace: Annotated[
        bool, Query(description="False is faster: it leaves out the trace, plots and most values.")
    ] = True,
) -> Response:
    """Evaluate a submission and answer with its result, whatever the verdict. Nothing is stored."""
    return Response(submissions.check(service, upload, traced=trace), media_type=_JSON)


@router.post("/submissions", status_code=201, openapi_extra=_SUBMISSION)
def create_submission(
    service: Instance,
    user: Caller,
    upload: Uploaded,
    response: Response,
    previous: Annotated[str | None, Query(min_length=1, description="The submission that this one revises.")] = None,
    idempotency_key: Annotated[str | None, Header(min_length=1, max_length=255)] = None,
) -> StoredSubmission:
    """Store a submission for review; it is evaluated in the background.

    Sent again with the same `Idempotency-Key`, it gives the submission that was stored the first time.
    """
    record = submissions.submit(service, user, upload, previous, idempotency_key)
    response.headers["Location"] = f"/api/v1/submissions/{record.id}"
    return StoredSubmission.of(record)


@router.get("/submissions")
def list_submissions(
    service: Instance,
    user: Caller,
    status: Status | None = None,
    verdict: Verdict | None = None,
    organisation: str | None = None,
    component: Annotated[str | None, Query(description="A component's id.")] = None,
    q: Annotated[str | None, Query(max_length=200, description="Words of the component or of its sender.")] = None,
    latest: Annotated[bool, Query(description="Leave out those that have been revised.")] = False,
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
    cursor: Annotated[int | None, Query(ge=0, le=MAX_CURSOR)] = None,
) -> SubmissionPage:
    """Newest first. A submitter sees their own organisation's."""
    wanted = submissions.Filter(status, verdict, organisation, component, q, latest)
    with service.database.reading() as session:
        records, total, next_cursor = submissions.listed(session, user, wanted, limit, cursor)
    return SubmissionPage(items=list(map(StoredSubmission.of, records)), total=total, next_cursor=next_cursor)


@router.get("/submissions/{id}")
def get_submission(service: Instance, user: Caller, submission_id: Id) -> StoredSubmission:
    with service.database.reading() as session:
        return StoredSubmission.of(submissions.find(session, user, submission_id))


@router.get("/submissions/{id}/result", responses=_RESULT, response_class=Response)
def get_result(service: Instance, user: Caller, submission_id: Id) -> Response:
    """409 until the submission has been evaluated."""
    with service.database.reading() as session:
        record = submissions.find(session, user, submission_id)
        return Response(submissions.result_of(session, record), media_type=_JSON)


@router.get("/submissions/{id}/report", responses={200: {"content": PDF}}, response_class=Response)
def get_report(service: Instance, user: Caller, submission_id: Id) -> Response:
    """The signed report. After a decision it is the verification document, which names the reviewer."""
    return download(review.report_of(service, user, submission_id), f"{submission_id}.pdf", "application/pdf")


@router.get(
    "/submissions/{id}/files/{name:path}",
    responses={200: {"content": {"application/octet-stream": {}}}},
    response_class=Response,
)
def get_file(service: Instance, user: Caller, submission_id: Id, name: str) -> Response:
    """The submission or one of its data files, as it was sent."""
    with service.database.reading() as session:
        files = submissions.find(session, user, submission_id).files
        if name not in files:
            raise Refusal(404, f"the submission has no file {excerpt(name)}")
        return download(get_blob(session, files[name]), name)


@router.post("/submissions/{id}/decision", openapi_extra=body({_JSON: reference("DecisionRequest")}))
def decide(
    service: Instance, user: Caller, submission_id: Id, wish: Annotated[DecisionRequest, Depends(_decision)]
) -> StoredSubmission:
    """Approve, reject or return a submission, and sign its verification document. A decision is final."""
    record = review.decide(
        service, user, submission_id, wish.outcome, wish.comment, wish.conditions, wish.result_sha256
    )
    return StoredSubmission.of(record)
