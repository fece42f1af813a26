"""A wall with a shape, as a user meets it."""

import json
import xml.etree.ElementTree as ET

import numpy as np
import pytest
from wmles import Simulation, load_file, open_run
from wmles.plot.cli import main as plot
from wmles.plot.figures.curved import stream_function, upright_profile

WAVE = 2 * np.pi / 4
STEADY = {
    "flow": {"viscosity": 0, "bulk_velocity": 1.0},
    "grid": {"size": [4, 2, 1], "cells": [48, 24, 2]},
    "wall": {"model": "free-slip", "shape": "0.3*sin(pi*x/2)"},
    "subgrid": {"model": "none"},
    "initial": {"field": "rest"},
    "time": {"end": 0.2},
    "statistics": {"start": 0.1},
    "output": {"snapshots_every": 0.2, "probes": [[0, 0.1, 0.5]], "slices_x": [1], "slices_z": [0]},
}


@pytest.fixture(scope="module")
def potential_flow(tmp_path_factory):
    with Simulation(STEADY, tmp_path_factory.mktemp("runs") / "wave", quiet=True) as simulation:
        return simulation.run()


def test_the_means_are_cartesian_and_follow_the_wall(potential_flow):
    wall, profiles = potential_flow.wall, potential_flow.profiles
    assert wall["y"] == pytest.approx(0.3 * np.sin(WAVE * wall["x"]), abs=3e-3)  # chords
    slope = 0.3 * WAVE * np.cos(WAVE * wall["x"])
    assert profiles["V"][:, 0] / profiles["U"][:, 0] == pytest.approx(slope, abs=0.04)
    assert stream_function(potential_flow)[:, -1] == pytest.approx(2, abs=0.05)
    assert potential_flow.summary["wall_force"]["pressure"][0] == pytest.approx(0, abs=1e-4)
    assert potential_flow.summary["separation"] is None


def test_snapshots_slices_and_probes_hold_the_same_cartesian_flow(potential_flow):
    folder, profiles = potential_flow.folder, potential_flow.profiles
    file = max((folder / "snapshots").glob("*.h5"))
    snapshot = load_file(file)
    assert snapshot["fields/v"][0] == pytest.approx(profiles["V"].T, abs=1e-3)
    assert snapshot["fields/y_position"] == pytest.approx(profiles["y_position"].T)
    x, y = snapshot["grid/x_nodes"], snapshot["grid/y_nodes"]
    assert y[1, 0] == pytest.approx(0.3 * np.sin(WAVE * x[1, 0]), abs=1e-6)
    items = ET.parse(file.with_suffix(".xdmf")).findall(".//Geometry/DataItem")
    assert [item.get("Dimensions") for item in items] == ["3 25 49"] * 3

    cut = potential_flow.file("slices").group("slices").group("x0")
    assert cut["x_position"][0] == pytest.approx(1, abs=0.05)
    probe = potential_flow.columns("probes")
    assert probe["u"][-1] == pytest.approx(
        np.interp(0.1, *upright_profile(potential_flow, 0)), abs=2e-3
    )
    assert probe["v"][-1] / probe["u"][-1] == pytest.approx(0.41, abs=0.04)


def test_a_script_sees_where_the_cells_are_and_how_they_lie():
    with Simulation(STEADY, None, quiet=True) as simulation:
        velocity = simulation.velocity
        assert np.broadcast(velocity.u, velocity.y_position).shape == (24, 2, 48)
        slope = 0.3 * WAVE * np.cos(WAVE * velocity.x_position[0])
        assert np.tan(velocity.v_angle[0]) == pytest.approx(slope, abs=0.04)
        assert velocity.u_angle[-1] == pytest.approx(0, abs=0.01)
        assert simulation.wall_stress.x_position[0] == pytest.approx(
            velocity.x_position[0], abs=0.02
        )


def test_compare_gives_the_rms_error_of_upright_profiles(potential_flow, wmles, tmp_path):
    rows = ["x,y,U"]
    for x in (0.5, 1.0):
        rows += [
            f"{x},{y},{u + 0.03}" for y, u in zip(*upright_profile(potential_flow, x), strict=True)
        ]
    table = tmp_path / "profiles.csv"
    table.write_text("\n".join(rows) + "\n")
    figures = json.loads(wmles("compare", potential_flow.folder, table, "--json").stdout)["figures"]
    assert [figure["les"] for figure in figures] == pytest.approx([0.03] * 3, abs=1e-3)
    assert figures[-1]["verdict"] == "pass"

    assert (
        plot(
            [
                str(potential_flow.folder),
                "--reference",
                str(table),
                "--output",
                str(tmp_path / "plots"),
            ]
        )
        == 0
    )
    assert {"streamlines.png", "wall.png", "slices.png"} <= {
        file.name for file in (tmp_path / "plots").iterdir()
    }


def test_a_study_of_the_hill_carries_its_flow_to_a_finer_grid(wmles, root, tmp_path):
    keys = "grid.cells=[80,12,6]", "time.end=1", "statistics.start=0.5"
    sets = [f"--set={key}" for key in keys]
    wmles(
        "study", root / "cases/hill_10595.toml", *sets, "--refine", "1,1.25", "--output", tmp_path
    )
    runs = json.loads((tmp_path / "study.json").read_text())["runs"]
    assert [run["status"] for run in runs] == ["finished"] * 2
    assert all("reattachment" in run and abs(run["x"] - 4.5) > 3 for run in runs)
    assert open_run(tmp_path / runs[1]["folder"]).wall["x"].size == 100
