"""A cost of the user's own."""
from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, ends, floats, per_axis, wrong_shape
from ._options import Options, function, number
from ._result import Result
from ._run import run

if TYPE_CHECKING:
    from typing_extensions import Unpack

Batch = Callable[[Floats], ArrayLike]


def _states(data: bytearray, dimension: int) -> Floats:
    return np.frombuffer(data).reshape(-1, dimension)


def _costs(cost: Batch, dimension: int, data: bytearray) -> Floats:
    states = _states(data, dimension)
    costs = floats("what cost returns", cost(states))
    if costs.shape != states.shape[:1]:
        raise wrong_shape(f"for states of the shape {states.shape}, what cost returns", costs,
                          f"({len(states)},)")
    if np.count_nonzero(costs != costs):
        raise ValueError(f"cost returned NaN at {states[np.isnan(costs)][0].tolist()}; "
                         "to forbid a state, return inf")
    return costs


def _gradients(cost: Batch, gradient: Batch, dimension: int,
               data: bytearray) -> tuple[Floats, Floats]:
    costs = _costs(cost, dimension, data.copy())  # either function may change its argument
    states = _states(data, dimension)
    gradients = floats("what gradient returns", gradient(states))
    if gradients.shape != states.shape:
        raise wrong_shape("what gradient returns", gradients, str(states.shape))
    if not np.isfinite(gradients).all():
        gradients = np.where(np.isinf(costs)[:, None], 0.0, gradients)
        for state in states[~np.isfinite(gradients).all(axis=1)]:
            raise ValueError(f"gradient returned NaN or inf at {state.tolist()}")
    return costs, gradients


def solve(cost: Batch, start: ArrayLike, goal: ArrayLike, *, lower: ArrayLike = 0.0,
          upper: ArrayLike = 1.0, gradient: Batch | None = None, max_slope: float | None = None,
          resolution: float | None = None, **options: Unpack[Options]) -> Result:
    """Finds a path through a box whose highest cost is as low as possible.

    Args:
        cost: Maps an (n, d) array of states to their n costs. `inf` forbids a state.
        start: A state of d coordinates, or several to choose from, a row each.
        goal: Likewise.
        lower: The box's lower corner, or one number for every axis.
        upper: Its upper corner.
        gradient: Maps the states to an (n, d) array of the cost's derivatives. It only steers.
        max_slope: The most that the cost changes over a unit of distance. With it no peak is
            stepped over, and the result's `proved` is finite.
        resolution: Without that, edges are sampled in steps no longer than this; a thousandth of
            the box's diagonal.
        options: See `Options`.

    >>> def ridge(x):
    ...     return np.exp(-50 * x[:, 0] ** 2) * (1 + (x[:, 1] - 0.5) ** 2)
    >>> result = solve(ridge, (-1, 0), (1, 0), lower=-1, upper=1, target=1.001, seconds=10)
    >>> round(result.cost, 2), round(result.bottleneck[1], 1).item()
    (1.0, 0.5)
    """
    function("cost", cost)
    starts = ends("start", start)
    dimension = starts.shape[1]
    problem: dict[str, object] = {"cost": partial(_costs, cost, dimension),
                                  "lower": per_axis("lower", lower, dimension),
                                  "upper": per_axis("upper", upper, dimension)}
    if gradient is not None:
        function("gradient", gradient)
        problem["gradient"] = partial(_gradients, cost, gradient, dimension)
    for name, value in (("max_slope", max_slope), ("resolution", resolution)):
        if value is not None:
            problem[name] = number(name, value)
    return run(problem, starts, ends("goal", goal, dimension), options)
