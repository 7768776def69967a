"""The panel of a new or an existing analysis of a plane part, a block or whole members."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from stmworkbench.codes import CODES, OWN_CORBEL_RULES
from stmworkbench.document import api, settings
from stmworkbench.document.editing import undo_step
from stmworkbench.document.numbers import in_mpa
from stmworkbench.document.objects import PORTIONS
from stmworkbench.document.solids.block import bodies_of
from stmworkbench.document.solids.frame.reading import Members, NotMembers, readings_of
from stmworkbench.document.solids.plane import Plane, Portion, planes_of
from stmworkbench.document.stored import parsed
from stmworkbench.document.to_job import plane_of
from stmworkbench.formats.jobs.block_fields import SOIL
from stmworkbench.gui import selection
from stmworkbench.gui.bars.standards import change_bar_sizes
from stmworkbench.gui.defaults import CAP_COVER, finish_new_analysis, preference, preferred_bar_sizes, words_for_new
from stmworkbench.gui.material_titles import CONCRETE_TITLE, STEEL_TITLE
from stmworkbench.gui.preferences import BAR_TITLES
from stmworkbench.gui.qt import QtWidgets
from stmworkbench.gui.scene import shapes
from stmworkbench.gui.solid_texts import block_axes, block_size, frame_findings, frame_size, plane_findings, plane_size
from stmworkbench.gui.widgets.fields import QuantityField, quietly
from stmworkbench.gui.widgets.panel import Panel
from stmworkbench.model.frame.members import Y
from stmworkbench.model.parts.block import Soil
from stmworkbench.model.parts.frame import Frame
from stmworkbench.model.parts.prism import Part
from stmworkbench.output.views.frame.in_space import edges_of
from stmworkbench.text.errors import InputError
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message, Text, joined
from stmworkbench.text.units import LENGTH, NUMBER, SOIL_PRESSURE, STRESS, UNIT_WEIGHT, Dimension

PLANE, BLOCK, MEMBERS = range(3)
KIND_TITLES = {
    PLANE: Message("A plane part"),
    BLOCK: Message("A pile cap or a block"),
    MEMBERS: Message("Whole members, in space"),
}
SIZE_TEXTS = {PLANE: plane_size, BLOCK: block_size, MEMBERS: frame_size}
PORTION_TITLES = dict(
    zip(PORTIONS, (Message("The whole solid"), Message("A length along x"), Message("A length along y")), strict=True)
)
ANNEX_TITLES = {"recommended": Message("recommended")}  # any other is a proper name

# A solid that could be either is offered first as a block if it is this thick, and this stocky.
MIN_BLOCK_THICKNESS = 600.0  # mm
MAX_BLOCK_SLENDERNESS = 6  # its longer side over its thickness

SOIL_FIELDS = {  # zero leaves one out
    "allowable_pressure": (Message("Allowable soil pressure"), SOIL_PRESSURE),
    "design_pressure": (Message("Design bearing resistance"), SOIL_PRESSURE),
    "friction": (Message("Friction on the base"), NUMBER),
}


class AnalysisPanel(Panel):
    def __init__(self, analysis: Any = None, solid: Any = None) -> None:
        super().__init__(Message("Strut-and-tie analysis"), "analysis", analysis)
        self.solid = analysis.Solid if analysis else solid
        self.readings = {_kind_of(analysis): [plane_of(analysis)]} if analysis else _readings(solid)
        self.kind = self.add_choice(
            Message("Design it as"), "kind", {kind: KIND_TITLES[kind] for kind in self.readings}
        )
        self.kind.setEnabled(len(self.readings) > 1)
        self.plane = self.add_choice(Message("Plane"), "plane", [""])
        self.found = self.add_text("", "found")
        self._add_code()
        self._add_materials()
        self._add_plane_fields()
        self._add_block_fields()

        self.overlay = self.add_overlay(self.solid.Document)
        self.portion.currentIndexChanged.connect(self.reported(self._portion_chosen))
        for signal in (self.plane.currentIndexChanged, self.start.textChanged, self.end.textChanged):
            signal.connect(self.reported(self._preview))
        self.kind.currentIndexChanged.connect(self.reported(self._kind_chosen))
        if not analysis:
            self.bar_sizes.currentIndexChanged.connect(self.reported(self._bar_sizes_chosen))
        self.reported(self._kind_chosen)()

    def objects(self) -> list[Any]:
        return [self.analysis, self.solid]

    @property
    def is_block(self) -> bool:
        return bool(self.kind.value() == BLOCK)

    @property
    def is_plane(self) -> bool:
        return bool(self.kind.value() == PLANE)

    @property
    def chosen_plane(self) -> Plane:
        number: int = self.plane.value()
        return self.readings[self.kind.value()][number]

    def _default(self, name: str) -> Any:
        """Of a new analysis, in the panel's units."""
        value = preference(name, self.words.units)
        if name == "Cover" and self.is_block:
            return max(value, CAP_COVER[self.words.units])
        return value

    def _add_code(self) -> None:
        code = self.analysis.Code if self.analysis else self._default("Code")
        self.code = self.add_choice(Message("Code"), "code", list(CODES), code)
        self.annex = self.add_choice(Message("National parameters"), "annex", [""])
        self.code.currentIndexChanged.connect(self._offer_annexes)
        self._offer_annexes()
        bar_sizes = self.analysis.BarSizes if self.analysis else preferred_bar_sizes()
        self.bar_sizes = self.add_choice(Message("Bars"), "bar_sizes", BAR_TITLES, bar_sizes)

    def _add_materials(self) -> None:
        self.with_defaults: dict[str, Any] = {}  # the fields, by the name of their preference
        self.fck = self._add_material(CONCRETE_TITLE, "Fck", STRESS, "ConcreteStrength")
        self.fyk = self._add_material(STEEL_TITLE, "Fyk", STRESS, "SteelStrength")
        self.cover = self._add_material(Message("Cover"), "Cover", LENGTH, "Cover")
        self.exposure = self.add_choice(Message("Exposure class"), "exposure", [""])
        self.exposure.setToolTip(self.words(Message("It sets the minimum cover and the crack limit")))
        self.code.currentIndexChanged.connect(self._offer_exposures)
        self._offer_exposures()
        self.unit_weight = self._add_material(Message("Self-weight"), "UnitWeight", UNIT_WEIGHT, "UnitWeight")
        tip = Message("The unit weight of the concrete. Zero leaves the self-weight out")
        self.unit_weight.setToolTip(self.words(tip))

    def _add_material(self, title: Message, name: str, dimension: Dimension, property_name: str) -> Any:
        field = add_property(self, title, name.lower(), dimension, property_name, self._default(name))
        self.with_defaults[name] = field
        return field

    def _add_plane_fields(self) -> None:
        analysis = self.analysis
        given = "null"
        with self.reporting():
            given = json.dumps(parsed(analysis, "Members") if analysis else None)
        titles = {given: Message("As in the Members property")} | _member_titles()
        self.members = self.add_choice(Message("Rules for members"), "members", titles, given)
        counts_flanges = bool(analysis and analysis.CountFlanges)
        self.flanges = self.add_tick(Message("Count the flanges"), "count_flanges", counts_flanges)
        self.portion = self.add_choice(Message("Take"), "portion", PORTION_TITLES, analysis and analysis.Portion)
        self.start = add_property(self, Message("From"), "start", LENGTH, "PortionStart", 0.0)
        self.end = add_property(self, Message("To"), "end", LENGTH, "PortionEnd", 0.0)

    def _add_block_fields(self) -> None:
        is_on_base = bool(self.analysis and self.analysis.OnBase)
        self.on_base = self.add_tick(Message("On a base, not piles"), "on_base", is_on_base)
        self.embedment = add_property(self, Message("Piles reach in by"), "embedment", LENGTH, "Embedment", 0.0)
        tie_beam = QtWidgets.QLineEdit(self.analysis.TieBeam if self.analysis else "")
        tie_beam.setPlaceholderText(self.words(Message("Its name, if one holds a single row of piles")))
        self.tie_beam = self.add_row(Message("Tie beam"), "tie_beam", tie_beam)

        soil = Soil()
        with self.reporting():
            if self.analysis and self.analysis.Soil.strip():
                soil = SOIL.read(parsed(self.analysis, "Soil"), "soil")
        self.on_soil = self.add_tick(Message("On soil: a pad footing"), "on_soil", soil != Soil())
        self.soil = {
            name: self.add_quantity(title, name, dimension, dimension.to_file(getattr(soil, name) or 0.0))
            for name, (title, dimension) in SOIL_FIELDS.items()
        }
        self.on_soil.toggled.connect(self.reported(self._show_block_fields))

    def _show_block_fields(self, *_: object) -> None:
        is_on_soil = self.on_soil.isChecked()
        self.show_row(self.on_soil, self.is_block)
        for field in (self.on_base, self.embedment, self.tie_beam):
            self.show_row(field, self.is_block and not is_on_soil)
        for field in self.soil.values():
            self.show_row(field, self.is_block and is_on_soil)

    def _offer_annexes(self, *_: object) -> None:
        """The code's first one is its default, which the analysis holds as an empty text."""
        keeps_code = self.analysis and self.analysis.Code == self.code.value()
        given = self.analysis.Annex.strip() if keeps_code else ""
        titles: dict[str, Text] = {given: Message("As in the Annex property"), "": ""}
        for number, name in enumerate(CODES[self.code.value()].annexes):
            titles[name if number else ""] = ANNEX_TITLES.get(name, name)
        self.annex.offer(titles, given)
        self.show_row(self.annex, len(titles) > 1)

    def _offer_exposures(self, *_: object) -> None:
        """A class that the new code lacks stays in view, to be refused: dropping it would drop its checks."""
        chosen = self.exposure.value() or (self.analysis.Exposure.strip() if self.analysis else "")
        titles: dict[str, Text] = {"": Message("None: the cover is as given")}
        for name in (*CODES[self.code.value()].service_rules.exposure_classes, chosen):
            titles.setdefault(name, name)
        self.exposure.offer(titles, chosen)

    def _offer_planes(self, chosen: int) -> None:
        size_of = SIZE_TEXTS[self.kind.value()]
        sizes = [size_of(plane, self.measure(LENGTH)) for plane in self.readings[self.kind.value()]]
        with quietly(self.plane):
            self.plane.offer(dict(enumerate(sizes)), chosen)
        self.plane.setEnabled(len(sizes) > 1)

    def _kind_chosen(self) -> None:
        self._offer_planes(0)
        for field in (self.members, self.portion):
            self.show_row(field, self.is_plane)
        self._show_block_fields()
        if not self.is_plane:
            self.portion.choose(PORTIONS[0])
        if not self.analysis:
            self.cover.set_value(self._default("Cover"))
        self._preview()

    def _bar_sizes_chosen(self) -> None:
        """A new analysis changes to the units of its bars, and so do the defaults that have been left alone."""
        left_alone = [name for name, field in self.with_defaults.items() if field.holds(self._default(name))]
        is_code_left_alone = self.code.value() == self._default("Code")
        self.words = words_for_new(self.bar_sizes.value())
        for field in self.form.findChildren(QuantityField):
            field.show_in(self.words.units)
        for name in left_alone:
            self.with_defaults[name].set_value(self._default(name))
        if is_code_left_alone and self._default("Code") in self.code.values:
            self.code.choose(self._default("Code"))
        self._offer_planes(self.plane.value())
        self._preview()

    def _portion_axis(self) -> int | None:
        """0 for a length along x, 1 for one along y, and None for the whole solid."""
        number = PORTIONS.index(self.portion.value())
        return number - 1 if number else None

    def _portion_chosen(self) -> None:
        axis = self._portion_axis()
        if axis is not None:
            self.end.set_value(np.ptp(self.chosen_plane.whole.outline, axis=0)[axis])
        self._preview()

    def _preview(self) -> None:
        plane = self.chosen_plane
        axis = self._portion_axis()
        self.found.setText(self.words(self._findings()))
        for field in (self.start, self.end):
            self.show_row(field, axis is not None)
        self.show_row(self.flanges, bool(plane.whole.regions))
        self.say("")
        if isinstance(plane, Members):
            self.overlay.show(plane.placement, partial(_members_and_axes, plane.frame, self.words))
            return
        part = plane.whole if axis is None else Portion(axis, self.start.value(), self.end.value()).part(plane)
        self.overlay.show(plane.placement, partial(_outline_and_axes, part))

    def _findings(self) -> Text:
        plane = self.chosen_plane
        if isinstance(plane, Members):
            return frame_findings(plane)
        return block_axes(plane) if self.is_block else plane_findings(plane, self.measure(LENGTH))

    def _materials(self) -> dict[str, Any]:
        return {
            "code": self.code.value(),
            "fck": self.fck.value(),
            "fyk": self.fyk.value(),
            "cover": self.cover.value(),
        }

    def _member_settings(self) -> dict[str, Any]:
        return {"members": json.loads(self.members.value()), "count_flanges": self.flanges.isChecked()}

    def _footing(self) -> dict[str, Any]:
        if self.on_soil.isChecked():
            soil = {name: field.value() or None for name, field in self.soil.items()}
            return {"on_base": False, "embedment": 0.0, "soil": soil}
        tie_beam = self.tie_beam.text().strip()
        return {"on_base": self.on_base.isChecked(), "embedment": self.embedment.value(), "tie_beam": tie_beam}

    def _portion(self) -> tuple[str, float, float] | None:
        axis = self._portion_axis()
        return None if axis is None else ("xy"[axis], self.start.value(), self.end.value())

    def apply(self) -> None:
        if self.analysis:
            self._change_analysis()
        else:
            self._make_analysis()

    def _make_analysis(self) -> None:
        common = self._materials() | {
            "annex": self.annex.value(),
            "unit_weight": self.unit_weight.value(),
            "exposure": self.exposure.value(),
        }
        with undo_step(self.solid.Document, Message("New analysis")):
            if self.is_block:
                analysis = api.new_block(self.solid, **common, **self._footing(), up=self.plane.value())
            elif not self.is_plane:
                analysis = api.new_members(self.solid, **common, up=self.plane.value())
            else:
                analysis = api.new_analysis(
                    self.solid, **common, **self._member_settings(), plane=self.plane.value(), portion=self._portion()
                )
            finish_new_analysis(analysis, self.bar_sizes.value())
        selection.clear()

    def _change_analysis(self) -> None:
        analysis = self.analysis
        materials = self._materials()
        with undo_step(analysis.Document, Message("Edit analysis")):
            settings.set_materials(analysis, **materials)
            change_bar_sizes(analysis, self.bar_sizes.value())
            settings.set_variant(analysis, self.annex.value(), self.bar_sizes.value())
            settings.set_exposure(analysis, self.exposure.value())
            settings.set_weight(analysis, self.unit_weight.value())
            if self.is_block:
                settings.set_footing(analysis, **self._footing())
            elif self.is_plane:
                settings.set_members(analysis, **self._member_settings())
                settings.set_portion(analysis, self._portion())


