"""What an assessment's checks work on: a truss at a trial load, and the existing bars that carry its ties."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from stmworkbench.assessment.allocation.bar_allocation import BarAllocation
from stmworkbench.assessment.allocation.bond import leg_along_tie
from stmworkbench.assessment.existing.structure import ExistingStructure
from stmworkbench.checks.context import Leg, TrussContext
from stmworkbench.model.strut_and_tie.truss import Truss


@dataclass(frozen=True, eq=False)
class LoadedTruss:
    """A model whose forces are those of the loads times `factor`, with the fixed loads as they are."""

    truss: Truss
    factor: float

    def scaled(self, by: float) -> LoadedTruss:
        """With every force times a number. That scales the self-weight too, so it is exact only without one."""
        truss = self.truss
        actions = tuple(replace(action, forces=action.forces * by) for action in truss.nodal_actions)
        return LoadedTruss(replace(truss, forces=truss.forces * by, nodal_actions=actions), self.factor * by)


@dataclass(frozen=True, eq=False, kw_only=True)
class AsBuilt(TrussContext):
    """The context of an existing part. Its `job` has the loads times the load factor, and the structure's as given."""

    structure: ExistingStructure
    allocation: BarAllocation
    load_factor: float

    @property
    def model(self) -> LoadedTruss:
        return LoadedTruss(self.truss, self.load_factor)

    @cached_property
    def legs(self) -> dict[int, list[Leg]]:
        return self.legs_of_ties

    @cached_property
    def legs_of_ties(self) -> dict[int, list[Leg]]:
        """For each member, the legs that it has a share of."""
        capacities = self.allocation.capacities
        legs: dict[int, list[Leg]] = {member: [] for member in range(len(self.truss.pairs))}
        for candidate in self.allocation.used:
            tie = int(capacities.ties[candidate])
            leg = capacities.legs[candidate]
            legs[tie].append(leg_along_tie(self.structure, self.truss, tie, leg, capacities.offsets[candidate]))
        return legs

    @cached_property
    def bar_stresses(self) -> dict[int, float]:
        """Each tie's maximum force over its share of the steel."""
        areas = self.allocation.areas
        return {tie: float(self.truss.tension[tie] / areas[tie]) for tie in self.truss.ties if areas[tie] > 0}
