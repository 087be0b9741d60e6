"""Small packs made up for testing the engine, apart from any standard."""

import re
import textwrap

import pytest

from fatiguecheck import InputError, api
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.submission.read import read_submission

MANIFEST = "{format: 1, title: Toy, kind: %s, scope: Tests., sources: {a: One, b: Two}, %s}"

CURVE = """
inputs:
  fat: {option: fat, per: component, title: Class, unit: MPa, above: 0}
  gamma: {option: gamma, title: Partial safety factor, symbol: γ, minimum: 1, default: 1, CITE}
  thickness: {field: thickness, title: Thickness, unit: mm}
  colour: {field: geometry.colour, title: Colour, type: text}
quantities:
  slope: {title: Slope, symbol: m, value: 3, CITE}
  size_factor:
    title: Size factor
    clause: "2"
    evidence: derived
    cases:
      - {when: thickness > 100*mm, undetermined: "A plate of {thickness} is too thick."}
      - {when: thickness > 25*mm, value: 25*mm / thickness, evidence: unverified, conditions: [The plate is flat.]}
      - otherwise: 1
  design_strength: {title: Strength, unit: MPa, per: component, value: fat * size_factor / gamma, CITE}
  cycle_damage: {title: Damage of a block, per: cycle, value: cycle_count / endurance(cycle_range), CITE}
  damage: {title: Damage, per: component, value: sum(cycle_damage), CITE}
  life: {title: Life, per: component, report: true, applies: constant_amplitude, value: endurance(max(cycle_range)),
         CITE}
  utilisation: {title: Utilisation, per: component, value: damage ** (1 / slope), CITE}
functions:
  endurance:
    title: Endurance
    per: component
    parameters: {s: MPa}
    clause: "3"
    evidence: derived
    cases:
      - {when: s >= 10*MPa, value: 2e6 * (design_strength / s) ** slope}
      - otherwise: inf
checks:
  fatigue: {title: Fatigue, per: component, utilisation: utilisation, reason: "The damage is {damage}.", CITE}
plots:
  curve:
    title: Curve
    per: component
    x: {label: Cycles, scale: log, end: 1e10}
    y: {label: Range, unit: MPa, scale: log}
    series:
      - {label: Curve, over: {name: s, unit: MPa, start: 1, end: 100, samples: 3, scale: log}, x: endurance(s), y: s}
      - {label: Spectrum, style: steps, x: cycle_count, y: cycle_range}
remedies:
  lowest_class: {title: Lowest class, per: component, vary: fat, among: [50, 100, 125, 160]}
"""


def rule_file(text):
    """`CITE` in a flow mapping stands for a clause and an evidence level."""
    return re.sub(r"\bCITE\b", 'clause: "1", evidence: derived', textwrap.dedent(text)).encode()


def pack(rules, name="toy", kind="binding", settings="components: [normal, shear]"):
    return {f"{name}/1/pack.yaml": (MANIFEST % (kind, settings)).encode(), f"{name}/1/rules.yaml": rule_file(rules)}


def block(stress_range, cycles=2e6, fat=100, **rest):
    loading = {"normal": {"range": stress_range, "cycles": cycles}}
    return {"thickness": 10, "loading": loading, "toy": {"normal": {"fat": fat}}} | rest


def run(files, *locations, standards=("toy@1",), profile=None, **options):
    rulebook = Rulebook.from_files(files)
    located = [{"id": f"L{index}"} | location for index, location in enumerate(locations)]
    submission = {"format": 1, "component": {"id": "part"}, "standards": list(standards), "locations": located}
    profile = profile and parse_profile(rule_file(profile), "profile.yaml")
    return api.run(read_submission(submission, rulebook), rulebook, profile=profile, **options).result


def assess(files, location, **options):
    (assessment,) = run(files, location, **options).locations[0].assessments.values()
    return assessment


def check_of(assessment, check_id):
    return next(check for check in assessment.checks if check.id == check_id)


def load_faults(files, pack_id="toy@1"):
    with pytest.raises(InputError) as caught:
        Rulebook.from_files(files).pack(pack_id)
    return caught.value.faults
