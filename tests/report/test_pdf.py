"""Reports are read back with poppler, which shares no code with what wrote them."""

import json
import re
from datetime import UTC, date, datetime
from io import BytesIO

import pytest

from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.report import attachments, overview
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.pdf import Decision, signed_report
from fatiguecheck.report.printing import print_pdf
from fatiguecheck.report.signing import open_pdf
from fatiguecheck.report.verify import verify_report
from tests.report.helpers import RULEBOOK, WAIVING_PROFILE, Holder, location, run_of, submission, tool

MARKUP = '<img src="picture.png"> & <b>bold</b>'


def pages_of(path):
    return [" ".join(page.split()) for page in tool("pdftotext", "-layout", path, "-").split("\f")[:-1]]


@pytest.fixture(scope="module")
def failing(tmp_path_factory, local_signer):
    """At 90 MPa the utilisation is 90 / 80 = 1.125, and the damage its cube, 1.424."""
    folder = tmp_path_factory.mktemp("report")
    (folder / "load.csv").write_text("stress [MPa]\n0\n60\n10\n40\n0\n")
    toe = location(90, title=MARKUP, standards=["brackets@1", "study@1"], temperature=30)
    toe["claims"] = {"brackets": {"normal.damage": 0.178}}
    root = location(name="root", loading={"normal": {"history": {"file": "load.csv"}, "repeats": 1e6}})
    run = run_of(submission(toe, root), folder=folder)
    (folder / "report.pdf").write_bytes(signed_report(run, local_signer))
    return run, folder / "report.pdf", pages_of(folder / "report.pdf")


def test_the_first_page_says_plainly_that_it_fails(failing):
    first = failing[2][0]
    for words in ("Pump bracket", "FAIL", "1.125", "does not meet", "self-signed", "1 rule that no source confirms"):
        assert words in first
    assert "PASS" not in first


def test_every_page_is_numbered(failing):
    pages = failing[2]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


@pytest.mark.parametrize(
    "words",
    [
        "Weld ends are free of undercut.",
        "Safety factor: taken as 1.25",
        "write fat and the class",
        "Differs on the unsafe side",
        "The standards side by side",
        "What would pass",
        "Informative only.",
        "100 MPa → 80 MPa → 1.424 → 1.125",
        "The model has not been fitted to tests.",
        "Fields given but not read",
        "Strength curve (normal)",
        "Stress history (normal)",
        "= 80 MPa",
        "= 1.424",
        MARKUP,
    ],
)
def test_the_report_holds(failing, words):
    assert words in " ".join(failing[2])


def test_it_declares_pdf_a_3b_and_embeds_its_fonts(failing):
    path = failing[1]
    metadata = tool("pdfinfo", "-meta", path)
    assert re.search(r'pdfaid:part(="|>)3', metadata)
    assert re.search(r'pdfaid:conformance(="|>)B', metadata)
    fonts = tool("pdffonts", path).splitlines()[2:]
    assert {(line.split()[-5], "Source" in line) for line in fonts} == {("yes", True)}
    reader = open_pdf(BytesIO(path.read_bytes()))
    assert "/OutputIntents" in reader.root
    assert "/ID" in reader.trailer_view
    assert {one.get_object()["/AFRelationship"] for one in reader.root["/AF"]} == {"/Source", "/Data", "/Supplement"}
    listed = list(reader.root["/Names"]["/EmbeddedFiles"]["/Names"])
    assert listed[::2] == sorted(listed[::2])
    assert [one.idnum for one in reader.root["/AF"]] == [one.idnum for one in listed[1::2]]
    streams = [one.get_object()["/EF"]["/F"] for one in listed[1::2]]
    assert all("/" in stream["/Subtype"][1:] and "/ModDate" in stream["/Params"] for stream in streams)
    assert reader.root["/Outlines"]["/First"]["/Title"] == "Pump bracket"


def test_any_reader_can_save_the_attachments(failing, tmp_path):
    run, path, _ = failing
    tool("pdfdetach", "-saveall", "-o", tmp_path, path)
    assert (tmp_path / "submission.json").read_bytes() == run.submission.content
    assert json.loads((tmp_path / "result.json").read_bytes()) == json.loads(run.result.to_json())
    assert (tmp_path / "data-1.csv").read_bytes() == (path.parent / "load.csv").read_bytes()


def test_the_signature_is_pades_and_valid_for_another_program(failing):
    said = tool("pdfsig", "-nocert", failing[1])
    for words in ("ETSI.CAdES.detached", "Total document signed", "Signature is Valid"):
        assert words in said
    assert verify_report(failing[1].read_bytes(), RULEBOOK).exit_status == 3


