"""The keys that sign reports: a PKCS#12 file, a PKCS#11 token, or a self-signed one made on first use."""

from __future__ import annotations

import os
import secrets
import warnings
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from fatiguecheck.errors import Fault, InputError, excerpt
from fatiguecheck.files import home, read_bytes, write_atomically

if TYPE_CHECKING:
    from asn1crypto.x509 import Certificate
    from pyhanko.sign.signers import Signer as Backend

PASSPHRASE_VARIABLE = "FATIGUECHECK_KEY_PASSPHRASE"
SIGNING_USAGES = frozenset({"digital_signature", "non_repudiation"})
_MAX_KEY_FILE = 4 * 2**20
_LOCAL_LIFETIME = timedelta(days=100 * 365)  # a report is filed for the life of the structure

# pyHanko imports these algorithms whether or not they are used.
warnings.filterwarnings("ignore", message="DSA is deprecated")


@dataclass(frozen=True)
class Token:
    """A key on a PKCS#11 device."""

    module: Path
    key_label: str
    token_label: str | None = None
    certificate: Path | None = None
    """The signer's certificate and then its chain. Without it, the token's certificate of the key's label."""


@dataclass(frozen=True)
class KeySpec:
    """Where the key is. With neither `pkcs12` nor `token`, it is the local one."""

    pkcs12: Path | None = None
    token: Token | None = None
    timestamp_url: str | None = None
    passphrase: str | None = field(default=None, repr=False)
    """Also a token's PIN. The default comes from the environment."""


@dataclass(frozen=True)
class Identity:
    """What a certificate says about its holder."""

    name: str
    issuer: str
    sha256: str
    self_signed: bool

    @staticmethod
    def of(certificate: Certificate) -> Identity:
        return Identity(
            _plain_name(certificate.subject),
            _plain_name(certificate.issuer),
            certificate.sha256.hex(),
            certificate.self_issued,
        )


@dataclass(frozen=True)
class Signer:
    backend: Backend
    timestamp_url: str | None = None

    @property
    def identity(self) -> Identity:
        return Identity.of(self.backend.signing_cert)

    @property
    def certificate_pem(self) -> bytes:
        return _pem(self.backend.signing_cert)


def load_signer(spec: KeySpec) -> Signer:
    """Open the key. Raises `InputError` unless it can make a signature that will verify."""
    if spec.timestamp_url is not None:
        _refuse_bad_url(spec.timestamp_url)
    if spec.passphrase is None:
        spec = replace(spec, passphrase=os.environ.get(PASSPHRASE_VARIABLE) or None)
    if spec.token:
        place, backend = spec.token.module, _open_token(spec.token, spec.passphrase)
    elif spec.pkcs12:
        place, backend = spec.pkcs12, _open_pkcs12(spec.pkcs12, spec.passphrase)
    else:
        place, backend = _local_key_path(), _open_local_key()
    if problem := unfitness(backend.signing_cert, datetime.now(UTC)):
        raise InputError(Fault(f"cannot sign: its certificate {problem}", str(place)))
    return Signer(backend, spec.timestamp_url)


def needs_passphrase(pkcs12: Path) -> bool:
    from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates

    content = read_bytes(pkcs12, _MAX_KEY_FILE)
    try:
        load_key_and_certificates(content, None)
    except ValueError:
        return True
    return False


def unfitness(certificate: Certificate, moment: datetime) -> str | None:
    """Why the certificate could not sign a document at that moment."""
    if moment > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d}"
    if moment < certificate.not_valid_before:
        return f"is not valid before {certificate.not_valid_before:%Y-%m-%d %H:%M} UTC"
    if (usage := certificate.key_usage_value) is not None and not SIGNING_USAGES & usage.native:
        return "allows neither digital signatures nor non-repudiation"
    return None


def read_certificates(source: Path | bytes) -> list[Certificate]:
    """The certificates of a PEM or DER file."""
    from asn1crypto import pem, x509

    from fatiguecheck.documents import decode

    name = str(source) if isinstance(source, Path) else None
    content = read_bytes(source, _MAX_KEY_FILE) if isinstance(source, Path) else source
    try:
        if content.startswith(b"\x30\x82"):
            blocks = [content]
        else:
            text = "\n".join(line.strip() for line in decode(content, name or "").splitlines())
            blocks = [der for kind, _, der in pem.unarmor(text.encode(), multiple=True) if kind == "CERTIFICATE"]
        certificates = [x509.Certificate.load(block) for block in blocks]
        readable = [certificate for certificate in certificates if certificate.native]
    except (ValueError, TypeError, KeyError):
        readable = []
    if not readable:
        raise InputError(Fault("holds no certificate; a PEM or DER file is needed", name))
    return readable


