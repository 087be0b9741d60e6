import json
import socket
from concurrent.futures import Future

import pytest
import yaml
from fastapi.testclient import TestClient

import fatiguecheck
from fatiguecheck.batch.executor import InlineExecutor, TimeLimitExceeded, WorkerLost
from fatiguecheck.service import context, jobs
from tests.service.helpers import SPECTRUM, STANDARD, multipart, stiffener, with_spectrum


def utilisation(result):
    return result["locations"][0]["assessments"][STANDARD]["utilisation"]


def test_a_check_answers_with_the_result_and_stores_nothing(site):
    answer = site.api("supplier").post("/checks", json=stiffener(90))
    assert (answer.status_code, answer.json()["verdict"]) == (200, "fail")
    assert utilisation(answer.json()) == pytest.approx(70 * 1.35 / 80)
    assert site.api("admin").get("/submissions").json()["total"] == 0


def test_a_submission_is_pending_and_then_has_the_librarys_result(site, tmp_path):
    (file := tmp_path / "submission.json").write_text(json.dumps(stiffener()))
    api = site.api("supplier")
    answer = api.post("/submissions", content=file.read_bytes(), headers={"Content-Type": "application/json"})
    path = f"/submissions/{answer.json()['id']}"
    assert (answer.status_code, answer.json()["status"], answer.json()["verdict"]) == (201, "pending", None)
    assert answer.headers["location"] == f"/api/v1{path}"
    assert api.get(f"{path}/result").status_code == api.get(f"{path}/report").status_code == 409
    site.evaluate()
    stored = api.get(path).json()
    assert (stored["status"], stored["verdict"], stored["utilisation"]) == ("evaluated", "pass", pytest.approx(0.84375))
    assert api.get(f"{path}/result").text == fatiguecheck.check(file).to_json()
    assert api.get(f"{path}/files/submission.json").content == file.read_bytes()
    assert api.put(path, json=stiffener(90)).status_code == api.delete(path).status_code == 405


def test_yaml_is_read_too(site):
    headers = {"Content-Type": "application/yaml"}
    assert (
        site.api("rival").post("/checks", content=yaml.dump(stiffener()), headers=headers).json()["verdict"] == "pass"
    )


@pytest.mark.parametrize("route", ["/checks", "/submissions"])
def test_errors_carry_the_command_lines_pointers(site, route):
    document = stiffener(thickness=-1, thicknes=3)
    with pytest.raises(fatiguecheck.InputError) as refusal:
        fatiguecheck.check(document)
    answer = site.api("supplier").post(route, json=document)
    assert (answer.status_code, answer.headers["content-type"]) == (422, "application/problem+json")
    errors = answer.json()["errors"]
    assert {(item["pointer"], item["detail"]) for item in errors} == {
        (fault.pointer, fault.message) for fault in refusal.value.faults
    }
    assert {item["pointer"] for item in errors} == {"/locations/0/thickness", "/locations/0/thicknes"}
    assert answer.json()["title"] == "Unprocessable Content"
    assert answer.json()["detail"].startswith("submission.json:1: /locations/0/thicknes")
    assert {item["file"] for item in errors} == {"submission.json"}
    assert site.api("admin").get("/submissions").json()["total"] == 0


@pytest.mark.parametrize(
    "content", [b"", b"{", b"[]", b"\xff\x00", b'{"a": 1, "a": 2}', b'{"a": NaN}', b"[" * 9999, b'{"\\ud800": 1}']
)
def test_malformed_bodies_are_refused(site, content):
    answer = site.api("supplier").post("/submissions", content=content, headers={"Content-Type": "application/json"})
    assert (answer.status_code, answer.json()["status"]) == (422, 422)


def test_other_mistakes_get_problem_documents(site):
    api = site.api("supplier")
    answers = [
        (415, api.post("/checks", data={"a": "b"})),
        (422, api.post("/checks", files={"other": ("a.json", b"{}")})),
        (422, api.post("/submissions", files=multipart(stiffener()), data={"previous": "x"})),
        (400, api.post("/checks", content=b"x", headers={"Content-Type": "multipart/form-data"})),
        (422, api.get("/submissions?limit=0")),
        (404, api.get("/nothing")),
        (404, api.get("/schemas/pyproject")),
        (422, api.post("/verifications", content=b"no PDF")),
    ]
    for status, answer in answers:
        assert (answer.status_code, answer.headers["content-type"]) == (status, "application/problem+json")


def test_refusals_say_what_to_mend(site):
    api, path = site.api("reviewer"), f"/submissions/{site.submit()['id']}/decision"
    for answer, message in [
        (api.get("/submissions?verdic=pass"), "did you mean 'verdict'"),
        (api.get("/submissions?page=2"), "limit, cursor"),
        (api.get("/submissions?verdict=pass&verdict=fail"), "'verdict' once"),
        (api.post("/submissions?previus=1", json=stiffener()), "did you mean 'previous'"),
        (api.post("/checks", json=with_spectrum("a.csv")), "'a.csv' was not sent"),
        (api.post(path, json={"decision": "approve"}), "'outcome' is required"),
        (api.post("/verifications", content=b"text"), "the report: is not a PDF"),
    ]:
        assert (answer.status_code, message in answer.text) == (422, True), answer.text


def test_a_load_balancer_may_ask_with_head(site):
    assert site.browser().head("/healthz").status_code == 200


