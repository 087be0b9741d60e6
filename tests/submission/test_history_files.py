"""One history, saved in many ways, gives one result; what is ambiguous is refused."""

import hashlib

import numpy as np
import pytest

from fatiguecheck import rainflow
from fatiguecheck.submission import counting
from fatiguecheck.submission.tables import text
from tests.submission.helpers import faults, load, load_fault, location, read, submission, write_workbook

STRESSES = [0, 1200.5, -30]
MPA = {"unit": "MPa"}


def written(folder, content, encoding="utf-8", **options):
    (folder / "s.csv").write_bytes(content.encode(encoding))
    return {"history": {"file": "s.csv"} | options}


def samples(found):
    return found.outline[1].tolist()


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("0\n1200.5\n-30\n", MPA),
        ("   +0\r\n+1200.5\r\n  -30", MPA),
        ("0\r1200.5\r-30\r\x1a", MPA),
        ("0.0D+00\n1.2005D+03\n-3.E1\n", MPA),
        ("0.0000-100\n1'200.5\n−３０\n", MPA),
        ("0\n1 200,5\n-30\n", MPA),
        ("0,0\n1200,5\n-30,0\n", MPA | {"decimal": "comma"}),
        ("Stress [MPa]\n0,0\n1200,5\n-30,0\n", {}),
        ("Stress, MPa\n0,0\n1200,5\n-30,0\n", {}),
        ("Stress in N/mm2\n0\n1200.5\n-30\n", {}),
        ("stress\nMPa\n0\n1200.5\n-30\n", {}),
        ("[MPa]\n0\n1200.5\n-30\n", {}),
        ("t,s\n0,0\n1,1200.5\n2,-30\n", MPA),
        ("0,0\n1,1200.5\n2,-30\n", MPA | {"column": 2}),
        ("t, stress_kPa,\n0, 0,\n1, 1200500,\n2, -30000,\n,,\n", {}),
        (",Stress (Mpa)\n0,0\n1,1200.5\n2,-30\n", {}),
        ('"t","s [MPa]"\n"0","0"\n"1","1,200.5"\n"2","-30"\n', {"column": "S"}),
        ('t,s [MPa]\n0,0\n1,"1200,5"\n2,-30\n', {}),
        ("sep=;\nt;s / MPa\n0;0\n1;1.200,5\n2;-30\n", {}),
        ("Versuch 3\nRate;100\n\nZeit;Spannung\ns;N/mm²\n0;0\n\n0,5;1\u00a0200,5\n1;-30\n", {}),
        ("# made today\n# time stress[MPa]\n0 0\n# gauge 3 dried\n1 1200.5\n2 -30\n", {}),
        ("  Time (s)   Top stress (MPa)\n  --------   ------\n  0,0     0,0\n  0,5  1200,5\n  1,0   -30,0\n", {}),
        ("Time   s\n2024-01-02 10:00:00  0\n2024-01-02 10:00:01  1200.5\n2024-01-02 10:00:02  -30\n", MPA),
        ("02.01.2024 10:00:00,1\t0\n02.01.2024 10:00:00,2\t1200,5\n02.01.2024 10:00:00,3\t-30\n", MPA),
        ("TIMESTAMP,a,b\nTS,kN,MPa\n,Smp,Smp\n10:00,1,0\n10:01,,1200.5\n10:02,3,-30\n", {"column": "b"}),
        ('t|s [MPa]|note\n0|0|"two\nlines"\n1|1200.5|5" bolt\n2|-30|ok\n', {"column": "s [MPa]"}),
        ('Gauge 3\n""\n0\n1200.5\n-30\n', MPA),
        ("sep=,\n0\n1200.5\n-30\n", MPA),
        ("t;s\nsec;MPa\n0;0\n1;1200,5\n2;-30\n", {}),
        ("# t,s\n# [s],[MPa]\n0,0\n1,1200.5\n2,-30\n", {}),
        ("t;a\ns;MPa\nRate;100 Hz\nZero;3\n0;0\n1;1200,5\n2;-30\n", {"column": "a", "first_row": 5}),
        ("t,Force [kN]\n0,0\n1,-2401\n2,60\n", MPA | {"scale": -0.5}),
    ],
)
def test_spellings(tmp_path, content, options):
    assert samples(load(written(tmp_path, content, **options), tmp_path)) == pytest.approx(STRESSES)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(tmp_path, encoding):
    history = written(tmp_path, "Zeit\tTräger [N/mm²]\r\n0\t0\r\n1\t1200,5\r\n2\t-30\r\n", encoding, column="TRÄGER")
    assert samples(load(history, tmp_path)) == STRESSES


