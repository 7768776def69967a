"""Templates of whole members: a precast column, beams with ledges or a flange, and a bent."""

from __future__ import annotations

from typing import Any

from stmworkbench.templates.base import Fields, Template, require
from stmworkbench.templates.caps import CONCRETE_WEIGHT
from stmworkbench.text.message import Message

BEARING_SHARE = 0.7  # of the width that a plate lies on
CORBEL_ARM = 0.45  # of its projection: to the centre of its plate, and the length of that
TIE_PLATE = 100  # mm, of a fixing that holds a member sideways
GIRDER_PAD = 500  # mm


def _job(frame: Fields, supports: list[Fields], loads: list[Fields]) -> Fields:
    self_weight = {"density": CONCRETE_WEIGHT, "case": "G"}
    return {"frame": frame, "supports": supports, "loads": loads, "combinations": "usual", "self_weight": self_weight}


def _in_two_cases(name: str, place: Fields, key: str, permanent: float, imposed: float) -> list[Fields]:
    sizes = {"G": permanent, "Q": imposed}
    return [
        {"name": f"{name} {case}", "case": case, **place, key: [0, -size, 0]} for case, size in sizes.items() if size
    ]


def _precast_column(p: Any) -> Fields:
    require(
        p.depth < p.lower_level < p.height and p.depth < p.upper_level < p.height,
        Message("its corbels must lie on it."),
    )
    loads = [
        {
            "name": "above",
            "case": "G",
            "at": [0, p.height, 0],
            "cut": True,
            "force": [0, -p.axial, 0],
            "moment": [0, 0, p.moment],
        }
    ]
    corbels = []
    for side, level in (("+x", p.lower_level), ("-x", p.lower_level), ("+z", p.upper_level)):
        corbels.append(
            {"side": side, "top": level, "projection": p.projection, "depth": p.depth, "tip_depth": p.tip_depth}
        )
        distance = (p.column_side / 2 + CORBEL_ARM * p.projection) * (-1 if side == "-x" else 1)
        size = [CORBEL_ARM * p.projection, BEARING_SHARE * p.column_side]
        place = (
            {"at": [0, level, distance], "size": size[::-1]}
            if side == "+z"
            else {"at": [distance, level, 0], "size": size}
        )
        loads += _in_two_cases(f"beam {side}", place, "force", p.permanent_load, p.imposed_load)
    column = {"from": [0, 0, 0], "to": [0, p.height, 0], "sides": [p.column_side] * 2, "corbels": corbels}
    supports = [
        {"name": "foot", "at": [0, 0, 0], "fix": "cut"},
        {"name": "floor", "at": [p.column_side / 2, p.height - TIE_PLATE, 0], "fix": "xz", "size": [TIE_PLATE] * 2},
    ]
    return _job({"columns": [column]}, supports, loads)


def _beam(p: Any, ledges: list[Fields], **more: Any) -> Fields:
    axis = {"from": [0, p.depth / 2, 0], "to": [p.length, p.depth / 2, 0]}
    return {"beams": [{**axis, "width": p.web, "depth": p.depth, "ledges": ledges, **more}]}


def _bearings(p: Any, station: float, level: float = 0.0) -> list[Fields]:
    size = [p.bearing, BEARING_SHARE * p.web]
    return [
        {"name": "A", "at": [station, level, 0], "fix": "xyz", "size": size},
        {"name": "B", "at": [p.length - station, level, 0], "fix": "yz", "size": size},
    ]


def _ties_at_the_top(p: Any, station: float) -> list[Fields]:
    """With the bearings, they hold the beam's twist."""
    level = p.depth - 0.75 * TIE_PLATE
    return [
        {"name": name, "at": [at, level, -p.web / 2], "fix": "z", "size": [TIE_PLATE] * 2}
        for name, at in (("A top", station), ("B top", p.length - station))
    ]


def _floor_on_ledge(p: Any, name: str, side: int, start: float) -> list[Fields]:
    offset = side * (p.web + p.projection) / 2
    place = {
        "from": [start, p.ledge_depth, offset],
        "to": [p.length - start, p.ledge_depth, offset],
        "width": p.projection / 2,
    }
    return _in_two_cases(name, place, "per_metre", p.dead, p.line_load)


