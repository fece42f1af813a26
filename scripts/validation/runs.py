"""One run of the solver, and its results as `wmles compare` gives them."""

import json
import os
import re
import subprocess
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

PROGRAM = Path(os.environ.get("WMLES_PROGRAM", "build/bin/wmles"))
RUNS = Path("runs/validation")
REFERENCE = Path(os.environ.get("WMLES_REFERENCE_DIR", "../shared/reference"))

Figure = dict[str, Any]


@dataclass(frozen=True)
class Run:
    case: str
    overrides: tuple[str, ...] = ()
    dns_file: str = ""  # below REFERENCE, for figures that the case does not hold

    @property
    def folder(self) -> Path:
        return RUNS / re.sub(r"[^\w.-]+", "_", "+".join((self.case, *sorted(self.overrides))))

    @property
    def arguments(self) -> list[str]:
        words = [f"cases/{self.case}.toml"]
        for override in ("solver.precision=single", "checkpoint.every_steps=0", *self.overrides):
            words += ["--set", override]
        return words

    def is_current(self) -> bool:
        """Whether the folder holds a finished run of just this case."""
        if not (self.folder / "summary.json").exists():
            return False
        checked = subprocess.run(
            [PROGRAM, "check", *self.arguments], capture_output=True, check=True, encoding="utf-8"
        )
        resolved = (self.folder / "case.toml").read_text(encoding="utf-8")
        return checked.stdout.startswith(resolved) and self.summary()["status"] == "finished"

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
        with (self.folder / "log.txt").open("wb") as log:
            subprocess.run(command, stdout=log, stderr=log, check=False)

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
