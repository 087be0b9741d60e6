"""From a submission file or mapping to validated content, with all faults reported at once."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fatiguecheck import documents
from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.files import read_bytes
from fatiguecheck.submission.consistency import contradictions, faults_between, read_claims
from fatiguecheck.submission.content import Location, Submission
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.fields import FieldReader
from fatiguecheck.submission.limits import MAX_SUBMISSION_BYTES
from fatiguecheck.submission.loads import read_loads
from fatiguecheck.submission.schema import Declarations
from fatiguecheck.submission.structure import Structure, fitting_structure, listed_packs
from fatiguecheck.submission.unquoted import Unquoted
from fatiguecheck.submission.whereabouts import REFUSED, Origin, Refusal, merged
from fatiguecheck.validation import MAX_FAULTS

if TYPE_CHECKING:
    from fatiguecheck.rulebook.rulebook import Rulebook

_NAME_OF_A_MAPPING = "submission.json"


def read_submission(
    source: Path | Mapping[str, Any],
    rulebook: Rulebook,
    *,
    folder: Path | None = None,
    data_files: Mapping[str, Path] | None = None,
    allow_outside_files: bool = False,
    tolerate_unknown_fields: bool = False,
    progress: bool = False,
) -> Submission:
    """Raises `InputError` with every fault found.

    Data files are looked for in `folder`: by default the submission's, or for a mapping the current one.
    If `data_files` is given, by `DataFile.name`, those are the only ones.
    `tolerate_unknown_fields` is for a rulebook that holds only some packs, as a report does.
    """
    content, document = _parsed(source)
    if not isinstance(document.data, dict):
        raise InputError(document.fault((), "a submission is an object with format, component and locations"))
    home = folder or (Path() if isinstance(source, Mapping) else source.parent)
    data_folder = DataFolder(home, allow_outside=allow_outside_files, progress=progress, only=data_files)
    faults: list[Fault] = []
    locations = _read_locations(
        document, Unquoted(document, content), rulebook, data_folder, tolerate_unknown_fields, faults
    )
    if faults:
        in_order = sorted(
            dict.fromkeys(faults), key=lambda fault: (fault.file != document.name, fault.file, fault.line or 0)
        )
        raise InputError(*in_order[:MAX_FAULTS])
    name = _NAME_OF_A_MAPPING if isinstance(source, Mapping) else os.fsencode(source.name).decode(errors="replace")
    component = {key: _trimmed(text) for key, text in document.data["component"].items()}
    return Submission(name, content, component, tuple(locations), data_folder.files())


def _parsed(source: Path | Mapping[str, Any]) -> tuple[bytes, Document]:
    if not isinstance(source, Mapping):
        content = read_bytes(source, MAX_SUBMISSION_BYTES)
        return content, documents.parse(content, str(source))
    # A mapping is read back from its JSON, so that a report's attachment gives exactly the same result.
    try:
        text = json.dumps(source, sort_keys=True, separators=(",", ":"), default=_as_json)
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(Fault(f"cannot be written as JSON: {error}", _NAME_OF_A_MAPPING)) from None
    if len(text) > MAX_SUBMISSION_BYTES:
        raise InputError(Fault(f"is larger than the limit of {MAX_SUBMISSION_BYTES / 2**20:g} MiB", _NAME_OF_A_MAPPING))
    return text.encode(), documents.parse_json(text, _NAME_OF_A_MAPPING, numbered=False)


def _as_json(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"it holds a {type(value).__name__}")


def _read_locations(
    document: Document, unquoted: Unquoted, rulebook: Rulebook, folder: DataFolder, tolerant: bool, faults: list[Fault]
) -> list[Location]:
    # A report holds no pack for a list of standards that every location replaces.
    unusable = [] if tolerant else faults
    packs = listed_packs(document, rulebook, unusable)
    faults += [fault for fault in unusable if tolerant and fault.file != document.name]  # a broken pack says why
    data, holder = document.data, document
    if isinstance(data.get("locations"), dict):
        core = Structure(())
        unquoted.as_text(core.schema)
        if envelope_faults := core.envelope_faults(document):
            raise InputError(*faults, *envelope_faults)
        from fatiguecheck.submission.location_table import read_location_table

        try:
            holder = read_location_table(data["locations"], folder, rulebook, packs.values(), tolerant, faults)
        except Refusal as refusal:
            raise InputError(*faults, document.fault(("locations", *refusal.keys), refusal.message)) from None
        except InputError as error:
            raise InputError(*faults, *error.faults) from None
        packs |= listed_packs(holder, rulebook, faults)
        data = data | holder.data
    structure, fits = fitting_structure(data, rulebook, list(packs.values()), tolerant, unquoted)
    if not fits:
        faults += structure.envelope_faults(document)
        defaults = structure.sound_defaults(document, faults)
        sound = list(structure.sound_locations(holder, faults)) if isinstance(data.get("locations"), list) else []
        if not faults:
            faults.append(document.fault((), "does not fit the schema"))
        data = data | {"defaults": defaults, "locations": sound}
    reader = _LocationReader(data, structure.declared, packs, folder, faults)
    locations = []
    for index, written in enumerate(data["locations"]):
        if written is not None:
            locations.append(reader.read(written, Origin(document, holder, index)))
        if len(faults) > MAX_FAULTS:
            faults[:] = dict.fromkeys(faults)  # a fault of the defaults comes back at every location
            if len(faults) > MAX_FAULTS:
                return []
    if len(faults) < MAX_FAULTS:  # otherwise some locations may not have been read
        faults += islice(faults_between(locations), MAX_FAULTS)
    return locations


class _LocationReader:
    def __init__(
        self,
        data: Mapping[str, Any],
        declared: Declarations,
        known_standards: Iterable[str],
        folder: DataFolder,
        faults: list[Fault],
    ) -> None:
        self._defaults = data.get("defaults")
        self._standards = data.get("standards")
        self._known = set(known_standards)
        self._declared, self._folder, self._faults = declared, folder, faults
        self._field_readers: dict[tuple[str, ...], FieldReader] = {}

    def read(self, own: Mapping[str, Any], where: Origin) -> Location:
        written = merged(self._defaults, own) if self._defaults else own
        faults = self._faults
        listed = written.get("standards", self._standards)
        if listed is None:
            faults.append(where.submission.fault((), "'standards' is required, unless each location has its own"))
        listed = listed if isinstance(listed, list) else []
        standards = tuple(name for name in listed if isinstance(name, str) and name in self._known)
        if len(standards) < len(listed) and not faults:
            faults.append(where.fault("standards", f"no usable rules for {excerpt(sorted(set(listed) - self._known))}"))
        if standards not in self._field_readers:
            self._field_readers[standards] = FieldReader(self._declared, standards, self._folder)
        fields = self._field_readers[standards].read(written, where, faults)
        name = _trimmed(_sound(written, "id", ""))
        if isinstance(root := fields.get("weld.root_location"), str):
            fields["weld.root_location"] = _trimmed(root)
        if fields.get("weld.root_location") == name and where.is_default("weld.root_location"):
            del fields["weld.root_location"]  # the defaults send the other locations here
        loading = _sound(written, "loading", {})
        loads = read_loads(loading, fields, self._folder, where, faults)
        for dotted, message in contradictions(loading, fields, loads):
            faults.append(where.fault(dotted, message))
        claims = {}
        if "claims" in written and len(standards) == len(listed) > 0:
            claims = read_claims(_sound(written, "claims", {}), standards, where, faults)
        location = Location(name, standards, fields, loads, where, _sound(written, "title", ""), claims)
        if loading.get("finite_elements", REFUSED) is REFUSED:
            return location
        from fatiguecheck.submission.fe.loading import with_finite_elements

        return with_finite_elements(location, loading, self._declared, self._folder, faults)


def _trimmed(name: str) -> str:
    """A space that nobody can see must not make a waiver or a reference miss."""
    return name.strip() or name


def _sound(written: Mapping[str, Any], key: str, otherwise: Any) -> Any:
    return otherwise if (value := written.get(key, REFUSED)) is REFUSED else value
