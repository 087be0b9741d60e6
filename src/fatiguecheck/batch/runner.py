"""Running tasks on an executor, with the outcomes in the tasks' order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from fatiguecheck.batch.executor import Executor, WorkFailed, attempt
from fatiguecheck.batch.task import Outcome, Task, perform, without_result
from fatiguecheck.errors import Fault, InputError

Pending = Callable[[], Outcome]
"""Waits for the outcome of a task that was started."""

# Enough that one slow file idles no worker for long, and few enough that waiting outcomes take little memory.
_AHEAD_PER_WORKER = 8


def start_here(executor: Executor, task: Task) -> Pending:
    """For an executor whose workers see the caller's files."""
    return executor.submit(perform, task).result


def outcomes(
    tasks: Iterable[tuple[Task, Fault | None]], start: Callable[[Task], Pending], capacity: int
) -> Iterator[Outcome]:
    """A task that comes with a fault is refused without being started. No task's failure stops another."""
    waiting: deque[tuple[Task, Pending]] = deque()
    for task, fault in tasks:
        waiting.append((task, _begin(task, fault, start)))
        if len(waiting) > (capacity - 1) * _AHEAD_PER_WORKER:
            yield _collect(*waiting.popleft())
    while waiting:
        yield _collect(*waiting.popleft())


def _begin(task: Task, fault: Fault | None, start: Callable[[Task], Pending]) -> Pending:
    try:
        return partial(without_result, task, "refused", [fault]) if fault else attempt(start, task)
    except WorkFailed as error:
        return partial(_failed, task, error)


def _failed(task: Task, error: WorkFailed) -> Outcome:
    return without_result(task, "error", [Fault(str(error).rstrip(), task.name)])


def _collect(task: Task, pending: Pending) -> Outcome:
    try:
        return attempt(pending)
    except InputError as error:
        return without_result(task, "refused", error.faults)
    except WorkFailed as error:
        return _failed(task, error)
