import asyncio
import pickle
import shutil
import stat
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from pathlib import Path

import click
import pytest
from click.testing import CliRunner
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding

from fatiguecheck.cli.signing_options import signing_options
from fatiguecheck.errors import InputError
from fatiguecheck.report import signing
from fatiguecheck.report.keys import (
    PASSPHRASE_VARIABLE,
    KeySpec,
    Token,
    load_signer,
    local_certificate_path,
    read_certificates,
)
from fatiguecheck.report.printing import print_pdf
from tests.report.helpers import Holder, tool

AUTHORITY = Holder.named("Example CA")
OFFICE = Holder.named("Example design office", AUTHORITY, usage="sign")
SOFTHSM = next(Path("/usr").glob("lib*/softhsm/libsofthsm2.so"), None)


@pytest.fixture(scope="module")
def page():
    return print_pdf("<title>Page</title>", datetime.now(UTC))


def signed(page, spec):
    return signing.sign(page, load_signer(spec), page, (10, 10, 100, 40))


def checked(pdf, *holders):
    roots = [certificate for holder in holders for certificate in read_certificates(holder.pem)]
    return signing.check_signature(signing.open_pdf(BytesIO(pdf)), roots)


def test_the_local_key_is_private_and_made_once(tmp_path, monkeypatch):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path / "new"))
    first = load_signer(KeySpec())
    assert stat.S_IMODE((tmp_path / "new/keys/local.p12").stat().st_mode) == 0o600
    assert first.identity.self_signed
    assert load_signer(KeySpec()).identity == first.identity
    assert local_certificate_path().read_bytes() == first.certificate_pem


def test_a_replaced_local_key_stays_trusted(tmp_path, monkeypatch):
    monkeypatch.setenv("FATIGUECHECK_HOME", str(tmp_path))
    old = load_signer(KeySpec())
    (tmp_path / "keys/local.p12").unlink()
    new = load_signer(KeySpec())
    trusted = {certificate.sha256.hex() for certificate in read_certificates(local_certificate_path())}
    assert trusted == {old.identity.sha256, new.identity.sha256}
    assert len(trusted) == 2


def test_a_pkcs12_signature_is_trusted_through_its_issuer_or_itself(page, tmp_path, monkeypatch):
    monkeypatch.setenv(PASSPHRASE_VARIABLE, "pässword")
    pdf = signed(page, KeySpec(OFFICE.saved(tmp_path / "office.p12", "pässword")))
    signature = checked(pdf, AUTHORITY)
    assert (signature.problem, signature.time_stamped) == (None, False)
    assert (signature.signer.name, signature.signer.issuer) == ("Example design office", "Example CA")
    assert checked(pdf, OFFICE).problem is None
    assert "not trusted" in checked(pdf, Holder.named("Example CA")).problem
    assert "not trusted" in checked(pdf).problem


@pytest.mark.parametrize(("passphrase", "cause"), [("wrong", "passphrase is wrong"), (None, PASSPHRASE_VARIABLE)])
def test_a_locked_key_is_refused(tmp_path, passphrase, cause):
    with pytest.raises(InputError, match=cause):
        load_signer(KeySpec(OFFICE.saved(tmp_path / "office.p12", "secret"), passphrase=passphrase))


@pytest.mark.parametrize(
    ("terms", "cause"),
    [({"days": (-9, -2)}, "expired on"), ({"days": (2, 9)}, "not valid before"), ({"usage": "encipher"}, "neither")],
)
def test_an_unfit_certificate_is_refused_before_signing(tmp_path, terms, cause):
    with pytest.raises(InputError, match=cause):
        load_signer(KeySpec(Holder.named("Office", AUTHORITY, **terms).saved(tmp_path / "office.p12")))


@pytest.mark.parametrize("url", ["ftp://127.0.0.1/", "stamps", "http://127.0.0.1:port/"])
def test_a_time_stamp_server_needs_a_web_address(url):
    with pytest.raises(InputError, match="http or https"):
        load_signer(KeySpec(timestamp_url=url))


def test_a_key_spec_can_be_sent_to_a_worker_and_hides_its_passphrase():
    spec = KeySpec(token=Token(Path("module.so"), "key"), passphrase="1234")
    assert pickle.loads(pickle.dumps(spec)) == spec
    assert "1234" not in repr(spec)


@pytest.mark.parametrize(
    "content",
    [
        AUTHORITY.certificate.public_bytes(Encoding.DER),
        b"subject=Example\r\n" + AUTHORITY.pem.replace(b"\n", b"\r\n"),
        AUTHORITY.pem.decode().encode("utf-16"),
        b"\xef\xbb\xbf" + AUTHORITY.pem,
    ],
    ids=["der", "windows", "utf-16", "bom"],
)
def test_certificates_are_read_as_they_are_saved(content):
    assert [one.subject.native["common_name"] for one in read_certificates(content)] == ["Example CA"]


@pytest.mark.parametrize("content", [b"", b"text", b"\x30\x82\x00\x01\x00", AUTHORITY.pem[:200]])
def test_what_is_no_certificate_is_refused(content):
    with pytest.raises(InputError, match="holds no certificate"):
        read_certificates(content)


