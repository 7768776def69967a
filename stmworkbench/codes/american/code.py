"""The rules for ties and bars that ACI 318 and AASHTO LRFD share. Both factor resistances, and not materials."""

from typing import ClassVar

from stmworkbench.codes.american.bars import NO_5_LIMIT, NO_8_LIMIT, NO_11_LIMIT
from stmworkbench.codes.american.heads import AciHeadRules
from stmworkbench.codes.base import Code, Embedment
from stmworkbench.codes.rules.bearings import similar_area_scale
from stmworkbench.codes.rules.workings import UNIT_RUN, largest
from stmworkbench.model.checks import Cited
from stmworkbench.model.job import Tendon
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import FORCE_IN_N, INCH, KSI, LENGTH, STRESS

MAX_COMPRESSION_YIELD = 420.0  # of bars along a strut: ACI 318, 23.4.1
TENDON_YIELD_SHARE = 0.85  # fpy / fpu
MIN_DEVELOPMENT = 12 * INCH
NO_GAIN = Message("this edition gives no gain")


def in_ksi(stress: float) -> float:
    """To compare with a limit in ksi: a stress that was given as that limit is equal to it."""
    return round(stress / KSI, 6)


def min_hook_development(diameter: float) -> float:
    return max(8 * diameter, 6 * INCH)


