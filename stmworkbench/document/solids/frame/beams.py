"""Reads one level piece of a solid as a beam: its web, its ledges, its taper, its notches and its holes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from shapely.geometry import LineString, Polygon, box

from stmworkbench.document.solids.frame.slices import (
    DIGITS,
    SAME,
    WrongPlace,
    box_of,
    circle_of,
    cut,
    intervals,
    is_a_circle,
    pieces,
    squared,
)
from stmworkbench.model.frame.members import Beam, DappedEnd, Hole, Outstand, X, Y, Z
from stmworkbench.model.parts.prism import LARGEST_CHAMFER
from stmworkbench.text.message import Message

FAR = 1e6  # mm
JUST_INSIDE = 0.1  # mm


def read_beam(shape: Any, along: int) -> Beam:
    across = X + Z - along
    sections = _sections(shape, along)
    _, fullest, chamfer = max(sections, key=lambda each: round(each[1].area))
    corners = box_of(shape)
    if fullest.interiors:
        raise WrongPlace(Message("it is hollow"), corners.mean(axis=0))
    left, right = _web_faces(fullest, corners.mean(axis=0))
    start, end = np.tile(corners.mean(axis=0), (2, 1))
    start[[along, across]] = corners[0, along], (left + right) / 2
    end[[along, across]] = corners[1, along], (left + right) / 2
    beam = Beam(
        start=tuple(start.tolist()),
        end=tuple(end.tolist()),
        depth=float(np.ptp(corners[:, Y])),
        width=round(right - left, DIGITS),
        chamfer=chamfer,
    )
    in_elevation = max(pieces(cut(shape, across, beam.offset, (along, Y))), key=lambda piece: piece.area)
    holes = sorted(map(_hole, in_elevation.interiors), key=lambda hole: hole.station)
    beam = _with_outline(beam, squared(Polygon(in_elevation.exterior))[0])
    return replace(beam, holes=tuple(holes), outstands=_outstands(beam, sections))


def _sections(shape: Any, along: int) -> list[tuple[tuple[float, float], Any, float]]:
    """Each length between its corners, with its section as a polygon of levels and offsets, and its chamfer."""
    found = []
    for stretch in intervals(shape, along):
        for piece in pieces(cut(shape, along, sum(stretch) / 2, (Y, X + Z - along))):
            found.append((stretch, *squared(piece)))
    return found


def _web_faces(section: Any, place: Any) -> tuple[float, float]:
    """The offsets between which it has its full depth."""
    low, _, high, _ = section.bounds
    strips = []
    for left, right in pairwise(np.unique(np.array(section.exterior.coords)[:, 1]).tolist()):
        strip = box(low, left, high, right)
        if strip.difference(section).area < SAME * (right - left):
            strips.append((left, right))
    if not strips:
        raise WrongPlace(Message("its section has no upright web that goes through its whole depth"), place)
    if any(after[0] - before[1] > SAME for before, after in pairwise(strips)):
        raise WrongPlace(Message("it has several webs, as a channel or a double tee has"), place)
    return strips[0][0], strips[-1][1]


def _hole(ring: Any) -> Hole:
    """One that is neither round nor a rectangle is taken as the rectangle that holds it."""
    shape = Polygon(ring)
    corners = np.reshape(shape.bounds, (2, 2))
    station, level = corners.mean(axis=0).round(1).tolist()
    length, height = np.ptp(corners, axis=0).tolist()
    if is_a_circle(shape):
        station, level, diameter = circle_of(shape)
        return Hole(station, level, (diameter, diameter), is_round=True)
    return Hole(station, level, (round(length, DIGITS), round(height, DIGITS)))


def _with_outline(beam: Beam, outline: Any) -> Beam:
    """A step in its soffit near an end is a notch. Any other change of depth is a taper."""

    def row(station: float, inward: float) -> tuple[float, float, float]:
        plumb_line = LineString([(station + inward, -FAR), (station + inward, FAR)])
        _, soffit, _, top = outline.intersection(plumb_line).bounds
        return station, round(soffit, 1), round(top, 1)

    stations = np.unique(np.array(outline.exterior.coords)[:, 0].round(1)).tolist()
    lengths = [
        [row(first, JUST_INSIDE), row(last, -JUST_INSIDE)] for first, last in pairwise(stations) if last - first > SAME
    ]
    dapped_ends = []
    for end in (0, 1):
        if len(lengths) > 1:
            nib, full = lengths[-end][1 - end], lengths[1 - 3 * end][end]
            if nib[1] - full[1] > LARGEST_CHAMFER:
                dapped_ends.append(
                    DappedEnd(end, round(abs(full[0] - beam.stretch[end]), DIGITS), round(nib[1] - full[1], DIGITS))
                )
                lengths.pop(-end)
    for (_, before), (after, _) in pairwise(lengths):
        for level, other in zip(before[1:], after[1:], strict=True):
            if abs(level - other) > SAME:
                cause = Message("its web has a step that is no notch under an end")
                raise WrongPlace(cause, beam.point(before[0], (level + other) / 2))
    rows = [lengths[0][0], *(last for _, last in lengths)]
    is_tapered = np.ptp(np.array(rows)[:, 1:], axis=0).max() > SAME
    return replace(beam, dapped_ends=tuple(dapped_ends), taper=tuple(rows) if is_tapered else ())


def _outstands(beam: Beam, sections: list[tuple[tuple[float, float], Any, float]]) -> tuple[Outstand, ...]:
    """Each as long as it keeps its section. One that stops within a chamfer of an end goes on to that."""
    found: list[Outstand] = []
    for stretch, section, _ in sections:
        for own in _outstands_of(beam, section, stretch) if stretch[1] - stretch[0] > LARGEST_CHAMFER + SAME else ():
            before = next((each for each in found if _goes_on(each, own)), None)
            if before:
                found[found.index(before)] = replace(before, stretch=(before.stretch[0], stretch[1]))
            else:
                found.append(own)
    stops = np.array([*beam.stretch, *map(beam.notch_face, beam.dapped_ends)])

    def snapped(station: float) -> float:
        nearest = float(stops[np.abs(stops - station).argmin()])
        return nearest if abs(nearest - station) < LARGEST_CHAMFER + SAME else station

    return tuple(replace(each, stretch=(snapped(each.stretch[0]), snapped(each.stretch[1]))) for each in found)


def _goes_on(before: Outstand, own: Outstand) -> bool:
    sizes = np.subtract([before.projection, *before.root, *before.tip], [own.projection, *own.root, *own.tip])
    is_next = own.stretch[0] - before.stretch[1] < 2 * LARGEST_CHAMFER + SAME
    return bool(before.side == own.side and np.abs(sizes).max() < SAME and is_next)


def _outstands_of(beam: Beam, section: Any, stretch: tuple[float, float]) -> Iterator[Outstand]:
    web = box(-FAR, beam.face(-1), FAR, beam.face(1))
    for piece in pieces(section.difference(web)):
        levels, offsets = np.array(piece.exterior.coords).T
        side = 1 if offsets.mean() > beam.offset else -1
        distances = side * (offsets - beam.face(side))
        root, tip = (levels[np.abs(distances - at) < SAME] for at in (0.0, distances.max()))
        yield Outstand(
            side,
            round(float(distances.max()), DIGITS),
            (float(root.min()), float(root.max())),
            (float(tip.min()), float(tip.max())),
            stretch,
        )
