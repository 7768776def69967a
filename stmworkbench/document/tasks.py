"""The long commands, split so that a window can run the middle in another thread and stay alive.

Each function reads the document and refuses what is wrong, and then returns the `Task` that does the rest.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, cast

from stmworkbench.document.editing import set_properties, undo_step
from stmworkbench.document.existing import assessed_input, unread_rebars
from stmworkbench.document.objects import (
    Assessment,
    Checks,
    Field,
    Model,
    Reinforcement,
    child,
    is_column,
    require_plane,
    require_truss,
)
from stmworkbench.document.results.saved import saved_result
from stmworkbench.document.results.writing import (
    write_advice,
    write_assessment,
    write_checks,
    write_field,
    write_model,
    write_reinforcement,
)
from stmworkbench.document.status import NO_MODEL_YET, current_assessment, current_data, current_design
from stmworkbench.document.stored import json_object, json_objects, json_text
from stmworkbench.document.to_job import job_data, named_job, stored_design
from stmworkbench.formats.jobs.job_file import job_to_dict
from stmworkbench.formats.jobs.plane_fields import strut_options
from stmworkbench.formats.result_reading import result_from_dict
from stmworkbench.model.job import Job, TrussJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import Cancelled
from stmworkbench.model.results import Design
from stmworkbench.model.stresses import StressPicture
from stmworkbench.model.strut_and_tie.struts import edited_ties, options_of
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.parts.kinds import kind_of
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import KN
from stmworkbench.workflows.assessment import assess
from stmworkbench.workflows.design import (
    alternatives,
    compare_codes,
    design,
    has_remedies,
    picture_for,
    pushed_to_failure,
    ready_for_design,
    stopped_at,
    stresses,
    with_remedies,
)
from stmworkbench.workflows.strengthening import strengthened

MAX_REBARS_NAMED = 6  # in a warning


@dataclass(frozen=True)
class Task:
    work: Callable[[], Any]  # touches no document
    finish: Callable[[Any], Any]  # one undo step
    work_from: Callable[[Design], Any] | None = None  # in place of `work`, for the best design of a stopped search
    afterwards: Callable[[], Task | None] = lambda: None  # what is left to do once its result has been shown

    def run(self) -> Any:
        made = self.finish(self.work())
        if rest := self.afterwards():
            rest.run()
        return made

    def keeping(self, best: Design) -> Task | None:
        """The task that ends a stopped search with the best design that it had found."""
        return Task(partial(self.work_from, best), self.finish) if self.work_from else None


class _AsIf:
    """An analysis with some properties changed, before the document is."""

    def __init__(self, analysis: Any, properties: dict[str, Any]) -> None:
        vars(self).update(properties, _analysis=analysis)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._analysis, name)


def after(change: Callable[[], None], title: Text, analysis: Any, make: Callable[[], Task]) -> Task:
    """The task that `make` gives once the document is changed. The change is taken back until the task has finished."""
    with suppress(Cancelled), undo_step(analysis.Document, title):
        change()
        task = make()
        raise Cancelled(Message("Cancelled."))

    def finish(outcome: Any) -> Any:
        with undo_step(analysis.Document, title):
            change()
            return task.finish(outcome)

    return Task(task.work, finish)


def generation(analysis: Any, title: Text, whole: bool = False, **properties: Any) -> Task:
    """Designs it with some properties changed. With `whole`, the field, the checks and the bars are written too."""
    current_data(analysis)
    data = job_data(_AsIf(analysis, properties))
    job = named_job(analysis, data)
    with_field = whole or child(analysis, Field) is not None

    def pictured(result: Design) -> tuple[Design, StressPicture | None]:
        return result, picture_for(job) if with_field else None

    def finish(outcome: tuple[Design, StressPicture | None]) -> Any:
        result, picture = outcome
        with undo_step(analysis.Document, title):
            if "ModelSketch" in properties and analysis.ModelSketch:
                analysis.Document.removeObject(analysis.ModelSketch.Name)
            set_properties(analysis, properties)
            if picture:
                write_field(analysis, picture, data)
            model = write_model(analysis, result, data)
            if whole and child(analysis, Checks) is None:
                write_checks(analysis, result)
            if whole and child(analysis, Reinforcement) is None:
                write_reinforcement(analysis, result)
        return model

    return Task(
        work=lambda: pictured(design(job, remedies=False)),
        finish=finish,
        work_from=lambda best: pictured(stopped_at(best)),
        afterwards=partial(_remedies, analysis),
    )


def _remedies(analysis: Any) -> Task | None:
    """Looks for what would mend the design that has just been made. None if there is nothing to try."""
    model = child(analysis, Model)
    saved = saved_result(model)
    if saved.verdict == "pass" or not has_remedies(saved.design):
        return None

    def work() -> Design:
        return with_remedies(result_from_dict(saved.data))  # a copy, since the window goes on using the other

    return Task(work, partial(_keep, model))


def _keep(holder: Any, result: Design) -> Design:
    write_advice(holder, result)
    return result


def assessment(analysis: Any, **properties: Any) -> Task:
    """Assesses it with some properties changed."""
    current_data(analysis)
    changed = _AsIf(analysis, properties)
    given = assessed_input(changed)
    job = named_job(analysis, given[0])
    designed = _last_design(analysis) if changed.AssessDesign else None
    if designed is None and not job.existing.has_steel and not is_column(analysis):
        refusal = Message("'{label}' has no steel to assess. Give it Rebar objects, lines, a mesh or a design.")
        raise InputError(refusal.filled(label=analysis.Label))
    earlier = _last_assessment(analysis)
    warnings = _about_unread_rebars(unread_rebars(changed))

    def work() -> Design:
        result = assess(job, designed, earlier)
        return replace(result, warnings=(*warnings, *result.warnings))

    def finish(result: Any) -> Any:
        with undo_step(analysis.Document, Message("Assess")):
            set_properties(analysis, properties)
            return write_assessment(analysis, result, given)

    return Task(work, finish)


def strengthening(analysis: Any) -> Task:
    """Finds the steel that would bring its assessment to 1.0."""
    result = current_assessment(analysis)
    return Task(partial(strengthened, result), partial(_keep, child(analysis, Assessment)))


def push_to_failure(analysis: Any) -> Task:
    result = current_design(analysis)
    return Task(partial(pushed_to_failure, result), partial(_keep, child(analysis, Model)))


def _last_design(analysis: Any) -> Design:
    """It need not be current: its bars may be assessed for other loads."""
    model = child(analysis, Model)
    if model is None:
        raise InputError(NO_MODEL_YET.filled(label=analysis.Label))
    return stored_design(analysis, model)


def _last_assessment(analysis: Any) -> Design | None:
    last = child(analysis, Assessment)
    try:
        return stored_design(analysis, last) if last else None
    except InputError:  # one that cannot be read must not stand in the way of a new one
        return None


def _about_unread_rebars(labels: list[str]) -> list[Message]:
    if not labels:
        return []
    names = "', '".join(labels[:MAX_REBARS_NAMED])
    return [
        Message("These Rebar objects have no centre line that can be read, and do not count: '{names}'.", names=names)
    ]


def field_solving(analysis: Any, combination: str | None) -> Task:
    """Finds the elastic field of a combination; by default, of the one that stresses the part most."""
    require_plane(analysis)
    data = current_data(analysis)
    job = named_job(analysis, data)

    def finish(picture: StressPicture) -> Any:
        with undo_step(analysis.Document, Message("Elastic field")):
            return write_field(analysis, picture, data)

    return Task(partial(stresses, job, combination), finish)


def picture_of(result: Design) -> StressPicture | None:
    """The field that its report shows."""
    return picture_for(result.job)


def combination_names(analysis: Any) -> tuple[str, ...]:
    job = _current_job(analysis)
    return ready_for_design(kind_of(job).without_truss(job)).combination_names


def code_comparison(analysis: Any) -> Task:
    """Designs it under each code. The document does not change."""
    return Task(partial(compare_codes, _current_job(analysis)), dict)


def comparison(analysis: Any) -> Task:
    """Finds a design in each style of truss. The document does not change."""
    return Task(partial(alternatives, _job_to_generate(analysis)), list)


def choose(analysis: Any, alternative: Design) -> Any:
    """Makes one of those designs the analysis's own, and returns the model."""
    require_plane(analysis)
    current_data(analysis)
    changed = InputError(Message("'{label}' has changed since that alternative was found.", label=analysis.Label))
    if not isinstance(alternative.job, PlaneJob):
        raise changed
    with undo_step(analysis.Document, Message("Choose model")):
        analysis.Style = alternative.job.style
        data = job_data(analysis)
        if ready_for_design(named_job(analysis, data)) != alternative.job:
            raise changed
        return write_model(analysis, alternative, data)


