"""The engine's path for nodes, and the files that give their results back."""

import csv
import io
import json
from datetime import date
from pathlib import Path

import meshio
import numpy as np
import pytest

from fatiguecheck import InputError, api, check
from fatiguecheck.engine import nodes
from fatiguecheck.engine.evaluate import VERDICTS
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.report.nodes import node_results
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.read import read_submission
from tests.fe.helpers import OPTIONS, PULSATING, WELD, frd, model, place, steps, submission, table, uniaxial

EUROCODE = "en1993-1-9@2005"
EXAMPLE = Path(__file__).parents[2] / "examples" / "plate-with-hole" / "submission.yaml"


def run(folder, *locations, **terms):
    return api.run(read_submission(submission(*locations), open_rulebook(), folder=folder), open_rulebook(), **terms)


def assessment(done):
    return next(iter(done.result.locations[0].assessments.values()))


def pulsating(folder, *stresses, **options):
    return place(model(folder, table(uniaxial(*stresses)), **PULSATING | WELD | options))


@pytest.mark.parametrize("cycles_at_once", [7, 2**17])
@pytest.mark.parametrize("states", [2, 6])
@pytest.mark.parametrize("standard", OPTIONS)
def test_a_node_gets_the_result_of_its_stresses_typed_as_a_location(
    tmp_path, monkeypatch, standard, states, cycles_at_once
):
    monkeypatch.setattr(nodes, "_CYCLES_AT_ONCE", cycles_at_once)
    sizes = np.geomspace(0.05, 1.4, 23)[None, :, None]
    tensors = (np.random.default_rng(states).uniform(-90, 90, (states, 23, 6)) * sizes * [1, 1, 0, 0.6, 0, 0]).round(2)
    times = {"cycles": 1e6} if states == 2 else {"repeats": 5e5}

    def typed(history):
        return times | ({"max": max(history), "min": min(history)} if states == 2 else {"history": history})

    plain = [
        place(
            {name: typed(tensors[:, node, at].tolist()) for name, at in [("normal", 0), ("parallel", 1), ("shear", 3)]},
            standard,
            id=str(node + 1),
        )
        for node in range(23)
    ]
    done = run(tmp_path, place(model(tmp_path, table(*tensors), states=steps(states), **times, **WELD), standard))
    expected = {one.id: one.assessments[standard] for one in run(tmp_path, *plain).result.locations}
    verdicts, (field,), found = [one.verdict for one in expected.values()], done.node_fields, assessment(done)
    assert {"pass", "fail"} <= set(verdicts)
    assert [VERDICTS[code] for code in field.verdicts] == verdicts
    assert field.utilisations.tolist() == pytest.approx([one.utilisation for one in expected.values()], rel=1e-12)
    worst = max(expected, key=lambda node: expected[node].utilisation)
    assert found.nodes.worst[0].label == worst
    assert found.values == pytest.approx(expected[worst].values)
    assert found.nodes.verdicts == {verdict: verdicts.count(verdict) for verdict in verdicts}


@pytest.mark.parametrize("times", [{"cycles": 1e6}, {"cycles": None, "repeats": 1e6}])
@pytest.mark.parametrize("standard", OPTIONS)
def test_an_unstressed_node_passes_but_an_unstressed_model_does_not(tmp_path, standard, times):
    def outcome(*stresses):
        loading = model(tmp_path, table(uniaxial(*stresses)), **PULSATING | WELD | times)
        return assessment(run(tmp_path, place(loading, standard)))

    assert outcome(0, 30, 0).nodes.verdicts == {"pass": 3}
    assert outcome(0, 0).verdict == "undetermined"


def test_the_worst_nodes_are_listed_and_the_first_few_traced(tmp_path):
    found = assessment(run(tmp_path, pulsating(tmp_path, *range(25, 65), cycles=2e6)))
    assert [node.label for node in found.nodes.worst] == [str(node) for node in range(40, 30, -1)]
    assert [bool(node.trace) for node in found.nodes.worst[:4]] == [False, True, True, False]
    assert found.utilisation == pytest.approx(64 * 1.15 / 80)


def profile(*waived, **limits):
    waiver = {"component": "part", "location": "toe", "standard": EUROCODE, "reason": "Inspected.", "author": "Buyer"}
    waivers = [waiver | {"check": name, "expires": "2030-01-01"} for name in waived]
    data = {"format": 1, "id": "buyer@1", "title": "Buyer", "waivers": waivers} | limits
    return {"profile": parse_profile(json.dumps(data).encode(), "buyer.json"), "as_of": date(2029, 1, 1)}


