"""A section through one of some whole members."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stmworkbench.geometry.region import polygons_of
from stmworkbench.model.bars import Bar, by_series, series_of, size_name
from stmworkbench.model.frame.members import Y
from stmworkbench.output.drawing.callouts import Callout, draw_callout
from stmworkbench.output.drawing.dimensions import draw_chains
from stmworkbench.output.drawing.items import Circle, Drawing
from stmworkbench.output.drawing.outlines import bar_layer, draw_bars, middle_of
from stmworkbench.output.drawing.ranges import count_and_size
from stmworkbench.output.drawing.room import Room
from stmworkbench.output.notation import Notation
from stmworkbench.output.views.block_section import LEG_SHARES
from stmworkbench.output.views.frame.cuts import MemberCut
from stmworkbench.text.message import Message

MAX_ROOTS = 16
ROUND = 24  # corners: an outline with more is dimensioned by its extremes alone


def member_section(cut: MemberCut, scale: float, notation: Notation) -> Drawing:
    drawing = Drawing(scale)
    rings = [np.array(piece.exterior.coords)[:-1] * cut.senses for piece in polygons_of(cut.concrete)]
    for ring in rings:
        drawing.line("CONCRETE", ring, closed=True)
    flat_bars = [replace(bar, corners=bar.corners * [1, 1, -1]) for bar in cut.flat_bars]
    draw_bars(drawing, flat_bars, cut.seen)
    drawing.items += [
        Circle(bar_layer(bar), at * cut.senses, bar.diameter / 2, filled=True) for bar, at in cut.piercings
    ]

    room = Room(drawing, rings)
    for callout in (*_cut_bar_callouts(cut), *whole_bar_callouts(flat_bars, cut.seen)):
        draw_callout(room, callout)
    corners = np.vstack(rings)
    if len(corners) > ROUND:
        corners = np.array([corners.min(axis=0), corners.max(axis=0)])
    for axis in (0, 1):
        draw_chains(drawing, [corners[:, axis]], axis, notation)
    if cut.axis == Y and not cut.member.is_round:
        _draw_axes(drawing, cut)
    title = Message("SECTION {name}-{name}", name=cut.name)
    drawing.caption(notation.words(title), middle_of(corners)[0], notation.scale(scale))
    return drawing


def _cut_bar_callouts(cut: MemberCut) -> Iterator[Callout]:
    for mark, (first, *_) in by_series(bar for bar, _ in cut.piercings).items():
        roots = np.array([at for bar, at in cut.piercings if series_of(bar.mark) == mark]) * cut.senses
        yield Callout(mark, f"{len(roots)} {size_name(first.diameter)}", roots[:: 1 + len(roots) // MAX_ROOTS, None])


def whole_bar_callouts(bars: list[Bar], axes: list[int], is_counted: bool = False) -> Iterator[Callout]:
    """One for each series, from the legs that look longest."""
    for mark, series in by_series(bars).items():
        legs = sorted(series[0].straights[:, :, axes], key=lambda leg: -np.ptp(leg, axis=0).max())[:4]
        roots = np.array([start + share * (end - start) for start, end in legs for share in LEG_SHARES[:3]])
        yield Callout(mark, count_and_size(series) if is_counted else size_name(series[0].diameter), roots[:, None])


def _draw_axes(drawing: Drawing, cut: MemberCut) -> None:
    """In a plan, since a column's faces are named by them."""
    origin = drawing.box[0] + np.array([-4, 4]) * drawing.scale
    for direction, axis in zip(np.diag(cut.senses), cut.seen, strict=True):
        drawing.line("DIMENSIONS", [origin, origin + 5 * drawing.scale * direction])
        drawing.text(origin + (6.5 * direction - [0.8, 0]) * drawing.scale, "xyz"[axis])
