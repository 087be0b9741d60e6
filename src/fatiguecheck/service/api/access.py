"""Who is calling, and what they sent. A body is read only once its sender is known."""

from typing import Annotated, Any

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from fatiguecheck.errors import did_you_mean, excerpt
from fatiguecheck.service import accounts
from fatiguecheck.service.incoming import Instance, media_type, read_form
from fatiguecheck.service.problems import MEDIA_TYPE
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.tables import User
from fatiguecheck.service.uploads import Upload

MULTIPART = "multipart/form-data"
_BEARER = HTTPBearer(auto_error=False, description="A token from `fatiguecheck tokens create NAME`.")
_ENDINGS = {"application/json": "json", "application/yaml": "yaml", "application/x-yaml": "yaml", "text/yaml": "yaml"}
_BINARY = {"type": "string", "format": "binary"}


def caller(service: Instance, bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]) -> User:
    user = accounts.identify(service.database, "token", bearer.credentials) if bearer else None
    if user is None:
        reason = "the token is unknown, revoked or expired" if bearer else "send a token: `Authorization: Bearer TOKEN`"
        raise Refusal(401, reason, {"WWW-Authenticate": "Bearer"})
    return user


Caller = Annotated[User, Depends(caller)]


async def known_parameters(request: Request) -> None:
    """A misspelt filter would list what it was to leave out, and of a repeated one only the last would count."""
    known = [parameter.alias for parameter in request.scope["route"].dependant.query_params]
    for name in request.query_params:
        if name not in known:
            hint = did_you_mean(name, known) or f"; this route takes {', '.join(known) or 'none'}"
            raise Refusal(422, f"there is no query parameter {excerpt(name)}{hint}")
        if len(request.query_params.getlist(name)) > 1:
            raise Refusal(422, f"give the query parameter {name!r} once")


async def _upload(request: Request, _: Caller) -> Upload:
    kind = media_type(request)
    if kind == MULTIPART:
        form = await read_form(request)
        if strays := {name for name, _ in form.fields} - {"submission", "files"}:
            raise Refusal(422, f"{len(strays)} form fields are neither `submission` nor `files`; options go in the URL")
        return form.upload()
    if kind not in _ENDINGS:
        raise Refusal(415, f"send the Content-Type application/json, application/yaml or {MULTIPART}")
    return Upload.of(f"submission.{_ENDINGS[kind]}", await request.body())


Uploaded = Annotated[Upload, Depends(_upload)]


def body(content: dict[str, Any]) -> dict[str, Any]:
    """Describes a body that the route reads itself."""
    return {"requestBody": {"required": True, "content": content}}


def with_data_files(name: str) -> dict[str, Any]:
    properties = {name: _BINARY, "files": {"type": "array", "items": _BINARY}}
    return {MULTIPART: {"schema": {"type": "object", "required": [name], "properties": properties}}}


def reference(name: str) -> dict[str, Any]:
    return {"schema": {"$ref": f"#/components/schemas/{name}"}}


PDF = {"application/pdf": {"schema": _BINARY}}
REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"description": description, "content": {MEDIA_TYPE: reference("Problem")}}
    for status, description in (("4XX", "The request was refused."), ("503", "Try again after `Retry-After` seconds."))
}
