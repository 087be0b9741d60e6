"""The packs that are at hand: found in folders, and loaded when they are first asked for."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from fatiguecheck import documents
from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.files import read_bytes, shipped
from fatiguecheck.rulebook.gather import Gathered, Topic
from fatiguecheck.rulebook.link import Linker
from fatiguecheck.rulebook.rules import Manifest, Pack, PackFiles
from fatiguecheck.validation import shipped_validator

MAX_FILES = 200
MAX_BYTES = 4 * 2**20
MAX_LINEAGE = 20
_PACK_FILE = re.compile(r"([a-z0-9][a-z0-9.-]*)/([a-z0-9][a-z0-9.-]*)/(\w[\w.-]*\.ya?ml)")
_INHERITED = ("options", "components", "rank_cycles_by", "loading")

_Files = dict[str, tuple[str, Callable[[], bytes]]]
"""One pack's files by their path under the rules folder: the name to show in a fault, and how to read it."""


class Rulebook:
    def __init__(self, shelves: Mapping[str, _Files]) -> None:
        self._shelves = shelves
        self.ids = tuple(sorted(shelves))
        self._files: dict[str, PackFiles] = {}
        self._documents: dict[str, Document] = {}
        self._packs: dict[tuple[str, str], Pack] = {}

    @classmethod
    def from_files(cls, files: Mapping[str, bytes]) -> "Rulebook":
        """Only the packs among these files, which are named `<standard>/<edition>/<topic>.yaml`."""
        shelves: dict[str, _Files] = {}
        for name, content in files.items():
            if not (parts := _PACK_FILE.fullmatch(name)):
                raise InputError(Fault(f"{excerpt(name)} is not the name of a rule file"))
            shelves.setdefault(f"{parts[1]}@{parts[2]}", {})[name] = name, partial(bytes, content)
        return cls(shelves)

    def _shelf(self, pack_id: str) -> _Files:
        if pack_id not in self._shelves:
            hint = did_you_mean(pack_id, self.ids) or f"; there are: {', '.join(self.ids)}"
            raise InputError(Fault(f"unknown rule pack {excerpt(pack_id)}{hint}"))
        return self._shelves[pack_id]

    def files(self, pack_id: str) -> PackFiles:
        if pack_id not in self._files:
            shelf, files, size = self._shelf(pack_id), {}, 0
            for name in sorted(shelf):
                files[name] = shelf[name][1]()
                size += len(files[name])
                if size > MAX_BYTES or len(shelf) > MAX_FILES:
                    raise InputError(Fault(f"a pack may have {MAX_FILES} files and {MAX_BYTES >> 20} MiB", pack_id))
            self._files[pack_id] = PackFiles(pack_id, files)
        return self._files[pack_id]

    def _document(self, pack_id: str, name: str, schema: str) -> Document:
        if name not in self._documents:
            if name not in self._shelf(pack_id):
                raise InputError(Fault("is missing", name))
            shown, read = self._shelf(pack_id)[name]
            content = self._files[pack_id].files[name] if pack_id in self._files else read()
            self._documents[name] = read_document(content, shown, schema)
        return self._documents[name]

    def _manifest_document(self, pack_id: str) -> Document:
        return self._document(pack_id, f"{pack_id.replace('@', '/')}/pack.yaml", "pack")

    def manifest(self, pack_id: str) -> Manifest:
        data = self._manifest_document(pack_id).data
        return Manifest(pack_id, data["title"], data["kind"], data)

    def _lineage(self, pack_id: str, heirs: tuple[str, ...], found: list[str]) -> list[str]:
        document = self._manifest_document(pack_id)
        for index, parent in enumerate(document.data.get("extends", ())):
            if parent not in self._shelves:
                problem = f"unknown rule pack {parent!r}{did_you_mean(parent, self.ids)}"
            elif parent in (*heirs, pack_id):
                problem = f"packs extend each other in a circle: {' → '.join((*heirs, pack_id, parent))}"
            elif len(heirs) + len(found) >= MAX_LINEAGE:
                problem = f"a pack may rest on {MAX_LINEAGE} others"
            else:
                if parent not in found:
                    self._lineage(parent, (*heirs, pack_id), found)
                continue
            raise InputError(document.fault(("extends", index), problem))
        found.append(pack_id)
        return found

    def lineage(self, pack_id: str) -> tuple[PackFiles, ...]:
        """The files of the packs that this one extends, then its own."""
        return tuple(self.files(one) for one in self._lineage(pack_id, (), []))

    def pack(self, pack_id: str, added: Sequence[Topic] = ()) -> Pack:
        """A pack, with further rules laid over it if there are any."""
        key = pack_id, "".join(topic.fingerprint for topic in added)
        if key not in self._packs:
            self._packs[key] = self._load(pack_id, added)
        return self._packs[key]

    def _load(self, pack_id: str, added: Sequence[Topic]) -> Pack:
        lineage = self.lineage(pack_id)
        manifests = [self.manifest(own.id) for own in lineage]
        sources = {key: text for one in manifests for key, text in one.definition.get("sources", {}).items()}
        settings, topics, faults = _settings(manifests), [], list[Fault]()
        for own in lineage:
            ancestors = frozenset(self._lineage(own.id, (), [])) - {own.id}
            for name in own.files:
                try:
                    if not name.endswith("/pack.yaml"):
                        topics.append(Topic(own.id, name, self._document(own.id, name, "rules"), (), ancestors))
                except InputError as error:
                    faults += error.faults
        if faults:
            raise InputError(*faults)
        gathered = Gathered([*topics, *added], sources)
        program = Linker(gathered, settings).program(pack_id)
        inputs = {name: rule.input for name, rule in program.definitions.items() if rule.input and not rule.axis}
        return Pack(
            self.manifest(pack_id),
            settings["options"],
            tuple(settings["components"]),
            lineage,
            sources,
            gathered.rules(),
            {name: inputs[name] for name in gathered.written if name in inputs},
            program,
        )


