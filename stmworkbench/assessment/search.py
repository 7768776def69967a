"""The search for the model of a plane part that carries most."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from ..analysis.given import solve_given
from ..analysis.ground import stay_inside
from ..codes.mean import mean_strengths
from ..model.progress import report
from ..model.struts import StrutState, struts_of
from ..model.truss import Truss
from ..model.vectors import cross
from .capacity import CLOSE, Confirmed, at_capacity
from .confirming import AsBuilt, as_built, plane_checks
from .ground import Grid, ground
from .improving import balanced, improved, shaken
from .lines import bar_lines, on_lines
from .site import Model, Site
from .starts import Starts, sharp_pairs
from .statics import scaled

PLAIN, TANGLED = 26, 80  # members
FAR_OFF = 1.7  # a start that gains more than this is not worth keeping to
LEEWAY, STEEP = math.radians(4), math.radians(38)  # what moving the nodes may gain; an angle that needs stirrups


def _judged(site: Site, model: Model) -> Confirmed | None:
    if not stay_inside(site.job.region, model.truss.points[model.truss.pairs], 0).all():
        return None
    context = as_built(site, model, site.code)
    return Confirmed(model.factor, context, list(plane_checks(context)))


def confirmed(site: Site, first: Model) -> Confirmed | None:
    models = [first]
    site.bond.clear()  # the search reuses what was found for ends much alike

    def judged(factor: float) -> Confirmed | None:
        if (model := first if factor == first.factor else balanced(site, models[-1], factor)) is None:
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


def _on_the_bars(site: Site, hints: list[Model]) -> Iterator[Model]:
    """A tie that starts out beside its bars may be drawn to lesser ones."""
    size, lines = site.job.region.size, bar_lines(site, by_layer=True)
    for hint in (hint for hint in hints if len(hint.truss.pairs) <= TANGLED):
        truss = on_lines(hint.truss, lines, 0.5 * size)
        is_inside = stay_inside(site.job.region, truss.points[truss.pairs], 0).all() and truss.lengths.min() > 1
        if is_inside and np.abs(truss.points - hint.truss.points).max() > 0.02 * size:
            yield Model(truss, hint.factor)


def _rank(model: Model) -> float:
    return -_merit(model.factor, model.truss)


def _has_lost(site: Site, start: Model, model: Model) -> bool:
    """A member, or a chord."""
    before, after = (
        (len(truss.pairs), sum(strut.state is StrutState.UNCRACKED for strut in struts_of(site.job, truss)))
        for truss in (start.truss, model.truss)
    )
    return after[0] < before[0] or after[1] < before[1]


def _just_within(site: Site, model: Model) -> Model:
    return model if site.job.self_weight else scaled(model, 1 - CLOSE / 4)


def _improved_from(site: Site, starts: Iterable[Model]) -> list[Model]:
    """A start that loses something on the way is tried again, and made to keep it."""
    models = list[Model]()
    for start in starts:
        if len(start.truss.pairs) <= TANGLED or len(models) < 2:
            report("Trying a model")
            to_beat = max((model.factor for model in models), default=0.0)
            found = [model := improved(site, start, to_beat=to_beat)]
            is_hopeless = model and not 0.75 * to_beat <= model.factor <= FAR_OFF * start.factor
            if len(start.truss.pairs) <= PLAIN and not is_hopeless and (not model or _has_lost(site, start, model)):
                found.append(improved(site, start, keeps_members=True, keeps_classes=True, to_beat=to_beat))
            models += [_just_within(site, each) for each in found if each]
    return sorted(models, key=_rank)


def _are_alike(first: Model, second: Model) -> bool:
    return len(first.truss.pairs) == len(second.truss.pairs) and abs(first.factor / second.factor - 1) < 2 * CLOSE


def _settled(site: Site, models: list[Model]) -> Iterator[Model]:
    """A round of steps may stop short. The two best get another; if they differ, the best more while it gains."""
    unlike = [model for n, model in enumerate(models) if not any(_are_alike(model, other) for other in models[:n])]
    rivals = [model for model in unlike[:2] if model.factor > 0.9 * models[0].factor and len(model.truss.pairs) > 5]
    for _ in range(4):
        rounds = [(new, old) for old in rivals if (new := improved(site, old, keeps_classes=True))]
        yield from (new for new, _ in rounds)
        rounds.sort(key=lambda pair: _rank(pair[0]))
        if len(rounds) > 1 and _are_alike(rounds[0][0], rounds[1][0]):
            return
        rivals = [new for new, old in rounds[:1] if new.factor > 1.003 * old.factor]


def _explored(site: Site, models: list[Model]) -> Iterator[Model]:
    """Corners part the good places for a node from each other. So the best small model is shaken each way."""
    region = site.job.region
    small = [model for model in models if len(model.truss.pairs) <= PLAIN]
    if not len(region.reentrant_corners) or not small:
        return
    best = min(small, key=_rank)
    for way in (*region.axes, *-region.axes):
        report("Trying a model")
        if found := improved(site, shaken(site, best, way), to_beat=best.factor):
            yield (found := _just_within(site, found))
            best = min(best, found, key=_rank)


def _candidates(site: Site, starts: Iterable[Model]) -> list[Model]:
    models = _improved_from(site, starts)
    models = sorted([*models, *_explored(site, models)], key=_rank)
    return sorted([*models, *_settled(site, models)], key=_rank)


def _best(site: Site, models: list[Model], best: Confirmed | None) -> Confirmed | None:
    """The models come with the likeliest first."""
    for model in models:
        if best and _merit(model.factor, model.truss) < (1 + CLOSE) * _merit(best.factor, best.context.truss):
            break
        best = _better(best, confirmed(site, model))
    return best


def _spreads(context: AsBuilt) -> bool:
    """Along a strut, or from a narrow plate."""
    states = [context.struts[member].state for member in context.truss.struts]
    return StrutState.SPLIT in states or any(action.width for action in context.job.actions)


def _with_spreading(site: Site, hints: list[Model], models: list[Model], best: Confirmed | None) -> Confirmed | None:
    """Of the best model, and of the simplest, whose direct struts gain most. The steps do not see the bursting."""
    tried = [Model(best.context.truss, best.factor)] if best else []
    tried += sorted(models, key=lambda model: len(model.truss.pairs))[:1]
    starts = []
    for model in dict.fromkeys(hints + tried):
        best = _better(best, found := confirmed(site, model))
        if model in hints or not found or (found.factor > (1 - 2 * CLOSE) * model.factor and _spreads(found.context)):
            starts.append(model)
    return _best(site, _candidates(site, starts), best)


def _better(*found: Confirmed | None) -> Confirmed | None:
    return max(filter(None, found), key=lambda each: _merit(each.factor, each.context.truss), default=None)


def strongest(site: Site, hints: list[Model]) -> Confirmed | None:
    """A hint is a model that is known to be in balance. Steel for bursting is counted on only where that pays."""
    plain = site.without_spreading()
    models = _candidates(plain, chain(hints, _on_the_bars(plain, hints), _starts(plain)))
    best = _best(plain, models, _better(*(confirmed(plain, hint) for hint in hints)))
    return _with_spreading(site, hints, models, best) if site.code.counts_spreading else best


def _merit(factor: float, truss: Truss) -> float:
    """A tangle must carry a little more than a model that can be read, unless only it carries the loads."""
    members = len(truss.pairs)
    return factor * max(0.9, 1 - 1e-4 * members - 1e-3 * max(members - PLAIN, 0)) + 0.1 * (factor >= 1)
