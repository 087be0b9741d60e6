"""A submission and its data files, as they arrive from a stranger."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

from fatiguecheck.documents import parse
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.service.tables import digest
from fatiguecheck.submission.named_files import file_names

MAX_FILES = 200
_MAX_NAME_BYTES = 240
_MAX_FOLDERS = 10


@dataclass(frozen=True)
class Upload:
    name: str
    """Which of `files` is the submission."""
    files: Mapping[str, bytes]

    @staticmethod
    def of(name: str, content: bytes, data_files: Sequence[tuple[str, bytes]] = ()) -> "Upload":
        name = _safe_name(PureWindowsPath(name).name)
        files = {name: content}
        for given, data in data_files:
            if files.setdefault(_safe_name(given), data) != data:
                raise InputError(Fault("two different files have this name", given))
        return Upload(name, files)

    @staticmethod
    def of_text(text: str, data_files: Sequence[tuple[str, bytes]] = ()) -> "Upload":
        ending = "json" if text.lstrip().startswith("{") else "yaml"
        return Upload.of(f"submission.{ending}", text.encode(errors="replace"), data_files)

    @staticmethod
    def of_document(document: Mapping[str, Any]) -> "Upload":
        return Upload.of_text(json.dumps(document, indent=2, ensure_ascii=False) + "\n")

    @property
    def digests(self) -> dict[str, str]:
        return {name: digest(content) for name, content in self.files.items()}

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """The submission's path in a folder that holds this upload alone. The reader lets no path out of it."""
        with folder_of(self.files) as folder:
            yield folder / self.name


@contextmanager
def folder_of(files: Mapping[str, bytes]) -> Iterator[Path]:
    """A scratch folder with these files. Faults raised meanwhile do not tell where it is."""
    with TemporaryDirectory(prefix="fatiguecheck-") as scratch:
        folder = Path(scratch).resolve()
        for name, content in files.items():
            path = folder / _safe_name(name)
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    file.write(content)
            except (FileExistsError, NotADirectoryError):
                raise InputError(Fault("this name clashes with another file's", name)) from None
        try:
            yield folder
        except InputError as error:
            error.faults = tuple(
                replace(fault, message=without(folder, fault.message), file=fault.file and without(folder, fault.file))
                for fault in error.faults
            )
            raise


def without(folder: Path, text: str) -> str:
    return text.replace(str(folder / "_")[:-1], "").replace(str(folder), "the upload")


def place_files(path: Path) -> None:
    """Browsers and curl drop a file's folder. Put `load.csv` where the submission expects `data/load.csv`."""
    folder = path.parent
    if len(list(folder.iterdir())) == 1:
        return
    wanted: dict[str, set[str]] = {}
    for reference in file_names(parse(path.read_bytes(), path.name).data):
        try:
            name = _safe_name(reference)
        except InputError:
            continue  # the reader refuses it, at its place
        wanted.setdefault(PurePosixPath(name).name, set()).add(name)
    for bare, (name, *rivals) in wanted.items():
        source, target = folder / bare, folder / name
        if not rivals and source != path and source.is_file() and not target.exists():
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                source.rename(target)
            except (FileExistsError, NotADirectoryError):
                continue


def _safe_name(name: str) -> str:
    path = PurePosixPath(name.replace("\\", "/"))
    if (
        not name.isprintable()
        or len(name.encode()) > _MAX_NAME_BYTES
        or not 0 < len(path.parts) <= _MAX_FOLDERS
        or path.is_absolute()
        or ":" in name
        or any(not part.strip(". ") for part in path.parts)
    ):
        rule = f"a relative path of at most {_MAX_NAME_BYTES} bytes, without '..' or ':'"
        raise InputError(Fault(f"{excerpt(name)} cannot be a file's name; it must be {rule}"))
    return str(path)
