"""Verifying a report: its signature, its arithmetic, and its rules."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, date, datetime, timedelta, timezone
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Any, Literal

from fatiguecheck import api
from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.profile import Profile, parse_profile
from fatiguecheck.engine.result import Component, Digest, Result, Verdict
from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.attachments import Enclosures, NotReproducible, read_enclosures
from fatiguecheck.report.decision import Decision
from fatiguecheck.report.differences import value_differences, verdict_differences
from fatiguecheck.report.keys import local_certificate_path, read_certificates
from fatiguecheck.report.profile_extract import extract_for
from fatiguecheck.report.recompute import Bench
from fatiguecheck.report.rule_changes import rule_changes
from fatiguecheck.report.signing import Signature, check_signature, open_pdf
from fatiguecheck.report.terminal import counted
from fatiguecheck.rulebook.rulebook import Rulebook

MAX_REPORT_BYTES = 256 * 2**20
_MAX_DETAILS = 50
_LAST_TIME_ZONE = timezone(timedelta(hours=-12))
FindingName = Literal["signature", "reproduction", "rules", "profile"]
_TITLES: dict[FindingName, str] = {
    "signature": "Signature",
    "reproduction": "Attached rules",
    "rules": "Installed rules",
    "profile": "Profile",
}


@dataclass(frozen=True)
class Finding:
    name: FindingName
    holds: bool
    text: str
    details: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return _TITLES[self.name]


@dataclass(frozen=True)
class Verification:
    """`verdict` and what follows it are the report's own words: believe them only if it is `verified`."""

    findings: tuple[Finding, ...]
    signature: Signature
    verdict: Verdict | None = None
    component: Component | None = None
    submission_sha256: str | None = None
    decision: Decision | None = None

    @property
    def verified(self) -> bool:
        return all(finding.holds for finding in self.findings)

    @property
    def exit_status(self) -> int:
        if not self.verified:
            return 1
        approved = self.decision is None or self.decision.outcome == "approved"
        return 0 if self.verdict == "pass" and approved else 3

    def to_mapping(self) -> dict[str, Any]:
        """Plain data, fit for JSON."""
        signature, decision = self.signature, self.decision
        return {
            "format": 1,
            "verified": self.verified,
            "verdict": self.verdict,
            "component": self.component and asdict(self.component),
            "submission_sha256": self.submission_sha256,
            "signer": signature.signer and asdict(signature.signer),
            "signed": signature.time and signature.time.isoformat(),
            "time_stamped": signature.time_stamped,
            "decision": decision and asdict(decision) | {"time": decision.time.isoformat()},
            "findings": [asdict(finding) for finding in self.findings],
        }


@dataclass
class _Buyer:
    """The verifier's own terms, and what recomputing shows of them."""

    profile: Profile | None
    confirmations: Confirmations | None
    results: list[Result] = field(default_factory=list)
    """From the attached rules, the installed ones, and those with the verifier's confirmations."""
    unconfirmed: tuple[str, ...] = ()
    """The checks that pass only with the signer's confirmations."""


def verify_report(
    pdf: bytes,
    rulebook: Rulebook,
    *,
    trust: Sequence[Path | bytes] = (),
    data: Path | None = None,
    profile: Profile | None = None,
    confirmations: Confirmations | None = None,
) -> Verification:
    """Raises `InputError` if the file is no report. It starts an event loop, so call it outside one.

    `trust` holds certificates, as files or their content; this home's own key is trusted too.
    Only the verifier's own `confirmations` count towards the `profile`'s minimum evidence.
    """
    local = local_certificate_path()
    roots = [one for source in [*trust, *([local] if local.is_file() else [])] for one in read_certificates(source)]
    if len(pdf) > MAX_REPORT_BYTES:
        raise InputError(Fault(f"is larger than the limit of {MAX_REPORT_BYTES // 2**20} MiB"))
    reader = open_pdf(BytesIO(pdf))
    signature = check_signature(reader, roots)
    signed = _signature_finding(signature)
    try:
        enclosures = read_enclosures(reader.root)
    except NotReproducible as error:
        return Verification((signed, *_not_recomputed(error)), signature)
    result = enclosures.result
    buyer = _Buyer(profile, confirmations)
    findings = (
        signed,
        *_recomputed(enclosures, rulebook, data, buyer),
        *_profile_findings(enclosures, buyer, signature.time),
    )
    return Verification(
        findings, signature, result.verdict, result.component, result.submission_sha256, enclosures.decision
    )


