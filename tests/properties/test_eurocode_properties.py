"""What must hold for any load on an EN 1993-1-9 location."""

from copy import deepcopy
from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

import fatiguecheck
from tests.features.cells import put

STANDARD = "en1993-1-9@2005"
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=20)

stresses = st.floats(5, 250)
blocks = st.fixed_dictionaries(
    {"range": stresses, "mean": st.floats(-150, 150), "cycles": st.integers(1, 9).map(lambda power: 10**power)}
)
spectra = st.lists(blocks, min_size=1, max_size=5).map(lambda spectrum: {"spectrum": spectrum})
loads = st.one_of(
    spectra,
    blocks,
    stresses.map(lambda stress: {"equivalent_range": stress}),
    st.lists(st.integers(-100, 100), min_size=2, max_size=12).map(lambda history: {"history": history, "repeats": 1e5}),
)

# Each joint with the fields that it cannot be assessed without.
JOINTS = [
    {"en1993-1-9.normal.fat": 71},
    {"en1993-1-9.normal.detail": "8.1/1", "weld": "none"},
    {"en1993-1-9.normal.detail": "8.4/7", "weld": {"crack_site": "toe"}, "geometry.toe_distance": 60},
    {"en1993-1-9.normal.detail": "8.10/4", "weld": {"crack_site": "root"}},
    {
        "en1993-1-9.normal.detail": "8.3/13",
        "weld": {"crack_site": "root"},
        "thickness": 40,
        "geometry.penetration_checked": True,
    },
    {
        "en1993-1-9.normal.detail": "8.5/1",
        "weld.penetration": "full",
        "thickness": 25,
        "geometry.toe_distance": 150,
    },
]
REQUIRED_EVERYWHERE = {
    "material.group": "steel",
    "material.yield_strength": 355,
    "en1993-1-9.method": "safe-life",
    "en1993-1-9.consequence": "low",
}
RELIEFS = {"en1993-1-9.reduce_compression": True, "en1993-1-9.normal.starred_alternative": True}
joints = st.sampled_from(JOINTS)


def describe(*groups):
    location = {}
    for group in groups:
        for field, value in group.items():
            put(location, field, deepcopy(value))
    return location


@st.composite
def locations(draw, load=loads):
    joint = draw(joints)
    reliefs = RELIEFS if "en1993-1-9.normal.detail" in joint and draw(st.booleans()) else {}
    shear = {"en1993-1-9.shear.fat": 80, "loading.shear": draw(load)} if draw(st.booleans()) else {}
    return describe(REQUIRED_EVERYWHERE, joint, reliefs, shear, {"loading.normal": draw(load)})


def assess(*described):
    numbered = [{**location, "id": f"location-{number}"} for number, location in enumerate(described)]
    result = fatiguecheck.check({"format": 1, "component": {"id": "c"}, "standards": [STANDARD], "locations": numbered})
    return [location.assessments[STANDARD] for location in result.locations]


@seeded
@given(locations(spectra), st.floats(1, 3))
def test_more_stress_or_more_cycles_never_lowers_the_damage(location, factor):
    worse = []
    for component, load in location["loading"].items():
        for position in range(len(load["spectrum"])):
            for key in ("range", "cycles"):
                worse.append(deepcopy(location))
                worse[-1]["loading"][component]["spectrum"][position][key] *= factor
    before, *others = assess(location, *worse)
    names = [f"{component}.{name}" for component in location["loading"] for name in ("damage", "utilisation")]
    names += ["combined.utilisation"] if "shear" in location["loading"] else []
    for after in others:
        for name in names:
            assert after.values[name] >= before.values[name] * (1 - 1e-12), name
        assert before.verdict == "pass" or after.verdict == "fail"


@settings(seeded, max_examples=10)
@given(st.lists(locations(), min_size=2, max_size=5))
def test_a_location_has_the_same_result_alone_and_in_a_crowd(crowd):
    def without_pointers(assessment):
        return replace(assessment, trace=tuple(replace(step, pointer=None) for step in assessment.trace))

    for location, in_the_crowd in zip(crowd, assess(*crowd), strict=True):
        assert without_pointers(in_the_crowd) == without_pointers(assess(location)[0])


@seeded
@given(joints, st.floats(1, 60), st.integers(1, 10**5))
def test_removing_a_required_input_never_gives_a_pass(joint, stress, cycles):
    required, load = REQUIRED_EVERYWHERE | joint, {"loading.normal": {"range": stress, "cycles": cycles}}
    whole, *lacking = assess(describe(required, load), *(describe(required, load, {field: None}) for field in required))
    assert whole.verdict == "pass"
    assert {field: part.verdict for field, part in zip(required, lacking, strict=True)} == dict.fromkeys(
        required, "undetermined"
    )
