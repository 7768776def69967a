"""Designs a job, whatever its kind of part."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from stmworkbench.codes import CODES, code_for, kind_named
from stmworkbench.detailing.drawn_bars import with_usual_mandrels
from stmworkbench.model.job import AnyJob, Job
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import as_one_stage, report, taking_offers
from stmworkbench.model.results import Assessment, Design
from stmworkbench.model.stresses import StressPicture
from stmworkbench.parts.kinds import kind_of
from stmworkbench.parts.plane.design import with_field
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message, Text

STOPPED_EARLY = Message("The search was stopped. This is the best design that it had found, and there may be a better.")


def design(job: AnyJob, remedies: bool = True) -> Design[AnyJob]:
    """The first design that passes, or the nearest miss. Raises `InputError` for a job that cannot be designed.

    Without `remedies`, a failure comes back at once with its cause. `with_remedies` can add them afterwards.
    """
    job = ready_for_design(job)
    with taking_offers(job):
        result = kind_of(job).design(job)
    return with_remedies(result) if remedies else result


def stopped_at(candidate: Design[AnyJob]) -> Design[AnyJob]:
    """The result of a search that was stopped, from the best candidate that it had offered."""
    result = kind_of(candidate.job).finished(candidate)
    return replace(result, warnings=(STOPPED_EARLY, *result.warnings))


def has_remedies(result: Design) -> bool:
    """Whether it is worth looking for any. It is not for a search that was stopped, which might yet have passed."""
    if isinstance(result, Assessment) or STOPPED_EARLY in result.warnings:
        return False
    return kind_of(result.job).has_remedies(result)


def with_remedies(result: Design[AnyJob]) -> Design[AnyJob]:
    """With advice on what would mend its concrete. The part is designed again for that, up to several times."""
    if not has_remedies(result):
        return result
    remedies = kind_of(result.job).remedies(result)
    return replace(result, advice=tuple(dict.fromkeys((*result.advice, *remedies))))


def pushed_to_failure(result: Design[AnyJob]) -> Design[AnyJob]:
    """With the load at which its stress field fails, and the way there. That of an assessment has been pushed."""
    if not isinstance(result.job, PlaneJob):
        raise InputError(Message("Only a plane part has a stress field that can be pushed to failure."))
    if result.field and result.field.ending:
        return result
    report(Message("Pushing the stress field to failure"))
    return cast(Design[AnyJob], with_field(cast(Design[PlaneJob], result), to_failure=True))


def alternatives(job: AnyJob) -> list[Design[AnyJob]]:
    """One design in each style of truss, without those that fail or repeat another."""
    kind = kind_of(job)
    return kind.alternatives(ready_for_design(kind.without_truss(job)))


def compare_codes(job: AnyJob) -> dict[str, Design[AnyJob] | Text]:
    """The design under each code, or why that code cannot be used. With "usual" factors, each takes its own."""
    job = replace(job, code=ready_for_design(job).code)
    outcomes: dict[str, Design[AnyJob] | Text] = {}
    for name in CODES:
        under_code = job if name == job.code else replace(job, code=name, annex=None)
        try:
            with as_one_stage(Message("Designing to {code}", code=name)):
                outcomes[name] = kind_of(job).brief_design(ready_for_design(under_code))
        except InputError as error:
            outcomes[name] = error.message
    return outcomes


def stresses(job: Job, combination: str | None = None) -> StressPicture:
    """The elastic field of a combination; by default, of the one that stresses the part most."""
    kind = kind_of(job)
    return kind.elastic_field(ready_for_design(kind.without_truss(job)), combination)


def picture_for(job: Job) -> StressPicture | None:
    """The field that a report shows, where it shows one."""
    return kind_of(job).field_for_report(job)


def verified_again(result: Design[AnyJob]) -> Design[AnyJob] | None:
    """A saved design under today's checks; None where only a new design can tell."""
    return kind_of(result.job).verify_again(result)


def ready_for_design(job: AnyJob) -> AnyJob:
    """A validated job that has no steel yet, and so can be designed."""
    if job.existing.has_steel:
        raise InputError(
            Message("bars: the job has steel already. Assess it, or remove its bars and mesh to design anew.")
        )
    if job.existing.strengths != "design":
        raise InputError(Message("strengths: a design uses 'design' strengths only."))
    return validated(job)


def validated(job: AnyJob) -> AnyJob:
    """With its code's proper name and its combinations written out. Raises `InputError` if it makes no sense."""
    job = prepared(replace(job, code=kind_named(job.code).name))
    code_for(job).service.classes_of(job)
    kind_of(job).require_solvable(job)
    return job


def prepared(job: AnyJob) -> AnyJob:
    """Like `validated`, but it may still be work in hand that cannot be solved."""
    return with_usual_mandrels(kind_of(job).prepare(job))
