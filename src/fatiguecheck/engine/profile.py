"""A buyer's profile: rules laid over every listed standard, limits on the outcome, and waivers."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from difflib import SequenceMatcher
from functools import cached_property
from pathlib import Path
from typing import Any

from fatiguecheck.documents import Document
from fatiguecheck.engine.result import Check, Verdict, Waiver
from fatiguecheck.engine.row import figure
from fatiguecheck.engine.values import TOLERANCE
from fatiguecheck.errors import InputError, did_you_mean
from fatiguecheck.files import read_bytes
from fatiguecheck.rulebook.gather import Topic
from fatiguecheck.rulebook.rulebook import MAX_BYTES, Rulebook, read_document
from fatiguecheck.rulebook.rules import Pack

_TOO_WEAK = {None: (), "single-source": ("unverified",), "corroborated": ("unverified", "single-source")}


@dataclass(frozen=True)
class Profile:
    name: str
    """The file's name without its folder."""
    content: bytes
    document: Document

    @property
    def data(self) -> Mapping[str, Any]:
        return dict(self.document.data)

    @property
    def id(self) -> str:
        return str(self.data["id"])

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content.replace(b"\r\n", b"\n")).hexdigest()

    @property
    def weak_evidence(self) -> tuple[str, ...]:
        return _TOO_WEAK[self.data.get("minimum_evidence")]

    def lay_over(self, rulebook: Rulebook, pack_id: str) -> Pack:
        """A pack with this profile's rules for it and for all that it extends."""
        rules = self.data.get("rules", {})
        named = [files.id for files in rulebook.lineage(pack_id) if files.id in rules]
        topics = [Topic(f"profile {self.id}", self.name, self.document, ("rules", one)) for one in named]
        return rulebook.pack(pack_id, topics)

    def _packs_by_place(self) -> list[tuple[tuple[str | int, ...], str]]:
        places: list[tuple[tuple[str | int, ...], str]] = [(("rules", one), one) for one in self.data.get("rules", {})]
        for key, listed in self.data.get("standards", {}).items():
            places += [(("standards", key, index), one) for index, one in enumerate(listed)]
        return places

    def packs_named(self) -> list[str]:
        return [one for _, one in self._packs_by_place()]

    def refuse_unknown_packs(self, rulebook: Rulebook) -> None:
        """Rules under a misspelt id would silently never apply."""
        faults = [
            self.document.fault(path, f"unknown rule pack {one!r}{did_you_mean(one, rulebook.ids)}")
            for path, one in self._packs_by_place()
            if one not in rulebook.ids
        ]
        if faults:
            raise InputError(*faults)

    def _check(self, name: str, title: str, problem: str, breach: Verdict = "fail") -> Check:
        return Check(f"profile.{name}", title, self.id, breach if problem else "pass", reason=problem)

    def check_standards(self, rulebook: Rulebook, pack: Pack, listed: Sequence[str]) -> Iterator[Check]:
        standards, with_rules = self.data.get("standards", {}), list(self.data.get("rules", ()))
        required = standards.get("required", [])
        by_default = [one for one in with_rules if rulebook.manifest(one).kind != "library"]
        allowed = [*required, *standards.get("allowed", by_default)]
        if not allowed and "allowed" not in standards:
            # Any standard will do, but not one that the buyer's rules for a library do not reach.
            if not with_rules or any(files.id in with_rules for files in pack.lineage):
                return
            allowed = [f"those that extend {' or '.join(with_rules)}"]
        problems = [f"The buyer requires {one} at every location." for one in required if one not in listed]
        if pack.id not in allowed:
            problems.append(f"The buyer does not accept {pack.id}; accepted: {', '.join(dict.fromkeys(allowed))}.")
        yield self._check("standards", "The buyer's standards and editions", " ".join(problems))

    def over_cap(self, utilisations: Any) -> Any:
        return utilisations > self.data.get("maximum_utilisation", math.inf) * (1 + TOLERANCE)

    def check_utilisation(self, utilisations: Sequence[float | None]) -> Iterator[Check]:
        """While one is unknown, the cap can be broken but not met."""
        limit, highest = self.data.get("maximum_utilisation"), max(filter(None, utilisations), default=0.0)
        if limit and utilisations and ((over := self.over_cap(highest)) or None not in utilisations):
            problem = f"The utilisation is {figure(highest)}; the buyer allows {limit:g}." if over else ""
            yield self._check("utilisation", "The buyer's cap on the utilisation", problem)

    def check_evidence(self, weak_rules: Sequence[str]) -> Check:
        names = ", ".join(weak_rules)
        problem = names and (
            f"The buyer needs {self.data['minimum_evidence']} evidence or better, which these rules lack: {names}. "
            "Someone who holds the standard can settle them with `fatiguecheck rules confirm`."
        )
        return self._check("evidence", "The buyer's minimum evidence", problem, "undetermined")

    def _near_miss(self, wanted: Mapping[str, str], revision: str | None) -> str:
        """Why a waiver that was surely meant for this check does not hold."""
        for waiver in self.data.get("waivers", ()):
            differing = [key for key in wanted if waiver[key] != wanted[key]]
            if not differing and waiver.get("revision") != revision:
                return f" Its waiver is for revision {waiver['revision']}."
            if differing == ["check"] and SequenceMatcher(None, waiver["check"], wanted["check"]).ratio() > 0.85:
                return f" A waiver here names {waiver['check']}, not this check."
        return ""

    def waived(self, check: Check, component: Mapping[str, str], location: str, standard: str, as_of: date) -> Check:
        """The check, released if a waiver for it is in force."""
        if check.verdict not in ("fail", "undetermined"):
            return check
        wanted = {"component": component["id"], "location": location, "standard": standard, "check": check.id}
        matching = [
            waiver
            for waiver in self.data.get("waivers", ())
            if wanted.items() <= waiver.items() and waiver.get("revision") in (None, component.get("revision"))
        ]
        if not matching:
            return replace(check, reason=check.reason + self._near_miss(wanted, component.get("revision")))
        latest = max(matching, key=lambda waiver: str(waiver["expires"]))
        if date.fromisoformat(latest["expires"]) < as_of:
            return replace(check, reason=f"{check.reason} Its waiver expired on {latest['expires']}.")
        waiver = Waiver(latest["reason"], latest["author"], latest["expires"], check.verdict)
        return replace(check, verdict="waived", waiver=waiver)


def parse_profile(content: bytes, name: str) -> Profile:
    document = read_document(content, name, "profile")
    faults = []
    for index, waiver in enumerate(document.data.get("waivers", ())):
        try:
            date.fromisoformat(waiver["expires"])
        except ValueError:
            faults.append(document.fault(("waivers", index, "expires"), f"{waiver['expires']!r} is not a date"))
    for pack, sections in document.data.get("rules", {}).items():
        for section, rules in sections.items():
            faults += [
                document.fault(("rules", pack, section, rule), "a profile only adds rules; use a pack to replace one")
                for rule, body in rules.items()
                if isinstance(body, dict) and "replaces" in body
            ]
    if faults:
        raise InputError(*faults)
    return Profile(Path(name).name, content, document)


def load_profile(path: Path) -> Profile:
    return parse_profile(read_bytes(path, MAX_BYTES), str(path))
