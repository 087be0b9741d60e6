"""Tables of locations, blank tables, and list inputs in files."""

import re
import zipfile

import numpy as np
import pytest
from openpyxl import load_workbook

from fatiguecheck import InputError
from fatiguecheck.submission.blank_table import blank_table
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.read import read_submission
from tests.submission.helpers import Rulebook, faults, location, only_fault, read, submission, write_workbook

HEADINGS = ["ID", "Thickness [in]", "works.normal.detail", "weld", "weld.crack_site", "geometry.toe_ground"]
HEADINGS += ["loading.normal.range", "loading.normal.cycles", "claims.works.normal.fat", "standards", "Remarks"]
ROWS = [
    [12, 0.75, 511, None, "Toe", True, 50, 2e6, 80, None, "checked"],
    ["#13", "12,5 mm", "8.4/7", "None", None, "no", "0,1 GPa", None, None, "works@1 cracks@1"],
]
DEFAULTS = {"material": {"yield_strength": 355}, "loading": {"normal": {"cycles": 1000}}}
WRITTEN_OUT = [
    {
        "id": "12",
        "thickness": 19.05,
        "works": {"normal": {"detail": "511"}},
        "weld": {"crack_site": "toe"},
        "geometry": {"toe_ground": True},
        "loading": {"normal": {"range": 50, "cycles": 2e6}},
        "claims": {"works": {"normal.fat": 80}},
    },
    {
        "id": "#13",
        "thickness": 12.5,
        "works": {"normal": {"detail": "8.4/7"}},
        "weld": "none",
        "geometry": {"toe_ground": False},
        "loading": {"normal": {"range": 100}},
        "standards": ["works@1", "cracks@1"],
    },
]


def naming(name, **envelope):
    return submission(**envelope) | {"locations": {"file": name}}


def content(found):
    return [
        (
            each.id,
            each.standards,
            each.fields,
            each.claims,
            each.loads["normal"].ranges[0],
            each.loads["normal"].counts[0],
        )
        for each in found.locations
    ]


def test_a_workbook_gives_the_same_as_json(tmp_path):
    write_workbook(tmp_path / "welds.xlsx", About=[["Girder"]], Welds=[["Weld list"], HEADINGS, *ROWS])
    found = read(naming("welds.xlsx", defaults=DEFAULTS), tmp_path)
    assert content(found) == content(read(submission(*WRITTEN_OUT, defaults=DEFAULTS)))
    where = found.locations[0].where
    assert (where.pointer("thickness"), where.typed("thickness")) == ("welds.xlsx#Welds!B3", "0.75 in")
    assert where.pointer("material.yield_strength") == "/defaults/material/yield_strength"
    assert [file.name for file in found.data_files] == ["welds.xlsx"]


def test_a_german_csv_gives_the_same_as_json(tmp_path):
    (tmp_path / "welds.csv").write_text(
        ";".join(HEADINGS) + "\n12;0,75;511;;Toe;WAHR;50;2.000.000;80;;geprüft\n# from drawing 7\n"
        "#13;12,5 mm;8.4/7;none;;FALSCH;0,1 GPa;;;works@1, cracks@1\n",
        encoding="cp1252",
    )
    found = read(naming("welds.csv", defaults=DEFAULTS), tmp_path)
    assert content(found) == content(read(submission(*WRITTEN_OUT, defaults=DEFAULTS)))


def test_faults_name_sheet_and_cell(tmp_path):
    rows = [["id", "thickness", "loading.normal.max", "loading.normal.min", "loading.normal.cycles", "weld.crack_site"]]
    rows += [["a", 0.02], ["b", "thick"], ["a", 8, 10, 20, 5], ["c", 8, 10, 0, -5, "tow"], [None, 8], ["d", 8, 10]]
    write_workbook(tmp_path / "welds.xlsx", Welds=rows)
    found = faults(naming("welds.xlsx"), tmp_path)
    assert {fault.file for fault in found} == {"welds.xlsx"}
    cells = ["A4", "B2", "B3", "D4", "E5", "F5", "6:6", "7:7"]
    assert sorted(fault.pointer.split()[0] for fault in found) == sorted(f"Welds!{cell}" for cell in cells)


