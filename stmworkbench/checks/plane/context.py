"""What the checks of a plane part share: its nodal zones, the classes of its struts, and the bands of its ties."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

import numpy as np

from stmworkbench.checks.context import TrussContext
from stmworkbench.checks.members.b_regions import BRegion, members_by_sections
from stmworkbench.codes.base import STEEL_MODULUS
from stmworkbench.geometry.vectors import Array, cross
from stmworkbench.model.checks import Check, CheckType, Cited
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.strut_and_tie.nodal_zones import NodalZone, band_margin, nodal_zones_of
from stmworkbench.model.strut_and_tie.struts import CROSSES_CRACKS, FAN, Strut, StrutState, struts_of
from stmworkbench.model.strut_and_tie.truss import PLATE
from stmworkbench.model.subjects import Subject
from stmworkbench.text.message import Message
from stmworkbench.text.units import FORCE, LENGTH

MIN_SIZE = 1.0  # mm: a face with no room at all still gets a finite stress
KINK = math.radians(30)  # two struts that turn by less at a node are the pieces of one bent strut


@dataclass(frozen=True)
class StrutRules:
    """The three points in which an assessment judges struts otherwise than a design does.

    An assessment searches for the model that carries most. So it would find any way in which a trifle of steel, or of
    force, changes a strut's strength. Each rule closes one such way.
    """

    # Where a strut's strength falls with the strain of a tie, it takes the worst of all the ties that it meets or
    # crosses, and not just the one at the flattest angle. Otherwise an idle stirrup would hide one that yields.
    takes_worst_tie: bool
    # A strut that turns by less than KINK at a node is as weak as its weakest piece, and is cracked if a tie turns it.
    # Otherwise the lightest stirrup would change its class.
    joins_bent_struts: bool


DESIGN_STRUT_RULES = StrutRules(takes_worst_tie=False, joins_bent_struts=False)
ASSESSMENT_STRUT_RULES = StrutRules(takes_worst_tie=True, joins_bent_struts=True)


class StrutBend(NamedTuple):
    """A strut, and another in which it goes on beyond a node."""

    strut: int
    onward: int
    turn: float  # radians, positive to the left


@dataclass(frozen=True, eq=False)
class PlaneContext(TrussContext):
    """The context of a plane part, for a design and an assessment alike.

    The two differ in `strut_rules`, and in which bars a tie has. For the bars, an assessment overrides `legs` and
    `bar_stresses`, and the three methods under "The band of a tie".
    """

    job: PlaneJob
    strut_rules: StrutRules = DESIGN_STRUT_RULES
    b_regions: tuple[BRegion, ...] = ()

    @cached_property
    def by_sections(self) -> frozenset[int]:
        return members_by_sections(self.truss, self.b_regions) | self.beyond_cuts

    @cached_property
    def beyond_cuts(self) -> frozenset[int]:
        """The ties that are drawn along a cut. They are stirrups of the member that goes on, and get no bars here."""
        return self.truss.along_cuts & set(self.truss.ties) if self.job.truss else frozenset()

    def is_in_b_region(self, point: Array) -> bool:
        return any(region.holds(point) for region in self.b_regions)

    @cached_property
    def nodal_zones(self) -> list[NodalZone]:
        """One for each node."""
        return nodal_zones_of(self.truss, self.job.region)

    @cached_property
    def link_lines(self) -> Array:
        """The closed links in elevation, which hold the bars of a chord: (links, 2, 2)."""
        return np.array([bar.ring[:2, :2] for bar in self.cage.bars if bar.ring is not None]).reshape(-1, 2, 2)

    # The classes of the struts

    @cached_property
    def lone_struts(self) -> list[Strut]:
        """For each member, its class by itself, with the strain of the tie that cracks it."""
        strains = {tie: stress / STEEL_MODULUS for tie, stress in self.bar_stresses.items()}
        struts = []
        for strut in struts_of(self.job, self.truss):
            if strut.tie in strains:
                strut = replace(strut, strain=strains[strut.tie])
            if self.strut_rules.takes_worst_tie:
                strut = self._with_worst_tie(strut, strains)
            struts.append(strut)
        return struts

    @cached_property
    def struts(self) -> list[Strut]:
        """For each member, its class as it is judged: its own, unless it is a piece of a bent strut."""
        truss = self.truss
        struts = [self.lone_struts[member] for member in self.cracked_as]
        for strut, onward, _ in self._kinks:
            (node,) = set(truss.pairs[strut]) & set(truss.pairs[onward])
            is_turned_by_a_tie = truss.tension[truss.members_at(node)].any()
            if struts[strut].state is StrutState.SPLIT and is_turned_by_a_tie:
                struts[strut] = replace(struts[strut], state=StrutState.CRACKED, shape=FAN, reason=CROSSES_CRACKS)
        return struts

    @cached_property
    def cracked_as(self) -> list[int]:
        """For each member, the one whose class it takes: itself, or a weaker piece of the same bent strut."""
        weakest = list(range(len(self.truss.pairs)))
        is_settled = False
        while not is_settled:  # a class passes along a strut one piece at a time
            before = list(weakest)
            for strut, onward, _ in self._kinks:
                weakest[strut] = min(weakest[strut], weakest[onward], key=self._lone_strength)
            is_settled = weakest == before
        return weakest

    @cached_property
    def bends(self) -> list[StrutBend]:
        """Each pair of struts that meet at a node without a plate, in both orders. The first is never a chord."""
        truss = self.truss
        nodes_on_plates = {action.node for action in truss.nodal_actions if action.kind == PLATE}
        bends = []
        for node in set(range(len(truss.points))) - nodes_on_plates:
            for strut, onward in permutations(truss.struts_at(node), 2):
                if self.lone_struts[strut].state is StrutState.UNCRACKED:
                    continue
                arriving = -truss.leaving(strut, node)
                leaving = truss.leaving(onward, node)
                bends.append(StrutBend(strut, onward, math.atan2(cross(arriving, leaving), arriving @ leaving)))
        return bends

    @property
    def _kinks(self) -> list[StrutBend]:
        """The bends that join two pieces of one strut."""
        if not self.strut_rules.joins_bent_struts:
            return []
        return [bend for bend in self.bends if abs(bend.turn) < KINK]

    def _lone_strength(self, member: int) -> float:
        return self.code.strut_limit(self.lone_struts[member]).value

    def _with_worst_tie(self, strut: Strut, strains: dict[int, float]) -> Strut:
        """Its own tie lies at the flattest angle, so only one with more strain can be worse."""
        if strut.strain is None:
            return strut
        with_other_ties = [
            replace(strut, tie=tie, angle=angle, strain=strains[tie])
            for tie, angle in strut.met
            if strains.get(tie, 0) > strut.strain
        ]
        if not with_other_ties:
            return strut
        return min([strut, *with_other_ties], key=lambda each: self.code.strut_limit(each).value)

    # The band of a tie

    def band(self, tie: int) -> tuple[float, float]:
        """The spread of a tie's bars across it, and the margin of concrete that belongs to it on each side.

        The tie's width, which bounds its nodal zones, is spread + 2 × margin. In a design all its bars work alike.
        """
        legs = self.legs[tie]
        spread = float(np.ptp([leg.offset for leg in legs]))
        margin = band_margin(self.job.cover, max(leg.bar.diameter for leg in legs))
        return spread, margin

    def room_about(self, tie: int, node: int) -> float:
        """A further limit on a tie's width at a node, where its bars lie nearer to a face than the node does.

        A design has none, since its ties lie on their bars.
        """
        return math.inf

    def strength_within(self, tie: int, reach: float) -> float:
        """The resistance of those bars of a tie that lie within a distance of its axis. In a design it is As fyd."""
        area = sum(leg.bar.area for leg in self.legs[tie] if abs(leg.offset) <= reach)
        return area * self.code.tie_stress().value

    # A stress in the concrete

    def stress_check(
        self,
        subject: Subject,
        check_type: CheckType,
        combination: int,
        force: float,
        width: float,
        limit: Cited,
        thickness: float = 0.0,
    ) -> Check:
        """σ = F / (w t) against a limit. w lies in the plane, and t is the part's thickness unless less is given."""
        width = max(width, MIN_SIZE)
        thickness = thickness or self.job.part.thickness
        working = Message(
            "{force:.1f} on {width:.0f} × {thickness:g}; {limit}",
            force=FORCE(force),
            width=LENGTH.number(width),
            thickness=LENGTH(round(thickness, 1)),
            limit=limit.formula,
        )
        stress = force / (width * thickness)
        return check_type.at_most(subject, stress, limit, self.truss.combinations[combination], working)
