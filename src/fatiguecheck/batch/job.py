"""One submission to check, in a form that can be sent to another process."""

import secrets
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from pathlib import Path

from fatiguecheck import api
from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.profile import Profile
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from fatiguecheck.rulebook.rules import PackFiles
from fatiguecheck.submission.content import Submission
from fatiguecheck.submission.read import read_submission


@dataclass(frozen=True)
class Basis:
    """What submissions are held to. Make one and use it for every job: a process loads its rules once."""

    rule_folders: tuple[Path, ...] = field(default=(), compare=False)
    profile: Profile | None = field(default=None, compare=False)
    confirmations: Confirmations | None = field(default=None, compare=False)
    sent_packs: tuple[PackFiles, ...] = field(default=(), compare=False)
    """In place of `rule_folders`, on a machine that does not have those."""
    identity: str = field(default_factory=secrets.token_hex, repr=False)
    """Lets a worker recognise the copies that arrive with each job."""

    @property
    def rulebook(self) -> Rulebook:
        return _loaded(self)

    def run(self, submission: Submission, *, as_of: date | None = None, traced: bool = True) -> api.Run:
        return api.run(
            submission,
            self.rulebook,
            profile=self.profile,
            as_of=as_of,
            confirmations=self.confirmations,
            traced=traced,
        )


@lru_cache(maxsize=4)
def _loaded(basis: Basis) -> Rulebook:
    rulebook = open_rulebook(basis.rule_folders)
    if basis.sent_packs:
        packs = {pack_id: rulebook.files(pack_id) for pack_id in rulebook.ids}
        packs |= {pack.id: pack for pack in basis.sent_packs}
        rulebook = Rulebook.from_files({name: file for pack in packs.values() for name, file in pack.files.items()})
    return rulebook


@dataclass(frozen=True)
class Job:
    path: Path
    basis: Basis = field(default_factory=Basis)
    as_of: date | None = None
    traced: bool = True
    allow_outside_files: bool = False
    progress: bool = False
    traced_up_to: int = 0
    """A submission of no more locations than this is traced anyway."""


def run_job(job: Job) -> api.Run:
    """Raises `InputError` for bad input."""
    rulebook = job.basis.rulebook
    submission = read_submission(job.path, rulebook, allow_outside_files=job.allow_outside_files, progress=job.progress)
    traced = job.traced or len(submission.locations) <= job.traced_up_to
    return job.basis.run(submission, as_of=job.as_of, traced=traced)
