"""Steel stress and crack control in service, from the forces of the ties.

They are the verdict on a block. In a plane part they only choose the bars, which the stress field then judges.

This module gathers each tie's forces, bars and concrete. `reinforcement/cracking.py` holds the checks on one tie.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from stmworkbench.analysis.truss.in_service import ROUND_DUCT, tension_round_ducts
from stmworkbench.checks.context import TrussContext
from stmworkbench.codes.base import Code
from stmworkbench.model import subjects
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.job import SERVICE_KINDS, TrussJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.service import Service, ServiceState
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.reinforcement.cracking import TieInService, TieLoad
from stmworkbench.reinforcement.surroundings import surroundings_of
from stmworkbench.reinforcement.tendons import tendon_help
from stmworkbench.reinforcement.tension_zones import CutBar, cut_bars
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import AREA, FORCE, LENGTH, STRESS

TieBars = Mapping[int, Sequence[CutBar]]  # for each tie, its bars where they pass its middle

TENSION_WITHOUT_TIE = CheckType(
    "part.tension_without_tie",
    Message("Tension without a tie, in service"),
    Category.SERVICE,
    STRESS,
    Message("Add an ultimate combination that covers this one, so that the model gets a tie there."),
)
DECOMPRESSION = CheckType(
    "tendon.decompression", Message("Decompression"), Category.SERVICE, STRESS, Message("It needs more prestress.")
)


def checks_in_service(context: TrussContext) -> Iterator[Check]:
    """Those of a cage that was designed."""
    return service_checks(context, context.service, bars_of_ties(context))


def checks_beside_the_field(context: TrussContext, bars: TieBars | None = None) -> Iterator[Check]:
    """What the stress field of a plane part leaves: decompression; or, with no service loads, a rule of spacing."""
    if context.job.service_combinations:
        return _decompression(context.job, context.code)
    return service_checks(
        context, Service.without_loads(context.truss), bars_of_ties(context) if bars is None else bars
    )


def bars_of_ties(context: TrussContext) -> TieBars:
    """In a cage that was designed, where each bar is made for its ties."""
    found = {}
    for tie in context.truss.ties:
        bars = [context.whole[number] for number in context.cage.carrying.get(tie, ()) if number in context.whole]
        found[tie] = cut_bars(context.truss, tie, bars)
    return found


def service_checks(context: TrussContext, service: Service, bars: TieBars) -> Iterator[Check]:
    job = context.job
    code = context.code
    for tie, in_service in ties_in_service(job, code, context.truss, service, bars).items():
        checks = list(in_service.checks())
        if not all(check.passed for check in checks):
            checks = _passing_with_bars_at_face(context, tie, in_service) or checks
        yield from checks
    for state in service.states:
        yield from _tension_without_tie(code, state)


def combinations_of_kind(job: TrussJob, kind: str) -> list[str]:
    """The service combinations under which a limit for one kind is checked.

    They are those of that kind, of a lighter one, and of none. Where the kind is missing, the next heavier stands in.
    """
    kinds = {name: job.service_kind(name) or kind for name in job.service_combinations}
    rank = SERVICE_KINDS.index(kind)  # the heaviest comes first
    while rank > 0 and SERVICE_KINDS[rank] not in kinds.values():
        rank -= 1
    return [name for name, own_kind in kinds.items() if SERVICE_KINDS.index(own_kind) >= rank]


def ties_in_service(
    job: TrussJob, code: Code, truss: Truss, service: Service, bars: TieBars
) -> dict[int, TieInService]:
    """Each tie that has bars, with all that its checks in service need."""
    for_cracks = combinations_of_kind(job, code.service.crack_combination(job))
    surroundings = surroundings_of(job)
    ties = {}
    for tie in truss.ties:
        if not bars.get(tie):
            continue
        zone, lever_arm = surroundings.section_at_tie(truss, tie, bars[tie])
        loads = [
            TieLoad(
                state.combination,
                force=float(state.forces[tie]),
                concrete_stress=float(state.concrete_stresses[tie]),
                controls_cracks=state.combination in for_cracks,
            )
            for state in service.states
            if state.forces[tie] > truss.negligible
        ]
        ties[tie] = TieInService(
            job,
            code,
            subject=truss.tie_subject(tie) if truss.member_names else subjects.TIE(),
            area=sum(bar.area for bar in bars[tie]),
            tendon_area=_bonded_area(job, code, truss, tie),
            zone=zone,
            lever_arm=lever_arm,
            peak_stress=float(service.peak_stresses[tie]),
            loads=tuple(loads),
        )
    return ties


def _bonded_area(job: TrussJob, code: Code, truss: Truss, tie: int) -> float:
    """The area of the bonded tendons that count in a tie, and so stretch with its bars."""
    area = 0.0
    for tendon in job.tendons:
        force, _ = tendon_help(replace(job, tendons=(tendon,)), code, truss, tie)
        if tendon.bonded and force:
            area += tendon.area
    return area


def _passing_with_bars_at_face(context: TrussContext, tie: int, in_service: TieInService) -> list[Check]:
    """A rule of spacing is for the bars nearest the face, which need not be the tie's. Its checks, if those meet it."""
    zone = in_service.zone
    if zone is None or not zone.is_edge or context.code.service.max_crack_width(context.job):
        return []
    for layer in surroundings_of(context.job).layers_at_face(context.truss, tie, zone, context.whole.values()):
        checks = list(replace(in_service, zone=layer).checks())
        if all(check.passed for check in checks):
            return checks
    return []


def _tension_without_tie(code: Code, state: ServiceState) -> Iterator[Check]:
    """Where the model has no tie for some tension in service, only uncracked concrete can take it."""
    tension = state.bare_tension
    if tension is None:
        return
    strength = code.service.cracking_stress()
    working = Formula(
        "σct = {force:.1f} / {area:.0f}; {limit}",
        force=FORCE(tension.force),
        area=AREA(tension.area),
        limit=strength.formula,
    )
    check = TENSION_WITHOUT_TIE.at_most(
        subjects.PART, tension.force / tension.area, strength, state.combination, working
    )
    yield replace(check, at=tuple(tension.at.round(1).tolist()))


def _decompression(job: TrussJob, code: Code) -> Iterator[Check]:
    """Where the exposure asks for it, the concrete round each bonded tendon stays compressed."""
    kind = code.service.decompression_combination(job)
    crack_limit = code.service.max_crack_width(job)
    if kind is None or crack_limit is None or not isinstance(job, PlaneJob):
        return
    working = Message("the greatest tension in the concrete, {distance} from the duct", distance=LENGTH(ROUND_DUCT))
    no_tension = Cited(0.0, crack_limit.clause, working)
    combinations = combinations_of_kind(job, kind)
    for tendon, stresses in tension_round_ducts(job).items():
        for combination, stress in zip(job.service_combinations, stresses, strict=False):
            if combination in combinations:
                yield DECOMPRESSION.at_most(
                    subjects.TENDON(tendon), round(max(stress, 0.0), 2), no_tension, combination
                )
