"""The search for the model of a plane part that carries most."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from ..analysis.given import solve_given
from ..analysis.ground import stay_inside
from ..codes.mean import mean_strengths
from ..model.progress import report
from ..model.struts import StrutState
from ..model.truss import Truss
from .capacity import CLOSE, Confirmed, at_capacity
from .confirming import AsBuilt, as_built, plane_checks
from .improving import CAREFUL, POLISHING, balanced, shaken
from .race import PLAIN, Race, has_corners, improved, just_within
from .site import Model, Site
from .starts import first_models, on_the_bars, sharp_pairs


def _judged(site: Site, model: Model) -> Confirmed | None:
    if not stay_inside(site.job.region, model.truss.points[model.truss.pairs], 0).all():
        return None
    site.bond.clear()  # the search reuses what was found for ends much alike
    context = as_built(site, model, site.code)
    return Confirmed(model.factor, context, list(plane_checks(context)))


def confirmed(site: Site, first: Model) -> Confirmed | None:
    models = [first]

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


def has_a_flat_model(site: Site) -> bool:
    """One that the steel would carry, if struts could lie at any angle to it."""
    job = site.job
    found = None if job.block else strongest(Site(job, mean_strengths(job.fck, job.fyk), site.given), [])
    return bool(found and sharp_pairs(found.context.truss, site.code.least_angle().value))


def _rank(model: Model) -> float:
    return -_merit(model.factor, model.truss)


def _are_alike(first: Model, second: Model) -> bool:
    return len(first.truss.pairs) == len(second.truss.pairs) and abs(first.factor / second.factor - 1) < 2 * CLOSE


def _settled(site: Site, models: list[Model]) -> Iterator[Model]:
    """A round of steps may stop short. The two best get another; if they differ, the best more while it gains."""
    unlike = [model for n, model in enumerate(models) if not any(_are_alike(model, other) for other in models[:n])]
    rivals = [model for model in unlike[:2] if model.factor > 0.9 * models[0].factor and len(model.truss.pairs) > 5]
    for _ in range(4):
        rounds = [(new, old) for old in rivals if (new := improved(site, old, CAREFUL))]
        yield from (new for new, _ in rounds)
        rounds.sort(key=lambda pair: _rank(pair[0]))
        if len(rounds) > 1 and _are_alike(rounds[0][0], rounds[1][0]):
            return
        rivals = [new for new, old in rounds[:1] if new.factor > 1.003 * old.factor]


def _explored(site: Site, models: list[Model]) -> Iterator[Model]:
    """Corners part the good places for a node from each other. So the two best small models are shaken each way."""
    small = [model for model in models if len(model.truss.pairs) <= PLAIN and model.factor > 0.85 * models[0].factor]
    others = [model for model in small if len(model.truss.pairs) != len(small[0].truss.pairs)]
    for best in small[:1] + others[:1]:
        for way in (*site.job.region.axes, *-site.job.region.axes):
            report("Trying a model")
            if found := improved(site, shaken(site, best, way), to_beat=best.factor):
                yield (found := just_within(site, found))
                best = min(best, found, key=_rank)


def _polished(site: Site, model: Model) -> Iterator[Model]:
    for done in range(4):
        site.bond.clear()
        new = improved(site, model, POLISHING)
        if new is None or (done and new.factor < (1 + CLOSE / 2) * model.factor):
            return
        yield (model := new)


def _candidates(site: Site, race: Race) -> list[Model]:
    """A plain beam gains too little by shaking and polishing to be worth the time."""
    models = sorted(race.models, key=_rank)
    models = sorted([*models, *(_explored(site, models) if has_corners(site) else ())], key=_rank)
    models = sorted([*models, *_settled(site, models)], key=_rank)
    return sorted([*models, *(_polished(site, models[0]) if has_corners(site) and models else ())], key=_rank)


def _best(site: Site, models: list[Model], best: Confirmed | None) -> Confirmed | None:
    """The models come with the likeliest first."""
    for model in models:
        if best and _merit(model.factor, model.truss) < (1 + CLOSE) * _merit(best.factor, best.context.truss):
            break
        best = _better(best, confirmed(site, model))
    return best


def _searched(site: Site, starts: Iterable[Model], best: Confirmed | None) -> tuple[list[Model], Confirmed | None]:
    """Where the verifier allows the leaders less than they promised, the runs that were left behind go on."""
    race = Race(site, starts)
    best = _best(site, models := _candidates(site, race), best)
    while late := race.further(best.factor if best else 0.0):
        best = _best(site, sorted(late, key=_rank), best)
    return models, best


def _spreads(context: AsBuilt) -> bool:
    """Along a strut, or from a narrow plate."""
    states = [context.struts[member].state for member in context.truss.struts]
    return StrutState.SPLIT in states or any(action.width for action in context.job.actions)


def _with_spreading(site: Site, hints: list[Model], models: list[Model], best: Confirmed | None) -> Confirmed | None:
    """Of the best model, and of the simplest, whose direct struts gain most. The steps do not see the bursting."""
    tried = [best.model] if best else []
    tried += sorted(models, key=lambda model: len(model.truss.pairs))[:1]
    starts = []
    for model in dict.fromkeys(hints + tried):
        best = _better(best, found := confirmed(site, model))
        if model in hints or not found or (found.factor > (1 - 2 * CLOSE) * model.factor and _spreads(found.context)):
            starts.append(model)
    return _searched(site, starts, best)[1]


def _better(*found: Confirmed | None) -> Confirmed | None:
    return max(filter(None, found), key=lambda each: _merit(each.factor, each.context.truss), default=None)


def strongest(site: Site, hints: list[Model]) -> Confirmed | None:
    """A hint is a model that is known to be in balance. Steel for bursting is counted on only where that pays."""
    plain = site.without_spreading()
    starts = chain(hints, on_the_bars(plain, hints), first_models(plain))
    models, best = _searched(plain, starts, _better(*(confirmed(plain, hint) for hint in hints)))
    return _with_spreading(site, hints, models, best) if site.code.counts_spreading else best


def strongest_in_stages(sites: list[Site], hints: list[Model]) -> Confirmed | None:
    """Each site has more steel than the one before. Its search starts from that one's model, and may keep it."""
    best = strongest(sites[0], hints)
    for site in sites[1:]:
        known = [best.model] if best else []
        best = strongest(site, known + hints)
        if known and (best is None or best.factor < known[0].factor):
            again = (confirmed(own, known[0]) for own in dict.fromkeys((site, site.without_spreading())))
            best = max(filter(None, (best, *again)), key=lambda each: each.factor, default=None)
    return best


def _merit(factor: float, truss: Truss) -> float:
    """A tangle must carry a little more than a model that can be read, unless only it carries the loads."""
    members = len(truss.pairs)
    return factor * max(0.9, 1 - 1e-4 * members - 1e-3 * max(members - PLAIN, 0)) + 0.1 * (factor >= 1)
