"""The one kind of error that users see: what is wrong, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input."""

    message: str
    file: str | None = None
    line: int | None = None
    pointer: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.pointer, self.message) if part)


class InputError(ValueError):
    """Input was refused. `faults` holds everything that was found wrong with it."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def json_pointer(path: Iterable[str | int]) -> str:
    return "".join("/" + str(part).replace("~", "~0").replace("/", "~1") for part in path)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A clause to append to a message; empty when nothing is near."""
    by_lower_case = {name.lower(): name for name in known}
    near = get_close_matches(word.lower()[:100], by_lower_case, n=3, cutoff=0.6)
    return f"; did you mean {' or '.join(repr(by_lower_case[name]) for name in near)}?" if near else ""


def excerpt(value: object, limit: int = 60) -> str:
    """A user's value, short and free of control characters, for a message."""
    text = repr(value)
    return text if len(text) <= limit else text[: limit - 1] + "…"
