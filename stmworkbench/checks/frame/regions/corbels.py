"""A corbel on a column: a tie and one strut, in the corbel's own plane; and its code's own rules.

    F
    ↓
C───A      A lies under the load, on the tie
  ╱
 B         B lies inside the column, on a nodal zone that is just large enough
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.regions.models import (
    LARGER_REGION,
    LocalModel,
    NodeForce,
    Region,
    angle_check,
    lacking_area,
    mesh_across,
    mesh_check,
    solved,
    strut_check,
    strut_limit,
    tie_check,
)
from stmworkbench.codes.base import Code
from stmworkbench.codes.ec2_2004.corbels import Ec2CorbelRules
from stmworkbench.codes.rules import corbels as rules
from stmworkbench.codes.rules.brackets import ConcreteLimit, RequiredSteel
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.members import Column, Corbel, Y
from stmworkbench.model.frame.needs import LEVEL_LINKS, LOOPS, UPRIGHT_LINKS, BarNeed, Use
from stmworkbench.model.frame.seats import Seat, distance_from_web
from stmworkbench.model.strut_and_tie.nodal_zones import NodeKind
from stmworkbench.model.strut_and_tie.struts import StrutState
from stmworkbench.model.strut_and_tie.truss import PLATE
from stmworkbench.reinforcement.space_legs import Crossed
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import FORCE, LENGTH, STRESS

TIE_BAND = 0.3  # of its depth, from its top: the bars there are its tie
TO_FIRST_BAR = 15.0  # mm inside the cover, where a tie without bars is taken to lie
TO_COLUMN_BARS = 25.0  # likewise
SPARE = 0.98  # of its strength, to which the lower node is stressed

UPLIFT = CheckType(
    "frame.corbel_uplift",
    Message("Uplift on the corbel"),
    Category.RESISTANCE,
    FORCE,
    Message("A corbel takes loads that press on its top. Add the weight that holds this one down."),
)
PAST_THE_PLATE = CheckType(
    "frame.loop_past_plate",
    Message("Reach of the tie past the plate"),
    Category.DETAILING,
    LENGTH,
    Message("Move the plate back from the tip, or make the corbel longer."),
)
COLUMN_STRUT = CheckType(
    "frame.column_strut",
    Message("Strut across the column"),
    Category.CONCRETE,
    STRESS,
    Message("Make the corbel deeper, or the column larger."),
)
PANEL_WIDTH = 0.3  # of a panel's diagonal: the width of the strut along it, which is the workbench's own


@dataclass(frozen=True, eq=False)
class LoadedCorbel:
    """Arrays have a row for each combination."""

    context: FrameContext
    column: Column
    corbel: Corbel

    @cached_property
    def seats(self) -> list[Seat]:
        return [seat for seat in self.context.job.seats_on(self.column) if seat.feature is self.corbel]

    @cached_property
    def _loads(self) -> Array:
        """(seats, combinations, 3)"""
        loads = [self.context.statics.on_seat(seat)[:, :3] for seat in self.seats]
        return np.reshape(loads, (-1, len(self.context.statics.names), 3))

    @cached_property
    def forces(self) -> Array:
        return np.asarray(-self._loads[..., Y].sum(axis=0))

    @cached_property
    def pulls(self) -> Array:
        """Towards its tip."""
        return np.asarray(self.corbel.side * self._loads[..., self.corbel.axis].sum(axis=0))

    @cached_property
    def moments(self) -> Array:
        """Of the vertical forces, about the column's face."""
        return np.asarray(-np.dot([distance_from_web(seat) for seat in self.seats], self._loads[..., Y]))

    @cached_property
    def plate(self) -> tuple[float, float, float]:
        """The distances of its inner and its outer edge from the column, and its width: of all its plates together."""
        corbel = self.corbel
        corners = np.concatenate([seat.box for seat in self.seats])
        distances = corbel.side * (corners[:, corbel.axis] - self.column.root_of(corbel))
        return float(distances.min()), float(distances.max()), float(np.ptp(corners[:, corbel.across]))

    @property
    def offsets(self) -> tuple[float, float]:
        middle = self.column.middle_of(self.corbel)
        return middle - self.corbel.width / 2, middle + self.corbel.width / 2

    def bars_at(self, distance: float, depths: tuple[float, float]) -> Crossed:
        """The legs along it, that far from the column's face and between two depths under its top."""
        corbel = self.corbel
        station = self.column.root_of(corbel) + corbel.side * distance
        crossed = self.context.steel.legs.crossing(corbel.axis, station).within(corbel.across, *self.offsets)
        return crossed.within(Y, corbel.top - depths[1], corbel.top - depths[0])

    def tie_at(self, distance: float) -> Crossed:
        return self.bars_at(distance, (0.0, TIE_BAND * self.corbel.depth))

    @cached_property
    def tie(self) -> Crossed:
        return self.tie_at(1.0)

    @cached_property
    def tie_area(self) -> float:
        """As developed from the plate's inner edge."""
        return self.developed_from(self.plate[0])

    def developed_from(self, distance: float) -> float:
        """The area of its tie, as developed outwards from there and inwards from the column's near bars."""
        legs = self.context.steel.legs
        corbel = self.corbel
        outer = self.tie_at(max(distance, 1.0))
        inner = self.tie_at(-self.context.job.cover - TO_COLUMN_BARS)
        enough = None
        if self.context.code.loops_anchor_corbels and sum(self.plate[:2]) / 2 <= self.effective_depth:
            enough = self.column.root_of(corbel) + corbel.side * self.plate[1]
        return min(
            float(outer.areas @ legs.shares_in_loops(outer, corbel.axis, corbel.side, enough)),
            float(inner.areas @ legs.shares_in_loops(inner, corbel.axis, -corbel.side)),
        )

    @cached_property
    def tie_depth(self) -> float:
        """Of its centroid, from the top."""
        if not len(self.tie.legs):
            return self.context.job.cover + TO_FIRST_BAR
        return float(self.corbel.top - np.average(self.tie.points[:, Y], weights=self.tie.areas))

    @property
    def effective_depth(self) -> float:
        return self.corbel.depth - self.tie_depth

    @cached_property
    def skews(self) -> Array:
        """The eccentricity of the load from its middle, as it reaches the tie."""
        corbel = self.corbel
        offsets = [seat.at[corbel.across] - self.column.middle_of(corbel) for seat in self.seats]
        turning = np.abs(np.dot(offsets, self._loads[..., Y])) + np.abs(self.sideways) * self.effective_depth
        return np.asarray(turning / np.maximum(self.forces, 1.0))

    @property
    def sideways(self) -> Array:
        return np.asarray(self._loads[..., self.corbel.across].sum(axis=0))

    @cached_property
    def row(self) -> int:
        """Of the combination that bends it most."""
        return int((self.moments + self.pulls * self.corbel.depth)[self.context.rows].argmax())

    @property
    def breadth(self) -> float:
        """That is centred on its load."""
        return max(self.corbel.width - 2 * float(self.skews[self.row]), 1.0)

    def lower_node(self, code: Code) -> tuple[rules.TwoBarTruss, float]:
        """The truss whose lower node is at its strength under the greatest load; and the distance of A."""
        rows = self.context.rows
        force = float(self.forces[rows].max())
        with_pull = self.moments + np.maximum(self.pulls, 0) * self.tie_depth
        distance = float(with_pull[self.row] / max(self.forces[self.row], 1.0))
        angle = math.pi / 4
        for _ in range(3):  # the strength may depend on the angle
            stress = SPARE * strut_limit(code, NodeKind.CCC, angle, self.corbel.depth).value
            truss = rules.two_bar_truss(force, distance, self.breadth, self.effective_depth, stress)
            angle = math.atan2(truss.lever_arm, truss.span)
        return truss, distance

    def model(self, code: Code) -> LocalModel:
        corbel = self.corbel
        column = self.column
        truss, distance = self.lower_node(code)
        level = corbel.top - self.tie_depth
        half_side = column.side_along(corbel.axis) / 2
        points = {
            "A": column.corbel_point(corbel, distance, level),
            "B": column.corbel_point(corbel, -min(truss.node_width / 2, half_side), level - truss.lever_arm),
            "C": column.corbel_point(corbel, -half_side, level),
        }
        in_plane = np.eye(3)[corbel.axis] + np.eye(3)[Y]
        loads = [
            NodeForce("A", own * in_plane, seat.action.name, PLATE)
            for seat, own in zip(self.seats, self._loads, strict=True)
        ]
        tag = f"C{self.context.job.frame.subject_of(column, corbel).name}:"
        model = solved(tag, points, ("AB", "AC"), loads, {"B": (corbel.axis, Y), "C": (corbel.axis,)})
        return replace(model, legs={"AC": self.tie.legs})


