"""Work in local processes.

The standard library's pool cannot stop one piece of work, and breaks for good when any of its processes dies. Here
each process has a pipe of its own, so that one can be replaced without touching the others.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from multiprocessing.connection import Connection
from queue import LifoQueue
from typing import Any

from fatiguecheck.batch.executor import Executor, T, TimeLimitExceeded, WorkerLost, answer, ask, attempt

# Forking is unsafe in a process with threads, such as the service.
_CONTEXT = multiprocessing.get_context("spawn")


class ProcessExecutor(Executor):
    """Processes start when first needed. `time_limit` is in seconds, from when a process takes the work up."""

    def __init__(self, processes: int, *, time_limit: float | None = None) -> None:
        self.capacity = processes
        self._time_limit = time_limit
        self._threads = ThreadPoolExecutor(processes, thread_name_prefix="fatiguecheck")
        self._workers = [_Worker() for _ in range(processes)]
        self._idle: LifoQueue[_Worker] = LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)

    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        return self._threads.submit(attempt, ask, self._exchange, function, arguments)

    def _exchange(self, request: bytes) -> bytes:
        worker = self._idle.get()
        try:
            return worker.exchange(request, self._time_limit)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.retire()
        self._threads.shutdown()


class _Worker:
    def __init__(self) -> None:
        self._process: Any = None
        self._pipe: Any = None
        self._retired = False
        self._lock = threading.Lock()

    def exchange(self, request: bytes, time_limit: float | None) -> bytes:
        try:
            self._start()
            self._pipe.send_bytes(request)
            if self._pipe.poll(time_limit):
                return bytes(self._pipe.recv_bytes())
        except (EOFError, OSError):
            self._stop()
            raise WorkerLost("the process that did the work ended early; it may have run out of memory") from None
        self._stop()
        raise TimeLimitExceeded(f"stopped at the time limit of {time_limit:g} s")

    def _start(self) -> None:
        with self._lock:
            if self._retired:
                raise WorkerLost("the work was abandoned")
            if self._process is not None and self._process.is_alive():
                return
            self._pipe, far_end = _CONTEXT.Pipe()
            with far_end:
                process = _CONTEXT.Process(target=_serve, args=(far_end,), daemon=True)
                process.start()
            self._process = process
        self._pipe.recv_bytes()  # its start-up does not count against the time limit

    def _stop(self) -> None:
        with self._lock:
            if self._process is not None:
                self._process.kill()
                self._process.join()
                self._process = None

    def retire(self) -> None:
        self._retired = True
        self._stop()


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole group, and is the parent's to handle
    gc.set_threshold(50_000)  # a trace is many small objects and hardly any garbage
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        pipe.send_bytes(b"")
        while True:
            pipe.send_bytes(answer(pipe.recv_bytes()))
    except (EOFError, OSError):
        return


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
