"""The fields for what is asked of one group of bars."""

from __future__ import annotations

from typing import Any

from stmworkbench.document.bars.groups import resized
from stmworkbench.formats.jobs.bar_values import AUTOMATIC as AUTO
from stmworkbench.formats.jobs.group_fields import GROUP_EDIT, read_arguments
from stmworkbench.gui.bars.fields import add_count
from stmworkbench.gui.widgets.fields import AUTOMATIC
from stmworkbench.gui.widgets.panel import Form
from stmworkbench.gui.widgets.tables import GridColumn
from stmworkbench.model.cage.bar_groups import BarGroup
from stmworkbench.model.detailing_options import GroupEdit
from stmworkbench.model.job import Job
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import LENGTH

PLAIN_ENDS = {
    AUTO: Message("Automatic"),
    "straight": Message("Straight"),
    "hook": Message("Hook"),
    "head": Message("Head"),
}
ALL_ENDS = PLAIN_ENDS | {"loop": Message("Loop"), "weld": Message("Welded cross bar"), "plate": Message("Welded plate")}
ZONE_COLUMNS = (
    GridColumn(Message("From"), LENGTH),
    GridColumn(Message("To"), LENGTH),
    GridColumn(Message("Spacing"), LENGTH),
)
MAX_COUNT = 200
MAX_LAYERS = 12
ZONES_SHOWN = 3

TO_BE_CHOSEN = Message("The checks judge what you set here. Zero leaves a number to be chosen.")
LOCKED = Message("Its bars are locked. To change their shape, edit their sketch.")


class GroupTab(Form):
    """It shows only the fields that the group can take."""

    def __init__(self, words: Formatter, job: Job, sizes: dict[float, str], has_anchor_plates: bool) -> None:
        super().__init__(words)
        self.job = job
        self.edit = GroupEdit("")
        self.group: BarGroup | None = None
        self.note = self.add_text("", "note")
        self.diameter = self.add_choice(Message("Size"), "diameter", AUTOMATIC | sizes)
        self.count = add_count(self, Message("Number of bars"), "count", MAX_COUNT)
        self.layers = add_count(self, Message("Layers"), "layers", MAX_LAYERS)
        self.spacing = self.add_quantity(Message("Spacing"), "spacing", LENGTH, 0)
        self.end_titles = ALL_ENDS if has_anchor_plates else PLAIN_ENDS
        self.ends = [
            self.add_choice(Message("Left or lower end"), "first_end", self.end_titles),
            self.add_choice(Message("Other end"), "last_end", self.end_titles),
        ]
        self.continuous = self.add_tick(Message("Continuous: no bar is curtailed"), "continuous", False)
        self.zones_note = self.add_text("", "zones_note")
        self.zones = self.add_grid("zones", ZONE_COLUMNS, ZONES_SHOWN)
        self.zone_buttons = self.add_buttons(
            {Message("Add zone"): self._add_zone, Message("Remove zone"): self.zones.remove_selected}
        )

    def show_edit(self, edit: GroupEdit, group: BarGroup | None) -> None:
        self.edit = edit
        self.group = group
        self.diameter.choose(group.diameter if edit.bars and group else edit.diameter)
        self.count.setValue(edit.count or 0)
        self.layers.setValue(edit.layers or 0)
        self.spacing.set_value(edit.spacing or 0)
        for choice, end in zip(self.ends, edit.ends, strict=True):
            choice.offer(ALL_ENDS if end and end not in self.end_titles else self.end_titles, end or AUTO)
        self.continuous.setChecked(edit.is_continuous)
        self.zones.setRowCount(0)
        self.zones.add(*[(zone.start, zone.end, zone.spacing) for zone in edit.zones])
        self._show_fields(edit, group)

    def _show_fields(self, edit: GroupEdit, group: BarGroup | None) -> None:
        """A field that the group cannot take is shown if it has a value, so that it can be cleared."""
        has_bars = group is not None and not edit.is_deleted
        is_open = has_bars and not edit.bars
        is_of_links = is_open and group is not None and group.is_of_links
        is_in_hoops = group is not None and group.stands_in_hoops(self.job)
        is_of_bars = is_open and not is_of_links and not is_in_hoops
        has_legs_to_choose = is_of_links and isinstance(self.job, PlaneJob | FrameJob)
        self.note.setText(self.words(self._note(edit, has_bars)))
        self.show_row(self.diameter, has_bars)
        self.show_row(self.count, (is_open and not is_of_links) or has_legs_to_choose or bool(edit.count))
        self.show_row(self.spacing, is_of_bars or is_of_links or bool(edit.spacing))
        self.show_row(self.layers, is_of_bars or bool(edit.layers))
        self.show_row(self.continuous, is_of_bars or edit.is_continuous)
        for choice in self.ends:
            self.show_row(choice, is_of_bars or any(edit.ends))
        for widget in (self.zones_note, self.zones, *self.zone_buttons):
            widget.setVisible(is_of_links or bool(edit.zones))
        if group is None:
            return
        self._retitle(self.count, Message("Legs in a set") if is_of_links else Message("Number of bars"))
        has_layers = group.is_main and isinstance(self.job, PlaneJob | FrameJob) and not group.stands_in_hoops(self.job)
        self._retitle(self.spacing, Message("Spacing of layers") if has_layers else Message("Spacing"))
        ends = {"first": LENGTH(group.stations[0]), "last": LENGTH(group.stations[-1])}
        self.zones_note.setText(self.words(Message("Zones. The range runs from {first:.0f} to {last:.0f}.", **ends)))

    @staticmethod
    def _note(edit: GroupEdit, has_bars: bool) -> Text:
        if edit.is_deleted:
            return Message("This group is deleted. The checks judge the cage without it.")
        if not has_bars and edit == GroupEdit(edit.group):
            return Message("This group is left to Design again.")
        if not has_bars:
            return Message("The cage has no such group. Press Reset to remove its edit.")
        return LOCKED if edit.bars else TO_BE_CHOSEN

    def _retitle(self, field: Any, title: Message) -> None:
        self.rows.labelForField(field).setText(self.words(title))

    def _add_zone(self) -> None:
        """From the end of the last to the end of the range."""
        if self.group is None:
            return
        stations = self.group.stations.round(1).tolist()
        start = max([stations[0], *(end for _, end, _ in self.zones.values(len(ZONE_COLUMNS)))])
        self.zones.add((start, stations[-1], max(self.group.spacings, default=None)))

    def typed_edit(self) -> GroupEdit:
        """Raises `InputError` for values that make no sense."""
        edit = self.edit
        if self.group is None or edit.is_deleted:
            return edit
        if edit.bars:
            diameter = self.diameter.value()
            return edit if diameter in (None, self.group.diameter) else resized(self.job, edit, diameter)
        zones = self.zones.values(len(ZONE_COLUMNS))
        typed: GroupEdit = read_arguments(
            GROUP_EDIT,
            group=edit.group,
            diameter=self.diameter.value(),
            count=self.count.value() or None,
            layers=self.layers.value() or None,
            spacing=self.spacing.value() or None,
            ends=[choice.value() for choice in self.ends],
            continuous=self.continuous.isChecked(),
            zones=[{"from": start, "to": end, "spacing": spacing} for start, end, spacing in zones],
        )
        return typed
