"""What users stored with the first release opens in this one. Never edit these fixtures to make a test pass."""

import json
from datetime import date
from pathlib import Path

import pytest

import fatiguecheck
from fatiguecheck.engine.confirmations import load_confirmations

STORED = Path(__file__).parents[1] / "fixtures" / "format-1"


def outcome(result):
    checks = (location.assessments["brackets@1"].checks[0] for location in result.locations)
    return result.verdict, [(check.id, check.verdict, pytest.approx(check.utilisation)) for check in checks]


# Ranges of 60 and 100 MPa, two million times each, on class 80.
EXPECTED = ("pass", [("normal.fatigue", "pass", 0.75), ("normal.fatigue", "waived", 1.25)])


def test_a_stored_submission_pack_and_profile_give_their_result():
    files = {name: STORED / f"{name}.yaml" for name in ("profile", "confirmations")}
    result = fatiguecheck.check(STORED / "submission.yaml", rules=[STORED / "rules"], as_of=date(2027, 1, 1), **files)
    assert outcome(result) == EXPECTED
    assert [one.rule for one in result.locations[0].assessments["brackets@1"].confirmed] == ["endurance"]


def test_stored_confirmations_open():
    (entry,) = load_confirmations(STORED / "confirmations.yaml").entries
    assert (entry.pack, entry.rule, entry.by) == ("brackets@1", "endurance", "Fixture")


def holds(whole, part):
    """Later releases may add fields."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


def test_a_stored_result_opens_whole():
    text = (STORED / "result.json").read_text(encoding="utf-8")
    result = fatiguecheck.Result.from_json(text)
    assert outcome(result) == EXPECTED
    assert holds(json.loads(result.to_json()), json.loads(text))
