"""Where a command's outputs go. All are examined before the work begins."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fatiguecheck.batch.formats import Format
from fatiguecheck.cli.console import deliver, emit
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import refuse_overwriting


@dataclass
class Destination:
    """One format, on its way to a file or to standard output."""

    format: Format
    path: Path | None
    _pieces: list[Any] = field(default_factory=list)
    _opened: bool = False

    def add(self, piece: Any) -> None:
        if self.path or not self.format.streams:
            self._pieces.append(piece)
            return
        if not self._opened:
            self._opened = True
            emit(self.format.opening())
        emit(piece)

    def finish(self, *, force: bool) -> None:
        if self._pieces and (content := self.format.whole(self._pieces)):
            deliver(content, self.path, force=force)


def refuse_unwritable(
    outputs: Iterable[Path], inputs: Iterable[Path], *, force: bool, made: Path | None = None
) -> None:
    """`made` is a folder that will be created, with any below it."""
    taken = dict.fromkeys(map(os.path.realpath, inputs), "is also an input, and is never overwritten")
    faults: list[Fault] = []
    for path in outputs:
        real = os.path.realpath(path)
        try:
            if problem := taken.get(real) or _obstacle(path, made):
                faults.append(Fault(problem, str(path)))
            elif not force:
                refuse_overwriting(path)
        except InputError as error:
            faults += error.faults
        except OSError as error:
            faults.append(Fault(f"cannot be written: {error.strerror}", str(path)))
        taken.setdefault(real, "is named for two outputs")
    if faults:
        raise InputError(*faults)


def _obstacle(path: Path, made: Path | None) -> str | None:
    if path.exists() and not path.is_file():
        return "is not an ordinary file"
    folder = path.parent
    if made and (folder.is_relative_to(made) or made.is_relative_to(folder)):
        folder = next(parent for parent in path.absolute().parents if parent.exists())
    if not folder.is_dir():
        return f"cannot be written: there is no folder {folder}"
    return None if os.access(folder, os.W_OK | os.X_OK) else "cannot be written: permission denied"


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(Fault(f"cannot be created: {error.strerror}", str(folder))) from None
