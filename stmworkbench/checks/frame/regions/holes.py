"""A hole through a web: the chords above and below it act as a frame, and hangers stand on each side of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stmworkbench.analysis.frame.statics import SectionForces
from stmworkbench.analysis.frame.stiffness import second_moments
from stmworkbench.checks.frame.bending import MORE_BARS, Loading, about_centroid, bending_check, worst_of
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.links import DIRECTIONS, Links
from stmworkbench.checks.frame.regions.models import Region
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.frame.webs import shear_section, webs_of
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.members import DEEP, SIDES, Beam, Hole
from stmworkbench.model.frame.needs import CHORDS, HOLE_LINKS, STIRRUPS, TRIMMING, BarNeed, LinkNeed, Use
from stmworkbench.model.frame.stretches import Stretch, zones_beside
from stmworkbench.text.message import Message
from stmworkbench.text.units import AREA, FORCE, MOMENT, STRESS

ROUND_LENGTH = 0.6  # of its diameter: the length over which the chords bend beside a round hole
SMALLER_HOLE = Message("Make the hole smaller, or move it to where there is less shear.")
CHORD_WORDS = {-1: Message("under"), 1: Message("over")}

CHORD_BENDING = CheckType(
    "frame.chord_at_hole", Message("Chord {side} the hole, in bending"), Category.RESISTANCE, MOMENT, MORE_BARS
)
CHORD_SHEAR = CheckType(
    "frame.shear_at_hole",
    Message("Chord {side} the hole, in shear along {axis}"),
    Category.RESISTANCE,
    FORCE,
    SMALLER_HOLE,
)
HANGERS = CheckType("frame.hole_hangers", Message("Hangers beside the hole"), Category.RESISTANCE, FORCE, MORE_STEEL)


@dataclass(frozen=True, eq=False)
class Chord:
    """Arrays have a row for each ultimate combination."""

    side: int
    section: CrossSection
    links: Links
    origins: Array  # where its axial force acts
    axials: Array
    shears: Array  # (direction, combinations), by their size
    lateral_moments: Array


def hole_region(context: FrameContext, beam: Beam, hole: Hole) -> Region:
    forces = context.statics.forces(beam, np.array([hole.stretch[0], hole.station, hole.stretch[1]]))
    findings = [
        finding
        for chord in _chords(context, beam, hole, forces)
        for finding in _chord_findings(context, beam, hole, chord)
    ]
    return Region([*findings, *_hangers(context, beam, hole, forces)])


def _chords(context: FrameContext, beam: Beam, hole: Hole, forces: SectionForces) -> list[Chord]:
    """A chord in tension acts at its bars, and one in compression at its centroid.

    They share the shear by their heights; but one without links takes none, if the other has them. They take the
    torsion as a pair of shears across the beam. The loads over the hole's length add to both.
    """
    rows = context.rows
    low, high = beam.levels_at(hole.station)
    bands: list[Stretch] = [(low, hole.levels[0]), (hole.levels[1], high)]
    sections = [context.steel.sections(beam).at(hole.station, band) for band in bands]
    links = [Links(context.steel.legs, beam, band) for band in bands]
    axial, moments = forces.axial[rows, 1], forces.moments[:, rows, 1]

    levels = []
    for side, section in zip(SIDES, sections, strict=True):
        of_bars = (
            np.average(section.places[:, 0], weights=section.areas) if section.areas.any() else section.centroid[0]
        )
        levels.append(np.where(side * moments[0] < 0, of_bars, section.centroid[0]))
    arms = levels[1] - levels[0]
    upper = (moments[0] - axial * (levels[0] - beam.level)) / arms

    has_links = np.array([each.area(0, hole.stretch) > 0 for each in links])
    heights = np.ptp(bands, axis=1) * (has_links if has_links.any() else 1)
    stiffnesses = np.array([second_moments(section.shape)[1] for section in sections])
    shears = np.abs(forces.shears[:, rows]).max(axis=2)
    of_own_loads = np.ptp(forces.shears[0, rows], axis=1) / 2
    of_torsion = np.abs(forces.torsion[rows]).max(axis=1) / arms
    chords = []
    for number, side in enumerate(SIDES):
        lateral_share = stiffnesses[number] / stiffnesses.sum()
        own_shears = [
            shears[0] * heights[number] / heights.sum() + of_own_loads,
            shears[1] * lateral_share + of_torsion,
        ]
        origins = np.column_stack([levels[number], np.full(len(arms), beam.offset)])
        own_axial = upper if side > 0 else axial - upper
        chords.append(
            Chord(
                side,
                sections[number],
                links[number],
                origins,
                own_axial,
                np.array(own_shears),
                moments[1] * lateral_share,
            )
        )
    return chords


def _chord_findings(context: FrameContext, beam: Beam, hole: Hole, chord: Chord) -> Iterator[Finding]:
    """Each end of it has the moments V l / 2, either way. Its web's struts, at 45°, pull on its bars with V."""
    subject = beam.subject_of(hole)
    section = chord.section
    side = CHORD_WORDS[chord.side]
    half_length = hole.sides[0] * (ROUND_LENGTH if hole.is_round else 1) / 2
    loadings = []
    for row, shears in enumerate(chord.shears.T):
        for ways in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
            moments = ways * shears * half_length + [0, chord.lateral_moments[row]]
            own = about_centroid(section, chord.origins[row], chord.axials[row], moments)
            loadings.append(Loading(section, hole.station, row, own - [float(shears.sum()) * (own[0] < 0), 0, 0]))
    worst = worst_of(loadings)
    extra = worst.extra_steel(np.ones(len(section.areas), bool))
    is_trimming = section.in_chord(0, -chord.side)
    trimming_share = section.areas[is_trimming].sum() / max(section.areas.sum(), 1.0)
    needs = (
        BarNeed(Use(beam, CHORDS[chord.side]), extra * (1 - trimming_share)),
        BarNeed(Use(beam, TRIMMING, (hole, chord.side)), extra * max(trimming_share, 0.25)),
    )
    yield Finding(bending_check(context, beam, subject, worst, CHORD_BENDING.titled(side=side)), needs)

    rules = context.code.sections
    at = beam.point(hole.station, section.web[0].mean())
    for direction in DIRECTIONS:
        row = int(chord.shears[direction].argmax())
        shear = float(chord.shears[direction, row])
        if not shear:
            continue
        forces = (chord.axials[row], shear, chord.side * -shear * half_length)
        web = shear_section(
            context, section, direction, forces, chord.links.area(direction, hole.stretch) / hole.sides[0]
        )
        limit = min(rules.shear_resistance(web), rules.max_shear(web), key=lambda each: each.value)
        kind = CHORD_SHEAR.titled(side=side, axis="xyz"[beam.axes[DEEP + direction]])
        need = LinkNeed(Use(beam, HOLE_LINKS, (hole, chord.side)), hole.stretch, rules.required_stirrups(web))
        yield Finding(context.at_most(kind, subject, shear, limit, row, at), (need,))


