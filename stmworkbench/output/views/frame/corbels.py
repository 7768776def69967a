"""A corbel of whole members, enlarged in its own plane, with any that is opposite."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import box

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar
from stmworkbench.model.frame.members import Column, Corbel, Y
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.callouts import draw_callout
from stmworkbench.output.drawing.dimensions import draw_chains
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.drawing.outlines import draw_bars, draw_pieces, pieces_of, pieces_within
from stmworkbench.output.drawing.ranges import is_level_link, member_of
from stmworkbench.output.drawing.room import Room
from stmworkbench.output.notation import Notation
from stmworkbench.output.views.frame.sections import whole_bar_callouts
from stmworkbench.text.message import Message

OF_THE_COLUMN = 200.0  # mm that are shown over it and under it


@dataclass(frozen=True, eq=False)
class CorbelDetail:
    design: Design[FrameJob]
    column: Column
    corbels: tuple[Corbel, ...]

    @property
    def axes(self) -> list[int]:
        return [self.corbels[0].axis, Y]

    @cached_property
    def names(self) -> list[str]:
        return [self.design.job.frame.subject_of(self.column, each).name for each in self.corbels]

    @cached_property
    def window(self) -> Array:
        """The lowest and the highest corner of what it shows."""
        first = self.corbels[0]
        tips = [self.column.corbel_point(each, each.projection, each.top) for each in self.corbels]
        corners = np.vstack([self.column.box, tips])
        window = np.array([corners.min(axis=0), corners.max(axis=0)])
        window[:, Y] = first.top - max(each.depth for each in self.corbels) - OF_THE_COLUMN, first.top + OF_THE_COLUMN
        return window

    @cached_property
    def bars(self) -> list[Bar]:
        owners = [f"corbel {name}" for name in self.names]
        return [bar for bar in self.design.cage.bars if member_of(bar) in owners]

    def drawing(self, scale: float, notation: Notation) -> Drawing:
        drawing = Drawing(scale)
        first = self.corbels[0]
        concrete = self.design.job.frame.concrete.section(first.across, self.column.middle_of(first), self.axes)
        low, high = self.window[:, self.axes]
        shown = box(*(low - [1, 0]), *(high + [1, 0]))
        for edge in pieces_of(concrete.boundary.intersection(shown)):
            drawing.line("CONCRETE", edge.coords)
        of_column = [bar for bar in self.design.cage.bars if member_of(bar) == self.column.name]
        draw_pieces(drawing, {bar: pieces_within(bar, self.window) for bar in of_column}, self.axes)
        draw_bars(drawing, self.bars, self.axes)

        ring = np.array(max(pieces_of(concrete.intersection(shown)), key=lambda piece: piece.area).exterior.coords)
        room = Room(drawing, [ring[:-1]])
        for callout in whole_bar_callouts(self.bars, self.axes, is_counted=True):
            draw_callout(room, callout)
        levels = [bar.corners[0, Y] for bar in self.bars if is_level_link(bar)]
        edges = [first.top, *(first.top - depth for each in self.corbels for depth in (each.depth, each.tip_depth))]
        draw_chains(drawing, [[first.top, min(edges), *levels], edges], 1, notation)
        draw_chains(drawing, [ring[:, 0]], 0, notation)
        title = Message("CORBEL {name}", name=", ".join(self.names))
        drawing.caption(notation.words(title), (low[0] + high[0]) / 2, notation.scale(scale))
        return drawing


def corbel_details(design: Design[FrameJob]) -> list[CorbelDetail]:
    details: list[CorbelDetail] = []
    for column, corbel in design.job.frame.corbels:
        if not any(detail.column is column and corbel in detail.corbels for detail in details):
            opposite = column.opposite_of(corbel)
            details.append(CorbelDetail(design, column, (corbel, opposite) if opposite else (corbel,)))
    return [detail for detail in details if detail.bars]
