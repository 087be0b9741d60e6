"""Jinja, set up alike for reports and web pages."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from fatiguecheck.files import shipped
from fatiguecheck.report.numbers import format_utilisation
from fatiguecheck.report.overview import is_claim
from fatiguecheck.report.standing import settled_utilisation, shown_location_verdict, shown_verdict
from fatiguecheck.report.terminal import counted
from fatiguecheck.report.typeset import branch_html, label_html, prose_html, step_value_html, value_html
from fatiguecheck.rulebook.rules import COMPONENTS


def render(template: str, **context: Any) -> Markup:
    return Markup(_reports().get_template(template).render(context))


@cache
def _reports() -> Environment:
    return new_environment("report")


def new_environment(folder: str) -> Environment:
    """For one folder of `templates`."""
    environment = Environment(
        loader=FileSystemLoader(shipped("templates") / folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        branch=branch_html,
        counted=counted,
        field=_field,
        of_component=_of_component,
        label=label_html,
        prose=prose_html,
        settled_utilisation=settled_utilisation,
        shown_location_verdict=shown_location_verdict,
        shown_verdict=shown_verdict,
        step_value=step_value_html,
        utilisation=lambda value: format_utilisation(value, 3),
        value=value_html,
    )
    environment.tests["catalogue_entry"] = lambda rule: rule.endswith("]")
    environment.tests["claim"] = is_claim
    return environment


def _field(pointer: str) -> str:
    """An input's place within its location, as a dotted name."""
    parts = [part.replace("~1", "/").replace("~0", "~") for part in pointer.split("/")[1:]]
    return ".".join(parts[{"locations": 2, "defaults": 1}.get(parts[0], 0) :] if parts[1:] else parts)


def _of_component(name: str) -> str:
    """To follow a title, which is the same for every stress component."""
    component = name.partition(".")[0]
    return f" ({component.replace('_', ' ')})" if component in COMPONENTS else ""
