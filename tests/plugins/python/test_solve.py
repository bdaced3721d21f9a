"""A cost in Python, and the options."""
import traceback

import btt
import numpy as np
import pytest
from scenes import RIDGE, WALK, densely, ridge


def test_it_finds_the_pass():
    result = btt.solve(ridge, **RIDGE, target=1.001, seconds=60)
    assert (result.status, result.reason, result.proved) == ("solved", "finished", np.inf)
    assert ridge(densely(result.path)).max() == pytest.approx(result.cost, abs=1e-3)
    assert 0.999 < result.cost <= 1.001


def test_a_seed_and_a_count_fix_the_path():
    first, again, other = (btt.solve(ridge, **RIDGE, evaluations=2e4, seed=seed).path
                           for seed in (5, np.uint8(5), 2**64 - 1))
    assert np.array_equal(first, again) and not np.array_equal(first, other)


def test_the_cost_gets_large_batches():
    sizes = []
    result = btt.solve(lambda x: sizes.append(len(x)) or ridge(x), **RIDGE, evaluations=50000)
    assert np.mean(sizes) > 15 and sum(sizes) == pytest.approx(result.evaluations, abs=100)


def test_a_slope_proves_the_path():
    result = btt.solve(ridge, **RIDGE, max_slope=21, target=1.01, seconds=60)
    assert ridge(densely(result.path)).max() <= result.proved <= 1.011 * result.cost


def test_a_false_slope_is_told():
    with pytest.warns(RuntimeWarning, match="max_slope"):
        assert btt.solve(ridge, **RIDGE, max_slope=0.01, evaluations=20000).proved == np.inf


def test_a_gradient_steers():
    def gradient(x):
        asked.append(len(x))
        along = 2 * (x[:, 1] - 0.5) * np.exp(-50 * x[:, 0] ** 2)
        return np.column_stack([-100 * x[:, 0] * ridge(x), along])

    asked = []
    assert btt.solve(ridge, **RIDGE, gradient=gradient, target=1.0001, seconds=60).cost <= 1.0001
    assert asked


def test_inf_forbids_and_monotone_holds():
    def cost(x):
        return np.where(np.hypot(*(x - 0.5).T) < 0.3, np.inf, 0)

    result = btt.solve(cost, (0, 0), (1, 1), monotone=True, seconds=60)
    assert result.status == "optimal" and (np.diff(result.path, axis=0) >= 0).all()
    assert np.hypot(*(densely(result.path) - 0.5).T).min() > 0.299


def test_ample_keeps_the_path_low_after_a_high_start():
    def cost(x):
        return np.maximum(1 - 20 * x[:, 0], 0.9 * np.exp(-30 * ((x - 0.5) ** 2).sum(axis=1)))

    def middle(**options):
        states = densely(btt.solve(cost, (0, 0.5), (1, 0.5), seconds=60, **options).path)
        return cost(states[states[:, 0] > 0.2]).max()

    assert middle(ample=0.1) < 0.4 < 0.8 < middle(ample=0.1, ease=False)


def test_it_chooses_among_ends():
    result = btt.solve(ridge, [(-1, 0), (0.9, 0)], [(0, 0), (1, 0)], lower=-1, target=0.1)
    assert result.path[[0, -1]].tolist() == [[0.9, 0], [1, 0]]


def test_progress_sees_each_better_path_and_may_stop():
    seen = []
    result = btt.frechet(WALK, progress=lambda r: seen.append(r) or seen)
    costs = [r.cost for r in seen]
    assert costs == sorted(costs, reverse=True) and costs[-1] == result.cost
    assert np.array_equal(seen[-1].path, result.path)

    stopped = btt.solve(ridge, **RIDGE, seconds=np.inf, progress=lambda r: np.float64(r.cost) < 1.1)
    assert stopped.reason == "stopped" and stopped.cost < 1.1


def test_a_cost_may_keep_and_change_its_states():
    def cost(x):
        costs = ridge(x)
        x[:] = len(kept)
        kept.append(x)
        return costs.tolist()

    kept = []
    result = btt.solve(cost, **RIDGE, evaluations=5000)
    assert np.array_equal(result.path, btt.solve(ridge, **RIDGE, evaluations=5000).path)
    assert all((x == index).all() for index, x in enumerate(kept))


@pytest.mark.parametrize("keyword", ["cost", "gradient", "progress"])
@pytest.mark.parametrize("calls", [1, 2])
def test_an_exception_arrives_with_its_traceback(keyword, calls):
    def fails(x):
        made.append(x)
        if len(made) >= calls:
            raise error
        return sound(x)

    made = []
    error = KeyError("mine")
    sound = {"cost": ridge, "gradient": np.ones_like, "progress": id}[keyword]
    with pytest.raises(KeyError) as caught:
        btt.solve(**{"cost": ridge, keyword: fails}, **RIDGE, seconds=60)
    assert caught.value is error and len(made) == calls
    assert traceback.extract_tb(error.__traceback__)[-1].name == "fails"


def test_a_callback_may_solve():
    def progress(result):
        inner.append(btt.frechet(WALK).status)
        return True

    inner = []
    btt.frechet(WALK, progress=progress)
    assert inner == ["optimal"]
