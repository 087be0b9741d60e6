"""The options that choose a signing key."""

import os
import sys
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from fatiguecheck.cli.options import FILE
from fatiguecheck.report.keys import PASSPHRASE_VARIABLE, KeySpec, Token, needs_passphrase

_OPTIONS = (
    click.option(
        "--key",
        type=FILE,
        metavar="FILE.p12",
        help=f"Sign with this PKCS#12 file. Its passphrase comes from {PASSPHRASE_VARIABLE} or a prompt."
        "  [default: a local self-signed key]",
    ),
    click.option("--pkcs11-module", type=FILE, help="Sign with a token, through this PKCS#11 library."),
    click.option("--pkcs11-token", metavar="LABEL", help="The token, if there are several."),
    click.option("--pkcs11-key", metavar="LABEL", help="The key on the token. Its PIN is given like a passphrase."),
    click.option("--pkcs11-certificate", type=FILE, help="The key's certificate and chain, if not on the token."),
    click.option("--timestamp-url", metavar="URL", help="Have this RFC 3161 server time-stamp the signature."),
)


def signing_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options to a command, which receives them as `key_spec`."""

    @wraps(function)
    def with_key_spec(
        *arguments: Any,
        key: Path | None,
        pkcs11_module: Path | None,
        pkcs11_token: str | None,
        pkcs11_key: str | None,
        pkcs11_certificate: Path | None,
        timestamp_url: str | None,
        **others: Any,
    ) -> Any:
        token = None
        if pkcs11_module or pkcs11_token or pkcs11_key or pkcs11_certificate:
            if key:
                raise click.UsageError("give either --key or the --pkcs11 options, not both")
            if not (pkcs11_module and pkcs11_key):
                raise click.UsageError("signing with a token needs both --pkcs11-module and --pkcs11-key")
            token = Token(pkcs11_module, pkcs11_key, pkcs11_token, pkcs11_certificate)
        return function(*arguments, key_spec=KeySpec(key, token, timestamp_url, _ask(key, token)), **others)

    for option in reversed(_OPTIONS):
        with_key_spec = option(with_key_spec)
    return with_key_spec


def _ask(key: Path | None, token: Token | None) -> str | None:
    if os.environ.get(PASSPHRASE_VARIABLE) or not (sys.stdin and sys.stdin.isatty()):
        return None
    if token or (key and needs_passphrase(key)):
        return str(click.prompt("PIN of the token" if token else "Passphrase of the key", hide_input=True, err=True))
    return None
