"""In YAML, `detail: 511` and `revision: 1.10` look like numbers. Where only text fits, they are taken as spelt."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from fatiguecheck.documents import Document, decode
from fatiguecheck.errors import Path
from fatiguecheck.submission.schema import Schema, alternatives


class Unquoted:
    def __init__(self, document: Document, content: bytes) -> None:
        self._document, self._content = document, content
        self._is_yaml = bool(document.lines) and not document.text

    def as_text(self, schema: Schema) -> bool:
        """Replaces, in the document, each number where the schema takes only text. Whether there were any."""
        if not self._is_yaml:
            return False
        replaced = False
        for path in list(_numbers_for_text(self._document.data, [schema], schema["$defs"], ())):
            # The number itself cannot tell 8.10 from 8.1.
            if isinstance(spelling := _part(self._spelt, path), str):
                self._document.part(path[:-1])[path[-1]] = spelling
                replaced = True
        return replaced

    @cached_property
    def _spelt(self) -> Any:
        """The same document with every scalar as text. It has passed the limits on size and nesting already."""
        import yaml

        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(decode(self._content, self._document.name))
        try:
            return loader.get_single_data()
        except yaml.YAMLError:  # an anchor that is defined twice
            return None


def _numbers_for_text(data: Any, schemas: list[Schema], definitions: Schema, path: Path) -> Iterator[Path]:
    options = [option for schema in schemas for option in alternatives(schema, definitions)]
    if isinstance(data, dict):
        for key, value in data.items():
            if inner := [option["properties"][key] for option in options if key in option.get("properties", ())]:
                yield from _numbers_for_text(value, inner, definitions, (*path, key))
    elif isinstance(data, list):
        if inner := [option["items"] for option in options if "items" in option]:
            for index, value in enumerate(data):
                yield from _numbers_for_text(value, inner, definitions, (*path, index))
    elif type(data) in (int, float) and all(option.get("type") == "string" for option in options):
        yield path


def _part(data: Any, path: Path) -> Any:
    """None if it is absent. A mapping's own key wins over those merged with `<<`, and an earlier over a later."""
    for key in path:
        data = data[key] if isinstance(data, list) and isinstance(key, int) else _entry(data, key)
    return data


def _entry(data: Any, key: str | int) -> Any:
    if not isinstance(data, dict):
        return None
    if key in data:
        return data[key]
    merged = data.get("<<", [])
    found = (_entry(other, key) for other in (merged if isinstance(merged, list) else [merged]))
    return next((value for value in found if value is not None), None)
