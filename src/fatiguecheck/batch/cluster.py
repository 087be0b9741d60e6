"""Work on a Dask cluster, whose workers must have this version of the program and the same shipped rules."""

import asyncio
import logging
import re
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from functools import cache
from typing import Any

from fatiguecheck.batch.executor import Executor, T, WorkerLost, WorkFailed, answer, ask, attempt
from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.version import __version__

PATIENCE = 30.0
"""Seconds to wait for a scheduler that does not answer, or that has no worker."""
_ADDRESS = re.compile(r"([a-z]+://)?([\w.-]+|\[[\da-fA-F:]+\]):\d{1,5}")
_REMEDY = "install the same release of fatiguecheck on the scheduler and on every worker"


@cache
def installation() -> dict[str, str]:
    """What must be the same on every machine."""
    rulebook = open_rulebook()
    return {"fatiguecheck": __version__} | {pack_id: rulebook.files(pack_id).sha256 for pack_id in rulebook.ids}


def _difference(ours: dict[str, str], theirs: object) -> str | None:
    if not isinstance(theirs, dict):
        return f"it cannot run fatiguecheck ({theirs!r}); {_REMEDY}"
    if theirs["fatiguecheck"] != ours["fatiguecheck"]:
        return f"it has version {theirs['fatiguecheck']}, not {ours['fatiguecheck']}; {_REMEDY}"
    differing = sorted(name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name))
    return f"its rule digests differ for {', '.join(differing)}; {_REMEDY}" if differing else None


def _on_worker(expected: dict[str, str], request: bytes) -> bytes:
    # A worker may have joined after the others were examined.
    if difference := _difference(expected, installation()):
        raise WorkFailed(f"a worker that joined later was refused: {difference}")
    return answer(request)


class ClusterExecutor(Executor):
    """The scheduler gives the work of a lost worker to another. Raises `InputError` if the cluster cannot be used."""

    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError(Fault("--scheduler needs the extra; in a clone: pip install '.[cluster]'")) from None
        if not _ADDRESS.fullmatch(address):  # for an empty one, Dask would start a cluster of its own
            raise InputError(Fault(f"the scheduler is given as {excerpt(address)}; write it like tcp://HOST:8786"))
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        self._dask: Any = distributed
        self._closed, self._gone = threading.Event(), threading.Event()
        try:
            # A client waits for ever on a port that is open but mute, so the scheduler is greeted first.
            asyncio.run(asyncio.wait_for(self._greet(address), PATIENCE / 3))
            self._client = self._dask.Client(address, timeout=PATIENCE, set_as_default=False)
        except (OSError, ValueError, RuntimeError, TypeError, MemoryError) as error:
            cause = str(error) or f"no reply within {PATIENCE / 3:g} s"
            raise InputError(Fault(f"no Dask scheduler answers there: {cause}", address)) from None
        try:
            self.capacity = self._examine_workers(address)
        except BaseException:
            self._client.close()
            raise
        self._threads = ThreadPoolExecutor(2 * self.capacity, thread_name_prefix="fatiguecheck")

    async def _greet(self, address: str) -> None:
        security = self._dask.Security().get_connection_args("client")
        async with self._dask.rpc(address, connection_args=security) as scheduler:
            if (kind := (await scheduler.identity())["type"]) != "Scheduler":
                raise ValueError(f"it is a {kind}")

    def _examine_workers(self, address: str) -> int:
        try:
            self._client.wait_for_workers(1, timeout=PATIENCE)
        except TimeoutError:
            raise InputError(Fault(f"the scheduler has had no worker for {PATIENCE:g} s", address)) from None
        faults = [
            Fault(f"this worker is refused: {difference}", worker)
            for worker, theirs in sorted(self._client.run(installation, on_error="return").items())
            if not isinstance(theirs, OSError)  # it is gone, and will get no work
            and (difference := _difference(installation(), theirs))
        ]
        if faults:
            raise InputError(*faults)
        return max(int(sum(self._client.nthreads().values())), 1)

    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        return self._threads.submit(attempt, ask, self._exchange, function, arguments)

    def _exchange(self, request: bytes) -> bytes:
        """Work goes as bytes, since Dask would take lists and dataclasses apart to look for tasks in them."""
        try:
            return self._reply_to(request)
        except self._dask.KilledWorker:
            raise WorkerLost("every worker that took this work up ended before it was done") from None
        except (CancelledError, OSError):
            self._gone.set()
            raise WorkerLost("the connection to the scheduler was lost") from None

    def _reply_to(self, request: bytes) -> bytes:
        if not self._gone.is_set():
            remote = self._client.submit(_on_worker, installation(), request, pure=False)
        last_seen = time.monotonic()
        while not (self._gone.is_set() or self._closed.is_set()):
            try:
                return bytes(remote.result(timeout=1))
            except TimeoutError:
                if self._client.nthreads():
                    last_seen = time.monotonic()
                elif time.monotonic() - last_seen > PATIENCE:
                    self._gone.set()
        raise WorkerLost("the cluster has no scheduler or no worker any more")

    def close(self) -> None:
        self._closed.set()
        self._threads.shutdown(cancel_futures=True)
        self._client.close()
