"""Assessing in real FreeCAD."""

import json

import ezdxf
import numpy as np
import pytest

from stmworkbench import cli
from stmworkbench.api import InputError, assess, job_from_dict, read_job
from stmworkbench.document import api
from stmworkbench.document.from_job import document_bytes
from stmworkbench.document.objects import Assessment, child
from stmworkbench.document.to_job import plane_of
from stmworkbench.formats.jobs.job_file import job_to_dict
from tests.support.freecad_parts import ASKEW, FreeCAD, Part, Vector, box
from tests.support.jobs import ROOT, beam
from tests.support.seeded import more_steel

LINE = {"from": [30, 70], "to": [2970, 70], "diameter": 16, "count": 3, "anchored": True}


@pytest.fixture
def analysis(document):
    solid = box(document)
    solid.Placement = FreeCAD.Placement(ASKEW.Base, FreeCAD.Rotation(35, 0, 0))
    made = api.new_analysis(solid)
    api.add_support(made, "Face5", fix="xy", position=500, length=250)
    api.add_support(made, "Face5", position=2500, length=250)
    api.add_load(made, "Face6", force=(0, -600), position=1500, length=300)
    return made


def by_job(**changes):
    return pytest.approx(assess(job_from_dict(beam(bars=[LINE]) | changes)).load_factor, rel=0.002)


def sketch_in(analysis):
    """On the front face."""
    sketch = analysis.Document.addObject("Sketcher::SketchObject", "Bars")
    sketch.Placement = analysis.Solid.Placement.multiply(FreeCAD.Placement(Vector(), FreeCAD.Rotation(0, 0, 90)))
    sketch.addGeometry(Part.LineSegment(Vector(30, 70, 0), Vector(2970, 70, 0)))
    return sketch


@pytest.mark.slow
def test_a_sketch_and_what_outdates_the_result(analysis):
    bars = api.add_bars(analysis, sketch := sketch_in(analysis), count=3, diameter=16, anchored=True)
    result = api.assess(analysis)
    assert result.LoadFactor == by_job()
    assert result.LoadFactor > 1
    assert result.Verdict == "fail"  # a deep beam needs a mesh
    assert analysis.Status == "no model"
    for change in (
        lambda: setattr(bars, "Count", 5),
        lambda: setattr(analysis, "SectionLoss", 10),
        lambda: sketch.addGeometry(Part.LineSegment(Vector(30, 170, 0), Vector(2970, 170, 0))),
        lambda: setattr(analysis, "Strengths", "mean"),
    ):
        change()
        analysis.Document.recompute()
        assert (result.Verdict, result.LoadFactor) == ("out of date", 0)
        with pytest.raises(InputError, match="no current assessment"):
            api.export_assessment(analysis, "nowhere")
        assert api.assess(analysis) is result
        assert result.LoadFactor > 1
    analysis.Document.removeObject(sketch.Name)
    with pytest.raises(InputError, match="lost its source"):
        api.assess(analysis)
    assert result.Verdict == "out of date"


@pytest.mark.slow
def test_assessing_again_with_more_steel_never_lowers_it(document, tmp_path):
    """A new search alone finds 2.5 % less with that curtailed layer. It also takes bond from the bars in the field."""
    (_, job), *others = more_steel.bonded_beam(np.random.default_rng(21))
    more = job_to_dict(dict(others)["a curtailed layer"])
    (path := tmp_path / "beam.FCStd").write_bytes(document_bytes(assess(job)))
    opened = FreeCAD.openDocument(str(path))
    try:
        (made,) = (obj for obj in opened.Objects if hasattr(obj, "ExistingBars"))
        first = api.assess(made).LoadFactor
        second = api.assess(made, bars=more["bars"])
        assert second.LoadFactor >= 0.998 * min(first, json.loads(second.Result)["field"]["load_factor"])
    finally:
        FreeCAD.closeDocument(opened.Name)


def test_a_layer_of_a_dxf(analysis, tmp_path):
    drawing, left = ezdxf.new(units=5), plane_of(analysis).region.rings[0].min(axis=0) / 10
    drawing.modelspace().add_line(left + (3, 7), left + (297, 7), dxfattribs={"layer": "Main"})
    drawing.saveas(tmp_path / "bars.dxf")
    api.add_bars(analysis, tmp_path / "bars.dxf", layer="Main", count=3, diameter=16, anchored=True, fyk=400, loss=0.1)
    assert api.assess(analysis, fck=20).LoadFactor == by_job(
        bars=[LINE | {"fyk": 400, "loss": 0.1}], concrete={"fck": 20}
    )


@pytest.mark.slow
def test_its_own_design_with_a_mesh_and_a_saved_job(analysis, tmp_path):
    api.design(analysis)
    whole = api.assess(analysis, design=True).LoadFactor
    assert whole >= 1
    assert api.assess(analysis, section_loss=0.4).LoadFactor < 0.8 * whole
    assert analysis.Status == "pass"
    result = api.assess(analysis, design=False, section_loss=0, bars=[LINE], mesh={"y": {"ratio": 0.003}})
    api.export_job(analysis, tmp_path / "job.json")
    api.export_assessment(analysis, tmp_path / "out", "es")
    assert assess(read_job(tmp_path / "job.json")).load_factor == pytest.approx(result.LoadFactor)
    assert json.loads((tmp_path / "out/result.json").read_text())["load_factor"] == result.LoadFactor


def test_a_refusal_changes_nothing(analysis):
    sketch = sketch_in(analysis)
    names = [obj.Name for obj in analysis.Document.Objects]
    for message, call in (
        ("no steel", lambda: api.assess(analysis, strengths="mean")),
        ("no model yet", lambda: api.assess(analysis, design=True)),
        ("diameter", lambda: api.add_bars(analysis, sketch, count=2)),
        ("no lines", lambda: api.add_bars(analysis, analysis.Solid, diameter=16)),
        ("cannot be read", lambda: api.add_bars(analysis, "missing.dxf", layer="A", diameter=16)),
        ("for 10 %", lambda: api.assess(analysis, bars=[LINE], section_loss=10)),
    ):
        with pytest.raises(InputError, match=message):
            call()
        assert [obj.Name for obj in analysis.Document.Objects] == names
        assert analysis.Strengths == ""


@pytest.mark.slow
def test_the_document_of_the_command_line_reopens_current(document, tmp_path):
    job = json.loads((ROOT / "examples/existing/beam.json").read_text()) | {"concrete": {"fck": 10}}
    (tmp_path / "job.json").write_text(json.dumps(job))
    assert cli.main(["assess", str(tmp_path / "job.json"), "--out", str(tmp_path), "--fcstd"]) == 0
    opened = FreeCAD.openDocument(str(tmp_path / "model.FCStd"))
    opened.Analysis.touch()
    opened.recompute()
    factor = json.loads((tmp_path / "result.json").read_text())["load_factor"]
    assert child(opened.Analysis, Assessment).LoadFactor == factor
    assert api.assess(opened.Analysis).LoadFactor == pytest.approx(factor, rel=0.002)
