"""Wall models that a user writes, as a formula or as a function."""

import json
import os
import pickle
import re
import subprocess
import sys

import numpy as np
import pytest
from wmles import (
    InputError,
    Simulation,
    WallModel,
    WallModelError,
    apriori,
    load_file,
    open_run,
    reference_faces,
)

PAPER = {"kappa": 0.38, "blend_exponent": 1, "damping_length": "45.2 - 11.8*H - 0.993*log(Re_tau)"}
SMALL = {"grid.cells": [16, 16, 12], "time.max_steps": 30, "statistics.start": 0}


def drag(faces):
    return 0.0025 * faces.speed**2


@pytest.fixture
def start(root):
    def make(law, output=None, settings=None, **options):
        case, keys = root / "cases/channel_2000.toml", SMALL | (settings or {})
        return Simulation(case, output, settings=keys, wall_model=law, quiet=True, **options)

    return make


@pytest.fixture
def on_ranks(root, tmp_path):
    def launch(ranks, script):
        launcher = [root / "scripts/launch", os.environ["WMLES_MPIEXEC"], str(ranks)]
        head = f"import numpy as np, wmles\nCASES = {str(root / 'cases')!r}\n"
        return subprocess.run(
            [*launcher, sys.executable, "-c", head + script],
            cwd=tmp_path,
            env=os.environ | {"WMLES_SHARE_CORES": "1"},
            capture_output=True,
            text=True,
            timeout=300,
        )

    return launch


@pytest.mark.parametrize(("ranks", "x_ranks"), [(1, 1), (2, 1), (2, 2), (3, 1)])
def test_the_papers_model_gives_one_field_in_all_three_forms(on_ranks, tmp_path, ranks, x_ranks):
    script = f"""
model = wmles.WallModel("griffin-fu", extrapolate=True)
FORMS = {{
    "built-in": ({{"wall.model": "griffin-fu", "wall.extrapolate": True}}, None),
    "formula": ({{"wall": {{"model": "custom", **{PAPER!r}}}}}, None),
    "function": ({{"wall.extrapolate": True}}, lambda f: model.stress(f.speed, **f.layer)),
}}
for case, cells in ("channel_2000", [16, 16, 12]), ("zpg", [64, 16, 8]):
    keys = {{"grid.cells": cells, "time.step": 0.05, "solver.x_ranks": {x_ranks}}}
    for form, (more, law) in FORMS.items():
        flow = wmles.Simulation(f"{{CASES}}/{{case}}.toml", f"{{case}}/{{form}}",
                                settings=keys | more, wall_model=law, quiet=True)
        flow.advance(50)
        state = flow.save_state()
        assert flow.sum(flow.velocity.u.size) == np.prod(cells)
        flow.restore_state(state)
        flow.advance(50)  # it is then dropped, and must still be saved
"""
    done = on_ranks(ranks, script)
    assert done.returncode == 0, done.stderr
    for case in ("channel_2000", "zpg"):
        built_in, formula, function = (
            load_file(tmp_path / case / form / "checkpoint.h5")["velocity/u"]
            for form in ("built-in", "formula", "function")
        )
        # The tables are good to 1e-4 of a stress that changes the wall cell by a few tenths.
        assert np.abs(formula - built_in).max() < 2e-5
        assert np.abs(function - built_in).max() < 1e-12


def test_it_is_called_once_a_step_with_all_faces_and_their_places(start):
    seen = []

    def law(faces):
        seen.append(faces)
        return 1e-3 * (1 + faces.wall + np.sin(faces.x)), 1e-4 * faces.z

    flow = start(law)
    flow.advance(5)
    faces, stress = seen[-1], flow.wall_stress
    assert len(seen) == 6 and len(faces) == 2 * 16 * 12 and faces.time == flow.time
    assert stress.along_x == pytest.approx(
        1e-3 * (1 + stress.wall[:, None, None] + np.sin(stress.x) + 0 * stress.z[:, None])
    )
    assert stress.along_z[1, :, 3] == pytest.approx(1e-4 * stress.z)
    assert faces.speed == pytest.approx(np.hypot(faces.u, faces.w))
    assert faces.height == pytest.approx(0.1) and faces.viscosity == pytest.approx(2.3e-5)
    assert faces.thickness == pytest.approx(1) and faces.shape_factor == pytest.approx(
        1.3, abs=0.05
    )
    assert faces.pressure_gradient_x == pytest.approx(-2.1e-3, rel=0.1)
    assert not np.array_equal(seen[0].speed, faces.speed)


