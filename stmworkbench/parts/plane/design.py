"""The design of a plane part, from its loads to its verdict.

1. Find a truss: solve the engineer's own, or generate one from the elastic field.
2. Work out what its members need, size their stirrups, and choose the main bars.
3. Move the generated ties onto the centroids of their bars, and repeat step 2 until the two agree.
4. Complete the cage, and verify the truss and the bars as placed. If they pass, the stress field gives its opinion.
5. If that fails, try the next generated truss.
6. Add the warnings and tables of the report; and, to a design that fails, the cause.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from stmworkbench.analysis.fem.elastic_field import elastic_field_of
from stmworkbench.analysis.layout.agreement import agreement, bare_tension, broken_locks, thrusts
from stmworkbench.analysis.layout.generator import Model, models, problem_of
from stmworkbench.analysis.layout.standard_position import Frame, standard_frame
from stmworkbench.analysis.truss.along_cuts import with_shear_along_cuts
from stmworkbench.analysis.truss.given_truss import solve_given
from stmworkbench.analysis.truss.sizing import needs_of
from stmworkbench.checks.plane.check_list import PLANE_CHECKS
from stmworkbench.checks.plane.overturning import overturns
from stmworkbench.checks.verifier import verify
from stmworkbench.codes import code_for
from stmworkbench.codes.base import Code
from stmworkbench.detailing.plane.main_steel import main_steel
from stmworkbench.detailing.plane.needs import first_demands
from stmworkbench.detailing.plane.site import Fit
from stmworkbench.model.bars import Cage
from stmworkbench.model.job import GivenTruss
from stmworkbench.model.parts.plane import STYLES, PlaneJob
from stmworkbench.model.results import Design
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.parts.plane.advice import causes_of, is_out_of_proportion, lacks_cover
from stmworkbench.parts.plane.completion import completed
from stmworkbench.parts.plane.fitting import CRAMPED, Candidate, Fitting, model_of
from stmworkbench.parts.plane.girders import girder_comparison
from stmworkbench.parts.plane.member_rules import applied_rules, rules_for
from stmworkbench.parts.plane.overview import member_tables
from stmworkbench.parts.plane.second_opinion import opinion_of, with_opinion

COMPARED = 2  # trusses, where the first leaves elastic tension without steel
MAX_TRUSSES = 3
FEW_TRUSSES = 2  # tried for a design that is only one among several
SAME_STEEL = 0.05  # two trusses with as many struts and ties are alike if their steel differs by less

# Beyond these utilisations no other truss would mend a failure, so the search stops.
HOPELESS_BEARING = 1.35  # another truss may give the node another class
HOPELESS_MEMBER = 1.05  # another truss moves the bars, and so the effective depth, only a little

_last_search: list[tuple[PlaneJob, int | None, Candidate]] = []  # kept, since edits of bars come one after another


def design_plane(job: PlaneJob) -> Design[PlaneJob]:
    """The first design that passes; or the nearest miss, with the cause of its failure."""
    is_overturned = overturns(job, code_for(job))  # no other truss would mend that
    return finished(design_truss_and_cage(job, max_trusses=1 if is_overturned else None))


def finished(candidate: Design[PlaneJob]) -> Design[PlaneJob]:
    """Step 6. One that fails its other checks has not yet had the opinion of the stress field."""
    if not candidate.field:
        candidate = with_field(candidate)
    return replace(_add_remarks(candidate), advice=causes_of(candidate))


def design_truss_and_cage(job: PlaneJob, max_trusses: int | None = None) -> Design[PlaneJob]:
    """Steps 1 to 5, with the engineer's truss or with up to `max_trusses` generated ones."""
    if job.truss:
        return _design_given_truss(job, job.truss)
    return _design_generated_truss(job, max_trusses)


def design_each_style(job: PlaneJob) -> list[Design[PlaneJob]]:
    """One design in each style of truss, without those that fail or repeat another."""
    found: list[Design[PlaneJob]] = []
    for style in STYLES:
        result = _design_generated_truss(replace(job, style=style), max_trusses=FEW_TRUSSES if found else None)
        if result.passed and not any(_are_alike(result.truss, other.truss) for other in found):
            found.append(_add_remarks(result))
    return found


def _are_alike(truss: Truss, other: Truss) -> bool:
    has_as_many = len(truss.pairs) == len(other.pairs) and len(truss.ties) == len(other.ties)
    return has_as_many and math.isclose(truss.tie_work, other.tie_work, rel_tol=SAME_STEEL)


# Steps 1 and 5: find a truss


