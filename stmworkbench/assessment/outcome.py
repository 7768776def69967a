"""An assessment as a result: its verdict, what the engineer should know, and what it leaves out."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..analysis.agreement import thrusts
from ..checks import governing, places_of
from ..checks.block.concrete import Concrete
from ..checks.block.validity import block_scope
from ..checks.context import ANY, Context
from ..checks.nodes import zone_shapes
from ..checks.scope import common_scope
from ..model.bars import Cage
from ..model.checks import Check
from ..model.design import AT_LIMIT, Design
from ..model.truss import no_truss
from .capacity import Confirmed
from .corbel_table import corbel_tables
from .placing import names_of
from .search import has_a_flat_model
from .site import HELD, Site
from .use import steel_table

MOST_NAMED = 6


def outcome(site: Site, found: Confirmed | None) -> Design:
    job, factor = site.job, found.factor if found else 0.0
    verdict = Check(
        "part",
        "Load factor",
        site.code.model_clause,
        ANY,
        1.0,
        factor,
        "",
        "the loads as given, against the most that a model carries",
    )
    bars = tuple(each.bar for each in site.given)
    if found is None:
        truss = no_truss(job.combination_names, 3 if job.block else 2)
        shapes = np.zeros((0, 4, 2)), np.zeros((len(truss.combinations), 0, 2))
        design = Design(job, truss, Cage(bars, {}), (verdict,), (), (), *shapes, advice=(_why_no_model(site),))
    else:
        context, places = found.context, places_of(job, found.context.truss)
        checks, lesser = governing(replace(check, at=places.get(check.subject, ())) for check in found.checks)
        shapes = Concrete(job.block, site.code, context.truss).shapes() if job.block else zone_shapes(context)
        pieces = [each.pieces for each in site.placed]
        carrying = {tie: tuple(n for bar in own for n in pieces[bar]) for tie, own in context.cage.carrying.items()}
        design = Design(job, context.truss, Cage(bars, carrying), (verdict, *checks), (), lesser, *shapes)
    return replace(
        design,
        not_checked=tuple(_not_checked(site, found.context if found else None)),
        warnings=(*_warnings(site), *_of_the_model(design)),
        exhibits=(steel_table(site, found.context.allotment if found else None), *corbel_tables(site, found)),
        load_factor=factor,
    )


def _why_no_model(site: Site) -> str:
    job = site.job
    if job.truss:
        return "The given truss is not admissible, or one of its ties has no anchored bars along it."
    if job.existing.strengths != "mean" and has_a_flat_model(site):
        return (
            f"{job.code} admits no model: a strut would lie flatter than "
            f"{math.degrees(site.code.least_angle().value):.1f}° to its tie, and too little steel crosses it. "
            "Check the member by the code's rules for shear, or use mean strengths for an estimate."
        )
    if job.block:
        return (
            "No model was found. The cap must be rigid, its struts steep enough, and its bars must run from pile to "
            "pile, pass over them and be anchored there. Whatever pulls needs bars too."
        )
    return (
        "No model was found in which anchored bars take all the tension. Check that the bars reach past the supports "
        "and the loads, and that none is missing, as over a support or in an overhang."
    )


def _warnings(site: Site) -> Iterator[str]:
    job, code, placed = site.job, site.code, {each.name for each in site.given}
    if outside := [name for name in dict.fromkeys(names_of(job)) if name not in placed]:
        names = ", ".join(outside[:MOST_NAMED])
        yield f"These bars lie outside the concrete or on top of others, and do not count: '{names}'."
    if job.fck > code.fck:
        yield f"The concrete counts as {code.fck:g} MPa, the most that {job.code} covers."
    if job.fck < code.fck_range[0]:
        yield f"The concrete is weaker than any that {job.code} covers."
    if any(each.fyk > code.fyk_range[1] for each in site.placed):
        yield f"The steel counts as {code.fyk_range[1]:g} MPa, the most that {job.code} covers."
    if not (code.is_estimate or job.block or code.has_mesh):
        yield (
            f"It has less than the least mesh of {job.code}, which no load factor makes up for. Its struts count as "
            "unreinforced, and it may fail without warning before its forces have redistributed."
        )


def _of_the_model(design: Design) -> Iterator[str]:
    yield from () if design.job.block else thrusts(design.job, design.truss)
    is_flat = any(check.unit == "°" and check.ratio > AT_LIMIT for check in design.checks)
    if is_flat and design.job.existing.strengths != "mean" and not design.job.truss:
        yield "The code's least angle for struts limits this model. Its rules for shear may give much more."


def _not_checked(site: Site, context: Context | None) -> Iterator[str]:
    job = site.job
    if job.existing.strengths != "design":
        yield "Safety: these strengths have no margin, so this is no design check."
    if job.existing.strengths == "mean":
        yield "Mean strengths are fitted to tests of deep beams. For other parts they are an extrapolation."
    yield "The rules of detailing: cover, spacing, least steel, and the rules for particular members."
    yield "Whether the part is ductile enough to reach this model, and whether its bars are as given, and ribbed."
    if any(end in HELD for each in site.given for end in each.bar.ends) or job.existing.web:
        yield "Anchorage at ends given as anchored, at plates, welds and cuts, and of a mesh given as ratios."
    if min([*map(job.existing.left_of, job.existing.bars), *map(job.existing.left_of, job.existing.web)]) < 1:
        yield "What corrosion does beyond the loss of section: to bond, to the cover and to ductility."
    if context:
        yield from block_scope(context) if job.block else common_scope(context)