@pytest.mark.parametrize("stress", [0.002, -0.001])
def test_a_given_stress_takes_just_that_momentum_from_the_very_next_step(root, stress):
    case = {
        "flow": {"viscosity": 2.3e-5, "pressure_gradient": 0.003},
        "grid": {"size": [6.4, 2, 2.4], "cells": [16, 16, 12], "y_stretch": 1},
    }
    given = [0.0]
    flow = Simulation(case, None, wall_model=lambda f: (0 * f.x + given[0], 0 * f.x), quiet=True)
    before = flow.velocity.u.mean()
    given[0] = stress
    flow.renew_wall_stress()
    flow.advance(until=2)
    assert flow.velocity.u.mean() - before == pytest.approx(2 * (0.003 - stress), rel=1e-9)


def test_a_stress_that_does_not_vanish_with_the_speed_is_stable_where_the_flow_rests(start):
    flow = start(lambda faces: np.full(len(faces), 0.002), settings={"time.step": 0.05})
    at = flow.velocity
    flow.velocity = 0, 0, 0.1 * (-1.0) ** np.arange(len(at.x)) * (at.x > 3)
    flow.run()
    assert np.abs(flow.velocity.w).max() < 0.3


def test_a_random_function_repeats_from_a_state(start):
    random = [np.random.default_rng(1)]
    flow = start(lambda faces: drag(faces) * random[0].uniform(0.5, 1.5, len(faces)))
    flow.advance(4)
    state, ends = flow.save_state(), []
    for _ in range(2):
        random[0] = np.random.default_rng(2)
        flow.advance(5)
        ends.append(flow.save_state())
        flow.restore_state(state)
    assert ends[0] == ends[1]


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (lambda faces: 1 / 0, r"(?s)Traceback.*in <lambda>.*ZeroDivisionError"),
        (lambda faces: None, "returned nothing"),
        (lambda faces: 0.002, r"the shape \(\)\. Return .* \(384,\)"),
        (lambda faces: drag(faces)[:, None], r"the shape \(384, 1\)"),
        (lambda faces: (drag(faces),) * 3, "the shape"),
        (lambda faces: drag(faces) * 1j, "real numbers"),
        (lambda faces: np.where(faces.x > 6, np.inf, 0), "is inf where speed = .* x = 6.2"),
        (lambda faces: (drag(faces), faces.x * np.nan), "is nan"),
    ],
)
def test_a_failure_keeps_the_last_good_field(start, tmp_path, fault, words):
    sound = start(drag)
    sound.run()
    calls = []

    def law(faces):
        calls.append(faces.time)
        return fault(faces) if len(calls) == 13 else drag(faces)

    with pytest.raises(WallModelError, match=words), start(law, tmp_path) as flow:
        flow.run()
    assert "wall_function_failed" in [warning["code"] for warning in open_run(tmp_path).warnings]
    with start(law, tmp_path, restart=True) as flow:
        assert flow.step == 12
        flow.run()
        assert np.array_equal(flow.velocity.u, sound.velocity.u)
    with pytest.raises(WallModelError, match=words):
        start(fault, tmp_path / "at once")
    assert not (tmp_path / "at once").exists()


def test_a_function_may_look_at_its_simulation_but_not_drive_it(start):
    flows, steps = [], []

    def law(faces):
        for flow in flows:
            steps.append(flow.step if flow.velocity.u.size else None)
            if flow.step == 2:
                flow.advance()
        return drag(faces)

    flows.append(start(law))
    with pytest.raises(WallModelError, match="not drive"):
        flows[0].advance(5)
    assert steps == [1, 2]


def test_a_failure_on_one_rank_reaches_all(on_ranks, tmp_path):
    script = """
def law(faces):
    if faces.time > 1 and faces.wall[0] == 1:
        raise KeyError("upper")
    return 0.0025 * faces.speed**2
flow = wmles.Simulation(f"{CASES}/channel_2000.toml", "run", wall_model=law, quiet=True,
                        settings={"grid.cells": [16, 16, 12], "solver.x_ranks": 1})
try:
    flow.run()
except wmles.WallModelError as error:
    open(f"error{flow.rank}", "w").write(str(error))
    flow.sum(1)
    raise
"""
    assert on_ranks(3, script).returncode != 0
    for rank in range(3):
        assert re.search(r"(?s)in law.*KeyError: 'upper'", (tmp_path / f"error{rank}").read_text())
    assert 1 < load_file(tmp_path / "run/checkpoint.h5").attributes["time"] < 1.4


def test_an_error_of_the_script_on_one_rank_does_not_hang(on_ranks):
    script = """
with wmles.Simulation(f"{CASES}/channel_2000.toml", settings={"grid.cells": [16, 16, 12]}) as flow:
    flow.advance()
    assert flow.rank == 0, "alone"
    flow.run()
"""
    done = on_ranks(2, script)
    assert done.returncode != 0 and "alone" in done.stderr