def test_another_code_page_is_named(tmp_path):
    history = written(tmp_path, "t;Балка [MPa]\n0;0\n1;1200,5\n2;-30\n", "cp1251", column="Балка")
    assert "no column" in load_fault(history, tmp_path).message
    history["history"]["encoding"] = "cp1251"
    assert samples(load(history, tmp_path)) == STRESSES
    history["history"]["encoding"] = "base64"
    assert "not a known encoding" in load_fault(history, tmp_path).message


@pytest.mark.parametrize(
    ("content", "options", "line", "words"),
    [
        ("t,s\n0,0\n1,\n2,5\n", MPA, 3, "empty cell"),
        ("t,s\n0,\n1,3\n2,5\n", MPA, 2, "empty cell"),
        ("t,s\n10:00,\n10:01,3\n10:02,5\n", MPA, 2, "empty cell"),
        ("t;a\nZero;3\n0;0\n1;5\n", MPA, 2, "`first_row`"),
        ("t,s\n0,1\n1,3\n2\n", MPA, 4, "empty cell"),
        ("t,s\n0,n/a\n1,3\n2,5\n", MPA, 2, "'n/a'"),
        ("t,s\n0,about 5\n1,3\n2,5\n", MPA, 2, "'about 5'"),
        ("s\nabout 5\n3\n5\n", MPA | {"column": "s"}, 2, "'about 5'"),
        ("NaN\n3\n5\n", MPA, 1, "'NaN'"),
        ("3\n#N/A\n5\n", MPA, 2, "'#N/A'"),
        ('3\n""\n5\n', MPA, 2, "empty cell"),
        ("3\n1e999\n5\n", MPA, 2, "'1e999'"),
        ("3\n5-\n5\n", MPA, 2, "'5-'"),
        ("3\n4\n5\nt s\n6\n", MPA, 4, "number is needed"),
        ("t s\n0 1\n1\n2 3\n", MPA, 3, "1 cells"),
        ("t,s\n0,1\n1,2,5\n2,3\n", MPA, 3, "3 cells"),
        ("t,s\n0,1,5\n1,2,5\n2,3,5\n", MPA | {"column": "s"}, 2, "semicolons"),
        ("t,s\n0,1\n1,2\nTotal,3\n", MPA, 4, "sums up"),
        ("t,s\n0,1\n1,2\nPeak,2\n", MPA, 4, "'Peak'"),
        ("t,s\n0,1\n1,2\n,3\n", MPA, 4, "empty cell"),
        ("t;s\n0;980\n1;1.250\n", MPA, 3, "`decimal: point`"),
        ("t;s\n0;1,5\n1;2.5\n", MPA, 3, "decimal mark"),
        ('t,s,n\n0,1,"open\n1,2,x\n2,3,x\n', MPA | {"column": "s"}, 2, "quotation mark"),
        ("0,5\n120,5\n", MPA, None, "`decimal: comma`"),
        ("t,a,b\n0,1,2\n1,2,3\n", MPA, 1, "add `column`"),
        ("t,a,b\n0,,2\n1,,3\n", MPA, 1, "add `column`"),
        ("t,s,s\n0,1,2\n1,2,3\n", MPA | {"column": "s"}, 1, "2 columns"),
        ("t,stress\n0,1\n1,2\n", MPA | {"column": "stres"}, 1, "did you mean 'stress'"),
        ("t,s\n0,1\n1,2\n", MPA | {"column": 1}, 1, "no stress column"),
        ("t,s [MPa]\ns,Pa\n0,1\n1,2\n", {}, 2, "contradicts"),
        ("t,s\n0,0\n1,120500000\n", MPA, 3, "no metal bears"),
        ("t,s\n0,0\n1,120\n", {"unit": "Pa"}, None, "slip of the unit"),
        ("t,s\n", MPA, None, "no rows of numbers"),
        ("", MPA, None, "is empty"),
        ("5\n", MPA, None, "two samples"),
        ("1\n2\x00\n", MPA, None, "not a CSV"),
        pytest.param("1\n2\n" + "3" * 2**21, MPA, 3, "longer than the limit", id="a long line"),
    ],
)
def test_faults_of_the_file_name_its_line(tmp_path, content, options, line, words):
    fault = load_fault(written(tmp_path, content, **options), tmp_path)
    assert (fault.file, fault.line) == ("s.csv", line)
    assert words in fault.message


