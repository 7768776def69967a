"""The steel that a part already has, as the job gives it."""

from __future__ import annotations

from dataclasses import dataclass

DESIGN_STRENGTHS = "design"  # by the code's rules, with its factors
NOMINAL_STRENGTHS = "nominal"  # by the same rules, with every factor 1
MEAN_STRENGTHS = "mean"  # the best estimate of the load at failure, whatever the code
STRENGTHS = (DESIGN_STRENGTHS, NOMINAL_STRENGTHS, MEAN_STRENGTHS)

ENDS = ("straight", "anchored", "hook", "loop", "lap", "plate", "weld", "cut", "head", "coupler")  # of a bar


@dataclass(frozen=True)
class GivenBar:
    """An existing bar, by its centre line.

    A path with two coordinates stands for all the bars behind each other there; one with three, for one bar.
    """

    path: tuple[tuple[float, ...], ...]
    area: float | None = None  # of them all, in place of a diameter
    diameter: float | None = None
    count: int = 1
    fyk: float | None = None  # in place of the job's
    ends: tuple[str, str] = ("straight", "straight")
    loss: float | None = None  # the share of its section that corrosion has taken
    name: str = ""
    role: str | None = None
    mandrel: float | None = None  # the diameter that its sharp corners are bent on
    is_plain: bool | None = None  # whether it has no ribs, in place of what the job says of all

    @property
    def is_in_elevation(self) -> bool:
        """Its path has two coordinates."""
        return len(self.path[0]) == 2


@dataclass(frozen=True)
class WebSteel:
    """Steel that is spread evenly over a plane part, in one direction."""

    axis: int  # 0 for bars along x, 1 for bars along y
    ratio: float  # of both faces together
    fyk: float | None = None
    loss: float | None = None


@dataclass(frozen=True)
class Existing:
    """All the existing steel of a job, and the strengths that it is assessed with."""

    bars: tuple[GivenBar, ...] = ()
    web: tuple[WebSteel, ...] = ()
    loss: float = 0.0  # the share of section that corrosion has taken, where a bar gives none of its own
    strengths: str = DESIGN_STRENGTHS
    has_plain_bars: bool = False  # without ribs

    @property
    def has_web_steel(self) -> bool:
        return any(web.ratio for web in self.web)

    @property
    def has_steel(self) -> bool:
        return bool(self.bars) or self.has_web_steel

    @property
    def has_design_strengths(self) -> bool:
        return self.strengths == DESIGN_STRENGTHS

    @property
    def named_bars(self) -> list[tuple[str, GivenBar]]:
        """Each bar with its name, or else with its place in the job file."""
        return [(bar.name or f"bars[{number}]", bar) for number, bar in enumerate(self.bars)]

    def is_plain(self, bar: GivenBar) -> bool:
        return self.has_plain_bars if bar.is_plain is None else bar.is_plain

    def remaining_share(self, steel: GivenBar | WebSteel) -> float:
        """The share of its section that corrosion has left."""
        return 1 - (self.loss if steel.loss is None else steel.loss)
