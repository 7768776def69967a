"""The sketches of the bars: one for each mark of each group. The engineer may edit them, and the bars then follow.

A line in a sketch stands for the bar that it shows, and for those of its mark that lie behind it.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from stmworkbench.document.bars.sketch_curves import Drawing, holds
from stmworkbench.document.bars.sketch_drawing import draw_chains
from stmworkbench.document.language import tr
from stmworkbench.document.objects import is_bar_sketch
from stmworkbench.document.properties import BAR_SKETCH
from stmworkbench.document.results.solid_bars import placement_along
from stmworkbench.document.versions import set_label
from stmworkbench.geometry.bar_paths import SAME_POINT, TOUCHING
from stmworkbench.geometry.vectors import Array, norm, segment_distances, unit
from stmworkbench.model.bars import EDGE, MESH, STIRRUP, TIE, Bar, size_name
from stmworkbench.model.cage.groups import group_words
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.outlines import laid_flat
from stmworkbench.text.message import Formula, Message

BAR_TITLES = {
    TIE: Message("Main bars"),
    STIRRUP: Message("Stirrups"),
    EDGE: Message("Edge bars"),
    MESH: Message("Mesh"),
}
ROLE_WORDS = {TIE: Message("tie"), STIRRUP: Message("stirrup"), EDGE: Message("edge"), MESH: Message("mesh")}

X = np.array([1.0, 0.0, 0.0])
Z = np.array([0.0, 0.0, 1.0])
SQUARE = 1e-7  # the sine of the angle between two directions that count as one
MIN_SPIRAL_RISE = 1.0  # mm


@dataclass(eq=False)
class BarSketch:
    """What one sketch is to hold. No two of its lines touch, so that each can be picked and read back on its own."""

    axes: Array  # as rows: the sketch's x and y, and its normal
    lines: list[list[Bar]] = field(default_factory=list)

    @property
    def first(self) -> Bar:
        return self.lines[0][0]

    def takes(self, bar: Bar, axes: Array) -> bool:
        """Adds the bar, if it lies behind one of the lines or clear of them all."""
        if np.abs(axes - self.axes).max() > SQUARE:
            return False
        for line in self.lines:
            if self._hides(line[0], bar):
                line.append(bar)
                return True
        if any(self._touch(line[0], bar) for line in self.lines):
            return False
        self.lines.append([bar])
        return True

    def _hides(self, front: Bar, bar: Bar) -> bool:
        if front.corners.shape != bar.corners.shape:
            return False
        gaps = [(front.corners - corners) @ self.axes[:2].T for corners in (bar.corners, bar.corners[::-1])]
        return any(np.abs(gap).max() < SAME_POINT for gap in gaps)

    def _touch(self, one: Bar, other: Bar) -> bool:
        first = one.path @ self.axes[:2].T
        second = other.path @ self.axes[:2].T
        gaps = np.maximum(first.min(axis=0) - second.max(axis=0), second.min(axis=0) - first.max(axis=0))
        if gaps.max() > TOUCHING:
            return False
        return bool(segment_distances(first[:-1], first[1:], second[:-1], second[1:]).min() <= TOUCHING)


def write_sketches(group: Any, design: Design, placement: Any) -> list[Any]:
    """A sketch that is there already is used again for the same bars, so that links to it last."""
    wanted = _sketches_for(design)
    spare = [obj for obj in group.Group if is_bar_sketch(obj)]
    found: dict[BarSketch, Any] = {}
    for alike in (_has_same_bars, _has_same_mark_and_group, _has_same_group):
        for content in wanted:
            sketch = None if content in found else next((obj for obj in spare if alike(obj, content)), None)
            if sketch:
                spare.remove(sketch)
                found[content] = sketch
    sketches = []
    labels: Counter[str] = Counter()
    for content in wanted:
        sketch = found.get(content) or _new_sketch(group, content.first.mark)
        _draw(sketch, content, placement)
        label = tr(_label(content))
        labels[label] += 1
        set_label(sketch, label if labels[label] == 1 else f"{label} ({labels[label]})")
        sketches.append(sketch)
    return sketches


def _has_same_bars(sketch: Any, content: BarSketch) -> bool:
    return getattr(sketch, "BarGroup", None) == content.first.group and holds(sketch, _all_curves(content))


def _has_same_mark_and_group(sketch: Any, content: BarSketch) -> bool:
    """A sketch from an earlier release has no group."""
    return sketch.BarMark == content.first.mark and getattr(sketch, "BarGroup", "") in ("", content.first.group)


def _has_same_group(sketch: Any, content: BarSketch) -> bool:
    return getattr(sketch, "BarGroup", None) == content.first.group


def _sketches_for(design: Design) -> list[BarSketch]:
    is_block = isinstance(design.job, BlockJob)
    sketches = []
    for bars in design.cage.marks.values():
        by_group: dict[str, list[BarSketch]] = {}
        for bar in bars:
            own = by_group.setdefault(bar.group, [])
            axes = _axes_of(_shown(bar), is_block)
            if not any(sketch.takes(bar, axes) for sketch in own):
                own.append(BarSketch(axes, [[bar]]))
        sketches += [sketch for own in by_group.values() for sketch in own]
    return sketches


def _shown(bar: Bar) -> Bar:
    """A sketch is flat, so it holds one turn of a spiral, level with its start."""
    if not bar.is_coiled or np.ptp(bar.corners, axis=0).min() <= MIN_SPIRAL_RISE:
        return bar
    turn = laid_flat(bar)
    return replace(turn, corners=turn.corners[:, [0, 2, 1]] + [0, bar.corners[0, 1], 0])


def _axes_of(bar: Bar, is_block: bool) -> Array:
    """Those of the bar's own plane, as rows, with the part upright. A straight bar is seen from the side."""
    along = bar.leg_directions[0]
    if bar.mandrels:
        longest = int(norm(np.diff(bar.corners, axis=0)).argmax())
        normal = unit(np.cross(bar.leg_directions[longest], bar.leg_directions[longest - 1 if longest else 1]))
    elif norm(along[:2]) < SQUARE:
        normal = X
    else:
        normal = Z if abs(along[2]) < SQUARE and not is_block else unit(np.cross(along, Z))
    if norm(normal[:2]) < SQUARE:
        return np.eye(3)
    level = unit(np.cross(Z, normal))
    if level[np.abs(level).round(6).argmax()] < 0:
        level = -level
    across = np.cross(normal, level)
    across *= np.sign(across[2])
    right, up = (level, across) if is_block else (across, level)
    return np.array([right, up, np.cross(right, up)])


