"""`wmles new`."""

import json
import math
import os
import random
import subprocess
import tomllib

import pytest


def new_case(wmles, *arguments):
    return tomllib.loads(wmles("new", *arguments).stdout)


# Lee & Moser (2015).
@pytest.mark.parametrize(
    "re_tau, viscosity, cf",
    [(182, 3.5e-4, 8.1233e-3), (1001, 5e-5, 5.0051e-3), (5186, 8e-6, 3.4424e-3)],
)
def test_a_channel_has_the_viscosity_and_friction_of_the_dns(wmles, re_tau, viscosity, cf):
    case = new_case(wmles, "channel", "--re-tau", re_tau)
    assert case["flow"]["viscosity"] == pytest.approx(viscosity, rel=0.004)
    assert case["reference"]["cf"] == pytest.approx(cf, rel=0.008)


@pytest.mark.parametrize("re_tau", [1e4, 1e5, 1e6, 1e8])
def test_beyond_the_dns_a_channel_follows_its_log_law_and_its_defect(wmles, re_tau):
    # At Re_τ 5186 Lee & Moser have U⁺ = 20.569 at 0.1 δ, and a bulk velocity of 24.104.
    bulk_plus = math.log(0.1 * re_tau) / 0.384 + 4.27 + (24.104 - 20.569)
    case = new_case(wmles, "channel", "--re-tau", re_tau)
    assert case["reference"]["cf"] == pytest.approx(2 / bulk_plus**2, rel=0.003)


def test_a_plate_reaches_its_reynolds_number_with_the_friction_of_the_dns(wmles):
    case = new_case(wmles, "boundary-layer", "--re-theta", 5000)
    cf, shape_factor = 2.857e-3, 1.373  # Sillero, Jiménez & Moser (2013)
    assert case["reference"]["flat_plate"][1] == pytest.approx([5000, cf, shape_factor], rel=0.01)
    # dθ/dx = c_f/2, with their c_f midway between Re_θ 4000 and 5000.
    theta = case["inflow"]["momentum_thickness"] + 18 * (3.031e-3 + cf) / 4
    assert theta / case["flow"]["viscosity"] == pytest.approx(5000, rel=0.005)


def test_a_case_at_any_high_reynolds_number_passes_check_in_silence(wmles, tmp_path):
    generator, file = random.Random(1), tmp_path / "case.toml"
    for kind in [("channel", "--re-tau"), ("boundary-layer", "--re-theta")]:
        for reynolds in (1300, 10 ** generator.uniform(3.2, 8), 1e8):
            assert wmles("new", *kind, reynolds, "--output", file, "--overwrite").stderr == ""
        assert wmles("check", file).stderr == ""


def test_a_channel_far_beyond_the_dns_passes_its_own_comparison(wmles, tmp_path):
    file, folder = tmp_path / "case.toml", tmp_path / "run"
    wmles("new", "channel", "--re-tau", 1e6, "--output", file)
    wmles("run", file, "--output", folder, "--set=solver.precision=single")
    assert "All judged figures are within tolerance" in wmles("compare", folder).stdout


def test_a_low_reynolds_number_gets_a_warning(wmles):
    assert "under the logarithmic layer" in wmles("new", "channel", "--re-tau", 180).stderr


@pytest.mark.parametrize(
    "arguments, word",
    [
        ("pipe --re-tau 500", "boundary-layer"),
        ("channel", "--re-tau"),
        ("channel --re-tau nan", "--re-tau"),
        ("channel --re-tau 500 --re-theta 500", "alone"),
        ("channel --re-tau 100", "180"),
        ("boundary-layer --re-theta 500", "670"),
        ("channel --re-tau 500 --output no/such/folder.toml", "--output"),
    ],
)
def test_bad_arguments_are_named(wmles, arguments, word):
    assert word in wmles("new", *arguments.split(), status=2).stderr


def test_an_edited_case_is_not_overwritten(wmles, tmp_path):
    file = tmp_path / "case.toml"
    file.write_text("mine")
    refusal = wmles("new", "channel", "--re-tau", 500, "--output", file, status=2)
    assert "--overwrite" in refusal.stderr
    assert file.read_text() == "mine"


