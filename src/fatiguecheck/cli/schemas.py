"""The JSON Schemas, and their copies in `schemas/`: `python -m fatiguecheck.cli.schemas [--check]`."""

import json
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from fatiguecheck.cli.console import tell
from fatiguecheck.files import shipped, write_atomically

# In this order, each is written before anything that is validated against it is read.
NAMES = ("pack", "rules", "profile", "confirmations", "submission-core", "result", "submission")


def generate(name: str, rule_folders: Sequence[Path] = ()) -> dict[str, Any]:
    """A schema as the source and the shipped packs define it now."""
    if name == "result":
        from pydantic import TypeAdapter

        from fatiguecheck.engine.result import Result

        draft = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
        return draft | TypeAdapter(Result).json_schema() | {"title": "fatiguecheck result"}
    if name.startswith("submission"):
        from fatiguecheck.rulebook.rulebook import open_rulebook
        from fatiguecheck.submission.schema import core_schema, submission_schema

        return submission_schema(open_rulebook(rule_folders)) if name == "submission" else core_schema()
    schema: dict[str, Any] = getattr(import_module("fatiguecheck.rulebook.model"), f"{name}_schema")()
    return schema


def schema_bytes(schema: dict[str, Any]) -> bytes:
    return (json.dumps(schema, indent=2, ensure_ascii=False) + "\n").encode()


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(NAMES))
@click.option("--check", is_flag=True, help="Write nothing; end with status 1 if a stored schema is out of date.")
def regenerate(names: tuple[str, ...], check: bool) -> None:
    """Write the named schemas, or all, to the schemas folder."""
    stale = False
    for name in names or NAMES:
        path = shipped("schemas") / f"{name}.schema.json"
        content = schema_bytes(generate(name))
        if path.exists() and path.read_bytes().replace(b"\r\n", b"\n") == content:
            continue
        if check:
            stale = True
            tell(f"schemas/{path.name} is out of date; run: python -m fatiguecheck.cli.schemas")
        else:
            path.parent.mkdir(exist_ok=True)
            write_atomically(path, content, overwrite=True)
            tell(f"Wrote schemas/{path.name}")
    if stale:
        raise SystemExit(1)


if __name__ == "__main__":
    regenerate()
