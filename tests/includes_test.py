"""Who may include whom."""

import re
from pathlib import PurePosixPath

import pytest

# The parts of each folder, in order: a part may include itself and those before it. Parts that "|"
# joins may not include each other. A part is a subfolder, or the files of one stem; "*" stands for
# the folder's other files. Any folder, at any depth, may have a row.
ORDER = {
    ".": "numerics  wallmodel  solver  io  postprocess  app",
    "wallmodel": "include  *  core  profile  tables  families|dynamics  surface  laws  api",
    "solver": "core  parallel  mesh  layer  wall|subgrid  transport|pressure  flows  heat  step"
    "  statistics  monitor  *",
    "solver/flows": "inflow  boundaries  forcing  scales  initial",
    "postprocess": "*  profile  apriori|compare",
}

# All that the rest of the project may include of a folder. A folder with no row offers everything.
OFFERED = {
    "wallmodel": ["include/wmles/*", "options.hpp", "analysis.hpp"],
    "solver": [
        "*.hpp",
        "core/*",
        "parallel/*",
        "mesh/grid.hpp",
        "mesh/interpolation.hpp",
        "mesh/machine_limits.hpp",
        "layer/column.hpp",
        "flows/scales.hpp",
        "flows/inflow/profile.hpp",
        "flows/boundaries/potential_flow.hpp",
        "flows/boundaries/zones.hpp",
        "mesh/smoothing.hpp",
        "step/schemes.hpp",
        "statistics/probes.hpp",
        "statistics/results.hpp",
        "monitor/box_watch.hpp",
        "monitor/bubble.hpp",
        "monitor/interior.hpp",
        "monitor/mean_watch.hpp",
    ],
}

# The first top folder that may use each library, by how its headers start. Any other header with a
# "." or "/" in its name counts as a package, which the wall-model library must do without.
LIBRARIES = {
    "solver": ("mpi.h", "fftw3", "petsc"),
    "io": ("hdf5", "toml", "nlohmann", "fstream", "filesystem"),
    "app": ("CLI/",),
}
FIRST_WITH_PACKAGES = "solver"
OF_THE_COMPILER = ("immintrin.h",)


def ranks(folder):
    groups = ORDER[folder].split()
    return {part: rank for rank, group in enumerate(groups) for part in group.split("|")}


def part_of(folder, path):
    first, *deeper = path.relative_to(folder).parts
    return first if deeper else path.stem if path.stem in ranks(folder) else "*"


def header_fault(file, header):
    """Why one file of the project may not include another, if it may not."""
    for folder in ORDER:
        if file.is_relative_to(folder) and header.is_relative_to(folder):
            user, used = part_of(folder, file), part_of(folder, header)
            rank = ranks(folder)
            if user != used and not rank.get(used, len(rank)) < rank.get(user, -1):
                return f"{used} does not come before {user}"
    for folder, offered in OFFERED.items():
        from_outside = header.is_relative_to(folder) and not file.is_relative_to(folder)
        if from_outside and not any(header.match(f"{folder}/{name}") for name in offered):
            return f"it is private to {folder}"
    return None


def library_fault(file, name):
    homes = [home for home, starts in LIBRARIES.items() if name.startswith(starts)]
    if re.search("[./]", name) and name not in OF_THE_COMPILER:
        homes.append(FIRST_WITH_PACKAGES)
    early = [home for home in homes if ranks(".")[home] > ranks(".")[file.parts[0]]]
    return f"nothing before {early[0]} may use it" if early else None


def fault(file, include):
    """`include` is as in the source, with its quotes or brackets."""
    file, name = PurePosixPath(file), include[1:-1]
    if name.startswith("wmles/"):
        return header_fault(file, PurePosixPath("wallmodel/include", name))
    if include.startswith("<") and name.split("/")[0] not in ranks("."):
        return library_fault(file, name)
    if ".." in name or "/" not in name:
        return "its path must lead down from the root"
    return header_fault(file, PurePosixPath(name))


@pytest.fixture(scope="module")
def sources(root):
    return [file.relative_to(root) for top in ranks(".") for file in (root / top).rglob("*.[ch]pp")]


def test_every_include_keeps_to_the_tables(root, sources):
    includes = [
        (file, include)
        for file in sources
        for include in re.findall(r'^#include ([<"].*?[>"])', (root / file).read_text(), re.M)
    ]
    assert len(includes) > 500
    faults = [
        f"{file} includes {name}: {why}" for file, name in includes if (why := fault(file, name))
    ]
    assert faults == []


@pytest.mark.parametrize("folder", ORDER)
def test_the_order_names_just_the_parts_that_exist(sources, folder):
    parts = {part_of(folder, file) for file in sources if file.is_relative_to(folder)}
    assert parts == set(ranks(folder))


def test_the_tests_mirror_the_folders(root):
    tests = [file for top in ranks(".") for file in (root / "tests" / top).rglob("*_test.cpp")]
    folders = {file.parent.relative_to(root / "tests") for file in tests}
    assert len(folders) > len(ranks("."))
    assert [folder for folder in folders if not (root / folder).is_dir()] == []


@pytest.mark.parametrize(
    ("file", "include"),
    [
        ("solver/a.cpp", '"io/text.hpp"'),
        ("solver/a.cpp", "<io/text.hpp>"),
        ("solver/a.cpp", '"solver/../io/text.hpp"'),
        ("app/a.cpp", '"tests/support/files.hpp"'),
        ("numerics/a.hpp", '"wmles/wallmodel.hpp"'),
        ("wallmodel/profile/a.cpp", '"wallmodel/tables/friction_table.hpp"'),
        ("wallmodel/analysis.hpp", '"wallmodel/core/law.hpp"'),
        ("postprocess/compare/a.cpp", '"postprocess/apriori/flow.hpp"'),
        ("postprocess/apriori/a.cpp", '"wallmodel/profile/join.hpp"'),
        ("wallmodel/api/a.cpp", "<boost/math/tools/roots.hpp>"),
        ("solver/a.cpp", "<hdf5.h>"),
        ("solver/wall/a.cpp", '"solver/subgrid/closure.hpp"'),
        ("solver/layer/a.cpp", '"solver/wall/wall_stress.hpp"'),
        ("solver/statistics/a.cpp", '"solver/simulation.hpp"'),
        ("io/a.cpp", '"solver/mesh/field.hpp"'),
    ],
)
def test_a_wrong_include_is_found(file, include):
    assert fault(file, include)
