"""A state of the field, reduced to what is drawn."""

from __future__ import annotations

import numpy as np

from stmworkbench.analysis.fem.elastic_field import principal_directions, principal_stresses
from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.field_results import FieldPicture

FAINTEST = 0.03  # of the greatest compression: less is left out
STRESS_STEP = 0.05  # of a bar's strength: lengths of it whose stresses differ by less are drawn as one
NO_CRACKS = np.zeros((0, 5))


def picture_of(field: Field, state: State, combination: str, cracks: Array = NO_CRACKS) -> FieldPicture:
    stresses = field.stresses(state)
    mesh = field.model.continuum.mesh
    of_elements = stresses.concrete.reshape(-1, 3, 3).mean(axis=1)
    _, lesser = principal_stresses(of_elements)
    across = principal_directions(of_elements)
    compression = np.column_stack([mesh.centres, np.sqrt(mesh.areas), np.arctan2(across[:, 0], -across[:, 1]), -lesser])

    ends = mesh.boundary[:, :2]
    movements = state.displacements.reshape(-1, 2)
    return FieldPicture(
        combination,
        state.load_factor,
        compression[lesser < FAINTEST * lesser.min()],
        _bars(field, stresses.rods),
        np.hstack([mesh.points[ends].reshape(-1, 4), movements[ends].reshape(-1, 4)]),
        cracks,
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
