"""Joins the shared steps of world.py to pytest-bdd."""

import pytest
from pytest_bdd import parsers, step

from tests.features.world import World, find_step


class SharedStep(parsers.StepParser):
    """One parser for all shared steps, since pytest-bdd tries every parser on every step."""

    def is_matching(self, name):
        return find_step(name) is not None

    def parse_arguments(self, name):
        return {"text": name}


@step(SharedStep("shared step"))
def shared_step(world, text, datatable=None, docstring=None):
    world.perform(text, datatable, docstring)


@pytest.fixture
def world():
    world = World()
    yield world
    world.close()


def pytest_bdd_apply_tag(tag, function):
    (pytest.mark.system if tag == "system" else pytest.mark.cites(tag))(function)
    return True
