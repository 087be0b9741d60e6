import json
import shutil

import pytest

from fatiguecheck.engine.confirmations import load_confirmations
from fatiguecheck.report.rulebook import rule_book
from fatiguecheck.rulebook.rulebook import open_rulebook
from tests.report.helpers import RULES, command, edited_rules, location, run_of, submission, tool

CONFIRM = ("confirm", "brackets@1", "1/7", "--by", "Quality office", "--document", "Specification 12, page 4")


@pytest.fixture(autouse=True)
def _in_a_folder_of_submissions(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "parts").mkdir()
    for name, stress_range in (("light", 40), ("heavy", 78)):
        (tmp_path / f"parts/{name}.json").write_text(json.dumps(submission(location(stress_range))))


def rules(*arguments, folder=RULES):
    done = command("rules", *arguments, "--rules", folder)
    return done.exit_code, " ".join(done.output.split())


def test_list_tells_binding_from_informative():
    status, said = rules("list")
    assert status == 0
    for row in ("brackets@1 binding", "study@1 informative", "base@1 library"):
        assert row in said


def test_show_gives_coverage_and_evidence():
    said = rules("show", "brackets@1")[1]
    assert "Does not cover - 5: Bolted brackets" in said
    assert "details[1/7] unverified Table 1, row 7 Transverse stiffener" in said
    assert "value: size_factor * fat / safety" in rules("show", "brackets@1", "design_strength")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("show", "bracket@1"), "did you mean 'brackets@1'"),
        (("show", "brackets@1", "damages"), "did you mean 'damage'"),
        (("lint", "parts"), "holds no rule pack"),
        (("lint", "absent/folder"), "is not a folder"),
        (("confirm", "brackets@1", "1/7"), "--by"),
        (("confirm", "brackets@1", "--by", "Me", "--document", "All of it"), "each rule"),
        (("confirm", "absent.json"), "cannot be read"),
        (("diff", "brackets@1", "brackets@9"), "unknown rule pack"),
        (("diff", "brackets@1", "brackets@1", "absent.json"), "cannot be read"),
    ],
)
def test_bad_input(arguments, cause):
    status, said = rules(*arguments)
    assert status == 2
    assert cause in said


def test_the_rule_book_as_a_pdf(tmp_path):
    rules(*CONFIRM)
    arguments = ("show", "brackets@1", "--format", "pdf", "--confirmations", "confirmations.yaml")
    assert rules(*arguments)[0] == 0
    text = " ".join(tool("pdftotext", "-layout", tmp_path / "brackets@1.pdf", "-").split())
    for words in ("Bolted brackets", "(25, 100] 0.9", "t > 20 mm", "= 45 MPa", "unverified", "by Quality office"):
        assert words in text
    status, said = rules(*arguments)
    assert status == 2
    assert "already exists" in said


@pytest.mark.parametrize("pack_id", open_rulebook().ids)
def test_every_shipped_rule_can_be_typeset(pack_id):
    pack = open_rulebook().pack(pack_id)
    shown = {rule.name for topic in rule_book(pack, inherited=False).topics for rule in topic.rules}
    own = [rule for rule in pack.rules.values() if rule.pack == pack_id]
    assert shown == {rule.name for rule in own if rule.section not in ("plots", "remedies")}


def test_lint_names_file_and_line(tmp_path):
    assert rules("lint", RULES) == (0, rules("lint", "base@1", "brackets@1", "study@1")[1])
    broken = edited_rules(tmp_path / "rules", "size_factor * fat / safety", "size_factor * fat / safty")
    lines = (broken / "brackets/1/strength.yaml").read_text("utf-8").splitlines()
    status, said = rules("lint", broken)
    assert status == 2
    assert f"strength.yaml:{lines.index('    value: size_factor * fat / safty') + 1}:" in said
    assert "study@1: no faults" in said


@pytest.mark.parametrize(("limit", "status"), [("safety", 0), ("safty", 2)])
def test_lint_links_a_profile_with_its_packs(tmp_path, limit, status):
    check = f"{{title: Least factor, clause: '1', evidence: policy, require: {limit} >= 1.2}}"
    profile = f"{{format: 1, id: buyer, title: Buyer, rules: {{brackets@1: {{checks: {{least: {check}}}}}}}}}"
    (tmp_path / "buyer.yaml").write_text(profile)
    assert rules("lint", "buyer.yaml")[0] == status


