"""The forms in which a stress component can be given, each turned into cycles."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.kernels.rainflow import Residue
from fatiguecheck.rulebook.rules import COMPONENTS
from fatiguecheck.submission.blocks import STRESS_KEYS, Block, read_block, size_at
from fatiguecheck.submission.content import FieldValue, Load
from fatiguecheck.submission.counting import count_history
from fatiguecheck.submission.data_files import DataFolder
from fatiguecheck.submission.limits import HIGHEST_STRESS
from fatiguecheck.submission.values import read_stress
from fatiguecheck.submission.whereabouts import REFUSED, Origin, Refusal

_KEYS_OF_FORM = {
    "spectrum": ("spectrum", "repeats"),
    "history": ("history", "repeats", "residue"),
    "equivalent_range": ("equivalent_range",),
    "hot_spot": ("hot_spot", "cycles"),
    "block": (*STRESS_KEYS, "cycles"),
}
LOAD_KEYS = frozenset(key for keys in _KEYS_OF_FORM.values() for key in keys)
_FOREIGN_KEYS = {form: LOAD_KEYS.difference(keys) for form, keys in _KEYS_OF_FORM.items()}
_NO_CYCLES = "the load has no cycles at all; leave the component out if it is not loaded"


def read_loads(
    loading: Mapping[str, Any], fields: Mapping[str, FieldValue], folder: DataFolder, where: Origin, faults: list[Fault]
) -> dict[str, Load]:
    loads = {}
    for component in COMPONENTS:
        if (written := loading.get(component, REFUSED)) is REFUSED:
            continue
        refusals: list[Refusal] = []
        try:
            load = _read_load(written, component, fields, folder, refusals)
            if not refusals:
                loads[component] = load
        except Refusal as refusal:
            refusals.append(refusal)
        except InputError as error:
            faults.extend(error.faults)
        if refusals:
            faults.extend(refusal.fault(where, f"loading.{component}") for refusal in refusals)
    return loads


def _read_load(
    written: Mapping[str, Any],
    component: str,
    fields: Mapping[str, FieldValue],
    folder: DataFolder,
    refusals: list[Refusal],
) -> Load:
    form = next(name for name in _KEYS_OF_FORM if name in written or name == "block")
    if not _FOREIGN_KEYS[form].isdisjoint(written):
        key = min(_FOREIGN_KEYS[form].intersection(written))
        beside = "a block of cycles" if form == "block" else repr(form)
        raise Refusal(f"{key!r} does not go with {beside}, which takes {', '.join(_KEYS_OF_FORM[form])}", key)
    if form == "block":
        size, mean, cycles = read_block(written)
        if not cycles:
            raise Refusal(_NO_CYCLES, "cycles")
        return Load("block", np.array([float(cycles)]), np.array([size]), None if mean is None else np.array([mean]))
    if form == "equivalent_range":
        return Load("equivalent", np.empty(0), np.empty(0), equivalent_range=size_at(written, form))
    if form == "hot_spot":
        if not written.get("cycles"):
            raise Refusal(_NO_CYCLES, "cycles") if "cycles" in written else Refusal("'cycles' is required")
        return Load("hot-spot", np.array([float(written["cycles"])]), None)
    repeats = written.get("repeats", 1)
    residue = residue_rule(written)
    source = written[form]
    try:
        if isinstance(source, dict):
            load = _from_file(form, source, residue, component, fields, folder)
        elif form == "history":
            load = count_history([_samples(source)], residue, signless=component == "shear")
        else:
            load = _spectrum(source, refusals)
    except Refusal as refusal:
        raise refusal.under(form) from None
    if form == "spectrum" and not refusals and not len(load.counts):
        raise Refusal(_NO_CYCLES, form)
    return load if repeats == 1 else replace(load, counts=load.counts * repeats)


def residue_rule(written: Mapping[str, Any]) -> Residue:
    """From the `repeats` and `residue` of a history."""
    repeated = written.get("repeats", 1) != 1
    residue: Residue = written.get("residue", "repeated" if repeated else "half-cycles")
    if repeated and residue == "half-cycles":
        raise Refusal("half cycles understate the largest ranges of a history that repeats; use 'repeated'", "residue")
    return residue


def _from_file(
    form: str,
    options: Mapping[str, Any],
    residue: Residue,
    component: str,
    fields: Mapping[str, FieldValue],
    folder: DataFolder,
) -> Load:
    from fatiguecheck.submission.history_files import read_history_file
    from fatiguecheck.submission.spectrum_files import read_spectrum_file
    from fatiguecheck.submission.stress_units import Conversion

    modulus = fields.get("material.elastic_modulus")
    conversion = Conversion(
        options.get("unit"),
        options.get("scale"),
        modulus if isinstance(modulus, float) else None,
        component == "shear",
    )
    key = (form, tuple(sorted(options.items())), conversion, residue)
    if form == "history":
        return folder.once(key, lambda: read_history_file(options, conversion, residue, folder))
    return folder.once(key, lambda: read_spectrum_file(options, conversion, folder))


def _samples(written: Sequence[float | str]) -> np.typing.NDArray[np.float64]:
    if str not in set(map(type, written)) and np.abs(samples := np.array(written, np.float64)).max() <= HIGHEST_STRESS:
        return samples
    samples = np.empty(len(written))
    for index, sample in enumerate(written):
        try:
            samples[index] = read_stress(sample)
        except Refusal as refusal:
            raise refusal.under(index) from None
    return samples


def _spectrum(written: Sequence[Mapping[str, Any]], refusals: list[Refusal]) -> Load:
    blocks = []
    for index, block in enumerate(written):
        try:
            blocks.append(read_block(block))
        except Refusal as refusal:
            refusals.append(refusal.under("spectrum", index))
    return spectrum_of(blocks)


def spectrum_of(blocks: Sequence[Block], assumptions: tuple[str, ...] = ()) -> Load:
    counted = [block for block in blocks if block[2]]
    ranges, means, counts = np.array(counted, np.float64).reshape(-1, 3).T.copy()
    if (placed := ~np.isnan(means)).all():
        return Load("spectrum", counts, ranges, means, assumptions=assumptions)
    peaks = (np.nanmin(means - ranges / 2), np.nanmax(means + ranges / 2)) if placed.any() else ()
    return Load("spectrum", counts, ranges, assumptions=assumptions, stated_peaks=peaks)
