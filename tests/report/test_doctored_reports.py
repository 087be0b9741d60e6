"""Reports that were altered with care, by their trusted signer or on the way. None may come out as a pass."""

import json
from datetime import UTC, date, datetime
from io import BytesIO

import pytest

from fatiguecheck import api
from fatiguecheck.engine.profile import parse_profile
from fatiguecheck.report.attachments import enclose
from fatiguecheck.report.printing import Attachment, print_pdf
from fatiguecheck.report.signing import open_pdf, sign
from fatiguecheck.report.verify import verify_report
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.read import read_submission
from tests.report.helpers import (
    RULEBOOK,
    WAIVING_PROFILE,
    bare_report,
    edited_rules,
    location,
    run_of,
    submission,
)


@pytest.fixture(scope="module")
def passing():
    return run_of(submission())


def refusal(pdf, **terms):
    verification = verify_report(pdf, RULEBOOK, **terms)
    assert verification.exit_status == 1
    return " ".join(text for one in verification.findings if not one.holds for text in (one.text, *one.details))


def test_a_waiver_that_the_result_does_not_mention():
    run = run_of(submission(location(90)), profile=parse_profile(WAIVING_PROFILE, "own.yaml"), as_of=date(2020, 1, 1))
    result = json.loads(run.result.to_json())
    for check in result["locations"][0]["assessments"]["brackets@1"]["checks"]:
        check["waiver"] = None
    assert "rests on waivers" in refusal(bare_report(run, changed={"result.json": json.dumps(result).encode()}))


def test_a_waiver_that_only_the_installed_rules_need(tmp_path):
    doctored = open_rulebook([edited_rules(tmp_path / "rules", "{fat: 100}", "{fat: 125}")])
    profile = parse_profile(WAIVING_PROFILE.replace(b"2920-06-30", b"9999-12-31"), "own.yaml")
    assert "rests on waivers" in refusal(bare_report(run_of(submission(location(90)), doctored, profile=profile)))


OTHER_WAIVER = b"""  - {component: hook, location: eye, standard: brackets@1, check: normal.fatigue,
     reason: "Another supplier's secret", author: Purchasing, expires: "2030-06-30"}
"""


def test_a_report_carries_no_waiver_of_another_component():
    profile = parse_profile(WAIVING_PROFILE.replace(b"Example buyer", rb'"a\x85\u2028"') + OTHER_WAIVER, "buyer.yaml")
    run = run_of(submission(location(90)), profile=profile, as_of=date(2020, 1, 1))
    files = {one.name: one.content for one in enclose(run, None, ())}
    assert not any(b"secret" in content or b"hook" in content for content in files.values())
    pdf = bare_report(run)
    assert verify_report(pdf, RULEBOOK, profile=profile).exit_status == 0
    assert "rests on waivers" in refusal(pdf)
    loosened = bare_report(run, changed={"profile.yaml": files["profile.yaml"].replace(b"2920-06-30", b"2940-06-30")})
    assert "not an extract" in refusal(loosened, profile=profile)


def test_a_misspelt_field_that_the_signer_let_through_is_pointed_out():
    content = read_submission(submission(location(thicknes=120)), RULEBOOK, tolerate_unknown_fields=True)
    finding = verify_report(bare_report(api.run(content, RULEBOOK)), RULEBOOK).findings[1]
    assert finding.details == ("Given, but read by no listed standard: thicknes.",)


def signed(attachments, signer, edit=lambda writer: None):
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    stamp = print_pdf("<title>Report</title>", datetime.now(UTC), attachments)
    writer, edited = IncrementalPdfFileWriter(BytesIO(stamp)), BytesIO()
    edit(writer)
    writer.write(edited)
    return sign(edited.getvalue(), signer, stamp, (10, 10, 100, 40))


def test_a_submission_shown_in_place_of_the_one_that_is_checked(passing, local_signer):
    shown = json.dumps(submission(location(90))).encode()
    files = {one.name: one.content for one in enclose(passing, None, ())}
    files |= {"data-1.json": files["submission.json"], "submission.json": shown}
    files["contents.json"] = files["contents.json"].replace(b"submission.json", b"data-1.json")
    pdf = signed([Attachment(name, content, "") for name, content in files.items()], local_signer)
    assert "'data-1.json' is no part" in refusal(pdf)


def test_an_attachment_that_the_calculation_does_not_use(passing, local_signer):
    pdf = signed([*enclose(passing, None, ()), Attachment("data-1.csv", b"0\n900\n", "")], local_signer)
    assert "'data-1.csv' is no part" in refusal(pdf)


@pytest.mark.parametrize("way", ["second stream", "second name", "second list"])
def test_attachments_that_viewers_would_read_differently(passing, local_signer, way):
    from pyhanko.pdf_utils.generic import ArrayObject, NameObject, StreamObject, TextStringObject

    def edit(writer):
        tree = writer.root["/Names"]["/EmbeddedFiles"]
        specification = tree["/Names"][-1].get_object()
        if way == "second stream":
            specification["/EF"][NameObject("/UF")] = writer.add_object(StreamObject(stream_data=b"{}"))
        elif way == "second name":
            specification[NameObject("/F")] = TextStringObject("other.json")
        else:
            tree[NameObject("/Kids")] = ArrayObject()
        writer.update_container(tree)
        writer.update_container(specification)

    assert verify_report(signed(enclose(passing, None, ()), local_signer), RULEBOOK).exit_status == 0
    assert "viewers" in refusal(signed(enclose(passing, None, ()), local_signer, edit))


def test_a_later_revision_that_pads_the_signature_to_make_up_its_length(passing):
    """pyHanko reckons what a signature covers from the length of its value, which a later revision can restate."""
    from pyhanko.pdf_utils.generic import DictionaryObject, NameObject, PdfObject, TextStringObject
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    genuine = bare_report(passing)

    class Verbatim(PdfObject):
        def __init__(self, content):
            self.content = content

        def write_to_stream(self, stream, *_, **__):
            for special, escaped in {b"\\": b"\\\\", b"(": b"\\(", b")": b"\\)", b"\r": b"\\r"}.items():
                self.content = self.content.replace(special, escaped)
            stream.write(b"(" + self.content + b")")

    def revised(padding, title):
        writer, output = IncrementalPdfFileWriter(BytesIO(genuine)), BytesIO()
        value = writer.root["/AcroForm"]["/Fields"][0].get_object()["/V"]
        value[NameObject("/Contents")] = Verbatim(value["/Contents"].original_bytes + bytes(padding))
        writer.update_container(value)
        writer.set_info(DictionaryObject({NameObject("/Title"): TextStringObject(title)}))
        writer.write(output)
        return output.getvalue()

    padding = 0
    for attempt in range(100):
        # The revision's compressed index can make the search swing between two lengths; a longer title ends that.
        title = "Another title" + "x" * (attempt // 4)
        if not (short := len(pdf := revised(padding, title)) - len(genuine) - 2 * padding):
            break
        padding += short
    assert (short, open_pdf(BytesIO(pdf)).trailer_view["/Info"]["/Title"]) == (0, title)
    assert "does not cover" in refusal(pdf)
