"""The model of each D region of whole members, enlarged in its own plane."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely.geometry import box

from stmworkbench.model.frame.members import X, Y, Z
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Design
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.drawing.outlines import pieces_of
from stmworkbench.output.drawing.text_placer import TextPlacer
from stmworkbench.output.notation import Notation
from stmworkbench.output.views.diagram import draw_members, draw_nodes, label_members, label_nodes
from stmworkbench.text.message import Message

AROUND = 0.6  # of a model's size: the concrete that is shown on each side of it
ON_PAPER = 130.0  # mm, at most
TITLES = {
    "C": Message("CORBEL {name}"),
    "D": Message("DAPPED END {name}"),
    "L": Message("LEDGE {name}"),
    "J": Message("JOINT {name}"),
}


def model_drawings(design: Design[FrameJob], notation: Notation) -> list[Drawing]:
    tags = dict.fromkeys(name.partition(":")[0] for name in design.truss.member_names)
    return [_model_drawing(design, tag, notation) for tag in tags]


def _model_drawing(design: Design[FrameJob], tag: str, notation: Notation) -> Drawing:
    model = _own_part(design.truss, tag)
    along = X if np.ptp(model.points[:, X]) > np.ptp(model.points[:, Z]) else Z
    seen = replace(model, points=model.points[:, [along, Y]])
    margin = AROUND * np.ptp(seen.points, axis=0).max()
    low, high = seen.points.min(axis=0) - margin, seen.points.max(axis=0) + margin
    scale = next((each for each in notation.scales if (high - low).max() / each <= ON_PAPER), notation.scales[-1])

    drawing = Drawing(scale)
    across = X + Z - along
    concrete = design.job.frame.concrete.section(across, float(model.points[0, across]), (along, Y))
    for edge in pieces_of(concrete.boundary.intersection(box(*low, *high))):
        drawing.line("CONCRETE", edge.coords)
    draw_members(drawing, seen)
    placer = TextPlacer(drawing)
    label_members(placer, seen, notation)
    label_nodes(placer, seen)
    draw_nodes(drawing, seen)
    title = TITLES[tag[0]].filled(name=tag[1:])
    drawing.caption(notation.words(title), float(drawing.box[:, 0].mean()), notation.scale(scale))
    return drawing


def _own_part(truss: Truss, tag: str) -> Truss:
    """With its own short names."""
    prefix = f"{tag}:"
    nodes = [number for number, name in enumerate(truss.node_names) if name.startswith(prefix)]
    members = [number for number, name in enumerate(truss.member_names) if name.startswith(prefix)]
    return Truss(
        truss.points[nodes],
        np.searchsorted(nodes, truss.pairs[members]),
        truss.forces[:, members],
        (),
        truss.combinations,
        tuple(truss.node_names[node].removeprefix(prefix) for node in nodes),
        tuple(truss.member_names[member].removeprefix(prefix) for member in members),
    )
