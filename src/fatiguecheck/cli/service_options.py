"""Options that the service's commands share."""

import re

import click


def _origin(context: click.Context, parameter: click.Parameter, url: str | None) -> str | None:
    if url and not re.fullmatch(r"https?://[^/\s?#@]+/?", url):
        raise click.BadParameter("write it like https://fatigue.example.org, without a path")
    return url.rstrip("/") if url else None


public_url_option = click.option(
    "--public-url",
    envvar="FATIGUECHECK_PUBLIC_URL",
    show_envvar=True,
    callback=_origin,
    metavar="URL",
    help="The address at which users reach the service, for links.",
)
