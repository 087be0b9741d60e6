"""Results as JUnit XML: a test suite for each file, and a test case for each check at each location."""

from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from fatiguecheck.engine.result import Result
from fatiguecheck.errors import Fault
from fatiguecheck.report.findings import MISHAP_RULES, Mishap, findings, grounds, headline
from fatiguecheck.report.terminal import printable

_TAGS = {"fail": "failure", "undetermined": "error", "waived": "skipped", "not-applicable": "skipped"}
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error"}


def _child(parent: Element, tag: str, lines: Iterable[str] = (), /, **attributes: str) -> Element:
    # XML 1.0 cannot hold most control characters, not even escaped.
    element = SubElement(parent, tag, {key: printable(value) for key, value in attributes.items()})
    element.text = "\n".join(map(printable, lines)) or None
    return element


def _counted(element: Element, counts: dict[str, str]) -> Element:
    for attribute, tag in counts.items():
        element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    return element


def result_suite(name: str, result: Result) -> Element:
    suite = Element("testsuite", name=printable(name))
    facts = {"component": result.component.id, "verdict": result.verdict, "submission": result.submission_sha256}
    facts |= {pack.name: pack.sha256 for pack in result.rule_packs}
    for key, digest in (("profile", result.profile), ("confirmations", result.confirmations)):
        if digest:
            facts[key] = digest.sha256
    properties = _child(suite, "properties")
    for key, value in facts.items():
        _child(properties, "property", name=key, value=value)
    for finding in findings(result):
        check = finding.check
        # Viewers merge cases of one class and name, so the class holds the file.
        case = _child(suite, "testcase", classname=f"{name}::{finding.location}", name=finding.rule_id)
        lines = [f"{headline(check)}.", *grounds(check)]
        if check.verdict == "pass":
            _child(case, "system-out", lines)
        else:
            _child(case, _TAGS[check.verdict], lines, type=check.verdict, message=" ".join(lines))
    return _counted(suite, _COUNTS | {"skipped": "skipped"})


def mishap_suite(name: str, mishap: Mishap, faults: Sequence[Fault]) -> Element:
    suite = Element("testsuite", name=printable(name))
    case = _child(suite, "testcase", classname=name, name=MISHAP_RULES[mishap][0])
    _child(case, "error", map(str, faults), type=mishap, message=str(faults[0]))
    return _counted(suite, _COUNTS | {"skipped": "skipped"})


def document(suites: Iterable[Element]) -> bytes:
    root = Element("testsuites", name="fatiguecheck")
    root.extend(suites)
    indent(_counted(root, _COUNTS))
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
