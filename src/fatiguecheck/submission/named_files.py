"""The data files that a submission names, found without reading its loads."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fatiguecheck import documents
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import read_bytes
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import MAX_SUBMISSION_BYTES
from fatiguecheck.submission.location_table import read_location_table
from fatiguecheck.submission.structure import Structure, listed_packs
from fatiguecheck.submission.unquoted import Unquoted
from fatiguecheck.submission.whereabouts import Refusal


def file_names(node: Any) -> Iterator[str]:
    """Every `file` in a parsed document, as it is written."""
    if isinstance(node, dict) and isinstance(name := node.get("file"), str):
        yield name
    if isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            if isinstance(child, dict | list):
                yield from file_names(child)


def with_data_files(path: Path, rulebook: Rulebook) -> tuple[bytes, list[DataFile]]:
    """A submission's content, and its data files with those of its table of locations.

    Raises `InputError` unless all lie in its folder. Only `read_submission` says well what is wrong.
    """
    content, folder = read_bytes(path, MAX_SUBMISSION_BYTES), DataFolder(path.parent)
    document = documents.parse(content, str(path))
    names = list(file_names(document.data))
    table = document.data.get("locations") if isinstance(document.data, dict) else None
    try:
        if isinstance(table, dict):
            faults: list[Fault] = []
            packs = listed_packs(document, rulebook, faults).values()
            core = Structure(())
            Unquoted(document, content).as_text(core.schema)
            if refused := core.envelope_faults(document):
                raise InputError(*refused)
            names += file_names(read_location_table(table, folder, rulebook, packs, False, faults).data)
        return content, [folder.file(name) for name in dict.fromkeys(names)]
    except Refusal as refusal:
        raise InputError(Fault(refusal.message, str(path))) from None
