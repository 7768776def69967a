"""The given bars as they lie in the concrete: each counted once, in its place across the thickness, with a mark."""

from __future__ import annotations

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from stmworkbench.assessment.existing.bodies import ConcreteBody
from stmworkbench.assessment.existing.layers import side_by_side
from stmworkbench.assessment.existing.shaping import (
    MAX_ASSUMED_DIAMETER,
    MAX_OVERSHOOT,
    bars_of,
    path_in_space,
    points_along,
)
from stmworkbench.codes.base import Code
from stmworkbench.geometry.bar_paths import TOUCHING
from stmworkbench.geometry.vectors import closest_points, left_of, norm
from stmworkbench.model.bars import MESH, Bar, series_of
from stmworkbench.model.existing import Existing, GivenBar
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.splices import Splice
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

MARK_PATTERN = "[0-9]{1,4}[a-z]{0,2}"  # a name such as 4 or 12a serves as the bar's mark
MAX_OUTLINE_WIDTH = 1.5  # diameters: a closed path that is narrower is the outline of one bar
DUPLICATE_SHARE = 0.8  # of its length: a bar that lies inside another for more than this was drawn twice
DUPLICATE_SAMPLES = 15

# Web steel that is given as a ratio is modelled as strips.
MAX_STRIP_WIDTH = 0.1  # of the part's size
MAX_STRIP_COVER = 0.05  # of the part's size
STRIP_DIAMETER = 8.0  # mm: only crack control reads it


@dataclass(frozen=True, eq=False)
class ExistingBar:
    """A bar in the concrete, with what an assessment knows of it beyond its shape."""

    bar: Bar
    fyk: float
    name: str
    is_lumped: bool = False  # only its area is known, and not how many bars make it
    pitch: float = 0.0  # the width of a strip of web steel; zero for a real bar
    laps: tuple[Splice, ...] = ()
    is_shortened: bool = False  # where it leaves the concrete
    is_plain: bool = False  # it has no ribs
    pieces: tuple[int, ...] = ()  # the numbers of the given bars that it is made of

    @property
    def is_web_strip(self) -> bool:
        return self.pitch > 0


class _Shaped(NamedTuple):
    """One of the bars that a given bar stands for."""

    name: str
    given: GivenBar
    bar: Bar


def placed_bars(body: ConcreteBody, code: Code) -> list[ExistingBar]:
    """Every given bar that lies in the concrete. Raises `InputError` for bars that would be counted wrongly."""
    job = body.job
    _refuse_outlines(job.existing)
    shaped = [
        _Shaped(name, given, bar) for name, given in job.existing.named_bars for bar in bars_of(body, code, given)
    ]
    if job.existing.bars and not shaped:
        raise InputError(Message("bars: none of them lies in the concrete. They are in mm, in the part's own axes."))
    shaped = _without_duplicates(shaped)
    moved = side_by_side(_lines_in_elevation(shaped))

    placed = []
    for number, (each, mark) in enumerate(zip(shaped, _marks(job.existing, shaped), strict=True)):
        placed.append(
            ExistingBar(
                bar=replace(moved.get(each.bar, each.bar), id=f"B{number + 1}", mark=mark),
                fyk=each.given.fyk or job.fyk,
                name=each.name,
                is_lumped=each.given.area is not None,
                is_shortened=_is_shortened(each.given, each.bar),
                is_plain=job.existing.is_plain(each.given),
                pieces=(number,),
            )
        )
    return placed


def _refuse_outlines(existing: Existing) -> None:
    for name, given in existing.named_bars:
        if _is_an_outline(given):
            raise InputError(
                Message(
                    "bars: '{name}' is the outline of a bar, and would count twice. Give its centre line.", name=name
                )
            )


def _is_an_outline(given: GivenBar) -> bool:
    """Whether its path is closed, and hardly wider than the bar."""
    path = path_in_space(given)
    if math.dist(path[0], path[-1]) > TOUCHING:
        return False
    enclosed_area = norm(np.cross(path[:-1], path[1:]).sum(axis=0)) / 2
    perimeter = norm(np.diff(path, axis=0)).sum()
    width = 2 * enclosed_area / perimeter
    return bool(width < MAX_OUTLINE_WIDTH * (given.diameter or MAX_ASSUMED_DIAMETER))


