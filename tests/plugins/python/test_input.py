"""Arrays of every kind, and errors that name their cause."""
import re

import btt
import numpy as np
import pytest
from scenes import RIDGE, WALK, ridge

FLAT = np.zeros((3, 3))


def unaligned(array):
    return np.frombuffer(b"." + array.tobytes(), offset=1).reshape(array.shape)


@pytest.mark.parametrize("convert", [
    np.ndarray.tolist, np.asfortranarray, unaligned, np.ma.array,
    lambda a: np.repeat(a, 2, axis=1)[:, ::2], lambda a: a[::-1].copy()[::-1],
    lambda a: a.astype(np.float32), lambda a: a.astype(np.uint8), lambda a: a.astype(">f8"),
    lambda a: a.astype(object), lambda a: np.broadcast_to(a, a.shape)])
def test_every_kind_of_array_gives_the_same_path(convert):
    curves = [np.array(curve, float) for curve in WALK]
    grid = np.zeros((5, 7))
    grid[:3, 3] = 4
    for solve in (lambda f: btt.frechet(map(f, curves), evaluations=2000),
                  lambda f: btt.terrain(f(grid), (1, 3), (6, 3), evaluations=2000),
                  lambda f: btt.clearance(f(grid), (1, 3), (6, 3), evaluations=2000)):
        assert np.array_equal(solve(convert).path, solve(np.array).path)


def own(cost=ridge, **changes):
    return lambda: btt.solve(cost, **{**RIDGE, **changes})


@pytest.mark.parametrize("call, cause", [
    (lambda: btt.frechet(WALK[:1]), "at least 2 curves, not 1"),
    (lambda: btt.frechet(np.zeros((5, 2))), "curves[0] must have the shape (n, 1) or (n, 2)"),
    (lambda: btt.frechet([WALK[0], FLAT]), "curves[1] must have the shape (n, 2), not (3, 3)"),
    (lambda: btt.frechet([WALK[0], np.zeros((0, 2))]), "curves[1] has no points"),
    (lambda: btt.frechet([WALK[0], [(0, 0), (1, np.nan)]]), "curves[1][1, 1] is NaN"),
    (lambda: btt.frechet([WALK[0], np.ma.masked_equal(WALK[1], 4)]), "curves[1][2, 0] is NaN"),
    (lambda: btt.frechet([WALK[0], [(0, 0), (1,)]]), "curves[1] must be an array of real numbers"),
    (lambda: btt.frechet([WALK[0], [(1j, 0)]]), "its type is complex128"),
    (lambda: btt.frechet([WALK[0]] * 300), "256"),
    (lambda: btt.frechet(WALK, start=(0, 0, 0)), "start must have the shape (2,) or (n, 2)"),
    (lambda: btt.frechet(WALK, monotone=[True] * 3), "monotone must have the shape (2,)"),
    (lambda: btt.separation(WALK, ample=-1), "ample is a distance"),
    (lambda: btt.leader([FLAT, FLAT]), "curves[0] must have the shape (n, 2), not"),
    (lambda: btt.leader(WALK, [0, 0, 1, 1]), "walls must have the shape"),
    (lambda: btt.terrain([1, 2], (0, 0), (1, 1)), "heights must have the shape (rows, columns)"),
    (lambda: btt.terrain(FLAT, (0, 0), (1, 9)), "the goal is outside the box on axis 1"),
    (lambda: btt.terrain(FLAT, (0, 0), (1, 1), cell_size=0), "cell"),
    (lambda: btt.clearance(FLAT + np.nan, (1, 1), (2, 2)), "blocked[0, 0] is NaN"),
    (lambda: btt.clearance(FLAT, (1, 1), (2, 2), radius=-1), "radius"),
    (own(start=(0, np.nan)), "start[1] is NaN"),
    (own(start=[]), "start must have the shape (d,)"),
    (own(upper=np.inf), "upper is inf"),
    (own(lower=2), "lower is above upper on axis 0"),
    (own(seconds=-1), "seconds"),
    (own(target=np.nan), "target is NaN"),
    (own(seed=-1), "seed must be a whole number"),
    (own(seed=2**64), "seed must be a whole number"),
    (own(evaluations=1.5), "evaluations must be a whole number"),
    (own(max_slope=-1), "max_slope"),
    (own(lambda x: x), "what cost returns must have the shape (1,), not (1, 2)"),
    (own(lambda x: None), "what cost returns must have the shape (1,), not ()"),
    (own(lambda x: np.where(x[:, 0] == 1, np.nan, 0)), "cost returned NaN at [1.0, 0.0]"),
    (own(gradient=ridge, seconds=60), "what gradient returns must have the shape"),
    (own(gradient=lambda x: x * np.nan, seconds=60), "gradient returned NaN"),
])
def test_a_wrong_value_is_named(call, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        call()


@pytest.mark.parametrize("call, cause", [
    (own(3), "cost must be a function"),
    (own(progress=True), "progress must be a function"),
    (own(seconds="1"), "seconds must be a number"),
    (own(ease="no"), "ease must be True or False"),
    (own(second=1), "unexpected keyword 'second'"),
])
def test_a_wrong_type_is_named(call, cause):
    with pytest.raises(TypeError, match=re.escape(cause)):
        call()


def test_every_option_is_taken():
    defaults = dict.fromkeys(btt.Options.__annotations__)
    assert btt.frechet(WALK, **defaults).status == "optimal"
    plain = btt.frechet(WALK, num_samples=300, eta=2, refine=False)
    assert (plain.status, plain.reason) == ("solved", "finished")
    assert btt.solve(ridge, **RIDGE, memory_limit=20000, seconds=60).reason == "out of memory"