def corbel_region(context: FrameContext, column: Column, corbel: Corbel) -> Region:
    loaded = LoadedCorbel(context, column, corbel)
    if not loaded.seats or not np.abs(loaded.forces[context.rows]).max():
        return Region([])
    subject = context.job.frame.subject_of(column, corbel)
    lowest = int(loaded.forces[context.rows].argmin())
    if loaded.forces[lowest] < 0:
        limit = Cited(0.0, context.code.model_clause)
        return Region(
            [Finding(context.at_most(UPLIFT, subject, -loaded.forces[lowest], limit, lowest, loaded.seats[0].at))]
        )

    mesh = mesh_across(context, loaded.model(context.code), "AB", corbel.axis, loaded.offsets, loaded.tie.legs)
    code = replace(context.code, has_mesh=mesh.across >= mesh.minimum.value - 1e-9)
    model = loaded.model(code)
    links = BarNeed(Use(column, LEVEL_LINKS, corbel), mesh.lacking_level_area)
    findings = [
        *_model_findings(loaded, code, model),
        Finding(mesh_check(context, subject, model, "AB", mesh.across, mesh), (links,)),
        *_rule_findings(loaded, model),
    ]
    return Region(findings, model)


def _more_loops(loaded: LoadedCorbel, lacking: float) -> tuple[BarNeed]:
    return (BarNeed(Use(loaded.column, LOOPS, loaded.corbel), lacking),)


