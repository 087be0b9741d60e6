"""The rule book, and the page that verifies a report."""

from fastapi import APIRouter, Request, Response

from fatiguecheck.errors import InputError
from fatiguecheck.report.rulebook import rule_book
from fatiguecheck.service import review
from fatiguecheck.service.incoming import Instance
from fatiguecheck.service.pages.access import Posted, Visitor
from fatiguecheck.service.pages.rendering import page
from fatiguecheck.service.problems import status_of

router = APIRouter()


@router.get("/rules")
def rules_page(request: Request, service: Instance, _: Visitor) -> Response:
    return page(request, "rules", manifests=service.manifests, profile=service.basis.profile)


@router.get("/rules/{pack_id}")
def pack_page(request: Request, service: Instance, _: Visitor, pack_id: str) -> Response:
    return page(request, "pack", book=rule_book(service.pack(pack_id), service.basis.confirmations))


@router.get("/verify")
def verify_page(request: Request, _: Visitor) -> Response:
    return page(request, "verify", verification=None)


@router.post("/verify")
def verify(request: Request, service: Instance, form: Posted) -> Response:
    try:
        verification = review.verify(service, *form.report())
    except InputError as error:
        return page(request, "verify", status_of(error), verification=None, faults=error.faults)
    return page(request, "verify", verification=verification)
