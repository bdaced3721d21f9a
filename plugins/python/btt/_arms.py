"""Robot arms, from the files that the command reads."""
from __future__ import annotations

import importlib
import os
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Union

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import finite, wrong_shape
from ._options import Options
from ._result import Result
from ._run import run

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._readers import Arm

Path = Union[str, "os.PathLike[str]"]


def _load(settings: dict[str, bytes]) -> Arm:
    try:
        readers = importlib.import_module("._readers", __package__)
    except ImportError as error:
        raise ImportError("btt.arm needs its readers of files. Install urdfdom, yaml-cpp and the "
                          "other libraries in docs/install.md, then install btt again.") from error
    loaded: Arm = readers.load_arm(settings)
    return loaded


def _existing(path: Path) -> bytes:
    os.stat(os.fspath(path))
    return os.fsencode(path)


def _state(name: str, value: ArrayLike) -> bytes:
    if isinstance(value, str):
        return value.encode()
    state = finite(name, value)
    if state.ndim != 1:
        raise wrong_shape(name, state, "(joints,)")
    return " ".join(map(repr, state.tolist())).encode()


def arm(urdf: Path, scene: Path | None = None, start: ArrayLike | None = None,
        goal: ArrayLike | None = None, *, srdf: Path | None = None, request: Path | None = None,
        group: str | None = None, joints: Iterable[str] | None = None,
        packages: Path | Iterable[Path] = (), **options: Unpack[Options]) -> Result:
    """Finds the motion of a robot arm that keeps farthest from obstacles, in metres.

    Args:
        urdf: The robot.
        scene: A MoveIt planning scene in YAML.
        start: A value for each joint, or the name of a state in the SRDF.
        goal: Likewise.
        srdf: Groups, named states, and the links that may touch.
        request: A MoveIt motion plan request in YAML, in place of `start` and `goal`.
        group: The SRDF's group of joints to plan for.
        joints: Or their names. The result's `joints` names the columns of its path.
        packages: Folders in which to look for package:// addresses.
        options: See `Options`.

    What the readers have to say, such as which links touch at the start, comes as a warning.
    """
    if request is None and (start is None or goal is None):
        raise ValueError("an arm needs a request, or a start and a goal")
    files = {"urdf": urdf, "scene": scene, "srdf": srdf, "request": request}
    settings = {key: _existing(path) for key, path in files.items() if path is not None}
    for key, state in (("start", start), ("goal", goal)):
        if state is not None:
            settings[key] = _state(key, state)
    if group is not None:
        settings["group"] = group.encode()
    if joints is not None:
        settings["joints"] = (joints if isinstance(joints, str) else " ".join(joints)).encode()
    folders = [packages] if isinstance(packages, (str, os.PathLike)) else list(packages)
    if folders:
        settings["packages"] = b":".join(map(_existing, folders))

    loaded = _load(settings)
    for notice in loaded["notices"]:
        warnings.warn(notice, stacklevel=2)
    return run(loaded["map"], np.array([loaded["start"]]), np.array(loaded["goals"]), options,
               tuple(loaded["joints"]))
