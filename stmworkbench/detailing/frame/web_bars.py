"""The straight bars in a beam's web: along its sides, and over and under its holes."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from shapely.geometry import LineString

from stmworkbench.detailing.frame.shapes import corner_inset
from stmworkbench.detailing.frame.site import Site, shifts, size_and_count, steps
from stmworkbench.detailing.rounding import rounded_down, rounded_up
from stmworkbench.model.bars import MESH, TIE, Bar, bar_area
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import SIDES, Beam, Hole, Y
from stmworkbench.model.frame.needs import SIDE, TRIMMING, Use
from stmworkbench.model.frame.stretches import Stretch

WIDEST_SIDE_SPACING = 400.0  # mm
CLOSEST_SIDE_SPACING = 75.0
SIDE_SIZES = (10.0, 25.4)
THINNEST_TRIMMING = 12.0
PAST_A_HOLE = 50  # diameters
INSIDE_HOOKS = 100.0  # mm by which a side bar stops short of the main bars' hooks
SEARCH = 60.0  # mm by which a bar may be moved


def bars_along(
    site: Site, beam: Beam, diameter: float, role: str, place: tuple[float, float], stretch: Stretch
) -> list[Bar]:
    """At one level and offset, wherever there is concrete: one bar, or several that holes and notches part."""
    level, offset = place
    cover = site.cover + diameter / 2
    first, last = stretch
    is_cut = [(beam, end) in site.job.cut_ends and at == beam.stretch[end] for end, at in enumerate((first, last))]
    line = LineString([(first + cover * (not is_cut[0]), level), (last - cover * (not is_cut[1]), level)])
    taken = beam.full_elevation.envelope.difference(beam.elevation).buffer(cover + 1)
    pieces = line.difference(taken)
    bars = []
    for piece in getattr(pieces, "geoms", [pieces]):
        if piece.length >= site.standards.shortest_bar:
            start, _, end, _ = piece.bounds
            ends = [
                "cut" if is_cut[each] and at == (first, last)[each] else "straight"
                for each, at in enumerate((start, end))
            ]
            spare = (piece.length - rounded_down(piece.length, site.standards.length_step)) * ("cut" not in ends)
            corners = np.array([beam.point(at, level, offset) for at in (start + spare / 2, end - spare / 2)])
            bars.append(Bar(diameter, role, corners, (), (ends[0], ends[1])))
    return bars


def place_side_bars(site: Site, beam: Beam, inset: float) -> None:
    """Evenly between the chords. `inset` is from a face to the inside of the links."""
    use = Use(beam, SIDE)
    demand = site.demands.of_bars(use)
    name = site.new_name(beam.name, SIDE)
    edit = site.edit(name)
    height = beam.depth - 2 * inset
    least = math.ceil(height / min(edit.spacing or 0.9 * demand.max_spacing, WIDEST_SIDE_SPACING)) - 1
    least = max(least, demand.area > 0)
    most = max(int(height / CLOSEST_SIDE_SPACING) - 1, 1)
    diameter, count = size_and_count(demand.area, site.sizes(edit, *SIDE_SIZES), least, most, legs=2)
    count = edit.count // 2 if edit.count else count
    for_laps = diameter / 2 * site.is_too_long(beam.length)
    first, last = reach_of(beam, site.job.frame.joints)
    bars: list[Bar] = []
    for level in beam.level + height * (np.arange(1, count + 1) / (count + 1) - 0.5):
        for deeper, shift, shorter in product(steps(SEARCH / 2, diameter), shifts(SEARCH), (0.0, INSIDE_HOOKS)):
            stretch = (first + shorter, last - shorter)
            half = beam.width / 2 - inset - diameter / 2 - deeper
            places = [(round(level + shift), beam.offset + side * half) for side in SIDES]
            pair = [bar for place in places for bar in bars_along(site, beam, diameter, MESH, place, stretch)]
            lapped = [
                bar.moved(way * for_laps * np.eye(3)[Y]) for bar in pair for way in ((-1, 0, 1) if for_laps else (0,))
            ]
            if pair and site.is_free(*lapped) and site.fits(*pair):
                bars += pair
                site.provide(name, use, 2 * bar_area(diameter))
                break
    site.place_spliced(name, bars, np.eye(3)[Y])


def place_trimming(site: Site, beam: Beam, hole: Hole, link: float, inset: float) -> None:
    """In the links of each chord, next to the hole."""
    for side, edge in zip(SIDES, hole.levels, strict=True):
        use = Use(beam, TRIMMING, (hole, side))
        name = site.new_name(beam.name, TRIMMING)
        edit = site.edit(name)
        width = beam.width - 2 * inset
        sizes = site.sizes(edit, THINNEST_TRIMMING)
        most = int(width // (sizes[-1] + site.clear_spacing(sizes[-1])))
        diameter, count = size_and_count(site.demands.of_bars(use).area, sizes, 2, most)
        reach = rounded_up(hole.sides[0] / 2 + PAST_A_HOLE * diameter, site.standards.length_step) + site.cover
        stretch = (max(hole.station - reach, beam.stretch[0]), min(hole.station + reach, beam.stretch[1]))
        in_corner = corner_inset(site.code, link, diameter) - link
        half = width / 2 - in_corner
        for offset in beam.offset + np.linspace(-half, half, edit.count or count):
            for further, shift in product(steps(SEARCH), shifts(SEARCH / 2)):
                place = (edge + side * (inset + in_corner + further), offset + shift)
                own = [bar for bar in bars_along(site, beam, diameter, TIE, place, stretch) if _passes(beam, bar, hole)]
                if own and abs(place[1] - beam.offset) <= half + 0.01 and site.fits(*own):
                    site.place(name, own)
                    site.provide(name, use, bar_area(diameter))
                    break


def _passes(beam: Beam, bar: Bar, hole: Hole) -> bool:
    first, last = beam.local(bar.corners)[:, 0]
    return bool(first < hole.station < last)
