"""The existing bars of each tie in service, under the service loads as given."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from stmworkbench.analysis.truss.in_service import service_of
from stmworkbench.assessment.as_built import AsBuilt
from stmworkbench.checks.service import service_checks
from stmworkbench.model.checks import Check
from stmworkbench.reinforcement.tension_zones import CutBar, cut_leg


def checks_in_service_of(context: AsBuilt, ties: Iterable[int]) -> Iterable[Check]:
    """The checks of a designed block in service, for these ties."""
    service = service_of(context.structure.job, context.truss)
    return service_checks(context, service, {tie: bars_of_tie(context, tie) for tie in ties})


def bars_of_tie(context: AsBuilt, tie: int) -> list[CutBar]:
    """Each with the share of its area that the tie has."""
    structure = context.structure
    allocation = context.allocation
    bars = []
    for candidate in allocation.used_by(tie):
        leg = allocation.capacities.legs[candidate]
        existing = structure.bar_of_leg(leg)
        bar = cut_leg(context.truss, tie, existing.bar, int(structure.legs.indices[leg]))
        area = float(allocation.shares[candidate] * bar.area)
        bars.append(replace(bar, area=area))
    return bars
