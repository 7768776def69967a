"""Closed links, U-bars and hooks, in any plane of the part."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.polygon import orient

from stmworkbench.codes.base import Code
from stmworkbench.detailing.column.hoops import SEISMIC_HOOK, hook_tail, wrapped
from stmworkbench.detailing.frame.site import Site
from stmworkbench.detailing.rounding import rounded_down, rounded_up
from stmworkbench.geometry.vectors import Array, norm, unit
from stmworkbench.model.bars import STIRRUP, TIE, Bar

WIDEST_LOOP = 12  # diameters, of the mandrel of a U-bar: a wide one bears less on the concrete
BEND_PLAY = 0.1  # mm


def bend_radius(code: Code, diameter: float) -> float:
    """Of the centre line of a link."""
    return (code.stirrup_mandrel(diameter).value + diameter) / 2


def corner_inset(code: Code, link: float, bar: float) -> float:
    """From the outside of a link to the axis of the bar in its corner, each way."""
    play = max(code.stirrup_mandrel(link).value - bar, 0) / 2
    return link + bar / 2 + play * (1 - math.sqrt(0.5))


def in_space(places: Array, axes: Sequence[int], station: float) -> Array:
    """From the plane of two of the part's axes, at a station along the third."""
    points = np.full((len(places), 3), float(station))
    points[:, list(axes)] = places
    return points


def closed_link(site: Site, diameter: float, outside: Polygon, axes: Sequence[int], closing: Array) -> Bar | None:
    """It fills a shape with four corners, at station zero, and closes in the corner that lies the way of `closing`.

    None if the shape is too small for its bends and its hooks.
    """
    radius = bend_radius(site.code, diameter)
    of_centres = outside.buffer(-radius - diameter / 2, join_style=2).simplify(BEND_PLAY)
    if of_centres.is_empty or len(of_centres.exterior.coords) != 5:
        return None
    centres = np.array(orient(of_centres).exterior.coords)[:-1]
    centres = np.roll(centres, -int((centres @ closing).argmax()), axis=0)
    hook = site.standards.stirrup_hook
    corners = wrapped(np.vstack([centres, centres[:1]]), radius, hook_tail(site.code, diameter, hook), hook)
    bar = Bar(diameter, STIRRUP, in_space(corners, axes, 0.0), (2 * radius - diameter,) * 5, ("hook", "hook"))
    holds_its_hooks = outside.buffer(BEND_PLAY - diameter / 2).contains(Polygon(bar.path[:, list(axes)]).convex_hull)
    return bar if holds_its_hooks else None


def cross_tie(site: Site, diameter: float, outer_ends: Array, axes: Sequence[int]) -> Bar:
    """Its two hooks reach to those points, at station zero."""
    radius = bend_radius(site.code, diameter)
    inward = unit(outer_ends[1] - outer_ends[0]) * (radius + diameter / 2)
    centres = outer_ends + np.array([inward, -inward])
    corners = wrapped(centres, radius, hook_tail(site.code, diameter, SEISMIC_HOOK), SEISMIC_HOOK)
    return Bar(diameter, STIRRUP, in_space(corners, axes, 0.0), (2 * radius - diameter,) * 2, ("hook", "hook"))


def moved_along(bar: Bar, axis: int, distance: float) -> Bar:
    return bar.moved(distance * np.eye(3)[axis])


def u_bar(site: Site, diameter: float, back: Array, legs: Array) -> Bar | None:
    """`back` is its two corners, and `legs` runs from each to its tip. None if it is too narrow to bend."""
    widest = min(float(norm(back[1] - back[0])) - diameter - BEND_PLAY, WIDEST_LOOP * diameter)
    mandrel = rounded_down(widest, site.standards.bending_step)
    if mandrel < site.code.hook_mandrel(diameter).value:
        return None
    return Bar(diameter, TIE, np.array([back[0] + legs, *back, back[1] + legs]), (mandrel, mandrel))


def bent_bar(site: Site, diameter: float, role: str, corners: Array) -> Bar:
    """With the usual mandrel in each bend."""
    return Bar(diameter, role, corners, (site.code.hook_mandrel(diameter).value,) * (len(corners) - 2))


def with_end(bar: Bar, end: int, kind: str, set_back: float = 0.0) -> Bar:
    """Its first or its last tip, drawn back along its leg."""
    corners = bar.corners.copy()
    corners[-end] += (1 - 2 * end) * set_back * bar.leg_directions[-end]
    return replace(bar, corners=corners, ends=(bar.ends[0], kind) if end else (kind, bar.ends[1]))


def with_hook(site: Site, bar: Bar, end: int, way: Array, set_back: float) -> Bar:
    """A square bend at its first or its last tip."""
    mandrel = site.code.hook_mandrel(bar.diameter).value
    outer_leg = rounded_up(mandrel / 2 + bar.diameter + site.code.hook_tail(bar.diameter), site.standards.length_step)
    bar = with_end(bar, end, "hook", set_back + bar.diameter / 2)
    tip = bar.corners[-end] + (outer_leg - bar.diameter / 2) * way
    if end:
        return replace(bar, corners=np.vstack([bar.corners, tip]), mandrels=(*bar.mandrels, mandrel))
    return replace(bar, corners=np.vstack([tip, bar.corners]), mandrels=(mandrel, *bar.mandrels))
