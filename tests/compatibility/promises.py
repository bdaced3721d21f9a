"""Holds today's build to what release 1.0 exported, printed and stored. CTest runs it."""
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

RELEASE = Path(__file__).parent / "1.0"
LIB = Path(os.environ["BTT_LIB"])
BTT = Path(os.environ["BTT_BIN"]) / "btt"


def output(*words):
    return subprocess.run(words, check=True, capture_output=True, text=True).stdout


class Promise(unittest.TestCase):
    def assert_kept(self, released, present):
        self.assertTrue(released)
        self.assertEqual(set(released) - set(present), set())

    def assert_exports(self, library):
        self.assert_kept((RELEASE / f"{library}.symbols").read_text().split(),
                         output("nm", "-D", "--defined-only", LIB / f"{library}.so.1").split())

    def assert_same_print(self, program):
        self.assert_kept(output(f"./released_{program}").splitlines(),
                         output(f"./present_{program}").splitlines())


class Library(Promise):
    def test_symbols(self):
        self.assert_exports("libbtt")

    def test_structs_and_constants(self):
        self.assert_same_print("layout")


class Plugin(Promise):
    def test_symbols(self):
        self.assert_exports("libbtt_ompl")

    def test_classes(self):
        self.assert_same_print("classes")


def flags(help_text):
    """Each subcommand with each of its flags."""
    return [(command, flag)
            for command, body in re.findall(r"^btt (\w+) .*\n((?:  .*\n)+)", help_text, re.M)
            for flag in re.findall(r"^    (--\w+)", body, re.M)]


def planners(listing):
    """Each planner's key, and BTT's parameters with their defaults. The others' are OMPL's."""
    own = re.search(r"^btt .*\n((?:  .*\n)+)", listing, re.M)[1]
    return re.findall(r"^\w+", listing, re.M) + re.findall(r"(\w+) +(\S+)", own)


def fields(value, name=""):
    """Each field of a JSON object with its type, where 1 and 1.5 are both numbers."""
    if isinstance(value, dict):
        return [field for key in value for field in fields(value[key], f"{name}.{key}")]
    return [(name, float if type(value) is int else type(value))]


class Command(Promise):
    def test_flags(self):
        self.assert_kept(flags((RELEASE / "help.txt").read_text()), flags(output(BTT, "--help")))

    def test_planners(self):
        self.assert_kept(planners((RELEASE / "planners.txt").read_text()),
                         planners(output(BTT, "planners")))

    def test_fields_of_solve(self):
        present = output(BTT, "solve", RELEASE / "stored/loops/loops2.cfg", "--seed", "1",
                         "--time", "inf", "--set", "btt.max_evaluations=10000", "--json")
        self.assert_kept(fields(json.loads((RELEASE / "solve.json").read_text())),
                         fields(json.loads(present)))

    def test_properties_in_logs(self):
        with tempfile.TemporaryDirectory() as folder:
            output(BTT, "benchmark", RELEASE / "stored/loops/loops2.cfg", "--planner", "btt",
                   "--runs", "1", "--seed", "1", "--output", folder)
            self.assert_kept((RELEASE / "log-properties.txt").read_text().splitlines(),
                             (Path(folder) / "loops2.log").read_text().splitlines())

    def test_stored_files(self):
        configurations = sorted(RELEASE.glob("stored/*/*.cfg"))
        self.assertEqual(len(configurations), 8)
        for cfg in configurations:
            with self.subTest(cfg.name):
                then = json.loads(cfg.with_suffix(".json").read_text())
                now = json.loads(output(BTT, "check", cfg, cfg.with_suffix(".path"), "--json"))
                self.assert_kept(fields(then), fields(now))
                for key in "problem", "valid", "monotone", "complete", "waypoints":
                    self.assertEqual(now[key], then[key])
                for key in "cost", "length":
                    self.assertAlmostEqual(now[key] / then[key], 1, delta=1e-6)


if __name__ == "__main__":
    unittest.main()
