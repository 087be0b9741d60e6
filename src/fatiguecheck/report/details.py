"""Search of the packs' catalogues of constructional details."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches

from fatiguecheck.rulebook.rules import Detail, Pack

_WORD = re.compile(r"\w+(?:[./]\w+)*")
_MOST_WORDS = 20
_WHOLE_ID = 1000


@dataclass(frozen=True)
class Match:
    detail: Detail
    pack: Pack
    """The first of the packs that offer it; its owner, if that was searched."""
    standards: tuple[str, ...]
    """The ids of all the packs that offer it."""
    fields: tuple[str, ...]
    """The dotted names under which a location chooses it in those packs, for their first stress components."""

    @property
    def catalogue(self) -> str:
        return _catalogue(self.detail)

    @property
    def field(self) -> str | None:
        """The one of `fields` that belongs to `pack`."""
        return next(iter(_choosing_field(self.detail, self.pack)), None)


def _catalogue(detail: Detail) -> str:
    return detail.rule.name.partition("[")[0]


def _choosing_field(detail: Detail, pack: Pack) -> tuple[str, ...]:
    catalogue = _catalogue(detail)
    chooser = pack.inputs.get(pack.rules[catalogue].definition["key"]) or next(
        (each for each in pack.inputs.values() if each.catalogue == catalogue), None
    )
    return chooser.fields[:1] if chooser else ()


def search_details(packs: Iterable[Pack], words: str | Iterable[str]) -> list[Match]:
    """The entries that hold every word, best first; all of them without words. A whole id finds that entry alone."""
    matches = _all_entries(packs)
    wanted = _words(words if isinstance(words, str) else " ".join(words))[:_MOST_WORDS]
    texts = [_searched_words(match) for match in matches]
    vocabulary = {word for text in texts for word in text}
    stems = [_stem(word, vocabulary) for word in wanted]
    found = []
    for match, text in zip(matches, texts, strict=True):
        if wanted == _words(match.detail.id):
            found.append((_WHOLE_ID, match))
            continue
        weights = [max((text[word] for word in text if word.startswith(stem)), default=0) for stem in stems]
        if all(weights):
            found.append((sum(weights), match))
    exact = [match for score, match in found if score >= _WHOLE_ID]
    return exact or [match for _, match in sorted(found, key=lambda pair: -pair[0])]


def _all_entries(packs: Iterable[Pack]) -> list[Match]:
    """Packs share catalogues; each entry is given once."""
    entries: dict[tuple[str, str], Match] = {}
    for pack in packs:
        for detail in pack.details:
            key = detail.rule.pack, detail.rule.name
            earlier = entries.get(key)
            match = Match(detail, pack, (pack.id,), _choosing_field(detail, pack))
            if earlier:
                match = replace(
                    match if len(pack.lineage) < len(earlier.pack.lineage) else earlier,
                    standards=(*earlier.standards, pack.id),
                    fields=tuple(dict.fromkeys((*earlier.fields, *match.fields))),
                )
            entries[key] = match
    return list(entries.values())


def _words(text: str) -> list[str]:
    return _WORD.findall(text.casefold())


def _searched_words(match: Match) -> dict[str, int]:
    """Each word with its weight: a word of the title counts for more than one of the small print."""
    definition = match.detail.rule.definition
    weighted = (
        (1, [definition.get(key) for key in ("clause", "note", "conditions")]),
        (1, [variant.get("label") for variant in definition.get("variants", ())]),
        (2, definition.get("keywords")),
        (3, [match.detail.id, match.detail.title]),
    )
    return {word: weight for weight, part in weighted for text in _texts(part) for word in _words(text)}


def _texts(part: object) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, list | tuple):
        for item in part:
            yield from _texts(item)


def _stem(word: str, vocabulary: set[str]) -> str:
    """The word without a plural's ending or, if no entry has it, with its spelling mended."""
    if not word.isalpha():
        return word
    stem = word.removesuffix("s") if len(word) > 3 and not word.endswith("ss") else word
    if any(known.startswith(stem) for known in vocabulary):
        return stem
    return next(iter(get_close_matches(word[:40], sorted(vocabulary), n=1, cutoff=0.82)), word)
