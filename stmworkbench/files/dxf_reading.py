"""Lines read from a DXF, in mm."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..model.errors import InputError
from ..model.existing import GivenBar
from ..model.limits import MOST_BARS
from ..model.paths import TOUCHING, joined_lines
from ..model.vectors import Array
from .existing_fields import bars_along, lie_flat, read_bar
from .table_file import LARGEST_FILE

UNITS = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0, 14: 100.0}  # by $INSUNITS
CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
SAG, DEEPEST_BLOCK, MOST_ENTITIES = 0.3, 6, 200_000


def _entities(entities: Iterable[Any], parent: str = "0", depth: int = 0) -> Iterator[tuple[str, Any]]:
    """What lies on layer 0 in a block takes the layer of the block's reference."""
    for entity in entities:
        layer = parent if (own := entity.dxf.get("layer", "0")) == "0" else own
        yield layer, entity
        if entity.dxftype() == "INSERT" and depth < DEEPEST_BLOCK:
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from _entities(copy.virtual_entities(), layer, depth + 1)


def _layers(path: str | Path) -> dict[str, list[Array]]:
    from ezdxf import path as paths  # late: no official build of FreeCAD has it
    from ezdxf import recover

    if Path(path).stat().st_size > LARGEST_FILE:
        raise InputError(f"{path}: it is larger than {LARGEST_FILE // 1_000_000} MB.")
    document, layers = recover.readfile(str(path))[0], dict[str, list[Array]]()
    if (size := UNITS.get(document.header.get("$INSUNITS", 0) or 4)) is None:
        raise InputError(f"{path}: its units must be mm, cm, dm, m, inches or feet.")
    for count, (layer, entity) in enumerate(_entities(document.modelspace())):
        if count > MOST_ENTITIES:
            raise InputError(f"{path}: it has more than {MOST_ENTITIES} objects.")
        if entity.dxftype() in CURVES:
            curve = paths.make_path(entity)
            if not np.abs([point.xyz for point in curve.control_vertices()]).max(initial=0) * size < 1e10:
                raise ValueError
            points = np.array([point.xyz for point in curve.flattening(SAG / size, 4)]).reshape(-1, 3) * size
            if len(points) > 1 and np.ptp(points, axis=0).max() > TOUCHING:
                layers.setdefault(layer, []).append(points.round(4) + 0.0)
    return layers


def read_layers(path: str | Path) -> dict[str, list[Array]]:
    """Those that have lines. A drawing that declares no units is in mm."""
    try:
        return _layers(path)
    except (InputError, ModuleNotFoundError):
        raise
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror or 'it is not a DXF'}.") from error
    except Exception as error:  # ezdxf lets many kinds through from a damaged file
        raise InputError(f"{path}: it is not a sound DXF.") from error


def read_lines(path: str | Path, layer: str | None) -> list[Array]:
    """Of one layer; or with None, of the only one that has any."""
    layers = read_layers(path)
    names = [name for name in layers if layer is None or name.casefold() == layer.casefold()]
    if not layers:
        raise InputError(f"{path}: it is not a DXF, or it has no lines.")
    if len(names) != 1:
        raise InputError(f"{path}: name one of the layers that have lines: '{', '.join(sorted(layers)[:20])}'.")
    if len(layers[names[0]]) > 2 * MOST_BARS:
        raise InputError(f"{path}: layer '{names[0]}' has more than {2 * MOST_BARS} lines.")
    return joined_lines(layers[names[0]])


def layer_bars(path: str | Path, wish: str, is_block: bool) -> list[GivenBar]:
    """From LAYER=4x20, or LAYER=4x20,anchored."""
    match = re.fullmatch(r"(.+)=(?:(\d{1,3})[xX×øØ])?(\d{1,2}(?:\.\d+)?)(,anchored)?", wish.strip())
    if not match:
        raise InputError(
            f"layer '{wish}': expected a name, a count and a diameter, such as MAIN=4x20 or LINKS=2x8,anchored."
        )
    fields = {"name": match[1], "count": int(match[2] or 1), "diameter": float(match[3]), "anchored": bool(match[4])}
    bars = bars_along(lines := read_lines(path, match[1]), lie_flat(lines, is_block), **fields)
    return [read_bar(bar, f"layer '{match[1]}'", is_block) for bar in bars]