@pytest.mark.parametrize(
    ("heading", "options", "key", "words"),
    [
        ("s", {}, "", "states no unit"),
        ("s [kN]", {}, "", "states no unit"),
        ("s [%]", {}, "", "states no unit"),
        ("s [kN]", MPA, "/unit", "add `scale`"),
        ("strain", MPA, "/unit", "add `scale`"),
        ("s [Pa]", MPA, "/unit", "is in 'Pa'"),
        ("s", {"unit": "mm"}, "/unit", "not a unit of stress"),
        ("s [MPa]", {"scale": 0}, "/scale", "zero"),
        ("s [MPa]", {"sheet": "A"}, "/sheet", "not a workbook"),
        ("s [µm/m]", {}, "", "material.elastic_modulus"),
    ],
)
def test_faults_of_the_options_point_into_the_submission(tmp_path, heading, options, key, words):
    fault = load_fault(written(tmp_path, f"t,{heading}\n0,0\n1,50\n", **options), tmp_path)
    assert fault.pointer == "/locations/0/loading/normal/history" + key
    assert words in fault.message


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("e (um/m)", 500),
        ("e [µε]", 500),
        ("e_microstrain", 500),
        ("e [mm/m]", 0.5),
        ("Strain [%]", 0.05),
        ("Strain [-]", 5e-4),
    ],
)
def test_strain_becomes_stress(tmp_path, heading, value):
    found = load(written(tmp_path, f"t,{heading}\n0,0\n1,{value}\n"), tmp_path, material={"elastic_modulus": "210 GPa"})
    assert samples(found) == pytest.approx([0, 105])
    assert "210000 MPa" in found.assumptions[0]


def test_three_decimals_throughout_are_no_thousands(tmp_path):
    assert samples(load(written(tmp_path, "12.500\n120.250\n", **MPA), tmp_path)) == [12.5, 120.25]


def test_empty_rows_in_a_single_column_are_reported(tmp_path):
    assert "without a value (1)" in load(written(tmp_path, "1\n\n5\n\n", **MPA), tmp_path).assumptions[1]


@pytest.mark.parametrize("line", ["{t},{s}", "{t};{c};", "  {t}  {s}", "{t},{s},ok", '"{t}","{s}"'])
def test_a_long_file_is_streamed_and_its_faults_keep_their_lines(tmp_path, monkeypatch, line):
    monkeypatch.setattr(text, "_BLOCK_CHARACTERS", 4000)
    history = np.random.default_rng(0).normal(0, 50, 2000).round(2)
    lines = [line.format(t=t, s=s, c=str(s).replace(".", ",")) for t, s in enumerate(history)]
    found = load(written(tmp_path, "\n".join(lines), column=2, **MPA), tmp_path)
    np.testing.assert_array_equal(found.ranges, rainflow(history).ranges)
    lines[1500] = line.format(t=1500, s="9e9", c="9e9")
    assert load_fault(written(tmp_path, "\n".join(lines), column=2, **MPA), tmp_path).line == 1501


def test_workbooks(tmp_path):
    table = [
        ["Bridge"],
        [],
        [None, "Time", "Stress"],
        [None, "s", "MPa"],
        [None, 0, 0],
        [None, 1, "1200,5"],
        [None, 2, -30],
    ]
    history = {"history": {"file": "s.xlsx"}}
    write_workbook(tmp_path / "s.xlsx", Notes=[["Measured on site"]], Run=table)
    assert samples(load(history, tmp_path)) == STRESSES
    write_workbook(tmp_path / "s.xlsx", First=table, Second=[*table, [None, 3, None]], Third=[*table, [None, 3, "=C5"]])
    assert load_fault(history, tmp_path).pointer == "Third!C8"
    assert load_fault({"history": {"file": "s.xlsx", "sheet": "second"}}, tmp_path).pointer == "Second!C8 ('Stress')"
    assert "'First', 'Second'" in load_fault({"history": {"file": "s.xlsx", "sheet": "Fourth"}}, tmp_path).message
    write_workbook(tmp_path / "s.xlsx", First=table, Second=table)
    assert "add `sheet`" in load_fault(history, tmp_path).message
    (tmp_path / "s.xlsx").write_bytes((tmp_path / "s.xlsx").read_bytes()[:900])
    assert "cannot be read as an XLSX" in load_fault(history, tmp_path).message


