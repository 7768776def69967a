"""The existing bars that lie in each compression chord of a truss."""

from __future__ import annotations

import numpy as np

from stmworkbench.assessment.allocation.bar_allocation import BarAllocation
from stmworkbench.assessment.allocation.bond import leg_along_tie
from stmworkbench.assessment.allocation.candidates import candidate_legs
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.checks.context import Leg
from stmworkbench.model.bars import STIRRUP
from stmworkbench.model.strut_and_tie.struts import StrutState, struts_of
from stmworkbench.model.strut_and_tie.truss import Truss

TOUCHING = 1.0  # mm by which two members may overlap along a bar, and yet follow each other


def bars_in_chords(structure: ExistingPlanePart, allocation: BarAllocation) -> dict[int, list[Leg]]:
    """Those that run from node to node, within a chord's width. No length of a bar serves two members."""
    truss = allocation.truss
    job = structure.job
    struts = struts_of(job, truss)
    chords = [
        strut for strut in truss.struts if struts[strut].state is StrutState.UNCRACKED and not truss.tension[strut]
    ]
    if not chords:
        return {}
    half_widths = job.region.side_rooms(truss.starts[chords], truss.ends[chords]).min(axis=0)
    found = candidate_legs(structure, truss, dict(zip(chords, half_widths.tolist(), strict=True)))

    capacities = allocation.capacities
    served = list(
        zip(capacities.legs[allocation.used].tolist(), capacities.ties[allocation.used].tolist(), strict=True)
    )
    legs: dict[int, list[Leg]] = {}
    for row in np.argsort(-truss.compression[found.ties], kind="stable"):
        chord, leg = int(found.ties[row]), int(found.legs[row])
        is_taken = any(own == leg and _overlap(truss, chord, member) for own, member in served)
        is_main = structure.legs.is_real_bar[leg] and structure.bar_of_leg(leg).bar.role != STIRRUP
        if is_main and not is_taken:
            served.append((leg, chord))
            legs.setdefault(chord, []).append(leg_along_tie(structure, truss, chord, leg, found.offsets[row]))
    return legs


def _overlap(truss: Truss, member: int, other: int) -> bool:
    stations = (truss.points[truss.pairs[other]] - truss.starts[member]) @ truss.directions[member]
    return bool(stations.max() > TOUCHING and stations.min() < truss.lengths[member] - TOUCHING)