def test_a_waiver_of_one_check_hides_no_other_at_a_lesser_node(tmp_path, monkeypatch):
    monkeypatch.setattr(nodes, "_CYCLES_AT_ONCE", 4)

    def outcome(parallel, *waived, **limits):
        content = table([*uniaxial(*range(150, 165)), (0, parallel, 0, 0, 0, 0)])
        toe = place(model(tmp_path, content, **PULSATING | WELD | {"cycles": 2e6}))
        return assessment(run(tmp_path, toe, **profile(*waived, **limits)))

    # The strength is 80 / 1.15 = 69.6 MPa.
    assert outcome(60).verdict == "fail"
    assert outcome(60, "normal.fatigue", "interaction").verdict == "pass"
    for failed in [
        outcome(75, "normal.fatigue", "interaction"),
        outcome(68, "normal.fatigue", "interaction", maximum_utilisation=0.9),
    ]:
        assert (failed.verdict, failed.nodes.worst[0].label) == ("fail", "16")


def test_nodes_over_a_buyers_cap_count_as_failed(tmp_path):
    # Against 69.6 MPa, these are at 0.72, 0.86 and 0.93.
    done = run(tmp_path, pulsating(tmp_path, 50, 60, 65, cycles=2e6), **profile(maximum_utilisation=0.9))
    assert assessment(done).nodes.verdicts == {"pass": 2, "fail": 1}


def test_the_table_has_a_row_for_each_face_and_no_formula(tmp_path):
    content = "node,face,sxx,syy,sxy\n1,top,80,0,0\n1,=bottom,-60,0,0\n"
    done = run(tmp_path, place(model(tmp_path, content, **PULSATING | WELD | {"cycles": 2e6}), id="=toe"))
    rows = list(csv.DictReader(io.StringIO(node_results(done.node_fields, ".csv").decode())))
    assert [(row["location"], row["node"], row["face"], row["x"], row["verdict"]) for row in rows] == [
        ("'=toe", "1", "top", "", "fail"),
        ("'=toe", "1", "'=bottom", "", "pass"),
    ]
    assert [float(row["utilisation"]) for row in rows] == pytest.approx([1.15, 0.8625])
    with pytest.raises(InputError, match="no mesh"):
        node_results(done.node_fields, ".vtu")


def test_locations_share_the_mesh_on_which_their_results_are_written(tmp_path):
    numbers = list(range(120, 100, -1))
    content = frd({(1, 1): dict(zip(numbers, uniaxial(80, 42, 40, *[0] * 17), strict=True))}, None, [(4, numbers)])
    options = PULSATING | WELD | {"cycles": 2e6}
    first = place(model(tmp_path, content, **options, nodes=[120, 119]))
    second = place(model(tmp_path, content, **options, nodes=[119, 118]), id="other")
    second["en1993-1-9"]["normal"] = {"fat": 50}
    (tmp_path / "out.vtu").write_bytes(node_results(run(tmp_path, first, second).node_fields, ".vtu"))
    mesh = meshio.read(tmp_path / "out.vtu")
    assert mesh.point_data["node"].tolist() == mesh.points[:, 0].tolist() == numbers
    assert mesh.point_data["utilisation"][:4] == pytest.approx([1.15, 0.966, 0.92, np.nan], nan_ok=True)
    assert mesh.point_data[f"verdict {EUROCODE}"][:4].tolist() == [3, 1, 1, -1]
    # CalculiX lists the middles of the upright edges before those of the top face, and VTK after.
    assert mesh.cells_dict["hexahedron20"].tolist() == [[*range(12), 16, 17, 18, 19, 12, 13, 14, 15]]


def test_the_example():
    result = check(EXAMPLE)
    plate, weld = (location.assessments[EUROCODE] for location in result.locations)
    # Three times the far stress acts at the edge of the hole, where the weld ends.
    assert plate.utilisation == pytest.approx(3 * 24 * 1.15 / 100, rel=1e-5)
    assert weld.utilisation == pytest.approx(3 * 24 * 1.15 / 90, rel=1e-5)
    assert result.verdict == "pass"
    assert [file.name for file in result.data_files] == ["plate.frd"]
