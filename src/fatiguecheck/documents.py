"""JSON and YAML documents, read strictly: no duplicate keys, no non-finite numbers, bounded size."""

import json
import math
import re
from dataclasses import dataclass, field
from typing import Any

from fatiguecheck.errors import Fault, InputError, Path, excerpt, json_pointer

MAX_DEPTH = 40
MAX_ALIAS_EXPANSION = 1_000_000
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_FLOAT = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, Any] = {"~": None, "": None} | {
    spelling: value
    for word, value in (("true", True), ("false", False), ("null", None))
    for spelling in (word, word.title(), word.upper())
}
_NOT_FINITE = re.compile(r"[-+]?\.(inf|nan)", re.IGNORECASE)
_SURROGATE = re.compile("[\ud800-\udfff]")
_HALF_A_PAIR = "holds half of a surrogate pair, which is not text"
_JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[{}\[\],]|[^\s{}\[\],:"]+')


@dataclass
class Document:
    """Parsed content that can say on which line any part of it stands."""

    name: str
    data: Any
    text: str = ""
    lines: dict[Path, int] = field(default_factory=dict)

    def line(self, path: Path) -> int | None:
        """The line of that part or, if it is absent, of the nearest part around it."""
        if not self.lines and self.text:
            self.lines = _scan_json(self.name, self.text)[0]
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path)

    def fault(self, path: Path, message: str) -> Fault:
        return Fault(message, self.name, self.line(path), json_pointer(path))

    def reference(self, path: Path) -> str:
        """How another document points at that part."""
        return f"{self.name}#{json_pointer(path)}"

    def part(self, path: Path) -> Any:
        data = self.data
        for key in path:
            data = data[key]
        return data


def decode(content: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or, failing those, the Western Windows code page."""
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        # Where other characters are sound UTF-8, the code page would garble them all for the sake of one byte.
        is_mixed = encoding.startswith("utf-8") and not content.decode(errors="ignore").isascii()
        if encoding == "utf-8" and not is_mixed and (text := western_text(content)) is not None:
            return text
        line = error.object[: error.start].count(b"\n") + 1
        problem = "this line is not UTF-8, as others are" if is_mixed else "is not text in a known encoding"
        raise InputError(Fault(f"{problem}; save it as UTF-8", name, line)) from None


def western_text(content: bytes) -> str | None:
    """None if it looks like another code page: Western words never have four accented letters in a row."""
    try:
        return None if re.search(rb"[\x80-\xff]{4}", content) else content.decode("cp1252")
    except UnicodeDecodeError:
        return None


def parse(content: bytes, name: str) -> Document:
    """Read by the name's ending; without a known ending, JSON if it opens with a brace."""
    text = decode(content, name)
    ending = name.lower().rpartition(".")[2]
    if ending == "json" or (ending not in ("yaml", "yml") and text.lstrip().startswith("{")):
        return parse_json(text, name)
    return parse_yaml(text, name)


def parse_json(text: str, name: str, *, numbered: bool = True) -> Document:
    """Text that the user never saw is not `numbered`: faults then name no line."""
    suspect = False

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal suspect
        result = dict(pairs)
        suspect |= len(result) != len(pairs)
        return result

    try:
        data = json.loads(text, object_pairs_hook=mapping)
    except json.JSONDecodeError as error:
        raise InputError(Fault(f"not valid JSON: {error.msg}, at column {error.colno}", name, error.lineno)) from None
    except RecursionError:
        raise InputError(Fault(f"is nested deeper than {MAX_DEPTH} levels", name)) from None
    except ValueError:
        raise InputError(Fault("holds a number with thousands of digits", name)) from None
    document = Document(name, data, text if numbered else "")
    faults = _scan_json(name, text)[1] if suspect else []
    refuse_unsound(document, faults)
    return document


def refuse_unsound(document: Document, faults: list[Fault] | None = None) -> None:
    """Refuse what JSON cannot hold, and nesting past the limit."""
    faults = faults or []

    def visit(node: Any, path: Path) -> None:
        if len(path) >= MAX_DEPTH:
            raise InputError(Fault(f"is nested deeper than {MAX_DEPTH} levels", document.name))
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            kind = type(value)
            if type(key) is str and not key.isascii() and _SURROGATE.search(key):
                raise InputError(*faults, document.fault(path, f"the key {excerpt(key)} {_HALF_A_PAIR}"))
            if kind is dict or kind is list:
                visit(value, (*path, key))
            elif kind is float or kind is int:
                if not -1e300 < value < 1e300 and len(faults) < 100:
                    faults.append(document.fault((*path, key), f"found {excerpt(value)}; a finite number is needed"))
            elif kind is str and not value.isascii() and _SURROGATE.search(value):
                faults.append(document.fault((*path, key), _HALF_A_PAIR))

    if isinstance(document.data, dict | list):
        visit(document.data, ())
    if faults:
        raise InputError(*faults)


def _scan_json(name: str, text: str) -> tuple[dict[Path, int], list[Fault]]:
    """The line of every part of well-formed JSON, and its duplicate keys. Only run when a message needs it."""
    lines: dict[Path, int] = {(): 1}
    duplicates: list[Fault] = []
    path: list[Any] = []  # an index inside an array, a key inside an object, None while a key is awaited
    keys: list[set[str]] = []
    line, position = 1, 0
    for token in _JSON_TOKEN.finditer(text):
        word = token[0]
        line, position = line + text.count("\n", position, token.start()), token.start()
        if word in "}]":
            path.pop()
            keys.pop()
        elif word == ",":
            path[-1] = path[-1] + 1 if isinstance(path[-1], int) else None
        elif path and path[-1] is None:
            path[-1] = key = json.loads(word)
            if key in keys[-1]:
                duplicates.append(Fault(f"the key {excerpt(path[-1])} appears twice", name, line, json_pointer(path)))
            keys[-1].add(key)
            lines[tuple(path)] = line
        else:
            lines.setdefault(tuple(path), line)
            if word in "{[":
                path.append(None if word == "{" else 0)
                keys.append(set())
    return lines, duplicates


def parse_yaml(text: str, name: str) -> Document:
    """YAML with JSON's scalars, so that `2e6` is a number and `no` is a word."""
    import yaml

    try:
        return _YamlBuilder(getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text), name).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
        raise InputError(Fault(f"not valid YAML: {problem}", name, mark.line + 1 if mark else None)) from None


