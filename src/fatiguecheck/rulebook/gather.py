"""Gather the rules of a pack and of those that it extends into one set of names."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fatiguecheck.documents import Document
from fatiguecheck.errors import Fault, Path, did_you_mean
from fatiguecheck.rulebook.calls import BUILT_IN
from fatiguecheck.rulebook.expressions import CONSTANTS
from fatiguecheck.rulebook.facts import FACTS
from fatiguecheck.rulebook.rules import Rule
from fatiguecheck.rulebook.syntax import UNIT_NAMES

MAX_RULES = 5000
_RESERVED = {*FACTS, *UNIT_NAMES, *CONSTANTS}


class Topic(NamedTuple):
    """One file of rules, or the part of a profile at `path`."""

    pack: str
    file: str
    document: Document
    path: Path = ()
    ancestors: frozenset[str] = frozenset()
    """The packs that its own extends, at any remove."""

    @property
    def sections(self) -> Mapping[str, Any]:
        return dict(self.document.part(self.path))

    @property
    def fingerprint(self) -> str:
        """All that linking it depends on. That includes the lines, which the trace names."""
        lines = [line for path, line in self.document.lines.items() if path[: len(self.path)] == self.path]
        return json.dumps([self.pack, self.file, self.sections, lines])


@dataclass(frozen=True)
class Written:
    """A rule and its place. `name` differs from the rule's own when a later pack keeps it under another."""

    name: str
    rule: Rule
    document: Document
    path: Path
    renamed_columns: Mapping[str, str] = field(default_factory=dict)

    @property
    def body(self) -> Mapping[str, Any]:
        return self.rule.definition

    def fault(self, message: str, *inner: str | int) -> Fault:
        return Fault(f"{self.rule.name}: {message}", self.document.name, self.document.line((*self.path, *inner)))

    def column_names(self) -> dict[str, str]:
        """For each column as written, the name that rules know it by."""
        columns = self.body.get("columns", {})
        if self.rule.section == "inputs":
            return {column: f"{self.name}.{column}" for column in columns}
        return {column: self.renamed_columns.get(column, column) for column in columns}


class Gathered:
    """`owners` gives, for each name that an expression may use, the rule that defines it."""

    def __init__(self, topics: Iterable[Topic], sources: dict[str, str]) -> None:
        self.written: dict[str, Written] = {}
        self.owners: dict[str, str] = {}
        self.entries: dict[str, dict[str, Written]] = {}
        self.outlines: dict[str, Written] = {}
        self.sources = sources
        self.faults: list[Fault] = []
        self._ancestors: dict[str, frozenset[str]] = {}
        for topic in topics:
            self._ancestors[topic.pack] = topic.ancestors
            self.sources.update(topic.sections.get("sources", {}))
            for written in _rules_of(topic):
                self._add(written)
        for catalogue, entries in self.entries.items():
            if catalogue not in self.written or self.written[catalogue].rule.section != "catalogues":
                hint = did_you_mean(catalogue, self.written)
                self.faults.append(next(iter(entries.values())).fault(f"there is no catalogue {catalogue!r}{hint}"))
        if len(rules := self.rules()) > MAX_RULES:
            self.faults = [Fault(f"has more than {MAX_RULES:,} rules", next(reversed(rules.values())).pack)]

    def rules(self) -> dict[str, Rule]:
        """By name; one that a later pack keeps beside its replacement stands under its new name."""
        entries = (entry for entries in self.entries.values() for entry in entries.values())
        rules = {written.name: written.rule for written in (*self.written.values(), *entries)}
        for key, written in self.outlines.items():
            rules[key if written.name in rules else written.name] = written.rule
        return rules

    def _add(self, new: Written) -> None:
        section = new.rule.section
        if section == "entries":
            self._put(self.entries.setdefault(str(new.path[-2]), {}), str(new.path[-1]), new)
        elif section in ("plots", "remedies"):
            self._put(self.outlines, f"{section}.{new.name}", new)
        elif self._may_stand(new, self.written.get(self.owners.get(new.name, ""))):
            if new.name in self.owners:
                self._displace(new)
            self._claim_names(new)

    def _put(self, known: dict[str, Written], key: str, new: Written) -> None:
        if self._may_stand(new, known.get(key)):
            known[key] = new

    def _may_stand(self, new: Written, old: Written | None) -> bool:
        replaces = new.body.get("replaces")
        if old and old.rule.pack == new.rule.pack:
            problem = f"this name is also defined at {old.rule.file}:{old.rule.line}"
        elif old and not replaces:
            problem = f"this name is defined in {old.rule.pack}; add `replaces: true` to replace it"
        elif old and replaces is True and old.rule.pack not in self._ancestors[new.rule.pack]:
            problem = f"this would drop the rule of {old.rule.pack}, which {new.rule.pack} does not extend"
        elif replaces and not old:
            problem = "it is marked `replaces`, but no inherited rule has this name"
        else:
            return True
        self.faults.append(new.fault(problem))
        return False

    def _displace(self, new: Written) -> None:
        kept = new.body["replaces"]
        old = self.written[self.owners[new.name]]
        if old.name != new.name and old.rule.section == "inputs":
            self.faults.append(new.fault("a column of a list cannot be replaced; replace the list"))
            return
        for name in (old.name, *old.column_names().values()):
            self.owners.pop(name, None)
        if old.name != new.name:  # one column of a table gives way, and the others stay
            column = next(column for column, name in old.column_names().items() if name == new.name)
            renamed = {**old.renamed_columns, column: kept if isinstance(kept, str) else f"{new.name}#{old.name}"}
            self._claim_names(replace(old, renamed_columns=renamed))
        elif isinstance(kept, str):
            self._claim_names(replace(old, name=kept))

    def _claim_names(self, new: Written) -> None:
        self.written[new.name] = new
        for name in (new.name, *new.column_names().values()):
            if name in _RESERVED or (name in BUILT_IN and new.rule.section == "functions"):
                self.faults.append(new.fault(f"the name {name!r} is built in; choose another"))
            elif name in self.owners:
                other = self.written[self.owners[name]].rule
                self.faults.append(new.fault(f"the name {name!r} is also defined at {other.file}:{other.line}"))
            self.owners[name] = new.name


def _rules_of(topic: Topic) -> Iterator[Written]:
    def written(name: str, section: str, body: Mapping[str, Any], *place: str) -> Written:
        path = (*topic.path, section, *place)
        rule = Rule(name, section, body, topic.pack, topic.file, topic.document.line(path) or 1)
        return Written(name, rule, topic.document, path)

    for section, rules in topic.sections.items():
        if section == "entries":
            for catalogue, entries in rules.items():
                for entry, body in entries.items():
                    yield written(f"{catalogue}[{entry}]", section, body, catalogue, entry)
        elif section != "sources":
            yield from (written(name, section, body, name) for name, body in rules.items())
