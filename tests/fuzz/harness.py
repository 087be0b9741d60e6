"""Seeded trials, in which any outcome but a result or an `InputError` is a fault.

A normal run makes a fixed number of trials. With FATIGUECHECK_FUZZ_SECONDS=N each test goes on for N seconds, from the
seed FATIGUECHECK_FUZZ_SEED (default 0). A fault names its seed, so that starting there repeats it.
"""

import itertools
import os
import resource
import signal
import time
import traceback
import warnings
from contextlib import contextmanager
from pathlib import Path
from random import Random

from fatiguecheck import InputError

HANG_SECONDS = 20
HUGE_BYTES = 2 * 2**30


class Hang(BaseException):
    """Not an `Exception`, which a reader might catch."""


def fuzz(trial, count):
    """Call `trial(random)` many times. Of many trials some must get through, or the deeper code was never reached."""
    faults, accepted, made = {}, 0, 0
    for seed in _seeds(count):
        made += 1
        try:
            with _bounded(), warnings.catch_warnings():
                warnings.simplefilter("error", RuntimeWarning)
                try:
                    trial(Random(seed))
                    accepted += 1
                except InputError as error:
                    assert error.faults
                    assert all(fault.message for fault in error.faults)
                    str(error).encode()
        except (Exception, Hang) as error:
            frames = traceback.extract_tb(error.__traceback__)
            place = [frame for frame in frames if "site-packages" not in frame.filename][-1]
            faults.setdefault((type(error), place.filename, place.lineno), _told(seed, error))
    print(f"{made:,} trials, {accepted:,} accepted")
    assert not faults, "\n".join(faults.values())
    assert accepted or made < 20


def _told(seed, error):
    told = "".join(traceback.format_exception_only(error))
    return f"seed {seed}: {told[:1500]}{''.join(traceback.format_tb(error.__traceback__, limit=-3))}"


def _seeds(count):
    first = int(os.environ.get("FATIGUECHECK_FUZZ_SEED", "0"))
    end = time.monotonic() + float(os.environ.get("FATIGUECHECK_FUZZ_SECONDS") or 0)
    return itertools.takewhile(lambda seed: seed < first + count or time.monotonic() < end, itertools.count(first))


@contextmanager
def _bounded():
    """By processor time, so that a busy machine is not taken for a hang."""

    def hang(*_):
        raise Hang

    handler, limits = signal.signal(signal.SIGVTALRM, hang), resource.getrlimit(resource.RLIMIT_AS)
    if (status := Path("/proc/self/statm")).exists() and limits[0] == resource.RLIM_INFINITY:
        held = int(status.read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (held + HUGE_BYTES, limits[1]))
    signal.setitimer(signal.ITIMER_VIRTUAL, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
        resource.setrlimit(resource.RLIMIT_AS, limits)
