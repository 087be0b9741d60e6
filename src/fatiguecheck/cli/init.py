"""`fatiguecheck init`."""

import shlex
from pathlib import Path

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.console import deliver, tell
from fatiguecheck.cli.outputs import refuse_unwritable
from fatiguecheck.cli.packs import usable_packs
from fatiguecheck.cli.starter import default_standards, make_starter
from fatiguecheck.rulebook.rulebook import open_rulebook

_SUBMISSIONS = (".yaml", ".yml", ".json")
_TABLES = (".xlsx", ".csv")


@click.command("init")
@click.argument("path", type=options.FILE, required=False, metavar="[FILE]")
@options.standards_option
@options.rules_option
@options.force_option
def command(path: Path | None, standards: tuple[str, ...], rule_folders: tuple[Path, ...], force: bool) -> None:
    """Write a starter submission for the chosen standards, or a blank table of locations.

    \b
    FILE.yaml   a submission with comments; without FILE, it is printed
    FILE.json   the same without comments
    FILE.xlsx   a blank table, one row to a location; also FILE.csv
    """
    suffix = path.suffix.lower() if path else _SUBMISSIONS[0]
    if suffix not in (*_SUBMISSIONS, *_TABLES):
        raise click.UsageError(f"the file's name must end in one of {', '.join((*_SUBMISSIONS, *_TABLES))}")
    refuse_unwritable([path] if path else [], [], force=force)
    rulebook = open_rulebook(rule_folders)
    packs = usable_packs(rulebook, standards or default_standards())
    chosen = ", ".join(pack.id for pack in packs)
    if path and suffix in _TABLES:
        from fatiguecheck.submission.blank_table import blank_table

        deliver(blank_table(packs, suffix), path, force=force)
        tell(f"Wrote {path} for {chosen}. In a submission beside it, write:  locations: {{file: {path.name}}}")
        return
    starter = make_starter(packs, rulebook)
    deliver(starter.as_json() if suffix == ".json" else starter.as_yaml(), path, force=force)
    if path:
        again = [word for folder in rule_folders for word in ("--rules", str(folder))]
        tell(f"Wrote {path} for {chosen}. Replace its example values, then run:")
        tell(f"  fatiguecheck check {shlex.join([str(path), *again])}")
    if starter.needed:
        tell(f"A verdict also needs: {', '.join(starter.needed)}")
