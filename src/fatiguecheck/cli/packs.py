"""Choosing rule packs on the command line, and describing their inputs."""

from collections.abc import Sequence

from fatiguecheck.errors import Fault, InputError
from fatiguecheck.report.numbers import format_value
from fatiguecheck.rulebook.rulebook import Rulebook
from fatiguecheck.rulebook.rules import Input, Pack
from fatiguecheck.submission.schema import listable

_CHOICES_LISTED = 16


def with_edition(rulebook: Rulebook, name: str) -> str:
    """On the command line an edition may be left out where there is only one."""
    editions = [pack_id for pack_id in rulebook.ids if pack_id.partition("@")[0] == name]
    if len(editions) > 1:
        raise InputError(Fault(f"{name} has several editions; choose {' or '.join(editions)}"))
    return editions[0] if editions else name


def usable_packs(rulebook: Rulebook, standards: Sequence[str]) -> list[Pack]:
    """The named packs, or all that a submission can list."""
    usable = listable(rulebook)
    packs = {}
    for name in standards or usable:
        pack = rulebook.pack(with_edition(rulebook, name))
        if pack.id not in usable:
            raise InputError(Fault(f"{pack.id} only serves other packs; choose from {', '.join(usable)}"))
        packs[pack.id] = pack
    return list(packs.values())


def accepted_values(field: Input) -> str:
    """Such as `mm, above 0` or `toe | root | base`."""
    if field.catalogue:
        kind = "see `fatiguecheck details`"
    elif field.type == "choice":
        kind = " | ".join([*field.choices[:_CHOICES_LISTED], *["..."] * (len(field.choices) > _CHOICES_LISTED)])
    elif field.type == "list":
        kind = f"a list of {{{', '.join(field.columns)}}}, or {{file}}"
    elif field.unit_required:
        kind = f'with its unit, like "1 {field.unit}"'
    else:
        kind = {"flag": "true | false", "text": "text", "integer": "a whole number"}.get(
            field.type, field.unit or "a number"
        )
    bounds = {"above": field.above, "at least": field.minimum, "below": field.below, "at most": field.maximum}
    parts = [kind, *(f"{word} {format_value(bound, digits=8)}" for word, bound in bounds.items() if bound is not None)]
    if field.default is not None:
        default = str(field.default).lower() if isinstance(field.default, bool) else format_value(field.default)
        parts.append(f"default {default}")
    return ", ".join(parts)
