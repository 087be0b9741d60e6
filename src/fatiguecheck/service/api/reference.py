"""Rule packs, details, schemas and the verification of reports."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Request
from pydantic import BaseModel

from fatiguecheck.errors import excerpt
from fatiguecheck.files import shipped
from fatiguecheck.report.details import search_details
from fatiguecheck.rulebook.rules import PackKind
from fatiguecheck.service import review
from fatiguecheck.service.api.access import MULTIPART, PDF, Caller, body, with_data_files
from fatiguecheck.service.context import Service
from fatiguecheck.service.incoming import Form, Instance, media_type, read_form
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.submission.schema import submission_schema
from fatiguecheck.validation import shipped_schema

router = APIRouter(tags=["Reference"])


class PackSummary(BaseModel):
    id: str
    title: str
    kind: PackKind
    sha256: str


class PackRule(BaseModel):
    name: str
    section: str
    pack: str
    file: str
    line: int
    definition: dict[str, Any]


class RulePack(PackSummary):
    """With the rules of all the packs that it extends."""

    manifest: dict[str, Any]
    rules: list[PackRule]


class DetailMatch(BaseModel):
    """An entry of a catalogue. A location chooses it at `field`, and must then give `inputs`."""

    id: str
    title: str
    clause: str | None
    standards: list[str]
    field: str | None
    inputs: list[str]


def _summary(service: Service, pack_id: str) -> PackSummary:
    manifest, files = service.basis.rulebook.manifest(pack_id), service.basis.rulebook.files(pack_id)
    return PackSummary(id=pack_id, title=manifest.title, kind=manifest.kind, sha256=files.sha256)


@router.get("/rules")
def list_rule_packs(service: Instance) -> list[PackSummary]:
    return [_summary(service, pack_id) for pack_id in service.basis.rulebook.ids]


@router.get("/rules/{id}")
def get_rule_pack(service: Instance, pack_id: Annotated[str, Path(alias="id")]) -> RulePack:
    pack = service.pack(pack_id)
    rules = [PackRule.model_validate(rule, from_attributes=True) for rule in pack.rules.values()]
    return RulePack(**dict(_summary(service, pack_id)), manifest=dict(pack.manifest.definition), rules=rules)


@router.get("/details")
def find_details(
    service: Instance,
    q: Annotated[str, Query(max_length=200, description="Words, or a detail's id.")] = "",
    standard: Annotated[str | None, Query(description="A rule pack's id.")] = None,
) -> list[DetailMatch]:
    """Search the catalogues of constructional details; best match first."""
    return [
        DetailMatch(
            id=match.detail.id,
            title=match.detail.title,
            clause=match.detail.rule.definition.get("clause"),
            standards=list(match.standards),
            field=match.field,
            inputs=[each.fields[0] for each in match.detail.inputs if each.fields],
        )
        for match in search_details([service.pack(standard)] if standard else service.standards, q)
    ]


@router.get("/schemas")
def list_schemas() -> list[str]:
    stored = (path.name.removesuffix(".schema.json") for path in shipped("schemas").glob("*.schema.json"))
    return sorted({"submission", *stored})


@router.get("/schemas/{name}")
def get_schema(service: Instance, name: str) -> dict[str, Any]:
    """A JSON Schema. The submission's has the inputs of every pack that this service holds."""
    if name not in list_schemas():
        raise Refusal(404, f"there is no schema {excerpt(name)}; there are {', '.join(list_schemas())}")
    return submission_schema(service.basis.rulebook) if name == "submission" else shipped_schema(name)


async def _report(request: Request, _: Caller) -> Form:
    if media_type(request) == MULTIPART:
        return await read_form(request)
    return Form(files=[("report", "report.pdf", await request.body())])


@router.post("/verifications", openapi_extra=body(PDF | with_data_files("report")))
def verify_report(service: Instance, form: Annotated[Form, Depends(_report)]) -> dict[str, Any]:
    """Check a report's signature and recompute it, as `fatiguecheck verify --format json` does. Read `verified`."""
    return review.verify(service, *form.report()).to_mapping()
