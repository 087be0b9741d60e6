"""Rules that load, but ask for what cannot be done."""

import pytest

from fatiguecheck import InputError
from tests.engine import toy
from tests.fuzz.test_findings import CITED, with_rule


@pytest.mark.parametrize("change", [{"set": {"thickness": "x"}}, {"derive": {"toy.gamma": "finish"}}])
def test_a_remedy_that_sets_a_value_of_the_wrong_type(change):
    with pytest.raises(InputError, match="is not a value of"):
        with_rule("remedies", "found", {"title": "Found"} | change)


def test_a_function_may_bear_the_name_of_a_shared_value():
    assert with_rule("functions", "cycles", CITED | {"parameters": {"x": "1"}, "value": "x"}).verdict == "pass"


def test_lists_of_unequal_lengths_leave_a_kernel_s_answer_unknown():
    call = "consistent_miner.spectrum_factor([1, 2, 3], [1, 2], 3, 1, lambda x: x)"
    assert with_rule("checks", "found", CITED | {"utilisation": call}).verdict == "undetermined"


def test_what_another_location_lacks_is_not_asked_of_this_one():
    files = toy.pack("""
        inputs:
          a: {option: a, title: A}
          items: {option: items, title: Items, type: list, columns: {size: {title: Size}, key: {title: Key}}}
        checks:
          largest: {title: Largest, utilisation: "at_max(items.size, items.key * a)", CITE}
    """)
    own, other = [{"size": 1, "key": 1}, {"size": 1, "key": 2}], [{"key": 1}]
    result = toy.run(files, {"toy": {"items": own}}, {"toy": {"items": other, "a": 1}})
    assert toy.check_of(result.locations[0].assessments["toy@1"], "largest").missing == ("toy.a",)
