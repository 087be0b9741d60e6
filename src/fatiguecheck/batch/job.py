"""One submission to check, in a form that can be sent to another process."""

import secrets
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from fatiguecheck import api
from fatiguecheck.engine.profile import Profile
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from fatiguecheck.submission.read import read_submission


@dataclass(frozen=True)
class Basis:
    """What submissions are held to. Make one and use it for every job: a process loads its rules once."""

    rule_folders: tuple[Path, ...] = field(default=(), compare=False)
    profile: Profile | None = field(default=None, compare=False)
    confirmations: Any = field(default=None, compare=False)
    identity: str = field(default_factory=secrets.token_hex, repr=False)
    """Lets a worker recognise the copies that arrive with each job."""

    @property
    def rulebook(self) -> Rulebook:
        return _loaded(self)[1]


@lru_cache(maxsize=4)
def _loaded(basis: Basis) -> tuple[Basis, Rulebook]:
    return basis, open_rulebook(basis.rule_folders)


@dataclass(frozen=True)
class Job:
    path: Path
    basis: Basis = field(default_factory=Basis)
    as_of: date | None = None
    traced: bool = True
    allow_outside_files: bool = False
    progress: bool = False


def run_job(job: Job) -> api.Run:
    """Raises `InputError` for bad input."""
    basis, rulebook = _loaded(job.basis)
    submission = read_submission(job.path, rulebook, allow_outside_files=job.allow_outside_files, progress=job.progress)
    extra = {} if basis.confirmations is None else {"confirmations": basis.confirmations}
    return api.run(submission, rulebook, profile=basis.profile, as_of=job.as_of, traced=job.traced, **extra)
