"""The review page of one submission."""

import json
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import Annotated, Any, cast, get_args

from fastapi import APIRouter, Query, Request, Response

from fatiguecheck.documents import parse
from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.service import changes, log, review, submissions
from fatiguecheck.service.api import submissions as api
from fatiguecheck.service.context import Service
from fatiguecheck.service.database import Database
from fatiguecheck.service.incoming import Form, Instance, download
from fatiguecheck.service.pages.access import Posted, Visitor
from fatiguecheck.service.pages.rendering import page, redirect
from fatiguecheck.service.pages.result_view import ResultView
from fatiguecheck.service.problems import status_of
from fatiguecheck.service.refusal import bad_field
from fatiguecheck.service.tables import Outcome, SubmissionRecord, User, get_blob

router = APIRouter(prefix="/submissions/{submission_id}")
_MOST_CHANGES = 200


@router.get("")
def review_page(
    request: Request,
    service: Instance,
    user: Visitor,
    submission_id: str,
    location: str | None = None,
    start: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    return _page(request, service, user, submission_id, location, start)


@router.post("/decision")
def decide(request: Request, service: Instance, user: Visitor, submission_id: str, form: Posted) -> Response:
    try:
        if form["outcome"] not in get_args(Outcome):
            raise bad_field("outcome", "choose to approve, reject or return")
        outcome = cast(Outcome, form["outcome"])
        review.decide(
            service, user, submission_id, outcome, form["comment"], form.all("conditions"), form["result"] or None
        )
    except InputError as error:
        return _page(request, service, user, submission_id, status=status_of(error), form=form, faults=error.faults)
    return redirect(f"/submissions/{submission_id}")


@router.get("/report")
def download_report(service: Instance, user: Visitor, submission_id: str) -> Response:
    return api.get_report(service, user, submission_id)


@router.get("/result")
def download_result(service: Instance, user: Visitor, submission_id: str) -> Response:
    return download(bytes(api.get_result(service, user, submission_id).body), f"{submission_id}-result.json")


@router.get("/files/{name:path}")
def download_file(service: Instance, user: Visitor, submission_id: str, name: str) -> Response:
    return api.get_file(service, user, submission_id, name)


def _page(
    request: Request,
    service: Service,
    user: User,
    submission_id: str,
    location: str | None = None,
    start: int = 0,
    status: int = 200,
    form: Form | None = None,
    faults: Sequence[Fault] = (),
) -> Response:
    database = service.database
    with database.reading() as session:
        record = submissions.find(session, user, submission_id)
        previous = submissions.find(session, user, record.previous_id) if record.previous_id else None
        history = list(log.entries(session, record.id))
        node_maps = json.loads(get_blob(session, record.node_maps_sha256)) if record.node_maps_sha256 else {}
    result = _result(database, record.result_sha256) if record.result_sha256 else None
    return page(
        request,
        "submission",
        status,
        record=record,
        view=ResultView(result, location, start, node_maps) if result else None,
        previous=previous,
        revision=_revision(database, previous, record) if previous else None,
        history=history,
        obstacles={outcome: review.obstacle(user, record, outcome) for outcome in get_args(Outcome)},
        form=form or Form(),
        faults=faults,
    )


@lru_cache(maxsize=4)
def _result(database: Database, sha256: str) -> Result:
    with database.reading() as session:
        return Result.from_json(get_blob(session, sha256))


def _revision(database: Database, *records: SubmissionRecord) -> dict[str, Any]:
    with database.reading() as session:
        documents = [parse(get_blob(session, record.files[record.name]), record.name).data for record in records]
    found = changes.changed_inputs(*documents)
    shifts = []
    if len(results := [_result(database, each.result_sha256) for each in records if each.result_sha256]) == 2:
        found = chain(changes.changed_foundations(*results), found)
        shifts = list(changes.shifts(*results))
    shown = list(islice(found, _MOST_CHANGES))
    return {
        "changes": shown,
        "shifts": shifts[:_MOST_CHANGES],
        "more": sum(1 for _ in found) + len(shifts[_MOST_CHANGES:]),
    }
