"""Pages from `templates/web`."""

import re
import secrets
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any
from urllib.parse import urlencode

from jinja2 import Environment
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from fatiguecheck.errors import Fault
from fatiguecheck.report.findings import tally
from fatiguecheck.report.plots import plot_svg
from fatiguecheck.report.templating import new_environment
from fatiguecheck.report.typeset import step_html
from fatiguecheck.service.tables import digest
from fatiguecheck.version import __version__


def page(
    request: Request, template: str, status: int = 200, headers: Mapping[str, str] | None = None, /, **context: Any
) -> Response:
    """Every page knows its `user` and `faults`, and can protect a form with `csrf`."""
    secret = browser_secret(request)
    shared = {
        "request": request,
        "user": getattr(request.state, "user", None),
        "csrf": csrf_token(secret) if secret else "",
        "faults": (),
    }
    return HTMLResponse(_environment().get_template(f"{template}.html").render(shared | context), status, headers)


def redirect(path: str) -> Response:
    return RedirectResponse(path, 303)


def browser_secret(request: Request) -> str:
    """The cookie's value: a session's secret or, before the login, a random one that only protects its form."""
    return str(getattr(request.state, "secret", None) or request.cookies.get(_cookie_name(request), ""))


def new_browser_secret(request: Request) -> str:
    request.state.secret = secret = browser_secret(request) or secrets.token_hex(32)
    return secret


def with_secret(request: Request, response: Response, secret: str) -> Response:
    response.set_cookie(_cookie_name(request), secret, httponly=True, secure=_secure(request), samesite="lax")
    return response


def csrf_token(secret: str) -> str:
    return digest(f"csrf:{secret}")


def _secure(request: Request) -> bool:
    return request.scope["scheme"] == "https" or str(request.app.state.service.public_url).startswith("https:")


def _cookie_name(request: Request) -> str:
    # The prefix stops a neighbouring subdomain from planting the cookie, and works only with TLS.
    return "__Host-fatiguecheck" if _secure(request) else "fatiguecheck"


def _link(request: Request, **changes: object) -> str:
    """This page's query with some parameters changed."""
    parameters = dict(request.query_params) | changes
    return "?" + urlencode({name: value for name, value in parameters.items() if value not in (None, "")})


def _at(faults: Iterable[Fault], name: str) -> list[str]:
    return [fault.message for fault in faults if fault.pointer == f"/{name}"]


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


@cache
def _environment() -> Environment:
    environment = new_environment("web")
    environment.filters.update(
        at=_at,
        link=_link,
        moment=lambda time: f"{time:%Y-%m-%d %H:%M} UTC",
        plot=plot_svg,
        quoted=lambda text: re.sub("`([^`]*)`", r"‘\1’", text),
        sentence=_sentence,
        step=step_html,
        tally=tally,
    )
    environment.globals.update(version=__version__, nonce=lambda: secrets.token_hex(16))
    return environment
