"""The vertices of a mesh: points along the boundary and the seams, and a triangular grid between them."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from stmworkbench.geometry.region import EdgeSegment, Region
from stmworkbench.geometry.vectors import Array, cross, norm
from stmworkbench.model.parts.prism import Part

EDGE_SPACING = 0.8  # of the grid's spacing, along a boundary
CLEARANCE = 0.55  # of the spacing: from an inner point to a boundary or a seam
SEAM_CLEARANCE = 0.05  # of the spacing: a point of a seam that is nearer to another is left out
SHORTEST_SIDE = 0.02  # of the spacing
ON_EDGE = 2.0  # mm


def mesh_vertices(region: Region, spacing: float, segments: Sequence[EdgeSegment], thicker: Sequence[Part]) -> Array:
    """The ends of the `segments` are vertices, and the outlines of the `thicker` regions are seams of the mesh."""
    seams = [Region(each.outline, each.holes) for each in thicker]
    marks = np.array([end for segment in segments for end in segment.ends]).reshape(-1, 2)
    inner = _inner_points(region, spacing)
    vertices = _edge_points(region, spacing, np.vstack([marks, *(seam.edge_starts for seam in seams)]))
    for seam in seams:
        points = _edge_points(seam, spacing, marks[:0])
        is_apart = norm(points[:, None] - vertices).min(axis=1) > SEAM_CLEARANCE * spacing
        is_inside = region.contains(points) & (region.edge_distance(points) > ON_EDGE)
        vertices = np.vstack([vertices, points[is_apart & is_inside]])
        inner = inner[seam.edge_distance(inner) > CLEARANCE * spacing]
    return np.vstack([vertices, inner])


def _edge_points(region: Region, spacing: float, marks: Array) -> Array:
    """Evenly along each edge, between its marks."""
    points = []
    shortest = SHORTEST_SIDE * spacing
    for start, end in zip(region.edge_starts, region.edge_ends, strict=True):
        length = float(norm(end - start))
        direction = (end - start) / length
        own_marks = marks[np.abs(cross(direction, marks - start)) < ON_EDGE]
        stops = [0.0]
        for station in np.sort((own_marks - start) @ direction):
            if stops[-1] + shortest < station < length - shortest:
                stops.append(station)
        for low, high in zip(stops, [*stops[1:], length], strict=True):
            count = math.ceil((high - low) / (EDGE_SPACING * spacing) - 1e-6)
            points.append(start + np.outer(np.linspace(low, high, count, endpoint=False), direction))
    return np.vstack(points)


def _inner_points(region: Region, spacing: float) -> Array:
    """The corners of equilateral triangles, centred on the part so that a symmetric one gets a symmetric mesh."""
    local = region.rings[0] @ region.axes.T
    centre = (local.min(axis=0) + local.max(axis=0)) / 2
    counts = (region.extent / spacing).astype(int) + 1
    columns, rows = np.meshgrid(*(np.arange(-count, count + 1) for count in counts))
    columns = columns.ravel()
    rows = rows.ravel()
    steps = np.column_stack([columns + rows % 2 / 2, rows * math.sqrt(0.75)]) * spacing
    points = (centre + steps) @ region.axes
    points = points[region.contains(points)]
    return points[region.edge_distance(points) > CLEARANCE * spacing]
