"""Who is at the browser, and whether a form came from one of our pages."""

from hmac import compare_digest
from typing import Annotated

from fastapi import Depends, Request

from fatiguecheck.service import accounts
from fatiguecheck.service.incoming import Form, Instance, read_form
from fatiguecheck.service.pages.rendering import browser_secret, csrf_token
from fatiguecheck.service.problems import LoginNeeded
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.service.tables import User


def _visitor(request: Request, service: Instance) -> User:
    request.state.user = user = accounts.identify(service.database, "session", browser_secret(request))
    if user is None:
        raise LoginNeeded
    return user


Visitor = Annotated[User, Depends(_visitor)]


async def _admin(user: Visitor) -> User:
    if user.role != "admin":
        raise Refusal(403, "this page is for administrators")
    return user


async def _posted(request: Request, _: Visitor) -> Form:
    return _genuine(request, await read_form(request))


async def _posted_openly(request: Request) -> Form:
    return _genuine(request, await read_form(request, small=True))


def _genuine(request: Request, form: Form) -> Form:
    secret = browser_secret(request)
    from_elsewhere = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
    matches = compare_digest(form["csrf"].encode(errors="replace"), csrf_token(secret).encode())
    if from_elsewhere or not secret or not matches:
        raise Refusal(403, "the form has expired or came from another site; allow cookies, reload it and try again")
    return form


Admin = Annotated[User, Depends(_admin)]
Posted = Annotated[Form, Depends(_posted)]
PostedOpenly = Annotated[Form, Depends(_posted_openly)]
