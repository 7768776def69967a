"""The steel that an analysis is assessed with."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import Part as Shapes
from FreeCAD import Units, Vector

from stmworkbench.document.editing import digest, naming, set_properties
from stmworkbench.document.numbers import in_mpa
from stmworkbench.document.objects import MEGAPASCAL, Bars, Model, Rebars, child, children, is_column
from stmworkbench.document.solids.bar_lines import drawn_lines, is_rebar, original_of, rebar_box, rebar_lines
from stmworkbench.document.solids.plane import Plane
from stmworkbench.document.stored import json_text, parsed
from stmworkbench.document.to_job import job_data, plane_of
from stmworkbench.formats.dxf.bars import read_lines
from stmworkbench.formats.jobs.existing_fields import EXISTING_IN_PLANE, bar_record, bars_along, lie_flat
from stmworkbench.formats.jobs.values import number, present
from stmworkbench.model.job import Job
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.units import LENGTH, NUMBER, STRESS


def assessed_input(analysis: Any) -> list[Any]:
    """All that an assessment depends on: its job's data, and a digest of the design if the bars of that count."""
    model = child(analysis, Model) if analysis.AssessDesign else None
    return [assessed_data(analysis), digest(model.Result) if model else None]


def assessed_data(analysis: Any) -> dict[str, Any]:
    """As in a job file, with the steel that the part has and its strengths as found."""
    data = job_data(analysis)
    data["concrete"]["fck"] = in_mpa(analysis.AssessedConcrete) or data["concrete"]["fck"]
    data["steel"]["fyk"] = in_mpa(analysis.AssessedSteel) or data["steel"]["fyk"]
    if not is_column(analysis):  # whose cage is in its job
        data |= present(bars=_all_bars(analysis), mesh=parsed(analysis, "ExistingMesh"), plain_bars=analysis.PlainBars)
    return data | present(section_loss=analysis.SectionLoss / 100, strengths=analysis.Strengths.strip())


def rebars_in(analysis: Any) -> list[Any]:
    """The Rebar objects that reach into the part, and do not count already as Bars or as the bars of its design."""
    box = plane_of(analysis).shape.BoundBox
    counted = [bars.Source for bars in children(analysis, Bars)]
    if analysis.AssessDesign:
        for group in children(analysis, Rebars):
            counted += group.Group

    def is_in_part(rebar: Any) -> bool:
        return rebar.Host is analysis.Solid or (not rebar.Shape.isNull() and rebar_box(rebar).intersect(box))

    return [obj for obj in analysis.Document.Objects if is_rebar(obj) and obj not in counted and is_in_part(obj)]


def unread_rebars(analysis: Any) -> list[str]:
    """The labels of those that should count, but have no centre line that can be read."""
    if analysis.IgnoreRebars or is_column(analysis):
        return []
    plane = plane_of(analysis)
    return [rebar.Label for rebar in rebars_in(analysis) if not rebar_lines(rebar, plane)]


def _is_in_space(analysis: Any) -> bool:
    """Whether each of its bars is given by three coordinates."""
    return bool(analysis.IsBlock or analysis.IsFrame)


def _all_bars(analysis: Any) -> list[Any]:
    plane = plane_of(analysis)
    given = parsed(analysis, "ExistingBars") or []
    found = given if isinstance(given, list) else [given]
    for bars in children(analysis, Bars):
        found += _bars_of_source(bars, plane, _is_in_space(analysis))
    if not analysis.IgnoreRebars:
        for rebar in rebars_in(analysis):
            found += _bars_of_rebar(rebar, plane)
    return found


def _bars_of_rebar(rebar: Any, plane: Plane, **fields: Any) -> list[dict[str, Any]]:
    diameter = original_of(rebar).Diameter.Value
    return bars_along(rebar_lines(rebar, plane), is_flat=False, name=rebar.Label, diameter=diameter, **fields)


