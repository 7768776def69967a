"""What the verdict on whole members leaves out."""

from collections.abc import Iterator

from stmworkbench.analysis.frame.restraints import is_a_bearing
from stmworkbench.checks.frame.context import FrameContext
from stmworkbench.model.frame.members import Y
from stmworkbench.text.message import Message, Text


def frame_scope(context: FrameContext) -> Iterator[Text]:
    job = context.job
    yield Message("Fatigue, fire and earthquake; and lifting, transport and erection.")
    ties = [
        each
        for each in job.supports
        if not each.is_cut and (each.fix != "y" or not is_a_bearing(each, job.seats[each.name]))
    ]
    on_sides = [
        each
        for each in job.loads
        if not each.is_cut and (job.seats[each.name].axis != Y or job.seats[each.name].side < 0)
    ]
    if ties or on_sides:
        names = ", ".join(each.name for own in (ties, on_sides) for each in own)
        yield Message("The fixings that take forces along a face, or pull on it: at '{names}'.", names=names)
    if job.cut_ends:
        yield Message("The members and the foundations beyond its cuts.")
    if job.frame.columns:
        yield Message("The sway of the columns in service, and what second order adds to the reactions.")
    if any(member.forces for member in job.frame.members):
        yield Message("The forces that are given: they are taken as they are, and are not compared with the loads.")
    if any("weld" in bar.ends for bar in context.cage.bars):
        yield Message("The welds of the hoops.")
    if not job.exposure:
        yield Message("Durability: the cover is as given.")
    if job.service_combinations:
        yield Message("The width of the cracks from torsion, and of those at the root of a ledge.")
    else:
        yield Message("Stresses, cracks and deflection in service, since there are no service combinations.")
    if context.code.basis:
        yield context.code.basis
