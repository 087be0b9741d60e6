import pytest

from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from tests.engine.toy import CURVE, assess, block, load_faults, pack

HEAD = """\
inputs:
  t: {field: thickness, title: T, unit: mm}
  word: {option: word, title: Word, type: choice, choices: [red, green]}
"""


def quantity(value, extra=""):
    return f'quantities:\n  q: {{title: Q, value: "{value}", CITE{extra}}}'


def table(*rows):
    return (
        f"tables:\n  tab: {{title: T, CITE, keys: [word, t], columns: {{k: {{title: K}}}}, rows: [{', '.join(rows)}]}}"
    )


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("quantities:\n  q: {title: Q, value: 1, evidence: derived}", "'clause' is required"),
        ('quantities:\n  q: {title: Q, value: 1, clause: "1"}', "'evidence' is required"),
        ("quantities:\n  q: {title: Q, value: 1, clause: 8.10, evidence: derived}", "quotes"),
        ('quantities:\n  q: {title: Q, value: 1, clause: "1", evidence: single-source}', "needs 1 or more"),
        (
            'quantities:\n  q: {title: Q, value: 1, clause: "1", evidence: {level: corroborated, sources: [a, a]}}',
            "2 or",
        ),
        ('quantities:\n  q: {title: Q, value: 1, clause: "1", evidence: {level: derived, sources: [z]}}', "not listed"),
        (quantity("wrod"), "did you mean 'word'"),
        (quantity("q + 1"), "circular definition: q → q"),
        (quantity("t + 1"), "mixes mm with a pure number"),
        (quantity("t"), "must be a pure number, but is mm"),
        (quantity("t ** (t / mm)"), "variable power"),
        (quantity("exp(t)"), "must be a pure number"),
        (quantity("sin(1)"), "must be °"),
        (quantity("word == 'gren'"), "did you mean 'green'"),
        (quantity("t and True"), "must be true or false"),
        (quantity("2 ^ 3"), "**"),
        (quantity("__import__('os')"), "unknown name"),
        (quantity("(1).real"), "not part of the rule language"),
        (quantity("[x for x in (1, 2)]"), "not part of the rule language"),
        (quantity("roots.np(1)"), "unknown name"),
        (quantity("1 +"), "cannot read"),
        (quantity("-" * 50 + "1"), "40 levels"),
        (quantity("1 + " * 600 + "1"), "2,000 characters"),
        (quantity("cycle_count"), "per: component"),
        (quantity("cycle_count", ", per: component"), "per: cycle"),
        (quantity("sum(t)"), "single value"),
        (quantity("given(t + t)"), "name of an input"),
        (quantity("1", ", replaces: true"), "no inherited rule"),
        (quantity("1", ", assumption: '{nothing}'"), "unknown name 'nothing'"),
        ("quantities:\n  mm: {title: Q, value: 1, CITE}", "built in"),
        ("quantities:\n  t: {title: Q, value: 1, CITE}", "also defined"),
        (table('[red, "<= 16", 1]', '[[red, green], "[16, 40]", 2]'), "rows 1 and 2 overlap"),
        (table('["*", 5, 1]', '[green, "< 6", 2]'), "rows 1 and 2 overlap"),
        (table('[red, "about 5", 1]'), "interval"),
        (table("[red, 5]"), "2 cells"),
        ("checks:\n  c: {title: C, utilisation: t, CITE}", "utilisation must be a pure number"),
    ],
)
def test_an_unsound_rule_is_refused_with_its_place(rules, words):
    (fault,) = load_faults(pack(HEAD + rules))
    assert words in fault.message
    assert (fault.file, fault.line) == ("toy/1/rules.yaml", 5)


def test_all_unsound_rules_are_reported_but_not_those_that_only_use_them():
    rules = "quantities:\n" + "".join(
        f"  {name}: {{title: Q, value: {value}, CITE}}\n" for name, value in [("p", "x"), ("q", "p"), ("r", "y")]
    )
    assert [fault.line for fault in load_faults(pack(rules))] == [2, 4]


