"""Shear, by sections. The truss stands in for it only in a D region, and only where the code lets it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from stmworkbench.analysis.sections.cross_sections import CrossSection
from stmworkbench.checks.members.context import MORE_STEEL, Finding, MemberContext
from stmworkbench.checks.members.short_spans import NearLoad, is_short_span, near_loads
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.text.message import Message
from stmworkbench.text.units import AREA_PER_LENGTH, FORCE, LENGTH

SHORT_OF_D = 0.05  # of the height: the step between the sections near d from a support
MAY_GOVERN = 0.7  # of a section's maximum shear: a combination with less does not govern it

LARGER_WEB = Message("Make the web thicker or deeper, or the concrete stronger.")
SHEAR = CheckType("member.shear", Message("Shear"), Category.RESISTANCE, FORCE, MORE_STEEL)
WEB_CRUSHING = CheckType("member.web_crushing", Message("Crushing of the web"), Category.RESISTANCE, FORCE, LARGER_WEB)
DEEP_BEAM_SHEAR = CheckType(
    "deep_beam.max_shear", Message("Shear limit of a deep beam"), Category.RESISTANCE, FORCE, LARGER_WEB
)


@dataclass(frozen=True, eq=False)
class ShearCase:
    """One section in one combination."""

    section: CrossSection
    combination: int
    web: ShearSection
    sign: float  # of its shear
    near_loads: list[NearLoad]

    @property
    def needs_only_crushing(self) -> bool:
        """Within d of a support's face a spread load goes straight to it. A concentrated one needs stirrups."""
        reach = self.web.depth - SHORT_OF_D * self.section.height
        return self.section.span.distance_to_a_bearing(self.section.station) < reach and not self.near_loads


def shear_strength(context: MemberContext) -> Iterator[Finding]:
    """Checks each section in the combinations that may govern it."""
    if not context.sections:
        return
    loads = near_loads(context)
    is_deep = np.array([context.is_deep(section.span) for section in context.sections])
    is_in_d_region = is_short_span(context, loads) | is_deep  # (combinations, sections)
    for number, section in enumerate(context.sections):
        for combination in _governing_combinations(context, number, is_in_d_region[:, number]):
            web = context.shear_section(number, combination)
            sign = np.sign(context.forces.shear[combination, number])
            case = ShearCase(section, combination, web, sign, loads[number])
            if is_in_d_region[combination, number]:
                yield from _check_d_region(context, case)
            elif case.needs_only_crushing:
                yield Finding(_check_crushing(context, case))
            else:
                yield _check_section(context, case)


def _governing_combinations(context: MemberContext, number: int, is_in_d_region: Array) -> set[int]:
    """Those with the maximum shear each way; and, of those near it, the ones with most moment or least compression.

    They are chosen apart among the combinations that make the section a D region, and among the others.
    """
    shears = context.web_shears[:, number]
    moments = context.forces.moment[:, number]
    axials = context.forces.axial[:, number]
    has_shear = np.abs(shears) > context.truss.negligible
    found = set()
    for is_in_group in (is_in_d_region, ~is_in_d_region):
        group = np.flatnonzero(is_in_group & has_shear)
        if not len(group):
            continue
        found |= {group[shears[group].argmax()], group[shears[group].argmin()]}
        high = group[np.abs(shears[group]) >= MAY_GOVERN * np.abs(shears[group]).max()]
        found |= {high[moments[high].argmax()], high[moments[high].argmin()], high[axials[high].argmin()]}
    return {int(combination) for combination in found}


def _check_crushing(context: MemberContext, case: ShearCase) -> Check:
    limit = context.code.sections.max_shear(case.web)
    return context.at_most(
        WEB_CRUSHING, case.web.shear, limit, case.section.centre, case.combination, needs_concrete=True
    )


def _check_d_region(context: MemberContext, case: ShearCase) -> Iterator[Finding]:
    """The truss carries the shear of a D region, if its struts have the mesh that they need.

    Without that mesh, and with no truss that allows for the lack of it, the region is checked by sections too.
    """
    code = context.code
    limit = code.sections.max_deep_shear(case.web)
    if limit:
        at = case.section.centre
        yield Finding(
            context.at_most(DEEP_BEAM_SHEAR, case.web.shear, limit, at, case.combination, needs_concrete=True)
        )
    has_reduced_struts = code.sections.has_strength_without_mesh and len(context.truss.pairs)
    if has_reduced_struts or (code.has_mesh and context.bursting <= 1):
        return
    if case.needs_only_crushing:
        yield Finding(_check_crushing(context, case))
        return
    by_section = _check_section(context, case)
    if code.has_mesh and context.bursting < by_section.check.utilisation:
        yield Finding(_limited_by_bursting(context, by_section.check))
    else:
        yield by_section


def _limited_by_bursting(context: MemberContext, by_section: Check) -> Check:
    """The shear that the truss may carry, as far as the mesh takes the bursting of its struts."""
    check = replace(
        by_section,
        capacity=by_section.demand / context.bursting,
        clause=context.code.model_clause,
        working=Message("by the truss, as far as the mesh takes the bursting of its struts"),
    )
    return replace(check, remedy="", needs_concrete=False) if check.passed else check


def _check_section(context: MemberContext, case: ShearCase) -> Finding:
    """Against the section's resistance, with or without relief for loads near the support: whichever is better."""
    rules = context.code.sections
    web = case.web
    check = context.at_most(SHEAR, web.shear, rules.shear_resistance(web), case.section.centre, case.combination)
    relieved = _check_with_relief(context, case)
    if relieved and relieved.utilisation < check.utilisation:
        check = relieved
    if check.passed:
        return Finding(check)

    required = rules.required_stirrups(web)
    if rules.shear_resistance(replace(web, stirrups=required)).value < web.shear:
        return Finding(replace(check, remedy=LARGER_WEB, needs_concrete=True))
    remedy = Message(
        "It needs {required:.0f} of stirrups there, and has {provided:.0f}.",
        required=AREA_PER_LENGTH(required),
        provided=AREA_PER_LENGTH.number(web.stirrups),
    )
    return Finding(replace(check, remedy=remedy), (context.more_stirrups(case.section, web.depth, required),))


def _check_with_relief(context: MemberContext, case: ShearCase) -> Check | None:
    """Counts only the share β of each load near a support, where the code allows it. Crushing takes the whole shear."""
    rules = context.code.sections
    web = case.web
    loads = [load for load in case.near_loads if case.sign * load.shears[case.combination] > 0]
    relief = 0.0
    for load in loads:
        beta = rules.near_support_factor(load.clear_span, web.depth)
        relief += case.sign * load.shears[case.combination] * (1 - beta)
    if not relief:
        return None
    main_load = max(loads, key=lambda load: abs(load.shears[case.combination]))
    resistance = rules.near_support_shear(web, main_load.clear_span)
    if resistance is None:
        return None
    formula = Message(
        "{shear:.1f}, reduced for loads at av = {clear_span:.0f}; {resistance}",
        shear=FORCE(web.shear),
        clear_span=LENGTH.number(main_load.clear_span),
        resistance=resistance.formula,
    )
    limit = Cited(resistance.value, resistance.clause, formula)
    reduced = context.at_most(SHEAR, max(web.shear - relief, 0.0), limit, case.section.centre, case.combination)
    return max(reduced, _check_crushing(context, case), key=lambda check: check.utilisation)
