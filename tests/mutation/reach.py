"""What a mutant reaches. Where the changed rule does just what the original did, nothing else can differ."""

from copy import copy

import numpy as np

from fatiguecheck.engine.values import NONE, either, some, unknown
from fatiguecheck.submission.values import read_value
from fatiguecheck.submission.whereabouts import Refusal


def reached_locations(evaluation, mutated):
    """The ids of the locations for which the changed rule gives another value, case or reason, or reads other rules."""
    if not _may_use_entry(evaluation, mutated.mutant):
        return set()
    pack, names = mutated.version_of(evaluation.pack)
    targets = [target for target in evaluation._computed if target.name in names]
    if not targets:
        return set()
    again = copy(evaluation)
    again.pack, again.program, again._computed = pack, pack.program, dict(evaluation._computed)
    for target in targets:
        del again._computed[target]
    rows = NONE
    for target in targets:
        rows = either(rows, _differing_rows(evaluation, evaluation._computed[target], again.computed(target)))
    indices = np.flatnonzero(np.broadcast_to(rows, (evaluation.batch.size,))) if some(rows) else ()
    return {evaluation.batch.location(index).id for index in indices}


def _may_use_entry(evaluation, mutant):
    if not mutant.is_catalogue_row:
        return True
    catalogue, _, entry = mutant.rule.name.removesuffix("]").partition("[")
    if catalogue not in evaluation.program.definitions:
        return False
    key = evaluation.program.definitions[catalogue].key.node
    if key.op != "rule":
        return True
    keys = (one.value.data for target, one in evaluation._computed.items() if target.name == key.value.name)
    return any(np.any(data == entry) for data in keys)


def _differing_rows(evaluation, old, new):
    elements = _unlike(old.value.data, new.value.data) & ~unknown(old.value.gaps) | (old.skipped != new.skipped)
    elements = (
        elements | _unlike_masks(old.value.gaps, new.value.gaps) | _unlike_masks(dict(old.taken), dict(new.taken))
    )
    if old.axis:
        elements = evaluation.given.items(old.axis).segments.reduce(np.logical_or, elements, NONE)
    return elements | _unlike_masks(old.usage.rules, new.usage.rules) | _unlike_masks(old.usage.calls, new.usage.calls)


def _unlike(old, new):
    if isinstance(old, dict):
        unlike = NONE
        for name in old:
            unlike = unlike | _unlike(old[name], new[name])
        return unlike
    return np.logical_and(old != new, np.logical_or(old == old, new == new))


def _unlike_masks(old, new):
    unlike = NONE
    for key in old.keys() | new.keys():
        if (before := old.get(key, NONE)) is not (after := new.get(key, NONE)):
            unlike = unlike | (before != after)
    return unlike


def reads_differently(readings, mutated):
    """Whether a changed limit accepts, refuses or explains one of the submitted numbers in another way."""
    mutant = mutated.mutant
    old, new = (book.pack(mutant.rule.pack).inputs[mutant.rule.name] for book in (mutated.originals, mutated))
    if mutant.path[0] == "columns":
        old, new = (one.columns[mutant.path[1]] for one in (old, new))
    return any(_reading(old, written) != _reading(new, written) for written in readings.get(old.title, ()))


def _reading(declared, written):
    try:
        return read_value(declared, written)
    except Refusal as refusal:
        return refusal.message
