"""The links that the laps of whole members ask for. Their checks are those of any part."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.checks.frame.context import FrameContext
from stmworkbench.model.frame.members import ALONG
from stmworkbench.model.frame.needs import STIRRUPS, LinkNeed, Use
from stmworkbench.reinforcement.lapping import laps_of

OUTER_THIRD = 1 / 3  # of a lap, in each of which the steel across it is counted
BEYOND = 100.0  # mm past each end of a lap, which may move a little in the next cage


def lap_needs(context: FrameContext) -> Iterator[LinkNeed]:
    """With some to spare, since only whole links count in a third."""
    cage = context.cage
    for lap in laps_of(context.job, context.code, cage.bars, ()):
        if not (rule := lap.steel_across):
            continue
        splice = lap.splice
        member = min(
            context.job.frame.members,
            key=lambda each: float(np.abs(splice.centre - np.clip(splice.centre, *each.box)).sum()),
        )
        station = float(member.local(splice.centre)[ALONG])
        reach = splice.length / 2 + BEYOND
        density = rule.area.value / (OUTER_THIRD * splice.length - BEYOND / 2)
        yield LinkNeed(
            Use(member, STIRRUPS), (station - reach, station + reach), outer_leg=density, max_spacing=rule.max_spacing
        )
