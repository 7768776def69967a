"""A mesh that follows the part: its elements are a share of the local depth, and smaller at plates and corners."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from stmworkbench.analysis.fem.elements import Mesh
from stmworkbench.analysis.fem.meshing import mesh_vertices
from stmworkbench.geometry.region import EdgeSegment, Region
from stmworkbench.geometry.vectors import Array, closest_points, cross, dot, norm, unit
from stmworkbench.model.parts.plane import PlaneJob

ELEMENTS_DEEP = 4  # over the local depth. They are quadratic, so that gives nine nodes
# At a plate or a re-entrant corner
UNDER_A_PLATE = 0.4  # the side of an element, over the plate's length
FINEST = 0.4  # of the side that the depth asks for
GRADING = 0.35  # mm by which a side grows, for each mm from there
TOO_LONG = 1.45  # times the side that is asked for: a longer one is halved
CLEARANCE = 0.3  # of the side that is asked for: from a new inner vertex to the boundary
MAX_HALVINGS = 6
SHARP_TURN = math.radians(25)

OPPOSITE = -0.7  # the cosine between the normals of two faces that have the depth between them
SHALLOWEST = 1 / 12  # of the part's size
DEPTH_GRADING = 2.0  # mm by which the depth grows, for each mm from a shallower place
PROBES_PER_SIZE = 16


class LocalDepths:
    """The depth of the member at each place: the distance between opposite faces, as that of a lintel or a nib."""

    def __init__(self, region: Region) -> None:
        self.size = region.size
        points, normals = _probes(region)
        depths, faces = region.rays(points, normals)
        is_shallow = (dot(region.normals[faces], normals) < OPPOSITE) & (depths < 0.99 * self.size)
        points, normals, depths = points[is_shallow], normals[is_shallow], depths[is_shallow]
        self._starts = points
        self._ends = points + depths[:, None] * normals
        self._depths = np.maximum(depths, SHALLOWEST * self.size)

    def at(self, points: Array) -> Array:
        distances = norm(closest_points(points, self._starts, self._ends) - points[:, None])
        return np.asarray((self._depths + DEPTH_GRADING * distances).min(axis=1, initial=self.size))


def _probes(region: Region) -> tuple[Array, Array]:
    """Points along the faces, and the way into the concrete at each."""
    counts = np.ceil(norm(region.ends - region.starts) * PROBES_PER_SIZE / region.size).astype(int)
    faces = np.repeat(np.arange(len(counts)), counts)
    shares = np.concatenate([(np.arange(count) + 0.5) / count for count in counts])
    return region.starts[faces] + shares[:, None] * (region.ends - region.starts)[faces], region.normals[faces]


@dataclass(frozen=True, eq=False)
class _Sizing:
    depths: LocalDepths
    plates: Sequence[EdgeSegment]  # a corner is one without a length
    fineness: float

    def sides_at(self, points: Array) -> Array:
        """The length that the side of an element should have."""
        by_depth = self.depths.at(points) / ELEMENTS_DEEP
        ends = np.array([plate.ends for plate in self.plates])
        distances = norm(closest_points(points, ends[:, 0], ends[:, 1]) - points[:, None])
        lengths = np.array([plate.length for plate in self.plates])
        by_plates = (UNDER_A_PLATE * lengths + GRADING * distances).min(axis=1)
        return np.asarray(np.clip(by_plates, FINEST * by_depth, by_depth) / self.fineness)


def graded_mesh(job: PlaneJob, depths: LocalDepths, fineness: float) -> Mesh:
    """An even mesh, whose sides are then halved wherever they are too long. A fineness of 2 halves them all."""
    region = job.region
    plates = [*map(job.segment_of, job.supports), *(job.segment_of(load) for load in job.loads if not load.is_inside)]
    corners = [EdgeSegment(corner, np.array([1.0, 0.0]), 0.0) for corner in _sharp_corners(region)]
    sizing = _Sizing(depths, plates + corners, fineness)
    spacing = region.size / ELEMENTS_DEEP / fineness
    vertices = mesh_vertices(region, spacing, plates, job.part.regions)
    for _ in range(MAX_HALVINGS):
        mesh = Mesh(region, vertices, spacing)
        added = np.vstack([_on_the_boundary(region, vertices, mesh, sizing), _inside(region, mesh, sizing)])
        if not len(added):
            break
        vertices = np.vstack([vertices, added])
    return mesh


def _sharp_corners(region: Region) -> Array:
    """The re-entrant ones, without those that only follow a curve."""
    corners = []
    for ring in region.rings:
        turns = cross(unit(ring - np.roll(ring, 1, axis=0)), unit(np.roll(ring, -1, axis=0) - ring))
        corners.append(ring[turns < -math.sin(SHARP_TURN)])
    return np.vstack(corners)


def _on_the_boundary(region: Region, vertices: Array, mesh: Mesh, sizing: _Sizing) -> Array:
    """The middles of its pieces that are too long, or that the mesh does not follow, as it may not round a slot."""
    pieces = []
    for start, end in zip(region.edge_starts, region.edge_ends, strict=True):
        is_on_edge = norm(closest_points(vertices, start[None], end[None])[:, 0] - vertices) < 1e-6
        own = vertices[is_on_edge]
        own = own[np.argsort(own @ (end - start))]
        pieces.append(np.stack([own[:-1], own[1:]], axis=1))
    starts, ends = np.concatenate(pieces).swapaxes(0, 1)
    middles = (starts + ends) / 2
    is_missed = cKDTree(mesh.points[mesh.boundary[:, 2]]).query(middles)[0] > 1e-6
    return np.asarray(middles[is_missed | (norm(ends - starts) > TOO_LONG * sizing.sides_at(middles))])


def _inside(region: Region, mesh: Mesh, sizing: _Sizing) -> Array:
    """The middles of the inner sides that are too long."""
    starts, ends = mesh.points[mesh.sides].swapaxes(0, 1)
    middles = (starts + ends) / 2
    sides = sizing.sides_at(middles)
    is_long = norm(ends - starts) > TOO_LONG * sides
    middles, sides = middles[is_long], sides[is_long]
    is_clear = region.edge_distance(middles) > CLEARANCE * sides
    middles, sides = middles[is_clear], sides[is_clear]
    # The long sides of a sliver have their middles close together, and one serves for both.
    is_crowded = np.tril(norm(middles[:, None] - middles) < sides / math.sqrt(5), -1).any(axis=1)
    return np.asarray(middles[~is_crowded])
