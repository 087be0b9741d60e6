"""`fatiguecheck schema`."""

from pathlib import Path

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.console import deliver
from fatiguecheck.cli.schemas import NAMES, generate, schema_bytes


@click.command("schema")
@click.argument("name", type=click.Choice(sorted(NAMES)), default="submission")
@options.rules_option
@options.output_option
@options.force_option
def command(name: str, rule_folders: tuple[Path, ...], output: Path | None, force: bool) -> None:
    """Print a JSON Schema: by default the submission's, with the inputs of every rule pack."""
    deliver(schema_bytes(generate(name, rule_folders)), output, force=force)
