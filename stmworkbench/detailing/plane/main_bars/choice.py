"""Chooses the bars of each line: the cheapest layering that keeps the hard limits, with the simplest ends that do."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from stmworkbench.checks.plane.ties import ON_AXIS, allowed_offset
from stmworkbench.detailing.placer import PIECE_COST, Cost, cheapest, cost_of
from stmworkbench.detailing.plane.links.layers import Layer
from stmworkbench.detailing.plane.main_bars.bending import (
    ACROSS,
    MAX_FLOATING,
    Layout,
    bars_of,
    corner_utilisations,
    offsets_of,
)
from stmworkbench.detailing.plane.main_bars.costs import end_cost, labour, likely_end_cost, unlike_cost, with_copies
from stmworkbench.detailing.plane.main_bars.curtailment import curtailed, mass_of
from stmworkbench.detailing.plane.main_bars.ends import (
    RULED_MARGINS,
    End,
    Ending,
    endings,
    plate_depth,
    plate_height,
    staggered_tips,
)
from stmworkbench.detailing.plane.main_bars.layering import Layering, Task, layerings, tightest
from stmworkbench.detailing.plane.main_bars.limits import (
    CLASH,
    end_utilisations,
    has_room,
    is_clear,
    lap_utilisations,
    legs_along,
    line_utilisations,
)
from stmworkbench.detailing.plane.main_bars.lines import BASE_BAR, Arm, Line
from stmworkbench.detailing.plane.main_bars.room import room_along
from stmworkbench.detailing.plane.site import Fit, Site, excess_of
from stmworkbench.detailing.splicing import spliced
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import EDGE, STEEL_DENSITY, TIE, Bar, EndPlate
from stmworkbench.model.detailing_options import GroupEdit, TieEdit
from stmworkbench.model.members import WALL
from stmworkbench.model.splices import splices_of, whole_bars

FLOATING_COST = 0.15  # kg for each mm that a chord lies inside the corners of its links
MAX_CURTAILED = 12  # layerings, the cheapest, for which steps are worked out
END_ZONE = 150.0  # mm at each end of a line, where its bars may stop short to clear others
OTHER_TIES = 2.0  # times its own mass, is the steel that grows as a chord loses lever arm
LEAST_SHARE = 0.95  # of the mass over a line's whole length, which its bars have at least
MAX_BLOCKED = 3  # endings that anchor the bars but meet others, before the first of them is taken
OTHER_GAINS = 1.25  # the most that other covers and spacings do for an anchorage
TELLING_EXCESS = 0.6  # more than this only shows that no bend fitted, and not what would
UNCHECKED = 1.0  # the excess of what was not looked into, since other limits were broken already


@dataclass(frozen=True, eq=False)
class LaidLine:
    """The bars of a line, drawn and checked."""

    task: Task
    layering: Layering | None  # None for bars that the engineer has drawn
    whole: list[Bar]  # as if they could be of any length
    pieces: list[list[Bar]]  # each of those as it is made
    plates: tuple[EndPlate, ...] = ()
    cost: Cost = Cost()
    excess: float = 0.0
    depth: float = 0.0  # that its ties must keep from a face, for the bars to be centred on them
    is_centred: bool = True
    cramped: tuple[int, ...] = ()  # the nodes at which no ending anchors its bars, and that could move
    anchorage_excess: float = 0.0
    plate_depth: float = 0.0  # at which an end plate would have room there

    @property
    def line(self) -> Line:
        return self.task.line

    @property
    def bars(self) -> list[Bar]:
        return [piece for pieces in self.pieces for piece in pieces]

    @property
    def steel(self) -> list[Bar]:
        """All that takes up room."""
        return [*self.bars, *(plate.envelope for plate in self.plates)]


def lay_line(
    site: Site,
    layers: Sequence[Layer],
    line: Line,
    placed: Sequence[Bar],
    like: Layering | None,
    earlier: Layering | None,
) -> LaidLine:
    """Among bars that are there already.

    `like` is the layering of the chord opposite, in a column. `earlier` is the one that it had in the round before.
    """
    path = line.path(site.job.cover + BASE_BAR)
    room = room_along(site, layers, path, [arm.direction for arm in line.arms], line.member, placed)
    task = Task(line, room, _wishes(site, line))
    if line.name in site.placer.locked:
        return _as_drawn(task)

    plain = with_copies(list(layerings(task, _likely_paths(task))), like)
    if earlier and site.fit is not Fit.ROUGH and not unlike_cost(earlier, like, 1.0):
        same = [each for each in plain if replace(each, pitch=earlier.pitch, steps=earlier.steps) == earlier]
        for kept in same if not earlier.steps else (shorter for each in same for shorter in curtailed(task, each)):
            if not (again := _tried(task, like, kept)).excess:
                return again

    least_costs = {layering: _least_cost(task, layering, like) for layering in plain}
    for layering in sorted(least_costs, key=lambda layering: least_costs[layering].total)[:MAX_CURTAILED]:
        least_costs |= {shorter: _least_cost(task, shorter, like) for shorter in curtailed(task, layering)}
    candidates = list(least_costs)
    if site.fit is Fit.ROUGH:
        return _roughly(task, min(candidates, key=lambda layering: least_costs[layering].total))
    laid = cheapest(candidates, least_costs.__getitem__, partial(_tried, task, like), _rules_out)
    assert laid is not None
    return _tried(task, like, laid.layering, is_final=True) if laid.excess and laid.layering else laid


def _rules_out(trial: LaidLine, other: Layering) -> bool:
    return _anchors_no_better(trial, other) or _clashes_alike(trial, other)


def _clashes_alike(trial: LaidLine, other: Layering) -> bool:
    """Whether it has the same bars in the same places as some that met others, and only stops some of them sooner."""
    return trial.excess >= CLASH and bool(other.steps) and replace(other, steps=()) == trial.layering


def _anchors_no_better(trial: LaidLine, other: Layering) -> bool:
    """Whether it too would fail where those bars found no anchorage.

    The length that bars need goes with Ø / As, and their mandrel with Ø² / As.
    """
    if not trial.anchorage_excess or trial.layering is None:
        return False
    thinner = trial.layering.diameter / other.diameter
    gain = max(thinner, thinner**2) * other.area / trial.layering.area
    needed = (1 + min(trial.anchorage_excess, TELLING_EXCESS)) / OTHER_GAINS
    return gain < max(needed, 1.0) and other.layers >= trial.layering.layers


def _wishes(site: Site, line: Line) -> GroupEdit:
    """An edit of its group, or else of one of its ties."""
    edit = site.placer.edit(line.name)
    ahead = np.array(TieEdit.ahead)
    for tie in (run.edit for run in line.runs if run.edit and line.name not in site.placer.edits):
        edit = GroupEdit(line.name, tie.diameter, tie.count, tie.layers, tie.spacing, tie.ends)
        ahead = np.array(tie.ahead)
    return edit if line.arms[0].direction @ ahead > 0 else replace(edit, ends=edit.ends[::-1])


def _as_drawn(task: Task) -> LaidLine:
    """Its ties move onto the centroid of the bars."""
    bars = task.site.placer.groups[task.line.name]
    whole = list(whole_bars(bars, splices_of(bars)).values())
    arm = task.line.arms[0]
    along = legs_along(arm, whole)
    axis = task.tie_offset(arm)
    if not along or axis is None:
        return LaidLine(task, None, whole, [])
    centroid = float(np.average([offset for _, _, offset in along.values()], weights=[bar.area for bar in along]))
    is_centred = abs(axis - centroid) <= MAX_FLOATING * allowed_offset(task.site.job.region.size)
    return LaidLine(task, None, whole, [], depth=centroid - task.face_offset(arm), is_centred=is_centred)


def _roughly(task: Task, layering: Layering) -> LaidLine:
    """Unchecked, and with straight ends. It shows how deep its ties must lie."""
    layout = Layout(task, layering, tuple(offsets_of(task, arm, layering) for arm in task.line.arms), np.zeros(1))
    layout = _with_levels(layout, _likely_paths(task))
    whole = bars_of(layout, layout.end(0).straight(), layout.end(1).straight())
    return LaidLine(task, layering, whole, [whole], depth=_depth_of(task, layering))


def _likely_paths(task: Task) -> list[Array]:
    """Of a first layer of thin bars, without its ends."""
    paths = []
    for arm in task.line.arms:
        offset = float(offsets_of(task, arm, Layering(BASE_BAR, 2, 2, 0.0))[0])
        trim = min(END_ZONE, (arm.end - arm.start) / 4) * (
            arm.is_chord and not arm.area and task.line.member.kind != WALL
        )
        paths.append(np.array([arm.point(arm.start + trim, offset), arm.point(arm.end - trim, offset)]))
    return paths


def _least_cost(task: Task, layering: Layering, like: Layering | None) -> Cost:
    mass = LEAST_SHARE * mass_of(task, layering)
    marks = task.site.standards.mark_cost * (1 + len(layering.steps))
    fixing = PIECE_COST * layering.count + likely_end_cost(task, layering, mass)
    return Cost(mass, marks, fixing) + _other_costs(task, layering, like, mass, _likely_depth(task, layering))


def _likely_depth(task: Task, layering: Layering) -> float:
    """With an end plate, where a rule asks for one on bars so thick."""
    depth = _depth_of(task, layering)
    if any(layering.diameter >= rule.welded_from for run in task.line.runs for rule in run.rules):
        return max(depth, plate_depth(task.site, layering.spread + RULED_MARGINS * layering.diameter))
    return depth


def _other_costs(task: Task, layering: Layering, like: Layering | None, mass: float, depth: float) -> Cost:
    """Those that its bars as drawn do not show. A deep chord shortens the lever arm, and so needs more steel."""
    offsets = tuple(offsets_of(task, arm, layering) for arm in task.line.arms)
    floating = Layout(task, layering, offsets, np.zeros(1)).floating
    is_copied = task.line.is_of_a_column and like is None  # by the chord opposite
    starters = STEEL_DENSITY * layering.area * task.starter_length(layering.diameter)
    lost_lever_arm = 0.0
    if task.site.may_move and task.line.arms[0].areas:
        lost_lever_arm = OTHER_TIES * (depth - task.room.ring) / task.least_height
    return Cost(
        mass=(lost_lever_arm + is_copied) * mass + (1 + is_copied) * starters,
        marks=unlike_cost(layering, like, mass),
        fixing=labour(task, layering, mass) + FLOATING_COST * floating,
    )


def _tried(task: Task, like: Layering | None, layering: Layering, is_final: bool = False) -> LaidLine:
    """As near the face as it can lie. If no ending anchors it there, deep enough for an end plate."""
    offsets = tuple(offsets_of(task, arm, layering) for arm in task.line.arms)
    layout = Layout(task, layering, offsets, np.zeros(1))
    laid = _clear_of_others(layout, like, is_final)
    arm = task.line.arms[0]
    lacking = laid.plate_depth - (offsets[0].mean() - task.face_offset(arm))
    may_shift = task.site.may_move or lacking < allowed_offset(task.site.job.region.size)
    if lacking > 0 and may_shift and len(offsets) == 1:
        deeper = _clear_of_others(replace(layout, offsets=(offsets[0] + lacking,)), like, is_final)
        return min(laid, deeper, key=lambda each: each.excess)
    return laid


def _clear_of_others(layout: Layout, like: Layering | None, is_final: bool) -> LaidLine:
    """If its ends meet other bars, it takes levels that are free for them too."""
    paths = [path + (offset - own[0]) * arm.inward for arm, path, own in _paths_by_arm(layout) for offset in own]
    if not is_final and _free_levels(layout, paths) is None:
        return LaidLine(layout.task, layout.layering, [], [], excess=2 * CLASH)
    first = _with_levels(layout, paths)
    laid = _drawn(first, like, is_final)
    if laid.excess < CLASH:
        return laid
    in_elevation = {bar.path[:, :2].tobytes(): bar.path[:, :2] for bar in laid.whole}
    levels = _free_levels(layout, list(in_elevation.values()))
    if levels is None or np.array_equal(levels, first.levels):
        return laid
    return min(laid, _drawn(replace(layout, levels=levels), like, is_final), key=lambda each: each.excess)


def _paths_by_arm(layout: Layout) -> Iterator[tuple[Arm, Array, Array]]:
    """The path of each arm's first layer, with the offsets of all its layers."""
    for arm, path, offsets in zip(layout.task.line.arms, _likely_paths(layout.task), layout.offsets, strict=True):
        yield arm, path + (offsets[0] - arm.offsets(path[0])) * arm.inward, offsets