@pytest.mark.parametrize(
    ("array", "options"),
    [
        (np.array(STRESSES, ">f4"), MPA),
        (np.array([STRESSES]), MPA),
        (np.array([[0, 1, 2], STRESSES]).T, MPA | {"column": 2}),
        (np.array(list(enumerate(STRESSES)), [("time", "i4"), ("stress_MPa", "f8")]), {}),
    ],
)
def test_arrays(tmp_path, array, options):
    np.save(tmp_path / "s.npy", array)
    assert samples(load({"history": {"file": "s.npy"} | options}, tmp_path)) == STRESSES


@pytest.mark.parametrize(
    ("array", "words"),
    [([1, 2, np.nan], "index 2"), ([1j, 2], "complex"), ([{}, {}], "NPY"), (np.ones((2, 500)), "shape"), ([], "empty")],
)
def test_unfit_arrays(tmp_path, array, words):
    np.save(tmp_path / "s.npy", np.array(array))
    assert words in str(load_fault({"history": {"file": "s.npy"} | MPA}, tmp_path))


def test_files_stay_inside_the_folder_unless_allowed(tmp_path):
    folder = tmp_path / "part"
    (folder / "data").mkdir(parents=True)
    for path in (tmp_path / "s.csv", folder / "data" / "s.csv"):
        path.write_text("0\n5\n")
    (folder / "link.csv").symlink_to(tmp_path / "s.csv")

    def naming(name):
        return submission({"loading": {"normal": {"history": {"file": name} | MPA}}})

    for name in ("../s.csv", "data/../../s.csv", "link.csv", str(tmp_path / "s.csv")):
        assert "submission's folder" in faults(naming(name), folder)[0].message
        assert read(naming(name), folder, allow_outside_files=True).data_files
    assert "not an ordinary file" in faults(naming("data"), folder)[0].message
    assert "did you mean 'link.csv'" in faults(naming("lnk.csv"), folder)[0].message
    (file,) = read(naming(".\\data\\s.csv"), folder).data_files
    assert (file.name, file.sha256) == ("data/s.csv", hashlib.sha256(b"0\n5\n").hexdigest())


@pytest.mark.parametrize("component", ["normal", "shear"])
def test_the_classes_of_a_very_long_history_err_on_the_cautious_side(monkeypatch, component):
    history = np.random.default_rng(2).normal(-40, 5, 200_000)
    exact = rainflow(history)
    monkeypatch.setattr(counting, "MAX_SEPARATE_CYCLES", 1000)
    found = counting.count_history(np.array_split(history, 9), "half-cycles", signless=component == "shear")
    assert len(found.counts) < len(exact.counts) / 3
    assert found.counts.sum() == exact.counts.sum()
    assert 1 < (found.counts @ found.ranges**3) / (exact.counts @ exact.ranges**3) < 1.003
    shift = (found.counts @ found.means - exact.counts @ exact.means) / exact.counts.sum()
    assert 0 < (shift if component == "normal" else -shift) < 2
    assert (found.means + found.ranges / 2).max() == pytest.approx(history.max())
    np.testing.assert_array_equal(np.abs(history[found.starts] - history[found.ends]), found.ranges)
    assert "classes" in found.assumptions[1]


def test_locations_share_one_reading_of_a_file(tmp_path):
    history = written(tmp_path, "0\n5\n", **MPA)
    first, second = read(submission({}, {}, defaults={"loading": {"normal": history}}), tmp_path).locations
    assert first.loads["normal"].ranges is second.loads["normal"].ranges
    assert location(tmp_path, loading={"normal": history | {"repeats": 3}}).loads["normal"].counts.tolist() == [3]
