"""What every solver ends in."""
from __future__ import annotations

import threading
import time
import warnings
from typing import TYPE_CHECKING

import numpy as np

from . import _core
from ._arrays import Floats
from ._options import Options, settings_of
from ._result import Result, result_of

if TYPE_CHECKING:
    from ._core import Fields, Map


def run(problem: Map | dict[str, object], starts: Floats, goals: Floats, options: Options,
        joints: tuple[str, ...] = ()) -> Result:
    """Solves a map, or a problem whose fields are named as in C."""
    dimension = starts.shape[1]
    sign = 1 if isinstance(problem, dict) or not _core.is_negated(problem) else -1
    settings = settings_of(options, dimension, sign)
    settings.update(problem if isinstance(problem, dict) else {"map": problem})
    settings["hears_signals"] = threading.current_thread() is threading.main_thread()
    began = time.perf_counter()

    def result(fields: Fields) -> Result:
        return result_of(fields, dimension, sign, time.perf_counter() - began, joints)

    def wants_to_stop(fields: Fields) -> bool:
        answer = None if progress is None else progress(result(fields))
        return answer is True or answer is np.True_

    progress = options.get("progress")
    if progress is not None:
        settings["progress"] = wants_to_stop
    fields = _core.solve(starts, goals, settings)
    if fields["warning"]:
        warnings.warn(fields["warning"], RuntimeWarning, stacklevel=3)
    return result(fields)
