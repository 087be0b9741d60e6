import pytest

from fatiguecheck.engine.result import Claim, Node, Nodes
from fatiguecheck.report.findings import claim_text, nodes_text
from fatiguecheck.report.numbers import format_number, format_utilisation, format_value
from fatiguecheck.report.terminal import Style, printable
from tests.cli.helpers import check, location, rows, undetermined, write, write_waiver


def test_a_pass_is_one_row_and_says_what_it_rests_on():
    done = check(write("a.json", location()))
    assert (done.exit_code, done.stderr) == (0, "")
    assert ["weld", "works@1", "normal.fatigue", "0.50", "pass"] in rows(done.stdout)
    assert "Rests on 1 unverified rule," in done.stdout
    assert done.stdout.endswith("Verdict: PASS (1 location: 1 pass)\n")
    assert "\x1b" not in done.stdout


def test_a_fail_says_why_and_what_would_pass():
    done = check(write("a.json", location(stress=125)))
    assert done.exit_code == 1
    assert "FAIL normal.fatigue: Fatigue, clause 4, utilisation 1.25" in done.stdout
    assert "The damage sum exceeds 1." in done.stdout
    assert "What would pass" in done.stdout


def test_a_narrow_fail_is_not_shown_as_one():
    assert ["weld", "works@1", "normal.fatigue", "1.0001", "fail"] in rows(
        check(write("a.json", location(stress=100.01))).stdout
    )


def test_an_undetermined_check_says_what_to_supply():
    done = check(write("a.json", undetermined()))
    assert done.exit_code == 3
    assert ["weld", "works@1", "normal.fatigue", "–", "undetermined"] in rows(done.stdout)
    assert "Missing: thickness" in done.stdout


def test_unread_fields_are_pointed_out():
    done = check(write("a.json", location(weld={"stress_relieved": True})))
    assert "read by no listed standard: weld.stress_relieved" in done.stdout


def test_only_claims_that_disagree_are_shown():
    claims = {"works": {"normal.utilisation": 0.25, "normal.fat": 100}}
    text = check(write("a.json", location(claims=claims))).stdout
    assert "FAIL claim.normal.utilisation: claimed 0.25, computed 0.5, on the unsafe side." in text
    assert "normal.fat" not in text.replace("normal.fatigue", "")


def test_a_waived_check_is_never_shown_as_passed():
    done = check(write("a.json", location("weak", 125)), *write_waiver())
    assert done.exit_code == 0
    assert rows(done.stdout)[4][-1] == "waived"
    assert "The check gave fail. Waived by Quality office until 2030-06-30: Replaced every year." in done.stdout
    assert "Verdict: PASS, with 1 check waived" in done.stdout


def test_a_waiver_is_judged_on_the_day_given():
    assert check(write("a.json", location("weak", 125)), *write_waiver(expires="2030-06-29")).exit_code == 1


def test_standards_stand_side_by_side_and_an_informative_one_gives_values():
    done = check(write("a.json", location(stress=80), standards=["works@1", "study@1"]))
    assert done.exit_code == 0
    assert ["normal", "works@1", "100", "100", "0.512", "0.80", "pass"] in rows(done.stdout)
    assert ["normal", "study@1", "100", "50", "4.096", "1.60", "informative"] in rows(done.stdout)
    assert "Stress at the notch (normal.notch_stress): 240 MPa" in done.stdout


def test_a_location_without_a_binding_check_says_so():
    done = check(write("a.json", location(), standards=["study@1"]))
    assert done.exit_code == 3
    assert ["weld", "–", "location", "–", "undetermined"] in rows(done.stdout)


def test_of_many_locations_the_worst_are_shown_and_the_rest_counted():
    many = [location(f"w{stress}", stress) for stress in range(21, 121)]
    done = check(write("a.json", *many, undetermined("open"), location("weak", 101)), *write_waiver())
    assert [row[0] for row in rows(done.stdout)[4:14]] == [f"w{stress}" for stress in range(120, 110, -1)]
    assert "92 more locations: 10 fail, 1 undetermined, 81 pass" in done.stdout
    assert "FAIL works@1/normal.fatigue at w101, w102, w103 and 7 more" in done.stdout
    assert "Missing: thickness" in done.stdout
    assert "WAIVED weak" in done.stdout


def test_control_characters_in_users_text_are_shown_not_obeyed():
    text = "a\x1b[2J\rb\nVerdict: PASS\u202e"
    shown = r"a\x1b[2J\rb\nVerdict: PASS\u202e"
    assert printable(text) == shown
    assert shown in Style().table(["Location"], [[text]])[1]
    done = check(write(f"{text}.json", location(stress=125)), f"{text}.yaml")
    assert shown in done.stdout
    assert shown in done.stderr
    assert not set("\x1b\r\u202e") & set(done.output)


def test_wide_characters_keep_columns_aligned():
    assert Style().table(["id", "u"], [["溶接", "1"], ["weld", "2"]]) == ["id    u", "溶接  1", "weld  2"]


def test_a_claim_shows_enough_digits_and_its_cause():
    claim = Claim("life", 1.23411, 1.23419, False, side="cautious", first_difference="fat", likely_cause="a unit")
    assert claim_text(claim) == (
        "life: claimed 1.2341, computed 1.2342, on the cautious side. First difference: fat. Likely cause: a unit."
    )


def test_nodes_are_counted():
    nodes = Nodes(12000, {"pass": 11998, "fail": 2, "undetermined": 0}, (Node("17", "fail", 1.5),))
    assert nodes_text(nodes) == "12,000 nodes: 2 fail, 11,998 pass. Worst: 17 at 1.50."


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (100, "100"),
        (0.869565, "0.8696"),
        (9999.7, "10,000"),
        (1213402.3, "1,213,402"),
        (2.5e9, "2.5e9"),
        (-1.234e-7, "-1.234e-7"),
        (None, "∞"),
    ],
)
def test_numbers(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [(1, "1.00"), (1 + 1e-15, "1.00"), (1.004, "1.004"), (1 + 2e-9, "1.000000002"), (0.5, "0.50"), (None, "–")],
)
def test_utilisations(value, text):
    assert format_utilisation(value) == text


def test_values():
    assert [format_value(1.00001), format_value(80, "MPa"), format_value(True)] == ["1.00001", "80 MPa", "yes"]


def test_a_cautious_claim_is_mentioned_once():
    text = check(write("a.json", location(claims={"works": {"normal.utilisation": 0.9}}))).stdout
    assert " ".join(text.split()).count("on the cautious side") == 1
