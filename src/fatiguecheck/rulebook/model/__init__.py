"""The shapes of the files that hold rules, one to a module, and their JSON Schemas.

Only the schema generator imports this; loading validates against the generated schemas.
"""

from typing import Any

from pydantic import BaseModel

from fatiguecheck.rulebook.model.confirmations_file import ConfirmationsFile
from fatiguecheck.rulebook.model.pack_file import PackFile
from fatiguecheck.rulebook.model.profile_file import ProfileFile
from fatiguecheck.rulebook.model.rule_file import RuleFile


def _tightened(node: Any) -> Any:
    """Leave out generated titles and "or null" on optional keys, and refuse keys that miss their pattern."""
    if isinstance(node, list):
        return [_tightened(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _tightened(value) for key, value in node.items() if key != "title" or not isinstance(value, str)}
    if "anyOf" in node and node.get("default", 0) is None:
        del node["default"]
        options = [option for option in node.pop("anyOf") if option != {"type": "null"}]
        node = (options[0] if len(options) == 1 else {"anyOf": options}) | node
    if "patternProperties" in node:
        ((pattern, values),) = node.pop("patternProperties").items()
        node |= {"additionalProperties": values, "propertyNames": node.get("propertyNames", {}) | {"pattern": pattern}}
    return node


def _schema(model: type[BaseModel], title: str) -> dict[str, Any]:
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": title}
    return head | dict(_tightened(model.model_json_schema()))


def pack_schema() -> dict[str, Any]:
    return _schema(PackFile, "fatiguecheck pack.yaml")


def rules_schema() -> dict[str, Any]:
    return _schema(RuleFile, "fatiguecheck rule file")


def profile_schema() -> dict[str, Any]:
    return _schema(ProfileFile, "fatiguecheck buyer's profile")


def confirmations_schema() -> dict[str, Any]:
    return _schema(ConfirmationsFile, "fatiguecheck rule confirmations")
