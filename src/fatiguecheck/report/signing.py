"""Putting a PAdES signature on a document, and checking one."""

import logging
import os
import tempfile
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Any

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.keys import Identity, Signer, unfitness

# isort: split
# These follow `keys`, which silences a warning that their import gives.
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils import layout
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers, timestamps, validation
from pyhanko.sign.general import SigningError
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel
from pyhanko.stamp import StaticStampStyle
from pyhanko_certvalidator import ValidationContext

_FILL = layout.SimpleBoxLayoutRule(layout.AxisAlignment.ALIGN_MID, layout.AxisAlignment.ALIGN_MID, layout.Margins())
_TIMESTAMP_TIMEOUT = 20
_SIGNING = threading.Lock()  # a token's session serves one operation at a time

# pyHanko logs a traceback for each untrusted or damaged signature, which the findings already put into words.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Signature:
    """What a document's signature shows. It holds if there is no `problem`."""

    problem: str | None
    signer: Identity | None = None
    time: datetime | None = None
    time_stamped: bool = False
    """A trusted server attests `time`. Otherwise it is the signer's own word."""
    notes: tuple[str, ...] = ()


class _TimeStamper(timestamps.HTTPTimeStamper):
    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except (OSError, ValueError, TypeError, KeyError) as error:
            cause = str(error.__cause__ or error) if isinstance(error, OSError) else "its answer cannot be read"
            raise InputError(Fault(f"gave no time stamp: {cause or 'no answer in time'}", self.url)) from None


def sign(pdf: bytes, signer: Signer, stamp: bytes, box: tuple[int, int, int, int]) -> bytes:
    """Certify the document against any change. `stamp` is a one-page PDF, shown in `box` on the first page."""
    metadata = signers.PdfSignatureMetadata(
        field_name="Signature",
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    url = signer.timestamp_url
    with _SIGNING, tempfile.TemporaryDirectory() as folder:
        stamp_file = Path(folder, "stamp.pdf")
        stamp_file.write_bytes(stamp)
        pdf_signer = signers.PdfSigner(
            metadata,
            signer.backend,
            timestamper=_TimeStamper(url, timeout=_TIMESTAMP_TIMEOUT) if url else None,
            stamp_style=StaticStampStyle.from_pdf_file(str(stamp_file), border_width=0, background_layout=_FILL),
            new_field_spec=fields.SigFieldSpec("Signature", on_page=0, box=box),
        )
        try:
            signed = bytes(pdf_signer.sign_pdf(IncrementalPdfFileWriter(BytesIO(pdf))).getvalue())
        except Exception as error:
            # The token's library is optional, so its errors are known by their home.
            if isinstance(error, SigningError) or type(error).__module__.startswith("pkcs11"):
                raise InputError(Fault(f"the key cannot sign: {str(error) or type(error).__name__}")) from None
            raise
    # A token will sign with a key that is not its certificate's, and nobody should first learn that from the reader.
    if problem := check_signature(PdfFileReader(BytesIO(signed)), [signer.backend.signing_cert]).problem:
        raise InputError(Fault(f"the new signature does not verify. {problem}"))
    return signed


def open_pdf(stream: BytesIO) -> PdfFileReader:
    if b"%PDF-" not in stream.getbuffer()[:1024].tobytes():
        raise InputError(Fault("is not a PDF file"))
    try:
        reader = PdfFileReader(stream)
        readable = not reader.encrypted and "/Pages" in reader.root
    except Exception:  # a damaged file fails anywhere inside the parser, in any way
        readable = False
    if not readable:
        raise InputError(Fault("is a damaged, incomplete or encrypted PDF file; ask for the report as it was signed"))
    return reader


def check_signature(reader: PdfFileReader, roots: Sequence[Certificate]) -> Signature:
    """Nothing is fetched, so revocation is not checked."""
    try:
        return _check(reader, roots)
    except Exception:  # as in `open_pdf`
        return Signature("The signature is damaged and cannot be read.")


def _leaves_out_only_itself(signature: validation.EmbeddedPdfSignature, reader: PdfFileReader) -> bool:
    """pyHanko only adds up lengths, and a later revision can restate the signature with padding to make them fit."""
    start, gap, resumes, length = signature.byte_range
    reader.stream.seek(gap)
    left_out = reader.stream.read(resumes - gap).lower()
    size = reader.stream.seek(0, os.SEEK_END)
    return bool(start == 0 and resumes + length == size and left_out == f"<{signature.pkcs7_content.hex()}>".encode())


def _check(reader: PdfFileReader, roots: Sequence[Certificate]) -> Signature:
    signatures = reader.embedded_regular_signatures
    if not signatures:
        return Signature("The file is not signed.")
    embedded, moment = signatures[0], datetime.now(UTC)

    def status_at(moment: datetime) -> PdfSignatureStatus:
        return validation.validate_pdf_signature(
            embedded,
            ValidationContext(trust_roots=roots, moment=moment, allow_fetching=False),
            ValidationContext(trust_roots=roots, allow_fetching=False),
            key_usage_settings=KeyUsageConstraints(key_usage=set()),  # see `unfitness`
            skip_diff=True,  # no later revision is accepted, whatever it changes
        )

    status = status_at(moment)
    stamp = status.timestamp_validity
    attested = stamp is not None and stamp.intact and stamp.valid and stamp.trusted
    if stamp and attested:
        moment = stamp.timestamp
        status = status_at(moment)  # so that the report outlives its certificate
    problem = None
    if not (status.intact and status.valid):
        problem = "The file was changed after it was signed: the signature does not match its content."
    elif status.coverage != SignatureCoverageLevel.ENTIRE_FILE or not _leaves_out_only_itself(embedded, reader):
        problem = "Something was added to the file after it was signed: the signature does not cover all of it."
    elif stamp and not (stamp.intact and stamp.valid):
        problem = "The signature's time stamp is damaged, or belongs to another signature."
    elif unfit := unfitness(status.signing_cert, moment):
        problem = f"The signer's certificate {unfit}."
    elif not status.trusted:
        problem = (
            "The signature is intact, but the signer is not trusted. If you know the signer, name their certificate,"
            " or that of its issuer, with --trust."
        )
    notes: tuple[str, ...] = ()
    if stamp and not attested:
        notes = (f"The time stamp of {Identity.of(stamp.signing_cert).name} is not trusted, and was not relied on.",)
    time = moment if attested else status.signer_reported_dt
    return Signature(problem, Identity.of(status.signing_cert), time and time.astimezone(UTC), attested, notes)
