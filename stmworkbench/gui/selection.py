"""What the user's selection means."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import FreeCAD

from stmworkbench.document.objects import Analysis, analysis_of, is_a
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message


class Pick(NamedTuple):
    solid: Any
    clicked: Any  # the solid itself, or a feature of its body
    element: str  # such as "Face3"; empty for a whole object
    point: Any  # None unless it was picked in the 3D view


def _whole(obj: Any) -> Any:
    """A click on a PartDesign body selects its last feature; the body is what is meant."""
    body = obj.getParentGeoFeatureGroup()
    is_in_body = body is not None and body.isDerivedFrom("PartDesign::Body")
    return body if is_in_body and obj.isDerivedFrom("PartDesign::Feature") else obj


def picks() -> list[Pick]:
    """All that is selected, in the order in which it was picked."""
    if not FreeCAD.GuiUp:
        return []
    found = []
    for selected in FreeCAD.Gui.Selection.getSelectionEx("", 0):
        points = list(selected.PickedPoints)
        for number, path in enumerate(selected.SubElementNames or ("",)):
            chain = selected.Object.getSubObjectList(path) or [selected.Object]
            link = next((obj for obj in chain if obj.isDerivedFrom("App::Link")), None)
            clicked = chain[-1]
            point = points[number] if number < len(points) else None
            found.append(Pick(link or _whole(clicked), clicked, path.rpartition(".")[2], point))
    return found


def clear() -> None:
    if FreeCAD.GuiUp:
        FreeCAD.Gui.Selection.clearSelection()


def mark(solid: Any, face: str) -> None:
    """Selects one face alone, to show the user where something is."""
    if FreeCAD.GuiUp:
        clear()
        FreeCAD.Gui.Selection.addSelection(solid, face)


class _Watcher:
    def __init__(self, picked: Callable[..., None]) -> None:
        self.addSelection = picked


def watch(picked: Callable[..., None]) -> Callable[[], None]:
    """Calls `picked` at each new selection. Returns what stops that."""
    if not FreeCAD.GuiUp:
        return lambda: None
    watcher = _Watcher(picked)
    FreeCAD.Gui.Selection.addObserver(watcher)
    return lambda: FreeCAD.Gui.Selection.removeObserver(watcher)


def _may_be_solid(obj: Any) -> bool:
    has_shape = obj.isDerivedFrom("Part::Feature") or obj.isDerivedFrom("App::Link")
    return has_shape and not obj.isDerivedFrom("Part::Part2DObject") and analysis_of(obj) is None


def chosen_solid() -> Any:
    """The one that is selected or, with nothing selected, the only one in sight; else None."""
    solids = list(dict.fromkeys(pick.solid for pick in picks()))
    if not solids and FreeCAD.ActiveDocument:
        solids = list({_whole(obj) for obj in FreeCAD.ActiveDocument.Objects if _may_be_solid(obj) and obj.Visibility})
    return solids[0] if len(solids) == 1 and _may_be_solid(solids[0]) else None


def picked_place(solid: Any) -> tuple[Any, Any] | None:
    """The last element picked on a solid, with the point clicked; or another solid, as a plate."""
    for picked, clicked, element, point in reversed(picks()):
        if picked is solid and element:
            if clicked is not solid and getattr(solid, "Tip", clicked) is not clicked:
                raise InputError(
                    Message(
                        "'{feature}' is not the last feature of '{solid}'. Show the last one, and pick on it.",
                        feature=clicked.Label,
                        solid=solid.Label,
                    )
                )
            return element, point
        if picked is not solid and _may_be_solid(picked):
            return picked, None
    return None


def analyses() -> list[Any]:
    document = FreeCAD.ActiveDocument
    return [obj for obj in document.Objects if is_a(obj, Analysis)] if document else []


_last_used: dict[str, str] = {}  # the name of an analysis, by that of its document


def note_use(analysis: Any) -> None:
    _last_used[analysis.Document.Name] = analysis.Name


def current_analysis() -> Any:
    """The one that the selection is in, or is the solid of; failing that, the last used, or the newest."""
    selected = [pick.solid for pick in picks()]
    in_document = analyses()
    holding_selection = [each for each in in_document if any(analysis_of(obj) is each for obj in selected)]
    of_selected_solid = [each for each in in_document if each.Solid in selected]
    candidates = holding_selection or of_selected_solid or in_document
    for analysis in candidates:
        if _last_used.get(analysis.Document.Name) == analysis.Name:
            return analysis
    return candidates[-1] if candidates else None
