"""One drawing, made of a few kinds of item, that is rendered to both DXF and SVG. Units: mm of the part."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np

from stmworkbench.geometry.vectors import Array

# Heights of text, in mm of paper
TEXT = 2.5
SMALL = 2.0
CAPTION = 3.5
MIN_TEXT_SHARE = 0.65  # of its height, to which a text may shrink to fit

# Of a dimension, in mm of paper
TICK = 0.9
EXTENSION_GAP = 2.0  # from a measured point
OVERSHOOT = 1.2  # beyond its line

# Where a text's anchor lies along it
LEFT = 0.0
CENTRE = 0.5
RIGHT = 1.0

# Widths of letters in a wide font, in text heights
LETTER_WIDTHS = {
    **dict.fromkeys(" .,:;il|!'jI", 0.46),
    **dict.fromkeys('()tfr-/"', 0.6),
    **dict.fromkeys("+=×#<>", 1.16),
    **dict.fromkeys("mwMW@%—…", 1.38),
}
CAPITAL_WIDTH = 1.08
USUAL_WIDTH = 0.88
IDEOGRAPH_WIDTH = 1.4
FIRST_IDEOGRAPH = 0x2E80

WIDE_VIEW = 200  # mm of paper
MAX_UNBROKEN_WORD = 12  # letters
MAX_LINE = 400  # letters: more than any line of a sheet holds


def printable(text: str) -> str:
    """The text on one line, and without control characters."""
    return "".join(character if character.isprintable() else " " for character in text)


@lru_cache(maxsize=4096)
def text_width(text: str, height: float) -> float:
    return height * sum(_letter_width(letter) for letter in text)


def _letter_width(letter: str) -> float:
    if letter in LETTER_WIDTHS:
        return LETTER_WIDTHS[letter]
    if letter.isupper():
        return CAPITAL_WIDTH
    return USUAL_WIDTH if ord(letter) < FIRST_IDEOGRAPH else IDEOGRAPH_WIDTH


def wrapped(text: str, width: float, height: float) -> list[str]:
    """The text in lines: broken between words, or inside one that is too long for a line."""
    lines = [""]
    for word in printable(text).split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", height) > width:
            lines.append("")
        if lines[-1]:
            lines[-1] += " "
        for letter in word:
            if len(word) > MAX_UNBROKEN_WORD and text_width(lines[-1] + letter, height) > width:
                lines.append("")
            lines[-1] += letter
    return lines


def _frame_at(angle: float) -> Array:
    return np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])


def _cut_short(text: str, width: float, height: float) -> str:
    """As much of its start as fits, with an ellipsis."""
    for count in range(min(len(text), MAX_LINE), 0, -1):
        shortened = text[:count] + "…"
        if text_width(shortened, height) <= width:
            return shortened
    return "…"


@dataclass(frozen=True)
class DrawingLayer:
    colour: tuple[int, int, int]
    index: int  # the nearest colour of the DXF palette
    weight: float  # on paper, mm
    dashed: bool = False


LAYERS = {
    "CONCRETE": DrawingLayer((0, 0, 0), 7, 0.35),
    "BARS-MESH": DrawingLayer((70, 70, 70), 8, 0.25),
    "BARS-EDGE": DrawingLayer((204, 102, 0), 32, 0.35),
    "BARS-STIRRUP": DrawingLayer((0, 127, 63), 114, 0.35),
    "BARS-TIE": DrawingLayer((204, 0, 0), 12, 0.5),
    "PLATES": DrawingLayer((0, 0, 0), 7, 0.5),
    "DUCTS": DrawingLayer((127, 0, 127), 214, 0.25, dashed=True),
    "PILES": DrawingLayer((0, 0, 0), 7, 0.18, dashed=True),
    "STRUTS": DrawingLayer((0, 63, 255), 160, 0.35, dashed=True),
    "TIES": DrawingLayer((204, 0, 0), 12, 0.5),
    "COMPRESSION": DrawingLayer((0, 63, 255), 160, 0.13),
    "TENSION": DrawingLayer((204, 0, 0), 12, 0.13),
    "GRID": DrawingLayer((200, 200, 200), 9, 0.13),
    "ZONES": DrawingLayer((0, 0, 0), 7, 0.25),
    "ACTIONS": DrawingLayer((0, 0, 0), 7, 0.25),
    "MARKS": DrawingLayer((0, 76, 153), 154, 0.13),
    "DIMENSIONS": DrawingLayer((0, 0, 0), 7, 0.13),
    "AXES": DrawingLayer((95, 95, 95), 8, 0.13, dashed=True),
    "SECTIONS": DrawingLayer((0, 0, 0), 7, 0.35),
    "TEXT": DrawingLayer((0, 0, 0), 7, 0.18),
    "WARNING": DrawingLayer((204, 0, 0), 12, 0.35),
    "FRAME": DrawingLayer((0, 0, 0), 7, 0.25),
}


@dataclass(frozen=True, eq=False)
class Polyline:
    layer: str
    points: Array
    closed: bool = False
    bulges: tuple[float, ...] = ()  # tan of a quarter of the arc from each point to the next; positive anticlockwise
    pen: DrawingLayer | None = None  # in place of its layer's, in a figure that never goes to a DXF

    @property
    def extent(self) -> Array:
        return self.points


@dataclass(frozen=True, eq=False)
class Circle:
    layer: str
    points: Array  # the centre
    radius: float
    filled: bool = False

    @cached_property
    def extent(self) -> Array:
        return self.points + np.array([[-1, -1], [1, 1]]) * self.radius


@dataclass(frozen=True, eq=False)
class TextItem:
    layer: str
    points: Array  # the anchor, at half the text's height
    text: str
    height: float
    align: float = LEFT
    angle: float = 0.0

    @cached_property
    def extent(self) -> Array:
        """The four corners."""
        width = text_width(self.text, self.height)
        left = -self.align * width
        right = left + width
        top = 0.6 * self.height
        corners = np.array([[left, -top], [right, -top], [right, top], [left, top]])
        return self.points + (corners @ _frame_at(self.angle) if self.angle else corners)


@dataclass(frozen=True, eq=False)
class DimensionLine:
    layer: str
    points: Array  # the two measured points, one on the dimension line, and the centre of its figure
    angle: float
    height: float
    text: str

    @cached_property
    def frame(self) -> Array:
        """The directions along it and across it."""
        return _frame_at(self.angle)

    @property
    def line(self) -> Array:
        """Its two ends."""
        across = self.frame[1]
        return np.asarray(self.points[:2] + np.outer((self.points[2] - self.points[:2]) @ across, across))

    @property
    def stroke(self) -> Array:
        """Its extension lines, its ticks and its line, as one path that goes back over itself."""
        along, across = self.frame * self.height / TEXT
        tick = TICK * (along + across)
        halves = []
        for point, end in zip(self.points[:2], self.line, strict=True):
            way = np.sign((end - point) @ across) * across
            halves.append([point + EXTENSION_GAP * way, end + OVERSHOOT * way, end, end - tick, end + tick, end])
        return np.array([*halves[0], *halves[1][::-1]])

    @cached_property
    def label(self) -> TextItem:
        return TextItem(self.layer, self.points[3], self.text, self.height, CENTRE, self.angle)

    @cached_property
    def extent(self) -> Array:
        return np.vstack([self.points, self.label.extent])


Item = Polyline | Circle | TextItem | DimensionLine


@dataclass
class Drawing:
    """Items in the part's coordinates. `scale` is the n of 1 : n, by which sizes on paper are multiplied."""

    scale: float
    items: list[Item] = field(default_factory=list)
    window: Array | None = None  # what to show of it, if not just its items

    @property
    def box(self) -> Array:
        """The lower left and the upper right corner of all its items."""
        points = np.concatenate([item.extent for item in self.items])
        return np.array([points.min(axis=0), points.max(axis=0)])

    @property
    def size(self) -> Array:
        """Its width and its height on paper."""
        return np.asarray(np.ptp(self.box, axis=0) / self.scale)

    def line(self, layer: str, points: Iterable[Iterable[float]] | Array, closed: bool = False) -> None:
        self.items.append(Polyline(layer, np.array(points, float), closed))

    def rectangle(self, layer: str, low: Iterable[float], high: Iterable[float]) -> None:
        left, bottom = low
        right, top = high
        self.line(layer, [(left, bottom), (right, bottom), (right, top), (left, top)], closed=True)

    def text(
        self, at: Iterable[float], text: str, align: float = LEFT, size: float = TEXT, layer: str = "TEXT"
    ) -> None:
        self.items.append(TextItem(layer, np.array(at, float), printable(text), size * self.scale, align))

    def dot(self, layer: str, at: Iterable[float], size: float = 0.45) -> None:
        self.items.append(Circle(layer, np.array(at, float), size * self.scale, filled=True))

    def fitted(
        self, at: Iterable[float], text: str, width: float, align: float = LEFT, size: float = TEXT, layer: str = "TEXT"
    ) -> None:
        """A text within a width on paper: smaller if need be, and cut short if that is not enough."""
        text = printable(text)
        fitting_size = size * width / max(text_width(text, size), 1e-9)
        size = max(MIN_TEXT_SHARE * size, min(size, fitting_size))
        if text_width(text, size) > width + 1e-6:
            text = _cut_short(text, width, size)
        if text:
            self.text(at, text, align, size, layer)

    def caption(self, text: str, centre: float, scale: str = "") -> None:
        """A title under all that has been drawn. Its scale is beside it if the view is wide, and else below it."""
        low, high = self.box
        level = low[1] - 6 * self.scale
        self.text((centre, level), text, CENTRE, CAPTION)
        if scale and high[0] - low[0] > WIDE_VIEW * self.scale:
            self.text((centre + (text_width(text, CAPTION) / 2 + 4) * self.scale, level), scale)
        elif scale:
            self.text((centre, level - 5 * self.scale), scale, CENTRE)

    def place(self, other: Drawing, offset: Iterable[float] | Array, factor: float = 1.0) -> None:
        """Adds the items of another drawing, enlarged by a factor and then moved."""
        offset = np.array(offset)
        for item in other.items:
            points = item.points * factor + offset
            if isinstance(item, Polyline):
                self.items.append(replace(item, points=points))
            elif isinstance(item, Circle):
                self.items.append(replace(item, points=points, radius=item.radius * factor))
            else:
                self.items.append(replace(item, points=points, height=item.height * factor))
