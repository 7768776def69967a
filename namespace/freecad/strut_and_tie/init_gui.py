"""Run by FreeCAD when its GUI starts."""

from stmworkbench.gui.workbench import register

register()
