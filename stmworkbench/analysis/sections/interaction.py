"""The interaction surface of a column: the axial forces and moments that its section can take together."""

from __future__ import annotations

import math

import numpy as np

from stmworkbench.codes.rules.plane_sections import Section, ShapedSection
from stmworkbench.geometry.vectors import Array, unit

NEUTRAL_AXES = 13  # directions, in a right angle
ALL_ROUND = 33  # directions in a whole turn, for a section without symmetry
SAME_UTILISATION = 1e-6
DEGENERATE = 1e-12  # the determinant of a facet that has no area, on a surface scaled to 1


class InteractionSurface:
    """An interaction surface of flat facets. It is not convex under the codes whose φ varies."""

    def __init__(self, section: Section) -> None:
        self.is_round = section.is_round
        self.is_symmetric = not isinstance(section, ShapedSection)
        facets = _segments(section) if section.is_round else _triangles(section)  # (facets, corners, forces)
        self.scale = np.abs(facets).max(axis=(0, 1))
        facets = facets / self.scale
        has_area = np.abs(np.linalg.det(facets)) > DEGENERATE
        self.inverses = np.linalg.inv(facets[has_area])

    def utilisation(self, axial: float, moments: tuple[float, float]) -> float:
        """The forces over those that fail the section at the same eccentricity.

        The forces F are written as a sum of each facet's corners: F = Σ a_i C_i. They point at the facet for which
        no share a_i is negative, and they reach it where Σ a_i = 1.
        """
        if self.is_round:
            forces = [axial, math.hypot(*moments)]
        elif self.is_symmetric:
            forces = [axial, *np.abs(moments)]
        else:
            forces = [axial, *moments]
        shares = (forces / self.scale) @ self.inverses  # (facets, corners)
        min_shares = shares.min(axis=1)
        is_pointed_at = min_shares >= min(0.0, min_shares.max())  # or else the nearest, if rounding lets them slip by
        return float(shares[is_pointed_at].sum(axis=1).max())

    def most_utilised(self, forces: Array) -> int:
        """The number of the row of N and both moments that has the highest utilisation, for a section of any shape.

        Were the surface convex, a utilisation would be the most that any facet's plane gives. That bounds it.
        """
        bounds = (forces / self.scale @ self.inverses.sum(axis=2).T).max(axis=1)
        worst, highest = 0, -math.inf
        for number in np.argsort(-bounds).tolist():
            if bounds[number] <= highest * (1 + SAME_UTILISATION):
                break
            axial, *moments = forces[number]
            utilisation = self.utilisation(axial, (moments[0], moments[1]))
            if utilisation > highest:
                worst, highest = number, utilisation
        return worst


def _segments(section: Section) -> Array:
    """The curves of N and M, for a circle bent towards a bar and between two. The worse counts in every direction."""
    segments = []
    for angle in (0, math.pi / len(section.bars)):
        direction = np.array([math.cos(angle), math.sin(angle)])
        forces = section.at_failure(direction)
        curve = np.column_stack([forces[:, 0], forces[:, 1:] @ direction])
        segments.append(np.stack([curve[:-1], curve[1:]], axis=1))
    return np.vstack(segments)


def _triangles(section: Section) -> Array:
    """The surface of N, Mx and Mz; of a rectangle, one quarter of it."""
    angles = np.linspace(0, math.pi / 2, NEUTRAL_AXES)
    if isinstance(section, ShapedSection):
        angles = np.linspace(0, 2 * math.pi, ALL_ROUND)
    directions = np.column_stack([np.cos(angles), np.sin(angles)]) / section.sides
    grid = np.array([section.at_failure(unit(direction)) for direction in directions])  # (directions, strains, 3)
    lower = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:]], axis=2)
    upper = np.stack([grid[:-1, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=2)
    return np.vstack([lower, upper]).reshape(-1, 3, 3)
