"""Plane-stress finite elements: six-node triangles on a Delaunay mesh."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay

from stmworkbench.geometry.region import EdgeSegment, Region
from stmworkbench.geometry.vectors import Array, closest_points, cross, left_of, norm

POISSON = 0.2  # of uncracked concrete, EN 1992-1-1:2004, 3.1.3(4)
# From strains to stresses, both as [xx, yy, xy], for a Young's modulus of 1.
ELASTICITY = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
SIDES = np.array([[0, 1], [1, 2], [2, 0]])  # the corners of each side of a triangle
SIMPSON = [1, 1, 4]  # an even pressure on a side goes to its two ends and its middle in this proportion
ALL = slice(None)
MID_SIDES = np.eye(3)[SIDES].mean(axis=1)  # also the integration points, exact for these elements


class Mesh:
    """The elements of a part. Node n has the freedoms 2n (x) and 2n + 1 (y).

    Young's modulus is 1, since the stresses do not depend on it.
    """

    def __init__(self, region: Region, vertices: Array, spacing: float) -> None:
        self._origin = vertices.mean(axis=0)
        self._delaunay = Delaunay(vertices - self._origin)

        # Delaunay also fills notches and openings, so only the triangles in the concrete are kept.
        corners = vertices[self._delaunay.simplices]
        doubled_areas = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        kept = region.contains(corners.mean(axis=1)) & (np.abs(doubled_areas) > 1e-7 * spacing**2)
        self._element_of = np.append(np.where(kept, np.cumsum(kept) - 1, -1), -1)
        used, triangles = np.unique(self._delaunay.simplices[kept], return_inverse=True)
        triangles = triangles.reshape(-1, 3)
        vertices = vertices[used]

        # Each side gets a node in its middle. A side of only one element lies on the boundary.
        sides, side_of, uses = np.unique(
            np.sort(triangles[:, SIDES].reshape(-1, 2)), axis=0, return_inverse=True, return_counts=True
        )
        self.points = np.vstack([vertices, vertices[sides].mean(axis=1)])
        self.elements = np.hstack([triangles, len(vertices) + side_of.reshape(-1, 3)])
        self.sides = sides
        self.boundary = np.column_stack([sides[uses == 1], len(vertices) + np.flatnonzero(uses == 1)])
        self.centres = corners[kept].mean(axis=1)
        self.areas = np.abs(doubled_areas[kept]) / 2
        opposite = np.roll(corners[kept], 1, axis=1) - np.roll(corners[kept], -1, axis=1)
        self._gradients = left_of(opposite) / doubled_areas[kept, None, None]  # of the three area coordinates
        self.freedoms = (2 * self.elements[:, :, None] + np.arange(2)).reshape(-1, 12)

    def strain_matrices(self, at: Array, elements: Array | slice = ALL) -> Array:
        """Strain per nodal displacement: shape (elements, 3, 12). `at` are area coordinates, for all or for each."""
        first, second = SIDES.T
        own = self._gradients[elements]
        at = at[..., None]
        # The gradients of the shape functions: Li (2 Li - 1) at a corner, and 4 Li Lj in the middle of a side.
        of_corners = (4 * at - 1) * own
        of_sides = 4 * (at[..., first, :] * own[:, second] + at[..., second, :] * own[:, first])
        gradients = np.hstack([of_corners, of_sides])
        matrices = np.zeros((len(gradients), 3, 6, 2))
        matrices[:, 0, :, 0] = gradients[..., 0]  # εxx = ∂u/∂x
        matrices[:, 1, :, 1] = gradients[..., 1]  # εyy = ∂v/∂y
        matrices[:, 2] = gradients[..., ::-1]  # γxy = ∂u/∂y + ∂v/∂x
        return matrices.reshape(-1, 3, 12)

    def stiffness(self, thicknesses: Array) -> sparse.csc_matrix:
        """K = Σ Bᵀ D B t A / 3, over the three integration points of each element."""
        strains = [self.strain_matrices(at) for at in MID_SIDES]
        volumes = (thicknesses * self.areas)[:, None, None]
        blocks = sum(b.transpose(0, 2, 1) @ ELASTICITY @ b for b in strains) * volumes / 3
        rows, columns = np.broadcast_arrays(self.freedoms[:, :, None], self.freedoms[:, None, :])
        return sparse.csc_matrix((blocks.ravel(), (rows.ravel(), columns.ravel())), shape=(self.points.size,) * 2)

    def corner_stresses(self, displacements: Array) -> Array:
        """From displacements, as (freedoms, cases), to stresses, as (cases, elements, corners, [xx, yy, xy])."""
        local = displacements[self.freedoms]
        return np.array([ELASTICITY @ self.strain_matrices(at) @ local for at in np.eye(3)]).transpose(3, 1, 0, 2)

    def elements_at(self, points: Array) -> Array:
        """The element that holds each point, or -1."""
        return np.asarray(self._element_of[self._delaunay.find_simplex(points - self._origin, tol=1e-9)])

    def area_coordinates(self, elements: Array, points: Array) -> Array:
        offsets = points - self.centres[elements]
        return np.asarray(1 / 3 + (self._gradients[elements] * offsets[:, None]).sum(axis=2))

    def interpolate(self, corner_values: Array, points: Array) -> Array:
        """Values at points, zero outside the mesh: shape (cases, points, components)."""
        elements = self.elements_at(points)
        offsets = points - self.points[self.elements[elements, :3]].mean(axis=1)
        weights = (1 / 3 + (self._gradients[elements] * offsets[:, None]).sum(axis=2)) * (elements >= 0)[:, None]
        return np.einsum("kpcs,pc->kps", corner_values[:, elements], weights)

    def sides_on(self, segment: EdgeSegment) -> Array:
        """Those of the boundary that a segment covers, each as its two ends and its middle."""
        middles = self.points[self.boundary[:, 2]]
        distances = norm(closest_points(middles, segment.ends[:1], segment.ends[1:])[:, 0] - middles)
        return np.asarray(self.boundary[distances <= distances.min() + 1])

    def unit_tractions(self, segment: EdgeSegment) -> Array:
        """Nodal forces for a unit force in x, one in y, and a unit moment, on a segment: shape (3, freedoms)."""
        sides = self.sides_on(segment)
        lengths = norm(self.points[sides[:, 0]] - self.points[sides[:, 1]])
        weights = np.bincount(sides.ravel(), np.outer(lengths, SIMPSON).ravel(), len(self.points))
        weights = weights / weights.sum()
        arms = self.points - weights @ self.points
        turning = weights[:, None] * left_of(arms) / (weights @ (arms**2).sum(axis=1))
        return np.array([np.outer(weights, [1, 0]), np.outer(weights, [0, 1]), turning]).reshape(3, -1)

    def shapes_at(self, points: Array) -> tuple[Array, Array]:
        """The six nodes round each point, and their shares of it. One just outside goes to the nearest element."""
        elements = self.elements_at(points)
        for outside in np.flatnonzero(elements < 0):
            elements[outside] = norm(self.centres - points[outside]).argmin()
        at = self.area_coordinates(elements, points)
        return self.elements[elements], np.hstack([at * (2 * at - 1), 4 * at[:, SIDES].prod(axis=2)])

    def nodal_forces(self, points: Array, forces: Array) -> Array:
        """For forces at points anywhere in the part."""
        nodes, shapes = self.shapes_at(points)
        nodal = np.zeros_like(self.points)
        np.add.at(nodal, nodes, shapes[..., None] * forces[:, None])
        return nodal.ravel()

    def unit_weight(self, thicknesses: Array) -> Array:
        """Nodal forces for a downward body force of 1."""
        thirds = np.repeat(thicknesses * self.areas / 3, 3)  # in these elements the mid-side nodes take it all
        weights = np.bincount(self.elements[:, 3:].ravel(), thirds, len(self.points))
        return np.outer(weights, [0, -1]).ravel()
