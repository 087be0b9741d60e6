import re

import pytest
from markupsafe import Markup

from fatiguecheck.engine.result import Step
from fatiguecheck.report.typeset import formula_html, prose_html, step_html, symbol_html, value_html

SYMBOLS = {"a": "a", "b": "b", "c": "c", "thickness": "t", "fat": "Δσ_C", "toe_ground": ""}


def plain(html):
    """Typeset HTML as one line of text that keeps its grouping."""
    html = re.sub(r"<sub>(.*?)</sub>", r"_\1", str(html))
    html = re.sub(r"<sup[^>]*>(.*?)</sup>", r"^[\1]", html)
    html = re.sub(r'<span class="fraction"><span>(.*?)</span><span>(.*?)</span></span>', r"[\1 over \2]", html)
    html = re.sub(r"√<span class=.rooted.>(.*?)</span>", r"√[\1]", html)
    return Markup(html).striptags()


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("(a - b) - c", "a − b − c"),
        ("(a + b) * c", "(a + b) · c"),
        ("a * -b", "a · (−b)"),
        ("-a ** 2", "−a^[2]"),
        ("(-a) ** 2", "(−a)^[2]"),
        ("-(a + b)", "−(a + b)"),
        ("(a ** b) ** c", "(a^[b])^[c]"),
        ("(a + b) / c", "[a + b over c]"),
        ("a ** (1 / (b * c))", "a^[1 / (b · c)]"),
        ("a ** (b / c * 2)", "a^[(b/c) · 2]"),
        ("(25*mm / thickness) ** 0.2", "([25 mm over t])^[0.2]"),
        ("(2*mm) ** 2", "(2 mm)^[2]"),
        ("thickness >= -40*degC", "t ≥ −40 °C"),
        ("1e9 * 0.123456789", "10^[9] · 0.123456789"),
        ("sqrt(a + b) * abs(c)", "√[a + b] · |c|"),
        ("(a < b or b < c) and not toe_ground", "(a < b or b < c) and not toe ground"),
        ("not (a < b and b < c)", "not (a < b and b < c)"),
        ("(a if toe_ground else b) * c", "(a if toe ground, else b) · c"),
        ("sum(a * b) * c", "(∑(a · b)) · c"),
        ("min(a, 1000000)", "min(a; 10^[6])"),
        ("2e6 + 1.2e7 + 2e7 + 2000001", "2·10^[6] + 1.2·10^[7] + 2·10^[7] + 2,000,001"),
        ("a not in ('x', '<y>')", "a not in {‘x’; ‘<y>’}"),
        ("shear.fat", "Δσ_C[shear]"),
        ("roots.solve(lambda m: m - a, 0, inf)", "roots.solve(m → m − a; 0; ∞)"),
    ],
)
def test_a_formula_keeps_its_meaning(formula, expected):
    assert plain(formula_html(formula, SYMBOLS)) == expected


def step(name, symbol, value, unit="", **more):
    return Step(name, more.pop("kind", "quantity"), name, symbol, value, unit, **more)


STEPS = {
    one.name: one
    for one in (
        step("normal.fat", "Δσ_C", 80.0, "MPa"),
        step("shear.fat", "Δσ_C", 100.0, "MPa"),
        step("mean", "σ_m", -20.0, "MPa"),
        step("safety", "γ", 1.25),
        step("absent", "k", None, unknown="It is not given."),
        step("normal.count", "n", 500.0, listing="normal.cycles"),
    )
}
OPERANDS = {name.removeprefix("normal."): name for name in STEPS}


@pytest.mark.parametrize(
    ("formula", "value", "expected"),
    [
        ("fat / safety", 64.0, "x = [Δσ_C over γ] = [80 MPa over 1.25] = 64"),
        ("fat - mean", 100.0, "x = Δσ_C − σ_m = 80 MPa − (−20 MPa) = 100"),
        ("fat ** 2", 6400.0, "x = Δσ_C^[2] = (80 MPa)^[2] = 6400"),
        ("shear.fat - fat", 20.0, "x = Δσ_C[shear] − Δσ_C = 100 MPa − 80 MPa = 20"),
        ("safety", 1.25, "x = γ = 1.25"),
        ("3", 3.0, "x = 3"),
        ("inf", None, "x = ∞"),
        ("sum(count) * safety", 900.0, "x = (∑n) · γ = (∑n) · 1.25 = 900"),
        ("safety > 1", True, "x: γ > 1 → 1.25 > 1 → yes"),
    ],
)
def test_symbol_formula_numbers_result(formula, value, expected):
    assert plain(step_html(step("normal.result", "x", value, formula=formula, operands=OPERANDS), STEPS)) == expected


def test_an_unknown_value_is_never_shown_as_unlimited():
    unknown = step("result", "x", None, unknown="No k.", formula="absent * safety", operands=OPERANDS)
    assert plain(step_html(unknown, STEPS)) == "x = k · γ = k · 1.25 = not known"


def test_several_results_of_a_kernel_are_not_shown_as_unlimited():
    fit = step("fit", "", None, formula="regression.line(safety)", operands=OPERANDS)
    slope = step("slope", "m", 3.0, formula="fit.slope", uses=("fit",))
    assert plain(step_html(fit, STEPS | {"slope": slope})) == "regression.line(γ) = regression.line(1.25)"


def test_a_function_shows_its_parameters_and_no_result():
    more = {"kind": "function", "parameters": ("stress", "m"), "operands": OPERANDS}
    life = step("normal.life#1", "N", None, formula="fat * stress ** m", **more)
    assert plain(step_html(life, STEPS)) == "N(stress; m) = Δσ_C · stress^[m] = 80 MPa · stress^[m]"


def test_a_sum_over_the_stress_components_is_written_out():
    total = step("total", "x", 360.0, formula="2 * sum_components(fat)", uses=("normal.fat", "shear.fat"))
    assert plain(step_html(total, STEPS)) == "x = 2 · (Δσ_C[normal] + Δσ_C[shear]) = 2 · (80 MPa + 100 MPa) = 360"


def test_a_sum_of_one_row_gets_its_numbers():
    total = step("normal.total", "x", 1000.0, formula="sum(2 * count)", operands=OPERANDS)
    assert plain(step_html(total, STEPS, {"normal.cycles"})) == "x = ∑(2 · n) = ∑(2 · 500) = 1000"


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [(2.5e9, "", "2.5·10^[9]"), (-3e-7, "mm", "−3·10^[−7] mm"), (2e-5, "°", "2·10^[−5]°"), (1.00001, "", "1.00001")],
)
def test_numbers(value, unit, expected):
    assert plain(value_html(value, unit)) == expected


def test_symbols_in_a_rule_s_words_are_set_but_names_are_not():
    text = "If toe_distance <= 50*mm, Δσ_C,red is k_f times `pack.k_f`; see a_b.csv <b>."
    expected = (
        "If toe_distance ≤ 50\xa0mm, Δσ<sub>C,red</sub> is k<sub>f</sub> times <code>pack.k_f</code>; see a_b.csv"
    )
    assert prose_html(text) == f"{expected} &lt;b&gt;."


def test_users_text_stays_text():
    assert symbol_html("<i>_<u>") == "<var>&lt;i&gt;</var><sub>&lt;u&gt;</sub>"
    assert "<script>" not in step_html(step("x", "x", "<script>", formula="'<script>' + ("), {})
    assert "<u>" not in value_html(1.0, "<u>")
