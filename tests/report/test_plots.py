import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fatiguecheck.engine.result import Axis, Node, Nodes, Plot, Series
from fatiguecheck.report.node_map import node_map
from fatiguecheck.report.plots import BOTTOM, LEFT, RIGHT, TOP, plot_svg
from fatiguecheck.submission.content import NodeSet

LINEAR = Axis("x", start=0, end=10)


def drawn(svg):
    """The points of each series, as shares of the frame from its lower left corner."""
    paths = [node.get("d") for node in ElementTree.fromstring(svg) if node.get("class") == "series"]
    return [
        [
            (round((float(x) - LEFT) / (RIGHT - LEFT), 2), round((BOTTOM - float(y)) / (BOTTOM - TOP), 2))
            for x, y in re.findall(r"[ML](\S+) ([\d.]+)", path)
        ]
        for path in paths
    ]


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg) if node.tag.endswith("text")]


def test_log_axes():
    x, y = Axis("Cycles", scale="log", start=1e4, end=1e8), Axis("Range", "MPa", "log", 10, 1000)
    svg = plot_svg(Plot("p", "Curve", x, y, (Series("Curve", "line", ((1e5, 1000), (1e7, 100), (0, 5))),)))
    assert drawn(svg) == [[(0.25, 1), (0.75, 0.5)]]
    assert {"20", "500", "Range [MPa]", "Curve"} <= set(texts(svg))


def test_lines_are_cut_at_the_frame_and_not_joined_across_the_gap():
    peak = Series("Peak", "line", ((0, 0), (5, 20), (10, 0)))
    svg = plot_svg(Plot("p", "Peak", LINEAR, LINEAR, (peak,)))
    assert drawn(svg) == [[(0, 0), (0.25, 1), (0.75, 1), (1, 0)]]
    assert re.search(r'class="series" d="M[^M]*M[^M"]*"', svg)


def test_a_series_outside_the_frame_is_said_to_be():
    svg = plot_svg(Plot("p", "Far", LINEAR, LINEAR, (Series("Operating point", "points", ((5, 50),)),)))
    assert drawn(svg) == []
    assert "Operating point (outside the diagram)" in texts(svg)


def test_labels_stay_text_and_nothing_needs_a_style():
    svg = plot_svg(Plot("p", '"><a>', Axis("<b>"), LINEAR, (Series("<script>", "dashed", ((1, 1), (2, 2))),)))
    assert {"<b>", "<script>"} <= set(texts(svg))
    assert "style" not in svg


NUMBERS = st.floats(allow_nan=False, allow_infinity=False)
AXES = st.builds(Axis, st.just("x"), st.just(""), st.sampled_from(["linear", "log"]), *[st.none() | NUMBERS] * 2)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(AXES, AXES, st.lists(st.tuples(NUMBERS, NUMBERS), max_size=4), st.sampled_from(["line", "points"]))
def test_any_numbers_are_drawn_inside_the_frame(x, y, points, style):
    svg = plot_svg(Plot("p", "Any", x, y, (Series("Series", style, tuple(points)),)))
    assert all(0 <= share <= 1 for series in drawn(svg) for point in series for share in point)
    assert len(svg) < 30_000


@pytest.mark.parametrize("count", [30, 200_000])
def test_one_failing_node_shows_among_any_number(count):
    positions = np.random.default_rng(1).uniform(0, 1, (count, 3)) * (400, 100, 0)
    positions[:3] = (0, 0, 0), (400, 100, 0), (200, 50, 0)
    utilisations, verdicts = np.full(count, 0.3), np.full(count, "pass")
    utilisations[2], verdicts[2] = 1.4, "fail"
    summary = Nodes(count, {}, (Node("3", "fail", 1.4, (200, 50, 0)),))
    svg = node_map(NodeSet(np.arange(count), positions=positions), utilisations, verdicts, summary)
    nodes = list(ElementTree.fromstring(svg))
    ring = next(node for node in nodes if node.get("r") == "7")
    assert math.isclose(float(ring.get("cx")), 320)
    assert [node.get("d") for node in nodes if node.get("stroke") == "#8f1010"] == [f"M320.0 {ring.get('cy')}h.1"]
    assert len(svg) < 150_000


def test_without_positions_the_nodes_are_shown_by_number():
    nodes, verdicts = NodeSet(np.array([10, 20, 30])), np.array(["pass", "undetermined", "fail"])
    svg = node_map(nodes, np.array([0.5, np.nan, 1.5]), verdicts, Nodes(3, {}, ()))
    assert "Node number" in texts(svg)
    assert len(drawn(svg)[-1]) == 2


def test_a_load_keeps_its_colour_whichever_curves_are_drawn():
    def colours(*styles):
        series = tuple(Series(style, style, ((1, 1), (2, 2))) for style in styles)
        svg = ElementTree.fromstring(plot_svg(Plot("p", "Curve", LINEAR, LINEAR, series)))
        return [node.get("stroke") for node in svg if node.get("class") == "series"]

    crowded = colours("line", "line", "line", "dashed", "steps")
    assert len(set(crowded)) == 5
    assert crowded[-1] == colours("line", "steps")[-1] == colours("steps")[-1]
