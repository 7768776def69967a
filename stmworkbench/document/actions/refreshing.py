"""Keeps supports, loads, piles and columns in their places and drawn, on each recompute."""

import json
import math
from collections import Counter
from dataclasses import replace
from typing import Any

import FreeCAD
import Part as Shapes

from stmworkbench.document.actions.block import body_in, footprint_properties
from stmworkbench.document.actions.frame import action_data, caption_point, read_action, seated, symbol_of
from stmworkbench.document.actions.piles_and_columns import footprint_of
from stmworkbench.document.actions.places import covered_by, follow_face
from stmworkbench.document.actions.plane import end_values, load_values, symbol_for
from stmworkbench.document.actions.symbols import Symbol, stub
from stmworkbench.document.editing import naming, set_quietly
from stmworkbench.document.language import tr
from stmworkbench.document.objects import (
    LOAD_KINDS,
    SUPPORT_KINDS,
    Column,
    Load,
    MemberLoad,
    MemberSupport,
    Pile,
    Support,
    children,
    is_a,
    require_frame,
    require_plane,
)
from stmworkbench.document.solids.frame.reading import members_in
from stmworkbench.document.solids.plane import plane_in
from stmworkbench.text.errors import StmError

# In widths of the pile or the column
STUB_HEIGHT = 0.7
MARKER_HEIGHT = 0.05  # of a plate, or where another solid shows the pile or the column
CAPTION_BELOW_PILE = 0.3
CAPTION_ABOVE_COLUMN = 1.2  # clear of its arrow


def refresh_actions(analysis: Any) -> None:
    """One that cannot be placed loses its shape, and says why."""
    symbols: list[Symbol] = []
    places: Counter[tuple[float, ...]] = Counter()  # how many captions each has
    for action in children(analysis, Support, Load, MemberSupport, MemberLoad, Pile, Column):
        try:
            if is_a(action, Pile, Column):
                _refresh_pile_or_column(action, analysis)
            elif is_a(action, MemberSupport, MemberLoad):
                _refresh_on_members(action, analysis, places)
            else:
                symbols.append(_refresh_support_or_load(action, analysis, symbols))
            set_quietly(action, "Problem", "")
        except StmError as error:
            _show_problem(action, tr(error.message, analysis))
        if "Invalid" not in action.State:
            action.purgeTouched()


def _show_problem(action: Any, problem: str) -> None:
    if action.Problem != problem:
        FreeCAD.Console.PrintWarning(f"{problem}\n")
        action.Shape = Shapes.Shape()
        action.Symbol = ""
        action.Problem = problem


def _refresh_support_or_load(action: Any, analysis: Any, others: list[Symbol]) -> Symbol:
    require_plane(analysis)
    plane = plane_in(analysis)
    follow_face(action, analysis.Solid, plane)
    ends, width = covered_by(action, analysis, plane)
    if is_a(action, Support):
        symbol = symbol_for(analysis, ends, width, SUPPORT_KINDS[action.Kind])
    else:
        symbol = symbol_for(analysis, ends, width, action.Kind, load_values(action), end_values(action))

    loads = [other for other in others if other.kind in LOAD_KINDS]
    while any(symbol.caption_overlaps(load) for load in loads):
        symbol = replace(symbol, tier=symbol.tier + 1)

    drawn_from = json.dumps(vars(symbol))
    if action.Symbol != drawn_from:
        action.Shape = symbol.shape()
        action.Symbol = drawn_from
    set_quietly(action, "Placement", plane.placement)
    return symbol


def _refresh_on_members(obj: Any, analysis: Any, places: Counter[tuple[float, ...]]) -> None:
    require_frame(analysis)
    members = members_in(analysis)
    data = action_data(obj)
    with naming(obj):
        seat = seated(members, read_action(data))
    caption_at = caption_point(seat, places[seat.action.at]).tolist()
    places[seat.action.at] += 1
    drawn_from = json.dumps({"caption_at": caption_at, "plate": seat.box.tolist(), "action": data})
    if obj.Symbol != drawn_from:
        obj.Shape = symbol_of(seat)
        obj.Symbol = drawn_from
    set_quietly(obj, "Placement", members.placement)


def _refresh_pile_or_column(obj: Any, analysis: Any) -> None:
    body = body_in(analysis)
    footprint = footprint_of(obj, analysis, body)
    set_quietly(obj, "SourceId", obj.Source.ID if obj.Source else 0)
    if obj.Source:
        for name, value in footprint_properties(footprint).items():
            if not math.isclose(float(getattr(obj, name)), value, abs_tol=1e-6):
                set_quietly(obj, name, value)

    size = max(footprint.sides)
    is_marker = obj.Source or getattr(obj, "IsPlate", False)
    height = size * (MARKER_HEIGHT if is_marker else STUB_HEIGHT)
    if is_a(obj, Pile):
        level = 0.0
        height = -height
        caption_level = height - size * CAPTION_BELOW_PILE
    else:
        level = body.top_at(*footprint.at)
        caption_level = level + height + size * CAPTION_ABOVE_COLUMN

    drawn_from = json.dumps(
        {"caption_at": [*footprint.at, caption_level], "stub": [*footprint.sides, footprint.is_round, height]}
    )
    if obj.Symbol != drawn_from:
        obj.Shape = stub(footprint, level, height)
        obj.Symbol = drawn_from
    set_quietly(obj, "Placement", body.placement)
