"""Whether a plane part stays on its supports: as a rigid body (EQU), and in the truss.

For each way in which the part could tip or lift, the work of the loads that drive it is set against the work of those
that hold it. Each piece of a permanent load takes its unfavourable or its favourable factor by itself.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from stmworkbench.analysis.truss.lifting import Motion, load_works, motions_of, pressing_way, weight_works
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.codes.base import Code
from stmworkbench.codes.rules.actions import Gamma
from stmworkbench.geometry.vectors import Array, frame_along
from stmworkbench.model.cases import PERMANENT, UNKNOWN, VARIABLE_KINDS, Case
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.parts.plane import PlaneJob, Support
from stmworkbench.model.strut_and_tie.truss import BALANCED, Truss
from stmworkbench.text.message import Message, Text, joined, position
from stmworkbench.text.units import AREA, FORCE, MOMENT, STRESS, Dimension

BESIDE_ANCHOR = 0.25  # of the part's size: bars so far beyond an anchored plate still take its pull
HARDLY_LIFTS = 1e-3  # of a motion's lift: an anchor that moves less is at the pivot
DIGITS = 3  # of kN and kN·m, so that a part which is just in balance passes

OVERTURNING = CheckType("support.overturning", Message("Overturning"), Category.RESISTANCE, MOMENT)
LIFTING = CheckType("support.lifting", Message("Lifting"), Category.RESISTANCE, FORCE)
UPLIFT = CheckType("support.uplift", Message("Uplift against the self-weight"), Category.RESISTANCE, FORCE)
PULL_ON_PLATE = CheckType(
    "support.pull_on_plate", Message("Pull on a plate that is not anchored"), Category.RESISTANCE, FORCE
)
STEEL_AT_ANCHOR = CheckType(
    "support.steel_at_anchor",
    Message("Steel at the anchor, against overturning"),
    Category.RESISTANCE,
    FORCE,
    Message("Give the loads that overturn the part a case of their own, so that the truss carries this pull."),
)


def overturning_checks(context: PlaneContext) -> Iterator[Check]:
    """Those of a design."""
    yield from rigid_body_checks(context.job, context.code)
    yield from _pulled_plates(context)
    yield from _steel_at_anchors(context)


def overturning_limits(context: PlaneContext) -> Iterator[Check]:
    """Those that bound an assessment's load factor, since the self-weight does not grow with the loads."""
    yield from uplift_limits(context.job, context.code)
    yield from _pulled_plates(context)


def uplift_limits(job: PlaneJob, code: Code) -> Iterator[Check]:
    working = Message("what the loads lift at this support, against what the self-weight holds down")
    for motion in motions_of(job):
        lifting = _balance_of_loads(job, code, motion).excess / motion.lift
        holding = -_balance_of_weight(job, code, motion).excess / motion.lift
        for combination in np.flatnonzero((lifting > 0) & (holding > 0)):
            limit = Cited(holding[combination], code.actions.equilibrium_clause(), working)
            yield UPLIFT.at_most(
                motion.support.subject, lifting[combination], limit, job.combination_names[combination]
            )


def overturns(job: PlaneJob, code: Code) -> bool:
    """Whether it fails as a rigid body, which no model and no steel can mend."""
    return not all(check.passed for check in rigid_body_checks(job, code))


# As a rigid body


def rigid_body_checks(job: PlaneJob, code: Code) -> Iterator[Check]:
    """Ed,dst ≤ Ed,stb for each way of tipping or lifting, under the loads as they are given."""
    for motion in motions_of(job):
        if motion.turn:
            check_type = OVERTURNING
            compared = Message(
                "moments about {pivot} that overturn the part, against those that hold it", pivot=position(motion.pivot)
            )
        else:
            check_type = LIFTING
            compared = Message("forces that lift the part off its plates, against those that hold it")
        working = joined("; ", (compared, _note_on_factors(job, code)))
        support = motion.support
        balance = _whole_balance(job, code, motion)
        for combination in np.flatnonzero(balance.overturning > 0):
            overturning = _rounded(balance.overturning[combination], check_type.dimension)
            holding = _rounded(balance.holding[combination], check_type.dimension)
            limit = Cited(holding, code.actions.equilibrium_clause(), working)
            check = check_type.at_most(support.subject, overturning, limit, job.combination_names[combination])
            yield replace(check, at=support.at, remedy="" if check.passed else _hold_down(support))


