"""Where work runs. `executor.submit(run_job, Job(path))` gives a future of an `api.Run`.

Work is any function of a module, with arguments and a result that can be pickled. Its future raises `InputError` for
bad input, and `WorkFailed` for whatever else went wrong. `asyncio.wrap_future` makes it awaitable.
"""

import pickle
import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, Self, TypeVar

from fatiguecheck.errors import InputError

T = TypeVar("T")


class WorkFailed(Exception):
    """The program, not the input, is at fault. The message may hold a traceback."""


class WorkerLost(WorkFailed):
    """The process that did the work ended before it was done."""


class TimeLimitExceeded(WorkFailed):
    """The work was stopped."""


class Executor(ABC):
    capacity: int = 1
    """How many pieces of work run at once."""

    @abstractmethod
    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        """Safe to call from any thread."""

    @abstractmethod
    def close(self) -> None:
        """Abandon whatever is not done."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def attempt(function: Callable[..., T], *arguments: Any) -> T:
    """Call the function so that whatever it raises can be sent to another process."""
    try:
        return function(*arguments)
    except (InputError, WorkFailed):
        raise
    except Exception:
        raise WorkFailed(traceback.format_exc()) from None


def answer(request: bytes) -> bytes:
    """In a worker: the pickled reply to a pickled function and its arguments."""
    try:
        return attempt(_succeed, request)
    except (InputError, WorkFailed) as error:
        return pickle.dumps((None, error))


def _succeed(request: bytes) -> bytes:
    function, arguments = pickle.loads(request)
    return pickle.dumps((function(*arguments), None))


def ask(exchange: Callable[[bytes], bytes], function: Callable[..., T], arguments: tuple[Any, ...]) -> T:
    """Have a worker call the function. `exchange` takes a request to `answer`, and brings back the reply."""
    value: T
    value, error = pickle.loads(exchange(pickle.dumps((function, arguments))))
    if error:
        raise error
    return value


class InlineExecutor(Executor):
    """Does the work at once, in the calling thread."""

    def submit(self, function: Callable[..., T], *arguments: Any) -> Future[T]:
        future: Future[T] = Future()
        try:
            future.set_result(attempt(function, *arguments))
        except (InputError, WorkFailed) as error:
            future.set_exception(error)
        return future

    def close(self) -> None:
        """There is never anything left to do."""
