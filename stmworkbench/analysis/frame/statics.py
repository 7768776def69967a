"""The forces on any section of a member, by the balance of all that acts on it before that section.

Every array has a row for each combination: the ultimate ones first, and then those in service.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.frame.load_pieces import LoadPiece, load_pieces
from stmworkbench.analysis.frame.stiffness import Buckling, FrameModel
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Load, Support
from stmworkbench.model.frame.joints import Joint
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, SAME_PLACE, Column, GivenForces, Member, X, Y, Z
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.parts.frame import FrameJob

NO_LENGTH = 1e-3  # mm
NOISE = 1e-6  # of the greatest force
SLIGHT_COMPRESSION = 1e-3  # of the greatest in any column: each is taken to have so much, for its buckling


@dataclass(frozen=True, eq=False)
class SectionForces:
    """Arrays of (combinations, stations). Each pair is over the member's depth, and across its width."""

    axial: Array  # compression is positive
    shears: Array  # (2, ...): the growth of each moment along the member
    torsion: Array  # about its axis
    moments: Array  # (2, ...): about its axis; positive where they compress the higher level, and the higher offset


@dataclass(frozen=True, eq=False)
class Solution:
    """The frame under each piece of its loads alone."""

    job: FrameJob

    @cached_property
    def pieces(self) -> list[LoadPiece]:
        return load_pieces(self.job)

    @cached_property
    def model(self) -> FrameModel:
        return FrameModel(self.job)

    @cached_property
    def forces(self) -> tuple[Array, Array]:
        """In the supports and in the joints. A part whose forces are all given need have no supports."""
        if self.job.supports:
            return self.model.forces_under(self.pieces)
        return np.zeros((len(self.pieces), 0, 6)), np.zeros((len(self.pieces), len(self.job.frame.joints), 6))


