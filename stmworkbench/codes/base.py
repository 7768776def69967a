"""What the workbench asks of a design code. Units: N, mm, MPa, radians.

A new code subclasses `Code`, or a code that it is close to. Here and in each group in `rules/`:

- It must give every abstract method, and every class variable that has no value.
- A docstring that says "Default" tells what holds unless the code gives its own. A default either asks for nothing
  and takes no gain, or follows from the code's other rules, or adopts another code's rule and cites it in the report.
- The other methods combine those, and are the same for every code.

A subclass of another code inherits that code's numbers too. It must cite them as that code's, or confirm each one.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import ClassVar

from stmworkbench.codes.pn_02.corbels import PolishHungCorbelRules
from stmworkbench.codes.pn_02.dapped_ends import PolishDappedEndRules
from stmworkbench.codes.rules.actions import ActionRules
from stmworkbench.codes.rules.caps import CapRules
from stmworkbench.codes.rules.columns import ColumnRules
from stmworkbench.codes.rules.corbels import CorbelRules
from stmworkbench.codes.rules.dapped_ends import DappedEndRules
from stmworkbench.codes.rules.heads import HeadRules
from stmworkbench.codes.rules.ledges import LedgeRules
from stmworkbench.codes.rules.sections import SectionRules
from stmworkbench.codes.rules.service import ServiceRules
from stmworkbench.codes.rules.torsion import TorsionRules
from stmworkbench.model.checks import Cited
from stmworkbench.model.job import Tendon
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import ByUnits, Formula, Message, Text
from stmworkbench.text.units import LENGTH, STRESS

STEEL_MODULUS = 200e3  # Es
EFFECTIVE_DEPTH = 0.9  # of the part's size, for the spacing of the mesh
PARAMETER_RANGE = (0.4, 2.0)  # times its default: a national parameter beyond that is taken for a mistake


@dataclass(frozen=True)
class Embedment:
    """A bar to be anchored."""

    diameter: float
    stress: float
    good_bond: bool
    confinement: float  # the smallest of its covers and half its clear spacing
    bent: bool = False
    top_bar: bool = False
    side_cover: float = 0.0  # square to the plane of a hook
    spacing: float = 0.0  # of the bars, centre to centre
    pressure: float = 0.0  # across it, from a bearing
    welded: bool = False  # to a cross bar
    tail_cover: float = 0.0  # on the outside of a hook's tail


@dataclass(frozen=True)
class Confinement:
    """Of a core by its hoops."""

    efficiency: float  # in plan times in height
    pressure: float  # design value, before the efficiency


@dataclass(frozen=True)
class Code(ABC):
    """A code with the materials of one job: its rules for struts, ties, nodes and bars, and its other groups."""

    fck: float
    fyk: float
    parameters: Mapping[str, float] = field(default_factory=dict)  # national ones, where the code has any
    is_factored: bool = True  # otherwise every partial and resistance factor is 1
    is_existing: bool = False  # the materials are as found, and may lie outside the code's range
    has_mesh: bool = True
    counts_spreading: bool = True  # of bottles and under narrow plates, which needs steel across it
    is_stressing: bool = False  # fck is the strength when the tendons are stressed

    name: ClassVar[str]  # in job files
    title: ClassVar[str]  # in clauses
    list_position: ClassVar[int] = 800  # lists of codes go by this, then by name. From 900, it is no whole code
    basis: ClassVar[Text] = ""  # for one that is no whole code: what the rest is taken from
    fck_range: ClassVar[tuple[float, float]]
    fyk_range: ClassVar[tuple[float, float]]
    annexes: ClassVar[Mapping[str, Mapping[str, float]]] = {}  # national parameters. The first set is the default
    partial_factors: ClassVar[tuple[str, ...]] = ()  # those among them that are 1 for nominal strengths

    section_rules: ClassVar[type[SectionRules]]
    column_rules: ClassVar[type[ColumnRules]]
    cap_rules: ClassVar[type[CapRules]]
    action_rules: ClassVar[type[ActionRules]]
    service_rules: ClassVar[type[ServiceRules]]
    head_rules: ClassVar[type[HeadRules]] = HeadRules
    torsion_rules: ClassVar[type[TorsionRules]] = TorsionRules
    ledge_rules: ClassVar[type[LedgeRules]] = LedgeRules
    corbel_rules: ClassVar[type[CorbelRules] | None] = None  # None: the truss alone, unless a job names others
    # Only PN-B-03264 has these two. Other codes adopt and cite them; for a dapped end, only where a job names one.
    hung_corbel_rules: ClassVar[type[CorbelRules]] = PolishHungCorbelRules
    dapped_end_rules: ClassVar[type[DappedEndRules]] = PolishDappedEndRules

    harmless_ducts: ClassVar[tuple[float, float]]  # the share of the thickness that ducts may take: unbonded, bonded
    spalling_share: ClassVar[float]  # of the force on a plate, as tension along the loaded face
    jacking_factor: ClassVar[float]  # the load factor on a jacking force

    loops_anchor_corbels: ClassVar[bool] = False  # a level loop anchors a short corbel's tie at its tip, by itself
    relies_on_min_mesh: ClassVar[bool] = False  # for the strength of struts and nodes, so a column needs it too
    counts_inner_mesh: ClassVar[bool] = False  # the inner legs of stirrups count towards `min_mesh`
    extends_nodal_zone: ClassVar[bool] = False  # anchorage starts at the strut's side, not the plate's edge
    confines_any_bearing: ClassVar[bool] = False  # in a block: with the node's faces and struts, ties or none
    develops_round_bends: ClassVar[bool] = False  # bond counts round any bend, not only on along another tie
    checks_smeared_nodes: ClassVar[bool] = False
    spreads_bearings: ClassVar[bool] = False  # at 45° down to the tie, and lets each strut bear on a whole side
    has_flat_pile_nodes: ClassVar[bool] = False  # a strut gets the pile alone, and anchorage starts at its axis
    sets_min_strut_angle: ClassVar[bool] = False  # `min_strut_angle` is its own rule
    is_estimate: ClassVar[bool] = False  # of the load at failure: it has no rules, and no margin
    deducts_bars: ClassVar[bool] = False  # from the width of a strut that they cross

    def __post_init__(self) -> None:
        if not (self.is_existing or self.is_stressing):
            _require_in_range("concrete.fck", self.fck, self.fck_range, self.title)
            _require_in_range("steel.fyk", self.fyk, self.fyk_range, self.title)

    @classmethod
    def parameter_range(cls, key: str, default: float) -> tuple[float, float]:
        """The values that a job may give a national parameter. Default: plausible ones, and no factor under 1."""
        low = 1.0 if key in cls.partial_factors else PARAMETER_RANGE[0] * default
        return low, PARAMETER_RANGE[1] * default

    # The other groups of rules

    @property
    def sections(self) -> SectionRules:
        return self.section_rules(self)

    @property
    def columns(self) -> ColumnRules:
        return self.column_rules(self)

    @property
    def caps(self) -> CapRules:
        return self.cap_rules(self)

    @property
    def actions(self) -> ActionRules:
        return self.action_rules(self)

    @property
    def service(self) -> ServiceRules:
        return self.service_rules(self)

    @property
    def heads(self) -> HeadRules:
        return self.head_rules(self)

    @property
    def torsion(self) -> TorsionRules:
        return self.torsion_rules(self)

    @property
    def ledges(self) -> LedgeRules:
        return self.ledge_rules(self)

    @classmethod
    def has_own_corbel_rules(cls) -> bool:
        return cls.corbel_rules is not None and cls.corbel_rules.code_name == cls.name

    @classmethod
    def has_own_dapped_end_rules(cls) -> bool:
        return cls.dapped_end_rules.code_name == cls.name

    # Clauses for the checks that have no formula of the code's. Each may be given as a plain class variable.

    @property
    @abstractmethod
    def model_clause(self) -> Text:
        """On what makes a strut-and-tie model valid."""

    @property
    def hung_load_clause(self) -> Text:
        """On the steel that hangs a load up. Default: that on the model."""
        return self.model_clause

    @property
    @abstractmethod
    def cover_clause(self) -> Text: ...

    @property
    @abstractmethod
    def stirrup_clause(self) -> Text:
        """On the anchorage of a stirrup."""

    @property
    @abstractmethod
    def bundle_clause(self) -> Text:
        """On bars that touch."""

    @abstractmethod
    def spreading_clause(self, is_anchorage: bool) -> Text:
        """On the steel across a force that spreads from a plate, or from a tendon's anchorage."""

    # Materials

    @property
    def gamma_c(self) -> float:
        """Default: the national parameter; or 1, under a code that factors resistances instead."""
        return self.parameters.get("gamma_c", 1.0)

    @property
    def gamma_s(self) -> float:
        """Default: as for `gamma_c`."""
        return self.parameters.get("gamma_s", 1.0)

    @property
    def fcd(self) -> float:
        """Default: fck / γc."""
        return self.fck / self.gamma_c

    @property
    def concrete_factor(self) -> float:
        """On the strength of the concrete in the stress field, which has its own brittleness. Default: fcd / fck."""
        return self.fcd / self.fck

    @property
    def fyd(self) -> float:
        return self.fyk / self.gamma_s

    # Ties. Every stress from here on is a design value, with its partial or resistance factor.

    @abstractmethod
    def tie_stress(self) -> Cited:
        """Of the bars of a tie."""

    def full_bar_stress(self) -> float:
        """That of a fully used bar, in a tie or in a section, for its laps and anchorage. Default: that of a tie."""
        return self.tie_stress().value

    def stirrup_stress(self) -> Cited:
        """Of a tie across a member, and of hoops. Default: that of any tie."""
        return self.tie_stress()

    @abstractmethod
    def compression_steel_stress(self) -> Cited:
        """Of bars along a strut."""

    @abstractmethod
    def tendon_stress(self, tendon: Tendon) -> Cited:
        """What a tendon adds to a tie, beyond the prestress that is among the loads."""

    # Struts

    def min_strut_angle(self) -> Cited:
        """Between a strut and a tie at one node. Default: adopts ACI 318-19."""
        reason = Message("{code} sets no least angle, so 25° is adopted", code=self.title)
        return Cited(math.radians(25), "ACI 318-19, 23.2.7", reason)

    @abstractmethod
    def strut_stress(self, strut: Strut) -> Cited:
        """The effective strength of a strut, in a part that has the minimum mesh."""

    def strut_in_block(self, strut: Strut) -> Cited:
        """In a block, which has no mesh through it. Default: as with a mesh."""
        return self.strut_stress(strut)

    def strut_without_mesh(self, strut: Strut) -> Cited:
        """In an existing plane part that lacks the minimum mesh. Default: as in a block."""
        return self.strut_in_block(strut)

    def strut_limit(self, strut: Strut) -> Cited:
        """The strength that a strut in a plane part is checked against, with the steel that the part has."""
        if strut.state is StrutState.SPLIT and not self.counts_spreading:
            strut = replace(strut, state=StrutState.CRACKED)
        strength = self.strut_stress(strut) if self.has_mesh else self.strut_without_mesh(strut)
        return self._at_its_age(strength)

    @abstractmethod
    def bursting(self, width: float, room: float, length: float) -> tuple[Cited, float] | None:
        """At one end of a bottle-shaped strut: the tension across it over its force, and the length that this acts on.

        `width` is the strut's at the node, and `room` that which it can spread to.
        None where the minimum mesh is deemed to take the tension.
        """

    def confined_gain(self, confinement: Confinement) -> Cited:
        """The factor on the strength of a core inside hoops. Default: 1."""
        return Cited(1.0, self.model_clause, Message("no gain is taken for hoops"))

    # Nodes

    @abstractmethod
    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        """The effective strength of one face of a nodal zone. `angle` is the smallest between a strut and a tie."""

    def unreinforced_node(self, kind: NodeKind, face: Face, angle: float | None) -> Cited:
        """In a block, or in a plane part that lacks its mesh. Default: as with a mesh."""
        return self.node_stress(kind, face, angle)

    def node_limit(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        """The strength that a node in a plane part is checked against, with the steel that the part has."""
        if self.has_mesh:
            return self._at_its_age(self.node_stress(kind, face, angle))
        return self._at_its_age(self.unreinforced_node(kind, face, angle))

    def _at_its_age(self, limit: Cited) -> Cited:
        """While tendons are stressed, the code's limit on anchorage zones holds too."""
        if not self.is_stressing:
            return limit
        anchorage_zone = self.actions.anchorage_zone_stress()
        if anchorage_zone and anchorage_zone.value < limit.value:
            limit = anchorage_zone
        formula = Message(
            "{formula}; at stressing, {symbol} = {fck:g}",
            formula=limit.formula,
            symbol=ByUnits(metric="fck", us="f'ci"),
            fck=STRESS(self.fck),
        )
        return replace(limit, formula=formula)

    def checks_tie_face(self, ends_there: bool) -> bool:
        """Whether a tie's force counts as a pressure on its node, where it ends or goes on in line. Default: never."""
        return False

    def faced_ties(self, truss: Truss, node: int) -> list[int]:
        """The ties whose faces of that nodal zone are checked."""
        ties = [member for member in truss.members_at(node) if truss.tension[member]]
        return [tie for tie in ties if self.checks_tie_face(truss.ends_at(tie, node))]

    @abstractmethod
    def bearing_scale(self, sides: tuple[float, float], rooms: tuple[float, float], depth: float) -> float:
        """√(Ac1/Ac0) for a plate with those sides, on concrete of that depth that gives each side that much room."""

    @abstractmethod
    def bearing_gain(self, scale: float) -> Cited:
        """The factor on the strength under a plate, from its `bearing_scale`."""

    def triaxial_gain(self, lateral: float, scale: float) -> Cited:
        """The factor on a node of struts alone, under a bearing. `lateral` is its smallest compression. Default: 1."""
        return Cited(1.0, self.model_clause, Message("no gain is taken for triaxial compression"))

    # Anchorage and laps

    @abstractmethod
    def anchorage(self, bar: Embedment) -> Cited:
        """The anchorage or development length in tension, along the bar's axis."""

    def hook(self, bar: Embedment) -> Cited | None:
        """The length needed to the outside of a standard hook or loop. Default: None, so a hook gives no gain."""
        return None

    @abstractmethod
    def lap(self, bar: Embedment, share: float) -> Cited:
        """The lap length in tension, where that share of the bars is lapped in one section."""

    def unanchored_share(self, bar: Embedment, length: float) -> float:
        """The share of its force that a bar still carries after a length of bond."""
        return min(1.0, max(0.0, 1 - length / self.anchorage(bar).value))

    # Bends. A mandrel is given by its diameter.

    @abstractmethod
    def hook_tail(self, diameter: float) -> float:
        """The straight length after a standard 90° bend."""

    @abstractmethod
    def stirrup_tail(self, diameter: float) -> float:
        """The straight length after a stirrup's closing 90° bend."""

    @abstractmethod
    def stirrup_mandrel(self, diameter: float) -> Cited:
        """The minimum for a stirrup."""

    def hook_mandrel(self, diameter: float) -> Cited:
        """The minimum for a standard hook. Default: that of a stirrup."""
        return self.stirrup_mandrel(diameter)

    @abstractmethod
    def bend_mandrel(self, diameter: float, force: float, half_spacing: float, angle: float) -> Cited:
        """The minimum for a bar that enters a bend of that angle with a force.

        `half_spacing` is from its axis to the side face, or half way to the next bar.
        """

    # Cover, spacing and mesh

    @abstractmethod
    def bond_cover(self, diameter: float, aggregate: float) -> Cited:
        """The minimum cover for bond, whatever the exposure."""

    @abstractmethod
    def clear_spacing(self, diameter: float, aggregate: float) -> Cited:
        """The minimum between parallel bars."""

    def leg_spacing(self, depth: float) -> Cited:
        """The maximum between a stirrup's legs, across the thickness. Default: adopts EN 1992-1-1:2004."""
        formula = Formula("min(0.75 d, {cap:g}), d = {d:.0f}", cap=LENGTH.number(600), d=LENGTH.number(depth))
        return Cited(min(0.75 * depth, 600), "EN 1992-1-1:2004, 9.2.2(8)", formula)

    @abstractmethod
    def min_mesh(self, thickness: float) -> Cited:
        """The minimum distributed steel of a D region: mm² per mm, on each face and in each direction."""

    @abstractmethod
    def mesh_spacing(self, thickness: float, depth: float) -> Cited:
        """The maximum spacing of that steel."""


def _require_in_range(where: str, strength: float, limits: tuple[float, float], title: str) -> None:
    low, high = limits
    if low <= strength <= high:
        return
    is_in_other_units = not low / 1.5 < strength < 5 * high
    if is_in_other_units:
        hint = Message("{where}: {value:g} is outside {low:g} to {high:g} MPa. If it is in psi or ksi, add the unit.")
        in_metric = hint.filled(where=where, value=strength, low=low, high=high)
        in_us_units = Message(
            "{where}: it reads as {value}, which is outside {low} to {high}. A number without a unit is metric.",
            where=where,
            value=STRESS(strength),
            low=STRESS.number(low),
            high=STRESS(high),
        )
        raise InputError(ByUnits(metric=in_metric, us=in_us_units))
    refusal = Message(
        "{where}: {value:g} is outside {low:g} to {high:g}, the range of {code}.", where=where, code=title
    )
    raise InputError(refusal.filled(value=STRESS(strength), low=STRESS.number(low), high=STRESS(high)))
