"""What the columns of a spectrum stand for, from their headings."""

from collections.abc import Mapping, Sequence
from typing import Any

from fatiguecheck.errors import excerpt
from fatiguecheck.submission.tables.grid import Grid
from fatiguecheck.submission.tables.headings import Heading
from fatiguecheck.submission.tables.layout import table_of_numbers
from fatiguecheck.submission.tables.table import Table
from fatiguecheck.submission.whereabouts import Refusal

# A heading has a role only if every word of it is known: "cycles per day" and "cycles to failure" are no counts.
_ROLE_WORDS = {
    "cumulative": "cumulative cumulated cum exceedance exceedances summenhäufigkeit kumuliert",
    "cycles": "cycles count counts occurrences lastwechsel zyklen schwingspiele schwingspielzahl anzahl häufigkeit",
    "range": "range ranges delta δσ δτ δs schwingbreite spannungsschwingbreite",
    "amplitude": "amplitude amplitudes amp σa sa spannungsamplitude",
    "mean": "mean σm sm mittelspannung mittelwert",
    "max": "max maximum σmax smax oberspannung",
    "min": "min minimum σmin smin unterspannung",
    "from": "from",
    "to": "to",
    "ratio": "ratio",
}
_ROLES = {word: role for role, words in _ROLE_WORDS.items() for word in words.split()}
_STRESS_WORDS = frozenset(("stress", "strain", "spannung", "sigma", "σ", "τ", "s"))
_FILLERS = _STRESS_WORDS | {"number", "no", "of", "cycle", "applied", "nominal", "normal", "shear", "level"}
_SYMBOLS = frozenset(("n", "ni", "i", "a", "m", "r", "h", "σi"))
_COUNTS = ("cycles", "n", "cumulative")
"""In order of preference."""
_SIZES = ({"range"}, {"amplitude"}, {"max", "min"}, {"from", "to"})
_PLAIN_UNITS = (None, "", "n", "N", "cycles")


def _role(heading: Heading) -> str | None:
    words = set(heading.words)
    roles = {_ROLES[word] for word in words if word in _ROLES}
    if not words or words - _ROLES.keys() - _FILLERS - _SYMBOLS:
        return None
    if "cumulative" in roles:
        roles.discard("cycles")
    if roles:
        return roles.pop() if len(roles) == 1 else None
    if words & _STRESS_WORDS:
        return "stress"
    return "n" if words in ({"n"}, {"ni"}, {"n", "i"}) else "ratio" if words == {"r"} else None


def table_of_blocks(grid: Grid, options: Mapping[str, Any]) -> Table:
    def is_header(headings: Sequence[Heading]) -> bool:
        return len(headings) > 1 and not set(_COUNTS).isdisjoint(map(_role, headings))

    table = table_of_numbers(grid, options, is_header)
    if not is_header(table.headings):
        raise table.refusal(
            f"a spectrum needs a column headed 'cycles' and one headed 'range' or 'amplitude'; {table.described()}. "
            "For a rainflow matrix add `matrix` beside `file`",
            table.header_line,
        )
    return table


def columns_by_role(table: Table, options: Mapping[str, Any]) -> tuple[dict[str, int], bool]:
    """The columns to read, and whether the one under `cycles` is cumulative."""
    roles = _roles(table, options)
    preferred = _COUNTS[::-1] if options.get("cumulative") else _COUNTS
    if (counts := next((role for role in preferred if role in roles), None)) is None:
        raise Refusal("names the column of the cycles, not that of the stresses", "column")
    cumulative = options.get("cumulative", counts == "cumulative")
    if counts == "cumulative" and not cumulative:
        raise Refusal(f"the counts of {table.grid.name} are headed as cumulative", "cumulative")
    columns: dict[str, int] = {}
    for column, role in enumerate(roles):
        if role is None or (role in _COUNTS and role != counts):
            continue
        name = "cycles" if role == counts else role
        if columns.setdefault(name, column) != column:
            raise table.refusal(f"a second column could be the {name}; keep one", table.header_line, column)
        if name in ("cycles", "ratio") and (unit := table.headings[column].unit) not in _PLAIN_UNITS:
            problem = f"plain numbers are needed, not {excerpt(unit)}; use `repeats` to multiply the counts"
            raise table.refusal(problem, table.header_line, column)
    _settle_size(table, columns, options.get("stress"))
    if {"mean", "max", "from"} & columns.keys():
        columns.pop("ratio", None)
    return columns, cumulative


def _roles(table: Table, options: Mapping[str, Any]) -> list[str | None]:
    roles = [_role(heading) for heading in table.headings]
    if "column" in options:
        chosen = table.column(options["column"])
        roles = [role if role in (*_COUNTS, "mean", "ratio") else None for role in roles]
        said = [_ROLES.get(word) for word in table.headings[chosen].words]
        roles[chosen] = next((role for role in said if role in ("range", "amplitude")), "stress")
    return roles


def _settle_size(table: Table, columns: dict[str, int], stated: str | None) -> None:
    plain = columns.pop("stress", None)
    if not any(size <= columns.keys() for size in _SIZES):
        if not stated or plain is None:
            raise table.refusal(
                "the spectrum must say whether its stresses are ranges or amplitudes: head the column 'range' or "
                "'amplitude', or add `stress: range` or `stress: amplitude` (and `column`) beside `file`; "
                + table.described(),
                table.header_line,
            )
        columns[stated] = plain
    if stated and stated not in columns:
        raise Refusal(f"no column of {table.grid.name} holds the {stated}; {table.described()}", "stress")