def _new_sketch(group: Any, mark: str) -> Any:
    sketch = group.Document.addObject("Sketcher::SketchObject", f"Mark{mark}")
    group.addObject(sketch)
    return sketch


def _draw(sketch: Any, content: BarSketch, placement: Any) -> None:
    """Curves that are right already stay, with any dimensions that the engineer has given them."""
    for declared in BAR_SKETCH:
        declared.add_to(sketch)
    first = content.first
    sketch.BarMark = first.mark
    sketch.BarGroup = first.group
    sketch.Role = BAR_TITLES[first.role].template

    origin = _distance(content) * content.axes[2]
    curves = _all_curves(content)
    sketch.PartPlacement = placement
    if not holds(sketch, curves):
        sketch.Placement = placement.multiply(placement_along(content.axes, origin))
        draw_chains(sketch, [(chain - origin) @ content.axes.T for chain in _chains(content)])
    ids = [[bar.id for bar in line] for line in content.lines]
    Drawing(curves, ids, [*content.axes[2].tolist(), _distance(content)]).write_to(sketch)


def _label(content: BarSketch) -> Message:
    first = content.first
    count = sum(map(len, content.lines))
    bars = Message("Mark {mark} - {count} {size}", mark=first.mark, count=count, size=size_name(first.diameter))
    return Formula("{bars} {what}", bars=bars, what=group_words(first.group) or ROLE_WORDS[first.role])


def _distance(content: BarSketch) -> float:
    """From the origin along its normal, to the bar that is in front."""
    return max(float(bar.corners[0] @ content.axes[2]) for line in content.lines for bar in line)


def _all_curves(content: BarSketch) -> Array:
    return np.concatenate(_chains(content))


def _chains(content: BarSketch) -> list[Array]:
    """The curves of each line, in the part's axes."""
    normal = content.axes[2]
    distance = _distance(content)
    chains = []
    for line in content.lines:
        curves = _curves(_shown(line[0]), normal)
        chains.append(curves - (curves @ normal - distance)[..., None] * normal)
    return chains


def _curves(bar: Bar, normal: Array) -> Array:
    """Its lines and true arcs, in order. A bar that leaves its plane is drawn as seen there, with sharp corners."""
    is_flat = np.ptp(bar.corners @ normal) < SAME_POINT
    legs = bar.straights if is_flat else np.stack([bar.corners[:-1], bar.corners[1:]], axis=1)
    curves = []
    for number, (start, end) in enumerate(legs):
        if norm(np.cross(end - start, normal)) > SAME_POINT:
            curves.append(np.linspace(start, end, 3))
        if is_flat and number < len(bar.bends):
            curves.append(bar.bends[number].points(3))
    return np.array(curves)
