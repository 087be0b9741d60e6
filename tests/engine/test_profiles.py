from datetime import date

import pytest

from fatiguecheck import InputError
from fatiguecheck.engine.confirmations import Confirmation, Confirmations
from fatiguecheck.rulebook.rulebook import Rulebook
from tests.engine.toy import CURVE, assess, block, check_of, pack, run

FILES = pack(CURVE) | pack("{}", "annex", settings="extends: [toy@1]")
HEAD = "format: 1\nid: buyer@1\ntitle: Buyer\n"
FACTOR = "rules: {toy@1: {checks: {buyer.factor: {title: Factor, require: gamma >= 1.2, CITE}}}}\n"


def waiver(check="normal.fatigue", **changes):
    place = {"component": "part", "location": "L0", "standard": "toy@1", "check": check} | changes
    fields = ", ".join(f"{key}: {value}" for key, value in place.items())
    return f"waivers: [{{{fields}, reason: Tested, author: Purchasing, expires: 2027-03-31}}]\n"


@pytest.mark.parametrize(
    ("profile", "standard", "verdict", "governing"),
    [
        ("", "toy@1", "pass", "normal.fatigue"),
        ("maximum_utilisation: 0.8", "toy@1", "pass", "normal.fatigue"),
        ("maximum_utilisation: 0.79", "toy@1", "fail", "profile.utilisation"),
        ("standards: {required: [annex@1], allowed: [toy@1]}", "toy@1", "fail", "profile.standards"),
        ("standards: {allowed: [toy@1]}", "annex@1", "fail", "profile.standards"),
        ("standards: {required: [toy@1]}", "toy@1", "pass", "normal.fatigue"),
        (FACTOR, "toy@1", "fail", "buyer.factor"),
        (FACTOR + "standards: {allowed: [annex@1]}", "annex@1", "fail", "buyer.factor"),
        (FACTOR.replace("toy@1", "annex@1"), "toy@1", "fail", "profile.standards"),
    ],
)
def test_a_profile_tightens_the_standard(profile, standard, verdict, governing):
    assessment = assess(FILES, block(80), standards=[standard], profile=HEAD + profile)
    assert (assessment.verdict, assessment.governing) == (verdict, governing)


@pytest.mark.parametrize(
    ("profile", "words"),
    [
        (FACTOR.replace("toy@1", "toi@1"), "did you mean 'toy@1'"),
        (FACTOR.replace("gamma", "gama"), "profile.yaml:4.*did you mean 'gamma'"),
        ("rules: {toy@1: {quantities: {slope: {title: S, value: 9, replaces: true, CITE}}}}", "only adds"),
        ("maximum_utilisation: 1.1", "at most 1"),
        (waiver().replace("03-31", "02-30"), "not a date"),
    ],
)
def test_an_unsound_profile_is_refused(profile, words):
    with pytest.raises(InputError, match=words):
        run(FILES, block(80), profile=HEAD + profile)


@pytest.mark.parametrize("traced", [True, False])
def test_weak_evidence_is_undetermined_until_the_rule_is_confirmed(traced):
    options = {"profile": HEAD + "minimum_evidence: single-source", "traced": traced}
    thick = block(10, thickness=50)
    assert assess(FILES, block(10), **options).verdict == "pass"
    assert "size_factor" in check_of(assess(FILES, thick, **options), "profile.evidence").reason
    digest = Rulebook.from_files(FILES).pack("toy@1").rules["size_factor"].sha256
    record = Confirmations().with_added(Confirmation("toy@1", "size_factor", digest, "QA", "2005", "2026-01-02"))
    confirmed = assess(FILES, thick, confirmations=record, **options)
    assert (confirmed.verdict, confirmed.unverified, len(confirmed.confirmed)) == ("pass", (), traced)
    changed = pack(CURVE.replace("value: 25*mm", "value: 26*mm"))
    assert assess(changed, thick, confirmations=record, **options).verdict == "undetermined"


def test_a_waiver_holds_through_its_last_day_and_is_never_a_pass():
    profile = HEAD + "maximum_utilisation: 0.9\n" + waiver()
    result = run(FILES, block(120), profile=profile, as_of=date(2027, 3, 31))
    check = result.locations[0].assessments["toy@1"].checks[0]
    assert (result.verdict, result.as_of, result.profile.name) == ("pass", "2027-03-31", "buyer@1")
    assert (check.verdict, check.waiver.verdict, check.waiver.author) == ("waived", "fail", "Purchasing")
    late = run(FILES, block(120), profile=profile, as_of=date(2027, 4, 1))
    assert (late.verdict, late.as_of) == ("fail", None)
    assert "expired on 2027-03-31" in late.locations[0].assessments["toy@1"].checks[0].reason


@pytest.mark.parametrize(
    "other", [{"component": "other"}, {"location": "L1"}, {"standard": "annex@1"}, {"check": "x"}, {"revision": "B"}]
)
def test_a_waiver_releases_nothing_else(other):
    assert run(FILES, block(120), profile=HEAD + waiver(**other), as_of=date(2027, 1, 1)).verdict == "fail"


def test_an_unused_waiver_leaves_no_date_in_the_result():
    assert run(FILES, block(50), profile=HEAD + waiver(), as_of=date(2027, 1, 1)).as_of is None


@pytest.mark.parametrize(
    ("other", "words"), [({"check": "normal.fatige"}, "names normal.fatige,"), ({"revision": "B"}, "for revision B")]
)
def test_a_waiver_that_just_misses_is_pointed_out(other, words):
    assessment = assess(FILES, block(120), profile=HEAD + waiver(**other), as_of=date(2027, 1, 1))
    assert words in assessment.checks[0].reason
