"""Faults of the rule language that fuzzing found."""

import copy
import json

import pytest

from fatiguecheck import InputError
from tests.fuzz.test_rules import FILES, evaluated, parsed

CITED = {"title": "Found", "clause": "1", "evidence": "derived"}


def with_rule(section, name, body):
    data = copy.deepcopy(parsed(FILES["toy/1/rules.yaml"]))
    data[section][name] = body
    return evaluated(FILES | {"toy/1/rules.yaml": json.dumps(data).encode()})[1].locations[0].assessments["toy@1"]


@pytest.mark.parametrize("value", ["(0 / 0) ** 0", "1 ** sqrt(-gamma)", "sum(ln(-flaw_share) ** (flaw_share * 0)) / 2"])
def test_a_power_does_not_turn_what_is_no_number_into_a_pass(value):
    assert with_rule("checks", "found", CITED | {"utilisation": value}).verdict == "undetermined"


@pytest.mark.parametrize(
    ("section", "body", "words"),
    [
        ("quantities", CITED | {"value": r"'\ud800'", "report": True}, "not part of the rule language"),
        ("inputs", {"title": "Found", "field": "{x}"}, "cannot be an input's place"),
        ("inputs", {"title": "Found", "field": "weld"}, "cannot be an input's place"),
        ("inputs", {"title": "Found", "field": "loading.{component}"}, "cannot be an input's place"),
        ("remedies", {"title": "Found", "vary": "gamma", "among": ["a"]}, "must hold values of 'gamma'"),
        ("remedies", {"title": "Found", "vary": "flaws", "among": [1]}, "must hold values of 'flaws'"),
    ],
)
def test_a_rule_that_could_not_be_evaluated_is_refused_with_its_cause(section, body, words):
    with pytest.raises(InputError, match=words):
        with_rule(section, "found", body)
