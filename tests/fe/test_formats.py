import contextlib
import re

import meshio
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fatiguecheck import InputError
from tests.fe.helpers import PULSATING, by_label, frd, location, refusal, stresses
from tests.submission.helpers import write_workbook

FIRST, SECOND = [11.0, -22.0, 33.0, -12.0, 23.0, -13.0], [-1.5, 2.5, 0.0, 0.25, -0.125, 100.0]
EXPECTED = {"1": FIRST, "12": SECOND}
ANY = PULSATING | {"resolve": "principal"}

FRD = frd({(1, 1): {1: FIRST, 12: SECOND}})
ANSYS_PAGE = """\
 PRINT S    NODAL SOLUTION PER NODE

  ***** POST1 NODAL STRESS LISTING *****
  PowerGraphics Is Currently Enabled

  LOAD STEP=     {step}  SUBSTEP=     1
   TIME=    1.0000      LOAD CASE=   0
  {place}

  THE FOLLOWING X,Y,Z VALUES ARE IN GLOBAL COORDINATES

    NODE    SX          SY          SZ          SXY         SYZ         SXZ
"""
ANSYS_FIRST = "       1  11.000     -22.000      33.000    -0.12000E+02  23.000    -0.13000E+02\n"
ANSYS_SECOND = "      12-0.15000E+001 2.5000      0.0000     0.25000    -0.12500E+000  100.00     \n"
ANSYS_END = """
 MINIMUM VALUES
 NODE         12           1          12           1          12           1
 VALUE  -1.5000     -22.000      0.0000     -12.000    -0.12500     -13.000
"""


def page(step=1, place="NODAL RESULTS ARE FOR MATERIAL   1"):
    return ANSYS_PAGE.format(step=step, place=place)


ANSYS = page() + ANSYS_FIRST + "1\n 2 mm bracket\n" + page() + ANSYS_SECOND + ANSYS_END
REPORT_HEAD = """\
********************************************************************************
Field Output Report, written Mon Jan 05 10:00:00 2026

Source 1
---------

   ODB: bracket.odb
   Step: Lift
   Frame: Increment      7: Step Time =    1.000

"""
REGION = """\
Field Output reported at nodes for region: BRACKET-1.Region_1
   Averaged at nodes

      Node Label         S.Mises     S.Max. Prin           S.S11           S.S22    S.S33    S.S12    S.S13    S.S23
                          @Loc 1          @Loc 1          @Loc 1          @Loc 1   @Loc 1   @Loc 1   @Loc 1   @Loc 1
--------------------------------------------------------------------------------------------------------------------
               1             70.             45.             11.            -22.      33.     -12.     -13.      23.
              12            173.             99.            -1.5             2.5       0. 250.E-03     100.   -0.125


  Minimum                    70.             45.            -1.5            -22.       0.     -12.     -13.   -0.125
         At Node               1               1              12               1       12        1        1       12

           Total            243.            144.             9.5           -19.5      33.   -11.75      87.   22.875

"""
REPORT = REPORT_HEAD + "Loc 1 : Nodal values from source 1\n\n" + REGION
CSV = "node_id,S11,S22,S33,S12,S13,S23\n1,11,-22,33,-12,-13,23\n12,-1.5,2.5,0,0.25,100,-0.125\n"
TEXTS = {"calculix": FRD, "ansys": ANSYS, "abaqus": REPORT, "table": CSV}
RESAVED = {
    "as written": str.encode,
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "windows": lambda text: text.replace("\n", "\r\n").encode(),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "trimmed": lambda text: re.sub(" +\n", "\n", text).rstrip().encode(),
}


@pytest.mark.parametrize("resave", RESAVED)
@pytest.mark.parametrize("form", TEXTS)
def test_every_format_gives_the_same_tensors(tmp_path, form, resave):
    assert by_label(stresses(tmp_path, RESAVED[resave](TEXTS[form]))) == EXPECTED


def three_digit_exponent(value):
    return re.sub(r"E([-+])", r"E\g<1>0", f"{value:.5E}")


def test_calculix_fields_with_long_exponents_touch_even_when_positive(tmp_path):
    content = frd({(1, 1): {1: FIRST, 12: SECOND}}, real=three_digit_exponent)
    assert "         11.10000E+001-2.20000E+0013.30000E+001" in content
    assert by_label(stresses(tmp_path, content)) == EXPECTED


