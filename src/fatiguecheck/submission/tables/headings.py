"""Column headings, and the units written in or under them."""

import re
from dataclasses import dataclass

from fatiguecheck.submission.tables.cells import PLAIN_CHARACTERS
from fatiguecheck.units import STRESS, UnitError, parse_unit

_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\})", re.DOTALL)
_BEFORE_A_UNIT = re.compile(r" in |[,/_ ]\s*")
_PURE_NUMBER = ("-", "–", "—", "1", "")
_OF_OTHER_CHANNELS = ("sec", "ms", "min", "V", "mV", "mV/V", "bar", "TS", "RN")
_STRAIN_WORDS = {"": 1.0, "u": 1e-6, "micro": 1e-6, "m": 1e-3, "milli": 1e-3}
_STRAIN_WORD = re.compile(r"(u|micro|m|milli|)[- ]?(?:strains?|str|ε|ϵ|eps)|(u)[es]", re.IGNORECASE)
_LENGTH_PER_LENGTH = re.compile(r"(u?)(m|mm|in)/(m|mm|in)")
_REMARKS = frozenset(("remark", "remarks", "note", "notes", "comment", "comments", "bemerkung", "bemerkungen"))


@dataclass(frozen=True, slots=True)
class Heading:
    text: str = ""
    name: str = ""
    """Without the unit."""
    unit: str | None = None
    """As written, and not necessarily a known unit. Empty for a pure number; None if there is none."""

    @property
    def words(self) -> list[str]:
        return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", self.name).lower())

    @property
    def is_remark(self) -> bool:
        return self.text.startswith("#") or key_of(self.name) in _REMARKS

    def is_called(self, name: str) -> bool:
        return key_of(name) in (key_of(self.text), key_of(self.name)) and bool(key_of(name))


def key_of(name: str) -> str:
    """What is left of a name when letter case, spaces and punctuation do not count."""
    return re.sub(r"[\W_]+", "", name.translate(PLAIN_CHARACTERS).casefold())


def parse_heading(text: str) -> Heading:
    """`Stress [MPa]`, `Stress (MPa)`, `Stress in MPa`, `Stress / MPa` and `stress_MPa` are all the same."""
    plain = " ".join(text[:300].translate(PLAIN_CHARACTERS).split())
    if found := _BRACKETED.fullmatch(plain):
        unit = (found[2] or found[3] or found[4] or "").strip().removeprefix("in ")
        if is_unit(unit) or not (inner := parse_heading(found[1])).unit:
            return Heading(text, found[1], "" if unit in _PURE_NUMBER else unit)
        return Heading(text, f"{inner.name} {unit}", inner.unit)
    if _is_stress_or_strain(plain):
        return Heading(text, "", plain)
    for gap in _BEFORE_A_UNIT.finditer(plain):
        if _is_stress_or_strain(unit := plain[gap.end() :]):
            return Heading(text, plain[: gap.start()].strip(), unit)
    return Heading(text, plain)


def unit_cell(text: str) -> str | None:
    """The unit, if that is all that a cell under a heading holds."""
    bare = text.translate(PLAIN_CHARACTERS).strip()
    if (found := _BRACKETED.fullmatch(bare[:300])) and not found[1]:
        return parse_heading(bare).unit
    bare = bare.removeprefix("in ")
    return ("" if bare in _PURE_NUMBER else bare) if is_unit(bare) else None


def is_unit(text: str) -> bool:
    try:
        return (
            text in _PURE_NUMBER
            or text in _OF_OTHER_CHANNELS
            or strain_factor(text) is not None
            or bool(parse_unit(text))
        )
    except UnitError:
        return False


def strain_factor(unit: str) -> float | None:
    """For the units that can only be of a strain."""
    spelt = unit.strip().replace("µ", "u").replace("μ", "u").replace("Μ", "u")
    if found := _STRAIN_WORD.fullmatch(spelt):
        return _STRAIN_WORDS[(found[1] or found[2] or "").lower()]
    if found := _LENGTH_PER_LENGTH.fullmatch(spelt.lower().replace(" ", "")):
        return _STRAIN_WORDS[found[1]] * parse_unit(f"{found[2]}/{found[3]}").factor
    return None


def _is_stress_or_strain(unit: str) -> bool:
    # Standing free, `strain` and `us` are more likely a name and a time than a unit.
    if unit.lower() in ("strain", "strains", "str", "eps", "ε", "us", "µs", "μs"):
        return False
    try:
        return strain_factor(unit) is not None or (unit[:1].isalpha() and parse_unit(unit).dimension == STRESS)
    except UnitError:
        return False
