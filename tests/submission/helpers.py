"""A small rulebook of input declarations, so that these tests do not depend on the shipped packs."""

import json
from types import SimpleNamespace

import pytest

from fatiguecheck import InputError
from fatiguecheck.rulebook.rules import Input, Manifest
from fatiguecheck.submission.read import read_submission


def declare(field, kind="number", **limits):
    fields = tuple({field.format(component=name): None for name in ("normal", "shear")})
    return Input(field, fields, kind, field, **limits)


def column(name, kind="number", **limits):
    return Input(name, (), kind, name, **limits)


JOINT = [
    declare("thickness", unit="mm", above=0, plausible=(0.3, 2000)),
    declare("temperature", unit="°C", above=-273.15),
    declare("material.grade", "text"),
    declare("material.yield_strength", unit="MPa", plausible=(15, 3000)),
    declare("material.tensile_strength", unit="MPa"),
    declare("material.elastic_modulus", unit="MPa"),
    declare("material.elongation", unit="%", maximum=100),
    declare("weld.crack_site", "choice", choices=("toe", "root")),
    declare("weld.root_location", "text"),
    declare("geometry.toe_ground", "flag"),
    declare("loading.extremes.max", unit="MPa"),
    declare("loading.extremes.min", unit="MPa"),
]
TEST_RESULTS = {
    "stress_range": column("stress_range", unit="MPa", above=0, headers=("range",)),
    "amplitude": column("amplitude", unit="MPa", above=0),
    "cycles": column("cycles", above=0),
    "run_out": column("run_out", "flag"),
    "outcome": column("outcome", "choice", choices=("failure", "run-out"), headers=("comment",)),
}
PACKS = {
    "joint@1": ("library", JOINT),
    "works@1": (
        "binding",
        [
            *JOINT,
            declare("works.{component}.fat", unit="MPa", above=0, maximum=160),
            declare("works.{component}.detail", "choice", choices=("8.4/7", "8.4/1", "511"), catalogue="details"),
            declare("works.safety_factor", minimum=1),
            declare("works.tests", "list", columns=TEST_RESULTS),
        ],
    ),
    "works@2": ("binding", [*JOINT, declare("works.{component}.fat", unit="MPa", above=0, maximum=180)]),
    "cracks@1": (
        "informative",
        [
            *JOINT,
            declare("cracks.threshold", unit="MPa*mm^0.5", unit_required=True),
            declare("cracks.passes", "integer", minimum=1),
            declare("cracks.flaws", "list", columns={"depth": column("depth", unit="mm", above=0)}),
            declare("loading.{component}.hot_spot.near", unit="MPa"),
            declare("loading.{component}.frequency", unit="Hz"),
        ],
    ),
}


class Rulebook:
    def __init__(self, ids=tuple(PACKS)):
        self.ids = ids
        self.loaded = set()

    def manifest(self, name):
        return Manifest(name, name, PACKS[name][0], {})

    def files(self, name):
        return SimpleNamespace(
            files={"inputs.yaml": "\n".join(f"field: {each.name}" for each in PACKS[name][1]).encode()}
        )

    def pack(self, name):
        self.loaded.add(name)
        inputs = {each.name: each for each in PACKS[name][1]}
        options, components = name.partition("@")[0], ("normal", "shear")
        return SimpleNamespace(
            id=name, manifest=self.manifest(name), inputs=inputs, options=options, components=components
        )


def submission(*locations, **envelope):
    numbered = [{"id": f"w{index}"} | location for index, location in enumerate(locations)]
    return {"format": 1, "component": {"id": "part"}, "standards": ["works@1"], "locations": numbered} | envelope


def read(data, folder=None, **options):
    return read_submission(data, Rulebook(), folder=folder, **options)


def location(folder=None, **fields):
    return read(submission(fields), folder).locations[0]


def load(written, folder=None, **fields):
    return location(folder, loading={"normal": written}, **fields).loads["normal"]


def faults(data, folder=None, **options):
    with pytest.raises(InputError) as raised:
        read(data, folder, **options)
    return raised.value.faults


def only_fault(folder=None, **fields):
    (fault,) = faults(submission(fields), folder)
    return fault


def load_fault(written, folder=None, **fields):
    return only_fault(folder, loading={"normal": written}, **fields)


def saved(folder, data):
    path = folder / "part.json"
    path.write_text(json.dumps(data, indent=1))
    return path


def write_workbook(path, **sheets):
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