def _signature_finding(signature: Signature) -> Finding:
    details = []
    if signer := signature.signer:
        details.append(
            f"Signer: {signer.name} ({'self-signed' if signer.self_signed else f'issued by {signer.issuer}'})"
        )
        details.append(f"Certificate SHA-256: {signer.sha256}")
    if signature.time:
        source = "a trusted time stamp" if signature.time_stamped else "the signer's clock"
        details.append(f"Signed: {signature.time:%Y-%m-%d %H:%M} UTC, by {source}")
    text = signature.problem or "The signature is intact, covers the whole file and is trusted."
    return Finding("signature", signature.problem is None, text, (*details, *signature.notes))


def _not_recomputed(error: Exception) -> tuple[Finding, Finding]:
    reproduction = Finding("reproduction", False, str(error))
    if isinstance(error, InputError):
        reproduction = Finding("reproduction", False, "The attachments cannot be evaluated.", _first(error.faults))
    return reproduction, Finding("rules", False, "Not tried, since the report cannot be recomputed.")


def _recomputed(
    enclosures: Enclosures, installed: Rulebook, data: Path | None, buyer: _Buyer
) -> tuple[Finding, Finding]:
    stated = enclosures.result
    with tempfile.TemporaryDirectory() as folder:
        try:
            bench = Bench.lay_out(enclosures, data, Path(folder))
            attached = Rulebook.from_files(enclosures.rule_files)
            run = bench.recompute(attached, traced=True)
        except (NotReproducible, InputError) as error:
            return _not_recomputed(error)
        buyer.results.append(run.result)
        if differences := _first([*_basis_differences(enclosures, run.result), *value_differences(stated, run.result)]):
            reproduction = Finding("reproduction", False, "The attached rules give another result.", differences)
        else:
            text = "The attached rules reproduce the attached result."
            reproduction = Finding("reproduction", True, text, (*_confirmed_by(run), *_unread(run.result)))
        rules = _installed_finding(bench, run, attached, installed, buyer.results)
        needs_evidence = buyer.profile and buyer.profile.weak_evidence and stated.verdict == "pass"
        if rules.holds and needs_evidence and enclosures.confirmations is not None:
            own = bench.with_confirmations(buyer.confirmations).recompute(installed, traced=False).result
            buyer.results.append(own)
            buyer.unconfirmed = _first(_open_checks(own))
        return reproduction, rules


def _open_checks(result: Result) -> Iterator[str]:
    for location in result.locations:
        checks = (check for assessment in location.assessments.values() for check in assessment.checks)
        yield from (f"{location.id}: {check.reason}" for check in checks if check.verdict in ("fail", "undetermined"))


def _basis_differences(enclosures: Enclosures, found: Result) -> Iterator[str]:
    stated = enclosures.result
    if set(stated.data_files) != set(found.data_files):
        yield "the data files that the result names are not those that the submission reads"
    if not set(stated.rule_packs) >= set(found.rule_packs):
        yield "the attached rule packs are not those that the result names"
    expected = found.profile
    if expected and stated.profile and enclosures.profile_extract:  # held against the whole by `--profile`
        expected = replace(expected, sha256=stated.profile.sha256)
    if stated.profile != expected:
        yield "the attached profile is not the one that the result names"
    if stated.confirmations and _digest(stated.confirmations) != _digest(found.confirmations):
        yield "the attached record of confirmed rules is not the one that the result names"


def _digest(file: Digest | None) -> str | None:
    return file.sha256 if file else None


def _confirmed_by(run: api.Run) -> tuple[str, ...]:
    assessments = (one for location in run.result.locations for one in location.assessments.values())
    confirmed = {(remark.standard, remark.rule) for assessment in assessments for remark in assessment.confirmed}
    if not confirmed:
        return ()
    return (f"The signer's own record of confirmations vouches for {counted(len(confirmed), 'rule')}.",)


def _unread(result: Result) -> tuple[str, ...]:
    """A field that `check` would refuse as misspelt may belong to a pack that only the signer has."""
    fields = sorted({name for location in result.locations for name in location.unread})
    return (f"Given, but read by no listed standard: {', '.join(fields[:_MAX_DETAILS])}.",) if fields else ()