def _settings(lineage: Sequence[Manifest]) -> dict[str, Any]:
    """The last pack to state a setting decides it. Options stand under the first standard's name by default."""
    first = next((one for one in lineage if one.kind != "library"), lineage[-1])
    stated = {key: one.definition[key] for one in lineage for key in _INHERITED if key in one.definition}
    return {"options": first.id.partition("@")[0], "components": ()} | stated


def read_document(content: bytes, name: str, schema: str) -> Document:
    """A YAML file that fits one of the shipped schemas."""
    document = documents.parse_yaml(documents.decode(content, name), name)
    if faults := shipped_validator(schema).faults(document):
        raise InputError(*faults)
    return document


def _shelves_in(folder: Path, *, show_folder: bool) -> dict[str, _Files]:
    """The packs under a rules folder, a standard's folder or one pack's own folder."""
    manifests = [path for pattern in ("*/*/pack.yaml", "*/pack.yaml", "pack.yaml") for path in folder.glob(pattern)]
    if not manifests:
        problem = "holds no rule pack" if folder.is_dir() else "is not a folder"
        raise InputError(Fault(f"{problem}; a pack is a folder <standard>/<edition> with a pack.yaml", str(folder)))
    shelves: dict[str, _Files] = {}
    for manifest in manifests:
        standard, edition = ("", *Path(os.path.abspath(manifest.parent)).parts)[-2:]  # noqa: PTH100  (links keep their names)
        shelf = shelves[f"{standard}@{edition}"] = {}
        for path in manifest.parent.iterdir():
            if path.suffix not in (".yaml", ".yml") or path.name.startswith("."):
                continue
            if not _PACK_FILE.fullmatch(name := f"{standard}/{edition}/{path.name}"):
                raise InputError(Fault("name a pack's folders in lower-case letters, digits, '.' and '-'", str(path)))
            shelf[name] = str(path) if show_folder else name, partial(read_bytes, path, MAX_BYTES)
    return shelves


def packs_in(folder: Path) -> tuple[str, ...]:
    """The ids of the packs in a folder."""
    return tuple(sorted(_shelves_in(folder, show_folder=True)))


@cache
def _shipped_rulebook() -> Rulebook:
    return Rulebook(_shelves_in(shipped("rules"), show_folder=False))


def open_rulebook(folders: Sequence[str | os.PathLike[str]] = ()) -> Rulebook:
    """The shipped packs, and those in the given folders, which take precedence."""
    if not folders:
        return _shipped_rulebook()
    shelves = _shelves_in(shipped("rules"), show_folder=False)
    for folder in folders:
        shelves |= _shelves_in(Path(folder), show_folder=True)
    return Rulebook(shelves)
