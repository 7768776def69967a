"""What the panels of a design's results and of an assessment's share."""

from collections.abc import Sequence
from typing import Any

import FreeCAD

from stmworkbench.document.to_job import plane_of
from stmworkbench.gui.parts import display_of, imported
from stmworkbench.gui.qt import QtCore, QtWidgets
from stmworkbench.gui.scene.showing import face
from stmworkbench.gui.widgets.fields import ALERT, CAUTION, GOOD
from stmworkbench.gui.widgets.panel import Buttons, Form, Panel
from stmworkbench.gui.widgets.result_tabs import ChecksTab, FieldTab, NotCheckedTab, ReportItemsTab
from stmworkbench.model.checks import combination_title
from stmworkbench.model.results import Design
from stmworkbench.output.summary import quantities, remarks, verdict_text
from stmworkbench.output.views.stress_field import views_of
from stmworkbench.text.message import Message, Text, joined

VIEW_TITLES = {
    "field": Message("Isostatics"),
    "truss": Message("Truss with forces"),
    "widths": Message("Struts and nodal zones"),
    "bars": Message("Bars"),
}
TRUSS_VIEWS = ("truss", "widths")
EXPORT = Message("Export DXF…")
LAYOUT_TIME = 50  # ms, in which a panel takes its width


class VerdictPanel(Panel):
    """The verdict, the choice of what the 3D view shows, and pages of tables."""

    BUTTONS = Buttons.Close
    WIDTH = 38

    def __init__(
        self, title: Message, icon: str, analysis: Any, design: Design, views: Sequence[str], view: str
    ) -> None:
        super().__init__(title, icon, analysis)
        self.design = design
        self.picture = imported(display_of(analysis).picture)(design, self.words)
        self.placement = plane_of(analysis).placement
        self.overlay = self.add_overlay(analysis.Document)

        self.say(verdict_text(design), GOOD if design.passed else ALERT)
        self.remarks = self.add_text("", "remarks")
        self.remarks.setStyleSheet(CAUTION)
        self.show_remarks(design)
        self.add_text(quantities(design))
        self.field_views = {name: each[0] for name, each in views_of(design.field).items()} if design.field else {}
        titles = {name: VIEW_TITLES[name] for name in views} | self.field_views
        self.view = self.add_choice(Message("Show"), "view", titles, view)
        combinations: dict[str | None, Text] = {None: Message("Envelope")}
        for name in design.truss.combinations:
            combinations[name] = combination_title(name)
        self.combination = self.add_choice(Message("Combination"), "combination", combinations)
        self.by_ratio = self.add_tick(Message("Colour by ratio"), "by_ratio", True)

        self.checks = ChecksTab(self.words, design, self.highlight)
        self.report_items = ReportItemsTab(self.words, design, self.highlight, self.picture_width)
        self.not_checked = NotCheckedTab(self.words, design)
        self.tabs: list[Form] = []
        self.pages = self.add_wide(QtWidgets.QTabWidget())
        self.pages.setObjectName("pages")

        for signal in (self.view.currentIndexChanged, self.by_ratio.toggled, self.combination.currentIndexChanged):
            signal.connect(self.reported(self.draw))
        self.combination.currentIndexChanged.connect(lambda _: self.checks.list_for(self.combination.value()))

    def show_remarks(self, design: Design) -> None:
        self.remarks.setText(self.words(joined("\n", remarks(design))))
        self.remarks.setVisible(bool(remarks(design)))

    def add_page(self, title: Text, tab: Form) -> None:
        self.tabs.append(tab)  # Qt holds only its widget
        self.pages.addTab(tab.form, self.words(title))

    def add_field_page(self) -> None:
        if self.design.field:
            self.add_page(Message("Stress field"), FieldTab(self.words, self.design.field, self.picture_width))

    def show_field(self) -> None:
        """Its page, which is the last, and the first of its views."""
        self.pages.setCurrentIndex(self.pages.count() - 1)
        self.view.setCurrentIndex(self.view.count() - max(len(self.field_views), 1))

    def draw(self) -> None:
        """Shows what is chosen in the 3D view."""

    def set_look(self, result: Any) -> None:
        """Of the document's Model or Assessment."""
        self.by_ratio.setEnabled(self.view.value() in TRUSS_VIEWS)
        if FreeCAD.GuiUp:
            view = result.ViewObject
            view.TrueWidths = self.view.value() == "widths"
            view.StressField = self.view.value() if self.view.value() in self.field_views else ""
            view.Combination = self.combination.value() or ""
            view.ColourByRatio = self.by_ratio.isChecked()

    def highlight(self, chosen: Any) -> None:
        if chosen is None:
            self.overlay.clear()
        else:
            self.overlay.show(self.placement, lambda: self.picture.highlight(chosen))

    def fit_view_once_shown(self) -> None:
        def fit() -> None:
            if Panel.current is self:
                face(self.analysis, always=True)

        QtCore.QTimer.singleShot(LAYOUT_TIME, fit)

    def disable(self, reason: Message) -> None:
        """For a result that has gone out of date under the panel."""
        self.say(reason, CAUTION)
        self.pages.setEnabled(False)
