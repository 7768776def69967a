"""The level U-bars at the ends of a beam: in a nib, and beside a chord that lacks its anchorage."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from stmworkbench.analysis.frame.stations import MIN_HANGER_ZONE, hanger_zone
from stmworkbench.detailing.frame.shapes import u_bar
from stmworkbench.detailing.frame.site import Site, cost_of_bars, steps
from stmworkbench.detailing.rounding import rounded_down, rounded_up
from stmworkbench.model.bars import Bar, bar_area
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import ALONG, SIDES, Beam, DappedEnd
from stmworkbench.model.frame.needs import ANCHOR_BARS, LEVEL_LINKS, LOOPS, Use

NIB_TIE_BAND = 0.4  # of the nib's depth
CHORD_BAND = 0.3  # of the beam's
TIE_SIZES = (12.0, 25.4)  # mm
WEB_SIZES = (8.0, 16.0)
ANCHORAGE = 50  # diameters
LEAST_ANCHORAGE = 10
TO_LAST_NODE = 1.3  # heights of the notch: from the hangers to where the nib's tie ends
FULLY_DEVELOPED = 12.7  # mm, the thickest that usually is
MAX_ABREAST = 3
ROW_COST = 0.1  # of their steel, for the lever arm that each row loses
CORNER_ROOM = 8.0  # mm by which the bends of the stirrups lift the first
SET_BACK = 40.0  # mm by which one may give way


def place_nib_bars(site: Site, beam: Beam, end: DappedEnd, inset: float) -> None:
    """Its tie, and the lighter U-bars above that. `inset` is from a face to the inside of the links."""
    notch = beam.notch_face(end)
    soffit, top = beam.nib_soffit(end), min(beam.levels_at(at)[1] for at in (notch, beam.stretch[end.end]))
    band_top = soffit + NIB_TIE_BAND * (top - soffit)
    hangers = float(np.ptp(hanger_zone(beam, end)))
    back = beam.stretch[end.end]
    to_node = end.length + hangers / 2 + TO_LAST_NODE * end.height
    plates = [
        seat.stretch for seat in site.job.seats_on(beam) if seat.side < 0 and beam.dapped_end_at(seat.station) is end
    ]
    over_plate = max([abs(edge - back) for plate in plates for edge in plate], default=end.length)
    _place(
        site,
        Use(beam, LOOPS, end),
        _tie_sizes(site, over_plate),
        (back, end.inward, to_node),
        (soffit + inset, band_top),
        inset,
        1,
    )
    levels = (band_top + WEB_SIZES[1], top - inset - 2 * TIE_SIZES[1])
    _place(site, Use(beam, LEVEL_LINKS, end), WEB_SIZES, (back, end.inward, end.length), levels, inset, 1)


def place_anchor_bars(site: Site, beam: Beam, inset: float) -> None:
    """Those that are asked for. They lie inside the chord's first layer."""
    for end in (0, 1):
        for side in SIDES:
            use = Use(beam, ANCHOR_BARS, (end, side))
            if site.demands.of_bars(use).area <= 0:
                continue
            notches = [beam.notch_face(each) for each in beam.dapped_ends if each.end == end and side < 0]
            back = notches[0] if notches else reach_of(beam, site.job.frame.joints)[end]
            faces = beam.full_levels_at(back)
            face = faces[side > 0]
            levels = (face - side * (inset + 2 * TIE_SIZES[1]), face - side * CHORD_BAND * float(np.ptp(faces)))
            _place(
                site,
                use,
                _tie_sizes(site, max(CHORD_BAND * beam.depth, MIN_HANGER_ZONE)),
                (back, 1 - 2 * end, beam.depth / 2),
                levels,
                inset,
                0,
            )


def _tie_sizes(site: Site, length: float) -> tuple[float, float]:
    """Those that have a code's least anchorage within that length of the end."""
    return TIE_SIZES[0], min((length - site.cover) / LEAST_ANCHORAGE, TIE_SIZES[1])


def _useful_area(diameter: float) -> float:
    """Of its two legs, roughly: a thicker one develops less in the short length that it has."""
    return 2 * bar_area(diameter) * min(FULLY_DEVELOPED / diameter, 1.0)


def _place(
    site: Site,
    use: Use,
    size_range: tuple[float, float],
    run: tuple[float, int, float],
    levels: tuple[float, float],
    inset: float,
    least: int,
) -> None:
    """One over the other, from the first level towards the second.

    `run` is the station of the end face, the way into the beam, and how far in their anchorage starts.
    """
    beam = use.member
    face, inward, to_anchorage = run
    name = site.new_name(beam.name, use.what)
    edit = site.edit(name)
    room = abs(levels[1] - levels[0])
    way = np.sign(levels[1] - levels[0])

    def abreast(diameter: float, count: int, level: float, set_back: float) -> list[Bar]:
        """Those of one level, which share the width. There are none if they are too narrow to bend."""
        width = beam.width - 2 * inset
        gap = site.clear_spacing(diameter)
        own = rounded_down((width + gap) / count - gap, site.standards.bending_step) - diameter
        station = face + inward * (site.cover + diameter / 2 + set_back)
        length = min(to_anchorage + ANCHORAGE * diameter, beam.length / 2 - 2 * site.cover - SET_BACK)
        legs = inward * (rounded_up(length, site.standards.length_step) - diameter / 2) * np.eye(3)[beam.axes[ALONG]]
        middles = beam.offset + (width - own - diameter) * (np.linspace(-0.5, 0.5, count) if count > 1 else np.zeros(1))
        backs = [
            np.array([beam.point(station, level, middle + side * own / 2) for side in SIDES]) for middle in middles
        ]
        return [bar for back in backs if (bar := u_bar(site, diameter, back, legs))]

    area = site.demands.of_bars(use).area
    options = []
    for size, in_a_row in product(site.sizes(edit, *size_range), range(1, MAX_ABREAST + 1)):
        if abreast(size, in_a_row, levels[0], 0.0) and (in_a_row == 1 or use.what != LEVEL_LINKS):
            most = int((room - size - CORNER_ROOM) // (size + site.clear_spacing(size))) + 1
            rows = min(max(math.ceil(area / in_a_row / _useful_area(size)), least), max(most, 1))
            cost = cost_of_bars(size, rows * in_a_row) * (1 + ROW_COST * rows)
            options.append((max(area - rows * in_a_row * _useful_area(size), 0), cost, size, in_a_row, rows))
    if not options:
        return
    _, _, diameter, in_a_row, rows = min(options)
    count = edit.count // 2 if edit.count else rows * in_a_row
    pitch = diameter + site.clear_spacing(diameter)
    if use.what == LEVEL_LINKS:
        pitch = max(room // count, pitch)
    start = diameter / 2 if use.what != LEVEL_LINKS else pitch / 4
    placed = 0
    while placed < count and start <= room:
        trials = (abreast(diameter, in_a_row, levels[0] + way * start, back) for back in steps(SET_BACK, 10.0))
        found = next((bars for bars in trials if site.fits(*bars)), [])
        site.place(name, found)
        placed += len(found)
        start += pitch if found else 2.0
    site.provide(name, use, placed * _useful_area(diameter))
