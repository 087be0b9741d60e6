"""What holds for every request and response."""

from anyio import move_on_after
from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from fatiguecheck.service.problems import answer_error

_DRAIN_SECONDS = 5
SECURITY_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def answer_fault(request: Request, error: Exception) -> Response:
    """Starlette answers an unexpected error from outside all middleware."""
    response = answer_error(request, error)
    response.headers.update(SECURITY_HEADERS)
    return response


class Guards:
    """Adds the security headers, and refuses a body past the limit, which Starlette would do in plain text."""

    def __init__(self, app: ASGIApp, max_body: int) -> None:
        self._app = app
        self._max_body = max_body

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        too_large = HTTPException(413, f"the request is larger than the limit of {self._max_body / 2**20:g} MiB")
        request_headers = Headers(scope=scope)
        declared = request_headers.get("content-length", "")
        received, unread = 0, declared not in ("", "0") or "transfer-encoding" in request_headers

        async def counted() -> Message:
            nonlocal received, unread
            message = await receive()
            received += len(message.get("body", b""))
            unread = message.get("more_body", False)
            if received > self._max_body:
                raise too_large
            return message

        async def secured(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in SECURITY_HEADERS.items():
                    headers.setdefault(name, value)
            elif unread and not message.get("more_body"):
                # Closing on a client that is still sending would show it a reset in place of the refusal.
                await send({**message, "more_body": True})
                with move_on_after(_DRAIN_SECONDS):
                    while (await receive()).get("more_body"):
                        pass
                message = {"type": "http.response.body"}
            await send(message)

        if declared.isdecimal() and float(declared) > self._max_body:
            await answer_error(Request(scope), too_large)(scope, receive, secured)
        else:
            await self._app(scope, counted, secured)
