"""What one running instance works with."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from fatiguecheck.batch.executor import Executor, T, TimeLimitExceeded
from fatiguecheck.batch.job import Basis
from fatiguecheck.errors import did_you_mean, excerpt
from fatiguecheck.report.keys import KeySpec
from fatiguecheck.rulebook.rules import Manifest, Pack
from fatiguecheck.service.database import Database
from fatiguecheck.service.refusal import Refusal
from fatiguecheck.submission.schema import listable

MAX_WAITING = 64


@dataclass(frozen=True)
class Service:
    database: Database
    executor: Executor
    basis: Basis = field(default_factory=Basis)
    key_spec: KeySpec = field(default_factory=KeySpec)
    trust: tuple[bytes, ...] = ()
    """Certificates whose reports verify."""
    max_body: int = 32 * 2**20
    public_url: str | None = None
    work_arrived: threading.Event = field(default_factory=threading.Event, init=False)
    _places: threading.Semaphore = field(default_factory=lambda: threading.Semaphore(MAX_WAITING), init=False)

    def work(self, function: Callable[..., T], *arguments: Any) -> T:
        """Have the executor do something that a request waits for."""
        if not self._places.acquire(blocking=False):
            raise Refusal(429, f"{MAX_WAITING} requests are waiting already; try again shortly", {"Retry-After": "5"})
        try:
            return self.executor.submit(function, *arguments).result()
        except TimeLimitExceeded as error:
            raise Refusal(422, f"the work was {error}; split the submission, or ask for a higher limit") from None
        finally:
            self._places.release()

    @property
    def manifests(self) -> list[Manifest]:
        rulebook = self.basis.rulebook
        return [rulebook.manifest(pack_id) for pack_id in rulebook.ids]

    @property
    def standards(self) -> list[Pack]:
        """The packs that a submission can list."""
        return [self.pack(pack_id) for pack_id in listable(self.basis.rulebook)]

    def pack(self, pack_id: str) -> Pack:
        rulebook = self.basis.rulebook
        if pack_id not in rulebook.ids:
            raise Refusal(404, f"there is no rule pack {excerpt(pack_id)}{did_you_mean(pack_id, rulebook.ids)}")
        return rulebook.pack(pack_id)