def _rounded(value: float, dimension: Dimension) -> float:
    return dimension.from_file(round(dimension.to_file(float(value)), DIGITS))


def _hold_down(support: Support) -> Message:
    return Message(
        "Hold it down and mark the support '{name}' as anchored, or add weight over it, or move the supports apart.",
        name=support.name,
    )


def _note_on_factors(job: PlaneJob, code: Code) -> Text:
    if not code.is_factored or not (job.combinations or job.self_weight):
        return ""
    gamma = code.actions.equilibrium_factors(Case(PERMANENT))
    return Message(
        "each permanent load times {unfavourable:g} or {favourable:g}",
        unfavourable=gamma.unfavourable,
        favourable=gamma.favourable,
    )


@dataclass(frozen=True)
class Balance:
    """Factored moments about a pivot, or forces: one value for each combination."""

    overturning: Array
    holding: Array

    @property
    def excess(self) -> Array:
        return self.overturning - self.holding

    def __add__(self, other: Balance) -> Balance:
        return Balance(self.overturning + other.overturning, self.holding + other.holding)

    def or_worse(self, other: Balance) -> Balance:
        """In each combination, the one with the greater excess."""
        is_worse = self.excess >= other.excess
        overturning = np.where(is_worse, self.overturning, other.overturning)
        holding = np.where(is_worse, self.holding, other.holding)
        return Balance(overturning, holding)


def _whole_balance(job: PlaneJob, code: Code, motion: Motion) -> Balance:
    return _balance_of_loads(job, code, motion) + _balance_of_weight(job, code, motion)


def _balance_of_weight(job: PlaneJob, code: Code, motion: Motion) -> Balance:
    works = weight_works(job, motion)
    factors = job.factors(job.self_weight.case if job.self_weight else None)
    if not code.is_factored:
        return _as_written(works, factors)
    return _as_permanent(works, factors, code.actions.equilibrium_factors(Case(PERMANENT)))


def _balance_of_loads(job: PlaneJob, code: Code, motion: Motion) -> Balance:
    """The sum over the load cases, each with the factors of its kind."""
    cases = job.cases_taken()
    absent = _as_written([], job.factors(None))
    total = absent
    for name in dict.fromkeys(load.case for load in job.loads):
        works = _works_of_case(job, name, motion)
        factors = job.factors(name)
        balance = _as_written(works, factors)
        if name and job.combinations and code.is_factored:  # otherwise the loads are design values
            case = cases[name]
            as_permanent = _as_permanent(works, factors, code.actions.equilibrium_factors(case))
            if case.kind == PERMANENT:
                balance = as_permanent
            elif case.kind in VARIABLE_KINDS:
                balance = balance.or_worse(absent)
            elif case.kind == UNKNOWN and factors.max() > 1:  # a case that is never factored holds design values
                balance = balance.or_worse(as_permanent)
        total += balance
    return total


def _works_of_case(job: PlaneJob, case: str | None, motion: Motion) -> list[float]:
    """The work of each piece of its loads in a motion, positive where it drives it.

    The forces on cuts and anchorages are no loads of their own, and stay together as one piece.
    """
    works = []
    internal = 0.0
    for load in job.loads:
        if load.case != case:
            continue
        if load.is_cut or load.tendon:
            internal += sum(load_works(load, motion))
        else:
            works += load_works(load, motion)
    return [*works, internal]


def _as_written(works: list[float], factors: Array) -> Balance:
    """With the factors that the job's combinations give."""
    factored = np.outer(factors, works)
    return Balance(np.maximum(factored, 0).sum(axis=1), -np.minimum(factored, 0).sum(axis=1))


