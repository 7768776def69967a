"""What an assessment works with: the part, its strengths, and its steel as straight legs."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from stmworkbench.analysis.members.transverse import steel_stress
from stmworkbench.analysis.truss.actions_alone import ActionsAlone
from stmworkbench.assessment.existing.bodies import BlockBody, ConcreteBody, FrameBody, PlaneBody
from stmworkbench.assessment.existing.lap_strength import LapStrength
from stmworkbench.assessment.existing.laps import joined_at_laps
from stmworkbench.assessment.existing.legs import ANCHORED_ENDS, StraightLegs, straight_legs
from stmworkbench.assessment.existing.placing import ExistingBar, web_strips
from stmworkbench.checks.members.b_regions import BRegion, b_regions_of
from stmworkbench.codes.base import Code
from stmworkbench.codes.mean import mean_strengths
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Cage
from stmworkbench.model.job import TrussJob
from stmworkbench.model.members import BEAM
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.splices import Splice
from stmworkbench.reinforcement.development import Need
from stmworkbench.reinforcement.legs import Legs, PlacedBar, code_with_steel
from stmworkbench.reinforcement.resistance import Diagram

END_ZONE = 70.0  # mm inside the cover: room for the stirrups and the layers that a bar ends behind

AnyStructure = TypeVar("AnyStructure", bound="ExistingStructure")


class EndBond(NamedTuple):
    """What one end of a bar develops beyond a node."""

    stress: float
    stress_if_longer: float = 0.0  # with a little more length, which tells the search what a move would gain
    need: Need | None = None  # that it falls short of, for the bar's full strength
    spare_length: float = np.inf  # beyond the code's minimum, below which it counts for nothing


@dataclass(frozen=True, eq=False)
class ExistingStructure(ABC):
    """An existing part of any kind, under its loads as given."""

    job: TrussJob
    code: Code
    given: list[ExistingBar]  # as the job gives them, before laps are joined
    bond_cache: dict[tuple[float, ...], EndBond] = field(default_factory=dict)  # these are slow to find

    @property
    @abstractmethod
    def body(self) -> ConcreteBody: ...

    def without_spreading(self: AnyStructure) -> AnyStructure:
        """With no strength counted that would need steel against bursting."""
        if not self.code.counts_spreading:
            return self
        return replace(self, code=replace(self.code, counts_spreading=False))

    def at_mean_strengths(self: AnyStructure) -> AnyStructure:
        return type(self)(self.job, mean_strengths(self.job.fck, self.job.fyk), self.given)

    @cached_property
    def bars(self) -> list[ExistingBar]:
        """All the steel that counts, with lapped bars joined into one."""
        return [each for each in (*joined_at_laps(self.given), *self._web_strips()) if each.bar.area > 0]

    def _web_strips(self) -> list[ExistingBar]:
        return []

    @cached_property
    def cage(self) -> Cage:
        return Cage(tuple(each.bar for each in self.bars), {})

    @cached_property
    def codes(self) -> list[Code]:
        """For each bar, the code with that bar's steel."""
        steels = [(each.fyk, each.is_plain) for each in self.bars]
        code_of_steel = {steel: code_with_steel(self.code, *steel) for steel in set(steels)}
        return [code_of_steel[steel] for steel in steels]

    @cached_property
    def cover_shares(self) -> list[float]:
        """For each bar, the share of its strength that counts. It falls from 1 at a cover of Ø/2 to 0 at none."""
        return [self._cover_share(each) for each in self.bars]

    def _cover_share(self, existing: ExistingBar) -> float:
        bar = existing.bar
        is_anchored_area = existing.is_lumped and set(bar.ends) <= set(ANCHORED_ENDS)
        if existing.is_web_strip or is_anchored_area or self.body.has_cover_outside(bar):
            return 1.0
        start, end = bar.longest_leg
        depth_of_axis = np.median(self.body.depth_inside(np.linspace(start, end, 5)[1:-1]))
        return float(np.clip(2 * depth_of_axis / bar.diameter - 1, 0, 1))

    def lap_strength(self, number: int, lap: Splice) -> LapStrength:
        """Of a lap of the bar with that number."""
        return LapStrength(self.job, self.codes[number], self.bars[number].bar, lap, self.bars)

    @cached_property
    def lap_stresses(self) -> list[list[float]]:
        """For each bar, the stress that each of its laps passes on."""
        return [[self.lap_strength(number, lap).stress() for lap in each.laps] for number, each in enumerate(self.bars)]

    @cached_property
    def legs(self) -> StraightLegs:
        return straight_legs(self.bars, self.job.dimensions, self._leg_stress)

    def _leg_stress(self, number: int, index: int) -> float:
        bar = self.bars[number].bar
        middle = bar.corners[index : index + 2].mean(axis=0)
        stress = steel_stress(self.job, self.codes[number], middle, bar.leg_directions[index])
        return stress.value * self.cover_shares[number]

    @cached_property
    def placed_bars(self) -> list[PlacedBar]:
        return [self._placed(number) for number in range(len(self.bars))]

    def _placed(self, number: int) -> PlacedBar:
        existing = self.bars[number]
        first_end, last_end = ("anchored" if end in ANCHORED_ENDS else end for end in existing.bar.ends)
        bar = replace(existing.bar, ends=(first_end, last_end))
        code = self.codes[number]
        laps = zip(existing.laps, self.lap_stresses[number], strict=True)
        weak_laps = tuple(
            (lap, stress / code.full_bar_stress()) for lap, stress in laps if stress < code.full_bar_stress()
        )
        share = self.cover_shares[number]
        return PlacedBar(bar, existing.fyk, share, existing.pitch, existing.is_lumped, weak_laps, existing.is_plain)

    def bar_of_leg(self, leg: int) -> ExistingBar:
        return self.bars[int(self.legs.bar_numbers[leg])]