def add_property(
    panel: Panel, title: Message, name: str, dimension: Dimension, property_name: str, default: float
) -> Any:
    """Adds the field for a property of the panel's analysis. A new analysis takes the default."""
    value = default
    if panel.analysis:
        stored = getattr(panel.analysis, property_name)
        value = in_mpa(stored) if dimension == STRESS else float(stored)
    field = panel.add_quantity(title, name, dimension, value)
    field.bind(panel.analysis, property_name)
    return field


def _kind_of(analysis: Any) -> int:
    if analysis.IsFrame:
        return MEMBERS
    return BLOCK if analysis.IsBlock else PLANE


def _readings(solid: Any) -> dict[int, list[Plane]]:
    """The ways to read it as each kind. What it looks most like comes first."""
    found: dict[int, list[Plane]] = {}
    refusals = []
    for kind, read in ((PLANE, planes_of), (BLOCK, bodies_of), (MEMBERS, readings_of)):
        try:
            found[kind] = [plane for _, plane in read(solid)]
        except InputError as error:
            refusals.append(error)
    if not found:
        if isinstance(refusals[-1], NotMembers) and refusals[-1].face:
            selection.mark(solid, refusals[-1].face)
        raise InputError(joined("\n", dict.fromkeys(error.message for error in refusals)))
    first = _likeliest(found)
    return {first: found[first]} | found


