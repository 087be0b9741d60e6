"""The array evaluator against a plain scalar one, and a location alone against the same one in a crowd."""

import json
import math

import pytest

from fatiguecheck import InputError
from tests.engine import toy
from tests.fuzz.harness import fuzz
from tests.fuzz.random_rules import INPUTS, At, Scope, Writer, random_location

CITED = {"title": "Random", "clause": "1", "evidence": "derived"}


def random_pack(random):
    writer, sections, checks = Writer(random), {"inputs": INPUTS, "checks": {}}, {}
    for name in (f"rule{number}" for number in range(6)):
        section, body = writer.rule(name)
        sections.setdefault(section, {})[name] = CITED | body
    for key, kind in (("utilisation", "number"), ("require", "flag")):
        value, applies = writer.term(kind, Scope(True), 2), writer.term("flag", Scope(True), 0)
        sections["checks"][f"by_{key}"] = CITED | {"per": "component", key: value.text, "applies": applies.text}
        checks[f"by_{key}"] = kind, value, applies
    return sections, writer.rules, checks


def expected_verdict(kind, value, applies):
    if applies is not None and not applies:
        return None
    if applies is None or value is None or (kind == "number" and not 0 <= value < math.inf):
        return "undetermined"
    return "pass" if (value if kind == "flag" else value <= 1 + 1e-12) else "fail"


def hold_to_reference(assessment, location, rules, checks):
    everywhere = At(location)
    for name, _, per, read in rules:
        for component in {"location": [None], "component": everywhere.loaded}.get(per, ()):
            step, expected = ".".join(filter(None, (component, name))), read(At(location, component))
            found = assessment.values.get(step, "unknown")
            expected = "unknown" if expected is None else None if math.isinf(expected) else pytest.approx(expected)
            assert found == expected, f"{step} is {found}, not {expected}, at {location}"
    verdicts = {check.id: check.verdict for check in assessment.checks}
    for name, (kind, value, applies) in checks.items():
        for at in (At(location, component) for component in everywhere.loaded):
            expected = expected_verdict(kind, value.read(at), applies.read(at))
            assert verdicts.get(f"{at.component}.{name}") == expected, f"{name} is not {expected} at {at}"
            assert assessment.verdict != "pass" or expected in ("pass", None)


def told(assessment):
    steps = [(step.name, step.value, step.unknown, step.branch, step.uses) for step in assessment.trace]
    return assessment.verdict, assessment.checks, steps, assessment.listings, assessment.assumptions


def test_random_rules():
    def trial(random):
        sections, rules, checks = random_pack(random)
        files, locations = toy.pack(json.dumps(sections)), [random_location(random) for _ in range(5)]
        try:
            crowd = toy.run(files, *locations)
        except InputError as error:
            assert all("2,000 characters" in fault.message for fault in error.faults), error
            raise
        crowd.to_json()
        for location, result in zip(locations, crowd.locations, strict=True):
            hold_to_reference(result.assessments["toy@1"], location, rules, checks)
        for location, result in zip(locations[:2], crowd.locations, strict=False):
            assert told(toy.assess(files, location)) == told(result.assessments["toy@1"]), location

    fuzz(trial, 12)