def test_the_run_records_the_function_and_a_restart_needs_it(start, wmles, root, tmp_path):
    with start(drag, tmp_path) as flow:
        flow.advance(5)
    run = open_run(tmp_path)
    assert run.case["wall"]["function"] == "drag" and run.summary["damping_length"] == 0
    with pytest.raises(InputError, match="Python function drag"):
        start(None, tmp_path, restart=True)
    for case in (root / "cases/channel_2000.toml", tmp_path / "case.toml"):
        refusal = wmles("run", case, "--output", tmp_path, "--restart", status=2).stderr
        assert "wmles.Simulation" in refusal
    assert open_run(tmp_path).summary == run.summary
    with start(None, tmp_path, {"wall.function": ""}, restart=True) as flow:
        assert "changed_case" in [warning["code"] for warning in flow.run().warnings]
    with pytest.raises(InputError, match="samples no matching height"):
        start(drag, settings={"wall.model": "no-slip"})


def test_a_function_has_the_errors_of_the_program_a_priori(root, own_profile):
    stations = root / "examples/dns_stations.csv"
    for name in ("griffin-fu-beta", "griffin-fu-dynamic"):
        model = WallModel(name)
        ours = apriori([stations], lambda f, model=model: model.stress(f.speed, **f.layer))
        assert [row["stress_error"] for row in ours] == pytest.approx(
            [row["stress_error"] for row in apriori(stations, name)], abs=1e-4
        )
    faces, stress = reference_faces(own_profile, re_tau=5000, matching_height=0.05)
    assert faces.height * np.sqrt(stress) / faces.viscosity == pytest.approx(250)
    (row,) = apriori(own_profile, WallModel("reichardt"), re_tau=5000)
    assert abs(row["stress_error"]) < 2e-4
    with pytest.raises(ValueError, match="needs `flow` or `alpha`"):
        apriori(own_profile, lambda faces: faces.pressure_gradient, re_tau=5000)


def test_a_formula_is_the_same_in_python_and_on_the_command_line(wmles):
    layer = {"height": 0.1, "viscosity": 1e-5, "shape_factor": 1.6, "thickness": 1}
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in (PAPER | layer).items()]
    printed = json.loads(wmles("wall", "--model=custom", "--velocity=0.7", *flags, "--json").stdout)
    expected = WallModel("griffin-fu").solve(0.7, **layer).stress
    model = pickle.loads(pickle.dumps(WallModel("custom", **PAPER)))
    assert [printed["wall_stress"], model.solve(0.7, **layer).stress] == pytest.approx(
        [expected] * 2
    )
    with pytest.raises(ValueError, match="damping_length '17 H' does not parse"):
        WallModel("custom", damping_length="17 H")
    with pytest.raises(ValueError, match="Give one number"):
        WallModel("custom", kappa="0.4*H")


def test_a_fit_on_formulas_is_saved_and_read_everywhere(wmles, root, start, tmp_path):
    stations, fit = root / "examples/dns_stations.csv", tmp_path / "fit.json"
    terms = []
    for predictors in (["log(H)", "-1/sqrt(Re_tau)"], ["log(H)", "inverse-root-re-tau"]):
        flags = [f"--predictor={each}" for each in predictors]
        wmles("calibrate", stations, *flags, "--save", fit, "--overwrite")
        terms.append([term["coefficient"] for term in json.loads(fit.read_text())["damping_terms"]])
    assert terms[0] == pytest.approx([terms[1][0], -terms[1][1]], rel=1e-4)

    model = pickle.loads(pickle.dumps(WallModel("custom", fit=fit)))
    assert [row["stress_error"] for row in apriori(stations, model)] == pytest.approx(
        [row["stress_error"] for row in apriori(stations, "custom", fit=str(fit))], abs=1e-4
    )
    in_case, as_function = (
        start(law, settings={"wall.model": "custom", "wall.fit": {"file": fit}})
        for law in (None, model)
    )
    assert in_case.wall_stress.along_x == pytest.approx(as_function.wall_stress.along_x)
    with pytest.raises(ValueError, match="the fit sets kappa"):
        WallModel("custom", fit=fit, kappa=0.4)
    for damage in ("[]", fit.read_text()[:-9], fit.read_text().replace("0.38", '"0.38"')):
        (tmp_path / "bad.json").write_text(damage)
        with pytest.raises(InputError, match="calibrate --save"):
            WallModel("custom", fit=tmp_path / "bad.json")


def test_a_formula_that_has_no_value_is_bad_input(wmles, root, start):
    stations = root / "examples/dns_stations.csv"
    refusal = wmles("apriori", stations, "--damping-length=20 + log(beta)", status=2).stderr
    assert "is not a number at beta = -" in refusal
    with pytest.raises(InputError, match="is not a number at H = 1.[123]"):
        start(None, settings={"wall": {"model": "custom", "damping_length": "20 + sqrt(H - 1.39)"}})
