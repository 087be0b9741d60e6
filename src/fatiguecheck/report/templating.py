"""The Jinja environment of `templates/report`."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from fatiguecheck.files import shipped
from fatiguecheck.report.numbers import format_utilisation
from fatiguecheck.report.terminal import counted
from fatiguecheck.report.typeset import label_html, step_value_html, value_html


def render(template: str, **context: Any) -> Markup:
    return Markup(_environment().get_template(template).render(context))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(shipped("templates") / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        counted=counted,
        label=label_html,
        step_value=step_value_html,
        utilisation=lambda value: format_utilisation(value, 3),
        value=value_html,
    )
    return environment
