"""What a plane part and a column share: an elevation, with sections through the thickness."""

from __future__ import annotations

from abc import abstractmethod
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.drawing.layers import layers_of
from stmworkbench.output.drawing.ranges import BarRange, ranges_of
from stmworkbench.output.parts.base import PartOutput, SectionSize
from stmworkbench.output.report.figures import strips
from stmworkbench.output.sheet.packing import SheetView, blank_view
from stmworkbench.output.views.axes import Axis
from stmworkbench.output.views.breaks import starter_notes, starters_at
from stmworkbench.output.views.cut_choice import chosen_cuts
from stmworkbench.output.views.drawn_out import drawn_out
from stmworkbench.output.views.elevation import elevation
from stmworkbench.output.views.existing_views import existing_elevation
from stmworkbench.output.views.plates import plate_view, plates_by_name
from stmworkbench.output.views.section import Section
from stmworkbench.text.message import Message, Text

AnyPrismJob = TypeVar("AnyPrismJob", bound=PlaneJob | ColumnJob)

# In mm of paper
USUAL_ELEVATION = np.array([300.0, 270.0])  # the most that the concrete takes, unless it is slender
LARGE_ELEVATION = np.array([660.0, 340.0])  # and the most before it is drawn smaller than DETAILING_SCALE
MAX_ELEVATION = np.array([950.0, 450.0])
MIN_DEPTH = 15.0  # of a level part
MIN_WIDTH = 14.0  # of an upright one
LONG_ELEVATION = 150.0  # beyond which its bars must be drawn out right under it
ROUND_A_SECTION = np.array([22.0, 28.0])  # the least that its dimensions and its title add
MIN_LENGTH = 100.0
MAX_PLATE = 80.0

DETAILING_SCALE = 32
COMMON_SECTION_SCALE = 12
SLENDER_SECTION = 5  # thicknesses: a longer section may take twice the room


class PrismOutput(PartOutput[AnyPrismJob]):
    @property
    @abstractmethod
    def axes(self) -> list[Axis]: ...

    @cached_property
    def layers(self) -> dict[Bar, Text]:
        return layers_of(self.design.cage.bars)

    @cached_property
    def ranges(self) -> list[BarRange]:
        return ranges_of(self.design.cage.bars, self.layers)

    @cached_property
    def sections(self) -> list[Section]:
        return [Section(self.design, cut, self.layers) for cut in chosen_cuts(self.design, self.axes)]

    def scale(self) -> float:
        return elevation_scale(self, self.extent_with_starters)

    def reinforcement_views(self, scale: float) -> list[SheetView]:
        front = Drawing(scale, list(self._elevation(scale).items))
        self.add_caption(front, Message("ELEVATION"))
        views = [SheetView(front)]
        is_long = np.ptp(self.outline[:, 0]) > LONG_ELEVATION * scale
        for axis in (0, 1):
            bars = drawn_out(self.design, axis, self.axes if axis == 0 else [], scale, self.notation)
            if bars.items:
                views.append(SheetView(bars, aligned_axis=axis, must_align=is_long or axis == 1))
        return views

    def _elevation(self, scale: float) -> Drawing:
        """It is kept for the report."""
        if scale not in self._elevations:
            cuts = [section.cut for section in self.sections]
            self._elevations[scale] = elevation(self.design, self.ranges, cuts, self.axes, scale, self.notation)
        return self._elevations[scale]

    @cached_property
    def _elevations(self) -> dict[float, Drawing]:
        return {}

    def section_views(self, scale: float, size: SectionSize, as_blanks: bool = False) -> list[SheetView]:
        """All have one scale, but for any that is too long for it or runs along a member. The plates follow."""
        own_scales = {section: min(scale, self._section_scale(section, size)) for section in self.sections}
        across = [own for section, own in own_scales.items() if not section.cut.depth]
        common = max((own for own in across if own <= COMMON_SECTION_SCALE), default=0)
        views = []
        for section, own in own_scales.items():
            section_scale = max(own, common)
            if as_blanks:
                views.append(blank_view(section.cut.in_view_order(section.extent) / section_scale + ROUND_A_SECTION))
            else:
                views.append(SheetView(section.drawing(section_scale, self.notation), keeps_in_row=True))
        return [*views, *self._plate_views]

    @cached_property
    def _plate_views(self) -> list[SheetView]:
        cage = self.design.cage
        views = []
        for name, (plate, *_) in plates_by_name(cage).items():
            scale = self.largest_scale(max(plate.width, plate.height), MAX_PLATE)
            views.append(SheetView(plate_view(name, plate, cage, scale, self.notation), keeps_in_row=True))
        return views

    def _section_scale(self, section: Section, size: SectionSize) -> float:
        if _is_slender(section):
            size = SectionSize(2 * size.length, self.notation.scales[1])
        return self.enlarged_scale(section.extent.max(), size)

    def existing_views(self, scale: float) -> list[SheetView]:
        return [SheetView(existing_elevation(self.design, scale, self.notation))]

    def size_note(self) -> Message:
        part = self.job.part
        width, height = np.ptp(self.outline, axis=0)
        sizes = self.notation.sizes(width, height)
        thicknesses = [part.thickness, max(each.thickness for each in (part, *part.regions))]
        return Message(
            "Size: {sizes} in elevation, {thickness} thick.", sizes=sizes, thickness=self.notation.span(thicknesses)
        )

    def starter_notes(self) -> list[Message]:
        bars = self.design.cage.bars
        return starter_notes([each for line in self.job.region.cuts for each in starters_at(line, bars)], self.notation)

    def reinforcement_figures(self) -> list[Drawing]:
        return strips(self._elevation(self.scale()))


def elevation_scale(output: PartOutput[Any], extent: Array) -> float:
    """A slender or a small part is drawn larger than usual, until it can be read."""
    scales = output.notation.scales
    usual = output.largest_scale(extent, USUAL_ELEVATION)
    if usual > DETAILING_SCALE:
        smallest = max(n for n in scales if n <= DETAILING_SCALE)
        usual = max(smallest, output.largest_scale(extent, LARGE_ELEVATION))
    allowed = [n for n in scales if n <= usual and (extent / n <= MAX_ELEVATION).all()] or [usual]
    concrete = np.ptp(output.outline, axis=0)
    least = [MIN_LENGTH, MIN_DEPTH] if concrete[0] > concrete[1] else [MIN_WIDTH, MIN_LENGTH]
    return max((n for n in allowed if (concrete / n >= least).all()), default=allowed[0])


def _is_slender(section: Section) -> bool:
    thickness, length = section.extent
    return bool(length > SLENDER_SECTION * thickness)
