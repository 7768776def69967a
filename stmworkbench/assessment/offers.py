"""What the bars of a plane part can give each tie."""

from __future__ import annotations

import numpy as np

from ..checks.context import Context, Leg
from ..checks.ties import LEAST_WIDTH, Anchorage
from ..codes.development import developed_stress
from ..model.truss import Truss
from ..model.vectors import Array, left_of
from .sharing import Offers
from .site import Site

PARALLEL = 0.999
FAN = 0.75  # of a strut's reach across a tie: EN 1992-1-1:2004, 6.2.3(8)
ALWAYS_BONDED = 120.0  # diameters


def fan_of(truss: Truss, tie: int) -> list[tuple[int, float]]:
    """To its left and to its right: the furthest node that a member joins to a tie, and its distance."""
    others = [truss.far_node(member, node) for node in truss.pairs[tie] for member in truss.members_at(node)]
    reaches = (truss.points[others] - truss.starts[tie]) @ left_of(truss.directions[tie])
    return [(others[(side * reaches).argmax()], float((side * reaches).max())) for side in (1, -1)]


def half_bands(site: Site, truss: Truss) -> dict[int, float]:
    """How far from each tie its bars may lie, and still be in the fans of the struts that feed them."""
    bands, least = {}, min(LEAST_WIDTH, site.job.region.size / 2) / 2
    for tie in truss.ties:
        near, far = sorted(reach for _, reach in fan_of(truss, tie))
        bands[tie] = max(FAN * near if near > 1 else far / 2, least)
    return bands


def leg_of(site: Site, truss: Truss, tie: int, number: int, offset: float) -> Leg:
    legs = site.legs
    bar, index = site.cage.bars[legs.bars[number]], int(legs.indices[number])
    stations = (legs.corners[number] - truss.starts[tie]) @ truss.directions[tie]
    return Leg(int(legs.bars[number]), bar, index, float(offset), float(bar.corners[index, 2]), stations)


def lap_limits(site: Site, numbers: Array, start: Array, end: Array) -> Array:
    """The stress that laps leave each of some legs, between two nodes."""
    stresses, length = site.legs.stresses[numbers], float(np.linalg.norm(end - start))
    for row, bar in enumerate(site.legs.bars[numbers].tolist()):
        for lap, stress in zip(site.placed[bar].laps, site.lap_stresses[bar], strict=True):
            if abs((lap.centre[: len(start)] - (start + end) / 2) @ (end - start)) / length < length / 2 + lap.length:
                stresses[row] = min(stresses[row], stress)
    return np.asarray(stresses)


def _bond(site: Site, context: Context, tie: int, numbers: Array, offsets: Array, asked: Array) -> Array:
    """The stress that each end develops: shape (legs, 2)."""
    truss, stresses = context.truss, np.full(asked.shape, np.inf)
    if not asked.any():
        return stresses
    legs = [leg_of(site, context.truss, tie, *item) for item in zip(numbers, offsets, strict=True)]
    for end in (0, 1):
        anchorages: dict[str, Anchorage] = {}
        for row in np.flatnonzero(asked[:, end]):
            leg, code = legs[row], site.codes[legs[row].number]
            if (role := leg.bar.role) not in anchorages:
                peers = [other for other in legs if other.bar.role == role and not site.placed[other.number].pitch]
                anchorages[role] = Anchorage(context, tie, end, peers)
            at = anchorages[role]
            reach, turns = (
                round((leg.reach(end, at.length) + at.lead) / 3),
                truss.tension[truss.members_at(at.node)] > 0,
            )
            key = (numbers[row], leg.runs_forward(end), reach, round(at.pressure), min(len(at.legs), 3), turns.sum())
            if key not in site.bond:
                site.bond[key] = developed_stress(code, *at.bond(leg, code.tie_stress().value))
            stresses[row, end] = site.bond[key]
    return stresses


def _nearest_group(offsets: Array, widest_gap: float) -> Array:
    """Bars that a crack at 45° could pass between do not act as one tie."""
    if not len(offsets) or np.ptp(offsets) <= widest_gap:
        return np.ones(len(offsets), bool)
    ordered = np.sort(offsets)
    groups = np.searchsorted(ordered[1:][np.diff(ordered) > widest_gap], offsets, side="right")
    return np.asarray(groups == groups[np.abs(offsets).argmin()])


def _offers_to(site: Site, context: Context, tie: int, band: float) -> tuple[Array, ...]:
    truss, legs = context.truss, site.legs
    start, way, length = truss.starts[tie], truss.directions[tie], truss.lengths[tie]
    numbers = np.flatnonzero(np.abs(legs.ways @ way) > PARALLEL)
    along, across = ((legs.corners[numbers] - start) @ np.array([way, left_of(way)]).T).transpose(2, 0, 1)
    offsets = across[:, 0] + (length / 2 - along[:, 0]) * np.diff(across)[:, 0] / np.diff(along)[:, 0]
    order = np.argsort(along)
    along, held, bent = (np.take_along_axis(each, order, 1) for each in (along, legs.held[numbers], legs.bent[numbers]))
    reaches, diameters = along * [-1, 1] - [0, length], legs.diameters[numbers, None]
    # The corner of a bend may fall short of the node, as those of inner layers do.
    short = np.where(bent & ~held, np.minimum(diameters + np.abs(offsets)[:, None], length / 4), 1.0)
    left, right = np.minimum(site.job.region.side_room(start, truss.ends[tie]), band)
    most = np.clip(np.minimum(left - offsets, right + offsets) / np.maximum(legs.pitches[numbers], 1e-3) + 0.5, 0, 1)
    kept = (most > 0) & (reaches >= -short).all(axis=1)
    kept[kept] = _nearest_group(offsets[kept], max(length, LEAST_WIDTH / 2))
    numbers, offsets, reaches, held, diameters = (each[kept] for each in (numbers, offsets, reaches, held, diameters))
    bond = _bond(site, context, tie, numbers, offsets, ~held & (reaches < ALWAYS_BONDED * diameters))
    stresses = np.minimum(lap_limits(site, numbers, start, truss.ends[tie]), bond.min(axis=1))
    slack = np.where(held, reaches, np.where(bond < legs.stresses[numbers, None], 0, 0.2 * reaches))
    spans = np.sort(np.einsum("ld,ed->le", legs.ways[numbers], truss.points[truss.pairs[tie]]))
    rows = np.full(len(numbers), tie), numbers, offsets, spans, most[kept], stresses * legs.areas[numbers], slack
    return tuple(row[stresses > 0] for row in rows)


def offers_for(site: Site, truss: Truss, bands: dict[int, float]) -> Offers:
    context = Context(site.job, site.code, truss, site.cage)
    return Offers.of([_offers_to(site, context, tie, band) for tie, band in bands.items()])
