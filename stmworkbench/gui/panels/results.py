"""The panel that every finished design is seen through, and the commands that lead to it."""

from functools import partial
from typing import Any

import FreeCAD

from stmworkbench.document import api, tasks
from stmworkbench.document.objects import Field, Model, Reinforcement, child
from stmworkbench.document.status import OUT_OF_DATE, current_design
from stmworkbench.document.to_job import plane_of
from stmworkbench.gui.panels.files import ExportPanel
from stmworkbench.gui.panels.progress import ProgressPanel, Work
from stmworkbench.gui.panels.space_truss import EDIT_MODEL, SpaceTrussPanel
from stmworkbench.gui.panels.verdict import EXPORT, VerdictPanel
from stmworkbench.gui.parts import display_of, imported
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.scene.showing import show_only
from stmworkbench.gui.widgets.fields import label
from stmworkbench.gui.widgets.members_tab import DISCARD_SKETCH, FREE_ALL
from stmworkbench.gui.widgets.panel import Notice, Panel, busy
from stmworkbench.gui.widgets.result_tabs import BarsTab, ServiceTab
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.errors import StmError, Unbalanced
from stmworkbench.text.message import Message

CHECKS_PAGE, MEMBERS_PAGE, BARS_PAGE = range(3)
SHOWN_OBJECTS = {"field": Field, "bars": Reinforcement}  # by view; the Model draws the others
GENERATE = Message("Generate")
PUSH = Message("Push to failure")


class ResultsPanel(VerdictPanel):
    def __init__(self, analysis: Any, page: int = CHECKS_PAGE) -> None:
        design = current_design(analysis)
        view = "bars" if page == BARS_PAGE else "truss"
        super().__init__(Message("Results"), "check", analysis, design, display_of(analysis).views, view)
        self._add_pages()
        self.pages.setCurrentIndex(page)
        buttons = {EXPORT: lambda: self.go_on(lambda: ExportPanel(analysis))}
        if isinstance(design.job, PlaneJob) and design.field and not design.field.ending:
            buttons[PUSH] = lambda: self.go_on(lambda: push_to_failure(analysis))
        self.add_buttons(buttons)
        self.draw()
        if not design.passed:
            self.checks.table.selectRow(0)

    def _add_pages(self) -> None:
        design = self.design
        members_tab = display_of(self.analysis).members_tab
        self.add_page(Message("Checks"), self.checks)
        if members_tab:
            members = imported(members_tab)(self.words, design, self.highlight, self.analysis, self._run)
            self.combination.currentIndexChanged.connect(lambda _: members.list_for(self.combination.value()))
            self.add_page(Message("Members"), members)
        else:
            self.add_page(Message("Forces") if self.analysis.IsFrame else Message("Column"), self.report_items)
        self.add_page(Message("Bars"), BarsTab(self.words, design, self.highlight))
        self.add_page(self.not_checked.title, self.not_checked)
        if members_tab and design.report_items:
            self.add_page(Message("Rules"), self.report_items)
        if design.estimates or any(design.is_in_service(check) for check in design.checks):
            self.add_page(Message("In service"), ServiceTab(self.words, design, self.highlight))
        self.add_field_page()

    def look_for_remedies(self, task: tasks.Task) -> None:
        """While the results can be read. Its button stops that, and so does closing the panel."""
        stage = label(name="stage")
        stop = self.button(Message("Stop looking"), self._stop_looking)
        self.rows.insertRow(1, stop, stage)
        self.search = Work(self, task, stage, self.reported(partial(self._show_remedies, task)))
        self.search_row = (stop, stage)

    def _stop_looking(self) -> None:
        self.search.stop()
        for widget in self.search_row:
            widget.hide()

    def _show_remedies(self, task: tasks.Task) -> None:
        self._stop_looking()
        self.show_remarks(task.finish(self.search.future.result()))

    def draw(self) -> None:
        view = self.view.value()
        with busy():
            if view == "field" and not self._has_field():
                api.elastic_field(self.analysis, self.combination.value())
            if view == "bars" and child(self.analysis, Reinforcement) is None:
                api.reinforce(self.analysis)
        self.set_look(child(self.analysis, Model))
        show_only(self.analysis, SHOWN_OBJECTS.get(view, Model))

    def _has_field(self) -> bool:
        """A current one, for the combination that is chosen."""
        field = child(self.analysis, Field)
        return field is not None and not field.Stale and self.combination.value() in (None, field.Combination)

    def _run(self, task: tasks.Task) -> None:
        self.go_on(lambda: run_to_results(GENERATE, self.analysis, task, MEMBERS_PAGE))

    def recomputed(self) -> None:
        if self.analysis.Status == OUT_OF_DATE:
            name = self.analysis.Label
            self.disable(Message("'{label}' has changed since its model was made. Run Design again.", label=name))


