"""The cracks at every bar, from its stress in the field.

Each bar has the width of fib Model Code 2010, 7.6.4.4, which holds for single cracks and for a stabilised pattern:

    w = 2 (c + Ø σsr / 4 τb) εsm          σsr = min(σs, fctm / ρeff)          τb = 1.8 fctm

The main bars along a face have their code's own width too, or its limit on their spacing.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.codes.base import STEEL_MODULUS
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, left_of, norm
from stmworkbench.model.bars import TIE, bonds_well
from stmworkbench.model.checks import Cited
from stmworkbench.model.service import TensionZone
from stmworkbench.reinforcement.tension_zones import NEAR_EDGE, CutBar, chord_zone, layers_at_face
from stmworkbench.text.message import Formula
from stmworkbench.text.units import LENGTH, STRESS

CLAUSE = "fib Model Code 2010, 7.6.4.4"
BOND = 1.8  # τb / fctm, Table 7.6-2
PLAIN_BOND = 0.5  # of that of ribbed bars: k1 of EN 1992-1-1:2004, 7.3.4(3)
MAX_COVER = 75.0  # mm, up to which the cover widens a crack
FLATTEST_CROSSING = math.sqrt(0.5)  # the cosine between a bar and the normal to a crack. Other bars cross a flatter one
AVERAGED_SHARE = 0.5  # of the field's reach, along which a bar's stress is averaged: about one crack spacing

# The face that a chord lies along
SHORTEST_FACE = 0.35  # of the depth of the section
STEEPEST_FACE = math.radians(20)  # to the bars

# Which cracks are drawn
FAINTEST = 0.2  # of the widest
DRAWN_LENGTH = 0.3  # of the local depth, for the widest
DRAWN_SPACING = 0.15  # likewise


@dataclass(frozen=True, eq=False)
class Cracks:
    """Arrays have an entry for each point of the rods."""

    setting: FieldSetting
    field: Field
    state: State

    @cached_property
    def stresses(self) -> Array:
        """At the cracks. Tendons and the ties across webs have none here."""
        model = self.field.model
        return np.asarray(model.along_rods(self.field.stresses(self.state).rods, AVERAGED_SHARE) * model.is_bar)

    @cached_property
    def is_cracked(self) -> Array:
        return np.asarray(self.field.steel.cracking_stresses > 0)

    @cached_property
    def strains(self) -> Array:
        """εsm. A bar that slips near its end has less than the concrete round it."""
        model = self.field.model
        strains = self.field.strains(self.state).rods
        stresses = self.field.stresses(self.state).rods
        own = np.where(self.setting.shares_in_service < 1, np.minimum(strains, stresses / STEEL_MODULUS), strains)
        return np.maximum(model.along_rods(own, AVERAGED_SHARE), 0)

    @cached_property
    def spacings(self) -> Array:
        """2 ls,max"""
        model = self.field.model
        bars = model.bars
        tensile_strength = self.setting.tensile_strength
        transferred = np.clip(self.stresses, 0, model.on_rods(tensile_strength / bars.effective_ratios))
        bond = BOND * tensile_strength * np.where(bars.is_plain, PLAIN_BOND, 1.0)
        return np.asarray(
            2 * (min(model.job.cover, MAX_COVER) + transferred * model.on_rods(bars.diameters / 4 / bond))
        )

    @cached_property
    def _outwards(self) -> Array:
        """To the face that a point lies along, as a chord does; zero for one in the web."""
        model = self.field.model
        rods = model.rods
        region = model.job.region
        normals = left_of(rods.directions[rods.lines])
        left, right = (region.rays(rods.points, side * normals)[0] for side in (1, -1))
        is_near = np.minimum(left, right) < NEAR_EDGE * np.minimum(left + right, model.rod_depths)
        return np.asarray(normals * (np.where(left < right, 1, -1) * is_near)[:, None])

    @cached_property
    def normals(self) -> Array:
        """To the cracks. One meets a face squarely."""
        model = self.field.model
        continuum = model.continuum
        stresses = self.field.stresses(self.state)
        weights = self.field.compression(self.state, stresses) + 1e-6
        cos, sin = (continuum.averaged(each, weights) for each in (stresses.principal.cos, stresses.principal.sin))
        angles = (np.arctan2(sin, cos) / 2)[3 * model.rods.elements]
        in_the_web = np.column_stack([np.cos(angles), np.sin(angles)])
        return np.where(self._outwards.any(axis=1)[:, None], model.rods.directions[model.rods.lines], in_the_web)

    @cached_property
    def _cosines(self) -> Array:
        rods = self.field.model.rods
        return np.maximum(np.abs((self.normals * rods.directions[rods.lines]).sum(axis=1)), FLATTEST_CROSSING)

    @cached_property
    def widths(self) -> Array:
        return np.asarray(self.spacings * self.strains / self._cosines * self.is_cracked)

    def width_at(self, point: int) -> Cited:
        model = self.field.model
        formula = Formula(
            "w = 2 ls,max εsm / cos θ = {spacing:.0f} × {strain:.6f} / {cosine:.2f}, "
            "ρeff = {ratio:.4f}, σs = {stress:.0f}",
            spacing=LENGTH.number(self.spacings[point]),
            strain=float(self.strains[point]),
            cosine=float(self._cosines[point]),
            ratio=float(model.bars.effective_ratios[model.rods.lines[point]]),
            stress=STRESS.number(self.stresses[point]),
        )
        return Cited(float(self.widths[point]), CLAUSE, formula)

    @cached_property
    def is_in_a_chord(self) -> Array:
        """Whether a point is of main bars along a face of a member. A hanger along the end of a beam is not."""
        model = self.field.model
        region = model.job.region
        points = model.rods.points
        is_main = model.on_rods([model.bars.bar_of(line).role == TIE for line in range(len(model.bars.ends))]) > 0
        near, faces = region.rays(points, self._outwards)
        depths = near + np.minimum(region.rays(points, -self._outwards)[0], norm(region.extent))
        is_long = norm(region.ends - region.starts)[faces] >= SHORTEST_FACE * depths
        is_along = -(region.normals[faces] * self._outwards).sum(axis=1) > math.cos(STEEPEST_FACE)
        return np.asarray(is_main & is_long & is_along)

    def chord_at(self, point: int) -> Chord:
        """The section through a point of a chord."""
        model = self.field.model
        job = model.job
        at = model.rods.points[point]
        direction = model.rods.directions[model.rods.lines[point]]
        outward = self._outwards[point]
        near = job.region.ray(at, outward)
        depth = near + min(job.region.ray(at, -outward), float(norm(job.region.extent)))
        face = at + near * outward
        band = max(NEAR_EDGE * min(depth, model.rod_depths[point]), near + 1)
        found = list(self._bars_through(face, -outward, band))
        main = [(bar, stress) for bar, stress, is_main in found if is_main and stress > 0]
        bars = [bar for bar, _ in main]
        zone = chord_zone(bars, face, outward, float(job.part.thickness_at(at[None])[0]), depth)
        zone = replace(
            zone,
            is_bent=self._is_bent(face, -outward, depth, direction),
            has_good_bond=bonds_well(job, at, direction),
        )
        stress = float(np.average([stress for _, stress in main], weights=[bar.area for bar in bars]))
        layers = list(layers_at_face(zone, [bar for bar, _, _ in found], face, outward))
        return Chord(zone, stress, layers, face, -outward, band)

    def _bars_through(self, face: Array, inward: Array, band: float) -> Iterator[tuple[CutBar, float, bool]]:
        """Each bar along a face that passes a place, with its stress there and whether it is a main one."""
        model = self.field.model
        rods = model.rods
        legs = model.bars.legs
        crossings = legs.across(face, inward, (0, band), PARALLEL)
        for leg, depth, z, area in zip(crossings.legs, crossings.places, crossings.z, crossings.areas, strict=True):
            line = model.bars.line_of_leg.get(int(leg))
            if line is None or rods.firsts[line] == rods.firsts[line + 1]:
                continue
            own = rods.points_of(line)
            at = face + depth * inward
            stress = np.interp(
                (at - rods.ends[line, 0]) @ rods.directions[line], rods.distances[own], self.stresses[own]
            )
            bar = CutBar(np.array([*at, z]), legs.diameters[leg], area)
            yield bar, float(stress), legs.owners[leg][0].bar.role == TIE

    def _is_bent(self, face: Array, inward: Array, depth: float, direction: Array) -> bool:
        """Whether any of the section is shortened along the chord."""
        mesh = self.field.model.continuum.mesh
        elements = mesh.elements_at(face + np.outer(np.linspace(0.3, 0.98, 8), depth * inward))
        strains = self.field.strains(self.state).concrete.reshape(-1, 3, 3)[elements[elements >= 0]]
        x, y = direction
        return bool((strains @ [x * x, y * y, x * y] < 0).any())

    def drawn(self, widths: Array) -> Array:
        """As `FieldPicture.cracks`: the widest, and then each that is not too near a wider one."""
        model = self.field.model
        points = model.rods.points
        is_free = widths > FAINTEST * widths.max(initial=0)
        rows = []
        while is_free.any():
            point = int((widths * is_free).argmax())
            depth = model.rod_depths[point]
            angle = math.atan2(self.normals[point, 0], -self.normals[point, 1])
            rows.append([*points[point], angle, DRAWN_LENGTH * depth * widths[point] / widths.max(), widths[point]])
            is_free &= norm(points - points[point]) > DRAWN_SPACING * depth
        return np.reshape(rows, (-1, 5))


@dataclass(frozen=True, eq=False)
class Chord:
    """The main bars under a face, at one section."""

    zone: TensionZone
    stress: float  # their mean
    layers: list[TensionZone]  # the same, with the cover and the spacing of any bars that lie nearer the face
    face: Array
    inward: Array
    band: float  # the depth within which they lie
