"""Checking a report's submission again, from its attachments."""

import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path, PurePosixPath

from fatiguecheck import api
from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.engine.result import Digest, Result
from fatiguecheck.errors import InputError, excerpt
from fatiguecheck.report.attachments import Enclosures, NotReproducible, safe_ending
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.submission.read import read_submission

_MAX_FILES_SEARCHED = 10_000


@dataclass(frozen=True)
class Bench:
    """A report's inputs, laid out in a scratch folder."""

    enclosures: Enclosures
    submission: Path
    data_files: dict[str, Path]

    @staticmethod
    def lay_out(enclosures: Enclosures, data: Path | None, folder: Path) -> "Bench":
        """Data files get names of our own, so that no name in a stranger's report is ever opened or written."""
        result = enclosures.result
        if hashlib.sha256(enclosures.submission).hexdigest() != result.submission_sha256:
            raise NotReproducible("The attached submission is not the one that the result was made from.")
        data_files, absent = {}, []
        for number, file in enumerate(result.data_files):
            if (content := enclosures.data_files.get(file.name)) is not None:
                if hashlib.sha256(content).hexdigest() != file.sha256:
                    raise NotReproducible(f"The attached {excerpt(file.name)} is not the file that was checked.")
                data_files[file.name] = folder / f"data-{number}{safe_ending(file.name)}"
                data_files[file.name].write_bytes(content)
            elif data and (source := _find(file, data)):
                data_files[file.name] = source
            else:
                absent.append(f"{excerpt(file.name)} (SHA-256 {file.sha256[:16]}…)")
        if absent:
            advice = f"No file in {data} has that content" if data else "Name the folder that holds them with --data"
            raise NotReproducible(f"These data files are too large to be attached: {', '.join(absent[:10])}. {advice}.")
        submission = folder / enclosures.submission_name
        submission.write_bytes(enclosures.submission)
        return Bench(enclosures, submission, data_files)

    def with_confirmations(self, record: Confirmations | None) -> "Bench":
        """With that record in place of the attached one."""
        return replace(
            self,
            enclosures=replace(self.enclosures, confirmations=record.content if record and record.entries else None),
        )

    def recompute(self, rulebook: Rulebook, *, traced: bool) -> api.Run:
        """Raises `InputError` if these rules refuse the submission."""
        enclosures, stated = self.enclosures, self.enclosures.result
        profile = confirmations = None
        if enclosures.profile is not None:
            profile = parse_profile(enclosures.profile, "profile.yaml")
        if enclosures.confirmations is not None:
            confirmations = Confirmations.parse(enclosures.confirmations, "confirmations.yaml")
        day = _day(stated)
        try:
            content = read_submission(
                self.submission, rulebook, data_files=self.data_files, tolerate_unknown_fields=True
            )
            return api.run(content, rulebook, profile=profile, confirmations=confirmations, as_of=day, traced=traced)
        except InputError as error:
            scratch = f"{self.submission.parent}{os.sep}"
            faults = (replace(one, file=one.file and one.file.removeprefix(scratch)) for one in error.faults)
            raise InputError(*faults) from None


def _day(result: Result) -> date:
    """A result without a day used no waiver, and on the last day there is none will be in force."""
    try:
        return date.max if result.as_of is None else date.fromisoformat(result.as_of)
    except ValueError:
        raise NotReproducible(f"The result's day {excerpt(result.as_of)} is not a date.") from None


def _find(file: Digest, folder: Path) -> Path | None:
    """By content, so that it may have been moved or renamed. Files of the same name are tried first."""
    name = PurePosixPath(file.name).name
    for path in sorted(_files_in(folder), key=lambda path: (path.name != name, not name.endswith(path.suffix))):
        try:
            with path.open("rb") as content:
                if hashlib.file_digest(content, "sha256").hexdigest() == file.sha256:
                    return path
        except OSError:
            continue
    return None


def _files_in(folder: Path) -> Iterator[Path]:
    folders, seen = [folder], 0
    while folders and seen < _MAX_FILES_SEARCHED:  # breadth first, since the folder may be a whole home
        try:
            entries = sorted(folders.pop(0).iterdir())
        except OSError:
            continue
        seen += len(entries)
        folders += [entry for entry in entries if entry.is_dir() and not entry.is_symlink()]
        yield from (entry for entry in entries if entry.is_file())
