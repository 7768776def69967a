"""Designs whole members: a cage is laid and checked, and what the checks ask for shapes the next one.

The first cages follow the checks both ways, so they also lose steel that is not needed. Later ones only gain.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from stmworkbench.analysis.frame.statics import Statics, statics_of
from stmworkbench.checks.frame.check_list import FRAME_CHECKS, findings_of, frame_result
from stmworkbench.checks.frame.context import Finding, FrameContext, frame_context
from stmworkbench.checks.frame.laps import lap_needs
from stmworkbench.checks.laps import SPACING_ACROSS_LAP, STEEL_ACROSS_LAP
from stmworkbench.checks.verifier import governing
from stmworkbench.codes.base import Code
from stmworkbench.detailing.frame.cage import laid
from stmworkbench.detailing.frame.site import BarDemand, Demands, Site
from stmworkbench.model.bars import Cage
from stmworkbench.model.frame.needs import BarNeed, LinkNeed, Need, Use
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.progress import report
from stmworkbench.model.results import Design
from stmworkbench.parts.frame.report_tables import frame_tables
from stmworkbench.parts.frame.second_opinion import SecondOpinion
from stmworkbench.text.message import Message

FREE_ROUNDS = 3
MAX_ROUNDS = 10
MAX_FIELD_ROUNDS = 4
MARGIN = 1.02  # on what a check asks for
INSISTENCE = 1.08  # on what it asks for, for each round after the free ones in which it fails
WIDENING = 500.0  # mm by which a stretch of links grows at each end, for the whole of that margin


@dataclass(frozen=True, eq=False)
class Trial:
    """One cage, and what its sections and its D regions say of it."""

    site: Site
    statics: Statics

    @cached_property
    def context(self) -> FrameContext:
        return frame_context(self.site.code, self.statics, self.site.cage({}))

    @cached_property
    def result(self) -> Design[FrameJob]:
        return _verified(self.context)

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_of(self.context)

    @property
    def rank(self) -> tuple[float, ...]:
        """What steel could mend comes first: a column that buckles still gets the bars that its corbels need."""
        failed = [each.check for each in self.findings if each.needs and not each.check.passed]
        return round(replace(self.result, checks=governing(failed)[0]).shortfall, 1), *_rank(self.result)

    def needs(self, only_of_failures: bool) -> list[Need]:
        needs = [need for each in self.findings if not (only_of_failures and each.check.passed) for need in each.needs]
        laps_fail = any(check.type in (STEEL_ACROSS_LAP, SPACING_ACROSS_LAP) for check in self.result.failures)
        return [*needs, *(lap_needs(self.context) if laps_fail or not only_of_failures else ())]

    def next(self, needs: Iterable[Need], kept: Demands, margin: float) -> Trial:
        report(Message("Choosing and checking bars"))
        demands = _demands_of(needs, self.site.provided, kept, margin)
        return Trial(laid(self.site.job, self.site.code, demands), self.statics)


def _rank(result: Design[FrameJob]) -> tuple[float, bool, float]:
    return round(result.shortfall, 1), not result.passed, result.cage.mass


def design_frame(job: FrameJob, code: Code) -> Design[FrameJob]:
    """The lightest cage that passes, or else the nearest miss."""
    trials = [Trial(laid(job, code, Demands()), statics_of(job))]
    while len(trials) <= FREE_ROUNDS:
        trials.append(trials[-1].next(trials[-1].needs(only_of_failures=False), Demands(), MARGIN))
        if trials[-1].site.provided == trials[-2].site.provided and trials[-1].result.passed:
            break
    trial = _until_it_passes(trials)
    opinions = [SecondOpinion(trial.context, trial.result)]
    while trial.result.passed and not opinions[-1].judged.passed and len(opinions) < MAX_FIELD_ROUNDS:
        needs = list(opinions[-1].needs(trial.site.uses, trial.site.provided))
        if not needs:
            break
        trial = _until_it_passes([trial.next(needs, trial.site.demands, MARGIN)])
        opinions.append(SecondOpinion(trial.context, trial.result))
    return min((opinion.judged for opinion in opinions), key=_rank)


def _until_it_passes(trials: list[Trial]) -> Trial:
    """The best of some trials, and of those that follow the last by only gaining steel."""
    margin = MARGIN
    while not any(each.result.passed for each in trials) and len(trials) < MAX_ROUNDS:
        last = trials[-1]
        needs = last.needs(only_of_failures=True)
        if not needs:
            break
        trials.append(last.next(needs, last.site.demands, margin))
        margin *= INSISTENCE
    return min(trials, key=lambda trial: trial.rank)


def _demands_of(needs: Iterable[Need], provided: Mapping[Use, float], kept: Demands, margin: float) -> Demands:
    bars = dict(kept.bars)
    links = dict.fromkeys(kept.links)
    for need in needs:
        if isinstance(need, BarNeed):
            held = bars.get(need.use, BarDemand())
            area = provided.get(need.use, 0.0) + need.extra
            bars[need.use] = BarDemand(
                max(held.area, margin * area if math.isfinite(area) else 0.0),
                min(held.max_spacing, need.max_spacing * MARGIN / margin),
                max(held.min_diameter, need.min_diameter),
            )
        else:
            links[_with_margin(need, margin)] = None
    return Demands(bars, tuple(links))


def _with_margin(need: LinkNeed, margin: float) -> LinkNeed:
    further = WIDENING * (margin - MARGIN)
    return replace(
        need,
        stretch=(need.stretch[0] - further, need.stretch[1] + further),
        area=margin * need.area,
        area_across=margin * need.area_across,
        outer_leg=margin * need.outer_leg,
        max_spacing=need.max_spacing * MARGIN / margin,
    )


def _verified(context: FrameContext) -> Design[FrameJob]:
    return replace(frame_result(context, FRAME_CHECKS.run(context)), report_items=frame_tables(context.statics))


def verify_frame(job: FrameJob, code: Code, cage: Cage) -> Design[FrameJob]:
    context = frame_context(code, statics_of(job), cage)
    return SecondOpinion(context, _verified(context)).judged
