#!/usr/bin/env python3
"""Fails if an include or a link points against the layers of docs/architecture.md, or if modules
include each other in a circle. Its argument is the project's root."""
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# Each layer, and those that it builds on. It may use them, and all that they may use.
# A file belongs to the deepest folder listed here.
LAYERS = {
    "include": "",
    "src": "include",
    "src/base": "src",
    "src/search": "src/base",
    "src/improve": "src/base",
    "src/planner": "src/search src/improve",
    "src/maps": "src",
    "src/maps/arm": "src/maps",
    "src/maps/curves": "src/maps",
    "src/maps/raster": "src/maps",
    "plugins/ompl": "include",
    "plugins/python": "include",
    "app/system": "include",
    "app/formats": "app/system",
    "app/config": "app/formats",
    "app/arms": "app/config",
    "app/python": "app/arms",
    "app/problems": "app/arms",
    "app/planners": "app/problems",
    "app/pictures": "app/problems",
    "app/harness": "app/planners app/pictures",
    "app/command": "app/harness",
    "benchmarks": "app/harness",
    "benchmarks/neighbours": "app/system src/search plugins/ompl",
    "benchmarks/python": "include",
    "examples": "include",
}
# The libraries that the public headers stand for, and the layers that may not link them.
PUBLIC = {"btt::btt": ("src",), "btt::ompl": ("src", "plugins")}


def layer_of(path: str) -> str:
    return max((name for name in LAYERS if path.startswith(name + "/")), key=len, default="")


def may_use(user: str, used: str) -> bool:
    return user == used or any(may_use(lower, used) for lower in LAYERS.get(user, "").split())


def read(root: Path, *patterns: str) -> dict[str, str]:
    """The text of the files that match, outside tests/."""
    return {str(file.relative_to(root)): file.read_text()
            for top in {name.split("/")[0] for name in LAYERS}
            for pattern in patterns for file in (root / top).rglob(pattern)}


def includes(root: Path) -> Iterator[tuple[str, str]]:
    """Each file with each header of the project that it includes, or a name that is neither."""
    for path, text in read(root, "*.[ch]", "*.cpp").items():
        for name in re.findall(r'^#include "(.+)"', text, re.M):
            yield path, "src/" + name if (root / "src" / name).exists() else name
        for name in re.findall(r"^#include <(btt/.+)>", text, re.M):
            yield path, "include/" + name


def include_faults(root: Path) -> Iterator[str]:
    modules: dict[str, set[str]] = {}
    for path, header in includes(root):
        is_plugin = header.startswith("include/btt/ompl") and path.startswith("src/")
        if is_plugin or not layer_of(header) or not may_use(layer_of(path), layer_of(header)):
            yield f"{path} may not include {header}"
        user, used = (name.rsplit(".", 1)[0] for name in (path, header))
        if user != used:
            modules.setdefault(user, set()).add(used)
    try:
        graphlib.TopologicalSorter(modules).prepare()
    except graphlib.CycleError as error:
        yield "a circle of includes: " + " <- ".join(error.args[1])


def link_faults(root: Path) -> Iterator[str]:
    lists = read(root, "CMakeLists.txt")
    home = {target: layer_of(path) for path, text in lists.items()
            for target in re.findall(r"(?:add_library|add_executable)\((btt\w*)\s", text)}
    for path, text in lists.items():
        for words in re.findall(r"target_link_libraries\(\S+([^)]*)\)", text):
            for target in words.split():
                if path.startswith(PUBLIC.get(target, ())) or (
                        target in home and not may_use(layer_of(path), home[target])):
                    yield f"{path} may not link {target}"


def main() -> int:
    root = Path(sys.argv[1])
    faults = sorted([*include_faults(root), *link_faults(root)])
    print("\n".join(faults) or "Every include and link points one way.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