def test_merged_and_percent_cells_mean_what_they_show(tmp_path):
    path = tmp_path / "welds.xlsx"
    write_workbook(path, Welds=[["id", "material.elongation", "thickness"], ["a", 0.22, 40], ["b", 22], ["c"]])
    book = load_workbook(path)
    book.active.merge_cells("C2:C3")
    book.active["B2"].number_format = "0%"
    book.save(path)
    found = read(naming("welds.xlsx", defaults={"thickness": 10}), tmp_path).locations
    assert [each.fields["thickness"] for each in found] == [40, 40, 10]
    assert found[0].fields["material.elongation"] == found[1].fields["material.elongation"] == 0.22


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("id,thicknes\na,5\n", "did you mean 'thickness'"),
        ("id,yield_strength\na,355\n", "did you mean 'material.yield_strength'"),
        ("id,thickness,Thickness\na,5,6\n", "second column"),
        ("id,thickness [furlong]\na,5\n", "not a known unit"),
        ("id,thickness [MPa]\na,5\n", "wrong dimension"),
        ("id,loading.normal.cycles [%]\na,5\n", "has no unit"),
        ("id,,thickness\na,7,5\n", "no heading"),
        ("id,thickness\na,5,5\n", "3 cells"),
        ("id;thickness\na;1.250\n", "decimal"),
        ("id,weld,weld.crack_site\na,none,toe\n", "does not go with"),
        ("id,weld.crack_site,weld\na,toe,none\n", "other columns"),
        ("id,geometry.toe_ground\na,maybe\n", "true or false"),
        ("id,material.grade\na,#REF!\n", "error"),
        ("id,standards\na,works\n", "edition"),
        ("id,thickness\n", "no locations"),
        ("name,thickness\na,5\n", "'id'"),
        ("id,title\na,Сварной шов\n", "`encoding`"),
    ],
)
def test_refusals(tmp_path, table, words):
    (tmp_path / "welds.csv").write_text(table, encoding="cp1251")
    (fault,) = faults(naming("welds.csv"), tmp_path)
    assert fault.file == "welds.csv"
    assert words in fault.message


def test_another_packs_column_is_read_with_or_without_that_pack(tmp_path):
    (tmp_path / "welds.csv").write_text("id,cracks.passes,cracks.threshold\na,2,\n")
    tolerant = read_submission(
        naming("welds.csv"), Rulebook(("works@1",)), folder=tmp_path, tolerate_unknown_fields=True
    )
    assert (
        tolerant.locations[0].fields == read(naming("welds.csv"), tmp_path).locations[0].fields == {"cracks.passes": 2}
    )


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".tsv"])
def test_a_blank_table_can_be_filled_in_and_read(tmp_path, suffix):
    path = tmp_path / f"welds{suffix}"
    path.write_bytes(blank_table([Rulebook().pack("works@1"), Rulebook().pack("cracks@1")], suffix))
    assert "no locations" in faults(naming(path.name), tmp_path)[0].message
    row = ["a", "Toe", "90", "20", "", "1e6"]
    if suffix == ".xlsx":
        book = load_workbook(path)
        assert "thickness [mm]" in [cell.value for cell in book.active[1]]
        book.active.append(row)
        book.save(path)
    else:
        path.write_bytes(path.read_bytes() + ("," if suffix == ".csv" else "\t").join(row).encode())
    assert content(read(naming(path.name), tmp_path)) == [("a", ("works@1",), {}, {}, 70, 1e6)]


def test_a_blank_table_has_a_known_ending():
    with pytest.raises(InputError, match="xlsx"):
        blank_table([], ".ods")


