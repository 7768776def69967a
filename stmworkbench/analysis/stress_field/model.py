"""A plane part with its bars and supports, divided for the field. It knows no strengths."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from stmworkbench.analysis.stress_field.banded import BandedStiffness
from stmworkbench.analysis.stress_field.boundary import Boundary
from stmworkbench.analysis.stress_field.continuum import AVERAGING_RADIUS, Continuum
from stmworkbench.analysis.stress_field.rods import BarLines, embedded
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.reinforcement.legs import Legs

PerLine = Array | Sequence[float] | float


class WebTie(NamedTuple):
    """A strip of concrete across a web, whose tension stands for the concrete's share of the shear."""

    ends: Array
    area: float  # of the steel that would be as stiff


class FieldModel:
    """The lines of its rods are those of the bars, then the tendons, and then the ties across its webs."""

    def __init__(self, job: PlaneJob, legs: Legs, web_ties: Sequence[WebTie] = (), fineness: float = 1.0) -> None:
        self.job = job
        self.continuum = Continuum(job, fineness)
        self.bars = BarLines(legs)
        self.boundary = Boundary(job, self.continuum, self.bars.ends)
        self._counts = (len(self.bars.ends), len(job.tendons), len(web_ties))
        mesh = self.continuum.mesh
        others = [*([tendon.start, tendon.end] for tendon in job.tendons), *(tie.ends for tie in web_ties)]
        self.rods = embedded(mesh, np.concatenate([self.bars.ends, np.array(others).reshape(-1, 2, 2)]))
        self.is_bar = self.rods.lines < len(self.bars.ends)
        self.rod_areas = self.on_rods(self.bars.areas, [t.area for t in job.tendons], [tie.area for tie in web_ties])
        self.rod_depths = self.continuum.depths[3 * self.rods.elements]
        self.stiffness = BandedStiffness(mesh.points, mesh.freedoms, self.rods.gauges, self.boundary.gauges)

    def on_rods(self, of_bars: PerLine, of_tendons: PerLine = 0.0, of_web_ties: PerLine = 0.0) -> Array:
        """A value of each line, at each point of the rods."""
        groups = zip((of_bars, of_tendons, of_web_ties), self._counts, strict=True)
        return np.asarray(np.concatenate([np.broadcast_to(values, count) for values, count in groups])[self.rods.lines])

    def along_rods(self, values: Array, share: float = 1.0) -> Array:
        """Averaged along each rod, over that share of the reach of the concrete's averages."""
        return self.rods.averaged(values, share * AVERAGING_RADIUS * self.rod_depths)

    @cached_property
    def anchored_shares(self) -> Array:
        """At each point of the rods: the share of its strength that its anchorage develops."""
        shares = np.ones(len(self.rods.lines))
        for line in range(len(self.bars.ends)):
            points = self.rods.points_of(line)
            shares[points] = self.bars.anchored_shares(line, self.rods.distances[points])
        return shares