def _l_beam(p: Any) -> Fields:
    require(p.ledge_depth <= p.notch_height < p.depth, Message("its notches must be as high as its ledge, at least."))
    ledge = {
        "side": "+z",
        "projection": p.projection,
        "levels": [0, p.ledge_depth],
        "stations": [p.nib_length, p.length - p.nib_length],
    }
    dapped_ends = [{"end": end, "length": p.nib_length, "height": p.notch_height} for end in ("start", "end")]
    level = (p.ledge_depth + p.depth) / 2
    holes = [{"station": share * p.length, "level": level, "diameter": p.diameter} for share in (1 / 3, 2 / 3)]
    supports = [*_bearings(p, p.nib_length / 2, p.notch_height), *_ties_at_the_top(p, p.nib_length / 2)]
    return _job(
        _beam(p, [ledge], dapped_ends=dapped_ends, holes=holes), supports, _floor_on_ledge(p, "floor", 1, p.nib_length)
    )


def _inverted_t_beam(p: Any) -> Fields:
    ledges = [{"side": side, "projection": p.projection, "levels": [0, p.ledge_depth]} for side in ("+z", "-z")]
    loads = [*_floor_on_ledge(p, "floor A", 1, 0), *_floor_on_ledge(p, "floor B", -1, 0)]
    return _job(_beam(p, ledges), [*_bearings(p, p.bearing), *_ties_at_the_top(p, p.bearing)], loads)


def _t_beam(p: Any) -> Fields:
    levels = [p.depth - p.ledge_depth, p.depth]
    flanges = [{"side": side, "projection": p.projection, "levels": levels} for side in ("+z", "-z")]
    place = {"from": [0, p.depth, 0], "to": [p.length, p.depth, 0], "width": p.web}
    return _job(
        _beam(p, flanges), _bearings(p, p.bearing), _in_two_cases("floor", place, "per_metre", p.dead, p.line_load)
    )


def _bent(p: Any) -> Fields:
    require(p.diameter <= p.width, Message("its columns must not be wider than its cap."))
    length = 2 * (p.span + p.overhang)
    top = p.height + p.depth
    stations = [p.overhang + number * p.span for number in range(3)]
    cap = {"from": [0, top - p.depth / 2, 0], "to": [length, top - p.depth / 2, 0], "width": p.width, "depth": p.depth}
    columns = [{"from": [at, 0, 0], "to": [at, p.height, 0], "diameter": p.diameter} for at in stations]
    supports = [{"name": f"F{number}", "at": [at, 0, 0], "fix": "cut"} for number, at in enumerate(stations, 1)]
    loads = []
    for number in range(5):
        place = {"at": [p.edge + number * (length - 2 * p.edge) / 4, top, 0], "size": [GIRDER_PAD] * 2}
        loads += _in_two_cases(f"girder {number + 1}", place, "force", p.permanent_load, p.imposed_load)
    return _job({"beams": [cap], "columns": columns}, supports, loads)


_OF_A_BEAM = {"length": 7500, "depth": 800, "web": 400, "projection": 175, "ledge_depth": 250, "bearing": 150}

TEMPLATES = (
    Template(
        "precast-column",
        Message("Precast column with corbels"),
        _precast_column,
        {
            "height": 8000,
            "column_side": 400,
            "lower_level": 4000,
            "upper_level": 6000,
            "projection": 300,
            "depth": 450,
            "tip_depth": 250,
        },
        {"permanent_load": 120, "imposed_load": 70, "axial": 700, "moment": 30, "fck": 40},
        has_truss=False,
    ),
    Template(
        "l-beam",
        Message("L-beam with dapped ends"),
        _l_beam,
        _OF_A_BEAM | {"nib_length": 300, "notch_height": 300, "diameter": 150},
        {"dead": 18, "line_load": 12, "fck": 40},
        has_truss=False,
    ),
    Template(
        "inverted-t-beam",
        Message("Inverted T-beam"),
        _inverted_t_beam,
        _OF_A_BEAM,
        {"dead": 25, "line_load": 15, "fck": 40},
        has_truss=False,
    ),
    Template(
        "t-beam",
        Message("T-beam"),
        _t_beam,
        _OF_A_BEAM | {"web": 300, "projection": 350, "ledge_depth": 150, "bearing": 200},
        {"dead": 30, "line_load": 20},
        has_truss=False,
    ),
    Template(
        "bent",
        Message("Bent on three round columns"),
        _bent,
        {"span": 4400, "overhang": 1350, "height": 4900, "depth": 1200, "width": 1050, "diameter": 900, "edge": 600},
        {"permanent_load": 600, "imposed_load": 400, "cover": 50},
        has_truss=False,
    ),
)
