"""The solver under a script's control."""

import gc
import pickle
import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from wmles import DivergenceError, InputError, Simulation, Stopped, load_file, open_run

CASES = {
    "channel": ("channel_5200", {"grid.cells": [16, 16, 12], "output.budget": True}),
    "single": ("channel_180", {"grid.cells": [16, 16, 12], "solver.precision": "single"}),
    "plate": ("zpg", {"grid.cells": [64, 16, 8], "output.spectra": True}),
    "turning": ("channel_turning", {"grid.cells": [16, 16, 12], "wall.model": "relaxation"}),
    "stages": ("zpg", {"grid.cells": [64, 16, 8], "time.scheme": "four-stage"}),
}
SHORT = {"time.max_steps": 40, "statistics.start": 1.0, "statistics.every_steps": 3}


@pytest.fixture
def start(root):
    def make(output=None, case="channel", settings=None, **options):
        name, keys = CASES[case]
        keys = keys | SHORT | (settings or {})
        return Simulation(root / f"cases/{name}.toml", output, settings=keys, quiet=True, **options)

    return make


def contents(folder):
    """All of a run's folder that does not depend on the time that it took."""
    files = {file.name: file for file in folder.iterdir() if file.is_file()}
    summary = open_run(folder).summary
    del summary["ns_per_cell_step"], files["summary.json"]
    return summary, {
        name: load_file(file).attributes if name.endswith(".h5") else file.read_bytes()
        for name, file in files.items()
        if name != "checkpoint.previous.h5"
    }


@pytest.mark.parametrize("case", CASES)
def test_it_writes_the_bits_of_the_program_however_the_run_is_split(
    start, make_run, tmp_path, case
):
    name, keys = CASES[case]
    with start(tmp_path / "whole", case) as whole:  # MPI now runs here, and the program must start
        whole.run()
    expected = make_run(name, *(f"{key}={str(v).lower()}" for key, v in (keys | SHORT).items()))
    assert "checksum" in load_file(expected / "checkpoint.h5").attributes
    assert contents(tmp_path / "whole") == contents(expected)

    with start(tmp_path / "split", case) as first:
        first.advance(7)
        first.checkpoint()
        first.advance(6)
    assert open_run(tmp_path / "split").status == "stopped"
    with start(tmp_path / "split", case, restart=True) as second:
        assert second.step == 13 and not second.finished
        assert second.run().status == "finished" and second.finished
    assert contents(tmp_path / "split") == contents(expected)


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("saved_at", [0, 11])
def test_an_episode_repeats_bit_for_bit(start, case, saved_at):
    flow, other = start(case=case), start(case=case)
    flow.advance(saved_at)
    state = pickle.loads(pickle.dumps(flow.save_state()))
    flow.advance(20)
    end = flow.save_state()
    flow.set_velocity(u=0.5 * flow.velocity.u)
    for each in (flow, other):
        each.restore_state(state)
        assert (each.step, each.time) == (saved_at, state.time)
        each.advance(20)
        assert each.save_state() == end


def test_going_back_leaves_the_folder_of_a_run_that_never_did(start, tmp_path):
    with start(tmp_path / "straight") as straight, start(tmp_path / "back") as flow:
        straight.run()
        flow.advance(10)
        state = flow.save_state()
        flow.set_velocity(w=0.1)
        flow.run()
        flow.restore_state(state)
        flow.run()
    ours, theirs = (contents(tmp_path / name)[1] for name in ("back", "straight"))
    assert {name: ours[name] for name in theirs} == theirs
    assert (tmp_path / "back/checkpoint.abandoned.h5").exists()


def test_it_stops_exactly_at_a_time_and_never_passes_the_end(start):
    flow = start(settings={"time.end": 5})
    flow.advance(until=1.234)
    assert flow.time == 1.234
    flow.advance(steps=2, until=4)
    assert 1.234 < flow.time < 2
    for wrong, words in [
        ({"until": 6}, "time.end"),
        ({"until": 1}, "later"),
        ({"steps": 1.5}, "whole"),
    ]:
        with pytest.raises(ValueError, match=words):
            flow.advance(**wrong)
    flow.advance(1000)
    assert flow.time == 5 and flow.finished
    with pytest.raises(InputError, match="has ended"):
        flow.advance()


def test_a_vortex_that_is_set_on_the_coordinates_decays_as_theory_says():
    nu, box = 0.05, {"size": [2 * np.pi, np.pi, 2 * np.pi], "cells": [32, 16, 32], "y_stretch": 1}
    case = {
        "flow": {"viscosity": nu, "pressure_gradient": 0},
        "grid": box,
        "initial": {"field": "taylor-green"},
    }
    keys = {"wall.model": "free-slip", "subgrid.model": "none", "time.end": 2}
    flow = Simulation(case, None, settings=keys, quiet=True)
    at = flow.velocity
    u = np.sin(at.x_face) * np.cos(at.z)[:, None]
    flow.velocity = u, 0, -np.cos(at.x) * np.sin(at.z_face)[:, None]
    flow.run()
    assert np.abs(flow.velocity.u - u * np.exp(-2 * nu * 2)).max() < 1e-3
    with pytest.raises(ValueError, match="read-only"):
        flow.velocity.u[0] = 0


