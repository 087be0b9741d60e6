"""Options that several commands share."""

from datetime import date
from pathlib import Path

import click

from fatiguecheck.errors import excerpt

FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


def _day(context: click.Context, parameter: click.Parameter, text: str | None) -> date | None:
    try:
        return None if text is None else date.fromisoformat(text)
    except ValueError:
        raise click.BadParameter(f"found {excerpt(text)}; a day is written like 2030-06-21") from None


rules_option = click.option(
    "--rules",
    "rule_folders",
    type=FOLDER,
    multiple=True,
    metavar="DIR",
    help="A folder of further rule packs, which win over the shipped ones. May be repeated.",
)
standards_option = click.option(
    "--standard",
    "standards",
    multiple=True,
    metavar="ID",
    help="A standard, as `rules list` names it. May be repeated.",
)
profile_option = click.option("--profile", "profile_path", type=FILE, help="A buyer's profile.")
as_of_option = click.option(
    "--as-of", callback=_day, metavar="YYYY-MM-DD", help="The day on which waivers are judged.  [default: today]"
)
confirmations_option = click.option(
    "--confirmations", "confirmations_path", type=FILE, help="Your record of rules confirmed with `rules confirm`."
)
outside_files_option = click.option(
    "--allow-outside-files", is_flag=True, help="Let a submission name data files outside its own folder."
)
output_option = click.option("--output", "-o", type=FILE, help="Write to this file instead of standard output.")
force_option = click.option("--force", is_flag=True, help="Replace output files that exist.")
