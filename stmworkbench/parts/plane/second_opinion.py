"""The stress field's opinion of a design: its checks in the verdict, and the steel that would mend them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from shapely.geometry import LineString

from stmworkbench.analysis.stress_field.model import FieldModel
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.checks.field.ultimate import CARRIES_THE_LOADS, field_check, governing_combinations
from stmworkbench.checks.plane.check_list import legs_of_design
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.verifier import with_checks
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, closest_points, left_of, norm
from stmworkbench.model.bars import EDGE, TIE
from stmworkbench.model.demands import BarDemand, Demand, MemberDemand, MeshDemand
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import report
from stmworkbench.model.results import Design
from stmworkbench.reinforcement.legs import Legs
from stmworkbench.reinforcement.tension_zones import NEAR_EDGE
from stmworkbench.text.message import Message

REMEDY = Message(
    "Add bars across the cracks there, or anchor those that it has. If the concrete crushes, make it thicker."
)
GROWTH_RANGE = (1.1, 2.0)  # of the steel at one place, in one round
MARGIN = 1.05
MAIN_WORK = 0.25  # of that of the bars that do most: those that do less are left as they are
MAX_PLACES = 6
ZONE_REACH = 0.5  # of the local depth, each way from a place that needs more web steel


def opinion_of(context: PlaneContext, result: Design[PlaneJob], to_failure: bool = False) -> FieldOpinion:
    """Under the combinations that govern the design's other checks."""
    regions = context.b_regions
    setting = FieldSetting(context.job, context.code, legs_of_design(context), regions, webs=regions)
    return FieldOpinion(setting, governing_combinations(context.job, result.checks), math.inf if to_failure else 1.0)


def with_opinion(result: Design[PlaneJob], opinion: FieldOpinion) -> Design[PlaneJob]:
    report(answer_so_far(result))
    carries = field_check(CARRIES_THE_LOADS, 1.0, opinion.carried)
    checks = [carries if carries.passed else replace(carries, remedy=REMEDY), *opinion.service_checks()]
    return replace(with_checks(result, checks), field=opinion.result)


def answer_so_far(result: Design) -> Message:
    """What the truss and the sections say, for the user to read while the field is solved."""
    if result.passed:
        words = Message("The truss and the sections pass ({subject}: {title}, {ratio:.2f}). Solving the stress field")
    else:
        words = Message("The truss or a section fails ({subject}: {title}, {ratio:.2f}). Solving the stress field")
    check = result.governing
    return words.filled(subject=check.subject, title=check.title, ratio=check.utilisation)


def steel_for_the_field(context: PlaneContext, opinion: FieldOpinion) -> Iterator[Demand]:
    """More bars beside those whose cracks are too wide, and beside those that give way under too low a load."""
    for point, growth in weak_points(opinion):
        yield from _more_bars(context, opinion.setting.model, point, growth)


def weak_points(opinion: FieldOpinion) -> Iterator[tuple[int, float]]:
    """Each point of the rods that needs more steel, and by what factor."""
    found = [(finding.point, finding.check.utilisation) for finding in opinion.bar_findings if not finding.check.passed]
    carried = opinion.carried
    if 0 < carried.load_factor < 1:
        points = _points_that_work_most(opinion.setting.model, carried.stretching_work)
        found += [(point, 1 / carried.load_factor**2) for point in points]
    for point, utilisation in found:
        yield point, float(np.clip(MARGIN * utilisation, *GROWTH_RANGE))


def _points_that_work_most(model: FieldModel, works: Array) -> Iterator[int]:
    of_lines = np.bincount(model.rods.lines, works)
    for line in np.argsort(-of_lines)[:MAX_PLACES]:
        if of_lines[line] > MAIN_WORK * of_lines.max():
            yield int((works / model.rods.lengths * (model.rods.lines == line)).argmax())


def _more_bars(context: PlaneContext, model: FieldModel, point: int, growth: float) -> Iterator[Demand]:
    """In the tie that the bars at a point carry; and along their face, or in the web round them."""
    line = model.rods.lines[point]
    bar = model.bars.bar_of(line)
    at = model.rods.points[point]
    direction = model.rods.directions[line]
    tie = _tie_carried(context, bar.id, at, direction)
    if tie is not None:
        yield MemberDemand(tie, growth * sum(leg.bar.area for leg in context.legs[tie]))

    depth = float(model.rod_depths[point])
    legs = model.bars.legs
    outward = min((left_of(direction), -left_of(direction)), key=lambda way: context.job.region.ray(at, way))
    to_face = context.job.region.ray(at, outward)
    if bar.role in (TIE, EDGE) and to_face < NEAR_EDGE * depth:
        chord = _chord_at(legs, at + to_face * outward, outward, NEAR_EDGE * depth)
        yield replace(chord, area=growth * chord.area)
    elif tie is None:
        reach = ZONE_REACH * depth
        found = legs.across(at, outward, (-reach, reach), PARALLEL)
        is_web_steel = [legs.owners[leg][0].bar.role not in (TIE, EDGE) for leg in found.legs]
        width = min(to_face, reach) + min(context.job.region.ray(at, -outward), reach)
        zone = LineString(at + np.outer([-reach, reach], direction)).buffer(reach, cap_style=2)
        yield MeshDemand(zone, direction, growth * float(found.areas[is_web_steel].sum()) / width / 2)


def _chord_at(legs: Legs, face: Array, outward: Array, reach: float) -> BarDemand:
    """The main bars under a point of a face, in all their layers, as far as they are anchored there."""
    along = left_of(outward)
    found = legs.across(face, -outward, (0, reach), PARALLEL)
    found = found.where(np.array([legs.owners[leg][0].bar.role in (TIE, EDGE) for leg in found.legs], bool))
    shares = [legs.developed(leg, along, float(face @ along)) for leg in found.legs]
    line = face + np.outer([-1, 1], along) * reach
    return BarDemand(line, -outward, reach, float(found.areas @ shares), is_anchored=True)


def _tie_carried(context: PlaneContext, bar_id: str, at: Array, direction: Array) -> int | None:
    """The nearest of those in D regions that a bar is counted in."""
    truss = context.truss
    ties = [
        tie
        for tie in truss.ties
        if tie not in context.by_sections
        and abs(truss.directions[tie] @ direction) > PARALLEL
        and any(leg.bar.id == bar_id for leg in context.legs[tie])
    ]
    distances = norm(closest_points(at[None], truss.starts[ties], truss.ends[ties])[0] - at)
    return ties[int(distances.argmin())] if ties else None
