"""Whole members in the report and on the sheet."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Load, Support
from stmworkbench.model.frame.members import Beam, Column, Member
from stmworkbench.model.parts.frame import Frame, FrameJob
from stmworkbench.model.stresses import StressPicture
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.parts.base import LOWER_BOUND, PartOutput, SectionSize
from stmworkbench.output.parts.prism import elevation_scale
from stmworkbench.output.report.content import Content, DataTable, ReportSection, paragraph
from stmworkbench.output.report.figures import strips
from stmworkbench.output.report.inputs import combination_tables, numbers, section_size, settings, strengths
from stmworkbench.output.report.truss import model_section
from stmworkbench.output.sheet.packing import SheetView
from stmworkbench.output.views.breaks import starter_notes, starters_at
from stmworkbench.output.views.frame.corbels import CorbelDetail, corbel_details
from stmworkbench.output.views.frame.cuts import MemberCut, chosen_cuts
from stmworkbench.output.views.frame.elevations import Elevation, elevations_of
from stmworkbench.output.views.frame.in_space import cage_in_space, edges_of, seen_askew
from stmworkbench.output.views.frame.models import model_drawings
from stmworkbench.output.views.frame.sections import member_section
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import FORCE, LENGTH, MOMENT

IN_SPACE = np.array([260.0, 200.0])  # mm of paper, at most
PLACE = Message("Place ({unit})", unit=LENGTH)
SIZE = Message("Size ({unit})", unit=LENGTH)


class FrameOutput(PartOutput[FrameJob]):
    def quantities(self) -> Text:
        frame = self.job.frame
        members = Message("Beams: {beams}. Columns: {columns}.", beams=len(frame.beams), columns=len(frame.columns))
        return joined(" ", [members, self.steel_sentence()])

    # The sheet

    @cached_property
    def elevations(self) -> list[Elevation]:
        return elevations_of(self.design)

    @cached_property
    def cuts(self) -> list[MemberCut]:
        return chosen_cuts(self.design)

    @cached_property
    def corbels(self) -> list[CorbelDetail]:
        return corbel_details(self.design)

    @cached_property
    def _drawings(self) -> dict[tuple[object, float], Drawing]:
        """They are kept, since a sheet is laid out in several ways."""
        return {}

    def _elevation(self, view: Elevation, scale: float) -> Drawing:
        if (view, scale) not in self._drawings:
            self._drawings[view, scale] = view.drawing(self.cuts, scale, self.notation)
        return self._drawings[view, scale]

    def _corbel(self, detail: CorbelDetail, scale: float) -> Drawing:
        if (detail, scale) not in self._drawings:
            self._drawings[detail, scale] = detail.drawing(scale, self.notation)
        return self._drawings[detail, scale]

    def _section(self, cut: MemberCut, scale: float) -> Drawing:
        if (cut, scale) not in self._drawings:
            self._drawings[cut, scale] = member_section(cut, scale, self.notation)
        return self._drawings[cut, scale]

    @cached_property
    def _in_space(self) -> Drawing:
        extent = np.ptp(seen_askew(np.vstack(list(edges_of(self.job.frame)))), axis=0)
        return cage_in_space(self.design, self.largest_scale(extent, IN_SPACE), self.notation)

    @property
    def outline(self) -> Array:
        return self.elevations[0].region.rings[0]

    def scale(self) -> float:
        return elevation_scale(self, np.max([view.extent for view in self.elevations], axis=0))

    def reinforcement_views(self, scale: float) -> list[SheetView]:
        main, *others = (self._elevation(view, scale) for view in self.elevations)
        return [SheetView(main), *(SheetView(other, aligned_axis=1) for other in others)]

    def section_views(self, scale: float, size: SectionSize, as_blanks: bool = False) -> list[SheetView]:
        """All the sections have one scale. The cage in space and the corbels come before them."""
        longest = max(np.ptp(np.reshape(cut.concrete.bounds, (2, 2)), axis=0).max() for cut in self.cuts)
        own_scale = min(scale, self.enlarged_scale(longest, size))
        sections = [SheetView(self._section(cut, own_scale), keeps_in_row=True) for cut in self.cuts]
        corbels = [SheetView(self._corbel(detail, own_scale)) for detail in self.corbels]
        return [SheetView(self._in_space), *corbels, *sections]

    def existing_views(self, scale: float) -> list[SheetView]:
        return [*self.reinforcement_views(scale), *(SheetView(self._section(cut, scale / 2)) for cut in self.cuts)]

    def model_views(self, scale: float, title: Text) -> list[SheetView]:
        return [SheetView(drawing) for drawing in model_drawings(self.design, self.notation)]

    def size_note(self) -> Message:
        sizes = self.notation.sizes(*np.ptp(self.job.frame.concrete.box, axis=0))
        return Message("Size: {sizes} overall, along x, y and z.", sizes=sizes)

    def placing_notes(self) -> list[Message]:
        main = self.elevations[0]
        starters = [each for line in main.region.cuts for each in starters_at(line, main.bars)]
        notes = [Message("The bars lie as the sections show, so that they pass each other. Keep to their order.")]
        return [*notes, *starter_notes(starters, self.notation)]

    # The report

    def inputs(self) -> list[Content]:
        job = self.job
        materials = Message(
            "{code}: {strengths}, cover {cover:g}.", code=job.code, strengths=strengths(job), cover=LENGTH(job.cover)
        )
        axes = Message(
            "y runs up. Forces are in {force}, and moments in {moment} about the axes.", force=FORCE, moment=MOMENT
        )
        tables = [
            DataTable(
                (Message("Member"), PLACE, SIZE),
                [row for each in job.frame.members for row in member_rows(job.frame, each)],
            ),
            DataTable(
                (Message("Support"), PLACE, SIZE, Message("Holds")), [_support_row(each) for each in job.supports]
            ),
            DataTable(
                (Message("Load"), Message("Case"), PLACE, SIZE, "Fx, Fy, Fz", "Mx, My, Mz"),
                [_load_row(each) for each in job.loads],
            ),
        ]
        return [
            paragraph(materials, *settings(job, job.self_weight), axes),
            *(table for table in tables if table.rows),
            *combination_tables(job),
        ]

    def model_sections(self, picture: StressPicture | None) -> list[ReportSection]:
        return [model_section(self.design, model_drawings(self.design, self.notation))]

    def reinforcement_figures(self) -> list[Drawing]:
        scale = self.scale()
        elevations = [strip for view in self.elevations for strip in strips(self._elevation(view, scale))]
        return [*elevations, self._in_space]

    def assumptions(self, model_origin: Message) -> list[Message]:
        return [
            Message("The members' forces come from an elastic frame of their axes, with their gross sections."),
            Message("Plane sections stay plane, and concrete takes no tension."),
            Message("Each D region has a model of its own, which the members around it hold in equilibrium."),
            LOWER_BOUND,
        ]


def _span(*places: Array) -> Text:
    return joined(" … ", [numbers(place, LENGTH) for place in places])


def member_rows(frame: Frame, member: Member) -> Iterator[tuple[Text, Text, Text]]:
    """Its name, place and size; and those of all that it has."""
    sides = (member.depth, member.width) if isinstance(member, Column) else (member.width, member.depth)
    yield member.subject, _span(np.array(member.start), np.array(member.end)), section_size(sides, member.is_round)
    for corbel in member.corbels if isinstance(member, Column) else ():
        assert isinstance(member, Column)
        place = _span(*(member.corbel_point(corbel, distance, corbel.top) for distance in (0.0, corbel.projection)))
        size = Formula(
            "{root} … {tip}",
            root=section_size((corbel.width, corbel.depth), False),
            tip=numbers([corbel.tip_depth], LENGTH),
        )
        yield frame.subject_of(member, corbel), place, size
    if not isinstance(member, Beam):
        return
    for outstand in member.outstands:
        place = _span(*(member.point(at, outstand.root[1], member.face(outstand.side)) for at in outstand.stretch))
        yield (
            member.subject_of(outstand),
            place,
            section_size((outstand.projection, float(np.ptp(outstand.root))), False),
        )
    for end in member.dapped_ends:
        corner = member.point(member.notch_face(end), member.nib_soffit(end))
        yield member.subject_of(end), _span(corner), section_size((end.length, end.height), False)
    for hole in member.holes:
        yield (
            member.subject_of(hole),
            _span(member.point(hole.station, hole.level)),
            section_size(hole.sides, hole.is_round),
        )


def _support_row(support: Support) -> tuple[Text, ...]:
    size = section_size(support.size, False) if support.size else ""
    return support.name, numbers(support.at, LENGTH), size, Message("cut") if support.is_cut else support.fix


def _load_row(load: Load) -> tuple[Text, ...]:
    """A line load is given by its resultant."""
    place = _span(*map(np.array, load.span or [load.at]))
    size = section_size(load.size, False) if load.size else numbers([load.width] if load.width else [], LENGTH)
    return (
        load.name,
        load.case or "",
        place,
        size,
        numbers(load.force, FORCE),
        numbers(load.moment, MOMENT) if load.is_cut else "",
    )
