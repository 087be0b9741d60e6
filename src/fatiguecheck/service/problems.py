"""Errors as RFC 9457 problem documents or, in a browser, as pages."""

import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any
from urllib.parse import urlencode

from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response

from fatiguecheck.batch.executor import WorkerLost
from fatiguecheck.errors import Fault, InputError, excerpt, json_pointer
from fatiguecheck.service.pages.rendering import page
from fatiguecheck.service.refusal import Refusal

MEDIA_TYPE = "application/problem+json"
# RFC 9457 asks for the phrases of RFC 9110, which Python has only from 3.13 on.
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content"}
_UNROUTED = {
    "Not Found": "there is nothing at this address; /docs lists the API's routes",
    "Method Not Allowed": "this address does not take that method; /docs lists the API's routes",
}
_logger = logging.getLogger(__name__)


class LoginNeeded(Exception):
    """A page was asked for without a session."""


class ProblemItem(BaseModel):
    detail: str
    pointer: str | None = Field(None, description="A JSON pointer into the submission or the request's body.")
    file: str | None = None
    line: int | None = None

    @staticmethod
    def of(fault: Fault) -> "ProblemItem":
        detail, pointer, file = (
            text and text.encode(errors="replace").decode() for text in (fault.message, fault.pointer, fault.file)
        )
        return ProblemItem(detail=detail or "", pointer=pointer, file=file, line=fault.line)


class Problem(BaseModel):
    """An error, after RFC 9457."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[ProblemItem]


def answer_error(request: Request, error: Exception) -> Response:
    if isinstance(error, LoginNeeded):
        here = request.scope["path"] + (f"?{query}" if (query := request.url.query) else "")
        return RedirectResponse(f"/login?{urlencode({'next': here if request.method == 'GET' else '/'})}", 303)
    status, faults, headers = _classify(error)
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    if request.scope["path"].split("/")[1:2] not in (["api"], ["healthz"]):
        return page(request, "error", status, headers, title=title, faults=faults)
    items = [ProblemItem.of(fault) for fault in faults]
    detail = str(faults[0]).encode(errors="replace").decode()
    if len(faults) > 1:
        detail += f" (and {len(faults) - 1} more; see `errors`)"
    problem = Problem(title=title, status=status, detail=detail, errors=items)
    return JSONResponse(problem.model_dump(exclude_none=True), status, headers, MEDIA_TYPE)


def status_of(error: InputError) -> int:
    return error.status if isinstance(error, Refusal) else 422


def _classify(error: Exception) -> tuple[int, Sequence[Fault], Mapping[str, str] | None]:
    if isinstance(error, InputError):
        return status_of(error), error.faults, error.headers if isinstance(error, Refusal) else None
    if isinstance(error, HTTPException):
        return error.status_code, [Fault(_UNROUTED.get(error.detail, error.detail))], error.headers
    if isinstance(error, RequestValidationError):
        return 422, [_request_fault(item["loc"], _wording(item)) for item in error.errors()[:50]], None
    if isinstance(error, ClientDisconnect):
        return 400, [Fault("the request broke off")], None
    if isinstance(error, WorkerLost):
        _logger.error("%s", error)
        return 503, [Fault(f"{error}; nothing was stored")], {"Retry-After": "5"}
    return 500, [Fault("this is a fault of the program, not of your request; tell the operator")], None


def _wording(item: Mapping[str, Any]) -> str:
    if item["type"] == "missing":
        return f"{item['loc'][-1]!r} is required"
    if item["type"] == "extra_forbidden":
        return f"{excerpt(item['loc'][-1])} is not a known field"
    return str(item["msg"])


def _request_fault(place: Sequence[str | int], message: str) -> Fault:
    if place[0] == "body":
        return Fault(message, pointer=json_pointer(place[1:]))
    return Fault(f"the {place[0]} parameter {place[-1]!r}: {message}")