def local_certificate_path() -> Path:
    """The file to hand to those who are to trust this home's reports."""
    return _local_key_path().with_name("local-certificate.pem")


def _local_key_path() -> Path:
    return home() / "keys" / "local.p12"


def _pem(certificate: Certificate) -> bytes:
    from asn1crypto import pem

    return bytes(pem.armor("CERTIFICATE", certificate.dump()))


def _plain_name(name: Any) -> str:
    parts = [name.native.get(key) for key in ("common_name", "organization_name")]
    return ", ".join(dict.fromkeys(part for part in parts if isinstance(part, str))) or str(name.human_friendly)


def _refuse_bad_url(url: str) -> None:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable:
        raise InputError(Fault(f"the time-stamp server is given as {excerpt(url)}; an http or https URL is needed"))


def _open_pkcs12(path: Path, passphrase: str | None) -> Backend:
    from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
    from pyhanko.sign.signers import SimpleSigner

    content = read_bytes(path, _MAX_KEY_FILE)
    for secret in dict.fromkeys([os.fsencode(passphrase) if passphrase else None, None]):
        try:
            key, certificate, _ = load_key_and_certificates(content, secret)
        except ValueError:
            continue
        if key is None or certificate is None:
            raise InputError(Fault("must hold both a private key and its certificate", str(path)))
        backend: Backend = SimpleSigner.load_pkcs12_data(content, other_certs=[], passphrase=secret)
        return backend
    cause = "the passphrase is wrong" if passphrase else f"it needs a passphrase in {PASSPHRASE_VARIABLE}"
    raise InputError(Fault(f"cannot be opened: {cause}, or it is not a PKCS#12 file", str(path)))


def _open_local_key() -> Backend:
    path = _local_key_path()
    if not path.exists():
        try:
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(Fault(f"cannot be created: {error.strerror}", str(path.parent))) from None
        try:
            write_atomically(path, _new_local_key(), mode=0o600)
        except InputError:
            if not path.exists():  # else another process was first, and its key is the one
                raise
    backend = _open_pkcs12(path, None)
    certificate, published = _pem(backend.signing_cert), local_certificate_path()
    known = read_bytes(published, _MAX_KEY_FILE) if published.exists() else b""
    if certificate not in known:  # a replaced key's certificate stays, so that its reports still verify
        write_atomically(published, certificate + known, overwrite=True)
    return backend


def _new_local_key() -> bytes:
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.serialization.pkcs12 import serialize_key_and_certificates

    key = ec.generate_private_key(ec.SECP384R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"fatiguecheck local key {secrets.token_hex(4)}")])
    now = datetime.now(UTC)
    signing_only = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(
            name, name, key.public_key(), x509.random_serial_number(), now - timedelta(days=1), now + _LOCAL_LIFETIME
        )
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA384())
    )
    return serialize_key_and_certificates(b"fatiguecheck", key, certificate, None, serialization.NoEncryption())


@cache  # a process can log in to a token only once
def _open_token(token: Token, pin: str | None) -> Backend:
    try:
        from pkcs11 import PKCS11Error
        from pyhanko.config.pkcs11 import TokenCriteria
        from pyhanko.sign.general import SigningError
        from pyhanko.sign.pkcs11 import PKCS11Signer, open_pkcs11_session
    except ImportError:
        raise InputError(Fault("signing with a token needs the extra; in a clone: pip install '.[pkcs11]'")) from None
    import asyncio

    place = str(token.module)
    if pin is None:
        raise InputError(Fault(f"the token's PIN is needed in {PASSPHRASE_VARIABLE}", place))
    certificate, *chain = read_certificates(token.certificate) if token.certificate else [None]
    criteria = TokenCriteria(label=token.token_label) if token.token_label else None
    session = None
    try:
        session = open_pkcs11_session(place, token_criteria=criteria, user_pin=pin)
        backend = PKCS11Signer(
            session,
            key_label=token.key_label,
            cert_label=None if certificate else token.key_label,
            signing_cert=certificate,
            ca_chain=chain or None,
            other_certs_to_pull=() if certificate else None,  # None takes the whole chain from the token
        )
        asyncio.run(backend.ensure_objects_loaded())  # type: ignore[no-untyped-call]
        # Many tokens offer elliptic curves only for a digest that is made outside.
        backend.use_raw_mechanism = backend.signing_cert.public_key.algorithm == "ec"
    except (PKCS11Error, SigningError, RuntimeError, OSError, ValueError) as error:
        if session is not None:
            session.close()
        cause = "the PIN is wrong" if type(error).__name__.startswith("Pin") else str(error) or type(error).__name__
        raise InputError(Fault(f"cannot sign with the key {excerpt(token.key_label)}: {cause}", place)) from None
    return backend
