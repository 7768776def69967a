"""Loads that do not press on the top of a web: how they spread along a ledge, and what stirrups must hang them up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from stmworkbench.analysis.frame.statics import Statics
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Load
from stmworkbench.model.frame.members import ACROSS, DEEP, SIDES, Beam, Outstand, Y
from stmworkbench.model.frame.seats import ON_FACE, Seat
from stmworkbench.model.frame.stretches import Stretch

TO_LEG = 8.0  # mm from the cover to the axis of a stirrup's leg, at most
TO_BAR = 25.0  # and to that of the bar in its corner
TOP_FLANGE = 0.25  # of the depth: an outstand whose top is so near the web's needs no hangers


@dataclass(frozen=True, eq=False)
class LedgeLoad:
    """A load on an outstand, or the share of one that lies on it. Arrays have a row for each combination."""

    seat: Seat
    stretch: Stretch  # along which it reaches the web
    forces: Array  # downwards
    pulls: Array  # away from the web
    reaches: tuple[float, float]  # from the web to its inner and its outer edge

    @property
    def distance(self) -> float:
        return sum(self.reaches) / 2

    @property
    def length(self) -> float:
        return self.stretch[1] - self.stretch[0]


def ledge_depth(cover: float, outstand: Outstand) -> float:
    """df, from its top to its bottom bars."""
    return outstand.root[1] - outstand.root[0] - cover - TO_BAR


def ledge_loads(statics: Statics, beam: Beam, outstand: Outstand) -> list[LedgeLoad]:
    """A plate spreads over W + 2 df, and no further one way than the ledge lets it spread the other."""
    loads = []
    for seat in statics.job.seats_on(beam):
        _, level, _ = beam.local(seat.at)
        near, far = np.sort(outstand.side * (beam.local(seat.box)[:, ACROSS] - beam.face(outstand.side)))
        reaches = (max(near, 0.0), min(far, outstand.projection))
        lies_beside = seat.axis == Y and abs(level - outstand.root[1]) < ON_FACE and reaches[1] > reaches[0] + ON_FACE
        if not (isinstance(seat.action, Load) and (seat.feature is outstand or lies_beside)):
            continue
        first, last = np.clip(seat.stretch, *outstand.stretch).tolist()
        if last <= first:
            continue
        share = (last - first) / np.ptp(seat.stretch)
        if far > near:
            share *= (reaches[1] - reaches[0]) / (far - near)
        spread = min(ledge_depth(statics.job.cover, outstand), first - outstand.stretch[0], outstand.stretch[1] - last)
        forces = share * beam.local(statics.on_seat(seat)[:, :3])
        stretch = (first - spread, last + spread)
        loads.append(LedgeLoad(seat, stretch, -forces[:, DEEP], outstand.side * forces[:, ACROSS], reaches))
    return loads


@dataclass(frozen=True, eq=False)
class Hanging:
    """The tension that hung loads put in the two outer legs of a beam's stirrups."""

    stretches: Array  # (loads, 2)
    forces: Array  # (loads, sides, combinations), over the whole of each stretch

    def within(self, stretch: Stretch) -> Array:
        """For each combination, the force in the leg that has most."""
        starts, ends = self.stretches.T
        shares = np.maximum(np.minimum(ends, stretch[1]) - np.maximum(starts, stretch[0]), 0) / (ends - starts)
        return np.asarray(np.maximum(np.tensordot(shares, self.forces, 1).max(axis=0), 0))


def hanging_of(statics: Statics, beam: Beam) -> Hanging:
    """By the lever rule between the two legs. A load outside them pulls on one, and presses on the other."""
    half_arm = beam.width / 2 - statics.job.cover - TO_LEG
    stretches = []
    forces = []

    def add(stretch: Stretch, downwards: Array, moments: Array, is_hung: bool) -> None:
        """The moments are positive where they pull on the leg with the higher offset."""
        if is_hung:
            legs = [downwards / 2 + side * moments / (2 * half_arm) for side in SIDES]
        else:  # the near side bears on the concrete under it, and the far one is held down
            legs = [-downwards / 2 - side * moments / (2 * half_arm) for side in SIDES]
        stretches.append(stretch)
        forces.append(legs)

    for outstand in beam.outstands:
        top = beam.levels_at(float(np.mean(outstand.stretch)))[1]
        is_hung = outstand.root[1] < top - TOP_FLANGE * beam.depth
        for load in ledge_loads(statics, beam, outstand):
            moments = load.forces * (beam.width / 2 + load.distance) + load.pulls * np.ptp(outstand.root)
            add(load.stretch, load.forces, outstand.side * moments, is_hung)
    for seat in statics.job.seats_on(beam):
        if isinstance(seat.action, Load) and seat.feature is None and not seat.action.is_cut:
            downwards = -statics.on_seat(seat)[:, Y]
            hung = np.maximum(-seat.side * downwards, 0) if seat.axis == Y else np.abs(downwards)
            first, last = np.clip(np.add(seat.stretch, [-beam.width / 2, beam.width / 2]), *beam.stretch).tolist()
            add((first, last), hung, hung * (beam.local(seat.at)[ACROSS] - beam.offset), is_hung=True)
    return Hanging(np.reshape(stretches, (-1, 2)), np.reshape(forces, (-1, len(SIDES), len(statics.names))))
