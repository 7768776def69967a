"""A plane part in a document: a solid, with Support and Load objects on its narrow faces."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import FreeCAD
import numpy as np
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.actions.picking import face_edges, inward_of, nearest_face, whole_edge
from stmworkbench.document.actions.places import Place, covered_by, depth_of
from stmworkbench.document.actions.plane import end_values, load_values, set_load, set_support, set_yielding
from stmworkbench.document.editing import naming, set_quietly
from stmworkbench.document.kinds.base import (
    UPRIGHT,
    TrussKind,
    closed_wire,
    deflection_fields,
    require_no_piles_or_columns,
    set_deflection,
    shared_fields,
    stated_kinds,
    truss_fields,
)
from stmworkbench.document.model_sketch import sketched_truss
from stmworkbench.document.objects import (
    CUT,
    LINE_LOAD,
    POINT_LOAD,
    START,
    SUPPORT_KINDS,
    Load,
    Support,
    children,
    is_a,
)
from stmworkbench.document.solids.plane import Plane, part_taken, plane_in
from stmworkbench.document.stored import json_objects, json_text, parsed
from stmworkbench.formats.jobs.job_file import job_to_dict
from stmworkbench.formats.jobs.part_fields import PRISM
from stmworkbench.formats.jobs.values import present
from stmworkbench.geometry.vectors import Array, Point, cross, norm, unit
from stmworkbench.model.parts import plane as in_job
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.units import BED_MODULUS, KN, KNM, SPRING_STIFFNESS

KEY_ORDER = (
    *("format", "code", "cover", "cast_flat", "concrete", "steel", "part", "supports", "loads"),
    *("combinations", "service_combinations", "self_weight", "annex", "bar_sizes", "tendons", "struts", "detailing"),
    *("members", "count_flanges", "style", "locked_ties", "truss", "exposure", "cases", "service_kinds"),
    *("creep", "span_ratio", "max_deflection"),
)
# FreeCAD numbers a label that is taken, as "T (1)001", which would part an anchorage from its tendon.
NUMBER_AFTER_ANCHORAGE = re.compile(r"(?<=\([12]\))\d{3}$")
NOISE = 1e-6  # mm or kN
SAME_SIZE = 1e-3  # mm


class PlaneAnalysis(TrussKind[PlaneJob]):
    rotation = UPRIGHT

    def read_solid(self, analysis: Any) -> Plane:
        return plane_in(analysis)

    def job_data(self, analysis: Any) -> dict[str, Any]:
        require_no_piles_or_columns(analysis)
        plane = plane_in(analysis)
        with naming(analysis):
            part = part_taken(analysis, plane)
        supports = [_support_data(support, analysis, plane) for support in children(analysis, Support)]
        loads = [_load_data(load, analysis, plane) for load in children(analysis, Load)]
        loads += json_objects(analysis, "MoreLoads")
        data = {
            **shared_fields(analysis),
            **truss_fields(analysis),
            "part": PRISM.write(replace(part, chamfer=max(part.chamfer, analysis.Chamfer.Value))),
            "supports": supports,
            "loads": loads,
            "cast_flat": analysis.CastFlat,
            "tendons": parsed(analysis, "Tendons"),
            "struts": parsed(analysis, "Struts"),
            "members": parsed(analysis, "Members"),
            "count_flanges": analysis.CountFlanges,
            "style": analysis.Style,
            "locked_ties": parsed(analysis, "LockedTies"),
            **stated_kinds(analysis, [action.get("case") for action in (*loads, *supports)]),
            **deflection_fields(analysis),
        }
        if plane.weight_factor and analysis.UnitWeight:  # what was trimmed off still weighs
            data["self_weight"]["density"] = round(analysis.UnitWeight * max(plane.weight_factor, 1), 2)
        if analysis.ModelSketch:
            data["truss"] = sketched_truss(analysis)
            for action in supports + loads:
                action["nodes"] = []  # a sketch numbers its nodes anew
        return {key: data[key] for key in KEY_ORDER if key in data}

    def shape_of(self, job: PlaneJob) -> Any:
        elevation = [closed_wire(ring) for ring in job.region.rings]
        shape = _swept(elevation, job.part.thickness)
        for region in job.part.regions:
            wires = [closed_wire(ring) for ring in (region.outline, *region.holes)]
            thickening = _swept(wires, region.thickness).common(_swept(elevation, region.thickness))
            shape = shape.fuse(thickening).removeSplitter()
        return shape.Solids[0]

    def fill_analysis(self, analysis: Any, job: PlaneJob, cases_without_objects: Collection[str]) -> None:
        analysis.Style = job.style
        analysis.Chamfer = job.part.chamfer
        analysis.CastFlat = job.cast_flat
        analysis.CountFlanges = job.counts_flanges
        set_deflection(analysis, job)
        plane = plane_in(analysis)
        for support in job.supports:
            obj = Support.create(analysis.Document, "Support", analysis)
            set_support(analysis, obj, _place_in(plane, support), support.fix, support.name)
            obj.Nodes = list(support.nodes)
            obj.JobName = support.name
            obj.Anchored = support.is_anchored
            stiffness = SPRING_STIFFNESS.to_file(support.stiffness or 0)
            bed_modulus = BED_MODULUS.to_file(support.bed_modulus or 0)
            set_yielding(obj, stiffness, bed_modulus, support.settlement, support.case or "")
        without_objects = set()
        for load in job.loads:
            place = _place_inside(plane, job, load) if load.is_inside else _place_in(plane, load)
            if place is None or load.is_implied or load.case in cases_without_objects:
                without_objects.add(load.name)
                continue
            obj = Load.create(analysis.Document, "Load", analysis)
            values, at_end = _varying_values(plane, place, load) if load.varies else (_values_of(load), None)
            set_load(analysis, obj, place, _kind_of(load), values, load.case or "", load.name, at_end)
            obj.Nodes = list(load.nodes)
            obj.JobName = load.name
        more_loads = [load for load in job_to_dict(job)["loads"] if load["name"] in without_objects]
        analysis.MoreLoads = json_text(more_loads)

    def follow_template(self, analysis: Any, old: PlaneJob, new: PlaneJob) -> None:
        plane = plane_in(analysis)
        old_actions = {action.name: action for action in old.actions}
        new_actions = {action.name: action for action in new.actions}
        for obj in children(analysis, Support, Load):
            if obj.JobName in old_actions and obj.JobName in new_actions:
                _follow_action(analysis, obj, plane, old_actions[obj.JobName], new_actions[obj.JobName])
        if new.counts_flanges and not old.counts_flanges:
            set_quietly(analysis, "CountFlanges", True)


def _rounded(values: Any) -> Any:
    return (np.round(values, 4) + 0.0).tolist()


def _action_data(action: Any, width: float) -> dict[str, Any]:
    return {"name": NUMBER_AFTER_ANCHORAGE.sub("", action.Label), "nodes": list(action.Nodes), "width": width or None}


def _plate_data(ends: Array) -> dict[str, Any]:
    return {"at": _rounded(ends.mean(axis=0)), "length": _rounded(norm(ends[1] - ends[0]))}


def _support_data(support: Any, analysis: Any, plane: Plane) -> dict[str, Any]:
    ends, width = covered_by(support, analysis, plane)
    return {
        **_action_data(support, width),
        **_plate_data(ends),
        "fix": SUPPORT_KINDS[support.Kind],
        **present(
            anchored=support.Anchored,
            stiffness=support.Stiffness,
            bed_modulus=support.BedModulus,
            settlement=support.Settlement.Value,
            case=support.Settlement.Value and support.Case.strip(),
        ),
    }


def _load_data(load: Any, analysis: Any, plane: Plane) -> dict[str, Any]:
    ends, width = covered_by(load, analysis, plane)
    x, y, moment = load_values(load)
    data = _action_data(load, width) | {"case": load.Case.strip() or None}
    data |= present(inside=bool(depth_of(load)), per_metre_end=list(end_values(load) or ()))
    if load.Kind == LINE_LOAD:
        return data | {"from": _rounded(ends[0]), "to": _rounded(ends[1]), "per_metre": [x, y]}
    data |= _plate_data(ends)
    data["force"] = [round(x, 9), round(y, 9)]
    if load.Kind == CUT:
        data |= {"cut": True, "moment": moment}
    return data


def _swept(wires: list[Any], thickness: float) -> Any:
    """An outline with its holes, through a thickness about the mid-plane."""
    face = Shapes.makeFace(wires, "Part::FaceMakerBullseye").Faces[0]
    to_the_back = FreeCAD.Placement(Vector(0, 0, -thickness / 2), FreeCAD.Rotation())
    return face.transformed(to_the_back.toMatrix(), True).extrude(Vector(0, 0, thickness))


def _kind_of(load: in_job.Load) -> str:
    if load.is_cut:
        return CUT
    return LINE_LOAD if load.span else POINT_LOAD


def _values_of(load: in_job.Load) -> tuple[float, float, float]:
    """As `set_load` takes them. A force over its length, in N/mm, is in kN/m."""
    divisor = load.length if load.span else KN
    return load.force[0] / divisor, load.force[1] / divisor, load.moment / KNM


def _varying_values(plane: Plane, place: Place, load: in_job.Load) -> tuple[tuple[float, float, float], Point]:
    """Those at the start of its face, and those at the end."""
    at_start, at_end = load.end_intensities
    first, last = load.stations(face_edges(plane)[place.element])
    if first > last:
        at_start, at_end = at_end, at_start
    return (*at_start, 0.0), at_end


def _place_inside(plane: Plane, job: PlaneJob, load: in_job.Load) -> Place | None:
    """From the nearest face that runs beside its whole length. None if there is no such face."""
    segment = job.segment_of(load)
    places = []
    for face, edge in face_edges(plane).items():
        along = unit(edge[1] - edge[0])
        stations = (segment.ends - edge[0]) @ along
        first, last = (whole_edge(plane, edge) - edge[0]) @ along
        depth = float((segment.centre - edge[0]) @ inward_of(plane, edge))
        is_beside = first - NOISE <= stations.min() and stations.max() <= last + NOISE
        if is_beside and depth > 0 and abs(cross(along, segment.tangent)) < NOISE:
            places.append(Place(face, None, START, float(stations.mean()), load.length, depth=depth))
    return min(places, key=lambda place: place.depth, default=None)


def _place_in(plane: Plane, action: in_job.Support | in_job.Load) -> Place:
    """On the nearest face, and within the edge of the outline that this face is a piece of."""
    face = nearest_face(plane, np.array(action.at))
    edge = face_edges(plane)[face]
    start, end = edge
    first, last, station = (np.vstack([whole_edge(plane, edge), action.at]) - start) @ unit(end - start)
    length = min(action.length, last - first)
    position = float(np.clip(station, first + length / 2, last - length / 2))
    is_whole_face = abs(length - norm(end - start)) < NOISE and abs(length - (last - first)) < NOISE
    return Place(face, None, START, position, None if is_whole_face else float(length), action.width or 0.0)


def _follow_action(analysis: Any, obj: Any, plane: Plane, old: Any, new: Any) -> None:
    """`old` and `new` are the support or the load that it stands for, in the template's two jobs."""
    place = _new_place(obj, plane, old, new)
    if is_a(obj, Support):
        set_support(analysis, obj, place, SUPPORT_KINDS[obj.Kind], None)
    else:
        own_values = load_values(obj)
        is_unchanged = obj.Kind == _kind_of(old) and np.abs(np.subtract(own_values, _values_of(old))).max() < NOISE
        set_load(
            analysis,
            obj,
            place,
            obj.Kind,
            _values_of(new) if is_unchanged else own_values,
            obj.Case,
            None,
            end_values(obj),
        )
    if obj.Nodes == list(old.nodes):
        obj.Nodes = list(new.nodes)


def _new_place(obj: Any, plane: Plane, old: Any, new: Any) -> Place:
    """A plate keeps the size that the user has given it."""
    if obj.Plate is not None:
        return Place(plate=obj.Plate)
    place = replace(_place_in(plane, new), depth=depth_of(obj))
    if not obj.WholeFace and abs(obj.Length.Value - old.length) > SAME_SIZE:
        place = replace(place, length=obj.Length.Value)
    if abs(obj.Width.Value - (old.width or 0)) > SAME_SIZE:
        place = replace(place, width=obj.Width.Value)
    return place
