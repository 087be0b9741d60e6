"""The scenarios of features/ as plain data, to read or to replay without pytest."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from tests.features.world import World

FEATURES = Path(__file__).parents[2] / "features"


@dataclass(frozen=True)
class Scenario:
    """A scenario or one row of an outline, with its background. A step is its text, table and docstring."""

    path: Path
    name: str
    tags: tuple
    steps: tuple

    def replay(self, rulebook=None):
        """Raises if the scenario does not hold."""
        world = World(rulebook)
        try:
            for step in self.steps:
                world.perform(*step)
        finally:
            world.close()


def _step(step):
    argument = step.get("argument", {})
    table = [[cell["value"] for cell in row["cells"]] for row in argument.get("dataTable", {}).get("rows", [])]
    return step["text"], table or None, argument.get("docString", {}).get("content")


@cache
def read_scenarios(folder=FEATURES):
    return tuple(
        Scenario(path, pickle["name"], tuple(tag["name"] for tag in pickle["tags"]), tuple(map(_step, pickle["steps"])))
        for path in sorted(folder.rglob("*.feature"))
        for pickle in Compiler().compile({**Parser().parse(path.read_text(encoding="utf-8")), "uri": path.name})
    )
