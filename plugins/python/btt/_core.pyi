"""The C library. Arrays are contiguous, and costs are minimised."""
from typing import Any, NewType, TypedDict

from ._arrays import Floats

Map = NewType("Map", object)


class Fields(TypedDict):
    status: int
    reason: int
    cost: float
    bound: float
    proved: float
    path: bytearray
    bottleneck: float
    exposure: float
    ample: float
    evaluations: int
    warning: str


version: str


def frechet(curves: list[Floats], axes: int, /) -> Map: ...
def separation(curves: list[Floats], axes: int, /) -> Map: ...
def leader(curves: list[Floats], walls: Floats, /) -> Map: ...
def terrain(heights: Floats, x0: float, y0: float, width: float, height: float, /) -> Map: ...
def clearance(blocked: Any, cell_size: float, origin: Floats, radius: float, /) -> Map: ...
def is_negated(map: Map, /) -> bool: ...
def solve(starts: Floats, goals: Floats, settings: dict[str, object], /) -> Fields: ...
