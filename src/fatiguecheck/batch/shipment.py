"""Sending a task to a machine that shares no disk with the caller. Keys are never sent: the caller signs."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from fatiguecheck.api import Run
from fatiguecheck.batch.executor import Executor
from fatiguecheck.batch.job import Basis, run_job
from fatiguecheck.batch.runner import Pending
from fatiguecheck.batch.task import Outcome, Task, perform, summarise, with_files
from fatiguecheck.errors import InputError
from fatiguecheck.files import read_bytes
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.content import DataFile
from fatiguecheck.submission.named_files import with_data_files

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
        except InputError:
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
        content, named = with_data_files(path, self._rulebook)
        data_files = {file.name: file for file in named}
        files, room = {path.name: content}, MAX_SHIPMENT_BYTES - len(content)
        for name, file in data_files.items():
            files[name] = read_bytes(file.path, room)
            room -= len(files[name])
        job = replace(task.job, path=Path(path.name), basis=self._basis, allow_outside_files=False, progress=False)
        return Shipment(replace(task, job=job, key_spec=None, nodes_suffix=None), files, task.wants_files), data_files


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
