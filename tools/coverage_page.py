"""Write docs/coverage.md from the packs; with --check, fail if it is out of date."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from fatiguecheck.report.rulebook import rule_book
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.rulebook.rules import EvidenceLevel, Manifest

PAGE = Path(__file__).resolve().parents[1] / "docs" / "coverage.md"
LEVELS = get_args(EvidenceLevel)
HEAD = """\
# Coverage of the packs

Generated from `rules/` by `make docs`. [Sources and evidence](evidence.md) explains the levels. A pack's counts
are of its own rules, not of those that it extends.
"""


def _row(*cells: object) -> str:
    return "| " + " | ".join(" ".join(str(cell).split()).replace("|", "\\|") for cell in cells) + " |"


def _clauses(manifest: Manifest) -> Iterator[str]:
    written = manifest.definition
    yield from (f"\n## {manifest.id}\n", f"{manifest.title}. {' '.join(written['scope'].split())}")
    if extends := written.get("extends"):
        yield f"Extends {', '.join(f'`{one}`' for one in extends)}."
    if written.get("covers") or written.get("omits"):
        yield from ("", _row("Clause", "Covered", "Subject"), "|---|---|---|")
        for key, covered in (("covers", "yes"), ("omits", "**no**")):
            yield from (_row(clause, covered, subject) for clause, subject in written.get(key, {}).items())


def page() -> str:
    rulebook = open_rulebook()
    lines = [HEAD, _row("Pack", "Kind", *LEVELS), "|---|---|" + "--:|" * len(LEVELS)]
    for pack_id in rulebook.ids:
        counts = Counter(rule_book(rulebook.pack(pack_id), inherited=False).evidence)
        lines.append(_row(f"`{pack_id}`", rulebook.manifest(pack_id).kind, *(counts[level] for level in LEVELS)))
    for pack_id in rulebook.ids:
        lines += _clauses(rulebook.manifest(pack_id))
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    if "--check" not in sys.argv:
        PAGE.write_text(page(), encoding="utf-8")
    elif PAGE.read_text(encoding="utf-8") != page():
        sys.exit("docs/coverage.md is out of date; run `make docs`")
