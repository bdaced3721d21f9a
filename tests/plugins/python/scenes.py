"""Problems whose answers are known, and judges that share no code with the planner."""
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[3]

# The dog runs back by 4, so the leash is 2.
WALK = [[(0, 0), (10, 0)], [(0, 0), (8, 0), (4, 0), (10, 0)]]
RIDGE = {"start": (-1, 0), "goal": (1, 0), "lower": -1, "upper": 1}


def ridge(x):
    """Its pass is at (0, 0.5), at a height of 1. Its slope is under 21."""
    return np.exp(-50 * x[:, 0] ** 2) * (1 + (x[:, 1] - 0.5) ** 2)


def table(name):
    return np.genfromtxt(ROOT / "cfg" / name, delimiter=",", comments="#", skip_header=1)


def densely(path, steps=2000):
    return np.concatenate([np.linspace(a, b, steps) for a, b in zip(path, path[1:])])
