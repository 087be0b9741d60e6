import numpy as np
import pytest

from fatiguecheck import InputError, check
from fatiguecheck.submission.fe import loading
from tests.fe.helpers import (
    PULSATING,
    WELD,
    extremes,
    frd,
    location,
    model,
    place,
    refusal,
    save,
    steps,
    submission,
    table,
    uniaxial,
)

THREE_NODES = table(uniaxial(10, 20, 30))
TWO_STATES = {"states": steps(2), "cycles": 1e6}
SHELL = "node,face,sxx,syy,sxy\n1,top,50,0,0\n1,bottom,-40,0,0\n2,top,20,0,0\n2,bottom,-10,0,0\n"


def said(found, words):
    return any(words in note for note in next(iter(found.loads.values())).assumptions)


def test_a_tensor_is_resolved_onto_a_skew_weld(tmp_path):
    # Mohr's circle for 100 MPa along x and a weld at 30° to y: 100 cos², 100 sin² and 100 sin cos.
    skew = WELD | {"weld_direction": [-1, 3**0.5, 0]}
    loads = location(tmp_path, table(uniaxial(100)), **PULSATING, **skew).loads
    assert {name: load.ranges[0] for name, load in loads.items()} == pytest.approx(
        {"normal": 75, "parallel": 25, "shear": 25 * 3**0.5}
    )


@pytest.mark.parametrize(("resolve", "component"), [("principal", "principal_1"), ("largest-principal", "normal")])
def test_a_reversed_stress_keeps_its_sign(tmp_path, resolve, component):
    # Sorted state by state, the first principal stress would run from 0 to 100.
    diagonal = np.array([0.5, 0.5, 0, 0.5, 0, 0])
    found = location(tmp_path, table([100 * diagonal], [-60 * diagonal]), **TWO_STATES, resolve=resolve)
    assert list(found.loads) == [component]
    assert extremes(found.loads[component])[0] == pytest.approx([-60, 100])


def test_principal_stresses_are_numbered_by_range(tmp_path):
    content = table([(10, -90, 4, 0, 0, 0)], [(40, 10, 0, 0, 0, 0)])
    loads = location(tmp_path, content, **TWO_STATES, resolve="principal").loads
    assert np.vstack([extremes(load) for load in loads.values()]).round(9).tolist() == [[-90, 10], [10, 40], [0, 4]]


def test_rotating_principal_directions_are_refused_until_accepted(tmp_path):
    content = table(uniaxial(100), uniaxial(-100), [(0, 0, 0, 60, 0, 0)])
    options = {"states": steps(3), "repeats": 10, "resolve": "principal"}
    assert "`ignore: [rotation]`" in refusal(tmp_path, content, **options).message
    assert said(location(tmp_path, content, **options, ignore=["rotation"]), "ranges over 60 MPa at node 1")


@pytest.mark.parametrize("place_in_tensor", [2, 4, 5])
def test_stress_out_of_the_plane_is_stated_or_refused(tmp_path, place_in_tensor):
    def content(stress):
        return table([(100, 0, 0, 0, 0, 0), stress * np.eye(6)[place_in_tensor]])

    options, accepted = PULSATING | WELD, {"ignore": ["out-of-plane"]}
    assert said(location(tmp_path, content(25), **options), "plane ranges over 25 MPa at node 2")
    assert "too large to leave out unasked" in refusal(tmp_path, content(26), **options).message
    assert said(location(tmp_path, content(100), **options, **accepted), "at the submitter's request")
    assert "cannot go unassessed" in refusal(tmp_path, content(101), **options, **accepted).message


def test_a_large_steady_stress_is_not_dropped(tmp_path):
    content = table([(100, 50, 51, 0, 0, 0)], [(0, 50, 51, 0, 0, 0)])
    assert "is steady and reaches 51 MPa" in refusal(tmp_path, content, **TWO_STATES, **WELD).message
    loads = location(tmp_path, content, **TWO_STATES, **WELD, ignore=["out-of-plane"]).loads
    assert extremes(loads["parallel"]).tolist() == [[50, 50]]


def test_an_ignored_component_is_stated_and_may_not_be_the_largest(tmp_path):
    content = table([(100, 30, 0, 0, 0, 0)])
    found = location(tmp_path, content, **PULSATING, **WELD, ignore=["parallel"])
    assert list(found.loads) == ["normal"]
    assert said(found, "along the weld ranges over 30 MPa")
    assert said(found, "shear stress along the weld is zero")
    assert "cannot go unassessed" in refusal(tmp_path, content, **PULSATING, **WELD, ignore=["normal"]).message


def test_units_and_scales_and_nodes_matched_between_files(tmp_path):
    other = save(tmp_path, "node,sxx [kPa],syy,sxy\n3,3000,0,0\n1,1000,0,0\n2,2000,0,0\n", "other.csv")
    states = [{"scale": 1000}, {"file": other, "scale": -2}]
    found = location(tmp_path, THREE_NODES, **WELD, states=states, cycles=5, unit="kPa", plane=True)
    assert extremes(found.loads["normal"]) == pytest.approx(np.array([[-2, 10], [-4, 20], [-6, 30]]))
    assert found.loads["normal"].counts.tolist() == [5, 5, 5]


@pytest.mark.parametrize("order", [1, -1])
def test_a_node_missing_from_one_state_is_refused(tmp_path, order):
    content = table(*[uniaxial(1, 2, 3), uniaxial(1, 2)][::order])
    assert "node 3 is in model.txt" in refusal(tmp_path, content, **TWO_STATES, **WELD).message


