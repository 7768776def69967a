"""The stress field's opinion of whole members, in each plane in which it applies; and the steel that would mend it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from stmworkbench.analysis.truss.actions_alone import ActionsAlone
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.checks.field.ultimate import CARRIES_THE_LOADS, field_check, governing_combinations
from stmworkbench.checks.frame.context import FrameContext
from stmworkbench.checks.members.b_regions import b_regions_of
from stmworkbench.checks.verifier import with_checks
from stmworkbench.model.checks import Check
from stmworkbench.model.frame.members import ALONG, X
from stmworkbench.model.frame.needs import STIRRUPS, BarNeed, LinkNeed, Need, Use
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.progress import report
from stmworkbench.model.results import Design
from stmworkbench.parts.frame.slices import Slice, SliceLegs, slices_of
from stmworkbench.parts.plane.second_opinion import REMEDY, ZONE_REACH, answer_so_far, weak_points
from stmworkbench.text.message import Message, Text


@dataclass(frozen=True, eq=False)
class SecondOpinion:
    context: FrameContext
    result: Design[FrameJob]

    @cached_property
    def opinions(self) -> dict[Slice, FieldOpinion]:
        job = self.context.job
        if any(member.forces for member in job.frame.members):
            return {}
        return {own: self._opinion(own) for own in slices_of(job) if own.holds_all_members and own.job.loads}

    def _opinion(self, own: Slice) -> FieldOpinion:
        code = self.context.code
        regions = b_regions_of(own.job, code, ActionsAlone(own.job)(1.0))
        setting = FieldSetting(own.job, code, SliceLegs(own, self.context.steel.legs), regions, webs=regions)
        return FieldOpinion(setting, governing_combinations(own.job, self.result.checks), 1.0)

    def _checks(self) -> Iterator[Check]:
        for own, opinion in self.opinions.items():
            carries = field_check(CARRIES_THE_LOADS, 1.0, opinion.carried)
            for check in (carries if carries.passed else replace(carries, remedy=REMEDY), *opinion.service_checks()):
                yield replace(check, at=check.at and own.in_space(check.at))

    def _scope(self) -> Text:
        if not self.opinions:
            return Message(
                "The stress field, and so the deflection: it needs beams or corbels in one plane, with their loads."
            )
        planes = ", ".join(f"{'xyz'[own.along]}-y" for own in self.opinions)
        return Message(
            "The stress field under torsion, under forces across its plane, and to second order. "
            "It was solved in the plane {planes}.",
            planes=planes,
        )

    @cached_property
    def judged(self) -> Design[FrameJob]:
        """The result, with the field's checks. Its pictures are those of the plane x-y."""
        report(answer_so_far(self.result))
        shown = next((opinion.result for own, opinion in self.opinions.items() if own.along == X), None)
        result = with_checks(self.result, self._checks())
        return replace(result, field=shown, not_checked=(self._scope(), *result.not_checked))

    def needs(self, uses: Mapping[str, Use], provided: Mapping[Use, float]) -> Iterator[Need]:
        """More of each group whose cracks are too wide, or that gives way. `uses` are by the names of the groups."""
        for own, opinion in self.opinions.items():
            model = opinion.setting.model
            for point, growth in weak_points(opinion):
                use = uses.get(model.bars.bar_of(model.rods.lines[point]).group)
                if use and use in provided:
                    yield BarNeed(use, (growth - 1) * provided[use])
                elif use and use.what == STIRRUPS:
                    member = use.member
                    station = member.local(own.in_space(tuple(model.rods.points[point])))[ALONG]
                    stretch = (station - ZONE_REACH * member.depth, station + ZONE_REACH * member.depth)
                    densities = [growth * self.context.steel.links(member).density(way, stretch) for way in (0, 1)]
                    yield LinkNeed(use, stretch, densities[0], densities[1] * (member.axes[2] == own.along))
