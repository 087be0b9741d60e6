from pathlib import Path

import pytest

import fatiguecheck

EXAMPLE = Path(__file__).parents[2] / "examples" / "crane-runway" / "submission.json"


def test_the_example_passes_with_the_utilisations_found_by_hand():
    result = fatiguecheck.check(EXAMPLE)
    found = {location.id: location.assessments["en1993-1-9@2005"].values for location in result.locations}
    assert result.verdict == "pass"
    assert [location.unread for location in result.locations] == [()] * 5
    assert found["tie-root"]["normal.utilisation"] == pytest.approx(47.2 * 1.15 / 36 * 0.15 ** (1 / 3))
    assert found["web-under-wheel"]["normal.utilisation"] == pytest.approx(72 * 0.5 * 2 ** (1 / 3) * 1.075 * 1.15 / 71)