class American(Code):
    """Every clause is cited under `title`, so a later edition need only give the articles that it renumbers."""

    articles: ClassVar[dict[str, str]]  # on: model, cover, stirrup, bundle, bend, lap, tie, compression
    concrete_phi: ClassVar[float]  # of struts and nodes
    tie_phi: ClassVar[float]
    lap_factors: ClassVar[tuple[float, float]] = (1.3, 1.3)  # with up to half of the bars lapped together, and more
    curved_bar_clause: ClassVar[str] = "ACI 318-19, 23.10.2, 23.10.3"  # adopted by the codes that have no such rule

    head_rules = AciHeadRules

    extends_nodal_zone = True
    relies_on_min_mesh = True
    counts_inner_mesh = True  # its ratio is of all the steel within one spacing
    confines_any_bearing = True
    harmless_ducts = (0.0, 1 / 8)  # adopted from EN 1992-1-1:2004, 6.2.3(6)
    spalling_share = 0.02
    jacking_factor = 1.2

    def clause(self, article: str) -> str:
        return f"{self.title}, {article}"

    def clause_on(self, topic: str) -> str:
        return self.clause(self.articles[topic])

    @property
    def model_clause(self) -> str:
        return self.clause_on("model")

    @property
    def cover_clause(self) -> str:
        return self.clause_on("cover")

    @property
    def stirrup_clause(self) -> str:
        return self.clause_on("stirrup")

    @property
    def bundle_clause(self) -> str:
        return self.clause_on("bundle")

    @property
    def phi(self) -> float:
        """On struts and nodes."""
        return self.concrete_phi if self.is_factored else 1.0

    @property
    def concrete_factor(self) -> float:
        return self.phi

    @property
    def tie_factor(self) -> float:
        """φ on ties."""
        return self.tie_phi if self.is_factored else 1.0

    # Ties, struts and nodes

    def tie_stress(self) -> Cited:
        formula = Formula("φ fy = {phi:.2f} × {fy:g}", phi=self.tie_factor, fy=STRESS.number(self.fyk))
        return Cited(self.tie_factor * self.fyk, self.clause_on("tie"), formula)

    def compression_steel_stress(self) -> Cited:
        formula = Formula(
            "φ f's = {phi:g} × min({fy:g}, {cap:g})",
            phi=self.phi,
            fy=STRESS.number(self.fyk),
            cap=STRESS.number(MAX_COMPRESSION_YIELD),
        )
        return Cited(self.phi * min(self.fyk, MAX_COMPRESSION_YIELD), self.clause_on("compression"), formula)

    def tendon_rise(self, tendon: Tendon, allowed: float) -> float:
        """Δfp: what the code allows, as far as the tendon does not yield."""
        return min(allowed, TENDON_YIELD_SHARE * tendon.fpk - tendon.force / tendon.area)

    def factored_tendon(self, tendon: Tendon, allowed_rise: float) -> Cited:
        """`tendon_stress` where φ applies to the prestress too, which the loads hold in full."""
        prestress = tendon.force / tendon.area
        rise = self.tendon_rise(tendon, allowed_rise)
        formula = Formula(
            "φ (fse + Δfp) - fse = {phi:g} × ({fse:.0f} + {rise:.0f}) - {fse:.0f}",
            phi=self.tie_factor,
            fse=STRESS.number(prestress),
            rise=STRESS.number(rise),
        )
        return Cited(self.tie_factor * (prestress + rise) - prestress, self.clause_on("tie"), formula)

    def bursting(self, width: float, room: float, length: float) -> tuple[Cited, float] | None:
        """The minimum distributed steel is deemed to take it."""
        return None

    def bearing_scale(self, sides: tuple[float, float], rooms: tuple[float, float], depth: float) -> float:
        """These codes let A2 spread at 2 to 1. The steeper spread of the Eurocode is taken, which gives less."""
        return similar_area_scale(sides, rooms, depth)

    # Development and laps

    def excess(self, bar: Embedment) -> float:
        """As,req / As, by which a development length may be shortened."""
        return bar.stress / (self.tie_factor * self.fyk)

    def is_well_covered(self, hook: Embedment) -> bool:
        """Whether a hook earns the factor for cover."""
        return hook.side_cover >= 2.5 * INCH and hook.tail_cover >= 2 * INCH

    def lap(self, bar: Embedment, share: float) -> Cited:
        up_to_half, more = self.lap_factors
        factor = more if share > 0.5 else up_to_half
        length = self.anchorage(bar).value
        formula = Formula("lst = {factor:g} ld = {factor:g} × {ld:.0f}", factor=factor, ld=LENGTH.number(length))
        return Cited(factor * length, self.clause_on("lap"), formula)

    def bond_cover(self, diameter: float, aggregate: float) -> Cited:
        formula = Message("db = {db:g}, so that the development length holds", db=LENGTH.number(diameter))
        return Cited(diameter, self.cover_clause, formula)

    # Bends: ACI 318, Tables 25.3.1 and 25.3.2

    def hook_tail(self, diameter: float) -> float:
        return 12 * diameter

    def stirrup_tail(self, diameter: float) -> float:
        return max(6 * diameter, 75.0) if diameter <= NO_5_LIMIT else 12 * diameter

    def stirrup_mandrel(self, diameter: float) -> Cited:
        if diameter <= NO_5_LIMIT:
            return Cited(4 * diameter, self.clause_on("bend"), "4 db")
        return self.hook_mandrel(diameter)

    def hook_mandrel(self, diameter: float) -> Cited:
        if diameter <= NO_8_LIMIT:
            factor = 6
        elif diameter <= NO_11_LIMIT:
            factor = 8
        else:
            factor = 10
        return Cited(factor * diameter, self.clause_on("bend"), Formula("{factor} db", factor=factor))

    def bend_mandrel(self, diameter: float, force: float, half_spacing: float, angle: float) -> Cited:
        """A bar that carries force round its bend makes a curved-bar node."""
        side_cover = max(half_spacing - diameter / 2, 1.0)
        for_side_cover = max(1.0, 2 * diameter / side_cover)
        nominal_force = force / self.tie_factor
        strut_width = 2 * half_spacing
        formula = Formula(
            "2 rb = 4 As fy / (bs f'c) × 2db/cc = 4 × {force:.0f} / ({bs:.0f} × {fc:g}) × {cover:.2f}",
            force=FORCE_IN_N.number(nominal_force),
            bs=LENGTH.number(strut_width),
            fc=STRESS.number(self.fck),
            cover=for_side_cover,
        )
        crushing = Cited(4 * nominal_force / (strut_width * self.fck) * for_side_cover, self.curved_bar_clause, formula)
        return largest(self.hook_mandrel(diameter), crushing)


def mesh_of_both_faces(ratio: float, thickness: float, clause: Text) -> Cited:
    """`min_mesh`, from the ratio that a code asks of the two faces together."""
    formula = Formula("{ratio:g} × {t:g} × {run} / 2", ratio=ratio, t=LENGTH.number(thickness), run=UNIT_RUN)
    return Cited(ratio / 2 * thickness, clause, formula)
