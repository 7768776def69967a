"""Tables of beams, corbels or walls that were tested to failure. The headings tell which."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from stmworkbench.formats.omissions import tell
from stmworkbench.formats.tables.rows import TableRow
from stmworkbench.formats.tables.table_file import read_table
from stmworkbench.model.parts.specimen import BeamSpecimen, CorbelSpecimen, Layer, Specimen, WallSpecimen, Web
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.units import AREA, FORCE, LENGTH, NUMBER, STRESS, Dimension

SPECIMEN_HEADINGS = {
    "specimen": ("name", "id", "beam"),
    "author": ("authors", "group", "source", "series"),
    **dict.fromkeys(("h", "d", "a", "As", "fy", "fyh", "plate_top", "plate_bottom"), ()),
    "b": ("web",),
    "fc": ("fcm",),
    "rho_l": ("rho_l_frac", "rho", "rho_main"),
    "rho_v": ("rho_v_frac", "rho_w"),
    "fyv": ("fyw",),
    "rho_h": ("rho_h_frac",),
    "V_test": ("V",),
    **dict.fromkeys(("loss_main", "loss_stirrups"), ()),
    # Corbels
    "column_width": (),
    "H_test": ("H_kN", "H (kN)", "H [kN]"),
    # Walls
    **dict.fromkeys(("load_height", "length", "end_length", "end_width", "N"), ()),
    "bars": ("bars_x_mm_area_mm2_fy_MPa",),
}
REQUIRED_HEADINGS = ("b", "fc", "V_test")
MAX_STEEL_RATIO = 0.15  # a larger number is a percentage without its sign

# What is assumed of beams whose table has no such column
DEPTH_OVER_D = 1.12
USUAL_FY = 500.0  # MPa
PLATE_OVER_D = 0.25
ASSUMPTIONS = {
    "h": "h = 1.12 d",
    "fy": "fy = 500 MPa",
    "plate_top": "plate_top = d/4",
    "plate_bottom": "plate_bottom = d/4",
}


def read_specimens(path: str | Path) -> tuple[list[Specimen], list[str]]:
    """The specimens, and the headings of the columns that were not used."""
    rows = read_table(path, SPECIMEN_HEADINGS, REQUIRED_HEADINGS)
    columns = rows[0].units
    read: Callable[[TableRow], Specimen] = _beam
    if "load_height" in columns or "bars" in columns:
        read = _wall
    elif "column_width" in columns:
        read = _corbel
    elif assumed := [assumption for key, assumption in ASSUMPTIONS.items() if key not in columns]:
        sentence = Message("{file}: for lack of their columns, these are assumed: {values}.")
        tell(sentence.filled(file=Path(path).name, values=", ".join(assumed)))
    unused_headings = [heading for row in rows for heading, _ in row.unknown_cells]
    return [read(row) for row in rows], list(dict.fromkeys(unused_headings))


def _positive(row: TableRow, key: str, dimension: Dimension, assumed: float | None = None) -> float:
    """The `assumed` value stands for a column that the table lacks, and not for an empty cell."""
    if assumed and key not in row.units:
        return assumed
    value = row.number(key, dimension)
    if value <= 0:
        raise InputError(Message("{where}: it must be above zero.", where=row.cell_where(key)))
    return value


def _of_any_specimen(row: TableRow) -> dict[str, Any]:
    return {
        "name": row.cells.get("specimen", f"line {row.line}"),
        "group": row.cells.get("author", ""),
        "width": _positive(row, "b", LENGTH),
        "fc": _positive(row, "fc", STRESS),
        "shear": _positive(row, "V_test", FORCE),
    }


def _of_bent_specimen(row: TableRow) -> dict[str, Any]:
    fields = _of_any_specimen(row)
    d = _positive(row, "d", LENGTH)
    depth = _positive(row, "h", LENGTH, DEPTH_OVER_D * d)
    fy = _positive(row, "fy", STRESS, USUAL_FY)
    main_area = _positive(row, "As", AREA) if "As" in row else _steel_ratio(row, "rho_l") * fields["width"] * d
    if d >= depth or not main_area:
        raise InputError(Message("{where}: it must have main steel, and d must be below h.", where=row.where))
    return fields | {
        "depth": depth,
        "effective_depth": d,
        "span": _positive(row, "a", LENGTH),
        "main_area": main_area,
        "fy": fy,
        "vertical": Web(_steel_ratio(row, "rho_v"), row.number("fyv", STRESS, fy), _loss(row, "loss_stirrups")),
        "horizontal": Web(_steel_ratio(row, "rho_h"), row.number("fyh", STRESS, fy)),
    }


def _beam(row: TableRow) -> BeamSpecimen:
    fields = _of_bent_specimen(row)
    plate = PLATE_OVER_D * fields["effective_depth"]
    return BeamSpecimen(
        **fields,
        load_plate=_positive(row, "plate_top", LENGTH, plate),
        support_plate=_positive(row, "plate_bottom", LENGTH, plate),
        main_loss=_loss(row, "loss_main"),
    )


def _corbel(row: TableRow) -> CorbelSpecimen:
    column = _positive(row, "column_width", LENGTH)
    return CorbelSpecimen(**_of_bent_specimen(row), column=column, pull=row.number("H_test", FORCE, 0.0))


def _wall(row: TableRow) -> WallSpecimen:
    return WallSpecimen(
        **_of_any_specimen(row),
        height=_positive(row, "load_height", LENGTH),
        length=_positive(row, "length", LENGTH),
        layers=tuple(_layer(row, text) for text in row.text("bars").split(";") if text.strip()),
        horizontal=Web(_steel_ratio(row, "rho_h"), row.number("fyh", STRESS, 0.0)),
        end_length=row.number("end_length", LENGTH, 0.0),
        end_width=row.number("end_width", LENGTH, 0.0),
        axial_load=row.number("N", FORCE, 0.0),
    )


def _layer(row: TableRow, text: str) -> Layer:
    if len(text.split()) != len(Layer._fields):
        refusal = Message("{where}: '{layer}' is not a layer. Write its x, its area and its fy, as in '30 402 500'.")
        raise InputError(refusal.filled(where=row.cell_where("bars"), layer=text.strip()[:40]))
    cells = (replace(row, cells={"bars": number}, units={}) for number in text.split())
    return Layer(*(_positive(cell, "bars", NUMBER) for cell in cells))


def _steel_ratio(row: TableRow, key: str) -> float:
    ratio = row.number(key, NUMBER, default=0.0)
    if not 0 <= ratio <= MAX_STEEL_RATIO:
        refusal = Message("{where}: {ratio:g} is not a ratio of steel. Write 0.012, or 1.2 %.")
        raise InputError(refusal.filled(where=row.cell_where(key), ratio=ratio))
    return ratio


def _loss(row: TableRow, key: str) -> float:
    loss = row.number(key, NUMBER, default=0.0)
    if not 0 <= loss <= 1:
        refusal = Message("{where}: {loss:g} is not a share of the steel. Write 0.12, or 12 %.")
        raise InputError(refusal.filled(where=row.cell_where(key), loss=loss))
    return loss
