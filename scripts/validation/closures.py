"""The grid study of subgrid models and advection, in boxes smaller than the shipped ones."""

from validation.runs import Run
from validation.tables import Rows, Table, worst

CLOSURES = {
    "Default": (),
    "Default, second-order advection": ("solver.advection=second-order",),
    "Vreman as published": (
        "solver.advection=second-order",
        "subgrid.largest_width=1",
        "subgrid.vreman_constant=0.07",
    ),
    "Dynamic Smagorinsky": ("subgrid.model=dynamic-smagorinsky",),
    "AMD, limited width": ("subgrid.model=amd",),
    "Sigma, limited width": ("subgrid.model=sigma",),
}
PLATE = (
    "grid.size=[40,3.6,3]",
    "statistics.start=65",
    "time.end=165",
    "reference.flat_plate=[[4000,3.031e-3,1.377],[4800,2.888e-3,1.374]]",
)
CASE_E = ("grid.size=[9.2,1,0.48]", "statistics.start=13", "time.end=26")
STUDIES = {
    "channel": ("channel_5200", ("time.end=450",), ("40,24,20", "64,32,32", "100,40,32")),
    "plate": ("zpg", PLATE, ("200,24,16", "320,28,25", "400,32,32")),
    "case-e": ("apg_coleman_e", CASE_E, ("320,28,16", "400,32,25", "640,40,32")),
}


def study(name: str) -> Table:
    case, common, grids = STUDIES[name]
    runs = {
        closure: [Run(case, (*common, f"grid.cells=[{cells}]", *overrides)) for cells in grids]
        for closure, overrides in CLOSURES.items()
    }

    def rows() -> Rows:
        header = [
            f"{quantity}, {cells.replace(',', '×')}" for quantity in ("c_f", "H") for cells in grids
        ]
        body = [
            [
                closure,
                *(
                    worst(run.figures(quantity))
                    for quantity in ("cf", "shape_factor")
                    for run in series
                ),
            ]
            for closure, series in runs.items()
        ]
        return [["Closure", *header], *body]

    return Table(f"closures-{name}", [run for series in runs.values() for run in series], rows)


TABLES = tuple(study(name) for name in STUDIES)