class _YamlBuilder:
    """Builds plain data from parser events. PyYAML's own constructor has no limits and keeps no lines."""

    def __init__(self, parser: Any, name: str) -> None:
        self.next_event = parser.get_event
        self.name = name
        self.lines: dict[Path, int] = {(): 1}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = self.expanded = self.deepest = 0

    def document(self) -> Document:
        self.next_event()
        if type(self.next_event()).__name__ == "StreamEndEvent":
            raise InputError(Fault("is empty", self.name))
        data = self.node(self.next_event(), ())
        self.next_event()
        if type(event := self.next_event()).__name__ != "StreamEndEvent":
            raise self.refusal(event, (), "holds more than one YAML document")
        return Document(self.name, data, lines=self.lines)

    def refusal(self, event: Any, path: Path, message: str) -> InputError:
        return InputError(Fault(message, self.name, event.start_mark.line + 1, json_pointer(path)))

    def node(self, event: Any, path: Path) -> Any:
        kind = type(event).__name__
        if kind == "AliasEvent":
            return self.alias(event, path)
        if event.tag:
            raise self.refusal(event, path, f"the YAML tag {excerpt(event.tag)} is not supported")
        size_before = self.size
        self.size += 1
        if kind == "ScalarEvent":
            value = self.scalar(event, path)
        elif len(path) >= MAX_DEPTH:
            raise self.refusal(event, (), f"is nested deeper than {MAX_DEPTH} levels")
        else:
            self.deepest = max(self.deepest, len(path) + 1)
            value = self.mapping(path) if kind == "MappingStartEvent" else self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - size_before, self.deepest - len(path)
        return value

    def alias(self, event: Any, path: Path) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(event, path, f"the alias {excerpt(event.anchor)} has no anchor before it")
        value, size, depth = self.anchors[event.anchor]
        self.size += size
        self.expanded += size
        self.deepest = max(self.deepest, len(path) + min(depth, size - 1))
        if self.expanded > MAX_ALIAS_EXPANSION or self.deepest > 5 * MAX_DEPTH:
            raise self.refusal(event, path, f"aliases expand past the limit of {MAX_ALIAS_EXPANSION:,} values")
        return value

    def scalar(self, event: Any, path: Path) -> Any:
        text = event.value
        if event.style:
            return text
        if text in _WORDS:
            return _WORDS[text]
        if text[0] not in "+-.0123456789":
            return text
        if _INTEGER.fullmatch(text):
            return int(text)
        is_float = _FLOAT.fullmatch(text)
        if _NOT_FINITE.fullmatch(text) or (is_float and not math.isfinite(float(text))):
            raise self.refusal(event, path, f"found {excerpt(text)}; a finite number is needed")
        return float(text) if is_float else text

    def sequence(self, path: Path) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next_event()).__name__ != "SequenceEndEvent":
            inner = (*path, len(items))
            self.lines[inner] = event.start_mark.line + 1
            items.append(self.node(event, inner))
        return items

    def mapping(self, path: Path) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while (kind := type(event := self.next_event()).__name__) != "MappingEndEvent":
            if kind != "ScalarEvent":
                raise self.refusal(event, path, "a key must be plain text")
            inner = (*path, event.value)
            if event.value in own:
                raise self.refusal(event, inner, f"the key {excerpt(event.value)} appears twice")
            self.lines[inner] = event.start_mark.line + 1
            own[event.value] = self.node(self.next_event(), inner)
        if "<<" not in own:
            return own
        merged = own.pop("<<")
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise self.refusal(event, path, "`<<` merges mappings only")
            own = other | own
        return own
