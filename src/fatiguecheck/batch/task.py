"""All that is to be made of one submission, and what came of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from fatiguecheck.api import Run
from fatiguecheck.batch.formats import Format
from fatiguecheck.batch.job import Job, run_job
from fatiguecheck.engine.result import Verdict
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.findings import Mishap
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.standing import overall_utilisation

open_signer = cache(load_signer)


@dataclass(frozen=True)
class Task:
    name: str
    """The file, as outputs name it."""
    job: Job
    formats: tuple[Format, ...]
    key_spec: KeySpec | None = None
    """Set if a report is wanted."""
    nodes_suffix: str | None = None
    """Set if the results of every node are wanted."""

    @property
    def wants_files(self) -> bool:
        return bool(self.key_spec or self.nodes_suffix)


@dataclass(frozen=True)
class Outcome:
    name: str
    verdict: Verdict | Mishap
    pieces: tuple[Any, ...]
    """One for each of the task's formats."""
    faults: tuple[Fault, ...] = ()
    """Why there is no result or, beside a verdict, why a file that was wanted could not be made."""
    utilisation: float | None = None
    waived: int = 0
    report: bytes | None = None
    nodes: bytes | None = None
    remark: str | None = None
    data_files: tuple[Path, ...] = ()


def perform(task: Task) -> Outcome:
    run = run_job(task.job)
    return with_files(summarise(task, run), task, run)


def summarise(task: Task, run: Run) -> Outcome:
    locations = run.result.locations
    checks = (check for location in locations for each in location.assessments.values() for check in each.checks)
    return Outcome(
        task.name,
        run.result.verdict,
        tuple(form.of_run(task.name, run) for form in task.formats),
        utilisation=overall_utilisation(run.result),
        waived=sum(check.verdict == "waived" for check in checks),
        data_files=tuple(file.path for file in run.submission.data_files),
    )


def with_files(outcome: Outcome, task: Task, run: Run) -> Outcome:
    """Add the report and the nodes' results. The verdict stands even if they cannot be made."""
    try:
        if task.key_spec:
            from fatiguecheck.report.pdf import signed_report

            outcome = replace(outcome, report=signed_report(run, open_signer(task.key_spec)))
        if task.nodes_suffix:
            outcome = replace(outcome, nodes=_node_results(task.name, run, task.nodes_suffix))
    except InputError as error:
        return replace(outcome, faults=error.faults)
    return outcome


def _node_results(name: str, run: Run, suffix: str) -> bytes:
    if not run.node_fields:
        raise InputError(Fault("has no location with finite-element nodes, so there are none to write", name))
    from fatiguecheck.report.nodes import node_results

    return node_results(run.node_fields, suffix)


def without_result(task: Task, mishap: Mishap, faults: Sequence[Fault]) -> Outcome:
    pieces = tuple(form.of_mishap(task.name, mishap, faults) for form in task.formats)
    return Outcome(task.name, mishap, pieces, tuple(faults))