def _model_findings(loaded: LoadedCorbel, code: Code, model: LocalModel) -> Iterator[Finding]:
    context = loaded.context
    corbel = loaded.corbel
    rows = context.rows
    subject = context.job.frame.subject_of(loaded.column, corbel)
    inner_edge, outer_edge, plate_width = loaded.plate

    # A load off its middle, or across it, puts more on the legs of one side.
    between_legs = corbel.width - 2 * context.job.cover
    tension = np.maximum(model.forces["AC"], 0)
    one_sided = 2 * (tension * loaded.skews + np.abs(loaded.sideways) * outer_edge) / between_legs
    strength = code.tie_stress()
    check = tie_check(
        context, subject, model, "AC", loaded.tie_area, strength, one_sided[rows], Message("for its skew")
    )
    yield Finding(check, _more_loops(loaded, lacking_area(check, strength)))

    slope = model.slope("AB")
    height = 2 * loaded.tie_depth
    under_plate = (outer_edge - inner_edge, height, min(loaded.breadth, plate_width + height))
    limit = strut_limit(code, NodeKind.CCT, slope, corbel.depth)
    yield Finding(strut_check(context, subject, model, "AB", "A", under_plate, limit))
    truss, _ = loaded.lower_node(code)
    in_column = (
        min(truss.node_width, loaded.column.side_along(corbel.axis)),
        min(truss.node_height, corbel.depth / 2),
        loaded.breadth,
    )
    limit = strut_limit(code, NodeKind.CCC, slope, corbel.depth)
    yield Finding(strut_check(context, subject, model, "AB", "B", in_column, limit))
    yield Finding(angle_check(context, subject, model, "AB"))
    yield _strut_across_column(loaded, code, model)

    corners = context.steel.legs.corners[loaded.tie.legs][..., corbel.axis]
    reaches = (corbel.side * (corners - loaded.column.root_of(corbel))).max(axis=1, initial=0)
    edge = Cited(outer_edge, code.model_clause, Message("from the column to the plate's outer edge"))
    yield Finding(context.at_least(PAST_THE_PLATE, subject, reaches.max(initial=0), edge, None, model.points["A"]))


def _strut_across_column(loaded: LoadedCorbel, code: Code, model: LocalModel) -> Finding:
    """From the far end of the tie down to B. It takes what the tie of a corbel opposite does not balance."""
    context = loaded.context
    column = loaded.column
    corbel = loaded.corbel
    unbalanced = model.forces["AC"]
    opposite = column.opposite_of(corbel)
    if opposite and (other := LoadedCorbel(context, column, opposite)).seats and other.forces[context.rows].max() > 0:
        unbalanced = unbalanced - other.model(code).forces["AC"]
    height = float(model.points["C"][Y] - model.points["B"][Y])
    length = column.side_along(corbel.axis) - 2 * (context.job.cover + TO_COLUMN_BARS)
    shears = np.maximum(unbalanced[context.rows], 0)
    row = int(shears.argmax())
    stress, limit = panel_stress(code, float(shears[row]), length, height, column.side_along(corbel.across))
    subject = context.job.frame.subject_of(column, corbel)
    return Finding(context.at_most(COLUMN_STRUT, subject, stress, limit, row, model.points["C"]))


