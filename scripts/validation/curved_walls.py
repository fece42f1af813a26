"""The periodic hill and the Gaussian bump."""

from validation.runs import Run
from validation.tables import Rows, Table, signed, worst

MODELS = "griffin-fu", "cabot"
HILL = Run("hill_10595", dns_file="curved/hill_10595_les_profiles.csv")
HILLS = {
    "`griffin-fu-dynamic`, as shipped": HILL,
    **{f"`{model}`": HILL.changed(f"wall.model={model}") for model in MODELS},
    "192×64×92 cells": HILL.changed("grid.cells=[192,64,92]", "time.end=400"),
    "`four-stage`": HILL.changed("time.scheme=four-stage", "time.end=400"),
}
BUMP = Run("bump_gaussian")
BUMPS = {
    "`griffin-fu-dynamic`, as shipped": BUMP,
    **{f"`{model}`": BUMP.changed(f"wall.model={model}") for model in MODELS},
    "2400×64×92 cells, twice the span": BUMP.changed(
        "grid.cells=[2400,64,92]", "grid.size=[1.5,1,0.04]", "time.end=2.9"
    ),
}


def bubble(run: Run, digits: int) -> list[str]:
    ends = (run.summary()[name] for name in ("separation", "reattachment"))
    return ["none" if x is None else f"{x:.{digits}f}" for x in ends]


def hill_rows() -> Rows:
    rows = [["", "Separation", "Reattachment", "R.m.s. error of U", "At the worst station"]]
    for name, run in HILLS.items():
        errors = [figure["les"] for figure in run.figures("U r.m.s. error")]
        velocity = [f"{errors[-1]:.3f}", f"{max(errors):.3f}"] if errors else ["–", "–"]
        rows.append([name, *bubble(run, 2), *velocity])
    return rows


def bump_rows() -> Rows:
    rows = [["", "Worst c_f to x = −0.2", "To x = 0.05", "Worst C_p", "Separation", "Reattachment"]]
    for name, run in BUMPS.items():
        friction = run.figures("cf")
        ahead = [figure for figure in friction if figure["position"] <= -0.2]
        pressure = max((figure["error"] for figure in run.figures("Cp")), key=abs)
        rows.append([name, worst(ahead), worst(friction), signed(pressure, 3), *bubble(run, 3)])
    return rows


TABLES = (
    Table("hill", list(HILLS.values()), hill_rows),
    Table("gaussian-bump", list(BUMPS.values()), bump_rows),
)