@dataclass(frozen=True, eq=False)
class ExistingBlock(ExistingStructure):
    job: BlockJob

    @property
    def body(self) -> BlockBody:
        return BlockBody(self.job)


@dataclass(frozen=True, eq=False)
class ExistingFrame(ExistingStructure):
    job: FrameJob

    @property
    def body(self) -> FrameBody:
        return FrameBody(self.job)


@dataclass(frozen=True, eq=False)
class ExistingPlanePart(ExistingStructure):
    job: PlaneJob
    mesh_densities: tuple[float, ...] = (0.0, 0.0)  # mm² per mm on one face: horizontal, and vertical

    @property
    def body(self) -> PlaneBody:
        return PlaneBody(self.job)

    def _web_strips(self) -> list[ExistingBar]:
        return list(web_strips(self.job))

    @cached_property
    def legs_for_sections(self) -> Legs:
        """The same steel, as the rules for beams, columns and walls read it."""
        return Legs(self.job, self.code, self.placed_bars)

    def diagram_of(self, leg: int) -> Diagram:
        """The resistance diagram of one of `legs`."""
        placed = self.placed_bars[self.legs.bar_numbers[leg]]
        return self.legs_for_sections.diagram_in_bar(placed, int(self.legs.indices[leg]))

    @cached_property
    def is_curtailed(self) -> Array:
        """The ends of the legs that stop well short of a face: (legs, 2)."""
        legs = self.legs
        region = self.job.region
        outwards = np.stack([-legs.directions, legs.directions], axis=1)
        just_behind_ends = legs.corners - outwards
        to_face = region.rays(just_behind_ends.reshape(-1, 2), outwards.reshape(-1, 2))[0].reshape(-1, 2)
        is_inside = region.contains(legs.corners.reshape(-1, 2)).reshape(-1, 2)
        return np.asarray(is_inside & (to_face > self.job.cover + END_ZONE) & legs.is_real_bar[:, None])

    @cached_property
    def actions_at(self) -> ActionsAlone:
        """Gives the loads times a factor and their reactions, as a truss without members."""
        return ActionsAlone(self.job)

    @property
    def reactions(self) -> Array:
        """Under the loads as given: (combinations, supports, 2)."""
        return self.actions_at.reactions(1.0)[..., :2]

    @cached_property
    def regions_in_bending(self) -> tuple[BRegion, ...]:
        """The B regions of beams, if the code allows their bars more than those of a tie. Sections then check them."""
        if self.code.sections.chord_gain() == 1:
            return ()
        regions = b_regions_of(self.job, self.code, self.actions_at(1.0))
        return tuple(region for region in regions if region.member.kind == BEAM)
