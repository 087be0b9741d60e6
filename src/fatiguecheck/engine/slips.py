"""Look for the common slip that would explain a wrong claim, by making each slip and evaluating the rules again."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from fatiguecheck.engine.batch import Batch
from fatiguecheck.engine.evaluation import Evaluation
from fatiguecheck.engine.judge import Judgement
from fatiguecheck.engine.row import Row, figure
from fatiguecheck.engine.trace import Trace
from fatiguecheck.engine.variations import cycle_count, scaled
from fatiguecheck.rulebook.program import Target
from fatiguecheck.units import UNITS

MAX_CYCLES = 2_000_000
"""Over all trials together; a longer load is only tested for slips of the unit."""
UNEXPLAINED = 0.03
"""The share of the logarithm of the error that a slip may leave unexplained."""
_EXPONENT = re.compile(r"\b(slope|exponent)\b", re.IGNORECASE)
_SAFETY_FACTOR = re.compile(r"\b(safety|partial)\b.*\bfactor\b|\bfactor\b.*\bsafety\b", re.IGNORECASE)
_UNIT_SLIPS = {
    "a slip of the unit by a factor of 1,000": 1e3,
    "a slip of the unit by a factor of 1,000,000": 1e6,
    "a percentage mixed up with a ratio": 100.0,
    "ksi mixed up with MPa": UNITS["ksi"].factor,
    "psi mixed up with MPa": UNITS["psi"].factor,
    "inches mixed up with mm": UNITS["in"].factor,
    "MPa√m mixed up with MPa√mm": math.sqrt(UNITS["m"].factor),
}


class _Slip(NamedTuple):
    text: str
    load_factor: float = 1.0
    target: Target | None = None
    value: float = math.nan
    ratio: float = 1.0
    """Of a safety factor: what it does to a stress or a strength."""


def _slips(trace: Trace, claimed: Target) -> Iterator[_Slip]:
    yield _Slip("the amplitude was used for the range", 0.5)
    yield _Slip("the range was used for the amplitude", 2.0)
    yield _Slip("stresses in ksi were taken as MPa", 1 / UNITS["ksi"].factor)
    behind = trace.behind([str(claimed)]) - {str(claimed)}
    for name, step in reversed(trace.steps.items()):
        target, value = trace.run.program.find(name), step.value
        if name not in behind or not isinstance(value, float) or step.unit or step.listing or value in (0, 1):
            continue
        what = f"{step.symbol or name} = {figure(value)}"
        if _EXPONENT.search(step.title):
            yield _Slip(f"an inverted exponent, 1/{figure(value)} in place of {what}", target=target, value=1 / value)
        elif _SAFETY_FACTOR.search(step.title):
            yield _Slip(f"the safety factor {what} was left out", target=target, value=1.0, ratio=value)
            yield _Slip(f"the safety factor {what} was applied twice", target=target, value=value**2, ratio=value)


def _outcomes(trace: Trace, target: Target) -> Iterator[tuple[_Slip, float]]:
    slips, location, pack = list(_slips(trace, target)), trace.location, trace.run.pack
    if cycle_count(location) * len(slips) > MAX_CYCLES:
        return
    overrides = {
        slip.target: np.array([other.value if other.target == slip.target else np.nan for other in slips])
        for slip in slips
        if slip.target
    }
    run = Evaluation(pack, Batch([scaled(location, pack, slip.load_factor) for slip in slips]), overrides)
    for index, slip in enumerate(slips):
        if isinstance(value := Row(run, index).value(target), float):
            yield slip, value


def _on_one_slope(trace: Trace, slip: _Slip, outcome: float, computed: float) -> Iterator[float]:
    """A hand calculation stays on its slope where the slip would carry the rules past a knee or a fatigue limit."""
    if outcome == computed or not (size := abs(math.log(slip.load_factor * abs(slip.ratio)))):
        return
    slopes = [step.value for step in trace.steps.values() if _EXPONENT.search(step.title) and not step.unit]
    for power in {1.0, *(slope for slope in slopes if isinstance(slope, float) and 1 < slope < 30)}:
        yield computed * math.exp(math.copysign(min(size * power, 700), abs(outcome) - abs(computed)))


def likely_cause(trace: Trace, target: Target, claimed: float, computed: float, tolerance: float) -> str | None:
    def distance(value: float) -> float:
        if value == claimed:
            return 0.0
        return abs(math.log(value / claimed)) if 0 < value * claimed < math.inf else math.inf

    if not 0 < claimed * computed < math.inf:
        return None
    exact = math.log1p(tolerance / abs(claimed))
    outcomes = list(_outcomes(trace, target))
    candidates = [(distance(value), slip.text) for slip, value in outcomes]
    if all(off > exact for off, _ in candidates):
        for slip, outcome in outcomes:
            offs = map(distance, _on_one_slope(trace, slip, outcome, computed))
            candidates += [(off, slip.text) for off in offs if off <= exact]
    unit = trace.steps[str(target)].unit
    ratios = _UNIT_SLIPS | ({"an amplitude mixed up with a range": 2.0} if unit == "MPa" else {})
    for text, ratio in ratios.items():
        if (off := min(distance(computed * ratio), distance(computed / ratio))) <= exact:
            candidates.append((off, text))
    off, text = min(candidates, key=lambda candidate: round(candidate[0], 9), default=(math.inf, ""))
    if off <= exact:
        return text
    return f"{text}, with a smaller difference besides" if off <= UNEXPLAINED * distance(computed) else None


def effect_on_utilisation(row: Row, target: Target, value: float) -> int:
    """-1 if the value would lower a utilisation or turn a breach into a pass, 1 if it would only raise them, else 0."""
    location = row.run.batch.location(row.index)
    run = Evaluation(row.run.pack, Batch([location, location]), {target: np.array([np.nan, value])})
    changes = set()
    for outcome in Judgement(run).outcomes:
        for pair in (outcome.utilisations, outcome.breached):
            before, after = np.broadcast_to(pair, (2,)).astype(float)
            if abs(after - before) > 1e-9 * abs(before):
                changes.add(1 if after > before else -1)
    return min(changes, default=0)
