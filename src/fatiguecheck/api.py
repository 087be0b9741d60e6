"""The library's way in: a submission goes in, a result comes out."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from fatiguecheck.engine.confirmations import Confirmations, load_confirmations
from fatiguecheck.engine.evaluate import NodeField, evaluate
from fatiguecheck.engine.profile import Profile, load_profile
from fatiguecheck.engine.result import Result
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from fatiguecheck.rulebook.rules import PackFiles
from fatiguecheck.submission.content import Submission
from fatiguecheck.submission.read import read_submission

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Run:
    """A result with all that a report attaches to it."""

    result: Result
    submission: Submission
    packs: tuple[PackFiles, ...]
    profile: Profile | None
    node_fields: tuple[NodeField, ...]
    confirmations: Confirmations | None = None


def run(
    submission: Submission,
    rulebook: Rulebook,
    *,
    profile: Profile | None = None,
    confirmations: Confirmations | None = None,
    as_of: date | None = None,
    traced: bool = True,
) -> Run:
    """Evaluate a submission. Without `traced`, most values, the trace and the plots are left out, for speed."""
    result, packs, node_fields = evaluate(submission, rulebook, profile, confirmations, as_of, traced)
    return Run(result, submission, packs, profile, node_fields, confirmations)


def check(
    submission: PathLike | Mapping[str, Any],
    *,
    rules: Sequence[PathLike] = (),
    profile: PathLike | None = None,
    confirmations: PathLike | None = None,
    as_of: date | None = None,
    folder: PathLike | None = None,
    allow_outside_files: bool = False,
) -> Result:
    """Check a submission, given as a file or as a mapping. Raises `InputError` for bad input.

    `rules` adds folders of rule packs. `profile` applies a buyer's profile, whose waivers are judged on `as_of`
    (default today), and `confirmations` a record of checked rules.
    Data files are looked for in `folder`: by default the submission's, or for a mapping the current one.
    """
    rulebook = open_rulebook([rules] if isinstance(rules, str | os.PathLike) else rules)
    content = read_submission(
        submission if isinstance(submission, Mapping) else Path(submission),
        rulebook,
        folder=None if folder is None else Path(folder),
        allow_outside_files=allow_outside_files,
    )
    return run(
        content,
        rulebook,
        profile=None if profile is None else load_profile(Path(profile)),
        confirmations=None if confirmations is None else load_confirmations(Path(confirmations)),
        as_of=as_of,
    ).result
