from pathlib import Path

import numpy as np
import pytest
import yaml
from scipy import integrate, stats

import fatiguecheck

EXAMPLES = Path(__file__).parents[2] / "examples"


def assessed(source):
    (location,) = fatiguecheck.check(source).locations
    (assessment,) = location.assessments.values()
    return assessment


def test_the_front_axle_agrees_with_a_quadrature():
    knee = 330 / 1.2 ** (stats.norm.isf(1e-4) / 2.5631 + 1 / (2 * np.sqrt(12)))

    def case_damage(peak, ratio, cycles, at_peak, exponent):
        top, span = peak * (1 + 0.2325 * (1 + ratio) / (1 - ratio)) / knee, np.log(cycles / at_peak)

        def damage(level):
            return level ** (6 if level >= 1 else 11) / 2e6

        below = integrate.quad(lambda x: cycles * np.exp(-x) * damage(top * (x / span) ** (1 / exponent)), 0, span)
        return at_peak * damage(top) + below[0]

    cases = [(255, -0.6, 1.44e8, 144, 1), (420, -0.6, 3e5, 50, 2), (180, -0.7, 5e5, 1e4, 2)]
    axle = assessed(EXAMPLES / "front-axle/submission.yaml")
    assert axle.verdict == "pass"
    assert axle.values["total_damage"] == pytest.approx(sum(case_damage(*case) for case in cases), rel=1e-5)


@pytest.mark.parametrize(("count", "verdict"), [(50, "pass"), (51, "undetermined")])
def test_the_number_of_load_cases_is_limited(count, verdict):
    submission = yaml.safe_load((EXAMPLES / "front-axle/submission.yaml").read_text(encoding="utf-8"))
    options = submission["locations"][0]["service-strength"]
    options["load_cases"] = [{"shape": "constant", "peak_amplitude": 9, "mean": 0, "cycles_per_km": 1}] * count
    assert assessed(submission).verdict == verdict


def test_the_test_series_supports_its_class():
    series = assessed(EXAMPLES / "test-series/submission.yaml")
    assert series.verdict == "pass"
    assert series.values["characteristic_strength"] == pytest.approx(112.5176, rel=1e-6)
