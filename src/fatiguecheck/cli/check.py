"""`fatiguecheck check`."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

import click

from fatiguecheck.batch.executor import InlineExecutor
from fatiguecheck.batch.formats import MACHINE_FORMATS, Text
from fatiguecheck.batch.inputs import Source, find_submissions, report_paths
from fatiguecheck.batch.job import Basis, Job
from fatiguecheck.batch.runner import Pending, outcomes, start_here
from fatiguecheck.batch.task import Outcome, Task, open_signer
from fatiguecheck.cli import options
from fatiguecheck.cli.basis import load_basis
from fatiguecheck.cli.console import is_terminal, output_style, tell
from fatiguecheck.cli.outputs import Destination, make_folder, refuse_unwritable
from fatiguecheck.cli.signing_options import signing_options
from fatiguecheck.cli.tracking import Tracker
from fatiguecheck.errors import InputError
from fatiguecheck.files import write_atomically
from fatiguecheck.report.keys import KeySpec
from fatiguecheck.report.terminal import Style, counted
from fatiguecheck.report.text import LISTED_IN_FULL

_NODE_SUFFIXES = (".csv", ".vtu")


@dataclass(frozen=True)
class _Request:
    paths: tuple[Path, ...]
    form: str
    output: Path | None
    junit: Path | None
    sarif: Path | None
    nodes: Path | None
    report: Path | None
    reports: Path | None
    force: bool
    key_spec: KeySpec
    rule_folders: tuple[Path, ...]
    profile_path: Path | None
    confirmations_path: Path | None
    as_of: date | None
    allow_outside_files: bool
    jobs: int | None
    scheduler: str | None

    @property
    def settings_files(self) -> list[Path]:
        return [*self.rule_folders, *filter(None, (self.profile_path, self.confirmations_path, self.key_spec.pkcs12))]

    @property
    def output_files(self) -> list[Path]:
        return list(filter(None, (self.output, self.junit, self.sarif, self.nodes)))


def _paths(context: click.Context, parameter: click.Parameter, texts: tuple[str, ...]) -> tuple[Path, ...]:
    if "" in texts:  # an unset variable in a script would otherwise stand for the working folder
        raise click.BadParameter("one of them is empty")
    return tuple(map(Path, texts))


@click.command("check")
@click.argument(
    "paths", nargs=-1, required=True, type=click.Path(readable=False), callback=_paths, metavar="FILE_OR_FOLDER..."
)
@click.option("--format", "form", type=click.Choice(["text", *MACHINE_FORMATS]), default="text", show_default=True)
@options.output_option
@click.option("--junit", type=options.FILE, help="Also write JUnit XML to this file.")
@click.option("--sarif", type=options.FILE, help="Also write SARIF to this file.")
@click.option("--nodes", type=options.FILE, help="Write every finite-element node's utilisation, as .csv or .vtu.")
@click.option("--report", type=options.FILE, metavar="FILE.pdf", help="Write a signed report.")
@click.option(
    "--reports",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write a signed report for each submission into this folder.",
)
@options.force_option
@options.rules_option
@options.profile_option
@options.as_of_option
@options.confirmations_option
@options.outside_files_option
@click.option("--jobs", "-j", type=click.IntRange(min=1), metavar="N", help="Use this many processes.  [default: 1]")
@click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")
@signing_options
def command(**arguments: Any) -> None:
    """Check submissions: JSON or YAML files, or all those under a folder.

    \b
    Exit status, the worst of all files:
      0 pass   1 fail   2 bad input   3 undetermined   70 a fault of the program
    """
    request = _Request(**arguments)
    sources = find_submissions(request.paths, [*request.settings_files, *request.output_files])
    _refuse_contradictions(request, len(sources))
    reports = (
        report_paths(request.paths, sources, request.reports) if request.reports else [request.report] * len(sources)
    )
    refuse_unwritable(
        [*request.output_files, *filter(None, reports)],
        [*(source.path for source in sources), *request.settings_files],
        force=request.force,
        made=request.reports,
    )
    basis = load_basis(request.rule_folders, request.profile_path, request.confirmations_path)
    if any(reports):
        open_signer.cache_clear()
        open_signer(request.key_spec)
    raise SystemExit(_check_all(request, basis, sources, reports))


def _refuse_contradictions(request: _Request, count: int) -> None:
    for_one = {
        "--format json is for one submission; use --format jsonl": request.form == "json",
        "--report is for one submission; use --reports DIR": request.report,
        "--nodes is for one submission": request.nodes,
    }
    contradictions = {f"{message} ({count:,} were found)": used and count > 1 for message, used in for_one.items()} | {
        "give either --report or --reports, not both": request.report and request.reports,
        "give either --jobs or --scheduler, not both": request.jobs and request.scheduler is not None,
        "a key or time stamp is named, but nothing to sign; add --report FILE.pdf or --reports DIR": (
            request.key_spec != KeySpec() and not (request.report or request.reports)
        ),
        "the file of --report must end in .pdf": request.report and request.report.suffix.lower() != ".pdf",
        f"the file of --nodes must end in {' or '.join(_NODE_SUFFIXES)}": (
            request.nodes and request.nodes.suffix.lower() not in _NODE_SUFFIXES
        ),
    }
    for message, found in contradictions.items():
        if found:
            raise click.UsageError(message)


def _check_all(request: _Request, basis: Basis, sources: Sequence[Source], reports: Sequence[Path | None]) -> int:
    batch = [source.path for source in sources] != [request.paths[0]] or len(request.paths) > 1
    main = MACHINE_FORMATS.get(request.form) or Text(Style() if request.output else output_style(), batch=batch)
    destinations = [Destination(main, request.output)]
    destinations += [
        Destination(MACHINE_FORMATS[name], path)
        for name, path in (("junit", request.junit), ("sarif", request.sarif))
        if path
    ]
    job = Job(
        request.paths[0],
        basis,
        request.as_of or date.today(),  # one day for all, on whatever machine and however long it takes
        traced=main.needs_trace or any(reports),
        allow_outside_files=request.allow_outside_files,
        progress=len(sources) == 1 and is_terminal(sys.stderr),
        traced_up_to=LISTED_IN_FULL if request.form == "text" else 0,
    )
    formats = tuple(destination.format for destination in destinations)
    suffix = request.nodes.suffix.lower() if request.nodes else None
    tasks = (
        (
            Task(str(each.path), replace(job, path=each.path), formats, request.key_spec if report else None, suffix),
            each.fault,
        )
        for each, report in zip(sources, reports, strict=True)
    )
    written = 0
    with (
        _workers(request, basis, len(sources)) as (start, capacity),
        closing(Tracker(len(sources), batch=batch)) as tracker,
    ):
        if request.reports:
            make_folder(request.reports)
        for outcome, report in zip(outcomes(tasks, start, capacity), reports, strict=True):
            if request.force and outcome.data_files:  # which files a submission reads is known only now
                refuse_unwritable(request.output_files, outcome.data_files, force=True)
            with tracker.step():
                for destination, piece in zip(destinations, outcome.pieces, strict=True):
                    destination.add(piece)
                outcome = _save_files(outcome, report, request)
                written += outcome.report is not None
                tracker.record(outcome)
    for destination in destinations:
        destination.finish(force=request.force)
    if batch:
        tracker.summarise()
    if written:
        tell(f"Wrote {counted(written, 'signed report')} to {request.reports or request.report}")
    return tracker.exit_status


@contextmanager
def _workers(request: _Request, basis: Basis, count: int) -> Iterator[tuple[Callable[[Task], Pending], int]]:
    """How to start a task, and how many run at once."""
    if request.scheduler is not None:
        from fatiguecheck.batch.cluster import ClusterExecutor
        from fatiguecheck.batch.shipment import Shipper

        with ClusterExecutor(request.scheduler) as cluster:
            yield Shipper(cluster, basis).start, cluster.capacity + 1  # the caller signs meanwhile
    elif (processes := min(request.jobs or 1, count)) > 1:
        from fatiguecheck.batch.processes import ProcessExecutor

        with ProcessExecutor(processes) as executor:
            yield partial(start_here, executor), processes
    else:
        yield partial(start_here, InlineExecutor()), 1


def _save_files(outcome: Outcome, report: Path | None, request: _Request) -> Outcome:
    """The outcome, with any failure to write among its faults."""
    for kind, path, content in (("report", report, outcome.report), ("nodes", request.nodes, outcome.nodes)):
        try:
            if path and content is not None:
                make_folder(path.parent)
                write_atomically(path, content, overwrite=request.force)
            elif path and os.path.lexists(path):
                tell(f"warning: {path} is from an earlier run, and says nothing about {outcome.name} as it is now")
        except InputError as error:
            unsaved: dict[str, Any] = {kind: None}
            outcome = replace(outcome, faults=(*outcome.faults, *error.faults), **unsaved)
    return outcome
