"""The concrete as points of integration: three in each element."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from stmworkbench.analysis.stress_field.meshing import LocalDepths, graded_mesh
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.parts.plane import PlaneJob

GAUSS_POINTS = (1 + 3 * np.eye(3)) / 6  # their area coordinates
AVERAGING_RADIUS = 1 / 3  # of the local depth


class Continuum:
    """Arrays have an entry for each point. Strains and stresses are [xx, yy, xy]."""

    def __init__(self, job: PlaneJob, fineness: float) -> None:
        self.local_depths = LocalDepths(job.region)
        self.mesh = mesh = graded_mesh(job, self.local_depths, fineness)
        self.points = (GAUSS_POINTS @ mesh.points[mesh.elements[:, :3]]).reshape(-1, 2)
        self.areas = np.repeat(mesh.areas / 3, 3)
        self.thicknesses = job.part.thickness_at(self.points)
        self.volumes = self.areas * self.thicknesses
        self.depths = np.repeat(self.local_depths.at(mesh.centres), 3)
        self._matrices = np.stack([mesh.strain_matrices(at) for at in GAUSS_POINTS], axis=1)  # (elements, 3, 3, 12)
        self._stacked = self._matrices.reshape(-1, 9, 12)
        self._nearness = _nearness(self.points, AVERAGING_RADIUS * self.depths)

    def strains(self, displacements: Array) -> Array:
        return np.asarray(self._stacked @ displacements[self.mesh.freedoms, None]).reshape(-1, 3)

    def nodal_forces(self, stresses: Array) -> Array:
        """Σ Bᵀ σ V"""
        of_elements = (stresses * self.volumes[:, None]).reshape(-1, 1, 9) @ self._stacked
        return np.bincount(self.mesh.freedoms.ravel(), of_elements.ravel(), self.mesh.points.size)

    def stiffnesses(self, tangents: Array) -> Array:
        """Σ Bᵀ D B V of each element: (elements, 12, 12)."""
        weighted = (tangents * self.volumes[:, None, None]).reshape(-1, 3, 3, 3) @ self._matrices
        return np.asarray(self._stacked.transpose(0, 2, 1) @ weighted.reshape(-1, 9, 12))

    def averaged(self, values: Array, weights: Array) -> Array:
        """The weighted mean round each point. Its reach goes by the part, so it does not change with the mesh."""
        weights = weights * self.volumes
        return np.asarray(self._nearness @ (values * weights) / (self._nearness @ weights))

    def greatest_nearby(self, values: Array) -> Array:
        """Within the same reach."""
        return np.maximum.reduceat(values[self._nearness.indices], self._nearness.indptr[:-1])


def _nearness(points: Array, radii: Array) -> sparse.csr_matrix:
    """The bell (1 - r²/R²)² about each point, at each other point."""
    neighbours = cKDTree(points).query_ball_point(points, radii)
    rows = np.repeat(np.arange(len(points)), [len(each) for each in neighbours])
    columns = np.concatenate(neighbours)
    squared_shares = ((points[rows] - points[columns]) ** 2).sum(axis=1) / radii[rows] ** 2
    return sparse.csr_matrix(((1 - squared_shares) ** 2, (rows, columns)))
