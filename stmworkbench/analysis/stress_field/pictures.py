"""A state of the field, reduced to what is drawn."""

from __future__ import annotations

import numpy as np

from stmworkbench.analysis.fem.elastic_field import principal_directions, principal_stresses
from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.field_results import FieldPicture

FAINTEST = 0.03  # of the greatest compression: less is left out
STRESS_STEP = 0.05  # of a bar's strength: lengths of it whose stresses differ by less are drawn as one
LARGE_ELEMENT = 1 / 40  # of the part's length
NO_CRACKS = np.zeros((0, 5))


def picture_of(field: Field, state: State, combination: str, cracks: Array = NO_CRACKS) -> FieldPicture:
    stresses = field.stresses(state)
    mesh = field.model.continuum.mesh
    compression = _compression(field, stresses.concrete)
    ends = mesh.boundary[:, :2]
    movements = state.displacements.reshape(-1, 2)
    return FieldPicture(
        combination,
        state.load_factor,
        compression[compression[:, 4] > FAINTEST * compression[:, 4].max()],
        _bars(field, stresses.rods),
        np.hstack([mesh.points[ends].reshape(-1, 4), movements[ends].reshape(-1, 4)]),
        cracks,
    )


def _compression(field: Field, stresses: Array) -> Array:
    """At each point of the large elements, and in the middle of each small one."""
    continuum = field.model.continuum
    mesh = continuum.mesh
    is_large = np.sqrt(mesh.areas) > LARGE_ELEMENT * field.model.job.region.extent.max()
    of_large = np.repeat(is_large, 3)
    points = np.vstack([continuum.points[of_large], mesh.centres[~is_large]])
    areas = np.r_[continuum.areas[of_large], mesh.areas[~is_large]]
    stresses = np.vstack([stresses[of_large], stresses.reshape(-1, 3, 3).mean(axis=1)[~is_large]])
    across = principal_directions(stresses)
    return np.column_stack(
        [points, np.sqrt(areas), np.arctan2(across[:, 0], -across[:, 1]), -principal_stresses(stresses)[1]]
    )


def _bars(field: Field, stresses: Array) -> Array:
    model = field.model
    rods = model.rods
    stresses = model.along_rods(stresses, share=0.5)
    rows = []
    for line in range(len(model.bars.ends)):
        points = rods.points_of(line)
        strength = max(float(field.steel.in_tension[points].max(initial=0)), 1.0)
        steps = np.round(stresses[points] / strength / STRESS_STEP)
        for run in np.split(np.arange(points.start, points.stop), np.flatnonzero(np.diff(steps)) + 1):
            if len(run):
                distances = rods.distances[run[[0, -1]]] + [-0.5, 0.5] * rods.lengths[run[[0, -1]]]
                ends = rods.ends[line, 0] + np.outer(distances, rods.directions[line])
                stress = stresses[run[np.abs(stresses[run]).argmax()]]
                rows.append([*ends.ravel(), stress, stress / strength])
    return np.reshape(rows, (-1, 6))
