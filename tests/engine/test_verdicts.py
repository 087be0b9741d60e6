import pytest

from fatiguecheck import InputError, Result
from tests.engine.toy import CURVE, assess, block, pack, run

TOY = pack(CURVE)


@pytest.mark.parametrize(("stress", "verdict"), [(99, "pass"), (100, "pass"), (100.0001, "fail")])
def test_a_utilisation_passes_up_to_one(stress, verdict):
    assessment = assess(TOY, block(stress))
    assert (assessment.verdict, assessment.governing) == (verdict, "normal.fatigue")
    assert assessment.utilisation == pytest.approx(stress / 100)


def test_the_worst_location_decides():
    unknown = block(50, thickness=200)
    assert run(TOY, block(50), unknown).verdict == "undetermined"
    assert run(TOY, block(50), unknown, block(200)).verdict == "fail"


def test_all_missing_fields_are_named_and_other_values_still_computed():
    assessment = assess(TOY, {"loading": block(50)["loading"]})
    assert assessment.verdict == "undetermined"
    assert assessment.checks[0].missing == ("thickness", "toy.normal.fat")
    assert assessment.values["slope"] == 3
    assert "normal.damage" not in assessment.values


def test_a_lesser_check_does_not_stand_in_for_an_unknown_utilisation():
    files = pack(CURVE.replace("checks:", "checks:\n  minor: {title: Minor, utilisation: 0.1, CITE}"))
    assert assess(files, block(50, thickness=200)).utilisation is None


def test_a_reason_carries_the_values():
    assert assess(TOY, block(50, thickness=200)).checks[0].reason == "A plate of 200 mm is too thick."
    assert assess(TOY, block(200)).checks[0].reason == "The damage is 8."


@pytest.mark.parametrize("utilisation", ["-0.5", "inf", "sqrt(-1)", "0 / 0"])
def test_a_senseless_utilisation_is_no_pass(utilisation):
    files = pack(f"checks:\n  c: {{title: C, utilisation: '{utilisation}', CITE}}", settings="components: []")
    assert assess(files, {}).verdict == "undetermined"


@pytest.mark.parametrize(
    ("check", "safeguard"),
    [
        ("applies: 'False', utilisation: 0.1", "standard.applies"),
        ("require: 'True', otherwise: undetermined", "standard.applies"),
    ],
)
def test_a_pass_needs_a_check_that_could_have_failed(check, safeguard):
    assessment = assess(pack(f"checks:\n  c: {{title: C, {check}, CITE}}", settings="components: []"), {})
    assert (assessment.verdict, assessment.governing) == ("undetermined", safeguard)


@pytest.mark.parametrize(
    ("loading", "safeguard"),
    [
        ({"normal": {"range": 5, "cycles": 1}, "parallel": {"range": 5, "cycles": 1}}, "parallel.assessed"),
        ({"normal": {"history": [3, 3, 3]}}, "loading.varies"),
        ({"normal": {"max": 3, "min": 3, "cycles": 9}}, "loading.varies"),
        (None, "loading.given"),
    ],
)
def test_loading_that_is_unassessed_flat_or_absent_is_no_pass(loading, safeguard):
    location = {key: value for key, value in block(1, loading=loading).items() if value}
    assessment = assess(TOY, location)
    assert (assessment.verdict, assessment.governing) == ("undetermined", safeguard)


def test_an_equivalent_range_is_not_taken_for_no_cycles():
    assessment = assess(TOY, block(1, loading={"normal": {"equivalent_range": 500}}))
    assert assessment.verdict == "undetermined"
    assert "equivalent range" in assessment.checks[0].reason


def test_a_loaded_location_needs_a_standard_that_assesses_stresses():
    files = pack("checks:\n  c: {title: C, utilisation: 0.1, CITE}", settings="components: []")
    assert run(files, {}).verdict == "pass"
    assert run(files, {"loading": block(500)["loading"]}).verdict == "undetermined"


def test_an_informative_pack_gives_values_and_decides_nothing():
    files = TOY | pack(CURVE.replace("2e6", "2e3"), "model", "informative", "options: toy, components: [normal]")
    location = run(files, block(50), standards=["toy@1", "model@1"]).locations[0]
    model = location.assessments["model@1"]
    assert (location.verdict, model.verdict, model.checks, model.utilisation) == ("pass", "not-applicable", (), None)
    assert model.values["normal.damage"] == pytest.approx(125)
    assert run(files, block(1), standards=["model@1"]).verdict == "undetermined"


def test_a_pack_can_refuse_an_input():
    refusal = "checks:\n  top: {title: T, per: component, require: fat <= 160*MPa, otherwise: refuse, blame: fat, CITE}"
    with pytest.raises(InputError) as caught:
        run(pack(CURVE.replace("checks:", refusal)), block(5), block(5, fat=161))
    assert [fault.pointer for fault in caught.value.faults] == ["/locations/1/toy/normal/fat"]


def test_inputs_that_nothing_read_are_pointed_out():
    result = run(TOY, block(50, geometry={"colour": "red"}), block(50))
    assert [location.unread for location in result.locations] == [("geometry.colour",), ()]


