"""Times the Python package beside C, in CPU seconds. After scripts/test:

    PYTHONPATH=build/python /usr/bin/python3 benchmarks/python/speed.py [SEEDS]

It fails if a target is missed."""
import ctypes
import itertools
import sys
import time
from collections.abc import Callable
from pathlib import Path

import btt
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

LOOPS = Path(__file__).resolve().parents[2] / "cfg/loops"
TARGET = 0.34 * 1.01  # within 1% of the optimum
ANY_PATH = 1.0  # a run so short that noise and cold caches count for little
MOST_TIMES_C = 20
MOST_ADDED_SECONDS = 0.2e-3
REPEATS = 3  # of which the quickest counts


class Curve(ctypes.Structure):
    _fields_ = [("points", ctypes.c_void_p), ("count", ctypes.c_size_t)]


def from_c(curves: list[Floats], seed: int, target: float, *, is_black_box: bool,
           is_hasty: bool) -> float:
    run = ctypes.CDLL(str(Path(btt.__file__).parents[1] / "libbtt_from_c.so")).seconds_from_c
    run.restype = ctypes.c_double
    array = (Curve * len(curves))(*(Curve(curve.ctypes.data, len(curve)) for curve in curves))
    return float(np.min([run(array, ctypes.c_size_t(len(curves)), ctypes.c_bool(is_black_box),
                             ctypes.c_bool(is_hasty), ctypes.c_uint64(seed),
                             ctypes.c_double(target)) for _ in range(REPEATS)]))


def from_python(solve: Callable[[], btt.Result], target: float) -> float:
    def once() -> float:
        began = time.thread_time()
        cost = solve().cost
        return time.thread_time() - began if cost <= target else np.nan

    return float(np.min([once() for _ in range(REPEATS)]))


class Leash:
    """The largest distance between two agents, as one would write it with NumPy."""

    def __init__(self, curves: list[Floats]) -> None:
        self.calls = self.states = 0
        self.tracks = []
        for curve in curves:
            along = np.append(0, np.cumsum(np.hypot(*np.diff(curve, axis=0).T)))
            self.tracks.append((along / along[-1], *curve.T.copy()))

    def __call__(self, states: Floats) -> Floats:
        self.calls += 1
        self.states += len(states)
        points = [(np.interp(t, along, x), np.interp(t, along, y))
                  for t, (along, x, y) in zip(states.T, self.tracks)]
        squares = [(a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2
                   for a, b in itertools.combinations(points, 2)]
        leash: Floats = np.sqrt(np.max(squares, axis=0))
        return leash


def numpy_cost(curves: list[Floats], seeds: range, is_hasty: bool) -> bool:
    rows = []
    for seed in seeds:
        cost = Leash(curves)
        seconds = from_python(lambda: btt.solve(
            cost, [0] * 3, [1] * 3, monotone=True, seed=seed, target=TARGET, seconds=60,
            progress=(lambda result: result.cost <= TARGET) if is_hasty else None), TARGET)
        rows.append((from_c(curves, seed, TARGET, is_black_box=True, is_hasty=is_hasty), seconds,
                     cost.calls / REPEATS, cost.states / REPEATS))
    c, python, calls, states = np.median(rows, axis=0)
    print(f"{'The first such path' if is_hasty else 'That path, shortened'}: {1e3 * c:.2f} ms with "
          f"a cost in C, {1e3 * python:.1f} ms in NumPy ({calls:.0f} calls, {states:.0f} states).\n"
          f"    That is {python / c:.1f} times as long; the target is {MOST_TIMES_C}.")
    return bool(python / c <= MOST_TIMES_C)


def ready_made(curves: list[Floats], seeds: range, target: float) -> bool:
    rows = []
    for seed in seeds:
        c = from_c(curves, seed, target, is_black_box=False, is_hasty=False)
        python = from_python(lambda: btt.frechet(curves, seed=seed, target=target, seconds=60),
                             target)
        rows.append((c, python - c))
    c, added = np.median(rows, axis=0)
    print(f"With the ready-made map, to a cost of {target:.4g}: {1e3 * c:.2f} ms from C.\n"
          f"    Python adds {1e3 * added:.3f} ms; the target is {1e3 * MOST_ADDED_SECONDS}.")
    return bool(added < MOST_ADDED_SECONDS)


def main() -> int:
    seeds = range(1, 1 + (int(sys.argv[1]) if len(sys.argv) > 1 else 40))
    red, blue = (np.loadtxt(LOOPS / name, delimiter=",", skiprows=1)
                 for name in ("red.csv", "blue.csv"))
    curves = [red, blue, blue]
    print(f"loops3 to within 1% of its optimum: medians of {len(seeds)} seeds.")
    met = [numpy_cost(curves, seeds, is_hasty=True), numpy_cost(curves, seeds, is_hasty=False),
           ready_made(curves, seeds, TARGET), ready_made(curves, seeds, ANY_PATH)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
