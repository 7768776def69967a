"""The field of a part as a code sees it: with which strengths, and where sections have the last word."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.members.transverse import steel_stress
from stmworkbench.analysis.stress_field.field import Field, Loading
from stmworkbench.analysis.stress_field.materials import RUPTURE_STRAIN, Concrete, Steel
from stmworkbench.analysis.stress_field.model import FieldModel, WebTie
from stmworkbench.checks.members.b_regions import BRegion
from stmworkbench.codes.base import STEEL_MODULUS, Code
from stmworkbench.codes.ec2_2004.materials import e_cm, f_ctm
from stmworkbench.codes.ec2_2023.materials import eta_cc
from stmworkbench.codes.jacking import code_in
from stmworkbench.codes.mean import FITTED, cracked_share
from stmworkbench.geometry.region import contains_xy, pieces_within
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, left_of, norm
from stmworkbench.model.parts.plane import Load, PlaneJob
from stmworkbench.reinforcement.legs import Legs
from stmworkbench.reinforcement.tendons import duct_loss

MEAN_OVER_FCK = 8.0  # MPa, EN 1992-1-1:2004, Table 3.1
MIN_FCK = 4.0  # MPa
HARDENING = 0.08  # ft / fy - 1 of class B, EN 1992-1-1:2004, Table C.1. Only a best estimate counts it
BOND_IN_SERVICE = 1.5  # times that of the resistance diagram, which has a partial factor
LINEAR = 1e6  # MPa: a strength so high that the concrete stays elastic

# The concrete's share of the shear, as a tension across the web. With struts at 1 in 2 it gives 0.2 √fck.
WEB_TENSION = 0.1  # times √fck
WEB_TIES_PER_DEPTH = 4

CONFINED_REACH = 1.1  # lengths of a plate, from its centre. Within half of that the concrete is fully confined
MAX_CONFINED_PLATE = 0.5  # of the local depth: a longer plate confines no more


@dataclass(frozen=True, eq=False)
class FieldSetting:
    job: PlaneJob
    code: Code
    legs: Legs
    b_regions: tuple[BRegion, ...] = ()  # which have the strengths of a section
    webs: tuple[BRegion, ...] = ()  # in which the concrete has a share of the shear, which sections then check
    fineness: float = 1.0

    @cached_property
    def model(self) -> FieldModel:
        return FieldModel(
            self.job, self.legs, [tie for web in self.webs for tie in self._ties_across(web)], self.fineness
        )

    @property
    def _fck(self) -> float:
        return max(self.job.fck - MEAN_OVER_FCK, MIN_FCK) if self.code.is_estimate else self.job.fck

    @property
    def modulus(self) -> float:
        return e_cm(self._fck)

    @property
    def tensile_strength(self) -> float:
        return f_ctm(self._fck)

    def loading(self, factors: Mapping[str, float] | None) -> Loading:
        boundary = self.model.boundary
        return Loading(*boundary.forces(factors), boundary.settlements(factors))

    def ultimate(self, combination: str) -> Field:
        job = self.job
        code = code_in(job, self.code, job.combination_names.index(combination))
        loading = self.loading(job.combinations.get(combination))
        loading = replace(loading, fixed=loading.fixed - self._uncounted_prestress)
        return Field(self.model, self._concrete(code), self._steel, loading)

    def in_service(self, factors: Mapping[str, float], creep: float, is_cracked: Array) -> Field:
        """The concrete is linear, with Ecm / (1 + φ). `is_cracked` is for each of its points."""
        model = self.model
        concrete = Concrete(self.modulus / (1 + creep), np.full(len(is_cracked), LINEAR), is_uncracked=~is_cracked)
        bonded = [tendon.fpk - tendon.force / tendon.area if tendon.bonded else 0.0 for tendon in self.job.tendons]
        yield_strengths = model.on_rods(model.bars.strengths) * self.shares_in_service
        steel = Steel(
            in_tension=yield_strengths + model.on_rods(0.0, bonded, self._web_strength),
            in_compression=yield_strengths,
            cracking_stresses=self.cracking_stresses * is_cracked[3 * model.rods.elements],
        )
        return Field(model, concrete, steel, self.loading(factors))

    @cached_property
    def shares_in_service(self) -> Array:
        """Of its yield strength, that bond gives a bar at each point of the rods."""
        return np.minimum(BOND_IN_SERVICE * self.model.anchored_shares, 1)

    # Concrete

    def _concrete(self, code: Code) -> Concrete:
        continuum = self.model.continuum
        brittleness = np.where(self._in_b_regions(continuum.points), 1.0, eta_cc(code.fck))
        confinement = 1 + (FITTED["confined"] - 1) * self._confined_shares
        strengths = code.concrete_factor * code.fck * brittleness * confinement * self._shares_beside_ducts
        return Concrete(self.modulus, strengths, cracked_share(continuum.depths), self._confined_shares)

    @cached_property
    def _confined_shares(self) -> Array:
        """Under each plate, friction and the concrete round it confine the nodal zone."""
        continuum = self.model.continuum
        shares = np.zeros(len(continuum.points))
        for action in self.job.actions:
            is_spread = action.span if isinstance(action, Load) else action.is_bed
            if not (is_spread or action.is_cut):
                reaches = CONFINED_REACH * np.minimum(action.length, MAX_CONFINED_PLATE * continuum.depths)
                shares = np.maximum(shares, np.clip(2 - 2 * norm(continuum.points - action.at) / reaches, 0, 1))
        return shares

    @cached_property
    def _shares_beside_ducts(self) -> Array | float:
        """Of the thickness, that is left."""
        if not self.job.tendons:
            return 1.0
        continuum = self.model.continuum
        losses = np.repeat([duct_loss(self.job, self.code, at, at) for at in continuum.mesh.centres], 3)
        return np.maximum(1 - losses / continuum.thicknesses, 0.01)

    def _in_b_regions(self, points: Array) -> Array:
        is_inside = np.zeros(len(points), bool)
        for region in self.b_regions:
            is_inside |= contains_xy(region.shape, *points.T)
        return is_inside

    def _ties_across(self, web: BRegion) -> Iterator[WebTie]:
        axis = web.member.axis
        across = left_of(axis)
        levels = web.member.corners @ across
        count = math.ceil(WEB_TIES_PER_DEPTH * (web.end - web.start) / web.member.depth)
        spacing = (web.end - web.start) / count
        area = spacing * self.job.part.thickness_over(web.shape) * self.modulus / STEEL_MODULUS
        for station in web.start + (np.arange(count) + 0.5) * spacing:
            for chord in pieces_within(web.shape, station * axis, across, (levels.min(), levels.max())):
                yield WebTie(station * axis + np.outer(chord, across), area)

    @property
    def _web_strength(self) -> float:
        """As a stress in the steel that would be as stiff."""
        return WEB_TENSION * math.sqrt(self.code.fck) * STEEL_MODULUS / self.modulus

    # Steel

    @cached_property
    def cracking_stresses(self) -> Array:
        """σsr = fctm (1 + αe ρeff) / ρeff, at each point of the rods."""
        ratios = self.model.bars.effective_ratios
        return self.model.on_rods(self.tensile_strength * (1 / ratios + STEEL_MODULUS / self.modulus))

    @property
    def _is_along_a_slender_member(self) -> Array:
        """At each point of the rods. Such bars have the stress of a section, where a code gives a tie less."""
        rods = self.model.rods
        is_along = np.zeros(len(rods.lines), bool)
        for member in {region.member for region in self.b_regions}:
            is_parallel = np.abs(rods.directions @ member.axis)[rods.lines] > PARALLEL
            is_along |= is_parallel & contains_xy(member.shape, *rods.points.T)
        return is_along

    @cached_property
    def _steel(self) -> Steel:
        model = self.model
        rods = model.rods
        codes = [self.legs.code_of(leg) for leg in model.bars.first_legs]
        of_ties = [
            steel_stress(self.job, code, ends.mean(axis=0), direction).value
            for code, ends, direction in zip(codes, model.bars.ends, rods.directions, strict=False)
        ]
        is_a_chord = self._is_along_a_slender_member
        gains = np.where(is_a_chord, self.code.sections.chord_gain(), 1.0)
        fully_used = gains * model.on_rods([code.full_bar_stress() for code in codes])
        in_tension = np.where(is_a_chord, fully_used, model.on_rods(of_ties))
        in_compression = model.on_rods([code.compression_steel_stress().value for code in codes])
        of_tendons = [max(self.code.tendon_stress(tendon).value, 0.0) for tendon in self.job.tendons]

        shares = model.anchored_shares
        yields = model.is_bar & (shares == 1)
        hardening = yields * in_tension * HARDENING / RUPTURE_STRAIN if self.code.is_estimate else 0.0
        return Steel(
            in_tension=np.minimum(in_tension, shares * fully_used) + model.on_rods(0.0, of_tendons, self._web_strength),
            in_compression=np.minimum(in_compression, shares * fully_used),
            cracking_stresses=self.cracking_stresses,
            hardening=hardening,
            is_brittle=yields,
        )

    @cached_property
    def _uncounted_prestress(self) -> Array:
        """The nodal forces by which a code counts less than the prestress that is among the loads."""
        model = self.model
        lacks = [min(self.code.tendon_stress(tendon).value, 0.0) for tendon in self.job.tendons]
        forces = model.on_rods(0.0, lacks) * model.rod_areas * model.rods.lengths
        return model.rods.gauges.nodal_forces(forces, model.continuum.mesh.points.size)
