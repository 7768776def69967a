"""The nonlinear stress field, as the report and the 3D view both draw it."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from stmworkbench.geometry.region import Region
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.field_results import FieldPicture, FieldResult
from stmworkbench.model.report_tables import Plot, Table
from stmworkbench.model.results import rounded_factor
from stmworkbench.output.drawing.items import CENTRE, SMALL, Drawing, DrawingLayer, Polyline
from stmworkbench.output.drawing.outlines import draw_concrete
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import CRACK_WIDTH, LENGTH, NUMBER, STRESS

# The colour of a bar, at these shares of its strength
BAR_SHARES = (-0.5, 0.0, 0.25, 0.5, 0.75, 1.0)
BAR_COLOURS = ((60, 120, 200), (205, 205, 205), (120, 200, 120), (240, 200, 40), (250, 130, 20), (200, 0, 0))
LIGHT_CONCRETE = (175, 195, 235)
DARK_CONCRETE = (10, 30, 130)
CRACK = (0, 0, 0)
FAINT = (190, 190, 190)
SHADES = 8  # of the concrete

# In mm of paper
THIN = 0.18
BAR_WEIGHT = 0.55  # at its strength
CONCRETE_WEIGHT = 0.9  # at the greatest compression
LEGEND_STEP = 13.0
LABEL_GAP = 16.0

DRAWN_MOVEMENT = 0.04  # of the part's length
MAX_LABELS = 6

SERVICE_HEADINGS = (
    Message("Combination"),
    Message("Crack width ({unit})", unit=CRACK_WIDTH),
    Message("Steel stress ({unit})", unit=STRESS),
    Message("Concrete stress ({unit})", unit=STRESS),
    Message("Deflection at first ({unit})", unit=LENGTH),
    Message("Long-term deflection ({unit})", unit=LENGTH),
)


class FieldView(NamedTuple):
    drawing: Drawing
    key: Text


Draw = Callable[[Region, FieldPicture, float, Formatter], FieldView]


def _line(drawing: Drawing, points: Array, colour: tuple[int, ...], weight: float) -> None:
    red, green, blue = colour
    pen = DrawingLayer((red, green, blue), 7, round(weight, 2))
    drawing.items.append(Polyline("CONCRETE", np.reshape(points, (-1, 2)), pen=pen))


def _dash(x: float, y: float, angle: float, length: float) -> Array:
    return np.asarray([x, y] + np.outer([-0.5, 0.5], [math.cos(angle), math.sin(angle)]) * length)


def _bar_colour(share: float) -> tuple[int, ...]:
    return tuple(round(float(np.interp(share, BAR_SHARES, channel))) for channel in zip(*BAR_COLOURS, strict=True))


def stresses(region: Region, picture: FieldPicture, scale: float, words: Formatter) -> FieldView:
    """The compression field, and each bar in the colour of its stress."""
    drawing = Drawing(scale)
    bars = picture.bars[np.argsort(np.abs(picture.bars[:, 5]))]
    greatest = float(picture.compression[:, 4].max(initial=1e-9))
    for x, y, size, angle, stress in picture.compression:
        share = math.ceil(SHADES * stress / greatest) / SHADES
        colour = np.add(LIGHT_CONCRETE, share * np.subtract(DARK_CONCRETE, LIGHT_CONCRETE)).round().astype(int)
        _line(drawing, _dash(x, y, angle, size * (0.6 + share)), tuple(colour.tolist()), THIN + share * CONCRETE_WEIGHT)
    for *ends, _, share in bars:
        _line(drawing, np.array(ends), _bar_colour(round(share, 1)), THIN / 2 + round(max(share, 0), 1) * BAR_WEIGHT)
    draw_concrete(drawing, region)

    left, bottom = drawing.box[0]
    for number, share in enumerate(BAR_SHARES):
        start = np.array([left + number * LEGEND_STEP * scale, bottom - 4 * scale])
        _line(drawing, start + np.outer([0, 0.85], [LEGEND_STEP * scale, 0]), _bar_colour(share), 2 * BAR_WEIGHT)
        drawing.text(
            start + np.array([0.42 * LEGEND_STEP, -3]) * scale,
            words(Formula("{share:.2f}", share=share)),
            CENTRE,
            SMALL,
        )
    key = Message(
        "'{combination}' times {factor:.2f}. The blue dashes are the concrete's compression, up to {concrete:.1f}. "
        "The colour of a bar is its stress over its strength; the greatest is {steel:.0f}.",
        combination=picture.combination,
        factor=rounded_factor(picture.load_factor),
        concrete=STRESS(greatest),
        steel=STRESS(float(bars[:, 4].max(initial=0))),
    )
    return FieldView(drawing, key)


def cracks(region: Region, picture: FieldPicture, scale: float, words: Formatter) -> FieldView:
    drawing = Drawing(scale)
    for *ends, _, _ in picture.bars:
        _line(drawing, np.array(ends), FAINT, THIN / 2)
    widest = float(picture.cracks[:, 4].max(initial=0))
    labelled: list[Array] = []
    for x, y, angle, length, width in picture.cracks:  # the widest come first
        direction = _dash(0, 0, angle, 2)[1]
        at = np.array([x, y])
        reaches = [min(length / 2, region.ray(at, side * direction)) * side for side in (-1, 1)]
        _line(drawing, at + np.outer(reaches, direction), CRACK, THIN + BAR_WEIGHT * round(width / widest, 1))
        if len(labelled) < MAX_LABELS and all(norm(at - other) > LABEL_GAP * scale for other in labelled):
            labelled.append(at)
            side = 1 if region.ray(at, direction) > region.ray(at, -direction) else -1
            label = words(Formula("{width:.2f}", width=CRACK_WIDTH.number(width)))
            drawing.text(at + side * (length / 2 + 2.5 * scale) * direction, label, CENTRE, SMALL, "WARNING")
    draw_concrete(drawing, region)
    key = Message(
        "'{combination}', long-term. The cracks at the bars are up to {width:.2f} wide. "
        "Their directions and widths are found, but not the place of each.",
        combination=picture.combination,
        width=CRACK_WIDTH(widest),
    )
    return FieldView(
        drawing, key if widest else Message("'{combination}': it does not crack.", combination=picture.combination)
    )


def deflected(region: Region, picture: FieldPicture, scale: float, words: Formatter) -> FieldView:
    drawing = Drawing(scale)
    sides = picture.outline[:, :4]
    movements = picture.outline[:, 4:]
    enlargement = float(f"{DRAWN_MOVEMENT * region.extent.max() / max(np.abs(movements).max(), 1e-6):.1g}")
    for side in sides:
        _line(drawing, side, FAINT, THIN)
    for side in sides + enlargement * movements:
        _line(drawing, side, DARK_CONCRETE, 2 * THIN)
    key = Message(
        "The deflected shape in '{combination}', enlarged {times:g} times.",
        combination=picture.combination,
        times=enlargement,
    )
    return FieldView(drawing, key)


def views_of(field: FieldResult) -> dict[str, tuple[Message, Draw, FieldPicture]]:
    """Those that a result has, by a name that documents keep: the title of each, how it is drawn, and from what."""
    views = {
        "ultimate": (Message("Stress field"), stresses, field.ultimate),
        "service": (Message("Stress field in service"), stresses, field.in_service),
        "cracks": (Message("Cracks"), cracks, field.in_service),
        "deflected": (Message("Deflected shape"), deflected, field.in_service or field.ultimate),
    }
    return {name: (title, draw, picture) for name, (title, draw, picture) in views.items() if picture}


def load_deflection_plot(field: FieldResult) -> Plot | None:
    if not field.curve:
        return None
    return Plot(
        Message("Load and deflection"),
        axes=(Message("Mean movement under the loads ({unit})", unit=LENGTH), Message("Load factor")),
        curves=((Message("Stress field"), field.curve), (field.ending, field.curve[-1:])),
        dimensions=(LENGTH, NUMBER),
    )


def service_table(field: FieldResult) -> Table:
    rows = tuple(
        (
            name,
            Formula("{value:.2f}", value=CRACK_WIDTH.number(figures.crack_width)),
            Formula("{value:.0f}", value=STRESS.number(figures.steel_stress)),
            Formula("{value:.1f}", value=STRESS.number(figures.concrete_stress)),
            Formula("{value:.1f}", value=LENGTH.number(figures.short_term_deflection)),
            Formula("{value:.1f}", value=LENGTH.number(figures.deflection)),
        )
        for name, figures in field.service.items()
    )
    return Table(Message("The stress field in service"), SERVICE_HEADINGS, rows)
