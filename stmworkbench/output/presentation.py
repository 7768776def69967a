"""What the files show of a design, and what they show of an assessment in its place.

A design's bars are to be bent and fixed. An assessment's exist already, so nobody may build from its files.
What depends on the kind of part is in `output/parts/`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import cached_property

from stmworkbench.model.report_tables import Table
from stmworkbench.model.results import Assessment, Design
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.notation import Notation
from stmworkbench.output.parts.base import SectionSize
from stmworkbench.output.parts.kinds import part_output
from stmworkbench.output.report.content import Content, DataTable, Figures, paragraph
from stmworkbench.output.report.figures import strips
from stmworkbench.output.schedule import HEADINGS, LENGTHS_NOTE, schedule_of
from stmworkbench.output.sheet.bar_schedule import schedule_tables
from stmworkbench.output.sheet.notes import fixing_notes, materials_notes, notes_drawing
from stmworkbench.output.sheet.packing import SheetView
from stmworkbench.output.sheet.tables import result_table
from stmworkbench.output.sheet.title_block import SheetVerdict
from stmworkbench.output.summary import EXISTING, FAILED, REVIEW, causes, check_line, headline
from stmworkbench.text.catalogue import ENGLISH
from stmworkbench.text.message import Message, Text, joined
from stmworkbench.text.units import FORCE


class Presentation(ABC):
    """One result, in one language and in its job's units."""

    def __init__(self, design: Design, language: str) -> None:
        self.design = design
        self.notation = Notation.of(design.job, language)
        self.part = part_output(design, language)

    # The sheet

    @abstractmethod
    def steel_views(self, scale: float) -> list[SheetView]:
        """The concrete with its bars. The main view is first."""

    @abstractmethod
    def further_views(self, scale: float, size: SectionSize) -> list[SheetView]:
        """Those with a scale of their own."""

    @abstractmethod
    def scales(self) -> list[float]:
        """Those that suit the main view, from the smallest."""

    def second_sheet_views(self, scale: float) -> list[SheetView]:
        """What is for the engineer, and not for the site. Without any, there is no second sheet."""
        return []

    @abstractmethod
    def sheet_tables(self, max_height: float) -> list[Drawing]: ...

    @abstractmethod
    def notes(self) -> Drawing: ...

    @abstractmethod
    def sheet_verdict(self) -> SheetVerdict: ...

    # The report

    @abstractmethod
    def report_bars(self) -> list[Content]: ...

    @abstractmethod
    def model_origin(self) -> Message:
        """Where the model came from, unless the engineer gave it."""

    # The schedules

    @abstractmethod
    def schedule_stamp(self) -> Text:
        """What every row of the CSV says, if its bars are not to be made."""

    @abstractmethod
    def drawing_number(self) -> Text:
        """For every line of the BVBS file. Bars that are not to be made say so in its place."""

    def _materials_notes(self) -> list[Text]:
        return [self.part.size_note(), *materials_notes(self.design.job, self.notation)]

    def _forces_shown(self) -> Text:
        """For the title of the model: the unit of its forces, and which they are."""
        if len(self.design.truss.combinations) > 1:
            return Message("{unit}, greatest of all combinations", unit=FORCE)
        return self.notation.words(FORCE)


class DesignPresentation(Presentation):
    def steel_views(self, scale: float) -> list[SheetView]:
        return self.part.reinforcement_views(scale)

    def further_views(self, scale: float, size: SectionSize) -> list[SheetView]:
        return self.part.section_views(scale, size)

    def scales(self) -> list[float]:
        smallest = self.part.scale()
        return [scale for scale in reversed(self.notation.scales) if scale <= smallest]

    def second_sheet_views(self, scale: float) -> list[SheetView]:
        return self.part.model_views(scale, Message("STRUT-AND-TIE MODEL ({forces})", forces=self._forces_shown()))

    def sheet_tables(self, max_height: float) -> list[Drawing]:
        return schedule_tables(self.design, self.notation, max_height)

    def notes(self) -> Drawing:
        notes = [*self._materials_notes(), *fixing_notes(self.design, self.part.placing_notes(), self.notation)]
        return notes_drawing(notes, self.notation)

    def sheet_verdict(self) -> SheetVerdict:
        if not self.design.passed:
            return SheetVerdict(check_line(self.design.governing), stamp=FAILED)
        count = len(self.design.checks)
        return SheetVerdict(Message("Reinforcement. All {count} checks pass. {review}", count=count, review=REVIEW))

    def report_bars(self) -> list[Content]:
        rows = [row.cells for row in schedule_of(self.design.cage)]
        return [Figures(self.part.reinforcement_figures()), paragraph(LENGTHS_NOTE), DataTable(HEADINGS, rows)]

    def model_origin(self) -> Message:
        return Message("The model was generated from the elastic field.")

    def schedule_stamp(self) -> Text:
        return "" if self.design.passed else FAILED

    def drawing_number(self) -> Text:
        if not self.design.passed:
            return Message("FAILS ITS CHECKS")
        return self.design.job.sheet.number or ""


class AssessmentPresentation(Presentation):
    design: Assessment

    def steel_views(self, scale: float) -> list[SheetView]:
        return self.part.existing_views(scale)

    def further_views(self, scale: float, size: SectionSize) -> list[SheetView]:
        """Its model follows the bars, and can be dense. It is then drawn larger, if paper and scale are free."""
        if not len(self.design.truss.pairs):
            return []
        setup = self.design.job.sheet
        model_scale = scale if setup.scale or setup.paper else self.part.legible_model_scale(scale)
        if model_scale not in self._models:
            title = Message("MODEL AT CAPACITY ({forces})", forces=self._forces_shown())
            self._models[model_scale] = self.part.model_views(model_scale, title)
        views = self._models[model_scale]
        # Only what has the main view's scale can line up with it.
        return views if model_scale == scale else [SheetView(view.drawing) for view in views]

    @cached_property
    def _models(self) -> dict[float, list[SheetView]]:
        return {}

    def scales(self) -> list[float]:
        return [self.part.scale()]

    def sheet_tables(self, max_height: float) -> list[Drawing]:
        drawings = []
        for item in self.design.report_items:
            if isinstance(item, Table):
                drawings += result_table(item, self.notation, max_height)
        return drawings

    def notes(self) -> Drawing:
        purpose = Message("This shows the steel that was assessed. It is not a drawing to build from.")
        return notes_drawing([*self._materials_notes(), purpose, *causes(self.design)], self.notation, self.design)

    def sheet_verdict(self) -> SheetVerdict:
        return SheetVerdict(joined(" ", [headline(self.design), REVIEW]), is_red=not self.design.passed)

    def report_bars(self) -> list[Content]:
        views = self.part.existing_views(self.part.scale())
        return [Figures([strip for view in views for strip in strips(view.drawing)])]

    def model_origin(self) -> Message:
        return Message(
            "The model is the strongest that the search found. The self-weight is not scaled with the loads."
        )

    def schedule_stamp(self) -> Text:
        return EXISTING

    def drawing_number(self) -> Text:
        return EXISTING


def presentation_of(design: Design, language: str = ENGLISH) -> Presentation:
    if isinstance(design, Assessment):
        return AssessmentPresentation(design, language)
    return DesignPresentation(design, language)
