"""The cage of whole members as it is put together, and the steel that is asked of it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from stmworkbench.codes.base import Code
from stmworkbench.detailing.placer import Placer
from stmworkbench.detailing.rounding import rounded_up
from stmworkbench.detailing.splicing import spliced
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar, bar_area, bar_sizes
from stmworkbench.model.detailing_options import GroupEdit
from stmworkbench.model.frame.members import Member
from stmworkbench.model.frame.needs import LinkNeed, Use
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.reinforcement.legs import PlacedBar
from stmworkbench.reinforcement.space_legs import SpaceLegs
from stmworkbench.reinforcement.surroundings import surroundings_of

THICKEST_LINK = 19.1  # mm: 16, or #6
SAME_COVER = 0.04  # mm
SEARCH_STEP = 5.0  # mm
BAR_COST = 25.0  # mm² of steel that it is worth to save one bar
NO_AREA = 1e-3  # mm²
HANDY_BAR = 20.0  # mm
THICKNESS_COST = 0.012  # for each mm more


class BarDemand(NamedTuple):
    area: float = 0.0
    max_spacing: float = math.inf
    min_diameter: float = 0.0


@dataclass(frozen=True)
class Demands:
    """Without any, a cage has its nominal steel."""

    bars: dict[Use, BarDemand] = field(default_factory=dict)
    links: tuple[LinkNeed, ...] = ()

    def of_bars(self, use: Use) -> BarDemand:
        return self.bars.get(use, BarDemand())

    def of_links(self, *uses: Use) -> list[LinkNeed]:
        return [need for need in self.links if need.use in uses]


class Site(Placer):
    job: FrameJob

    def __init__(self, job: FrameJob, code: Code, demands: Demands) -> None:
        super().__init__(job, code)
        self.demands = demands
        self.cover = job.cover + self.standards.tolerance / 2  # that bars are laid to
        self.provided: dict[Use, float] = {}  # the area that each group of bars was given
        self.uses: dict[str, Use] = {}  # by the name of each group

    def provide(self, group: str, use: Use, area: float) -> None:
        """Notes some more area that a group has."""
        self.uses[group] = use
        self.provided[use] = self.provided.get(use, 0.0) + area

    def link_sizes(self, edit: GroupEdit, least: float = 0.0) -> list[float]:
        if edit.diameter:
            return [edit.diameter]
        sizes = sorted(self.standards.link_diameters) or bar_sizes(self.job, most=THICKEST_LINK)
        return [size for size in sizes if size >= least - 0.01] or sizes[-1:]

    def sizes(self, edit: GroupEdit, least: float, most: float = math.inf) -> list[float]:
        return [edit.diameter] if edit.diameter else bar_sizes(self.job, least, max(least, most))

    def cover_in(self, member: Member) -> float:
        """Of its links. A cut corner takes some room."""
        of_chamfer = max(member.chamfer / 2 - (1 - math.sqrt(0.5)) * self.cover, 0)
        return self.cover + rounded_up(of_chamfer, self.standards.bending_step / 2)

    def is_covered(self, *bars: Bar) -> bool:
        return min(surroundings_of(self.job).covers(bars)) > self.job.cover - SAME_COVER

    def fits(self, *bars: Bar) -> bool:
        return self.is_free(*bars) and self.is_covered(*bars) and self.space.is_open(bars, self.clear_spacing)

    def first_that_fits(self, candidates: Iterable[Bar | None]) -> Bar | None:
        return next((bar for bar in candidates if bar and self.fits(bar)), None)

    def developed_area(
        self, loops: Sequence[Bar], axis: int, station: float, way: int, enough: float | None = None
    ) -> float:
        """Of one of some loops that lie together, where they cross a station on their way to their bends."""
        placed = [PlacedBar(replace(bar, id=str(number)), self.job.fyk) for number, bar in enumerate(loops)]
        legs = SpaceLegs(self.job, self.code, placed, ())
        crossed = legs.crossing(axis, station)
        return float(crossed.areas @ legs.shares_in_loops(crossed, axis, way, enough)) / len(loops)

    def is_too_long(self, length: float) -> bool:
        return length > self.job.detailing.stock_length

    def place_spliced(self, group: str, bars: Sequence[Bar], sideways: Array) -> None:
        """In pieces, if they are longer than the stock; and with starters beyond any cut."""
        chains = spliced(self.job, self.code, bars, sideways, is_free=self.is_free) if bars else []
        self.place(group, [piece for chain in chains for piece in chain])


def cost_of_bars(diameter: float, count: int) -> float:
    """In mm² of steel. Thick bars cost more, since they need longer anchorages and laps, and crack more widely."""
    return count * (bar_area(diameter) + BAR_COST) * (1 + THICKNESS_COST * max(diameter - HANDY_BAR, 0))


def shifts(reach: float, step: float = SEARCH_STEP) -> Iterator[float]:
    """Zero, and then further and further each way."""
    yield 0.0
    for shift in np.arange(step, reach + step / 2, step).tolist():
        yield from (shift, -shift)


def steps(reach: float, step: float = SEARCH_STEP) -> list[float]:
    """From zero."""
    return list(np.arange(0, max(reach, 0) + step / 2, step).tolist())


def size_and_count(area: float, sizes: Sequence[float], least: int, most: int, legs: int = 1) -> tuple[float, int]:
    """The cheapest bars of that many legs which give an area. If none do, the most of the thickest."""
    counts = {size: max(math.ceil(area / (legs * bar_area(size)) - 1e-6), least) for size in sizes}
    enough = [size for size in sizes if counts[size] <= max(most, least)]
    if not enough:
        return sizes[-1], max(most, least)
    size = min(enough, key=lambda size: cost_of_bars(size, counts[size] * legs))
    return size, counts[size]
