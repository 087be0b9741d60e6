from pathlib import Path

import pytest

import fatiguecheck

EXAMPLES = Path(__file__).parents[2] / "examples"


def assessments(result):
    return {(one.id, pack): found for one in result.locations for pack, found in one.assessments.items()}


def test_the_pole_plate_shows_its_growth_figure_but_cannot_pass():
    result = fatiguecheck.check(EXAMPLES / "pole-plate.yaml")
    found = assessments(result)
    assert [one.verdict for one in result.locations] == ["pass", "pass", "undetermined"]
    assert round(found["dovetail", "strain-life@1"].values["dovetail.stress"]) == 638
    assert round(found["pole-shoe", "strain-life@1"].values["normal.life"]) == 94_187
    assert round(found["pole-shoe-crack", "fracture@1"].values["normal.cycles_to_limit"]) == 84_191


def test_the_energy_model_stands_beside_nominal_and_notch_stress():
    result = fatiguecheck.check(EXAMPLES / "energy-comparison.yaml")
    lives = {key: found.values["normal.life"] for key, found in assessments(result).items()}
    expected = {
        ("toe-nominal", "iiw@2008"): 128_000,
        ("toe-nominal", "energy-density@1"): 228_616,
        ("toe-notch", "iiw@2008"): 198_458,
    }
    assert result.verdict == "pass"
    assert lives == pytest.approx(expected, abs=0.5)


@pytest.mark.parametrize("pack", ["strain-life", "fracture", "two-stage", "energy-density"])
def test_the_manual_states_the_life_that_its_example_gives(pack, tmp_path):
    page = (EXAMPLES.parent / "docs" / "packs" / f"{pack}.md").read_text(encoding="utf-8")
    submission = tmp_path / "example.yaml"
    submission.write_text(page.split("```yaml\n")[1].split("```")[0], encoding="utf-8")
    (found,) = assessments(fatiguecheck.check(submission)).values()
    assert f"{found.values['normal.life']:,.0f} cycles" in page
