"""The stress that a bar can take along a tie, as far as its anchorage beyond the two nodes and its laps allow."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.assessment.allocation.candidates import CandidateLegs
from stmworkbench.assessment.existing.legs import ANCHORED_ENDS
from stmworkbench.assessment.existing.structure import EndBond, ExistingPlanePart, ExistingStructure
from stmworkbench.checks.context import Leg
from stmworkbench.checks.plane.anchorage import Anchorage
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.codes.base import Code, Embedment
from stmworkbench.geometry.bar_paths import SPRUNG
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.strut_and_tie.nodal_zones import bearing_lead
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.reinforcement.development import NO_STRESS, BentEnd, End, needs_of_end
from stmworkbench.reinforcement.resistance import Development

MIN_SHIFT = 10.0  # mm: a tie that is shifted less still lies on its bars


# For the search
TRIAL_EXTENSION = 30.0  # mm: the length that is added to an end, to see what it gains
AMPLE_ANCHORAGE = 0.75  # an end with this utilisation is still long enough after a step
REACH_ROUNDING = 3  # mm: ends whose lengths differ by less share one answer
FAR_APART = 300.0  # mm: and so do ends whose neighbours are all further off than this


def bond_of_end(code: Code, embedment: Embedment, length: float, bend: End) -> EndBond:
    """What one end of a bar develops in the length that it has.

    Where a code counts only standard hooks, one that falls short still holds what a straight end as long would.
    """
    as_shaped = _bond_as_shaped(code, embedment, length, bend)
    is_hook = isinstance(bend, BentEnd) and not bend.goes_on and bend.bend.angle >= SPRUNG
    if is_hook and as_shaped.need and not code.develops_round_bends:
        as_straight = _bond_as_shaped(code, embedment, length, None)
        return max(as_shaped, as_straight, key=lambda bond: bond.stress)
    return as_shaped


def _bond_as_shaped(code: Code, embedment: Embedment, length: float, bend: End) -> EndBond:
    full_stress = embedment.stress
    governing = max(needs_of_end(code, embedment, length, bend), key=lambda need: need.utilisation)
    if governing.utilisation <= AMPLE_ANCHORAGE:
        return EndBond(full_stress, full_stress)
    minimum_needs = needs_of_end(code, replace(embedment, stress=NO_STRESS), length, bend)
    spare_length = min(need.provided - need.limit.value for need in minimum_needs if not need.is_mandrel)
    if governing.utilisation <= 1:
        return EndBond(full_stress, full_stress, spare_length=spare_length)
    development = Development(code, embedment, bend)
    return EndBond(
        stress=full_stress * development.share(length),
        stress_if_longer=full_stress * development.share(length + TRIAL_EXTENSION),
        need=governing,
        spare_length=spare_length,
    )


def stresses_through_laps(structure: ExistingStructure, legs: Array, start: Array, end: Array) -> Array:
    """The stress of each of some legs between two nodes, limited by any lap within its own length of them."""
    stresses = structure.legs.stresses[legs]
    length = float(np.linalg.norm(end - start))
    middle = (start + end) / 2
    for row, number in enumerate(structure.legs.bar_numbers[legs].tolist()):
        for lap, lap_stress in zip(structure.bars[number].laps, structure.lap_stresses[number], strict=True):
            from_middle = abs((lap.centre[: len(middle)] - middle) @ (end - start)) / length
            if from_middle < length / 2 + lap.length:
                stresses[row] = min(stresses[row], lap_stress)
    return np.asarray(stresses)


def leg_along_tie(structure: ExistingStructure, truss: Truss, tie: int, leg: int, offset: float) -> Leg:
    """A leg of an existing bar, as the checks of a design describe one."""
    legs = structure.legs
    bar = structure.bar_of_leg(leg).bar
    index = int(legs.indices[leg])
    stations = (legs.corners[leg] - truss.starts[tie]) @ truss.directions[tie]
    return Leg(int(legs.bar_numbers[leg]), bar, index, float(offset), float(bar.corners[index, 2]), stations)


@dataclass(frozen=True, eq=False)
class BondLimits:
    """The stresses that each candidate of a plane part is limited to. An end that sets no limit has infinity."""

    along_bar: Array  # by its strength, and by its laps
    # The fields of each end's `EndBond`: (candidates, 2)
    at_ends: Array
    at_ends_if_longer: Array
    needs: Array
    spare_lengths: Array

    @cached_property
    def stresses(self) -> Array:
        """The lowest of its limits."""
        return np.asarray(np.minimum(self.at_ends.min(axis=1), self.along_bar))

    @property
    def gains_if_longer(self) -> Array:
        """The stress that it would gain with more length at each end, until another limit governs."""
        other_limits = np.minimum(self.at_ends[:, ::-1], self.along_bar[:, None])
        return np.asarray(np.minimum(self.at_ends_if_longer, other_limits) - self.stresses[:, None])

    @property
    def governing_needs(self) -> Array:
        """The need of the end that sets its stress, and None for any other."""
        governing = np.column_stack([self.at_ends, self.along_bar]).argmin(axis=1)
        needs = self.needs.copy()
        needs[np.arange(2) != governing[:, None]] = None
        return needs


def bond_limits(
    structure: ExistingPlanePart, truss: Truss, candidates: CandidateLegs, shifts: dict[int, float]
) -> BondLimits:
    """By the same rules of anchorage as the bars of a design."""
    context = PlaneContext(structure.job, structure.code, truss, structure.cage)
    relies_on_bond = candidates.relies_on_bond
    limits = BondLimits(
        along_bar=structure.legs.stresses[candidates.legs],
        at_ends=np.full(relies_on_bond.shape, np.inf),
        at_ends_if_longer=np.full(relies_on_bond.shape, np.inf),
        needs=np.full(relies_on_bond.shape, None),
        spare_lengths=np.full(relies_on_bond.shape, np.inf),
    )
    for tie in set(candidates.ties[relies_on_bond.any(axis=1)].tolist()):
        legs = {
            row: leg_along_tie(structure, truss, tie, candidates.legs[row], candidates.offsets[row])
            for row in np.flatnonzero(candidates.ties == tie).tolist()
        }
        is_shifted = abs(shifts.get(tie, 0.0)) > MIN_SHIFT
        bonds = _bonds_of_tie(structure, context, tie, legs, relies_on_bond, is_shifted)
        idle = {row for (row, _), bond in bonds.items() if not bond.stress}
        if idle:  # they split no concrete, so the others are judged again without them
            working_legs = {row: legs[row] for row in legs.keys() - idle}
            bonds |= _bonds_of_tie(structure, context, tie, working_legs, relies_on_bond, is_shifted)
        for row_and_end, by_its_tail in bonds.items():
            row, end = row_and_end
            bond = _with_the_rest_of_the_bar(
                structure, candidates.legs[row], legs[row], end, candidates.overruns[row, end], by_its_tail
            )
            limits.at_ends[row_and_end] = bond.stress
            limits.at_ends_if_longer[row_and_end] = bond.stress_if_longer
            limits.needs[row_and_end] = bond.need
            limits.spare_lengths[row_and_end] = bond.spare_length

    if any(structure.lap_stresses):
        for tie in set(candidates.ties.tolist()):
            of_tie = candidates.ties == tie
            limits.along_bar[of_tie] = stresses_through_laps(
                structure, candidates.legs[of_tie], truss.starts[tie], truss.ends[tie]
            )
    return limits


def _with_the_rest_of_the_bar(
    structure: ExistingPlanePart, number: int, leg: Leg, end: int, reach: float, bond: EndBond
) -> EndBond:
    """A bar that goes on round a bend, to an anchor or to further bends, has what its resistance diagram gives."""
    bend = leg.next_bend(end)
    if bend is None or not bond.need:
        return bond
    is_last_bend = bend == (len(leg.bar.mandrels) - 1 if leg.runs_forward(end) else 0)
    if is_last_bend and leg.bar_end(end) not in ANCHORED_ENDS:
        return bond
    diagram = structure.diagram_of(number)
    leg_end = diagram.last if leg.runs_forward(end) else diagram.first
    full_stress = structure.legs.stresses[number]
    stress, if_longer = (full_stress * leg_end.share(max(reach, 0) + more) for more in (0, TRIAL_EXTENSION))
    return EndBond(stress, if_longer, bond.need if stress < full_stress else None) if stress > bond.stress else bond


def _bonds_of_tie(
    structure: ExistingPlanePart,
    context: PlaneContext,
    tie: int,
    legs: dict[int, Leg],
    relies_on_bond: Array,
    is_shifted: bool,
) -> dict[tuple[int, int], EndBond]:
    """Of each end that relies on bond, by its candidate's row and its end. Only bars of one role crowd each other."""
    truss = context.truss
    bonds = {}
    for role in {leg.bar.role for row, leg in legs.items() if relies_on_bond[row].any()}:
        of_role = {row: leg for row, leg in legs.items() if leg.bar.role == role}
        real_legs = [leg for leg in of_role.values() if not structure.bars[leg.number].is_web_strip]
        spacings = _spacings(real_legs)
        for end in np.flatnonzero(relies_on_bond[list(of_role)].any(axis=0)).tolist():
            anchorage = Anchorage(context, tie, end, real_legs)
            if is_shifted:  # the node lies deeper than the bars, so its extended zone is not theirs
                anchorage.lead = bearing_lead(truss, tie, anchorage.node)
            setting = (round(anchorage.pressure, 1), len(truss.ties_at(anchorage.node)))
            for row, leg in of_role.items():
                if not relies_on_bond[row, end]:
                    continue
                reach = round((leg.reach(end, anchorage.length) + anchorage.lead) / REACH_ROUNDING)
                key = (leg.number, leg.index, leg.runs_forward(end), reach, spacings.get(leg, 0), *setting)
                if key not in structure.bond_cache:
                    code = structure.codes[leg.number]
                    structure.bond_cache[key] = bond_of_end(code, *anchorage.bond(leg, code.tie_stress().value))
                bonds[row, end] = structure.bond_cache[key]
    return bonds


def _spacings(legs: list[Leg]) -> dict[Leg, int]:
    """From each leg to its nearest neighbour, in whole mm."""
    places = np.array([(leg.offset, leg.level) for leg in legs]).reshape(-1, 2)
    distances = norm(places - places[:, None]) + FAR_APART * np.eye(len(legs))
    nearest = distances.min(axis=1, initial=FAR_APART)
    return dict(zip(legs, nearest.round().astype(int).tolist(), strict=True))