def _installed_finding(
    bench: Bench, run: api.Run, attached: Rulebook, installed: Rulebook, results: list[Result]
) -> Finding:
    used = [pack for pack in run.packs if pack.id in attached.ids]
    if absent := [pack.id for pack in used if pack.id not in installed.ids]:
        text = f"The report uses {', '.join(absent)}, which is not installed. Name your own copy with --rules."
        return Finding("rules", False, text)
    changed = [pack.id for pack in used if installed.files(pack.id).sha256 != pack.sha256]
    try:
        again = bench.recompute(installed, traced=False).result if changed else run.result
        listed = _first(line for pack in changed for line in _changed_rules(pack, attached, installed))
    except InputError as error:
        text = f"The installed {', '.join(changed)} differs from the attached, and refuses the submission."
        return Finding("rules", False, text, _first(error.faults))
    results.append(again)
    if differences := _first(verdict_differences(bench.enclosures.result, again)):
        return Finding("rules", False, "The installed rules give another verdict.", differences + listed)
    if changed:
        return Finding(
            "rules", True, "The installed rules differ from the attached, but give the same verdict.", listed
        )
    return Finding("rules", True, "The installed rules are the same as the attached, and give the same verdict.")


def _changed_rules(pack: str, attached: Rulebook, installed: Rulebook) -> list[str]:
    changes = rule_changes(attached.pack(pack), installed.pack(pack), inherited=False)
    words = {"added": "is not in the attached pack", "removed": "is only in the attached pack", "changed": "differs"}
    return [
        f"{pack}: {change.rule} {words[change.kind]}"
        + "".join(f"; {one.place}: attached {one.before}, installed {one.after}" for one in change.edits[:3])
        for change in changes
    ] or [f"{pack}: only comments or layout differ"]


def _profile_findings(enclosures: Enclosures, buyer: _Buyer, signed: datetime | None) -> Iterator[Finding]:
    """The waivers are those that recomputing used, since the stated result may keep quiet about them."""
    result, wanted = enclosures.result, buyer.profile
    locations = [at for one in buyer.results for at in one.locations]
    checks = [check for at in locations for one in at.assessments.values() for check in one.checks]
    waivers = [(check.id, check.waiver) for check in checks if check.waiver]
    details = _first(
        f"{name} is waived by {waiver.author} until {waiver.expires}, as judged on {result.as_of or date.max}"
        + ("; the waiver has expired since" if waiver.expires < date.today().isoformat() else "")
        for name, waiver in waivers
    )
    # The signer chose the day on which waivers were judged. A last day lasts until it has ended in every time zone.
    day_signed = (signed or datetime.now(UTC)).astimezone(_LAST_TIME_ZONE).date().isoformat()
    if wanted is None:
        # Only the buyer may waive, and anyone can write a profile.
        if waivers and result.verdict == "pass":
            text = "The pass rests on waivers. To accept them, name your own copy of the profile with --profile."
            yield Finding("profile", False, text, details)
    elif result.profile is None:
        yield Finding("profile", False, f"The report was made without the profile {wanted.id}.")
    elif result.profile.sha256 != wanted.sha256:
        digests = (f"In the report: {result.profile.sha256}", f"Yours: {wanted.sha256}")
        yield Finding("profile", False, f"The report was made with another profile, {result.profile.name}.", digests)
    elif enclosures.profile_extract and not _is_extract(enclosures, wanted):
        yield Finding("profile", False, f"The attached profile is not an extract of {wanted.id}.")
    elif result.verdict == "pass" and any(waiver.expires < day_signed for _, waiver in waivers):
        text = "The pass rests on a waiver that had expired when the report was signed."
        yield Finding("profile", False, text, details)
    elif buyer.unconfirmed:
        text = (
            "The pass rests on rules that only the signer has confirmed. "
            "To accept them, name your own record of them with --confirmations."
        )
        yield Finding("profile", False, text, buyer.unconfirmed)
    else:
        yield Finding("profile", True, f"The report was made with the profile {wanted.id}.", details)


def _is_extract(enclosures: Enclosures, whole: Profile) -> bool:
    """By content, so that a later release may lay an extract out differently."""
    expected = extract_for(whole, enclosures.result.component.id)
    try:
        attached = parse_profile(enclosures.profile or b"", whole.name)
    except InputError:
        return False
    return expected is not None and attached.data == parse_profile(expected, whole.name).data


def _first(items: Iterable[object]) -> tuple[str, ...]:
    lines = iter(dict.fromkeys(map(str, items)))
    shown, more = tuple(islice(lines, _MAX_DETAILS)), sum(1 for _ in lines)
    return (*shown, f"and {more:,} more") if more else shown
