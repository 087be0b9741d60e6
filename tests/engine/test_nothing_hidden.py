"""Ways in which a waiver, a set of nodes or a pack's wording could hide something from the verdict or its grounds."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from fatiguecheck import InputError, api
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.submission.content import Load, NodeSet
from fatiguecheck.submission.read import read_submission
from tests.engine.toy import CURVE, assess, block, check_of, load_faults, pack, run

HEAD = "format: 1\nid: buyer@1\ntitle: Buyer\n"
TODAY = date(2027, 1, 1)
UNLOADED = "components: []"


def waiving(*checks):
    place = "component: part, location: L0, standard: toy@1, reason: Tested, author: Purchasing, expires: 2027-03-31"
    return HEAD + "waivers:\n" + "".join(f"  - {{check: {check}, {place}}}\n" for check in checks)


def adding(**sections):
    rules = CURVE
    for section, added in sections.items():
        heading = f"\n{section}:\n"
        rules = rules.replace(heading, f"{heading}  {added}\n") if heading in rules else f"{rules}{heading}  {added}\n"
    return pack(rules)


def assess_nodes(files, ranges, profile=HEAD):
    rulebook, size = Rulebook.from_files(files), len(ranges)
    content = {"format": 1, "component": {"id": "part"}, "standards": ["toy@1"], "locations": [block(1, id="L0")]}
    submission = read_submission(content, rulebook)
    load = Load("block", np.full(size, 2e6), np.array(ranges, float), cycles_per_node=np.ones(size, dtype=int))
    location = replace(submission.locations[0], loads={"normal": load}, nodes=NodeSet(np.arange(size) + 1))
    options = {"profile": parse_profile(profile.encode(), "buyer.yaml"), "as_of": TODAY}
    result = api.run(replace(submission, locations=(location,)), rulebook, **options).result
    return result.locations[0].assessments["toy@1"]


def test_waiving_an_unassessed_stress_does_not_pass_a_location_on_no_check_at_all():
    def outcome(loading, *waived):
        assessment = assess(pack(CURVE), block(1, loading=loading), profile=waiving(*waived), as_of=TODAY)
        return assessment.verdict, [check.id for check in assessment.checks if check.verdict == "undetermined"]

    parallel = {"parallel": {"range": 5, "cycles": 1}}
    assert outcome(parallel | block(50)["loading"], "parallel.assessed") == ("pass", [])
    assert outcome(parallel, "parallel.assessed") == ("undetermined", ["standard.applies"])
    assert outcome(parallel, "parallel.assessed", "standard.applies") == ("pass", [])


def test_a_check_that_is_waived_at_a_lesser_node_does_not_show_as_passed():
    files = adding(checks="least: {title: Least, per: component, require: min(cycle_range) > 20*MPa, CITE}")
    assessment = assess_nodes(files, [120, 50, 15], waiving("normal.fatigue", "normal.least"))
    assert [check.verdict for check in assessment.checks] == ["waived", "waived"]
    assert check_of(assessment, "normal.least").reason.startswith("At node 3: ")


def test_the_defaults_and_conditions_of_lesser_nodes_are_stated():
    files = adding(
        inputs='floor: {option: floor, title: Floor, default: 0.5, clause: "9", evidence: unverified}',
        checks="low: {title: Low, per: component, applies: max(cycle_range) < 20*MPa, utilisation: floor, CITE}",
        notes="dry: {kind: condition, per: component, when: max(cycle_range) < 12*MPa, text: It is dry., CITE}",
    )
    assessment = assess_nodes(files, [*range(90, 60, -1), 15, 11])
    assert [one.rule for one in assessment.unverified] == ["floor"]
    assert [one.rule for one in assessment.assumptions] == ["gamma", "floor"]
    assert [one.text for one in assessment.conditions] == ["At other nodes, such as 32: It is dry."]


def test_a_standard_that_the_buyers_rules_do_not_reach_is_not_accepted():
    files = (
        pack(CURVE) | pack("{}", "base", "library", UNLOADED) | pack("{}", "heir", settings="extends: [base@1, toy@1]")
    )
    profile = HEAD + "rules: {base@1: {checks: {buyer.sound: {title: Sound, require: 'True', CITE}}}}"
    assert assess(files, block(50), standards=["heir@1"], profile=profile).verdict == "pass"
    assert "those that extend base@1" in check_of(assess(files, block(50), profile=profile), "profile.standards").reason


def test_a_rule_cannot_take_the_name_of_one_components_value():
    profile = HEAD + "rules: {toy@1: {quantities: {normal.damage: {title: Damage, value: 0, CITE}}}}"
    with pytest.raises(InputError, match="already stands for"):
        run(pack(CURVE), block(50), profile=profile)


CATALOGUE = """
inputs:
  detail: {option: detail, title: Detail, type: choice, catalogue: details}
  thickness: {field: thickness, title: Thickness, unit: mm}
