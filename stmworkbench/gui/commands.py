"""The commands. Their panels are imported on use, so that a missing package can be named."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import FreeCAD
import FreeCADGui

from stmworkbench.document.objects import Lines, analysis_of, is_a
from stmworkbench.gui import selection
from stmworkbench.gui.defaults import words_for
from stmworkbench.gui.parts import display_of, imported
from stmworkbench.gui.resources import icon_path
from stmworkbench.gui.versions import overlaid_docks
from stmworkbench.gui.widgets.panel import open_panel
from stmworkbench.text.message import Message


def _always(analysis: Any) -> bool:
    return True


def _is_loaded(analysis: Any) -> bool:
    return display_of(analysis).is_loaded(analysis)


def _is_generated(analysis: Any) -> bool:
    """Its truss is not the engineer's own."""
    return _is_loaded(analysis) and not analysis.ModelSketch and not analysis.GivenTruss.strip()


def _is_designed(analysis: Any) -> bool:
    return analysis.Status in ("pass", "fail")


@dataclass(frozen=True)
class Command:
    """A command on the current analysis. `parts.py` says which kinds of part lack it, or have their own panel."""

    name: str
    title: Message
    tip: Message
    icon: str
    panel: str  # the class or the function that gives the panel
    applies_to: Callable[[Any], bool] = _always

    def GetResources(self) -> dict[str, str]:
        """In English: Qt translates them, by the command's name."""
        return {"MenuText": self.title.template, "ToolTip": self.tip.template, "Pixmap": icon_path(self.icon)}

    def arguments(self) -> tuple[Any, ...] | None:
        """Those of its panel, the analysis first. None where the command cannot apply."""
        analysis = selection.current_analysis()
        if analysis is None or self.name in display_of(analysis).commands_without:
            return None
        return (analysis,) if self.applies_to(analysis) else None

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog() and self.arguments() is not None

    def Activated(self) -> None:
        arguments = self.arguments()
        if arguments is not None:
            self.open(*arguments)

    def open(self, *arguments: Any, instead: str = "") -> None:
        """Shows its panel, or the one that `instead` names."""
        analysis = arguments[0] if arguments else None
        panel = self.panel
        if analysis is not None:
            selection.note_use(analysis)
            panel = instead or display_of(analysis).own_panels.get(self.name, panel)
        open_panel(lambda: imported(panel)(*arguments), self.title, self.icon, words_for(analysis))


class _OnSolid(Command):
    """It makes a new analysis of the selected solid."""

    def arguments(self) -> tuple[Any, ...] | None:
        solid = selection.chosen_solid()
        return None if solid is None else (None, solid)


class _Anywhere(Command):
    """It needs neither an analysis nor a solid."""

    def arguments(self) -> tuple[Any, ...] | None:
        return ()

    def Activated(self) -> None:
        if FreeCAD.ActiveDocument is None and overlaid_docks():  # which show only over a document
            FreeCAD.newDocument()
        super().Activated()


