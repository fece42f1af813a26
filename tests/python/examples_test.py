"""The examples, run as a user would."""

import re
import subprocess
import sys

import pytest
from wmles import open_run


@pytest.fixture
def run_example(root, tmp_path):
    def run(name):
        command = [sys.executable, root / "examples" / name]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done

    return run


def test_the_network_learns_the_stress_and_carries_a_channel(run_example, tmp_path):
    printed = run_example("neural_wall_model.py").stdout
    assert float(re.search(r"Network: (\S+)%", printed)[1]) < 4
    # Lee & Moser (2015), with the tolerance of the shipped case.
    assert open_run(tmp_path / "runs/neural").summary["cf"] == pytest.approx(4.2098e-3, rel=0.03)


def test_the_environment_passes_the_checker_and_rewards_feedback(run_example, tmp_path):
    done = run_example("wall_stress_environment.py")
    constant, feedback = map(float, re.findall(r"earns (\S+)", done.stdout))
    assert feedback > constant
    assert "WARN" not in done.stderr and list(tmp_path.iterdir()) == []
