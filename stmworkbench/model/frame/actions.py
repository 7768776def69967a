"""The supports and the loads of whole members. Each acts where it is put, on any face."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from stmworkbench.model import subjects
from stmworkbench.model.frame.members import Place
from stmworkbench.model.subjects import Subject

CUT = "cut"
FIXITIES = ("xyz", "yz", "xy", "xz", "y", "x", "z", CUT)
NOTHING: Place = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Support:
    """A bearing, which only presses; a tie across a face that holds it sideways; or a cut where the member goes on."""

    name: str
    at: Place
    fix: str  # one of FIXITIES
    size: tuple[float, float] | None = None  # along the two axes that lie in its face, in the order x, y, z

    @property
    def is_cut(self) -> bool:
        return self.fix == CUT

    @property
    def held_axes(self) -> list[int]:
        return [axis for axis, name in enumerate("xyz") if self.is_cut or name in self.fix]

    @property
    def subject(self) -> Subject:
        return subjects.SUPPORT(self.name)


@dataclass(frozen=True)
class Load:
    """A force on a plate, along a line, or on a cut. Its moment is about its centre, by the right-hand rule."""

    name: str
    at: Place
    force: Place
    size: tuple[float, float] | None = None  # of a plate, as that of a support
    moment: Place = NOTHING
    span: tuple[Place, Place] | None = None  # the two ends of a line load
    width: float | None = None  # of a line load
    is_cut: bool = False
    case: str | None = None

    @property
    def subject(self) -> Subject:
        return subjects.LOAD(self.name)

    @property
    def length(self) -> float:
        """Of a line load."""
        return math.dist(*self.span) if self.span else 0.0

    def times(self, factor: float) -> Load:
        def scaled(vector: Place) -> Place:
            return factor * vector[0], factor * vector[1], factor * vector[2]

        return replace(self, force=scaled(self.force), moment=scaled(self.moment))
