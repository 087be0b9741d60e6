"""Submissions against the test packs in `rules/`, where utilisation = stress range / 100 MPa at 2e6 cycles."""

import json
from pathlib import Path

from click.testing import CliRunner

from fatiguecheck.cli import main

RULES = str(Path(__file__).with_name("rules"))


def location(name="weld", stress=50, **more):
    loading = {"normal": {"range": stress, "cycles": 2e6}}
    return {"id": name, "loading": loading, "works": {"normal": {"detail": "1"}}} | more


def undetermined(name="weld"):
    """Its detail needs a thickness."""
    return location(name, works={"normal": {"detail": "2"}})


def write(name, *locations, standards=("works@1",), **more):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    content = {"format": 1, "component": {"id": "bracket"}, "standards": standards, "locations": locations} | more
    path.write_text(json.dumps(content, indent=1))
    return name


def write_delivery(folder="in"):
    """One file of each outcome, in this order: pass, fail, refused, undetermined."""
    write(f"{folder}/a.json", location())
    write(f"{folder}/b.json", location("sound"), location("weak", 125))
    Path(folder, "c.json").write_text('{\n"format": 1,\n}')
    write(f"{folder}/sub/d.json", undetermined())
    return folder


def write_waiver(expires="2030-06-30"):
    waiver = {"component": "bracket", "location": "weak", "standard": "works@1", "check": "normal.fatigue"}
    waiver |= {"reason": "Replaced every year.", "author": "Quality office", "expires": expires}
    Path("buyer.yaml").write_text(json.dumps({"format": 1, "id": "buyer", "title": "Buyer", "waivers": [waiver]}))
    return "--profile", "buyer.yaml", "--as-of", "2030-06-30"


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def check(*arguments):
    return run("check", "--rules", RULES, *arguments)


def rows(text):
    """The words of each line."""
    return [line.split() for line in text.splitlines()]


def write_nodes(name):
    """Three nodes, loaded from zero to 50, 125 and 80 MPa."""
    table = "node,sxx,syy,szz,sxy,syz,sxz\n1,50,0,0,0,0,0\n2,125,0,0,0,0,0\n3,80,0,0,0,0,0\n"
    model = {"file": "stress.csv", "unit": "MPa", "states": ["unloaded", {}], "cycles": 2e6}
    model |= {"weld_direction": [0, 1, 0], "surface_normal": [0, 0, 1]}
    write(name, location(approach="nominal", loading={"finite_elements": model}))
    Path(name).with_name("stress.csv").write_text(table)
    return name