@pytest.mark.parametrize("tiny", ["1.00000E-100", "-1.00000E-100", " 1.00000-100"])
def test_calculix_may_mix_lengths_of_exponent(tmp_path, tiny):
    rows = stresses(tmp_path, FRD.replace("-2.20000E+01", tiny))
    assert rows.tensors[:, 0] == pytest.approx([11, 0, 33, -12, 23, -13], abs=1e-99)


def test_calculix_short_format(tmp_path):
    short = re.sub(r"(?m)^ -1 {5}", " -1", frd({(1, 1): {12345: FIRST}}))
    assert by_label(stresses(tmp_path, short)) == {"12345": FIRST}


def test_a_step_is_the_solvers_and_its_increment_is_never_guessed(tmp_path):
    content = frd({(1, 1): {1: SECOND}, (1, 2): {1: FIRST}, (2, 1): {1: SECOND}})
    assert by_label(stresses(tmp_path, content, {"step": 1, "increment": 2})) == {"1": FIRST}
    assert by_label(stresses(tmp_path, content, {"step": 2})) == {"1": SECOND}
    for state, words in [({}, "`step`, one of 1, 2"), ({"step": 1}, "`increment`"), ({"step": 3}, "it has 1, 2")]:
        fault = refusal(tmp_path, content, **ANY | {"states": ["unloaded", state]})
        assert words in fault.message
        assert "/finite_elements/states/1" in fault.pointer


def test_ansys_keeps_steps_and_shell_faces_apart(tmp_path):
    shell = "SHELL NODAL RESULTS ARE AT TOP/BOTTOM FOR MATERIAL   1"
    bottom = ANSYS_SECOND.replace("12-", " 1-")
    content = page(1, shell) + ANSYS_FIRST + bottom + page(2, shell) + bottom + page(2, shell) + ANSYS_FIRST
    assert by_label(stresses(tmp_path, content, {"step": 1})) == {"1 (top)": FIRST, "1 (bottom)": SECOND}
    assert by_label(stresses(tmp_path, content, {"step": 2})) == {"1 (top)": SECOND, "1 (bottom)": FIRST}


def test_ansys_without_headings_is_read_in_its_documented_order_and_says_so(tmp_path):
    rows = stresses(tmp_path, " PRINT S    NODAL SOLUTION PER NODE\n" + ANSYS_FIRST + ANSYS_SECOND)
    assert by_label(rows) == EXPECTED
    assert "SXY, SYZ, SXZ" in rows.notes[0]


def test_other_ansys_listings_in_the_file_are_passed_over(tmp_path):
    other = " PRINT U    NODAL SOLUTION PER NODE\n    NODE       UX\n       1  0.15943E-002\n"
    assert by_label(stresses(tmp_path, other + ANSYS + other)) == EXPECTED


def test_abaqus_keeps_regions_apart(tmp_path):
    rows = stresses(tmp_path, REPORT + REGION.replace("Region_1", "Region_2"), {"step": "Lift", "increment": 7})
    assert list(by_label(rows)) == [f"{node} (BRACKET-1.Region_{region})" for region in (1, 2) for node in (1, 12)]


def test_abaqus_keeps_shell_faces_and_elements_apart(tmp_path):
    content = REPORT_HEAD + (
        "Loc 1 : Element nodal values at shell < STEEL > : SNEG, (fraction = -1.0)\n"
        "Loc 2 : Element nodal values at shell < STEEL > : SPOS, (fraction = 1.0)\n"
        "Field Output reported at element nodes for part: PLATE-1\n"
        "  Element   Node   S.S11   S.S11   S.S22   S.S22   S.S12   S.S12\n"
        "    Label  Label  @Loc 1  @Loc 2  @Loc 1  @Loc 2  @Loc 1  @Loc 2\n"
        "----------------------------------------------------------------\n"
        "        4      9     80.    -70.      8.     -7.      3.     -2.\n"
    )
    assert by_label(stresses(tmp_path, content)) == {
        "9 (element 4, SNEG)": [80, 8, 0, 3, 0, 0],
        "9 (element 4, SPOS)": [-70, -7, 0, -2, 0, 0],
    }