@pytest.mark.parametrize("case", ["channel", "plate"])
def test_a_velocity_that_is_set_loses_its_divergence(start, case):
    flow = start(case=case)
    flow.advance(3)
    at = flow.velocity
    flow.set_velocity(v=at.v + 0.1 * np.random.default_rng(1).normal(size=at.v.shape))
    u, v, w = flow.velocity
    divergence = (
        np.diff(u, axis=2)[1:, 1:] / np.diff(at.x_face)
        + np.diff(v, axis=0)[:, 1:, 1:] / np.diff(at.y_face)[:, None, None]
        + np.diff(w, axis=1)[1:, :, 1:] / np.diff(at.z_face)[:, None]
    )
    assert np.abs(divergence).max() < 1e-11 < 0.01 < np.abs(v - at.v).max()


def test_the_wall_stress_is_that_of_the_history(start, tmp_path):
    with start(tmp_path) as flow:
        flow.advance(9)
        stress = flow.wall_stress
        assert stress.along_x.shape == (2, 12, 16) and list(stress.wall) == [0, 1]
        cf = flow.checkpoint().columns("history")["cf"][-1]
        assert 2 * stress.along_x.mean() == pytest.approx(cf, rel=1e-8)


def test_bad_input_is_refused_and_changes_nothing(start, tmp_path):
    flow = start()
    before = flow.save_state()
    for wrong in (np.ones(5), np.nan, "fast", 1j):
        with pytest.raises(InputError, match=r"u must be numbers that fill \(16, 12, 16\)"):
            flow.set_velocity(u=wrong)
    with pytest.raises(InputError, match="of this case"):
        flow.restore_state(start(case="plate").save_state())
    assert flow.save_state() == before
    with pytest.raises(InputError, match="Did you mean time.end"):
        start(settings={"time.ends": 3})
    with pytest.raises(InputError, match="time.end is None"):
        start(settings={"time.end": None})
    start(tmp_path).run()
    with pytest.raises(InputError, match="already holds a run.*overwrite=True"):
        start(tmp_path)
    start(tmp_path, overwrite=True).close()
    assert open_run(tmp_path).status == "finished"
    flow.close()
    with pytest.raises(ValueError, match="closed"):
        flow.advance()


def test_text_in_the_settings_stays_text(start):
    source = 'a "quote", \\ a\nline, # é = [1]'
    assert start(settings={"reference": {"source": source}}).case["reference"]["source"] == source


def test_a_flow_that_blew_up_can_be_restored(start):
    flow = start(settings={"time.step": 0.2})
    state = flow.save_state()
    with pytest.raises(DivergenceError):
        flow.set_velocity(u=30 * flow.velocity.u)
        flow.run()
    with pytest.raises(InputError, match="Restore"):
        flow.advance()
    flow.restore_state(state)
    flow.run()
    assert flow.step == 40


def test_a_dropped_simulation_keeps_its_steps_and_an_unused_one_leaves_nothing(start, tmp_path):
    start(tmp_path / "unused")
    start(tmp_path / "dropped").advance(4)
    assert [folder.name for folder in tmp_path.iterdir()] == ["dropped"]
    assert start(tmp_path / "dropped", restart=True).step == 4


def test_a_limit_on_the_clock_ends_run_and_interrupts_advance(start, tmp_path):
    with start(tmp_path, settings={"time.wall_clock": 1e-6}) as flow:
        assert flow.run().status == "stopped"
        with pytest.raises(Stopped):
            flow.advance()


def test_memory_does_not_grow(start):
    def resident():
        gc.collect()
        with open("/proc/self/statm") as numbers:
            return int(numbers.read().split()[1]) * 4096

    class Owner:  # as an environment does, it holds the simulation that calls it
        def __init__(self):
            self.flow = start(wall_model=self.law)
            self.flow.advance()

        def law(self, faces):
            return 0.002 * faces.speed**2

    sizes, kept = [], Owner()
    for _ in range(60):
        Owner()
        sizes.append(resident())
    assert sizes[-1] - sizes[19] < 2e6 and kept.flow.step == 1  # each takes several megabytes


@pytest.mark.parametrize(
    ("number", "status"), [(signal.SIGINT, -signal.SIGINT), (signal.SIGTERM, 143)]
)
def test_a_signal_ends_the_script_with_a_checkpoint(root, tmp_path, number, status):
    script = f"""import wmles
keys = {{"grid.cells": [16, 16, 12], "time.end": 1e9, "checkpoint.every_steps": 0}}
wmles.Simulation({str(root / "cases/channel_5200.toml")!r}, settings=keys).run()
print("went on")"""
    process = subprocess.Popen(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline().startswith("step 10 ")
    time.sleep(0.1)
    process.send_signal(number)
    assert "went on" not in process.communicate(timeout=60)[0]
    assert process.returncode == status
    run = open_run(tmp_path / "runs/channel_5200")
    assert run.status == "stopped" and run.file("checkpoint").attributes["step"] >= 10


def test_a_notebook_gets_one_line_of_progress_that_rewrites_itself(root, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "ipykernel", object())
    handler = signal.getsignal(signal.SIGINT)
    Simulation(root / "cases/channel_5200.toml", None, settings=SHORT).run()
    assert capsys.readouterr().out.startswith("\rstep 3  t = ")
    assert signal.getsignal(signal.SIGINT) is handler


def test_without_the_solver_it_says_what_to_install(tmp_path):
    script = "import wmles; wmles.WallModel('cabot'); wmles.Simulation({})"
    alone = {"WMLES_PROGRAM": str(tmp_path / "wmles")}
    done = subprocess.run([sys.executable, "-c", script], env=alone, capture_output=True, text=True)
    assert (
        "ImportError: Simulation needs the solver" in done.stderr and "Install MPI" in done.stderr
    )
