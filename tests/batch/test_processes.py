import os
import signal
import time
from pathlib import Path

import pytest

from fatiguecheck.batch.executor import InlineExecutor, TimeLimitExceeded, WorkerLost, WorkFailed
from fatiguecheck.batch.processes import ProcessExecutor
from fatiguecheck.errors import InputError
from fatiguecheck.files import read_bytes


@pytest.fixture(scope="module", params=["inline", "processes"])
def executor(request):
    with InlineExecutor() if request.param == "inline" else ProcessExecutor(2) as executor:
        yield executor


def test_each_future_gives_its_own_result(executor):
    futures = [executor.submit(pow, base, 2) for base in range(5)]
    assert [future.result() for future in futures] == [0, 1, 4, 9, 16]


def test_bad_input_arrives_with_its_faults(executor):
    with pytest.raises(InputError) as caught:
        executor.submit(read_bytes, Path("absent.json"), 10).result()
    assert [fault.file for fault in caught.value.faults] == ["absent.json"]


def test_any_other_error_is_the_programs(executor):
    with pytest.raises(WorkFailed, match="ZeroDivisionError"):
        executor.submit(divmod, 1, 0).result()


def test_work_past_its_time_limit_is_stopped_and_the_next_is_done():
    with ProcessExecutor(1, time_limit=1) as executor:
        slow, next_one = executor.submit(time.sleep, 600), executor.submit(abs, -3)
        with pytest.raises(TimeLimitExceeded, match="1 s"):
            slow.result()
        assert next_one.result() == 3


def test_a_process_that_dies_is_replaced():
    with ProcessExecutor(1) as executor:
        with pytest.raises(WorkerLost):
            executor.submit(os._exit, 9).result()
        idle = executor.submit(os.getpid).result()
        os.kill(idle, signal.SIGKILL)
        os.waitid(os.P_PID, idle, os.WEXITED | os.WNOWAIT)
        assert executor.submit(os.getpid).result() != idle


def test_closing_abandons_running_and_waiting_work():
    with ProcessExecutor(1) as executor:
        executor.submit(abs, 0).result()
        running, waiting = executor.submit(time.sleep, 600), executor.submit(abs, 0)
        while not running.running():
            time.sleep(0.01)
    assert isinstance(running.exception(), WorkerLost)
    assert waiting.cancelled()
