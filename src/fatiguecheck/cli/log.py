"""`fatiguecheck log`."""

import json
from contextlib import closing

import click

from fatiguecheck.cli.console import emit, tell
from fatiguecheck.cli.status import FAIL
from fatiguecheck.service import log
from fatiguecheck.service.database import Database


@click.group()
def command() -> None:
    """Read and check the service's log."""


@command.command()
@click.argument("subject", required=False)
def show(subject: str | None) -> None:
    """Print the entries, one JSON object a line: all, or those about one submission or user."""
    with closing(Database(create=False)) as database, database.reading() as session:
        for entry in log.entries(session, subject):
            columns = {column.name: getattr(entry, column.name) for column in entry.__table__.columns}
            emit(json.dumps(columns | {"time": entry.time.isoformat()}) + "\n")


@command.command()
@click.option("--head", metavar="HASH", help="A head printed earlier, which must still be in the chain.")
@click.pass_context
def verify(context: click.Context, head: str | None) -> None:
    """Check the hash chain, and the stored submissions against it. Exits with 1 if anything was altered."""
    with closing(Database(create=False)) as database, database.reading() as session:
        audit = log.audit(session, head)
    if audit.breaches:
        tell(*audit.breaches, "The log is NOT intact.")
        context.exit(FAIL)
    emit(f"The log is intact. Entries: {audit.entries:,}. Head: {audit.head}\n")
