"""The fields of a location that rule packs declare, flattened to dotted names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.rulebook.rules import COMPONENTS, Input
from fatiguecheck.submission.content import FieldValue
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.lists import read_list
from fatiguecheck.submission.loads import LOAD_KEYS
from fatiguecheck.submission.schema import Declarations
from fatiguecheck.submission.values import read_value
from fatiguecheck.submission.whereabouts import REFUSED, Origin, Refusal
from fatiguecheck.units import parse_unit

_READ_ELSEWHERE = object()


@dataclass(slots=True)
class _Field:
    dotted: str
    inputs: Sequence[Input]
    binding: bool
    """A listed pack reads it, so every declaration must accept the value. Otherwise one is enough."""
    seen: dict[Any, FieldValue] = field(default_factory=dict)


class FieldReader:
    """Reads the locations that list one set of standards."""

    def __init__(self, declared: Declarations, standards: Sequence[str], folder: DataFolder) -> None:
        self._folder = folder
        self._tree: dict[str, Any] = dict.fromkeys(("id", "title", "standards", "claims"), _READ_ELSEWHERE)
        self._tree["weld"] = {}
        self._tree["loading"] = {
            name: dict.fromkeys(LOAD_KEYS, _READ_ELSEWHERE) | {"hot_spot": {}} for name in COMPONENTS
        } | {"finite_elements": _READ_ELSEWHERE}
        for dotted, by_pack in declared.items():
            listed = [each for pack, each in by_pack.items() if pack.partition(" ")[0] in standards]
            *groups, key = dotted.split(".")
            branch: Any = self._tree
            for group in groups:
                branch = branch.setdefault(group, {}) if type(branch) is dict else None
            if type(branch) is dict and type(branch.get(key)) is not dict:
                branch[key] = _Field(dotted, listed or list(by_pack.values()), bool(listed))

    def read(self, location: Mapping[str, Any], where: Origin, faults: list[Fault]) -> dict[str, FieldValue]:
        fields: dict[str, FieldValue] = {}
        if "weld" in location:
            fields["weld"] = location["weld"] != "none"
        self._walk(location, self._tree, "", fields, where, faults)
        return fields

    def _walk(
        self,
        node: Mapping[str, Any],
        tree: Mapping[str, Any],
        prefix: str,
        fields: dict[str, FieldValue],
        where: Origin,
        faults: list[Fault],
    ) -> None:
        for key, written in node.items():
            entry = tree.get(key)
            if entry is _READ_ELSEWHERE or written is REFUSED:
                continue
            kind = type(written)
            try:
                if type(entry) is _Field:
                    if kind is dict or kind is list:
                        fields[entry.dotted] = self._list(entry, written, where, faults)
                    elif (value := entry.seen.get(written)) is not None:
                        fields[entry.dotted] = value
                    else:
                        fields[entry.dotted] = entry.seen[written] = _scalar(entry, written)
                elif kind is dict and (entry is not None or not isinstance(written.get("file"), str)):
                    self._walk(written, entry or {}, f"{prefix}{key}.", fields, where, faults)
                elif entry is None:
                    fields[prefix + key] = self._undeclared(written)
            except Refusal as refusal:
                faults.append(refusal.fault(where, prefix + key))
            except InputError as error:
                faults.extend(error.faults)

    def _list(self, entry: _Field, written: Any, where: Origin, faults: list[Fault]) -> FieldValue:
        refusals: list[Refusal] = []
        columns = read_list(entry.inputs if entry.binding else entry.inputs[:1], written, self._folder, refusals)
        faults.extend(refusal.fault(where, entry.dotted) for refusal in refusals)
        return columns

    def _undeclared(self, written: Any) -> FieldValue:
        """Only where unknown fields are tolerated. Nothing reads the value, but a file's digest is still recorded."""
        if isinstance(written, dict):
            self._folder.named_by(written)
        if isinstance(written, bool | str):
            return written
        return float(written) if isinstance(written, int | float) else {}


def _scalar(entry: _Field, written: object) -> FieldValue:
    values, refusals = [], []
    for declared in entry.inputs:
        try:
            values.append((read_value(declared, written), parse_unit(declared.unit).dimension))
        except Refusal as refusal:
            refusals.append(refusal)
    if refusals and (entry.binding or not values):
        raise refusals[0]
    if entry.binding and len(set(values)) > 1:
        raise Refusal("the listed standards read this value in different units; write it with its unit")
    return values[0][0]
