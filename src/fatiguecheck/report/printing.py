"""HTML to PDF/A, with the shipped fonts and without fetching anything."""

import logging
import re
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any, Literal

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import shipped

_FACES = ("Regular", "It", "Semibold", "SemiboldIt")
# Control characters, and those that reorder a line or cannot be stored.
_UNPRINTABLE = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff"
_PRINTING = threading.Lock()  # the font configuration is shared, and Pango is not thread-safe


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data", "Supplement"] = "Source"


class _MissingGlyphs(logging.Handler):
    """WeasyPrint only logs the characters that no font has. It prints a box for them, which PDF/A forbids."""

    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if found := re.search(r"^\.notdef.*\(U\+([0-9A-F]+)\)$", record.getMessage(), re.DOTALL):
            self.characters.add(chr(int(found[1], 16)))


def print_pdf(html: str, time: datetime, attachments: Sequence[Attachment] = ()) -> bytes:
    """A character that cannot be printed is shown by its code point."""
    missing, logger = _MissingGlyphs(), logging.getLogger("weasyprint")
    with _PRINTING:
        logger.addHandler(missing)
        try:
            pdf = _print(_spelled_out(html, ""), time, attachments)
            if missing.characters:
                pdf = _print(_spelled_out(html, "".join(missing.characters)), time, attachments)
        finally:
            logger.removeHandler(missing)
    return pdf


def _spelled_out(html: str, characters: str) -> str:
    return re.sub(f"[{_UNPRINTABLE}{re.escape(characters)}]", lambda found: f"[U+{ord(found[0]):04X}]", str(html))


def _print(html: str, time: datetime, attachments: Sequence[Attachment]) -> bytes:
    weasyprint, fetcher, fonts, styles = _press()
    pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
        stylesheets=styles,
        font_config=fonts,
        pdf_variant="pdf/a-3b",
        finisher=_associate_once,
        attachments=[
            weasyprint.Attachment(
                string=attachment.content,
                name=attachment.name,
                description=attachment.description,
                relationship=attachment.relationship,
                created=time,
                modified=time,
            )
            # A PDF's list of names must be in order, and WeasyPrint writes it as it is given.
            for attachment in sorted(attachments, key=lambda one: one.name)
        ],
    )
    return pdf


def _associate_once(_: Any, pdf: Any) -> None:
    """WeasyPrint lists each attachment twice among the associated files."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


@cache
def _press() -> tuple[Any, Any, Any, list[Any]]:
    try:
        import weasyprint
    except OSError as error:
        advice = "on Debian or Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
        cause = str(error).partition(":")[0]
        raise InputError(Fault(f"writing a PDF needs the Pango libraries ({cause}); {advice}")) from None
    from font_source_sans_pro import font_directory
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    faces = {f"font:{face}": Path(font_directory, f"SourceSansPro-{face}.ttf") for face in _FACES}

    class FontsOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return URLFetcherResponse(url, faces[url].read_bytes())

    fetcher, fonts, folder = FontsOnly(), FontConfiguration(), shipped("templates") / "report"
    styles = [
        weasyprint.CSS(string=(folder / name).read_text("utf-8"), font_config=fonts, url_fetcher=fetcher)
        for name in ("print.css", "formula.css")
    ]
    return weasyprint, fetcher, fonts, styles
