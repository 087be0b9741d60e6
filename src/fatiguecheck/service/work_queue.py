"""Evaluation in the background. The queue is the table of submissions, so a crash loses nothing of it."""

import logging
import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import wait
from contextlib import contextmanager, suppress
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import or_, select
from sqlalchemy.orm import Session

from fatiguecheck.batch.executor import TimeLimitExceeded, WorkerLost, WorkFailed
from fatiguecheck.batch.job import Job
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.service import jobs, log
from fatiguecheck.service.context import Service
from fatiguecheck.service.database import Unavailable
from fatiguecheck.service.submissions import store_evaluation, upload_of
from fatiguecheck.service.tables import SubmissionRecord, now

LEASE = timedelta(seconds=8)
MAX_ATTEMPTS = 5
_RENEW_SECONDS = 2
_POLL_SECONDS = 1
_logger = logging.getLogger(__name__)


class WorkQueue:
    """An instance holds a lease on what it evaluates. When it stops renewing that, any instance takes the work up."""

    def __init__(self, service: Service) -> None:
        self._service = service
        self._stopping = threading.Event()

    @contextmanager
    def running(self) -> Iterator[None]:
        # One of the executor's places is left to the requests that somebody is waiting for.
        count = max(1, self._service.executor.capacity - 1)
        threads = [threading.Thread(target=self._keep_working, daemon=True) for _ in range(count)]
        for thread in threads:
            thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            self._service.work_arrived.set()
            for thread in threads:
                thread.join()

    def work_once(self) -> bool:
        """Evaluate the oldest submission that nobody holds. False if there is none."""
        record = self.claim()
        if record is None:
            return False
        try:
            if record.attempts > MAX_ATTEMPTS:
                raise InputError(Fault(f"the evaluation broke off {MAX_ATTEMPTS} times; it may need too much memory"))
            evaluation = self._evaluate(record)
        except WorkerLost:
            _logger.warning("submission %s will be taken up again", record.id)
        except TimeLimitExceeded as error:
            self._give_up(record, [Fault(f"the evaluation was {error}")])
        except WorkFailed:
            _logger.exception("submission %s", record.id)
            self._give_up(record, [Fault("a fault of the program stopped the evaluation; tell the operator")])
        except Unavailable:
            raise  # no fault of the submission, which stays pending
        except InputError as error:
            self._give_up(record, error.faults)
        else:
            self._store(record, evaluation)
        return True

    def claim(self) -> SubmissionRecord | None:
        table = SubmissionRecord
        free = table.status == "pending", or_(table.leased_until.is_(None), table.leased_until < now())
        oldest = select(table).where(*free).order_by(table.number).limit(1)
        with self._service.database.reading() as session:  # an idle instance takes no lock
            if session.scalar(oldest) is None:
                return None
        with self._service.database.writing() as session:
            if record := session.scalar(oldest):
                record.attempts += 1
                record.leased_until = now() + LEASE
            return record

    def _keep_working(self) -> None:
        while not self._stopping.is_set():
            self._service.work_arrived.clear()
            try:
                if self.work_once():
                    continue
            except Unavailable:
                pass  # the database has logged it
            except Exception:  # the lease brings the work back
                _logger.exception("the queue could not be served")
            self._service.work_arrived.wait(_POLL_SECONDS)

    def _evaluate(self, record: SubmissionRecord) -> jobs.Evaluation:
        with self._service.database.reading() as session:
            upload = upload_of(session, record)
        with upload.on_disk() as path:
            future = self._service.executor.submit(jobs.evaluate, Job(path, self._service.basis))
            while not wait([future], _RENEW_SECONDS).done:
                if self._stopping.is_set():
                    raise WorkerLost("the service is stopping")
                with suppress(Unavailable), self._service.database.writing() as session:
                    if current := _still_pending(session, record):
                        current.leased_until = now() + LEASE
            return future.result()

    def _store(self, record: SubmissionRecord, evaluation: jobs.Evaluation) -> None:
        """Waits an outage out, so that it costs the submission neither its result nor one of its attempts."""
        while True:
            with suppress(Unavailable):
                with self._service.database.writing() as session:
                    if current := _still_pending(session, record):
                        store_evaluation(session, current, evaluation)
                return
            if self._stopping.wait(_POLL_SECONDS):
                return

    def _give_up(self, record: SubmissionRecord, faults: Iterable[Fault]) -> None:
        with self._service.database.writing() as session:
            if current := _still_pending(session, record):
                current.status, current.errors = "error", [asdict(fault) for fault in faults]
                log.append_submission(session, log.SERVICE, "not-evaluated", current)


def _still_pending(session: Session, record: SubmissionRecord) -> SubmissionRecord | None:
    current = session.get_one(SubmissionRecord, record.number)
    return current if current.status == "pending" else None
