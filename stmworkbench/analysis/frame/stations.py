"""Where the sections of a member are checked, and where its D regions take over."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from stmworkbench.analysis.frame.restraints import is_a_bearing
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.members import SAME_PLACE, Beam, Column, Member
from stmworkbench.model.frame.stretches import BESIDE, Stretch, hanger_zone, without
from stmworkbench.model.parts.frame import FrameJob

SECTIONS_PER_DEPTH = 3
MAX_SECTIONS = 80
# In depths of the member:
END_ZONE = 0.5  # of a free end, in which its bars start
DAPPED_REGION = 0.8  # from the notch, where the model of a dapped end checks the chords


def supported_stretches(job: FrameJob, member: Member) -> list[Stretch]:
    """Over its bearings, and in its joints; in order."""
    seats = [(support, job.seats[support.name]) for support in job.supports]
    stretches = [seat.stretch for each, seat in seats if seat.member is member and is_a_bearing(each, seat)]
    return sorted([*stretches, *(joint.stretch_on(member) for joint in job.frame.joints_of(member))])


def spans_of(job: FrameJob, member: Member) -> list[Stretch]:
    """From one support's centre to the next, and on to the ends."""
    centres = [np.clip(np.mean(each), *member.stretch) for each in supported_stretches(job, member)]
    stops = np.unique([*member.stretch, *centres]).tolist()
    return [(start, end) for start, end in pairwise(stops) if end - start > SAME_PLACE]


def bent_stretch(job: FrameJob, member: Member) -> Stretch:
    """Within which its sections are checked in bending. At an end support it starts at the inner face."""
    return _last_section(job, member, 0), _last_section(job, member, 1)


def _last_section(job: FrameJob, member: Member, end: int) -> float:
    tip = member.stretch[end]
    inward = 1 - 2 * end
    if (member, end) in job.cut_ends or any(joint.end_of(member) == end for joint in job.frame.joints_of(member)):
        return tip
    if isinstance(member, Beam):
        for dapped_end in (each for each in member.dapped_ends if each.end == end):
            return member.notch_face(dapped_end) + inward * DAPPED_REGION * member.depth
    stretches = [seat.stretch for seat in job.seats_on(member) if not (seat.is_a_line or seat.is_on_an_end)]
    stretches += [joint.stretch_on(member) for joint in job.frame.joints_of(member)]
    outermost = min(stretches, key=lambda each: inward * each[end], default=None)
    end_zone = END_ZONE * member.depth * (1 + isinstance(member, Column))
    if outermost and inward * (outermost[end] - tip) < end_zone:
        return outermost[1 - end]
    return tip + inward * min(end_zone, member.length / 3)


def sheared_stretches(job: FrameJob, member: Member) -> list[Stretch]:
    """Those in which sections check its shear and its torsion: all but its D regions."""
    first, last = bent_stretch(job, member)
    taken = supported_stretches(job, member)
    if isinstance(member, Beam):
        taken += [hole.stretch for hole in member.holes]
        for dapped_end in member.dapped_ends:
            zone = hanger_zone(member, dapped_end)
            first, last = (first, zone[0]) if dapped_end.end else (zone[1], last)
    if isinstance(member, Column):
        taken += [(corbel.top - corbel.depth, corbel.top) for corbel in member.corbels]
    return without((first, last), taken)


def stations_in(job: FrameJob, member: Member, stretch: Stretch) -> Array:
    """Evenly spaced, and on both sides of each plate and of each change of section."""
    first, last = stretch[0] + BESIDE, stretch[1] - BESIDE
    count = min(math.ceil(SECTIONS_PER_DEPTH * max(last - first, 0) / member.depth), MAX_SECTIONS)
    stretches = [seat.stretch for seat in job.seats_on(member)] + supported_stretches(job, member)
    edges = np.r_[np.ravel(stretches), member.corner_stations, [row.station for row in member.forces]]
    middles = [np.mean(each) for each in stretches]
    stations = np.r_[np.linspace(first, last, count + 1), edges - BESIDE, edges + BESIDE, middles]
    return np.unique(stations[(first <= stations) & (stations <= last)].round(3))
