"""The plate round its profile: each anchor's T-stub, and the area that bears."""

from collections.abc import Iterator, Mapping

import numpy as np

from clausewise.checker.columns import Column, united
from clausewise.checker.kinds.anchor_plate.layout import edge_bounds
from clausewise.checker.kinds.batch import Batch
from clausewise.checker.kinds.kind import Measurements, Read
from clausewise.models.anchor_plate import AnchorPlate
from clausewise.models.arrays import Array

MEASUREMENTS = Measurements()
_STUB = ("m_wall", "e_plate", "b_near", "b_far")


def supported(batch: Batch, half: Array) -> tuple[Array, Array]:
    """(item, 2) twice: the lower and the upper corner of the part of each plate that has concrete under it."""
    bounds = edge_bounds(batch)
    bounds = np.where(np.isnan(bounds), [-np.inf, np.inf] * 2, bounds)
    return np.maximum(-half, bounds[:, ::2]), np.minimum(half, bounds[:, 1::2])


def _stubs(item: AnchorPlate) -> Iterator[tuple[float | None, ...]]:
    plate = item.plate
    if not (item.positions and plate and plate.profile and plate.x and plate.y):
        yield from [(None,) * len(_STUB)] * len(item.positions or [0])
        return
    points, half = np.array(item.positions), np.array([plate.x, plate.y]) / 2
    walls = np.array(plate.profile.footprint)
    to_walls = points[:, None] - np.clip(points[:, None], walls[:, ::2], walls[:, 1::2])
    arms = to_walls[np.arange(len(points)), np.linalg.norm(to_walls, axis=-1).argmin(axis=-1)]
    for point, arm in zip(points, arms, strict=True):
        widths = []
        for axis in np.flatnonzero(np.isclose(np.abs(arm), np.abs(arm).max())):
            # Anchors on the same side of the profile share the plate's width at the midlines between them.
            own, side = point[1 - axis], half[1 - axis]
            apart = points[arms[:, axis] * arm[axis] > 0, 1 - axis] - own
            widths.append(sorted(np.min(s * apart[s * apart > 1e-6] / 2, initial=side - s * own) for s in (1, -1)))
        beyond = (half - point * np.sign(arm))[arm != 0]
        yield float(np.hypot(*arm)), min(beyond, default=0), *min(widths, key=sum)


@MEASUREMENTS.reading()
def profile_distances(batch: Batch, _read: Read) -> Mapping[str, Column]:
    stubs = [stub for item in batch.items for stub in _stubs(item)]
    return {name: batch.stated(name, values) for name, values in zip(_STUB, zip(*stubs, strict=True), strict=True)}


@MEASUREMENTS.reading("b_x", "b_y", "c_bearing")
def bearing_area(batch: Batch, read: Read) -> Mapping[str, Column]:
    """The footprint, widened by `c_bearing` and cut to the supported plate."""
    import shapely

    columns = [read(name) for name in ("b_x", "b_y", "c_bearing")]
    b_x, b_y, widths = (batch.compact(column) for column in columns)
    areas: list[float | None] = []
    for item, width, low, high in zip(batch.items, widths, *supported(batch, np.c_[b_x, b_y] / 2), strict=True):
        if not (item.plate and item.plate.profile and np.isfinite([width, *low, *high]).all()):
            areas.append(np.nan if item.plate and item.plate.profile else None)
            continue
        walls = np.array(item.plate.profile.footprint)
        corners = np.clip([walls[:, ::2] - width, walls[:, 1::2] + width], low, high)
        areas.append(shapely.union_all(shapely.box(*corners[0].T, *corners[1].T)).area)
    found = batch.stated("A_eff", areas)
    return {"A_eff": Column(found.data, united([found.notes, batch.inherited(columns)]))}
