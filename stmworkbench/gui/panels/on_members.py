"""The panels of the supports and loads of whole members: a place on any face, picked or typed."""

from typing import Any

import numpy as np

from stmworkbench.document.actions.frame import (
    action_data,
    on_the_axis,
    picked_point,
    read_action,
    seated,
    set_action,
    symbol_of,
    whole_line,
)
from stmworkbench.document.editing import undo_step
from stmworkbench.document.objects import CUT, LINE_LOAD, POINT_LOAD
from stmworkbench.document.settings import cases_of
from stmworkbench.document.solids.frame.reading import members_in
from stmworkbench.geometry.vectors import Array
from stmworkbench.gui import selection
from stmworkbench.gui.defaults import CLICK_STEP, preference
from stmworkbench.gui.panels.supports_and_loads import CASE_HINT, LOAD_TITLES
from stmworkbench.gui.qt import QtWidgets
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.solid_texts import frame_axes
from stmworkbench.gui.widgets.panel import Panel
from stmworkbench.model.frame import actions
from stmworkbench.model.frame.seats import USUAL_LINE_WIDTH, Seat
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, Dimension

PROMPT = Message("Click the face where it acts, or type its place.")
FIX_TITLES: dict[str, Text] = {fix: Message("Fixed in {axes}", axes=", ".join(fix)) for fix in actions.FIXITIES}
FIX_TITLES[actions.CUT] = Message("Cut: the member goes on")


class OnMembersPanel(Panel):
    """`action` is the object that is edited, or None for a new one. `given` is its fields, as in a job file."""

    def __init__(self, title: Message, icon: str, analysis: Any, action: Any, kinds: dict[str, Any], kind: str) -> None:
        super().__init__(title, icon, analysis)
        self.action = action
        self.members = members_in(analysis)
        self.given = action_data(action) if action else {}
        self.picked: Array | None = None  # where it was last clicked or typed, before its kind moved it
        self.where = self.add_text(PROMPT, "face")
        self.name = self.add_row(Message("Name"), "name", QtWidgets.QLineEdit(action.Label if action else ""))
        self.name.setPlaceholderText(self.words(title))
        self.kind = self.add_choice(Message("Kind"), "kind", kinds, kind)
        self.at = self.add_vector(Message("Place"), "at", LENGTH, self.given.get("at") or self.given.get("from"))
        usual = preference("PlateLength", self.words.units)
        length, width = self.given.get("size") or (
            usual,
            self.given.get("width", usual / 2 if "from" in self.given else usual),
        )
        self.length = self.add_quantity(Message("Length"), "length", LENGTH, length)
        self.width = self.add_quantity(Message("Width"), "width", LENGTH, width)
        self.length.setToolTip(self.words(Message("Along the first of x, y and z that lies in its face")))

    def add_vector(self, title: Message, name: str, dimension: Dimension, values: Any) -> list[Any]:
        return [
            self.add_quantity(Formula("{title} {axis}", title=title, axis=axis), f"{name}_{axis}", dimension, value)
            for axis, value in zip("xyz", values or actions.NOTHING, strict=True)
        ]

    def start(self) -> None:
        """To be called once all its fields are there."""
        if self.action:
            self.picked = np.array(_values(self.at))
        self.add_text(frame_axes(self.members))
        self.overlay = self.add_overlay(self.analysis.Document)
        self.on_close.append(selection.watch(self.reported(self._take_selection)))
        for field in self.at:
            field.textEdited.connect(self.reported(self._typed))
        for field in self.form.findChildren(QtWidgets.QLineEdit):
            field.textChanged.connect(self.reported(self._refresh))
        self.kind.currentIndexChanged.connect(self.reported(self._kind_chosen))
        self.reported(self._refresh)()
        if self.action is None:
            self.reported(self._take_selection)()

    def objects(self) -> list[Any]:
        return [self.analysis, self.action]

    def _take_selection(self) -> None:
        element, clicked = selection.picked_place(self.analysis.Solid) or (None, None)
        if isinstance(element, str):
            self.pick(element, clicked)

    def pick(self, element: str, clicked: Any = None) -> None:
        """Takes an element of the solid by its name, with the point clicked in the world."""
        self.picked = picked_point(self.members, element, clicked, CLICK_STEP[self.words.units])
        self._kind_chosen()

    def _seat_at(self, at: Array) -> Seat:
        x, y, z = at.tolist()
        return seated(self.members, actions.Support("", (x, y, z), "y"))

    def _kind_chosen(self) -> None:
        self.show_values()
        if self.picked is not None:
            _show(self.at, self.picked)
            self.fit_to(self._seat_at(self.picked))
        self._refresh()

    def _typed(self) -> None:
        self.picked = np.array(_values(self.at))
        self._refresh()

    def fit_to(self, seat: Seat) -> None:
        """Moves it to where its kind must be."""
        if self.is_cut:
            _show(self.at, on_the_axis(seat))

    @property
    def is_cut(self) -> bool:
        return bool(self.kind.value().lower() == actions.CUT)

    def fields(self) -> dict[str, Any]:
        """As in a job file, without its name."""
        raise NotImplementedError

    def show_values(self) -> None:
        for field in (self.length, self.width):
            self.show_row(field, not self.is_cut)

    def _seat(self) -> Seat:
        if self.picked is None:
            raise InputError(PROMPT)
        name = self.name.text().strip() or (self.action.Label if self.action else self.words(self.title))
        return seated(self.members, read_action({"name": name, **self.fields()}))

    def _refresh(self) -> None:
        self.show_values()
        self.say("")
        self.overlay.clear()
        if self.picked is not None:
            seat = self._seat()
            self.where.setText(self.words(Message("On {member}.", member=self.members.frame.holder_of(seat))))
            self.overlay.show(self.members.placement, lambda: [shapes.solid(symbol_of(seat), shapes.MAGENTA)])

    def apply(self) -> None:
        action = self._seat().action
        if isinstance(action, actions.Load) and not (any(action.force) or action.is_cut):
            raise InputError(Message("Load '{label}': it is zero. Give it a value.", label=action.name))
        with undo_step(self.analysis.Document, self.title):
            set_action(self.analysis, self.action, action)
        selection.clear()


