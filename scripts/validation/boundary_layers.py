"""The shipped boundary layers, with each wall model."""

from validation.runs import Run
from validation.tables import Rows, Table, error, signed, worst

MODELS = ("griffin-fu", "cabot")
NAMES = {"cf": "c_f", "shape_factor": "H", "momentum_thickness": "θ", "Cp": "100 ΔC_p"}


def with_models(case: str, models: tuple[str, ...] = MODELS, dns_file: str = "") -> dict[str, Run]:
    return {model: Run(case, (f"wall.model={model}",), dns_file) for model in models}


PLATE = with_models("zpg")
CASE_E = with_models("apg_coleman_e", (*MODELS, "griffin-fu-extended"))
CASE_C = with_models("bubble_coleman_c", dns_file="apg/Qofx_CaseC_xavg.dat")
POWER_LAW = with_models("apg_power_law", ("griffin-fu",))


def station_rows(runs: dict[str, Run], place: str) -> Rows:
    first = next(iter(runs.values()))
    rows = [["", "Model", *(f"{place} {figure['position']:g}" for figure in first.figures("cf"))]]
    for quantity, name in NAMES.items():
        for model, run in runs.items():
            if figures := run.figures(quantity):
                rows.append([name, f"`{model}`", *map(error, figures)])
    return rows


def bubble_rows() -> Rows:
    ends = {
        model: run.figures("separation") + run.figures("reattachment")
        for model, run in CASE_C.items()
    }
    rows = [["", "Separation at x", "Reattachment at x", "U_e, worst station"]]
    for model, figures in ends.items():
        if not figures:
            raise RuntimeError("the ends of the bubble need the DNS file; set WMLES_REFERENCE_DIR")
        places = ["none" if end["les"] is None else signed(end["les"], 2) for end in figures]
        stations = CASE_C[model].figures("edge_velocity")[:-1]
        rows.append([f"`{model}`", *places, worst(stations)])
    rows.append(["DNS", *(signed(end["reference"], 2) for end in ends[MODELS[0]]), ""])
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
    for runs in (PLATE, POWER_LAW):
        run = runs["griffin-fu"]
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
    Table("case-e", list(CASE_E.values()), lambda: station_rows(CASE_E, "x =")),
    Table("flat-plate", list(PLATE.values()), lambda: station_rows(PLATE, "Re_θ")),
    Table("case-c", list(CASE_C.values()), lambda: station_rows(CASE_C, "x =")),
    Table("bubble", list(CASE_C.values()), bubble_rows),
    Table("balance", [PLATE["griffin-fu"], POWER_LAW["griffin-fu"]], balance_rows),
)
