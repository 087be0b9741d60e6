"""The envelope, the fields that packs declare, defaults, and where faults point."""

import json

import numpy as np
import pytest

from fatiguecheck import InputError
from fatiguecheck.submission.read import read_submission
from fatiguecheck.submission.schema import core_schema, submission_schema
from fatiguecheck.validation import Validator, shipped_schema
from tests.submission.helpers import Rulebook, faults, location, only_fault, read, saved, submission

BLOCK = {"normal": {"range": 50, "cycles": 1000}}


def test_fields_are_flat_and_in_base_units():
    found = location(
        title="Toe",
        thickness="0.75 in",
        temperature="212 °F",
        material={"yield_strength": "0.355 GPa", "elongation": 22, "grade": "S355"},
        weld={"crack_site": "toe"},
        works={"shear": {"fat": 100}},
    )
    assert found.title == "Toe"
    assert found.loads == {}
    assert found.fields == {
        "thickness": 19.05,
        "temperature": 100,
        "material.yield_strength": 355,
        "material.elongation": 0.22,
        "material.grade": "S355",
        "weld": True,
        "weld.crack_site": "toe",
        "works.shear.fat": 100,
    }
    assert found.where.typed("thickness") == "0.75 in"
    assert found.where.typed("works.shear.fat") is found.where.typed("material.grade") is None


def test_defaults_lose_key_by_key():
    defaults = {"material": {"yield_strength": 235, "tensile_strength": 470}, "weld": {"crack_site": "toe"}}
    first, second = read(
        submission({"material": {"yield_strength": 355}}, {"weld": "none"}, defaults=defaults)
    ).locations
    assert (first.fields["material.yield_strength"], first.fields["material.tensile_strength"]) == (355, 470)
    assert first.where.pointer("material.yield_strength") == "/locations/0/material/yield_strength"
    assert first.where.pointer("material.tensile_strength") == "/defaults/material/tensile_strength"
    assert first.where.pointer("thickness") == "/locations/0/thickness"
    assert first.where.pointer("standards") == "/standards"
    assert first.where.pointer("") == "/locations/0"
    assert second.fields == {"weld": False, "material.yield_strength": 235, "material.tensile_strength": 470}


def test_all_faults_come_at_once_with_their_lines(tmp_path):
    path = tmp_path / "part.yaml"
    path.write_text(
        "format: 1\n"
        "component: {id: part, revison: B}\n"
        "standards: [works@1]\n"
        "defaults: {material: {yield_strength: 3.55e8}}\n"
        "locations:\n"
        "  - id: a\n"
        "    thicknes: 20\n"
        "    loading: {normal: {max: 10, min: 20, cycles: 5}, shear: {range: 5, cycles: -1}}\n"
        "  - id: a\n"
        "  - 7\n"
    )
    found = faults(path)
    assert sorted((fault.line, fault.pointer) for fault in found) == [
        (2, "/component/revison"),
        (4, "/defaults/material/yield_strength"),
        (7, "/locations/0/thicknes"),
        (8, "/locations/0/loading/normal/min"),
        (8, "/locations/0/loading/shear/cycles"),
        (9, "/locations/1/id"),
        (10, "/locations/2"),
    ]
    assert {fault.file for fault in found} == {str(path)}
    assert "write '3.55e+08 Pa'" in found[1].message
    assert "did you mean 'thickness'" in found[2].message


