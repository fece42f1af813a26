"""Heat transfer."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from ...hdf5 import Array
from .. import style
from ..scene import Scene, Series
from ..station import Station, is_interior
from .streamwise import draw_with_band


def temperature(scene: Scene) -> Iterator[style.Plate]:
    cuts = [
        (cut, heated)
        for cut in scene.cuts_in_wall_units
        if (heated := [pair for pair in cut.stations if _wall_state(pair[1])[1] != 0])
    ]
    if not cuts:
        return
    figure, panels = style.panels(len(cuts))
    for axes, (cut, stations) in zip(panels, cuts, strict=True):
        for one, station in stations:
            on_wall, flux = _wall_state(station)
            own = station.row(one.run.profiles["T"])[: len(station.y)]
            plus = (on_wall - own) * station["friction_velocity"] / flux
            y_plus = station.y / station.viscous_length
            axes.plot(y_plus, plus, label=one.label, **style.points(one.number))
        for reference in cut.references:
            if reference.has("T_plus"):
                y_plus, plus = reference.data["y_plus"][1:], reference.data["T_plus"][1:]
                scene.draw_reference(axes, reference, y_plus, plus)
        axes.set(xscale="log", xlabel="$y^+$", ylabel="$T^+$", title=cut.title)
        style.log_ticks(axes.xaxis)
    style.add_legend(figure)
    yield style.Plate(
        "temperature",
        "Mean temperature in wall units",
        "Counted from the lower wall. Cells under the matching height are not meant to be right.",
        figure,
    )


def _wall_state(station: Station) -> tuple[float, float]:
    """The temperature and the heat flux of the lower wall; 0 without heat."""
    run = station.run
    if "heat_flux" not in run.wall:
        return 0, 0
    values, index = (run.walls, 0) if run.is_channel else (run.wall, station.index)
    return float(values["temperature"][index]), float(values["heat_flux"][index])


def along_x(scene: Scene) -> Iterator[style.Plate]:
    heated = [one for one in scene.with_statistics if "stanton" in one.run.wall]
    if scene.is_channel or not heated:
        return
    figure, (of_stanton, of_analogy) = style.panels(2, height=2.6)
    for one in heated:
        wall = one.run.wall
        clear = is_interior(one.run) if is_interior(one.run).any() else True
        stanton = np.where(clear & (wall["stanton"] != 0), wall["stanton"], np.nan)
        _draw(of_stanton, one, stanton, wall["stanton_error"] / abs(stanton))
        # Both numbers are on the free stream at the inlet, and the analogy holds on the local one.
        local = wall["edge_velocity"] / one.run.attributes["reference_velocity"]
        noise = wall["cf_error"] if one.run.averaging_time else 0
        cf = np.where((wall["cf"] >= noise) & (wall["cf"] > 0), wall["cf"], np.nan)
        _draw(of_analogy, one, 2 * stanton * local / cf, wall["cf_error"] / cf)
    of_stanton.set(xlabel="$x$ (case units)", ylabel="$St$")
    of_analogy.set(xlabel="$x$ (case units)", ylabel="$2\\,St/c_f$")
    of_analogy.axhline(1, **style.GUIDE)
    style.add_legend(figure)
    yield style.Plate(
        "heat",
        "Heat transfer along the layer",
        "Clear of the inlet and the outlet. St is based on the free stream at the inlet, and the "
        "ratio on the local one. It is not drawn where the wall stress cannot be told from zero. "
        "Bands are the 95% intervals of St, and of c_f.",
        figure,
    )


def _draw(axes: Axes, one: Series, values: Array, spread: Array) -> None:
    """`spread` is a share of the values, and is 1 where it is not known."""
    band = np.where(spread < 1, spread, np.nan) * values
    draw_with_band(axes, one, one.run.wall["x"], values, band)