def _design_given_truss(job: PlaneJob, given: GivenTruss) -> Design[PlaneJob]:
    model = model_of(job, code_for(job), with_shear_along_cuts(solve_given(job, given), given))
    tie_widths = needs_of(job, model.code, model.truss).tie_widths
    demands = first_demands(model)
    result, _ = completed(main_steel(model, tie_widths, demands, Fit.FIXED), tie_widths, demands)
    return result


def _design_generated_truss(job: PlaneJob, max_trusses: int | None) -> Design[PlaneJob]:
    """The truss is found as if no bars had been edited, so that an edit is verified and not designed around.

    The generator works on the part in a standard position. `frame` takes it there and back.
    """
    frame = standard_frame(job)
    unedited = replace(job, detailing=job.detailing.without_edits())
    best = next((found for *searched, found in _last_search if searched == [unedited, max_trusses]), None)
    if best is None or job == unedited:
        best = _search_trusses(unedited, frame, max_trusses)
        _last_search[:] = [(unedited, max_trusses, best)]
    return best.design if job == unedited else Fitting(job, frame, best.model).candidate().design


def _search_trusses(job: PlaneJob, frame: Frame, max_trusses: int | None) -> Candidate:
    """Designs one generated truss after another, until one passes or none can.

    One that passes but leaves zones of elastic tension without steel is kept only if the next ones are no better.
    A search with a limit on its trusses does not ask that.
    """
    tried: list[Candidate] = []
    bare_zones: dict[Candidate, int] = {}  # of those that pass
    code = code_for(job)
    for fitting in _roomiest_first(job, frame, models(problem_of(frame.job(job), code))):
        candidate = fitting.candidate()
        result = candidate.design
        tried.append(candidate)
        if result.passed:
            warnings = [] if max_trusses else bare_tension(job, code, elastic_field_of(job), result.cage)
            if not warnings:
                return candidate
            bare_zones[candidate] = len(warnings)
        enough_trusses = COMPARED if bare_zones else max_trusses or MAX_TRUSSES
        if len(tried) == enough_trusses or _is_hopeless(result):
            break
    if bare_zones:
        return min(bare_zones, key=lambda candidate: bare_zones[candidate])
    return min(tried, key=lambda candidate: candidate.design.shortfall)


def _roomiest_first(job: PlaneJob, frame: Frame, generated: Iterable[Model]) -> Iterator[Fitting]:
    """Each is fitted roughly, which is quick. Those that then lack room wait, and only the least cramped is tried."""
    cramped = []
    for model in generated:
        fitting = Fitting(job, frame, model)
        fitting.fit_roughly()
        if fitting.layout.cost < CRAMPED:
            yield fitting
        else:
            cramped.append(fitting)
        if len(cramped) == MAX_TRUSSES or sum(each.is_hopeless for each in cramped) == COMPARED:
            break
    yield from sorted(cramped, key=lambda fitting: fitting.layout.cost)[:1]


def _is_hopeless(result: Design[PlaneJob]) -> bool:
    """Whether it fails in a way that no other truss would mend."""
    bearing_fails = result.governing.is_bearing and result.governing.utilisation > HOPELESS_BEARING
    member_fails = any(check.needs_concrete and check.utilisation > HOPELESS_MEMBER for check in result.failures)
    return bearing_fails or member_fails or lacks_cover(result) or is_out_of_proportion(result)


def verify_plane(job: PlaneJob, code: Code, truss: Truss, cage: Cage) -> Design[PlaneJob]:
    """Runs every check of a plane part, on a truss and on the bars as placed."""
    context = replace(model_of(job, code, truss), cage=cage)
    result = verify(context, PLANE_CHECKS)
    return with_opinion(result, opinion_of(context, result))


def with_field(result: Design[PlaneJob], to_failure: bool = False) -> Design[PlaneJob]:
    """With the stress field's opinion of its bars."""
    context = replace(model_of(result.job, code_for(result.job), result.truss), cage=result.cage)
    return with_opinion(result, opinion_of(context, result, to_failure))


# Step 6: warnings, tables and advice


def _add_remarks(result: Design[PlaneJob]) -> Design[PlaneJob]:
    """Compares the design with the elastic field, and adds its warnings and the tables of its report."""
    job = result.job
    code = code_for(job)
    truss = result.truss
    field = elastic_field_of(job)
    warnings = (*broken_locks(job, truss), *thrusts(truss), *bare_tension(job, code, field, result.cage))
    rules = applied_rules(rules_for(job, code, truss), code, truss)
    report_items = (*rules, *girder_comparison(result), *member_tables(job))
    return replace(result, agreement=agreement(truss, field), warnings=warnings, report_items=report_items)
