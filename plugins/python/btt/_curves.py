"""Agents on curves. Coordinate i of a state is the fraction of curve i's length travelled."""
from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, ends, finite, wrong_shape
from ._options import Options
from ._result import Result
from ._run import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _curve(name: str, value: ArrayLike, axes: tuple[int, ...] = (1, 2, 3)) -> Floats:
    points = finite(name, value)
    if points.ndim != 2 or points.shape[1] not in axes:
        raise wrong_shape(name, points, " or ".join(f"(n, {count})" for count in axes))
    if len(points) == 0:
        raise ValueError(f"{name} has no points")
    return points


def _curves(values: Iterable[ArrayLike], axes: tuple[int, ...] = (1, 2, 3)) -> list[Floats]:
    curves: list[Floats] = []
    for index, value in enumerate(values):
        curves.append(_curve(f"curves[{index}]", value, curves[0].shape[1:] if curves else axes))
    if len(curves) < 2:
        raise ValueError(f"there must be at least 2 curves, not {len(curves)}")
    return curves


def _ends(count: int, start: ArrayLike | None, goal: ArrayLike | None) -> tuple[Floats, Floats]:
    return (np.array([[0.0] * count]) if start is None else ends("start", start, count),
            np.array([[1.0] * count]) if goal is None else ends("goal", goal, count))


def frechet(curves: Iterable[ArrayLike], *, start: ArrayLike | None = None,
            goal: ArrayLike | None = None, **options: Unpack[Options]) -> Result:
    """Times agents along their curves, so that the largest distance between two is least.

    Args:
        curves: Two or more (n, axes) arrays of points, with 1 to 3 axes.
        start: The fraction of each curve's length at which its agent starts; all 0.
        goal: Likewise; all 1.
        options: See `Options`.

    The path has such a fraction for each curve. `points_at` turns them into points.
    """
    arrays = _curves(curves)
    return run(_core.frechet(arrays, arrays[0].shape[1]), *_ends(len(arrays), start, goal), options)


def separation(curves: Iterable[ArrayLike], *, start: ArrayLike | None = None,
               goal: ArrayLike | None = None, **options: Unpack[Options]) -> Result:
    """Times agents along their curves, so that the smallest distance between two is greatest.

    The arguments and the path are as for `frechet`.
    """
    arrays = _curves(curves)
    return run(_core.separation(arrays, arrays[0].shape[1]), *_ends(len(arrays), start, goal),
               options)


def leader(curves: Iterable[ArrayLike], walls: ArrayLike = (), *, start: ArrayLike | None = None,
           goal: ArrayLike | None = None, **options: Unpack[Options]) -> Result:
    """Keeps the leader, on the first curve, in sight of a follower that is as near as can be.

    Args:
        curves: Two or more (n, 2) arrays of points.
        walls: What cuts the view: rows of x1, y1, x2, y2, or an (n, 2, 2) array of their ends.

    The other arguments and the path are as for `frechet`.
    """
    arrays = _curves(curves, (2,))
    segments = finite("walls", walls)
    if segments.shape != (0,) and segments.shape[1:] not in ((4,), (2, 2)):
        raise wrong_shape("walls", segments, "(n, 4) or (n, 2, 2)")
    return run(_core.leader(arrays, segments.reshape(-1, 4)), *_ends(len(arrays), start, goal),
               options)


def points_at(curve: ArrayLike, fractions: ArrayLike) -> Floats:
    """The points at some fractions of a curve's length, such as a column of a path.

    >>> points_at([(0, 0), (3, 0), (3, 1)], [0.5, 1]).tolist()
    [[2.0, 0.0], [3.0, 1.0]]
    """
    points = _curve("curve", curve)
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))
    places = finite("fractions", fractions) * along[-1]
    return np.stack([np.interp(places, along, axis) for axis in points.T], axis=-1)