def _without_duplicates(shaped: list[_Shaped]) -> list[_Shaped]:
    """Drawings often double their lines. Bars that are given by area add up, even on one line."""
    originals = _duplicates([each.bar for each in shaped if each.given.area is None])
    for each in shaped:
        if each.bar in originals and each.bar.area < originals[each.bar].area:
            raise InputError(
                Message(
                    "bars: '{name}' lies on a longer bar that has lost less, so its loss would not count. Cut that "
                    "bar into pieces from end to end, and mark the ends that meet as anchored.",
                    name=each.name,
                )
            )
    return [each for each in shaped if each.bar not in originals]


def _duplicates(bars: list[Bar]) -> dict[Bar, Bar]:
    """Each bar that lies inside another of its diameter, with that other. The longer is kept, or the more corroded."""
    order = np.lexsort(([bar.area for bar in bars], [-round(bar.length) for bar in bars]))
    boxes = np.array([bar.box for bar in bars])
    originals: dict[Bar, Bar] = {}
    for rank, number in enumerate(order):
        bar = bars[number]
        points = points_along(bar.corners, np.linspace(0.02, 0.98, DUPLICATE_SAMPLES))
        middle = points[DUPLICATE_SAMPLES // 2]
        earlier = order[:rank]
        is_near = ((boxes[earlier, 0] <= middle) & (middle <= boxes[earlier, 1])).all(axis=1)
        for other_number in earlier[is_near]:
            other = bars[other_number]
            if other in originals or other.diameter != bar.diameter:
                continue
            gaps = norm(closest_points(points, other.corners[:-1], other.corners[1:]) - points[:, None]).min(axis=1)
            if (gaps < bar.diameter / 2).mean() > DUPLICATE_SHARE:
                originals[bar] = other
    return originals


def _lines_in_elevation(shaped: list[_Shaped]) -> list[list[Bar]]:
    """For each line that is given in elevation, the bars that lie behind each other on it."""
    lines: dict[tuple[int, bytes], list[Bar]] = defaultdict(list)
    for each in shaped:
        if each.given.is_in_elevation:
            lines[id(each.given), each.bar.corners[:, :2].tobytes()].append(each.bar)
    return list(lines.values())


def _marks(existing: Existing, shaped: list[_Shaped]) -> Iterator[str]:
    """The mark of each bar: its name, if that looks like a mark; or else a free number, which like bars share."""
    given_marks = {given.name for given in existing.bars if re.fullmatch(MARK_PATTERN, given.name)}
    taken_numbers = {series_of(mark) for mark in given_marks}
    free_numbers = (str(number) for number in itertools.count(1) if str(number) not in taken_numbers)
    marks: dict[tuple[object, ...], str] = {}
    for name, given, bar in shaped:
        if name in given_marks:
            yield name
            continue
        family = given.name if given.area is None else name  # each area is a mark of its own
        likeness = (family, given.fyk, given.is_plain, bar.area, round(bar.length), len(bar.mandrels))
        if likeness not in marks:
            marks[likeness] = next(free_numbers)
        yield marks[likeness]


def _is_shortened(given: GivenBar, bar: Bar) -> bool:
    """Whether it has lost more outside the concrete than an anchor at each end would explain."""
    given_length = norm(np.diff(given.path, axis=0)).sum()
    length = norm(np.diff(bar.corners, axis=0)).sum()
    return bool("cut" not in bar.ends and length < given_length - 2 * MAX_OVERSHOOT)


def web_strips(job: PlaneJob) -> Iterator[ExistingBar]:
    """Web steel that is given as a ratio, as close bars that are anchored at the cover."""
    region = job.region
    cover = min(job.cover, MAX_STRIP_COVER * region.size)
    for web in job.existing.web:
        if not web.ratio:
            continue
        direction = np.eye(2)[web.axis]
        across = region.rings[0] @ left_of(direction)
        count = math.ceil(np.ptp(across) / (MAX_STRIP_WIDTH * region.size))
        pitch = float(np.ptp(across)) / count
        area = web.ratio * job.existing.remaining_share(web) * job.part.thickness * pitch
        stations = across.min() + (np.arange(count) + 0.5) * pitch
        for point in np.outer(stations, left_of(direction)):
            for chord in region.chords(point, direction, cover):
                corners = np.insert(point + np.outer(chord, direction), 2, 0, axis=1)
                bar = Bar(STRIP_DIAMETER, MESH, corners, ends=("anchored", "anchored"), section=area)
                yield ExistingBar(
                    bar, web.fyk or job.fyk, f"mesh.{'xy'[web.axis]}", pitch=pitch, is_plain=job.existing.has_plain_bars
                )
