"""The command line. Each command is `command` in the module of its name, and is imported only when it is run."""

import atexit
import gc
import os
import sys
import traceback
from importlib import import_module
from typing import Any

import click

from fatiguecheck.cli.console import PLEASE_REPORT, discard, show_faults, tell
from fatiguecheck.cli.status import BAD_INPUT, BROKEN_PIPE, INTERRUPTED, PROGRAM_FAULT
from fatiguecheck.errors import InputError, did_you_mean, excerpt
from fatiguecheck.version import __version__

# The summaries are here so that `--help` imports no command.
COMMANDS = {
    "check": "Check submissions, and write signed reports.",
    "explain": "Show how each number of a result comes about.",
    "verify": "Check a report's signature and recompute it.",
    "init": "Write a starter submission, or a blank table of locations.",
    "details": "Search the catalogues of constructional details.",
    "schema": "Print a JSON Schema, for editors and other tools.",
    "rules": "List, read, lint, compare and confirm rule packs.",
    "serve": "Start the HTTP service and its review pages.",
    "users": "Manage the service's users.",
    "tokens": "Manage the service's API tokens.",
    "log": "Read and check the service's log.",
}


class _Program(click.Group):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Starts a process. Collecting garbage among the imports, and at the exit, would slow a small check."""
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
        return super().__call__(*args, **kwargs)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if ctx.resilient_parsing:
                return None
            hint = f"; to check that file, run: {ctx.command_path} check FILE" if os.path.lexists(cmd_name) else ""
            ctx.fail(f"there is no command {excerpt(cmd_name)}{hint or did_you_mean(cmd_name, COMMANDS)}")
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        return args[0], self.get_command(ctx, args[0]), args[1:]

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        # Left to click, an interruption or a closed pipe would end with status 1, which means "fail".
        try:
            return super().invoke(ctx)
        except InputError as error:
            show_faults(error.faults)
            ctx.exit(BAD_INPUT)
        except click.ClickException as error:
            error.show()
            ctx.exit(BAD_INPUT)
        except click.exceptions.Exit:
            raise
        except (KeyboardInterrupt, click.Abort):
            tell("Interrupted.")
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            discard(sys.stdout)
            ctx.exit(BROKEN_PIPE)
        except Exception:
            tell(*traceback.format_exc().splitlines(), PLEASE_REPORT)
            ctx.exit(PROGRAM_FAULT)


@click.group(cls=_Program, name="fatiguecheck", context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="fatiguecheck", message="%(prog)s %(version)s")
def main() -> None:
    """Check components against fatigue standards, with every number traced to its clause.

    \b
    To begin:
      fatiguecheck init part.yaml
      fatiguecheck check part.yaml --report part.pdf
    """
