"""Rows that are missing from a history show in its time."""

import pytest

from tests.submission.helpers import load, load_fault, read, submission, write_workbook

STAMPS = {
    "seconds": lambda at: f"{at / 100:.2f}",
    "rounded": lambda at: f"{at * 0.0015:.3f}",
    "iso": lambda at: f"2020-01-01T10:00:{at / 10:06.3f}Z",
    "midnight": lambda at: (
        f"0{1 + at // 10}.02.2020 {'23:59:5' if at < 10 else '00:00:'}{at % 10 if at < 10 else f'{at - 10:02d}'}"
    ),
    "coarse": lambda at: f"10:00:{at // 2:02d}",
    "minutes": lambda at: f"{(59 + (at + 50) // 60) % 60:02d}:{(at + 50) % 60:02d}.0",
}


def history(folder, stamp, samples, tail="", **options):
    rows = "".join(f"{stamp(at)};{at % 2 * 50}\n" for at in samples)
    (folder / "load.csv").write_text(f"time;stress [MPa]\n{rows}{tail}")
    return {"history": {"file": "load.csv", "decimal": "point"} | options}


@pytest.mark.parametrize("tail", ["", "# read row by row\n"])
@pytest.mark.parametrize("form", STAMPS)
def test_a_jump_in_time_is_a_gap(tmp_path, form, tail):
    assert load(history(tmp_path, STAMPS[form], range(50), tail), tmp_path).counts.sum() == 24.5
    with_gap = [*range(30), *range(40, 60)]
    fault = load_fault(history(tmp_path, STAMPS[form], with_gap, tail), tmp_path)
    assert (fault.line, fault.pointer) == (32, "column 1 ('time')")
    assert "join_gaps" in fault.message
    joined = load(history(tmp_path, STAMPS[form], with_gap, tail, join_gaps=True), tmp_path)
    assert joined.counts.sum() == 24.5
    assert "Gaps in the time of load.csv (1) were joined" in joined.assumptions[1]


def test_records_that_were_strung_together(tmp_path):
    assert "backwards" in load_fault(history(tmp_path, str, [*range(20), *range(20)]), tmp_path).message


def test_a_jump_in_a_workbook(tmp_path):
    write_workbook(tmp_path / "load.xlsx", Loads=[["time", "stress [MPa]"], *([at, at % 2] for at in [*range(20), 90])])
    assert "71 times" in load_fault({"history": {"file": "load.xlsx"}}, tmp_path).message


def test_uneven_steps_are_not_gaps(tmp_path):
    assert load(history(tmp_path, str, [0, 1, 10, 11, 40, 43, 100, 101]), tmp_path).counts.sum() == 3.5


@pytest.mark.parametrize("junk", ["|", "-", "e"])
def test_junk_in_place_of_a_time_is_refused(tmp_path, junk):
    for stamp in (str, STAMPS["iso"]):
        assert load_fault(history(tmp_path, stamp, range(9), f"{junk};5\n"), tmp_path).line == 11


def test_a_markdown_fence_is_no_location(tmp_path):
    (tmp_path / "welds.csv").write_text("```csv\nid,thickness\na,10\n```\n")
    found = read(submission() | {"locations": {"file": "welds.csv"}}, tmp_path)
    assert [location.id for location in found.locations] == ["a"]
