"""Bars without ribs, as old structures have. No current code gives their bond."""

from __future__ import annotations

from dataclasses import fields
from functools import cache
from typing import Any

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Message

# Their bond strength is fctd, where that of ribbed bars is 2.25 fctd.
PLAIN_BARS = Cited(2.25, "CEB-FIP Model Code 1990, 6.9.3", Message("2.25 for plain bars"))


def for_plain_bars(code: Code) -> Code:
    """The same code, with longer anchorages, hooks and laps."""
    return _as_kind(_plain_kind(type(code)), code)


def _as_kind(kind: type[Code], code: Code) -> Code:
    return kind(**{field.name: getattr(code, field.name) for field in fields(code)})


@cache
def _plain_kind(ribbed: Any) -> type[Code]:
    class WithPlainBars(ribbed):  # type: ignore[misc]
        def anchorage(self, bar: Embedment) -> Cited:
            return _as_kind(ribbed, self).anchorage(bar).times(PLAIN_BARS)

        def hook(self, bar: Embedment) -> Cited | None:
            length = _as_kind(ribbed, self).hook(bar)
            return length and length.times(PLAIN_BARS)

        def lap(self, bar: Embedment, share: float) -> Cited:
            return _as_kind(ribbed, self).lap(bar, share).times(PLAIN_BARS)

    return WithPlainBars
