"""What a step may be asked besides carrying most: to stay clear of a fall in strength.

Each function adds to the programme in `linearisation`, with its symbols.

    keep_members    |N| ≥ share × g |N'|                 for every member
    keep_ties       N ≥ share × N'                       for every tie
    keep_classes    limits on the moves d that keep each chord near its face and along it,
                    and on the rotations φ that keep each bend of a strut sharper than a kink
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from stmworkbench.assessment.search.linearisation import ANGLE_MARGIN, Linearisation
from stmworkbench.checks.plane.context import KINK
from stmworkbench.geometry.vectors import Array, dot, left_of
from stmworkbench.model.strut_and_tie.struts import ALONG_FACE, CHORD_DEPTH, StrutState


def keep_members(step: Linearisation, share: float) -> None:
    """Before the nodes have found their places, a member may look useless that is not."""
    rows = step.programme.rows(np.zeros(step.known.shape))
    step.programme.add(rows, step.forces, np.sign(step.known))
    step.programme.add(rows, step.statics.growth, -share * np.abs(step.known))


def keep_ties(step: Linearisation, share: float) -> None:
    """While the load grows fast, a step would straighten a bent strut, and lose the stirrups that bend it."""
    rows = step.programme.rows(share * step.known[step.truss.in_tension])
    step.programme.add(rows, step.forces[step.truss.in_tension], 1)


def _keep_chords(step: Linearisation) -> None:
    """A strut that turns from its face, or sinks too far from it, or passes its end, would fall into a weaker class."""
    truss, region = step.truss, step.structure.job.region
    chords = np.array([m for m in truss.struts if step.context.lone_struts[m].state is StrutState.UNCRACKED], int)
    ways, ends = np.multiply.outer([1, -1], step.normals[chords]), truss.points[truss.pairs[chords]]

    def keep(weights: Any, along: Array, room: Array) -> None:
        rows = step.programme.rows(-np.inf, np.maximum(room, 0) / step.size)[:, None, None]
        step.programme.add(rows, step.moves[truss.pairs[chords]], np.array(weights)[:, None] * along[:, None])

    for weights in ((0.75, 0.25), (0.25, 0.75)):
        points = weights @ ends
        gaps, faces = (each.reshape(2, -1) for each in region.rays(np.tile(points, (2, 1)), ways.reshape(-1, 2)))
        nearest = gaps.argmin(axis=0), np.arange(len(chords))
        face, depths = faces[nearest], np.minimum(gaps.sum(axis=0), step.size)
        keep(weights, -ways[nearest], 0.99 * CHORD_DEPTH * depths - gaps[nearest])
        feet = points + gaps[nearest][:, None] * ways[nearest]
        for way, corners in ((region.tangents[face], region.ends), (-region.tangents[face], region.starts)):
            keep(weights, way, dot(corners[face] - feet, way) - ALONG_FACE * gaps[nearest])
    tangents = region.tangents[face] * np.sign(dot(region.tangents[face], truss.directions[chords]))[:, None]
    for side in (1, -1):
        way = side * left_of(tangents) - math.tan(math.asin(ALONG_FACE) - ANGLE_MARGIN) * tangents
        keep((-1, 1), way, dot(ends[:, 0] - ends[:, 1], way))


def _keep_bends(step: Linearisation) -> None:
    """A strut that straightens to a kink would be as weak as the piece that it runs on in."""
    for own, other, turn in step.context.bends:
        if KINK <= abs(turn) < 2 * KINK and step.strengths[other, 0] < 0.98 * step.strengths[own, 0]:
            row = step.programme.rows([min(KINK + ANGLE_MARGIN - abs(turn), 0) * 0.9])
            step.programme.add(row, step.turns[[other, own]], np.sign(turn) * np.array([1, -1]))


def keep_classes(step: Linearisation) -> None:
    """No strut falls to a lesser strength."""
    _keep_chords(step)
    _keep_bends(step)
