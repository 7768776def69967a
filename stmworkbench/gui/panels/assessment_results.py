"""The panel that an assessment is seen through."""

from typing import Any

from stmworkbench.document import tasks
from stmworkbench.document.objects import Assessment, child
from stmworkbench.document.status import current_assessment
from stmworkbench.gui.panels.files import ExportAssessmentPanel
from stmworkbench.gui.panels.progress import ProgressPanel
from stmworkbench.gui.panels.verdict import EXPORT, TRUSS_VIEWS, VerdictPanel
from stmworkbench.gui.scene.showing import show_only
from stmworkbench.gui.widgets.panel import Panel
from stmworkbench.text.message import Message

TITLE = Message("Assessment")
STRENGTHEN = Message("Find steel to add")


class AssessmentPanel(VerdictPanel):
    def __init__(self, analysis: Any) -> None:
        result = current_assessment(analysis)
        has_truss = bool(len(result.truss.pairs))
        has_only_field = result.field and result.field.ultimate and not has_truss and not result.added_bars
        views = TRUSS_VIEWS if has_truss else ("bars",)
        super().__init__(TITLE, "assess", analysis, result, views, "ultimate" if has_only_field else views[0])
        self.add_page(Message("Steel"), self.report_items)
        self.add_page(Message("Checks"), self.checks)
        self.add_page(self.not_checked.title, self.not_checked)
        self.add_field_page()
        buttons = {EXPORT: lambda: self.go_on(lambda: ExportAssessmentPanel(analysis))}
        if result.field and result.load_factor < 1 and not result.added_bars:
            buttons[STRENGTHEN] = lambda: self.go_on(self._strengthening)
        self.add_buttons(buttons)
        self.draw()

    def _strengthening(self) -> Panel:
        analysis = self.analysis
        task = tasks.strengthening(analysis)
        return ProgressPanel(STRENGTHEN, "assess", analysis, task, lambda _: AssessmentPanel(analysis))

    def draw(self) -> None:
        self.set_look(child(self.analysis, Assessment))
        show_only(self.analysis, Assessment)

    def recomputed(self) -> None:
        assessment = child(self.analysis, Assessment)
        if assessment is None or assessment.Stale:
            self.disable(Message("'{label}' has no current assessment. Run Assess.", label=self.analysis.Label))