def test_the_trace_leads_from_inputs_to_the_check():
    assessment = assess(TOY, block(40, thickness="5 cm"))
    steps = {step.name: step for step in assessment.trace}
    for position, step in enumerate(assessment.trace):
        assert set(step.uses) <= set(list(steps)[:position])
    strength, size, thickness = steps["normal.design_strength"], steps["size_factor"], steps["thickness"]
    assert (strength.value, strength.unit, strength.substituted) == (50, "MPa", "100 MPa * 0.5 / 1")
    assert (size.branch, size.evidence, size.clause) == ("thickness > 25*mm", "unverified", "2")
    assert (size.file, CURVE.splitlines()[size.line - 1].count("thickness > 25*mm")) == ("toy/1/rules.yaml", 1)
    assert (thickness.pointer, thickness.typed, thickness.value) == ("/locations/0/thickness", "5 cm", 50)
    assert steps["gamma"].kind == "default"
    assert [one.rule for one in assessment.assumptions] == ["gamma"]
    assert [one.text for one in assessment.conditions] == ["The plate is flat."]
    assert [one.rule for one in assessment.unverified] == ["size_factor"]


def test_a_branch_not_taken_leaves_no_mark():
    thin = run(TOY, block(40, thickness=50), block(40)).locations[1].assessments["toy@1"]
    assert (thin.unverified, thin.conditions) == ((), ())


def test_a_long_spectrum_lists_its_largest_cycles():
    spectrum = [{"range": 11 + n, "cycles": 10} for n in range(50)]
    (listing,) = assess(TOY, block(1, loading={"normal": {"spectrum": spectrum}})).listings
    ranges = [row[listing.columns.index("normal.cycle_range")] for row in listing.rows]
    assert (listing.total, ranges, listing.positions[0]) == (50, list(range(60, 40, -1)), 49)


def test_plots_come_from_the_rules():
    spectrum = [{"range": 20, "cycles": 900}, {"range": 50, "cycles": 100}]
    curve, steps = assess(TOY, block(1, loading={"normal": {"spectrum": spectrum}})).plots[0].series
    assert curve.points == ((1e10, 1), (2e9, 10), (2e6, 100))
    assert steps.points == ((10, 50), (100, 50), (100, 20), (1000, 20))


def test_a_failed_location_is_told_what_would_pass():
    allowable, lowest = assess(TOY, block(120)).advice
    assert 99.7 <= allowable.value <= 100
    assert (lowest.name, lowest.value) == ("normal.lowest_class", 125)
    assert assess(TOY, block(170)).advice[1].value is None
    assert assess(TOY, block(90)).advice == ()


def test_a_result_without_its_trace_has_the_same_checks():
    locations = [block(50), block(200), block(50, thickness=200), block(5)]
    full, brief = (run(TOY, *locations, traced=traced).locations for traced in (True, False))
    for one, other in zip(full, brief, strict=True):
        assert one.assessments["toy@1"].checks == other.assessments["toy@1"].checks
        for name in ("normal.damage", "normal.life", "normal.utilisation"):
            assert other.assessments["toy@1"].values.get(name, "") == one.assessments["toy@1"].values.get(name, "")
    assert brief[3].assessments["toy@1"].values["normal.life"] is None


def test_a_result_is_repeatable_and_reads_back():
    text = run(TOY, block(200), block(5)).to_json()
    assert text == run(TOY, block(200), block(5)).to_json()
    assert Result.from_json(text).to_json() == text


def test_a_long_spectrum_gives_the_sum_of_its_blocks():
    ranges = [5 + n % 90 for n in range(9000)]
    assessment = assess(
        TOY, block(1, loading={"normal": {"spectrum": [{"range": one, "cycles": 7} for one in ranges]}})
    )
    expected = sum(7 / (2e6 * (100 / one) ** 3) for one in ranges if one >= 10)
    assert assessment.values["normal.damage"] == pytest.approx(expected, rel=1e-12)
    assert "normal.life" not in assessment.values


def test_among_thousands_of_locations_each_keeps_its_own_gaps_and_branches():
    kinds = [block(40), block(40, thickness=50), block(40, thickness=200), block(5), block(200), block(40, toy={})]
    alone = [assess(TOY, one, traced=False) for one in kinds]
    crowd = run(TOY, *kinds * 700, traced=False).locations
    for index, location in enumerate(crowd):
        assert location.assessments["toy@1"].checks == alone[index % len(kinds)].checks


def test_cases_that_are_computed_run_by_run_lose_no_cycle(monkeypatch):
    monkeypatch.setattr("fatiguecheck.engine.interpreter._RUN", 700)
    test_a_long_spectrum_gives_the_sum_of_its_blocks()


def test_a_very_long_spectrum_is_plotted_in_classes_that_round_up(monkeypatch):
    monkeypatch.setattr("fatiguecheck.engine.plots._CLASSES", 3)
    spectrum = [{"range": one, "cycles": 10} for one in (20, 25, 45, 60)] * 25
    steps = assess(TOY, block(1, loading={"normal": {"spectrum": spectrum}})).plots[0].series[1]
    assert steps.points == ((50, 60), (500, 60), (500, 40), (750, 40), (750, 20), (1000, 20))
