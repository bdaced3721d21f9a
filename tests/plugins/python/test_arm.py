import btt
import numpy as np
import pytest
from scenes import ROOT

ARM = ROOT / "cfg/arm"
START = [-1.28, 0.64, 0.25, 1.62, -0.19, 0.91, -0.97]
GOAL = [0, 1.01, 0, 1.45, 0, -0.37, 1.57]


def cage(start=START, urdf="heron.urdf", **keywords):
    return btt.arm(ARM / urdf, str(ARM / "cage.yaml"), start, np.array(GOAL), group="arm",
                   **{"srdf": ARM / "heron.srdf", "seconds": 60, **keywords})


def test_the_ball_goes_through_the_door():
    result = cage(target=0.035)
    assert 0.034 < result.proved <= result.cost <= 0.04 + 1e-6 <= result.bound
    assert result.path[[0, -1]].tolist() == [START, GOAL]
    assert len(set(result.joints)) == 7


def test_a_request_gives_the_ends():
    result = btt.arm(ARM / "heron.urdf", ARM / "shelf.yaml", srdf=ARM / "heron.srdf",
                     request=ARM / "shelf_request.yaml", packages=ARM, ample=0.1, seconds=60)
    assert (result.status, result.ample) == ("optimal", 0.1) and result.cost > 0


def test_a_start_that_touches_is_explained():
    with pytest.warns(UserWarning, match="at the start, .* touches "):
        assert cage([0, 1.9, 0, 0.6, 0, 0, 0]).reason == "invalid start"


def test_the_readers_errors_arrive(tmp_path):
    with pytest.raises(FileNotFoundError, match="none.urdf"):
        cage(urdf="none.urdf")
    with pytest.raises(ValueError, match="start has 2 values, but there are 7 joints"):
        cage([0, 0])
    with pytest.raises(ValueError, match="a request, or a start and a goal"):
        cage(None)
    (tmp_path / "cut.urdf").write_text("<robot")
    with pytest.raises(ValueError, match="cut.urdf"):
        cage(urdf=tmp_path / "cut.urdf")