@pytest.mark.parametrize(
    ("fields", "pointer", "words"),
    [
        ({"thickness": "20 MPa"}, "/thickness", "wrong dimension"),
        ({"thickness": 0.02}, "/thickness", "write '0.02 m'"),
        ({"thickness": 0}, "/thickness", "above 0 mm"),
        ({"thickness": True}, "/thickness", "a number or text is needed"),
        ({"thickness": "12,5 mm"}, "/thickness", "decimal point"),
        ({"thickness": "20 furlongs"}, "/thickness", "not a known unit"),
        ({"works": {"safety_factor": 0.99}}, "/works/safety_factor", "at least 1"),
        ({"works": {"normal": {"fat": 161}}}, "/works/normal/fat", "at most 160 MPa"),
        ({"works": {"normal": {"fat": "24 ksi"}}}, "/works/normal/fat", "at most 160 MPa"),
        ({"works": {"normal": {"detail": "8.4/77"}}}, "/works/normal/detail", "did you mean '8.4/7'"),
        ({"works": {"normal": {"detail": 511}}}, "/works/normal/detail", "quotes"),
        ({"weld": {"crack_site": "tow"}}, "/weld/crack_site", "accepted: 'toe', 'root'"),
        ({"weld": "no"}, "/weld", "'none'"),
        ({"weld": {"crack_sight": "toe"}}, "/weld/crack_sight", "did you mean 'crack_site'"),
        ({"crack": {}}, "/crack", "did you mean 'cracks'"),
        ({"cracks": {"threshold": 63}}, "/cracks/threshold", "needs its unit"),
        ({"cracks": {"passes": 1.5}}, "/cracks/passes", "whole number"),
        ({"cracks": {"flaws": [{"depth": 1}, {"depth": -1}]}}, "/cracks/flaws/1/depth", "above 0"),
        ({"material": {"yield_strength": 500, "tensile_strength": 470}}, "/material/yield_strength", "tensile"),
        ({"standards": ["works"]}, "/standards/0", "write works@1 or works@2"),
        ({"standards": ["works@3"]}, "/standards/0", "write works@1 or works@2"),
        ({"standards": ["wroks@1"]}, "/standards/0", "did you mean 'works@1'"),
        ({"standards": ["joint@1"]}, "/standards/0", "library"),
        ({"standards": []}, "/standards", "empty"),
        ({"standards": ["works@1", "works@1"]}, "/standards", "twice"),
        ({"claims": {"cracks": {"verdict": "pass"}}}, "/claims/cracks", "not among"),
        ({"claims": {"works": {}}, "standards": ["works@1", "works@2"]}, "/claims/works", "either"),
        ({"claims": {"works": {"a": 1}, "works@1": {"a": 2}}}, "/claims/works@1", "twice"),
        ({"claims": {"works": {"a.b": [1]}}}, "/claims/works/a.b", "needed"),
    ],
)
def test_refusals(fields, pointer, words):
    fault = only_fault(**fields)
    assert fault.pointer == "/locations/0" + pointer
    assert words in fault.message


@pytest.mark.parametrize("junk", [None, 5, "x", [], [[]], {}, {"file": 3}, True])
@pytest.mark.parametrize("key", ["component", "standards", "locations", "format"])
def test_a_broken_envelope_is_refused(key, junk):
    assert faults(submission({}) | {key: junk})


@pytest.mark.parametrize("junk", [None, 5, "x", [[]], {"normal": 3}, True])
@pytest.mark.parametrize("key", ["standards", "weld", "loading", "claims", "material", "works"])
def test_a_broken_group_is_refused_in_locations_and_defaults(key, junk):
    assert faults(submission({key: junk}))
    assert faults(submission({"loading": BLOCK, "weld": {}}, defaults={key: junk}))


def test_standards_must_be_listed_somewhere():
    data = submission({"standards": ["works@2"]}, {})
    del data["standards"]
    assert "'standards' is required" in faults(data)[0].message
    assert read(data | {"locations": data["locations"][:1]}).locations[0].standards == ("works@2",)


def test_each_listed_pack_holds_a_shared_field_to_its_own_limits():
    fat = {"works": {"normal": {"fat": 170}}}
    assert read(submission(fat | {"standards": ["works@2"]}, {})).locations[0].fields["works.normal.fat"] == 170
    assert "160" in only_fault(standards=["works@2", "works@1"], **fat).message


def test_only_listed_packs_are_loaded_unless_a_key_is_unknown():
    rulebook = Rulebook()
    read_submission(submission({"thickness": 20}), rulebook)
    assert rulebook.loaded == {"works@1"}
    read_submission(submission({"cracks": {"passes": 2}}), rulebook)
    assert rulebook.loaded == {"works@1", "cracks@1"}
    assert location(cracks={"threshold": "2 MPa√m"}).fields["cracks.threshold"] == pytest.approx(2 * 1000**0.5)


