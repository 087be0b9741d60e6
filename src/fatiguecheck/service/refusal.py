"""How the service says no."""

from collections.abc import Mapping

from fatiguecheck.errors import Fault, InputError


class Refusal(InputError):
    """Bad input with an HTTP status of its own. Any other `InputError` is a 422."""

    def __init__(self, status: int, message: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(Fault(message))
        self.status = status
        self.headers = dict(headers or {})


def bad_field(name: str, message: str) -> InputError:
    return InputError(Fault(message, pointer=f"/{name}"))
