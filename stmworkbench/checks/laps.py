"""Laps, and the length of the bars that can be had."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..codes.full_bond import fully_stressed
from ..model.bars import TIE
from ..model.checks import Check
from ..model.splices import Splice, lapped_share
from .context import ANY, Context, least_check


def lap_checks(context: Context) -> Iterator[Check]:
    job, code, bars = context.job, context.code, context.cage.bars
    for splice in context.splices:
        bar = bars[splice.bars[0]]
        state = fully_stressed(job, code, bar.diameter, bar.role, splice.centre, splice.direction)
        # Beyond a cut, the length is for the lap with the next member.
        points = splice.centre + np.outer(np.linspace(-0.49, 0.49, 20) * splice.length, splice.direction)
        inside = splice.length * job.region.contains(points[:, :2]).mean()
        yield least_check(f"mark {bar.mark}", "Lap", code.lap(state, _share(context, splice)), inside)
    if straight := [bar for bar in bars if not bar.is_coiled]:  # a spiral is wound from a roll
        longest = max(straight, key=lambda bar: bar.length)
        length, stock = round(longest.length, 1), job.detailing.stock_length
        yield Check("cage", "Stock length", "as given", ANY, length, stock, "mm", f"longest: mark {longest.mark}")


def _share(context: Context, splice: Splice) -> float:
    """Among the bars of the same ties. Any other lap is taken as one of a full section."""
    ties = [numbers for numbers in context.cage.carrying.values() if splice.bars[0] in numbers]
    peers = {number for numbers in ties for number in numbers}
    if not peers or context.cage.bars[splice.bars[0]].role != TIE:
        return 1.0
    whole = [bar for number, bar in context.whole.items() if number in peers]
    return lapped_share(splice, [other for other in context.splices if other.bars[0] in peers], whole)
