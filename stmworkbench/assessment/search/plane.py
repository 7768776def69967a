"""The search for the model of a plane part that carries most."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain

from stmworkbench.analysis.layout.ground_structure import stay_inside
from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.capacity import TOLERANCE, Confirmed, at_capacity
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.check_list import EXISTING_PLANE_CHECKS
from stmworkbench.assessment.plane.context import PlaneAsBuilt, as_built
from stmworkbench.assessment.plane.field_use import FieldUse
from stmworkbench.assessment.search.initial_models import MAX_START_MEMBERS, first_models
from stmworkbench.assessment.search.optimiser import KEEPING_CLASSES, KEEPING_MEMBERS, balanced, improved
from stmworkbench.assessment.search.reloading import given_model_at
from stmworkbench.model.job import GivenTruss
from stmworkbench.model.progress import report
from stmworkbench.model.strut_and_tie.struts import StrutState, struts_of
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.text.message import Message

# Numbers of members
MINIMAL_MODEL_MEMBERS = 5  # with so few, a first round of steps finds the best
SIMPLE_MODEL_MEMBERS = 26  # each member beyond these must pay for itself
READABLE_MODEL_MEMBERS = 52  # a start with more is dense, and slow to improve

# A dense start is skipped if its steel promises less than this times what a readable start's does,
MIN_GAIN_OF_DENSE_START = 1.15
# and the best model so far carries this share of that promise.
MIN_SHARE_ACHIEVED = 0.7
MAX_GAIN_OVER_START = 1.7  # a start that gains more than this is not worth keeping to


def judged_model(structure: ExistingPlanePart, model: LoadedTruss) -> Confirmed[PlaneAsBuilt] | None:
    """Every check of a model at its load. None if a member leaves the concrete."""
    if not stay_inside(structure.job.region, model.truss.points[model.truss.pairs], 0).all():
        return None
    structure.bond_cache.clear()  # the search reuses what was found for ends much alike
    context = as_built(structure, model)
    return Confirmed(model.factor, context, EXISTING_PLANE_CHECKS.run(context))


def confirmed(structure: ExistingPlanePart, first: LoadedTruss) -> Confirmed[PlaneAsBuilt] | None:
    """A model at the load that its checks allow."""
    models = [first]

    def judged(factor: float) -> Confirmed[PlaneAsBuilt] | None:
        if (model := first if factor == first.factor else balanced(structure, models[-1], factor)) is None:
            return None
        found = judged_model(structure, LoadedTruss(model.truss.named(), model.factor))
        if found and found.is_admissible:
            models.append(model)
        return found

    return at_capacity(judged, first.factor)


def _strongest_of(*found: Confirmed[PlaneAsBuilt] | None) -> Confirmed[PlaneAsBuilt] | None:
    return max(filter(None, found), key=lambda each: each.factor, default=None)


def confirmed_anew(structure: ExistingPlanePart, model: LoadedTruss) -> Confirmed[PlaneAsBuilt] | None:
    """A model that was found for other steel."""
    return _strongest_of(*(confirmed(own, model) for own in dict.fromkeys((structure, structure.without_spreading()))))


def as_given(structure: ExistingPlanePart, given: GivenTruss) -> Confirmed[PlaneAsBuilt] | None:
    """The engineer's truss keeps its nodes, and its rule for the forces that statics leaves open."""

    def judged(own: ExistingPlanePart, factor: float) -> Confirmed[PlaneAsBuilt] | None:
        return judged_model(own, given_model_at(structure.job, given, factor))

    structures = dict.fromkeys((structure, structure.without_spreading()))
    return _better(*(at_capacity(partial(judged, own), 1.0) for own in structures))


def _rank(model: LoadedTruss) -> float:
    return -_merit(model.factor, model.truss)


def _has_lost(structure: ExistingPlanePart, start: LoadedTruss, model: LoadedTruss) -> bool:
    """A member, or a chord."""
    before, after = (
        (len(truss.pairs), sum(strut.state is StrutState.UNCRACKED for strut in struts_of(structure.job, truss)))
        for truss in (start.truss, model.truss)
    )
    return after[0] < before[0] or after[1] < before[1]


def _just_within(structure: ExistingPlanePart, model: LoadedTruss) -> LoadedTruss:
    return model if structure.job.has_fixed_loads else model.scaled(1 - TOLERANCE / 4)


