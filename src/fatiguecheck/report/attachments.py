"""What a report carries so that it can be recomputed. Reports in circulation fix this format."""

import hashlib
import zipfile
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any, Literal

from pydantic import TypeAdapter

from fatiguecheck.api import Run
from fatiguecheck.engine.result import LocationResult, Result
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.files import read_bytes
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.printing import Attachment
from fatiguecheck.report.profile_extract import extract_for

MAX_ATTACHED_FILE = 10 * 2**20
MAX_ATTACHED_DATA = 25 * 2**20
MAX_TRACED_LOCATIONS = 50
MAX_RULE_FILES = 5_000
MAX_RULE_BYTES = 64 * 2**20
MAX_ATTACHMENTS = 1_000
MAX_ATTACHED_BYTES = 250 * 2**20  # a little under what the PDF reader will expand
_CONTENTS, _RESULT, _RULES = "contents.json", "result.json", "rule-packs.zip"
_PROFILE, _CONFIRMATIONS = "profile.yaml", "confirmations.yaml"


class NotReproducible(Exception):
    """The report does not carry what it takes to recompute it. The message is fit for users."""


@dataclass(frozen=True)
class _Contents:
    """`contents.json`. Data files are attached under names of our own, since theirs may hold folders."""

    format: Literal[1]
    submission: str
    data_files: dict[str, str]
    """The attachment of each data file that has one, by the file's name in the result."""
    decision: Decision | None = None
    profile_extract: bool = False
    """The attached profile lacks the waivers of other components, so its digest is not the result's."""


@dataclass(frozen=True)
class Enclosures:
    """A report's attachments, read back."""

    result: Result
    submission_name: str
    submission: bytes
    rule_files: Mapping[str, bytes]
    data_files: Mapping[str, bytes]
    profile: bytes | None
    confirmations: bytes | None
    decision: Decision | None
    profile_extract: bool


def enclose(run: Run, decision: Decision | None, in_full: Collection[str]) -> list[Attachment]:
    """`in_full` names the locations that keep their trace however many there are."""
    submission = "submission" + safe_ending(run.submission.name)
    data = _data_attachments(run)
    extract = run.profile and extract_for(run.profile, run.result.component.id)
    contents = _Contents(1, submission, {name: one.name for name, one in data.items()}, decision, bool(extract))
    result = run.result
    if len(result.locations) > MAX_TRACED_LOCATIONS:
        result = replace(result, locations=tuple(at if at.id in in_full else _untraced(at) for at in result.locations))
    text = result.to_json(indent=2 if result is run.result else None)
    attachments = [
        Attachment(submission, run.submission.content, f"The submission, {run.submission.name}"),
        Attachment(_RESULT, f"{text}\n".encode(), "The result", "Data"),
        Attachment(_RULES, _zipped({n: c for pack in run.packs for n, c in pack.files.items()}), "The rule packs"),
        *data.values(),
    ]
    if run.profile:
        description = "The buyer's profile" + (", without the waivers of other components" if extract else "")
        attachments.append(Attachment(_PROFILE, extract or run.profile.content, description))
    if run.confirmations:
        attachments.append(Attachment(_CONFIRMATIONS, run.confirmations.content, "The record of confirmed rules"))
    if sum(len(attachment.content) for attachment in attachments) > MAX_ATTACHED_BYTES:
        problem = f"its report would carry more than {MAX_ATTACHED_BYTES // 2**20} MiB and could not be verified"
        raise InputError(Fault(f"{problem}; split its locations over several submissions", run.submission.name))
    description = "An index of the attachments" + (", and the reviewer's decision" if decision else "")
    index = TypeAdapter(_Contents).dump_json(contents, indent=2)
    return [*attachments, Attachment(_CONTENTS, index, description, "Supplement")]


def read_enclosures(catalog: Any) -> Enclosures:
    """`catalog` is the root of a stranger's PDF, whose reader bounds what streams may expand to."""
    files = _embedded_files(catalog)
    if _CONTENTS not in files:
        raise InputError(Fault("is not a report of fatiguecheck: it has none of a report's attachments"))
    try:
        contents = TypeAdapter(_Contents).validate_json(files[_CONTENTS])
        result, submission = Result.from_json(files[_RESULT]), "submission" + safe_ending(contents.submission)
        enclosures = Enclosures(
            result,
            submission,
            files[submission],
            _unzipped(files[_RULES]),
            {name: files[attachment] for name, attachment in contents.data_files.items()},
            files.get(_PROFILE),
            files.get(_CONFIRMATIONS),
            contents.decision,
            contents.profile_extract,
        )
    except KeyError as error:
        raise NotReproducible(f"The attachment {excerpt(error.args[0])} is missing.") from None
    except ValueError:
        raise NotReproducible("The attached result or index is damaged, or comes from a later release.") from None
    data = {contents.data_files.get(file.name) for file in result.data_files}
    if unused := files.keys() - data - {submission, _CONTENTS, _RESULT, _RULES, _PROFILE, _CONFIRMATIONS}:
        raise NotReproducible(f"The attachment {excerpt(min(unused))} is no part of the calculation.")
    return enclosures


