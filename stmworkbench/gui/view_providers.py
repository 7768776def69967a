"""How the objects look. Saved files name this module and its classes, so both keep their names."""

import json
from contextlib import suppress
from functools import partial
from typing import Any

import FreeCAD

from stmworkbench.document.language import formatter_for
from stmworkbench.document.objects import Assessment, Field, Model, analysis_of, child
from stmworkbench.document.properties import GROUP
from stmworkbench.document.versions import Stateless
from stmworkbench.gui.parts import display_for_job, imported
from stmworkbench.gui.qt import QtCore
from stmworkbench.gui.resources import icon_path
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.scene.showing import BAR_ROLES, LINES, draw_in_front, show_only
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message

SUPPORT_COLOUR = (0.2, 0.6, 0.35)
LOAD_COLOUR = (0.9, 0.25, 0.15)
STALE_COLOUR = (0.6, 0.6, 0.6)
SOLIDS = {
    **dict.fromkeys(("Support", "MemberSupport", "Pile"), SUPPORT_COLOUR),
    **dict.fromkeys(("Load", "MemberLoad", "Column"), LOAD_COLOUR),
}
ICONS = {
    "Analysis": "analysis",
    "Support": "support",
    "Load": "load",
    "MemberSupport": "support",
    "MemberLoad": "load",
    "Pile": "support",
    "Column": "load",
    "Field": "field",
    "Model": "generate",
    "Assessment": "assess",
    "Bars": "bars",
    "Checks": "check",
    "Reinforcement": "reinforce",
    "Rebars": "rebars",
    "TemplateSolid": "template",
}
RESULTS = "Results"  # the display mode of a model
EXPAND = 2  # an item of the tree


def attach_view(obj: Any) -> None:
    """For a new object, and for one that was saved without a GUI."""
    view = obj.ViewObject
    if isinstance(view.Proxy, View):
        return
    kinds = {"Lines": LinesView, "Model": ModelView, "Assessment": ModelView, **dict.fromkeys(SOLIDS, ActionView)}
    view.Proxy = kinds.get(obj.StmType, View)()
    view.Visibility = True
    if obj.StmType in SOLIDS:
        view.ShapeColor = SOLIDS[obj.StmType]
    if obj.StmType == "Lines":
        view.Proxy.updateData(obj, "Role")
    if obj.StmType in ("Model", "Assessment"):
        view.DisplayMode = RESULTS
    if obj.StmType == "Analysis" and obj.Solid is not None:
        QtCore.QTimer.singleShot(0, partial(_first_look, obj.Document.Name, obj.Name))


def _first_look(document: str, name: str) -> None:
    """A file saved without a GUI has no camera, and all its objects are hidden."""
    analysis = FreeCAD.getDocument(document).getObject(name) if document in FreeCAD.listDocuments() else None
    if analysis is not None:
        analysis.Solid.ViewObject.Visibility = True
        show_only(analysis, Model if child(analysis, Model) else Assessment)
        analysis.ViewObject.Document.toggleTreeItem(analysis, EXPAND)


class View(Stateless):
    """An icon that shows the object's state, and a panel on a double click."""

    def attach(self, view: Any) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        obj = self.obj
        if getattr(obj, "Problem", "") or "fail" in (getattr(obj, "Verdict", ""), getattr(obj, "Status", "")):
            return icon_path("problem")
        if getattr(obj, "Stale", False) or getattr(obj, "Status", "") == "out of date":
            return icon_path("stale")
        kind = getattr(obj, "StmType", "")
        if kind == "Lines":
            kind = getattr(obj.getParentGroup(), "StmType", Field.__name__)
        return icon_path(ICONS.get(kind, "generate"))

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Problem", "Stale", "Status", "Verdict"):
            obj.ViewObject.signalChangeIcon()

    def doubleClicked(self, view: Any) -> bool:
        from stmworkbench.gui.commands import edit

        return edit(view.Object)


class _Drawn(View):
    """Draws once for any number of changes, and only when a document has been read in whole."""

    DRAWN_FROM: tuple[str, ...] = ()  # the properties whose change makes it draw again
    words: Formatter | None = None  # in which it was last drawn

    def attach(self, view: Any) -> None:
        super().attach(view)
        self.root = shapes.in_front(shapes.node("Separator"))
        self.is_due = False
        self.mount(view)
        self.redraw()

    def mount(self, view: Any) -> None:
        self.switch = shapes.node("Switch", self.root)
        view.RootNode.addChild(self.switch)
        self.onChanged(view, "Visibility")

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and hasattr(self, "switch"):
            self.switch.whichChild = 0 if view.Visibility else -1

    def updateData(self, obj: Any, name: str) -> None:
        super().updateData(obj, name)
        if name in self.DRAWN_FROM:
            self.redraw()

    def follow_units(self) -> None:
        if self.words not in (None, formatter_for(analysis_of(self.obj))):
            self.redraw()

    def redraw(self) -> None:
        if hasattr(self, "root") and not self.is_due:
            self.is_due = True
            QtCore.QTimer.singleShot(0, self.draw_now)

    def draw_now(self) -> None:
        if not self.is_due:
            return
        self.is_due = False
        with suppress(ModuleNotFoundError, ReferenceError):  # a package is missing, or the object has gone
            if self.obj.Name and self.obj.ViewObject:
                self.words = formatter_for(analysis_of(self.obj))
                drawn = shapes.node("Separator", *self.nodes(self.words))
                self.root.replaceChild(self.root.getNumChildren() - 1, drawn)

    def nodes(self, words: Formatter) -> list[Any]:
        raise NotImplementedError


