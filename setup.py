"""Has CMake compile the Python package's extensions. CMAKE_ARGS holds more arguments for it."""
import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


def version() -> str:
    return str(re.findall(r"project\(btt VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0])


def cmake(*arguments: object) -> None:
    subprocess.run(["cmake", *map(str, arguments)], check=True)


def compile_in(folder: str, with_arm: bool) -> None:
    arguments = ["-DBTT_BUILD_PYTHON=ON", f"-DBTT_PYTHON_ARM={with_arm}", "-DBTT_BUILD_OMPL=OFF",
                 "-DBTT_BUILD_TESTS=OFF", "-DBTT_UNITY=ON",
                 f"-DPython3_EXECUTABLE={sys.executable}"]
    if importlib.util.find_spec("pybind11"):  # or else CMake looks for the system's
        import pybind11
        arguments.append(f"-Dpybind11_ROOT={Path(pybind11.__file__).parent}")
    cmake("-S", ROOT, "-B", folder, *arguments, *shlex.split(os.environ.get("CMAKE_ARGS", "")))
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or len(os.sched_getaffinity(0))
    cmake("--build", folder, "--parallel", jobs)


class CMakeBuild(build_ext):  # type: ignore[misc]
    def run(self) -> None:
        package = Path(self.get_ext_fullpath("btt._core")).resolve().parent
        for stale in package.glob("*.so*"):
            stale.unlink()
        with tempfile.TemporaryDirectory() as folder:
            try:
                compile_in(folder, with_arm=True)
            except subprocess.CalledProcessError:
                self.warn("trying again without btt.arm, whose libraries may be missing")
                compile_in(folder, with_arm=False)
            cmake("--install", folder, "--component", "python", "--prefix", package.parent)


setup(version=version(), ext_modules=[Extension("btt._core", [])],
      cmdclass={"build_ext": CMakeBuild},
      setup_requires=[] if shutil.which("cmake") else ["cmake>=3.21"])
