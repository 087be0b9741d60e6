"""Where the program's own files are, and how it writes the user's."""

import os
import secrets
from pathlib import Path

from fatiguecheck.errors import Fault, InputError

_PACKAGE = Path(__file__).resolve().parent


def shipped(folder: str) -> Path:
    """The `rules`, `schemas` or `templates` folder: inside the package when installed, else in the checkout."""
    installed = _PACKAGE / "_data" / folder
    return installed if installed.is_dir() else _PACKAGE.parents[1] / folder


def home() -> Path:
    """The folder for keys and stored data. It may not exist yet."""
    if chosen := os.environ.get("FATIGUECHECK_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("fatiguecheck", appauthor=False)


def read_bytes(path: Path, limit: int, name: str | None = None) -> bytes:
    """A whole file of at most `limit` bytes."""
    name = name or str(path)
    try:
        with path.open("rb") as file:
            content = b"" if (too_large := os.fstat(file.fileno()).st_size > limit) else file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"cannot be read: {getattr(error, 'strerror', None) or error}", name)) from None
    if too_large or len(content) > limit:
        raise InputError(Fault(f"is larger than the limit of {limit / 2**20:g} MiB", name))
    return content


def refuse_overwriting(path: Path) -> None:
    if os.path.lexists(path):
        raise InputError(Fault("already exists; choose another name, or pass --force to replace it", str(path)))


def write_atomically(path: Path, content: bytes, *, overwrite: bool = False, mode: int = 0o666) -> None:
    """Write the whole file or nothing."""
    draft = path.parent / f".{secrets.token_hex(8)}.part"
    try:
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode), "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if overwrite:
            draft.replace(path)
        else:
            _publish_new(draft, path)
    except OSError as error:
        raise InputError(Fault(f"cannot be written: {error.strerror}", str(path))) from None
    finally:
        if os.path.lexists(draft):
            draft.unlink()


def _publish_new(draft: Path, path: Path) -> None:
    try:
        os.link(draft, path)  # fails if the name is taken, with no window between test and write
    except OSError:
        refuse_overwriting(path)
        draft.replace(path)  # a file system without hard links