class UnsolvedNotice(Notice):
    """Why there is no model, with the ways out if it is the engineer's own. Nodes that do not balance are marked."""

    WIDTH = 26

    def __init__(self, analysis: Any, error: StmError) -> None:
        super().__init__(Message("Strut-and-tie model"), "generate", analysis)
        self.say(error.message)
        if isinstance(error, Unbalanced):
            overlay = self.add_overlay(analysis.Document)
            overlay.show(plane_of(analysis).placement, lambda: [shapes.dots(error.points, shapes.RED, 20)])
        own_editor = display_of(analysis).own_panels.get("STM_EditModel")
        if own_editor and analysis.GivenTruss.strip():
            self.add_buttons({EDIT_MODEL: lambda: self.go_on(lambda: imported(own_editor)(analysis))})
        if analysis.ModelSketch:
            self._add_for_sketch()

    def _add_for_sketch(self) -> None:
        show_only(self.analysis, None)
        self.add_buttons({EDIT_MODEL: lambda: self.go_on(lambda: edit_model(self.analysis))})
        if self.analysis.FixedForces:
            self.add_buttons({FREE_ALL: lambda: self.go_on(self._free_all)})
        self.add_buttons({DISCARD_SKETCH: lambda: self.go_on(self._discard_sketch)})

    def _free_all(self) -> Panel:
        return _generating(FREE_ALL, self.analysis, FixedForces="")

    def _discard_sketch(self) -> Panel:
        return run_to_results(GENERATE, self.analysis, tasks.without_sketch(self.analysis), MEMBERS_PAGE)


def run_to_results(title: Message, analysis: Any, task: tasks.Task, page: int) -> Panel:
    """Shows the progress of a task, and then a page of its results."""

    def results(_: object) -> Panel:
        panel = ResultsPanel(analysis, page)
        if page == CHECKS_PAGE:
            panel.fit_view_once_shown()
        if remedies := task.afterwards():
            panel.look_for_remedies(remedies)
        return panel

    return ProgressPanel(title, "design", analysis, task, results, lambda error: UnsolvedNotice(analysis, error))


def _generating(title: Message, analysis: Any, whole: bool = False, **properties: Any) -> Panel:
    try:
        task = tasks.generation(analysis, title, whole, **properties)
    except StmError as error:
        return UnsolvedNotice(analysis, error)
    return run_to_results(title, analysis, task, CHECKS_PAGE if whole else MEMBERS_PAGE)


def design(analysis: Any) -> Panel:
    return _generating(Message("Design"), analysis, whole=True)


def generate(analysis: Any) -> Panel:
    return _generating(GENERATE, analysis)


def push_to_failure(analysis: Any) -> Panel:
    def results(_: object) -> Panel:
        panel = ResultsPanel(analysis)
        panel.show_field()
        return panel

    return ProgressPanel(PUSH, "check", analysis, tasks.push_to_failure(analysis), results)


def check(analysis: Any) -> Panel:
    api.check(analysis)
    return ResultsPanel(analysis, CHECKS_PAGE)


def reinforce(analysis: Any) -> Panel:
    api.reinforce(analysis)
    return show_bars(analysis)


def show_members(analysis: Any) -> Panel:
    return ResultsPanel(analysis, MEMBERS_PAGE)


def show_bars(analysis: Any) -> Panel:
    return ResultsPanel(analysis, BARS_PAGE)


def edit_model(analysis: Any) -> None:
    """Opens a plane truss in Sketcher, which has its own panel. When that closes, `watchers` solves the sketch."""
    sketch = api.edit_model(analysis)
    show_only(analysis, None)
    FreeCAD.Gui.getDocument(analysis.Document.Name).setEdit(sketch)


def edit_space_truss(analysis: Any) -> Panel:
    return SpaceTrussPanel(analysis, generate)
