"""Moves the nodes of a plane model, step by step, to where it carries most."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.capacity import TOLERANCE
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.search.linearisation import Linearisation, StepResult
from stmworkbench.assessment.search.move_limits import keep_classes, keep_members, keep_ties
from stmworkbench.assessment.search.statics import tidied
from stmworkbench.checks.statics import is_balanced
from stmworkbench.geometry.vectors import Array, norm

STEPS_IN_A_ROUND = 18
STEPS_KEEPING_MEMBERS = 4  # before a member may be dropped
MAX_RETREATS = 2  # after so many steps that lose load, a round stays where it is

# Changes in one step, as shares of the load factor
LARGE_GAIN = 0.1  # after it the next step would overshoot, and so must keep its ties
SMALL_GAIN = 0.02  # below it the moves begin to shrink
LARGE_LOSS = 0.08  # a strut has fallen into a weaker class
TOLERATED_LOSS = 0.03
NEGLIGIBLE_CHANGE = 0.004

# Moves of a node in one step, as shares of the part's size
FIRST_MOVE = 0.1
SMALL_MOVE = 1e-3
LAST_MOVE = 2e-4

CONTENDING_SHARE = 0.95  # of the best load factor so far: a model that will not reach it is given up
SAME_MODEL_DISTANCE = 0.04  # of the part's size: between the members of two models that are one


def _allowed_moves(structure: ExistingPlanePart, model: LoadedTruss, reach: Array, done: int) -> Array:
    truss, shortest = model.truss, np.full(len(reach), np.inf)
    np.minimum.at(shortest, truss.pairs, truss.lengths[:, None] / structure.job.region.size)
    closing = max(0.4 ** (done - STEPS_IN_A_ROUND + 4) * 0.01, LAST_MOVE) * 0.2 ** max(done - STEPS_IN_A_ROUND - 1, 0)
    return np.asarray(np.minimum(reach, np.minimum(0.25 * shortest[:, None], closing)))


class StepRules(NamedTuple):
    """What the steps of a round may do."""

    move: float = FIRST_MOVE  # the longest
    keeps_members: bool = False
    keeps_classes: bool = False  # of its struts


FREE_STEPS = StepRules()
KEEPING_CLASSES = StepRules(keeps_classes=True)
KEEPING_MEMBERS = StepRules(keeps_members=True, keeps_classes=True)


class SearchState(NamedTuple):
    """A model, with the sizes of its zones, how far each node may move next, and how it moved last."""

    model: LoadedTruss
    zones: Array | None
    reach: Array
    last: Array


def _next_reach(
    state: SearchState, step: StepResult, allowed: Array, is_same: bool, is_calm: bool, most: float
) -> Array:
    """A node's reach shrinks as it turns back."""
    onward = np.where(np.abs(step.moves) > 0.99 * allowed, 1.6, 0.7)
    reach = np.minimum(state.reach * np.where(step.moves * state.last < 0, 0.4, onward), most)
    reach = 0.25 * np.minimum(reach, 0.6 * np.abs(step.moves).max()) if is_calm else reach
    return np.maximum(reach, LAST_MOVE if is_same and step.lack < 1e-3 else most / 8)


def _fell_from(before: SearchState, step: StepResult | None) -> bool:
    """The shorter the step, the less it may lose."""
    return (
        step is None
        or step.model.factor
        < (1 - min(TOLERATED_LOSS, NEGLIGIBLE_CHANGE + 2 * before.reach.max())) * before.model.factor
    )


