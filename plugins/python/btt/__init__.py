"""The Bottleneck Tree: paths whose worst moment is as good as possible.

`frechet`, `separation`, `leader`, `terrain`, `clearance` and `arm` solve ready-made problems, and
`solve` takes a cost of your own. Each takes the keywords of `Options`, and returns a `Result`.

>>> import btt
>>> owner = [(0, 0), (10, 0)]
>>> dog = [(0, 0), (8, 0), (4, 0), (10, 0)]
>>> result = btt.frechet([owner, dog])
>>> result.status, round(result.cost, 2)
('optimal', 2.0)
"""
from . import _core
from ._arms import arm
from ._curves import frechet, leader, points_at, separation
from ._grids import clearance, terrain
from ._options import Options
from ._result import Result
from ._solve import solve

__version__: str = _core.version
__all__ = ["Options", "Result", "arm", "clearance", "frechet", "leader", "points_at", "separation",
           "solve", "terrain"]
