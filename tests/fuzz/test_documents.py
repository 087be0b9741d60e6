"""Documents, quantities and submissions."""

import json
import math
from contextlib import suppress
from pathlib import Path

from fatiguecheck import api, documents, units
from fatiguecheck.engine.result import Result
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.read import read_submission
from tests.fuzz.damage import damaged_bytes, damaged_data, places
from tests.fuzz.harness import fuzz

EXAMPLES = Path(__file__).parents[2] / "examples"
DOCUMENTS = {
    "a.json": b'{"a": [1, -2.5e3, {"b": null, "c": "x\\u00e9\\n"}],\n "d": {"e": true, "f": [[], {}]}, "g": ""}',
    "a.yaml": b'a: &a [1, 2e6, {b: ~, c: "x\\u00e9"}]\nd: &d\n  e: *a\n  f: |\n    text\ng: {<<: *d, ? h : no}\n',
}


def test_documents():
    def trial(random):
        name = random.choice(sorted(DOCUMENTS))
        content = DOCUMENTS[name].decode().encode(random.choice(["utf-8"] * 8 + ["utf-8-sig", "utf-16"]))
        document = documents.parse(damaged_bytes(random, content), random.choice([name, "a"]))
        json.dumps(document.data, allow_nan=False, ensure_ascii=False).encode()
        for _, key in places(document.data):
            str(document.fault((key,), "is wrong")).encode()

    fuzz(trial, 500)


def test_quantities():
    written = ["52 ksi", "-1.5e3 N/mm²", "3 MPa√m", "20 °F", "0.5 1/mm", "7 kN*m^(3/2)", "12 sqrt(mm)", "5 %"]

    def trial(random):
        text = damaged_bytes(random, random.choice(written).encode()).decode(errors="replace")
        with suppress(units.UnitError):
            number, unit = units.parse_quantity(text)
            assert math.isfinite(unit.from_base(unit.to_base(number)))
            assert str(unit.dimension)

    fuzz(trial, 500)


def test_submissions():
    paths = sorted(path for path in EXAMPLES.glob("*/submission.*") if len(list(path.parent.glob("*.csv"))) < 2)
    examples = {path: documents.parse(path.read_bytes(), path.name).data for path in paths}
    rulebook = open_rulebook()

    def trial(random):
        data = examples[path := random.choice(paths)]
        if isinstance(data["locations"], list):
            data = data | {"locations": [random.choice(data["locations"])]}
        data = damaged_data(random, data, list(examples.values()))
        result = api.run(read_submission(data, rulebook, folder=path.parent), rulebook).result
        assert Result.from_json(result.to_json().encode()).verdict == result.verdict

    fuzz(trial, 2)
