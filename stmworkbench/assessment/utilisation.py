"""How far the model uses each bar, as a table for the report."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from stmworkbench.assessment.as_built import AsBuilt
from stmworkbench.assessment.existing.placing import ExistingBar
from stmworkbench.assessment.existing.structure import ExistingStructure
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.strut_strength import steel_force
from stmworkbench.model.bars import Cage, size_name
from stmworkbench.model.report_tables import Table
from stmworkbench.model.results import AT_LIMIT
from stmworkbench.text.message import ByUnits, Formula, Message, Text
from stmworkbench.text.units import AREA, AREA_PER_LENGTH, STRESS

HEADINGS = (
    Message("Mark"),
    Message("Name"),
    Message("Bars"),
    Message("In ties"),
    Message("Use (%)"),
    Message("Limit"),
    Message("Ties"),
    Message("Area ({unit})", unit=AREA),
    Formula("fy ({unit})", unit=STRESS),
    Message("In the field (%)"),
    Message("Why it is not used"),
)
NOTE = Message(
    "The area is that of all its bars, after any loss of section. Use is the greatest force in a bar, over its yield "
    "force, in the truss. The stress field counts every bar; its figure is the greatest tension, at its own capacity."
)
MAX_TIES_LISTED = 5


@dataclass
class BarUse:
    """What the model asks of one bar, where it asks most."""

    utilisation: float = 0.0  # its force over its yield force
    is_limited_by_bond: bool = False  # in a tie that is at its limit
    ties: set[str] = field(default_factory=set)  # and the chords that count it in compression
    in_field: float | None = None  # its greatest tension there, over its strength
    why_unused: Text = ""

    def add(self, utilisation: float, is_limited_by_bond: bool) -> None:
        self.utilisation = max(self.utilisation, utilisation)
        self.is_limited_by_bond = self.is_limited_by_bond or is_limited_by_bond


BarUses = defaultdict[int, BarUse]  # by the number of the bar in the structure


def uses_in_ties(context: AsBuilt | None) -> BarUses:
    """The bars of a tie are all taken to work at the same share of what they can give. Without a model, none works."""
    uses: BarUses = defaultdict(BarUse)
    if context is None:
        return uses
    allocation = context.allocation
    capacities = allocation.capacities
    legs = context.structure.legs
    truss = context.truss
    tie_utilisations = np.minimum(truss.tension / np.maximum(allocation.strengths, 1e-9), 1)[capacities.ties]
    by_own_tie = tie_utilisations * allocation.forces / np.maximum(legs.strengths[capacities.legs], 1e-9)
    by_all_ties = capacities.with_overlapping(by_own_tie)
    for candidate in allocation.used:
        use = uses[int(legs.bar_numbers[capacities.legs[candidate]])]
        is_limited = allocation.is_limited_by_bond(candidate) and tie_utilisations[candidate] > AT_LIMIT
        use.add(min(by_all_ties[candidate], 1.0), bool(is_limited))
        use.ties.add(truss.member_names[capacities.ties[candidate]])
    for strut in truss.struts:
        if isinstance(context, PlaneContext) and not truss.tension[strut] and steel_force(context, strut, (0, 1)):
            for leg in context.legs[strut]:
                uses[leg.number].ties.add(truss.member_names[strut])
    return uses


def steel_table(structure: ExistingStructure, uses: BarUses, has_truss: bool = True) -> Table:
    """A row for each mark, and for each direction of web steel."""
    cage = Cage(tuple(each.bar for each in structure.given), {})
    bars_of_row: dict[str, list[ExistingBar]] = {mark: [] for mark in cage.marks}
    for each in structure.given:
        bars_of_row[each.bar.mark].append(each)
    for each in structure.bars:
        if each.is_web_strip:
            bars_of_row.setdefault(each.name, []).append(each)

    uses_of_row: dict[str, list[BarUse]] = defaultdict(list)
    for number, use in uses.items():
        existing = structure.bars[number]
        if existing.is_web_strip:
            uses_of_row[existing.name].append(use)
        for piece in existing.pieces:
            uses_of_row[structure.given[piece].bar.mark].append(use)

    rows = tuple(_row(bars, uses_of_row[label], has_truss) for label, bars in bars_of_row.items())
    return Table(Message("Use of the steel"), HEADINGS, rows, NOTE)


def _row(bars: list[ExistingBar], uses: list[BarUse], has_truss: bool) -> tuple[Text, ...]:
    first = bars[0]
    utilisation = max((use.utilisation for use in uses), default=0.0)
    area = AREA.number(sum(each.bar.area for each in bars))
    in_field = [use.in_field for use in uses if use.in_field is not None]
    count_in_ties = ""
    description: Text
    if first.is_web_strip:
        description = ByUnits(metric=Message("per metre"), us=Message("per foot"))
        area = AREA_PER_LENGTH.number(first.bar.area / first.pitch)
    elif first.is_lumped:
        description = Message("by area")
    else:
        description = f"{len(bars)} {size_name(first.bar.diameter)}"
        count_in_ties = str(min(sum(bool(use.ties or use.utilisation) for use in uses), len(bars)))
    return (
        first.bar.mark,
        _names(bars),
        Message("{bars}, plain", bars=description) if first.is_plain else description,
        count_in_ties if has_truss else "",
        f"{100 * utilisation:.0f}" if has_truss else "",
        _limit(utilisation, uses),
        _tie_names(uses),
        Formula("{area:.0f}", area=area),
        Formula("{fy:.0f}", fy=STRESS.number(first.fyk)),
        f"{100 * max(in_field):.0f}" if in_field else "",
        uses[0].why_unused if uses and all(use.why_unused for use in uses) else "",
    )


def _names(bars: list[ExistingBar]) -> str:
    """The name of the first, unless that is its mark; and a sign that others have other names."""
    first = bars[0]
    name = "" if first.name == first.bar.mark else f"'{first.name}'"
    return name if first.name == bars[-1].name else f"{name}, …"


def _limit(utilisation: float, uses: list[BarUse]) -> Text:
    if utilisation > AT_LIMIT:
        return Message("yield")
    if any(use.is_limited_by_bond for use in uses):
        return Message("anchorage")
    return ""


def _tie_names(uses: list[BarUse]) -> str:
    names = sorted({tie for use in uses for tie in use.ties}, key=lambda name: (len(name), name))
    if len(names) > MAX_TIES_LISTED:
        names[MAX_TIES_LISTED - 1 :] = ["…"]
    return ", ".join(names)
