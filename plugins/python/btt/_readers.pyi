"""The command's readers of URDF and MoveIt's files. An installation may lack this module."""
from typing import TypedDict

from ._core import Map


class Arm(TypedDict):
    map: Map
    joints: list[str]
    start: list[float]
    goals: list[list[float]]
    notices: list[str]


def load_arm(settings: dict[str, bytes], /) -> Arm: ...
