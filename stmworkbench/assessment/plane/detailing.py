"""The code's minimum steel and spacings for the members of an existing plane part, under the loads as given."""

from __future__ import annotations

from collections.abc import Iterator

from stmworkbench.assessment.existing.strengths import max_mesh_spacing
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.context import PlaneAsBuilt
from stmworkbench.assessment.search.reloading import model_at
from stmworkbench.checks.members.families import DETAILING, STRENGTH, member_contexts
from stmworkbench.checks.members.stresses import concrete_stresses
from stmworkbench.checks.members.webs import deep_sections
from stmworkbench.geometry.vectors import norm, unit
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.member_rules import LinkDemand
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.model.subjects import Subject
from stmworkbench.parts.plane.member_rules import bracket_rules
from stmworkbench.reinforcement.legs import area_within
from stmworkbench.text.message import Message
from stmworkbench.text.units import AREA_PER_LENGTH, LENGTH

MIN_HORIZONTAL_MESH = CheckType(
    "deep_beam.min_horizontal_mesh", Message("Least level mesh of a deep beam"), Category.DETAILING, AREA_PER_LENGTH
)
MIN_VERTICAL_MESH = CheckType(
    "deep_beam.min_vertical_mesh", Message("Least upright mesh of a deep beam"), Category.DETAILING, AREA_PER_LENGTH
)

MIN_STIRRUP_SINE = 0.95  # of the angle at which a bar must cross a rule's line to count as its stirrup


def detailing_checks(context: PlaneAsBuilt) -> Iterator[Check]:
    structure = context.structure
    as_given = model_at(structure, context.model, 1.0) or context.model.scaled(1 / context.load_factor)
    return checks_as_given(structure, as_given.truss)


def checks_as_given(structure: ExistingPlanePart, truss: Truss) -> Iterator[Check]:
    """The truss need have only its loads and reactions."""
    job = structure.job
    code = structure.code
    for member in member_contexts(job, code, truss, structure.legs_for_sections):
        for family in (*DETAILING, *STRENGTH):  # the families of strength have some rules of detailing too
            yield from (finding.check for finding in family(member) if not finding.check.is_of_strength)
        yield from (finding.check for finding in concrete_stresses(member))
        if deep_sections(member):
            yield from _min_mesh_checks(structure, member.member.subject)
    for rule in bracket_rules(job, code, truss).links:
        yield rule.check_type.at_least(rule.subject, _stirrup_area(structure, rule), rule.area, rule.combination)


def _min_mesh_checks(structure: ExistingPlanePart, beam: Subject) -> Iterator[Check]:
    """A design always has the code's minimum mesh. An existing deep beam must be shown to."""
    minimum = structure.code.min_mesh(structure.job.part.thickness)
    working = Message(
        "{minimum}; bars count only if at most {spacing:.0f} apart",
        minimum=minimum.formula,
        spacing=LENGTH(max_mesh_spacing(structure.job, structure.code)),
    )
    minimum = Cited(minimum.value, minimum.clause, working)
    horizontal, vertical = structure.mesh_densities
    yield MIN_HORIZONTAL_MESH.at_least(beam, horizontal, minimum)
    yield MIN_VERTICAL_MESH.at_least(beam, vertical, minimum)


def _stirrup_area(structure: ExistingPlanePart, rule: LinkDemand) -> float:
    """Of the steel across the line of a rule for a corbel or a dapped end: as anchored, and in the job's grade."""
    legs = structure.legs_for_sections
    start, end = rule.line
    length = float(norm(end - start))
    strip_width = float(legs.pitches.max(initial=0))  # a strip just off the line still lies partly across it
    crossing = legs.across(start, unit(end - start), (-strip_width, length + strip_width), MIN_STIRRUP_SINE)
    station = float(start @ rule.direction)
    developed_shares = [legs.developed(leg, rule.direction, station) for leg in crossing.legs]
    areas = crossing.areas * developed_shares * legs.strengths[crossing.legs] / structure.code.fyk

    is_strip = legs.pitches[crossing.legs] > 0
    is_bar_on_line = ~is_strip & (crossing.places >= 0) & (crossing.places <= length)
    of_strips = area_within(crossing.places[is_strip], areas[is_strip], 0.0, length, strip_width + 1)
    return float(areas[is_bar_on_line].sum() + of_strips)
