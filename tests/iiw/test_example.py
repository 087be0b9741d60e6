import json
from pathlib import Path

import pytest

import fatiguecheck

EXAMPLE = Path(__file__).parents[2] / "examples" / "hfmi-attachment" / "submission.json"


def test_the_example_passes_with_the_damage_found_by_hand():
    result = fatiguecheck.check(EXAMPLE)
    strength = 140 / 1.15
    above = (5e3 * 270**5 + 3e4 * 190**5 + 1.5e5 * 135**5) / (2e6 * strength**5)
    below = 1e6 / 1e7 * (80 / (strength * 0.2**0.2)) ** 9
    assert result.verdict == "pass"
    assert result.locations[0].assessments["iiw-hfmi@2016"].values["normal.damage"] == pytest.approx(above + below)


def test_the_lug_fails_after_an_overload():
    submission = json.loads(EXAMPLE.read_text(encoding="utf-8"))
    submission["locations"][0]["loading"]["extremes"]["max"] = 560
    lug = fatiguecheck.check(submission).locations[0].assessments["iiw-hfmi@2016"]
    assert (lug.verdict, lug.values["normal.fat"]) == ("fail", 71)
