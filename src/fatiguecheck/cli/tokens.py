"""`fatiguecheck tokens`."""

from contextlib import closing

import click

from fatiguecheck.cli.console import emit, output_style, tell
from fatiguecheck.service import accounts
from fatiguecheck.service.database import Database
from fatiguecheck.service.log import OPERATOR


@click.group()
def command() -> None:
    """Manage the service's API tokens."""


@command.command()
@click.argument("name")
@click.option("--label", default="", help="What the token is for.")
@click.option("--days", type=click.IntRange(1, 36500), help="Let it expire after this many days.  [default: never]")
def create(name: str, label: str, days: int | None) -> None:
    """Print a new bearer token for a user. It cannot be shown again."""
    with closing(Database()) as database, database.writing() as session:
        token = accounts.create_token(session, OPERATOR, name, label, days)
    emit(token + "\n")


@command.command("list")
@click.argument("name", required=False)
def list_tokens(name: str | None) -> None:
    """List all tokens, or one user's. A token begins with fc_ and its id."""
    with closing(Database()) as database, database.reading() as session:
        rows = [
            (token.id, str(token.user_name), f"{token.created_at:%Y-%m-%d}", token.state, token.label)
            for token in accounts.tokens(session, name)
        ]
    emit("\n".join(output_style().table(("Id", "User", "Created", "State", "Label"), rows)) + "\n")


@command.command()
@click.argument("token_id", metavar="ID")
def revoke(token_id: str) -> None:
    """Revoke a token, named by its id or given whole."""
    if token_id.startswith("fc_"):
        token_id = token_id.split("_")[1]
    with closing(Database()) as database, database.writing() as session:
        accounts.revoke_token(session, OPERATOR, token_id)
    tell(f"Revoked {token_id}.")