def test_submissions_need_only_the_rules_that_they_use():
    assert "2 rules to confirm" in rules("confirm", "brackets@1")[1]
    said = rules("confirm", "parts")[1]
    assert "brackets@1 details[1/7] 2 unverified" in said
    assert "1/8" not in said
    assert "sizes 2 single-source" in rules("confirm", "parts", "--single-source")[1]


def test_a_confirmation_is_honoured_until_its_rule_changes(tmp_path):
    assert rules(*CONFIRM)[0] == 0
    assert rules("confirm", "brackets@1", "sizes", *CONFIRM[3:])[0] == 0
    record = load_confirmations(tmp_path / "confirmations.yaml")
    assert [entry.rule for entry in record.entries] == ["details[1/7]", "sizes"]
    assert run_of(submission(), confirmations=record).result.locations[0].assessments["brackets@1"].unverified == ()
    assert "0 rules to confirm; 1 confirmed" in rules("confirm", "parts")[1]
    changed = edited_rules(tmp_path / "rules", "{fat: 100}", "{fat: 112}")
    assert "details[1/7] 2 lapsed" in rules("confirm", "parts", folder=changed)[1]


def test_a_refused_confirmation_leaves_the_record_alone(tmp_path):
    (tmp_path / "confirmations.yaml").write_text("my: notes\n")
    assert rules(*CONFIRM)[0] == 2
    assert (tmp_path / "confirmations.yaml").read_text() == "my: notes\n"


def test_diff_of_two_copies_names_the_edit_and_the_verdict_that_it_moves(tmp_path):
    changed = edited_rules(tmp_path / "rules", "{fat: 100}", "{fat: 75}")
    status, said = rules("diff", RULES, changed, "parts")
    assert status == 1
    assert "changed details[1/7] (Transverse stiffener, Table 1, row 7) values.fat: 100 → 75" in said
    assert "heavy.json toe brackets@1 pass (0.9" in said
    assert "fail (1.30)" in said  # 78 / (75 / 1.25)
    assert "light.json" not in said
    assert rules("diff", "brackets@1", changed, "parts/light.json")[0] == 0


def test_diff_of_two_editions_tries_submissions_under_each(tmp_path):
    rows = '      - ["<= 10", 1]\n      - ["(10, 25]", 0.95]\n'
    later = edited_rules(tmp_path / "rules", '      - ["<= 25", 1]\n', rows)
    (later / "brackets/1").rename(later / "brackets/2")
    shutil.copytree(RULES / "brackets/1", later / "brackets/1")
    status, said = rules("diff", "brackets@1", "brackets@2", "parts", folder=later)
    assert status == 1
    assert 'rows[1]: ["<= 25", 1] → ["<= 10", 1] rows[2]: nothing → ["(10, 25]", 0.95]' in said
    assert "rows[3]" not in said
    assert "fail (1.03)" in said  # 78 / (0.95 · 80)
    assert "Verdicts that change: 1, in 2 submissions compared." in said


def test_diff_takes_a_submission_that_lists_the_new_pack(tmp_path):
    later = edited_rules(tmp_path / "rules", "{fat: 100}", "{fat: 75}")
    (later / "brackets/1").rename(later / "brackets/2")
    (tmp_path / "new.json").write_text(json.dumps(submission(location(72), standards=["brackets@2"])))
    assert (
        "new.json toe brackets@1 pass (0.90) fail (1.20)"
        in rules("diff", "brackets@1", later / "brackets/2", "new.json")[1]
    )


def test_diff_counts_a_refusal_as_a_changed_verdict(tmp_path):
    stricter = edited_rules(tmp_path / "rules", "minimum: 1,", "minimum: 1.2,")
    options = {"normal": {"detail": "1/7"}, "safety": 1.1}
    (tmp_path / "thin.json").write_text(json.dumps(submission(location(brackets=options))))
    status, said = rules("diff", "brackets@1", stricter, "thin.json")
    assert status == 1
    assert "thin.json pass refused" in said


def test_diff_gives_no_figure_for_a_verdict_that_becomes_undetermined(tmp_path):
    scope = '  thin: {title: Thin, clause: "1", evidence: policy, require: thickness < 9*mm, otherwise: undetermined}\n'
    changed = edited_rules(tmp_path / "rules", "checks:\n", f"checks:\n{scope}")
    (tmp_path / "one.json").write_text(json.dumps(submission(location(72))))
    assert "pass (0.90) undetermined Verdicts that change: 1" in rules("diff", "brackets@1", changed, "one.json")[1]
