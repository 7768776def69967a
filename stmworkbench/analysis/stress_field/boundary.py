"""How the supports and the loads act on a mesh of concrete that has no tension.

A plate presses on the face. Whatever pulls on a face, or drags along it, acts where its fixings reach the bars.
A cut stays plane, so that its moment can pass through bars and concrete alike.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from stmworkbench.analysis.fem.elements import Mesh
from stmworkbench.analysis.fem.restraints import Restraint, restraints_of
from stmworkbench.analysis.stress_field.banded import Gauges
from stmworkbench.analysis.stress_field.continuum import Continuum
from stmworkbench.geometry.region import EdgeSegment
from stmworkbench.geometry.vectors import Array, cross, left_of
from stmworkbench.model.parts.plane import Load, PlaneJob

FIXING_DEPTH = 100.0  # mm inside the cover: beyond the bars along the face, so that a load hangs on their stirrups
MAX_FIXING_DEPTH = 0.3  # of the concrete behind the face
ALONG_THE_FACE = 0.05  # the slope of a bar
PIECES_PER_DEPTH = 24  # in which a force is spread along a line


@dataclass(frozen=True, eq=False)
class Spring:
    """It holds a weighted sum of displacements."""

    weights: Array  # on every freedom
    stiffness: float = math.inf
    sign: int = 0  # 1 if it only presses, and -1 if it only pulls
    restraint: Restraint | None = None  # None for one that keeps a cut plane


class Boundary:
    """The springs of the supports and the cuts, and the nodal forces of each load."""

    def __init__(self, job: PlaneJob, continuum: Continuum, bar_ends: Array) -> None:
        self.job = job
        self.mesh = continuum.mesh
        self._bar_ends = bar_ends
        self._weight = self.mesh.unit_weight(continuum.thicknesses.reshape(-1, 3).mean(axis=1))
        self._load_forces: dict[tuple[Load, bool], Array] = {}
        self.springs = [spring for restraint in restraints_of(job) for spring in self._springs_of(restraint)]
        self.springs += [spring for cut in job.region.cuts for spring in _plane_section(self.mesh, cut)]
        self.signs = np.array([spring.sign for spring in self.springs])
        self.gauges = _as_gauges(np.array([spring.weights for spring in self.springs]))

    def _springs_of(self, restraint: Restraint) -> Iterator[Spring]:
        segment = restraint.segment
        way = restraint.way
        on_the_face = way @ self.mesh.unit_tractions(segment)
        if self.job.supports[restraint.support].is_cut:
            yield Spring(on_the_face, restraint.stiffness, 0, restraint)
        elif way[:2] @ segment.inward < 1e-6:
            yield Spring(self._at_depth(segment, self._drag_depth(segment), way[:2]), restraint.stiffness, 0, restraint)
        else:
            yield Spring(on_the_face, restraint.stiffness, 1, restraint)
            if not restraint.can_lift:
                yield Spring(self._at_depth(segment, self._pull_depth, way[:2]), restraint.stiffness, -1, restraint)

    def settlements(self, factors: Mapping[str, float] | None) -> Array:
        """Of each spring, in a combination. None takes every case once."""
        settlements = np.zeros(len(self.springs))
        for number, spring in enumerate(self.springs):
            if spring.restraint:
                case = self.job.supports[spring.restraint.support].case
                settlements[number] = spring.restraint.settlement * _factor(factors, case)
        return settlements

    def reactions(self, spring_forces: Array) -> Array:
        """Of each support, with the moment about its own centre: (supports, [x, y, moment])."""
        reactions = np.zeros((len(self.job.supports), 3))
        for spring, force in zip(self.springs, spring_forces, strict=True):
            if spring.restraint:
                nodal = force * spring.weights.reshape(-1, 2)
                arms = self.mesh.points - self.job.supports[spring.restraint.support].at
                reactions[spring.restraint.support] += [*nodal.sum(axis=0), cross(arms, nodal).sum()]
        return reactions

    def forces(self, factors: Mapping[str, float] | None) -> tuple[Array, Array]:
        """The nodal forces of a combination: of the self-weight and the prestress, and of the other loads."""
        fixed = np.zeros(self.mesh.points.size)
        scaled = np.zeros(self.mesh.points.size)
        if weight := self.job.self_weight:
            fixed += _factor(factors, weight.case) * weight.density * self._weight
        for load in self.job.loads:
            if factor := _factor(factors, load.case):
                key = (load, factor > 0)
                if key not in self._load_forces:
                    self._load_forces[key] = self._forces_of(load.times(math.copysign(1, factor)))
                total = scaled if load.is_scaled else fixed
                total += abs(factor) * self._load_forces[key]
        return fixed, scaled

    def _forces_of(self, load: Load) -> Array:
        segment = self.job.segment_of(load)
        if load.is_cut:
            return np.asarray(np.array([*load.force, load.moment]) @ self.mesh.unit_tractions(segment))
        pieces = self._pieces_of(segment)
        points = np.array([piece.centre for piece in pieces])
        forces = load.lumped_on(pieces)
        if load.is_inside:
            return self.mesh.nodal_forces(points, forces)
        inward = segment.inward
        normal = forces @ inward
        pressing = self.mesh.nodal_forces(points, np.outer(np.maximum(normal, 0), inward))
        pulling = self.mesh.nodal_forces(
            self._inside(pieces, self._pull_depth), np.outer(np.minimum(normal, 0), inward)
        )

        fixings = self._inside(pieces, self._drag_depth(segment))
        drag = np.outer(forces @ segment.tangent, segment.tangent)
        turning = left_of(points - segment.centre)
        couple = cross(points - fixings, drag).sum() * turning / (turning**2).sum()  # keeps the drag's line of action
        return pressing + pulling + self.mesh.nodal_forces(fixings, drag + couple)

    @property
    def _pull_depth(self) -> float:
        return self.job.cover + FIXING_DEPTH

    def _drag_depth(self, segment: EdgeSegment) -> float:
        """That of the first bars that run along a face behind a segment, if its fixings reach any."""
        offsets = self._bar_ends - segment.centre
        depths = offsets @ segment.inward
        stations = offsets @ segment.tangent
        is_behind = (stations.min(axis=1) < 0) & (stations.max(axis=1) > 0) & (depths.min(axis=1) > 0)
        is_along = np.ptp(depths, axis=1) < ALONG_THE_FACE * np.ptp(stations, axis=1)
        return float(depths[is_behind & is_along].min(initial=self._pull_depth))

    def _pieces_of(self, segment: EdgeSegment) -> list[EdgeSegment]:
        return segment.divided(PIECES_PER_DEPTH * math.ceil(segment.length / self.job.region.size))

    def _inside(self, pieces: list[EdgeSegment], depth: float) -> Array:
        """Points that far behind pieces of one edge."""
        inward = pieces[0].inward
        points = np.array([piece.centre for piece in pieces])
        behind = self.job.region.rays(points + inward, np.tile(inward, (len(points), 1)))[0]
        return np.asarray(points + min(depth, MAX_FIXING_DEPTH * behind.min()) * inward)

    def _at_depth(self, segment: EdgeSegment, depth: float, way: Array) -> Array:
        points = self._inside(self._pieces_of(segment), depth)
        return self.mesh.nodal_forces(points, np.tile(way / len(points), (len(points), 1)))


def _factor(factors: Mapping[str, float] | None, case: str | None) -> float:
    return 1.0 if factors is None else factors.get(case or "", 0.0)


def _plane_section(mesh: Mesh, cut: EdgeSegment) -> Iterator[Spring]:
    """Each node of a cut stays in line with the two outer ones, and keeps its distance from them."""
    nodes = np.unique(mesh.sides_on(cut))
    nodes = nodes[np.argsort(mesh.points[nodes] @ cut.tangent)]
    stations = mesh.points[nodes] @ cut.tangent
    shares = (stations - stations[0]) / np.ptp(stations)
    for node, share in zip(nodes[1:], shares[1:], strict=True):
        along = np.zeros_like(mesh.points)
        along[[node, nodes[0]]] = cut.tangent, -cut.tangent
        yield Spring(along.ravel())
        if node != nodes[-1]:
            across = np.zeros_like(mesh.points)
            across[[node, nodes[0], nodes[-1]]] = np.outer([1, share - 1, -share], cut.inward)
            yield Spring(across.ravel())


def _as_gauges(weights: Array) -> Gauges:
    """Rows with fewer terms than the longest are filled up with zeros on their first freedom."""
    is_used = np.abs(weights) > 1e-12
    freedoms = np.argsort(~is_used, axis=1, kind="stable")[:, : is_used.sum(axis=1).max()]
    is_term = np.take_along_axis(is_used, freedoms, axis=1)
    return Gauges(np.where(is_term, freedoms, freedoms[:, :1]), np.take_along_axis(weights, freedoms, axis=1) * is_term)
