"""What CalculiX 2.20 was seen to write for shells, beams and buckling."""

import pytest

from tests.fe.helpers import PULSATING, by_label, frd, refusal, stresses

ANY = PULSATING | {"resolve": "principal"}
PULLED = (100, 0, 0, 0, 0, 0)


def quad(tensor):
    return frd({(1, 1): dict.fromkeys(range(1, 5), tensor)}, elements=[(9, [1, 2, 3, 4])])


def test_shells_that_were_written_without_their_bending_are_refused(tmp_path):
    assert "`plane: true`" in refusal(tmp_path, quad(PULLED), **ANY).message
    assert by_label(stresses(tmp_path, quad(PULLED), plane=True))["1"] == list(PULLED)
    assert refusal(tmp_path, quad((100, 0, 0, 0, 0, 2)), plane=True, **ANY).message.endswith("*EL FILE")


def test_a_beam_s_middle_node_comes_last(tmp_path):
    found = stresses(tmp_path, frd({(1, 1): dict.fromkeys((1, 2, 3), PULLED)}, elements=[(12, [1, 3, 2])]))
    assert [(kind, nodes.tolist()) for kind, nodes in found.mesh.cells()] == [("line3", [[0, 2, 1]])]
    assert "bending" in found.notes[0]


@pytest.mark.parametrize("before", [{}, {(1, 1): {1: PULLED}}])
def test_a_buckling_mode_is_no_load_state(tmp_path, before):
    number = len(before) + 1
    content = frd(before | {(1, 9): {1: (7, 0, 0, 0, 0, 0)}}).replace(f"{9:12d}{1:12d}", f"{1:12d}{1:12d}")
    content = content.replace(f"{0:22d}{number:5d}", f"{4:22d}{number:5d}")
    assert "mode shape" in refusal(tmp_path, content, **ANY | {"states": ["unloaded", {"step": "buckling"}]}).message
    if before:
        assert by_label(stresses(tmp_path, content, {"step": 1})) == {"1": list(PULLED)}
