"""The bar schedule, and its files: CSV for spreadsheets, and BVBS for bending machines."""

from __future__ import annotations

import csv
import io
import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.bars import Bar, Cage
from ..model.design import Design
from .summary import EXISTING, FAILED
from .translation import translator

HEADINGS = (
    "Mark",
    "Use",
    "Diameter (mm)",
    "Count",
    "Shape code",
    "Outer legs (mm)",
    "Bends (degrees)",
    "Mandrels (mm)",
    "Ends",
    "Cut length (mm)",
    "Mass (kg)",
)
LENGTHS_NOTE = "Legs are outer dimensions. Cut lengths follow the centre line round the bends."
HALF_UP = 0.01  # so that half a millimetre rounds up, whatever the noise
USUAL_MANDREL = 7.01  # diameters


@dataclass(frozen=True, eq=False)
class Row:
    bar: Bar
    count: int

    @property
    def legs(self) -> list[int]:
        """Of a circle or a spiral, its outer diameter."""
        bar = self.bar
        return [
            round(leg + HALF_UP) for leg in ([bar.mandrels[0] + 2 * bar.diameter] if bar.is_coiled else bar.outer_legs)
        ]

    @property
    def pitch(self) -> float:
        """Of a spiral."""
        return float(np.ptp(self.bar.corners[:, self._axis]) * 360 / self.angles[0]) if self.bar.is_coiled else 0.0

    @property
    def _axis(self) -> int:
        """Of a circle or a spiral."""
        return int(np.abs(self.bar.leg_directions).max(axis=0).argmin())

    @property
    def angles(self) -> list[int]:
        if self.bar.is_coiled:
            plan = np.delete(self.bar.path, self._axis, axis=1)
            plan -= (plan.min(axis=0) + plan.max(axis=0)) / 2
            return [round(math.degrees(np.ptp(np.unwrap(np.arctan2(*plan.T)))))]
        return [round(math.degrees(turn)) for turn in self.bar.turns]

    @property
    def cut_length(self) -> int:
        return round(self.bar.length + HALF_UP)

    @property
    def mandrels(self) -> tuple[float, ...]:
        return self.bar.mandrels if len(set(self.bar.mandrels)) > 1 else self.bar.mandrels[:1]

    @property
    def mass(self) -> float:
        return self.count * self.bar.mass

    @property
    def shape_code(self) -> str:
        """As in ISO 3766: the number of bends, and their kind."""
        angles = self.angles
        if not angles or self.bar.is_coiled:
            return "77" if self.pitch else "67" if angles else "00"
        is_square, is_mixed = all(abs(angle) == 90 for angle in angles), min(angles) < 0
        if len(angles) > 5 or not (is_square or all(abs(angle) < 90 for angle in angles)):
            return "99"
        is_wide = max(self.bar.mandrels) > USUAL_MANDREL * self.bar.diameter
        return f"{len(angles)}{(4 if is_mixed else 1 + is_wide) if is_square else 5 + is_mixed}"

    @property
    def cells(self) -> tuple[str, ...]:
        bar = self.bar
        return (
            bar.mark,
            bar.use,
            f"{bar.diameter:g}",
            str(self.count),
            self.shape_code,
            " + ".join(map(str, self.legs)),
            " | ".join(map(str, self.angles)),
            " | ".join(f"{mandrel:.0f}" for mandrel in self.mandrels),
            " / ".join(bar.ends),
            str(self.cut_length),
            f"{self.mass:.2f}",
        )


def schedule_of(cage: Cage) -> list[Row]:
    return [Row(bars[0], len(bars)) for bars in cage.marks.values()]


def schedule_csv(design: Design, language: str = "en") -> str:
    """In Spanish, with semicolons and decimal commas. Bars that are not to be made say so in a last column."""
    stream, tr, is_spanish = io.StringIO(), translator(language), language == "es"
    notes = [tr(EXISTING)] if design.load_factor is not None else [] if design.passed else [tr(FAILED)]
    rows = [
        [*(tr(cell).replace(".", "," if is_spanish else ".") for cell in row.cells), *notes]
        for row in schedule_of(design.cage)
    ]
    headings = [*map(tr, HEADINGS), *(tr("Note") for _ in notes)]
    csv.writer(stream, delimiter=";" if is_spanish else ",").writerows([headings, *rows])
    return stream.getvalue()


def _ascii(text: str | None) -> str:
    plain = unicodedata.normalize("NFKD", text or "")
    return "".join(character for character in plain if " " <= character <= "~" and character != "@")[:40]


def bvbs_line(header: Sequence[tuple[str, object]], geometry: Sequence[tuple[str, object]]) -> str:
    head, body = ("".join(f"{key}{value}@" for key, value in fields) for fields in (header, geometry))
    line = f"BF2D@H{head}G{body}C"
    return f"{line}{96 - sum(line.encode('ascii')) % 32}@"


def _arc(mandrel: float, angle: int) -> list[tuple[str, int]]:
    return [("w", 0), ("r", round(mandrel / 2)), ("w", angle), ("w", 0)]


def _geometry(row: Row) -> list[tuple[str, int]]:
    """A bend on a larger mandrel than the rest is an arc."""
    bar, legs, turns = row.bar, row.bar.outer_legs + HALF_UP, []
    if bar.is_coiled:
        return [("l", 0), *_arc(bar.mandrels[0], row.angles[0]), ("l", 0), ("w", 0)]
    for number, (bend, angle) in enumerate(zip(bar.bends, row.angles, strict=True)):
        if is_arc := bar.mandrels[number] > min(bar.mandrels):
            legs[number : number + 2] -= (bend.radius + bar.diameter / 2) * math.tan(min(bend.angle, math.pi / 2) / 2)
        turns.append(_arc(bar.mandrels[number], angle) if is_arc else [("w", angle)])
    return [field for leg, turn in zip(legs, [*turns, [("w", 0)]], strict=True) for field in (("l", round(leg)), *turn)]


def bvbs_row(row: Row, titles: Sequence[str], grade: str) -> str:
    """`titles` are the project, the drawing and its revision.

    As in the guideline, the length and the mass are those of the outer legs. The machine takes off the bends.
    """
    bar, length = row.bar, row.cut_length if row.bar.is_coiled else sum(row.legs)
    mass, mandrel = f"{length * bar.mass / bar.length:.3f}", round(min(bar.mandrels, default=0))
    values = *map(_ascii, titles), bar.mark, length, row.count, mass, f"{bar.diameter:g}", grade, mandrel, ""
    return bvbs_line(list(zip("jriplnedgsv", values, strict=True)), _geometry(row))


def bvbs_text(design: Design) -> str:
    """A design that fails says so in every line, in place of the drawing's number; and so do bars that exist.

    BF2D has no spirals, and no bars that are known only by their area.
    """
    job, setup = design.job, design.job.sheet
    number = (setup.number or "") if design.passed else "FAILS ITS CHECKS"
    titles = (
        setup.project or job.name,
        number if design.load_factor is None else EXISTING,
        setup.revision or "",
    )
    return "".join(
        bvbs_row(row, titles, f"B{job.fyk:.0f}") + "\r\n"
        for row in schedule_of(design.cage)
        if not row.pitch and row.bar.section is None
    )