def test_functions_that_double_at_each_level_are_refused():
    rules = "functions:\n  f0: {title: F, parameters: {x: 1}, value: x, CITE}\n" + "".join(
        f"  f{n}: {{title: F, parameters: {{x: 1}}, value: f{n - 1}(x) + f{n - 1}(x), CITE}}\n" for n in range(1, 40)
    )
    assert "too long a chain" in load_faults(pack(rules))[0].message


@pytest.mark.parametrize("order", [1, -1])
def test_a_very_long_chain_is_refused(order):
    chain = [f"  q{n}: {{title: Q, value: {f'q{n - 1}' if n else 1}, CITE}}\n" for n in range(1000)]
    assert "too long a chain" in load_faults(pack("quantities:\n" + "".join(chain[::order])))[0].message


CATALOGUE = """
inputs:
  t: {field: thickness, title: T, unit: mm}
  detail: {option: detail, title: Detail, type: choice, catalogue: details}
catalogues:
  details: {title: Details, key: detail, CITE, columns: {k: {title: K}, n: {title: N, default: 3, report: true}}}
entries:
  details:
    one:
      title: One
      clause: Row 1
      evidence: unverified
      requires: t < 50*mm
      variants: [{when: t <= 10*mm, values: {k: 0.5}}, {when: "%s", values: {k: 2}, evidence: derived}]
checks:
  c: {title: C, utilisation: k, CITE}
"""


def test_variants_whose_bounds_overlap_are_refused():
    assert "variants 1 and 2 overlap" in load_faults(pack(CATALOGUE % "10*mm <= t"))[0].message


@pytest.mark.parametrize(
    ("thickness", "verdict", "words"),
    [(4, "pass", ""), (8, "undetermined", "Two rows"), (12, "fail", "2"), (50, "undetermined", "t = 50 mm")],
)
def test_exactly_one_variant_must_hold(thickness, verdict, words):
    files = pack(CATALOGUE % "2 * t > 10*mm", settings="components: []")
    assessment = assess(files, {"thickness": thickness, "toy": {"detail": "one"}})
    assert (assessment.verdict, assessment.values["n"]) == (verdict, 3)
    assert words in assessment.checks[0].reason


def test_a_detail_lists_its_inputs():
    (detail,) = Rulebook.from_files(pack(CATALOGUE % "t > 10*mm")).pack("toy@1").details
    assert (detail.id, [one.fields for one in detail.inputs]) == ("one", [("thickness",)])


def annex(rules):
    return pack(CURVE) | pack(rules, "annex", settings="extends: [toy@1]")


def test_an_extending_pack_replaces_a_rule_and_may_keep_the_old_one():
    files = annex("quantities:\n  size_factor: {title: Halved, replaces: plain_size, value: plain_size / 2, CITE}")
    assessment = assess(files, block(40), standards=["annex@1"])
    assert assessment.utilisation == pytest.approx(0.8)
    origins = {step.name: step.standard for step in assessment.trace}
    assert (origins["plain_size"], origins["size_factor"]) == ("toy@1", "annex@1")


def test_replacing_a_rule_must_be_declared():
    (fault,) = load_faults(annex("quantities:\n  slope: {title: Slope, value: 5, CITE}"), "annex@1")
    assert "replaces: true" in fault.message


def test_packs_may_not_extend_each_other_in_a_circle():
    files = pack("{}", settings="extends: [annex@1]") | pack("{}", "annex", settings="extends: [toy@1]")
    assert "circle" in load_faults(files)[0].message


@pytest.mark.parametrize("pack_id", open_rulebook().ids)
def test_every_shipped_pack_loads(pack_id):
    assert open_rulebook().pack(pack_id).rules


def test_a_digest_follows_the_content_but_not_the_line_ends():
    def digest(change):
        return Rulebook.from_files({name: change(text) for name, text in pack(CURVE).items()}).files("toy@1").sha256

    assert digest(bytes) == digest(lambda text: text.replace(b"\n", b"\r\n"))
    assert digest(bytes) != digest(lambda text: text.replace(b"2e6", b"3e6"))
