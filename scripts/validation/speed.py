"""Prints the cost of several set-ups, or how much sooner this build is than another."""

import argparse
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from validation.surfaces import AIR
from validation.tables import Rows, markdown

ROOT = Path(__file__).parents[2]
PROGRAM = ROOT / "build/bin/wmles"
CASE_E = (str(ROOT / "cases/apg_coleman_e.toml"), "--set=grid.cells=[640,40,32]")
HILL = (str(ROOT / "cases/hill_10595.toml"), "--set=grid.cells=[128,48,64]")

# Ranks, and the arguments of `wmles bench`. The first is what the others are set against.
SETUPS = {
    "Channel": (2, ["--steps=80"]),
    "Channel, 1 rank": (1, ["--steps=40"]),
    "Channel, single precision": (2, ["--steps=80", "--set=solver.precision=single"]),
    "Channel, with heat": (2, ["--steps=80", *(f"--set={key}" for key in AIR)]),
    "Channel, `four-stage`": (2, ["--steps=50", "--set=time.scheme=four-stage"]),
    "Channel, `vreman`": (2, ["--steps=50", "--set=subgrid.model=vreman"]),
    "Channel, 320×96×128": (2, ["--steps=10", "--set=grid.cells=[320,96,128]"]),
    "Channel, 400×48×200": (
        2,
        ["--steps=10", "--set=grid.cells=[400,48,200]", "--set=grid.size=[40,2,15]"],
    ),
    "Hill, 128×48×64": (2, ["--steps=50", *HILL]),
    "Hill, `four-stage`": (2, ["--steps=30", *HILL, "--set=time.scheme=four-stage"]),
    "Case E, 640×40×32": (2, ["--steps=30", *CASE_E]),
    "The same with PETSc": (2, ["--steps=20", *CASE_E, "--set=solver.pressure=petsc"]),
}
# The simulated time, the cells, and the arguments of `wmles run`, which any version takes.
SPANS = {
    "Channel, 128×48×64": (60, (128, 48, 64), [str(ROOT / "cases/benchmark.toml")]),
    "Case E, 640×40×32": (4, (640, 40, 32), list(CASE_E)),
}


def launch(ranks: int, *command: str | Path) -> str:
    launcher: list[str | Path] = [ROOT / "scripts/launch", os.environ["WMLES_MPIEXEC"], str(ranks)]
    return subprocess.run(
        [*launcher, *command], stdin=subprocess.DEVNULL, capture_output=True, text=True, check=True
    ).stdout


def in_turns(rounds: int, measures: Sequence[Callable[[], Any]]) -> list[tuple[Any, ...]]:
    """All results of each. They take turns, so that a slow spell of the machine hits them alike."""
    return list(zip(*([measure() for measure in measures] for _ in range(rounds)), strict=True))


def bench(ranks: int, arguments: Sequence[str]) -> Any:
    return json.loads(launch(ranks, PROGRAM, "bench", "--json", *arguments))


def cost_rows(rounds: int) -> Rows:
    results = in_turns(rounds, [partial(bench, *setup) for setup in SETUPS.values()])
    costs, spans = (
        [median(one[name] for one in each) for each in results]
        for name in ("ns_per_cell_step", "seconds_per_unit_time")
    )
    header = ["Set-up", "ns a cell and step", "Against the first", "Seconds for a unit of time"]
    rows = zip(SETUPS, costs, spans, strict=True)
    return [header, *([n, f"{c:.0f}", f"{c / costs[0]:.2f}", f"{s:.3g}"] for n, c, s in rows)]


def time_span(program: Path, end: float, cells: Sequence[int], arguments: Sequence[str]) -> float:
    """The seconds of the time loop."""
    keys = f"time.end={end} time.max_steps=1000000 statistics.start=0 checkpoint.every_steps=0"
    with tempfile.TemporaryDirectory() as folder:
        changes = [f"--set={key}" for key in keys.split()]
        launch(2, program, "run", *arguments, *changes, f"--output={folder}")
        summary = json.loads(Path(folder, "summary.json").read_text(encoding="utf-8"))
    return float(1e-9 * summary["ns_per_cell_step"] * summary["steps"] * math.prod(cells))


def span_rows(rounds: int, other: Path) -> Rows:
    rows = [["Seconds for a unit of time", "This build", "The other", "Times sooner"]]
    for name, span in SPANS.items():
        own, others = in_turns(rounds, [partial(time_span, one, *span) for one in (PROGRAM, other)])
        gain = median(theirs / ours for ours, theirs in zip(own, others, strict=True))
        rows.append([name, *(f"{median(t) / span[0]:.3g}" for t in (own, others)), f"{gain:.2f}"])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("rounds", nargs="?", type=int, default=3, help="of which to take medians")
    parser.add_argument("--against", type=Path, metavar="PROGRAM", help="another build's wmles")
    parser.add_argument("--own-models", action="store_true", help="time a formula and a function")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("give 1 round or more")
    other = options.against and options.against.resolve()
    if other and not shutil.which(other):
        parser.error(f"{other} is no program; give the bin/wmles of another build")
    try:
        if options.own_models:
            os.environ["WMLES_PROGRAM"] = str(PROGRAM)
            module = "-B", "-m", "validation.own_models", str(options.rounds)
            return print(launch(2, sys.executable, *module), end="")
        print(markdown(span_rows(options.rounds, other) if other else cost_rows(options.rounds)))
    except subprocess.CalledProcessError as error:
        parser.exit(1, error.stderr)


if __name__ == "__main__":
    main()
