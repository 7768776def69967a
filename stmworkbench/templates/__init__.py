"""Templates: each makes an ordinary job from a few numbers."""

from __future__ import annotations

import difflib
import json
import math
from collections.abc import Iterable
from types import SimpleNamespace
from typing import Any

from stmworkbench.templates import beams, blocks, brackets, caps, frames, walls, whole_members
from stmworkbench.templates.base import MAY_BE_ZERO, Template
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

BAR_INSET = 35  # mm from the cover to the axis of a main bar
LARGEST_VALUE = 1e6
TEMPLATES: dict[str, Template] = {
    template.name: template
    for module in (blocks, walls, frames, brackets, beams, caps, whole_members)
    for template in module.TEMPLATES
}


def template_named(name: str) -> Template:
    if name not in TEMPLATES:
        raise InputError(_not_one_of("template", name, TEMPLATES))
    return TEMPLATES[name]


def values_of(template: Template, given: dict[str, Any]) -> dict[str, Any]:
    """The defaults, with what is given in their place. Numbers may be given as text."""
    values = template.defaults
    for key, value in given.items():
        if key not in values:
            close = difflib.get_close_matches(key.lower(), values, n=1)
            if close:
                hint = Message("Did you mean '{name}'?", name=close[0])
            else:
                hint = Message("The fields here are: {known}.", known=", ".join(values))
            raise InputError(Message("{where}: unknown field. {hint}", where=f"{template.name}.{key}", hint=hint))
        values[key] = _checked(f"{template.name}.{key}", key, value, template.choices_of(key))
    return values


def _not_one_of(where: str, value: Any, known: Iterable[str]) -> Message:
    return Message("{where}: '{value}' is not one of '{known}'.", where=where, value=str(value), known=", ".join(known))


def _checked(where: str, key: str, value: Any, choices: tuple[str, ...]) -> float | str:
    if choices:
        if value not in choices:
            raise InputError(_not_one_of(where, value, choices))
        return str(value)
    try:
        number = float(value)
    except (TypeError, ValueError):
        number = math.nan
    if not 0 <= number < LARGEST_VALUE or (number == 0 and key not in MAY_BE_ZERO):
        raise InputError(
            Message(
                "{where}: '{value}' is not a usable number. Forces are given by their size.",
                where=where,
                value=str(value),
            )
        )
    return number


def template_job(name: str, /, **given: Any) -> dict[str, Any]:
    """The content of a job file."""
    template = template_named(name)
    values = values_of(template, given)
    p = SimpleNamespace(**values, axis=values["cover"] + BAR_INSET)
    job = {
        "format": 1,
        "name": str(template.title),
        "code": p.code,
        "concrete": {"fck": p.fck},
        "steel": {"fyk": p.fyk},
    }
    job |= {"cover": p.cover} | template.make(p)
    if getattr(p, "model", "") == "generated":
        job.pop("truss")
        for action in job["supports"] + job["loads"]:
            action.pop("nodes", None)
    return dict(json.loads(json.dumps(job), parse_float=lambda text: _tidy(float(text))))


def _tidy(value: float) -> float:
    """As a person would type it."""
    value = round(value, 4)
    return int(value) if value.is_integer() else value
