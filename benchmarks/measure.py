"""Timing. Rivals run in turn, several times, and each keeps its best: only ratios within one run mean anything."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

COMMAND = [sys.executable, "-m", "fatiguecheck"]
# A child's peak memory starts at its parent's, so a small go-between launches what is measured.
_GO_BETWEEN = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[2:], stdout=open(sys.argv[1], "wb")).returncode
print(status, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Figure:
    work: str
    measured: str
    target: str = ""
    met: bool | None = None


def at_most(work: str, ours: float, theirs: float, limit: float, of: str) -> Figure:
    measured = f"{ours / theirs:.2f} × {of} ({ours:.3g} s against {theirs:.3g} s)"
    return Figure(work, measured, f"at most {limit:g}", ours <= limit * theirs)


def at_least(work: str, ours: float, theirs: float, limit: float, of: str) -> Figure:
    measured = f"{theirs / ours:.2f} × as fast as {of} ({ours:.3g} s against {theirs:.3g} s)"
    return Figure(work, measured, f"at least {limit:g}", theirs >= limit * ours)


def best_times(*rivals: Callable[[], object], rounds: int = 5) -> list[float]:
    best = [float("inf")] * len(rivals)
    for _ in range(rounds):
        for index, rival in enumerate(rivals):
            start = time.perf_counter()
            rival()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


@dataclass(frozen=True)
class Launch:
    seconds: float
    megabytes: float
    output: str


def launch(command: list[Any], folder: Path) -> Launch:
    """Run a command to a verdict of any kind."""
    output = folder / "output.txt"
    environment = os.environ | {"FATIGUECHECK_HOME": str(folder / "home")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    arguments = [sys.executable, "-c", _GO_BETWEEN, output, *map(str, command)]
    done = subprocess.run(arguments, capture_output=True, text=True, check=True, cwd=folder, env=environment)
    status, seconds, peak = done.stdout.split()
    if int(status) not in (0, 1) or "Traceback" in done.stderr:
        raise RuntimeError(f"{command} ended with status {status}: {done.stderr}{output.read_text()[-2000:]}")
    return Launch(float(seconds), int(peak) / (1e6 if sys.platform == "darwin" else 1e6 / 1024), output.read_text())


def best_launches(folder: Path, *commands: list[Any], rounds: int = 3) -> list[Launch]:
    runs = [[launch(command, folder) for command in commands] for _ in range(rounds)]
    return [min(column, key=lambda run: run.seconds) for column in zip(*runs, strict=True)]


def agree(what: str, holds: object) -> None:
    if not holds:
        raise SystemExit(f"The answers differ for {what}, so there is nothing to time.")


def write_json(path: Path, content: object) -> Path:
    path.write_text(json.dumps(content))
    return path
