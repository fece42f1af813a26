"""Heat, roughness and transpiration, as a user meets them."""

import json
import subprocess

import numpy as np
import pytest
from wmles import InputError, Simulation, WallModel, load_file, open_run
from wmles.program import programs

HEAT = {"heat.prandtl": 0.71, "heat.wall_temperature": "x > 2 ? 1 : 0"}
WAVE = {"wall.transpiration": "0.01*sin(2*pi*(x/6.4 + z/2.4) - t)", "wall.roughness": "0.002*x/6.4"}
FAINT = {"heat.wall_temperature": 300, "heat.source": 1e-4}
CASES = {
    "channel_5200": {"grid.cells": [16, 16, 12]},
    "zpg": {"grid.cells": [64, 16, 8], "grid.size": [12.8, 4, 2.4]},
}
SHORT = {"time.max_steps": 30, "statistics.start": 1.0, "statistics.every_steps": 3}
LAYER = {"height": 0.1, "viscosity": 1e-5, "shape_factor": 1.3, "thickness": 1}


@pytest.fixture
def start(root):
    def make(settings, output=None, case="channel_5200", **options):
        keys = CASES[case] | SHORT | settings
        return Simulation(root / f"cases/{case}.toml", output, settings=keys, quiet=True, **options)

    return make


def program(*words):
    command = [next(iter(programs())), *map(str, words)]
    return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)


def checksums(folder):
    files = "checkpoint.h5", "statistics.h5", "slices.h5", "probes.h5"
    return [load_file(folder / file).attributes["checksum"] for file in files]


@pytest.mark.parametrize("scheme", ["moving-frame", "four-stage"])
@pytest.mark.parametrize("case", CASES)
def test_a_split_run_has_the_same_bits(start, tmp_path, case, scheme):
    keys = HEAT | WAVE | {"time.scheme": scheme, "output.probes": [[3, 0.1, 1]]}
    keys["statistics.start"] = 0.2
    with start(keys, tmp_path / "whole", case) as whole:
        assert whole.run().wall["stanton"].any()
    with start(keys, tmp_path / "split", case) as first:
        first.advance(13)
    with start(keys, tmp_path / "split", case, restart=True) as second:
        second.run()
    assert checksums(tmp_path / "split") == checksums(tmp_path / "whole")


def test_the_files_have_the_promised_names(start, tmp_path):
    keys = {"output.snapshots_every": 5, "output.probes": [[3, 1, 1]], "heat.source": 0.002}
    with start(HEAT | keys, tmp_path / "run") as flow:
        run, temperature = flow.run(), flow.temperature
    assert run.summary["nusselt"] == pytest.approx(run.summary["stanton"] * 2 * 0.71 / 8e-6)
    assert run.summary["nusselt_error"] > 0 < run.summary["stanton_error"]
    assert {"stanton", "heat_flux", "temperature", "enthalpy_thickness"} <= run.wall.keys()
    assert {"T", "TT", "uT", "vT", "vT_subgrid"} <= run.profiles.keys()
    assert (load_file(run.folder / "checkpoint.h5")["temperature"] == temperature).all()
    assert run.probes["T"][-1, 0] == pytest.approx(temperature[7:9, 4:6, 7].mean())
    assert "T" in run.slices["slices/y0"]
    assert "heat_flux" in run.slices["wall"]
    assert "fields/T<" in min(run.folder.glob("snapshots/*0*.xdmf")).read_text()


@pytest.mark.parametrize("grid", [[16, 16, 12], [20, 16, 12]])
def test_heat_is_switched_on_and_off_at_a_restart(start, tmp_path, grid):
    probes = {"output.probes": [[3, 1, 1]]}
    start(probes | {"time.max_steps": 5}, tmp_path).run()
    later = probes | {"grid.cells": grid}
    with start(HEAT | later | {"time.max_steps": 10}, tmp_path, restart=True) as heated:
        heated.run()
        assert 0 < heated.temperature.min() < heated.temperature.max() < 1
    start(later | {"time.max_steps": 15}, tmp_path, restart=True).run()
    recorded = np.genfromtxt(tmp_path / "probes.csv", delimiter=",", names=True)
    assert list(recorded["step"][np.isfinite(recorded["T"])]) == [6, 7, 8, 9, 10]
    assert "stanton" not in open_run(tmp_path).summary


def test_a_script_controls_the_walls_and_a_state_keeps_its_choice(start):
    flow = start({"wall.transpiration": 0})
    free = flow.save_state()
    wanted = -flow.velocity.v[[2, -4]] * [[[1]], [[-1]]]
    flow.set_transpiration(wanted)
    controlled = flow.save_state()
    flow.advance(4)
    reached = flow.velocity
    assert -reached.v[-1] == pytest.approx(wanted[1], abs=1e-12)
    with pytest.raises(InputError, match="net flux"):
        flow.set_transpiration(0.01)
    flow.restore_state(free)
    flow.advance(4)
    assert not flow.velocity.v[-1].any()
    flow.restore_state(controlled)
    flow.advance(4)
    assert (flow.velocity.u == reached.u).all()
    with pytest.raises(InputError, match=r"wall\.transpiration"):
        start({}).set_transpiration(0)


