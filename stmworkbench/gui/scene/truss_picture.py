"""A result in the 3D view: its truss with forces, or its struts and nodal zones at their widths.

This is what plane and space trusses share.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any, Generic

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.scene.legend import Legend, utilisation_colour
from stmworkbench.gui.scene.shapes import AMBER, BLACK, BLUE, GREEN, GREY, MAGENTA, RED, WHITE, Colour
from stmworkbench.model import subjects
from stmworkbench.model.checks import Check, combination_title
from stmworkbench.model.job import AnyJob
from stmworkbench.model.results import Assessment, Design
from stmworkbench.model.strut_and_tie.truss import PLATE
from stmworkbench.model.subjects import Subject
from stmworkbench.output.notation import Notation
from stmworkbench.output.summary import factor_text
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import ByUnits, Formula, Message, Text
from stmworkbench.text.units import FORCE, US

PALE = (0.72, 0.72, 0.72)
LEGEND_LINES = 90  # of its text would fill the part's longer side, at most


@dataclass(frozen=True)
class Look:
    """What the user has chosen to see."""

    widths: bool = False
    combination: str | None = None  # None: the envelope
    by_utilisation: bool = True
    is_stale: bool = False


USUAL_LOOK = Look()


def notation_for(words: Formatter) -> Notation:
    """The window's units may be US where the job's are not."""
    return Notation(words.units == US, words.language)


class TrussPicture(ABC, Generic[AnyJob]):
    def __init__(self, design: Design[AnyJob], words: Formatter, look: Look = USUAL_LOOK) -> None:
        self.words = words
        self.look = look
        self.utilisations = design.utilisations(look.combination)
        shown = [row for row, name in enumerate(design.truss.combinations) if look.combination in (None, name)]
        self.widths = design.strut_widths[shown].max(axis=0, initial=0)  # (members, 2)
        self.truss = replace(design.truss, forces=design.truss.forces[shown])
        self.design = replace(design, truss=self.truss)

        region = design.job.region
        width, height = region.extent
        # The n of a drawing at 1 : n that would fill the view
        self.scale = float(min(max(width, 1.5 * height) / 125, region.size / 30))

    def nodes(self) -> list[Any]:
        """All that is drawn, from the back to the front."""
        drawn = []
        if self.look.widths:
            drawn += self._struts() + self._zones()
        if isinstance(self.design, Assessment):
            drawn.append(shapes.lines([bar.path.tolist() for bar in self.design.cage.bars], GREY, 1))
        if len(self.truss.pairs):
            drawn += self._axes() + self._node_dots() + self._labels() + self._legend()
        if isinstance(self.design, Assessment):
            drawn.append(shapes.lines([bar.path for bar in self.design.added_bars], GREEN, 5))
        return drawn

    def highlight(self, chosen: Check | int | str) -> list[Any]:
        """Marks what a check is about, the member with a number, or the bars with a mark."""
        if isinstance(chosen, str):
            return [shapes.lines([bar.path.tolist() for bar in self.design.cage.marks[chosen]], MAGENTA, 4)]
        if not isinstance(chosen, Check):
            return [self._member_highlight(chosen)]
        if chosen.subject.kind in (subjects.STRUT, subjects.TIE):
            return [self._member_highlight(self.truss.member_names.index(chosen.subject.name))]
        return [self._point_highlight(np.array(chosen.at))] if chosen.at else []

    @abstractmethod
    def _struts(self) -> list[Any]:
        """At the widths that they are checked on."""

    @abstractmethod
    def _zones(self) -> list[Any]: ...

    @abstractmethod
    def _labels(self) -> list[Any]:
        """The members' names and forces."""

    @abstractmethod
    def _legend(self) -> list[Any]: ...

    @abstractmethod
    def _member_highlight(self, member: int) -> Any: ...

    @abstractmethod
    def _point_highlight(self, point: Array) -> Any: ...

    def _axes(self) -> list[Any]:
        """Ties are solid and struts dashed. A strut that is drawn at its width has only a thin axis."""
        truss = self.truss
        drawn = []
        for member, ends in enumerate(truss.points[truss.pairs]):
            is_tie = bool(truss.tension[member])
            if not is_tie and not truss.compression[member]:
                drawn.append(shapes.lines([ends], GREY, 1, dashed=True))
            elif not is_tie and self.look.widths:
                drawn.append(shapes.lines([ends], BLACK, 1, dashed=True))
            else:
                plain = RED if is_tie else BLUE
                colour = self._colour(plain, truss.strut_subject(member), truss.tie_subject(member))
                drawn.append(shapes.lines([ends], BLACK, 6, dashed=not is_tie))
                drawn.append(shapes.lines([ends], colour, 4, dashed=not is_tie))
        return drawn

    def _node_dots(self) -> list[Any]:
        drawn = []
        for node, point in enumerate(self.truss.points):
            drawn.append(shapes.dots([point], BLACK, 11))
            plates = [action.subject for action in self.truss.actions_at(node) if action.kind == PLATE]
            drawn.append(shapes.dots([point], self._colour(WHITE, self.truss.node_subject(node), *plates), 8))
        return drawn

    def _colour(self, plain: Colour, *checked: Subject) -> Colour:
        """That of the highest utilisation among some subjects; or `plain`, if the user has turned colours off."""
        if self.look.is_stale:
            return PALE
        if not self.look.by_utilisation:
            return plain
        return utilisation_colour(max(self.utilisations.get(subject, 0.0) for subject in checked))

    def _legend_beside(self, outline: Array) -> list[Any]:
        size = max(2 * self.scale, float(np.ptp(outline, axis=0).max()) / LEGEND_LINES)
        legend = Legend((outline[:, 0].min(), outline[:, 1].max()), size)
        if self.look.is_stale:
            return [legend.title(self.words(Message("OUT OF DATE")), AMBER)]
        title = self._title()
        with_unit = Formula("{title} ({unit})", title=title, unit=FORCE)  # the labels give none
        drawn = [legend.title(self.words(ByUnits(metric=title, us=with_unit)), WHITE)]
        if self.look.by_utilisation:
            drawn += legend.colour_scale(self.words(Message("Ratio")))
        return drawn

    def _title(self) -> Text:
        """What the forces are those of."""
        if isinstance(self.design, Assessment) and self.design.load_factor:
            return Message("{factor} × the loads", factor=factor_text(self.design.load_factor))
        return combination_title(self.look.combination) if self.look.combination else Message("Envelope")
