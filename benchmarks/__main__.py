"""Run the benchmarks, or those named, and print a table. Exit status 1 if a target is missed."""

import sys
import tempfile
from pathlib import Path

from benchmarks import commands, peers, service

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        peers.rainflow,
        peers.damage,
        peers.fatigue_limit,
        commands.start_up,
        commands.locations,
        commands.nodes,
        commands.long_history,
        commands.batch,
        commands.report,
        service.service,
    )
}


def main(names: list[str]) -> int:
    if unknown := set(names) - set(BENCHMARKS):
        sys.exit(f"Unknown: {', '.join(sorted(unknown))}. There are: {', '.join(BENCHMARKS)}")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    missed = False
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            for figure in BENCHMARKS[name](Path(folder)):
                met = {True: "yes", False: "**no**", None: ""}[figure.met]
                print(f"| {figure.work} | {figure.measured} | {figure.target} | {met} |", flush=True)
                missed |= figure.met is False
    return int(missed)


sys.exit(main(sys.argv[1:]))
