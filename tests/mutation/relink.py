"""Packs with one rule changed. Only that rule is linked again, since the others know it by name alone."""

from dataclasses import replace
from functools import cache
from unittest.mock import patch

from fatiguecheck.errors import InputError
from fatiguecheck.rulebook import rulebook as rulebook_module
from fatiguecheck.rulebook.drafting import Faulty
from fatiguecheck.rulebook.link import Linker


class Originals:
    """A rulebook that keeps the linker of each pack that it loads."""

    def __init__(self, rulebook):
        self._rulebook, self._linkers = rulebook, {}

    def __getattr__(self, name):
        return getattr(self._rulebook, name)

    def pack(self, pack_id, added=()):
        linkers = self._linkers

        class Kept(Linker):
            def program(self, pack_id):
                program = super().program(pack_id)
                linkers[id(program)] = self
                return program

        with patch.object(rulebook_module, "Linker", Kept):
            return self._rulebook.pack(pack_id, added)

    def linker(self, pack):
        return self._linkers[id(pack.program)]

    def heirs(self, pack_id):
        """The pack, and those that extend it."""
        return {one for one in self.ids if pack_id in (files.id for files in self.lineage(one))}

    def with_mutant(self, mutant):
        """None if the changed pack does not load."""
        for body in mutant.bodies():
            mutated = Mutated(self, mutant, body)
            try:
                mutated.pack(mutant.rule.pack)
            except InputError:
                continue
            return mutated
        return None


class Mutated:
    """A rulebook in which one rule has another body, in its own pack and in those that extend it."""

    def __init__(self, originals, mutant, body):
        self.originals, self.mutant, self._body = originals, mutant, body
        self._packs = {}

    def __getattr__(self, name):
        return getattr(self.originals, name)

    def pack(self, pack_id, added=()):
        return self.version_of(self.originals.pack(pack_id, added))[0]

    def version_of(self, pack):
        """The changed pack, and the names of the definitions whose values the change can alter directly."""
        if id(pack) not in self._packs:
            linker = self.originals.linker(pack)
            try:
                changed = {definition.name: definition for definition in self._relinked(linker)}
            except Faulty as error:
                raise InputError(error.fault) from None
            program = replace(pack.program, definitions=pack.program.definitions | changed)
            inputs = {name: changed[name].input if name in changed else old for name, old in pack.inputs.items()}
            names = set(changed).union(*(_callers(linker, name) for name in changed))
            self._packs[id(pack)] = replace(pack, program=program, inputs=inputs), names
        return self._packs[id(pack)]

    def _relinked(self, linker):
        gathered, rule = linker.gathered, self.mutant.rule
        catalogue, _, entry = rule.name.removesuffix("]").partition("[")
        candidates = gathered.entries.get(catalogue, {}) if entry else gathered.written
        old = next(
            (one for one in candidates.values() if (one.rule.pack, one.rule.name) == (rule.pack, rule.name)), None
        )
        if old is None:  # this pack replaces the rule, or never had it
            return []
        new = replace(old, rule=replace(old.rule, definition=self._body))
        with patch.object(linker, "texts", []), patch.dict(candidates, {entry or old.name: new}):
            return linker._definitions_of(gathered.written[catalogue] if entry else new)


@cache
def _callers(linker, name):
    """A function has no value of its own: it shows in the rules that call it."""
    found = set()
    if linker.definitions[name].kind == "function":
        for rule in linker.definitions.values():
            formulas = [rule.applies, rule.key, *(group.requires for group in rule.groups.values())]
            formulas += [formula for branch in rule.branches for formula in (branch.when, branch.value)]
            if any(mention.target.name == name for formula in formulas if formula for mention in formula.mentions):
                found |= {rule.name, *_callers(linker, rule.name)}
    return found
