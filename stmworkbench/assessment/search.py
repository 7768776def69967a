"""The search for the model of a plane part that carries most."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from ..analysis.given import solve_given
from ..analysis.ground import stay_inside
from ..codes.mean import mean_strengths
from ..model.progress import report
from ..model.truss import WEIGHT, Truss
from ..model.vectors import cross
from .capacity import CLOSE, Confirmed, at_capacity
from .confirming import as_built, plane_checks
from .ground import Grid, ground
from .lines import bar_lines
from .site import Model, Site
from .starts import Starts, sharp_pairs
from .statics import scaled, tidied
from .step import Step

STEPS, FIRST_MOVE, LAST_MOVE = 18, 0.06, 2e-4
KEEPING = 4  # steps
PLAIN, TANGLED = 26, 80  # members
LEEWAY, STEEP = math.radians(4), math.radians(38)  # what moving the nodes may gain; an angle that needs stirrups


def improved(
    site: Site, model: Model, move: float = FIRST_MOVE, factor: float | None = None, keeping: int = 0
) -> Model | None:
    """Each node's reach shrinks as it turns back. With a `factor`, the model is brought into balance at that."""
    zones, reach, last = None, np.full(model.truss.points.shape, move), np.zeros(model.truss.points.shape)
    for done in range(STEPS + 2):
        truss, shortest = model.truss, np.full(len(reach), np.inf)
        np.minimum.at(shortest, truss.pairs, truss.lengths[:, None] / site.job.region.size)
        allowed = np.minimum(
            reach, np.minimum(0.25 * shortest[:, None], max(0.4 ** (done - STEPS + 4) * 0.01, LAST_MOVE))
        )
        growth = (factor / model.factor,) * 2 if factor else (0.8 if done < 4 else 0.3, 2.0)
        haste = 1 if factor else min(1, 0.1 * 1.6**done)
        if not truss.struts:
            return None
        programme = Step(site, model, zones, allowed, growth, haste)
        if done < keeping:
            programme.keep_members(0.6)
        if (step := programme.solve()) is None:
            return None
        if step.model.factor < 0.02 * model.factor or not step.model.truss.pushes.any():
            return None
        change = abs(step.model.factor / model.factor - 1)
        tidy, kept = tidied(site, step.model.truss, may_merge=not factor and done < STEPS / 2)
        is_same, model = tidy.pairs.shape == truss.pairs.shape, Model(tidy, step.model.factor)
        is_calm = is_same and change < 2 * CLOSE and step.lack < 1e-4
        if is_calm and np.abs(step.moves).max() <= 1.01 * LAST_MOVE:
            break
        reach *= np.where(step.moves * last < 0, 0.4, np.where(np.abs(step.moves) > 0.99 * allowed, 1.0, 0.7))
        reach = np.maximum(0.25 * reach if is_calm else reach, LAST_MOVE if is_same and step.lack < 1e-3 else move / 8)
        zones, reach, last = step.zones[kept], reach[kept], step.moves[kept]
    return model


def _at(site: Site, model: Model, factor: float) -> Model | None:
    if any(contact.kind == WEIGHT for contact in model.truss.contacts):
        return improved(site, model, 0.03 * abs(factor / model.factor - 1) + 3 * LAST_MOVE, factor)
    return scaled(model, factor / model.factor)


def _judged(site: Site, model: Model) -> Confirmed | None:
    if not stay_inside(site.job.region, model.truss.points[model.truss.pairs], 0).all():
        return None
    context = as_built(site, model, site.code)
    return Confirmed(model.factor, context, list(plane_checks(context)))


def confirmed(site: Site, first: Model) -> Confirmed | None:
    models = [first]
    site.bond.clear()  # the search reuses what was found for ends much alike

    def judged(factor: float) -> Confirmed | None:
        if (model := first if factor == first.factor else _at(site, models[-1], factor)) is None:
            return None
        models.append(model)
        return _judged(site, Model(model.truss.named(), model.factor))

    return at_capacity(judged, first.factor)


def as_given(site: Site) -> Confirmed | None:
    """The engineer's truss keeps its nodes, and its rule for the forces that statics leaves open."""
    job, given = site.job, site.job.truss
    assert given

    def judged(own: Site, factor: float) -> Confirmed | None:
        fixed, near = (tuple(replace(f, force=f.force * factor) for f in each) for each in (given.fixed, given.near))
        truss = solve_given(job.with_loads_times(factor), replace(given, fixed=fixed, near=near))
        return _judged(own, Model(truss, factor))

    sites = dict.fromkeys((site, site.without_spreading()))
    return _better(*(at_capacity(partial(judged, own), 1.0) for own in sites))


