"""`fatiguecheck serve`."""

import logging
import os
import re
import signal
import socket
import sys
from contextlib import closing
from pathlib import Path

import click

from fatiguecheck.cli.console import emit
from fatiguecheck.cli.options import FILE, confirmations_option, profile_option, rules_option
from fatiguecheck.cli.service_options import public_url_option
from fatiguecheck.cli.signing_options import signing_options
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.keys import KeySpec, load_signer, read_certificates


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes a free one.")
@public_url_option
@rules_option
@profile_option
@confirmations_option
@signing_options
@click.option("--trust", type=FILE, multiple=True, help="A certificate to trust when verifying. May be repeated.")
@click.option("--jobs", type=click.IntRange(1, 256), help="Processes that evaluate and sign.  [default: 2 to 4]")
@click.option("--time-limit", type=click.IntRange(1, 86400), default=120, show_default=True, help="Seconds for a job.")
@click.option("--max-body", type=click.IntRange(1, 900), default=32, show_default=True, help="MiB for a request.")
def command(
    host: str,
    port: int,
    public_url: str | None,
    rule_folders: tuple[Path, ...],
    profile_path: Path | None,
    confirmations_path: Path | None,
    key_spec: KeySpec,
    trust: tuple[Path, ...],
    jobs: int | None,
    time_limit: int,
    max_body: int,
) -> None:
    """Start the HTTP service and its review pages.

    Data is kept in SQLite under FATIGUECHECK_HOME, or in the PostgreSQL database of FATIGUECHECK_DATABASE_URL.
    """
    import uvicorn

    from fatiguecheck.batch.processes import ProcessExecutor
    from fatiguecheck.cli.basis import load_basis
    from fatiguecheck.service import accounts, log
    from fatiguecheck.service.app import create_app
    from fatiguecheck.service.context import Service
    from fatiguecheck.service.database import Database
    from fatiguecheck.service.work_queue import WorkQueue

    basis = load_basis(rule_folders, profile_path, confirmations_path)
    signer = load_signer(key_spec)  # a wrong key should stop the start, not the first decision
    trusted = signer.certificate_pem, *(each.dump() for path in trust for each in read_certificates(path))
    processes = jobs or min(max(os.cpu_count() or 1, 2), 4)
    with (
        _listen(host, port) as listener,
        closing(Database()) as database,
        ProcessExecutor(processes, time_limit=time_limit) as executor,
    ):
        # uvicorn passes the signal on once it has drained; leave through the blocks above, so that all is closed.
        for stop in (signal.SIGTERM, signal.SIGINT):
            signal.signal(stop, lambda *_: sys.exit(0))
        service = Service(database, executor, basis, key_spec, trusted, max_body * 2**20, public_url)
        app = create_app(service)
        address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        emit(f"Serving on {address}, with the data in {database.name}\n")
        with database.writing() as session:
            profile = basis.profile.sha256 if basis.profile else None
            log.append(session, log.OPERATOR, "service.started", log.SERVICE, profile=profile)
            link = None if accounts.has_admin(session) else accounts.invite(session, log.SERVICE, None)
        if link:
            emit(f"Create the administrator at this one-time link: {public_url or address}{link}\n")
        _log_to_standard_error()
        with WorkQueue(service).running():
            config = uvicorn.Config(app, log_config=None, server_header=False, timeout_graceful_shutdown=time_limit)
            uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, TypeError, UnicodeError) as error:
        raise InputError(
            Fault(f"cannot listen on {host} port {port}: {error}; choose with --host and --port")
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


class _WithoutLinkSecrets(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return re.sub(r"(?<=/welcome/)\w+", "...", super().format(record))


def _log_to_standard_error() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_WithoutLinkSecrets("%(asctime)s %(levelname)s %(message)s"))
    logging.basicConfig(handlers=[handler])
    logging.getLogger("uvicorn.access").setLevel(logging.INFO)
