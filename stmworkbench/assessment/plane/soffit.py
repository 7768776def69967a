"""The bars along the soffit of a deep wall, against the main tie that it needs to stay near its elastic state."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.analysis.members.deep_walls import OF_REACTION, DeepSpan, deep_spans
from stmworkbench.assessment.allocation.tie_capacity import tie_capacities
from stmworkbench.assessment.existing.lap_strength import FULL_SHARE
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.utilisation import BarUses
from stmworkbench.codes.base import Code
from stmworkbench.model import subjects
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import AT_LIMIT
from stmworkbench.model.strut_and_tie.truss import PLATE, NodalAction, Truss
from stmworkbench.text.message import Message, joined
from stmworkbench.text.units import AREA, FORCE, LENGTH, STRESS

ANCHORED_MAIN_TIE = CheckType("deep_wall.anchored_main_tie", Message("Main tie"), Category.RESISTANCE, FORCE)

AXIS_INSIDE_COVER = 20.0  # mm: where the tie is taken to lie
SAME_STATION = 1.0  # mm


class MainTie:
    """The bars that run from support to support of one span, within its band, as far as they are anchored."""

    def __init__(self, structure: ExistingPlanePart, span: DeepSpan) -> None:
        level = min(structure.job.cover + AXIS_INSIDE_COVER, span.band / 2)
        stations = _stations(structure, span)
        piece_count = len(stations) - 1
        truss = _simple_truss(structure.job, span, stations, level)
        capacities = tie_capacities(structure, truss, dict.fromkeys(range(piece_count), span.band - level))
        areas = capacities.totals(capacities.max_shares * structure.legs.areas[capacities.legs], piece_count)

        self.capacities = capacities
        self.piece_strengths = capacities.totals(capacities.max_shares * capacities.strengths, piece_count)
        weakest = self.piece_strengths.argmin()
        self.strength = float(self.piece_strengths[weakest])
        self.area = float(areas[weakest])


def spans_on_plates(job: PlaneJob, code: Code) -> list[DeepSpan]:
    """Those that the rule applies to. It is a rule of design, so other strengths have none."""
    if not job.existing.has_design_strengths:
        return []
    return [span for span in deep_spans(job, code) if span.is_on_plates]


def soffit_checks(structure: ExistingPlanePart, loaded_job: PlaneJob) -> Iterator[Check]:
    code = structure.code
    for span in spans_on_plates(loaded_job, code):
        tie = MainTie(structure, span)
        steel = [
            Message(
                "{area:.0f} run from support to support within {band:.0f} of the soffit",
                area=AREA(tie.area),
                band=LENGTH(span.band),
            )
        ]
        if tie.area:
            steel.append(Message("as anchored, they take {stress:.0f}", stress=STRESS(tie.strength / tie.area)))
        for combination in np.flatnonzero(span.tie_forces).tolist():
            resistance = Cited(tie.strength, span.clause(code), joined("; ", [span.working(combination, code), *steel]))
            name = loaded_job.combination_names[combination]
            yield ANCHORED_MAIN_TIE.at_most(subjects.DEEP_WALL, span.tie_forces[combination], resistance, name)


def add_soffit_uses(uses: BarUses, structure: ExistingPlanePart, loaded_job: PlaneJob) -> None:
    """The rule may ask more of the bars than the model does, whose lever arm can be longer."""
    legs = structure.legs
    for span in spans_on_plates(loaded_job, structure.code):
        tie = MainTie(structure, span)
        capacities = tie.capacities
        anchored_shares = capacities.strengths / legs.strengths[capacities.legs]
        tie_utilisations = span.tie_forces.max() / tie.piece_strengths[capacities.ties]
        for leg, anchored, utilisation in zip(capacities.legs, anchored_shares, tie_utilisations, strict=True):
            is_limited_by_bond = bool(anchored < FULL_SHARE and utilisation > AT_LIMIT)
            uses[int(legs.bar_numbers[leg])].add(anchored * utilisation, is_limited_by_bond)


def _stations(structure: ExistingPlanePart, span: DeepSpan) -> list[float]:
    """Along the soffit: of the two supports, and of the places between their plates where the tie may change bars."""
    soffit = span.soffit
    bar_ends = structure.legs.corners[structure.legs.needs_node] - soffit.ends[0]
    in_band = bar_ends[bar_ends @ soffit.inward < span.band]
    stations = np.sort(in_band @ soffit.tangent)
    stations = stations[np.diff(stations, prepend=-np.inf) > SAME_STATION]
    first_plate, last_plate = span.supports
    is_in_clear_span = (stations > first_plate.length / 2) & (stations < soffit.length - last_plate.length / 2)
    return [0.0, *stations[is_in_clear_span], soffit.length]


def _simple_truss(job: PlaneJob, span: DeepSpan, stations: list[float], level: float) -> Truss:
    """The tie in its pieces, and then the feet of the two struts. That is all that the anchorage depends on."""
    soffit = span.soffit
    last = len(stations) - 1
    tie_nodes = soffit.ends[0] + level * soffit.inward + np.outer(stations, soffit.tangent)
    up_the_struts = soffit.inward + OF_REACTION * np.outer([1, -1], soffit.tangent)
    strut_heads = tie_nodes[[0, last]] + span.band * up_the_struts

    reactions = []
    for node, support, reaction in zip((0, last), span.supports, span.reactions.T, strict=True):
        plate = job.region.edge_segment(support.at, support.length)
        forces = np.outer(reaction, soffit.inward)
        reactions.append(NodalAction(support.name, PLATE, node, forces, plate, is_support=True))

    ties = [(node, node + 1) for node in range(last)]
    struts = [(0, last + 1), (last, last + 2)]
    tie_forces = np.tile(span.tie_forces[:, None], last)
    strut_forces = -span.reactions * np.hypot(1, OF_REACTION)
    return Truss(
        points=np.vstack([tie_nodes, strut_heads]),
        pairs=np.array(ties + struts),
        forces=np.hstack([tie_forces, strut_forces]),
        nodal_actions=tuple(reactions),
        combinations=job.combination_names,
    )