def test_abaqus_csv_with_frames_and_section_points(tmp_path):
    lines = ["ODB Name,Step,Frame,Part Instance Name, Node Label,X,Y,Z,Section Point,  S-S11,  S-S22,  S-S12"]
    for frame, face, stress in [(1, "SNEG", 5), (1, "SPOS", -5), (2, "SNEG", 10), (2, "SPOS", -10)]:
        point = f'"shell < STEEL > : {face}, (fraction = 1.0)"'
        lines.append(
            f'a.odb,Lift,Increment   {frame}: Step Time = 1.000,"P-1", 3, 1., 2., 0.,{point}, {stress}., 1., 2.'
        )
    rows = stresses(tmp_path, "\n".join(lines), {"increment": 2})
    assert by_label(rows) == {"3 (SNEG)": [10, 1, 0, 2, 0, 0], "3 (SPOS)": [-10, 1, 0, 2, 0, 0]}
    assert rows.positions.tolist() == [[1, 2, 0]] * 2


@pytest.mark.parametrize(
    "headings",
    [
        "Node;SX;SY;SZ;SXY;SZX;SYZ",
        "NID;σ_x;σ_y;σ_z;τ_xy;τ_xz;τ_yz",
        "node;xx;yy;zz;yx;xz;zy",
        "grid;sx;sy;sz;txy;tzx;tyz",
    ],
)
def test_table_columns_are_matched_by_name(tmp_path, headings):
    content = headings + CSV[CSV.index("\n") :].replace(",", ";").replace(".", ",")
    assert by_label(stresses(tmp_path, content)) == EXPECTED


def test_unknown_headings_are_refused_until_they_are_named(tmp_path):
    content = "id,a,b,c,d,e,f" + CSV[CSV.index("\n") :]
    assert "`columns`" in refusal(tmp_path, content, **ANY).message
    columns = dict(zip(("node", "xx", "yy", "zz", "xy", "xz", "yz"), ("id", *"abcdef"), strict=True))
    assert by_label(stresses(tmp_path, content, columns=columns)) == EXPECTED


def test_a_workbook(tmp_path):
    rows = [["Node", "SX", "SY", "SZ", "SXY", "SYZ", "SXZ"], [1, *FIRST], [12, *SECOND]]
    write_workbook(tmp_path / "book.xlsx", Stresses=rows)
    assert by_label(stresses(tmp_path, (tmp_path / "book.xlsx").read_bytes())) == EXPECTED


def vtu(folder, binary=False, names=(), **arrays):
    data = {"node_id": np.array([1, 12])} | {name: np.array(values) for name, values in arrays.items()}
    meshio.vtu.write(folder / "made.vtu", meshio.Mesh(np.eye(3)[:2], [("line", [[0, 1]])], data), binary=binary)
    attributes = "".join(f' ComponentName{at}="{name}"' for at, name in enumerate(names))
    return (folder / "made.vtu").read_text().replace('Name="S"', 'Name="S"' + attributes)


def test_vtu_tensors_in_vtks_order_by_name_in_full_and_as_scalars(tmp_path):
    both = np.array([FIRST, SECOND])
    for content in [
        vtu(tmp_path, binary=True, S=both, E=both / 2e5),
        vtu(tmp_path, names=("S11", "S22", "S33", "S12", "S13", "S23"), S=both[:, [0, 1, 2, 3, 5, 4]]),
        vtu(tmp_path, stress=both[:, [0, 3, 5, 3, 1, 4, 5, 4, 2]]),
        vtu(tmp_path, **dict(zip(("SX", "SY", "SZ", "SXY", "SYZ", "SXZ"), both.T, strict=True))),
    ]:
        assert by_label(stresses(tmp_path, content)) == EXPECTED
    assert by_label(stresses(tmp_path, vtu(tmp_path, stress_1=-both, stress_2=both), {"field": "stress_2"})) == EXPECTED


@pytest.mark.parametrize(
    ("arrays", "state", "words"),
    [
        ({"strain": [FIRST, SECOND]}, {}, "strains"),
        ({"LE": [FIRST, SECOND]}, {"field": "LE"}, "strains"),
        ({"stress_1": [FIRST, SECOND], "stress_2": [FIRST, SECOND]}, {}, "add `field`"),
        ({"S": [FIRST, SECOND]}, {"field": "T"}, "no point array"),
        ({"S": [FIRST[:4], SECOND[:4]]}, {}, "no symmetric tensor"),
        ({"S": [[*FIRST, 1, 2, 3], [*SECOND, 1, 2, 3]]}, {}, "no symmetric tensor"),
        ({"S": [FIRST, [np.nan] * 6]}, {}, "node 12 is not a finite"),
    ],
)
def test_vtu_refusals(tmp_path, arrays, state, words):
    assert words in refusal(tmp_path, vtu(tmp_path, **arrays), **ANY | {"states": ["unloaded", state]}).message


