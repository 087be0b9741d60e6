from pathlib import Path

import pytest

import fatiguecheck

EXAMPLES = Path(__file__).parents[2] / "examples"


def assessments(example, standard):
    result = fatiguecheck.check(EXAMPLES / example / "submission.json")
    return {location.id: location.assessments[standard] for location in result.locations}


def test_the_welded_plates_fail_and_their_claimed_lives_are_wrong():
    found = assessments("welded-plates", "fkm@2003")
    assert [one.verdict for one in found.values()] == ["fail"] * 3
    assert [one.values["normal.life"] for one in found.values()] == pytest.approx([41409, 43265, 232750], rel=1e-4)
    wrong = {claim.name for claim in found["toe-nominal"].claims if not claim.agrees}
    assert wrong == {"normal.thickness_factor", "normal.design_factor", "normal.life", "verdict"}


def test_the_rotor_spider_passes_with_its_start_stop_cycles():
    found = assessments("rotor-spider", "fkm@2003")
    assert [one.verdict for one in found.values()] == ["pass"] * 3
    assert found["toe-hot-spot"].values["principal_1.utilisation"] == pytest.approx(0.3328)


def test_the_bar_of_the_delivery_is_too_soft():
    found = assessments("delivery-acceptance", "material-acceptance@1")
    assert found["plate"].verdict == "pass"
    assert [check.id for check in found["bar"].checks if check.verdict != "pass"] == ["tensile.least"]
