"""Which commands, panels, views and pictures each kind of part gets. A new kind is one more entry here.

Classes and functions are named by their path below `gui`, and imported on use: this module is read as FreeCAD starts,
where a package may be missing.
"""

from __future__ import annotations

import importlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from FreeCAD import Rotation, Vector

from stmworkbench.document.objects import Column, Load, MemberLoad, MemberSupport, Pile, Support, child, is_column

if TYPE_CHECKING:
    from stmworkbench.model.job import Job

ASKEW = Rotation(Vector(), Vector(0, 0, 1), Vector(0.45, -1, 0.55), "ZYX")  # from the front, the right and above
FROM_THE_FRONT = Rotation(Vector(), Vector(0, 1, 0), Vector(0.45, 0.35, 1), "ZYX")  # likewise, where y is up


@dataclass(frozen=True)
class PartDisplay:
    is_loaded: Callable[[Any], bool]  # whether an analysis has enough to be designed
    views: tuple[str, ...]  # that the results panel offers
    picture: str  # the class that draws a result in the 3D view
    preview: str  # the function that draws a template in the gallery
    members_tab: str = ""  # the class of the results' second page. Without one, its tables and plots are shown there
    commands_without: tuple[str, ...] = ()  # those that do not apply to it
    own_panels: Mapping[str, str] = field(default_factory=dict)  # by command, in place of the usual ones
    camera: Any = field(default_factory=Rotation)  # its rotation in the part's axes; by default, face on
    fills_view_alone: bool = False  # the view is fitted to it, and not to the solids that it touches
    has_anchor_plates: bool = True  # a tie can end in a loop, a weld or a plate
    has_thickness: bool = True  # web steel, and rows of bars behind each other, lie across it
    has_own_cage: bool = False  # it is assessed with that, and takes no bars from elsewhere


def _plane_is_loaded(analysis: Any) -> bool:
    has_load = child(analysis, Load) or analysis.UnitWeight or analysis.Tendons
    return bool(child(analysis, Support) and has_load)


def _block_is_loaded(analysis: Any) -> bool:
    is_supported = analysis.OnBase or analysis.Soil.strip() or child(analysis, Pile)
    return bool(is_supported and child(analysis, Column))


def _frame_is_loaded(analysis: Any) -> bool:
    has_load = child(analysis, MemberLoad) or analysis.UnitWeight
    return bool((child(analysis, MemberSupport) and has_load) or '"forces"' in analysis.MemberData)


PLANE = PartDisplay(
    is_loaded=_plane_is_loaded,
    views=("field", "truss", "widths", "bars"),
    picture="scene.plane_picture.PlanePicture",
    preview="widgets.preview.plane_preview",
    members_tab="widgets.members_tab.PlaneMembersTab",
)
BLOCK = PartDisplay(
    is_loaded=_block_is_loaded,
    views=("truss", "widths", "bars"),
    picture="scene.space_picture.SpacePicture",
    preview="widgets.preview.block_preview",
    members_tab="widgets.members_tab.SpaceMembersTab",
    commands_without=("STM_Members", "STM_Field", "STM_Alternatives"),
    own_panels={
        "STM_Support": "panels.piles_and_columns.PilesPanel",
        "STM_Load": "panels.piles_and_columns.ColumnOnBlockPanel",
        "STM_EditModel": "panels.results.edit_space_truss",
    },
    camera=ASKEW,
    fills_view_alone=True,
    has_anchor_plates=False,
    has_thickness=False,
)
FRAME = PartDisplay(
    is_loaded=_frame_is_loaded,
    views=("truss", "bars"),
    picture="scene.frame_picture.FramePicture",
    preview="widgets.preview.frame_preview",
    commands_without=("STM_Members", "STM_Field", "STM_Alternatives", "STM_EditModel"),
    own_panels={
        "STM_Support": "panels.on_members.MemberSupportPanel",
        "STM_Load": "panels.on_members.MemberLoadPanel",
    },
    camera=FROM_THE_FRONT,
    has_anchor_plates=False,
    has_thickness=False,
)
COLUMN = PartDisplay(
    is_loaded=lambda analysis: True,  # its panel asks for its forces
    views=("bars",),
    picture="scene.plane_picture.PlanePicture",
    preview="widgets.preview.column_preview",
    commands_without=(
        "STM_Support",
        "STM_Load",
        "STM_Combinations",
        "STM_Members",
        "STM_Field",
        "STM_Generate",
        "STM_Alternatives",
        "STM_EditModel",
    ),
    own_panels={"STM_NewAnalysis": "panels.column.ColumnPanel"},
    has_own_cage=True,
)


def display_of(analysis: Any) -> PartDisplay:
    if is_column(analysis):
        return COLUMN
    if analysis.IsFrame:
        return FRAME
    return BLOCK if analysis.IsBlock else PLANE


def display_for_job(job: Job) -> PartDisplay:
    from stmworkbench.model.parts.block import BlockJob
    from stmworkbench.model.parts.column import ColumnJob
    from stmworkbench.model.parts.frame import FrameJob
    from stmworkbench.model.parts.plane import PlaneJob

    displays: dict[type[Job], PartDisplay] = {PlaneJob: PLANE, BlockJob: BLOCK, ColumnJob: COLUMN, FrameJob: FRAME}
    return displays[type(job)]


def imported(path: str) -> Any:
    """The class or the function with a path such as "panels.column.ColumnPanel"."""
    module, _, name = path.rpartition(".")
    return getattr(importlib.import_module(f"stmworkbench.gui.{module}"), name)
