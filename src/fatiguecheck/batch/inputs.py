"""From the files and folders that a user names to a list of submissions."""

import os
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from fatiguecheck.errors import Fault

SUFFIXES = (".json", ".yaml", ".yml")


@dataclass(frozen=True)
class Source:
    path: Path
    fault: Fault | None = None
    """Why there is nothing to read. Whatever could hide a submission is reported, never passed over."""

    @staticmethod
    def refused(path: Path, message: str) -> "Source":
        return Source(path, Fault(message, str(path)))


def find_submissions(paths: Sequence[Path], skipped: Collection[Path] = ()) -> list[Source]:
    """Files as they are named, and the JSON and YAML files under each folder, by name.

    Inside folders, hidden files and whatever is `skipped` are left out.
    """
    real_skipped = {os.path.realpath(path) for path in skipped}
    sources = []
    for path in paths:
        if not os.path.isdir(path):  # noqa: PTH112 (`Path.is_dir` raises where it may not look)
            sources.append(Source(path))
        elif found := list(_walk(path, real_skipped)):
            sources += found
        else:
            sources.append(Source.refused(path, f"holds no submission: no file ends in {', '.join(SUFFIXES)}"))
    return sources


def _walk(folder: Path, skipped: set[str]) -> Iterator[Source]:
    try:
        with os.scandir(folder) as scan:
            entries = sorted(scan, key=lambda entry: entry.name)
        for entry in entries:
            path = folder / entry.name
            if entry.name.startswith(".") or os.path.realpath(path) in skipped:
                continue
            if entry.is_dir() and entry.is_symlink():
                yield Source.refused(path, "is a link to a folder, which is not followed; name it as an argument")
            elif entry.is_dir():
                yield from _walk(path, skipped)
            elif path.suffix.lower() in SUFFIXES:
                ordinary = entry.is_file(follow_symlinks=False)
                yield (
                    Source(path)
                    if ordinary
                    else Source.refused(path, "is not an ordinary file; name it as an argument")
                )
    except OSError as error:
        yield Source.refused(folder, f"cannot be read: {error.strerror}")


def report_paths(named: Sequence[Path], sources: Sequence[Source], folder: Path) -> list[Path | None]:
    """Where each source's report goes: the same layout under `folder`. A file that is named twice gets one report."""

    def absolute(path: Path) -> Path:
        return Path(os.path.normpath(path.absolute()))

    top = os.path.commonpath([absolute(path) if os.path.isdir(path) else absolute(path).parent for path in named])  # noqa: PTH112
    first: dict[Path, int] = {}
    for index, source in enumerate(sources):
        if not source.fault:
            first.setdefault(absolute(source.path).relative_to(top), index)
    stems = Counter(str(path.with_suffix("")).casefold() for path in first)
    places = {
        index: folder / f"{path if stems[str(path.with_suffix('')).casefold()] > 1 else path.with_suffix('')}.pdf"
        for path, index in first.items()
    }
    return [places.get(index) for index in range(len(sources))]