def _free_levels(layout: Layout, paths: Sequence[Array]) -> Array | None:
    """With a gap in the middle for the vibrator, if it wants one and has room for that."""
    task = layout.task
    room = task.room
    diameter = layout.layering.diameter
    across = layout.layering.across
    breadth = task.breadth(diameter)
    free = room.free_levels(diameter, breadth, paths)
    pitch = task.pitch_across(diameter)
    gap = task.middle_gap(layout.layering)
    levels = room.levels(across, diameter, breadth, pitch, free[2 * free >= gap + breadth]) if gap else None
    return room.levels(across, diameter, breadth, pitch, free) if levels is None else levels


def _with_levels(layout: Layout, paths: Sequence[Array]) -> Layout:
    """Free ones; or else evenly spaced, for the checks to show the clash."""
    across = layout.layering.across
    levels = _free_levels(layout, paths)
    if levels is None:
        levels = np.linspace(-1, 1, across) * layout.task.room.highest(layout.layering.diameter) * (across > 1)
    return replace(layout, levels=levels)


def _drawn(layout: Layout, like: Layering | None, is_final: bool) -> LaidLine:
    """A trial is looked into no further once one of its ends fails, unless it is the one that will be placed."""
    task = layout.task
    site = task.site
    ends = [layout.end(0), layout.end(1)]
    chosen = [next(endings(end, "straight")) for end in ends]
    excess = 0.0
    anchorage_excess = 0.0
    cramped = []
    for number in sorted((0, 1), key=lambda number: task.edit.ends[number] == "loop" or bool(ends[number].tip_rules)):
        if excess and not is_final:
            excess += UNCHECKED
            break
        chosen[number], own = _best_ending(layout, ends[number], number, chosen[1 - number])
        excess += own
        cramped += [ends[number]] if own else []
        anchorage_excess = max(anchorage_excess, own if own < CLASH - 1 else 0.0)
    if not excess:
        chosen = _with_one_mark(layout, ends, chosen)
    whole = bars_of(layout, *chosen)
    plates = tuple(ending.plate for ending in chosen if ending.plate)
    pieces = [[bar] for bar in whole]
    if is_final or not excess:
        pieces = spliced(site.job, site.code, whole, ACROSS, task.utilisation_at if task.line.area else None)
    bars = [piece for own in pieces for piece in own]

    for limits in (corner_utilisations(layout), lap_utilisations(task, bars), line_utilisations(task, whole, plates)):
        excess += UNCHECKED if excess else excess_of([max(limits, default=0.0)])
    if not has_room(task, [*bars, *(plate.envelope for plate in plates)]):
        excess += CLASH
    cost = cost_of(bars, site.standards)

    depth = _depth_of(task, layout.layering)
    depth = max([depth, *(plate_depth(site, plate.height) for plate in plates)])
    cost += _other_costs(task, layout.layering, like, cost.mass, depth)
    cost += Cost(fixing=sum(end_cost(end, ending, cost.mass) for end, ending in zip(ends, chosen, strict=True)))
    may_have_plates = [end for end in cramped if _may_need_a_plate(end)]
    return LaidLine(
        task,
        layout.layering,
        whole,
        pieces,
        plates,
        cost,
        excess,
        depth,
        is_centred=_is_centred(layout, depth),
        cramped=tuple(end.node for end in cramped if end.node is not None and not site.truss.actions_at(end.node)),
        anchorage_excess=anchorage_excess,
        plate_depth=max((plate_depth(site, plate_height(end)) for end in may_have_plates), default=0.0),
    )


