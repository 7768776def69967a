"""Whole members askew, with their cage inside their edges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.members import SIDES, Beam, Column, Member, X, Y, Z
from stmworkbench.model.parts.frame import Frame, FrameJob
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.drawing.outlines import bar_layer
from stmworkbench.output.notation import Notation
from stmworkbench.output.views.block_diagram import askew
from stmworkbench.text.message import Message

ROUND_EDGES = 8  # that are drawn along a round column


def seen_askew(points: Array) -> Array:
    """From the side of +z, a little to the right and from above."""
    return askew(points[..., [X, Z, Y]] * [1, -1, 1])


def edges_of(frame: Frame) -> Iterator[Array]:
    """Lines in space."""
    for column in frame.columns:
        yield from _column_edges(column)
    for beam in frame.beams:
        yield from _beam_edges(beam)


def _swept(outlines: Iterable[Array], step: int = 1) -> Iterator[Array]:
    """Two closed outlines, and the lines between their corners."""
    first, second = outlines
    yield from (first, second)
    yield from np.stack([first[:-1:step], second[:-1:step]], axis=1)


def _in_section(member: Member, ring: Array, station: float) -> Array:
    return member.local(np.insert(ring, 0, station, axis=1))


def _column_edges(column: Column) -> Iterator[Array]:
    ring = np.array(column.section(column.stretch[0]).exterior.coords)
    step = len(ring) // ROUND_EDGES if column.is_round else 1
    yield from _swept((_in_section(column, ring, station) for station in column.stretch), step)
    for corbel in column.corbels:
        outline = np.array(column.corbel_shape(corbel).exterior.coords)
        sides = [np.insert(outline, 2, column.middle_of(corbel) + side * corbel.width / 2, axis=1) for side in SIDES]
        yield from _swept(each[:, [corbel.axis, Y, corbel.across]] for each in sides)


def _beam_edges(beam: Beam) -> Iterator[Array]:
    for ring in (beam.elevation.exterior, *beam.elevation.interiors):
        corners = np.array(ring.coords)
        faces = (beam.local(np.insert(corners, 2, beam.face(side), axis=1)) for side in SIDES)
        yield from _swept(faces, 1 + len(corners) // (3 * ROUND_EDGES) * ROUND_EDGES)
    for outstand in beam.outstands:
        ring = np.array(beam.outstand_shape(outstand).exterior.coords)
        yield from _swept(_in_section(beam, ring, station) for station in beam.uncut_stretch(outstand))


def cage_in_space(design: Design[FrameJob], scale: float, notation: Notation) -> Drawing:
    drawing = Drawing(scale)
    for edge in edges_of(design.job.frame):
        drawing.line("DIMENSIONS", seen_askew(edge))
    for bar in sorted(design.cage.bars, key=lambda bar: bar.diameter):
        drawing.line(bar_layer(bar), seen_askew(bar.path))
    drawing.caption(notation.words(Message("THE CAGE IN SPACE")), float(drawing.box[:, 0].mean()))
    return drawing
