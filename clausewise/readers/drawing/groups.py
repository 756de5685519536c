"""Which holes of a face take bolts, which belong to one joint, and along which axes they are set out."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from clausewise.models.arrays import Array
from clausewise.readers.drawing.face import Hole

JOINT_GAP = 500.0  # mm; above every code's greatest pitch, so that a split cannot hide a pitch just over its limit
LARGEST_HOLE = 70.0  # mm, for an M64
SAME_SPOT = 0.5  # mm
_LEAST_BORE = 36.0
_CLEAR_DIAMETERS = 3  # no code asks for more between centres
_MOST_AXES_TRIED = 24


def _centres(holes: Sequence[Hole]) -> Array:
    return np.array([hole.centre for hole in holes], dtype=float).reshape(-1, 2)


def _distances(centres: Array) -> Array:
    return np.asarray(np.linalg.norm(centres[:, None] - centres, axis=-1))


def _connected(is_linked: Array) -> list[list[int]]:
    left, found = np.ones(len(is_linked), dtype=bool), []
    while left.any():
        members = [int(left.argmax())]
        left[members] = False
        for member in members:
            reached = np.flatnonzero(is_linked[member] & left)
            left[reached] = False
            members += reached.tolist()
        found.append(sorted(members))
    return found


def is_bore(hole: Hole, holes: Sequence[Hole]) -> bool:
    """Too large for a bolt, or much the largest and ringed by the others."""
    if not _LEAST_BORE < hole.diameter <= LARGEST_HOLE:
        return hole.diameter > LARGEST_HOLE
    others = [other for other in holes if math.dist(other.centre, hole.centre) > SAME_SPOT]
    if len(others) < 3 or any(2 * other.diameter >= hole.diameter for other in others):
        return False
    return bool(shapely.contains_xy(shapely.MultiPoint(_centres(others)).convex_hull, *hole.centre))


def each_once(holes: Sequence[Hole]) -> list[Hole]:
    """Of several holes on one spot the largest stands for all, and remembers the smallest."""
    kept = []
    for members in _connected(_distances(_centres(holes)) < SAME_SPOT):
        same = [holes[member] for member in members]
        largest = max(same, key=lambda hole: hole.diameter + hole.travel)
        least = min(hole.diameter for hole in same)
        kept.append(largest._replace(inner_diameter=least) if least < largest.diameter - 0.05 else largest)
    return kept


def grouped(holes: Sequence[Hole]) -> list[list[Hole]]:
    """Unlike holes join only where they are close enough for a least spacing to matter."""
    holes = sorted(holes, key=lambda hole: hole.centre)
    apart = _distances(_centres(holes))
    sizes, travels = np.array([(hole.diameter, hole.travel) for hole in holes]).reshape(-1, 2).T
    is_alike = (np.abs(sizes[:, None] - sizes) < 0.05) & (np.abs(travels[:, None] - travels) < 0.05)
    is_close = apart - (travels[:, None] + travels) / 2 < _CLEAR_DIAMETERS * np.maximum(sizes[:, None], sizes)
    return [[holes[i] for i in members] for members in _connected(is_close | (is_alike & (apart <= JOINT_GAP)))]


def turned(points: Array, degrees: float) -> Array:
    """Coordinates on axes that are turned anticlockwise."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.asarray(points @ np.array([[cos, -sin], [sin, cos]]))


def _off_axis(steps: Array) -> Array:
    """Degrees from the nearest axis, from -45 to 45."""
    return np.asarray((np.degrees(np.arctan2(steps[:, 1], steps[:, 0])) + 45) % 90 - 45)


def skew(holes: Sequence[Hole], outline: shapely.Polygon | None) -> float:
    """The angle of a group's rows, if they are plainly not set out along the axes. A stagger is no skew."""
    centres = _centres(holes)

    def pairs_in_line(degrees: float) -> int:
        points = turned(centres, degrees)
        return (int((np.abs(points[:, None] - points).min(axis=-1) < SAME_SPOT).sum()) - len(points)) // 2

    nearest = (_distances(centres) + np.diag(np.full(len(centres), np.inf))).argmin(axis=1)
    angles = list({round(angle, 1): angle for angle in _off_axis(centres[nearest] - centres).tolist()}.values())
    best: float = max(angles[:_MOST_AXES_TRIED], key=pairs_in_line)
    as_drawn, as_turned = pairs_in_line(0), pairs_in_line(best)
    if as_turned <= as_drawn:
        return 0
    sides = np.diff(shapely.get_coordinates(outline), axis=0)
    long_sides = sides[np.linalg.norm(sides, axis=1) > 2 * holes[0].diameter]
    follows_a_side = (np.abs((_off_axis(long_sides) - best + 45) % 90 - 45) < 0.5).any()
    return best if follows_a_side or (as_drawn == 0 and as_turned >= 3) else 0
