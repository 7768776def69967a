"""An assessment as a result, through the same verifier as a design."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from stmworkbench.assessment.capacity import AnyAsBuilt, Confirmed
from stmworkbench.assessment.check_list import AssessmentCheckList, no_remedy
from stmworkbench.assessment.existing.structure import ExistingStructure
from stmworkbench.checks.context import Context
from stmworkbench.checks.verifier import CheckList, concluded, governing
from stmworkbench.codes.base import Code
from stmworkbench.model import subjects
from stmworkbench.model.bars import Cage
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.results import Assessment, Design
from stmworkbench.model.strut_and_tie.truss import no_truss
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import NUMBER

# It sums up the checks of strength, and is not one of them.
LOAD_FACTOR = CheckType("part.load_factor", Message("Load factor"), Category.MODEL, NUMBER)

WITHOUT_A_MODEL = CheckList[Context](families=(), not_checked=lambda context: (), remedy=no_remedy)


@dataclass(frozen=True)
class NoLoad:
    """A part that carries no load at all."""

    reason: Text
    obstacles: Sequence[Check] = ()  # the failed checks that say so, if there are any


def result_at_capacity(found: Confirmed[AnyAsBuilt], check_list: AssessmentCheckList[AnyAsBuilt]) -> Assessment[Any]:
    """With the checks that have been made, and those in service."""
    context = found.context
    structure = context.structure
    checks = [load_factor_check(structure.code, found.factor), *found.checks]
    if structure.job.existing.has_design_strengths:
        checks += check_list.service(context)
    return _as_assessment(concluded(context, check_list, checks), structure, found.factor)


def result_without_truss(structure: ExistingStructure, load_factor: float, checks: Iterable[Check]) -> Assessment[Any]:
    job = structure.job
    context = Context(job, structure.code, no_truss(job.combination_names, job.dimensions), structure.cage)
    verified = concluded(context, WITHOUT_A_MODEL, [load_factor_check(structure.code, load_factor), *checks])
    return _as_assessment(verified, structure, load_factor)


def result_without_load(structure: ExistingStructure, no_load: NoLoad) -> Assessment[Any]:
    obstacles, _ = governing(no_load.obstacles)
    return replace(result_without_truss(structure, 0.0, obstacles), advice=(no_load.reason,))


def load_factor_check(code: Code, load_factor: float) -> Check:
    working = Message("the loads as given, against the most that a model carries")
    return LOAD_FACTOR.at_most(subjects.PART, 1.0, Cited(load_factor, code.model_clause, working))


def _as_assessment(verified: Design[Any], structure: ExistingStructure, load_factor: float) -> Assessment[Any]:
    """The checks saw the loads at capacity and lapped bars joined. A result shows the job and its bars as given."""
    carrying = {
        tie: tuple(piece for number in numbers for piece in structure.bars[number].pieces)
        for tie, numbers in verified.cage.carrying.items()
    }
    cage = Cage(tuple(each.bar for each in structure.given), carrying)
    as_given = replace(verified, job=structure.job, cage=cage)
    return Assessment(**vars(as_given), load_factor=load_factor)
