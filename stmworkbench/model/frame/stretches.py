"""Lengths of a member between two stations, such as those in which its stirrups are hangers."""

from __future__ import annotations

from stmworkbench.model.frame.members import Beam, DappedEnd, Hole

Stretch = tuple[float, float]

BESIDE = 1.0  # mm from a jump in the forces or in the section, at which it is checked
# In depths of the member:
HANGER_ZONE = 0.3  # from the notch, in which stirrups are its hangers
BESIDE_A_HOLE = 0.4  # likewise, on each side of a hole
MIN_HANGER_ZONE = 200.0  # mm


def hanger_zone(beam: Beam, dapped_end: DappedEnd) -> Stretch:
    notch = beam.notch_face(dapped_end)
    first, last = sorted((notch, notch + dapped_end.inward * max(HANGER_ZONE * beam.depth, MIN_HANGER_ZONE)))
    return first, last


def zones_beside(beam: Beam, hole: Hole) -> tuple[Stretch, Stretch]:
    """Each ends half way to a hole that is nearer than that."""
    first, last = hole.stretch
    before = [other.stretch[1] for other in beam.holes if other.station < hole.station]
    after = [other.stretch[0] for other in beam.holes if other.station > hole.station]
    reach = BESIDE_A_HOLE * beam.depth
    start = max([first - reach, *((first + edge) / 2 for edge in before)])
    end = min([last + reach, *((last + edge) / 2 for edge in after)])
    return (start, first), (last, end)


def without(whole: Stretch, taken: list[Stretch]) -> list[Stretch]:
    """What is left of a stretch."""
    left = []
    start, last = whole
    for first_taken, last_taken in [*sorted(taken), (last, last)]:
        if min(first_taken, last) - start > 2 * BESIDE:
            left.append((start, min(first_taken, last)))
        start = max(start, last_taken)
    return left