def safe_ending(name: str) -> str:
    ending = PurePosixPath(name).suffix.lower()
    return ending if ending.isascii() and ending[1:].isalnum() and len(ending) < 10 else ""


def _untraced(location: LocationResult) -> LocationResult:
    slim = {name: replace(one, trace=(), listings=(), plots=()) for name, one in location.assessments.items()}
    return replace(location, assessments=slim)


def _data_attachments(run: Run) -> dict[str, Attachment]:
    attachments: dict[str, Attachment] = {}
    room = MAX_ATTACHED_DATA
    for number, file in enumerate(run.submission.data_files[: MAX_ATTACHMENTS - 10], 1):
        try:
            if file.path.stat().st_size > min(MAX_ATTACHED_FILE, room):
                continue
        except OSError as error:
            raise InputError(Fault(f"cannot be attached to the report: {error.strerror}", file.name)) from None
        content = read_bytes(file.path, MAX_ATTACHED_FILE, file.name)
        if hashlib.sha256(content).hexdigest() != file.sha256:
            raise InputError(Fault("changed while it was being checked; check it again", file.name))
        room -= len(content)
        attachments[file.name] = Attachment(
            f"data-{number}{safe_ending(file.name)}", content, data_description(file.name)
        )
    return attachments


def data_description(name: str) -> str:
    return f"The data file {name}"


def _zipped(files: Mapping[str, bytes]) -> bytes:
    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _unzipped(content: bytes) -> dict[str, bytes]:
    """Into memory only, so that no name in the archive reaches the file system."""
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            entries = archive.infolist()
            if len(entries) > MAX_RULE_FILES or sum(entry.file_size for entry in entries) > MAX_RULE_BYTES:
                limit = f"{MAX_RULE_FILES:,} files and {MAX_RULE_BYTES // 2**20} MiB"
                raise NotReproducible(f"The attached rule packs exceed the limit of {limit}.")
            files = {}
            for entry in entries:
                if entry.filename in files or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile
                with archive.open(entry) as file:
                    files[entry.filename] = file.read(entry.file_size)
            return files
    except NotReproducible:
        raise
    except Exception:  # zipfile has no one error for a damaged archive
        raise NotReproducible("The attached rule packs are damaged.") from None


def _reads_one_way(catalog: Any) -> bool:
    """PDF has two lists of attachments, three places for the name of each, and several for its content."""
    tree = catalog["/Names"]["/EmbeddedFiles"]
    listed = list(tree["/Names"])
    entries = [(key, reference.get_object()) for key, reference in zip(listed[::2], listed[1::2], strict=True)]
    associated = {reference.idnum for reference in catalog["/AF"]} if "/AF" in catalog else set()
    return (
        "/Kids" not in tree
        and associated <= {reference.idnum for reference in listed[1::2]}
        and all(key == entry["/F"] == entry["/UF"] and set(entry["/EF"]) == {"/F"} for key, entry in entries)
    )


def _embedded_files(catalog: Any) -> dict[str, bytes]:
    """Read from the list that a viewer shows, so that what is verified is what a reader can save."""
    files: dict[str, bytes] = {}
    try:
        if "/Names" not in catalog or "/EmbeddedFiles" not in catalog["/Names"]:
            return files
        listed = catalog["/Names"]["/EmbeddedFiles"]["/Names"]
        if len(listed) > 2 * MAX_ATTACHMENTS:
            raise NotReproducible(f"The report has more than {MAX_ATTACHMENTS:,} attachments.")
        for index in range(1, len(listed), 2):
            specification = listed[index].get_object()
            name = str(specification["/UF"])
            if name in files:
                raise NotReproducible(f"Two attachments are named {excerpt(name)}.")
            files[name] = specification["/EF"]["/F"].data
        if not _reads_one_way(catalog):
            raise NotReproducible("The attachments are listed so that PDF viewers may show others than those checked.")
    except NotReproducible:
        raise
    except Exception:  # nor has the PDF parser
        raise NotReproducible("The attachments are damaged, or expand past the limit of 256 MiB.") from None
    return files