def panel_stress(code: Code, shear: float, length: float, height: float, breadth: float) -> tuple[float, Cited]:
    """In the diagonal of a panel under a level shear, and its limit."""
    diagonal = math.hypot(length, height)
    force = shear * diagonal / length
    slope = math.atan2(height, length)
    limit = strut_limit(
        code,
        NodeKind.CTT,
        max(min(slope, math.pi / 2 - slope), code.min_strut_angle().value),
        height,
        StrutState.CRACKED,
    )
    working = Formula(
        "C / (w b) = {force:.1f} / ({width:.0f} × {breadth:.0f}); {limit}",
        force=FORCE(force),
        width=LENGTH.number(PANEL_WIDTH * diagonal),
        breadth=LENGTH.number(breadth),
        limit=limit.formula,
    )
    return force / (PANEL_WIDTH * diagonal * breadth), replace(limit, formula=working)


def rules_of(code: Code) -> rules.CorbelRules:
    """A code without its own adopts those of EN 1992-1-1:2004."""
    return (code.corbel_rules or code.ledges.bracket_rules or Ec2CorbelRules)()


def _rule_findings(loaded: LoadedCorbel, model: LocalModel) -> Iterator[Finding]:
    """A corbel that is too long for the rules is left to its model. Their limits on its force and tip still hold."""
    context = loaded.context
    code = context.code
    corbel = loaded.corbel
    own_rules = rules_of(code)
    subject = context.job.frame.subject_of(loaded.column, corbel)
    at = model.points["A"]
    for row in {loaded.row, int(loaded.forces[context.rows].argmax())}:
        force = float(loaded.forces[row])
        span = float(loaded.moments[row]) / max(force, 1.0)
        as_rules_see_it = rules.Corbel(
            force=max(force, 1.0),
            horizontal_force=max(float(loaded.pulls[row]), 0.0),
            shear_span=span,
            width=loaded.breadth,
            depth=corbel.depth,
            effective_depth=loaded.effective_depth,
            outer_depth=corbel.depth_at(loaded.plate[1]),
            depth_at_load=corbel.depth_at(span),
            fck=code.fck,
            fyk=code.fyk,
            fyd=code.fyd,
            tie_area=float(model.forces["AC"][row]) / code.tie_stress().value,
            is_new=not code.is_existing,
            gamma_c=code.gamma_c,
            alpha_cc=code.parameters.get("alpha_cc", 1.0),
        )
        is_short = span <= own_rules.max_shear_span(corbel.depth, loaded.effective_depth)
        for finding in own_rules.findings(as_rules_see_it):
            if isinstance(finding, ConcreteLimit) and finding.check_type in (rules.MAX_FORCE, rules.TIP_DEPTH):
                check = context.at_most(finding.check_type, subject, finding.demand, finding.capacity, row, at)
                yield Finding(check if check.passed else replace(check, remedy=LARGER_REGION, needs_concrete=True))
            elif isinstance(finding, RequiredSteel) and is_short:
                yield _steel_finding(loaded, own_rules, finding, row, at)


def _steel_finding(
    loaded: LoadedCorbel, own_rules: rules.CorbelRules, required: RequiredSteel, row: int, at: Array
) -> Finding:
    context = loaded.context
    legs = context.steel.legs
    corbel = loaded.corbel
    column = loaded.column
    if required.check_type == rules.MAIN_TIE:
        provided = loaded.developed_from(0.0)  # these rules are for the section at the column's face
        needs = _more_loops(loaded, required.area.value - provided)
    elif required.check_type == rules.HORIZONTAL_STIRRUPS:
        lowest = (
            loaded.tie_depth + 2 / 3 * loaded.effective_depth
            if own_rules.stirrups_in_upper_two_thirds
            else corbel.depth
        )
        crossed = loaded.bars_at(1.0, (TIE_BAND * corbel.depth, lowest))
        provided = float((crossed.areas * legs.shares(crossed))[legs.is_link[crossed.legs]].sum())
        needs = (BarNeed(Use(column, LEVEL_LINKS, corbel), required.area.value - provided),)
    else:
        root = column.root_of(corbel)
        crossed = legs.crossing(Y, corbel.top - corbel.tip_depth / 2).within(corbel.across, *loaded.offsets)
        crossed = crossed.within(corbel.axis, *sorted((root, root + corbel.side * loaded.plate[1])))
        provided = float(crossed.areas[legs.is_link[crossed.legs]].sum())
        needs = (BarNeed(Use(column, UPRIGHT_LINKS, corbel), required.area.value - provided),)
    subject = context.job.frame.subject_of(column, corbel)
    return Finding(context.at_least(required.check_type, subject, provided, required.area, row, at), needs)
