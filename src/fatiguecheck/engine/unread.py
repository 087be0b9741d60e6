"""Find the fields of a submission that were given and fed nothing."""

from fatiguecheck.engine.judge import Judgement
from fatiguecheck.engine.values import ALL, NONE, Mask, both, indices, unknown
from fatiguecheck.rulebook.program import Target


def unread_fields(judgement: Judgement) -> list[set[str]]:
    """By row."""
    run, program = judgement.run, judgement.run.program
    roots: dict[Target, Mask] = dict.fromkeys(run.targets((*program.checks, *program.notes, *program.reported)), ALL)
    read = run.fields_read(roots)
    # While something is missing, it is too early to tell what else the pack would go on to read.
    unfinished = NONE
    for outcome in judgement.outcomes:
        unfinished = unfinished | (unknown(outcome.computed.value.gaps) & ~outcome.computed.skipped)
    declared = {place for one in run.pack.inputs.values() for place in one.fields}
    by_row: list[set[str]] = [set() for _ in range(run.batch.size)]
    for place in run.batch.fields - {"weld"}:
        if (rows := both(~read.get(place, NONE), ~unfinished if place in declared else ALL)) is not NONE:
            for row in indices(both(rows, run.batch.present(place)), run.batch.size):
                by_row[row].add(place)
    return by_row
