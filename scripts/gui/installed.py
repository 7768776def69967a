"""An installed workbench is listed with its icons and its Spanish, restores a document, and designs it again."""

import os
import sys

import FreeCAD
import FreeCADGui
from PySide import QtGui

assert "StrutAndTieWorkbench" in FreeCADGui.listWorkbenches()
document = FreeCAD.openDocument(os.environ["STM_DOCUMENT"])
assert all(type(obj.Proxy).__name__ == obj.StmType for obj in document.Objects if hasattr(obj, "StmType"))
FreeCADGui.activateWorkbench("StrutAndTieWorkbench")

from stmworkbench.document import api  # noqa: E402
from stmworkbench.gui.commands import COMMANDS  # noqa: E402

assert not any(QtGui.QPixmap(command.GetResources()["Pixmap"]).isNull() for command in COMMANDS.values())
api.design(document.Analysis)
assert document.Analysis.Status == "pass"
api.export_dxf(document.Analysis, "again.dxf", "es")
FreeCADGui.setLocale("Spanish")
assert FreeCAD.Qt.translate("StrutAndTie", "Load") == "Carga"
print("workbench from", sys.modules["stmworkbench"].__path__[0])
