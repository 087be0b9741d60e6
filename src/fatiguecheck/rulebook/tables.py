"""Link tables and catalogues: a selector that picks the row, and a quantity for each column."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from fatiguecheck.errors import did_you_mean
from fatiguecheck.rulebook.drafting import Draft, declared_type, unit_of
from fatiguecheck.rulebook.expressions import comparison, constant, junction, one_of
from fatiguecheck.rulebook.gather import Written
from fatiguecheck.rulebook.overlap import first_overlap
from fatiguecheck.rulebook.program import PURE, TEXT, VARIANT, Branch, Citation, Definition, Formula, Group, Node
from fatiguecheck.rulebook.syntax import RuleError, one_line
from fatiguecheck.units import Unit

_NUMBER = r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|-?inf)\s*"
_BOUND = re.compile(rf"(<=|>=|<|>){_NUMBER}")
_INTERVAL = re.compile(rf"([(\[]){_NUMBER},{_NUMBER}([)\]])")


class _Column:
    def __init__(self, draft: Draft, written_name: str, name: str) -> None:
        self.draft, self.written_name, self.name = draft, written_name, name
        self.body = draft.body["columns"][written_name]
        with draft.at("columns", written_name):
            self.unit = unit_of(self.body)[1]
        self.type = declared_type(self.body.get("type", "number"), self.unit)
        self.branches: list[Branch] = []
        self._cells: dict[tuple[type, Any], Formula] = {}

    def add(self, row: Branch, cell: Any, where: str) -> None:
        if cell is None or row.reason:
            reason = row.reason or f"{where} gives no value for: {one_line(self.body['title'])}."
            self.branches.append(Branch(row.citation, row.label, reason=reason))
            return
        if isinstance(cell, list):
            raise RuleError(f"the cell of {self.written_name!r} must be one value")
        if (key := (type(cell), cell)) not in self._cells:
            self._cells[key] = (
                Formula(constant(str(cell)))
                if self.type == TEXT
                else self.draft.typed(cell, self.type, f"the cell of {self.written_name!r}", self.unit)
            )
        self.branches.append(Branch(row.citation, row.label, value=self._cells[key]))

    def definition(self, selector: Definition) -> Definition:
        column = self.draft.definition(self.name, "column", self.type, self.body, citation=selector.citation)
        column.branches, column.selector = tuple(self.branches), selector.name
        return column


def _columns(draft: Draft) -> list[_Column]:
    return [_Column(draft, written, name) for written, name in draft.written.column_names().items()]


def link_table(draft: Draft) -> Iterator[Definition]:
    body, citation = draft.body, draft.cite(draft.body)
    with draft.at("keys"):
        keys = [draft.formula(name) for name in body["keys"]]
        if any(key.node.op != "rule" for key in keys):
            raise RuleError("a key must be the name of a rule")
        rules = [draft.names.resolve(name)[0] for name in body["keys"]]
    columns, rows, conditions = _columns(draft), [], []
    where = f"{one_line(body['title'])} ({body['clause']})"
    for index, written in enumerate(body["rows"]):
        row = written if isinstance(written, dict) else {"cells": written}
        with draft.at("rows", index):
            cells = row["cells"]
            if len(cells) != len(keys) + len(columns):
                raise RuleError(f"this row has {len(cells)} cells, not {len(keys)} keys and {len(columns)} values")
            keyed = [(key, rule, cell) for key, rule, cell in zip(keys, rules, cells, strict=False) if cell != "*"]
            tests = [_key_test(key.node, rule.unit, cell) for key, rule, cell in keyed]
            conditions.append(junction("and", tests or [constant(True)]))
            label = row.get("label") or "; ".join(_key_label(str(key.text), rule, cell) for key, rule, cell in keyed)
            rows.append(Branch(draft.cite(row, "rows", index, outer=citation), label, Formula(conditions[-1])))
            for column, cell in zip(columns, cells[len(keys) :], strict=True):
                column.add(rows[-1], cell, f"{where}, at {label},")
    _refuse_overlap(draft, conditions, "rows", draft.written)
    looked_up = ", ".join(f"{name} = {{{name}}}" for name in body["keys"])
    no_row = draft.text(body.get("no_row", f"{where} has no row for {looked_up}."), "no_row")
    groups = {"": Group(range(len(rows)), no_row)}
    selector = _selector(draft, draft.written.name, citation, rows, groups, None)
    yield selector
    yield from (column.definition(selector) for column in columns)


def _selector(
    draft: Draft, name: str, citation: Citation, rows: list[Branch], groups: dict[str, Group], key: Formula | None
) -> Definition:
    draft.depth += 4
    return draft.definition(
        name, "selector", PURE, draft.body, citation=citation, branches=tuple(rows), groups=groups, key=key
    )


def _key_test(key: Node, unit: Unit, cell: Any) -> Node:
    def limit(number: Any) -> Node:
        return constant(float(number) * unit.factor + unit.offset, unit.dimension)

    what = f"the key cell {cell!r}"
    cells = cell if isinstance(cell, list) else [cell]
    if not cells or None in cells:
        raise RuleError('a key cell may not be empty; "*" matches anything')
    if key.type.kind != "number":
        return one_of(key, [constant(str(one) if key.type.kind == "text" else one) for one in cells], what)
    tests = []
    for one in cells:
        if not isinstance(one, str):
            tests.append(comparison("==", key, limit(one), what))
        elif bound := _BOUND.fullmatch(one):
            tests.append(comparison(bound[1], key, limit(bound[2]), what))
        elif span := _INTERVAL.fullmatch(one):
            low = comparison(">" if span[1] == "(" else ">=", key, limit(span[2]), what)
            tests.append(junction("and", [low, comparison("<" if span[4] == ")" else "<=", key, limit(span[3]), what)]))
        else:
            raise RuleError(f'{what} must be a number, a bound such as "> 16" or an interval such as "(16, 40]"')
    return junction("or", tests)


def _key_label(name: str, rule: Definition, cell: Any) -> str:
    text = " or ".join(map(str, cell)) if isinstance(cell, list) else str(cell)
    relation = "" if text[:1] in "<>" else "in " if text[:1] in "([" else "= "
    return f"{name} {relation}{text} {rule.unit_name}".strip()


def _refuse_overlap(draft: Draft, conditions: list[Node], key: str, within: Written) -> None:
    if len(conditions) > 1 and (pair := first_overlap(conditions)):
        with draft.at(key, pair[1], within=within):
            raise RuleError(f"{key} {pair[0] + 1} and {pair[1] + 1} overlap")


def link_catalogue(draft: Draft) -> Iterator[Definition]:
    name, citation = draft.written.name, draft.cite(draft.body)
    entries = draft.names.gathered.entries.get(name, {})
    with draft.at("key"):
        key = draft.typed(draft.body["key"], TEXT, "the key")
    varying = {
        column
        for entry in entries.values()
        for variant in entry.body.get("variants", ())
        for column in variant.get("values", ())
    }
    columns = _columns(draft)
    # Only a column that goes by variant enforces an entry's `requires` and `when`, so there must be one.
    varying = varying or {column.written_name for column in columns}
    entry_rows: list[Branch] = []
    variant_rows: list[Branch] = []
    entry_groups, variant_groups = {}, {}
    for entry_id, entry in entries.items():
        body, where = entry.body, f"Detail {entry_id}"
        row = Branch(draft.cite(body, outer=citation, within=entry), f"{entry_id}: {one_line(body['title'])}")
        entry_groups[entry_id] = Group(range(len(entry_rows), len(entry_rows) + 1), "")
        entry_rows.append(row)
        with draft.at("values", within=entry):
            _fill(draft, [column for column in columns if column.written_name not in varying], row, where, [body])
        first = len(variant_rows)
        for index, variant in enumerate(body.get("variants") or [{}]):
            variant_rows.append(_variant(draft, entry, row, index, variant))
            with draft.at("variants", index, within=entry):
                own = [column for column in columns if column.written_name in varying]
                _fill(draft, own, variant_rows[-1], where, [body, variant])
        tests = [row.when.node if row.when else constant(True) for row in variant_rows[first:]]
        _refuse_overlap(draft, tests, "variants", entry)
        requires = draft.condition(body, "requires", within=entry)
        no_row = draft.text(body.get("no_row") or _not_classified(draft, where, requires, variant_rows[first:]))
        variant_groups[entry_id] = Group(range(first, len(variant_rows)), no_row, requires)
    by_entry = _selector(draft, name, citation, entry_rows, entry_groups, key)
    by_variant = _selector(draft, name + VARIANT, citation, variant_rows, variant_groups, key)
    yield from (by_entry, by_variant)
    yield from (column.definition(by_variant if column.written_name in varying else by_entry) for column in columns)


def _variant(draft: Draft, entry: Written, row: Branch, index: int, body: Mapping[str, Any]) -> Branch:
    when = draft.condition(body, "when", "variants", index, within=entry)
    case = body.get("label") or (when and when.text)
    return Branch(
        draft.cite(body, "variants", index, outer=row.citation, within=entry) if body else row.citation,
        f"{row.label}; {case}" if case else row.label,
        when,
        reason=draft.text(body["undetermined"]) if "undetermined" in body else None,
    )


def _fill(draft: Draft, columns: list[_Column], row: Branch, where: str, layers: list[Mapping[str, Any]]) -> None:
    values = {name: cell for layer in layers for name, cell in layer.get("values", {}).items()}
    if unknown := values.keys() - (known := draft.body["columns"].keys()):
        raise RuleError(f"there is no column {min(unknown)!r}{did_you_mean(min(unknown), known)}")
    for column in columns:
        column.add(row, values.get(column.written_name, column.body.get("default")), where)


def _not_classified(draft: Draft, where: str, requires: Formula | None, variants: list[Branch]) -> str:
    cases = [row.when.text for row in variants if row.when and row.when.text]
    needs = [requires.text] if requires and requires.text else []
    needs += [f"one of: {'; '.join(cases)}"] if 1 < len(cases) <= 4 else cases if len(cases) == 1 else []
    formulas = [formula for formula in (requires, *(row.when for row in variants)) if formula]
    names = dict.fromkeys(mention.written for formula in formulas for mention in formula.mentions)
    found = ", ".join(f"{name} = {{{name}}}" for name in names if draft.names.resolve(name)[0].kind != "function")
    text = f"{where} is not classified{f' for {found}' if found else ''}."
    return " ".join(
        filter(None, [text, f"It needs {', and '.join(needs)}." if needs else "", draft.body.get("no_row")])
    )
