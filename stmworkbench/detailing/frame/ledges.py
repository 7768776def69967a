"""The links across a ledge or a flange, which lie against the stirrups; and the bars along it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np
from shapely.geometry import box

from stmworkbench.detailing.frame.ranges import LinkSet, Range
from stmworkbench.detailing.frame.shapes import bend_radius, closed_link, corner_inset, moved_along, with_hook
from stmworkbench.detailing.frame.site import Site, shifts, steps
from stmworkbench.detailing.frame.web_bars import bars_along
from stmworkbench.model.bars import EDGE, STIRRUP, TIE, Bar
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, SIDES, Beam, Outstand, Y
from stmworkbench.model.frame.needs import LEDGE_LINKS, LEVEL_LINKS, Use

WIDEST_SPACING = 300.0  # mm, of its links and of its bars
LOWER_BARS = (0.4, 40.0)  # of its depth, and mm more: from its top to the bars under its tie
BAR_SIZES = (10.0, 12.7)  # mm
SEARCH = 60.0  # mm by which a bar may be moved


@dataclass(frozen=True, eq=False)
class LedgeCage:
    site: Site
    beam: Beam
    outstands: tuple[Outstand, ...]  # one, or two that are opposite
    name: str  # of its links

    @property
    def first(self) -> Outstand:
        return self.outstands[0]

    @property
    def depth(self) -> float:
        return self.first.root[1] - self.first.root[0]

    def _range(self, what: str, name: str, widest: float) -> Range:
        needs = self.site.demands.of_links(*(Use(self.beam, what, each) for each in self.outstands))
        return Range(self.site, needs, self.beam.uncut_stretch(self.first), widest, self.site.edit(name))

    @cached_property
    def offsets(self) -> list[float]:
        """Of the two faces between which its links run."""
        faces = [self.beam.face(side) for side in SIDES]
        for each in self.outstands:
            faces[each.side > 0] += each.side * each.projection
        return faces

    def _size(self, own: Range, sizes: Sequence[float]) -> LinkSet:
        length = 2 * (np.ptp(self.offsets) + self.depth)
        return own.cheapest([LinkSet(size, (1, 1), length) for size in sizes])

    @cached_property
    def links(self) -> LinkSet:
        own = self._range(LEDGE_LINKS, self.name, WIDEST_SPACING)
        return self._size(own, self.site.link_sizes(own.edit))

    @cached_property
    def levels(self) -> tuple[float, float]:
        """Between which it has concrete all the way across."""
        return max(max(each.root[0], each.tip[0]) for each in self.outstands), min(
            min(each.root[1], each.tip[1]) for each in self.outstands
        )

    def _link(self, diameter: float) -> Bar:
        """At station zero. Without room for a closed one, it is a hairpin from the tip, or else a single bar."""
        site = self.site
        low, high = self.levels[0] + site.cover, self.levels[1] - site.cover
        outside = box(low, self.offsets[0] + site.cover, high, self.offsets[1] - site.cover)
        in_the_web = np.array([1.0, -0.1 * self.first.side])
        if high > low and (ring := closed_link(site, diameter, outside, self.beam.axes[DEEP:], in_the_web)):
            return ring
        bar = self._straight(diameter, site.cover)
        if len(self.outstands) > 1:
            return bar
        if high - low > 2 * bend_radius(site.code, diameter) + diameter:
            tip, root = bar.corners[:: -self.first.side]
            down = (low + diameter - high) * np.eye(3)[Y]
            mandrels = (site.code.stirrup_mandrel(diameter).value,) * 2
            return Bar(diameter, STIRRUP, np.array([root, tip, tip + down, root + down]), mandrels)
        way = -1 if sum(self.first.root) > 2 * self.beam.level else 1
        return with_hook(site, bar, int(self.first.side < 0), way * np.eye(3)[Y], 0.0)

    def _straight(self, diameter: float, below_top: float) -> Bar:
        """Right across it, at station zero."""
        inset = self.site.cover + diameter / 2
        ends = (self.offsets[0] + inset, self.offsets[1] - inset)
        return Bar(
            diameter,
            TIE,
            np.array([self.beam.point(0.0, self.levels[1] - below_top - diameter / 2, at) for at in ends]),
        )

    def _lower_bar(self, diameter: float) -> Bar:
        """Under its tie, with a hook upwards at each end."""
        share, more = LOWER_BARS
        bar = self._straight(diameter, round(share * self.depth + more))
        hooked = with_hook(self.site, with_hook(self.site, bar, 0, np.eye(3)[Y], 0.0), 1, np.eye(3)[Y], 0.0)
        return hooked if hooked.box[1, Y] < self.levels[1] - self.site.cover else bar

    def place_links(self, stirrups: Sequence[float]) -> None:
        site = self.site
        own = self._range(LEDGE_LINKS, self.name, WIDEST_SPACING)
        self._place(own, self.name, self.links, self._link(self.links.diameter), stirrups)
        if site.demands.of_links(*(Use(self.beam, LEVEL_LINKS, each) for each in self.outstands)):
            name = site.new_name(self.beam.name, LEVEL_LINKS)
            own = self._range(LEVEL_LINKS, name, math.inf)
            sizes = site.link_sizes(own.edit)
            lower = self._size(own, [size for size in sizes if self._lower_bar(size).mandrels] or sizes[:1])
            self._place(own, name, lower, self._lower_bar(lower.diameter), stirrups)

    def _place(self, own: Range, name: str, links: LinkSet, link: Bar, stirrups: Sequence[float]) -> None:
        site = self.site
        spacings = np.full(len(own.cells), own.edit.spacing) if own.edit.spacing else own.spacings(links)
        axis = self.beam.axes[ALONG]
        inset = site.cover + links.diameter / 2
        first, last = own.stretch[0] + inset, own.stretch[1] - inset
        stops = [first, *(at for at in stirrups if first + inset < at < last - inset), last]

        def spacing_between(start: float, end: float) -> float:
            return float(spacings[slice(*np.searchsorted(own.cells, (start, end)))].min(initial=math.inf))

        # Beside each stirrup that it cannot do without, and between two that are too far apart.
        kept = [stops[0]]
        for stop, after in pairwise(stops[1:]):
            if after - kept[-1] > spacing_between(kept[-1], after):
                kept.append(stop)
        stations = []
        for start, end in pairwise([*kept, stops[-1]]):
            count = math.ceil((end - start) / max(spacing_between(start, end), own.closest(links)) - 1e-6)
            stations += np.linspace(start, end, max(count, 1) + 1)[:-1].round().tolist()
        for station in [*stations, stops[-1]]:
            if spacing_between(station - inset, station + inset) < math.inf:
                trials = (moved_along(link, axis, station - shift) for shift in shifts(SEARCH, 2.0))
                site.place(name, filter(None, [site.first_that_fits(trials)]))

    def place_bars(self) -> None:
        """In the corners of its links at each tip, and between those and the web."""
        site = self.site
        beam = self.beam
        name = site.new_name(beam.name, "ledge bars")
        diameter = site.sizes(site.edit(name), *BAR_SIZES)[0]
        inset = site.cover + corner_inset(site.code, self.links.diameter, diameter)
        low, high = self.levels[0] + inset, self.levels[1] - inset
        rows = [(high, -1), (low, 1)] if high - low > site.clear_spacing(diameter) + diameter else [(high, -1)]
        bars: list[Bar] = []
        for outstand, (level, inward) in product(self.outstands, rows):
            reach = outstand.projection - inset
            count = math.ceil((reach + inset) / WIDEST_SPACING)
            for distance in reach - (reach + inset) * np.arange(count) / count:
                for further, back in product(steps(SEARCH / 3), steps(SEARCH)):
                    offset = beam.face(outstand.side) + outstand.side * (distance - back)
                    own = bars_along(site, beam, diameter, EDGE, (level + inward * further, offset), outstand.stretch)
                    if own and site.fits(*own):
                        bars += own
                        break
        site.place_spliced(name, bars, np.eye(3)[beam.axes[ACROSS]])


def ledge_cages(site: Site, beam: Beam) -> list[LedgeCage]:
    alike: dict[object, list[Outstand]] = {}
    for outstand in beam.outstands:
        alike.setdefault((outstand.root, outstand.stretch), []).append(outstand)
    return [LedgeCage(site, beam, tuple(own), site.new_name(beam.name, LEDGE_LINKS)) for own in alike.values()]
