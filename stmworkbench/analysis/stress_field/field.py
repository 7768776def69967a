"""A model with its materials under one combination: the stresses, forces and stiffness of any state."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from stmworkbench.analysis.stress_field.materials import Concrete, PrincipalStrains, Steel
from stmworkbench.analysis.stress_field.model import FieldModel
from stmworkbench.geometry.vectors import Array, norm

# Stiffnesses, in times E t
RIGID = 100.0  # of a rigid support
GROUNDING = 1e-10  # of a spring at every node, so that a part that is free to slide still solves
IDLE = 1e-6  # MPa: the weight of a point without compression, in an average


@dataclass(frozen=True, eq=False)
class Loading:
    """The nodal forces are `fixed` + λ `scaled`."""

    fixed: Array
    scaled: Array
    settlements: Array  # of each spring

    def forces(self, load_factor: float) -> Array:
        return self.fixed + load_factor * self.scaled


@dataclass(frozen=True, eq=False)
class State:
    displacements: Array
    load_factor: float  # λ
    softening: Array  # kc, at each point of the concrete
    intact: Array  # the share of its force that each point of the rods keeps


class Strains(NamedTuple):
    concrete: Array
    rods: Array
    springs: Array  # their extensions

    def plus(self, other: Strains, share: float) -> Strains:
        return Strains(*(own + share * more for own, more in zip(self, other, strict=True)))


class Stresses(NamedTuple):
    principal: PrincipalStrains
    concrete: Array
    rods: Array
    rod_rates: Array
    springs: Array  # their forces; tension is positive
    spring_rates: Array


class Field:
    def __init__(self, model: FieldModel, concrete: Concrete, steel: Steel, loading: Loading) -> None:
        self.model = model
        self.concrete = concrete
        self.steel = steel
        self.loading = loading
        self.rod_volumes = model.rod_areas * model.rods.lengths
        self._rigidity = concrete.modulus * model.job.part.thickness
        self._springs = np.minimum([spring.stiffness for spring in model.boundary.springs], RIGID * self._rigidity)

    @property
    def unloaded(self) -> State:
        softening = np.ones(len(self.model.continuum.points))
        return State(np.zeros(len(self.loading.fixed)), 0.0, softening, np.ones(len(self.rod_volumes)))

    def strains_of(self, displacements: Array) -> Strains:
        """Without the settlements, as for a step."""
        model = self.model
        return Strains(
            model.continuum.strains(displacements),
            model.rods.gauges.read(displacements),
            model.boundary.gauges.read(displacements),
        )

    def strains(self, state: State) -> Strains:
        strains = self.strains_of(state.displacements)
        return strains._replace(springs=strains.springs + self.loading.settlements)

    def stresses(self, state: State, strains: Strains | None = None) -> Stresses:
        """With the state's strengths, at its own strains or at others."""
        strains = strains or self.strains(state)
        principal = PrincipalStrains.of(strains.concrete)
        rods, rod_rates = self.steel.stresses(strains.rods)
        is_in_contact = self.model.boundary.signs * strains.springs <= 0
        spring_rates = self._springs * is_in_contact
        return Stresses(
            principal,
            self.concrete.stresses(principal, state.softening),
            rods * state.intact,
            rod_rates * state.intact,
            spring_rates * strains.springs,
            spring_rates,
        )

    def compression(self, state: State, stresses: Stresses) -> Array:
        """The principal compression at each point of the concrete, as a positive stress."""
        return np.maximum(-self.concrete.principal_stresses(stresses.principal.values[1], state.softening), 0)

    def resistance(self, stresses: Stresses) -> tuple[Array, Array]:
        """The nodal forces of the concrete and the rods, and those of the springs."""
        model = self.model
        count = len(self.loading.fixed)
        of_rods = model.rods.gauges.nodal_forces(stresses.rods * self.rod_volumes, count)
        of_concrete = model.continuum.nodal_forces(stresses.concrete)
        return of_concrete + of_rods, model.boundary.gauges.nodal_forces(stresses.springs, count)

    def work(self, stresses: Stresses, strains: Strains) -> float:
        """Σ σ ε V"""
        of_concrete = np.einsum("ps,ps,p", stresses.concrete, strains.concrete, self.model.continuum.volumes)
        of_rods = (stresses.rods * strains.rods) @ self.rod_volumes
        return float(of_concrete + of_rods + stresses.springs @ strains.springs)

    def weakened(self, state: State, strains: Strains, stresses: Stresses) -> State:
        """Strengths only ever fall. Idle concrete may have any strain, so each point counts by its compression."""
        weights = self.compression(state, stresses) + IDLE
        across, along = (self.model.continuum.averaged(each, weights) for each in stresses.principal.values)
        softening = self.concrete.softening(across, along)
        intact = self.steel.rupture(self.model.along_rods(strains.rods))
        return replace(state, softening=np.minimum(state.softening, softening), intact=np.minimum(state.intact, intact))

    def responses(self, state: State, stresses: Stresses, forces: Array, blur: float = 0.0) -> Array:
        """The displacements under each column of forces, with the tangent stiffness."""
        model = self.model
        of_elements = model.continuum.stiffnesses(self.concrete.tangents(stresses.principal, state.softening, blur))
        of_gauges = np.r_[stresses.rod_rates * self.rod_volumes, stresses.spring_rates]
        return model.stiffness.solve(of_elements, of_gauges, GROUNDING * self._rigidity, forces)

    def movement(self, state: State) -> float:
        """The mean movement under the loads, in their own directions: of the scaled ones, once they act."""
        loads = self.loading.scaled if state.load_factor and self.loading.scaled.any() else self.loading.fixed
        return float(loads @ state.displacements / max(norm(loads.reshape(-1, 2)).sum(), 1e-9))

    def residual_share(self, state: State) -> float:
        """Of all the work: that of the slight tension which only keeps idle concrete in its place."""
        strains = self.strains(state)
        stresses = self.stresses(state, strains)
        extensions = np.maximum(stresses.principal.values, 0) * np.logical_not(self.concrete.is_uncracked)
        tensions = self.concrete.principal_stresses(extensions, state.softening)
        work = (tensions * extensions).sum(axis=0) @ self.model.continuum.volumes
        return float(work / max(self.work(stresses, strains), 1e-9))