@pytest.mark.parametrize(
    ("content", "words", "line"),
    [
        (FRD.replace("STRESS  ", "TOSTRAIN"), "strains", None),
        (FRD.removesuffix(" 9999\n"), "cut short", None),
        (FRD[:-30], "cut short", 10),
        (FRD + FRD, "more results follow", 29),
        (FRD.replace("-2.20000E+01", "         NaN"), "NaN", 17),
        (FRD.replace(" 1.00000E+02", ""), "6 numbers, but 7", 18),
        (re.sub(r" -1        12-1.5.*\n", "", FRD), "announces 2 nodes and has 1", 17),
        (FRD.replace("12-1.5", "13-1.5"), "node 13 is not in the mesh", 18),
        (FRD.replace("1\n -1", "2\n -1", 1), "binary", 2),
        (FRD.replace(" -5  SYZ", " -5  SXY"), "more than once", 10),
        (FRD.replace("  100CL", "    1PMODE 1\n  100CL"), "mode shape", 1),
        (ANSYS.replace("PRINT S ", "PRINT EPEL "), "strains", None),
        (ANSYS.replace(" 33.000", "*******"), "*******", 13),
        (ANSYS.replace(" 11.000", "eleven"), "sound row", 13),
        (ANSYS.replace("SX  ", "S1  "), "PRNSOL,S,COMP", None),
        (page() + ANSYS_SECOND + ANSYS_FIRST[:-2], "cut short", 14),
        (" PRINT S    NODAL SOLUTION PER NODE\n" + ANSYS_FIRST * 2, "node 1 more than once", 1),
        (REPORT.replace("S.S", "LE.LE").replace("   LE", " LE"), "strains", None),
        (REPORT.replace("S.S13", "S.Foo"), "lacks the stress components xz", 17),
        (REPORT.replace("Node Label", "Element Label"), "not at nodes", 17),
        (REPORT.replace("     33.", " NoValue", 1), "NoValue", 19),
        (CSV.replace("S", "E"), "strains", 1),
        (CSV.replace("S11", "S11 [µm/m]"), "strains", None),
        (CSV.replace("S11", "S11 [Pa]"), "headings of model.txt say 'Pa'", 1),
        (CSV.replace("\n12,", "\n1,"), "node 1 more than once", 1),
        (CSV.replace("\n12,", "\n1.5,"), "not the number of a node", 3),
        (CSV.replace(",2.5,", ",,"), "empty cell", 3),
        (CSV[CSV.index("\n") :], "no heading", None),
        ("node,S1,S2,S3\n1,3,2,1\n", "no heading for stress components", 1),
        ("node,sxx,syy,sxy\n1,3,2,1\n", "`plane: true`", 1),
        ('<!DOCTYPE x [<!ENTITY a "b">]>\n<VTKFile/>', "document type", 1),
        ('<VTKFile type="PolyData"/>\n', "unstructured grid", None),
        ("", "is empty", None),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_refusals_name_the_cause_and_the_line(tmp_path, content, words, line):
    fault = refusal(tmp_path, content, **ANY)
    assert words in fault.message
    assert fault.file == "submission.json" or (fault.file, fault.line) == ("model.txt", line)


@settings(max_examples=120)
@given(data=st.data())
def test_a_damaged_file_is_read_or_refused(tmp_path, data):
    content = data.draw(st.sampled_from(list(TEXTS.values())))
    for _ in range(data.draw(st.integers(1, 3))):
        at, removed = data.draw(st.integers(0, len(content))), data.draw(st.integers(0, 40))
        content = content[:at] + data.draw(st.text("0159.-E \n,*\0²", max_size=4)) + content[at + removed :]
    with contextlib.suppress(InputError):
        loads = location(tmp_path, content, **ANY).loads
        assert all(np.isfinite(load.ranges).all() for load in loads.values())
