"""The stress field of an old half joint and of a design, and the assessment of a column, by clicks."""

import json
import os
from pathlib import Path

import FreeCAD
from driver import (
    Buttons,
    click,
    click_page,
    click_tool,
    field,
    fill,
    open_workbench,
    press,
    rows,
    says,
    screenshot,
    wait,
    wait_for_work,
)
from pivy import coin

from stmworkbench.document import api
from stmworkbench.document.objects import Assessment, Model, child
from tests.support.jobs import beam, example

folder = Path(os.environ["STM_FOLDER"])
open_workbench()


def imported(job):
    (folder / "job.json").write_text(json.dumps(job))
    document = FreeCAD.newDocument()
    analysis = api.import_job(document, folder / "job.json")
    document.recompute()
    return analysis


def words_in_view(result):
    wait(300)
    search = coin.SoSearchAction()
    search.setType(coin.SoInfo.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(result.ViewObject.RootNode)
    return " ".join(path.getTail().string.getValue().getString() for path in search.getPaths())


analysis = imported(example("existing/half-joint") | {"creep": 2, "max_deflection": 30})
assert (analysis.Creep, analysis.MaxDeflection.Value) == ("2.0", 30)
click_tool("Assess")
fill(strengths="Mean, a best estimate", loss=55)
click("plain_bars")
press(Buttons.Ok)
wait_for_work()
result = child(analysis, Assessment)
assert json.loads(result.Result)["job"]["plain_bars"]
assert 0 < result.LoadFactor < 1, result.LoadFactor
assert "The blue dashes" in words_in_view(result)
click("Find steel to add")
wait_for_work()
assert "It would carry 1." in field("remarks").text(), field("remarks").text()
assert rows("report_table")[0]["For example"]
screenshot(folder / "steel-to-add.png")
press(Buttons.Close)

click_tool("Assess")
fill(strengths="Characteristic, with the code's factors", loss=0)
click("plain_bars")
press(Buttons.Ok)
wait_for_work()
for view, words in (("Deflected shape", "enlarged"), ("Stress field", "blue dashes"), ("Cracks", "wide")):
    fill(view=view)
    assert words in words_in_view(result), view
click_page(3)
assert "Crack width (mm): 0." in field("in_service").text()
screenshot(folder / "cracks.png")
press(Buttons.Close)

analysis = imported(beam())
click_tool("Design")
assert json.loads(child(analysis, Model).Result)["field"]["curve"] == []
click("Push to failure")
wait_for_work()
assert field("curve")
assert field("view").currentText() == "Stress field"
assert json.loads(child(analysis, Model).Result)["field"]["load_factor"] > 1.05
assert analysis.Status == "pass"
screenshot(folder / "pushed.png")
press(Buttons.Close)

column = {"sides": [400, 400], "length": 2000, "effective_length": 1000, "forces": {"ULS": {"N": 2000}}}
column |= {"bars": {"diameter": 20, "per_side": [2, 2]}, "hoops": {"diameter": 10, "spacing": 200}}
materials = {"code": "ACI318-19", "concrete": {"fck": 30}, "steel": {"fyk": 420}, "cover": 40}
analysis = imported({"format": 1, "column": column} | materials)
click_tool("Assess")
press(Buttons.Ok)
wait_for_work()
says("it carries 1.18 times")  # 0.52 × (25.5 × 158743 + 420 × 1257) / 2000 kN
screenshot(folder / "column.png")
print("script finished")
