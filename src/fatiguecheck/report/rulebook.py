"""A pack's rules, typeset for those who hold them beside the standard."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING, Any

from markupsafe import Markup, escape

from fatiguecheck.report.evidence import census, stated_evidence
from fatiguecheck.report.typeset import formula_html, label_html, parameters_html, value_html
from fatiguecheck.rulebook.rules import Manifest, Pack, Rule

if TYPE_CHECKING:
    from fatiguecheck.engine.confirmations import Confirmation, Confirmations

_Body = Mapping[str, Any]
_KINDS = {
    "inputs": "input",
    "quantities": "quantity",
    "functions": "function",
    "tables": "table",
    "catalogues": "catalogue",
    "entries": "detail",
    "checks": "check",
    "notes": "note",
}
_LIMITS = {"minimum": "at least", "above": "above", "maximum": "at most", "below": "below"}
_BREACHES = {"fail": "it fails", "undetermined": "it is undetermined", "refuse": "the input is refused"}


@dataclass(frozen=True)
class Row:
    """A case, table row or variant. `clause` and `evidence` are set only if it has its own."""

    cells: tuple[Markup, ...]
    clause: str = ""
    evidence: str = ""
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class ShownRule:
    name: str
    kind: str
    title: str
    clause: str
    evidence: str
    sources: tuple[str, ...]
    line: int
    statements: tuple[Markup, ...]
    headings: tuple[Markup, ...]
    rows: tuple[Row, ...]
    remarks: tuple[str, ...]
    confirmation: Confirmation | None


@dataclass(frozen=True)
class Topic:
    """The rules of one file."""

    title: str
    file: str
    rules: tuple[ShownRule, ...]


@dataclass(frozen=True)
class RuleBook:
    manifest: Manifest
    sha256: str
    extends: tuple[str, ...]
    inherited: bool
    sources: Mapping[str, str]
    evidence: Mapping[str, int]
    topics: tuple[Topic, ...]


def rule_book(pack: Pack, confirmations: Confirmations | None = None, *, inherited: bool = True) -> RuleBook:
    """The pack's own files come first. Plots and remedies decide nothing, and are left out."""
    rules = [rule for rule in pack.rules.values() if rule.section in _KINDS and (inherited or rule.pack == pack.id)]
    rules.sort(key=lambda rule: (rule.pack != pack.id, rule.file, rule.line))
    symbols = {name: definition.symbol for name, definition in pack.program.definitions.items()}
    topics = []
    for (file, owner), of_file in groupby(rules, lambda rule: (rule.file, rule.pack)):
        title = file.rpartition("/")[2].rpartition(".")[0].replace("-", " ").capitalize()
        shown = tuple(_RuleSetter(rule, pack, symbols).shown(confirmations) for rule in of_file)
        topics.append(Topic(title if owner == pack.id else f"{title}, from {owner}", file, shown))
    return RuleBook(
        pack.manifest,
        pack.lineage[-1].sha256,
        tuple(files.id for files in pack.lineage[:-1]),
        inherited,
        pack.sources,
        census(rules),
        tuple(topics),
    )


def _remarks(body: _Body) -> Iterator[str]:
    for key, lead in (("reason", "Reason given: "), ("no_row", "If nothing matches: "), ("assumption", "Assumes: ")):
        if key in body:
            yield lead + body[key]
    yield from (f"Condition: {text}" for text in body.get("conditions", ()))
    yield from (body[key] for key in ("note", "description") if body.get(key))


def _row(cells: Iterable[Markup | str], body: _Body) -> Row:
    first, *others = map(escape, cells)
    if "label" in body:
        first += Markup(' <span class="faint">({})</span>').format(body["label"])
    return Row((first, *others), body.get("clause", ""), stated_evidence(body)[0], tuple(_remarks(body)))


def _unit(body: _Body) -> str:
    return "" if body.get("unit", 1) == 1 else str(body["unit"])