def test_tolerant_reading_gives_the_same_names_and_files(tmp_path):
    (tmp_path / "flaws.csv").write_text("depth [mm]\n2\n")
    first = {"cracks": {"threshold": "2 MPa√m", "flaws": [{"depth": 1}]}}
    second = {"loading": {"normal": BLOCK["normal"] | {"frequency": 5}}, "cracks": {"flaws": {"file": "flaws.csv"}}}
    data = submission(first, second)
    full = read(data, tmp_path)
    partial = read_submission(data, Rulebook(("joint@1", "works@1")), folder=tmp_path, tolerate_unknown_fields=True)
    assert [list(each.fields) for each in partial.locations] == [list(each.fields) for each in full.locations]
    assert partial.data_files == full.data_files != ()


def test_lists_become_columns():
    tests = location(works={"tests": [{"stress_range": "0.1 GPa", "run_out": True}, {"cycles": 5}]}).fields[
        "works.tests"
    ]
    np.testing.assert_array_equal(tests["stress_range"], [100, np.nan])
    assert tests["run_out"].tolist() == [True, None]


def test_claims_are_keyed_by_edition():
    found = location(claims={"works": {"normal.life": None, "verdict": "pass"}})
    assert found.claims == {"works@1": {"normal.life": None, "verdict": "pass"}}
    assert found.where.pointer("claims.works.normal.life") == "/locations/0/claims/works/normal.life"


@pytest.mark.parametrize(
    ("name", "other", "words"),
    [
        ("w0", {}, "its own root"),
        ("w2", {}, "did you mean"),
        ("w1", {"weld": {"crack_site": "toe"}}, "must be 'root'"),
        ("w1", {"weld": {"crack_site": "root"}, "standards": ["works@2"]}, "does not list works@1"),
    ],
)
def test_the_root_location_must_check_the_root(name, other, words):
    (fault,) = faults(submission({"weld": {"root_location": name}}, other | {"id": "w1" if other else "w22"}))
    assert fault.pointer == "/locations/0/weld/root_location"
    assert words in fault.message


def test_a_root_under_shear_alone_does_not_stand_for_a_toe_under_normal_stress():
    block = {"range": 40, "cycles": 1e6}
    toe = {"weld": {"root_location": "w1"}, "loading": {"normal": block}}
    root = {"weld": {"crack_site": "root"}, "loading": {"shear": block}}
    assert "has no normal stress" in faults(submission(toe, root))[0].message
    assert read(submission(toe, root | {"loading": {"shear": block, "normal": block}})).locations


def test_spaces_around_ids_do_not_count():
    toe, root = {"weld": {"root_location": " w1"}}, {"id": "w1 ", "weld": {"crack_site": "root"}}
    found = read(submission(toe, root, component={"id": " part "}))
    assert (found.component["id"], found.locations[1].id) == ("part", "w1")


def test_the_defaults_may_name_the_root_location():
    data = submission({}, {"weld": {"crack_site": "root"}}, defaults={"weld": {"root_location": "w1"}})
    toe, root = read(data).locations
    assert toe.fields["weld.root_location"] == "w1"
    assert "weld.root_location" not in root.fields


def test_a_mapping_is_stored_as_canonical_json(tmp_path):
    data = submission({"loading": {"normal": {"history": np.array([0.0, 9.0])}}, "thickness": np.float32(8)})
    found = read(data | {"$schema": "submission.schema.json"})
    assert found.name == "submission.json"
    assert read(dict(reversed(json.loads(found.content).items()))).content == found.content
    assert read(saved(tmp_path, json.loads(found.content))).name == "part.json"
    assert "JSON" in only_fault(thickness={1, 2}).message
    assert only_fault(thickness=float("nan")).pointer == "/locations/0/thickness"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_submissions_are_read_in_the_usual_encodings(tmp_path, encoding):
    path = tmp_path / "part.json"
    path.write_bytes(
        json.dumps(submission({"title": "Träger", "temperature": "50 °C"}), ensure_ascii=False).encode(encoding)
    )
    assert read(path).locations[0].title == "Träger"


