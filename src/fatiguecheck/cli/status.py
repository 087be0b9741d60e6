"""Exit statuses."""

from collections.abc import Iterable

PASS = 0
FAIL = 1
BAD_INPUT = 2
UNDETERMINED = 3
PROGRAM_FAULT = 70
INTERRUPTED = 130
BROKEN_PIPE = 141
_BEST_TO_WORST = (PASS, UNDETERMINED, FAIL, BAD_INPUT, PROGRAM_FAULT)


def of_verdict(verdict: str) -> int:
    return {"pass": PASS, "fail": FAIL}.get(verdict, UNDETERMINED)


def worst_status(statuses: Iterable[int]) -> int:
    return max(statuses, key=_BEST_TO_WORST.index)
