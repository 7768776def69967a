"""The name and value beside a support or a load."""

import json
import math
from collections.abc import Sequence
from typing import Any

from stmworkbench.document.actions.plane import end_values, load_values
from stmworkbench.document.actions.symbols import Symbol
from stmworkbench.document.objects import LINE_LOAD, Load, MemberLoad, is_a
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.units import Measure
from stmworkbench.output.drawing.items import printable
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.units import FORCE, FORCE_PER_LENGTH, MOMENT

DIGITS = 4
TEXT_HEIGHT = 0.36  # of the symbol's size


def caption_text(
    words: Formatter,
    name: str,
    kind: str,
    values: Sequence[float],
    case: str = "",
    at_end: Sequence[float] | None = None,
) -> str:
    """As "crane [Q]: (60; -600) kN". `values` are x, y and the moment, in the units of job files."""
    x, y, moment = values
    force = Measure(FORCE_PER_LENGTH if kind == LINE_LOAD else FORCE, words.units)
    sizes = []
    if at_end is not None:
        sizes.append(f"{force.number(math.hypot(x, y), DIGITS)} ... {force.text(math.hypot(*at_end), DIGITS)}")
    elif x and y:
        sizes.append(f"({force.number(x, DIGITS)}; {force.number(y, DIGITS)}) {force.unit}")
    elif x or y:
        sizes.append(force.text(math.hypot(x, y), DIGITS))
    if moment:
        sizes.append(Measure(MOMENT, words.units).text(abs(moment), DIGITS).replace("·", " "))

    text = f"{name} [{case}]" if case else name
    if sizes:
        text += ": " + ", ".join(sizes)
    return printable(text)


def caption(symbol: Symbol, text: str) -> Any:
    outward = [-part for part in symbol.inward]
    return shapes.text(text, symbol.label_point.tolist(), TEXT_HEIGHT * symbol.size, away=outward)


def caption_of(action: Any, words: Formatter) -> Any:
    drawn_from = json.loads(action.Symbol)
    if is_a(action, MemberLoad):
        text = caption_text(
            words, action.Label, action.Kind, (action.Force.Length, 0, action.Moment.Length), action.Case
        )
        return shapes.tag(text, drawn_from["caption_at"])
    if "caption_at" in drawn_from:  # it stands in space
        return shapes.tag(printable(action.Label), drawn_from["caption_at"])
    if is_a(action, Load):
        text = caption_text(words, action.Label, action.Kind, load_values(action), action.Case, end_values(action))
    else:
        text = printable(action.Label)
    return caption(Symbol(**drawn_from), text)
