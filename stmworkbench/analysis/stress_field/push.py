"""Pushes a field on to failure, in steps of the movement that its scaled loads work on."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from stmworkbench.analysis.stress_field.equilibrium import converged, softened
from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.analysis.stress_field.materials import PrincipalStrains
from stmworkbench.geometry.vectors import Array

FIRST_STRAIN = 5e-4  # the greatest after the first step, were the concrete elastic
MAX_DRIFT = 0.05  # of the part's length: the furthest that its loads are moved
MAX_RESIDUAL_SHARE = 0.2  # see `Field.residual_share`. With more, no bar takes some of the tension
MAX_STEPS = 40

# Steps, as shares of the movement so far
LONG_STEP = 0.8  # while the load still grows nearly as fast as the movement
STEP = 0.35
SHORTEST_STEP = 0.03
NEARLY_LINEAR = 0.75  # the tangent stiffness over the secant one

# Shares of the highest load factor so far
PAST_THE_PEAK = 0.95
NEGLIGIBLE_GAIN = 0.01
SURPLUS = 1.02  # so that a load which is enough is still so once it has converged


class Push:
    """`states` run from the fixed loads alone to the highest load found. The last has converged in full."""

    def __init__(self, field: Field, start: State, enough: float = math.inf) -> None:
        """It stops at a load factor that is `enough`."""
        self.field = field
        self.states = [start]
        self.unresisted: State | None = None  # one that only the residual tension held, if the push ended so
        self._push(enough)
        self._settle_on_the_peak()

    def _movement(self, state: State) -> float:
        return float(self.field.loading.scaled @ (state.displacements - self.states[0].displacements))

    def _push(self, enough: float) -> None:
        """A step that fails, or that loses load, sets a ceiling. The steps close in on it, and then try it again."""
        way = self._first_step()
        target = float(self.field.loading.scaled @ way)
        ceiling = math.inf
        for _ in range(MAX_STEPS):
            last = self.states[-1]
            movement = self._movement(last)
            peak = max(state.load_factor for state in self.states)
            guess = last.displacements + way * (target - movement) / (self.field.loading.scaled @ way)
            state = softened(self.field, replace(last, displacements=guess), PAST_THE_PEAK * peak)

            is_short = len(self.states) > 1 and self._is_short(target - movement)
            has_turned = state is None or state.load_factor < last.load_factor == peak
            if has_turned and not is_short:
                ceiling = target
                target = (movement + ceiling) / 2
                continue
            if state is None:
                return
            if self.field.residual_share(state) > MAX_RESIDUAL_SHARE:
                self.unresisted = state
                return
            way = state.displacements - last.displacements
            self.states.append(state)
            has_drifted = self.field.movement(state) > MAX_DRIFT * self.field.model.job.region.extent.max()
            if state.load_factor >= SURPLUS * enough or has_drifted:
                return
            if target >= ceiling:
                ceiling = math.inf
            target = self._next_target(target, ceiling)

    def _first_step(self) -> Array:
        """As if the concrete took tension too, which is so at no strain."""
        field = self.field
        continuum = field.model.continuum
        unstressed = field.stresses(field.unloaded, field.strains_of(field.unloaded.displacements))
        response = field.responses(field.unloaded, unstressed, field.loading.scaled[:, None])[:, 0]
        strains = np.abs(PrincipalStrains.of(continuum.strains(response)).values).max(axis=0)
        return np.asarray(response * FIRST_STRAIN / continuum.averaged(strains, np.ones(len(strains))).max())

    def _stiffness(self) -> float:
        """The gain in load over the movement, in the last step."""
        before, last = self.states[-2:]
        return (last.load_factor - before.load_factor) / (self._movement(last) - self._movement(before))

    def _is_short(self, step: float) -> bool:
        """Whether a step is too short to hide a higher load."""
        last = self.states[-1]
        return (
            step < SHORTEST_STEP * self._movement(last) or step * self._stiffness() < NEGLIGIBLE_GAIN * last.load_factor
        )

    def _next_target(self, movement: float, ceiling: float) -> float:
        if ceiling < math.inf:
            return ceiling if self._is_short(ceiling - movement) else (movement + ceiling) / 2
        is_linear = self._stiffness() > NEARLY_LINEAR * self.states[-1].load_factor / movement
        return movement * (1 + (LONG_STEP if is_linear else STEP))

    def _settle_on_the_peak(self) -> None:
        """Only a converged state counts. One that will not converge, or loses load in that, yields to the last."""
        states = self.states
        while len(states) > 1:
            del states[int(np.argmax([state.load_factor for state in states])) + 1 :]
            if len(states) == 1:
                return
            peak = states.pop()
            settled = converged(self.field, peak, keeps_movement=True)
            if settled and settled.load_factor > (1 - NEGLIGIBLE_GAIN) * states[-1].load_factor:
                states.append(settled)
                return