class LinesView(_Drawn):
    """Bars or isostatics, which turn grey when they are out of date."""

    DRAWN_FROM = ("Texts", "Stale")

    def attach(self, view: Any) -> None:
        super().attach(view)
        draw_in_front(view)
        self.grey = shapes.node("Material", diffuseColor=STALE_COLOUR, emissiveColor=(0, 0, 0))
        view.RootNode.insertChild(self.grey, 1)

    def updateData(self, obj: Any, name: str) -> None:
        super().updateData(obj, name)
        if name == "Role" and obj.Role in LINES:
            view = obj.ViewObject
            colour, width, style = LINES[obj.Role]
            view.LineColor = view.PointColor = view.ShapeColor = colour
            view.LineWidth = width
            view.DrawStyle = style
            view.PointSize = 1
            if obj.Role in BAR_ROLES:  # they are solids, and a coarse mesh of them is quick to draw
                view.LineWidth = 1
                view.Deviation = 10
                view.AngularDeflection = 45

    def nodes(self, words: Formatter) -> list[Any]:
        self.grey.setOverride(self.obj.Stale)
        self.grey.touch()
        texts = json.loads(self.obj.Texts or "[]")
        if self.obj.Stale and self.obj.Role in ("Mesh", "Tension lines") and not self.obj.Shape.isNull():
            box = self.obj.Shape.transformed(self.obj.Placement.inverse().toMatrix()).BoundBox
            middle = (box.Center.x, box.Center.y)
            return [shapes.text(words(Message("OUT OF DATE")), middle, box.DiagonalLength / 40, paper=shapes.AMBER)]
        return [shapes.text(text, (x, y), height, angle) for text, x, y, angle, height in texts]


class ActionView(_Drawn):
    """The caption of a support, a load, a pile or a column."""

    DRAWN_FROM = ("Symbol", "Label", "Case", "ForceX", "ForceY", "PerMetreX", "PerMetreY", "Moment")

    def attach(self, view: Any) -> None:
        super().attach(view)
        # Clicks go through, to the face below.
        view.RootNode.insertChild(shapes.node("PickStyle", style=shapes.UNPICKABLE), 0)

    def nodes(self, words: Formatter) -> list[Any]:
        from stmworkbench.gui.scene.captions import caption_of

        return [caption_of(self.obj, words)] if self.obj.Symbol else []


class ModelView(_Drawn):
    """A design or an assessment, drawn from its saved result."""

    DRAWN_FROM = ("Result", "Stale")
    SETTINGS = (
        ("Bool", "TrueWidths", Message("Struts and nodal zones at the widths that they are checked on"), False),
        (
            "Bool",
            "ColourByRatio",
            Message("From blue to yellow, and red from 1. Otherwise struts are blue and ties red"),
            True,
        ),
        ("String", "Combination", Message("The one that is shown. Empty: the envelope"), ""),
        ("String", "StressField", Message("In place of the truss: ultimate, service, cracks or deflected"), ""),
    )

    def mount(self, view: Any) -> None:
        view.addDisplayMode(self.root, RESULTS)
        for kind, name, tip, value in self.SETTINGS:
            if not hasattr(view, name):
                view.addProperty(f"App::Property{kind}", name, GROUP.template, tip.template)
                setattr(view, name, value)

    def getDisplayModes(self, view: Any) -> list[str]:
        return [RESULTS]

    def getDefaultDisplayMode(self) -> str:
        return RESULTS

    def setDisplayMode(self, mode: str) -> str:
        return mode

    def onChanged(self, view: Any, name: str) -> None:
        if name in (setting[1] for setting in self.SETTINGS):
            self.redraw()

    def nodes(self, words: Formatter) -> list[Any]:
        from stmworkbench.document.results.saved import saved_result
        from stmworkbench.gui.scene.field_picture import field_nodes
        from stmworkbench.gui.scene.truss_picture import Look

        if not self.obj.Result:
            return []
        design = saved_result(self.obj).design
        view = self.obj.ViewObject
        if of_field := field_nodes(design, view.StressField, words, self.obj.Stale):
            return of_field
        combination = view.Combination if view.Combination in design.truss.combinations else None
        look = Look(view.TrueWidths, combination, view.ColourByRatio, self.obj.Stale)
        picture = imported(display_for_job(design.job).picture)
        return list(picture(design, words, look).nodes())
