"""The output formats. Each file's piece is made where the file is checked; the caller joins the pieces."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any, ClassVar

from fatiguecheck import documents
from fatiguecheck.errors import Fault
from fatiguecheck.report import csv, sarif
from fatiguecheck.report.findings import Mishap
from fatiguecheck.report.terminal import Style, counted
from fatiguecheck.report.text import result_text

if TYPE_CHECKING:
    from fatiguecheck.api import Run


class Format:
    needs_trace: ClassVar[bool] = False
    streams: ClassVar[bool] = True
    """The output is the pieces one after another, so each can be shown as soon as it is there."""

    def of_run(self, name: str, run: Run) -> Any:
        raise NotImplementedError

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> Any:
        raise NotImplementedError

    def opening(self) -> bytes:
        return b""

    def whole(self, pieces: Sequence[Any]) -> bytes:
        return self.opening() + b"".join(pieces)


class Text(Format):
    def __init__(self, style: Style, *, batch: bool) -> None:
        self._style, self._batch = style, batch

    def of_run(self, name: str, run: Run) -> str:
        return result_text(name, run.result, self._style) + "\n\n" * self._batch

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> str:
        """The faults themselves are messages, and go to standard error."""
        line = f"{self._style.bold(name)}: {self._style.verdict(mishap)} ({counted(len(faults), 'fault')})\n\n\n"
        return line if self._batch else ""

    def whole(self, pieces: Sequence[Any]) -> bytes:
        return "".join(pieces).encode()


class Json(Format):
    needs_trace = True

    def of_run(self, name: str, run: Run) -> bytes:
        return f"{run.result.to_json(indent=2)}\n".encode()

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> bytes:
        return b""


class JsonLines(Format):
    needs_trace = True

    def of_run(self, name: str, run: Run) -> bytes:
        line = run.result.to_json()
        for separator in "\x85\u2028\u2029":  # some readers end a line at these
            line = line.replace(separator, f"\\u{ord(separator):04x}")
        return f"{line}\n".encode()

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> bytes:
        record = {"format": 1, "file": name, "error": mishap, "faults": [asdict(fault) for fault in faults]}
        return f"{json.dumps(record)}\n".encode()


class Csv(Format):
    def of_run(self, name: str, run: Run) -> bytes:
        return csv.result_rows(name, run.result)

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> bytes:
        return csv.mishap_rows(name, mishap, faults)

    def opening(self) -> bytes:
        return csv.header()

    def whole(self, pieces: Sequence[Any]) -> bytes:
        """A file gets a byte-order mark, without which Excel misreads UTF-8."""
        return "\ufeff".encode() + super().whole(pieces)


class JUnit(Format):
    streams = False

    def of_run(self, name: str, run: Run) -> Any:
        from fatiguecheck.report import junit

        return junit.result_suite(name, run.result)

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> Any:
        from fatiguecheck.report import junit

        return junit.mishap_suite(name, mishap, faults)

    def whole(self, pieces: Sequence[Any]) -> bytes:
        from fatiguecheck.report import junit

        return junit.document(pieces)


class Sarif(Format):
    streams = False

    def of_run(self, name: str, run: Run) -> list[sarif.Entry]:
        submission = run.submission
        document = documents.parse(submission.content, submission.name)
        lines = {each.id: document.line(("locations", index)) for index, each in enumerate(submission.locations)}
        return sarif.result_entries(name, run.result, lines)

    def of_mishap(self, name: str, mishap: Mishap, faults: Sequence[Fault]) -> list[sarif.Entry]:
        return sarif.mishap_entries(name, mishap, faults)

    def whole(self, pieces: Sequence[Any]) -> bytes:
        return sarif.log(entry for piece in pieces for entry in piece)


MACHINE_FORMATS: dict[str, Format] = {
    "json": Json(),
    "jsonl": JsonLines(),
    "junit": JUnit(),
    "sarif": Sarif(),
    "csv": Csv(),
}
