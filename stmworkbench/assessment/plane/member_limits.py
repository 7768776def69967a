"""The code's rules of strength for beams, columns and walls, and the stress field. They may allow less than a truss."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from scipy.optimize import brentq

from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.capacity import TOLERANCE, Confirmed
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.outcome import NoLoad
from stmworkbench.assessment.plane.context import PlaneAsBuilt
from stmworkbench.assessment.plane.field import capacity_check
from stmworkbench.assessment.search.plane import judged_model
from stmworkbench.assessment.search.reloading import model_at
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.members.b_regions import BRegion
from stmworkbench.checks.members.deep_walls import deep_wall_ties
from stmworkbench.checks.members.families import STRENGTH, member_contexts
from stmworkbench.checks.members.sectional import sectional_findings
from stmworkbench.checks.plane.bursting import strut_bursting
from stmworkbench.model.checks import Check
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.text.message import Message

UTILISATION_RANGE = (1e-3, 1e3)  # within which the root is sought
BRACKET_MARGINS = (0.02, 0.3, 1.0, 3.0)  # of the logarithm of the load factor, below its first estimate


def within_member_limits(found: Confirmed[PlaneAsBuilt], field: FieldOpinion) -> Confirmed[PlaneAsBuilt] | NoLoad:
    """The model at the highest load that its members and the field allow too, with their checks."""
    structure = found.context.structure
    bursting = _bursting_utilisation(found.context)

    def checks_of(model: LoadedTruss) -> list[Check]:
        regions = structure.regions_in_bending
        of_members = member_checks(
            structure, model.truss, model.factor, regions, bursting * model.factor / found.factor
        )
        # A field that carries nothing has some local flaw. It then fails the part, but leaves the truss its figure.
        return [*of_members, capacity_check(field, model.factor)] if field.carried.load_factor else of_members

    def checks_at(factor: float) -> list[Check]:
        """A load at which the model is lost is too low for it, and so is taken as one that fails nothing."""
        model = model_at(structure, found.model, factor)
        return checks_of(model) if model else []

    checks = checks_at(found.factor)
    if all(check.passed for check in checks):
        return found.with_checks(checks)
    for factor in factors_to_try(checks_at, found.factor, checks):
        model = model_at(structure, found.model, factor)
        lowered = judged_model(structure, model) if model else None
        if lowered is None:
            continue
        lowered = lowered.with_checks(checks_of(lowered.model))
        if all(check.passed for check in lowered.checks):
            return lowered

    failures_as_given = [check for check in checks_at(1.0) if not check.passed]
    return no_load_for(failures_as_given or [max(checks, key=lambda check: check.utilisation)])


def member_checks(
    structure: ExistingPlanePart, truss: Truss, factor: float, regions: tuple[BRegion, ...], bursting: float = 0.0
) -> list[Check]:
    """Those of strength, where a truss carries the loads times a factor. The `regions` are checked in bending too."""
    job = structure.job
    code = structure.code
    legs = structure.legs_for_sections
    checks = []
    for member in member_contexts(job, code, truss, legs, factor, bursting):
        for family in STRENGTH:
            checks += [finding.check for finding in family(member)]
        checks += [finding.check for finding in sectional_findings(member, regions)]
    if job.existing.has_design_strengths:
        checks += [finding.check for finding in deep_wall_ties(job.with_loads_times(factor), code, legs)]
    return [check for check in checks if check.is_of_strength]


def _bursting_utilisation(context: PlaneAsBuilt) -> float:
    """Of the mesh across the bottle-shaped struts, at the load that the truss carries."""
    if not context.code.has_mesh:
        return 0.0
    checks = strut_bursting(context, min(context.structure.mesh_densities))
    return max((check.utilisation for check in checks), default=0.0)


def factors_to_try(checks_at: Callable[[float], list[Check]], too_high: float, failing: list[Check]) -> list[float]:
    """Load factors just under the one at which the worst check is met, the highest first.

    `failing` are the checks at the factor `too_high`. There are none if no lower load is found to help.
    """

    def log_utilisation(checks: list[Check]) -> float:
        return math.log(np.clip(max((check.utilisation for check in checks), default=0.0), *UTILISATION_RANGE))

    def at(log_factor: float) -> float:
        return log_utilisation(failing if log_factor == log_high else checks_at(math.exp(log_factor)))

    log_high = math.log(too_high)
    log_estimate = log_high - log_utilisation(failing)
    for margin in BRACKET_MARGINS:
        log_low = log_estimate - margin
        if at(log_low) < 0:
            root = brentq(at, log_low, log_high, xtol=TOLERANCE / 5)
            return list(np.exp([root - TOLERANCE / 2, root - 2 * TOLERANCE, log_low]).tolist())
    return []


def no_load_for(failures: list[Check]) -> NoLoad:
    rule = max(failures, key=lambda check: check.utilisation)
    reason = Message(
        "A model was found, but no load on it meets this rule: {subject}: {title} ({clause})",
        subject=rule.subject,
        title=rule.title,
        clause=rule.clause,
    )
    return NoLoad(reason, failures)
