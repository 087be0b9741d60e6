"""Rule files and profiles come from strangers, so they are damaged, loaded, evaluated and written out."""

import json
from functools import cache
from pathlib import Path

from fatiguecheck import api, documents, kernels
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.engine.result import Result
from fatiguecheck.report.differences import value_differences
from fatiguecheck.report.rule_changes import rule_changes
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook
from fatiguecheck.submission.read import read_submission
from tests.engine import toy
from tests.fuzz.damage import damaged_bytes, damaged_data, damaged_expression, places
from tests.fuzz.harness import fuzz

ROOT = Path(__file__).parents[2]
FILES = {
    f"toy/1/{path.name}": toy.rule_file(path.read_text("utf-8"))
    for path in sorted((Path(__file__).parent / "pack").iterdir())
}
PROFILE = FILES.pop("toy/1/profile.yaml")
OPTIONS = {"normal": {"detail": "1"}, "flaws": [{"depth": 1, "open": True}, {"depth": 3}], "finish": "ground"}
LOCATIONS = [
    toy.block(60, toy=OPTIONS, claims={"toy@1": {"normal.damage": 0.3}}),
    toy.block(150, toy=OPTIONS, thickness=30),
    toy.block(0, toy={"normal": {"fat": 80}, "flaws": []}, loading={"normal": {"history": [0, 90, 10, 70, -5]}}),
    {"loading": {"shear": {"equivalent_range": 40}}},
]
SUBMISSION = {
    "format": 1,
    "component": {"id": "part"},
    "standards": ["toy@1"],
    "locations": [{"id": f"L{number}"} | location for number, location in enumerate(LOCATIONS)],
}


@cache
def parsed(content):
    return documents.parse(content, "rules.yaml").data


def evaluated(files, submission=SUBMISSION, profile=None):
    """As `verify` does it."""
    rulebook = Rulebook.from_files(files)
    content = read_submission(submission, rulebook, tolerate_unknown_fields=True)
    result = api.run(content, rulebook, profile=profile and parse_profile(profile, "profile.yaml")).result
    assert not list(value_differences(Result.from_json(result.to_json().encode()), result))
    return rulebook, result


def test_the_undamaged_pack_gives_every_verdict():
    verdicts = [location.verdict for location in evaluated(FILES, profile=PROFILE)[1].locations]
    assert verdicts == ["pass", "fail", "pass", "undetermined"]


def test_damaged_rule_files():
    sound = Rulebook.from_files(FILES).pack("toy@1")

    def trial(random):
        name = random.choices([*FILES], [len(content) for content in FILES.values()])[0]
        if random.random() < 0.15:
            content = damaged_bytes(random, FILES[name])
        else:
            content = json.dumps(damaged_data(random, parsed(FILES[name]))).encode()
        list(rule_changes(evaluated(FILES | {name: content})[0].pack("toy@1"), sound))

    fuzz(trial, 8)


def test_damaged_expressions():
    def trial(random):
        data = json.loads(json.dumps(parsed(FILES["toy/1/rules.yaml"])))
        names = [name for section in data.values() for name in section] + ["cycle_mean", "flaws.depth", "shear.fat"]
        keys = ("value", "when", "otherwise", "utilisation", "require", "applies", "x", "y", "start", "end")
        found = [(holder, key) for holder, key in places(data) if key in keys and not isinstance(holder[key], dict)]
        holder, key = random.choice(found)
        holder[key] = damaged_expression(random, str(holder[key]), names)
        evaluated(FILES | {"toy/1/rules.yaml": json.dumps(data).encode()})

    fuzz(trial, 6)


def test_damaged_profiles():
    donors = [parsed(PROFILE), parsed(FILES["toy/1/rules.yaml"])]
    fuzz(lambda random: evaluated(FILES, profile=json.dumps(damaged_data(random, donors[0], donors)).encode()), 3)


def argument(random, kind):
    if "->" in kind:
        names = ["x", "y", "z"][: kind.partition("->")[0].count(",") + 1]
        body = random.choice(["x", "1", "x - 2", "1 / x", "0", "inf", "x * x", "sqrt(x - 5)", "gamma"])
        return f"lambda {', '.join(names)}: {with_unit(body, kind.partition('->')[2])}"
    if kind.endswith("[]"):
        listed = f"[{', '.join(argument(random, kind[:-2]) for _ in range(random.randrange(4)))}]"
        return random.choice([listed, "flaws.open" if kind == "flag[]" else with_unit("flaws.depth / mm", kind[:-2])])
    if kind in ("flag", "text"):
        return random.choice(["True", "False", "welded"] if kind == "flag" else ["'a'", "finish"])
    numbers = ["0", "1", "2", "0.5", "3", "10", "-1", "inf", "-inf", "0 / 0", "1e12", "1e299", "1e-299"]
    return with_unit(random.choice([*numbers, "thickness / mm", "gamma"]), kind)


def with_unit(text, kind):
    return text if set(kind.strip()) & set("WXYZ") or not kind.strip() else f"({text}) * {kind.replace('^', '**')}"


def test_kernels_with_any_arguments():
    modules = sorted(path.stem for path in Path(kernels.__file__).parent.glob("[a-z]*.py"))
    offered = {
        f"{module}.{name}": kernel
        for module in modules
        for name in dir(__import__(f"fatiguecheck.kernels.{module}", fromlist=[""]))
        if (kernel := kernels.find(f"{module}.{name}"))
    }

    inputs = parsed(FILES["toy/1/rules.yaml"])["inputs"]
    inputs = {name: inputs[name] for name in ("gamma", "finish", "thickness")} | {"flaws": dict(inputs["flaws"])}
    del inputs["flaws"]["rank_by"]
    manifest = {"toy/1/pack.yaml": toy.pack("")["toy/1/pack.yaml"]}

    def trial(random):
        name = random.choice(sorted(offered))
        arguments = [argument(random, kind) for kind in offered[name].parameters.values()]
        call = f"known({name}({', '.join(arguments)}))"
        rules = {"checks": {"call": {"title": "Call", "clause": "1", "evidence": "derived", "require": call}}}
        submission = SUBMISSION | {"locations": [one | {"claims": {}} for one in SUBMISSION["locations"][::2]]}
        try:
            evaluated({"toy/1/rules.yaml": json.dumps(rules | {"inputs": inputs}).encode()} | manifest, submission)
        except BaseException as error:
            error.add_note(call)
            raise

    fuzz(trial, 8)


def test_damaged_shipped_packs():
    submission = json.loads((ROOT / "examples/hfmi-attachment/submission.json").read_bytes())
    rulebook = open_rulebook()
    packs = api.run(read_submission(submission, rulebook), rulebook, traced=False).packs
    files = {name: content for pack in packs for name, content in pack.files.items()}

    def trial(random):
        name = random.choice(sorted(files))
        evaluated(files | {name: json.dumps(damaged_data(random, parsed(files[name]))).encode()}, submission)

    fuzz(trial, 1)
