"""Sending a task to a machine that shares no disk with the caller. Keys are never sent: the caller signs."""

import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from fatiguecheck import documents
from fatiguecheck.api import Run
from fatiguecheck.batch.executor import Executor
from fatiguecheck.batch.job import Basis, run_job
from fatiguecheck.batch.runner import Pending
from fatiguecheck.batch.task import Outcome, Task, perform, summarise, with_files
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import read_bytes
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import MAX_SUBMISSION_BYTES
from fatiguecheck.submission.location_table import read_location_table
from fatiguecheck.submission.structure import Structure, listed_packs
from fatiguecheck.submission.whereabouts import Refusal

MAX_SHIPMENT_BYTES = 256 * 2**20


@dataclass(frozen=True)
class Shipment:
    task: Task
    files: Mapping[str, bytes]
    """The submission and its data files, by their paths in its folder."""
    return_run: bool


class Shipper:
    def __init__(self, executor: Executor, basis: Basis) -> None:
        self._executor, self._rulebook = executor, basis.rulebook
        shipped = open_rulebook()
        known = {shipped.files(pack_id).sha256 for pack_id in shipped.ids}
        own = tuple(pack for pack in map(self._rulebook.files, self._rulebook.ids) if pack.sha256 not in known)
        self._basis = replace(basis, rule_folders=(), sent_packs=own, identity=f"{basis.identity} sent")

    def start(self, task: Task) -> Pending:
        """What cannot be sent, or is refused there, is checked here, so that messages name the caller's files."""
        try:
            shipment, data_files = self._pack(task)
        except (InputError, Refusal):
            return lambda: _performed_here(task)
        future = self._executor.submit(_receive, shipment)

        def collect() -> Outcome:
            try:
                outcome, run = future.result()
            except InputError:
                return _performed_here(task)
            outcome = replace(outcome, data_files=tuple(file.path for file in data_files.values()))
            if run is None:
                return outcome
            here = tuple(replace(file, path=data_files[file.name].path) for file in run.submission.data_files)
            return with_files(outcome, task, replace(run, submission=replace(run.submission, data_files=here)))

        return collect

    def _pack(self, task: Task) -> tuple[Shipment, dict[str, DataFile]]:
        path = task.job.path
        content = read_bytes(path, MAX_SUBMISSION_BYTES)
        data_files = self._data_files(documents.parse(content, str(path)), DataFolder(path.parent))
        files, room = {path.name: content}, MAX_SHIPMENT_BYTES - len(content)
        for name, file in data_files.items():
            files[name] = read_bytes(file.path, room)
            room -= len(files[name])
        job = replace(task.job, path=Path(path.name), basis=self._basis, allow_outside_files=False, progress=False)
        return Shipment(replace(task, job=job, key_spec=None, nodes_suffix=None), files, task.wants_files), data_files

    def _data_files(self, document: documents.Document, folder: DataFolder) -> dict[str, DataFile]:
        names = list(_named_files(document.data))
        table = document.data.get("locations") if isinstance(document.data, dict) else None
        if isinstance(table, dict):
            faults: list[Fault] = []
            packs = listed_packs(document, self._rulebook, faults).values()
            if refused := Structure(packs).envelope_faults(document):
                raise InputError(*refused)
            names += _named_files(read_location_table(table, folder, self._rulebook, packs, False, faults).data)
        return {file.name: file for file in map(folder.file, dict.fromkeys(names))}


def _named_files(node: Any) -> Iterator[str]:
    if isinstance(node, dict) and isinstance(name := node.get("file"), str):
        yield name
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        if isinstance(child, dict | list):
            yield from _named_files(child)


def _performed_here(task: Task) -> Outcome:
    return replace(perform(task), remark="was checked on this machine, as its data files could not be sent")


def _receive(shipment: Shipment) -> tuple[Outcome, Run | None]:
    task = shipment.task
    with tempfile.TemporaryDirectory(prefix="fatiguecheck-") as folder:
        for name, content in shipment.files.items():
            path = Path(folder, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        run = run_job(replace(task.job, path=folder / task.job.path))
    return summarise(task, run), run if shipment.return_run else None
