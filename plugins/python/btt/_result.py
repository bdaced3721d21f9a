from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, get_args

import numpy as np

from ._arrays import Floats

if TYPE_CHECKING:
    from ._core import Fields

# In the order of btt_status and btt_reason.
Status = Literal["no path", "approximate", "solved", "optimal"]
Reason = Literal["finished", "stopped", "out of memory", "invalid start", "invalid goal",
                 "goal is behind", "unreachable"]
_STATUSES = get_args(Status)
_REASONS = get_args(Reason)


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """A path, and how good it is. Separations and clearances are positive: higher is better.

    Attributes:
        status: "optimal" (within `tolerance` of `bound`), "solved", "approximate" (the path ends
            short of the goal) or "no path".
        reason: Why planning ended: "finished", "stopped" (by a limit or by `progress`),
            "out of memory", "invalid start", "invalid goal", "goal is behind" (on a monotone
            axis) or "unreachable" (which is proved).
        cost: The worst cost on the path. Infinitely bad with no path.
        bound: No path does better.
        proved: The path provably does no worse. Infinitely bad if its edges were only sampled.
        path: The waypoints, a row each. The path is straight between them.
        exposure: The path's length, weighted by how far it is from `ample`, or None.
        ample: As given or chosen, or None.
        evaluations: How many costs of states and edges were found.
        seconds: How long planning took.
        joints: For an arm, the name of each column of `path`.
    """

    status: Status
    reason: Reason
    cost: float
    bound: float
    proved: float
    path: Floats
    exposure: float | None
    ample: float | None
    evaluations: int
    seconds: float
    joints: tuple[str, ...]
    _place: float  # of the bottleneck: 2.25 is a quarter of the way from waypoint 2 to 3

    @property
    def bottleneck(self) -> Floats | None:
        """The state at which `cost` is met, or None with no path."""
        if len(self.path) == 0:
            return None
        edge = min(int(self._place), len(self.path) - 2)
        before, after = self.path[edge:edge + 2]
        state: Floats = before + (self._place - edge) * (after - before)
        return state

    @property
    def solved(self) -> bool:
        """Whether the path reaches a goal."""
        return self.status in ("solved", "optimal")

    def __repr__(self) -> str:
        parts = [f"status={self.status!r}"]
        if not self.solved or self.reason == "out of memory":
            parts.append(f"reason={self.reason!r}")
        for name in ("cost", "bound", "proved"):
            if math.isfinite(getattr(self, name)):
                parts.append(f"{name}={getattr(self, name):.6g}")
        parts += [f"path=<{len(self.path)} x {self.path.shape[1]}>", f"seconds={self.seconds:.3g}"]
        return f"Result({', '.join(parts)})"


def result_of(fields: Fields, dimension: int, sign: float, seconds: float,
              joints: tuple[str, ...]) -> Result:
    """`sign` is -1 if the planner's costs are the negative of the user's."""
    path = np.frombuffer(fields["path"]).reshape(-1, dimension)
    return Result(
        status=_STATUSES[fields["status"]],
        reason=_REASONS[fields["reason"]],
        cost=sign * fields["cost"],
        bound=sign * fields["bound"],
        proved=sign * fields["proved"],
        path=path,
        exposure=None if math.isnan(fields["exposure"]) else fields["exposure"],
        ample=sign * fields["ample"] if math.isfinite(fields["ample"]) else None,
        evaluations=fields["evaluations"],
        seconds=seconds,
        joints=joints,
        _place=fields["bottleneck"])