def test_a_list_from_a_file(tmp_path):
    (tmp_path / "tests.csv").write_text(
        "Series 4\nSpecimen;Range S [Gpa];Cycles N [-];Comment;Run-out\n1;0,25;1.369.000;Failure;no\n2;0,2;;RunOut;\n"
    )
    found = location(tmp_path, works={"tests": {"file": "tests.csv"}}).fields["works.tests"]
    assert found["stress_range"].tolist() == [250, 200]
    np.testing.assert_array_equal(found["cycles"], [1369000, np.nan])
    assert np.isnan(found["amplitude"]).all()
    assert (found["outcome"].tolist(), found["run_out"].tolist()) == (["failure", "run-out"], [False, None])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("range,cycles\n100,5\n", "need their unit"),
        ("range [MPa],cycles\n100,5\n100,-5\n", "tests.csv:3: column 2 ('cycles'): found -5"),
        ("range [MPa],runouts\n100,yes\n", "did you mean 'run_out'"),
        ("range [MPa],stress_range [MPa]\n100,100\n", "second column"),
        ("range [MPa],cycles\n", "no rows"),
        ("100,5.5\n", "no row of headings"),
    ],
)
def test_unfit_lists(tmp_path, table, words):
    (tmp_path / "tests.csv").write_text(table)
    assert words in str(only_fault(tmp_path, works={"tests": {"file": "tests.csv"}}))


@pytest.mark.parametrize(
    ("limit", "data"),
    [
        ("read.MAX_SUBMISSION_BYTES", submission({})),
        ("data_files.MAX_DATA_FILE_BYTES", naming("welds.xlsx")),
        ("data_files.MAX_DATA_FILES", naming("welds.xlsx", defaults={"works": {"tests": {"file": "s.csv"}}})),
        ("location_table.MAX_LOCATIONS", naming("welds.xlsx")),
        ("tables.workbook.MAX_UNPACKED_WORKBOOK_BYTES", naming("welds.xlsx")),
        ("tables.workbook.MAX_SHEET_ROWS", naming("welds.xlsx")),
        ("list_files.MAX_LIST_ROWS", submission({"works": {"tests": {"file": "s.csv"}}})),
        ("spectrum_files.MAX_SPECTRUM_ROWS", submission({"loading": {"normal": {"spectrum": {"file": "s.csv"}}}})),
    ],
)
def test_input_past_a_limit_is_refused(tmp_path, monkeypatch, limit, data):
    write_workbook(tmp_path / "welds.xlsx", Welds=[["id"], ["a"], ["b"]])
    (tmp_path / "s.csv").write_text("range [MPa],cycles\n50,1\n40,2\n")
    assert read(data, tmp_path).locations
    monkeypatch.setattr(f"fatiguecheck.submission.{limit}", 1)
    assert re.search("the limit of|at most 1 |the 1 rows", faults(data, tmp_path)[0].message)


def test_a_file_that_changes_after_its_digest_was_taken_is_refused(tmp_path):
    (tmp_path / "s.csv").write_text("1\n")
    folder = DataFolder(tmp_path)
    folder.file("s.csv")
    (tmp_path / "s.csv").write_text("1\n2\n")
    with pytest.raises(InputError, match="changed"):
        folder.files()


def test_a_first_row_of_ones_and_dashes_is_not_taken_for_units(tmp_path):
    (tmp_path / "welds.csv").write_text("id,title\n1,-\n2,Toe\n")
    assert [each.id for each in read(naming("welds.csv"), tmp_path).locations] == ["1", "2"]


@pytest.mark.parametrize(("member", "kind"), [("content.xml", "an OpenDocument file"), ("welds.csv", "a ZIP archive")])
def test_an_archive_that_is_no_workbook_says_how_to_save_it(tmp_path, member, kind):
    with zipfile.ZipFile(tmp_path / "welds.ods", "w") as archive:
        archive.writestr(member, "id")
    (fault,) = faults(submission(locations={"file": "welds.ods"}), tmp_path)
    assert fault.message == f"is {kind}, not an XLSX workbook; save the table as XLSX or CSV"