def _with_one_mark(layout: Layout, ends: list[End], chosen: list[Ending]) -> list[Ending]:
    """For layers that are hooked at one end and stop at a face at the other, if their anchorage allows."""
    kinds = [ending.kind for ending in chosen]
    if sorted(kinds) != ["hook", "straight"] or layout.layering.layers == 1 or len(layout.offsets) > 1:
        return chosen
    number = kinds.index("straight")
    if chosen[number].room > 0:  # the shorter ones will grow
        return chosen
    for tips in staggered_tips(ends[number], chosen[number], chosen[1 - number]):
        staggered = [chosen[0], tips] if number else [tips, chosen[1]]
        if not excess_of(end_utilisations(ends[number], tips, bars_of(layout, *staggered))):
            return staggered
    return chosen


def _may_need_a_plate(end: End) -> bool:
    """Not while the tie that crosses its node can still move inwards, and so make room for a bend."""
    site = end.site
    if end.node is None or not ("plate" in site.standards.ends or end.tip_rules):
        return False
    return not site.may_move or all(tie in end.arm.ties for tie in site.truss.ties_at(end.node))


def _depth_of(task: Task, layering: Layering) -> float:
    """From a face to its centroid, were its layers as close as they may be."""
    closest = tightest(task, layering.diameter, layering.across, layering.count)
    return task.room.depth(layering.diameter) + closest.centroid


