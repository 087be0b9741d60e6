"""The connection to SQLite or PostgreSQL."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Engine, create_engine, event, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import home

URL_VARIABLE = "FATIGUECHECK_DATABASE_URL"
_WRITERS_LOCK = 0x66617469  # any number that all instances agree on


class Database:
    """Opening it brings its tables up to date. Without a URL: the environment's, else SQLite in the home folder."""

    def __init__(self, url: str | None = None, *, create: bool = True) -> None:
        address = _address(url or os.environ.get(URL_VARIABLE))
        self.name = address.set(query={}).render_as_string(hide_password=True)
        self._sqlite = address.get_backend_name() == "sqlite"
        self._writer = threading.Lock()
        if self._sqlite and not create and not Path(str(address.database)).exists():
            raise InputError(Fault(f"does not exist; check FATIGUECHECK_HOME and {URL_VARIABLE}", self.name))
        try:
            self.engine = _sqlite_engine(address) if self._sqlite else _postgresql_engine(address)
            self._migrate()
        except OSError as error:
            raise InputError(Fault(f"cannot be opened: {error.strerror}", self.name)) from None
        except DBAPIError as error:
            raise InputError(Fault(f"cannot be opened: {str(error.orig).splitlines()[0]}", self.name)) from None
        except CommandError as error:
            raise InputError(Fault(f"was written by a newer fatiguecheck; upgrade ({error})", self.name)) from None

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """One consistent view of the data."""
        with Session(self.engine, expire_on_commit=False) as session:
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
        begin = "BEGIN IMMEDIATE" if self._sqlite else f"SELECT pg_advisory_xact_lock({_WRITERS_LOCK})"
        with self._writer, Session(self.engine, expire_on_commit=False) as session, session.begin():
            session.execute(text(begin))
            yield session

    def close(self) -> None:
        self.engine.dispose()

    def _migrate(self) -> None:
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        with self.writing() as session:
            config.attributes["connection"] = session.connection()
            command.upgrade(config, "head")


def _address(url: str | None) -> URL:
    if not url:
        return URL.create("sqlite", database=str(home() / "service.sqlite3"))
    try:
        address = make_url(url)
    except (ArgumentError, ValueError):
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
    engine = create_engine(address, connect_args={"timeout": 60, "isolation_level": None}, max_overflow=-1)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: Any) -> None:
        for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
            connection.execute(f"PRAGMA {pragma}")

    return engine


def _postgresql_engine(address: URL) -> Engine:
    try:
        return create_engine(
            address, pool_pre_ping=True, isolation_level="READ COMMITTED", connect_args={"connect_timeout": 10}
        )
    except ImportError:
        raise InputError(Fault("PostgreSQL needs fatiguecheck's extra `postgresql` installed", URL_VARIABLE)) from None