class _RuleSetter:
    def __init__(self, rule: Rule, pack: Pack, symbols: Mapping[str, str]) -> None:
        self.rule, self.body, self.pack = rule, rule.definition, pack
        self.symbols = {**symbols, **dict.fromkeys(self.body.get("parameters", ()), "")}
        self.statements: list[Markup] = []
        self.headings: list[Markup | str] = []
        self.rows: list[Row] = []

    def shown(self, confirmations: Confirmations | None) -> ShownRule:
        rule, body = self.rule, self.body
        for key, lead in (("applies", "Applies where"), ("when", "Appears where"), ("requires", "Requires")):
            if key in body:
                self.say(lead + " {}", self.formula(body[key]))
        kind = _KINDS[rule.section]
        getattr(self, f"_{kind}")()
        return ShownRule(
            rule.name,
            f"{kind} per {body['per']}" if body.get("per", "location") != "location" else kind,
            body.get("title") or body.get("kind", kind).capitalize(),
            body.get("clause", ""),
            *stated_evidence(body),
            rule.line,
            tuple(self.statements),
            tuple(map(escape, self.headings)),
            tuple(self.rows),
            tuple(_remarks(body)),
            confirmations.find(rule) if confirmations else None,
        )

    def say(self, pattern: str, *parts: object) -> None:
        self.statements.append(Markup(pattern).format(*parts))

    def formula(self, written: Any, unit: str = "") -> Markup:
        if isinstance(written, str):
            return formula_html(written, self.symbols)
        return value_html(written, unit, 12)

    def cell(self, written: Any, column: _Body, unit: str = "") -> Markup:
        if written is None:
            return Markup("–")
        return escape(written) if column.get("type") == "text" else self.formula(written, unit)

    def heading(self, name: str, column: _Body) -> Markup:
        unit = Markup(" [{}]").format(_unit(column)) if _unit(column) else ""
        return Markup("{}{}").format(label_html(name, column.get("symbol")), unit)

    def _input(self) -> None:
        body = self.body
        place = body.get("field") or ".".join(
            [self.pack.options, *(["{component}"] if body.get("per") == "component" else []), body.get("option", "")]
        )
        symbol = Markup("{}: ").format(label_html(self.rule.name, body["symbol"])) if body.get("symbol") else ""
        self.say("{}<code>{}</code>, {}", symbol, place, self._accepted(body))
        if "columns" in body:
            self.headings = ["Column", "Meaning", "Accepts"]
            columns = body["columns"].items()
            self.rows = [_row((name, column["title"], self._accepted(column)), column) for name, column in columns]

    def _accepted(self, body: _Body) -> Markup:
        unit = _unit(body)
        kind = {"flag": "true or false", "integer": "a whole number", "text": "text", "list": "a list"}
        what = kind.get(body.get("type", ""), f"a number in {unit}" if unit else "a number")
        if body.get("type") == "choice":
            what = f"one of {', '.join(body['choices'])}" if body.get("choices") else f"one of {body.get('catalogue')}"
        parts = [
            Markup("{} {}").format(words, value_html(body[key], "", 12))
            for key, words in _LIMITS.items()
            if key in body
        ]
        if body.get("default") is not None:
            parts.append(Markup("by default <b>{}</b>").format(value_html(body["default"], unit, 12)))
        return Markup(", ").join([what, *parts])

    def _quantity(self) -> None:
        body, unit = self.body, _unit(self.body)
        label = label_html(self.rule.name, body.get("symbol"))
        if "parameters" in body:
            label += parameters_html(body["parameters"])
        if "cases" not in body:
            self.say('<span class="math">{} = {}</span>', label, self.formula(body["value"], unit))
            return
        self.headings = ["The first case that holds", Markup('<span class="math">{}</span> =').format(label)]
        for case in body["cases"]:
            when = self.formula(case["when"]) if "when" in case else "otherwise"
            value = case.get("value", case.get("otherwise"))
            self.rows.append(_row((when, self._outcome(case) or self.formula(value, unit)), case))

    _function = _quantity

    def _outcome(self, case: _Body) -> str:
        return f"Undetermined: {case['undetermined']}" if "undetermined" in case else ""

    def _table(self) -> None:
        keys, columns = self.body["keys"], self.body["columns"]
        for key in keys:
            known = self.pack.program.definitions.get(key)
            self.headings.append(self.heading(key, {"symbol": known.symbol, "unit": known.unit_name} if known else {}))
        self.headings += [self.heading(name, column) for name, column in columns.items()]
        self.say("{}", Markup("; ").join(self._meaning(name, column) for name, column in columns.items()))
        for row in self.body["rows"]:
            cells, extras = (row["cells"], row) if isinstance(row, Mapping) else (row, {})
            values = [self.cell(*pair) for pair in zip(cells[len(keys) :], columns.values(), strict=True)]
            self.rows.append(_row([*map(_key_cell, cells[: len(keys)]), *values], extras))

    def _meaning(self, name: str, column: _Body) -> Markup:
        return Markup('<span class="math">{}</span>: {}').format(
            label_html(name, column.get("symbol")), column["title"]
        )

    def _catalogue(self) -> None:
        self.headings = ["Column", "Meaning", "Default"]
        self.rows = [
            _row((self.heading(name, column), column["title"], self.cell(column.get("default"), column)), {})
            for name, column in self.body["columns"].items()
        ]

    def _detail(self) -> None:
        catalogue = self.pack.rules.get(self.rule.name.partition("[")[0])
        columns = catalogue.definition["columns"] if catalogue else {}

        def values(body: _Body) -> Markup:
            return Markup("; ").join(
                Markup('<span class="math">{} = {}</span>').format(
                    label_html(name, (column := columns.get(name, {})).get("symbol")),
                    self.cell(value, column, _unit(column)),
                )
                for name, value in body.get("values", {}).items()
            )

        if self.body.get("values"):
            self.say("{}", values(self.body))
        self.headings = ["Where", "Then"]
        for variant in self.body.get("variants", ()):
            when = self.formula(variant["when"]) if "when" in variant else "always"
            self.rows.append(_row((when, self._outcome(variant) or values(variant)), variant))

    def _check(self) -> None:
        body = self.body
        test = self.formula(body["utilisation"]) + " ≤ 1" if "utilisation" in body else self.formula(body["require"])
        self.say("{}; otherwise {}.", test, _BREACHES[body.get("otherwise", "fail")])

    def _note(self) -> None:
        self.say("{}", self.body["text"])


def _key_cell(cell: Any) -> Markup:
    if isinstance(cell, list):
        return Markup(", ").join(map(_key_cell, cell))
    if isinstance(cell, str):
        return escape("any" if cell == "*" else cell.replace("<=", "≤").replace(">=", "≥"))
    return value_html(cell, "", 12)