def test_a_wall_function_is_told_of_the_surface(start):
    model = WallModel("griffin-fu")
    own = start(WAVE | {"wall.model": "griffin-fu"})
    given = start(WAVE, wall_model=model)
    for flow in own, given:
        flow.advance(10)
    assert given.velocity.u == pytest.approx(own.velocity.u, abs=1e-4)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"heat.source": 1}, "heat.prandtl is missing"),
        ({"heat.prandtl": 1}, "heat.wall_temperature is missing"),
        (HEAT | {"heat.wall_flux": 1}, "Keep one"),
        (HEAT | {"heat.prandtl": 0.02}, "range of the thermal wall model"),
        (HEAT | {"heat.wall_temperature": [[0, 1], [3, 2]]}, "covers x = 0 to 3"),
        (HEAT | {"heat.wall_temperature": "sqrt(x - 3)"}, "not finite"),
        (HEAT | {"heat.freestream_temperature": 1}, "does not apply"),
        (HEAT | FAINT | {"solver.precision": "single"}, "too few digits"),
        ({"wall.transpiration": 0.001}, "net flux"),
        ({"wall.transpiration": "0.01*sin(t)"}, "net flux"),
        ({"wall.transpiration": [1, -1]}, "times the speed"),
        (WAVE | {"wall.upper_velocity": [1, 0]}, "walls at rest"),
        ({"wall.transpiration": 0, "wall.model": "relaxation"}, "does not apply"),
        ({"wall.roughness": "x - 1"}, "0 or more"),
        ({"wall.roughness": [0, "x/10"]}, "matching height"),
    ],
)
def test_a_bad_case_is_refused(start, keys, words):
    with pytest.raises(InputError, match=words):
        start(keys)


@pytest.mark.parametrize("fault", ["0.01", "sqrt(-1)"])
def test_a_curve_that_fails_only_for_a_while_ends_the_run(start, fault):
    flow = start({"wall.transpiration": f"t > 2 && t < 3 ? {fault} : 0", "time.max_steps": 1000})
    with pytest.raises(InputError, match=r"at t = 2.*wall\.transpiration"):
        flow.advance(until=4)


def test_a_first_field_keeps_its_temperature_only_under_the_same_heating(start, tmp_path):
    with start(HEAT, tmp_path) as first:
        first.run()
        reached = first.temperature
    seed = tmp_path / "checkpoint.h5"
    assert start(HEAT, start_from=seed).temperature == pytest.approx(reached)
    assert start(HEAT | FAINT, start_from=seed).temperature.min() >= 300


def test_a_curve_may_come_from_a_file(start, tmp_path):
    (table := tmp_path / "wall.csv").write_text("x [mm],T [K],ks [mm]\n0,300,0\n6400,364,6.4\n")
    file = {"file": str(table)}
    case = start({"heat.prandtl": 1, "heat.wall_temperature": file, "wall.roughness": file}).case
    assert case["heat"]["wall_temperature"] == [[0, 300], [6.4, 364]]
    assert case["wall"]["roughness"][1] == pytest.approx([6.4, 0.0064])


def test_python_and_the_commands_agree_on_the_thermal_model(tmp_path):
    model, surface = WallModel("griffin-fu"), {"roughness": 0.001, "transpiration": 0.002}
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in (LAYER | surface).items()]
    point = program("wall", "--model=griffin-fu", "--velocity=1", "--prandtl=2", "--json", *flags)
    assert model.conductance(1, prandtl=2, **LAYER, **surface) == pytest.approx(
        point["conductance"]
    )
    assert model.stress(1, **LAYER, **surface) == pytest.approx(point["wall_stress"], rel=1e-3)

    # A profile that is the model's own, with a temperature 5% above the model's.
    cabot, y = WallModel("cabot"), np.geomspace(0.5, 1000, 200)
    inner = np.linspace(0, 1, 20001) ** 2 * 1000
    slope = 1 / (1 + 0.41 * inner * np.expm1(-inner / 17) ** 2)
    u = np.interp(y, inner[1:], np.cumsum((slope[1:] + slope[:-1]) / 2 * np.diff(inner)))
    t = 1.05 / cabot.conductance(u, prandtl=2, height=y, viscosity=1)
    np.savetxt(tmp_path / "a.dat", np.c_[y / 1000, y, u, t], header="y/delta y+ U+ T+")
    rows = program("apriori", tmp_path / "a.dat", "--model=cabot", "--prandtl=2", "--json")
    assert rows[0]["heat_flux_error"] == pytest.approx(0.05, abs=0.002)
