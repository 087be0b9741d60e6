"""Results as a SARIF 2.1.0 log."""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault
from fatiguecheck.report.findings import (
    MISHAP_RULES,
    Finding,
    Mishap,
    findings,
    grounds,
    headline,
    underlying_verdict,
    waiver_text,
)
from fatiguecheck.report.terminal import printable
from fatiguecheck.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
# Only the kind `fail` may have a level. `open` would suit an undetermined check, but viewers would then hide it.
_KINDS_AND_LEVELS = {
    "pass": ("pass", "none"),
    "not-applicable": ("notApplicable", "none"),
    "undetermined": ("fail", "warning"),
    "fail": ("fail", "error"),
}


@dataclass(frozen=True)
class Entry:
    """A result of the log without its place, which only the machine that has the file can spell."""

    file: str
    line: int | None
    location: str | None
    identity: tuple[str, ...]
    """What tells it from the file's other results of the same rule."""
    rule: dict[str, Any]
    result: dict[str, Any]


def _message(text: str) -> dict[str, str]:
    """Braces would be read as placeholders, and brackets as links."""
    text = printable(text).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


@cache
def _uri(name: str, working_folder: Path) -> str:
    """Relative where the file is under the working folder, which is how code hosts find it in a repository."""
    path = Path(os.path.normpath(working_folder / name))
    if path.is_relative_to(working_folder):
        return quote(os.fsencode(path.relative_to(working_folder).as_posix()))
    return path.as_uri()


def _rule(rule_id: str, title: str, clause: str = "") -> dict[str, Any]:
    description = _message(f"{title} ({clause})" if clause else title)
    return {"id": rule_id, "shortDescription": _message(title), "fullDescription": description, "help": description}


def _result(verdict: str, text: str) -> dict[str, Any]:
    kind, level = _KINDS_AND_LEVELS[verdict]
    # If one result of a run says whether it is suppressed, all must.
    return {"kind": kind, "level": level, "message": _message(text), "suppressions": []}


def result_entries(name: str, result: Result, lines: Mapping[str, int | None]) -> list[Entry]:
    """`lines` holds the line of the submission's file on which each location stands."""
    return [_finding_entry(name, finding, lines.get(finding.location)) for finding in findings(result)]


def _finding_entry(name: str, finding: Finding, line: int | None) -> Entry:
    check, location = finding.check, finding.location
    text = " ".join([f"{location}: {check.verdict}. {headline(check)}.", *grounds(check)])
    result = _result(underlying_verdict(check), text)
    result["properties"] = {"verdict": check.verdict, "utilisation": check.utilisation}
    if check.waiver:
        justification = waiver_text(check.waiver)
        result["suppressions"].append({"kind": "external", "status": "accepted", "justification": justification})
    return Entry(name, line, location, (location,), _rule(finding.rule_id, check.title, check.clause), result)


def mishap_entries(name: str, mishap: Mishap, faults: Sequence[Fault]) -> list[Entry]:
    rule = _rule(*MISHAP_RULES[mishap])
    return [
        Entry(name, line, None, (fault.pointer or "", fault.message), rule, _result("fail", str(fault)))
        for fault in faults
        for line in [fault.line if fault.file == name else None]
    ]


def _placed(entry: Entry, rule_index: int, working_folder: Path) -> dict[str, Any]:
    uri, rule_id = _uri(entry.file, working_folder), entry.rule["id"]
    place: dict[str, Any] = {
        "physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": entry.line or 1}}
    }
    if entry.location is not None:
        place["logicalLocations"] = [{"name": entry.location}]
    fingerprint = hashlib.sha256(json.dumps([uri, rule_id, *entry.identity]).encode()).hexdigest()
    where = {"locations": [place], "partialFingerprints": {"check/v1": fingerprint}}
    return {"ruleId": rule_id, "ruleIndex": rule_index} | entry.result | where


def log(entries: Iterable[Entry]) -> bytes:
    rules: dict[str, tuple[int, dict[str, Any]]] = {}
    here = Path.cwd()
    results = [
        _placed(entry, rules.setdefault(entry.rule["id"], (len(rules), entry.rule))[0], here) for entry in entries
    ]
    driver = {"name": "fatiguecheck", "version": __version__, "rules": [rule for _, rule in rules.values()]}
    invocation = {"executionSuccessful": MISHAP_RULES["error"][0] not in rules}
    run = {"tool": {"driver": driver}, "invocations": [invocation], "results": results}
    return (json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n").encode()
