"""The ready-made problems."""
import itertools

import btt
import numpy as np
import pytest
from scenes import WALK, densely, table


def distances(curves, path):
    points = [btt.points_at(curve, column) for curve, column in zip(curves, densely(path).T)]
    return np.array([np.linalg.norm(a - b, axis=1) for a, b in itertools.combinations(points, 2)])


def test_frechet_times_the_walk():
    result = btt.frechet(WALK, seconds=60)
    assert (result.status, result.reason, result.solved) == ("optimal", "finished", True)
    assert result.bound <= 2 <= result.cost == result.proved == pytest.approx(2, rel=2e-4)
    assert result.path[[0, -1]].tolist() == [[0, 0], [1, 1]]
    assert (np.diff(result.path, axis=0) >= 0).all()
    assert distances(WALK, result.path).max() == pytest.approx(result.cost, rel=1e-2)
    assert distances(WALK, [result.bottleneck] * 2).max() == pytest.approx(result.cost, rel=1e-4)


def test_the_owner_may_be_let_go_back():
    assert btt.frechet(WALK, monotone=[False, True], target=0.5, seconds=60).cost <= 0.5


def test_curves_of_one_and_three_axes():
    lines = [np.array(curve)[:, :1] for curve in WALK]
    assert btt.frechet(lines).cost == pytest.approx(2, rel=2e-4)
    lifted = [np.column_stack([curve, [z] * len(curve)]) for curve, z in zip(WALK, (0, 1.5))]
    assert btt.frechet(lifted).cost == pytest.approx(2.5, rel=2e-4)


def test_a_separation_is_positive():
    cross = [[(-1, 0), (1, 0)], [(0, -1), (0, 1)]]
    result = btt.separation(cross, seconds=60)
    assert result.status == "optimal"
    assert result.cost <= result.bound == pytest.approx(1, rel=2e-4)
    assert distances(cross, result.path).min() == pytest.approx(result.cost, rel=1e-2)
    assert btt.separation(cross, target=0.5, tolerance=0, seconds=60).cost >= 0.5


def test_walls_cut_the_leaders_view():
    curves = [table(f"leader/{name}.csv") for name in ("leader", "red", "blue")]
    walls = table("leader/walls.csv")
    for given in (walls, walls.reshape(-1, 2, 2)):
        result = btt.leader(curves, given, target=0.66, seconds=60)
        assert np.hypot(0.65, 0.1) - 1e-9 <= result.cost <= 0.66
    assert btt.leader(WALK).cost == pytest.approx(2, rel=0.01)


def test_a_terrain_has_its_top_row_first():
    heights = np.zeros((4, 5))
    heights[:, 2] = 9, 3, 9, 7
    place = {"start": (100, 50), "goal": (108, 50), "cell_size": (2, 10), "origin": (100, 50)}
    result = btt.terrain(heights, **place)
    assert (result.status, result.cost) == ("optimal", pytest.approx(3, rel=2e-4))
    assert result.bottleneck == pytest.approx([104, 70], abs=0.01)

    gap = heights == 3
    for holed in (np.where(gap, np.nan, heights), np.ma.array(heights, mask=gap)):
        assert btt.terrain(holed, **place).cost == pytest.approx(7, rel=2e-4)


def test_a_disc_takes_the_wider_door():
    blocked = np.zeros((20, 30), bool)
    blocked[:, 15] = True
    blocked[2:8, 15] = blocked[14:17, 15] = False
    result = btt.clearance(blocked, (2.5, 5), (12.5, 5), cell_size=0.5, radius=0.25, ample=2)
    assert result.cost == pytest.approx(1.25, rel=2e-4)
    assert result.bottleneck[1] == pytest.approx(7.5, abs=0.01)
    assert result.ample == 2 and result.exposure > 10

    turned = btt.clearance(blocked * 0.5, (-9, 6), (-9, 26), origin=(1, 1, np.pi / 2))
    assert turned.cost == pytest.approx(3, rel=2e-4)


def test_no_path_is_an_outcome():
    blocked = np.zeros((9, 9), int)
    blocked[:, 4] = 100
    apart = btt.clearance(blocked, (2, 4), (7, 4), seconds=60)
    assert (apart.solved, apart.reason) == (False, "unreachable")

    inside = btt.clearance(blocked, (4.5, 4), (7, 4))
    assert (inside.status, inside.reason, inside.cost) == ("no path", "invalid start", -np.inf)
    assert inside.path.shape == (0, 2) and inside.bottleneck is None
    assert "reason='invalid start'" in repr(inside)
    assert btt.clearance(blocked, (7, 4), (4.5, 4)).reason == "invalid goal"
    assert btt.frechet(WALK, start=(0.5, 0.5), goal=(0.2, 1)).reason == "goal is behind"


def test_the_repr_is_one_short_line():
    text = repr(btt.frechet(WALK))
    assert text.startswith("Result(status='optimal', cost=2") and len(text) < 110
