"""The steel that a part already has: the `bars`, `mesh`, `section_loss` and `strengths` of a job file."""

from __future__ import annotations

from typing import Any

import numpy as np

from stmworkbench.formats.jobs.bar_values import BAR_SIZE
from stmworkbench.formats.jobs.fields import Field, GivenFields, Record, TupleRecord
from stmworkbench.formats.jobs.grades import steel_grade
from stmworkbench.formats.jobs.values import (
    FLAG,
    POINT,
    POINT_IN_SPACE,
    TEXT,
    ListOf,
    Number,
    OneOf,
    Special,
    Whole,
    unexpected,
)
from stmworkbench.geometry.bar_paths import turns_back
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import EDGE, MESH, STIRRUP, TIE
from stmworkbench.model.existing import ENDS, STRENGTHS, Existing, GivenBar, WebSteel
from stmworkbench.model.limits import MAX_BARS
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import AREA, LENGTH, STRESS

SAME_LEVEL = 0.5  # mm: lines whose z differs by less lie in one plane

YIELD_STRENGTH = steel_grade(Number(STRESS, within=(150, 2000)))
LOSS = Number(
    within=(0, 1),
    refusal=Message("{where}: {value:g} is outside {low:g} to {high:g}. It is a share: 0.1 for 10 %."),
)
STEEL_RATIO = Number(
    within=(0, 0.05),
    refusal=Message("{where}: {value:g} is outside {low:g} to {high:g}. It is a share: 0.003 for 0.3 %."),
)
UNREAD = Special(lambda value, where: (value, where))  # a point, until it is known how many coordinates it needs


def _diameter(value: Any, where: Text) -> float:
    """Any that an old bar may have, or a US size such as #8."""
    is_us_size = isinstance(value, str) and value.startswith("#")
    return float((BAR_SIZE if is_us_size else Number(LENGTH, within=(3, 80))).read(value, where))


def _bar_path(given: GivenFields, is_block: bool) -> tuple[tuple[float, ...], ...]:
    """In a plane part, the first point says whether they all have two coordinates or three."""
    if "path" in given:
        given.refuse(["from", "to"], Message("give either a path, or from and to."))
        points = given["path"]
    else:
        points = [given["from"], given["to"]]
    first = points[0][0] if points else None
    is_in_space = is_block or (isinstance(first, list) and len(first) == POINT_IN_SPACE.size)
    point = POINT_IN_SPACE if is_in_space else POINT
    path = tuple(point.read(value, where) for value, where in points)
    if len(set(path)) < 2:
        raise given.refusal("", Message("it has no length."))
    if turns_back(np.array(path)):
        raise given.refusal("", Message("it runs back along itself. Draw a hairpin with its bend."))
    return path


def _two_ends(value: Any, where: Text) -> tuple[str, ...]:
    if not isinstance(value, list) or len(value) != 2:
        expected = Message("{where}: expected two of '{options}', got {given}.", options=", ".join(ENDS))
        raise unexpected(expected, value, where)
    return tuple(OneOf(ENDS).read(end, where) for end in value)


def _given_bar(given: GivenFields, is_block: bool) -> GivenBar:
    path = _bar_path(given, is_block)
    if "area" in given:
        given.refuse(["diameter", "count"], Message("give either an area, or a diameter and a count."))
    elif "diameter" not in given:
        raise given.refusal("", Message("give an area, or a diameter and a count."))
    if len(path[0]) == POINT_IN_SPACE.size and given.unread.get("count") != 1:
        given.refuse(["count"], Message("a bar with three coordinates is a single one."))
    if "ends" in given:
        given.refuse(["anchored"], Message("give either this, or the two ends."))
    return given.make(path=path, ends=("anchored", "anchored") if given["anchored"] else given["ends"])


def bar_record(is_block: bool) -> Record:
    return Record(
        GivenBar,
        Field("from", UNREAD, attribute=None),
        Field("to", UNREAD, attribute=None),
        Field("path", ListOf(UNREAD)),
        Field("area", Number(AREA, within=(0, 1e6)), None),
        Field("diameter", Special(_diameter), None),
        Field("count", Whole(1, 100), 1),
        Field("fyk", YIELD_STRENGTH, None),
        Field("anchored", FLAG, False, attribute=None),
        Field("ends", Special(_two_ends, list), GivenBar.ends),
        Field("loss", LOSS, None),
        Field("name", TEXT, ""),
        Field("role", OneOf((TIE, STIRRUP, MESH, EDGE)), None),
        Field("mandrel", Number(LENGTH, within=(10, 3000)), None),
        Field("plain", FLAG, None, attribute="is_plain"),
        build=lambda given: _given_bar(given, is_block),
    )


def _web_steel_record(axis: int) -> Record:
    def build(given: GivenFields) -> WebSteel:
        if not given["ratio"]:
            return WebSteel(axis, 0.0)  # tables of tests give a strength of 0 for steel that is not there
        return given.make(axis=axis)

    return Record(
        WebSteel,
        Field("ratio", STEEL_RATIO),
        Field("fyk", YIELD_STRENGTH, None),
        Field("loss", LOSS, None),
        build=build,
    )


_BY_AXIS = TupleRecord(Field("x", _web_steel_record(0), None), Field("y", _web_steel_record(1), None))


def _read_web_steel(value: Any, where: Text) -> tuple[WebSteel, ...]:
    return tuple(steel for steel in _BY_AXIS.read(value, where) if steel)


def _write_web_steel(web: tuple[WebSteel, ...]) -> dict[str, Any]:
    by_axis = {steel.axis: steel for steel in web}
    return _BY_AXIS.write((by_axis.get(0), by_axis.get(1)))


WEB_STEEL = Special(_read_web_steel, _write_web_steel)
_LOSS_AND_STRENGTHS = (
    Field("section_loss", LOSS, 0.0, attribute="loss"),
    Field("strengths", OneOf(STRENGTHS), Existing.strengths),
)
_PLAIN_BARS = Field("plain_bars", FLAG, False, attribute="has_plain_bars")
ADDED_BARS = ListOf(bar_record(is_block=False), MAX_BARS)  # in a result
EXISTING_IN_COLUMN = Record(Existing, *_LOSS_AND_STRENGTHS)
EXISTING_IN_PLANE = Record(
    Existing,
    Field("bars", ListOf(bar_record(is_block=False), MAX_BARS), ()),
    Field("mesh", WEB_STEEL, (), attribute="web"),
    _PLAIN_BARS,
    *_LOSS_AND_STRENGTHS,
)
EXISTING_IN_BLOCK = Record(
    Existing,
    Field("bars", ListOf(bar_record(is_block=True), MAX_BARS), ()),
    _PLAIN_BARS,
    *_LOSS_AND_STRENGTHS,
)


def bars_along(lines: list[Array], is_flat: bool, **fields: Any) -> list[dict[str, Any]]:
    """Drawn lines as the `bars` of a job file. A flat line stands for `count` bars; one in space, for itself."""
    given = {name: value for name, value in fields.items() if value is not None}
    if not is_flat:
        given.pop("count", None)
    coordinates = 2 if is_flat else 3
    return [{"path": (line[:, :coordinates].round(4) + 0.0).tolist(), **given} for line in lines]


def lie_flat(lines: list[Array], is_block: bool) -> bool:
    """Whether the lines are an elevation of a plane part, and not bars in space."""
    return not is_block and all(abs(z - lines[0][0, 2]) < SAME_LEVEL for line in lines for z in line[:, 2])