def layer_table(file, on_first_speed=False, names="x,U_e,theta,H,c_f", head=""):
    """A slowed layer in SI that obeys the momentum integral and Ludwieg and Tillmann's law."""
    theta, shape, nu, rows, local = 2e-3, 1.42, 1.5e-5, [], []
    for step in range(1201):
        x = 1 + step / 1000
        speed = 20 * x**-0.2
        cf = 0.246 * 10 ** (-0.678 * shape) * (speed * theta / nu) ** -0.268
        if step % 300 == 0:
            local.append([x, cf, shape, theta])
            rows.append(f"{x},{speed},{theta},{shape},{cf * (speed / 20) ** (2 * on_first_speed)}")
        theta += (cf / 2 + (shape + 2) * theta * 0.2 / x) / 1000
    file.write_text(head + "\n".join([names, *rows]) + "\n")
    return file, local


@pytest.mark.parametrize("on_first_speed", [False, True])
def test_a_measured_layer_becomes_its_own_reference(wmles, tmp_path, on_first_speed):
    table, rows = layer_table(tmp_path / 'a "layer".csv', on_first_speed, head="# nu = 1.5e-5\n")
    case = new_case(wmles, "boundary-layer", "--from", table)
    assert case["flow"]["viscosity"] == 1.5e-5 and case["reference"]["source"] == table.name
    for ours, theirs in zip(case["reference"]["stations"], rows, strict=True):
        assert ours == pytest.approx(theirs, rel=1e-3)
    for x, speed in case["top"]["edge_velocity"]:
        assert not 1 <= x <= 2.2 or speed == pytest.approx(20 * x**-0.2, rel=0.005)
    for count in case["grid"]["cells"][::2]:
        assert count // (count & -count) in (1, 3, 5)


def test_its_run_is_judged_at_just_the_stations_that_check_names(wmles, tmp_path):
    table, rows = layer_table(tmp_path / "layer.csv")
    file, folder = tmp_path / "layer.toml", tmp_path / "run"
    said = wmles("new", "boundary-layer", "--from", table, "--viscosity=1.5e-5", "--output", file)
    assert "on one core" in said.stdout
    assert "# Judged: x = 1, 1.3, 1.6, 1.9, 2.2\n" in wmles("check", file).stdout
    wmles("run", file, "--output", folder, "--set=grid.cells=[256,24,16]")
    done = subprocess.run(
        [os.environ["WMLES_PROGRAM"], "compare", folder, "--json"], capture_output=True
    )
    thetas = [
        f for f in json.loads(done.stdout)["figures"] if f["quantity"] == "momentum_thickness"
    ]
    assert [figure["position"] for figure in thetas] == [row[0] for row in rows]
    assert max(abs(figure["error"]) for figure in thetas) < 0.08


def test_check_names_the_stations_that_will_be_left_out(wmles, root):
    rows = "[[2, 3e-3, 1.4, 0.12], [30, 3e-3, 1.4, 0.16], [66, 3e-3, 1.4, 0.2]]"
    said = wmles("check", root / "cases/zpg.toml", f"--set=reference.stations={rows}").stdout
    assert "# Judged: x = 30\n# Left out: x = 2, 66\n# Judged: Re_θ = 4000, 5000, 6000\n" in said


@pytest.mark.parametrize(
    ("names", "flags", "words"),
    [
        ("x,U_e,theta,H,c_f", [], "Add --viscosity"),
        ("x,U_e,theta,H,c_f", ["--viscosity=-1"], "viscosity"),
        ("x,U_e,theta,H,c_f", ["--viscosity=1.5e-9"], "--cf-basis local"),
        ("x,U_e,theta,H,cf_local", ["--viscosity=1.5e-3"], "two stations"),
        ("x,U_e,theta,shape?,c_f", ["--viscosity=1.5e-5"], "H"),
        ("x [km],U_e [m/s],theta [mm],H,cf_local", ["--viscosity=1.5e-8"], "one unit"),
        ("x,U_e,theta,H,c_f", ["--viscosity=1.5e-5", "--re-theta=5000"], "alone"),
    ],
)
def test_a_table_that_makes_no_case_is_refused(wmles, tmp_path, names, flags, words):
    table, _ = layer_table(tmp_path / "layer.csv", names=names)
    output = tmp_path / "case.toml"
    done = wmles("new", "boundary-layer", "--from", table, *flags, "--output", output, status=2)
    assert words in done.stderr and not output.exists()
