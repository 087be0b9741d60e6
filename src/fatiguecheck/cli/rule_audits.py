"""`fatiguecheck rules confirm` and `fatiguecheck rules diff`."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

import click

from fatiguecheck.batch.inputs import find_submissions
from fatiguecheck.cli import options
from fatiguecheck.cli.console import emit, output_style, show_faults
from fatiguecheck.cli.packs import with_edition
from fatiguecheck.cli.status import BAD_INPUT, FAIL, PASS
from fatiguecheck.engine.confirmations import Confirmation, Confirmations, load_confirmations
from fatiguecheck.errors import Fault, InputError, did_you_mean, excerpt
from fatiguecheck.files import write_atomically
from fatiguecheck.report.evidence import weakest_evidence
from fatiguecheck.report.rule_changes import rule_changes
from fatiguecheck.report.terminal import Style, counted
from fatiguecheck.rulebook.rulebook import Rulebook, open_rulebook, packs_in
from fatiguecheck.rulebook.rules import Pack, Rule


def packs_named(target: str, rule_folders: Sequence[Path]) -> tuple[Rulebook, tuple[str, ...]]:
    """A folder's packs, or the pack of that id."""
    if os.path.isdir(target) or "/" in target:  # noqa: PTH112 (`Path.is_dir` raises on a name that is too long)
        return open_rulebook([*rule_folders, target]), packs_in(Path(target))
    rulebook = open_rulebook(rule_folders)
    return rulebook, (rulebook.manifest(with_edition(rulebook, target)).id,)


def find_rule(pack: Pack, name: str) -> Rule:
    """A detail may be named by its id alone."""
    if name in pack.rules:
        return pack.rules[name]
    entries = [rule for key, rule in pack.rules.items() if key.endswith(f"[{name}]")]
    if len(entries) == 1:
        return entries[0]
    hint = f"; name one of {', '.join(rule.name for rule in entries)}" if entries else did_you_mean(name, pack.rules)
    raise InputError(Fault(f"has no rule {excerpt(name)}{hint}", pack.id))


def _submissions(paths: Sequence[Path], faults: list[Fault], skipped: Sequence[Path] = ()) -> list[Path]:
    sources = find_submissions(paths, skipped)
    faults += [source.fault for source in sources if source.fault]
    return [source.path for source in sources if not source.fault]


@click.command()
@click.argument("arguments", metavar="PACK [RULE]... | SUBMISSION...", nargs=-1, required=True)
@click.option("--by", metavar="NAME", help="Who compared the rules with the standard.")
@click.option("--document", metavar="TEXT", help="What they were compared with: edition, language, page.")
@click.option(
    "--confirmations",
    "path",
    type=options.FILE,
    default="confirmations.yaml",
    show_default=True,
    help="Your record, which is created or added to.",
)
@click.option("--single-source", is_flag=True, help="List the rules that have only one source, too.")
@options.rules_option
@options.outside_files_option
def confirm(
    arguments: tuple[str, ...],
    by: str | None,
    document: str | None,
    path: Path,
    single_source: bool,
    rule_folders: tuple[Path, ...],
    allow_outside_files: bool,
) -> None:
    """Record that rules were compared with the standard, or list those that still need it.

    \b
    rules confirm SUBMISSION...     lists the unverified rules that these depend on
    rules confirm PACK              lists all of a pack's
    rules confirm PACK RULE... --by NAME --document TEXT     records them

    A confirmation lapses when its rule changes. Pass the record to `check` with --confirmations.
    """
    rulebook, style = open_rulebook(rule_folders), output_style()
    record = load_confirmations(path) if os.path.lexists(path) else Confirmations(path.name)
    levels = ("unverified", "single-source") if single_source else ("unverified",)
    first, *names = arguments
    is_pack = first in rulebook.ids or not (os.path.lexists(first) or Path(first).suffix in (".json", ".yaml", ".yml"))
    if is_pack and names:
        pack = rulebook.pack(with_edition(rulebook, first))
        _record([find_rule(pack, name) for name in names], by, document, record, path, style)
    elif by or document:
        raise click.UsageError("name the pack and each rule that was compared: rules confirm PACK RULE...")
    elif is_pack:
        pack = rulebook.pack(with_edition(rulebook, first))
        rules = [rule for rule in pack.rules.values() if weakest_evidence(rule) in levels]
        emit("\n".join([*_open_rules(rules, None, record, style), ""]))
    else:
        _list_relied_on([Path(name) for name in arguments], rulebook, levels, record, path, allow_outside_files)


def _record(
    rules: Sequence[Rule], by: str | None, document: str | None, record: Confirmations, path: Path, style: Style
) -> None:
    if not (by and by.strip() and document and document.strip()):
        raise click.UsageError("say who compared the rules with --by, and with what with --document")
    today = date.today().isoformat()
    added = {rule.name: Confirmation(rule.pack, rule.name, rule.sha256, by, document, today) for rule in rules}
    write_atomically(Path(os.path.realpath(path)), record.with_added(added.values()).content, overwrite=True)
    lines = [f"Confirmed {one.rule} of {one.pack} ({one.sha256[:12]})" for one in added.values()]
    lines.append(f"Recorded in {path}. Use it with: fatiguecheck check --confirmations {path}")
    emit("".join(f"{style.paragraph(line)}\n" for line in lines))


