"""What a calculation rests on: the rules that it cites, and their assumptions, conditions and notes."""

from dataclasses import replace
from typing import NamedTuple

from fatiguecheck.engine.confirmations import Confirmations
from fatiguecheck.engine.result import Remark
from fatiguecheck.engine.row import Row
from fatiguecheck.engine.values import holds, pick
from fatiguecheck.rulebook.program import Citation


class _Said(NamedTuple):
    kind: str
    text: str
    """As the rule has it, before values are put in."""
    component: str | None = None


class Grounds:
    def __init__(self) -> None:
        self.citations: list[tuple[Citation, str]] = []
        """Of every rule and branch used, with the title of what it gave."""
        self._remarks: dict[_Said, Remark] = {}

    def cite(self, row: Row, citation: Citation, title: str, component: str | None) -> None:
        self.citations.append((citation, title))
        for kind, texts in (("assumption", citation.assumptions), ("condition", citation.conditions)):
            for text in texts:
                self._say(row, _Said(kind, text, component), citation)

    def _say(self, row: Row, said: _Said, citation: Citation) -> None:
        if said not in self._remarks:
            self._remarks[said] = remark(citation, row.words(said.text, said.component))

    def add(self, kind: str, worded: Remark) -> None:
        self._remarks.setdefault(_Said(kind, worded.text), worded)

    def add_notes(self, row: Row) -> None:
        """The pack's notes that hold for this row."""
        for target in row.run.targets(row.run.program.notes):
            computed = row.run.computed(target)
            if pick(holds(computed.value), row.index):
                rule = computed.rule
                said = _Said(rule.written.get("kind", "note"), str(rule.branches[0].reason), target.component)
                self._say(row, said, rule.citation)

    def include(self, other: "Grounds", lead_in: str = "") -> None:
        """Take in the citations of another, and those of its assumptions and conditions that are not yet stated."""
        self.citations += other.citations
        for said, worded in other._remarks.items():
            if said.kind != "note":
                self._remarks.setdefault(said, replace(worded, text=lead_in + worded.text))

    def remarks(self, kind: str) -> tuple[Remark, ...]:
        by_text: dict[str, Remark] = {}
        for said, worded in self._remarks.items():
            if said.kind == kind:
                by_text.setdefault(worded.text, worded)
        return tuple(by_text.values())

    def unconfirmed(self, levels: tuple[str, ...], confirmations: Confirmations) -> list[str]:
        """The names of the rules that were used at one of these evidence levels, and that nobody has confirmed."""
        rules = (citation.rule for citation, _ in self.citations if citation.evidence in levels)
        return list(dict.fromkeys(rule.name for rule in rules if rule and not confirmations.find(rule)))

    def unverified_and_confirmed(self, confirmations: Confirmations) -> tuple[tuple[Remark, ...], tuple[Remark, ...]]:
        unverified: dict[tuple[str, str], Remark] = {}
        confirmed: dict[tuple[str, str], Remark] = {}
        for citation, title in self.citations:
            if citation.rule is None or citation.evidence is None:
                continue
            key, title = (citation.rule.pack, citation.rule.name), citation.rule.definition.get("title", title)
            if entry := confirmations.find(citation.rule):
                text = f"{title}: checked by {entry.by} against {entry.document} on {entry.date}."
                confirmed.setdefault(key, remark(citation, text))
            elif citation.evidence == "unverified":
                unverified.setdefault(key, remark(citation, title))
        return tuple(unverified.values()), tuple(confirmed.values())


def remark(citation: Citation, text: str) -> Remark:
    rule = citation.rule
    return Remark(rule.name if rule else "", text, rule.pack if rule else None, citation.clause)