catalogues:
  details: {title: Details, key: detail, columns: {share: {title: Share, default: 0.5}}, CITE}
entries:
  details:
    plate: {title: Plate, %s, CITE}
checks:
  c: {title: C, utilisation: share, CITE}
"""


@pytest.mark.parametrize("limit", ["requires: thickness <= 25*mm", "variants: [{when: thickness <= 25*mm}]"])
@pytest.mark.parametrize(("thickness", "verdict"), [(25, "pass"), (26, "undetermined")])
def test_an_entrys_limits_hold_even_if_no_value_depends_on_a_variant(limit, thickness, verdict):
    location = {"thickness": thickness, "toy": {"detail": "plate"}}
    assert assess(pack(CATALOGUE % limit, settings=UNLOADED), location).verdict == verdict


def test_a_misspelt_column_of_a_variant_does_not_leave_the_default_in_force():
    (fault,) = load_faults(pack(CATALOGUE % "variants: [{values: {shaer: 2}}]", settings=UNLOADED))
    assert "did you mean 'share'" in fault.message


def test_an_unverified_rule_that_gives_no_value_is_named_if_that_decides():
    files = adding(
        quantities="extra: {title: Extra, CITE, cases: "
        "[{when: thickness > 25*mm, value: 2}, {undetermined: Not needed., evidence: unverified}]}",
        checks="more: {title: More, applies: known(extra), utilisation: extra, CITE}",
    )
    assessment = assess(files, block(50))
    assert (assessment.verdict, [one.rule for one in assessment.unverified]) == ("pass", ["extra"])


def test_an_unknown_step_is_shown_although_another_check_could_do_without_it():
    files = adding(checks="first: {title: First, require: known(size_factor) or True, CITE}")
    steps = {step.name: step for step in assess(files, block(50, thickness=200)).trace}
    assert steps["size_factor"].unknown == "A plate of 200 mm is too thick."


def test_a_list_of_a_component_that_is_not_loaded_gives_no_values():
    files = adding(
        inputs="marks: {option: marks, per: component, title: Marks, type: list, columns: {size: {title: Size}}}",
        quantities="large: {title: Large, per: marks, value: marks.size > 1, CITE}",
        checks="none: {title: None, require: not any(shear.large), CITE}",
    )
    location = block(50)
    location["toy"]["shear"] = {"marks": [{"size": 2}]}
    assert check_of(assess(files, location), "none").missing == ("loading.shear",)


@pytest.mark.parametrize(
    ("stress", "profile", "agrees", "verdict"),
    [(120, waiving("normal.fatigue"), True, "pass"), (95, HEAD + "maximum_utilisation: 0.9", False, "fail")],
)
def test_a_claimed_verdict_is_held_against_the_verdict_under_the_profile(stress, profile, agrees, verdict):
    assessment = assess(pack(CURVE), block(stress, claims={"toy": {"verdict": "pass"}}), profile=profile, as_of=TODAY)
    assert (assessment.claims[0].agrees, assessment.verdict) == (agrees, verdict)


def test_a_remedy_that_a_requirement_stops_names_the_requirement():
    rules = "rules: {toy@1: {checks: {top: {title: T, require: normal.fat <= 100*MPa, reason: Too high., CITE}}}}"
    advice = assess(pack(CURVE), block(120), profile=HEAD + rules).advice[1]
    assert (advice.text, advice.value) == ("Lowest class (normal): it would still fail. Too high.", None)


@pytest.mark.parametrize(
    ("kind", "profile", "cures"),
    [
        ("binding", None, True),
        ("informative", None, False),
        ("binding", HEAD + "standards: {required: [toy@1], allowed: [other@1]}", False),
    ],
)
def test_another_standard_is_a_remedy_only_if_it_decides_and_may_stand_in(kind, profile, cures):
    files = adding(remedies="switch: {title: Switch, standard: other@1, set: {toy.normal.fat: 160}}")
    files |= pack("{}", "other", kind, "extends: [toy@1]")
    assert assess(files, block(120), profile=profile).advice[1].value is cures


def test_a_remedy_whose_change_the_pack_would_not_see_is_not_offered():
    files = adding(remedies="paint: {title: Paint, set: {toy.painted: true}}")
    assert [one.name for one in assess(files, block(120)).advice] == ["allowable_range", "normal.lowest_class"]


@pytest.mark.parametrize(
    "call",
    [
        "ordering.rank_from_top(ordering.sort([1, 2]), sqrt(-1))",
        "ordering.rank_from_top(ordering.sort([1, sqrt(-1)]), 1)",
    ],
)
def test_a_kernel_is_not_handed_what_is_not_a_number(call):
    files = pack(f"checks:\n  c: {{title: C, utilisation: '{call} / 10', CITE}}", settings=UNLOADED)
    (check,) = assess(files, {}).checks
    assert (check.verdict, "not a number" in check.reason) == ("undetermined", True)


def test_each_location_hands_a_kernel_its_own_text():
    rules = """
    inputs: {series: {option: series, title: Series, type: text}}
    quantities: {grade: {title: Grade, report: true, value: "spelling.stem('S355 P265', series)", CITE}}
    """
    locations = run(pack(rules, settings=UNLOADED), {"toy": {"series": "S"}}, {"toy": {"series": "P"}}).locations
    assert [one.assessments["toy@1"].values["grade"] for one in locations] == ["S355", "P265"]


def test_a_waived_check_that_applies_only_at_lesser_nodes_is_listed_with_a_step():
    files = adding(
        checks="low: {title: Low, per: component, applies: max(cycle_range) < 20*MPa, utilisation: 1.1, CITE}"
    )
    assessment = assess_nodes(files, [120, 15], waiving("normal.fatigue", "normal.low"))
    assert check_of(assessment, "normal.low").verdict == "waived"
    assert "normal.low" in [step.name for step in assessment.trace]


def test_of_two_packs_side_by_side_neither_drops_the_others_replacement():
    files = pack(CURVE) | pack("{}", "both", settings="extends: [strict@1, lax@1]")
    for name, slope in (("strict", 2), ("lax", 5)):
        rules = f"quantities: {{slope: {{title: Slope, value: {slope}, replaces: true, CITE}}}}"
        files |= pack(rules, name, settings="extends: [toy@1]")
    (fault,) = load_faults(files, "both@1")
    assert "would drop the rule of strict@1" in fault.message


def test_a_profile_that_was_laid_out_anew_is_traced_to_its_own_lines():
    rulebook = Rulebook.from_files(pack(CURVE))
    rules = "rules: {toy@1: {checks: {sound: {title: Sound, require: 'True', clause: '1', evidence: policy}}}}"
    profiles = [parse_profile(f"{HEAD}{gap}{rules}".encode(), "buyer.yaml") for gap in ("", "\n\n")]
    assert [profile.lay_over(rulebook, "toy@1").rules["sound"].line for profile in profiles] == [4, 6]


@pytest.mark.parametrize(("other", "verdicts"), [(0.1, []), (0.95, ["fail"])])
def test_the_buyers_cap_is_not_met_while_a_utilisation_is_unknown(other, verdicts):
    files = adding(checks=f"other: {{title: Other, utilisation: {other}, CITE}}")
    checks = assess(files, block(50, thickness=200), profile=HEAD + "maximum_utilisation: 0.9").checks
    assert [check.verdict for check in checks if check.id == "profile.utilisation"] == verdicts
