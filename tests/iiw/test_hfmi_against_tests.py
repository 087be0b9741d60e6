"""The HFMI design curve against fatigue tests of treated attachments.

The results are those of Ummenhofer and Weich (Stahlbau 75, 2006, 605-607), of Leitner, Stoschka and Eichlseder (Welding
in the World 58, 2014, 29-39) and of Fuštar, all as printed in Fuštar's doctoral thesis (University of Zagreb, 2023,
appendix A and tables 5.17 and 5.19). The first two give no crack site, so all their specimens count as toe failures.
Fuštar's run-outs and parent-plate failures are left out. The as-welded classes are assumed.
"""

import csv
from pathlib import Path

import pytest

import fatiguecheck

AS_WELDED = {"longitudinal": 71, "transverse": 80}
WITHIN_THE_STRESS_LIMITS = 150  # MPa

with (Path(__file__).parent / "hfmi-toe-failures.csv").open(encoding="utf-8", newline="") as file:
    SPECIMENS = list(csv.DictReader(file))


def location(number, specimen, stress_range):
    highest = stress_range / (1 - float(specimen["ratio"]))
    stresses = {"max": highest, "min": highest - stress_range}
    return {
        "id": f"specimen-{number}",
        "material": {"group": "steel", "yield_strength": float(specimen["yield_strength"])},
        "thickness": float(specimen["thickness"]),
        "weld": {
            "crack_site": "toe",
            "treatment": "hfmi",
            "treatment_record": {"accepted": True, "groove_depth": 0.4, "groove_width": 4},
        },
        "loading": {"normal": {**stresses, "cycles": 1000}, "extremes": stresses},
        "iiw": {"gamma_M": 1, "normal": {"fat": AS_WELDED[specimen["detail"]]}},
    }


def assess(ranges):
    locations = [location(number, *pair) for number, pair in enumerate(zip(SPECIMENS, ranges, strict=True))]
    submission = {"format": 1, "component": {"id": "tests"}, "standards": ["iiw-hfmi@2016"], "locations": locations}
    return [one.assessments["iiw-hfmi@2016"].values for one in fatiguecheck.check(submission).locations]


def test_no_toe_failure_lies_below_the_treated_curve():
    # Some specimens ran above the stress limits, so the curve is taken from a lower load and carried up to theirs.
    least = {}
    for specimen, values in zip(SPECIMENS, assess([WITHIN_THE_STRESS_LIMITS] * len(SPECIMENS)), strict=True):
        assert values["hfmi.benefit"]
        life = values["normal.life"] * (WITHIN_THE_STRESS_LIMITS / float(specimen["range"])) ** values["normal.slope"]
        group = "own" if specimen["study"].startswith("Fuštar") else "literature"
        least[group] = min(least.get(group, float("inf")), float(specimen["cycles"]) / life)
    assert least == pytest.approx({"literature": 1.31, "own": 2.99}, abs=0.005)


def test_every_specimen_outlived_its_assessment():
    assessed = assess([float(specimen["range"]) for specimen in SPECIMENS])
    assert len(assessed) == 44
    assert sum(not values["hfmi.benefit"] for values in assessed) == 10
    for specimen, values in zip(SPECIMENS, assessed, strict=True):
        assert float(specimen["cycles"]) > values["normal.life"], specimen