def _list_relied_on(
    paths: Sequence[Path],
    rulebook: Rulebook,
    levels: Sequence[str],
    record: Confirmations,
    record_path: Path,
    allow_outside_files: bool,
) -> None:
    from fatiguecheck import api
    from fatiguecheck.report.audit import rules_relied_on
    from fatiguecheck.submission.read import read_submission

    faults: list[Fault] = []
    rules: dict[tuple[str, str], Rule] = {}
    uses = Counter[tuple[str, str]]()
    files = _submissions(paths, faults, [record_path])
    for path in files:
        try:
            result = api.run(read_submission(path, rulebook, allow_outside_files=allow_outside_files), rulebook).result
        except InputError as error:
            faults += error.faults
            continue
        for rule in rules_relied_on(result, rulebook, levels):
            rules[rule.pack, rule.name] = rule
            uses[rule.pack, rule.name] += 1
    if rules or not faults:
        emit("\n".join([*_open_rules([rules[key] for key, _ in uses.most_common()], uses, record, output_style()), ""]))
    if faults:
        raise InputError(*faults)


def _open_rules(
    rules: Sequence[Rule], uses: Counter[tuple[str, str]] | None, record: Confirmations, style: Style
) -> Iterator[str]:
    once_confirmed = {(entry.pack, entry.rule) for entry in record.entries}
    waiting = [rule for rule in rules if not record.find(rule)]
    rows = [
        (
            rule.pack,
            rule.name,
            *([str(uses[rule.pack, rule.name])] if uses else []),
            "lapsed" if (rule.pack, rule.name) in once_confirmed else str(weakest_evidence(rule)),
            rule.definition.get("clause", ""),
            rule.definition.get("title", ""),
        )
        for rule in waiting
    ]
    if rows:
        yield from style.table(("Pack", "Rule", *(["Uses"] if uses else []), "Status", "Clause", "Title"), rows)
        yield ""
    yield f"{counted(len(waiting), 'rule')} to confirm; {len(rules) - len(waiting):,} confirmed already."
    if rows:
        example = f"{waiting[0].pack} '{waiting[0].name}'"
        yield style.paragraph(f"Read one:    fatiguecheck rules show {example}")
        yield style.paragraph(f"Confirm it:  fatiguecheck rules confirm {example} --by NAME --document TEXT")


@click.command()
@click.argument("old_name", metavar="OLD")
@click.argument("new_name", metavar="NEW")
@click.argument("paths", metavar="[SUBMISSION]...", nargs=-1, type=click.Path(path_type=Path))
@options.rules_option
@options.outside_files_option
def diff(
    old_name: str, new_name: str, paths: tuple[Path, ...], rule_folders: tuple[Path, ...], allow_outside_files: bool
) -> None:
    """Say what changed between two packs and, given submissions, which verdicts change.

    OLD and NEW are each a pack's id or a folder of packs. The exit status is 1 if a verdict changes.
    """
    (old, old_ids), (new, new_ids) = (packs_named(name, rule_folders) for name in (old_name, new_name))
    style = output_style()
    successors = {pack: pack for pack in old_ids if pack in new_ids}
    if len(old_ids) == len(new_ids) == 1:
        successors = {old_ids[0]: new_ids[0]}
    elif not successors:
        raise InputError(Fault(f"{excerpt(old_name)} and {excerpt(new_name)} have no pack in common; name one of each"))
    lines: list[str] = []
    for earlier, later in successors.items():
        lines += _change_lines(old.pack(earlier), new.pack(later), style, inherited=len(successors) == 1)
    if len(old_ids) > 1 and len(new_ids) > 1:
        lines += [f"{pack}: only in OLD" for pack in old_ids if pack not in successors]
        lines += [f"{pack}: only in NEW" for pack in new_ids if pack not in successors]
    emit("\n".join([*lines, ""]))
    if paths:
        raise SystemExit(_show_shifts(paths, old, new, successors, allow_outside_files, style))


def _change_lines(old: Pack, new: Pack, style: Style, *, inherited: bool) -> Iterator[str]:
    changes = rule_changes(old, new, inherited=inherited)
    counts = ", ".join(f"{count} {kind}" for kind, count in Counter(change.kind for change in changes).items())
    yield style.bold(f"{old.id if old.id == new.id else f'{old.id} to {new.id}'}: {counts or 'no rule differs'}")
    for change in changes:
        about = ", ".join(filter(None, (change.title, change.clause)))
        yield style.paragraph(f"{change.kind} {change.rule}{f' ({about})' if about else ''}", 2, hang=4)
        yield from (style.paragraph(f"{edit.place}: {edit.before} → {edit.after}", 6, hang=2) for edit in change.edits)


def _show_shifts(
    paths: Sequence[Path], old: Rulebook, new: Rulebook, successors: dict[str, str], outside: bool, style: Style
) -> int:
    from fatiguecheck.report.audit import verdict_shifts

    faults: list[Fault] = []
    rows: list[tuple[str, ...]] = []
    compared = unrelated = 0
    for path in _submissions(paths, faults):
        try:
            shifts = verdict_shifts(path, old, new, successors, allow_outside_files=outside)
        except InputError as error:
            faults += error.faults
            continue
        compared, unrelated = compared + (shifts is not None), unrelated + (shifts is None)
        rows += [(str(path), shift.location, shift.standard, shift.before, shift.after) for shift in shifts or ()]
    table = [*style.table(("Submission", "Location", "Standard", "Old", "New"), rows), ""] if rows else []
    summary = f"Verdicts that change: {len(rows):,}, in {counted(compared, 'submission')} compared."
    others = f" Left out, since they use none of these packs: {unrelated:,}." if unrelated else ""
    emit("\n".join(["", *table, summary + others, ""]))
    show_faults(faults)
    return BAD_INPUT if faults else FAIL if rows else PASS
