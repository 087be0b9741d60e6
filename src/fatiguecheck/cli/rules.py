"""`fatiguecheck rules`: listing, reading and linting rule packs."""

from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.console import deliver, emit, output_style, tell
from fatiguecheck.cli.packs import with_edition
from fatiguecheck.cli.rule_audits import confirm, diff, find_rule, packs_named
from fatiguecheck.engine.confirmations import Confirmations, load_confirmations
from fatiguecheck.engine.profile import load_profile
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import refuse_overwriting
from fatiguecheck.report.evidence import census, weakest_evidence
from fatiguecheck.report.terminal import Style, counted, printable
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.rulebook.rules import Pack, Rule
from fatiguecheck.version import __version__

_KINDS = {
    "binding": "decides a verdict",
    "informative": "gives values and decides nothing",
    "library": "only serves other packs",
}


@click.group("rules", commands=[confirm, diff])
def command() -> None:
    """List, read, lint, compare and confirm rule packs."""


@command.command("list")
@options.rules_option
def list_packs(rule_folders: tuple[Path, ...]) -> None:
    """List the packs, and say which are binding."""
    rulebook, style = open_rulebook(rule_folders), output_style()
    manifests = sorted(map(rulebook.manifest, rulebook.ids), key=lambda manifest: manifest.kind)
    table = style.table(("Pack", "Kind", "Title"), [(one.id, one.kind, one.title) for one in manifests])
    legend = "; ".join(f"{kind}: {meaning}" for kind, meaning in _KINDS.items())
    emit("\n".join([*table, "", style.paragraph(legend, faint=True), ""]))


@command.command()
@click.argument("pack_id", metavar="PACK")
@click.argument("names", metavar="[RULE]...", nargs=-1)
@click.option("--format", "form", type=click.Choice(["text", "pdf"]), default="text", show_default=True)
@click.option("--own", is_flag=True, help="Leave out the rules of the packs that it extends.")
@options.rules_option
@options.confirmations_option
@options.output_option
@options.force_option
def show(
    pack_id: str,
    names: tuple[str, ...],
    form: str,
    own: bool,
    rule_folders: tuple[Path, ...],
    confirmations_path: Path | None,
    output: Path | None,
    force: bool,
) -> None:
    """Show a pack's scope and rules, or the named rules as they are written.

    --format pdf writes the whole rule book, typeset for ticking off, to --output or else to PACK.pdf.
    """
    rulebook = open_rulebook(rule_folders)
    pack = rulebook.pack(with_edition(rulebook, pack_id))
    confirmations = load_confirmations(confirmations_path) if confirmations_path else None
    if form == "pdf":
        if names:
            raise click.UsageError("--format pdf prints the whole pack; leave out the rules' names")
        output = output or Path(f"{pack.id}.pdf")
        if not force:
            refuse_overwriting(output)
        deliver(_rule_book_pdf(pack, confirmations, inherited=not own), output, force=force)
        tell(f"Wrote {output}.")
        return
    style = Style() if output else output_style()
    if names:
        lines = [line for name in names for line in _rule_lines(find_rule(pack, name), confirmations, style)]
    else:
        lines = list(_pack_lines(pack, confirmations, style, inherited=not own))
    deliver("\n".join(lines).rstrip() + "\n", output, force=force)


def _rule_book_pdf(pack: Pack, confirmations: Confirmations | None, *, inherited: bool) -> bytes:
    from fatiguecheck.report.printing import print_pdf
    from fatiguecheck.report.rulebook import rule_book
    from fatiguecheck.report.templating import render

    html = render("rulebook.html", book=rule_book(pack, confirmations, inherited=inherited), version=__version__)
    return print_pdf(html, datetime.now(UTC))


def _pack_lines(pack: Pack, confirmations: Confirmations | None, style: Style, *, inherited: bool) -> Iterator[str]:
    manifest = pack.manifest
    yield style.bold(f"{pack.id}: {manifest.title}")
    yield style.paragraph(manifest.definition["scope"])
    yield style.paragraph(f"Kind: {manifest.kind} ({_KINDS[manifest.kind]})")
    if pack.lineage[:-1]:
        yield style.paragraph(f"Extends: {', '.join(files.id for files in pack.lineage[:-1])}")
    yield f"SHA-256: {pack.lineage[-1].sha256}"
    for title, entries in (
        ("Covers", manifest.definition.get("covers", {})),
        ("Does not cover", manifest.definition.get("omits", {})),
        ("Sources", pack.sources),
    ):
        if entries:
            yield from ("", *style.section(title, [f"{key}: {text}" for key, text in entries.items()]))
    rules = [rule for rule in pack.rules.values() if weakest_evidence(rule) and (inherited or rule.pack == pack.id)]
    rows = [
        (
            rule.name,
            "confirmed" if confirmations and confirmations.find(rule) else str(weakest_evidence(rule)),
            rule.definition.get("clause", ""),
            rule.definition.get("title", ""),
        )
        for rule in rules
    ]
    yield from ("", *style.table(("Rule", "Evidence", "Clause", "Title"), rows), "", _census(rules))


def _census(rules: list[Rule]) -> str:
    levels = census(rules)
    counts = ", ".join(f"{count} {level}" for level, count in levels.items())
    return f"{counted(sum(levels.values()), 'cited rule')}{': ' if counts else ''}{counts}"


def _rule_lines(rule: Rule, confirmations: Confirmations | None, style: Style) -> Iterator[str]:
    import yaml

    yield style.bold(f"{rule.name}: {rule.file}:{rule.line}, under {rule.section}")
    yield style.paragraph(f"SHA-256: {rule.sha256}", faint=True)
    if confirmed := confirmations and confirmations.find(rule):
        yield style.paragraph(f"Confirmed by {confirmed.by} against {confirmed.document}, {confirmed.date}")
    flow = None if rule.section == "tables" else False  # a table keeps one row to a line
    written = yaml.safe_dump(
        dict(rule.definition), allow_unicode=True, sort_keys=False, default_flow_style=flow, width=116
    )
    yield from (f"  {printable(line)}" for line in written.splitlines())
    yield ""


@command.command()
@click.argument("targets", metavar="[DIR|PACK|PROFILE]...", nargs=-1)
@options.rules_option
def lint(targets: tuple[str, ...], rule_folders: tuple[Path, ...]) -> None:
    """Load packs or profiles and name every fault, with its file and line. By default, all packs.

    The exit status is 2 if there is a fault.
    """
    faults: list[Fault] = []
    for target in targets or open_rulebook(rule_folders).ids:
        try:
            if Path(target).is_file() and not (Path(target).parent / "pack.yaml").is_file():
                _lint_profile(Path(target), rule_folders)
                continue
            rulebook, ids = packs_named(str(Path(target).parent) if Path(target).is_file() else target, rule_folders)
        except InputError as error:
            faults += error.faults
            continue
        for pack_id in ids:
            try:
                own = [rule for rule in rulebook.pack(pack_id).rules.values() if rule.pack == pack_id]
                emit(f"{pack_id}: no faults; {_census(own)}\n")
            except InputError as error:
                faults += error.faults
    if faults:
        raise InputError(*faults)


def _lint_profile(path: Path, rule_folders: tuple[Path, ...]) -> None:
    profile, rulebook = load_profile(path), open_rulebook(rule_folders)
    profile.refuse_unknown_packs(rulebook)
    for pack_id in dict.fromkeys(profile.packs_named()):
        profile.lay_over(rulebook, pack_id)
    emit(printable(f"{profile.name}: no faults") + "\n")