def _chosen(site: Site) -> Iterator[Model | None]:
    region, least = site.job.region, site.code.least_angle().value
    is_plain, lines = not len(region.reentrant_corners), bar_lines(site)

    def starts(*pitches: float) -> Starts:
        return Starts(site, ground(site, Grid(*pitches), lines))

    first = (bare := starts()).model(least - LEEWAY, is_loose=True)
    if first and is_plain and (pressed := [line for line in lines if line.is_pressed_in(first.truss)]):
        yield first  # bars in a compression chord must not sway where it starts out
        lines = [line for line in lines if line not in pressed]
        first = (bare := starts()).model(least - LEEWAY, is_loose=True)
    yield first
    if not is_plain or len(site.job.loads) > 2:
        yield bare.model(least)
    if not site.legs.ways.size or np.abs(cross(site.legs.ways, site.legs.ways[0])).max() < 0.1:
        return  # no steel crosses the main bars
    yield from map(starts(1.3).model, (least, STEEP))
    if not is_plain or region.extent.max() < 2 * region.size:
        yield starts(0.6, 0.5).model(least)
    if not is_plain or least > LEEWAY:
        yield (short := starts(0.6)).model(least)
        yield short.model(least, may_cross=False) if is_plain else None


def has_a_flat_model(site: Site) -> bool:
    """One that the steel would carry, if struts could lie at any angle to it."""
    job = site.job
    found = None if job.block else strongest(Site(job, mean_strengths(job.fck, job.fyk), site.given), [])
    return bool(found and sharp_pairs(found.context.truss, site.code.least_angle().value))


def _starts(site: Site) -> Iterator[Model]:
    seen = set()
    for model in filter(None, _chosen(site)):
        shape = np.sort((model.truss.starts + model.truss.ends) @ [1, math.pi]).round().tobytes()
        yield from [model] * (shape not in seen)
        seen.add(shape)


def _settled(site: Site, model: Model) -> Model:
    """One round of steps may stop short, where nodes have far to go."""
    for _ in range(4 if 5 < len(model.truss.pairs) <= PLAIN else 0):
        last, model = model, max(model, improved(site, model) or model, key=lambda each: each.factor)
        if model.factor < 1.003 * last.factor:
            break
    return model


def _best(site: Site, hints: list[Model], starts: Iterable[Model]) -> Confirmed | None:
    models, best = list[Model](), None
    for start in (*hints, *starts):
        if len(start.truss.pairs) <= TANGLED or len(models) < 2:
            report("Trying a model")
            found = [model := improved(site, start)]
            if (model is None or len(model.truss.pairs) < len(start.truss.pairs)) and len(start.truss.pairs) <= PLAIN:
                found.append(improved(site, start, keeping=KEEPING))
            models += [each if site.job.self_weight else scaled(each, 1 - CLOSE / 4) for each in found if each]
    models.sort(key=lambda model: -_merit(model.factor, model.truss))
    models += [_settled(site, model) for model in models[:2] if model.factor > 0.9 * models[0].factor]
    for model in (*hints, *sorted(models, key=lambda model: -_merit(model.factor, model.truss))):
        if (
            best
            and model not in hints
            and _merit(model.factor, model.truss) < (1 + CLOSE) * _merit(best.factor, best.context.truss)
        ):
            break
        best = _better(best, confirmed(site, model))
    return best


def _better(*found: Confirmed | None) -> Confirmed | None:
    return max(filter(None, found), key=lambda each: _merit(each.factor, each.context.truss), default=None)


def strongest(site: Site, hints: list[Model]) -> Confirmed | None:
    """A hint is a model that is known to be in balance. Steel for bursting is counted on only where that pays."""
    plain = site.without_spreading()
    best = _best(plain, hints, _starts(plain))
    if site.code.counts_spreading:
        found = [Model(best.context.truss, best.factor)] if best else []
        return _better(best, _best(site, hints + found, islice(_starts(plain), 1)))  # the direct struts gain most
    return best


def _merit(factor: float, truss: Truss) -> float:
    """A tangle must carry a little more than a model that can be read, unless only it carries the loads."""
    return factor * max(0.9, 1 - 0.001 * max(len(truss.pairs) - PLAIN, 0)) + 0.1 * (factor >= 1)
