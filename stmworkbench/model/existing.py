"""The steel that a part already has."""

from __future__ import annotations

from dataclasses import dataclass

STRENGTHS = ("design", "nominal", "mean")
ENDS = ("straight", "anchored", "hook", "loop", "lap", "plate", "weld", "cut")


@dataclass(frozen=True)
class GivenBar:
    """A path with two coordinates stands for all the bars behind each other there; one with three, for one bar."""

    path: tuple[tuple[float, ...], ...]
    area: float | None = None  # of them all, in place of a diameter
    diameter: float | None = None
    count: int = 1
    fyk: float | None = None
    ends: tuple[str, str] = ("straight", "straight")
    loss: float | None = None
    name: str = ""
    role: str | None = None
    mandrel: float | None = None  # of its sharp corners


@dataclass(frozen=True)
class WebSteel:
    axis: int
    ratio: float  # of both faces together
    fyk: float | None = None
    loss: float | None = None


@dataclass(frozen=True)
class Existing:
    bars: tuple[GivenBar, ...] = ()
    web: tuple[WebSteel, ...] = ()
    loss: float = 0.0  # the share of section that corrosion has taken, where a bar gives none of its own
    strengths: str = STRENGTHS[0]

    @property
    def has_steel(self) -> bool:
        return bool(self.bars or any(web.ratio for web in self.web))

    def left_of(self, steel: GivenBar | WebSteel) -> float:
        """The share of its section."""
        return 1 - (self.loss if steel.loss is None else steel.loss)