def _values(fields: list[Any]) -> list[float]:
    return [field.value() for field in fields]


def _show(fields: list[Any], values: Array) -> None:
    for field, value in zip(fields, values.tolist(), strict=True):
        field.set_value(value)


class MemberSupportPanel(OnMembersPanel):
    def __init__(self, analysis: Any, support: Any = None) -> None:
        super().__init__(
            Message("Support"), "support", analysis, support, FIX_TITLES, support.Fix if support else "xyz"
        )
        self.start()

    def fields(self) -> dict[str, Any]:
        size = {} if self.is_cut else {"size": _values([self.length, self.width])}
        return {"at": _values(self.at), "fix": self.kind.value(), **size}


class MemberLoadPanel(OnMembersPanel):
    def __init__(self, analysis: Any, load: Any = None) -> None:
        super().__init__(Message("Load"), "load", analysis, load, LOAD_TITLES, load.Kind if load else POINT_LOAD)
        self.to = self.add_vector(Message("To"), "to", LENGTH, self.given.get("to"))
        self.force = self.add_vector(Message("Force"), "force", FORCE, self.given.get("force"))
        self.per_metre = self.add_vector(Message("Load"), "per_metre", FORCE_PER_LENGTH, self.given.get("per_metre"))
        self.moment = self.add_vector(Message("Moment"), "moment", MOMENT, self.given.get("moment"))
        self.case = self.add_row(Message("Case"), "case", QtWidgets.QLineEdit(load.Case if load else ""))
        self.case.setCompleter(QtWidgets.QCompleter(cases_of(analysis), self.case))
        self.case.setPlaceholderText(self.words(CASE_HINT))
        self.add_text(Message("Downwards is negative. Give design values, unless the analysis has combinations."))
        self.start()

    @property
    def is_a_line(self) -> bool:
        return bool(self.kind.value() == LINE_LOAD)

    def fit_to(self, seat: Seat) -> None:
        super().fit_to(seat)
        if self.is_a_line:
            start, end = whole_line(seat)
            self.width.set_value(min(self.width.value(), USUAL_LINE_WIDTH))
            _show(self.to, end)
            _show(self.at, start)

    def show_values(self) -> None:
        self.show_row(self.length, self.kind.value() == POINT_LOAD)
        self.show_row(self.width, not self.is_cut)
        shown = (
            (self.to, self.is_a_line),
            (self.per_metre, self.is_a_line),
            (self.force, not self.is_a_line),
            (self.moment, self.is_cut),
        )
        for fields, is_shown in shown:
            for field in fields:
                self.show_row(field, is_shown)

    def fields(self) -> dict[str, Any]:
        case = {"case": self.case.text().strip() or None}
        if self.is_a_line:
            line = {"from": _values(self.at), "to": _values(self.to), "width": self.width.value()}
            return case | line | {"per_metre": _values(self.per_metre)}
        point = case | {"at": _values(self.at), "force": _values(self.force)}
        if self.kind.value() == CUT:
            return point | {"cut": True, "moment": _values(self.moment)}
        return point | {"size": _values([self.length, self.width])}
