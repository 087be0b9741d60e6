"""The mutation run, on a small pack whose gaps are known."""

import json

import pytest
import yaml
from click.testing import CliRunner

from fatiguecheck import InputError
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from tests.features.replay import read_scenarios
from tests.features.world import World
from tests.mutation import run
from tests.mutation.__main__ import main
from tests.mutation.relink import Originals
from tests.mutation.trial import Outcome, Trial

LIBRARY = """
inputs:
  size: {field: geometry.size, title: Size, unit: mm, above: 0, maximum: 100}
  margin: {field: geometry.margin, title: Margin, default: 2, clause: "1", evidence: policy}
tables:
  strengths:
    title: Strength
    clause: "1"
    evidence: policy
    keys: [size]
    columns: {strength: {title: Strength, unit: MPa}}
    rows: [["<= 10", 100], ["(10, 50]", 80]]
functions:
  doubled: {title: Doubled, clause: "1", evidence: policy, unit: MPa, parameters: {stress: MPa}, value: 2 * stress}
"""
RULES = """
inputs:
  detail: {option: detail, title: Detail, type: choice, catalogue: details}
catalogues:
  details: {title: Details, clause: "2", evidence: policy, key: detail, columns: {notch: {title: Notch factor}}}
entries:
  details:
    plain: {title: Plain, clause: "2", evidence: policy, values: {notch: 1}}
    holed: {title: Holed, clause: "2", evidence: policy, values: {notch: 3}}
quantities:
  peak:
    title: Peak
    clause: "3"
    evidence: policy
    unit: MPa
    per: cycle
    value: notch * doubled(cycle_range) if cycle_range > 0 else 0
checks:
  strong: {title: Strong, clause: "3", evidence: policy, per: component, utilisation: margin * max(peak) / strength}
"""
FEATURE = """
Feature: Brackets
  Background:
    Given the standard "bracket@1"
    And the changes bracket.detail = plain; loading.normal = {spectrum: [{range: 10, cycles: 1}, {range: 5, cycles: 9}]}
  Scenario: Sizes
    Then these variations hold:
      | geometry.size | -> utilisation of check normal.strong | -> refusal  |
      | 10            | 0.4                                   |             |
      | 10.1          | 0.5                                   |             |
      | 101           |                                       | at most 100 |
  Scenario: Limits
    Then the inputs have these limits:
      | geometry.size | above 0, at most 100 |
"""
UNTESTED = {
    "strengths: row (10, 50], size: (10, «50 → 52.5»]",
    "strengths: row (10, 50], size: (10, «50 → 47.5»]",
    "strengths: row (10, 50], size: (10, 50«] → )»",
}


def rulebook_of(library=LIBRARY, rules=RULES):
    manifest = {"format": 1, "title": "Brackets", "scope": "Brackets."}
    binding = {"kind": "binding", "extends": ["base@1"], "components": ["normal"]}
    files = {
        "base/1/pack.yaml": json.dumps(manifest | {"kind": "library"}),
        "base/1/rules.yaml": library,
        "bracket/1/pack.yaml": json.dumps(manifest | binding),
        "bracket/1/rules.yaml": rules,
    }
    return Rulebook.from_files({name: text.encode() for name, text in files.items()})


@pytest.fixture(scope="module")
def originals():
    return Originals(rulebook_of())


@pytest.fixture
def tried(originals, tmp_path):
    def ledger_of(pack_id, *, feature=FEATURE, equivalent=None, only="", jobs=1):
        (tmp_path / "brackets.feature").write_text(feature, encoding="utf-8")
        (tmp_path / f"{pack_id}.yaml").write_text(yaml.safe_dump(equivalent or {}), encoding="utf-8")
        ledger = run.Ledger(originals.pack(pack_id), tmp_path, tmp_path)
        mutants = [mutant for mutant in ledger.mutants if mutant.key.startswith(only)]
        ledger.faults = run.try_all(Trial(originals, read_scenarios(tmp_path)), mutants, {pack_id: ledger}, jobs)
        return ledger

    return ledger_of


def keys(ledger, status):
    return {mutant.key for mutant in ledger.outcomes if ledger.status(mutant) == status}


def test_a_library_is_tried_by_the_features_of_its_heir(tried):
    ledger = tried("base@1")
    assert keys(ledger, "survived") == UNTESTED
    assert keys(ledger, "caught") >= {"doubled: value: «2 → 2.1» * stress", "size: «above → minimum»: 0"}
    assert "strengths: row <= 10, size: <= «10 → 10.5»" in keys(ledger, "invalid")  # the rows would overlap
    assert ledger.errors() == ["base@1: mutants of formulas and limits survived: 3"]


