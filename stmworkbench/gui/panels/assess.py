"""The panel in which the engineer says what steel a part has."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from stmworkbench.document import api, existing, tasks
from stmworkbench.document.numbers import in_mpa
from stmworkbench.document.objects import Bars, Model, child, children
from stmworkbench.document.solids.bar_lines import is_rebar
from stmworkbench.document.stored import parsed
from stmworkbench.formats.dxf.layers import read_layers
from stmworkbench.formats.jobs.existing_fields import WEB_STEEL
from stmworkbench.gui import selection
from stmworkbench.gui.bar_sizes import BarDiameter
from stmworkbench.gui.defaults import BAR_DIAMETER
from stmworkbench.gui.panels.assessment_results import AssessmentPanel
from stmworkbench.gui.panels.progress import ProgressPanel
from stmworkbench.gui.parts import display_of
from stmworkbench.gui.qt import QtWidgets
from stmworkbench.gui.widgets.fields import QuantityField
from stmworkbench.gui.widgets.panel import Panel
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import ByUnits, Message, Text
from stmworkbench.text.units import LENGTH, PER_CENT, STRESS, US

STRENGTH_TITLES = {
    "design": Message("Characteristic, with the code's factors"),
    "nominal": Message("Nominal, without factors"),
    "mean": Message("Mean, a best estimate"),
}
WEB_STEEL_TITLES = {"x": Message("More web steel along x"), "y": Message("More web steel along y")}
LINE_HEADINGS = (
    Message("Source"),
    Message("Count"),
    ByUnits(metric=Message("Diameter ({unit})", unit=LENGTH), us=Message("Size")),
    Message("Anchored"),
)
USUAL_COUNT = 2  # one at each face
MAX_COUNT = 100
MAX_ROWS_SHOWN = 4


@dataclass(frozen=True)
class BarLines:
    """Bars along the lines of an object, or of a layer of a DXF."""

    title: str
    count: int
    diameter: float
    is_anchored: bool
    source: Any  # an object, or the path of a DXF
    object_name: str = ""  # of the Bars object that it is already

    @staticmethod
    def of(bars: Any) -> "BarLines":
        title = bars.Source.Label if bars.Source else ""
        return BarLines(title, bars.Count, bars.Diameter.Value, bars.Anchored, bars.Source, bars.Name)

    @property
    def cells(self) -> tuple[Text, ...]:
        """Under `LINE_HEADINGS`."""
        size = ByUnits(metric=f"{self.diameter:g}", us=BarDiameter(LENGTH, US).text(self.diameter, 4))
        return f"'{self.title}'", str(self.count), size, Message("yes") if self.is_anchored else Message("no")


class AssessPanel(Panel):
    WIDTH = 30

    def __init__(self, analysis: Any) -> None:
        super().__init__(Message("Assess"), "assess", analysis)
        self.has_thickness = display_of(analysis).has_thickness
        self.has_own_cage = display_of(analysis).has_own_cage
        self.lines = [BarLines.of(bars) for bars in children(analysis, Bars)]
        self._add_materials()
        if self.has_own_cage:
            self.add_text(Message("Its bars and hoops are those that are given in the column's own panel."))
            return
        self._add_sources()
        self._add_web_steel()
        self._add_lines()

    def _add_materials(self) -> None:
        analysis = self.analysis
        self.design_fck = in_mpa(analysis.ConcreteStrength)
        self.design_fyk = in_mpa(analysis.SteelStrength)
        fck = in_mpa(analysis.AssessedConcrete) or self.design_fck
        fyk = in_mpa(analysis.AssessedSteel) or self.design_fyk
        self.strengths = self.add_choice(Message("Strengths"), "strengths", STRENGTH_TITLES, analysis.Strengths)
        self.fck = self.add_quantity(Message("Concrete"), "fck", STRESS, fck)
        self.fyk = self.add_quantity(Message("Steel"), "fyk", STRESS, fyk)
        self.loss = self.add_quantity(Message("Loss of section"), "loss", PER_CENT, analysis.SectionLoss)

    def _add_sources(self) -> None:
        analysis = self.analysis
        self.plain_bars = self.add_tick(Message("Plain bars, without ribs"), "plain_bars", analysis.PlainBars)
        rebar_count = len(existing.rebars_in(analysis))
        title = Message("Rebar objects in the part ({count})", count=rebar_count)
        self.rebars = self.add_tick(title, "rebars", not analysis.IgnoreRebars)

        has_design = child(analysis, Model) is not None
        has_other_steel = rebar_count or child(analysis, Bars) or analysis.ExistingBars or analysis.ExistingMesh
        takes_design = has_design and (analysis.AssessDesign or not has_other_steel)
        self.design = self.add_tick(Message("The bars of the design"), "design", takes_design)
        self.design.setEnabled(has_design)
        if analysis.ExistingBars.strip():
            self.add_text(Message("The bars in the property Existing Bars count too."))

    def _add_web_steel(self) -> None:
        mesh = WEB_STEEL.read(parsed(self.analysis, "ExistingMesh") or {}, "mesh")
        ratios = {"xy"[web.axis]: web.ratio for web in mesh}
        self.web_ratios = {}
        if self.has_thickness:
            for axis, title in WEB_STEEL_TITLES.items():
                self.web_ratios[axis] = self.add_quantity(title, f"mesh_{axis}", PER_CENT, 100 * ratios.get(axis, 0))

    def _add_lines(self) -> None:
        self.add_text(Message("Bars along the lines of a sketch, a wire or a layer of a DXF:"))
        self.table = self.add_table("lines", LINE_HEADINGS)
        self.count = self.add_row(Message("Bars on each line"), "count", QtWidgets.QSpinBox())
        self.count.setRange(1, MAX_COUNT if self.has_thickness else 1)
        self.count.setValue(USUAL_COUNT)
        title = Message("Diameter")
        units = self.words.units
        self.diameter = QuantityField(self.words, title, BarDiameter(LENGTH, units), BAR_DIAMETER[units])
        self.add_row(title, "diameter", self.diameter)
        self.anchored = self.add_tick(Message("Their ends are fully anchored"), "anchored", False)
        self.path = self.add_file(Message("DXF file"), "*.dxf")
        self.path.editingFinished.connect(self.reported(self._read_layers))
        self.layer = self.add_choice(Message("Layer"), "layer", ())
        self.add_buttons({Message("Add selected"): self._add_selected, Message("Remove"): self._remove})
        self.add_buttons(
            {Message("Browse…"): lambda: self.path.browse(self._read_layers), Message("Add layer"): self._add_layer}
        )
        self._list()

    def _list(self) -> None:
        self.say("")
        self.table.fill((lines, lines.cells) for lines in self.lines)
        self.table.fit_rows(MAX_ROWS_SHOWN)

    def _add(self, title: str, source: Any) -> None:
        count = 1 if is_rebar(source) else self.count.value()
        diameter = source.Diameter.Value if is_rebar(source) else self.diameter.value()
        if any(lines.title == title and lines.source == source for lines in self.lines):
            raise InputError(Message("'{label}' counts as bars already.", label=title))
        self.lines.append(BarLines(title, count, diameter, self.anchored.isChecked(), source))
        self._list()

    def _add_selected(self) -> None:
        picked = dict.fromkeys(pick.clicked for pick in selection.picks())
        sources = [obj for obj in picked if _may_be_bars(obj)]
        if not sources:
            raise InputError(Message("Select a sketch, a wire or a Rebar object first."))
        for source in sources:
            self._add(source.Label, source)

    def _remove(self) -> None:
        lines = self.table.subject()
        if lines is None:
            raise InputError(Message("Select a row in the table first."))
        self.lines.remove(lines)
        self._list()

    def _read_layers(self) -> None:
        chosen = self.layer.value() if self.layer.count() else None
        self.layer.offer(())
        if self.path.text().strip():
            self.layer.offer({name: f"'{name}'" for name in sorted(read_layers(self.path.value()))}, chosen)

    def _add_layer(self) -> None:
        self._read_layers()
        if not self.layer.count():
            raise InputError(Message("Give a DXF file that has lines first."))
        self._add(self.layer.value(), str(self.path.value()))

    def _settings(self) -> dict[str, Any]:
        """As the analysis's properties. A strength of zero goes on following that of the design."""
        fck = self.fck.value()
        fyk = self.fyk.value()
        materials = existing.settings(
            fck=0.0 if fck == self.design_fck else fck,
            fyk=0.0 if fyk == self.design_fyk else fyk,
            section_loss=self.loss.value() / 100,
            strengths=self.strengths.value(),
        )
        if self.has_own_cage:
            return materials
        return materials | existing.settings(
            mesh=self._web_steel(),
            plain_bars=self.plain_bars.isChecked(),
            rebars=self.rebars.isChecked(),
            design=self.design.isChecked(),
        )

    def _web_steel(self) -> dict[str, Any]:
        """As `mesh` in a job file. What has no field here is kept."""
        stored = parsed(self.analysis, "ExistingMesh") or {}
        mesh = {}
        for axis, field in self.web_ratios.items():
            if field.value():
                mesh[axis] = (stored.get(axis) or {}) | {"ratio": field.value() / 100}
        return mesh

    def _save_lines(self) -> None:
        kept = {lines.object_name for lines in self.lines}
        for bars in children(self.analysis, Bars):
            if bars.Name not in kept:
                self.analysis.Document.removeObject(bars.Name)
        for lines in self.lines:
            if not lines.object_name:
                api.add_bars(
                    self.analysis,
                    lines.source,
                    layer=lines.title,
                    count=lines.count,
                    diameter=lines.diameter,
                    anchored=lines.is_anchored,
                )

    def accept(self) -> bool:
        with self.reporting():
            assess = partial(tasks.assessment, self.analysis, **self._settings())
            task = tasks.after(self._save_lines, self.title, self.analysis, assess)
            self.go_on(lambda: ProgressPanel(self.title, self.icon, self.analysis, task, self._results))
        return False

    def _results(self, _: object) -> Panel:
        panel = AssessmentPanel(self.analysis)
        panel.fit_view_once_shown()
        return panel


def _may_be_bars(obj: Any) -> bool:
    is_users_shape = hasattr(obj, "Shape") and not hasattr(obj, "StmType")
    return is_users_shape and (is_rebar(obj) or not obj.Shape.Solids)