def _current_job(analysis: Any) -> Job:
    return named_job(analysis, current_data(analysis))


def _job_to_generate(analysis: Any) -> PlaneJob:
    require_plane(analysis)
    job = cast(PlaneJob, _current_job(analysis))
    if job.truss:
        refusal = Message("'{label}' uses your own model. Delete its sketch, or clear Given Truss, to generate others.")
        raise InputError(refusal.filled(label=analysis.Label))
    return job


def locking(analysis: Any, name: str, force: float | None) -> Task:
    """Designs it around one of its ties. By default that keeps the force that it carries, in kN."""
    _job_to_generate(analysis)
    result, member = _find_member(analysis, name)
    tension = float(result.truss.tension[member]) / KN
    if not tension:
        raise InputError(Message("{member} is a strut. Only a tie can be locked.", member=name))
    if force is None:
        force = math.floor(10 * tension) / 10
    locked_ties = _with_force(analysis, "LockedTies", _place_of(result.truss, member), force)
    return generation(analysis, Message("Lock tie"), LockedTies=locked_ties)


def fixing(analysis: Any, name: str, force: float, combination: str | None) -> Task:
    """Solves its sketched model with the force of one member set, in kN."""
    if not analysis.ModelSketch:
        raise InputError(Message("'{label}' has no model sketch. Run Edit model first.", label=analysis.Label))
    result, member = _find_member(analysis, name)
    place = _place_of(result.truss, member) | {"combination": combination}
    return generation(analysis, Message("Fix force"), FixedForces=_with_force(analysis, "FixedForces", place, force))


