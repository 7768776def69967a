"""Shear that a model takes far from the supports, beyond what the links there could take in a beam's truss."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.truss import Truss
from ..model.vectors import Array, cross, dot, left_of
from .site import Site

REACH = 2.0  # depths: about z cot θ for the flattest strut of EN 1992-1-1:2004, 6.2.3, with z = 0.8 h
STATIONS = 60
NOTABLE = 1.05


def _links_across(site: Site, middle: Array, way: Array, length: float) -> float:
    """What the steel that crosses a length of the axis can pull square to it. Bars count by their mean spacing."""
    legs = site.legs
    along, across = dot(legs.corners - middle, way), cross(way, legs.corners - middle)
    crosses = across[:, 0] * across[:, 1] < 0
    places, order = np.unique(along[crosses].mean(axis=1).round(), return_inverse=True)
    pulls = np.bincount(order, (legs.strengths * np.abs(cross(way, legs.ways)))[crosses], len(places))
    gaps = np.diff(places, prepend=-np.inf, append=np.inf)
    pitches = np.minimum(np.minimum(gaps[:-1], gaps[1:]), length / 4)
    return float(np.clip((length / 2 - np.abs(places)) / pitches + 0.5, 0, 1) @ pulls)


def _shears(truss: Truss, way: Array, start: float, end: float) -> Array:
    """The least in a length, for each combination; nothing if it changes sign there, or a support is in it."""
    contacts = sorted(truss.contacts, key=lambda contact: truss.points[contact.node] @ way)
    places = np.array([truss.points[contact.node] @ way for contact in contacts])
    forces = np.array([contact.forces @ left_of(way) for contact in contacts])
    is_within = (places > start) & (places < end)
    if any(contact.is_support and within for contact, within in zip(contacts, is_within, strict=True)):
        return np.zeros(1)
    shears = np.cumsum([forces[places <= start].sum(axis=0), *forces[is_within]], axis=0)
    return np.asarray(np.maximum(np.maximum(shears.min(axis=0), -shears.max(axis=0)), 0))


def _spans(site: Site, truss: Truss, way: Array) -> Iterator[tuple[float, float, Array]]:
    """The shear, the links' pull and the middle of each length of two depths."""
    region, normal = site.job.region, left_of(way)
    stations = region.rings[0] @ way
    for station in np.linspace(stations.min(), stations.max(), STATIONS)[1:-1]:
        if len(chords := region.chords(station * way, normal, 0.0)) == 1:
            low, high = chords[0]
            length, middle = REACH * (high - low), station * way + (low + high) / 2 * normal
            if shear := float(_shears(truss, way, station - length / 2, station + length / 2).max()):
                yield shear, _links_across(site, middle, way, length), middle


def arching(site: Site, truss: Truss) -> Iterator[str]:
    spans = [span for way in site.job.region.axes for span in _spans(site, truss, way)]
    if excess := [span for span in spans if span[0] > NOTABLE * span[1] + truss.negligible]:
        shear, links, (x, y) = max(excess, key=lambda span: span[0] - span[1])
        yield (
            f"Near ({x:.0f}, {y:.0f}) the part is slender, and the model takes {shear / 1e3:.0f} kN of shear. The "
            f"links in a length of twice its depth hold only {links / 1e3:.0f} kN; the rest is arch action. The code's "
            "rules for shear may allow less than this model: check them too."
        )
