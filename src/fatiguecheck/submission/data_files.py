"""Finding the data files that a submission names, and recording their digests."""

import hashlib
import os
import posixpath
import stat
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar, cast

from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.limits import MAX_DATA_FILE_BYTES, MAX_DATA_FILES
from fatiguecheck.submission.whereabouts import Refusal

_Result = TypeVar("_Result")


class DataFolder:
    """The folder of one submission. Every data file is opened through it."""

    def __init__(
        self, path: Path, *, allow_outside: bool = False, progress: bool = False, only: Mapping[str, Path] | None = None
    ) -> None:
        """`only` maps names to paths; the folder is then never looked at."""
        self._only = only
        self.progress = progress
        self._root = Path(os.path.realpath(path))
        self._allow_outside = allow_outside
        self._files: dict[str, tuple[DataFile, tuple[int, int]]] = {}
        self._remembered: dict[Hashable, Any] = {}

    def named_by(self, options: Mapping[str, Any]) -> DataFile:
        """The file of a `{file: ...}` object. A `Refusal` points at that key."""
        if "file" not in options:
            raise Refusal("'file' is required")
        try:
            return self.file(options["file"])
        except Refusal as refusal:
            raise refusal.under("file") from None

    def file(self, written: str) -> DataFile:
        name = posixpath.normpath(written.replace("\\", "/"))
        if name not in self._files:
            if len(self._files) >= MAX_DATA_FILES:
                raise Refusal(f"a submission may name at most {MAX_DATA_FILES:,} data files")
            try:
                self._files[name] = self._record(name)
            except (OSError, ValueError) as error:
                reason = getattr(error, "strerror", None) or error
                raise Refusal(f"{excerpt(name, 200)} cannot be read: {reason}{self._near(name)}") from None
        return self._files[name][0]

    def once(self, key: Hashable, read: Callable[[], _Result]) -> _Result:
        """Many locations may name one file: it is read, or refused, once."""
        if key not in self._remembered:
            try:
                self._remembered[key] = read()
            except (Refusal, InputError) as error:
                self._remembered[key] = error
        if isinstance(result := self._remembered[key], Refusal | InputError):
            raise result.with_traceback(None)
        return cast(_Result, result)

    def files(self) -> tuple[DataFile, ...]:
        """All that were read. One that has changed since is refused, as its digest would vouch for other data."""
        for file, stamp in self._files.values():
            if not file.path.is_file() or _stamp(file.path.stat()) != stamp:
                raise InputError(Fault("changed while it was being read", file.name))
        return tuple(self._files[name][0] for name in sorted(self._files))

    def _record(self, name: str) -> tuple[DataFile, tuple[int, int]]:
        if self._only is not None and name not in self._only:
            raise Refusal(f"{excerpt(name, 200)} is not among the data files supplied")
        path = self._inside(name) if self._only is None else self._only[name]
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Refusal(f"{excerpt(name, 200)} is not an ordinary file")
        if status.st_size > MAX_DATA_FILE_BYTES:
            raise Refusal(f"{excerpt(name, 200)} is larger than the limit of {MAX_DATA_FILE_BYTES / 2**30:g} GiB")
        with path.open("rb") as file:
            return DataFile(name, path, hashlib.file_digest(file, "sha256").hexdigest()), _stamp(status)

    def _inside(self, name: str) -> Path:
        path = Path(os.path.realpath(self._root / name))
        leaves = name.partition("/")[0] in ("..", "") or bool(PureWindowsPath(name).drive)
        if not self._allow_outside and (leaves or not path.is_relative_to(self._root)):
            how = "is not a relative path inside" if leaves else "is a link that leaves"
            raise Refusal(
                f"{excerpt(name, 200)} {how} the submission's folder; move the file there, or allow outside files"
            )
        return path

    def _near(self, name: str) -> str:
        if self._only is not None:
            return ""
        try:
            return did_you_mean(name, {path.name for path in self._root.iterdir()} - {name})
        except OSError:
            return ""


def _stamp(status: os.stat_result) -> tuple[int, int]:
    return status.st_size, status.st_mtime_ns
