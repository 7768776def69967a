"""The moments that imperfections and second order add to a column, and to the beams that hold it against sway."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stmworkbench.analysis.frame.stations import bent_stretch, stations_in
from stmworkbench.analysis.frame.stiffness import second_moments
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.links import DIRECTIONS
from stmworkbench.codes.ec2_2004.columns import PERMANENT_FACTOR
from stmworkbench.codes.rules.columns import SlenderMember
from stmworkbench.codes.rules.service import QUASI_PERMANENT
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.members import ALONG, DEEP, Beam, Column
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import FORCE, LENGTH, NUMBER

STRAIGHT = 0.02  # of the greatest moment: a diagram that strays less from a straight line has no load between its ends
LEAST_ECCENTRICITY = 20.0  # mm, or a thirtieth of its side: EN 1992-1-1:2004, 6.1(4)
ECCENTRICITY_RATIO = 30
LARGER_SECTION = Message("It needs a larger section, or to be held sideways, or stronger concrete.")
SLENDERNESS = CheckType(
    "frame.slenderness", Message("Slenderness along {axis}"), Category.DETAILING, NUMBER, LARGER_SECTION
)
BUCKLING = CheckType("frame.buckling", Message("Buckling along {axis}"), Category.RESISTANCE, FORCE, LARGER_SECTION)


@dataclass(frozen=True, eq=False)
class Magnified:
    """A column in one combination, with the imperfection in one plane."""

    row: int
    leading: int  # that direction
    planes: tuple[SlenderMember, SlenderMember]
    added: Array  # to the moment in each direction, all along the column
    design_moment: Cited  # in the leading plane


@lru_cache(maxsize=32)
def magnified(context: FrameContext, column: Column) -> list[Magnified]:
    """Each ultimate combination twice. One under which the column buckles is left out, since that fails by itself."""
    rules = context.code.columns
    found = []
    for row, planes in enumerate(_planes(context, column)):
        first_order = np.array([plane.greater_moment for plane in planes])
        for leading in DIRECTIONS:
            moment = rules.design_moment(planes[leading])
            moments = np.full(2, rules.accompanying_moment(planes[leading], planes[1 - leading]))
            moments[leading] = moment.value
            if np.isfinite(moments).all():
                found.append(Magnified(row, leading, planes, np.maximum(moments - first_order, 0), moment))
    return found


def added_at(context: FrameContext, column: Column, case: Magnified, station: float) -> Array:
    """Towards an end that is free to turn, second order falls off as a sine does. The least eccentricity stays."""
    held = {joint.end_of(column) for joint in context.job.frame.joints_of(column)}
    held |= {end for member, end in context.job.cut_ends if member is column}
    free_ends = [column.stretch[end] for end in (0, 1) if end not in held and None not in held]
    distance = min((abs(station - end) for end in free_ends), default=math.inf)
    if math.isinf(distance):
        return case.added
    lengths = np.array([plane.effective_length for plane in case.planes])
    least = [max(plane.axial, 0) * max(plane.height / ECCENTRICITY_RATIO, LEAST_ECCENTRICITY) for plane in case.planes]
    return np.asarray(np.minimum(case.added, case.added * math.pi * distance / lengths + least))


@lru_cache(maxsize=32)
def _planes(context: FrameContext, column: Column) -> list[tuple[SlenderMember, SlenderMember]]:
    """With its greatest axial force. Under loads between its ends, its greatest moment acts all along it."""
    stations = stations_in(context.job, column, bent_stretch(context.job, column))
    forces = context.statics.forces(column, stations)
    section = context.steel.sections(column).at(float(np.mean(column.stretch)))
    gyrations = np.sqrt(second_moments(section.shape) / section.shape.area)
    weights = section.full_areas + 1e-9
    bar_places = np.abs(section.places - section.centroid)
    planes = []
    for row in range(context.rows.stop):
        own = []
        for direction, buckling in enumerate(context.statics.bucklings[column]):
            height = column.depth if column.is_round else float(math.sqrt(12) * gyrations[direction])
            bar_gyration = math.sqrt(weights @ bar_places[:, direction] ** 2 / max(weights.sum(), 1e-9))
            member = SlenderMember(
                height=height,
                width=column.width if column.is_round else section.shape.area / height,
                effective_length=buckling.effective_length,
                length=column.length,
                steel_area=float(section.full_areas.sum()),
                bar_depth=height / 2 + bar_gyration,
                axial=float(forces.axial[row].max()),
                end_moments=_end_moments(stations, forces.moments[direction, row]),
                is_braced=buckling.is_braced,
                is_round=column.is_round,
                outer_bar_depth=height / 2 + bar_places[:, direction].max(initial=0),
                creep=context.job.creep,
                sustained=_sustained_share(
                    context, forces.axial.max(axis=1), np.abs(forces.moments[direction]).max(axis=1), row
                ),
            )
            own.append(member)
        planes.append((own[0], own[1]))
    return planes


def _end_moments(stations: Array, moments: Array) -> tuple[float, float]:
    greatest = float(np.abs(moments).max())
    straight = np.interp(stations, stations[[0, -1]], moments[[0, -1]])
    if np.abs(moments - straight).max() > STRAIGHT * greatest:
        return greatest, greatest
    return float(moments[0]), float(moments[-1])


def _sustained_share(context: FrameContext, axials: Array, moments: Array, row: int) -> float:
    """Of a combination's N or M, that is the factored quasi-permanent one. Without such forces, all of it lasts."""
    job = context.job
    names = context.statics.names
    lasting = [
        number for number in range(context.rows.stop, len(names)) if job.service_kind(names[number]) == QUASI_PERMANENT
    ]
    if not lasting:
        return 1.0
    shares = [PERMANENT_FACTOR * forces[lasting].max() / forces[row] for forces in (axials, moments) if forces[row] > 0]
    return float(np.clip(max(shares, default=1.0), 0, 1))


def stability_findings(context: FrameContext, column: Column) -> Iterator[Finding]:
    """The limits of the code's method for second-order effects."""
    rules = context.code.columns
    at = column.point(float(np.mean(column.stretch)))
    for row, planes in enumerate(_planes(context, column)):
        for direction, plane in enumerate(planes):
            if not rules.is_slender(plane):
                continue
            axis = "xyz"[column.axes[DEEP + direction]]
            limits = (
                (SLENDERNESS, rules.slenderness(plane), rules.max_slenderness()),
                (BUCKLING, plane.axial, rules.buckling_limit(plane)),
            )
            for kind, demand, limit in limits:
                if limit:
                    length = LENGTH.number(plane.effective_length)
                    limit = replace(
                        limit, formula=Formula("l0 = {length:.0f}; {limit}", length=length, limit=limit.formula)
                    )
                    check = context.at_most(kind.titled(axis=axis), column.subject, demand, limit, row, at)
                    yield Finding(replace(check, needs_concrete=not check.passed))


def sway_moments(context: FrameContext, beam: Beam, stations: Array) -> Array:
    """What slender columns that sway add to its moment, between its outer joints: (combinations, stations)."""
    added = np.zeros(context.rows.stop)
    joints = context.job.frame.joints_of(beam)
    direction = 0 if beam.axes[ALONG] == 0 else 1
    for column in (joint.column for joint in joints):
        for case in magnified(context, column):
            plane = case.planes[direction]
            if case.leading == direction and not plane.is_braced and context.code.columns.is_slender(plane):
                added[case.row] = max(added[case.row], case.added[direction])
    places = [joint.station for joint in joints] or [0.0]
    return np.outer(added, (min(places) < stations) & (stations < max(places)))
