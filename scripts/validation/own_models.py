"""Times a formula and a Python function against the built-in model, in turns in one process."""

import sys
import time
from pathlib import Path
from statistics import median

import numpy as np
import wmles
from numpy.typing import NDArray

from validation.tables import markdown

CASE = Path(__file__).parents[2] / "cases/benchmark.toml"
PAPER = {"kappa": 0.38, "blend_exponent": 1, "damping_length": "45.2 - 11.8*H - 0.993*log(Re_tau)"}
STEPS, TURNS_IN_A_ROUND = 10, 15


def log_law(faces: wmles.Faces) -> NDArray[np.float64]:
    u_tau = faces.speed / 20
    for _ in range(5):
        u_tau = faces.speed / (np.log(u_tau * faces.height / faces.viscosity) / 0.41 + 5.2)
    return u_tau**2


def start(wall: object = None, function: bool = False) -> wmles.Simulation:
    settings = {"time.max_steps": 10**6, "wall": wall or {}}
    law = log_law if function else None
    return wmles.Simulation(CASE, None, settings=settings, wall_model=law, quiet=True)


def seconds(flow: wmles.Simulation) -> float:
    begun = time.perf_counter()
    flow.advance(STEPS)
    return time.perf_counter() - begun


def main() -> None:
    flows = {
        "`griffin-fu`": start({"model": "griffin-fu"}),
        "The default": start(),
        "The paper's A⁺ as a formula": start({"model": "custom", **PAPER}),
        "A log law in NumPy": start(function=True),
    }
    turns = range(TURNS_IN_A_ROUND * int(sys.argv[1]))
    times = [[seconds(flow) for flow in flows.values()] for _ in turns]
    rows = [
        [name, f"{median(turn[n] / turn[0] for turn in times):.2f}"] for n, name in enumerate(flows)
    ]
    if flows["The default"].rank == 0:
        print(markdown([["Wall model", "Cost of a step"], *rows]))


if __name__ == "__main__":
    main()