INPUT = (
    _OnSolid(
        "STM_NewAnalysis",
        Message("New analysis"),
        Message("Start a strut-and-tie analysis. Select the concrete solid first"),
        "analysis",
        "panels.analysis.AnalysisPanel",
    ),
    Command(
        "STM_Support",
        Message("Support"),
        Message("Add a support, a cut where the member goes on, or the piles of a cap"),
        "support",
        "panels.supports_and_loads.SupportPanel",
        lambda analysis: not (analysis.OnBase or analysis.Soil.strip()),
    ),
    Command(
        "STM_Load",
        Message("Load"),
        Message("Add a point load, a line load, the forces on a cut, or a column on a cap"),
        "load",
        "panels.supports_and_loads.LoadPanel",
    ),
    Command(
        "STM_Combinations",
        Message("Combinations"),
        Message("Give the loads their cases and factors"),
        "combinations",
        "panels.combinations.CombinationsPanel",
    ),
    Command(
        "STM_Standards",
        Message("Office standards"),
        Message("Set the sizes, spacings, rounding, stock and styles of this analysis's bars"),
        "standards",
        "bars.standards.StandardsPanel",
    ),
)
CHAIN = (
    Command(
        "STM_Design",
        Message("Design"),
        Message("Find the model, check it and reinforce it. Needs a support and a load"),
        "design",
        "panels.results.design",
        _is_loaded,
    ),
    Command(
        "STM_Assess",
        Message("Assess"),
        Message("Find what the part carries with the steel that it has. Needs a support and a load"),
        "assess",
        "panels.assess.AssessPanel",
        _is_loaded,
    ),
    Command(
        "STM_ExportDXF",
        Message("Export DXF"),
        Message("Write the sheet, the schedule and the report. Needs a current design"),
        "export",
        "panels.files.ExportPanel",
        _is_designed,
    ),
)
STEPS = (
    Command(
        "STM_Members",
        Message("Members"),
        Message("Show the beams, columns and walls that the part is taken to have, and overrule them"),
        "members",
        "panels.members.MembersPanel",
    ),
    Command(
        "STM_Field",
        Message("Elastic field"),
        Message("Show isostatics, principal stresses, and B and D regions"),
        "field",
        "panels.field.solve_field",
        _is_loaded,
    ),
    Command(
        "STM_Generate",
        Message("Generate"),
        Message("Generate the strut-and-tie model"),
        "generate",
        "panels.results.generate",
        _is_loaded,
    ),
    Command(
        "STM_Alternatives",
        Message("Alternatives"),
        Message("Compare up to three valid models"),
        "alternatives",
        "panels.alternatives.compare",
        _is_generated,
    ),
    Command(
        "STM_CompareCodes",
        Message("Compare codes"),
        Message("Design the part under every code"),
        "compare",
        "panels.code_comparison.compare",
        _is_loaded,
    ),
    Command(
        "STM_EditModel",
        Message("Edit model"),
        Message("Change the model in a sketch, or draw your own"),
        "edit",
        "panels.results.edit_model",
        _is_loaded,
    ),
    Command(
        "STM_Check",
        Message("Check"),
        Message("Show every check with its clause. Needs a current model"),
        "check",
        "panels.results.check",
        _is_designed,
    ),
    Command(
        "STM_Reinforce",
        Message("Reinforce"),
        Message("Draw the bars as sketches on the part. Needs a current model"),
        "reinforce",
        "panels.results.reinforce",
        _is_designed,
    ),
)
ISSUE = (
    Command(
        "STM_EditBars",
        Message("Edit bars"),
        Message("Change, lock, delete or add groups of bars. Needs a current design"),
        "bars",
        "bars.panel.BarsPanel",
        _is_designed,
    ),
    Command(
        "STM_Rebars",
        Message("Rebar objects"),
        Message("Make the cage as BIM Rebar objects, hosted by the part"),
        "rebars",
        "panels.sheet.add_rebars",
        _is_designed,
    ),
    Command(
        "STM_Sheet",
        Message("Sheet"),
        Message("Fill in the title block, and make a TechDraw page and a spreadsheet"),
        "sheet",
        "panels.sheet.SheetPanel",
        _is_designed,
    ),
)
MEMBERS = (
    _Anywhere(
        "STM_Template",
        Message("New from template"),
        Message("Make a standard member: a parametric solid with its supports and loads"),
        "template",
        "panels.template.TemplatePanel",
    ),
    _OnSolid(
        "STM_Column",
        Message("Column"),
        Message("Design or check a column. Select a box or a cylinder first"),
        "column",
        "panels.column.ColumnPanel",
    ),
)
FILES = (
    _Anywhere(
        "STM_ImportJob",
        Message("Import job"),
        Message("Make a solid and an analysis from a job file"),
        "import_job",
        "panels.files.ImportJobPanel",
    ),
    Command(
        "STM_ExportJob",
        Message("Export job"),
        Message("Write the analysis as a job file"),
        "export_job",
        "panels.files.ExportJobPanel",
    ),
)
GROUPS = (INPUT, CHAIN, STEPS, ISSUE, MEMBERS, FILES)  # as the toolbar parts them
COMMANDS = {command.name: command for group in GROUPS for command in group}


@dataclass(frozen=True)
class Editor:
    """What a double click on an object opens."""

    command: str
    takes_object: bool = False
    viewer: str = ""  # a panel that shows the object as it is, in place of the command's
    is_renewed_if_stale: bool = False  # the command then runs after all


EDITORS = {
    "Analysis": Editor("STM_NewAnalysis"),
    "Support": Editor("STM_Support", takes_object=True),
    "Load": Editor("STM_Load", takes_object=True),
    "MemberSupport": Editor("STM_Support", takes_object=True),
    "MemberLoad": Editor("STM_Load", takes_object=True),
    "Pile": Editor("STM_Support"),
    "Column": Editor("STM_Load", takes_object=True),
    "Field": Editor("STM_Field", viewer="panels.field.FieldPanel", is_renewed_if_stale=True),
    "Bars": Editor("STM_Assess"),
    "Assessment": Editor("STM_Assess", viewer="panels.assessment_results.AssessmentPanel", is_renewed_if_stale=True),
    "Checks": Editor("STM_Check", viewer="panels.results.ResultsPanel"),
    "Model": Editor("STM_Generate", viewer="panels.results.show_members"),
    "Reinforcement": Editor("STM_Reinforce", viewer="panels.results.show_bars"),
}


def edit(obj: Any) -> bool:
    """Opens the panel of an object that is double-clicked. False if it has none."""
    if is_a(obj, Lines):
        obj = obj.getParentGroup()
    analysis = analysis_of(obj)
    editor = EDITORS.get(getattr(obj, "StmType", ""))
    if analysis is None or editor is None or FreeCADGui.Control.activeDialog():
        return False
    arguments = (analysis, obj) if editor.takes_object else (analysis,)
    viewer = "" if editor.is_renewed_if_stale and obj.Stale else editor.viewer
    COMMANDS[editor.command].open(*arguments, instead=viewer)
    return True
