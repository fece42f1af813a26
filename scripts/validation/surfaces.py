"""Heat transfer, and walls that blow or are rough."""

import math

from validation.runs import Run
from validation.tables import Rows, Table, error, signed

AIR = ("heat.prandtl=0.71", "heat.wall_temperature=0", "heat.source=0.002")
FINER = ("grid.cells=[96,40,48]", "time.end=500")
PATEL = Run("channel_heated")
CHANNELS = {
    f"{re_tau}, {cells}": Run(f"channel_{re_tau}", (*AIR, *grid))
    for re_tau in (2000, 5200)
    for cells, grid in (("64×32×32", ()), ("96×40×48", FINER))
}
# St at Re_θ 1070, from Balasubramanian, Guastoni, Schlatter & Vinuesa (2023).
PLATES = {
    prandtl: Run("zpg_heated", (f"heat.prandtl={prandtl}", f"reference.stanton=[[1070,{stanton}]]"))
    for prandtl, stanton in ((1, 2.116e-3), (2, 1.575e-3), (4, 1.129e-3), (6, 0.915e-3))
}
BLOWING = Run("zpg_blowing")
ROUGH = {grain: Run("channel_5200", (f"wall.roughness={grain}",)) for grain in (0.01, 0.03)}


def channel_rows() -> Rows:
    rows = [["Re_τ, and cells", "Pr", "Against", "Nu"]]
    rows.append(["395, 64×32×32", "1", "Patel et al.", error(PATEL.figures("nusselt")[0])])
    for name, run in CHANNELS.items():
        summary, friction = run.summary(), run.figures("cf")[0]
        re_tau = summary["re_tau"] * math.sqrt(friction["reference"] / friction["les"])
        law = math.sqrt(friction["reference"] / 2) / (2.18 * math.log(re_tau) + 2.40)
        miss = summary["stanton"] / law - 1
        figure = {"error": miss, "uncertainty": summary["stanton_error"], "scale": law}
        verdict = {"verdict": "fail" if abs(miss) > 0.03 else "pass"}
        rows.append([name, "0.71", "Abe & Antonia's law", error(figure | verdict)])
    return rows


def plate_rows() -> Rows:
    return [
        ["Pr", *map(str, PLATES)],
        ["St", *(error(run.figures("stanton")[0]) for run in PLATES.values())],
    ]


def blowing_rows() -> Rows:
    quantities = {"cf": "c_f, in 10⁻⁵", "shape_factor": "H", "momentum_thickness": "θ"}
    header = ["", *(f"x = {figure['position']:g}" for figure in BLOWING.figures("cf"))]
    return [header, *([q, *map(error, BLOWING.figures(key))] for key, q in quantities.items())]


def rough_rows() -> Rows:
    """Nikuradse's law, averaged over the half height, gives the bulk velocity."""
    rows = [["k_s/δ", "k_s⁺", "U_b⁺"]]
    for grain, run in ROUGH.items():
        summary, law = run.summary(), (-math.log(grain) - 1) / 0.41 + 8.5
        miss = math.sqrt(2 / summary["cf"]) / law - 1
        rows.append([str(grain), f"{grain * summary['re_tau']:.0f}", signed(100 * miss)])
    return rows


TABLES = (
    Table("heated-channels", [PATEL, *CHANNELS.values()], channel_rows),
    Table("heated-plates", list(PLATES.values()), plate_rows),
    Table("blowing", [BLOWING], blowing_rows),
    Table("rough-channels", list(ROUGH.values()), rough_rows),
)
