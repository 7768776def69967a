"""Each corbel's capacity by the published models, beside that of our own."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.model.existing import DESIGN_STRENGTHS, MEAN_STRENGTHS, NOMINAL_STRENGTHS
from stmworkbench.model.report_tables import Table
from stmworkbench.parts.plane.brackets import Bracket, corbels
from stmworkbench.parts.plane.corbel_models import MODELS, BuiltCorbel
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import FORCE, LENGTH

HEADINGS = (
    Message("Model"),
    Formula("F ({unit})", unit=FORCE),
    Message("Limit"),
    Message("Range"),
    Message("In range"),
)
THIS_MODEL = {
    DESIGN_STRENGTHS: Message("This model, design strengths"),
    NOMINAL_STRENGTHS: Message("This model, nominal strengths"),
    MEAN_STRENGTHS: Message("This model, mean strengths"),
}

MAX_ARM = 2  # depths of the root: a longer cantilever gets no table
MIN_BAR_REACH = 0.9  # of the load's arm: a bar that stops sooner does not count
MAIN_BAR_SHARE = 0.6  # of the yield force of the strongest bar: a weaker one is a stirrup
MAIN_LAYER_DEPTH = 0.15  # of the root's depth: so is one that lies further below the strongest


def corbel_tables(structure: ExistingPlanePart, load_factor: float) -> Iterator[Table]:
    """The published models are shown even where ours carries nothing."""
    truss = structure.actions_at(1.0)
    for bracket in corbels(structure.job, truss):
        if bracket.is_hung:
            continue
        force, horizontal_force, arm = max(bracket.actions(number) for number in range(len(truss.combinations)))
        if force <= 0 or not 0 < arm <= MAX_ARM * bracket.depth:
            continue
        corbel = _as_built(structure, bracket, horizontal_force / force, arm)
        if corbel:
            own_row = (THIS_MODEL[structure.job.existing.strengths], _force(load_factor * force), "", "", "")
            title = Message("Corbel under '{name}'", name=bracket.plate.source)
            yield Table(title, HEADINGS, (own_row, *_published_rows(corbel)), _note(corbel))


def _as_built(
    structure: ExistingPlanePart, bracket: Bracket, horizontal_ratio: float, arm: float
) -> BuiltCorbel | None:
    """The corbel as the published models take it. None if it has no main bars.

    The main bars are the strongest that cross the root in its upper third. Other bars that cross it, within the upper
    two thirds of the effective depth, are stirrups.
    """
    legs = structure.legs
    corners = (legs.corners - bracket.top) @ np.array([bracket.out, bracket.down]).T
    from_root = corners[..., 0]
    below_top = corners[..., 1].mean(axis=1)
    yield_forces = legs.areas * np.array([structure.bars[number].fyk for number in legs.bar_numbers])

    is_horizontal = np.abs(legs.directions @ bracket.out) > PARALLEL
    reaches_the_load = (from_root.min(axis=1) < 0) & (from_root.max(axis=1) > MIN_BAR_REACH * arm)
    crosses_root = is_horizontal & reaches_the_load & (below_top > 0)
    is_main = crosses_root & (below_top < bracket.depth / 3) & legs.is_real_bar
    if not is_main.any():
        return None
    strongest = np.flatnonzero(is_main)[yield_forces[is_main].argmax()]
    is_main &= yield_forces >= MAIN_BAR_SHARE * yield_forces[strongest]
    is_main &= below_top < below_top[strongest] + MAIN_LAYER_DEPTH * bracket.depth
    main_force = float(yield_forces[is_main].sum())
    effective_depth = bracket.depth - float(np.average(below_top[is_main], weights=yield_forces[is_main]))

    is_stirrup = crosses_root & ~is_main & (below_top < bracket.depth - effective_depth / 3)
    stirrup_force = float(yield_forces[is_stirrup].sum())
    stirrup_moment = float(yield_forces[is_stirrup] @ (bracket.depth - below_top[is_stirrup]))
    return BuiltCorbel(
        width=structure.job.part.thickness,
        depth=bracket.depth,
        effective_depth=effective_depth,
        arm=arm,
        plate=bracket.length,
        fc=structure.job.fck,
        main=main_force,
        fy=main_force / float(legs.areas[is_main].sum()),
        pull=horizontal_ratio,
        stirrups=stirrup_force,
        stirrup_depth=stirrup_moment / max(stirrup_force, 1e-9),
    )


def _published_rows(corbel: BuiltCorbel) -> Iterator[tuple[Text, ...]]:
    for name, model in MODELS.items():
        capacity, limit, valid_range, is_in_range = model(corbel)
        yield name, _force(capacity), limit, valid_range, Message("yes") if is_in_range else Message("no")


def _force(force: float) -> Message:
    return Formula("{force:.1f}", force=FORCE.number(force))


def _note(corbel: BuiltCorbel) -> Message:
    values = Formula(
        "b = {b:g}, d = {d:.0f}, aF = {arm:.0f}, wp = {plate:g}, H/F = {ratio:.2f}, As fy = {main:.0f}, "
        "Asw fyw = {stirrups:.0f}",
        b=LENGTH.number(corbel.width),
        d=LENGTH.number(corbel.effective_depth),
        arm=LENGTH.number(corbel.arm),
        plate=LENGTH.number(corbel.plate),
        ratio=corbel.pull,
        main=FORCE(corbel.main),
        stirrups=FORCE(corbel.stirrups),
    )
    return Message(
        "{values}. The published models take the strengths as given, with no partial factor, and every bar as "
        "anchored.",
        values=values,
    )
