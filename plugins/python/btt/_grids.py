"""Maps on a grid. Rows run from the top, as in an image, and a state is (x, y), with y upwards."""
from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import ends, finite, floats, per_axis, refuse_any, wrong_shape
from ._options import Options, number
from ._result import Result
from ._run import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def terrain(heights: ArrayLike, start: ArrayLike, goal: ArrayLike, *, cell_size: ArrayLike = 1.0,
            origin: ArrayLike = (0.0, 0.0), **options: Unpack[Options]) -> Result:
    """Finds the way over a terrain whose highest point is lowest.

    Args:
        heights: A (rows, columns) array, with the top row first. The ground is bilinear between
            the cells' centres. NaN or a masked cell is no data, which forbids the squares round it.
        start: (x, y), with y upwards; or several to choose from, a row each.
        goal: Likewise.
        cell_size: One number, or a cell's width and height.
        origin: The (x, y) of the centre of the bottom left cell.
        options: See `Options`.
    """
    grid = floats("heights", heights)
    if grid.ndim != 2:
        raise wrong_shape("heights", grid, "(rows, columns)")
    x0, y0 = per_axis("origin", origin, 2)
    width, height = per_axis("cell_size", cell_size, 2)
    starts, goals = ends("start", start, 2), ends("goal", goal, 2)
    return run(_core.terrain(grid, x0, y0, width, height), starts, goals, options)


def clearance(blocked: ArrayLike, start: ArrayLike, goal: ArrayLike, *, radius: float = 0.0,
              cell_size: float = 1.0, origin: ArrayLike = (0.0, 0.0),
              **options: Unpack[Options]) -> Result:
    """Finds the way for a disc that keeps farthest from blocked cells and the grid's edge.

    Args:
        blocked: A (rows, columns) array, with the top row first. Only 0 or False is free.
        start: (x, y), with y upwards; or several to choose from, a row each.
        goal: Likewise.
        radius: The disc's. The clearance is measured from its rim.
        cell_size: A cell's side.
        origin: The (x, y) of the grid's bottom left corner, or (x, y, yaw) as in ROS.
        options: See `Options`.
    """
    if type(blocked) is np.ndarray and blocked.dtype.kind in "biu":
        is_blocked = blocked != 0  # without a copy in doubles
    else:
        cells = floats("blocked", blocked)
        refuse_any("blocked", cells, np.isnan(cells))
        is_blocked = cells != 0
    if is_blocked.ndim != 2:
        raise wrong_shape("blocked", is_blocked, "(rows, columns)")
    pose = finite("origin", origin)
    if pose.shape not in ((2,), (3,)):
        raise wrong_shape("origin", pose, "(2,) or (3,)")
    starts, goals = ends("start", start, 2), ends("goal", goal, 2)
    floor = _core.clearance(np.ascontiguousarray(is_blocked).view(np.uint8),
                            number("cell_size", cell_size), np.append(pose, 0)[:3],
                            number("radius", radius))
    return run(floor, starts, goals, options)