def without_sketch(analysis: Any) -> Task:
    return generation(analysis, Message("Discard sketch and generate"), ModelSketch=None, FixedForces="")


def classing(analysis: Any, name: str, strut_class: str | None) -> Task:
    """Designs it with a class for one of its struts. None leaves that to what crosses the strut."""
    require_plane(analysis)
    result, member = _find_member(analysis, name)
    job = cast(PlaneJob, result.job)
    truss = result.truss
    if not truss.compression[member]:
        raise InputError(Message("{member} is a tie. Only a strut has a class.", member=name))
    options = strut_options(None).write(job.struts)
    their_members = list(options_of(job, truss))
    if member in their_members:
        options[their_members.index(member)]["class"] = strut_class
    else:
        middle = truss.points[truss.pairs[member]].mean(axis=0)
        options.append({"at": middle.round(1).tolist(), "class": strut_class})
    kept = [option for option in options if option.get("class") or option.get("bars")]
    return generation(analysis, Message("Set class"), Struts=json_text(kept))


def editing(analysis: Any, name: str | None, bars: dict[str, Any], **general: Any) -> Task:
    """Designs it with given bars in a tie, if one is named. `general` are the other fields of a job's `detailing`."""
    detailing = json_object(analysis, "Detailing") | general
    if name is not None:
        detailing["ties"] = _tie_edits_with(analysis, name, bars)
    kept = {key: value for key, value in detailing.items() if value not in (None, [], ())}
    return generation(analysis, Message("Edit bars"), Detailing=json_text(kept))


def _tie_edits_with(analysis: Any, name: str, bars: dict[str, Any]) -> list[dict[str, Any]]:
    """These bars replace any earlier edit of the named tie, or of those in line with it."""
    result, member = _find_member(analysis, name)
    truss = result.truss
    if not truss.tension[member]:
        raise InputError(Message("{member} is a strut. Only a tie has bars to edit.", member=name))
    in_line = next(run for run in truss.tie_runs() if member in run)
    earlier_edits = job_to_dict(result.job).get("detailing", {}).get("ties", [])
    their_ties = edited_ties(result.job, truss)
    edits = [edit for edit, tie in zip(earlier_edits, their_ties, strict=True) if tie not in in_line]
    given = {key: value for key, value in bars.items() if value is not None}
    if given:
        place = _place_of(truss, member)
        middle = [round((start + end) / 2, 1) for start, end in zip(place["from"], place["to"], strict=True)]
        edits.append({"at": middle, **given})
    return edits


def _find_member(analysis: Any, name: str) -> tuple[Design[TrussJob], int]:
    """The current design, and the number in its truss of the member with this name."""
    require_truss(analysis)
    result = cast(Design[TrussJob], current_design(analysis))
    if name not in result.truss.member_names:
        raise InputError(
            Message("The model of '{label}' has no member '{name}'.", label=analysis.Label, name=str(name))
        )
    return result, result.truss.member_names.index(name)


def _place_of(truss: Truss, member: int) -> dict[str, Any]:
    """Members are renamed with each design, so one is known again by its two ends."""
    start, end = truss.points[truss.pairs[member]].round(2).tolist()
    return {"from": start, "to": end}


def _with_force(analysis: Any, property_name: str, place: dict[str, Any], force: float) -> str:
    """The text of a property that lists placed forces, with this one in place of any that was there."""
    entries = []
    for entry in json_objects(analysis, property_name):
        its_place = {key: value for key, value in entry.items() if key != "force"}
        if its_place != place:
            entries.append(entry)
    return json_text([*entries, place | {"force": force}])