def _improved_from(structure: ExistingPlanePart, starts: Iterable[LoadedTruss]) -> list[LoadedTruss]:
    """A start that loses something on the way is tried again, and made to keep it."""
    models, promise = list[LoadedTruss](), 0.0  # the most that the steel allows a readable start
    for start in starts:
        members, to_beat = len(start.truss.pairs), max((model.factor for model in models), default=0.0)
        promise = max(promise, start.factor * (members <= READABLE_MODEL_MEMBERS))
        adds_little = (
            members > READABLE_MODEL_MEMBERS
            and start.factor < MIN_GAIN_OF_DENSE_START * promise
            and to_beat > MIN_SHARE_ACHIEVED * promise
        )
        if not adds_little and (members <= MAX_START_MEMBERS or len(models) < 2):
            report(Message("Trying a model"))
            found = [model := improved(structure, start, known=models)]
            is_hopeless = model and not 0.75 * to_beat <= model.factor <= MAX_GAIN_OVER_START * start.factor
            if (
                members <= SIMPLE_MODEL_MEMBERS
                and not is_hopeless
                and (not model or _has_lost(structure, start, model))
            ):
                found.append(improved(structure, start, KEEPING_MEMBERS, models + [model] if model else models))
            models += [_just_within(structure, each) for each in found if each and each not in models]
    return sorted(models, key=_rank)


def _are_alike(first: LoadedTruss, second: LoadedTruss) -> bool:
    return len(first.truss.pairs) == len(second.truss.pairs) and abs(first.factor / second.factor - 1) < 2 * TOLERANCE


def _settled(structure: ExistingPlanePart, models: list[LoadedTruss]) -> Iterator[LoadedTruss]:
    """A round of steps may stop short. The two best get another; if they differ, the best more while it gains."""
    unlike = [model for n, model in enumerate(models) if not any(_are_alike(model, other) for other in models[:n])]
    rivals = [
        model
        for model in unlike[:2]
        if model.factor > 0.9 * models[0].factor and len(model.truss.pairs) > MINIMAL_MODEL_MEMBERS
    ]
    for _ in range(4):
        rounds = [(new, old) for old in rivals if (new := improved(structure, old, KEEPING_CLASSES))]
        yield from (new for new, _ in rounds)
        rounds.sort(key=lambda pair: _rank(pair[0]))
        if len(rounds) > 1 and _are_alike(rounds[0][0], rounds[1][0]):
            return
        rivals = [new for new, old in rounds[:1] if new.factor > 1.003 * old.factor]


def _candidates(structure: ExistingPlanePart, starts: Iterable[LoadedTruss]) -> list[LoadedTruss]:
    models = _improved_from(structure, starts)
    return sorted([*models, *_settled(structure, models)], key=_rank)


def _best(
    structure: ExistingPlanePart, models: list[LoadedTruss], best: Confirmed[PlaneAsBuilt] | None
) -> Confirmed[PlaneAsBuilt] | None:
    """The models come with the likeliest first."""
    for model in models:
        if best and _merit(model.factor, model.truss) < (1 + TOLERANCE) * _merit(best.factor, best.context.truss):
            break
        best = _better(best, confirmed(structure, model))
    return best


def _is_relieved(structure: ExistingPlanePart, found: Confirmed[PlaneAsBuilt]) -> bool:
    """Spreading eases a check that would otherwise be at its limit."""
    plain = judged_model(structure.without_spreading(), found.model)
    eased = {(check.key, check.combination): check.utilisation for check in found.checks}
    return not plain or any(
        check.utilisation > max(0.95, 1.01 * eased.get((check.key, check.combination), 0))
        for check in plain.checks
        if check.is_of_strength
    )


def _with_spreading(
    structure: ExistingPlanePart,
    hints: list[LoadedTruss],
    models: list[LoadedTruss],
    best: Confirmed[PlaneAsBuilt] | None,
) -> Confirmed[PlaneAsBuilt] | None:
    """Of the best model, and of the simplest, whose direct struts gain most. The steps do not see the bursting."""
    tried = [best.model] if best else []
    tried += sorted(models, key=lambda model: len(model.truss.pairs))[:1]
    starts = []
    for model in dict.fromkeys(hints + tried):
        best = _better(best, found := confirmed(structure, model))
        if (
            model in hints
            or not found
            or (found.factor > (1 - 2 * TOLERANCE) * model.factor and _is_relieved(structure, found))
        ):
            starts.append(model)
    return _best(structure, _candidates(structure, starts), best)


def _better(*found: Confirmed[PlaneAsBuilt] | None) -> Confirmed[PlaneAsBuilt] | None:
    return max(filter(None, found), key=lambda each: _merit(each.factor, each.context.truss), default=None)


def strongest(
    structure: ExistingPlanePart, field: FieldUse, hints: list[LoadedTruss]
) -> Confirmed[PlaneAsBuilt] | None:
    """A hint is a model that is known to be in balance. Steel for bursting is counted on only where that pays."""
    plain = structure.without_spreading()
    models = _candidates(plain, chain(hints, first_models(plain, field)))
    best = _best(plain, models, _better(*(confirmed(plain, hint) for hint in hints)))
    return _with_spreading(structure, hints, models, best) if structure.code.counts_spreading else best


def _merit(factor: float, truss: Truss) -> float:
    """A tangle must carry a little more than a model that can be read, unless only it carries the loads."""
    members = len(truss.pairs)
    return factor * max(0.9, 1 - 1e-4 * members - 1e-3 * max(members - SIMPLE_MODEL_MEMBERS, 0)) + 0.1 * (factor >= 1)
