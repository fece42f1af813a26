"""What the Python tests share. ctest names the built program in WMLES_PROGRAM."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def program():
    return Path(os.environ["WMLES_PROGRAM"])


@pytest.fixture(scope="session")
def wmles(program):
    """Runs the program, and insists on its exit status."""

    def call(*arguments, status=0):
        done = subprocess.run([program, *map(str, arguments)], capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done

    return call


@pytest.fixture(scope="session")
def make_run(wmles, tmp_path_factory):
    """Runs a shipped case with some keys changed, and returns its folder."""

    def make(case, *changes, status=0):
        folder = tmp_path_factory.mktemp("runs") / case
        sets = [f"--set={change}" for change in changes]
        wmles("run", ROOT / "cases" / f"{case}.toml", "--output", folder, *sets, status=status)
        return folder

    return make


@pytest.fixture(scope="session")
def channel(make_run):
    times = "time.max_steps=60", "statistics.start=3", "statistics.every_steps=2"
    return make_run("channel_5200", "grid.cells=[12, 16, 8]", "output.spectra=true", *times)


@pytest.fixture(scope="session")
def plate(make_run):
    times = "time.end=50", "statistics.start=3", "statistics.every_steps=1", "output.spectra=true"
    return make_run("zpg", "grid.cells=[64, 16, 8]", "grid.x_start=5", *times)


@pytest.fixture(scope="session")
def reichardt():
    return lambda y: (
        np.log1p(0.41 * y) / 0.41 + 7.8 * (1 - np.exp(-y / 11) - y / 11 * np.exp(-y / 3))
    )


@pytest.fixture(scope="session")
def own_profile(tmp_path_factory, reichardt):
    """A user's table of a channel at Re_τ 5000."""
    heights = [5000 ** (n / 40) for n in range(41)]
    rows = [f"{y:.8g},{reichardt(y):.8g}" for y in heights]
    file = tmp_path_factory.mktemp("data") / "=mine.csv"
    file.write_text("\n".join(["y+,U+", *rows]) + "\n")
    return file
