"""A template's values as its panel shows them: their titles, their dimensions, and round defaults in US units."""

from collections.abc import Mapping
from typing import Any

from stmworkbench.codes import CODES
from stmworkbench.codes.american.code import American
from stmworkbench.gui.material_titles import CONCRETE_TITLE, STEEL_TITLE
from stmworkbench.templates.base import COMMON, Template
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import (
    FORCE,
    FORCE_PER_LENGTH,
    INCH,
    KIP,
    LENGTH,
    MOMENT,
    NUMBER,
    SOIL_PRESSURE,
    STRESS,
    UNIT_WEIGHT,
    Dimension,
)

# Any other number is a length.
VALUE_DIMENSIONS = {
    **dict.fromkeys(("load", "pull", "jacking", "span_load", "axial", "vehicle"), FORCE),
    **dict.fromkeys(("permanent_load", "imposed_load"), FORCE),
    **dict.fromkeys(("line_load", "dead", "surfacing", "lane"), FORCE_PER_LENGTH),
    **dict.fromkeys(("buckling_factor", "dead_factor", "angle", "tie_ratio"), NUMBER),
    **dict.fromkeys(("fck", "fyk"), STRESS),
    **dict.fromkeys(("moment", "moment_x", "moment_y"), MOMENT),
    "allowable_pressure": SOIL_PRESSURE,
    "unit_weight": UNIT_WEIGHT,
}
VALUE_TITLES = {
    "allowable_pressure": Message("Allowable soil pressure"),
    "angle": Message("Angle of the struts (°)"),
    "arm": Message("From the face to the load"),
    "axial": Message("Axial force"),
    "beam_depth": Message("Depth of the beam"),
    "bearing": Message("Length of the bearings"),
    "buckling_factor": Message("Buckling factor"),
    "code": Message("Code"),
    "column": Message("Depth of the column"),
    "column_depth": Message("Depth of the column"),
    "column_side": Message("Side of the column"),
    "cover": Message("Cover"),
    "dead": Message("Dead load"),
    "dead_factor": Message("Factor on the dead load"),
    "deck_depth": Message("Depth of the deck"),
    "deck_width": Message("Width of the deck"),
    "depth": Message("Whole depth"),
    "diameter": Message("Diameter"),
    "edge": Message("From the edge to the load"),
    "fck": CONCRETE_TITLE,
    "fyk": STEEL_TITLE,
    "hangers": Message("Kind of hangers"),
    "height": Message("Whole height"),
    "hoop_spacing": Message("Spacing of the hoops"),
    "imposed_load": Message("Imposed load"),
    "jacking": Message("Jacking force"),
    "lane": Message("Lane load"),
    "layout": Message("Layout of the hoops"),
    "ledge_depth": Message("Depth of the ledge or flange"),
    "length": Message("Length"),
    "line_load": Message("Line load"),
    "load": Message("Load"),
    "lower_level": Message("Top of the lower corbels"),
    "model": Message("Model"),
    "moment": Message("Moment"),
    "moment_x": Message("Moment about x"),
    "moment_y": Message("Moment about y"),
    "nib_depth": Message("Depth of the nib"),
    "nib_length": Message("Length of the nib"),
    "notch_height": Message("Height of the notch"),
    "opening": Message("Side of the opening"),
    "overhang": Message("Length of the overhang"),
    "permanent_load": Message("Permanent load"),
    "pile": Message("Diameter of the piles"),
    "pile_spacing": Message("Between the piles"),
    "plate": Message("Plate length"),
    "projection": Message("From the face to the tip"),
    "pull": Message("Pull towards the tip"),
    "shallow_depth": Message("Shallow depth"),
    "spacing": Message("Between the tendons"),
    "span": Message("Span between bearings"),
    "span_load": Message("Load at midspan"),
    "storey": Message("Storey height"),
    "surfacing": Message("Wearing surface"),
    "thickness": Message("Thickness"),
    "tie_ratio": Message("Target ratio of the ties"),
    "tip_depth": Message("Depth at the tip"),
    "unit_weight": Message("Self-weight"),
    "upper_level": Message("Top of the upper corbel"),
    "vehicle": Message("Weight of the vehicle"),
    "web": Message("Width of the web"),
    "width": Message("Width"),
}
LAYOUT_TITLES = {
    "square": Message("One hoop"),
    "cross-ties": Message("Hoop and cross ties"),
    "diamond": Message("Hoop and diamond"),
    "octagon": Message("Hoop and octagon"),
    "mesh": Message("Hoop and welded mesh"),
    "circle": Message("Circular hoops"),
    "spiral": Message("One spiral"),
}
CHOICE_TITLES = LAYOUT_TITLES | {
    "auto": Message("Automatic"),
    "generated": Message("Generated model"),
    "textbook": Message("Textbook truss"),
    "orthogonal": Message("Upright hangers"),
    "inclined": Message("Inclined bars"),
    "both": Message("Both kinds"),
}

# Where the rounded defaults would not pass at once under ACI 318
US_EXCEPTIONS: dict[str, dict[str, Any]] = {
    "round-column": {"load": FORCE.to_file(850 * KIP)},  # ACI 318 caps the axial force lower than EHE-08 does
    "precast-column": {"column_side": 20 * INCH},  # ACI 318 limits what second order may add
    "bent": {"code": "AASHTO-2017"},  # a bridge
    "l-beam": {"web": 20 * INCH},  # room for the loops of its nibs
    "opening-corner": {"model": "textbook"},  # the search for a generated model is very long
    "beam-column-joint": {"model": "textbook"},  # likewise
}


def stands_on_piles(template: Template) -> bool:
    return "pile" in template.sizes


def value_dimension(key: str) -> Dimension:
    return VALUE_DIMENSIONS.get(key, LENGTH)


def value_title(template: Template, key: str) -> Text:
    if key == "spacing" and stands_on_piles(template):
        key = "pile_spacing"
    return VALUE_TITLES.get(key, key)


def choice_titles(template: Template, key: str) -> dict[str, Text]:
    """Empty for a value that is a number."""
    return {choice: CHOICE_TITLES.get(choice, choice) for choice in template.choices_of(key)}


def us_defaults(template: Template, preferred: Mapping[str, Any]) -> dict[str, Any]:
    """Its defaults as a US engineer would choose them, though in the units of job files.

    The `preferred` code, materials and cover take the place of its own. It keeps an American code, and a concrete that
    it needs stronger than usual.
    """
    own = template.defaults
    values = {}
    for key, value in own.items():
        if key in preferred:
            values[key] = preferred[key]
        elif template.choices_of(key):
            values[key] = value
        else:
            values[key] = _round_in_us_units(value, value_dimension(key))
    if issubclass(CODES[own["code"]], American):
        values["code"] = own["code"]
    if own["fck"] > COMMON["fck"]:
        values["fck"] = max(values["fck"], _round_in_us_units(own["fck"], STRESS))
    return values | US_EXCEPTIONS.get(template.name, {})


def _round_in_us_units(value: float, dimension: Dimension) -> float:
    """To whole inches, kips, kip·ft or ksi. Loads per foot are small, so they keep two digits."""
    if dimension == NUMBER:
        return value
    unit_size = dimension.to_file(dimension.us.size)
    in_us_units = value / unit_size
    rounded = float(f"{in_us_units:.2g}") if dimension == FORCE_PER_LENGTH else round(in_us_units)
    return rounded * unit_size
