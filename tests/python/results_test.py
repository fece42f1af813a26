"""Runs and studies as labelled arrays, through the package and through xarray itself."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pytest
import xarray
from wmles import open_file, open_run, open_study

pytestmark = pytest.mark.filterwarnings("error", "ignore:numpy.ndarray size changed")

ALL_OUTPUT = (
    "time.max_steps=30",
    "statistics.start=0",
    "output.correlations=true",
    "output.snapshots_every=5",
    "output.probes=[[1, 0.5, 1], [2, 0.1, 0.3]]",
)


@pytest.fixture(scope="module")
def full_channel(make_run):
    return make_run("channel_5200", "grid.cells=[12,16,8]", "output.budget=true", *ALL_OUTPUT)


@pytest.fixture(scope="module")
def study(wmles, root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("work") / "runs/mine_study"
    short = "--set=grid.cells=[8,12,6]", "--set=time.end=20", "--set=statistics.start=2"
    choices = "--refine=1,1.5", "--vary=wall.model=cabot,griffin-fu", f"--output={folder}"
    wmles("study", root / "cases/channel_5200.toml", *short, *choices)
    return folder


def test_xarray_names_every_dimension_of_every_group(full_channel, make_run):
    plate = make_run("zpg", "grid.cells=[64,16,8]", *ALL_OUTPUT)
    files = [
        f for run in (full_channel, plate) for f in run.rglob("*.h5") if "checkp" not in f.name
    ]
    opened = set()
    for file in files:
        names = []
        with h5py.File(file) as content:
            content.visititems(
                lambda n, item, to=names: to.append(n) if hasattr(item, "keys") else None
            )
        for name in names:
            with xarray.open_dataset(file, group=name, engine="h5netcdf") as group:
                assert set(group.dims) - {"time"} == set(group.coords) - {"time"}, (file, name)
                assert all(each.attrs["description"] for each in group.variables.values())
                opened.add(name)
    assert {"profiles", "budget", "streamwise_correlations", "probes", "slices/y0"} <= opened


def test_every_dataset_has_a_name_for_an_axis(full_channel):
    found = {}
    for path in full_channel.rglob("*.h5"):
        with h5py.File(path) as file:
            names = []
            file.visit(names.append)
            datasets = [file[name] for name in names if isinstance(file[name], h5py.Dataset)]
            found |= {item.name: item.attrs["long_name"].decode() for item in datasets}
    assert all(found.values())
    assert found["/wall/momentum_thickness"] == "momentum thickness"
    assert found["/wall/cf"] == "skin-friction coefficient"
    assert found["/profiles/P"] == "mean pressure"
    assert found["/wall/stress_x"] == "streamwise wall stress"


def test_snapshots_slices_and_wall_maps_join_into_a_series_in_time(make_run):
    times = "time.step=0.125", "time.end=1", "statistics.start=0"
    every = "output.snapshots_every=0.25", "output.slices_every=0.25"
    run = make_run("channel_5200", "grid.cells=[8,8,4]", *times, *every)
    for kind, group in [("snapshots", "fields"), ("slices", "slices/z0"), ("slices", "wall")]:
        files = sorted((run / kind).glob("*.h5"))
        parts = [xarray.load_dataset(file, group=group, engine="h5netcdf") for file in files]
        series = xarray.concat(parts, "time")
        assert series.time.values[-4:].tolist() == [0.25, 0.5, 0.75, 1]
        assert series.sel(time=0.75).equals(parts[-2])
        assert open_file(files[-1])[group].equals(parts[-1])
    assert open_run(run).slices["wall"].equals(parts[-1])


def test_a_run_has_the_numbers_of_its_summary_and_its_tables(full_channel):
    run = open_run(full_channel)
    assert run["wall"].cf.item() == run.summary["cf"]
    assert run["profiles"].U.dims == ("y",)
    assert run["profiles"].viscosity == run.case["flow"]["viscosity"]
    assert run.slices["slices/y0"].u.dims == ("z", "x")
    assert run.history.step.values.tolist() == [0, 10, 20, 30]
    table = np.loadtxt(full_channel / "probes.csv", delimiter=",", skiprows=1)
    assert run.probes.w.sel(probe=1).values.tolist() == table[1::2, 7].tolist()


def test_runs_of_every_format_open_with_the_same_dimensions(root):
    for folder in (root / "tests/app/formats").iterdir():
        profiles = open_run(folder)["profiles"]
        assert profiles.U.dims == (("y",) if "channel" in folder.name else ("x", "y"))
        assert set(profiles.dims) == set(profiles.coords)


def test_a_study_is_indexed_by_what_it_varied(study):
    opened = open_study(study)
    row = opened.table.sel({"wall.model": "cabot", "refinement": 1.5})
    run = opened.runs[row.folder.item()]
    assert (run.case["wall"]["model"], run.case["grid"]["cells"]) == ("cabot", [12, 18, 9])
    assert row.cf == run.summary["cf"]


def test_what_is_no_run_or_study_is_a_value_error(tmp_path, full_channel):
    for opener in (open_run, open_study):
        with pytest.raises(ValueError, match="Give the"):
            opener(tmp_path)
    with pytest.raises(ValueError, match="Use load_file"):
        open_file(full_channel / "checkpoint.h5")
    (tmp_path / "statistics.h5").write_bytes((full_channel / "statistics.h5").read_bytes()[:3000])
    with pytest.raises(ValueError, match="is damaged"):
        open_run(tmp_path)


@pytest.mark.parametrize(
    ("name", "dataset", "read"),
    [
        ("statistics.h5", "wall/cf", lambda folder: open_run(folder)["wall"]),
        ("slices.h5", "wall/time", lambda folder: open_run(folder).slices),
        ("probes.h5", "probes/u", lambda folder: open_run(folder).probes),
        ("slices.h5", "slices/y0/u", lambda folder: open_file(folder / "slices.h5")),
    ],
)
def test_one_flipped_bit_is_an_error(full_channel, tmp_path, name, dataset, read):
    folder = shutil.copytree(full_channel, tmp_path / "copy")
    assert len(read(folder)) > 0
    with h5py.File(folder / name) as file:
        offset = file[dataset].id.get_offset()
    content = bytearray((folder / name).read_bytes())
    content[offset + 6] ^= 1 << 4
    (folder / name).write_bytes(content)
    with pytest.raises(ValueError, match=f"{name} fails its checksum"):
        read(folder)


def test_fields_of_older_formats_get_the_same_labels(full_channel, tmp_path):
    for source in (full_channel / "slices.h5", next(full_channel.glob("snapshots/*.h5"))):
        with h5py.File(source) as new, h5py.File(tmp_path / "old.h5", "w") as old:
            old.attrs.update({**new.attrs, "format_version": 1})
            names = []
            new.visit(names.append)
            for name in names:
                item = new[name]
                if name.startswith("grid/") or getattr(item, "ndim", 0) > 1:
                    old[name] = item[()]
        expected = open_file(source)
        for name, group in open_file(tmp_path / "old.h5").items():
            assert group.equals(expected.pop(name).drop_vars("wall", errors="ignore")), name
        assert not expected


def test_the_wheel_has_the_command_that_draws(full_channel, tmp_path):
    shutil.copy(full_channel / "case.toml", tmp_path)
    shutil.copy(full_channel / "history.csv", tmp_path)
    subprocess.run([Path(sys.executable).with_name("wmles-plot"), tmp_path], check=True)
    assert (tmp_path / "plots/history.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("page", ["docs/python.md", "docs/tutorial.md"])
def test_the_examples_of_the_manual_run(root, page, study, full_channel, tmp_path):
    shutil.copytree(study, tmp_path / "runs/mine_study")
    shutil.copytree(full_channel, tmp_path / "runs/mine")
    examples = re.findall(r"```python\n(.*?)```", (root / page).read_text(), re.S)
    assert examples
    subprocess.run([sys.executable, "-c", "\n".join(examples)], cwd=tmp_path, check=True)
