"""Moves the nodes of a plane model, step by step, to where it carries most."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..checks.statics import is_balanced
from ..model.truss import WEIGHT
from ..model.vectors import Array
from .capacity import CLOSE
from .site import Model, Site
from .statics import scaled, tidied
from .steering import keep_bends, keep_chords, keep_members, keep_ties, push
from .step import Step, Stepped

STEPS, KEEPING = 18, 4  # in all, and before a member may be dropped
FALLS = 2  # after so many, it stays where it is
SOARING, CLIMBING, SETBACK, NOISE = 0.1, 0.02, 0.03, 0.004  # of the load factor
FIRST_MOVE, SMALL_MOVE, LAST_MOVE = 0.1, 1e-3, 2e-4  # of the part's size
BEHIND = 0.9  # of the best load factor so far


def _allowed_moves(site: Site, model: Model, reach: Array, done: int) -> Array:
    truss, shortest = model.truss, np.full(len(reach), np.inf)
    np.minimum.at(shortest, truss.pairs, truss.lengths[:, None] / site.job.region.size)
    closing = max(0.4 ** (done - STEPS + 4) * 0.01, LAST_MOVE) * 0.2 ** max(done - STEPS - 1, 0)
    return np.asarray(np.minimum(reach, np.minimum(0.25 * shortest[:, None], closing)))


class Manner(NamedTuple):
    move: float = FIRST_MOVE
    keeps_members: bool = False
    keeps_classes: bool = False  # of its struts
    is_frugal: bool = True


FREE, CAREFUL, FAITHFUL = Manner(), Manner(keeps_classes=True), Manner(keeps_members=True, keeps_classes=True)
POLISHING = Manner(FIRST_MOVE / 5, keeps_classes=True, is_frugal=False)


class Walk(NamedTuple):
    """A model, with the sizes of its zones, how far each node may move next, and how it moved last."""

    model: Model
    zones: Array | None
    reach: Array
    last: Array


def _next_reach(walk: Walk, step: Stepped, allowed: Array, is_same: bool, is_calm: bool, most: float) -> Array:
    """A node's reach shrinks as it turns back."""
    onward = np.where(np.abs(step.moves) > 0.99 * allowed, 1.6, 0.7)
    reach = np.minimum(walk.reach * np.where(step.moves * walk.last < 0, 0.4, onward), most)
    return np.maximum(0.25 * reach if is_calm else reach, LAST_MOVE if is_same and step.lack < 1e-3 else most / 8)


def _fell_from(before: Walk, step: Stepped | None) -> bool:
    """The shorter the step, the less it may lose."""
    return step is None or step.model.factor < (1 - min(SETBACK, NOISE + 2 * before.reach.max())) * before.model.factor


def _steps(site: Site, model: Model, manner: Manner, factor: float | None = None) -> Iterator[Model]:
    """Each model that the next step bore out, and the last one.

    Where it keeps its struts' classes, or has all but settled, a step that ends in a fall is taken again, shorter.
    """
    walk = Walk(model, None, np.full(model.truss.points.shape, manner.move), np.zeros(model.truss.points.shape))
    before: Walk | None = None
    done, falls, change = 0, 0, 0.0
    for _ in range(2 * STEPS):
        if not (model := walk.model).truss.struts:
            return
        allowed = _allowed_moves(site, model, walk.reach, done)
        growth = (factor / model.factor,) * 2 if factor else (0.8 if done < 4 else 0.3, 2.0)
        haste = 1 if factor else min(1, 0.1 * 1.6**done)
        programme = Step(site, model, walk.zones, allowed, growth, haste, manner.is_frugal)
        if falls or (manner.keeps_members and done < KEEPING):
            keep_members(programme, 0.6)
        elif change > SOARING:
            keep_ties(programme, 0.8)
        if manner.keeps_classes:
            keep_chords(programme)
            keep_bends(programme)
        step = programme.solve()
        if before and _fell_from(before, step):
            walk, before, falls = before, None, falls + 1
            if falls >= FALLS and is_balanced(walk.model.truss):
                break
            continue
        if step is None or step.model.factor < 0.02 * model.factor or not step.model.truss.pushes.any():
            return
        change, fits, moved = step.model.factor / model.factor - 1, step.lack < 1e-4, np.abs(step.moves).max()
        is_sound = not factor and fits and change > -2 * CLOSE
        if done and is_sound:
            yield model
        is_careful = manner.keeps_classes or (done >= KEEPING and moved < FIRST_MOVE / 5)
        before = walk._replace(reach=0.3 * np.minimum(allowed, moved)) if is_sound and is_careful else None
        may_merge = not (factor or falls) and done < STEPS / 2
        tidy, kept = tidied(site, step.model.truss, may_merge, programme.context.allotment.splices)
        is_same = tidy.pairs.shape == model.truss.pairs.shape
        is_calm = is_same and fits and abs(change) < 2 * CLOSE
        reach = _next_reach(walk, step, allowed, is_same, is_calm, manner.move)
        walk = Walk(Model(tidy, step.model.factor), step.zones[kept], reach[kept], step.moves[kept])
        if (done > STEPS or (is_calm and moved <= SMALL_MOVE)) and is_balanced(tidy):
            break
        done += done != STEPS - 6 or change < CLIMBING  # the moves close in only once the gains are small
    yield walk.model


def _while_promising(models: Iterator[Model], to_beat: float) -> Iterator[Model]:
    factors = []
    for model in models:
        yield model
        factors.append(model.factor)
        if len(factors) > 3 and max(factors) < min(BEHIND * to_beat, (1 + CLIMBING) * factors[-4]):
            return


def improved(site: Site, model: Model, manner: Manner = FREE, to_beat: float = 0.0) -> Model | None:
    """A small move can put a strut in a weaker class. So it starts again from a better model that the steps passed."""
    models = list(_while_promising(_steps(site, model, manner), to_beat))
    peak = max(models, key=lambda each: each.factor, default=None)
    if peak and peak.factor > (1 + SETBACK) * models[-1].factor:
        models += _steps(site, peak, CAREFUL._replace(move=manner.move / 2))
    sound = (each for each in models if is_balanced(each.truss))
    return max(sound, key=lambda each: each.factor * (1 + 2 * CLOSE * (each is models[-1])), default=None)


def shaken(site: Site, model: Model, way: Array) -> Model:
    """With its nodes pushed one way, so that it may settle elsewhere."""
    for _ in range(3):
        reach = _allowed_moves(site, model, np.full(model.truss.points.shape, FIRST_MOVE), 0)
        programme = Step(site, model, None, reach, (0.3, 2.0))
        keep_members(programme, 0.3)
        push(programme, way)
        if (step := programme.solve()) is None:
            break
        model = step.model
    return model


def balanced(site: Site, model: Model, factor: float) -> Model | None:
    """At another load factor. The self-weight is not scaled, so the nodes must then move a little."""
    if not any(contact.kind == WEIGHT for contact in model.truss.contacts):
        return scaled(model, factor / model.factor)
    move = 0.03 * abs(factor / model.factor - 1) + 3 * LAST_MOVE
    return next(_steps(site, model, CAREFUL._replace(move=move), factor), None)
