"""A dimensioned drawing of an item, in millimetres with y upwards. The reports decide how it looks."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = tuple[float, float]


class Line(NamedTuple):
    start: Point
    end: Point
    style: Literal["edge", "continues"]


class Hole(NamedTuple):
    centre: Point
    size_x: float
    size_y: float
    number: int


class Distance(NamedTuple):
    """Drawn between its two points if it fails; otherwise on a dimension line beside the part."""

    start: Point
    end: Point
    name: str
    length: float
    fails: bool = False


class Arrow(NamedTuple):
    direction: Point
    name: str


@dataclass(frozen=True, slots=True)
class View:
    title: str
    outline: tuple[Line, ...]
    holes: tuple[Hole, ...]
    distances: tuple[Distance, ...]
    arrows: tuple[Arrow, ...]