def _as_permanent(works: list[float], factors: Array, gamma: Gamma) -> Balance:
    """With γ,sup on each piece that drives and γ,inf on each that holds, in the combinations that hold its case."""
    sign = np.sign(factors[np.abs(factors).argmax()])
    signed_works = [work * sign for work in works]
    overturning = sum(work for work in signed_works if work > 0)
    holding = -sum(work for work in signed_works if work < 0)
    unfavourable = np.where(factors, gamma.unfavourable, 0)
    favourable = np.minimum(np.abs(factors), gamma.favourable)
    return Balance(unfavourable * overturning, favourable * holding)


# In the truss


def _tension_at(truss: Truss, support: Support, inward: Array) -> Array:
    """What a support pulls in each combination. `inward` is the direction in which it would press."""
    tension = np.zeros(len(truss.combinations))
    for action in truss.nodal_actions:
        if action.is_support and action.source == support.name:
            tension += np.maximum(-action.forces @ inward, 0)
    return tension


def _pulled_plates(context: PlaneContext) -> Iterator[Check]:
    """A failure for each plain plate that the truss needs to pull."""
    truss = context.truss
    working = Message("the model needs this support to pull, and a plain plate lifts")
    no_tension = Cited(0.0, context.code.model_clause, working)
    for support in context.job.supports:
        inward = pressing_way(context.job, support)
        if inward is None:
            continue
        tension = _tension_at(truss, support, inward)
        for combination in np.flatnonzero(tension > BALANCED * truss.largest_action):
            check = PULL_ON_PLATE.at_most(
                support.subject, tension[combination], no_tension, truss.combinations[combination]
            )
            yield replace(check, remedy=_hold_down(support))


def _steel_at_anchors(context: PlaneContext) -> Iterator[Check]:
    """The steel over an anchor that must pull more than the truss shows, since that has one factor for each case.

    The anchors share the excess E of a motion elastically, by how far δ each would lift: T = E δ / Σ δ².
    """
    job = context.job
    truss = context.truss
    loose = replace(job, supports=tuple(replace(support, is_anchored=False) for support in job.supports))
    anchors = {}  # each with the direction in which it would press
    for support, as_plate in zip(job.supports, loose.supports, strict=True):
        inward = pressing_way(loose, as_plate)
        if support.is_anchored and inward is not None:
            anchors[support] = inward
    if not anchors:
        return

    for motion in motions_of(loose):
        excess = _whole_balance(job, context.code, motion).excess
        lifts = {support: float(motion.at(np.array(support.at)) @ inward) for support, inward in anchors.items()}
        for support, lift in lifts.items():
            if lift < HARDLY_LIFTS * motion.lift:
                continue
            tension = excess.max() * lift / sum(each**2 for each in lifts.values())
            in_truss = _tension_at(truss, support, anchors[support]).max()
            if tension > (1 + BALANCED) * in_truss + truss.negligible:
                resistance = _resistance_over(context, support, anchors[support])
                yield STEEL_AT_ANCHOR.at_most(support.subject, tension, resistance, truss.combinations[excess.argmax()])


def _resistance_over(context: PlaneContext, support: Support, inward: Array) -> Cited:
    """As fyd of the legs that run from beside a plate through at least the middle half of the depth behind it."""
    region = context.job.region
    depth = min(region.ray(support.at + inward, inward), region.size)
    reach = support.length / 2 + BESIDE_ANCHOR * region.size
    area = 0.0
    for bar in context.cage.bars:
        corners = (bar.corners[:, :2] - support.at) @ frame_along(inward).T
        for leg in np.stack([corners[:-1], corners[1:]], axis=1):
            depths, offsets = leg.T
            if depths.min() < depth / 4 and depths.max() > 3 * depth / 4 and np.abs(offsets).max() <= reach:
                area += bar.area
    stress = context.code.tie_stress().value
    working = Message(
        "the pull that holds the part down, against {area:.0f} × {stress:.0f}", area=AREA(area), stress=STRESS(stress)
    )
    return Cited(area * stress, context.code.actions.equilibrium_clause(), working)
