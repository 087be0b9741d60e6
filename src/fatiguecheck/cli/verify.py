"""`fatiguecheck verify`."""

import json
from dataclasses import replace
from pathlib import Path

import click

from fatiguecheck.cli import options
from fatiguecheck.cli.budget import OutOfTime, budget
from fatiguecheck.cli.console import emit, output_style
from fatiguecheck.engine.confirmations import load_confirmations
from fatiguecheck.engine.profile import load_profile
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.files import read_bytes
from fatiguecheck.report.findings import component_text
from fatiguecheck.report.terminal import Style
from fatiguecheck.report.verify import MAX_REPORT_BYTES, Verification, verify_report
from fatiguecheck.rulebook.rulebook import open_rulebook


@click.command("verify")
@click.argument("report", type=options.FILE)
@click.option(
    "--trust",
    type=options.FILE,
    multiple=True,
    metavar="CA.pem",
    help="Trust this signer, or all whom it has certified. May be repeated. Your own local key is always trusted.",
)
@click.option("--data", type=options.FOLDER, metavar="DIR", help="Where to find data files too large to be attached.")
@options.rules_option
@click.option(
    "--profile", "profile_path", type=options.FILE, help="Refuse a report that was made without this profile."
)
@options.confirmations_option
@click.option(
    "--time-limit",
    type=click.IntRange(1, 10**6),
    default=600,
    show_default=True,
    metavar="SECONDS",
    help="Give up on a report that takes longer to recompute.",
)
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
def command(
    report: Path,
    trust: tuple[Path, ...],
    data: Path | None,
    rule_folders: tuple[Path, ...],
    profile_path: Path | None,
    confirmations_path: Path | None,
    time_limit: int,
    form: str,
) -> None:
    """Check a report's signature, and recompute it with its own rules and with yours.

    \b
    Exit status:
      0  genuine, reproduced, and a pass
      1  not genuine, or not reproduced
      2  unreadable, or past a limit
      3  genuine and reproduced, but no pass, or not approved by its reviewer
    """
    pdf = read_bytes(report, MAX_REPORT_BYTES)
    rulebook, profile = open_rulebook(rule_folders), load_profile(profile_path) if profile_path else None
    confirmations = load_confirmations(confirmations_path) if confirmations_path else None
    try:
        with budget(time_limit):
            verification = verify_report(
                pdf, rulebook, trust=trust, data=data, profile=profile, confirmations=confirmations
            )
    except OutOfTime:
        problem = f"was not recomputed within {time_limit} s; if it is a large model, raise --time-limit"
        raise InputError(Fault(problem, str(report))) from None
    except MemoryError:
        raise InputError(Fault("needs more than half of this machine's memory to be recomputed", str(report))) from None
    except InputError as error:
        raise InputError(*(replace(fault, file=fault.file or str(report)) for fault in error.faults)) from None
    if form == "json":
        emit(f"{json.dumps(verification.to_mapping(), indent=2)}\n")
    else:
        emit("\n".join([*_lines(verification, output_style()), ""]))
    raise SystemExit(verification.exit_status)


def _lines(verification: Verification, style: Style) -> list[str]:
    lines = []
    if component := verification.component:
        lines += [style.bold(component_text(component))]
        lines += [style.paragraph(f"Submission SHA-256: {verification.submission_sha256}", faint=True), ""]
    for finding in verification.findings:
        mark = "ok" if finding.holds else "FAILED"
        lines.append(style.paragraph(f"{mark:<8}{finding.title}: {finding.text}", hang=8))
        lines += [style.paragraph(detail, 10, hang=2, faint=finding.holds) for detail in finding.details]
    lines.append("")
    if not verification.verified or verification.verdict is None:
        claimed = (
            f" Do not rely on the verdict that it states ({verification.verdict})." if verification.verdict else ""
        )
        return [*lines, f"{style.bold('NOT VERIFIED.')}{claimed}"]
    lines.append(f"Genuine and reproduced. Verdict: {style.verdict(verification.verdict)}")
    if decision := verification.decision:
        reviewer = ", ".join(filter(None, (decision.reviewer, decision.organisation)))
        lines.append(style.paragraph(f"{decision.outcome.upper()} by {reviewer} on {decision.time:%Y-%m-%d}"))
    return lines
