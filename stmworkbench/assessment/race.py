"""Shares the steps among the first models: the next goes to the one that promises most."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from ..model.progress import report
from ..model.struts import StrutState, struts_of
from .capacity import CLOSE
from .improving import CLIMBING, FAITHFUL, FREE, Manner, Run
from .site import Model, Site
from .starts import TANGLED
from .statics import scaled

PLAIN = 26  # members
FAR_OFF = 1.7  # a start that gains more than this is not worth keeping to
HOPELESS = 0.75  # of the best load factor


class Patience(NamedTuple):
    """A run is judged by its last `steps`, unless their load factors differ by more than `unsettled`."""

    steps: int
    unsettled: float
    benefit: float  # of the doubt, as a factor on its promise


# At a corner a strut may change its class, and a run that looked settled may then gain much.
AMONG_CORNERS, IN_THE_OPEN = Patience(4, CLIMBING, 1.1), Patience(3, 0.1, 1 - CLOSE)


def has_corners(site: Site) -> bool:
    return len(site.job.region.reentrant_corners) > 0


def _promise(run: Run) -> float:
    """A generous guess at where it will end."""
    patience = AMONG_CORNERS if has_corners(run.site) else IN_THE_OPEN
    factors = [stride.reached.factor for stride in run.trail[-patience.steps :]]
    if len(factors) < patience.steps or (change := max(factors) / min(factors) - 1) > patience.unsettled:
        return math.inf
    peak = max((stride.borne_out.factor for stride in run.trail if stride.borne_out), default=0.0)
    return patience.benefit * max(peak, max(factors) * (1 + 2 * change + 0.3 * run.trail[-1].moved))


def improved(site: Site, model: Model, manner: Manner = FREE, to_beat: float = 0.0) -> Model | None:
    run = Run(site, model, manner)
    while not run.is_over and _promise(run) > to_beat:
        run.advance()
    return run.model


def just_within(site: Site, model: Model) -> Model:
    return model if site.job.self_weight else scaled(model, 1 - CLOSE / 4)


def _has_lost(site: Site, start: Model, model: Model) -> bool:
    """A member, or a chord."""
    before, after = (
        (len(truss.pairs), sum(strut.state is StrutState.UNCRACKED for strut in struts_of(site.job, truss)))
        for truss in (start.truss, model.truss)
    )
    return after[0] < before[0] or after[1] < before[1]


class Race:
    """`models` are those of the runs that are over. The first run always is: its model is the simplest."""

    def __init__(self, site: Site, starts: Iterable[Model]) -> None:
        self.site, self.models = site, list[Model]()
        self._runs, self._may_lose = list[Run](), list[Run]()
        for start in starts:
            report("Trying a model")
            if is_tangled := len(start.truss.pairs) > TANGLED:
                self.further(self._best)
            if not is_tangled or len(self.models) < 2:
                self._runs.append(run := Run(site, start))
                self._may_lose += [run] * (len(start.truss.pairs) <= PLAIN)
                while run is self._runs[0] and not run.is_over:
                    self._advance(run)
        self.further(self._best)

    @property
    def _best(self) -> float:
        return max((model.factor for model in self.models), default=0.0)

    def _advance(self, run: Run) -> None:
        run.advance()
        if run.is_over and (model := run.model):
            self.models.append(just_within(self.site, model))

    def _deserves_another(self, run: Run, to_beat: float) -> bool:
        """A start that loses something on the way is tried again, and made to keep it."""
        if (model := run.model if run.is_over else run.trail[-1].reached) is None:
            return True
        is_hopeful = HOPELESS * to_beat <= model.factor <= FAR_OFF * run.start.factor
        return is_hopeful and _has_lost(self.site, run.start, model)

    def further(self, to_beat: float) -> list[Model]:
        """Goes on while any run may beat that load factor, and the models that it finds. Gives those."""
        known = len(self.models)
        while True:
            to_beat = max([to_beat, *(model.factor for model in self.models[known:])])
            if hopeful := [run for run in self._runs if not run.is_over and _promise(run) > to_beat]:
                self._advance(max(hopeful, key=_promise))
            elif again := [run for run in self._may_lose if self._deserves_another(run, to_beat)]:
                self._may_lose = [run for run in self._may_lose if run not in again]
                self._runs += [Run(self.site, run.start, FAITHFUL) for run in again]
            else:
                return self.models[known:]