def _hangers(context: FrameContext, beam: Beam, hole: Hole, forces: SectionForces) -> Iterator[Finding]:
    """Those on each side take the whole shear; and the torsion and hung loads of their zone and half the hole."""
    rows = context.rows
    strength = context.code.stirrup_stress()
    shears = np.abs(forces.shears[0, rows]).max(axis=1)
    webs = [web for web in webs_of(context, beam) if web.direction == 0]
    for zone in zones_beside(beam, hole):
        served = (min(zone[0], hole.station), max(zone[1], hole.station))
        nearby = [web.twist.leg.value for web in webs if web.twist and zone[0] <= web.station <= zone[1]]
        outer_leg = context.hung_within(beam, served)[rows] + max(nearby, default=0.0) * (served[1] - served[0])
        demands = shears + 2 * outer_leg * strength.value
        row = int(demands.argmax())
        area = context.steel.links(beam).area(0, zone)
        working = Message(
            "V = {shear:.1f}, and {more:.1f} for torsion and hanging; As fyd = {area:.0f} × {strength:.0f}",
            shear=FORCE(shears[row]),
            more=FORCE(demands[row] - shears[row]),
            area=AREA.number(area),
            strength=STRESS.number(strength.value),
        )
        limit = Cited(area * strength.value, context.code.hung_load_clause, working)
        check = context.at_most(HANGERS, beam.subject_of(hole), demands[row], limit, row, beam.point(sum(zone) / 2))
        yield Finding(
            check,
            (
                LinkNeed(
                    Use(beam, STIRRUPS), zone, demands[row] / strength.value / (zone[1] - zone[0] - context.job.cover)
                ),
            ),
        )
