"""The load that a field carries in its weakest combination, and what ends it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np

from stmworkbench.analysis.stress_field.equilibrium import converged, softened
from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.analysis.stress_field.push import MAX_RESIDUAL_SHARE, Push
from stmworkbench.geometry.vectors import Array

AT_ITS_STRENGTH = 0.95
NO_LOAD = 1e-5  # a load factor that only the grounding springs hold
FULLY_ANCHORED = 0.99
MAIN_SHARE = 0.25  # of the work in the last step: bars that take so much as they yield or slip are what gives way


class Cause(Enum):
    YIELD = "yield"
    ANCHORAGE = "anchorage"
    CONCRETE = "concrete"
    NO_STEEL = "no steel"
    FIXED_LOADS = "fixed loads"  # no equilibrium was found even without the scaled loads


@dataclass(frozen=True)
class Ending:
    cause: Cause
    at: Array | None = None
    line: int | None = None  # of the bars that give way


@dataclass(frozen=True, eq=False)
class Carried:
    """A combination at the highest load at which the field has converged."""

    combination: str
    field: Field
    states: list[State]  # on the way there. There are none if it carries not even its fixed loads
    has_failed: bool  # otherwise it was asked for no more
    unresisted: State | None = None  # see `Push`

    @property
    def load_factor(self) -> float:
        factor = self.states[-1].load_factor if self.states else 0.0
        return factor if factor > NO_LOAD else 0.0

    @property
    def mechanism(self) -> Array:
        """The displacements of its last step, which show how it gives way."""
        before, last = [self.field.unloaded, *self.states, *filter(None, [self.unresisted])][-2:]
        return last.displacements - before.displacements

    @cached_property
    def stretching_work(self) -> Array:
        """In the last step, at each point of the bars."""
        field = self.field
        tensions = np.maximum(field.stresses(self.states[-1]).rods, 0) * field.model.is_bar
        return np.asarray(tensions * np.maximum(field.strains_of(self.mechanism).rods, 0) * field.rod_volumes)

    @cached_property
    def ending(self) -> Ending:
        if not self.states:
            return Ending(Cause.FIXED_LOADS)
        field = self.field
        model = field.model
        step = field.strains_of(self.mechanism)
        stresses = field.stresses(self.unresisted or self.states[-1])
        if self.unresisted:
            return Ending(Cause.NO_STEEL, model.continuum.points[stresses.principal.values[0].argmax()])
        plastic_work = self.stretching_work * (stresses.rods >= AT_ITS_STRENGTH * field.steel.in_tension)
        if plastic_work.sum() > MAIN_SHARE * field.work(stresses, step):
            line = int(np.bincount(model.rods.lines, plastic_work).argmax())
            point = int((plastic_work / model.rods.lengths * (model.rods.lines == line)).argmax())
            cause = Cause.YIELD if model.anchored_shares[point] > FULLY_ANCHORED else Cause.ANCHORAGE
            return Ending(cause, model.rods.points[point], line)
        works = (stresses.concrete * step.concrete).sum(axis=1)
        crushing = model.continuum.averaged(works, np.ones(len(works)))
        return Ending(Cause.CONCRETE, model.continuum.points[crushing.argmax()])


def carried_in_each(fields: Mapping[str, Field], enough: float = math.inf) -> list[Carried]:
    """Each combination is asked for no more than is `enough`, or than the weakest before it carries."""
    found = []
    for name, field in fields.items():
        found.append(_carried(name, field, enough))
        enough = min(enough, found[-1].load_factor)
    return found


def weakest(carried: Sequence[Carried]) -> Carried:
    """Or the first, if none has failed."""
    return min((each for each in carried if each.has_failed), key=lambda each: each.load_factor, default=carried[0])


def _carried(name: str, field: Field, enough: float) -> Carried:
    if not enough:
        return Carried(name, field, [], has_failed=False)
    if enough < math.inf:
        state = _under_load(field, enough)
        if state and (field.residual_share(state) <= MAX_RESIDUAL_SHARE or not field.loading.scaled.any()):
            return Carried(name, field, [state], has_failed=False)
    # A part may need its loads to stand at all, as one whose prestress would lift it does.
    start = _under_load(field, 0.0) or _under_load(field, 1.0)
    if start is None or not field.loading.scaled.any():
        return Carried(name, field, [], has_failed=True)
    push = Push(field, start, enough)
    return Carried(name, field, push.states, push.states[-1].load_factor < enough, push.unresisted)


def _under_load(field: Field, load_factor: float) -> State | None:
    state = softened(field, replace(field.unloaded, load_factor=load_factor))
    return state and converged(field, state)
