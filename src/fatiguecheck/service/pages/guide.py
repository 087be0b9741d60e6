"""From a standard, through a detail, to a first verdict, without writing a file."""

from collections.abc import Mapping, Sequence
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.details import search_details
from fatiguecheck.rulebook.rules import Pack
from fatiguecheck.service import submissions
from fatiguecheck.service.context import Service
from fatiguecheck.service.incoming import Instance, download
from fatiguecheck.service.pages.access import Posted, Visitor
from fatiguecheck.service.pages.rendering import page, redirect
from fatiguecheck.service.pages.result_view import ResultView
from fatiguecheck.service.problems import status_of
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.uploads import Upload
from fatiguecheck.service.weld_form import WeldForm, missing_fields, needed_fields

router = APIRouter(prefix="/guide")


@router.get("")
def choose_detail(
    request: Request, service: Instance, _: Visitor, standard: str = "", q: Annotated[str, Query(max_length=200)] = ""
) -> Response:
    offered = _offered(service)
    pack = offered.get(standard) or next(iter(offered.values()))
    matches = search_details([pack], q) if request.query_params else None
    return page(request, "guide", packs=offered.values(), pack=pack, q=q, matches=matches)


@router.get("/weld")
def weld_form(
    request: Request, service: Instance, _: Visitor, standard: str = "", component: str = "", detail: str = ""
) -> Response:
    form = _form(service, standard, component)
    return _page(request, service, form, {form.detail_field or "": detail})


@router.post("/weld")
def check_weld(request: Request, service: Instance, user: Visitor, posted: Posted) -> Response:
    form, typed = _form(service, posted["standard"], posted["component"]), dict(posted.fields)
    try:
        upload = Upload.of_document(form.document(form.values(typed)))
        if posted["action"] == "download":
            return download(upload.files[upload.name], upload.name)
        if posted["action"] == "submit":
            record = submissions.submit(service, user, upload, idempotency_key=posted["nonce"][:255] or None)
            return redirect(f"/submissions/{record.id}")
        result = Result.from_json(submissions.check(service, upload))
    except InputError as error:
        return _page(request, service, form, typed, status_of(error), error.faults)
    return _page(request, service, form, typed, result=result)


def _offered(service: Service) -> dict[str, Pack]:
    """The standards that can judge a weld from a catalogue."""
    binding = (pack for pack in service.standards if pack.manifest.kind == "binding" and pack.components)
    return {pack.id: pack for pack in binding if pack.details and any(each.catalogue for each in pack.inputs.values())}


def _form(service: Service, standard: str, component: str) -> WeldForm:
    pack = _offered(service).get(standard)
    if pack is None or component not in ("", *pack.components):
        raise Refusal(404, "the guided form does not offer that standard or stress component")
    return WeldForm(pack, component or pack.components[0])


def _page(
    request: Request,
    service: Service,
    form: WeldForm,
    typed: Mapping[str, str],
    status: int = 200,
    faults: Sequence[Fault] = (),
    result: Result | None = None,
) -> Response:
    detail_id = typed.get(form.detail_field or "", "").strip()
    detail = next((each for each in form.pack.details if each.id == detail_id), None)
    complaints: dict[str | None, list[str]] = {}
    for fault in faults:
        complaints.setdefault(form.field_of(fault), []).append(fault.message)
    missing = missing_fields(result) if result else set()
    asked = form.basics | missing | {field for field in form.fields if typed.get(field) or field in complaints}
    asked |= service.work(needed_fields, service.basis, form.pack.id, form.component, detail.id if detail else "")
    asked |= {field for each in detail.inputs for field in each.fields} if detail else form.class_fields
    return page(
        request,
        "weld",
        status,
        form=form,
        detail=detail,
        typed=typed,
        asked=form.groups(asked),
        further=form.groups(form.fields.keys() - asked),
        faults=faults,
        complaints=complaints,
        missing=missing,
        view=ResultView(result) if result else None,
    )
