"""The document objects, and how to find them. Saved files name this module and its classes, so both keep their names.

All state is in plain properties, which `properties.py` declares. Nothing heavy is imported here, so a document opens
even where a package is missing.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from stmworkbench.document import properties
from stmworkbench.document.language import tr
from stmworkbench.document.properties import Property
from stmworkbench.document.versions import Stateless, set_label
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

FORMAT = 1

# In FreeCAD's own units, which are mm, kg and s
NEWTON = 1e3
MEGAPASCAL = 1e3

# The values of enumerations. Saved files hold them, so they stay in English.
POINT_LOAD = "Point"
LINE_LOAD = "Line"
CUT = "Cut"
LOAD_KINDS = (POINT_LOAD, LINE_LOAD, CUT)
SUPPORT_KINDS = {"Fixed in y": "y", "Fixed in x": "x", "Fixed in x and y": "xy", CUT: "cut"}  # with a job's `fix`
START = "Start"
MIDDLE = "Middle"
END = "End"
ORIGINS = (START, MIDDLE, END)
PORTIONS = ("Whole", "Along x", "Along y")

# What objects do is added from above, so that this module needs none of it.
recomputers: dict[type[_Proxy], Callable[[Any], None]] = {}  # by `recomputing.py`
view_makers: list[Callable[[Any], None]] = []  # by the GUI: it gives each object its look


class _Proxy(Stateless):
    TYPE: ClassVar[str] = "Part::FeaturePython"  # FreeCAD's own
    TITLE: ClassVar[Message]
    PROPERTIES: ClassVar[tuple[Property, ...]]

    @classmethod
    def create(cls, document: Any, name: str, parent: Any = None) -> Any:
        obj = document.addObject(cls.TYPE, name)
        cls._add_properties(obj)
        obj.StmType = cls.__name__
        obj.StmFormat = FORMAT
        obj.Proxy = cls()
        label = tr(cls.TITLE)
        if obj.Name == name or label != name:  # otherwise FreeCAD has numbered it, and its label too
            set_label(obj, label)
        if parent is not None:
            parent.addObject(obj)
        obj.Proxy.onDocumentRestored(obj)
        return obj

    @classmethod
    def _add_properties(cls, obj: Any) -> None:
        for declared in (*properties.STAMP, *cls.PROPERTIES):
            declared.add_to(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        self._add_properties(obj)
        if getattr(obj, "ViewObject", None):
            for make_view in view_makers:
                make_view(obj)

    def execute(self, obj: Any) -> None:
        """Most objects have nothing to recompute: results change only by command."""
        if type(self) in recomputers:
            recomputers[type(self)](obj)


class Analysis(_Proxy):
    """The settings for one part, and the group that holds its supports, loads and results."""

    TYPE = "App::DocumentObjectGroupPython"
    TITLE = Message("Analysis")
    PROPERTIES = properties.ANALYSIS


class TemplateSolid(_Proxy):
    """Concrete that a template shapes. Each of the template's sizes is a property too."""

    TITLE = Message("Concrete")
    PROPERTIES = properties.TEMPLATE_SOLID


class Support(_Proxy):
    TITLE = Message("Support")
    PROPERTIES = properties.SUPPORT


class Load(_Proxy):
    TITLE = Message("Load")
    PROPERTIES = properties.LOAD


class MemberSupport(_Proxy):
    """One of whole members, on any face."""

    TITLE = Message("Support")
    PROPERTIES = properties.MEMBER_SUPPORT


class MemberLoad(_Proxy):
    """One of whole members, on any face."""

    TITLE = Message("Load")
    PROPERTIES = properties.MEMBER_LOAD


class Pile(_Proxy):
    TITLE = Message("Pile")
    PROPERTIES = properties.PILE


class Column(_Proxy):
    """A column that stands on a block. One that is itself designed is an Analysis."""

    TITLE = Message("Column")
    PROPERTIES = properties.COLUMN


class Model(_Proxy):
    """A design. Its shape is the members, and its view draws them from the result."""

    TITLE = Message("Model")
    PROPERTIES = properties.MODEL


class Bars(_Proxy):
    """Steel that the part has, along the lines of another object."""

    TYPE = "App::FeaturePython"
    TITLE = Message("Bars")
    PROPERTIES = properties.BARS


class Assessment(_Proxy):
    TITLE = Message("Assessment")
    PROPERTIES = properties.ASSESSMENT


class Field(_Proxy):
    """The elastic field of one combination, as a group of Lines."""

    TYPE = "App::DocumentObjectGroupPython"
    TITLE = Message("Field")
    PROPERTIES = properties.FIELD


class Checks(_Proxy):
    TYPE = "App::FeaturePython"
    TITLE = Message("Checks")
    PROPERTIES = properties.CHECKS


class Reinforcement(_Proxy):
    """The cage as Lines, with a sketch for each bar mark."""

    TYPE = "App::DocumentObjectGroupPython"
    TITLE = Message("Reinforcement")
    PROPERTIES = properties.REINFORCEMENT