@dataclass(frozen=True, eq=False)
class Statics:
    solution: Solution
    load_factor: float = 1.0  # on all but the self-weight, in the ultimate combinations

    @property
    def job(self) -> FrameJob:
        return self.solution.job

    def times(self, load_factor: float) -> Statics:
        return replace(self, load_factor=load_factor)

    # Combinations

    @cached_property
    def names(self) -> tuple[str, ...]:
        return (*self.job.combination_names, *self.job.service_combinations)

    @property
    def ultimate(self) -> slice:
        """The rows of those combinations."""
        return slice(0, len(self.job.combination_names))

    def factors_on(self, case: str | None, is_scaled: bool = True) -> Array:
        in_service = [factors.get(case or "", 0.0) for factors in self.job.service_combinations.values()]
        return np.asarray(np.r_[self.job.factors(case) * (self.load_factor if is_scaled else 1.0), in_service])

    @cached_property
    def factors(self) -> Array:
        """On each piece of the loads: (combinations, pieces)."""
        columns = [self.factors_on(piece.case, piece.seat is not None) for piece in self.solution.pieces]
        return np.array(columns).T.reshape(len(self.names), len(columns))

    # What acts on the members

    @cached_property
    def reactions(self) -> Array:
        """Three forces and three moments: (combinations, supports, 6)."""
        return _without_noise(np.tensordot(self.factors, self.solution.forces[0], 1))

    def on_seat(self, seat: Seat) -> Array:
        """What a load or a support puts on the concrete, about its centre: (combinations, 6)."""
        action = seat.action
        if isinstance(action, Support):
            return np.asarray(self.reactions[:, self.job.supports.index(action)])
        assert isinstance(action, Load)
        return np.outer(self.factors_on(action.case), [*action.force, *action.moment])

    def in_joint(self, joint: Joint) -> Array:
        """What its column puts on its beam, about its centre: (combinations, 6)."""
        return _without_noise(self.factors @ self.solution.forces[1][:, joint.number - 1])

    @cached_property
    def _acting(self) -> dict[Member, tuple[Array, Array]]:
        """For each member: the stretch of each thing on it, and its force and moment about that stretch's middle."""
        found: dict[Member, list[tuple[tuple[float, float], Array]]] = {each: [] for each in self.job.frame.members}

        def add(member: Member, stretch: tuple[float, float], at: Array, wrenches: Array) -> None:
            arm = at - member.point(float(np.mean(stretch)))
            forces = wrenches[:, :3]
            found[member].append((stretch, np.hstack([forces, wrenches[:, 3:] + np.cross(arm, forces)])))

        for piece, factors in zip(self.solution.pieces, self.factors.T, strict=True):
            add(piece.member, piece.stretch, piece.at, np.outer(factors, np.r_[piece.force, piece.moment]))
        for support in self.job.supports:
            seat = self.job.seats[support.name]
            add(seat.member, seat.stretch, seat.at, self.on_seat(seat))
        for joint in self.job.frame.joints:
            for member, sign in ((joint.beam, 1), (joint.column, -1)):
                first, last = np.clip(joint.stretch_on(member), *member.stretch).tolist()
                add(member, (first, last), joint.centre, sign * self.in_joint(joint))
        return {member: _in_its_axes(member, own, len(self.names)) for member, own in found.items()}

    # Sections

    def forces(self, member: Member, stations: Array) -> SectionForces:
        """What acts on an end counts as before the first section, and as beyond the last."""
        if member.forces:
            return self._as_given(member, stations)
        stretches, wrenches = self._acting[member]
        inside = np.clip(stations, member.stretch[0] + 2 * NO_LENGTH, member.stretch[1] - 2 * NO_LENGTH)
        starts, ends = stretches.T[..., None]
        lengths = np.maximum(ends - starts, NO_LENGTH)
        shares = np.clip((inside - starts) / lengths, 0, 1)  # (things, stations)
        arms = inside - (starts + shares * lengths / 2)
        sums = np.einsum("tck,ts->kcs", wrenches, shares)
        of_shears = np.einsum("tck,ts->kcs", wrenches[..., DEEP : ACROSS + 1], shares * arms)
        moments = np.array([-sums[3 + ACROSS], sums[3 + DEEP]]) + of_shears
        noise = NOISE * np.abs(wrenches[..., :3]).max(initial=1.0)
        shears = _above(sums[DEEP : ACROSS + 1], noise)
        of_moments = noise * member.length
        return SectionForces(
            _above(sums[ALONG], noise), shears, _above(sums[3], of_moments), _above(moments, of_moments)
        )

    def _as_given(self, member: Member, stations: Array) -> SectionForces:
        """Straight between the given sections. A shear is at least what the change of its moment implies."""
        values = np.zeros((6, len(self.names), len(stations)))
        for row, name in enumerate(self.names):
            given = sorted((each for each in member.forces if each.combination == name), key=lambda each: each.station)
            at = np.array([each.station for each in given])
            rows = np.transpose([_as_row(each) for each in given])
            values[:, row] = [np.interp(stations, at, own) for own in rows]
            values[1:3, row] = _with_slopes(values[1:3, row], stations, at, rows[4:])
            values[:, row] *= self.load_factor if row < self.ultimate.stop else 1.0
        return SectionForces(values[0], values[1:3], values[3], values[4:])

    @cached_property
    def bucklings(self) -> dict[Column, tuple[Buckling, Buckling]]:
        """Along x and along z. A length that the engineer gives is braced if it is no more than the column's."""
        columns = self.job.frame.columns
        by_frame = []
        if any(column.effective_lengths is None for column in columns):
            arms = {column: self._load_arms(column) for column in columns}
            by_frame = [self.solution.model.buckling(axis, self._compressions(), arms) for axis in (X, Z)]
        found = {}
        for column in columns:
            given = [Buckling(length, length <= column.length) for length in column.effective_lengths or ()]
            along_x, along_z = given or (each[column] for each in by_frame)
            found[column] = (along_x, along_z)
        return found

    def _load_arms(self, column: Column) -> Array:
        """For each node of a column: the greatest loads that enter there, times their heights above it.

        Those of a beam stand on its top, and those of a corbel on that.
        """
        stations = self.solution.model.stations[column]
        loads = [(self.in_joint(joint)[:, Y], joint.stretch_on(column)) for joint in self.job.frame.joints_of(column)]
        loads += [(-self.on_seat(seat)[:, Y], seat.stretch) for seat in self.job.seats_on(column) if seat.feature]
        arms = np.zeros(len(stations))
        for forces, (low, top) in loads:
            enters_at = float(np.clip((low + top) / 2, *column.stretch))
            arms[np.abs(stations - enters_at).argmin()] += max(forces.max(), 0) * (top - enters_at)
        return arms

    def _compressions(self) -> dict[Column, Array]:
        """In each element of the columns: the most of any combination."""
        compressions = {}
        for column in self.job.frame.columns:
            stations = self.solution.model.stations[column]
            compressions[column] = self.forces(column, (stations[1:] + stations[:-1]) / 2).axial.max(axis=0)
        least = max(SLIGHT_COMPRESSION * max(own.max() for own in compressions.values()), 1.0)
        return {column: np.maximum(own, least) for column, own in compressions.items()}


def statics_of(job: FrameJob) -> Statics:
    return Statics(Solution(job))


def _as_row(given: GivenForces) -> list[float]:
    return [given.axial, *given.shears, given.torsion, *given.moments]


def _with_slopes(shears: Array, stations: Array, given_at: Array, moments: Array) -> Array:
    """The greater of each shear and the slope of its moment, between the given sections."""
    shears = shears.copy()
    for first, last, rises in zip(given_at, given_at[1:], np.diff(moments).T, strict=False):
        is_within = (first <= stations) & (stations <= last)
        if last - first > SAME_PLACE and is_within.any():
            slopes = rises[:, None] / (last - first)
            own = shears[:, is_within]
            shears[:, is_within] = np.where(np.abs(own) < np.abs(slopes), slopes, own)
    return shears


def _in_its_axes(member: Member, acting: list[tuple[tuple[float, float], Array]], rows: int) -> tuple[Array, Array]:
    """Where its axes are a mirror image of the part's, moments change their sign."""
    handedness = 1 if member.axes[ALONG] == X else -1
    stretches = np.array([stretch for stretch, _ in acting]).reshape(-1, 2)
    wrenches = np.array([own for _, own in acting]).reshape(-1, rows, 6)
    return stretches, np.dstack([member.local(wrenches[..., :3]), handedness * member.local(wrenches[..., 3:])])


def _above(values: Array, noise: float) -> Array:
    return np.where(np.abs(values) > noise, values, 0.0)


def _without_noise(wrenches: Array) -> Array:
    return _above(wrenches, 1e-9 * np.abs(wrenches).max(initial=1.0))