def test_a_flood_of_faults_is_cut_short():
    assert len(faults(submission(*[{"thickness": -1}] * 1000))) == 200
    assert len(faults(submission(*[{}] * 1000, defaults={"thickness": -1}))) == 1


def test_the_stored_core_schema_is_current():
    assert shipped_schema("submission-core") == core_schema()


def test_the_editors_schema_has_the_widest_limits_of_all_packs():
    validator = Validator(submission_schema(Rulebook()))
    assert validator.accepts(submission({"works": {"normal": {"fat": 180}}, "thickness": "1 in", "loading": BLOCK}))
    assert not validator.accepts(submission({"works": {"normal": {"fat": 181}}}))
    assert not validator.accepts(submission({"weld": {"crack_site": "tow"}}))
    assert not validator.accepts(submission({}, defaults={"cracks": {"threshold": 3}}))


def test_tolerant_reading_needs_only_the_standards_in_use():
    data = submission({"standards": ["works@1"]}, standards=["absent@1"])
    assert read(data, tolerate_unknown_fields=True).locations[0].standards == ("works@1",)
    assert "absent@1" in faults(data)[0].message
    assert (
        "absent@1" in faults(submission({}, standards=["works@1", "absent@1"]), tolerate_unknown_fields=True)[0].message
    )


def test_supplied_data_files_replace_the_folder(tmp_path):
    (tmp_path / "s.csv").write_text("0\n5\n")
    data = submission({"loading": {"normal": {"history": {"file": "../far.csv", "unit": "MPa"}}}})
    assert read(data, data_files={"../far.csv": tmp_path / "s.csv"}).data_files[0].name == "../far.csv"
    data["locations"][0]["loading"]["normal"]["history"]["file"] = "s.csv"
    assert "not among the data files" in faults(data, tmp_path, data_files={})[0].message


def test_a_file_name_that_is_not_utf8_becomes_text(tmp_path):
    path = saved(tmp_path, submission({})).rename(tmp_path / "caf\udce9.json")
    assert read(path).name == "caf\ufffd.json"


def read_yaml(folder, text):
    (folder / "part.yaml").write_text(f"format: 1\nstandards: [works@1]\n{text}")
    return read(folder / "part.yaml")


def test_unquoted_yaml_numbers_are_text_as_spelt_where_only_text_fits(tmp_path):
    found = read_yaml(
        tmp_path,
        """component: {id: 4711, revision: 1.10}
defaults: {material: &steel {grade: 1.4310, yield_strength: 250}}
locations:
  - {id: &first 8.10, thickness: *first, works: {normal: {detail: 511}}}
  - {id: 8.1, title: *first, material: {<<: *steel, yield_strength: 260}}
  - {id: 1e3, material: {<<: [{grade: 1.0570}, *steel]}}
""",
    )
    assert found.component == {"id": "4711", "revision": "1.10"}
    assert [each.id for each in found.locations] == ["8.10", "8.1", "1e3"]
    assert [each.fields["material.grade"] for each in found.locations] == ["1.4310", "1.4310", "1.0570"]
    first, second, _ = found.locations
    assert (first.fields["thickness"], first.fields["works.normal.detail"], second.title) == (8.1, "511", "8.10")


def test_unquoted_yaml_numbers_beside_a_table_of_locations(tmp_path):
    (tmp_path / "welds.csv").write_text("id,thickness\nw1,20\n")
    text = "component: {id: a, revision: 2}\ndefaults: {works: {normal: {detail: 511}}}\nlocations: {file: welds.csv}"
    found = read_yaml(tmp_path, text)
    assert (found.component["revision"], found.locations[0].fields["works.normal.detail"]) == ("2", "511")


def test_an_unquoted_detail_is_never_rounded_to_another(tmp_path):
    with pytest.raises(InputError, match=r"'511\.0' is not in the catalogue"):
        read_yaml(tmp_path, "component: {id: a}\nlocations: [{id: a, works: {normal: {detail: 511.0}}}]")
