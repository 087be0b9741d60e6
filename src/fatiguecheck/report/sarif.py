"""Results as a SARIF 2.1.0 log."""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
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
    rule: dict[str, Any]
    result: dict[str, Any]


def _message(text: str) -> dict[str, str]:
    """Braces would be read as placeholders, and brackets as links."""
    text = printable(text).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


def _uri(name: str) -> str:
    """Relative where the file is under the working folder, which is how code hosts find it in a repository."""
    path = Path(os.path.normpath(Path(name).absolute()))
    if path.is_relative_to(Path.cwd()):
        return quote(os.fsencode(path.relative_to(Path.cwd()).as_posix()))
    return path.as_uri()


def _place(name: str, line: int | None) -> dict[str, Any]:
    return {"physicalLocation": {"artifactLocation": {"uri": _uri(name)}, "region": {"startLine": line or 1}}}


def _rule(rule_id: str, title: str, clause: str = "") -> dict[str, Any]:
    description = _message(f"{title} ({clause})" if clause else title)
    return {"id": rule_id, "shortDescription": _message(title), "fullDescription": description, "help": description}


def _entry(rule: dict[str, Any], verdict: str, text: str, place: dict[str, Any], *identity: str) -> Entry:
    kind, level = _KINDS_AND_LEVELS[verdict]
    uri = place["physicalLocation"]["artifactLocation"]["uri"]
    fingerprint = hashlib.sha256(json.dumps([uri, rule["id"], *identity]).encode()).hexdigest()
    result = {"ruleId": rule["id"], "kind": kind, "level": level, "message": _message(text), "locations": [place]}
    # If one result of a run says whether it is suppressed, all must.
    return Entry(rule, result | {"partialFingerprints": {"check/v1": fingerprint}, "suppressions": []})


def result_entries(name: str, result: Result, lines: Mapping[str, int | None]) -> list[Entry]:
    """`lines` holds the line of the submission's file on which each location stands."""
    return [_finding_entry(name, finding, lines.get(finding.location)) for finding in findings(result)]


def _finding_entry(name: str, finding: Finding, line: int | None) -> Entry:
    check = finding.check
    text = " ".join([f"{finding.location}: {check.verdict}. {headline(check)}.", *grounds(check)])
    place = _place(name, line) | {"logicalLocations": [{"name": finding.location}]}
    rule = _rule(finding.rule_id, check.title, check.clause)
    entry = _entry(rule, underlying_verdict(check), text, place, finding.location)
    entry.result["properties"] = {"verdict": check.verdict, "utilisation": check.utilisation}
    if check.waiver:
        justification = waiver_text(check.waiver)
        entry.result["suppressions"].append({"kind": "external", "status": "accepted", "justification": justification})
    return entry


def mishap_entries(name: str, mishap: Mishap, faults: Sequence[Fault]) -> list[Entry]:
    rule = _rule(*MISHAP_RULES[mishap])
    return [
        _entry(rule, "fail", str(fault), _place(name, line), fault.pointer or "", fault.message)
        for fault in faults
        for line in [fault.line if fault.file in (name, Path(name).name) else None]
    ]


def log(entries: Iterable[Entry]) -> bytes:
    rules: dict[str, tuple[int, dict[str, Any]]] = {}
    results = [
        entry.result | {"ruleIndex": rules.setdefault(entry.rule["id"], (len(rules), entry.rule))[0]}
        for entry in entries
    ]
    driver = {"name": "fatiguecheck", "version": __version__, "rules": [rule for _, rule in rules.values()]}
    invocation = {"executionSuccessful": MISHAP_RULES["error"][0] not in rules}
    run = {"tool": {"driver": driver}, "invocations": [invocation], "results": results}
    return (json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n").encode()
