"""Runs of the solver, and their results as `wmles compare` gives them."""

import argparse
import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

PROGRAM = Path(os.environ.get("WMLES_PROGRAM", "build/bin/wmles"))
RUNS = Path(os.environ.get("WMLES_RUNS_DIR", "runs/validation"))
REFERENCE = Path(os.environ.get("WMLES_REFERENCE_DIR", "../shared/reference"))

Figure = dict[str, Any]


class BadCaseError(Exception):
    """The program refuses a case, in its own words."""


@cache
def build_digest() -> str:
    return hashlib.sha256(PROGRAM.read_bytes()).hexdigest()


@dataclass(frozen=True)
class Run:
    case: str
    overrides: tuple[str, ...] = ()
    dns_file: str = ""  # below REFERENCE, for figures that the case does not hold

    @cached_property
    def resolved(self) -> str:
        """The case with every default, so that two ways to ask for one run share its folder."""
        checked = subprocess.run(
            [PROGRAM, "check", *self.arguments], capture_output=True, check=False, encoding="utf-8"
        )
        if checked.returncode != 0:
            raise BadCaseError(checked.stderr.strip())
        return checked.stdout.partition("\n# ")[0]

    @property
    def folder(self) -> Path:
        digest = hashlib.sha256(self.resolved.encode()).hexdigest()
        return RUNS / f"{self.case}-{digest[:12]}"

    @property
    def arguments(self) -> list[str]:
        words = [f"cases/{self.case}.toml"]
        for override in ("solver.precision=single", "checkpoint.every_steps=0", *self.overrides):
            words += ["--set", override]
        return words

    def is_finished(self, any_build: bool) -> bool:
        build = self.folder / "build.txt"
        return (
            build.exists()
            and (any_build or build.read_text(encoding="utf-8") == build_digest())
            and (self.folder / "summary.json").exists()
            and self.summary()["status"] == "finished"
        )

    def execute(self) -> None:
        command = [
            str(PROGRAM),
            "run",
            *self.arguments,
            "--output",
            str(self.folder),
            "--overwrite",
        ]
        self.folder.mkdir(parents=True, exist_ok=True)
        (self.folder / "build.txt").unlink(missing_ok=True)
        with (self.folder / "log.txt").open("wb") as log:
            subprocess.run(command, stdout=log, stderr=log, check=False)
        (self.folder / "build.txt").write_text(build_digest(), encoding="utf-8")

    def summary(self) -> Figure:
        summary: Figure = json.loads((self.folder / "summary.json").read_text(encoding="utf-8"))
        return summary

    @cached_property
    def all_figures(self) -> list[Figure]:
        files = [REFERENCE / self.dns_file] if self.dns_file and REFERENCE.is_dir() else []
        compared = subprocess.run(
            [PROGRAM, "compare", self.folder, *files, "--json"], capture_output=True, check=False
        )
        if not compared.stdout:  # status 1 alone only says that a figure is out of tolerance
            raise RuntimeError(compared.stderr.decode())
        figures: list[Figure] = json.loads(compared.stdout)["figures"]
        return figures

    def figures(self, quantity: str) -> list[Figure]:
        return [figure for figure in self.all_figures if figure["quantity"] == quantity]


def add_jobs_flag(parser: argparse.ArgumentParser) -> None:
    def count(text: str) -> int:
        if int(text) < 1:
            raise argparse.ArgumentTypeError("give 1 or more")
        return int(text)

    cores = len(os.sched_getaffinity(0))
    parser.add_argument("--jobs", type=count, default=cores, help="runs at once")


def complete(runs: Sequence[Run], jobs: int, any_build: bool) -> set[Run]:
    """Checks all cases, makes the runs that are missing, and returns those that are finished."""
    missing = {run.folder: run for run in runs if not run.is_finished(any_build)}

    def execute(run: Run) -> None:
        print(f"running {run.folder}: {' '.join(run.overrides)}", file=sys.stderr, flush=True)
        run.execute()
        if not run.is_finished(any_build):
            print(f"error: the run failed; see {run.folder}/log.txt", file=sys.stderr)

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(execute, missing.values()))
    return {run for run in runs if run.is_finished(any_build)}
