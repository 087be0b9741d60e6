"""The step that tries the limits of many inputs in one submission."""

import re

from fatiguecheck import InputError
from tests.features.cells import NUMBER, put, read

_LIMIT = re.compile(rf"(at least|at most|above|below) ({NUMBER})(?: (.+))?")
_OUTWARDS = {"at least": -1, "at most": 1}


def _trials(rows):
    """A field, a value, and the words with which it is refused; None if it lies on an inclusive limit."""
    for field, cell in rows:
        for limit in cell.split(","):
            words, number, unit = _LIMIT.fullmatch(limit.strip()).groups()
            bound = read(number)
            tried = [(bound + _OUTWARDS.get(words, 0), f"it must be {words} {bound:g}")]
            tried += [(bound, None)] if words in _OUTWARDS else []
            yield from ((field, f"{value} {unit}" if unit else value, refusal) for value, refusal in tried)


def _location(index, field, value):
    location = {"id": f"limit-{index}"}
    place, _, column = field.partition("[].")
    put(location, place, [{column: value}] if column else value)
    return location


def limit_faults(check, rows):
    """Each limit that is not as the rows say."""
    trials, faults, messages = list(_trials(rows)), [], {}
    try:
        check([_location(index, field, value) for index, (field, value, _) in enumerate(trials)])
    except InputError as error:
        messages = {fault.pointer: fault.message for fault in error.faults}
        assert len(error.faults) < 200, "a refusal lists 200 faults at most; split the table"
    for index, (field, value, refusal) in enumerate(trials):
        message = messages.get(f"/locations/{index}/{field.replace('[]', '.0').replace('.', '/')}", "")
        if not (re.search(rf"{re.escape(refusal)}( |$)", message) if refusal else "it must be" not in message):
            faults.append(f"{field} = {value}: expected {refusal or 'no limit here'}; {message or 'it was accepted'}")
    return faults
