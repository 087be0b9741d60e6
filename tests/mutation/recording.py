"""A scenario run once with the original rules, so that a mutant need only repeat what it reaches."""

import re
from collections import defaultdict
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from unittest.mock import patch

from fatiguecheck.engine import assessor, evaluate
from fatiguecheck.engine.evaluation import Evaluation
from fatiguecheck.submission import values
from tests.features.world import World, find_step
from tests.mutation.reach import reached_locations, reads_differently


@dataclass
class Call:
    """One submission that a step had checked. Without `submission`, it was refused while it was read."""

    step: int
    ids: set
    submission: object = None
    evaluations: list = field(default_factory=list)
    readings: dict = field(default_factory=lambda: defaultdict(list))


class Recording:
    def __init__(self, scenario, originals):
        self.scenario, self._originals = scenario, originals
        self.name = f"{scenario.path.parent.name}/{scenario.path.name}: {scenario.name}"
        self.text = "\n".join(f"{step} {table or ''} {docstring or ''}" for step, table, docstring in scenario.steps)
        self.packs = set(re.findall(r"[\w.-]+@[\w.-]+", self.text))
        self.words = set(re.findall(r"\w+", self.text))
        self.is_replayable = "@system" not in scenario.tags and all(find_step(step[0]) for step in scenario.steps)
        self.fault = None

    @cached_property
    def calls(self):
        """Empty if the scenario fails as it is; `fault` then says how."""
        world = _RecordingWorld(self._originals)
        try:
            self._perform(world)
        except Exception as error:
            self.fault = f"{self.name}: {error!r}"
            return []
        return world.calls

    def replay(self, mutated):
        """Raises if the scenario notices the mutant."""
        reached = [(call, ids) for call in self.calls if (ids := self._reached(call, mutated))]
        if reached:
            self._perform(_MutantWorld(mutated, reached))

    def _reached(self, call, mutated):
        if mutated.mutant.is_input_limit:
            return call.ids if reads_differently(call.readings, mutated) else set()
        if call.evaluations and mutated.mutant.rule.section == "functions" and self.words & {"plot", "advice"}:
            return call.ids  # these call functions outside any rule
        return set().union(*(reached_locations(evaluation, mutated) for evaluation in call.evaluations))

    def _perform(self, world):
        with ExitStack() as stack:
            stack.callback(world.close)
            # Advice and plots take most of the time, and only the steps that name them can see them.
            if "advice" not in self.words:
                stack.enter_context(patch.object(evaluate, "advise", lambda *_: {}))
            if "plot" not in self.words:
                stack.enter_context(patch.object(assessor, "plots_of", lambda *_: ()))
            for world.step, step in enumerate(self.scenario.steps):
                with suppress(_NotReached):
                    world.perform(*step)


class _NotReached(Exception):
    """The step would see the same result as with the original rules."""


class _RecordingWorld(World):
    def __init__(self, rulebook):
        super().__init__(rulebook)
        self.calls = []

    def check(self, locations):
        self.calls.append(call := Call(self.step, {location["id"] for location in locations}))
        start_evaluation, read_number = Evaluation.__init__, values._number

        def start(evaluation, *arguments, **options):
            call.evaluations.append(evaluation)
            start_evaluation(evaluation, *arguments, **options)

        def read(declared, written):
            call.readings[declared.title].append(written)
            return read_number(declared, written)

        with patch.object(Evaluation, "__init__", start), patch.object(values, "_number", read):
            return super().check(locations)

    def read(self, locations):
        self.calls[-1].submission = super().read(locations)
        return self.calls[-1].submission


class _MutantWorld(World):
    def __init__(self, mutated, reached):
        super().__init__(mutated)
        self._reached = reached

    def variation_rows(self):
        reached = set()
        for call, ids in self._reached:
            if call.step == self.step:  # another location beside the rows may get them all refused
                reached |= ids if all(name.startswith("row-") for name in ids) else call.ids
        return [(name, row) for name, row in super().variation_rows() if name in reached]

    def check(self, locations):
        ids = {location["id"] for location in locations}
        self._call = next((call for call, _ in self._reached if call.step == self.step and ids <= call.ids), None)
        if self._call is None:
            raise _NotReached
        return super().check(locations)

    def read(self, locations):
        if self.rulebook.mutant.is_input_limit:
            return super().read(locations)
        ids, whole = {location["id"] for location in locations}, self._call.submission
        return replace(whole, locations=tuple(location for location in whole.locations if location.id in ids))
