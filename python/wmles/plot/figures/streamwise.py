"""How a boundary layer develops."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from ...hdf5 import Array
from .. import style
from ..scene import Scene, Series
from ..station import along, interior, is_interior

QUANTITIES = {
    "cf": "$c_f$",
    "shape_factor": "$H$",
    "momentum_thickness": r"$\theta$ (case units)",
    "beta": r"$\beta$",
    "damping_length": "$A^+$",
    "edge_velocity": "$U_e$ (case units)",
}
NO_SHAPE_FACTOR = 100  # what the file holds where reversed flow leaves H without a meaning


def along_x(scene: Scene) -> Iterator[style.Plate]:
    if scene.is_channel or not scene.with_statistics:
        return
    runs = [one.run for one in scene.with_statistics]
    has_damping = any(run.wall["damping_length"].any() for run in runs)
    names = [name for name in QUANTITIES if has_damping or name != "damping_length"]
    start, end = min(run.wall["x"][0] for run in runs), max(run.wall["x"][-1] for run in runs)
    figure, panels = style.panels(len(names), 2, 1.9)
    for axes, name in zip(panels, names, strict=True):
        for one in scene.with_statistics:
            draw_with_band(axes, one, one.run.wall["x"], *_with_error(scene, one, name))
        _draw_references(axes, scene, name, start, end)
        first, last = interior(runs[0])
        zone = f"Inlet and outlet zones{' of the first run' if len(runs) > 1 else ''}"
        axes.axvspan(start, min(first, end), color="0.92", linewidth=0, zorder=0, label=zone)
        axes.axvspan(max(last, start), end, color="0.92", linewidth=0, zorder=0)
        axes.set(xlabel="$x$ (case units)", ylabel=QUANTITIES[name], xlim=(start, end))
        low, high = axes.get_ylim()
        if name == "beta" and max(high, -low) > 30:
            axes.set_yscale("symlog")
            axes.autoscale(axis="y")
        if name == "edge_velocity" and high - low < 0.02 * high:  # constant, but for noise
            axes.set_ylim(0.98 * low, 1.02 * high)
        if low < 0 < high:
            axes.axhline(0, **style.GUIDE)
    style.add_legend(figure)
    yield style.Plate(
        "streamwise",
        "Along the layer",
        "Bands are 95% intervals. Skin friction is based on the free stream at the inlet; a "
        "reference's local one is converted with the run's edge velocity. β is not drawn where the "
        "wall stress cannot be told from zero.",
        figure,
    )


def _with_error(scene: Scene, one: Series, name: str) -> tuple[Array, Array | None]:
    """The values, with NaN where they have no meaning, and their 95% half width if it is known."""
    wall = one.run.wall
    values, error = wall[name], wall.get(f"{name}_error")
    if name == "edge_velocity" or not one.run.averaging_time:
        error = None
    elif error is None:
        scene.notes.add(f"{one.name}: only c_f has a band, since an older wmles wrote the file.")
    elif np.allclose(error, abs(values), atol=0) and values.any():  # the mark of an unknown error
        scene.notes.add(f"{one.name}: some bands are left out, since it has averaged too briefly.")
        error = None
    if name == "shape_factor":
        values = np.where(values < NO_SHAPE_FACTOR, values, np.nan)
    if name == "damping_length":
        values = np.where(values > 0, values, np.nan)
    if name == "beta" and one.run.averaging_time:
        values = np.where(abs(wall["cf"]) >= wall["cf_error"], values, np.nan)
    return values, error


def draw_with_band(axes: Axes, one: Series, x: Array, values: Array, error: Array | None) -> None:
    look = style.line(one.number)
    axes.plot(x, values, label=one.label, **look)
    if error is not None:
        axes.fill_between(x, values - error, values + error, color=look["color"], alpha=0.25, lw=0)


def _draw_references(axes: Axes, scene: Scene, name: str, start: float, end: float) -> None:
    for reference in scene.references:
        column = "cf_local" if name == "cf" and reference.has("cf_local") else name
        if reference.data["kind"] != "distributions" or not reference.has(column):
            continue
        x, values = reference.data["x"], reference.data[column]
        if name == "cf":
            run = next(one.run for one in scene.with_statistics if not reference.misfit(one.run))
            speed = run.attributes["reference_velocity"]
            basis = reference.data.get("reference_velocity", speed)
            if column == "cf_local":
                basis = np.interp(x, run.wall["x"], run.wall["edge_velocity"])
            values = values * (basis / speed) ** 2
        shown = (x >= start) & (x <= end)
        if shown.any():
            scene.draw_reference(axes, reference, x[shown], values[shown])
        else:
            scene.notes.add(f"{reference.name} is left out: none of its x lie in the box.")


def along_re_theta(scene: Scene) -> Iterator[style.Plate]:
    clear = [one for one in scene.with_statistics if is_interior(one.run).any()]
    if scene.is_channel or not clear:
        return
    profiles = [reference for reference in scene.references if reference.has("re_theta")]
    plates = [profile for profile in profiles if profile.place(clear[0].run).measure != "x"]
    if not plates:
        return
    figure, panels = style.panels(2, height=2.6)
    for axes, name in zip(panels, ("cf", "shape_factor"), strict=True):
        for one in clear:
            run = one.run
            values, error = _with_error(scene, one, name)
            scale = np.where(is_interior(run), 1.0, np.nan)
            if name == "cf":
                speed = run.attributes["reference_velocity"]
                scale *= (speed / run.wall["edge_velocity"]) ** 2
            error = None if error is None else error * scale
            draw_with_band(axes, one, along(run, "re_theta"), values * scale, error)
        for plate in plates:
            if plate.has(name):
                scene.draw_reference(axes, plate, plate.data["re_theta"], plate.data[name])
        axes.set(xlabel=r"$Re_\theta$", ylabel=QUANTITIES[name])
    style.add_legend(figure)
    yield style.Plate(
        "flat-plate",
        "Against flat plates",
        "Clear of the inlet and the outlet, with skin friction based on the local edge velocity. "
        "Bands are 95% intervals.",
        figure,
    )
