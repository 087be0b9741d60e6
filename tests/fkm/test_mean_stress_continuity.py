"""The mean stress factor is continuous at every field border of every overload case."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fatiguecheck

NUDGE = 1e-6


def border_means(overload_case, sensitivity, limit, amplitude):
    """The mean stresses whose load paths run through the three corners of the Haigh diagram."""
    compression = limit / (1 - sensitivity)
    pulsating = limit / (1 + sensitivity)
    high = limit * (3 + sensitivity) / (3 * (1 + sensitivity) ** 2)
    for mean, height in ((-compression, compression), (pulsating, pulsating), (3 * high, high)):
        yield (
            {
                "F1": mean,
                "F2": mean * amplitude / height,
                "F3": mean - height + amplitude,
                "F4": mean + height - amplitude,
            }[overload_case],
            height / limit,
        )


@settings(max_examples=8, deadline=None)
@given(
    tensile=st.floats(100, 550),
    notch_factor=st.floats(1, 4),
    amplitude=st.floats(0.5, 2),
    standard=st.sampled_from(["fkm@2003", "fkm@2012"]),
)
def test_both_sides_of_a_border_meet_at_the_corner_of_the_haigh_diagram(tensile, notch_factor, amplitude, standard):
    # In wrought aluminium the sensitivity follows the strength over the widest range.
    sensitivity, limit = tensile / 1000 - 0.04, 0.3 * tensile / notch_factor
    trials = [
        (case, mean + side * NUDGE, corner)
        for case in ("F1", "F2", "F3", "F4")
        for mean, corner in border_means(case, sensitivity, limit, amplitude)
        for side in (-1, 0, 1)
    ]
    submission = {
        "format": 1,
        "component": {"id": "borders"},
        "standards": [standard],
        "defaults": {
            "material": {"group": "aluminium", "tensile_strength": tensile},
            "weld": "none",
            "fkm": {"roughness": 1, "coating_factor": 1, "normal": {"notch_factor": notch_factor}},
        },
        "locations": [
            {
                "id": f"trial-{number}",
                "loading": {"normal": {"amplitude": amplitude, "mean": mean, "cycles": 1e7}},
                "fkm": {"overload_case": case},
            }
            for number, (case, mean, _) in enumerate(trials)
        ],
    }
    locations = fatiguecheck.check(submission).locations
    factors = [location.assessments[standard].values["normal.mean_stress_factor"] for location in locations]
    assert factors == pytest.approx([corner for _, _, corner in trials], rel=1e-5)
