"""`fatiguecheck check`."""

from datetime import date
from pathlib import Path

import click

from fatiguecheck import api
from fatiguecheck.cli import options
from fatiguecheck.cli.console import emit, output_style
from fatiguecheck.cli.status import of_verdict
from fatiguecheck.report.numbers import format_utilisation


@click.command("check")
@click.argument("path", type=options.FILE)
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@options.rules_option
@options.profile_option
@options.as_of_option
@options.outside_files_option
def command(
    path: Path,
    form: str,
    rule_folders: tuple[Path, ...],
    profile_path: Path | None,
    as_of: date | None,
    allow_outside_files: bool,
) -> None:
    """Check a submission."""
    result = api.check(
        path, rules=rule_folders, profile=profile_path, as_of=as_of, allow_outside_files=allow_outside_files
    )
    if form == "json":
        emit(f"{result.to_json(indent=2)}\n".encode())
    else:
        rows = [
            (location.id, standard, check.id, format_utilisation(check.utilisation), check.verdict, check.reason)
            for location in result.locations
            for standard, assessment in location.assessments.items()
            for check in assessment.checks
        ]
        headings = ("Location", "Standard", "Check", "Utilisation", "Verdict", "Reason")
        emit("\n".join([*output_style().table(headings, rows, right=[3], verdicts=4), result.verdict.upper(), ""]))
    raise SystemExit(of_verdict(result.verdict))
