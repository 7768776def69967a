"""The properties of the document objects. Saved files hold their names and types, so neither may change.

A document that was saved before a property was added gets it empty, so an empty value must mean "as before".
FreeCAD translates the tips and the groups' names itself, in the context App::Property.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from stmworkbench.text.message import Message

GROUP = Message("Strut and tie")
TEMPLATE_GROUP = Message("Template")

# FreeCAD's editor modes
EDITABLE = 0
READ_ONLY = 1
HIDDEN = 2


@dataclass(frozen=True)
class Property:
    kind: str  # what follows "App::Property"
    name: str
    tip: Message | None = None
    mode: int = EDITABLE
    group: Message = GROUP

    def add_to(self, obj: Any) -> None:
        """Unless the object has it already."""
        if not hasattr(obj, self.name):
            tip = self.tip.template if self.tip else ""
            obj.addProperty(f"App::Property{self.kind}", self.name, self.group.template, tip)
            obj.setEditorMode(self.name, self.mode)


STAMP = (
    Property("String", "StmType", Message("What this object is"), HIDDEN),
    Property("Integer", "StmFormat", Message("Version of its properties"), HIDDEN),
)

ANALYSIS = (
    Property("LinkGlobal", "Solid", Message("The concrete solid. It is only read"), READ_ONLY),
    Property("Enumeration", "Code", Message("Design code")),
    Property("Pressure", "ConcreteStrength", Message("Characteristic cylinder strength, fck")),
    Property("Pressure", "SteelStrength", Message("Characteristic yield strength, fyk")),
    Property("Length", "Cover", Message("Clear cover to the outermost bar")),
    Property(
        "String",
        "Exposure",
        Message("The class that sets the minimum cover and the crack limit, such as XC3. Empty: none"),
    ),
    Property("Length", "Aggregate", Message("Maximum aggregate size")),
    Property("Bool", "CastFlat", Message("The part is cast lying on a side face, not standing with y up")),
    Property(
        "String",
        "Combinations",
        Message('As in a job file, such as {"ULS": {"G": 1.35, "Q": 1.5}}, or usual. Empty: every load times 1'),
    ),
    Property("Float", "UnitWeight", Message("Of the concrete, in kN/m³, acting downwards. Zero: no self-weight")),
    Property("String", "SelfWeightCase", Message("The load case of the self-weight")),
    Property("String", "Status", Message("The verdict, or why there is none"), READ_ONLY),
    Property(
        "String", "Cases", Message("As in a job file: the kinds and groups of load cases. Empty: as their names say")
    ),
    Property("String", "ServiceCombinations", Message("As in a job file: for crack width and steel stress")),
    Property("String", "ServiceKinds", Message("As in a job file: the kind of each service combination")),
    Property(
        "String",
        "Annex",
        Message("National parameters: the name of a set, or JSON as in a job file. Empty: recommended"),
    ),
    Property("Enumeration", "BarSizes", Message("Metric or US bars")),
    Property("String", "Tendons", Message("As in a job file: straight post-tensioned tendons")),
    Property("String", "Struts", Message("As in a job file: the class, bars and hoops of single struts")),
    Property("String", "Detailing", Message("As in a job file: office standards, and edited bars")),
    Property("String", "Sheet", Message("As in a job file: paper, scale, notation and title block")),
    Property(
        "String", "Members", Message("As in a job file: what you say of its members. Empty: as they are recognised")
    ),
    Property("Bool", "CountFlanges", Message("Thicker regions count in the strength of the chords that lie in them")),
    Property(
        "String",
        "MoreLoads",
        Message("As in a job file: loads that have no object, such as the positions of a vehicle"),
    ),
    Property(
        "String", "Column", Message("As in a job file, less the sizes: the forces and the cage, if this is a column")
    ),
    Property("Float", "BucklingFactor", Message("A column's effective length over its length")),
    Property("Bool", "IsBlock", Message("The solid is a pile cap or a block, with a space truss"), HIDDEN),
    Property("Bool", "IsFrame", Message("The solid is whole members: beams and columns in space"), HIDDEN),
    Property(
        "String",
        "MemberData",
        Message('JSON: what the solid does not show, such as {"column 1": {"effective_lengths": [6000, 6000]}}'),
    ),
    Property("Bool", "OnBase", Message("A block has no piles: its concrete goes on below")),
    Property("Length", "Embedment", Message("How far the piles reach into a cap, if the solids do not show it")),
    Property("String", "Soil", Message("As in a job file: the ground under a pad footing. Empty: piles, or a base")),
    Property("String", "TieBeam", Message("The name of one that takes the moment about a single row of piles")),
    Property("String", "CapMethod", Message("As in a job file: truss or sections. Empty: whichever passes")),
    Property("String", "TemplateValues", Message("JSON: those of its template that it last followed"), HIDDEN),
    Property("String", "GivenTruss", Message("As in a job file. Empty: the model is generated")),
    Property("Enumeration", "Style", Message("Of the generated model")),
    Property("String", "LockedTies", Message("As in a job file: ties that the generated model must have")),
    Property(
        "Link",
        "ModelSketch",
        Message("The model as you have drawn it. Delete the sketch to generate models again"),
        READ_ONLY,
    ),
    Property("Enumeration", "Redundancy", Message("How a redundant sketched model shares its forces")),
    Property(
        "String",
        "FixedForces",
        Message("JSON: from, to, force and combination of each sketched member whose force is set"),
    ),
    Property("String", "StartForces", Message("JSON: the forces of the model that the sketch started from"), HIDDEN),
    Property("Enumeration", "Portion", Message("The whole solid, or only a length of it")),
    Property("Length", "PortionStart", Message("Of that length, from the left or lower end of the solid")),
    Property("Length", "PortionEnd", Message("Of that length, from the left or lower end of the solid")),
    Property(
        "Length", "Chamfer", Message("Along the side faces, if the solid does not show it. It narrows the bearings")
    ),
    Property("String", "Creep", Message("The creep coefficient under the loads that last. Empty: 2.5")),
    Property("Float", "SpanRatio", Message("A span over the deflection that it may have. Zero: 250")),
    Property("Length", "MaxDeflection", Message("In place of a share of the span. Zero: none")),
    Property("Bool", "PlainBars", Message("For Assess: the bars have no ribs")),
    Property("String", "Strengths", Message("For Assess: design, nominal or mean. Empty: design")),
    Property(
        "Pressure", "AssessedConcrete", Message("For Assess: the concrete's strength as found. Zero: Concrete Strength")
    ),
    Property("Pressure", "AssessedSteel", Message("For Assess: the steel's strength as found. Zero: Steel Strength")),
    Property("Float", "SectionLoss", Message("For Assess: what corrosion has taken of each bar's section, in %")),
    Property("String", "ExistingBars", Message("For Assess: bars as in a job file")),
    Property("String", "ExistingMesh", Message("For Assess: ratios of web steel, as in a job file")),
    Property("Bool", "IgnoreRebars", Message("For Assess: Rebar objects in the part do not count")),
    Property("Bool", "AssessDesign", Message("For Assess: the bars of the last design count")),
    Property("Placement", "Axes", Message("The part's x, y and z in the solid's own axes"), HIDDEN),
)

TEMPLATE_SOLID = (
    Property("String", "Template", Message("The template that shapes it"), READ_ONLY),
    Property("String", "Values", Message("JSON: all the values that it was made with"), HIDDEN),
    Property("String", "Problem", Message("Why its sizes make no member"), READ_ONLY),
)

_PLACE_ON_A_FACE = (
    Property("LinkSubGlobal", "Reference", Message("The face that it is on"), READ_ONLY),
    Property(
        "LinkGlobal", "Plate", Message("A solid that touches the part, and sets its place and size instead"), READ_ONLY
    ),
    Property(
        "Enumeration",
        "Origin",
        Message("The point of the face from which Position runs. It starts on the left, or below"),
    ),
    Property("Distance", "Position", Message("From the origin to the centre")),
    Property("Length", "Length", Message("Of the plate or the loaded stretch")),
    Property("Bool", "WholeFace", Message("It covers the whole face, whatever its Position and Length")),
    Property("Length", "Width", Message("Of the plate, across the thickness. Zero: the whole thickness")),
    Property("StringList", "Nodes", Message("The nodes it acts on, in a given truss")),
    Property("String", "Problem", Message("Why it cannot be placed"), READ_ONLY),
    Property("String", "JobName", Message("Its name in the job that it came from"), HIDDEN),
    Property("String", "PortionCut", Message("The end of the analysis's portion that it is on"), HIDDEN),
    Property(
        "VectorList",
        "PickedEdge",
        Message("The ends of its face when last seen, and the way into the concrete"),
        HIDDEN,
    ),
    Property(
        "IntegerList",
        "PickedRank",
        Message("Its face's place among those that look the same way, and their count"),
        HIDDEN,
    ),
    Property("String", "Symbol", Message("JSON: what its shape was drawn from"), HIDDEN),
)

SUPPORT = (
    Property("Enumeration", "Kind", Message("What it holds. A cut takes both forces and a moment")),
    Property("Bool", "Anchored", Message("It can pull. A plate that is not anchored fails if it lifts")),
    Property("Float", "Stiffness", Message("Of a spring, in kN/mm. Zero: it is rigid")),
    Property("Float", "BedModulus", Message("Of the soil that it stands for, in kN/m³. Zero: it is no bed of soil")),
    Property("Distance", "Settlement", Message("How far it moves away from the part")),
    Property("String", "Case", Message("The load case of its settlement")),
    *_PLACE_ON_A_FACE,
)

LOAD = (
    Property("Enumeration", "Kind", Message("On a plate, along a line, or on a cut through the member")),
    Property("String", "Case", Message("Load case, for the combinations")),
    Property("Force", "ForceX", Message("Of a point load or a cut, along the part's x")),
    Property("Force", "ForceY", Message("Of a point load or a cut, along the part's y (up)")),
    Property("Float", "PerMetreX", Message("Of a line load, in kN/m along the part's x")),
    Property("Float", "PerMetreY", Message("Of a line load, in kN/m along the part's y (up)")),
    Property("Bool", "Varies", Message("A line load varies from its left or lower end to the other")),
    Property("Float", "PerMetreEndX", Message("Of a line load that varies, in kN/m at its right or upper end")),
    Property("Float", "PerMetreEndY", Message("Of a line load that varies, in kN/m at its right or upper end")),
    Property("Length", "Depth", Message("How far inside its face it acts, as a floor does in a wall. Zero: on it")),
    Property("Float", "Moment", Message("On a cut, in kN·m, anticlockwise")),
    *_PLACE_ON_A_FACE,
)

_ON_MEMBERS = (
    Property("LinkGlobal", "Solid", Message("The solid that it acts on"), HIDDEN),
    Property("VectorDistance", "At", Message("Its centre, or the start of a line load, in the part's axes")),
    Property("Length", "Length", Message("Along the first of x, y and z that lies in its face")),
    Property("Length", "Width", Message("Along the second; or across a line load")),
    Property("String", "Problem", Message("Why it cannot be placed"), READ_ONLY),
    Property("String", "JobName", Message("Its name in the job that it came from"), HIDDEN),
    Property("String", "Symbol", Message("JSON: what its shape was drawn from"), HIDDEN),
)

MEMBER_SUPPORT = (
    Property("Enumeration", "Fix", Message("The axes along which it holds. A cut holds all")),
    *_ON_MEMBERS,
)

MEMBER_LOAD = (
    Property("Enumeration", "Kind", Message("On a plate, along a line, or on a cut through the member")),
    Property("String", "Case", Message("Load case, for the combinations")),
    Property("Vector", "Force", Message("In kN along the part's axes; of a line load, in kN/m")),
    Property("Vector", "Moment", Message("On a cut, in kN·m about the part's axes")),
    Property("VectorDistance", "To", Message("The end of a line load")),
    *_ON_MEMBERS,
)

_ON_A_BLOCK = (
    Property("LinkGlobal", "Block", Message("The solid that it acts on"), HIDDEN),
    Property(
        "LinkGlobal", "Source", Message("The solid whose section sets its place and size. Clear it to set them here")
    ),
    Property("Integer", "SourceId", Message("Of that solid, to tell when it has been deleted"), HIDDEN),
    Property("Distance", "X", Message("Of its centre, in the block's axes")),
    Property("Distance", "Y", Message("Of its centre, in the block's axes")),
    Property("Bool", "Round", Message("Its diameter is Size X")),
    Property("Length", "SizeX", Message("Its diameter, or its side along x")),
    Property("Length", "SizeY", Message("Its side along y, unless it is round")),
    Property("StringList", "Nodes", Message("The nodes it acts on, in a given truss")),
    Property("String", "Problem", Message("Why it cannot be placed"), READ_ONLY),
    Property("String", "JobName", Message("Its name in the job that it came from"), HIDDEN),
    Property("String", "Symbol", Message("JSON: what its shape was drawn from"), HIDDEN),
)

PILE = (
    *_ON_A_BLOCK,
    Property("Float", "Stiffness", Message("Along its axis, in kN/mm. Zero: in proportion to its area")),
)

COLUMN = (
    Property("String", "Forces", Message("As in a job file: N, Vx, Vy, Mx and My of each case")),
    Property("Bool", "IsPlate", Message("A bearing plate, which has no starters and cannot pull")),
    Property("String", "Starters", Message("As in a job file: their diameter and number. Empty: they are chosen")),
    *_ON_A_BLOCK,
)

STALE = Property("Bool", "Stale", Message("The input has changed since this was made"), HIDDEN)

MODEL = (
    Property("String", "Result", Message("The design, as in a result file"), HIDDEN),
    Property("String", "Input", Message("The job that it was made for, as in a job file"), HIDDEN),
    STALE,
)

BARS = (
    Property("LinkGlobal", "Source", Message("A sketch, a wire or a Rebar object")),
    Property("Length", "Diameter", Message("Of each bar, unless the source is a Rebar object")),
    Property("Integer", "Count", Message("Bars behind each other on each line of a flat drawing")),
    Property("Bool", "Anchored", Message("Their ends develop their full force, as those of closed links do")),
    Property("Pressure", "SteelStrength", Message("Zero: that of the analysis")),
    Property("Float", "SectionLoss", Message("In %. Zero: that of the analysis")),
)

ASSESSMENT = (
    Property("String", "Verdict", Message("pass, fail, or out of date"), READ_ONLY),
    Property(
        "Float", "LoadFactor", Message("The loads times this are the capacity. Zero if it is out of date"), READ_ONLY
    ),
    Property("String", "Governing", Message("What limits it"), READ_ONLY),
    *MODEL,
)

FIELD = (
    Property("String", "Combination", Message("The one that is shown"), READ_ONLY),
    Property("Pressure", "GreatestTension", Message("At the points of the grid"), READ_ONLY),
    Property("Pressure", "GreatestCompression", Message("At the points of the grid"), READ_ONLY),
    Property("String", "Input", Message("The job that it was made for, as in a job file"), HIDDEN),
    STALE,
)

CHECKS = (
    Property("String", "Verdict", Message("pass, fail, or out of date"), READ_ONLY),
    Property(
        "String", "Governing", Message("The worst failure, or the check of strength nearest its limit"), READ_ONLY
    ),
    Property("StringList", "Table", Message("Every check, one to a line"), READ_ONLY),
    Property("StringList", "NotChecked", Message("What the verdict does not cover"), READ_ONLY),
    STALE,
)

REINFORCEMENT = (STALE,)

REBARS = (
    Property("String", "MadeFrom", Message("A digest of the design and the place that it was made for"), HIDDEN),
    STALE,
)

LINES = (
    Property("String", "Role", Message("What the lines are"), HIDDEN),
    Property("String", "Texts", Message("JSON: each label's text, x, y, angle and height"), HIDDEN),
    STALE,
)

# Those that are added to FreeCAD's own objects
BAR_SKETCH = (
    Property("String", "BarMark", Message("The mark in the schedule"), READ_ONLY),
    Property("String", "Role", Message("What the bars are"), READ_ONLY),
    Property("String", "BarGroup", Message("The group that an edit of this sketch locks"), READ_ONLY),
    Property("String", "Drawn", Message("JSON: what its shape was drawn from"), HIDDEN),
    Property("Placement", "PartPlacement", Message("Of the part's axes, which the sketch moves with"), HIDDEN),
)
PAPER = (
    Property("String", "StmLanguage", mode=HIDDEN),
    Property("String", "MadeFrom", mode=HIDDEN),
    STALE,
)
AXIS_LENGTH = Property("Length", "Length")  # a Rebar object takes its own length from that of its base