def _bars_of_source(bars: Any, plane: Plane, is_block: bool) -> list[dict[str, Any]]:
    """Those that a Bars object stands for, as in a job file."""
    source = bars.Source
    fields = {
        "anchored": bars.Anchored or None,
        "fyk": in_mpa(bars.SteelStrength) or None,
        "loss": bars.SectionLoss / 100 or None,
    }
    with naming(bars):
        if source is None:
            raise InputError(Message("it has lost its source. Undo the deletion, or delete it too."))
        if is_rebar(source):
            found = _bars_of_rebar(source, plane, **fields)
        else:
            lines = drawn_lines(source, plane)
            is_flat = lie_flat(lines, is_block)
            diameter = bars.Diameter.Value
            found = bars_along(lines, is_flat, name=source.Label, diameter=diameter, count=bars.Count, **fields)
        if not found:
            raise InputError(Message("'{label}' has no lines that can be read as bars.", label=source.Label))
        bar_record(is_block).read(found[0], "bars")  # so that a wrong size is refused under this object's name
    return found


def settings(
    *,
    strengths: str | None = None,
    fck: Any = None,
    fyk: Any = None,
    section_loss: Any = None,
    bars: Sequence[Any] | None = None,
    mesh: Mapping[str, Any] | None = None,
    rebars: bool | None = None,
    design: bool | None = None,
    plain_bars: bool | None = None,
) -> dict[str, Any]:
    """The arguments of `api.assess` as properties of the analysis. Those that are None are left out."""
    properties: dict[str, Any] = {}
    if strengths is not None:
        properties["Strengths"] = str(strengths)
    if fck is not None:
        properties["AssessedConcrete"] = _pressure(fck, "fck")
    if fyk is not None:
        properties["AssessedSteel"] = _pressure(fyk, "fyk")
    if section_loss is not None:
        properties["SectionLoss"] = 100 * number(section_loss, "section_loss", NUMBER)
    if bars is not None:
        properties["ExistingBars"] = json_text(bars)
    if mesh is not None:
        properties["ExistingMesh"] = json_text(mesh)
    if rebars is not None:
        properties["IgnoreRebars"] = not rebars
    if design is not None:
        properties["AssessDesign"] = bool(design)
    if plain_bars is not None:
        properties["PlainBars"] = bool(plain_bars)
    return properties


def _pressure(value: Any, where: str) -> Any:
    return Units.Quantity(number(value, where, STRESS) * MEGAPASCAL, Units.Pressure)


def set_existing(analysis: Any, job: Job) -> None:
    """Gives an analysis a job's steel. A strength as found is kept only where it differs from that for design."""
    set_properties(analysis, settings(**EXISTING_IN_PLANE.write(job.existing), fck=job.fck, fyk=job.fyk))
    if analysis.AssessedConcrete == analysis.ConcreteStrength:
        analysis.AssessedConcrete = 0
    if analysis.AssessedSteel == analysis.SteelStrength:
        analysis.AssessedSteel = 0


def add_layer(analysis: Any, path: str | Path, layer: str) -> Any:
    """An object with the lines of a DXF file's layer. They are copied in, so the document needs the file no more."""
    wires = [Shapes.makePolygon([Vector(*point) for point in line.tolist()]) for line in read_lines(path, layer)]
    lines = analysis.Document.addObject("Part::Feature", "Layer")
    lines.Shape = Shapes.Compound(wires)
    lines.Placement = plane_of(analysis).placement
    lines.Label = layer
    return lines


def add_bars(analysis: Any, source: Any, count: int, diameter: float, anchored: bool, fyk: float, loss: float) -> Any:
    if source in [bars.Source for bars in children(analysis, Bars)]:
        raise InputError(Message("'{label}' counts as bars already.", label=source.Label))
    bars_per_line = number(count, "count", NUMBER)
    diameter = number(diameter, "diameter", LENGTH)
    fyk = number(fyk, "fyk", STRESS)
    if not bars_per_line.is_integer() or diameter < 0 or fyk < 0:
        raise InputError(Message("bars: their count must be whole, and no size or strength negative."))
    bars = Bars.create(analysis.Document, "Bars", analysis)
    bars.Source = source
    bars.Count = int(bars_per_line)
    bars.Diameter = diameter
    bars.Anchored = bool(anchored)
    bars.SteelStrength = fyk * MEGAPASCAL
    bars.SectionLoss = 100 * number(loss, "loss", NUMBER)
    bars.Label = f"{bars.Label}: {source.Label}"
    _bars_of_source(bars, plane_of(analysis), _is_in_space(analysis))  # refuses what cannot be read
    return bars
