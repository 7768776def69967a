"""The sections of whole members in service: cracked and elastic, under bending about both axes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

import numpy as np

from stmworkbench.analysis.frame.stations import bent_stretch, stations_in
from stmworkbench.checks.frame.beams import outer_layer, widest_gap
from stmworkbench.checks.frame.bending import about_centroid
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.links import DIRECTIONS
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.members.stresses import CRACKED_STRESS
from stmworkbench.checks.service import combinations_of_kind
from stmworkbench.codes.rules.service import MODULAR_RATIO
from stmworkbench.geometry.region import contains_xy
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.members import SIDES, Beam, Member
from stmworkbench.model.frame.needs import CHORDS, MAIN, SIDE, BarNeed, Use
from stmworkbench.model.service import TensionZone
from stmworkbench.reinforcement.cracking import CRACK_CONTROL_SPACING, STEEL_STRESS_IN_SERVICE, TIE_CRACK_WIDTH
from stmworkbench.text.message import Formula, joined
from stmworkbench.text.units import STRESS

FIBRES = 40  # along each side of a section
MAX_ITERATIONS = 30
CRACKED_STIFFNESS = 1e-6  # of concrete in tension, so that a section without bars has a solution
SLIGHT_BENDING = 0.2  # of the greatest bending stress in a member: a face with less is not checked
WIDTH_BY_STRESS = 0.75  # the power of a crack's excess width, by which its steel must grow


@dataclass(frozen=True)
class Stresses:
    bars: Array  # tension is positive
    compression: float  # the greatest in the concrete
    uncracked_tension: float  # likewise, were it not to crack


@lru_cache(maxsize=64)
def _fibres(section: CrossSection) -> tuple[Array, float]:
    """Their places from the centroid, and the area of each."""
    low, high = np.reshape(section.shape.bounds, (2, 2))
    shares = (np.arange(FIBRES) + 0.5) / FIBRES
    grid = low + np.array(list(product(shares, shares))) * (high - low)
    inside = grid[contains_xy(section.shape, *grid.T)]
    return inside - section.centroid, section.shape.area / len(inside)


def stresses_in(section: CrossSection, forces: Array) -> Stresses:
    """Under N and both moments about its centroid. The fibres in compression are found by iteration."""
    places, area = _fibres(section)
    fibres, bars, corners = (
        np.column_stack([np.ones(len(each)), each])
        for each in (
            places,
            section.places - section.centroid,
            np.array(section.shape.exterior.coords) - section.centroid,
        )
    )
    of_bars = MODULAR_RATIO * bars.T * section.areas @ bars
    plane = np.linalg.solve(area * fibres.T @ fibres, forces)
    uncracked_tension = -float((corners @ plane).min())
    is_compressed = np.ones(len(fibres), bool)
    for _ in range(MAX_ITERATIONS):
        weights = area * np.where(is_compressed, 1.0, CRACKED_STIFFNESS)
        plane = np.linalg.solve(fibres.T * weights @ fibres + of_bars, forces)
        before, is_compressed = is_compressed, fibres @ plane > 0
        if (before == is_compressed).all():
            break
    return Stresses(-MODULAR_RATIO * bars @ plane, max(float((corners @ plane).max()), 0.0), uncracked_tension)


def service_findings(context: FrameContext, member: Member) -> Iterator[Finding]:
    """For each face, at the section where bending stretches it most."""
    rows = range(context.rows.stop, len(context.statics.names))
    stations = stations_in(context.job, member, bent_stretch(context.job, member))
    holes = member.holes if isinstance(member, Beam) else ()
    stations = stations[[not any(hole.stretch[0] <= at <= hole.stretch[1] for hole in holes) for at in stations]]
    forces = context.statics.forces(member, stations)
    depths = np.array([np.ptp(member.levels_at(station)) for station in stations])
    bending = forces.moments[:, rows.start :] / np.array([depths**2 * member.width, depths * member.width**2])[:, None]
    origin = np.array([member.level, member.offset])
    for direction, side in product(DIRECTIONS, SIDES):
        stretching = -side * bending[direction]
        if stretching.max(initial=0) <= SLIGHT_BENDING * np.abs(bending).max(initial=0):
            continue
        number = int(stretching.max(axis=0).argmax())
        section = context.steel.sections(member).at(float(stations[number]))
        by_row = {
            row: stresses_in(
                section, about_centroid(section, origin, forces.axial[row, number], forces.moments[:, row, number])
            )
            for row in rows
        }
        yield from _face(context, member, section, (direction, side), by_row, member.point(stations[number]))


def _face(
    context: FrameContext,
    member: Member,
    section: CrossSection,
    face: tuple[int, int],
    by_row: dict[int, Stresses],
    at: Array,
) -> Iterator[Finding]:
    job = context.job
    rules = context.code.service
    subject = member.subject
    is_outer = outer_layer(section, *face)
    if not is_outer.any():
        return  # it fails in bending, if it needs any
    use = Use(member, (CHORDS[face[1]] if face[0] == 0 else SIDE) if isinstance(member, Beam) else MAIN)
    area = section.chord_area(*face) if isinstance(member, Beam) else float(section.areas.sum())
    peak = max(each.uncracked_tension for each in by_row.values())
    is_cracked = peak > rules.cracking_stress().value
    zone = _zone(section, face, is_outer)
    for_cracks = combinations_of_kind(job, rules.crack_combination(job))

    for row, stresses in by_row.items():
        stress = max(float(stresses.bars[is_outer].max()), 0.0)
        check = context.at_most(STEEL_STRESS_IN_SERVICE, subject, stress, rules.max_steel_stress(is_cracked), row, at)
        yield Finding(check, (BarNeed(use, area * (check.utilisation - 1)),))
        if limit := rules.max_concrete_stress(job):
            check = context.at_most(CRACKED_STRESS, subject, stresses.compression, limit, row, at)
            opposite = Use(member, CHORDS[-face[1]]) if isinstance(member, Beam) else use
            yield Finding(check, () if check.passed else (BarNeed(opposite, 2 * area * (check.utilisation - 1)),))
        if context.statics.names[row] not in for_cracks or not (is_cracked and stress):
            continue
        limit = rules.max_crack_width(job)
        cracking_share = min(rules.cracking_stress().value / max(stresses.uncracked_tension, 1e-9), 1.0)
        if limit and (width := rules.crack_width(zone, stress, cracking_share)):
            working = Formula("{width}; σs = {stress:.0f}", width=width.formula, stress=STRESS.number(stress))
            limit = replace(limit, clause=joined("; ", (width.clause, limit.clause)), formula=working)
            check = context.at_most(TIE_CRACK_WIDTH, subject, width.value, limit, row, at)
            extra = area * (check.utilisation**WIDTH_BY_STRESS - 1)
            yield Finding(check, (BarNeed(use, extra, max_spacing=5 * zone.axis_depth),))
        if limit := rules.max_spacing_in(job, zone, stress, is_cracked):
            check = context.at_most(CRACK_CONTROL_SPACING, subject, zone.spacing, limit, row, at)
            is_too_close = limit.value < 4 * zone.diameter
            need = BarNeed(use, 0.1 * area) if is_too_close else BarNeed(use, max_spacing=limit.value)
            yield Finding(check, (need,))


def _zone(section: CrossSection, face: tuple[int, int], is_outer: Array) -> TensionZone:
    direction, _ = face
    is_in_chord = section.in_chord(*face)
    depths = np.maximum(section.depths(*face), section.diameters / 2)
    diameters = section.diameters[is_in_chord]
    places = section.places[is_outer, 1 - direction]
    return TensionZone(
        area=float(section.full_areas[is_in_chord].sum()),
        diameter=float(diameters @ diameters / diameters.sum()),
        cover=float((depths - section.diameters / 2)[is_outer].min()),
        spacing=widest_gap(section, *face),
        centroid=section.side(direction) - section.effective_depth(*face),
        innermost=float(depths[is_in_chord].max()),
        width=max(section.side(1 - direction), float(np.ptp(places) + 2 * depths[is_outer].min())),
        depth=section.side(direction),
        is_bent=True,
        is_edge=True,
    )
