"""Whole commands, from launch to exit."""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks import workloads
from benchmarks.measure import COMMAND, Figure, Launch, agree, at_least, at_most, best_launches, launch, write_json

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"


def _check(folder: Path, name: str, locations: list[dict[str, Any]]) -> list[Any]:
    return [*COMMAND, "check", write_json(folder / f"{name}.json", workloads.submission(locations))]


def _growth(work: str, large: Launch, small: Launch, of: str) -> Figure:
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    return Figure(
        work, f"{time:.1f} × the time and {memory:.1f} × the memory of {of}", "at most 13", max(time, memory) <= 13
    )


def _memory(work: str, run: Launch, limit: float) -> Figure:
    return Figure(work, f"{run.megabytes:.0f} MB, in {run.seconds:.1f} s", f"under {limit:g} MB", run.megabytes < limit)


def start_up(folder: Path) -> Iterator[Figure]:
    numpy = [sys.executable, "-c", "import numpy"]
    ours, theirs = best_launches(folder, _check(folder, "one", workloads.catalogue_welds(1)), numpy, rounds=11)
    yield at_most("Launch to verdict, one small submission", ours.seconds, theirs.seconds, 5, "`import numpy`")


def locations(folder: Path) -> Iterator[Figure]:
    commands = [_check(folder, str(count), workloads.catalogue_welds(count)) for count in (1, 1000, 10_000)]
    one, thousand, many = best_launches(folder, *commands, rounds=5)
    agree("the number of locations", "10,000 locations" in many.output)
    yield at_most("10,000 locations to the text summary", many.seconds, one.seconds, 5, "one location")
    yield _growth("The same", many, thousand, "1,000")


def nodes(folder: Path) -> Iterator[Figure]:
    def model(count: int) -> list[Any]:
        for state in (1, 2):
            tensors = np.random.default_rng(state).normal(0, [8, 0.1, 0, 0.1, 0, 0], (count, 6))
            rows, heading = np.column_stack([np.arange(1, count + 1), tensors]), "node,sxx,syy,szz,sxy,syz,sxz"
            np.savetxt(folder / f"{count}-{state}.csv", rows, ["%d", *["%.5e"] * 6], ",", header=heading, comments="")
        states = [{"file": f"{count}-{state}.csv"} for state in (1, 2)]
        loading = {
            "states": states,
            "unit": "MPa",
            "cycles": 2e6,
            "weld_direction": [0, 1, 0],
            "surface_normal": [0, 0, 1],
        }
        location = workloads.weld({"finite_elements": loading})
        location["en1993-1-9"] |= {"parallel": {"fat": 100}, "shear": {"fat": 80}}
        return _check(folder, f"nodes-{count}", [location])

    read = "import numpy; [numpy.loadtxt(f'1000000-{n}.csv', delimiter=',', skiprows=1) for n in (1, 2)]"
    large, small, reading = best_launches(folder, model(10**6), model(10**5), [sys.executable, "-c", read])
    agree("the number of nodes", "1,000,000 nodes" in large.output)
    work = "10⁶ nodes, two load states, three stress components"
    yield at_most(work, large.seconds, reading.seconds, 3, "`numpy.loadtxt` on the two CSV files")
    yield _memory("The same", large, 2000)
    yield _growth("The same", large, small, "10⁵")


def long_history(folder: Path) -> Iterator[Figure]:
    def checked(count: int) -> Launch:
        samples = np.lib.format.open_memmap(folder / "history.npy", "w+", np.float32, (count,))
        for start in range(0, count, 10**6):
            samples[start : start + 10**6] = workloads.noise(10**6, start) / 2
        samples.flush()
        location = workloads.weld({"normal": {"history": {"file": "history.npy", "unit": "MPa"}}})
        return launch(_check(folder, "history", [location]), folder)

    small, large = checked(10**7), checked(10**8)
    yield _memory("A history file of 10⁸ noisy samples", large, 500)
    yield _memory("A history file of 10⁷ noisy samples, none binned", small, 500)
    yield _growth("10⁸ samples", large, small, "10⁷")


def batch(folder: Path) -> Iterator[Figure]:
    (folder / "many").mkdir()
    for number in range(120):
        write_json(folder / "many" / f"{number}.json", workloads.submission(workloads.catalogue_welds(20)))
    commands = ([*COMMAND, "check", "many", "--format", "jsonl", "--jobs", jobs] for jobs in (2, 1))
    two, one = best_launches(folder, *commands, rounds=2)
    agree("one job and two", one.output == two.output)
    yield at_least("120 submissions of 20 locations, two jobs", two.seconds, one.seconds, 1.6, "one job")
    # What the machine allows: the same work as two commands that share nothing.
    halves = [
        [*COMMAND, "check", *(f"many/{n}.json" for n in range(first, 120, 2)), "--format", "jsonl"] for first in (0, 1)
    ]
    script = f"import subprocess; [p.wait() for p in [subprocess.Popen(c) for c in {halves!r}]]"
    (apart,) = best_launches(folder, [sys.executable, "-c", script], rounds=2)
    yield Figure("The same as two separate commands", at_least("", apart.seconds, one.seconds, 1, "one job").measured)


def report(folder: Path) -> Iterator[Figure]:
    shutil.copytree(EXAMPLES / "crane-runway", folder / "demo")
    sign = [*COMMAND, "check", "demo/submission.json", "--report", "demo.pdf", "--force"]
    signed, verified = best_launches(folder, sign, [*COMMAND, "verify", "demo.pdf"], rounds=2)
    yield Figure("The demo's signed report", f"{signed.seconds:.1f} s to write, {verified.seconds:.1f} s to verify")
