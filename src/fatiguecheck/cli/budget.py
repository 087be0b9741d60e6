"""Bounds on work that a stranger's file asks for, where the system offers them."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class OutOfTime(BaseException):
    """Not an `Exception`, which readers catch."""


def _stop(*_: object) -> None:
    raise OutOfTime


@contextmanager
def budget(seconds: float) -> Iterator[None]:
    """Raises `OutOfTime`, or `MemoryError` where half the machine's memory would not do."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return
    import resource

    limits, handler = resource.getrlimit(resource.RLIMIT_DATA), signal.signal(signal.SIGALRM, _stop)
    if sys.platform == "linux" and limits[0] == resource.RLIM_INFINITY:
        half = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2
        resource.setrlimit(resource.RLIMIT_DATA, (_data_held() + half, limits[1]))
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)
        resource.setrlimit(resource.RLIMIT_DATA, limits)


def _data_held() -> int:
    """Libraries reserve much that they never touch, and that counts against the limit."""
    try:
        return int(Path("/proc/self/statm").read_text("ascii").split()[5]) * os.sysconf("SC_PAGE_SIZE")
    except OSError:
        return 0
