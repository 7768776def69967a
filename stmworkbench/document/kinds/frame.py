"""Whole members in a document: one solid, with supports and loads on any of its faces."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from stmworkbench.document.actions.frame import action_data, read_action, set_action
from stmworkbench.document.kinds.base import (
    UPRIGHT,
    TrussKind,
    deflection_fields,
    require_no_piles_or_columns,
    set_deflection,
    shared_fields,
    stated_kinds,
    truss_fields,
)
from stmworkbench.document.objects import Load, MemberLoad, MemberSupport, Support, children
from stmworkbench.document.solids.frame.reading import Members, members_in
from stmworkbench.document.solids.frame.shapes import shape_of_frame
from stmworkbench.document.stored import json_objects, json_text, parsed
from stmworkbench.formats.jobs.frame_fields import FRAME
from stmworkbench.formats.jobs.values import entries, number
from stmworkbench.model.frame.members import Member
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.units import LENGTH

UNSEEN_FIELDS = ("chamfer", "unbraced_length", "effective_lengths", "forces")  # of a member, that a solid may not show


class FrameAnalysis(TrussKind[FrameJob]):
    rotation = UPRIGHT

    def read_solid(self, analysis: Any) -> Members:
        return members_in(analysis)

    def job_data(self, analysis: Any) -> dict[str, Any]:
        require_no_piles_or_columns(analysis)
        if children(analysis, Support, Load):
            refusal = Message("'{label}' is whole members, so it takes no supports or loads of a plane part.")
            raise InputError(refusal.filled(label=analysis.Label))
        loads = [*map(action_data, children(analysis, MemberLoad)), *json_objects(analysis, "MoreLoads")]
        data = {
            **shared_fields(analysis),
            **truss_fields(analysis),
            "frame": _frame_data(analysis),
            "supports": [action_data(support) for support in children(analysis, MemberSupport)],
            "loads": loads,
            **stated_kinds(analysis, [load.get("case") for load in loads]),
            **deflection_fields(analysis),
        }
        return {key: value for key, value in data.items() if key != "truss" or value}

    def shape_of(self, job: FrameJob) -> Any:
        return shape_of_frame(job.frame).Solids[0]

    def fill_analysis(self, analysis: Any, job: FrameJob, cases_without_objects: Collection[str]) -> None:
        analysis.IsFrame = True
        set_deflection(analysis, job)
        written = FRAME.write(job.frame)
        stated = {}
        for member, data in zip(
            job.frame.members, [*written.get("beams", ()), *written.get("columns", ())], strict=True
        ):
            if unseen := {field: data[field] for field in UNSEEN_FIELDS if data.get(field)}:
                stated[_as_read(analysis, member).name] = unseen
        analysis.MemberData = json_text(stated)
        for action in job.actions:
            set_action(analysis, None, action).JobName = action.name

    def follow_template(self, analysis: Any, old: FrameJob, new: FrameJob) -> None:
        """What the user has changed of one stays as it is."""
        old_actions = {action.name: action for action in old.actions}
        new_actions = {action.name: action for action in new.actions}
        for obj in children(analysis, MemberSupport, MemberLoad):
            if obj.JobName in old_actions and obj.JobName in new_actions:
                held = read_action(action_data(obj) | {"name": obj.JobName})
                before, after = old_actions[obj.JobName], new_actions[obj.JobName]
                unchanged = {
                    name: value for name, value in vars(after).items() if getattr(held, name) == getattr(before, name)
                }
                set_action(analysis, obj, replace(held, **unchanged | {"name": obj.Label}))


def _as_read(analysis: Any, member: Member) -> Member:
    """A solid's members may be numbered in another order than a job's."""
    middle = member.box.mean(axis=0)
    alike = [each for each in members_in(analysis).frame.members if each.kind == member.kind]
    return min(alike, key=lambda each: float(abs(each.box.mean(axis=0) - middle).sum()))


def _frame_data(analysis: Any) -> dict[str, Any]:
    frame = members_in(analysis).frame
    data: dict[str, Any] = FRAME.write(frame)
    by_name = dict(
        zip((each.name for each in frame.members), [*data.get("beams", ()), *data.get("columns", ())], strict=True)
    )
    for name, fields, _ in entries(parsed(analysis, "MemberData") or {}, "MemberData"):
        if name not in by_name or not isinstance(fields, dict) or not set(fields) <= set(UNSEEN_FIELDS):
            refusal = Message("MemberData.{name}: expected one of '{members}', with any of '{fields}'.")
            raise InputError(refusal.filled(name=name, members=", ".join(by_name), fields=", ".join(UNSEEN_FIELDS)))
        chamfer = number(fields.get("chamfer", 0), f"MemberData.{name}.chamfer", LENGTH)
        by_name[name] |= fields | {"chamfer": max(by_name[name].get("chamfer", 0), chamfer)}
    return data
