"""`fatiguecheck users`."""

import sys
from contextlib import closing
from typing import get_args

import click

from fatiguecheck.cli.console import emit, output_style, tell
from fatiguecheck.cli.service_options import public_url_option
from fatiguecheck.service import accounts
from fatiguecheck.service.database import Database
from fatiguecheck.service.log import OPERATOR
from fatiguecheck.service.tables import Role


@click.group()
def command() -> None:
    """Manage the service's users."""


@command.command()
@click.argument("name")
@click.option("--role", type=click.Choice(get_args(Role)), required=True)
@click.option("--organisation", required=True, metavar="ORG", help="Submitters see their own organisation's work only.")
def add(name: str, role: Role, organisation: str) -> None:
    """Add a user. On a terminal, asks for a password; without one, sets none."""
    password = ""
    if sys.stdin and sys.stdin.isatty():
        question = "Password (empty for none)"
        password = click.prompt(question, "", hide_input=True, confirmation_prompt=True, show_default=False, err=True)
    password_hash = accounts.hash_password(password) if password else None
    with closing(Database()) as database, database.writing() as session:
        accounts.add_user(session, OPERATOR, name, role, organisation, password_hash)
    tell(f"Added {name}." if password else f"Added {name}, with no password; `users invite` gives a link to set one.")


@command.command("list")
def list_users() -> None:
    """List the users."""
    with closing(Database()) as database, database.reading() as session:
        rows = [
            (
                user.name,
                user.role,
                user.organisation,
                "revoked" if user.revoked_at else "active" if user.password_hash else "active, no password",
            )
            for user in accounts.users(session)
        ]
    emit("\n".join(output_style().table(("Name", "Role", "Organisation", "State"), rows)) + "\n")


@command.command()
@click.argument("name")
@public_url_option
def invite(name: str, public_url: str | None) -> None:
    """Print a one-time link at which a user sets a new password."""
    with closing(Database()) as database, database.writing() as session:
        path = accounts.invite(session, OPERATOR, name)
    emit(f"{public_url or 'http://127.0.0.1:8000'}{path}\n")


@command.command()
@click.argument("name")
def revoke(name: str) -> None:
    """End a user's access for good, with all their tokens and sessions."""
    with closing(Database()) as database, database.writing() as session:
        accounts.revoke_user(session, OPERATOR, name)
    tell(f"Revoked {name}.")
