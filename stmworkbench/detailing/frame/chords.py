"""The main bars of a beam's two chords. They run its whole length, and each finds a lane past what is there."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.analysis.frame.stations import supported_stretches
from stmworkbench.detailing.frame.shapes import bent_bar, corner_inset, with_end, with_hook
from stmworkbench.detailing.frame.site import Site, cost_of_bars, shifts, steps
from stmworkbench.model.bars import TIE, Bar, bar_area
from stmworkbench.model.cage.fittings import HEAD, head_size
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import ACROSS, Beam, Y
from stmworkbench.model.frame.needs import CHORDS, Use
from stmworkbench.reinforcement.clashes import ClashIndex

THINNEST_BAR = 12.0  # mm
WIDEST_SPACING = 300.0
MAX_LAYERS = 4
LAYER_COST = 0.08  # of the chord's steel, for the lever arm that each further layer loses
SEARCH = 90.0  # mm by which a bar may be moved across
LANE_STEP = 3.0
MAX_SET_BACK = 50.0  # of a hook
SET_BACK_STEP = 25.0
NEAR_THE_END = 1.0  # depths: a support or a plate so near it needs hooks


@dataclass(frozen=True, eq=False)
class Chord:
    site: Site
    beam: Beam
    side: int  # of the levels
    link: float  # the thickest that goes round it
    inset: float  # from a face to the inside of that
    inner_legs: list[float]  # the offsets of those of the stirrups, each of which needs a bar
    name: str

    @property
    def use(self) -> Use:
        return Use(self.beam, CHORDS[self.side])

    @cached_property
    def stretch(self) -> list[float]:
        """Between the faces at which it stops."""
        stretch = list(reach_of(self.beam, self.site.job.frame.joints))
        for dapped_end in self.beam.dapped_ends if self.side < 0 else ():
            stretch[dapped_end.end] = self.beam.notch_face(dapped_end)
        return stretch

    def _for_laps(self, diameter: float) -> float:
        hooks = 2 * (self.site.code.hook_tail(diameter) + 4 * diameter) * any(map(self._needs_hooks, (0, 1)))
        return diameter / 2 * self.site.is_too_long(np.ptp(self.stretch) + hooks)

    def _half_width(self, diameter: float) -> float:
        """To the axis of a corner bar."""
        in_bend = max(self.site.code.stirrup_mandrel(self.link).value, diameter) / 2
        in_bend = min(in_bend, 2 * (corner_inset(self.site.code, self.link, diameter) - self.link))
        return self.beam.width / 2 - self.inset - in_bend - self._for_laps(diameter)

    def _pitch(self, diameter: float) -> float:
        """The least."""
        return math.ceil(diameter + self.site.clear_spacing(diameter) + 2 * self._for_laps(diameter))

    def _in_a_layer(self, diameter: float) -> int:
        return max(int(2 * self._half_width(diameter) // self._pitch(diameter)) + 1, 2)

    @cached_property
    def choice(self) -> tuple[float, int]:
        """The size and the number of its bars."""
        demand = self.site.demands.of_bars(self.use)
        edit = self.site.edit(self.name)
        options = []
        for diameter in self.site.sizes(edit, max(THINNEST_BAR, demand.min_diameter)):
            room = self._in_a_layer(diameter)
            by_spacing = math.ceil(2 * self._half_width(diameter) / min(demand.max_spacing, WIDEST_SPACING)) + 1
            count = max(
                math.ceil(demand.area / bar_area(diameter) - 1e-6), min(max(by_spacing, 2 + len(self.inner_legs)), room)
            )
            count += count % room == 1  # no bar is alone in a layer
            count = edit.count or min(count, room * (edit.layers or MAX_LAYERS))
            area = count * bar_area(diameter)
            cost = cost_of_bars(diameter, count) * (1 + LAYER_COST * (math.ceil(count / room) - 1))
            options.append((max(demand.area - area, 0), cost, diameter, count))
        _, _, diameter, count = min(options)
        return diameter, count

    def _bar(self, depth: float, offset: float) -> Bar:
        """So far inside its face, which it follows. Its ends are straight."""
        beam = self.beam
        cover = self.site.cover
        first, last = self.stretch
        stations = [first, *(at for at in beam.taper_stations if first + cover < at < last - cover), last]
        levels = np.array([beam.full_levels_at(at)[self.side > 0] for at in stations])
        slopes = np.diff(levels) / np.diff(stations)
        is_kept = np.r_[True, np.abs(np.diff(slopes)) > 1e-4, True]
        levels = levels - self.side * (depth + cover * np.abs(slopes).max()) * math.hypot(1, np.abs(slopes).max())
        corners = np.array([beam.point(at, level, offset) for at, level in zip(stations, levels, strict=True)])
        bar = bent_bar(self.site, self.choice[0], TIE, corners[is_kept])
        for end in (0, 1):
            is_cut = (beam, end) in self.site.job.cut_ends
            bar = with_end(bar, end, "cut") if is_cut else with_end(bar, end, "straight", cover + bar.diameter / 2)
        return bar

    def _needs_hooks(self, end: int) -> bool:
        """A bottom chord does at an end support; a top one in a joint, and under a plate on a cantilever."""
        job = self.site.job
        beam = self.beam
        if self.side < 0:
            stretches = supported_stretches(job, beam)
        else:
            stretches = [joint.stretch_on(beam) for joint in job.frame.joints_of(beam)]
            stretches += [
                seat.stretch for seat in job.seats_on(beam) if seat.side > 0 and seat.axis == Y and not seat.is_a_line
            ]
        return any(abs(np.mean(each) - self.stretch[end]) < NEAR_THE_END * beam.depth for each in stretches)

    def _ends(self, bar: Bar, end: int) -> Iterator[Bar]:
        site = self.site
        asked = site.edit(self.name).ends[end]
        if bar.ends[end] == "cut":
            return
        if asked == HEAD:
            yield from (
                with_end(bar, end, HEAD, head_size(bar.diameter)[1] + back)
                for back in steps(MAX_SET_BACK, SET_BACK_STEP)
            )
        elif asked == "hook" or (not asked and self._needs_hooks(end) and "hook" in site.standards.ends):
            inward = -self.side * np.eye(3)[Y]
            yield from (
                with_hook(site, bar, end, inward, back - bar.diameter / 2)
                for back in steps(MAX_SET_BACK, SET_BACK_STEP)
            )

    def _nominal_lanes(self, count: int) -> list[float]:
        """From the web's middle: evenly spread, but for one in each corner of the inner links. The outer ones first."""
        half = self._half_width(self.choice[0])
        lanes = np.linspace(-half, half, count) if count > 1 else np.zeros(count)
        to_corner = self.beam.width / 2 - self.inset - half + self.link / 2
        corners = np.add(self.inner_legs, np.resize([to_corner, -to_corner], len(self.inner_legs))) - self.beam.offset
        if 2 + len(corners) <= count < self._in_a_layer(self.choice[0]) - len(corners) and len(corners):
            stops = np.r_[-half, corners, half]
            numbers = np.round((stops + half) / (2 * half) * (count - 1))
            if (np.diff(numbers) > 0).all():
                lanes = np.interp(np.arange(count), numbers, stops)
        return sorted(lanes.tolist(), key=lambda lane: -abs(lane))

    def _fits(self, bar: Bar, space: ClashIndex) -> bool:
        """With room for a lap on each side, if it will have any."""
        for_laps = self._for_laps(bar.diameter) * np.eye(3)[self.beam.axes[ACROSS]]
        lapped = [bar.moved(way * for_laps) for way in (-1, 0, 1)] if for_laps.any() else [bar]
        return space.is_free(*lapped) and self.site.is_covered(*lapped)

    def _in_lane(self, depth: float, lane: float, taken: list[float], space: ClashIndex) -> tuple[float, Bar] | None:
        """The nearest lane that is free. One in which it also gets its ends is better, if that is near."""
        diameter = self.choice[0]
        first_free = None
        for shift in shifts(SEARCH, LANE_STEP):
            trial = lane - math.copysign(1, lane) * shift
            if first_free and abs(shift) > abs(first_free[0] - lane) + diameter:
                break
            is_clear = all(abs(trial - other) >= self._pitch(diameter) - 0.01 for other in taken)
            if abs(trial) > self._half_width(diameter) + 0.01 or not is_clear:
                continue
            bar = self._bar(depth, self.beam.offset + trial)
            if not self._fits(bar, space):
                continue
            has_its_ends = True
            for end in (0, 1):
                trials = list(self._ends(bar, end))
                open_trials = (
                    each
                    for each in trials
                    if self._fits(each, space) and space.is_open([each], self.site.clear_spacing)
                )
                ended = next(open_trials, None)
                has_its_ends &= bool(ended or not trials)
                bar = ended or bar
            if has_its_ends:
                return trial, bar
            first_free = first_free or (trial, bar)
        return first_free

    def place(self) -> None:
        """A bar that finds no lane in its layer goes to the next."""
        site = self.site
        diameter, count = self.choice
        edit = site.edit(self.name)
        in_a_layer = math.ceil(count / edit.layers) if edit.layers else self._in_a_layer(diameter)
        space = site.space.including()
        bars: list[Bar] = []
        for layer in range(MAX_LAYERS + 1):
            depth = self.inset + diameter / 2 + layer * (edit.spacing or self._pitch(diameter))
            taken: list[float] = []
            for lane in self._nominal_lanes(min(count - len(bars), in_a_layer)):
                if found := self._in_lane(depth, lane, taken, space):
                    taken.append(found[0])
                    bars.append(found[1])
                    space.add(found[1])
        site.place_spliced(self.name, bars, np.eye(3)[self.beam.axes[ACROSS]])
        site.provide(self.name, self.use, len(bars) * bar_area(diameter))
