"""Try mutants against the scenarios, likeliest first, until one notices."""

from collections import defaultdict
from typing import NamedTuple

from fatiguecheck import InputError
from tests.mutation.recording import Recording


class Outcome(NamedTuple):
    """`status` is `caught`, `survived` or `invalid`. `detail` names the scenario that caught it, or a crash."""

    status: str
    detail: str = ""


class Trial:
    def __init__(self, originals, scenarios):
        self.originals = originals
        recordings = (Recording(scenario, originals) for scenario in scenarios)
        self._recordings = [recording for recording in recordings if recording.is_replayable]
        self._by_pack = {}
        self._catchers = defaultdict(dict)
        self._catches = 0

    def faults(self):
        """Of the scenarios that were needed, those that fail with the original rules. They catch nothing."""
        return {recording.fault for recording in self._recordings if recording.fault}

    def outcome(self, mutant, last_catcher=""):
        mutated = self.originals.with_mutant(mutant)
        if mutated is None:
            return Outcome("invalid")
        crash = ""
        for recording in self._in_order(mutant.rule, last_catcher):
            try:
                recording.replay(mutated)
            except (AssertionError, InputError):
                self._catches += 1
                for topic in (mutant.rule.name, mutant.rule.file):
                    self._catchers[topic][recording] = self._catches
                return Outcome("caught", recording.name)
            except Exception as error:
                crash = f"crashed in {recording.name}: {error!r}"
        return Outcome("survived", crash)

    def _in_order(self, rule, last_catcher):
        if rule.pack not in self._by_pack:
            heirs = self.originals.heirs(rule.pack)
            self._by_pack[rule.pack] = [recording for recording in self._recordings if recording.packs & heirs]
        of_rule, of_file = self._catchers[rule.name], self._catchers[rule.file]
        words = [*rule.definition.get("columns", ()), rule.name.removesuffix("]").rpartition("[")[2]]
        words += [rule.definition[key] for key in ("field", "option") if key in rule.definition]

        def promise(recording):
            return (
                recording.name == last_catcher,
                of_rule.get(recording, 0),
                any(word in recording.text for word in words),
                of_file.get(recording, 0),
                rule.pack in recording.packs,
                -len(recording.text),
            )

        return sorted(self._by_pack[rule.pack], key=promise, reverse=True)
