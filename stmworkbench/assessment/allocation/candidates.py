"""The legs of the bars that run along each tie of a plane part, from node to node and within its band."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.checks.plane.ties import MIN_WIDTH
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, cross, dot
from stmworkbench.model.strut_and_tie.truss import Truss

ALWAYS_ANCHORED = 120.0  # diameters: an end that runs so far past its node needs no check of its bond
REACH_TOLERANCE = 1.0  # mm by which any end may fall short of its node
INNER_LAYER = 3.0  # diameters along an inclined bar, from the axis of a chord to the layer that it is bent into
MAX_CORNER_SHORTFALL = 0.25  # of the tie's length


@dataclass(frozen=True, eq=False)
class CandidateLegs:
    """Arrays with an entry for each leg and tie, in the order of the ties. The two ends are those of the tie."""

    ties: Array
    legs: Array
    offsets: Array  # of the leg, to the left of the tie's middle
    max_shares: Array  # the share of the leg that lies in the tie's band
    overruns: Array  # (candidates, 2): how far the leg runs past each node
    is_anchored: Array  # (candidates, 2)
    relies_on_bond: Array  # (candidates, 2): that end may be too short for the bar's strength


def candidate_legs(structure: ExistingPlanePart, truss: Truss, half_bands: dict[int, float]) -> CandidateLegs:
    """For the members that `half_bands` names."""
    legs = structure.legs
    members = np.array(list(half_bands), int)
    member_ranks, leg_numbers = np.nonzero(np.abs(truss.directions[members] @ legs.directions.T) > PARALLEL)
    ties = members[member_ranks]
    lengths = truss.lengths[ties]

    # The two corners of each leg, in its tie's axes: (2, candidates)
    corners = legs.corners[leg_numbers] - truss.starts[ties, None]
    along = dot(corners, truss.directions[ties][:, None]).T
    across = cross(truss.directions[ties][:, None], corners).T
    offsets = across[0] + (lengths / 2 - along[0]) * (across[1] - across[0]) / (along[1] - along[0])
    overruns = np.column_stack([-along.min(axis=0), along.max(axis=0) - lengths])

    ends_in_tie_order = (leg_numbers[:, None], np.argsort(along.T))
    is_anchored = legs.is_anchored[ends_in_tie_order]
    diameters = legs.diameters[leg_numbers, None]
    # The corner of a bend may fall short of the node, as those of inner layers do, and that of a bent-up bar.
    to_an_inner_layer = np.maximum(
        diameters + np.abs(offsets)[:, None], INNER_LAYER * diameters * legs.is_inclined[leg_numbers, None]
    )
    corner_shortfalls = np.minimum(to_an_inner_layer, MAX_CORNER_SHORTFALL * lengths[:, None])
    shortfalls = np.where(legs.is_bent[ends_in_tie_order] & ~is_anchored, corner_shortfalls, REACH_TOLERANCE)
    reaches_both_nodes = (overruns >= -shortfalls).all(axis=1)

    # A band ends at a face. Of a strip of web steel, the part that lies in the band counts.
    to_faces = structure.job.region.side_rooms(truss.starts[members], truss.ends[members])
    left, right = np.minimum(to_faces, list(half_bands.values()))[:, member_ranks]
    inside_band_by = np.minimum(left - offsets, right + offsets)
    max_shares = np.clip(inside_band_by / legs.widths[leg_numbers] + 0.5, 0, 1)

    kept = (max_shares > 0) & reaches_both_nodes
    kept[kept] = _is_in_nearest_group(member_ranks[kept], offsets[kept], np.maximum(lengths[kept], MIN_WIDTH / 2))
    return CandidateLegs(
        ties=ties[kept],
        legs=leg_numbers[kept],
        offsets=offsets[kept],
        max_shares=max_shares[kept],
        overruns=overruns[kept],
        is_anchored=is_anchored[kept],
        relies_on_bond=(~is_anchored & (overruns < ALWAYS_ANCHORED * diameters))[kept],
    )


def _is_in_nearest_group(ties: Array, offsets: Array, max_gaps: Array) -> Array:
    """Whether each leg is in the group nearest its tie's axis. `ties` is sorted.

    Bars that a crack at 45° could pass between do not act as one tie, so a wider gap parts two groups.
    """
    order = np.lexsort((offsets, ties))
    starts_a_group = (np.diff(offsets[order]) > max_gaps[order[1:]]) | (np.diff(ties[order]) != 0)
    groups = np.zeros(len(ties), int)
    groups[order[1:]] = np.cumsum(starts_a_group)
    nearest_legs = np.lexsort((np.abs(offsets), ties))[np.searchsorted(ties, ties)]
    return np.asarray(groups == groups[nearest_legs])
