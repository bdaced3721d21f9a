"""The docstrings, the manual and the example say what is so."""
import doctest
import os
import re
import subprocess
import sys

import btt
from scenes import ROOT


def test_the_docstrings():
    modules = [btt, btt._curves, btt._solve]
    for module in modules:
        failed, tried = doctest.testmod(module)
        assert tried and not failed
    assert all(getattr(btt, name).__doc__ for name in btt.__all__)


def test_the_manual(monkeypatch):
    monkeypatch.chdir(ROOT)
    page = (ROOT / "docs/python.md").read_text()
    names = {}
    for block in re.findall(r"```python\n(.*?)```", page, re.S):
        exec(block, names)
        assert names["r"].solved
    for name in [*btt.__all__, *btt.Options.__annotations__, *btt.Result.__annotations__]:
        assert name.startswith("_") or re.search(f"`(btt\\.)?{name}[`(]", page)


def test_the_example_plots(tmp_path):
    done = subprocess.run([sys.executable, "-B", ROOT / "examples/python/pass.py", "pass.png"],
                          cwd=tmp_path, env={**os.environ, "MPLCONFIGDIR": str(tmp_path)},
                          capture_output=True, text=True)
    assert "status='optimal'" in done.stdout, done.stderr
    assert (tmp_path / "pass.png").read_bytes().startswith(b"\x89PNG")


def test_the_version_is_the_projects():
    assert f"project(btt VERSION {btt.__version__} " in (ROOT / "CMakeLists.txt").read_text()
