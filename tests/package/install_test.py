"""`cmake --install`. scripts/test-packages tries the .deb, pip and FetchContent."""

import os
import subprocess


def test_an_installed_tree_runs_and_draws_a_case_after_it_is_moved(program, tmp_path):
    environment = {k: v for k, v in os.environ.items() if k not in ("WMLES_PROGRAM", "PYTHONPATH")}

    def call(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr

    call(
        "cmake", "--install", program.parents[1], "--component=program", "--prefix", tmp_path / "a"
    )
    prefix = (tmp_path / "a").rename(tmp_path / "moved here")
    call(prefix / "bin/wmles", "run", prefix / "share/wmles/cases/poiseuille.toml")
    (tmp_path / "link").symlink_to(prefix / "bin/wmles-plot")
    call(tmp_path / "link", "runs/poiseuille")

    plots = tmp_path / "runs/poiseuille/plots"
    assert (plots / "velocity.png").read_bytes().startswith(b"\x89PNG")
    assert (plots / "velocity.pdf").read_bytes().startswith(b"%PDF")
    report = (plots / "report.html").read_text()
    assert report.count('src="data:image/png') == report.count("src=") == 7
    assert "Against the exact solution" in report  # so it found the wmles beside it
