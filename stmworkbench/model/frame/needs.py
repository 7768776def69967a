"""The steel that the checks of whole members ask for. Design lays the cage again until all of it is there."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from stmworkbench.model.frame.members import Member

# What bars are for. Each is also the last word of its group's name.
CHORDS = {-1: "bottom", 1: "top"}  # by the side of a beam's levels
MAIN = "main"
SIDE = "side"
STIRRUPS = "stirrups"  # and the ties of a column
ANCHOR_BARS = "anchor u-bars"
LOOPS = "loops"
LEVEL_LINKS = "level links"
UPRIGHT_LINKS = "upright links"
LEDGE_LINKS = "ledge links"
HOLE_LINKS = "hole links"
TRIMMING = "trimming"


class Use(NamedTuple):
    """One group of bars, by what it is for."""

    member: Member
    what: str
    feature: Any = None  # the corbel, the hole or the end that it belongs to


@dataclass(frozen=True)
class BarNeed:
    use: Use
    extra: float = -math.inf  # the area beyond that which the group has; negative where it has too much
    max_spacing: float = math.inf
    min_diameter: float = 0.0


@dataclass(frozen=True)
class LinkNeed:
    """Over a stretch of a member. The areas are all that is needed there, in mm² per mm."""

    use: Use
    stretch: tuple[float, float]
    area: float = 0.0  # of all the legs that run over the member's depth
    area_across: float = 0.0  # and of those across its width
    outer_leg: float = 0.0  # of each outer leg alone
    max_spacing: float = math.inf
    max_leg_spacing: float = math.inf
    min_diameter: float = 0.0


Need = BarNeed | LinkNeed
