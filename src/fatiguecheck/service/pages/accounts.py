"""Logging in, one's own tokens, and the administrator's pages."""

import re
import secrets
from typing import Annotated, Any, cast, get_args

from fastapi import APIRouter, Query, Request, Response
from sqlalchemy import select

from fatiguecheck.errors import InputError
from fatiguecheck.service import accounts
from fatiguecheck.service.context import Service
from fatiguecheck.service.incoming import MAX_CURSOR, Form, Instance
from fatiguecheck.service.pages.access import Admin, Posted, PostedOpenly, Visitor
from fatiguecheck.service.pages.rendering import browser_secret, new_browser_secret, page, redirect, with_secret
from fatiguecheck.service.problems import status_of
from fatiguecheck.service.refusal import Refusal, bad_field
from fatiguecheck.service.tables import LogEntry, Role, User

router = APIRouter()
_LOCAL_PATH = re.compile(r"/(?!/)[\w\-./?=&%@+:~*]*", re.ASCII)
_LOG_PAGE = 100


@router.get("/login")
def login_page(request: Request, target: Annotated[str, Query(alias="next")] = "/") -> Response:
    secret = new_browser_secret(request)
    return with_secret(request, page(request, "login", form=Form([("next", target)])), secret)


@router.post("/login")
def log_in(request: Request, service: Instance, form: PostedOpenly) -> Response:
    address = request.client.host if request.client else ""
    try:
        secret = accounts.log_in(service.database, form["name"].strip(), form["password"], address)
    except Refusal as error:
        return page(request, "login", error.status, error.headers, form=form, faults=error.faults)
    return with_secret(request, redirect(form["next"] if _LOCAL_PATH.fullmatch(form["next"]) else "/"), secret)


@router.post("/logout")
def log_out(request: Request, service: Instance, _: Posted) -> Response:
    with service.database.writing() as session:
        accounts.log_out(session, browser_secret(request))
    return with_secret(request, redirect("/login"), secrets.token_hex(32))


@router.get("/welcome/{link}")
def welcome_page(request: Request, service: Instance, link: str) -> Response:
    secret = new_browser_secret(request)
    return with_secret(request, page(request, "welcome", invited=_invited(service, link), form=Form()), secret)


@router.post("/welcome/{link}")
def accept_link(request: Request, service: Instance, link: str, form: PostedOpenly) -> Response:
    invited = _invited(service, link)
    try:
        if form["password"] != form["repeated"]:
            raise bad_field("repeated", "the two passwords differ")
        name, organisation = form["name"].strip(), form["organisation"]
        secret = accounts.accept_link(service.database, link, form["password"], name, organisation)
    except InputError as error:
        return page(request, "welcome", status_of(error), invited=invited, form=form, faults=error.faults)
    return with_secret(request, redirect("/" if invited else "/users"), secret)


def _invited(service: Service, link: str) -> User | None:
    with service.database.reading() as session:
        return accounts.open_link(session, link).user


@router.get("/tokens")
def tokens_page(request: Request, service: Instance, user: Visitor) -> Response:
    return _tokens(request, service, user, None)


@router.post("/tokens")
def create_token(request: Request, service: Instance, user: Visitor, form: Posted) -> Response:
    with service.database.writing() as session:
        secret = accounts.create_token(session, user.name, user.name, form["label"].strip())
    return _tokens(request, service, user, secret)


@router.post("/tokens/revoke")
def revoke_token(service: Instance, user: Visitor, form: Posted) -> Response:
    with service.database.writing() as session:
        accounts.revoke_token(session, user.name, form["id"], _token_owner(user))
    return redirect("/tokens")


def _token_owner(user: User) -> str | None:
    """An administrator sees and revokes everybody's."""
    return None if user.role == "admin" else user.name


def _tokens(request: Request, service: Service, user: User, secret: str | None) -> Response:
    with service.database.reading() as session:
        return page(request, "tokens", tokens=accounts.tokens(session, _token_owner(user)), secret=secret)


@router.get("/users")
def users_page(request: Request, service: Instance, _: Admin) -> Response:
    return _users(request, service)


@router.post("/users")
def add_user(request: Request, service: Instance, admin: Admin, form: Posted) -> Response:
    name = form["name"].strip()
    try:
        if form["role"] not in get_args(Role):
            raise bad_field("role", "choose a role")
        with service.database.writing() as session:
            accounts.add_user(session, admin.name, name, cast(Role, form["role"]), form["organisation"])
            path = accounts.invite(session, admin.name, name)
    except InputError as error:
        return _users(request, service, status_of(error), form=form, faults=error.faults)
    return _users(request, service, invitation=(name, path))


@router.post("/users/invite")
def invite_user(request: Request, service: Instance, admin: Admin, form: Posted) -> Response:
    with service.database.writing() as session:
        path = accounts.invite(session, admin.name, form["name"])
    return _users(request, service, invitation=(form["name"], path))


@router.post("/users/revoke")
def revoke_user(service: Instance, admin: Admin, form: Posted) -> Response:
    if form["name"] == admin.name:
        raise Refusal(409, "you cannot revoke yourself; ask another administrator")
    with service.database.writing() as session:
        accounts.revoke_user(session, admin.name, form["name"])
    return redirect("/users")


def _users(request: Request, service: Service, status: int = 200, **context: Any) -> Response:
    with service.database.reading() as session:
        users = accounts.users(session)
    origin = service.public_url or str(request.base_url).rstrip("/")
    context = {"form": Form(), "invitation": None} | context
    return page(request, "users", status, users=users, roles=get_args(Role), origin=origin, **context)


@router.get("/log")
def log_page(
    request: Request, service: Instance, _: Admin, before: Annotated[int, Query(ge=0, le=MAX_CURSOR)] = MAX_CURSOR
) -> Response:
    newest = select(LogEntry).where(LogEntry.number < before).order_by(LogEntry.number.desc()).limit(_LOG_PAGE)
    with service.database.reading() as session:
        return page(request, "log", entries=session.scalars(newest).all())
