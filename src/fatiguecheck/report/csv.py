"""Results as a table, one row to a check."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault
from fatiguecheck.report.findings import MISHAP_RULES, Mishap, findings, waiver_text
from fatiguecheck.report.terminal import printable

COLUMNS = (
    *("file", "component", "location", "standard", "check", "title", "clause"),
    *("verdict", "utilisation", "reason", "missing", "waiver"),
)
# Where the list separator is the semicolon, a spreadsheet starts a new cell after one.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@＝＋－＠])')


def inert(text: str) -> str:
    """Text that a spreadsheet will not run as a formula."""
    return _FORMULA_START.sub(r"\1'", printable(text))


def _table(rows: Iterable[Sequence[str | float | None]]) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer).writerows([inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return buffer.getvalue().encode()


def header() -> bytes:
    return _table([COLUMNS])


def result_rows(name: str, result: Result) -> bytes:
    return _table(
        (
            *(name, result.component.id, finding.location, finding.standard, check.id, check.title, check.clause),
            *(check.verdict, check.utilisation, check.reason, " ".join(check.missing)),
            waiver_text(check.waiver) if check.waiver else "",
        )
        for finding in findings(result)
        for check in [finding.check]
    )


def mishap_rows(name: str, mishap: Mishap, faults: Sequence[Fault]) -> bytes:
    return _table((name, "", "", "", *MISHAP_RULES[mishap], "", mishap, None, str(fault), "", "") for fault in faults)