@pytest.mark.parametrize(("error", "status"), [(WorkerLost("the process ended"), 503), (KeyError("private"), 500)])
def test_the_services_own_faults_are_problem_documents_too(site, monkeypatch, error, status):
    def fail(job):
        raise error

    monkeypatch.setattr(jobs, "check", fail)
    client = TestClient(site.app, raise_server_exceptions=False, headers=site.api("supplier").headers)
    answer = client.post("/api/v1/checks", json=stiffener())
    assert (answer.status_code, answer.json()["status"], "private" in answer.text) == (status, status, False)
    assert "default-src 'none'" in answer.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("named", "sent"),
    [("a.csv", "a.csv"), ("data/a.csv", "data/a.csv"), ("data/a.csv", "a.csv"), ("data\\ä.csv", "ä.csv")],
)
def test_data_files_come_as_further_parts(site, named, sent):
    api = site.api("supplier")
    stored = api.post("/submissions", files=multipart(with_spectrum(named), [(sent, SPECTRUM)])).json()
    site.evaluate()
    assert utilisation(api.get(f"/submissions/{stored['id']}/result").json()) == pytest.approx(0.84375)
    assert api.get(f"/submissions/{stored['id']}/files/{sent}").content == SPECTRUM


def test_one_file_never_stands_in_for_two(site):
    document = with_spectrum("a/load.csv")
    document["locations"].append(with_spectrum("b/load.csv")["locations"][0] | {"id": "other"})
    answer = site.api("supplier").post("/checks", files=multipart(document, [("load.csv", SPECTRUM)]))
    assert (answer.status_code, len(answer.json()["errors"])) == (422, 2)


def test_a_submission_cannot_name_the_servers_files(site, tmp_path, monkeypatch):
    (private := tmp_path / "private.csv").write_bytes(SPECTRUM)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for name in (
        str(private),
        "private.csv",
        "../private.csv",
        "a/../../private.csv",
        "..\\private.csv",
        private.as_uri(),
    ):
        answer = site.api("supplier").post("/checks", json=with_spectrum(name))
        assert answer.status_code == 422, name
        assert answer.json()["errors"][0]["pointer"] == "/locations/0/loading/normal/spectrum/file"
        assert "fatiguecheck-" not in answer.text


def test_a_submission_cannot_make_the_server_fetch(site):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/a.csv"
        for document in (with_spectrum(url), stiffener() | {"$schema": url, "$ref": url}):
            assert site.api("supplier").post("/checks", json=document).status_code == 422
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_parts_name_cannot_leave_the_upload(site, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for name in (
        "../out.csv",
        str(tmp_path / "out.csv"),
        "a/../../out.csv",
        "C:out.csv",
        ".",
        "x" * 300,
        "girder.json/a",
    ):
        answer = site.api("supplier").post("/checks", files=multipart(stiffener(), [(name, SPECTRUM)]))
        assert answer.status_code == 422, name
    assert [path.name for path in tmp_path.iterdir()] == ["home"]


def test_a_body_over_the_limit_gets_413_declared_or_not(site):
    api, headers = site.api("supplier"), {"Content-Type": "application/json"}
    at_limit = json.dumps(stiffener()).encode().ljust(2**20)
    assert api.post("/checks", content=at_limit, headers=headers).status_code == 200
    for content in (at_limit + b" ", iter([at_limit, b" "])):
        answer = api.post("/checks", content=content, headers=headers)
        assert (answer.status_code, answer.json()["detail"]) == (413, "the request is larger than the limit of 1 MiB")


def test_more_locations_than_can_be_traced_are_only_checked_without_a_trace(site, monkeypatch):
    monkeypatch.setattr(jobs, "MAX_TRACED", 1)
    api, document = site.api("supplier"), stiffener()
    assert api.post("/submissions", json=document).status_code == 201
    document["locations"] += stiffener(90, id="other")["locations"]
    for route in ("/checks", "/submissions"):
        assert "traces at most 1" in api.post(route, json=document).json()["detail"]
    assert api.post("/checks?trace=false", json=document).json()["verdict"] == "fail"


def test_an_idempotency_key_belongs_to_one_user_and_one_content(site):
    def send(by, document):
        return site.api(by).post("/submissions", json=document, headers={"Idempotency-Key": "delivery-7"})

    first = send("supplier", stiffener()).json()["id"]
    assert send("supplier", stiffener()).json()["id"] == first
    assert send("supplier", stiffener(90)).status_code == 422
    assert send("rival", stiffener()).json()["id"] != first
    assert site.api("admin").get("/submissions").json()["total"] == 2


def test_the_time_limit_and_a_full_executor_are_explained(site, monkeypatch):
    class Slow(InlineExecutor):
        def submit(self, function, *arguments):
            future = Future()
            future.set_exception(TimeLimitExceeded("stopped at the time limit of 1 s"))
            return future

    site.configure(executor=Slow())
    assert "time limit of 1 s" in site.api("supplier").post("/checks", json=stiffener()).json()["detail"]
    monkeypatch.setattr(context, "MAX_WAITING", 0)
    site.configure()
    answer = site.api("supplier").post("/checks", json=stiffener())
    assert (answer.status_code, answer.headers["retry-after"]) == (429, "5")


def test_rules_details_and_schemas(site):
    api = site.api("supplier")
    assert STANDARD in [pack["id"] for pack in api.get("/rules").json()]
    assert "details[8.4/7]" in [rule["name"] for rule in api.get(f"/rules/{STANDARD}").json()["rules"]]
    assert STANDARD in api.get("/rules/en1993-1-9@2006").json()["detail"]
    [detail] = api.get("/details", params={"q": "8.4/7", "standard": STANDARD}).json()
    assert (detail["field"], "geometry.toe_distance" in detail["inputs"]) == ("en1993-1-9.normal.detail", True)
    assert {"result", "submission"} <= set(api.get("/schemas").json())
    assert "verdict" in api.get("/schemas/result").json()["properties"]
