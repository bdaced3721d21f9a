"""The project keeps to its layers, and the check sees each way of not doing so."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parents[2]


def check(root):
    return subprocess.run([sys.executable, ROOT / "scripts/layers.py", root],
                          capture_output=True, text=True)


class Layers(unittest.TestCase):
    def assert_refused(self, files, fault):
        with tempfile.TemporaryDirectory() as folder:
            for name, text in files.items():
                Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(folder, name).write_text(text)
            result = check(folder)
        self.assertEqual(result.returncode, 1)
        self.assertIn(fault, result.stdout)

    def test_the_project(self):
        result = check(ROOT)
        self.assertEqual(result.returncode, 0, result.stdout)

    def test_an_include_that_points_up_or_sideways(self):
        for user, header in [("src/base/a.c", "search/b.h"), ("src/maps/a.c", "base/b.h"),
                             ("src/planner/a.c", "maps/b.h"), ("plugins/ompl/a.cpp", "base/b.h")]:
            self.assert_refused({user: f'#include "{header}"', "src/" + header: ""},
                                f"{user} may not include src/{header}")
        self.assert_refused({"src/base/a.c": "#include <btt/ompl/BTT.h>"}, "may not include")

    def test_a_link_that_points_up(self):
        self.assert_refused({"benchmarks/CMakeLists.txt": "add_library(btt_b b.cpp)",
                             "app/command/CMakeLists.txt": "target_link_libraries(a btt_b)"},
                            "may not link btt_b")

    def test_a_circle(self):
        self.assert_refused({"app/formats/a.c": '#include "app/formats/b.h"',
                             "app/formats/b.c": '#include "app/formats/a.h"'}, "a circle")


if __name__ == "__main__":
    unittest.main()
