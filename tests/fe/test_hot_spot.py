import pytest

from fatiguecheck import check
from tests.fe.helpers import OPTIONS, WELD, frd, location, model, place, refusal, steps, submission, table, uniaxial

# In metres and pascals. The toe is node 7, and its own stress is a singularity that must play no part.
STRESSES = {7: 400e6, 3: 120e6, 9: 90e6}
MODEL = frd(
    {(step, 1): {node: (0, k * s, 0, 0, 0, 0) for node, s in STRESSES.items()} for step, k in [(1, 1), (2, -0.25)]},
    {7: (0.3, 0.1, 0), 3: (0.3, 0.104, 0), 9: (0.3, 0.11, 0)},
)
PATH = {"method": "a-fine-linear", "nodes": [7, 3, 9]}
READ_OUT = {"unit": "Pa", "length_unit": "m", "states": steps(2), "cycles": 5e4, "hot_spot": PATH}
ACROSS = WELD | {"weld_direction": [1, 0, 0]}


@pytest.mark.parametrize("resolution", [ACROSS, {"resolve": "largest-principal"}])
@pytest.mark.parametrize("standard", OPTIONS)
def test_a_read_out_equals_the_hot_spot_stress_worked_out_by_hand(tmp_path, standard, resolution):
    def assessment(loading):
        result = check(submission(place(loading, standard, approach="hot-spot")), folder=tmp_path)
        return result.locations[0].assessments[standard]

    read = assessment(model(tmp_path, MODEL, **READ_OUT, **resolution))
    by_hand = assessment({"normal": {"max": 140.1, "min": -35.025, "cycles": 5e4}})  # 1.67 · 120 − 0.67 · 90
    assert read.values["normal.hot_spot_range"] == pytest.approx(175.125)
    assert (read.verdict, read.utilisation) == ("pass", pytest.approx(by_hand.utilisation))
    assert any("nodes 7, 3, 9" in remark.text for remark in read.assumptions)


def test_distances_serve_where_there_are_no_coordinates(tmp_path):
    content, path = table(uniaxial(90, 120), uniaxial(0, 0)), PATH | {"nodes": [2, 1]}
    options = READ_OUT | WELD | {"unit": "MPa"}
    assert "`distances`" in refusal(tmp_path, content, **options | {"hot_spot": path}).message
    found = location(tmp_path, content, **options | {"hot_spot": path | {"distances": [4, "1 cm"]}})
    columns = {name: column.tolist() for name, column in found.fields["loading.normal.hot_spot.path"].items()}
    assert columns == {"distance": [4, 10], "max": [120, 90], "min": [0, 0]}


def test_a_path_on_a_shell_needs_its_face(tmp_path):
    content = "node,face,sxx,syy,sxy\n1,top,50,0,0\n1,bottom,-40,0,0\n2,top,20,0,0\n2,bottom,-10,0,0\n"
    path = PATH | {"nodes": [1, 2], "distances": [4, 10]}
    options = WELD | {"states": [{}, "unloaded"], "cycles": 1, "hot_spot": path}
    assert "choose with `face`" in refusal(tmp_path, content, **options).message
    found = location(tmp_path, content, **options, face="bottom")
    assert found.fields["loading.normal.hot_spot.path"]["max"].tolist() == [-40, -10]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"length_unit": None}, "add `length_unit`"),
        ({"hot_spot": PATH | {"method": "a-fine"}}, "accepted: 'a-fine-linear'"),
        ({"hot_spot": {"nodes": [7, 3]}}, "'method' is required"),
        ({"hot_spot": PATH | {"nodes": [7, 9, 3]}}, "farther from the first"),
        ({"hot_spot": PATH | {"nodes": [7, 3, 3]}}, "listed twice"),
        ({"hot_spot": PATH | {"nodes": [7, 3, 4]}}, "no stress at node 4"),
        ({"hot_spot": PATH | {"distances": [0, 4]}}, "3 nodes, but 2 distances"),
        ({"hot_spot": PATH | {"distances": [0, 4, 4]}}, "grow from node to node"),
        ({"cycles": None, "repeats": 2}, "two load `states` and `cycles`"),
    ],
)
def test_refusals(tmp_path, options, words):
    assert words in refusal(tmp_path, MODEL, **READ_OUT | ACROSS | options).message
