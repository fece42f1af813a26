"""wmles.WallModel. scripts/test-python installs the package and runs these."""

import json
import pickle

import numpy as np
import pytest
from wmles import WallModel

LAYER = {"height": 0.1, "viscosity": 8e-6, "shape_factor": 1.4, "thickness": 1.0}


@pytest.mark.parametrize("name", WallModel.names())
def test_the_stress_is_that_of_the_program(wmles, name):
    for speed, gradient in [(0.83, 0.001), (0.004, 0.05)]:  # the second has separated
        layer = LAYER | {"pressure_gradient": gradient, "displacement_thickness": 0.14}
        flags = [f"--{key.replace('_', '-')}={value}" for key, value in layer.items()]
        done = wmles("wall", "--model", name, f"--velocity={speed}", *flags, "--json")
        expected = json.loads(done.stdout)["wall_stress"]
        assert WallModel(name).stress(speed, **layer) == pytest.approx(expected, rel=2e-4)


def test_every_argument_broadcasts_in_any_layout():
    random = np.random.default_rng(1)
    speed = random.uniform(0.3, 1, (700, 2)).T[:, None, ::-1]
    viscosity = np.array([[1e-5], [3e-5], [1e-4]], dtype=np.float32)
    stress = WallModel("log-law").stress(speed, height=[1], viscosity=viscosity)
    assert stress.shape == (2, 3, 700)
    u_tau = np.sqrt(stress)
    assert speed / u_tau == pytest.approx(np.log(u_tau / viscosity) / 0.41 + 5.2, rel=1e-4)
    assert WallModel("cabot").stress([], **LAYER).shape == (0,)


def test_the_inner_profile_runs_from_the_sublayer_to_the_sample():
    model = WallModel("griffin-fu")
    wall = model.solve(0.83, **LAYER)
    near, far = model.velocity([1e-6, 0.1], speed=0.83, **LAYER)
    assert near == pytest.approx(1e-6 * wall.stress / 8e-6, rel=1e-6)
    assert far == pytest.approx(0.83, rel=1e-6)
    assert wall.damping_length == pytest.approx(45.2 - 11.8 * 1.4 - 0.993 * np.log(5200), rel=1e-3)


def test_a_laminar_inner_layer_joins_as_a_straight_line():
    joined = WallModel("cabot").join(
        0.5,
        edge_velocity=1,
        outer_displacement_thickness=1 / 8,
        outer_momentum_thickness=1 / 12,
        height=0.5,
        viscosity=[100, 1000],
    )
    assert joined.shape_factor == pytest.approx([3, 3], rel=1e-4)


def test_options_count_and_survive_pickling():
    model = pickle.loads(pickle.dumps(WallModel("log-law", kappa=0.384, intercept=4.27)))
    speed = np.log(1000) / 0.384 + 4.27
    assert model.stress(speed, height=1000, viscosity=1) == pytest.approx(1, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"speed": [1] * 900 + [np.nan]}, "speed of element 900"),
        ({"speed": "fast"}, "speed holds"),
        ({"speed": 1j}, "speed holds"),
        ({"speed": np.ma.array([1, 2], mask=[0, 1])}, "masked"),
        ({"speed": [1, 2], "height": [1, 2, 3]}, "do not broadcast"),
        ({"height": -1}, "height"),
        ({"viscosity": [1e-5, np.nan]}, "viscosity"),
        ({"shape_factor": None}, "needs shape_factor"),
        ({"hight": 1}, "hight is no keyword"),
    ],
)
def test_a_bad_argument_is_named(change, cause):
    with pytest.raises(ValueError, match=cause):
        WallModel("griffin-fu").stress(**({"speed": 1} | LAYER | change))


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("grifin-fu", {}, "griffin-fu"),
        (None, {}, "Give one of"),
        ("cabot", {"kappa": 0.4}, "takes no options"),
        ("log-law", {"kappa": 4}, "kappa"),
        ("log-law", {"kappa": "0.4"}, "kappa"),
    ],
)
def test_a_bad_model_is_refused(name, options, cause):
    with pytest.raises(ValueError, match=cause):
        WallModel(name, **options)
