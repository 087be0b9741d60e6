"""The shared steps can fail, and read the rules that they are told to."""

import shutil

import pytest

from tests.features.replay import FEATURES
from tests.features.world import World


def described_world():
    """Its damage is 0.125 and its utilisation 0.5, of which 0.4 is claimed."""
    world = World()
    world.perform('the standard "en1993-1-9@2005"')
    world.perform("the changes material = {group: steel, yield_strength: 355}; geometry.width = 100")
    world.perform('"en1993-1-9" is set to {gamma_Mf: 1, normal: {fat: 80}}')
    world.perform('a file "load.csv" containing:', docstring="Range [MPa],Cycles\n80,250000")
    world.perform('"loading.normal.spectrum.file" is set to load.csv')
    world.perform("the submitter claims:", [["normal.utilisation", "0.4"]])
    return world


@pytest.fixture(scope="module")
def described():
    world = described_world()
    yield world
    world.close()


@pytest.mark.parametrize(
    ("step", "true", "false"),
    [
        ('the check "normal.fatigue" {}', "passes", "fails"),
        ('the check "normal.fatigue" has utilisation {}', "0.5", "0.500001"),
        ('"normal.damage" is {}', "0.126 within 1 %", "0.127 within 1 %"),
        ('"normal.damage" is {}', "0.2 within 0.08", "0.2 within 0.07"),
        ('"normal.damage" is {} to the digits shown', "0.1", "0.10"),
        ('"normal.damage" is {} 1', "below", "above"),
        ('"shear.damage" is {}', "unknown", "unlimited"),
        ('"normal.direct_stress" is {}', "true", "1"),
        ('the column "normal.cycle_endurance" is {}', "2e6", "2e6, 2e6"),
        ('{} condition mentions "EN 1090"', "a", "no"),
        ('the claim "normal.utilisation" disagrees on the {} side', "unsafe", "cautious"),
        ('the field "{}" is reported as unread', "geometry.width", "material.group"),
        ("the submission{}", "'s verdict is fail", " is refused"),
    ],
)
def test_a_step_tells_true_from_false(described, step, true, false):
    described.perform(step.format(true))
    with pytest.raises(AssertionError):
        described.perform(step.format(false))


def test_every_wrong_variation_is_reported(described):
    table = [["en1993-1-9.normal.fat", "-> normal.damage"], ["40", "1"], ["20", "9"], ["10", "65"]]
    with pytest.raises(AssertionError, match=r"expected 9,(.|\n)*expected 65,"):
        described.perform("these variations hold:", table)


def test_an_extra_folder_of_rules_wins(tmp_path, monkeypatch):
    pack = shutil.copytree(FEATURES.parent / "rules" / "en1993-1-9" / "2005", tmp_path / "en1993-1-9" / "2005")
    curves = pack / "curves.yaml"
    curves.write_bytes(curves.read_bytes().replace(b"2e6 * (design_strength", b"1e6 * (design_strength"))
    monkeypatch.setenv("FATIGUECHECK_TEST_RULES", str(tmp_path))
    world = described_world()
    world.perform('"normal.damage" is 0.25')
    world.close()
