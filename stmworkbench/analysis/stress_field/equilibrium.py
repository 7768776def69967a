"""Newton's method on the field, with a line search. It has converged only when the forces on the nodes balance.

With the strengths held, the field is the minimum of a convex energy, so each step can be made to gain. The strengths
are renewed between such solutions.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from stmworkbench.analysis.stress_field.field import Field, State, Strains, Stresses
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.progress import checkpoint

TOLERANCE = 0.005  # of the forces out of balance, over the loads or the reactions; each as the root of their squares
ROUGH = 1e-3  # of the energy: a step that gains less ends a rough solution, well before the forces balance
SETTLED = 0.01  # of the energy: once renewing the strengths loses less, they agree with the strains
MAX_ITERATIONS = 150
MAX_SOFTENINGS = 12
MECHANISM = 0.1  # of the part's length: a solution whose loads move so far has run away
BLUR = 0.5  # of the usual shortening, times the error: see `Concrete.tangents`

LINE_TRIALS = 6
FLAT_ENOUGH = 0.4  # of the energy's first slope along a step
LONGEST_SHARE = 2.0  # of a step


def softened(field: Field, guess: State, least_factor: float | None = None) -> State | None:
    """Near equilibrium, with strengths that agree with its strains; None if the part gives way.

    It keeps the guess's load. With a `least_factor` it keeps its movement, and gives up below that load factor.
    """
    for _ in range(MAX_SOFTENINGS):
        state = _newton(field, guess, keeps_movement=least_factor is not None, is_rough=True)
        if state is None or (least_factor is not None and state.load_factor < least_factor):
            return None
        strains = field.strains(state)
        stresses = field.stresses(state, strains)
        guess = field.weakened(state, strains, stresses)
        kept_share = field.work(field.stresses(guess, strains), strains) / max(field.work(stresses, strains), 1e-9)
        if kept_share > 1 - SETTLED or not strains.concrete.any():
            return guess if least_factor is None else replace(guess, load_factor=kept_share * guess.load_factor)
    return None


def converged(field: Field, guess: State, keeps_movement: bool = False) -> State | None:
    """With its strengths as they are, and its forces in balance; None if they will not balance."""
    return _newton(field, guess, keeps_movement, is_rough=False)


def _newton(field: Field, state: State, keeps_movement: bool, is_rough: bool) -> State | None:
    scaled = field.loading.scaled
    strains = field.strains(state)
    stresses = field.stresses(state, strains)
    response = None  # to the scaled loads, where the load factor is to be found
    if keeps_movement:
        response = state.displacements if state.displacements @ scaled > 0 else scaled
    has_gained = True
    for _ in range(MAX_ITERATIONS):
        checkpoint()
        state, residual, error = _out_of_balance(field, state, stresses, response)
        if error < TOLERANCE or (is_rough and not has_gained):
            return state
        blur = BLUR * min(error, 1) * _usual_shortening(field, stresses)
        try:
            step, to_scaled = field.responses(state, stresses, np.column_stack([residual, scaled]), blur).T
        except np.linalg.LinAlgError:
            return None
        if keeps_movement:
            response = to_scaled
            step = step - (step @ scaled) / (response @ scaled) * response
        state, strains, stresses = _stepped(field, state, strains, step, residual)
        has_gained = step @ residual > ROUGH * field.work(stresses, strains)
        if not field.movement(state) < MECHANISM * field.model.job.region.extent.max():
            return None
    return None


def _out_of_balance(
    field: Field, state: State, stresses: Stresses, response: Array | None
) -> tuple[State, Array, float]:
    """Those forces, and their size. With a `response`, the load factor is first found by virtual work."""
    loading = field.loading
    of_the_part, of_springs = field.resistance(stresses)
    resistance = of_the_part + of_springs
    if response is not None:
        state = replace(state, load_factor=float(response @ (resistance - loading.fixed) / (response @ loading.scaled)))
    loads = loading.forces(state.load_factor)
    size = max(float(np.linalg.norm(loads)), float(np.linalg.norm(of_springs)), 1.0)
    residual: Array = loads - resistance
    return state, residual, float(np.linalg.norm(residual)) / size


def _usual_shortening(field: Field, stresses: Stresses) -> float:
    shortenings = np.minimum(stresses.principal.values[1], 0)
    return float(np.sqrt(np.average(shortenings**2, weights=field.model.continuum.volumes)))


def _stepped(
    field: Field, state: State, strains: Strains, step: Array, residual: Array
) -> tuple[State, Strains, Stresses]:
    change = field.strains_of(step)
    work_of_loads = float(step @ field.loading.forces(state.load_factor))

    def slope(share: float) -> tuple[float, Stresses]:
        trial = field.stresses(state, strains.plus(change, share))
        return field.work(trial, change) - work_of_loads, trial

    share, stresses = _line_search(slope, -float(step @ residual))
    return replace(state, displacements=state.displacements + share * step), strains.plus(change, share), stresses


def _line_search(slope_at: Callable[[float], tuple[float, Stresses]], first_slope: float) -> tuple[float, Stresses]:
    """The share of a step near which the energy is least. Its slope starts below zero, and only rises."""
    low, low_slope = 0.0, first_slope
    high, high_slope = np.inf, np.inf
    share = 1.0
    slope, stresses = slope_at(share)
    for _ in range(LINE_TRIALS - 1):
        if abs(slope) < -FLAT_ENOUGH * first_slope or (slope < 0 and share >= LONGEST_SHARE):
            break
        if slope < 0:
            low, low_slope = share, slope
        else:
            high, high_slope = share, slope
        if high == np.inf:
            share = LONGEST_SHARE
        else:
            share = low + (high - low) * float(np.clip(low_slope / min(low_slope - high_slope, -1e-30), 0.25, 0.75))
        slope, stresses = slope_at(share)
    return share, stresses