@pytest.fixture(scope="module")
def stamp_server():
    from asn1crypto import keys, tsp
    from pyhanko.sign.timestamps import DummyTimeStamper

    clock = Holder.named("Example clock", days=(-1, 900), stamping=True, key=rsa.generate_private_key(65537, 2048))
    stamper = DummyTimeStamper(read_certificates(clock.pem)[0], keys.PrivateKeyInfo.load(clock.private()))

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(503 if self.path == "/down" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            answer = asyncio.run(stamper.async_request_tsa_response(request)).dump()
            self.wfile.write(b"no stamp" if self.path == "/garbled" else answer)

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", clock
        server.shutdown()


def test_a_trusted_time_stamp_outlives_the_certificate(page, tmp_path, stamp_server, monkeypatch):
    url, clock = stamp_server
    pdf = signed(page, KeySpec(OFFICE.saved(tmp_path / "office.p12"), timestamp_url=url))
    unattested = checked(pdf, AUTHORITY)
    assert (unattested.problem, unattested.time_stamped) == (None, False)
    assert "Example clock is not trusted" in unattested.notes[0]

    class NextYear(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) + timedelta(days=365)

    monkeypatch.setattr(signing, "datetime", NextYear)
    attested = checked(pdf, AUTHORITY, clock)
    assert (attested.problem, attested.time_stamped) == (None, True)
    assert abs(attested.time - datetime.now(UTC)) < timedelta(minutes=10)
    assert "expired on" in checked(pdf, AUTHORITY).problem


@pytest.mark.parametrize("path", ["/down", "/garbled"])
def test_no_report_is_made_without_the_time_stamp_that_was_asked_for(page, stamp_server, path):
    with pytest.raises(InputError, match="gave no time stamp"):
        signed(page, KeySpec(timestamp_url=stamp_server[0] + path))


@pytest.mark.skipif(not (SOFTHSM and shutil.which("softhsm2-util")), reason="needs SoftHSM")
def test_signing_with_a_token(page, tmp_path, monkeypatch):
    pkcs11 = pytest.importorskip("pkcs11")
    from pkcs11.util.x509 import decode_x509_certificate

    (tmp_path / "softhsm.conf").write_text(f"directories.tokendir = {tmp_path}\n")
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "softhsm.conf"))
    (tmp_path / "office.pem").write_bytes(OFFICE.pem)
    (tmp_path / "other.pem").write_bytes(Holder.named("Other", AUTHORITY).pem)
    with_rsa = Holder.named("Example RSA office", AUTHORITY, key=rsa.generate_private_key(65537, 2048))
    for label, holder in {"with-file": OFFICE, "with-certificate": with_rsa, "mismatched": OFFICE}.items():
        (tmp_path / "key.pem").write_bytes(holder.private(Encoding.PEM))
        tool("softhsm2-util", "--init-token", "--free", "--label", label, "--pin", "1234", "--so-pin", "5678")
        key = ("--label", "reports", "--id", "01", "--pin", "1234")
        tool("softhsm2-util", "--import", tmp_path / "key.pem", "--token", label, *key)
    with pkcs11.lib(str(SOFTHSM)).get_token(token_label="with-certificate").open(rw=True, user_pin="1234") as session:
        stored = decode_x509_certificate(with_rsa.certificate.public_bytes(Encoding.DER))
        session.create_object(stored | {pkcs11.Attribute.LABEL: "reports", pkcs11.Attribute.TOKEN: True})

    def spec(label, certificate=None, pin="1234", key="reports"):
        return KeySpec(token=Token(SOFTHSM, key, label, certificate and tmp_path / certificate), passphrase=pin)

    for refused, cause in [
        (spec("with-file", "office.pem", pin="0000"), "PIN is wrong"),
        (spec("with-file", "office.pem", pin=None), "PIN is needed"),
        (spec("with-file", "office.pem", key="absent"), "absent"),
        (spec("absent", "office.pem"), "absent"),
        (spec("mismatched", "other.pem"), "does not verify"),
    ]:
        with pytest.raises(InputError, match=cause):
            signed(page, refused)
    for accepted in (spec("with-file", "office.pem"), spec("with-file", "office.pem"), spec("with-certificate")):
        assert checked(signed(page, accepted), AUTHORITY).problem is None


def test_a_missing_token_library_is_named(tmp_path):
    pytest.importorskip("pkcs11")
    with pytest.raises(InputError, match=r"absent\.so"):
        load_signer(KeySpec(token=Token(tmp_path / "absent.so", "key"), passphrase="1234"))


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("", repr(KeySpec())),
        ("--key a.p12 --timestamp-url URL", repr(KeySpec(Path("a.p12"), timestamp_url="URL"))),
        ("--pkcs11-module m.so --pkcs11-key k --pkcs11-token t", repr(KeySpec(token=Token(Path("m.so"), "k", "t")))),
        ("--key a.p12 --pkcs11-key k", "not both"),
        ("--pkcs11-key k", "needs both"),
    ],
)
def test_the_options_make_a_key_spec(arguments, expected):
    @click.command()
    @signing_options
    def show(key_spec):
        click.echo(repr(key_spec))

    assert expected in CliRunner().invoke(show, arguments.split()).output
