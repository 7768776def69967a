"""The elevations of whole members: along x, and along z where that shows something else."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.geometry.region import Region, polygons_of
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar
from stmworkbench.model.frame.members import ALONG, Column, Member, X, Y, Z
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.callouts import Callout, draw_callout
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.drawing.layers import layers_of
from stmworkbench.output.drawing.outlines import ELEVATION, draw_bars, draw_concrete
from stmworkbench.output.drawing.ranges import member_of, ranges_of
from stmworkbench.output.drawing.room import Room
from stmworkbench.output.notation import Notation
from stmworkbench.output.views.axes import Axis, corner_stations, draw_levels, draw_setting_out
from stmworkbench.output.views.breaks import break_callouts
from stmworkbench.output.views.cuts import SectionCut, draw_cut_marker
from stmworkbench.output.views.elevation import call_up
from stmworkbench.output.views.frame.cuts import MemberCut
from stmworkbench.text.message import Message

PLATE_THICKNESS = 1.0  # mm of paper


@dataclass(frozen=True, eq=False)
class Elevation:
    design: Design[FrameJob]
    along: int  # the part's axis that runs to the right
    is_main: bool  # the columns' own bars are called up in it

    @property
    def order(self) -> list[int]:
        """Of the part's coordinates, so that it is the main view."""
        return [self.along, Y, X + Z - self.along]

    @property
    def title(self) -> Message:
        return Message("ELEVATION, {axis} TO THE RIGHT", axis="xyz"[self.along])

    @cached_property
    def region(self) -> Region:
        job = self.design.job
        outline = max(polygons_of(job.frame.concrete.outline(self.order[:2])), key=lambda piece: piece.area)
        cuts = {}
        for member, end in job.cut_ends:
            if member.axes[ALONG] in self.order[:2]:
                size = np.ptp(member.box[:, self.along if isinstance(member, Column) else Y])
                cuts[tuple(member.point(member.stretch[end])[self.order[:2]].tolist())] = float(size)
        return Region(
            list(outline.exterior.coords), [list(ring.coords) for ring in outline.interiors], list(cuts.items())
        )

    @cached_property
    def bars(self) -> list[Bar]:
        """As it sees them."""
        return [replace(bar, corners=bar.corners[:, self.order]) for bar in self.design.cage.bars]

    def _shows(self, member: Member) -> bool:
        return self.is_main if isinstance(member, Column) else member.axes[ALONG] == self.along

    @cached_property
    def repeated(self) -> dict[Column, Column]:
        """Each column that has the same bars as an earlier one, with that one."""
        firsts: dict[tuple[object, ...], Column] = {}
        for column in self.design.job.frame.columns:
            firsts.setdefault(self._cage_of(column), column)
        alike = {column: firsts[self._cage_of(column)] for column in self.design.job.frame.columns}
        return {column: first for column, first in alike.items() if first is not column}

    def _cage_of(self, column: Column) -> tuple[object, ...]:
        own = [(bar.mark, round(bar.corners[0, Y])) for bar in self.bars if member_of(bar) == column.name]
        return tuple(sorted(own)) or (column,)

    @cached_property
    def called_up(self) -> list[Bar]:
        """Those of the members that it shows from the side, and any that belong to none. A corbel has a detail."""
        frame = self.design.job.frame
        shown = {member.name: self._shows(member) and member not in self.repeated for member in frame.members}
        return [bar for bar in self.bars if shown.get(member_of(bar), self.is_main and not is_of_a_corbel(bar))]

    @property
    def extent(self) -> Array:
        return np.asarray(np.ptp(np.vstack([self.region.rings[0], *(bar.box[:, :2] for bar in self.bars)]), axis=0))

    def concrete(self, scale: float) -> Drawing:
        """With the edges of its ledges and corbels, and its plates."""
        drawing = Drawing(scale)
        job = self.design.job
        axes = self.order[:2]
        draw_concrete(drawing, self.region)
        for beam in job.frame.beams:
            for outstand in beam.outstands:
                corners = [
                    beam.point(at, level) for at, level in zip(beam.uncut_stretch(outstand), outstand.root, strict=True)
                ]
                if beam.axes[ALONG] == self.along:
                    drawing.rectangle("DIMENSIONS", *np.array(corners)[:, axes])
        for column, corbel in job.frame.corbels:
            if corbel.axis != self.along:
                left, right = column.middle_of(corbel) + np.array([-0.5, 0.5]) * corbel.width
                for depth in {corbel.depth, corbel.tip_depth}:
                    drawing.rectangle("DIMENSIONS", (left, corbel.top - depth), (right, corbel.top))
        for seat in job.seats.values():
            if not (seat.action.is_cut or seat.is_a_line) and seat.axis in axes:
                low, high = seat.box
                drawing.rectangle(
                    "ACTIONS", low[axes], (high + seat.side * PLATE_THICKNESS * scale * np.eye(3)[seat.axis])[axes]
                )
        return drawing

    def drawing(self, cuts: list[MemberCut], scale: float, notation: Notation) -> Drawing:
        drawing = self.concrete(scale)
        region = self.region
        draw_bars(drawing, sorted(self.bars, key=lambda bar: bar.diameter), ELEVATION)
        room = Room(drawing, region.rings)
        for cut in (each for each in cuts if self._shows(each.member)):
            axis = self.order.index(cut.axis)
            chord = cut.concrete.bounds[cut.seen.index(self.order[1 - axis]) :: 2]
            draw_cut_marker(room, SectionCut(cut.name, axis, cut.station, chord))
        call_up(room, ranges_of(self.called_up, layers_of(self.called_up)), region, notation)
        for callout in (
            *self._references(notation),
            *break_callouts(region, tuple(self.bars), notation)[: self.is_main * len(region.cuts)],
        ):
            draw_callout(room, callout)

        xs, ys = corner_stations(region, 0), corner_stations(region, 1)
        draw_setting_out(room, xs, self._axes(), 0, ys[[0, -1]], notation)
        draw_setting_out(room, ys, [], 1, xs[[0, -1]], notation)
        draw_levels(drawing, ys, notation)
        drawing.caption(notation.words(self.title), float(xs[[0, -1]].mean()), notation.scale(scale))
        return drawing

    def _references(self, notation: Notation) -> Iterator[Callout]:
        """To the details of its corbels, and from a column to the one that it repeats."""
        frame = self.design.job.frame
        for column, corbel in frame.corbels:
            if corbel.axis == self.along:
                tip = column.corbel_point(corbel, corbel.projection, corbel.top - corbel.tip_depth / 2)
                yield Callout("", notation.words(frame.subject_of(column, corbel)), tip[None, None, self.order[:2]])
        for column, first in self.repeated.items() if self.is_main else ():
            middle = column.point(float(np.mean(column.stretch)))
            text = Message("{column}: as {first}", column=column.subject, first=first.subject)
            yield Callout("", notation.words(text), middle[None, None, self.order[:2]])

    def _axes(self) -> list[Axis]:
        """Of its columns, and of the bearings under its beams."""
        job = self.design.job
        names = {round(column.start[self.along]): "" for column in job.frame.columns}
        for support in job.supports:
            if job.seats[support.name].axis == Y:
                names[round(support.at[self.along])] = support.name
        return [Axis(names[station], station) for station in sorted(names)]


def is_of_a_corbel(bar: Bar) -> bool:
    return member_of(bar).startswith("corbel ")


def elevations_of(design: Design[FrameJob]) -> list[Elevation]:
    frame = design.job.frame
    axes = [beam.axes[ALONG] for beam in frame.beams] + [corbel.axis for _, corbel in frame.corbels]
    return [Elevation(design, axis, not number) for number, axis in enumerate(sorted(set(axes)) or [X])]
