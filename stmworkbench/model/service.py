"""A truss under its service loads, and the concrete round a tie as the rules for cracking see it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.strut_and_tie.truss import Truss


@dataclass(frozen=True, eq=False)
class BareTension:
    """Tension that a service combination needs where the model has no tie."""

    at: Array
    force: float
    area: float  # of the concrete that takes it


@dataclass(frozen=True, eq=False)
class ServiceState:
    """The truss in one service combination."""

    combination: str
    forces: Array  # of each member, tension positive
    concrete_stresses: Array  # the maximum tension along each member, were the concrete uncracked
    bare_tension: BareTension | None = None


@dataclass(frozen=True, eq=False)
class Service:
    """The truss in all its service combinations."""

    states: tuple[ServiceState, ...]
    peak_stresses: Array  # along each member, under any load in service: a crack that has formed stays

    @staticmethod
    def without_loads(truss: Truss) -> Service:
        return Service((), np.zeros(len(truss.pairs)))


@dataclass(frozen=True)
class TensionZone:
    """The bars under one face of a section. Depths are measured from that face.

    │                     │
    │  ●       ●       ●  │  ← innermost
    │                     │  ← centroid
    │  ●       ●       ●  │  ← axis_depth = cover + diameter / 2
    └─────────────────────┘  the face
       |spacing|
    |←────── width ──────→|
    """

    area: float
    diameter: float  # the equivalent one, where they differ
    cover: float  # of the outer layer
    spacing: float  # in the outer layer, centre to centre
    centroid: float  # the depth of the centroid of all the bars
    innermost: float  # to the axis of the inner layer
    width: float
    depth: float  # of the whole section
    is_bent: bool  # otherwise the whole section is in tension
    is_edge: bool  # the tension face of a member, as against a side of its web
    has_good_bond: bool = True

    @property
    def axis_depth(self) -> float:
        """To the axis of the outer layer."""
        return self.cover + self.diameter / 2

    @property
    def effective_depth(self) -> float:
        """d, from the opposite face."""
        return self.depth - self.centroid

    def with_layers(self, diameter: float, area: float, spacing: float, spread: float, cover: float) -> TensionZone:
        """With other bars about the same centroid, under at least `cover`. `spread` is from first layer to last."""
        outer_axis = max(self.centroid - spread / 2, cover + diameter / 2)
        return replace(
            self,
            cover=outer_axis - diameter / 2,
            diameter=diameter,
            area=area,
            spacing=spacing,
            centroid=outer_axis + spread / 2,
            innermost=outer_axis + spread,
        )
