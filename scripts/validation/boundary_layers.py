"""The shipped boundary layers, and flat plates at other Reynolds numbers."""

from validation.runs import Run
from validation.tables import Rows, Table, error, worst

NAMES = {
    "cf": "c_f",
    "cf_spanwise": "c_f along z",
    "shape_factor": "H",
    "momentum_thickness": "θ",
    "Cp": "100 ΔC_p",
}

PLATE = Run("zpg")
CASE_E = Run("apg_coleman_e")
POWER_LAW = Run("apg_power_law")


def new_plate(viscosity: float, theta: float, height: float, dns_file: str) -> Run:
    """As `wmles new boundary-layer` writes it."""
    overrides = (
        f"flow.viscosity={viscosity}",
        f"inflow.momentum_thickness={theta}",
        f"grid.size=[32,{height},3.2]",
        "grid.cells=[320,30,40]",
        "statistics.start=40",
        "time.end=340",
    )
    return Run("zpg", overrides, dns_file)


OTHER_PLATES = (
    new_plate(5.9743e-5, 0.12143, 4.4, "zpg/vel_2540_dns.prof"),
    new_plate(1.7258e-5, 0.11744, 4.2, "zpg/vel_11000_DNS.dat"),
)


def station_table(name: str, run: Run, place: str) -> Table:
    def rows() -> Rows:
        header = ["", *(f"{place} {figure['position']:g}" for figure in run.figures("cf"))]
        found = {label: run.figures(quantity) for quantity, label in NAMES.items()}
        return [header, *([label, *map(error, row)] for label, row in found.items() if row)]

    return Table(name, [run], rows)


def other_plate_rows() -> Rows:
    rows = [["Re_θ", "c_f", "H"]]
    for run in OTHER_PLATES:
        (cf,), (shape,) = run.figures("cf"), run.figures("shape_factor")
        rows.append([f"{cf['position']:.0f}", error(cf), error(shape)])
    return rows


def balance_rows() -> Rows:
    rows = [
        [
            "Case",
            "Momentum integral",
            "The same, worst quarter",
            "U_e, worst station",
            "Outside the calibrated range",
        ]
    ]
    for run in (PLATE, POWER_LAW):
        *quarters, whole = run.figures("cf_from_momentum")
        outside = f"{100 * run.summary()['outside_range']:.0f}"
        rows.append(
            [
                f"`{run.case}`",
                error(whole),
                worst(quarters),
                worst(run.figures("edge_velocity")),
                outside,
            ]
        )
    return rows


TABLES = (
    station_table("flat-plate", PLATE, "Re_θ"),
    Table("other-plates", OTHER_PLATES, other_plate_rows),
    station_table("case-e", CASE_E, "x ="),
    Table("balance", [PLATE, POWER_LAW], balance_rows),
)
