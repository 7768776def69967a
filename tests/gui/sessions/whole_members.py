"""Whole members, by clicks: from a modelled L-beam to its sheet; and a column and a bent, as they are read."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from driver import (
    Buttons,
    click_in_tree,
    click_in_view,
    click_tool,
    field,
    fill,
    look_from,
    open_workbench,
    press,
    screenshot,
    wait_for_work,
)

from stmworkbench.document import api
from stmworkbench.document.objects import Analysis, is_a
from stmworkbench.document.status import current_design
from stmworkbench.document.to_job import job_of
from tests.support.freecad_parts import bent, l_beam, precast_column, solid_of

folder = Path(os.environ["STM_FOLDER"])
open_workbench()


def new_analysis(name, shape, found):
    document = FreeCAD.newDocument()
    FreeCADGui.Selection.addSelection(solid_of(document, shape))
    look_from(0.3, -1, 0.5)
    click_tool("New analysis")
    assert field("kind").currentText() == "Whole members, in space"
    assert found in field("found").text()
    fill(fck=40)
    screenshot(folder / f"{name}-analysis.png")
    press(Buttons.Ok)
    return next(obj for obj in document.Objects if is_a(obj, Analysis))


def put(tool, point, kind, **values):
    click_tool(tool)
    click_in_view(*point)
    fill(kind=kind)
    fill(**values)
    screenshot(folder / f"{tool}.png")
    press(Buttons.Ok)


def designed(name, analysis):
    click_tool("Design")
    wait_for_work()
    screenshot(folder / f"{name}-design.png")
    press(Buttons.Close)
    result = current_design(analysis)
    assert result.passed
    return result


beam = new_analysis("beam", l_beam(), "ledge 1.1")
look_from(0.1, -1, -0.6)
put("Support", (150, 0, 300), "Fixed in x, y, z", name="A", at_x=150, at_z=0, length=150, width=300)
put("Support", (7350, 0, 300), "Fixed in y, z", name="B", at_x=7350, at_z=0, length=150, width=300)
for x in (150, 7350):
    api.add_member_support(beam, f"tie {x}", at=(x, 720, -200), fix="z", size=(100, 100))
look_from(0.1, -1, 0.8)
put("Load", (3700, -300, 250), "Line", name="floor", per_metre_y=-40)
(floor,) = job_of(beam).loads
assert (floor.span[0][:2], floor.span[1][:2]) == ((300, 250), (7200, 250))
assert 250 <= floor.at[2] <= 350
click_in_tree("floor", twice=True)
fill(per_metre_y=-45)
press(Buttons.Ok)
assert job_of(beam).loads[0].force[1] == -45 * 6900
designed("beam", beam)
click_tool("Edit bars")
screenshot(folder / "beam-bars.png")
press(Buttons.Cancel)
assert api.add_sheet(beam)

column = new_analysis("column", precast_column(), "corbel 3")
look_from(0.3, -1, -0.6)
put("Support", (50, -50, 0), "Cut: the member goes on", name="foot")
look_from(0.3, -1, 0.8)
put("Load", (0, -350, 6000), "Point", name="south", at_x=0, at_z=350, length=250, width=150, force_y=-150)
put("Load", (50, 50, 8000), "Cut", name="above", force_y=-200, moment_z=20)
assert [action.at for action in job_of(column).actions] == [(0, 0, 0), (0, 6000, 350), (0, 8000, 0)]
designed("column", column)

new_analysis("bent", bent(), "column 3")

document = FreeCAD.newDocument()
pocket = Part.makeBox(200, 60, 150, FreeCAD.Vector(2000, 140, 500))
FreeCADGui.Selection.addSelection(solid_of(document, l_beam().cut(pocket)))
click_tool("New analysis")
screenshot(folder / "refused.png")
(marked,) = FreeCADGui.Selection.getSelectionEx()[0].SubObjects
assert 1999 < marked.CenterOfMass.x < 2201
print("script finished")
