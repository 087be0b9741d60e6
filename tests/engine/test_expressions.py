import json

import pytest

from tests.engine.toy import assess, pack, run

RULES = """
inputs:
  a: {option: a, title: A, unit: mm}
  b: {option: b, title: B, unit: mm}
  absent: {option: absent, title: Absent, type: flag}
  word: {option: word, title: Word, type: choice, choices: [red, green]}
  rows:
    option: rows
    title: Rows
    type: list
    columns:
      x: {title: X}
      y: {title: Y, default: 7}
functions:
  twice: {title: Twice, parameters: {v: 1}, value: 2 * v, CITE}
  weighted: {title: Weighted, parameters: {v: 1}, value: sum(rows.x * v), CITE}
quantities:
  answer: {title: Answer, report: true, value: %s, CITE}
checks:
  fine: {title: Fine, require: "True", CITE}
"""
LOCATION = {
    "toy": {"a": 3, "b": 4, "word": "red", "rows": [{"x": 1, "y": 10}, {"x": 5, "y": 20}, {"x": 2}]},
    "loading": {"normal": {"range": 30, "cycles": 5}, "shear": {"range": 40, "cycles": 6}},
}
OTHER = {"toy": {"a": 8, "word": "green", "absent": True, "rows": [{"x": 9}]}}
UNKNOWN = "unknown"


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("sqrt(a**2 + b**2) / mm", 5),
        ("(a - b) / m", -0.001),
        ("max(a, b, 0) / min(a, b)", 4 / 3),
        ("sin(30*deg) + cos(pi*rad) + tan(atan(2))", 1.5),
        ("floor(2.5) + ceil(2.5) + sign(-a) + abs(-2) + ln(exp(2)) + log10(1000)", 11),
        ("1 if word == 'red' else 2", 1),
        ("word not in ('green',) and a < b <= 4*mm", True),
        ("0.1 * a <= 0.3 * mm", True),
        ("0.1 * a > 0.3 * mm", False),
        ("a * (1 + 1e-9) <= 3 * mm", False),
        ("absent and a > b", False),
        ("absent or a < b", True),
        ("absent and a < b", UNKNOWN),
        ("not absent", UNKNOWN),
        ("1 if absent else 1", UNKNOWN),
        ("given(absent) or not given(a)", False),
        ("known(absent) or not known(a)", False),
        ("ln((a - b) / mm)", UNKNOWN),
        ("not ln((a - b) / mm) > 1", UNKNOWN),
        ("min(1, sqrt((a - b) / mm))", UNKNOWN),
        ("1 / (a / mm - 3)", None),
        ("sum(rows.x * rows.y)", 124),
        ("max(rows.x) - min(rows.x) + count(rows.x > 1)", 6),
        ("sum(rows.x / max(rows.x))", 1.6),
        ("at_max(rows.y, rows.x)", 20),
        ("any(rows.x > 4 or absent)", True),
        ("all(rows.x > 4 or absent)", UNKNOWN),
        ("all(rows.x > 1)", False),
        ("twice(twice(a / mm))", 12),
        ("weighted(a / mm)", 24),
        ("sum(weighted(rows.y))", 296),
        ("sum_components(sum(cycle_count))", 11),
        ("max_components(max(cycle_range)) / min_components(max(cycle_range))", 4 / 3),
        ("any_component(component == 'shear') and not all_components(component == 'shear')", True),
        ("max(shear.cycle_range) / MPa", 40),
        ("max(normal.cycle_mean) / MPa", UNKNOWN),
        ("parallel.loaded", False),
        ("roots.solve(lambda r: r * r - a * b, 0, a + b) / mm", 12**0.5),
        ("roots.solve(lambda r: sum(rows.x * r) - 4, 0, 1)", 0.5),
        ("roots.solve(lambda r: r - (1 if absent else 0.5), 0, 2)", UNKNOWN),
        ("interpolation.linear(a, [0*mm, b], [0, 8])", 6),
        ("interpolation.linear(2 * a, [0*mm, b], [0, 8])", UNKNOWN),
    ],
)
def test_expression_alone_and_among_other_locations(expression, expected):
    files = pack(RULES % json.dumps(expression))
    alone = assess(files, LOCATION)
    crowd = run(files, OTHER, LOCATION, OTHER).locations[1].assessments["toy@1"]
    for assessment in (alone, crowd):
        found = assessment.values.get("answer", UNKNOWN)
        assert found == (expected if isinstance(expected, str | bool | None) else pytest.approx(expected, rel=1e-9))
    assert [step.name for step in alone.trace] == [step.name for step in crowd.trace]
