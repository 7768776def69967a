"""Writes a design, an assessment or an elastic field into the document.

Objects are renewed in place, so that links to them last.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

import numpy as np
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.editing import set_quietly
from stmworkbench.document.language import formatter_for, tr
from stmworkbench.document.objects import (
    MEGAPASCAL,
    Assessment,
    Checks,
    Field,
    Lines,
    Model,
    ObjectType,
    Reinforcement,
    child,
    children,
    is_drawn,
)
from stmworkbench.document.results.sketches import BAR_TITLES, write_sketches
from stmworkbench.document.results.solid_bars import cage_shape
from stmworkbench.document.stored import json_text, parsed
from stmworkbench.document.to_job import plane_of
from stmworkbench.document.versions import set_label
from stmworkbench.formats.result_file import result_to_dict
from stmworkbench.geometry.vectors import Array, left_of
from stmworkbench.model import results
from stmworkbench.model.bars import EndPlate
from stmworkbench.model.results import Design
from stmworkbench.model.stresses import StressPicture
from stmworkbench.output.summary import check_line, checks_in_order
from stmworkbench.text.message import Message

# The crosses of principal stress are to scale up to a high stress, so that one peak does not shrink all the rest.
FULL_ARM_PERCENTILE = 95

# In spacings of the field's grid
FULL_ARM = 0.48
SHORTEST_ARM = 0.02
REGION_LETTER_HEIGHT = 1.5


def write_model(analysis: Any, design: Design, data: dict[str, Any]) -> Any:
    """`data` is the job that was designed. Also renews the checks and the reinforcement, if there are any."""
    model = _write_result(analysis, Model, design, data)
    if data["detailing"] != parsed(analysis, "Detailing"):  # it holds what was read from edited sketches
        analysis.Detailing = json_text(data["detailing"])
    if child(analysis, Checks):
        write_checks(analysis, design)
    if child(analysis, Reinforcement):
        write_reinforcement(analysis, design)
    return model


def write_advice(model: Any, design: Design) -> None:
    """Its own result, with more that was found out. That is no undo step: it goes and comes back with the result."""
    set_quietly(model, "Result", json.dumps(result_to_dict(design)))


def write_assessment(analysis: Any, result: results.Assessment, given: list[Any]) -> Any:
    """`given` is the input that was assessed."""
    assessment = _write_result(analysis, Assessment, result, given)
    cause = check_line(result.governing) if result.load_factor else result.advice[0]
    assessment.Governing = tr(cause, analysis)
    return assessment


def _write_result(analysis: Any, kind: ObjectType, result: Design, given: Any) -> Any:
    holder = _found_or_new(analysis, kind)
    holder.Result = json.dumps(result_to_dict(result))
    holder.Input = json.dumps(given)
    members = list(result.truss.points[result.truss.pairs])
    holder.Shape = _wires(members or [result.job.region.rings[0]])  # FreeCAD cannot draw an empty shape
    holder.Placement = plane_of(analysis).placement
    return holder


def write_checks(analysis: Any, design: Design) -> Any:
    words = formatter_for(analysis)
    checks = _found_or_new(analysis, Checks)
    checks.Verdict = design.verdict
    checks.Governing = words(check_line(design.governing))
    checks.Table = [words(check_line(check)) for check in checks_in_order(design)]
    checks.NotChecked = [words(line) for line in design.not_checked]
    return checks


def write_reinforcement(analysis: Any, design: Design) -> Any:
    """The bars of each role as solids, and their sketches. What the user has put in the group stays."""
    group = _found_or_new(analysis, Reinforcement)
    placement = plane_of(analysis).placement
    cage = design.cage
    drawn = []
    for role, title in reversed(BAR_TITLES.items()):
        bars = [bar for bar in cage.bars if bar.role == role]
        if bars:
            drawn.append(_write_lines(group, title, cage_shape(bars), placement))
    if cage.plates:
        plates = Shapes.Compound([_plate_solid(plate) for plate in cage.plates])
        drawn.append(_write_lines(group, Message("End plates"), plates, placement))
    drawn += write_sketches(group, design, placement)

    for obj in group.Group:
        if is_drawn(obj) and obj not in drawn:
            group.Document.removeObject(obj.Name)
    return group


def _plate_solid(plate: EndPlate) -> Any:
    face = Shapes.Face(_wire(plate.outline[[0, 1, 2, 3, 0]]))
    return face.translated(Vector(0, 0, -plate.width / 2)).extrude(Vector(0, 0, plate.width))


def write_field(analysis: Any, picture: StressPicture, data: dict[str, Any]) -> Any:
    """Isostatics, principal stresses, and B and D regions. `data` is the job that was solved."""
    field = _found_or_new(analysis, Field)
    placement = plane_of(analysis).placement
    field.Combination = picture.combination
    field.Input = json.dumps(data)
    field.GreatestTension = max(0.0, picture.principal.max()) * MEGAPASCAL
    field.GreatestCompression = max(0.0, -picture.principal.min()) * MEGAPASCAL

    tension_arms, compression_arms = _stress_arms(picture)
    _write_lines(field, Message("Tension lines"), _wires(picture.tension_lines), placement)
    _write_lines(field, Message("Compression lines"), _wires(picture.compression_lines), placement)
    _write_lines(field, Message("Principal tension"), _wires(tension_arms), placement)
    _write_lines(field, Message("Principal compression"), _wires(compression_arms), placement)
    regions = _write_lines(field, Message("B and D regions"), _wires(picture.b_regions), placement)
    height = REGION_LETTER_HEIGHT * picture.spacing
    regions.Texts = json.dumps([[letter, *point, 0, height] for letter, point in picture.region_labels])
    return field


def _stress_arms(picture: StressPicture) -> tuple[Array, Array]:
    """A line along each principal stress, as long as that is great: those in tension, and those in compression."""
    stresses = picture.principal.T.ravel()  # the greater at every point, and then the lesser
    directions = np.vstack([picture.directions, left_of(picture.directions)])
    centres = np.tile(picture.points, (2, 1))
    shares = np.minimum(np.abs(stresses) / np.percentile(np.abs(stresses), FULL_ARM_PERCENTILE), 1)
    half_lengths = shares * FULL_ARM * picture.spacing
    reaches = half_lengths[:, None] * directions
    lines = np.stack([centres - reaches, centres + reaches], axis=1)
    is_shown = half_lengths > SHORTEST_ARM * picture.spacing
    return lines[is_shown & (stresses > 0)], lines[is_shown & (stresses < 0)]


def _found_or_new(analysis: Any, kind: ObjectType) -> Any:
    return child(analysis, kind) or kind.create(analysis.Document, kind.__name__, analysis)


def _wire(points: Array) -> Any:
    return Shapes.makePolygon([Vector(*point) for point in points.tolist()])


def _wires(lines: Iterable[Array]) -> Any:
    return Shapes.Compound([_wire(line) for line in lines])


def _write_lines(group: Any, title: Message, shape: Any, placement: Any) -> Any:
    """The Lines object with this title. It is known again by its Role, which is the title in English."""
    role = title.template
    lines = next((obj for obj in children(group, Lines) if obj.Role == role), None)
    if lines is None:
        lines = Lines.create(group.Document, role.title().replace(" ", ""), group)
        lines.Role = role
        set_label(lines, tr(title))
    lines.Shape = shape if shape.Vertexes else Shapes.Shape()  # FreeCAD cannot draw an empty compound
    lines.Placement = placement
    return lines