class _RoundOfSteps:
    """A round of steps.

    Where it keeps its struts' classes, or has all but settled, a step that ends in a fall is taken again, shorter.
    A free round may pass one large loss. At the next, it goes back to its peak, and keeps the classes from there.
    """

    def __init__(
        self, structure: ExistingPlanePart, model: LoadedTruss, rules: StepRules, factor: float | None = None
    ) -> None:
        self.structure, self.rules, self.factor = structure, rules, factor
        self.state = SearchState(
            model, None, np.full(model.truss.points.shape, rules.move), np.zeros(model.truss.points.shape)
        )
        self.before: SearchState | None = None  # to go back to, if this step falls
        self.peak: SearchState | None = None
        self.done = self.retreats = self.large_losses = self.misfit_steps = 0
        self.change = self.peak_move = 0.0

    def _programme(self, allowed: Array) -> Linearisation:
        model, rules, done = self.state.model, self.rules, self.done
        growth = (self.factor / model.factor,) * 2 if self.factor else (0.8 if done < 4 else 0.3, 2.0)
        haste = 1 if self.factor else min(1, 0.1 * 1.6**done)
        programme = Linearisation(self.structure, model, self.state.zones, allowed, growth, haste)
        if self.retreats or (rules.keeps_members and done < STEPS_KEEPING_MEMBERS):
            keep_members(programme, 0.6)
        elif self.change > LARGE_GAIN:
            keep_ties(programme, 0.8)
        if rules.keeps_classes or self.retreats:
            keep_classes(programme)
        return programme

    def _goes_back(self, step: StepResult | None) -> bool:
        peak, may_return = self.peak, not self.before and self.rules.keeps_classes and self.retreats < 2 * MAX_RETREATS
        if may_return and peak and (step is None or step.model.factor < (1 - LARGE_LOSS) * peak.model.factor):
            self.before = self.peak = peak._replace(reach=0.3 * np.minimum(peak.reach, self.peak_move))
        if self.before and _fell_from(self.before, step):
            self.state, self.before, self.retreats = self.before, None, self.retreats + 1
            return True
        return False

    def _turns_careful(self) -> bool:
        self.large_losses += bool(self.peak and self.change < -LARGE_LOSS)
        if self.peak and self.large_losses >= MAX_RETREATS and not self.rules.keeps_classes:
            self.state, self.rules, self.before = self.peak, KEEPING_CLASSES, None
            return True
        return False

    def _advance(self, programme: Linearisation, step: StepResult, allowed: Array) -> bool:
        """Gives whether it has come to rest."""
        state, moved = self.state, np.abs(step.moves).max()
        may_merge = not (self.factor or self.retreats) and self.done < STEPS_IN_A_ROUND / 2
        tidy, kept = tidied(
            self.structure, step.model.truss, may_merge, programme.context.allocation.nodes_where_bars_change
        )
        is_same = tidy.pairs.shape == state.model.truss.pairs.shape
        is_calm = is_same and step.fits and abs(self.change) < 2 * TOLERANCE
        is_stuck = is_same and self.done > STEPS_KEEPING_MEMBERS and abs(self.change) < TOLERANCE and moved < LAST_MOVE
        reach = _next_reach(state, step, allowed, is_same, is_calm, self.rules.move)
        self.state = SearchState(LoadedTruss(tidy, step.model.factor), step.zones[kept], reach[kept], step.moves[kept])
        is_over = self.done > STEPS_IN_A_ROUND or is_stuck or (is_calm and moved <= SMALL_MOVE)
        self.done += (
            self.done != STEPS_IN_A_ROUND - 6 or self.change < SMALL_GAIN
        )  # the moves close in once the gains are small
        return is_over and is_balanced(tidy)

    def __iter__(self) -> Iterator[LoadedTruss]:
        """Each model that the next step bore out, and the last one."""
        for _ in range(2 * STEPS_IN_A_ROUND):
            if not (model := (state := self.state).model).truss.struts:
                return
            allowed = _allowed_moves(self.structure, model, state.reach, self.done)
            if self._goes_back(step := (programme := self._programme(allowed)).solve()):
                if self.retreats >= MAX_RETREATS and is_balanced(self.state.model.truss):
                    break
                continue
            if step is None or step.model.factor < 0.02 * model.factor or not step.model.truss.in_compression.any():
                return
            self.change, moved = step.model.factor / model.factor - 1, np.abs(step.moves).max()
            self.misfit_steps = self.misfit_steps + 1 if not step.fits and self.change < -0.6 else 0
            if self.misfit_steps > 2:  # it would not fit at any load
                return
            is_sound = not self.factor and step.fits and self.change > -2 * TOLERANCE
            if self.done and is_sound:
                yield model
            if is_sound and (not self.peak or model.factor > self.peak.model.factor):
                self.peak, self.peak_move = state._replace(reach=np.minimum(state.reach, self.rules.move / 2)), moved
            if self._turns_careful():
                continue
            is_careful = self.rules.keeps_classes or (self.done >= STEPS_KEEPING_MEMBERS and moved < FIRST_MOVE / 5)
            self.before = state._replace(reach=0.3 * np.minimum(allowed, moved)) if is_sound and is_careful else None
            if self._advance(programme, step, allowed):
                break
        yield self.state.model


def _is_bound_for(structure: ExistingPlanePart, model: LoadedTruss, known: LoadedTruss) -> bool:
    first, second = model.truss, known.truss
    if len(first.pairs) != len(second.pairs) or not 1 - TOLERATED_LOSS < model.factor / known.factor < 1:
        return False
    gaps = norm((first.starts + first.ends)[:, None] - (second.starts + second.ends)) / 2
    return bool(gaps.min(axis=1).max() < SAME_MODEL_DISTANCE * structure.job.region.size)


def _while_promising(
    structure: ExistingPlanePart, models: Iterable[LoadedTruss], known: Sequence[LoadedTruss]
) -> Iterator[LoadedTruss]:
    """Until they near a known model, or climb too slowly to catch up with the best."""
    factors, to_beat = [], max((each.factor for each in known), default=0.0)
    for model in models:
        yield model
        factors.append(model.factor)
        if len(factors) > 3 and max(factors) * (max(factors) / factors[-4]) ** 3 < CONTENDING_SHARE * to_beat:
            return
        if any(_is_bound_for(structure, model, other) for other in known):
            return


def improved(
    structure: ExistingPlanePart, model: LoadedTruss, rules: StepRules = FREE_STEPS, known: Sequence[LoadedTruss] = ()
) -> LoadedTruss | None:
    """A small move can put a strut in a weaker class. So it starts again from a better model that the steps passed."""
    models = list(_while_promising(structure, _RoundOfSteps(structure, model, rules), known))
    if same := next((each for each in known if models and _is_bound_for(structure, models[-1], each)), None):
        return same
    peak = max(models, key=lambda each: each.factor, default=None)
    rivals = (CONTENDING_SHARE * each.factor for each in known)
    if peak and peak.factor > max([(1 + TOLERATED_LOSS) * models[-1].factor, *rivals]):
        models += _RoundOfSteps(structure, peak, KEEPING_CLASSES._replace(move=rules.move / 2))
    sound = (each for each in models if is_balanced(each.truss))
    return max(sound, key=lambda each: each.factor * (1 + 2 * TOLERANCE * (each is models[-1])), default=None)


def balanced(structure: ExistingPlanePart, model: LoadedTruss, factor: float) -> LoadedTruss | None:
    """At another load factor. The self-weight is not scaled, so the nodes must then move a little."""
    if not structure.job.has_fixed_loads:
        return model.scaled(factor / model.factor)
    move = 0.03 * abs(factor / model.factor - 1) + 3 * LAST_MOVE
    return next(iter(_RoundOfSteps(structure, model, KEEPING_CLASSES._replace(move=move), factor)), None)
