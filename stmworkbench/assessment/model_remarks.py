"""What the engineer should know of an assessment beside its figure, whatever the kind of part."""

from __future__ import annotations

from collections.abc import Iterator

from stmworkbench.assessment.as_built import AsBuilt
from stmworkbench.assessment.capacity import AnyAsBuilt, Confirmed
from stmworkbench.assessment.existing.input_warnings import listed
from stmworkbench.assessment.existing.legs import ANCHORED_ENDS
from stmworkbench.assessment.existing.structure import ExistingStructure
from stmworkbench.model.checks import Check
from stmworkbench.model.existing import Existing
from stmworkbench.model.results import AT_LIMIT
from stmworkbench.text.message import Message
from stmworkbench.text.units import ANGLE


def about_the_model(found: Confirmed[AnyAsBuilt], governing: Check) -> Iterator[Message]:
    """Where the part may carry more than the model shows."""
    context = found.context
    if found.utilisation < AT_LIMIT:
        yield Message(
            "No check is at its limit: no model was found in balance at a higher load. The part may carry more."
        )
    has_flat_strut = any(check.type.dimension == ANGLE and check.utilisation > AT_LIMIT for check in found.checks)
    if has_flat_strut and not (context.code.is_estimate or context.job.truss):
        yield Message("The code's least angle for struts limits this model. Its rules for shear alone may allow more.")
    marks = listed(_bent_bars_limited_by_bond(context, governing))
    if marks:
        yield Message(
            "Bond, or the concrete in a bend, limits the bars marked {marks}. If a bend is wider, give its mandrel.",
            marks=marks,
        )


def _bent_bars_limited_by_bond(context: AsBuilt, governing: Check) -> Iterator[str]:
    """Their marks, in the tie that governs."""
    allocation = context.allocation
    for candidate in allocation.used:
        tie = allocation.capacities.ties[candidate]
        leg = allocation.capacities.legs[candidate]
        governs = context.truss.tie_subject(tie) == governing.subject
        if governs and allocation.is_limited_by_bond(candidate) and context.structure.legs.is_bent[leg].any():
            yield context.structure.bar_of_leg(leg).bar.mark


def scope_of_strengths(existing: Existing) -> Iterator[Message]:
    if not existing.has_design_strengths:
        yield Message("Safety: these strengths have no margin, so this is no design check.")
        yield Message("The code's least steel and spacings, which are checked with design strengths.")


def scope_of_any_assessment(structure: ExistingStructure) -> Iterator[Message]:
    """What it leaves unchecked."""
    existing = structure.job.existing
    yield from scope_of_strengths(existing)
    if structure.code.is_estimate:
        yield Message(
            "Mean strengths are fitted to tests of beams, corbels and walls. For other parts they are an extrapolation."
        )
    yield Message("Whether the bars are as given, and as ductile as those of today.")
    has_trusted_ends = any(end in ANCHORED_ENDS for each in structure.given for end in each.bar.ends)
    if has_trusted_ends or existing.web:
        yield Message("Anchorage at ends given as anchored, at plates, welds and cuts, and of a mesh given as ratios.")
    remaining_shares = [*map(existing.remaining_share, existing.bars), *map(existing.remaining_share, existing.web)]
    if min(remaining_shares, default=1) < 1:
        yield Message("What corrosion does beyond the loss of section: to bond, to the cover and to ductility.")
