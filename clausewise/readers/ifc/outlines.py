"""The outline of a ply: the part's section at mid-thickness, and which of its sides run into a flange or a web."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clausewise.models.arrays import Array
from clausewise.readers.ifc.solids import Frame, section
from clausewise.readers.ifc.stack import Layer

_STRAIGHT_WITHIN = 0.02  # mm
# A side that is held for less of its length counts as free, which can only shorten an edge distance.
_HELD_FRACTION = 0.95


class Outline(NamedTuple):
    corners: Array
    openings: list[shapely.Polygon]
    held_sides: list[int]  # from 1
    is_flat: bool  # the part is this plate and no more


def outline_of(layer: Layer, frame: Frame, holes: Array) -> Outline | None:
    """None unless one piece of the section surrounds every hole."""
    solids = [frame.local(solid) for solid in layer.part.solids]
    middle, normal = frame.local(layer.middle), frame.axes @ layer.normal
    for piece in shapely.get_parts(section(solids, middle, normal)):
        if not isinstance(piece, shapely.Polygon) or piece.is_empty:
            continue
        if shapely.contains_xy(shapely.Polygon(piece.exterior), *holes.T).all():
            beyond = [section(solids, middle + way * 1.5 * layer.thickness * normal, normal) for way in (1, -1)]
            stems = shapely.union_all(beyond)
            corners = _corners(piece.exterior)
            return Outline(
                corners,
                [shapely.Polygon(_corners(ring)) for ring in piece.interiors if shapely.Polygon(ring).area > 1],
                _held_sides(corners, stems, layer.thickness),
                bool(np.ptp(np.concatenate(solids) @ normal) < 1.1 * layer.thickness),
            )
    return None


def _corners(ring: shapely.LinearRing) -> Array:
    # Simplifying may keep a ring's first point, so start at one that is surely a corner.
    points = np.array(ring.coords[:-1])
    points = np.roll(points, -int(np.argmin(points @ (1, 0.618))), axis=0)
    return np.array(shapely.Polygon(points).simplify(_STRAIGHT_WITHIN).exterior.coords[:-1])  # type: ignore[attr-defined]


def _held_sides(corners: Array, stems: BaseGeometry, thickness: float) -> list[int]:
    """`stems` is the material that stands out of the ply. The margin reaches round the corner of a tube."""
    reach = stems.buffer(thickness / 2)
    sides = map(shapely.LineString, zip(corners, np.roll(corners, -1, axis=0), strict=True))
    return [
        number
        for number, side in enumerate(sides, 1)
        # The cut end of a flange or web is covered too, but is no longer than that stem is thick.
        if side.intersection(reach).length >= _HELD_FRACTION * side.length and side.length > 4 * thickness
    ]
