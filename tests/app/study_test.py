"""`wmles study`, on runs of a second or less."""

import json
import os
import signal
import subprocess
import time

import numpy as np
import pytest

SMALL = ("--set=grid.cells=[8,12,6]", "--set=time.end=20", "--set=statistics.start=2")
TWO_BY_TWO = ("--refine=1,2", "--vary=wall.model=griffin-fu,cabot")


@pytest.fixture
def study(wmles, root, tmp_path):
    def call(*arguments, folder="study", status=0):
        case = root / "cases/channel_5200.toml"
        return wmles(
            "study", case, *SMALL, *arguments, "--output", tmp_path / folder, status=status
        )

    return call


def runs_in(folder):
    return json.loads((folder / "study.json").read_text())["runs"]


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGTERM])
def test_a_study_that_is_ended_halfway_goes_on_to_the_same_table(
    study, program, root, tmp_path, ending
):
    longer = (*TWO_BY_TWO, "--set=time.end=1200", "--set=checkpoint.every_steps=300")
    unbroken = study(*longer, folder="unbroken").stdout
    command = [program, "study", root / "cases/channel_5200.toml", *SMALL, *longer]
    process = subprocess.Popen([*command, "--output", tmp_path / "study"], start_new_session=True)
    while process.poll() is None and not list(tmp_path.glob("study/16x*/checkpoint.h5")):
        time.sleep(0.005)
    os.killpg(process.pid, ending) if ending == signal.SIGKILL else process.terminate()
    assert process.wait() == (0 if ending == signal.SIGTERM else -ending)
    again = study(*longer)
    assert "running 16x24x12" in again.stderr
    assert again.stdout == unbroken
    assert runs_in(tmp_path / "study") == runs_in(tmp_path / "unbroken")


def test_each_combination_has_its_own_result_and_its_change(study, tmp_path):
    runs = json.loads(study(*TWO_BY_TWO, "--json").stdout)["runs"]
    assert runs == runs_in(tmp_path / "study")
    assert [(run["settings"]["wall.model"], run["cells"]) for run in runs] == [
        (model, cells) for model in ("griffin-fu", "cabot") for cells in ([8, 12, 6], [16, 24, 12])
    ]
    for run in runs:
        summary = json.loads((tmp_path / "study" / run["folder"] / "summary.json").read_text())
        assert (run["cf"], run["cf_error"], 20) == (
            summary["cf"],
            summary["cf_error"],
            summary["time"],
        )
    assert runs[3]["cf_change"] == pytest.approx(runs[3]["cf"] / runs[2]["cf"] - 1)
    assert runs[2]["cf_change"] is None


def test_a_fine_grid_starts_from_the_coarser_field_at_time_0(study, tmp_path):
    study("--refine=1,2", "--set=statistics.every_steps=1", "--set=time.end=100")
    coarse, fine = (
        np.loadtxt(tmp_path / "study" / run["folder"] / "history.csv", delimiter=",", skiprows=1)
        for run in runs_in(tmp_path / "study")
    )
    assert fine[0, :2].tolist() == [0, 0]
    shape_factor = fine[0, 4]
    assert abs(shape_factor - coarse[-1, 4]) < abs(shape_factor - coarse[0, 4]) / 2


def test_only_what_has_changed_runs_again(study):
    first = study(*TWO_BY_TWO)
    assert "4 to run, in about 0:00:" in first.stderr
    again = study(*TWO_BY_TWO)
    assert again.stdout == first.stdout
    assert "running" not in again.stderr
    assert study("--refine=1,2", "--vary=wall.model=cabot,log-law").stderr.count("running") == 2
    assert study(*TWO_BY_TWO, "--set=flow.viscosity=9e-6").stderr.count("running") == 4


def test_a_run_that_diverges_does_not_stop_the_others(study, tmp_path):
    done = study("--vary=time.step=50,0.2", "--set=time.end=400", status=3)
    assert [run["status"] for run in runs_in(tmp_path / "study")] == ["diverged", "finished"]
    assert "the solution diverg" in done.stderr or "is diverging" in done.stderr


@pytest.mark.parametrize(
    ("flag", "cause"),
    [
        ("--vary=wall.model=cabot,kabot", "wall.model=kabot"),
        ("--vary=wall.model=cabot,", "no value empty"),
        ("--vary=wall.model", "section.key=value"),
        ("--vary=wall.model=cabot,Cabot", "the same as another"),
        ("--refine=1,0.1", "--refine 0.1"),
        ("--refine=1,two", "`two`"),
        ("--ranks=1.5", "--ranks"),
        ("--ranks=500", "500"),
        ("--launcher=no-such-launcher", "no-such-launcher"),
    ],
)
def test_one_bad_combination_starts_nothing(study, tmp_path, flag, cause):
    assert cause in study(flag, status=2).stderr
    assert list(tmp_path.iterdir()) == []


def test_values_and_paths_stay_text_in_folders_and_in_a_job_array(study, tmp_path):
    launcher = tmp_path / "my launcher"
    launcher.write_text('#!/bin/sh\necho "$1 $2" >> "$0.calls"\nshift 2\nexec "$@"\n')
    launcher.chmod(0o755)
    texts = ["../../a, b", "it's $(touch made) `touch made`\n#SBATCH"]
    vary = "--vary=reference.source=" + ",".join(map(json.dumps, texts))
    folder = tmp_path / "a 'b' $HOME; c"
    flags = (vary, f'--launcher="{launcher}"', "--slurm")
    study(*flags, folder=folder.name)
    assert [run["status"] for run in runs_in(folder)] == ["pending", "pending"]
    assert "#SBATCH --array=0-1\n" in (folder / "study.sbatch").read_text()
    for task in "01":
        environment = os.environ | {"SLURM_ARRAY_TASK_ID": task}
        subprocess.run(["sh", folder / "study.sbatch"], env=environment, cwd=tmp_path, check=True)
    study(*flags, folder=folder.name)
    runs = runs_in(folder)
    assert [run["settings"]["reference.source"] for run in runs] == texts
    assert all(run["status"] == "finished" and "/" not in run["folder"] for run in runs)
    assert set((tmp_path / "my launcher.calls").read_text().splitlines()) == {"-n 1"}
    assert not (tmp_path / "made").exists()
