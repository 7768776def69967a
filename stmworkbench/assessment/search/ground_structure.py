"""The candidates for a model of a plane part: its nodes, what acts on them, and every member between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from stmworkbench.analysis.layout.ground_structure import CUT_ANGLE, neighbours, spaced, stay_inside
from stmworkbench.analysis.layout.load_introduction import LoadIntroduction, load_introductions
from stmworkbench.analysis.layout.problem import spread_rigidly
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.search.lines import (
    BAR_GROUP_WIDTH,
    FIRST_CHORD_DEPTH,
    NodeLine,
    chord_lines,
    lines_through,
    panel_lines,
)
from stmworkbench.geometry.region import EdgeSegment
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, cross, left_of, norm, unit
from stmworkbench.model.strut_and_tie.truss import CUT, PLATE, NodalAction, Truss

MAX_ENTRY_DEPTH = 0.28  # of the part's size: a node that takes a load or a reaction
COVERS_THE_HEAD = 0.75  # of the part's size: the length of a plate
MAX_MEMBER_LENGTH = 3.2  # a member, in part sizes, unless it joins a load to a support


@dataclass(frozen=True)
class PanelPitches:
    """Pitches of the panels, in part sizes: along the part, and across it."""

    along: float | None = None
    across: float | None = None
    more_cells: int = 0  # of each line load


@dataclass(frozen=True, eq=False)
class CandidateMembers:
    """A ground structure."""

    truss: Truss  # with the loads as given, and a unit tension in each member that may have bars
    bands: dict[int, float]
    leeway: float  # how far the pull of a tie's bars may lie off its axis


def _ports(structure: ExistingPlanePart, grid: PanelPitches) -> list[LoadIntroduction]:
    """A lone plate between two supports is taken as two, each as long as the shear on its side asks.

    So is one that covers the head of a column, whose halves go down along its faces.
    """
    job, ports = structure.job, load_introductions(structure.job, structure.reactions, grid.more_cells)
    for port in ports if job.region.cuts else ():
        head = port.segment
        is_plate = port.support is None and not port.is_cut and port.shares[0].kind == PLATE
        if is_plate and head.length > COVERS_THE_HEAD * job.region.size:
            port.tracks = [(half.centre, head.inward) for half in head.divided(2)]
    if len(job.supports) != 2 or len({load.at for load in job.loads}) > 1 or any(a.is_cut for a in job.actions):
        return ports
    port, (length, tangent) = ports[0], (ports[0].segment.length, ports[0].segment.tangent)
    before, after = sorted((support.at - port.segment.centre) @ tangent for support in job.supports)
    is_square = np.abs(port.resultants[:, :2] @ tangent).max() < 1e-6 * np.abs(port.resultants).max()
    if is_square and _pulls(structure, port):  # it hangs, perhaps from one bar
        port.tracks = [(port.segment.centre, port.segment.inward)]
    elif port.shares[0].kind == PLATE and is_square and min(-before, after) > length / 2 > 0.05 * job.region.size:
        share = after / (after - before)
        places = port.segment.centre + np.outer([share - 1, share], tangent) * length / 2
        port.tracks = [(place, port.segment.inward) for place in places]
    return ports


def _entry(structure: ExistingPlanePart, lines: list[NodeLine], origin: Array, direction: Array) -> Array:
    region = structure.job.region
    most = min(MAX_ENTRY_DEPTH * region.size, 0.6 * region.ray(origin + direction, direction))
    lines = sorted(lines, key=lambda line: not line.has_bars_beside(origin))
    depths = (line.distance_along(origin, direction) for line in lines)
    return np.asarray(
        origin
        + next((depth for depth in depths if 0 < depth <= most), min(FIRST_CHORD_DEPTH * region.size, most)) * direction
    )


def _contacts(
    structure: ExistingPlanePart, port: LoadIntroduction, nodes: list[int], points: Array
) -> list[NodalAction]:
    if port.support is not None:
        name, forces = structure.job.supports[port.support].name, structure.reactions[:, port.support] / len(nodes)
        return [NodalAction(name, CUT if port.is_cut else PLATE, node, forces, port.segment, True) for node in nodes]
    gaps = [norm(origin - port.segment.centre) for origin, _ in port.tracks]
    nodal_actions = []
    for share in port.shares:
        forces = spread_rigidly(share.resultants, points[nodes] - port.segment.centre)
        for i, node in enumerate(nodes):
            piece = share.segment
            if len(port.tracks) == 2:
                piece = EdgeSegment(port.tracks[i][0], piece.tangent, piece.length * gaps[1 - i] / sum(gaps))
            nodal_actions.append(NodalAction(share.source, share.kind, node, forces[:, i], piece))
    return nodal_actions


def _pulls(structure: ExistingPlanePart, port: LoadIntroduction) -> bool:
    forces = port.resultants[:, :2] if port.support is None else structure.reactions[:, port.support]
    return bool((forces @ port.segment.inward).min() < -1e-6 * np.abs(forces).max())


def _lines(
    structure: ExistingPlanePart, ports: list[LoadIntroduction], grid: PanelPitches, of_bars: list[NodeLine]
) -> tuple[list[NodeLine], list[list[Array]]]:
    """And the nodes of each port that is no cut."""
    region = structure.job.region
    lines = of_bars + chord_lines(structure, of_bars)
    entries = [[_entry(structure, lines, *track) for track in port.tracks if not port.is_cut] for port in ports]
    entries = [[port.segment.centre] if port.is_held else own for port, own in zip(ports, entries, strict=True)]
    is_plain = len(region.reentrant_corners) == 0
    pulled = [
        point
        for port, own in zip(ports, entries, strict=True)
        for point in own
        if not is_plain or region.cuts or _pulls(structure, port)
    ]
    lines += lines_through(np.array(pulled), region.axes, lines, 0.5)
    lines += lines_through(
        _ends_of_inclined_bars(structure, of_bars), region.axes, lines, BAR_GROUP_WIDTH * region.size
    )
    long, short = region.axes[np.argsort(-region.extent)]
    for way, pitch in ((short, grid.along), (long, grid.across)):
        normal = left_of(way)
        stops = [point @ normal for own in entries for point in own]
        stops += [cut.centre @ normal for cut in region.cuts if abs(cut.tangent @ way) > 0.7]
        own = [line for line in lines if abs(line.way @ way) > PARALLEL]
        stops += [line.point @ normal for line in own if line.strength or not is_plain or way is long]
        if pitch:
            lines += panel_lines(way, list(map(float, stops)), pitch * region.size, 0.3 * region.size)
    return lines, entries


def _ends_of_inclined_bars(structure: ExistingPlanePart, lines: list[NodeLine]) -> Array:
    """Where they meet a chord. A panel of stirrups starts there."""
    region = structure.job.region
    ends = [np.zeros((0, 2))]
    for line in (line for line in lines if np.abs(region.axes @ line.way).max() < PARALLEL):
        points = _crossings(structure, [(line, other) for other in lines])
        to_ends = np.abs((points @ line.way)[:, None] - line.reach).min(axis=1)
        ends.append(points[to_ends < BAR_GROUP_WIDTH * region.size])
    return np.vstack(ends)


def _crossings(structure: ExistingPlanePart, pairs: list[tuple[NodeLine, NodeLine]]) -> Array:
    distances = np.array([second.distance_along(first.point, first.way) for first, second in pairs])
    points = [first.point + at * first.way for (first, _), at in zip(pairs, distances, strict=True) if np.isfinite(at)]
    found = np.array(points).reshape(-1, 2)
    return np.asarray(found[structure.job.region.depth(found) > 0.01 * structure.job.region.size])


def _tips(structure: ExistingPlanePart, lines: list[NodeLine]) -> Array:
    """Where a main bar is anchored, or slightly bent, well inside the part."""
    legs, region = structure.legs, structure.job.region
    tips = [
        tip + (line.station - tip @ left_of(line.way)) * left_of(line.way)
        for leg, end in zip(*np.nonzero(legs.needs_node), strict=True)
        for line in lines
        if line.strength and abs(line.way @ legs.directions[leg]) > PARALLEL
        if abs((tip := legs.corners[leg, end]) @ left_of(line.way) - line.station) < 0.02 * region.size
        if region.rays(np.array([tip, tip]), np.outer([1, -1], line.way))[0].min() > 0.15 * region.size
    ]
    return np.array(tips).reshape(-1, 2)


def ground(structure: ExistingPlanePart, grid: PanelPitches, of_bars: list[NodeLine]) -> CandidateMembers:
    region, ports = structure.job.region, _ports(structure, grid)
    lines, entries = _lines(structure, ports, grid, of_bars)
    for port, own in zip(ports, entries, strict=True):
        if port.is_cut:
            edge = NodeLine(port.segment.tangent, float(port.segment.centre @ port.segment.inward))
            found = _crossings(structure, [(edge, line) for line in lines])
            own += spaced(found[norm(found - port.segment.centre) < port.segment.length / 2], [], 2.0)
            if not own:
                own.append(port.segment.centre)
    fixed = spaced(np.array([point for own in entries for point in own]), [], 1.0)
    inner = np.vstack([_crossings(structure, list(combinations(lines, 2))), _tips(structure, lines)])
    inner = inner[region.contains(inner) & (region.edge_distance(inner) > 0.01 * region.size)]
    points = np.array([*fixed, *spaced(inner, fixed, 1.0)])
    nodes = [[int(norm(points - point).argmin()) for point in own] for own in entries]
    nodal_actions = [c for port, own in zip(ports, nodes, strict=True) for c in _contacts(structure, port, own, points)]
    pairs = neighbours(points, np.inf if len(points) < 40 else MAX_MEMBER_LENGTH * region.size)
    kept = stay_inside(region, points[pairs], 0.01 * region.size)
    ways = unit(points[pairs[:, 1]] - points[pairs[:, 0]])
    for nodal_action in (nodal_action for nodal_action in nodal_actions if nodal_action.kind == CUT):
        kept &= ~(
            (np.abs(cross(ways, nodal_action.segment.tangent)) < np.sin(CUT_ANGLE))
            & (pairs == nodal_action.node).any(1)
        )
    names = structure.job.combination_names
    truss = Truss(points, pairs[kept], np.zeros((len(names), kept.sum())), tuple(nodal_actions), names)
    bands = _bands(structure, truss, lines)
    leeway = max(BAR_GROUP_WIDTH / 2 * region.size, *(line.drift + 1 for line in lines))
    return CandidateMembers(
        replace(truss, forces=truss.forces + np.isin(range(kept.sum()), list(bands)) * 1e6), bands, leeway
    )


def _bands(structure: ExistingPlanePart, truss: Truss, lines: list[NodeLine]) -> dict[int, float]:
    """For the members that lie on a line: most of the way to the next node beside it."""
    bands, size = {}, structure.job.region.size
    for line in lines:
        gaps = truss.points @ left_of(line.way) - line.station
        sides = [
            min(
                (gap for node in truss.nodal_actions if (gap := side * gaps[node.node]) > BAR_GROUP_WIDTH * size),
                default=size,
            )
            for side in (1, -1)
        ]
        for member in np.flatnonzero((np.abs(gaps[truss.pairs]) < 0.6).all(axis=1)):
            bands[int(member)] = max(0.75 * min(*sides, 1.5 * size), 2 * BAR_GROUP_WIDTH * size)
    return bands
