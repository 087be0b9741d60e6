"""The connection to SQLite or PostgreSQL."""

import logging
import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import URL, Engine, create_engine, event, exc, make_url, text
from sqlalchemy.orm import Session

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import home
from fatiguecheck.service.refusal import Refusal

URL_VARIABLE = "FATIGUECHECK_DATABASE_URL"
PATIENCE = 30.0
"""Seconds that a writer waits for its turn, and that PostgreSQL lets a silent one keep it."""
_WRITERS_LOCK = 0x66617469  # any number that all instances agree on
_READ_ONLY = "25006"  # what a standby answers to a write
# Without the last four, the system takes a quarter of an hour or more to give up on a server that has vanished.
_LIBPQ_DEFAULTS = {
    "connect_timeout": "10",
    "tcp_user_timeout": "30000",
    "keepalives_idle": "15",
    "keepalives_interval": "5",
    "keepalives_count": "3",
}
_WRITERS_SETTINGS = text(
    "SELECT set_config('lock_timeout', :wait, true), set_config('idle_in_transaction_session_timeout', :wait, true),"
    " CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END"
)
_logger = logging.getLogger(__name__)


class Unavailable(Refusal):
    """The database is away, busy or read-only. `cause` is for the operator alone."""

    def __init__(self, cause: str) -> None:
        super().__init__(503, "the database cannot be used just now; try again shortly", {"Retry-After": "5"})
        self.cause = cause


class Database:
    """Opening it brings its tables up to date. Without a URL: the environment's, else SQLite in the home folder."""

    def __init__(self, url: str | None = None, *, create: bool = True) -> None:
        address = _address(url or os.environ.get(URL_VARIABLE))
        self.name = address.set(query={}).render_as_string(hide_password=True)
        self._sqlite = address.get_backend_name() == "sqlite"
        self._writer = threading.Lock()
        self._answered = False
        if self._sqlite and not create and not Path(str(address.database)).exists():
            raise InputError(Fault(f"does not exist; check FATIGUECHECK_HOME and {URL_VARIABLE}", self.name))
        try:
            self.engine = _sqlite_engine(address) if self._sqlite else _postgresql_engine(address)
            self._migrate(create)
        except OSError as error:
            raise InputError(Fault(f"cannot be opened: {error.strerror}", self.name)) from None
        except Unavailable as error:
            raise InputError(Fault(f"cannot be opened: {error.cause}", self.name)) from None
        except exc.DBAPIError as error:
            raise InputError(Fault(f"cannot be opened: {_cause(error)}", self.name)) from None
        except CommandError as error:
            raise InputError(Fault(f"was written by a newer fatiguecheck; upgrade ({error})", self.name)) from None

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """One consistent view of the data."""
        with self._session() as session:
            if self._sqlite:
                session.execute(text("BEGIN"))
            else:
                session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """A transaction, on disk when the block ends.

        Writers take turns across all instances: the log needs one order, and what a writer has read stays true.
        """
        if not self._writer.acquire(timeout=PATIENCE):
            raise self._unavailable("a write is taking too long")
        try:
            with self._session() as session, session.begin():
                if self._sqlite:
                    session.execute(text("BEGIN IMMEDIATE"))
                else:
                    session.execute(_WRITERS_SETTINGS, {"wait": f"{PATIENCE * 1000:.0f}"})
                    session.execute(text(f"SELECT pg_advisory_xact_lock({_WRITERS_LOCK})"))
                yield session
        finally:
            self._writer.release()

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def _session(self) -> Iterator[Session]:
        try:
            with Session(self.engine, expire_on_commit=False) as session:
                yield session
        except exc.TimeoutError as error:
            raise self._unavailable("all connections are in use") from error
        except exc.DBAPIError as error:
            passing = error.connection_invalidated or getattr(error.orig, "sqlstate", None) == _READ_ONLY
            if passing or isinstance(error, exc.OperationalError):
                raise self._unavailable(_cause(error)) from error
            raise
        self._answered = True

    def _unavailable(self, cause: str) -> Unavailable:
        if self._answered:  # one line for an outage, not one for each request
            _logger.error("the database cannot be used: %s", cause)
        self._answered = False
        return Unavailable(cause)

    def _migrate(self, create: bool) -> None:
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        with self.reading() as session:  # so that an auditor needs no right to write
            if not self._sqlite and (encoding := session.scalar(text("SHOW server_encoding"))) != "UTF8":
                raise InputError(Fault(f"has the encoding {encoding}; create it with UTF8", self.name))
            revision = MigrationContext.configure(session.connection()).get_current_revision()
        if revision is None and not create:
            raise InputError(Fault(f"holds no data of the service; check {URL_VARIABLE}", self.name))
        if revision != ScriptDirectory.from_config(config).get_current_head():
            with self.writing() as session:
                config.attributes["connection"] = session.connection()
                command.upgrade(config, "head")


def _cause(error: exc.DBAPIError) -> str:
    return str(error.orig).partition("\n")[0]


def _address(url: str | None) -> URL:
    if not url:
        return URL.create("sqlite", database=str(home() / "service.sqlite3"))
    try:
        address = make_url(url)
    except (exc.ArgumentError, ValueError):
        address = URL.create("unknown")
    if address.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        return address.set(drivername="postgresql+psycopg")
    if address.drivername == "sqlite" and address.database not in (None, "", ":memory:"):
        return address
    raise InputError(Fault("write it like postgresql://USER:PASSWORD@HOST/DATABASE or sqlite:///FILE", URL_VARIABLE))


def _sqlite_engine(address: URL) -> Engine:
    path = Path(str(address.database))
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)
    engine = create_engine(address, connect_args={"timeout": PATIENCE, "isolation_level": None}, max_overflow=-1)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: Any) -> None:
        _write_ahead(connection)
        for pragma in ("synchronous = FULL", "foreign_keys = ON"):
            connection.execute(f"PRAGMA {pragma}")

    return engine


def _write_ahead(connection: sqlite3.Connection) -> None:
    """SQLite does not wait for this lock, which two commands meet at when both find a new file."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def _postgresql_engine(address: URL) -> Engine:
    address = address.set(query={**_LIBPQ_DEFAULTS, **address.query, "client_encoding": "utf8"})
    try:
        return create_engine(address, pool_pre_ping=True, isolation_level="READ COMMITTED")
    except ImportError:
        raise InputError(Fault("PostgreSQL needs fatiguecheck's extra `postgresql` installed", URL_VARIABLE)) from None
