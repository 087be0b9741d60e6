"""An organisation's record of the rules that it has checked against the standards' own texts."""

import hashlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

from fatiguecheck.files import read_bytes
from fatiguecheck.rulebook.rulebook import MAX_BYTES, read_document
from fatiguecheck.rulebook.rules import Rule


@dataclass(frozen=True)
class Confirmation:
    pack: str
    rule: str
    sha256: str
    by: str
    document: str
    date: str


@dataclass(frozen=True)
class Confirmations:
    name: str = "confirmations.yaml"
    content: bytes = b""
    entries: tuple[Confirmation, ...] = ()

    @classmethod
    def parse(cls, content: bytes, name: str) -> "Confirmations":
        entries = read_document(content, name, "confirmations").data["confirmations"]
        return cls(Path(name).name, content, tuple(Confirmation(**entry) for entry in entries))

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @cached_property
    def _by_rule(self) -> dict[tuple[str, str, str], Confirmation]:
        return {(entry.pack, entry.rule, entry.sha256): entry for entry in self.entries}

    def find(self, rule: Rule) -> Confirmation | None:
        """The confirmation of this rule as it now stands. One of an earlier wording has lapsed."""
        return self._by_rule.get((rule.pack, rule.name, rule.sha256)) if self.entries else None

    def with_added(self, added: Confirmation | Iterable[Confirmation]) -> "Confirmations":
        import yaml

        entries = (*self.entries, *([added] if isinstance(added, Confirmation) else added))
        # Quoted throughout, since YAML dialects disagree on which bare words are numbers.
        listed = yaml.safe_dump(
            [*map(asdict, entries)], sort_keys=False, allow_unicode=True, default_style='"', width=1000
        )
        return self.parse(f"format: 1\nconfirmations:{chr(10) if entries else ' '}{listed}".encode(), self.name)


def load_confirmations(path: Path) -> Confirmations:
    return Confirmations.parse(read_bytes(path, MAX_BYTES), str(path))
