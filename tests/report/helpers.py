"""Example packs and keys. With the detail 1/7 the design strength is 100 / 1.25 = 80 MPa at two million cycles."""

import shutil
import subprocess
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from click.testing import CliRunner
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

from fatiguecheck import api
from fatiguecheck.cli import main
from fatiguecheck.report.attachments import enclose
from fatiguecheck.report.keys import KeySpec, load_signer
from fatiguecheck.report.printing import print_pdf
from fatiguecheck.report.signing import sign
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.read import read_submission

RULES = Path(__file__).parent / "rules"
RULEBOOK = open_rulebook([RULES])
WAIVING_PROFILE = b"""format: 1
id: buyer@1
title: Example buyer
waivers:
  - {component: bracket, location: toe, standard: brackets@1, check: normal.fatigue,
     reason: Inspected every year, author: Purchasing, expires: "2920-06-30"}
"""


def location(stress_range=60, name="toe", **more):
    return {
        "id": name,
        "thickness": 20,
        "loading": {"normal": {"range": stress_range, "cycles": 2e6}},
        "brackets": {"normal": {"detail": "1/7"}},
    } | more


def submission(*locations, **more):
    head = {"format": 1, "component": {"id": "bracket", "title": "Pump bracket"}, "standards": ["brackets@1"]}
    return head | {"locations": list(locations or [location()])} | more


def run_of(source, rulebook=RULEBOOK, folder=None, **terms):
    return api.run(read_submission(source, rulebook, folder=folder, allow_outside_files=True), rulebook, **terms)


def edited_rules(folder, old, new):
    """A copy of the example packs with one change."""
    shutil.copytree(RULES, folder)
    file = folder / "brackets/1/strength.yaml"
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    return folder


def bare_report(run, *, signer=None, decision=None, changed=None):
    """A signed file with a report's attachments but not its pages. `changed` replaces or, with None, drops some."""
    changed, now = changed or {}, datetime.now(UTC)
    attachments = [replace(one, content=changed.get(one.name, one.content)) for one in enclose(run, decision, ())]
    pdf = print_pdf("<title>Report</title>", now, [one for one in attachments if one.content is not None])
    return sign(pdf, signer or load_signer(KeySpec()), pdf, (10, 10, 100, 40))


def tool(*arguments, **options):
    return subprocess.run([*map(str, arguments)], capture_output=True, text=True, check=True, **options).stdout


def command(*arguments):
    return CliRunner().invoke(main, [*map(str, arguments)], catch_exceptions=False)


@dataclass
class Holder:
    key: object
    certificate: x509.Certificate

    @staticmethod
    def named(name, issuer=None, *, days=(-1, 30), usage=None, stamping=False, key=None):
        """Without an issuer, an authority."""
        key = key or ec.generate_private_key(ec.SECP256R1())
        subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
        start, end = (datetime.now(UTC) + timedelta(days=day) for day in days)
        above = issuer.certificate.subject if issuer else subject
        builder = x509.CertificateBuilder(above, subject, key.public_key(), x509.random_serial_number(), start, end)
        builder = builder.add_extension(x509.BasicConstraints(issuer is None, None), critical=True)
        if usage is not None:
            flags = (usage == "sign", False, usage == "encipher", *[False] * 6)
            builder = builder.add_extension(x509.KeyUsage(*flags), critical=True)
        if stamping:
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
        return Holder(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    def private(self, encoding=serialization.Encoding.DER):
        return self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())

    def saved(self, path, passphrase=None):
        lock = (
            serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else serialization.NoEncryption()
        )
        path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", self.key, self.certificate, None, lock))
        return path
