"""The codes' rules for the bars and the ties of a column."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stmworkbench.analysis.frame.stations import bent_stretch, stations_in, supported_stretches
from stmworkbench.checks.frame.beams import clear_spacing, widest_gap
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.frame.webs import link_need, webs_of
from stmworkbench.checks.members.columns import HELD_BY_HOOPS, HOOP_SPACING, MAX_COLUMN_STEEL, MIN_COLUMN_STEEL
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.checks.members.webs import MIN_STIRRUPS, STIRRUP_SPACING
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.bars import STIRRUP, TIE
from stmworkbench.model.checks import Category, CheckType
from stmworkbench.model.frame.members import ALONG, DEEP, SIDES, Column
from stmworkbench.model.frame.needs import MAIN, STIRRUPS, BarNeed, LinkNeed, Use
from stmworkbench.model.frame.stretches import Stretch, without
from stmworkbench.text.message import Message
from stmworkbench.text.units import LENGTH, NUMBER

IN_THE_BEND = 12.0  # mm beyond its radius, within which a bar's axis lies from the centre of a bend that holds it

BAR_SIZE = CheckType("frame.column_bar", Message("Least bar of the column"), Category.DETAILING, LENGTH, MORE_STEEL)
BAR_COUNT = CheckType("frame.column_bars", Message("Least number of bars"), Category.DETAILING, NUMBER, MORE_STEEL)
BAR_SPACING = CheckType(
    "frame.column_bar_spacing", Message("Spacing of the column's bars"), Category.DETAILING, LENGTH, MORE_STEEL
)
HOOP_SIZE = CheckType("frame.hoop", Message("Least hoop"), Category.DETAILING, LENGTH, MORE_STEEL)


def column_rules(context: FrameContext, column: Column) -> Iterator[Finding]:
    """Its bars are judged half way along its longest free length."""
    stretches = without(column.stretch, supported_stretches(context.job, column))
    brackets = [(corbel.top - corbel.depth, corbel.top) for corbel in column.corbels]
    free = [each for stretch in stretches for each in without(stretch, brackets)]
    station = float(np.mean(max(free or [column.stretch], key=np.ptp)))
    section = context.steel.sections(column).at(station)
    is_main = np.array([context.steel.legs.bar_of(leg).role == TIE for leg in section.legs], bool)
    yield from _bars(context, column, section, is_main, column.point(station))
    if is_main.any():
        for stretch in stretches:
            yield from _hoops(context, column, section.diameters[is_main], stretch)
        yield from _held_bars(context, column, section.places[is_main], float(section.diameters.min()), station)
    yield from _hoops_for_shear(context, column)


def _bars(context: FrameContext, column: Column, section: CrossSection, is_main: Array, at: Array) -> Iterator[Finding]:
    rules = context.code.columns
    subject = column.subject
    main = Use(column, MAIN)
    stations = stations_in(context.job, column, bent_stretch(context.job, column))
    axials = context.statics.forces(column, stations).axial[context.rows].max(axis=1)
    area = float(section.full_areas.sum())
    minimum = rules.min_steel(section.shape.area, max(float(axials.max()), 0.0))
    check = context.at_least(MIN_COLUMN_STEEL, subject, area, minimum, int(axials.argmax()), at)
    yield Finding(check, (BarNeed(main, minimum.value - area),))
    check = context.at_most(MAX_COLUMN_STEEL, subject, area, rules.max_steel(section.shape.area), None, at)
    yield Finding(replace(check, needs_concrete=not check.passed))
    yield Finding(context.at_least(BAR_COUNT, subject, is_main.sum(), rules.min_bar_count(column.is_round), None, at))
    if is_main.any() and rules.min_bar().value:
        yield Finding(context.at_least(BAR_SIZE, subject, section.diameters[is_main].min(), rules.min_bar(), None, at))
    limit = rules.max_bar_spacing(min(column.depth, column.width))
    if limit and not column.is_round:
        gap = max(widest_gap(section, direction, side) for direction in (0, 1) for side in SIDES)
        yield Finding(
            context.at_most(BAR_SPACING, subject, gap, limit, None, at), (BarNeed(main, max_spacing=limit.value),)
        )
    yield from clear_spacing(context, column, section, at)


def _hoops(context: FrameContext, column: Column, diameters: Array, whole: Stretch) -> Iterator[Finding]:
    """Some codes ask for closer ones within the greater side of each end."""
    rules = context.code.columns
    links = context.steel.links(column)
    use = Use(column, STIRRUPS)
    at = column.point(float(np.mean(whole)))
    minimum = rules.min_hoop(float(diameters.max()))
    check = context.at_least(HOOP_SIZE, column.subject, links.diameter, minimum, None, at)
    yield Finding(check, (LinkNeed(use, whole, min_diameter=minimum.value),))

    least_side, greater_side = sorted((column.depth, column.width))
    sizes = (float(diameters.min()), links.diameter or minimum.value, least_side)
    limits = [(whole, rules.max_hoop_spacing(*sizes))]
    if closer := rules.max_end_spacing(*sizes):
        limits += [((whole[0], whole[0] + greater_side), closer), ((whole[1] - greater_side, whole[1]), closer)]
    for stretch, limit in limits:
        at = column.point(float(np.mean(stretch)))
        check = context.at_most(HOOP_SPACING, column.subject, links.widest_gap(stretch, whole), limit, None, at)
        yield Finding(check, (LinkNeed(use, stretch, max_spacing=limit.value),))


def _held_bars(
    context: FrameContext, column: Column, places: Array, diameter: float, station: float
) -> Iterator[Finding]:
    """Each must lie near one that is in a bend of a hoop or of a cross tie. A round hoop holds them all."""
    sets = context.steel.links(column).sets()
    if column.is_round or not len(sets):
        return
    nearest = sets[np.abs(sets - station).argmin()]
    is_held = np.zeros(len(places), bool)
    for placed in context.steel.legs.placed:
        bar = placed.bar
        if bar.role == STIRRUP and abs(column.local(bar.corners[0])[ALONG] - nearest) < 4 * bar.diameter:
            for bend in bar.bends:
                is_held |= norm(places - column.local(bend.centre)[DEEP:]) < bend.radius + IN_THE_BEND
    distances = norm(places[:, None] - places[is_held]).min(axis=1, initial=column.depth + column.width)
    limit = context.code.columns.max_unheld_distance(diameter)
    yield Finding(context.at_most(HELD_BY_HOOPS, column.subject, distances.max(), limit, None, column.point(station)))


def _hoops_for_shear(context: FrameContext, column: Column) -> Iterator[Finding]:
    """Where the concrete alone will not do, they must meet the rules for stirrups."""
    rules = context.code.sections
    for web in webs_of(context, column):
        if web.section.shear <= context.code.columns.unreinforced_shear_share * rules.concrete_shear(web.section).value:
            continue
        at = column.point(web.station)
        minimum = rules.min_stirrups(replace(web.section, shear=math.inf))
        check = context.at_least(MIN_STIRRUPS, column.subject, web.section.stirrups, minimum, web.row, at)
        yield Finding(check, (link_need(column, web, minimum.value),))
        limit = rules.max_stirrup_spacing(web.section)
        gap = context.steel.links(column).widest_gap((web.station - 1, web.station + 1), web.whole)
        check = context.at_most(STIRRUP_SPACING, column.subject, gap, limit, web.row, at)
        yield Finding(check, (LinkNeed(Use(column, STIRRUPS), web.window, max_spacing=limit.value),))
