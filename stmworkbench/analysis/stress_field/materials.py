"""The laws of concrete and steel in the field. Tension is positive, and arrays have an entry for each point.

Each stress rises with its strain, so for given strengths the field is the minimum of a convex energy. Cracks and
crushing lower the strengths, which `Concrete.softening` and `Steel.rupture` give.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from stmworkbench.codes.base import STEEL_MODULUS
from stmworkbench.codes.mean import softening_by_cracks
from stmworkbench.geometry.vectors import Array

# What keeps idle concrete in its place. Neither is enough to carry a load.
RESIDUAL_TENSION = 0.005  # MPa
RESIDUAL_STIFFNESS = 1e-5  # of the modulus

CRUSHING_STRAIN = 0.0035  # εcu, EN 1992-1-1:2004, Table 3.1
SUSTAINED_STIFFENING = 0.4  # kt, EN 1992-1-1:2004, 7.3.4(2)
RUPTURE_STRAIN = 0.02  # the mean strain of a bar in concrete. At a crack it is then about εuk of class B, 5 %
BROKEN_STRAIN = 0.03  # by which its force has fallen to nothing
SLIGHT_HARDENING = 1e-4  # of the modulus


class PrincipalStrains(NamedTuple):
    values: Array  # (2, points): the greater and the lesser
    cos: Array  # of twice the angle from x to the greater
    sin: Array

    @staticmethod
    def of(strains: Array) -> PrincipalStrains:
        """Mohr's circle, from [xx, yy, xy]."""
        xx, yy, xy = strains.T
        difference = xx - yy + 1e-20  # so that a circle without a radius has a direction
        diameter = np.sqrt(difference**2 + xy**2)
        return PrincipalStrains(
            np.array([xx + yy + diameter, xx + yy - diameter]) / 2, difference / diameter, xy / diameter
        )

    @property
    def directions(self) -> Array:
        """Of the greater, which is square to the cracks."""
        angles = np.arctan2(self.sin, self.cos) / 2
        return np.column_stack([np.cos(angles), np.sin(angles)])


@dataclass(frozen=True, eq=False)
class Concrete:
    """Its stresses follow the principal strains. In compression σ = f tanh(E ε / f), and it has no tension."""

    modulus: float
    strengths: Array  # f, before softening
    cracked_shares: Array | float = 1.0  # of f, that wide cracks leave
    confined_shares: Array | float = 0.0  # 1 under a plate, where it does not soften, and 0 away from one
    is_uncracked: Array | bool = False  # where it is elastic in tension too, as it may be in service

    def softening(self, across: Array, along: Array) -> Array:
        """kc: the share of its strength that is left by the strain across the compression, and by crushing."""
        uncrushed_shares = CRUSHING_STRAIN / np.maximum(-along, CRUSHING_STRAIN)
        left = softening_by_cracks(across, self.cracked_shares) * uncrushed_shares
        return np.asarray(left + self.confined_shares * (1 - left))

    def _without_cracks(self, strains: Array, blur: float = 0.0) -> tuple[Array, Array]:
        """min(ε, 0) with its corner rounded, and its rate."""
        rounding = 2 * RESIDUAL_TENSION / self.modulus + blur
        root = np.sqrt(strains**2 + rounding**2)
        closed = (strains - root + rounding) / 2
        rates = (1 - strains / root) / 2
        if self.is_uncracked is False:
            return closed, rates
        return np.where(self.is_uncracked, strains, closed), np.where(self.is_uncracked, 1.0, rates)

    def principal_stresses(self, strains: Array, softening: Array) -> Array:
        strengths = self.strengths * softening
        closed, _ = self._without_cracks(strains)
        residual = RESIDUAL_STIFFNESS * self.modulus * strains
        return np.asarray(strengths * np.tanh(self.modulus / strengths * closed) + residual)

    def stresses(self, strains: PrincipalStrains, softening: Array) -> Array:
        """[xx, yy, xy]"""
        greater, lesser = self.principal_stresses(strains.values, softening)
        mean = (greater + lesser) / 2
        radius = (greater - lesser) / 2
        return np.array([mean + radius * strains.cos, mean - radius * strains.cos, radius * strains.sin]).T

    def tangents(self, strains: PrincipalStrains, softening: Array, blur: float) -> Array:
        """(points, 3, 3). With a `blur`, a crack that is nearly closed has some stiffness, which steadies the steps."""
        strengths = self.strengths * softening
        stresses = self.principal_stresses(strains.values, softening)
        _, rates = self._without_cracks(strains.values, blur)
        used = np.minimum(np.abs(stresses) / strengths, 1)
        first, second = self.modulus * ((1 - used**2) * rates + RESIDUAL_STIFFNESS)
        # In axes that turn with the strains, G = (σ1 - σ2) / 2 (ε1 - ε2).
        diameters = np.maximum(strains.values[0] - strains.values[1], 1e-12)
        shear = np.maximum((stresses[0] - stresses[1]) / diameters, np.minimum(first, second)) / 2
        cos = strains.cos
        sin = strains.sin
        to_those_axes = np.array([[1 + cos, 1 - cos, sin], [1 - cos, 1 + cos, -sin], [-2 * sin, 2 * sin, 2 * cos]]) / 2
        moduli = np.array([first, second, shear])
        return np.asarray(to_those_axes.T * moduli.T[:, None] @ to_those_axes.transpose(2, 0, 1))


@dataclass(frozen=True, eq=False)
class Steel:
    """The stress of a bar at a crack, from its mean strain. The concrete between the cracks stiffens it in tension:

        εsm = (σs - kt min(σs, σsr)) / Es                     EN 1992-1-1:2004, (7.9)

    It yields at its strength, or slips at what its anchorage develops.
    """

    in_tension: Array  # the most that it takes
    in_compression: Array  # likewise, as a positive stress
    cracking_stresses: Array  # σsr, at which the concrete round it cracks
    hardening: Array | float = 0.0  # the modulus beyond yield
    is_brittle: Array | bool = False  # it breaks at `RUPTURE_STRAIN`

    def stresses(self, strains: Array) -> tuple[Array, Array]:
        """And their rates."""
        bare = STEEL_MODULUS * strains
        is_forming_cracks = (bare > 0) & (bare < (1 - SUSTAINED_STIFFENING) * self.cracking_stresses)
        stiffened = bare + SUSTAINED_STIFFENING * self.cracking_stresses * (bare > 0)
        elastic = np.where(is_forming_cracks, bare / (1 - SUSTAINED_STIFFENING), stiffened)
        rates = STEEL_MODULUS * np.where(is_forming_cracks, 1 / (1 - SUSTAINED_STIFFENING), 1.0)
        limited = np.clip(elastic, -self.in_compression, self.in_tension)
        share = self.hardening / STEEL_MODULUS + SLIGHT_HARDENING * (self.in_tension > 0)
        return limited + share * (elastic - limited), rates * np.where(elastic == limited, 1.0, share)

    def rupture(self, strains: Array) -> Array:
        """The share of its force that a bar keeps."""
        left = np.clip((BROKEN_STRAIN - strains) / (BROKEN_STRAIN - RUPTURE_STRAIN), 0, 1)
        return np.where(self.is_brittle, left, 1.0)
