"""The `frame` of a job file, with its supports and its loads."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from stmworkbench.formats.jobs.fields import DependsOn, Field, GivenFields, Record
from stmworkbench.formats.jobs.values import (
    FLAG,
    POINT,
    POINT_IN_SPACE,
    TEXT,
    ListOf,
    Number,
    OneOf,
    Positive,
    Special,
    Vector,
    unexpected,
)
from stmworkbench.model.frame.actions import CUT, FIXITIES, NOTHING, Load, Support
from stmworkbench.model.frame.members import (
    SAME_PLACE,
    Beam,
    Column,
    Corbel,
    DappedEnd,
    GivenForces,
    Hole,
    Outstand,
    Place,
    X,
    Y,
    Z,
)
from stmworkbench.model.limits import MAX_FEATURES, MAX_FRAME_MEMBERS
from stmworkbench.model.parts.frame import Frame, numbered
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT

ENDS = ("start", "end")
FACES = {"+x": (X, 1), "-x": (X, -1), "+z": (Z, 1), "-z": (Z, -1)}
SIZE = Positive(LENGTH)
COORDINATE = Number(LENGTH)


def _face(value: Any, where: Text) -> tuple[int, int]:
    """Its sign is kept, which `OneOf` would take for a hyphen."""
    word = TEXT.read(value, where).strip().lower()
    if word not in FACES:
        raise unexpected(Message("{where}: expected +x, -x, +z or -z, got {given}."), value, where)
    return FACES[word]


def face_name(axis: int, side: int) -> str:
    return next(name for name, face in FACES.items() if face == (axis, side))


def _sizes(value: Any, where: Text) -> tuple[float, float]:
    first, second = POINT.read(value, where)
    return SIZE.read(first, where), SIZE.read(second, where)


FACE = Special(_face, lambda face: face_name(*face))
SIZES = Special(_sizes, POINT.write)


def _along(start: Place, end: Place) -> int:
    return int(np.abs(np.subtract(end, start)).argmax())


def _outstands(start: Place, end: Place) -> ListOf:
    """Those of a member between two points."""
    along = _along(start, end)
    across = X if along == Z else Z
    whole = sorted((start[along], end[along]))

    def build(given: GivenFields) -> Outstand:
        axis, side = given["side"]
        if axis != across:
            raise given.refusal("side", Message("it must be a side of the web, along {axis}.", axis="xyz"[across]))
        root = tuple(sorted(given["levels"]))
        tip = tuple(sorted(given["tip_levels"] or root))
        return given.make(side=side, root=root, tip=tip, stretch=tuple(sorted(given["stations"] or whole)))

    def derive(outstand: Outstand) -> dict[str, Any]:
        return {
            "side": (across, outstand.side),
            "tip_levels": None if outstand.tip == outstand.root else outstand.tip,
            "stations": None if list(outstand.stretch) == whole else outstand.stretch,
        }

    record = Record(
        Outstand,
        Field("side", FACE),
        Field("projection", SIZE),
        Field("levels", POINT, attribute="root"),
        Field("tip_levels", POINT, None, attribute="tip"),
        Field("stations", POINT, None, attribute="stretch"),
        build=build,
        derive=derive,
    )
    return ListOf(record, MAX_FEATURES)


def _one_size(given: GivenFields) -> tuple[tuple[float, float], bool]:
    """Its two sides, and whether it is round."""
    if "sides" in given and "diameter" not in given:
        return given["sides"], False
    given.refuse(["sides"], Message("give either a diameter or sides."))
    return (given["diameter"], given["diameter"]), True


def _size_fields(sides: tuple[float, float], is_round: bool) -> dict[str, Any]:
    return {"diameter": sides[0], "sides": None} if is_round else {"diameter": None, "sides": sides}


def _hole(given: GivenFields) -> Hole:
    sides, is_round = _one_size(given)
    return given.make(sides=sides, is_round=is_round)


HOLE = Record(
    Hole,
    Field("station", COORDINATE),
    Field("level", COORDINATE),
    Field("diameter", SIZE, attribute=None),
    Field("sides", SIZES),
    build=_hole,
    derive=lambda hole: _size_fields(hole.sides, hole.is_round),
)
DAPPED_END = Record(
    DappedEnd,
    Field("end", Special(lambda value, where: ENDS.index(OneOf(ENDS).read(value, where)), ENDS.__getitem__)),
    Field("length", SIZE),
    Field("height", SIZE),
)


def _corbels(sides: tuple[float, float] | None) -> ListOf:
    """Those of a column with these sides."""

    def build(given: GivenFields) -> Corbel:
        axis, _ = given["side"]
        as_wide = sides[1 if axis == X else 0] if sides else 0.0
        return given.make(tip_depth=given["tip_depth"] or given["depth"], width=given["width"] or as_wide)

    record = Record(
        Corbel,
        Field("side", FACE, attribute=("axis", "side")),
        Field("top", COORDINATE),
        Field("projection", SIZE),
        Field("depth", SIZE),
        Field("tip_depth", SIZE, None),
        Field("width", SIZE, None),
        Field("offset", COORDINATE, 0.0),
        build=build,
    )
    return ListOf(record, MAX_FEATURES)


GIVEN_FORCES = Record(
    GivenForces,
    Field("combination", TEXT),
    Field("station", COORDINATE),
    Field("N", Number(FORCE), 0.0, attribute="axial"),
    Field("V", Vector(FORCE), (0.0, 0.0), attribute="shears"),
    Field("T", Number(MOMENT), 0.0, attribute="torsion"),
    Field("M", Vector(MOMENT), (0.0, 0.0), attribute="moments"),
)
_OF_ANY_MEMBER = (
    Field("from", POINT_IN_SPACE, attribute="start"),
    Field("to", POINT_IN_SPACE, attribute="end"),
    Field("ledges", DependsOn(("from", "to"), _outstands), (), attribute="outstands"),
    Field("chamfer", Number(LENGTH, within=(0, 100)), 0.0),
    Field("forces", ListOf(GIVEN_FORCES), ()),
)


def _require_along(given: GivenFields, axes: tuple[int, ...], rule: Message) -> None:
    run = np.subtract(given["to"], given["from"])
    along = _along(given["from"], given["to"])
    if along not in axes or run[along] <= 0 or np.abs(np.delete(run, along)).max() > SAME_PLACE:
        raise given.refusal("to", rule)


def _beam(given: GivenFields) -> Beam:
    _require_along(given, (X, Z), Message("a beam is level, and runs towards a greater x or a greater z."))
    return given.make(taper=tuple(sorted(given["taper"])))


BEAM = Record(
    Beam,
    *_OF_ANY_MEMBER,
    Field("width", SIZE),
    Field("depth", SIZE),
    Field("taper", ListOf(POINT_IN_SPACE, MAX_FEATURES), ()),
    Field("dapped_ends", ListOf(DAPPED_END, len(ENDS)), ()),
    Field("holes", ListOf(HOLE, MAX_FEATURES), ()),
    Field("unbraced_length", SIZE, None),
    build=_beam,
)


def _column(given: GivenFields) -> Column:
    _require_along(given, (Y,), Message("a column is upright, and runs from its foot to its head."))
    (depth, width), is_round = _one_size(given)
    if is_round:
        given.refuse(["corbels", "ledges"], Message("a round column takes none. Make it square there."))
    return given.make(depth=depth, width=width, has_round_section=is_round)


def _column_sizes(column: Column) -> dict[str, Any]:
    return _size_fields((column.depth, column.width), column.is_round)


COLUMN = Record(
    Column,
    *_OF_ANY_MEMBER,
    Field("diameter", SIZE, attribute=None),
    Field("sides", SIZES, None, attribute=None),
    Field("corbels", DependsOn("sides", _corbels), ()),
    Field("effective_lengths", SIZES, None),
    build=_column,
    derive=_column_sizes,
)


def _frame(given: GivenFields) -> Frame:
    if not (given["beams"] or given["columns"]):
        raise given.refusal("", Message("it has neither beams nor columns."))
    return numbered(given["beams"], given["columns"])


FRAME = Record(
    Frame,
    Field("beams", ListOf(BEAM, MAX_FRAME_MEMBERS), ()),
    Field("columns", ListOf(COLUMN, MAX_FRAME_MEMBERS), ()),
    build=_frame,
)


def _support(given: GivenFields) -> Support:
    if given["fix"] == CUT:
        given.refuse(["size"], Message("a cut takes the whole section."))
    else:
        given.require("size")
    return given.make()


SUPPORT = Record(
    Support,
    Field("name", TEXT),
    Field("at", POINT_IN_SPACE),
    Field("fix", OneOf(FIXITIES)),
    Field("size", SIZES, None),
    build=_support,
)


def _load(given: GivenFields) -> Load:
    if any(name in given for name in ("from", "to", "per_metre")):
        return _line_load(given)
    given.refuse(["width"], Message("only a line load has one. A plate has a size."))
    if given["cut"]:
        given.refuse(["size"], Message("a cut takes the whole section."))
    else:
        given.require("size")
        given.refuse(["moment"], Message("only a load on a cut takes a moment."))
    return given.make()


def _line_load(given: GivenFields) -> Load:
    """It is held as its resultant."""
    given.refuse(["at", "size", "force", "moment", "cut"], Message("a line load has from, to and per_metre instead."))
    span = (given["from"], given["to"])
    length = math.dist(*span)
    if length < SAME_PLACE:
        raise given.refusal("to", Message("its two ends are one point."))
    middle = tuple(np.mean(span, axis=0).tolist())
    force = tuple(length * component for component in given["per_metre"])
    return given.make(at=middle, force=force, span=span)


def _line_fields(load: Load) -> dict[str, Any]:
    if not load.span:
        return {}
    per_metre = tuple(round(component / load.length, 9) for component in load.force)
    return {"at": None, "force": None, "from": load.span[0], "to": load.span[1], "per_metre": per_metre}


LOAD = Record(
    Load,
    Field("name", TEXT),
    Field("case", TEXT, None),
    Field("at", POINT_IN_SPACE),
    Field("size", SIZES, None),
    Field("force", Vector(FORCE, 3)),
    Field("moment", Vector(MOMENT, 3), NOTHING),
    Field("cut", FLAG, False, attribute="is_cut"),
    Field("from", POINT_IN_SPACE, attribute=None),
    Field("to", POINT_IN_SPACE, attribute=None),
    Field("per_metre", Vector(FORCE_PER_LENGTH, 3), attribute=None),
    Field("width", SIZE, None),
    build=_load,
    derive=_line_fields,
)
