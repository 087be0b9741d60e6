"""Spectra that a rule describes by a formula, as fine steps that can be transformed, merged and summed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from fatiguecheck.kernels import Floats, OutOfRange, kernel
from fatiguecheck.kernels.consistent_miner import factor_by_level

Function = Callable[[Floats], ArrayLike]

_STEPS = 10_000
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Spectrum:
    amplitudes: Floats
    counts: Floats


def _values(function: Function, amplitudes: Floats) -> Floats:
    values = np.asarray(function(amplitudes), dtype=float) if amplitudes.size else amplitudes
    if np.isnan(values).any():
        raise OutOfRange("A formula gives no value for some of the spectrum's amplitudes.")
    return np.broadcast_to(values, amplitudes.shape)


@kernel(amplitudes="MPa[]", counts="1[]", returns="data")
def of_steps(amplitudes: ArrayLike, counts: ArrayLike) -> Spectrum:
    """The steps that have an amplitude and cycles."""
    sizes, numbers = np.asarray(amplitudes, dtype=float), np.asarray(counts, dtype=float)
    if sizes.shape != numbers.shape or not (np.isfinite(sizes + numbers) & (sizes >= 0) & (numbers >= 0)).all():
        raise OutOfRange("Each step of a spectrum needs a finite amplitude and a finite count, neither below zero.")
    occurs = (sizes > 0) & (numbers > 0)
    return Spectrum(sizes[occurs], numbers[occurs])


@kernel(levels="1[]", weights="1[]", peak="MPa", cycles="1", returns="data")
def of_shape(levels: Floats, weights: Floats, peak: float, cycles: float) -> Spectrum:
    """Steps at fractions of the peak, which share the cycles in proportion to their weights."""
    return of_steps(peak * levels, cycles * weights / weights.sum())


@kernel(exceedances="(MPa) -> 1", low="MPa", peak="MPa", returns="data", one_at_a_time=True)
def of_exceedances(exceedances: Function, low: float, peak: float) -> Spectrum:
    """From the number of cycles that reach each amplitude. Those that reach the peak stay at the peak."""
    edges = np.linspace(low, peak, _STEPS + 1)
    reached = _values(exceedances, edges)
    counts = -np.diff(reached, append=0.0)
    if (counts < -_ROUNDING * reached[0]).any():
        raise OutOfRange("More cycles reach a higher amplitude than a lower one.")
    return of_steps(np.append((edges[:-1] + edges[1:]) / 2, peak), np.maximum(counts, 0))


@kernel(spectrum="data", amplitude="(MPa) -> MPa", returns="data", one_at_a_time=True)
def transformed(spectrum: Spectrum, amplitude: Function) -> Spectrum:
    """The same cycles, each with another amplitude."""
    return of_steps(_values(amplitude, spectrum.amplitudes), spectrum.counts)


@kernel(parts="data[]", returns="data")
def merged(parts: Sequence[Spectrum]) -> Spectrum:
    """The cycles of all parts."""
    nothing = [np.empty(0)]
    return Spectrum(
        np.concatenate(nothing + [part.amplitudes for part in parts]),
        np.concatenate(nothing + [part.counts for part in parts]),
    )


@kernel(first="data", second="data", returns="data", one_at_a_time=True)
def joined(first: Spectrum, second: Spectrum) -> Spectrum:
    """The cycles of both."""
    return merged([first, second])


@kernel(spectrum="data", each="(MPa) -> X", returns="X", one_at_a_time=True)
def total(spectrum: Spectrum, each: Function) -> float:
    """The sum over all cycles of a function of the amplitude."""
    return float(np.sum(spectrum.counts * _values(each, spectrum.amplitudes)))


@kernel(spectrum="data", returns="MPa", one_at_a_time=True)
def largest(spectrum: Spectrum) -> float:
    """The largest amplitude; zero if there are no cycles."""
    return float(spectrum.amplitudes.max(initial=0.0))


@kernel(spectrum="data", amplitude="MPa", returns="1", one_at_a_time=True)
def reaching(spectrum: Spectrum, amplitude: float) -> float:
    """The number of cycles with at least this amplitude."""
    return float(spectrum.counts[spectrum.amplitudes >= amplitude * (1 - _ROUNDING)].sum())


@kernel(spectrum="data", limit="MPa", knee_cycles="1", slope="1", returns="1", one_at_a_time=True)
def consistent_damage(spectrum: Spectrum, limit: float, knee_cycles: float, slope: float) -> float:
    """The share of life that one pass uses up, with a fatigue limit that falls as damage grows."""
    level = largest(spectrum) / limit
    if level < 1 - _ROUNDING:
        return 0.0
    life_multiple = factor_by_level(spectrum.amplitudes, spectrum.counts, slope)(max(level, 1.0))
    return float(spectrum.counts.sum() * np.power(level, slope) / (knee_cycles * life_multiple))
