"""Standard output holds results; standard error holds messages."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

import click

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import write_atomically
from fatiguecheck.report.terminal import Style, printable
from fatiguecheck.version import __version__

PLEASE_REPORT = f"This is a fault of fatiguecheck {__version__}, not of your input. Please report it."
_WIDEST = 120


def tell(*lines: str) -> None:
    """Show a message. Control characters in it are made visible."""
    try:
        for line in lines:
            click.echo(printable(line), err=True)
    except OSError:  # with nobody to tell, the exit status must still be right
        discard(sys.stderr)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def show_faults(faults: Iterable[Fault]) -> None:
    tell(*(f"error: {fault}" for fault in faults))


def output_style() -> Style:
    """How to lay out text for standard output. A pipe or a file gets no colour and no wrapping."""
    if not is_terminal(sys.stdout):
        return Style()
    from shutil import get_terminal_size

    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return Style(colour, min(get_terminal_size().columns, _WIDEST))


def emit(content: str | bytes) -> None:
    """Write text in the terminal's encoding, or bytes as they are.

    If the reader has gone, as `head` does, the work goes on, so that reports and the exit status are still right.
    """
    try:
        if isinstance(content, str):
            encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
            click.echo(content.encode(encoding, "backslashreplace").decode(encoding), nl=False)
        else:
            click.echo(content, nl=False)
    except BrokenPipeError:
        discard(sys.stdout)
    except OSError as error:
        discard(sys.stdout)
        raise InputError(Fault(f"cannot be written: {error.strerror}", "standard output")) from None


def discard(stream: TextIO) -> None:
    with Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def deliver(content: str | bytes, path: Path | None, *, force: bool) -> None:
    """Write to the file or, without one, to standard output."""
    if path is None:
        emit(content)
    else:
        write_atomically(path, content.encode() if isinstance(content, str) else content, overwrite=force)
