"""What `check` says on standard error while it works, and at its end."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from typing import Any

from fatiguecheck.batch.task import Outcome
from fatiguecheck.cli import status
from fatiguecheck.cli.console import PLEASE_REPORT, is_terminal, tell
from fatiguecheck.report.findings import tally
from fatiguecheck.report.numbers import format_utilisation
from fatiguecheck.report.terminal import Style, counted

_LISTED_IN_FULL = 50


class Tracker:
    def __init__(self, total: int, *, batch: bool) -> None:
        self._batch = batch
        self._outcomes: list[Outcome] = []
        self._bar: Any = None
        if total > 1 and is_terminal(sys.stderr):
            from tqdm import tqdm

            self._bar = tqdm(total=total, unit="file", leave=False, dynamic_ncols=True)

    @contextmanager
    def step(self) -> Iterator[None]:
        """Take the progress bar off the screen while one file's output is shown."""
        with nullcontext() if self._bar is None else self._bar.external_write_mode():
            yield
        if self._bar is not None:
            self._bar.update()

    def record(self, outcome: Outcome) -> None:
        self._outcomes.append(replace(outcome, pieces=(), report=None, nodes=None))
        if outcome.remark:
            tell(f"{outcome.name}: {outcome.remark}")
        for fault in outcome.faults:
            if outcome.verdict == "error" and fault.message.startswith("Traceback"):
                tell(*f"error: {fault}".splitlines(), PLEASE_REPORT)
            else:
                tell(
                    f"error: {outcome.name}: {fault}"
                    if self._batch and fault.file != outcome.name
                    else f"error: {fault}"
                )

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def summarise(self) -> None:
        shown = self._outcomes
        if len(shown) > _LISTED_IN_FULL:
            shown = [outcome for outcome in shown if outcome.waived or _status(outcome) != status.PASS]
        rows = [(each.name, format_utilisation(each.utilisation), _verdict(each)) for each in shown]
        if rows:
            tell(*Style().table(("File", "Utilisation", "Verdict"), rows, right=[1]))
        waived = sum(outcome.waived for outcome in self._outcomes)
        counts = tally(Counter(outcome.verdict for outcome in self._outcomes))
        tell(
            f"{counted(len(self._outcomes), 'file')}: {counts}" + f"; {counted(waived, 'check')} waived" * bool(waived)
        )

    @property
    def exit_status(self) -> int:
        return status.worst_status(map(_status, self._outcomes))


def _verdict(outcome: Outcome) -> str:
    parts = [outcome.verdict, f"{counted(outcome.waived, 'check')} waived" * bool(outcome.waived)]
    if outcome.faults and outcome.verdict not in ("refused", "error"):
        parts.append("an output is missing")
    return ", ".join(filter(None, parts))


def _status(outcome: Outcome) -> int:
    if outcome.verdict == "error":
        return status.PROGRAM_FAULT
    return status.BAD_INPUT if outcome.faults or outcome.verdict == "refused" else status.of_verdict(outcome.verdict)
