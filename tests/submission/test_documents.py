"""Strict JSON and YAML, and their limits."""

import pytest

from fatiguecheck import InputError
from fatiguecheck.documents import parse


def test_yaml_has_the_scalars_of_json():
    text = "a: 2e6\nb: no\nc: FALSE\nd: 8.4/7\ne: '511'\nf: 010\nbase: &b {x: 1, y: 2}\ng: {<<: *b, y: 3}\n"
    data = parse(text.encode(), "a.yaml").data
    assert [data[key] for key in "abcdefg"] == [2e6, "no", False, "8.4/7", "511", "010", {"x": 1, "y": 3}]


def aliases_upon_aliases():
    return "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("name", "content", "line", "words"),
    [
        ("a.json", '{\n"a": 1,\n}', 3, "not valid JSON"),
        ("a.json", '{"b": {\n"a": 1,\n"a": 2}}', 3, "appears twice"),
        ("a.json", '{"a": [\n1,\nNaN]}', 3, "finite"),
        ("a.json", '{"a":\n1e999}', 1, "finite"),
        ("a.json", '{"a": "\\ud800"}', 1, "surrogate"),
        ("a.json", '{"\\ud800": 1}', 1, "surrogate"),
        pytest.param("a.json", "[" * 50 + "]" * 50, None, "nested", id="deep JSON"),
        pytest.param("a.json", "[" * 100_000, None, "nested", id="very deep JSON"),
        ("a.yaml", "a: 1\na: 2\n", 2, "appears twice"),
        ("a.yaml", "a: .inf\n", 1, "finite"),
        ("a.yaml", "a: !!set {b}\n", 1, "tag"),
        ("a.yaml", "a: 1\n---\nb: 2\n", 2, "more than one"),
        ("a.yaml", "", None, "empty"),
        pytest.param("a.yaml", "[" * 50 + "]" * 50, 1, "nested", id="deep YAML"),
        pytest.param("a.yaml", aliases_upon_aliases(), 7, "aliases", id="aliases"),
    ],
)
def test_refusals(name, content, line, words):
    with pytest.raises(InputError) as raised:
        parse(content.encode(), name)
    (fault,) = raised.value.faults
    assert (fault.file, fault.line) == (name, line)
    assert words in fault.message


def test_one_stray_byte_does_not_garble_the_other_lines():
    with pytest.raises(InputError, match=r"a\.yaml:2: this line is not UTF-8"):
        parse("a: Büro\n".encode() + b"b: 20 \xb0C\n", "a.yaml")


def test_another_code_page_is_not_taken_for_the_western_one():
    assert parse("a: Größe".encode("cp1252"), "a.yaml").data == {"a": "Größe"}
    with pytest.raises(InputError, match="UTF-8"):
        parse("a: Сварной шов".encode("cp1251"), "a.yaml")