def _is_centred(layout: Layout, depth: float) -> bool:
    """Whether its ties lie as far from the faces as its bars need."""
    task = layout.task
    for arm in task.line.arms:
        axis = task.tie_offset(arm)
        if arm.areas and axis is not None and axis - task.face_offset(arm) < depth - ON_AXIS:
            return False
    return True


def _best_ending(layout: Layout, end: End, number: int, other: Ending) -> tuple[Ending, float]:
    """The first that anchors the bars, and if possible is clear of others; or else the nearest miss."""
    task = layout.task
    is_flat = other.kind in ("straight", "cut") and len(task.line.arms) == 1 and not layout.layering.steps
    tried: list[tuple[Ending, float]] = []
    for ending in endings(end, task.edit.ends[number]):
        if (ending.kind == "loop" and not is_flat) or _gains_nothing(ending, tried):
            continue
        bars = bars_of(layout, *((other, ending) if number else (ending, other)))
        excess = excess_of([max(end_utilisations(end, ending, bars), default=0.0)])
        if not excess and _is_end_clear(task, end, ending, bars):
            return ending, 0.0
        tried.append((ending, excess))
        if sum(not excess for _, excess in tried) == MAX_BLOCKED:
            break
    return min(tried, key=lambda each: each[1], default=(end.straight(), UNCHECKED))


def _gains_nothing(ending: Ending, tried: Sequence[tuple[Ending, float]]) -> bool:
    """Whether it is shorter than a straight end that failed, or on a larger mandrel when the last gained nothing."""
    if ending.kind == "straight" and any(other.kind == "straight" and excess for other, excess in tried):
        return True
    if len(tried) < 2:
        return False
    (earlier, earlier_excess), (last, last_excess) = tried[-2:]
    return 0 < earlier.mandrel < last.mandrel < ending.mandrel and last_excess >= earlier_excess


def _is_end_clear(task: Task, end: End, ending: Ending, bars: Sequence[Bar]) -> bool:
    """Hooks that meet other bars are cleared by other levels. Only an end that stops short clears them by itself."""
    is_in_a_wall = task.line.member.kind == WALL
    if ending.kind != "straight" or (is_in_a_wall and task.line.role != EDGE):
        return True
    tips = ending.corners[:, 0]
    stubs = [
        Bar(end.diameter, TIE, np.array([[*(tip - END_ZONE * end.arm.direction), z], [*tip, z]]))
        for tip in tips
        for z in end.levels
    ]
    return is_clear(task, stubs) if is_in_a_wall else task.room.space.is_free(*stubs)
