"""The models of the D regions of whole members, in the 3D view."""

from typing import Any

import FreeCAD
import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.gui.parts import FROM_THE_FRONT
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.scene.shapes import MAGENTA, WHITE, Colour
from stmworkbench.gui.scene.truss_picture import TrussPicture, notation_for
from stmworkbench.model.parts.frame import FrameJob, region_of
from stmworkbench.model.subjects import Subject
from stmworkbench.output.views.diagram import force_text
from stmworkbench.output.views.frame.in_space import edges_of

VIEW_AXES = np.array([FROM_THE_FRONT.multVec(FreeCAD.Vector(*axis)) for axis in np.eye(3)])


class FramePicture(TrussPicture[FrameJob]):
    """Each member's axis has the colour of its highest ratio. The checks of a strut give its width."""

    def nodes(self) -> list[Any]:
        axes = [
            shapes.lines([[member.start, member.end]], self._colour(WHITE, member.subject), 6)
            for member in self.design.job.frame.members
        ]
        return [*axes, *super().nodes(), *([] if len(self.truss.pairs) else self._legend())]

    def _colour(self, plain: Colour, *checked: Subject) -> Colour:
        """A strut, a tie or a node has that of its D region."""
        return super()._colour(plain, *(region_of(each.name) or each for each in checked))

    def _struts(self) -> list[Any]:
        return []

    def _zones(self) -> list[Any]:
        return []

    def _labels(self) -> list[Any]:
        """The greatest tie of each model."""
        truss = self.truss
        greatest = {
            truss.member_names[tie].partition(":")[0]: tie for tie in sorted(truss.ties, key=truss.tension.__getitem__)
        }
        notation = notation_for(self.words)
        return [
            shapes.tag(
                f"{truss.member_names[tie]} {force_text(truss, tie, notation)}",
                (truss.starts[tie] + truss.ends[tie]) / 2,
            )
            for tie in greatest.values()
        ]

    def _legend(self) -> list[Any]:
        outline = np.vstack(list(edges_of(self.design.job.frame))) @ VIEW_AXES[:2].T
        return [shapes.placed(FreeCAD.Placement(FreeCAD.Vector(), FROM_THE_FRONT), *self._legend_beside(outline))]

    def _member_highlight(self, member: int) -> Any:
        return shapes.lines([self.truss.points[self.truss.pairs[member]]], MAGENTA, 8)

    def _point_highlight(self, point: Array) -> Any:
        return shapes.dots([point], MAGENTA, 22)
