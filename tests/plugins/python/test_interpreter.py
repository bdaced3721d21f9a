"""Signals, threads, memory, and the end of the process."""
import gc
import signal
import subprocess
import sys
import threading
import weakref
from pathlib import Path

import btt
import numpy as np
import pytest
from scenes import RIDGE, WALK, ridge

# Neither has a proof of its optimum, so neither ends by itself.
ENDLESS = ["btt.separation([[(-1, 0), (1, 0)], [(0, -1), (0, 1)]], monotone=False, **options)",
           "btt.solve(ridge, **RIDGE, **options)"]
PRELUDE = """
import btt, math, threading, time
from scenes import *
options = {"seconds": math.inf, "tolerance": 0}
"""


def python(code):
    return subprocess.Popen([sys.executable, "-B", "-c", PRELUDE + code], cwd=Path(__file__).parent,
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


@pytest.mark.parametrize("call", ENDLESS)
def test_ctrl_c_stops_a_solve(call):
    child = python(f"""
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, print, ["solving"], {{"flush": True}}).start()
{call}""")
    try:
        assert child.stdout.readline() == "solving\n"  # which shows that other threads run
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=60)[1].endswith("KeyboardInterrupt\n")
    finally:
        child.kill()


@pytest.mark.parametrize("call", [*ENDLESS, "[btt.frechet(WALK) for _ in iter(int, 1)]"])
def test_the_process_may_end_while_a_daemon_solves(call):
    child = python(f"""
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.1)
time.slow = Slow()
threading.Thread(target=lambda: {call}, daemon=True).start()
time.sleep(0.1)""")
    assert (child.communicate(timeout=60)[1], child.returncode) == ("", 0)


def test_threads_get_the_paths_that_they_would_alone():
    def solve(seed):
        return [btt.frechet(WALK, seed=seed, evaluations=3000, progress=id).path.tolist(),
                btt.solve(ridge, **RIDGE, seed=seed, evaluations=3000).path.tolist()]

    paths = {}
    threads = [threading.Thread(target=lambda s=s: paths.update({s: solve(s)})) for s in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert paths == {seed: solve(seed) for seed in range(4)}


def test_callbacks_and_arrays_are_let_go():
    def cost(x):
        held.append(weakref.ref(x))
        if len(held) > 20:
            raise KeyError
        return ridge(x)

    start = np.array(RIDGE["start"], float)
    held = [weakref.ref(cost), weakref.ref(start)]
    with pytest.raises(KeyError):
        btt.solve(cost, **{**RIDGE, "start": start}, seconds=60)
    del cost, start
    gc.collect()
    assert not any(reference() is not None for reference in held)


def test_memory_does_not_grow():
    def use(times):
        for _ in range(times):
            btt.terrain(heights, (0, 0), (1, 1), progress=id)
            btt.solve(ridge, **RIDGE, evaluations=1)
            with pytest.raises(ValueError):
                btt.terrain(heights, (0, 0), (-1, 1))
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]), sys.getallocatedblocks()

    heights = np.zeros((100, 100))  # a map of 20 pages or more
    pages, blocks = use(50)
    more_pages, more_blocks = use(300)
    assert more_pages - pages < 1000 and more_blocks - blocks < 150
