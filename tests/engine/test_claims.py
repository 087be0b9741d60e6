import pytest

from fatiguecheck import InputError, check
from tests.engine.toy import CURVE, assess, block, check_of, pack

TOY = pack(CURVE)


def claiming(claims, stress=60, cycles=1e6):
    """Strength 100 / 1.25 = 80, so at 60 MPa the life is 2e6 (4/3)³ = 4,740,741 and the utilisation 0.5953."""
    location = block(stress, cycles, claims={"toy": claims})
    location["toy"]["gamma"] = 1.25
    return assess(TOY, location)


@pytest.mark.parametrize(
    ("name", "value", "side", "verdict"),
    [
        ("normal.utilisation", 0.6, None, "pass"),
        ("normal.utilisation", 0.595, None, "pass"),
        ("normal.utilisation", 0.59, "unsafe", "fail"),
        ("normal.utilisation", 0.61, "cautious", "pass"),
        ("normal.life", 4.7e6, None, "pass"),
        ("normal.life", 5e6, "unsafe", "fail"),
        ("normal.life", 4e6, "cautious", "pass"),
        ("normal.life", None, "unsafe", "fail"),
        ("normal.design_strength", "11.6 ksi", None, "pass"),
        ("size_factor", 1.2, "unsafe", "fail"),
        ("size_factor", 0.8, "cautious", "pass"),
        ("shear.damage", 0.1, "unknown", "undetermined"),
        ("verdict", "pass", None, "pass"),
        ("verdict", "fail", "cautious", "pass"),
    ],
)
def test_a_claim_agrees_or_errs_to_one_side(name, value, side, verdict):
    assessment = claiming({name: value})
    (claim,) = assessment.claims
    assert (claim.agrees, claim.side, assessment.verdict) == (side is None, side, verdict)
    assert len(assessment.notes) == (side == "cautious")


def test_a_claim_that_agrees_rescues_no_failure():
    assessment = claiming({"normal.utilisation": 1, "verdict": "pass"}, stress=82, cycles=2e6)
    assert [claim.agrees for claim in assessment.claims] == [True, False]
    assert check_of(assessment, "normal.fatigue").verdict == check_of(assessment, "claim.verdict").verdict == "fail"


@pytest.mark.parametrize(
    ("life", "cause"),
    [
        (2e6 * (80 / 30) ** 3, "amplitude was used for the range"),
        (2e6 * (80 / 120) ** 3, "range was used for the amplitude"),
        (2e6 * (80 / 60) ** (1 / 3), "inverted exponent"),
        (2e6 * (100 / 60) ** 3, "left out"),
        (2e6 * (64 / 60) ** 3, "applied twice"),
        (4740.7, "1,000"),
        (6.5e6, None),
    ],
)
def test_a_common_slip_is_named(life, cause):
    found = claiming({"normal.life": life}).claims[0].likely_cause
    assert cause in found if cause else found is None


def test_the_earliest_wrong_step_is_named():
    claims = claiming({"normal.life": 9.26e6, "normal.design_strength": 100, "normal.fat": 100}).claims
    assert {claim.name: claim.first_difference for claim in claims} == {
        "normal.life": "normal.design_strength",
        "normal.design_strength": "normal.design_strength",
        "normal.fat": None,
    }


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        ({"normal.utilization": 1}, "did you mean 'normal.utilisation'"),
        ({"normal.cycle_damage": 1}, "cannot be claimed"),
        ({"normal.life": True}, "a number is needed"),
        ({"normal.fat": "80 mm"}, "MPa is needed"),
        ({"verdict": "ok"}, "'pass'"),
    ],
)
def test_a_senseless_claim_is_bad_input(claims, words):
    with pytest.raises(InputError, match=words):
        claiming(claims)


@pytest.mark.parametrize(
    ("stress", "name", "value", "cause"),
    [
        (70, "normal.utilisation", 35 * 1.35 / 80, "amplitude was used for the range"),
        (70, "normal.life", 2e6 * (80 / 1.35 / 35) ** 3, "amplitude was used for the range"),
        (70, "normal.damage", (35 * 1.35 / 80) ** 3, "amplitude was used for the range"),
        (50, "normal.utilisation", 50 / 80, "left out"),
        (70, "normal.utilisation", 0.71, None),
    ],
)
def test_a_slip_is_named_where_it_would_carry_the_load_below_the_fatigue_limit(stress, name, value, cause):
    location = {
        "id": "toe",
        "loading": {"normal": {"range": stress, "cycles": 2e6}},
        "en1993-1-9": {"normal": {"fat": 80}, "gamma_Mf": 1.35},
        "claims": {"en1993-1-9": {name: value}},
    }
    result = check({"format": 1, "component": {"id": "a"}, "standards": ["en1993-1-9@2005"], "locations": [location]})
    (claim,) = result.locations[0].assessments["en1993-1-9@2005"].claims
    assert cause in claim.likely_cause if cause else claim.likely_cause is None
