"""A plane part in the report and on the sheet."""

from __future__ import annotations

import numpy as np

from stmworkbench.model.bars import EDGE, MESH
from stmworkbench.model.parts.plane import Load, PlaneJob, Support
from stmworkbench.model.stresses import StressPicture
from stmworkbench.output.drawing.ranges import FACES, what_of
from stmworkbench.output.parts.base import LOWER_BOUND, SHORT_MEMBER
from stmworkbench.output.parts.prism import PrismOutput
from stmworkbench.output.report.content import Content, DataTable, Figures, ReportSection, paragraph
from stmworkbench.output.report.figures import MAX_FIGURE, bearing_nodes, isostatics, node_figure, strips
from stmworkbench.output.report.inputs import (
    CENTRE_HEADING,
    LENGTH_HEADING,
    combination_tables,
    given_length,
    numbers,
    settings,
    strengths,
)
from stmworkbench.output.report.truss import truss_sections
from stmworkbench.output.sheet.packing import SheetView
from stmworkbench.output.views.axes import Axis, plane_axes
from stmworkbench.output.views.diagram import diagram
from stmworkbench.text.message import ByUnits, Formula, Message, Text, joined, position
from stmworkbench.text.units import BED_MODULUS, FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, PER_CENT, SPRING_STIFFNESS

DENSE_MODEL = 25  # members
MAX_MODEL = np.array([560.0, 350.0])  # mm of paper

SUPPORT_HEADINGS = (Message("Support"), CENTRE_HEADING, LENGTH_HEADING, Message("Fixed"), Message("Can pull"))
LOAD_HEADINGS = (
    Message("Load"),
    Message("Case"),
    CENTRE_HEADING,
    LENGTH_HEADING,
    Message("Total force ({unit})", unit=FORCE),
    Message("Moment ({unit})", unit=MOMENT),
)


class PlaneOutput(PrismOutput[PlaneJob]):
    def quantities(self) -> Text:
        agreement = Message("Agreement with the elastic field: {share:.0f}.", share=PER_CENT(self.design.agreement))
        return joined(" ", [self.members_sentence(), self.steel_sentence(), agreement])

    # The sheet

    @property
    def axes(self) -> list[Axis]:
        return plane_axes(self.job)

    def model_views(self, scale: float, title: Text) -> list[SheetView]:
        model = diagram(self.design, scale, self.notation)
        self.add_caption(model, title)
        return [SheetView(model, aligned_axis=0)]

    def legible_model_scale(self, scale: float) -> float:
        truss = self.design.truss
        is_dense = len(truss.pairs) >= DENSE_MODEL and np.median(truss.lengths) < SHORT_MEMBER * scale
        if not is_dense:
            return scale
        extent = np.ptp(self.outline, axis=0)
        larger = [n for n in self.notation.scales if n < scale and (extent / n <= MAX_MODEL).all()]
        return max(larger, default=scale)

    def placing_notes(self) -> list[Message]:
        notes = []
        layered = {bar: str(name) for bar, name in self.layers.items()}
        if any(what_of(bar) in FACES for bar in layered):
            notes.append(Message("B1 is the layer of bars next to a bottom face, and T1 that next to a top face."))
        if any(what_of(bar) not in FACES for bar in layered):
            notes.append(Message("L1 is the layer of bars next to a left face, and R1 that next to a right face."))
        if any(name.endswith("2") for name in layered.values()):
            notes.append(
                Message(
                    "Layers 2, 3 and so on lie further in, as the sections give them. "
                    "Hold them apart with spacer bars, which are not in the schedule."
                )
            )
        if any(each.first_bar.role == MESH for each in self.ranges):
            notes.append(Message("EF is each face, NF the near one and FF the far one. Counts include both faces."))
        if any(each.closes_the_mesh for each in self.ranges):
            notes.append(Message("Fix a U-bar against the end of each pair of mesh bars, at the free edges."))
        if any(bar.role == EDGE and what_of(bar) == "diagonal" for bar in self.design.cage.bars):
            notes.append(Message("Centre each diagonal bar on its corner."))
        return [*notes, *self.starter_notes()]

    # The report

    def inputs(self) -> list[Content]:
        job = self.job
        materials = Message(
            "{code}: {strengths}, cover {cover:g}, thickness {thickness:g}.",
            code=job.code,
            strengths=strengths(job),
            cover=LENGTH(job.cover),
            thickness=LENGTH(job.part.thickness),
        )
        axes = Message("x runs right and y up; tension is positive.")
        return [
            paragraph(materials, *settings(job, job.self_weight), axes),
            DataTable(SUPPORT_HEADINGS, [_support_cells(support) for support in job.supports]),
            DataTable(LOAD_HEADINGS, [_load_cells(load) for load in job.loads]),
            *(
                paragraph(note)
                for note in (*map(_note_on_support, job.supports), *map(_note_on_load, job.loads))
                if note
            ),
            *combination_tables(job),
        ]

    def model_sections(self, picture: StressPicture | None) -> list[ReportSection]:
        page_scale = float((np.ptp(self.outline, axis=0) / MAX_FIGURE).max())
        # The diagram needs room for its arrows, but a long part is rather cut into strips than made small.
        model_scale = min(1.15 * page_scale, self.scale() * 1.3)
        model = strips(diagram(self.design, model_scale, self.notation))
        return [
            ReportSection(Message("Isostatics"), self._isostatics(picture, page_scale) if picture else []),
            *truss_sections(self.design, model),
            ReportSection(Message("Nodes at bearings"), self._nodes_at_bearings()),
        ]

    def _isostatics(self, picture: StressPicture, scale: float) -> list[Content]:
        key = Message(
            "Elastic and uncracked, in '{combination}'. Compression is blue and tension red.",
            combination=picture.combination,
        )
        return [Figures([isostatics(self.job.region, picture, scale)]), paragraph(key)]

    def _nodes_at_bearings(self) -> list[Content]:
        nodes = bearing_nodes(self.design.truss)
        if not nodes:
            return []
        key = Message(
            "Forces in {force}; w is a strut's width as checked, and l a plate's length, in {length}.",
            force=FORCE,
            length=ByUnits(metric=Formula("{unit}", unit=LENGTH), us=Message("inches")),
        )
        figures = [node_figure(self.design, node, combination, self.notation) for node, combination in nodes.items()]
        return [paragraph(key), Figures(figures)]

    def assumptions(self, model_origin: Message) -> list[Message]:
        if self.job.cast_flat:
            casting = Message("The part is cast lying on a side face.")
        else:
            casting = Message("The part is cast standing, with y up.")
        return [
            LOWER_BOUND,
            Message(
                "The part is in plane stress. Concrete takes no tension. "
                "It is of normal weight, and bars are ribbed unless they are given as plain."
            ),
            Message("The model was given by the engineer.") if self.job.truss else model_origin,
            casting,
            Message(
                "Each nodal zone is a rectangle, set by its plate, "
                "by the bars of its ties and by the concrete round it."
            ),
        ]


