"""The web application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from anyio import to_thread
from fastapi import APIRouter, Depends, FastAPI
from fastapi.exceptions import RequestValidationError
from pydantic import TypeAdapter
from sqlalchemy import text
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from fatiguecheck.batch.executor import WorkerLost
from fatiguecheck.engine.result import Result
from fatiguecheck.errors import InputError
from fatiguecheck.service.api import reference as reference_api
from fatiguecheck.service.api import submissions as submissions_api
from fatiguecheck.service.api.access import REFUSALS, caller, known_parameters
from fatiguecheck.service.api.models import DecisionRequest
from fatiguecheck.service.context import MAX_WAITING, Service
from fatiguecheck.service.guards import Guards, answer_fault
from fatiguecheck.service.incoming import Instance
from fatiguecheck.service.pages import accounts, assets, guide, intake, reference, submission
from fatiguecheck.service.problems import LoginNeeded, Problem, answer_error
from fatiguecheck.version import __version__

_DESCRIPTION = "Check components against fatigue standards, submit them for review, and verify signed reports."
_EXPECTED = InputError, HTTPException, RequestValidationError, LoginNeeded, ClientDisconnect, WorkerLost


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        """Adds the documents that routes read or write without FastAPI's help."""
        if self.openapi_schema is None:
            schemas = super().openapi()["components"]["schemas"]
            for kind in (Problem, DecisionRequest, Result):
                schema = TypeAdapter(kind).json_schema(ref_template="#/components/schemas/{model}")
                schemas |= schema.pop("$defs", {}) | {kind.__name__: schema}
        return super().openapi()


@asynccontextmanager
async def _lifespan(_: FastAPI) -> AsyncIterator[None]:
    # Each request that waits for the executor holds a thread; the quick ones must still find one.
    to_thread.current_default_thread_limiter().total_tokens = 2 * MAX_WAITING
    yield


def health(service: Instance) -> dict[str, str]:
    """Needs no token. 503 if the database does not answer."""
    with service.database.reading() as session:
        session.execute(text("SELECT 1"))
    return {"status": "ok"}


def create_app(service: Service) -> FastAPI:
    app = _Application(
        title="fatiguecheck",
        version=__version__,
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    api = APIRouter(prefix="/api/v1", dependencies=[Depends(caller), Depends(known_parameters)], responses=REFUSALS)
    api.include_router(submissions_api.router)
    api.include_router(reference_api.router)
    app.include_router(api)
    app.get("/healthz", tags=["Operation"])(health)
    app.head("/healthz", include_in_schema=False)(health)
    for pages in (accounts, assets, guide, intake, reference, submission):
        app.include_router(pages.router, include_in_schema=False)
    for kind in _EXPECTED:
        app.add_exception_handler(kind, answer_error)
    app.add_exception_handler(Exception, answer_fault)
    app.add_middleware(Guards, max_body=service.max_body)
    return app
