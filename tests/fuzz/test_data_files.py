"""Tables and finite-element results."""

import io
import re
import zipfile

import numpy as np
import pytest

from fatiguecheck import InputError
from fatiguecheck.submission.tables.text import TextGrid
from tests.fe.helpers import frd, location
from tests.fe.test_formats import ANY, FIRST, TEXTS, vtu
from tests.fe.test_vtu_packing import grid
from tests.fuzz.damage import damaged_bytes
from tests.fuzz.harness import fuzz
from tests.submission import helpers

STRESSES = (0, 61.5, -20.25, 80, 10.5, 70, -5, 44)
HISTORIES = [
    head + "".join(row.format(at, stress) for at, stress in enumerate(STRESSES))
    for head, row in [
        ("time [s],stress [MPa]\n", "{},{}\n"),
        ("# Rig 3\ntime;stress;other\ns;MPa;kN\n", "0.{};{};7\n"),
        ("time\tstress [MPa]\n", "2020-01-01T10:00:0{}\t{}\n"),
        ("time stress[MPa]\n", " {}.0  {}\n"),
        ('"time","stress [MPa]"\r\n', '"{}","{}"\r\n'),
        ("stress [MPa]\n", "{1}\n"),
    ]
]
HISTORY = {"loading": {"normal": {"history": {"file": "data", "column": "stress"}}}}
SPECTRUM = {"loading": {"normal": {"spectrum": {"file": "data"}}}}
TABLES = [
    *((text, helpers.submission(HISTORY)) for text in HISTORIES),
    ("range [MPa];mean [MPa];cycles\n80,5;10;1e5\n40;-5;2.000.000\n", helpers.submission(SPECTRUM)),
    ("max [ksi],min [ksi],count\n8,1,100\n4,-5,2e6\n", helpers.submission(SPECTRUM)),
    (
        "range [MPa],cycles,comment\n80,1e5,failure\n40,2e6,run-out\n",
        helpers.submission({"works": {"tests": {"file": "data"}}}),
    ),
    (
        "id,thickness [mm],weld.crack_site,loading.normal.range,loading.normal.cycles,works.normal.detail,standards\n"
        'a,10,toe,80,2e6,8.4/7,works@1\n"b c",1 in,root,5 ksi,100,511,\n',
        helpers.submission() | {"locations": {"file": "data"}},
    ),
]


def read(folder, content, submission):
    (folder / "data").write_bytes(content)
    content = helpers.read(submission, folder)
    loads = [load for one in content.locations for load in one.loads.values()]
    assert all(np.isfinite(load.ranges).all() and (load.counts > 0).all() for load in loads if load.ranges is not None)
    return [(load.ranges.tolist(), load.counts.tolist(), load.assumptions) for load in loads if load.ranges is not None]


@pytest.mark.parametrize(("text", "submission"), TABLES, ids=range(len(TABLES)))
def test_the_undamaged_tables_are_read(tmp_path, text, submission):
    (tmp_path / "data").write_text(text)
    assert helpers.read(submission, tmp_path).data_files


def test_text_tables(tmp_path):
    def trial(random):
        text, submission = random.choice(TABLES)
        read(tmp_path, damaged_bytes(random, text.encode()), submission)

    fuzz(trial, 50)


def test_the_quick_reader_agrees_with_the_careful_one(tmp_path):
    def outcome(content):
        try:
            return read(tmp_path, content, helpers.submission(HISTORY))
        except InputError:
            return "refused"

    def trial(random):
        content = damaged_bytes(random, random.choice(HISTORIES).encode())
        if re.search(rb"\d{90}|[eE][-+]?\d{5}", content):  # the careful reader sets a limit on a number's length
            return
        quick = outcome(content)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(TextGrid, "_plain_numbers", lambda *_: None)
            assert outcome(content) == quick, content

    fuzz(trial, 30)


@pytest.mark.filterwarnings("ignore:Reading `.npy`")
def test_arrays(tmp_path):
    def trial(random):
        kind = random.choice(["<f8", ">f4", "<f2", "<i2", "<u8", [("time", "<f8"), ("stress", "<f4")]])
        np.save(buffer := io.BytesIO(), np.abs(STRESSES).astype(kind))
        written = {"file": "data", "unit": "MPa"}
        read(
            tmp_path,
            damaged_bytes(random, buffer.getvalue()),
            helpers.submission({"loading": {"normal": {"history": written}}}),
        )

    fuzz(trial, 60)


def test_workbooks(tmp_path):
    helpers.write_workbook(tmp_path / "book", Loads=[["time", "stress [MPa]"], *enumerate(STRESSES)])
    with zipfile.ZipFile(tmp_path / "book") as book:
        parts = {name: book.read(name) for name in book.namelist()}

    def trial(random):
        damaged = random.choice([*parts, *["xl/worksheets/sheet1.xml"] * 20])
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, damaged_bytes(random, content) if name == damaged else content)
        read(tmp_path, buffer.getvalue(), helpers.submission(HISTORY))

    fuzz(trial, 6)


def test_finite_element_files(tmp_path):
    meshed = frd({(1, 1): dict.fromkeys(range(1, 5), FIRST)}, elements=[(3, [1, 2, 3, 4])])
    files = [text.encode() for text in (*TEXTS.values(), meshed)]
    files += [grid("raw"), grid("inline", "vtkZLibDataCompressor"), vtu(tmp_path, S=[FIRST, FIRST]).encode()]

    def trial(random):
        nodes = location(tmp_path, damaged_bytes(random, random.choice(files)), **ANY).nodes
        assert len({nodes.label(row) for row in range(len(nodes.numbers))}) == len(nodes.numbers)
        assert nodes.positions is None or np.isfinite(nodes.positions).all()
        if nodes.mesh:
            nodes.mesh.cells()

    fuzz(trial, 15)
