from __future__ import annotations

import math
import numbers
from collections.abc import Callable
from typing import TypedDict

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import per_axis
from ._result import Result

DEFAULT_SECONDS = 1.0


class Options(TypedDict, total=False):
    """The keywords that every solver takes. None stands for the default.

    Attributes:
        seconds: The time limit. It is 1, unless `evaluations` or `num_samples` ends the run.
        evaluations: A limit on work, with which the same seed gives the same path.
        target: Finish once the cost is this good.
        tolerance: The gap to the bound that counts as optimal, as a share of it; 1e-4.
        seed: 0.
        monotone: Whether a path may never go back: one bool, or one for each axis. True for
            curves, and otherwise False.
        ample: The cost at which a state is as good as any. Of the paths with the best bottleneck,
            the one least exposed to worse costs is sought. For a clearance, one is chosen.
        ease: True. False seeks the shortest such path, whatever is ample.
        proof_tolerance: How far `proved` may be from `cost`, as a share of it; 0.01.
        progress: Called with the `Result` of each better path. Returning True ends the run.
        memory_limit: In bytes; 1 GiB.
        num_samples: Search one graph of this size, in place of ever larger ones.
        eta: The slack in the connection radius; 1.
        refine: True. False leaves the paper's algorithm: no refining or shortening.
    """

    seconds: float | None
    evaluations: int | None
    target: float | None
    tolerance: float | None
    seed: int | None
    monotone: ArrayLike | None
    ample: float | None
    ease: bool | None
    proof_tolerance: float | None
    progress: Callable[[Result], object] | None
    memory_limit: int | None
    num_samples: int | None
    eta: float | None
    refine: bool | None


def number(name: str, value: object) -> float:
    if not isinstance(value, (float, int, numbers.Real)):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if math.isnan(value):
        raise ValueError(f"{name} is NaN")
    return float(value)


def _count(name: str, value: object) -> int:
    """1e6 will do."""
    if not 0 <= number(name, value) < math.inf:
        raise ValueError(f"{name} must be a whole number that is not negative, not {value!r}")
    count = int(value) if isinstance(value, (int, np.integer)) else int(number(name, value))
    if count != value or count >= 2**64:
        raise ValueError(f"{name} must be a whole number below 2**64, not {value!r}")
    return count


def _flag(name: str, value: object) -> bool:
    if value not in (True, False):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def function(name: str, value: object) -> object:
    if not callable(value):
        raise TypeError(f"{name} must be a function, not {value!r}")
    return value


def settings_of(options: Options, dimension: int, sign: float) -> dict[str, object]:
    """Checks their types. The C library checks their ranges."""
    def cost(name: str, value: object) -> float:
        return sign * number(name, value)

    def flags(name: str, value: ArrayLike) -> object:
        array = per_axis(name, value, dimension)
        if np.any((array != 0) & (array != 1)):
            raise ValueError(f"{name} must be True or False for each axis, not {value!r}")
        return array != 0

    readers: dict[str, Callable[..., object]] = {
        "seconds": number, "evaluations": _count, "target": cost, "tolerance": number,
        "seed": _count, "monotone": flags, "ample": cost, "ease": _flag, "proof_tolerance": number,
        "progress": function, "memory_limit": _count, "num_samples": _count, "eta": number,
        "refine": _flag}
    settings = {}
    for name, value in options.items():
        if name not in readers:
            raise TypeError(f"unexpected keyword {name!r}; the options are {', '.join(readers)}")
        if value is not None:
            settings[name] = readers[name](name, value)

    ample = options.get("ample")
    if sign < 0 and ample is not None and ample <= 0:
        raise ValueError(f"ample is a distance, so it must be above 0, not {ample!r}")
    if "evaluations" not in settings and not settings.get("num_samples"):
        settings.setdefault("seconds", DEFAULT_SECONDS)
    return settings