def _support_cells(support: Support) -> tuple[Text, ...]:
    takes_tension = support.is_anchored or support.is_cut
    return (
        support.name,
        numbers(support.at, LENGTH),
        given_length(support.length),
        Message("cut") if support.is_cut else support.fix,
        Message("yes") if takes_tension else Message("no"),
    )


def _load_cells(load: Load) -> tuple[Text, ...]:
    return (
        load.name,
        load.case or "",
        numbers(load.at, LENGTH),
        given_length(load.length),
        numbers(load.force, FORCE),
        numbers([load.moment], MOMENT),
    )


def _note_on_support(support: Support) -> Text:
    """How it yields, if it does."""
    notes = []
    if support.stiffness:
        notes.append(Message("a spring of {stiffness:g}", stiffness=SPRING_STIFFNESS(support.stiffness)))
    if support.bed_modulus:
        notes.append(Message("a bed of soil of {modulus:g}, without tension", modulus=BED_MODULUS(support.bed_modulus)))
    if support.settlement:
        notes.append(Message("it settles by {settlement:g}", settlement=LENGTH(support.settlement)))
    if support.case:
        notes.append(Message("in case '{case}'", case=support.case))
    return Formula("{name}: {notes}.", name=support.name, notes=joined(", ", notes)) if notes else ""


def _note_on_load(load: Load) -> Text:
    notes = []
    if load.is_inside:
        notes.append(Message("it acts inside the face"))
    if load.span and load.varies:
        at_start, at_end = load.end_intensities
        varying = Message(
            "it varies from ({at_start}) at {start} to ({at_end}) at {end}, in {unit}",
            at_start=numbers(at_start, FORCE_PER_LENGTH),
            start=position(load.span[0]),
            at_end=numbers(at_end, FORCE_PER_LENGTH),
            end=position(load.span[1]),
            unit=FORCE_PER_LENGTH,
        )
        notes.append(varying)
    return Formula("{name}: {notes}.", name=load.name, notes=joined(", ", notes)) if notes else ""