def test_another_mesh_with_the_same_numbers_is_refused(tmp_path):
    tensors = {(1, 1): dict(enumerate(uniaxial(10, 20), 1))}
    other = save(tmp_path, frd(tensors, {1: (2, 0, 0), 2: (1, 0, 0)}), "other.frd")
    fault = refusal(tmp_path, frd(tensors), **WELD, states=[{}, {"file": other}], cycles=1)
    assert "node 1 lies elsewhere in other.frd" in fault.message


def test_unit_load_cases_are_added_at_each_instant(tmp_path):
    history = {"file": save(tmp_path, "Time [s],Force [kN]\n0,0\n1,0\n2,4\n3,0\n", "force.csv"), "column": "Force"}
    cases = [{"step": 1, "history": [0, 10, 0, 0]}, {"step": 2, "history": history}, {"step": 3}]
    content = table(uniaxial(3, 0), uniaxial(-5, 0), uniaxial(100, 7))
    load = location(tmp_path, content, **WELD, cases=cases, repeats=1000).loads["normal"]
    # The first node runs 100, 130, 80, 100; the second stays at 7.
    assert extremes(load).tolist() == [[80, 130], [7, 7]]
    assert (load.counts.tolist(), load.cycles_per_node.tolist()) == ([1000, 1000], [1, 1])


def test_choosing_nodes_and_faces(tmp_path):
    def labels(content, **options):
        nodes = location(tmp_path, content, **PULSATING, **WELD, **options).nodes
        return [nodes.label(row) for row in range(len(nodes.numbers))]

    assert labels(THREE_NODES, nodes=[3, "0-1", 3]) == ["1", "3"]
    assert labels(THREE_NODES, nodes={"file": save(tmp_path, "Node\n2\n3\n", "set.csv")}) == ["2", "3"]
    assert labels(SHELL, nodes=[1]) == ["1 (top)", "1 (bottom)"]
    assert labels(SHELL, face="Bottom") == ["1 (bottom)", "2 (bottom)"]


@pytest.mark.parametrize(
    ("options", "words", "key"),
    [
        ({"unit": None}, "states no unit", "states/1"),
        ({"unit": "mm"}, "not a unit of stress", "unit"),
        ({"unit": "GPa"}, "no metal bears", ""),
        ({"unit": "Pa"}, "slip of the unit", ""),
        ({"file": "../model.txt"}, "not a relative path inside", "file"),
        ({"file": None}, "'file' is required", "states/1"),
        ({"cycles": None}, "'cycles' is required", ""),
        ({"cycles": 0}, "0", "cycles"),
        ({"repeats": 2}, "does not go with", "repeats"),
        ({"states": ["unloaded", {}, {}]}, "two load states", "cycles"),
        ({"states": ["unloaded", {}, {}], "cycles": None}, "'repeats' is required", ""),
        ({"cycles": None, "repeats": 2, "residue": "half-cycles"}, "understate", "residue"),
        ({"states": ["unloaded", "unloaded"]}, "every state is unloaded", "states"),
        ({"states": ["unloaded", {"scale": 0}]}, "wipe out", "states/1/scale"),
        ({"states": ["unloaded", {"stepp": 1}]}, "did you mean 'step'", "states/1/stepp"),
        ({"states": None}, "either", ""),
        ({"states": None, "cycles": None, "cases": [{}]}, "no case has a history", "cases"),
        ({"states": None, "cycles": None, "cases": [{"history": [0, 1]}, {"history": [0, 1, 2]}]}, "equally", "cases"),
        ({"surface_normal": None}, "'surface_normal' is required", ""),
        ({"surface_normal": [0, 1, 1]}, "45° off", "surface_normal"),
        ({"weld_direction": [0, 0, 0]}, "cannot be zero", "weld_direction"),
        ({"weld_direction": None}, "resolve", ""),
        ({"resolve": "principal"}, "does not go with", "weld_direction"),
        ({"ignore": ["rotation"]}, "can ignore", "ignore"),
        ({"ignore": ["normal", "parallel", "shear"]}, "nothing would be left", "ignore"),
        ({"nodes": [1, 4]}, "no stress at node 4", "nodes"),
        ({"nodes": ["3-1"]}, "lower number", "nodes/0"),
        ({"face": "top"}, "no faces", "face"),
    ],
)
def test_refusals_point_at_the_key(tmp_path, options, words, key):
    fault = refusal(tmp_path, THREE_NODES, **PULSATING | WELD | options)
    assert words in fault.message
    assert fault.pointer == f"/locations/0/loading/finite_elements/{key}".rstrip("/")


def test_too_many_cycles_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "MAX_CYCLES", 2)
    assert "limit of 2 cycles" in refusal(tmp_path, THREE_NODES, **WELD, states=["unloaded", {}], repeats=2).message


@pytest.mark.parametrize(
    ("beside", "words"),
    [({"shear": {"range": 10, "cycles": 5}}, "cannot stand beside"), ({"extremes": {"max": 25}}, "rises to 30")],
)
def test_typed_stresses_may_not_contradict_the_model(tmp_path, beside, words):
    with pytest.raises(InputError, match=words):
        check(submission(place(model(tmp_path, THREE_NODES, **PULSATING, **WELD) | beside)), folder=tmp_path)
