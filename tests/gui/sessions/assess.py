"""A beam that is reinforced with native Rebar objects, assessed by clicks."""

import os
from pathlib import Path

import Arch
import Draft
import ezdxf
import FreeCAD
import FreeCADGui
from driver import (
    Buttons,
    click,
    click_cell,
    click_page,
    click_tool,
    field,
    fill,
    open_workbench,
    press,
    rows,
    says,
    screenshot,
    wait_for_work,
)
from FreeCAD import Vector

from stmworkbench.document import api
from stmworkbench.document.objects import Assessment, child
from tests.support.freecad_parts import box

folder = Path(os.environ["STM_FOLDER"])
open_workbench()
document = FreeCAD.newDocument()
beam = box(document, 2400, 200, 600, (500, 300, 100))
analysis = api.new_analysis(beam, fyk=450, cover=20)
api.add_support(analysis, "Face5", fix="xy", position=600, length=150)
api.add_support(analysis, "Face5", position=1800, length=150)
api.add_load(analysis, "Face6", force=(0, -100), position=1200, length=300)

click_tool("Assess")
press(Buttons.Ok)
says("has no steel to assess")
press(Buttons.Cancel)


def rebar(points, diameter, amount, way, distance, closed=False):
    made = Arch.makeRebar()
    made.Base = Draft.make_wire([Vector(*point) + beam.Placement.Base for point in points], closed, face=False)
    made.Diameter, made.Amount, made.Rounding, made.Direction, made.Distance = diameter, amount, 2.5, way, distance
    made.OffsetStart, made.OffsetEnd, made.Host, made.Base.Visibility = 0, 0, beam, False
    return made


main = rebar([(40, 40, 300), (40, 40, 60), (2360, 40, 60), (2360, 40, 300)], 16, 3, Vector(0, 1, 0), 120)
links = rebar([(100, 25, 40), (100, 175, 40), (100, 175, 570), (100, 25, 570)], 8, 12, Vector(1, 0, 0), 2200, True)
main.Label, links.Label = "Main", "Links"
document.recompute()

click_tool("Assess")
assert field("rebars").text() == "Rebar objects in the part (2)"
fill(strengths="Nominal, without factors")
screenshot(folder / "assess-input.png")
press(Buttons.Ok)
wait_for_work()
result = child(analysis, Assessment)
# T = 603 × 450; the top zone is 51.4 deep at 26.4 MPa; each half of the plate acts 525 from its support.
assert abs(result.LoadFactor / (2 * 271.4 * (540 - 25.7) / 525 / 100) - 1) < 0.01, result.LoadFactor
says("PASS: it carries 5.")
steel = rows("report_table")
assert [(row["Name"], row["Bars"]) for row in steel] == [("'Main'", "3 Ø16"), ("'Links'", "12 Ø8")], steel
assert steel[0]["Limit"] == "yield"
click_cell("report_table", 0)
screenshot(folder / "assess.png")
fill(view="Struts and nodal zones")
click_page(1)
assert rows("checks")[0]["Check"] == "Load factor"
click("Export DXF…")
fill(path=str(folder / "assessed.dxf"))
press(Buttons.Ok)
assert any("EXISTING" in text.dxf.text for text in ezdxf.readfile(folder / "assessed.dxf").modelspace().query("TEXT"))

whole, main.Amount = result.LoadFactor, 2
document.recompute()
assert (result.Verdict, result.LoadFactor) == ("out of date", 0)
click_tool("Assess")
fill(loss=10)
press(Buttons.Ok)
wait_for_work()
assert 0.59 < result.LoadFactor / whole < 0.63, result.LoadFactor
press(Buttons.Close)

FreeCADGui.Selection.clearSelection()
wire = Draft.make_wire([Vector(520, 300, 200), Vector(2880, 300, 200)])
document.recompute()
click_tool("Assess")
FreeCADGui.Selection.addSelection(wire)
fill(diameter=12)
click("Add selected")
steps = document.UndoCount
assert rows("lines") == [{"Source": f"'{wire.Label}'", "Count": "2", "Diameter (mm)": "12", "Anchored": "no"}]
press(Buttons.Ok)
wait_for_work()
assert (len(rows("report_table")), document.UndoCount) == (3, steps + 1)
assert result.LoadFactor > 0.8 * whole
press(Buttons.Close)

# Rebar objects that were made from the design never count beside it.
for obj in (main, links):
    document.removeObject(obj.Name)
click_tool("Assess")
click_cell("lines", 0)
click("Remove")
fill(mesh_y=0.3)
press(Buttons.Ok)
wait_for_work()
says("FAIL: no model was found")
screenshot(folder / "assess-none.png")
press(Buttons.Close)
api.design(analysis)
alone = api.assess(analysis, design=True, mesh={}, section_loss=0).LoadFactor
api.add_rebars(analysis)
assert api.assess(analysis).LoadFactor == alone >= 1
assert abs(api.assess(analysis, design=False).LoadFactor / alone - 1) < 0.05
print("script finished")
