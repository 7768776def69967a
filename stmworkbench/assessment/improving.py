"""Moves the nodes of a plane model, step by step, to where it carries most."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..checks.statics import is_balanced
from ..model.truss import WEIGHT
from ..model.vectors import Array
from .capacity import CLOSE
from .site import Model, Site
from .statics import scaled, tidied
from .step import Step

STEPS, KEEPING = 18, 4  # in all, and before a member may be dropped
CLIMBING, SETBACK = 0.02, 0.03  # of the load factor
FIRST_MOVE, SMALL_MOVE, LAST_MOVE = 0.1, 1e-3, 2e-4  # of the part's size
BEHIND = 0.9  # of the best load factor so far


def _allowed_moves(site: Site, model: Model, reach: Array, done: int) -> Array:
    truss, shortest = model.truss, np.full(len(reach), np.inf)
    np.minimum.at(shortest, truss.pairs, truss.lengths[:, None] / site.job.region.size)
    closing = max(0.4 ** (done - STEPS + 4) * 0.01, LAST_MOVE) * 0.2 ** max(done - STEPS - 1, 0)
    return np.asarray(np.minimum(reach, np.minimum(0.25 * shortest[:, None], closing)))


def _steps(
    site: Site, model: Model, move: float, factor: float | None, keeps_members: bool, keeps_chords: bool
) -> Iterator[Model]:
    """Each model that the next step bore out, and the last one. A node's reach shrinks as it turns back."""
    zones, reach, last = None, np.full(model.truss.points.shape, move), np.zeros(model.truss.points.shape)
    done, before, is_wary = 0, None, False
    for _ in range(2 * STEPS):
        if not model.truss.struts:
            return
        allowed = _allowed_moves(site, model, reach, done)
        growth = (factor / model.factor,) * 2 if factor else (0.8 if done < 4 else 0.3, 2.0)
        programme = Step(site, model, zones, allowed, growth, 1 if factor else min(1, 0.1 * 1.6**done))
        if is_wary or (keeps_members and done < KEEPING):
            programme.keep_members(0.6)
        if keeps_chords:
            programme.keep_chords()
            programme.keep_bends()
        step = programme.solve()
        if before and (step is None or step.model.factor < (1 - SETBACK) * before[0].factor):
            (model, zones, reach, last), before, is_wary = before, None, True
            continue
        if step is None or step.model.factor < 0.02 * model.factor or not step.model.truss.pushes.any():
            return
        change, fits = step.model.factor / model.factor - 1, step.lack < 1e-4
        if done and not factor and fits and change > -2 * CLOSE:
            yield model
        is_sound = keeps_chords and not factor and fits and change > -2 * CLOSE
        before = (model, zones, 0.3 * np.minimum(allowed, np.abs(step.moves).max()), last) if is_sound else None
        tidy, kept = tidied(site, step.model.truss, may_merge=not (factor or is_wary) and done < STEPS / 2)
        is_same, model = tidy.pairs.shape == model.truss.pairs.shape, Model(tidy, step.model.factor)
        is_calm = is_same and fits and abs(change) < 2 * CLOSE
        if (done > STEPS or is_calm and np.abs(step.moves).max() <= SMALL_MOVE) and is_balanced(tidy):
            break
        onward = np.where(np.abs(step.moves) > 0.99 * allowed, 1.6, 0.7)
        reach = np.minimum(reach * np.where(step.moves * last < 0, 0.4, onward), move)
        reach = np.maximum(0.25 * reach if is_calm else reach, LAST_MOVE if is_same and step.lack < 1e-3 else move / 8)
        zones, reach, last = step.zones[kept], reach[kept], step.moves[kept]
        done += done != STEPS - 6 or change < CLIMBING  # the moves close in only once the gains are small
    yield model


def _while_promising(models: Iterator[Model], to_beat: float) -> Iterator[Model]:
    factors = []
    for model in models:
        yield model
        factors.append(model.factor)
        if len(factors) > 3 and max(factors) < min(BEHIND * to_beat, (1 + CLIMBING) * factors[-4]):
            return


def improved(
    site: Site, model: Model, keeps_members: bool = False, keeps_chords: bool = False, to_beat: float = 0.0
) -> Model | None:
    """A small move can put a strut in a weaker class. So it starts again from a better model that the steps passed."""
    models = list(_while_promising(_steps(site, model, FIRST_MOVE, None, keeps_members, keeps_chords), to_beat))
    peak = max(models, key=lambda each: each.factor, default=None)
    if peak and peak.factor > (1 + SETBACK) * models[-1].factor:
        models += _steps(site, peak, FIRST_MOVE / 2, None, keeps_members=False, keeps_chords=True)
    sound = (each for each in models if is_balanced(each.truss))
    return max(sound, key=lambda each: each.factor * (1 + 2 * CLOSE * (each is models[-1])), default=None)


def shaken(site: Site, model: Model, way: Array) -> Model:
    """With its nodes pushed one way, so that it may settle elsewhere."""
    for _ in range(3):
        reach = _allowed_moves(site, model, np.full(model.truss.points.shape, FIRST_MOVE), 0)
        programme = Step(site, model, None, reach, (0.3, 2.0))
        programme.keep_members(0.3)
        programme.push(way)
        if (step := programme.solve()) is None:
            break
        model = step.model
    return model


def balanced(site: Site, model: Model, factor: float) -> Model | None:
    """At another load factor. The self-weight is not scaled, so the nodes must then move a little."""
    if not any(contact.kind == WEIGHT for contact in model.truss.contacts):
        return scaled(model, factor / model.factor)
    move = 0.03 * abs(factor / model.factor - 1) + 3 * LAST_MOVE
    return next(_steps(site, model, move, factor, keeps_members=False, keeps_chords=True), None)