def test_the_short_cuts_agree_with_loading_the_changed_files_and_replaying_everything(tried, originals, tmp_path):
    for pack_id, text, argument in (("base@1", LIBRARY, "library"), ("bracket@1", RULES, "rules")):
        for mutant, outcome in tried(pack_id).outcomes.items():
            status = "invalid"
            for body in mutant.bodies():
                data = yaml.safe_load(text)
                holder = data["entries"]["details"] if mutant.is_catalogue_row else data[mutant.rule.section]
                holder[mutant.rule.name.removeprefix("details[").removesuffix("]")] = body
                rulebook = rulebook_of(**{argument: json.dumps(data)})
                try:
                    rulebook.pack(pack_id)
                    status = "caught"
                    for scenario in read_scenarios(tmp_path):
                        scenario.replay(rulebook)
                    status = "survived"
                except (AssertionError, InputError):
                    pass
                if status != "invalid":
                    break
            assert (mutant.key, outcome.status) == (mutant.key, status)


def test_the_catalogue_is_held_to_its_share_on_a_full_run_only(tried):
    assert "bracket@1: under 95% of the catalogue's mutants were caught" in tried("bracket@1").errors()
    partial = tried("bracket@1", only="details")
    assert (keys(partial, "survived"), partial.errors()) == ({"details[holed]: notch: «3 → 3.15»"}, [])


def test_listed_mutants_pass_and_stale_entries_do_not(tried):
    changes = [key.partition(": ")[2] for key in UNTESTED]
    listed = {"strengths": [{"reason": "For this test.", "changes": changes}]}
    ledger = tried("base@1", equivalent=listed, only="strengths", jobs=2)
    assert (keys(ledger, "equivalent"), ledger.errors()) == (UNTESTED, [])
    listed["margin"] = [{"reason": "Wrong.", "changes": ["default: «2 → 2.1»", "default: «3 → 3.15»"]}]
    assert tried("base@1", equivalent=listed, only="margin").errors() == [
        "base@1.yaml: margin: default: «2 → 2.1» is caught",
        "base@1.yaml: margin: default: «3 → 3.15» is no mutant of today's rules",
    ]


def test_a_scenario_that_fails_anyway_catches_nothing(tried):
    ledger = tried("base@1", feature=FEATURE.replace("0.4 ", "0.3 "), only="margin")
    assert keys(ledger, "survived") == {"margin: default: «2 → 2.1»"}
    assert "expected 0.3" in ledger.faults[0]


def test_a_crash_is_no_catch_and_cannot_be_listed(tried, monkeypatch):
    monkeypatch.setattr("tests.mutation.recording._MutantWorld.read", lambda *_: 1 / 0)
    listed = {"margin": [{"reason": "Wrong.", "changes": ["default: «2 → 2.1»"]}]}
    ledger = tried("base@1", equivalent=listed, only="margin")
    assert keys(ledger, "survived") == {"margin: default: «2 → 2.1»"}
    assert "ZeroDivisionError" in next(iter(ledger.outcomes.values())).detail


def test_a_sample_follows_its_seed_and_holds_only_mutants_that_load(originals, tmp_path):
    mutants = run.Ledger(originals.pack("base@1"), tmp_path, tmp_path).mutants
    first, again, other = (run.sample(mutants, originals, 12, seed) for seed in (1, 1, 2))
    assert first == again != other
    assert [bool(originals.with_mutant(mutant)) for mutant in first] == [True] * 12


def test_survivors_are_remembered(tried, originals, tmp_path):
    tried("base@1", only="strengths").remember()
    last = run.Ledger(originals.pack("base@1"), tmp_path, tmp_path).last
    assert {key for key, catcher in last.items() if not catcher} == UNTESTED


@pytest.mark.parametrize("limits", ["at least 0", "above 1", "below 100", "at most 10", "at most 101"])
def test_the_step_for_limits_can_fail(limits):
    world = World(rulebook_of())
    world.perform('the standard "bracket@1"')
    with pytest.raises(AssertionError):
        world.perform("the inputs have these limits:", [["geometry.size", limits]])


@pytest.mark.parametrize(("outcome", "status"), [(Outcome("caught", "some scenario"), 0), (Outcome("survived"), 1)])
def test_the_exit_status_tells_of_survivors(outcome, status, monkeypatch):
    monkeypatch.setattr(Trial, "outcome", lambda *_: outcome)
    monkeypatch.setattr(run.Ledger, "remember", lambda _: None)
    done = CliRunner().invoke(main, ["en1993-1-9@2005", "--rule", "recommended_partial_factors"])
    assert done.exit_code == status
    assert f"4 mutants, {4 - 4 * status} caught, 0 equivalent, {4 * status} survived" in done.output


@pytest.mark.parametrize("path", sorted(run.EQUIVALENT.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_listed_mutant_still_exists(path):
    assert run.Ledger(open_rulebook().pack(path.stem)).stale_entries() == []
