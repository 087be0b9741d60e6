"""No check ships without a scenario, and no scenario without its clause."""

import re
from collections import Counter
from functools import cache

import pytest

from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.rulebook.rules import COMPONENTS
from tests.features.replay import FEATURES, read_scenarios

RULEBOOK = open_rulebook()
BINDING = [pack for pack in RULEBOOK.ids if RULEBOOK.manifest(pack).kind == "binding"]


@cache
def named_checks():
    """Each check that a scenario names, with the pack that defines it."""
    named = set()
    for scenario in read_scenarios():
        text = "\n".join(f"{step} {table or ''}" for step, table, _ in scenario.steps)
        names = set(re.findall(r'\bcheck (?:is )?"?([\w.]+)', text))
        names |= {name.partition(".")[2] for name in names if name.partition(".")[0] in COMPONENTS}
        for pack in set(re.findall(r"[\w.-]+@[\w.-]+", text)).intersection(RULEBOOK.ids):
            rules = RULEBOOK.pack(pack).rules
            named |= {(rules[name].pack, name) for name in names if name in rules}
    return named


@pytest.mark.parametrize("pack", BINDING)
def test_every_check_is_named_in_a_scenario(pack):
    checks = {(rule.pack, rule.name) for rule in RULEBOOK.pack(pack).rules.values() if rule.section == "checks"}
    assert checks
    assert sorted(checks - named_checks()) == []


def test_every_scenario_is_tagged():
    assert (
        sorted({f"{scenario.path.name}: {scenario.name}" for scenario in read_scenarios() if not scenario.tags}) == []
    )


def test_no_scenario_hides_another_of_the_same_title():
    # pytest-bdd keeps a file's scenarios by title, and would silently run only the last.
    titles = Counter(
        (path.name, str(path.parent), title)
        for path in FEATURES.rglob("*.feature")
        for title in re.findall(r"^\s*Scenario(?: Outline)?: (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE)
    )
    assert [title for title, count in titles.items() if count > 1] == []
