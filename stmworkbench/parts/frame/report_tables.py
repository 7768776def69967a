"""The forces in whole members, for the report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.analysis.frame.statics import Statics
from stmworkbench.analysis.frame.stations import stations_in
from stmworkbench.model.frame.members import ACROSS, DEEP, Member
from stmworkbench.model.report_tables import Table
from stmworkbench.text.message import Argument, Formula, Message
from stmworkbench.text.units import FORCE, LENGTH, MOMENT


def frame_tables(statics: Statics) -> tuple[Table, ...]:
    tables = [_reactions(statics), *(_section_forces(statics, member) for member in statics.job.frame.members)]
    return tuple(table for table in (*tables, _effective_lengths(statics)) if table.rows)


def _reactions(statics: Statics) -> Table:
    forces = [Formula("F{axis}", axis=axis) for axis in "xyz"]
    moments = [Formula("M{axis}", axis=axis) for axis in "xyz"]
    rows: list[tuple[Argument, ...]] = [
        (support.name, name, *map(FORCE, wrench[:3].tolist()), *map(MOMENT, wrench[3:].tolist()))
        for number, support in enumerate(statics.job.supports)
        for name, wrench in zip(statics.names, statics.reactions[:, number], strict=True)
        if not statics.job.seats[support.name].member.forces
    ]
    note = Message("They act on the concrete, at the centre of each support. Moments follow the right-hand rule.")
    return Table(
        Message("Reactions"), (Message("Support"), Message("Combination"), *forces, *moments), tuple(rows), note
    )


def _section_forces(statics: Statics, member: Member) -> Table:
    deep, across = ("xyz"[member.axes[each]] for each in (DEEP, ACROSS))
    names = ("N", f"V{deep}", f"V{across}", "T", f"M({deep})", f"M({across})")
    title = Message("{member}: the extreme forces, to first order", member=member.subject)
    note = Message(
        "N is positive in compression. M({axis}) is positive where it compresses the side with the greater {axis}.",
        axis=deep,
    )
    headings = (Message("Station"), Message("Combination"), *names)
    return Table(title, headings, tuple(_extremes(statics, member)), note)


def _extremes(statics: Statics, member: Member) -> Iterator[tuple[Argument, ...]]:
    """The sections at which a force is at its greatest or its least, with the others that act there."""
    stations = stations_in(statics.job, member, member.stretch)
    forces = statics.forces(member, stations)
    values = np.array([forces.axial, *forces.shears, forces.torsion, *forces.moments])[:, statics.ultimate]
    peaks = {int((sign * own).argmax()) for own in values for sign in (-1, 1) if (sign * own).max() > 0}
    for number, row in sorted(divmod(peak, len(stations))[::-1] for peak in peaks):
        own = values[:, row, number].tolist()
        yield LENGTH(round(stations[number])), statics.names[row], *map(FORCE, own[:3]), *map(MOMENT, own[3:])


def _effective_lengths(statics: Statics) -> Table:
    rows = [
        (
            column.subject,
            axis,
            LENGTH(round(each.effective_length)),
            Message("braced") if each.is_braced else Message("sways"),
        )
        for column, both in statics.bucklings.items()
        for axis, each in zip("xz", both, strict=True)
    ]
    note = Message("Those that are not given come from the buckling of the whole frame.")
    headings = (Message("Column"), Message("Along"), "l0", "")
    return Table(Message("Effective lengths"), headings, tuple(rows), note)