def _likeliest(found: dict[int, list[Plane]]) -> int:
    members = found.get(MEMBERS, [None])[0]
    if isinstance(members, Members) and _leaves_its_plane(members.frame):
        return MEMBERS
    part = next(iter(found.values()))[0].whole
    longer_side = np.ptp(part.outline, axis=0).max()
    is_stocky = part.thickness >= max(MIN_BLOCK_THICKNESS, longer_side / MAX_BLOCK_SLENDERNESS)
    return BLOCK if is_stocky and BLOCK in found else next(iter(found))


def _leaves_its_plane(frame: Frame) -> bool:
    """Whether it has a ledge, a round column or corbels both ways."""
    below_top = [each.root[1] < beam.box[1, Y] for beam in frame.beams for each in beam.outstands]
    has_ledges = bool(below_top) and all(below_top)
    is_round = len(frame.members) > 1 and any(column.is_round for column in frame.columns)
    return has_ledges or is_round or len({corbel.axis for _, corbel in frame.corbels}) > 1


def _member_titles() -> dict[str, Message]:
    """By the JSON that the Members property takes for each."""
    choices: list[tuple[Any, Message]] = [
        (None, Message("As they are recognised")),
        ([], Message("No corbel, dapped end or deep wall")),
        ([{"kind": "corbel"}], Message("Corbel")),
    ]
    for code in OWN_CORBEL_RULES:
        choices.append(([{"kind": "corbel", "rules": code}], Message("Corbel, to {code}", code=code)))
    choices.append(([{"kind": "dapped-end"}], Message("Dapped end, to PN-02")))
    choices.append(([{"kind": "girder"}], Message("Girder, compared with sections")))
    return {json.dumps(members): title for members, title in choices}


def _outline_and_axes(part: Part) -> Iterator[Any]:
    yield shapes.lines([[*ring, ring[0]] for ring in (part.outline, *part.holes)], shapes.MAGENTA, 3)
    corner = np.min(part.outline, axis=0)
    arm = 0.3 * np.ptp(part.outline, axis=0).min()
    for name, direction, colour in zip("xy", np.eye(2), (shapes.RED, shapes.GREEN), strict=True):
        tip = corner + arm * direction
        yield shapes.lines([[corner, tip]], colour, 5)
        yield shapes.text(name, tip, arm / 5, away=direction)


def _members_and_axes(frame: Frame, words: Formatter) -> Iterator[Any]:
    yield shapes.lines(list(edges_of(frame)), shapes.MAGENTA, 3)
    for member in frame.members:
        yield shapes.tag(words(member.subject), member.box.mean(axis=0))
    arm = 0.1 * np.ptp(frame.concrete.box, axis=0).max()
    for name, direction, colour in zip("xyz", np.eye(3), (shapes.RED, shapes.GREEN, shapes.BLUE), strict=True):
        yield shapes.lines([[np.zeros(3), arm * direction]], colour, 5)
        yield shapes.tag(name, arm * direction)