def test_a_decision_makes_it_the_verification_document(tmp_path):
    profile = parse_profile(WAIVING_PROFILE, "buyer.yaml")
    run = run_of(submission(location(90)), profile=profile, as_of=date(2020, 1, 1))
    signer = load_signer(KeySpec(Holder.named("Example Cert", Holder.named("Example CA")).saved(tmp_path / "key.p12")))
    ticked = ("Weld ends are free of undercut.",)
    decision = Decision("approved", "reviewer-1", "Example Cert", "Drawing seen.", datetime(2030, 1, 2, 3, 4), ticked)
    (tmp_path / "report.pdf").write_bytes(signed_report(run, signer, decision=decision))
    first, *others = pages_of(tmp_path / "report.pdf")
    for words in ("VERIFICATION DOCUMENT", "APPROVED by reviewer-1", "with 1 waived check", "Certified by Example CA"):
        assert words in first
    assert "self-signed" not in first.lower()
    for words in ("1 of 1 ticked off", "✓ Weld ends", "Inspected every year", "2920-06-30", profile.sha256):
        assert words in " ".join(others)


def test_only_a_pass_can_be_approved(failing, local_signer):
    with pytest.raises(ValueError, match="only a pass"):
        signed_report(failing[0], local_signer, decision=Decision("approved", "a", "b", "", datetime.now(UTC)))


def test_of_many_locations_the_governing_ones_are_printed(tmp_path, local_signer, monkeypatch):
    monkeypatch.setattr(overview, "MOST_IN_FULL", 1)
    monkeypatch.setattr(overview, "MOST_LISTED", 5)
    count = attachments.MAX_TRACED_LOCATIONS + 1
    run = run_of(submission(*(location(70 if n == 33 else 10 + n, f"weld-{n:02}") for n in range(count))))
    (tmp_path / "report.pdf").write_bytes(pdf := signed_report(run, local_signer))
    text = " ".join(pages_of(tmp_path / "report.pdf"))
    assert set(re.findall(r"Location (weld-\d+)", text)) == {"weld-33"}
    assert set(re.findall(r"weld-(\d+)", text)) == {"33", "50", "49", "48", "47"}
    stored = attachments.read_enclosures(open_pdf(BytesIO(pdf)).root).result
    assert [at.id for at in stored.locations if at.assessments["brackets@1"].trace] == ["weld-33"]
    assert all(at.assessments["brackets@1"].values for at in stored.locations)
    assert verify_report(pdf, RULEBOOK).exit_status == 0


def test_a_set_of_nodes_gets_its_picture_and_is_recomputed(tmp_path, local_signer):
    rows = [f"{node},{10 * node},{node % 3},0,{100 if node == 7 else 40},0,0,0,0,0" for node in range(1, 13)]
    (tmp_path / "nodes.csv").write_text("\n".join(["node,x,y,z,sxx,syy,szz,sxy,syz,sxz", *rows]))
    source = {"file": "nodes.csv", "unit": "MPa", "states": ["unloaded", {}], "cycles": 2e6}
    loading = {"finite_elements": source | {"resolve": "largest-principal"}}
    run = run_of(submission(location(loading=loading)), folder=tmp_path)
    (tmp_path / "report.pdf").write_bytes(pdf := signed_report(run, local_signer))
    text = " ".join(pages_of(tmp_path / "report.pdf"))
    for words in ("12 nodes: 1 fail, 11 pass", "Where the worst nodes lie", "x from 10 to 120", "1 7 70 1 0 1.250"):
        assert words in text
    assert verify_report(pdf, RULEBOOK).exit_status == 3


def test_what_cannot_be_printed_is_spelled_out(tmp_path):
    (tmp_path / "text.pdf").write_bytes(print_pdf("a\u202eb\x1bc\U000f0123", datetime.now(UTC)))
    assert "a[U+202E]b[U+001B]c[U+F0123]" in pages_of(tmp_path / "text.pdf")[0]


def test_printing_fetches_nothing(tmp_path):
    (tmp_path / "note.txt").write_text("not for the report")
    html = f'<link rel="attachment" href="{(tmp_path / "note.txt").as_uri()}">'
    (tmp_path / "text.pdf").write_bytes(print_pdf(html, datetime.now(UTC)))
    assert tool("pdfdetach", "-list", tmp_path / "text.pdf").startswith("0 embedded files")


def test_an_undetermined_report_shows_no_reassuring_figure_beside_its_verdict(tmp_path, local_signer):
    run = run_of(submission(location(8), location(name="open", brackets={})))
    (tmp_path / "report.pdf").write_bytes(signed_report(run, local_signer))
    first = pages_of(tmp_path / "report.pdf")[0]
    assert "UNDETERMINED –" in first
    assert "Highest so far Utilisation 0.100" in first


def test_nor_does_an_undetermined_line_of_the_summary(tmp_path, local_signer):
    half_open = location(8)
    half_open["loading"]["shear"] = {"range": 50, "cycles": 2e6}
    run = run_of(submission(half_open))
    assert run.result.locations[0].assessments["brackets@1"].utilisation == pytest.approx(0.1)
    (tmp_path / "report.pdf").write_bytes(signed_report(run, local_signer))
    summary = pages_of(tmp_path / "report.pdf")[1].partition("Checks not passed")[0]
    assert "– undetermined" in summary.lower()
    assert "0.100" not in summary
