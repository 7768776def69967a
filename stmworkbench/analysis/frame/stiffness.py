"""A linear frame on the axes of the members: its reactions, the forces in its joints, and how it buckles.

Supports, joints and loads reach the axes by rigid arms. Each member has the stiffness of its gross section in bending,
and a share of it in torsion, since cracks take more of that.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.linalg import block_diag

from stmworkbench.analysis.frame.load_pieces import LoadPiece
from stmworkbench.analysis.frame.restraints import TURNS, carried_to, restraints_of
from stmworkbench.geometry.vectors import Array, cross
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Column, Member, Z
from stmworkbench.model.parts.frame import FrameJob

SHEAR_MODULUS = 1 / 2.4  # G / E
CRACKED_TORSION = 0.3  # of GJ
ELEMENTS = 12  # along a member, at least
MAX_ELEMENTS = 40
SAME_NODE = 0.05  # of the depth
RIGID = 1e-7  # the flexibility of a support or a joint, over that of the frame
# For buckling:
CRACKED_BEAMS = 0.5  # of their stiffness, against that of the columns
FIXED_END = 0.1  # k = (θ / M) (EI / l): the least of EN 1992-1-1:2004, 5.8.3.2(3)
BRACED = 0.01  # of a cantilever's flexibility: a column whose head sways less is braced


def second_moments(section: Any) -> Array:
    """Of a polygon about its centroid, for bending along its first axis and along its second."""
    starts = np.array(section.exterior.coords) - section.centroid.coords[0]
    ends = np.roll(starts, -1, axis=0)
    return np.asarray(np.abs(cross(starts, ends) @ (starts**2 + starts * ends + ends**2)) / 12)


@dataclass(frozen=True)
class Buckling:
    """Of a column, in one direction."""

    effective_length: float
    is_braced: bool


class FrameModel:
    """The modulus is 1, since only the ratios of the stiffnesses count. Lengths are in units of `size`."""

    def __init__(self, job: FrameJob) -> None:
        self.job = job
        self.restraints = restraints_of(job)
        self.size = max(member.depth for member in job.frame.members)
        self.stations = {member: self._stations_of(member) for member in job.frame.members}
        counts = [6 * len(stations) for stations in self.stations.values()]
        self.firsts = dict(zip(self.stations, np.cumsum([0, *counts]).tolist(), strict=False))
        self.count = sum(counts)

        held = [self._at(each.seat.member, each.seat.at)[each.freedom] for each in self.restraints]
        joined = [self._at(each.beam, each.centre) - self._at(each.column, each.centre) for each in job.frame.joints]
        self.constraints = np.vstack([*held, *joined])

    def _stations_of(self, member: Member) -> Array:
        """Of its nodes: one at each support and joint, and others evenly between."""
        fixed = [each.seat.station for each in self.restraints if each.seat.member is member]
        fixed += [member.local(joint.centre)[ALONG] for joint in self.job.frame.joints_of(member)]
        stops = np.unique(np.clip([*fixed, *member.stretch], *member.stretch))
        stops = stops[np.r_[True, np.diff(stops) > SAME_NODE * member.depth]]
        longest = max(min(member.length / ELEMENTS, member.depth), member.length / MAX_ELEMENTS)
        runs = [np.linspace(start, end, math.ceil((end - start) / longest) + 1) for start, end in pairwise(stops)]
        return np.unique(np.concatenate(runs))

    def _node(self, member: Member, station: float) -> tuple[slice, Array]:
        """The freedoms of the nearest node, and its place."""
        stations = self.stations[member]
        number = int(np.abs(stations - station).argmin())
        first = self.firsts[member] + 6 * number
        return slice(first, first + 6), member.point(stations[number])

    def _at(self, member: Member, point: Array) -> Array:
        """From all the freedoms to the six of a point that a member carries."""
        freedoms, node = self._node(member, member.local(point)[ALONG])
        rows = np.zeros((6, self.count))
        rows[:, freedoms] = carried_to((point - node) / self.size)
        return rows

    def _stiffness(self, share_of_beams: float = 1.0) -> Array:
        matrix = np.zeros((self.count, self.count))
        for member, stations in self.stations.items():
            share = 1.0 if isinstance(member, Column) else share_of_beams
            for number, stretch in enumerate(pairwise(stations)):
                first = self.firsts[member] + 6 * number
                matrix[first : first + 12, first : first + 12] += share * _element(member, stretch, self.size)
        return matrix

    def _solved(self, stiffness: Array, flexibilities: Array, loads: Array) -> tuple[Array, Array]:
        """The displacements, and the force in each constraint."""
        matrix = np.block([[stiffness, -self.constraints.T], [-self.constraints, -np.diag(flexibilities)]])
        solution = np.linalg.solve(matrix, np.vstack([loads, np.zeros((len(self.constraints), loads.shape[1]))]))
        return solution[: self.count], solution[self.count :]

    def forces_under(self, pieces: Sequence[LoadPiece]) -> tuple[Array, Array]:
        """For each piece: what each support puts on the part, and what each joint's column puts on its beam.

        Both have three forces and three moments, about the support and about the joint's centre: (pieces, any, 6).
        """
        to_model = np.repeat([1, 1 / self.size], 3)
        loads = np.zeros((self.count, len(pieces)))
        for number, piece in enumerate(pieces):
            freedoms, node = self._node(piece.member, float(np.mean(piece.stretch)))
            loads[freedoms, number] = piece.about(node) * to_model
        _, forces = self._solved(self._stiffness(), np.full(len(self.constraints), RIGID), loads)
        reactions = np.zeros((len(pieces), len(self.job.supports), 6))
        for restraint, own in zip(self.restraints, forces, strict=False):
            reactions[:, restraint.number, restraint.freedom] = own
        in_joints = forces[len(self.restraints) :].T.reshape(len(pieces), len(self.job.frame.joints), 6)
        return reactions / to_model, in_joints / to_model

    def buckling(
        self, axis: int, compressions: Mapping[Column, Array], arms: Mapping[Column, Array]
    ) -> dict[Column, Buckling]:
        """Along x or z, with those forces in the elements of the columns: l0 = π √(EI / Ncr).

        A load that stands above the node that it enters at tips that node too. `arms` has, for each node, the sum of
        such loads times their heights. Columns that sway buckle together. A braced one buckles by itself.
        """
        nodes = {column: self.firsts[column] + 6 * np.arange(len(self.stations[column])) for column in compressions}
        sways = {column: own + axis for column, own in nodes.items()}
        freedoms = np.concatenate([np.r_[own + axis, own + TURNS + Z - axis] for own in nodes.values()])
        moved, _ = self._solved(self._stiffness(CRACKED_BEAMS), self._soft_ends(), np.eye(self.count)[:, freedoms])
        flexibility = moved[freedoms]
        softenings = {
            column: block_diag(_string(self.stations[column] / self.size, own), np.diag(arms[column] / self.size))
            for column, own in compressions.items()
        }

        found = {}
        for column, own in sways.items():
            inertia = self._inertia(column, axis)
            drift = (freedoms == own[-1]).astype(float) - (freedoms == own[0])
            is_braced = drift @ flexibility @ drift < BRACED * (column.length / self.size) ** 3 / (3 * inertia)
            softening = block_diag(*(each * (other is column or not is_braced) for other, each in softenings.items()))
            critical = compressions[column].max() / np.linalg.eigvals(flexibility @ softening).real.max()
            found[column] = Buckling(math.pi * self.size * math.sqrt(inertia / critical), bool(is_braced))
        return found

    def _inertia(self, member: Member, axis: int) -> float:
        place = 0 if axis == member.axes[DEEP] else 1
        return float(second_moments(member.section(float(np.mean(member.stretch))))[place] / self.size**4)

    def _soft_ends(self) -> Array:
        """The flexibility of each constraint, where no end of a column is quite fixed."""
        flexibilities = np.full(len(self.constraints), RIGID)
        for number, restraint in enumerate(self.restraints):
            member = restraint.seat.member
            about = restraint.freedom - TURNS
            if isinstance(member, Column) and about in member.axes[DEEP:]:
                (sway,) = set(member.axes[DEEP:]) - {about}
                flexibilities[number] = FIXED_END * member.length / self.size / self._inertia(member, sway)
        return flexibilities


def _string(stations: Array, compressions: Array) -> Array:
    """The stiffness against sway that those forces take from the elements between some stations."""
    slopes = np.diff(np.eye(len(stations)), axis=0)
    return np.asarray(slopes.T * (compressions / np.diff(stations)) @ slopes)


def _element(member: Member, stretch: tuple[float, float], size: float) -> Array:
    """Its stiffness, in the part's axes."""
    section = member.section(float(np.mean(stretch)))
    length = (stretch[1] - stretch[0]) / size
    area = section.area / size**2
    inertias = second_moments(section) / size**4
    twisting = CRACKED_TORSION * SHEAR_MODULUS * area**4 / (4 * math.pi**2 * inertias.sum())  # by Saint-Venant
    along = member.axes[ALONG]

    matrix = np.zeros((12, 12))
    for freedom, stiffness in ((along, area), (TURNS + along, twisting)):
        both_ends = [freedom, 6 + freedom]
        matrix[np.ix_(both_ends, both_ends)] = stiffness / length * np.array([[1, -1], [-1, 1]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / length**3
    for place, inertia in zip((DEEP, ACROSS), inertias, strict=True):
        sway = member.axes[place]
        normal = np.cross(np.eye(3)[along], np.eye(3)[sway])  # about which a rising slope turns
        about = TURNS + int(np.abs(normal).argmax())
        freedoms = [sway, about, 6 + sway, 6 + about]
        scales = np.tile([1, normal.sum() * length], 2)
        matrix[np.ix_(freedoms, freedoms)] = inertia * bending * np.outer(scales, scales)
    return matrix
