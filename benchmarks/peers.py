"""Against the open peers, on arrays in memory."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import fatiguecheck
from benchmarks import workloads
from benchmarks.measure import Figure, agree, at_least, at_most, best_times
from fatiguecheck import api
from fatiguecheck.engine.nodes import single_nodes
from fatiguecheck.rulebook.rulebook import open_rulebook
from fatiguecheck.submission.content import Load, NodeSet, Submission
from fatiguecheck.submission.read import read_submission


def rainflow(folder: Path) -> Iterator[Figure]:
    import rainflow as reference
    from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder

    signal = workloads.noise(10**7)

    def four_point() -> Any:
        return FourPointDetector(recorder=LoopValueRecorder()).process(signal, flush=True)

    ours, theirs = fatiguecheck.rainflow(signal), four_point()
    closed = np.abs(theirs.recorder.values_to - theirs.recorder.values_from)
    cubes = (closed**3).sum() + (np.abs(np.diff(theirs.residuals)) ** 3).sum() / 2
    agree("pyLife's count", np.isclose((ours.counts * ours.ranges**3).sum(), cubes, rtol=1e-11))
    agree("pyLife's count", np.array_equal(np.sort(ours.ranges[ours.counts == 1]), np.sort(closed)))
    work = "Rainflow count of 10⁷ noisy samples"
    yield at_least(work, *best_times(lambda: fatiguecheck.rainflow(signal), four_point, rounds=9), 2, "pyLife")

    short = signal[: 10**6]
    counted, listed = fatiguecheck.rainflow(short), np.array(reference.count_cycles(short))
    agree("rainflow's count", np.isclose(counted.counts @ counted.ranges, listed[:, 0] @ listed[:, 1], rtol=1e-11))
    times = best_times(lambda: fatiguecheck.rainflow(short), lambda: reference.count_cycles(short), rounds=2)
    yield Figure("Rainflow count of 10⁶ noisy samples", at_least("", *times, 1, "the rainflow package").measured)

    for name in ("noise", "constant_amplitude", "narrowing_then_widening"):
        large, small = (getattr(workloads, name)(count) for count in (10**7, 10**6))
        times = best_times(lambda one=large: fatiguecheck.rainflow(one), lambda one=small: fatiguecheck.rainflow(one))
        yield at_most(f"Rainflow count, {name.replace('_', ' ')}, 10⁷ samples", *times, 13, "10⁶")


def _with_load(content: dict[str, Any], load: Load, nodes: NodeSet | None = None) -> Submission:
    read = read_submission(content, open_rulebook())
    return replace(read, locations=(replace(read.locations[0], loads={"normal": load}, nodes=nodes),))


def _run(submission: Submission) -> api.Run:
    return api.run(submission, open_rulebook(), traced=False)


def _value(run: api.Run, name: str, location: int = 0) -> Any:
    (assessment,) = run.result.locations[location].assessments.values()
    return assessment.values[name]


def damage(folder: Path) -> Iterator[Figure]:
    import fatpack

    def spectrum(count: int) -> tuple[Any, Submission]:
        ranges = np.random.default_rng(1).rayleigh(30, count)
        content = workloads.submission([workloads.weld({"normal": {"range": 1, "cycles": 1}})])
        return ranges, _with_load(content, Load("spectrum", np.full(count, 0.1), ranges))

    ranges, submission = spectrum(10**6)
    curve = fatpack.TriLinearEnduranceCurve(71)
    agree("fatpack's damage", np.isclose(_value(_run(submission), "normal.damage"), curve.find_miner_sum(ranges) / 10))
    times = best_times(lambda: _run(submission), lambda: curve.find_miner_sum(ranges), rounds=15)
    yield at_most("EN 1993-1-9 verdict on 10⁶ ranges", *times, 1, "fatpack's damage sum")
    small = spectrum(10**5)[1]
    yield at_most("The same", *best_times(lambda: _run(submission), lambda: _run(small)), 13, "10⁵")


def fatigue_limit(folder: Path) -> Iterator[Figure]:
    import pandas as pd
    from pylife.strength.fkm_linear import fkm_linear_factors as peer

    count, random = 10**5, np.random.default_rng(1)
    amplitudes, means = random.uniform(20, 90, count), random.uniform(-100, 100, count)
    location = {
        "id": "shaft",
        "approach": "local",
        "weld": "none",
        "material": {"group": "steel", "yield_strength": 500, "tensile_strength": 700},
        "loading": {"normal": {"max": 1, "min": 0, "cycles": 1e7}},
        "fkm": {"normal": {"stress_gradient": 0.5}, "roughness": 25, "overload_case": "F2"},
    }
    location["fkm"] |= {"consequence": "severe", "inspected": False}
    load = Load("block", np.full(count, 1e7), 2 * amplitudes, means, cycles_per_node=np.ones(count, dtype=np.int64))
    submission = _with_load(workloads.submission([location], "fkm@2012"), load, NodeSet(np.arange(count)))
    settings = {"fkm_chapter": "chap4", "MatGroupFKM": "Steel", "MatGroupFKM_Temp": "other kinds of steel"}
    settings |= {"Profile": "Rod", "Diameter": 16.0, "Condition": None, "sup_method": "Stieler"}
    points = pd.DataFrame({"amplitude": amplitudes, "meanstress": means}).assign(
        Rm=700.0, Rz=25.0, G0=0.5, S_Type="normal", Temperature=20.0, Kf_method="Table"
    )
    points = points.assign(Finish=None, GJL_Mat=None, HardProc=None)

    def theirs() -> Any:
        material = peer.calc_input_parameters_material(pd.Series(settings), points)
        return peer.fatigue_limit_local_chap4(peer.calc_input_parameters_stress(pd.Series(settings), material))

    limits = theirs()["SDFKM"].to_numpy(dtype=float)
    sample = replace(submission, locations=tuple(_named(single_nodes(submission.locations[0], list(range(100))))))
    traced = api.run(sample, open_rulebook())
    ours = [_value(traced, "normal.fatigue_limit_amplitude", index) for index in range(100)]
    agree("pyLife's fatigue limit", np.allclose(ours, limits[:100], rtol=1e-6))
    agree(
        "the nodes' utilisations",
        (_run(submission).node_fields[0].utilisations >= 1.5 * amplitudes / limits - 1e-9).all(),
    )
    times = best_times(lambda: _run(submission), theirs, rounds=3)
    yield at_least("FKM verdict at 10⁵ points", *times, 3, "pyLife's fatigue limit")


def _named(locations: list[Any]) -> Iterator[Any]:
    return (replace(location, id=str(index)) for index, location in enumerate(locations))
