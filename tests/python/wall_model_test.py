"""wmles.WallModel. scripts/test-python installs the package and runs these."""

import json
import pickle

import numpy as np
import pandas
import pytest
import xarray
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


def results_of_every_call(speed, height, viscosity):
    model, layer = WallModel("cabot"), {"height": height, "viscosity": viscosity}
    outer = {"outer_displacement_thickness": 0.1, "outer_momentum_thickness": 0.08}
    return [
        model.stress(speed, **layer),
        model.velocity(height / 2, speed=speed, **layer),
        *vars(model.solve(speed, **layer)).values(),
        *vars(model.join(speed, edge_velocity=speed + 0.3, **outer, **layer)).values(),
    ]


@pytest.mark.parametrize("seed", range(8))
def test_labelled_arrays_are_paired_by_label_in_any_order(seed):
    random, labels = np.random.default_rng(seed), {"x": [1, 2, 3], "y": [4, 5, 6], "z": [7, 8, 9]}

    def shuffled(scale):
        axes = random.permutation(list(labels))[: random.integers(4)].tolist()
        values = scale * random.uniform(0.5, 1, [3] * len(axes))
        return xarray.DataArray(values, {a: random.permutation(labels[a]) for a in axes}, axes)

    def at(point, arrays):
        return [array.sel({axis: point[axis] for axis in array.dims}).item() for array in arrays]

    arguments = shuffled(1), shuffled(0.1), shuffled(1e-5)
    results = results_of_every_call(*arguments)
    assert {frozenset(result.dims) for result in results} == {frozenset(sum(arguments).dims)}
    for _ in range(3):
        point = {axis: random.choice(values) for axis, values in labels.items()}
        assert at(point, results) == pytest.approx(results_of_every_call(*at(point, arguments)))


def test_a_series_is_paired_by_its_index():
    speed, height = pandas.Series({"a": 0.6, "b": 1.0}), pandas.Series({"b": 0.3, "a": 0.02})
    stress = WallModel("cabot").stress(speed, height=height, viscosity=1e-5)
    expected = WallModel("cabot").stress([0.6, 1.0], height=[0.02, 0.3], viscosity=1e-5)
    assert stress.to_dict() == dict(zip("ab", expected, strict=True))
    assert stress.index.name is None


def test_a_series_meets_the_axis_of_its_name_or_else_the_columns():
    model, speed = WallModel("cabot"), pandas.DataFrame([[0.6, 0.7], [0.9, 1.0]])
    height = pandas.Series({1: 0.3, 0: 0.02})
    for name, plain in [(None, [0.02, 0.3]), ("x", [[0.02], [0.3]])]:
        stress = model.stress(
            speed.rename_axis(name), height=height.rename_axis(name), viscosity=1e-5
        )
        expected = model.stress(speed.values, height=plain, viscosity=1e-5)
        np.testing.assert_equal(stress.values, expected)
    with pytest.raises(ValueError, match="has no name"):
        model.stress(speed[0].rename_axis("x"), height=height, viscosity=1e-5)


def test_a_result_keeps_the_coordinates_of_the_speed_but_not_its_name():
    model, coordinates = WallModel("cabot"), {"x": ("x", [2, 1], {"long_name": "x"}), "time": 6}
    speed = xarray.DataArray([0.6, 1.0], coordinates, "x", "u", {"long_name": "velocity"})
    stress = model.stress(speed, height=[0.02, 0.3], viscosity=1e-5)
    expected = model.stress([0.6, 1.0], height=[0.02, 0.3], viscosity=1e-5)
    assert stress.identical(xarray.DataArray(expected, coordinates, "x", "stress"))
    assert model.velocity([0.01, 0.05, 0.1], speed=speed[0], **LAYER)[-1] == pytest.approx(0.6)


def test_arrays_that_cannot_be_paired_are_refused():
    model, speed = WallModel("cabot"), xarray.DataArray([0.6, 1.0], {"x": [1, 2]})
    with pytest.raises(ValueError, match="coordinates of speed and height differ"):
        model.stress(speed, height=speed.assign_coords(x=[2, 3]), viscosity=1e-5)
    for height in (speed[::-1], speed.rename(x="y")):
        with pytest.raises(ValueError, match="viscosity has no labels"):
            model.stress(speed, height=height, viscosity=[1e-5, 2e-5])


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
        ("cabot", {"kappa": 0.4}, "takes only: roughness"),
        ("duprat", {"kappa": 0.4}, "takes no options"),
        ("log-law", {"kappa": 4}, "kappa"),
        ("log-law", {"kappa": "0.4"}, "kappa"),
    ],
)
def test_a_bad_model_is_refused(name, options, cause):
    with pytest.raises(ValueError, match=cause):
        WallModel(name, **options)