class Rebars(_Proxy):
    """Holds native Rebar objects. They are slow to make, so only their command renews them."""

    TYPE = "App::DocumentObjectGroupPython"
    TITLE = Message("Rebars")
    PROPERTIES = properties.REBARS


class Lines(_Proxy):
    """Isostatics or bars, drawn in front of the solid."""

    TITLE = Message("Lines")
    PROPERTIES = properties.LINES


ObjectType = type[_Proxy]
TYPES = {kind.__name__: kind for kind in _Proxy.__subclasses__()}  # by StmType


def repair(document: Any) -> None:
    """Gives objects back the classes that they lose when a document is saved without the workbench."""
    repaired = []
    for obj in document.Objects:
        kind = TYPES.get(str(getattr(obj, "StmType", "")))
        if kind and obj.TypeId == kind.TYPE and not isinstance(obj.Proxy, _Proxy):
            obj.Proxy = kind()
            repaired.append(obj)
    for obj in repaired:
        obj.Proxy.onDocumentRestored(obj)
        obj.touch()
    if repaired:
        document.recompute()  # nothing has kept its results current meanwhile


def is_a(obj: Any, *kinds: ObjectType) -> bool:
    """Whether an object is of one of these types."""
    return getattr(obj, "StmType", None) in [kind.__name__ for kind in kinds]


def is_ours(obj: Any) -> bool:
    return hasattr(obj, "StmType")


def is_bar_sketch(obj: Any) -> bool:
    return hasattr(obj, "BarMark")


def is_drawn(obj: Any) -> bool:
    """Whether a command made it, as against the user having put it into a group."""
    return is_ours(obj) or is_bar_sketch(obj)


def is_stray(obj: Any) -> bool:
    """Whether it is a support or a load in no analysis, as Duplicate leaves one."""
    return is_a(obj, Support, Load, MemberSupport, MemberLoad, Pile, Column) and analysis_of(obj) is None


def is_column(analysis: Any) -> bool:
    return bool(analysis.Column.strip())


def has_an_error(obj: Any) -> bool:
    """Whether it, or anything that it is made from, failed to recompute."""
    return any("Invalid" in source.State for source in (obj, *obj.OutListRecursive))


def children(group: Any, *kinds: ObjectType) -> list[Any]:
    """A group's objects of each of these types in turn, with those that the user has sorted into folders."""
    members = []
    for obj in group.Group:
        members += [obj] if is_ours(obj) else _with_contents(obj)
    return [obj for kind in kinds for obj in members if is_a(obj, kind)]


def _with_contents(obj: Any) -> list[Any]:
    found = [obj]
    for member in getattr(obj, "Group", ()):
        found += _with_contents(member)
    return found


def child(group: Any, kind: ObjectType) -> Any:
    """A group's first object of a type, or None."""
    return next(iter(children(group, kind)), None)


def analysis_of(obj: Any) -> Any:
    """The analysis that an object belongs to, or None."""
    while obj is not None and not is_a(obj, Analysis):
        obj = obj.getParentGroup()
    return obj


def solid_of(analysis: Any) -> Any:
    require_analysis(analysis)
    if analysis.Solid is None:
        refusal = Message("'{label}' has lost its solid. Undo the deletion, or start a new analysis.")
        raise InputError(refusal.filled(label=analysis.Label))
    return analysis.Solid


def require_analysis(obj: Any) -> None:
    if not is_a(obj, Analysis):
        raise InputError(Message("'{label}' is not a strut-and-tie analysis.", label=str(getattr(obj, "Label", obj))))
    if obj.StmFormat > FORMAT:
        refusal = Message("'{label}' was saved by a newer release of the workbench. Update the workbench.")
        raise InputError(refusal.filled(label=obj.Label))
    if not isinstance(obj.Proxy, _Proxy):
        repair(obj.Document)


def require_truss(analysis: Any) -> None:
    """For what plane parts and blocks have, but a column has not."""
    require_analysis(analysis)
    if is_column(analysis):
        refusal = Message("'{label}' is a column. Double-click it to change its forces or its cage.")
        raise InputError(refusal.filled(label=analysis.Label))


def require_plane(analysis: Any) -> None:
    require_truss(analysis)
    if analysis.IsFrame:
        raise InputError(Message("'{label}' is whole members. This is for plane parts only.", label=analysis.Label))
    if analysis.IsBlock:
        refusal = Message("'{label}' is a pile cap or a block. This is for plane parts only.")
        raise InputError(refusal.filled(label=analysis.Label))


def require_frame(analysis: Any) -> None:
    require_analysis(analysis)
    if not analysis.IsFrame:
        raise InputError(Message("'{label}' is not an analysis of whole members.", label=analysis.Label))


def require_block(analysis: Any) -> None:
    require_analysis(analysis)
    if not analysis.IsBlock:
        raise InputError(Message("'{label}' is not a pile cap or a block.", label=analysis.Label))
