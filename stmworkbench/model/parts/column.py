"""A column under axial force and bending. x and z run across it, from its axis."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from stmworkbench.geometry.region import Region
from stmworkbench.geometry.vectors import Point
from stmworkbench.model.job import Job
from stmworkbench.model.parts.prism import Part

# For each layout: the bars that are braced between the corners of a side, unless cross ties are counted out.
LAYOUTS = {"square": 0, "cross-ties": 1, "diamond": 1, "octagon": 2, "mesh": 1, "circle": 0, "spiral": 0}
ROUND_LAYOUTS = ("circle", "spiral")
SERVICE_COMBINATION = "service"  # the name of its one set of forces in service
USUAL_CREEP = 2.9  # under permanent loads alone, it gives the A = 0.7 that Eurocode 2 offers where creep is unknown


@dataclass(frozen=True)
class ColumnForces:
    """The design forces of one combination. Each pair is along x, and along z."""

    name: str
    axial: float  # compression is positive
    moments: tuple[float, float] = (0.0, 0.0)  # the maximum along the column, or else those at its foot
    head_moments: tuple[float | None, float | None] = (None, None)  # where the end moments are given
    shears: tuple[float, float] = (0.0, 0.0)  # as given

    def times(self, factor: float) -> ColumnForces:
        def pair(values: tuple[Any, Any]) -> tuple[Any, Any]:
            return values[0] and factor * values[0], values[1] and factor * values[1]

        return ColumnForces(
            self.name, factor * self.axial, pair(self.moments), pair(self.head_moments), pair(self.shears)
        )

    def end_moments(self, axis: int) -> tuple[float, float]:
        """At the foot and at the head. They have one sign where they stretch the same face."""
        foot = self.moments[axis]
        head = self.head_moments[axis]
        return foot, (foot if head is None else head)


@dataclass(frozen=True)
class Column:
    """Its section, its forces, and what the engineer has fixed of its cage. What is None is left to be chosen."""

    sides: tuple[float, float]  # along x and z; for a circle, its diameter twice
    is_round: bool
    length: float
    effective_length: float
    forces: tuple[ColumnForces, ...]
    service: float | None = None  # the axial force in service
    layout: str | None = None  # of the hoops: one of LAYOUTS
    braced: tuple[int, int] | None = None  # cross ties or wires along the x sides, and along the z sides
    bar: float | None = None  # the diameter of the bars
    counts: tuple[int, int] | None = None  # of bars along an x side and a z side; round a circle, the first
    hoop: float | None = None  # the diameter of the hoops
    spacing: float | None = None  # of the hoops
    sway: bool | None = None
    creep: float = USUAL_CREEP  # the final coefficient
    sustained: float = 1.0  # the share of the design forces that comes from long-term loads
    service_moments: tuple[float, float] | None = None

    @property
    def is_braced(self) -> bool:
        """Whether its ends are held against sway."""
        if self.sway is None:
            return self.effective_length < self.length  # which no column that sways has
        return not self.sway

    @property
    def area(self) -> float:
        return self.sides[0] * self.sides[1] * (math.pi / 4 if self.is_round else 1)


@dataclass(frozen=True, kw_only=True)
class ColumnJob(Job):
    """A column on its own. It is designed by sections, for forces that are factored already."""

    column: Column

    # It is cast standing.
    cast_flat: ClassVar[bool] = False
    up: ClassVar[Point] = (0.0, 1.0)

    @property
    def combination_names(self) -> tuple[str, ...]:
        return tuple(forces.name for forces in self.column.forces)

    @cached_property
    def part(self) -> Part:
        """The box that holds it, with y up its axis from the foot."""
        half_width = self.column.sides[0] / 2
        head = self.column.length
        outline = ((-half_width, 0.0), (half_width, 0.0), (half_width, head), (-half_width, head))
        return Part(outline, thickness=self.column.sides[1])

    @cached_property
    def region(self) -> Region:
        """Its bars go on through both ends."""
        width = self.column.sides[0]
        foot = (0.0, 0.0)
        head = (0.0, self.column.length)
        return self.part.region_with(cuts=((foot, width), (head, width)))
