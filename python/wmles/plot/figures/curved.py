"""Flows over a wall that has a shape."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from ...hdf5 import Array
from ...run import Run
from .. import style
from ..scene import Scene
from ..station import interior
from .streamwise import draw_with_band

STATIONS = 9  # without a table or --station
LAYERS_SHOWN = 2.5  # the height of a boundary layer's picture, in its greatest thickness


def stream_function(run: Run) -> Array:
    """The volume flux between the lower wall and each centre, as [x][y]."""
    profiles, wall = run.profiles, run.wall
    x = np.column_stack([wall["x"], profiles["x_position"]])
    y = np.column_stack([wall["y"], profiles["y_position"]])
    u, v = (np.column_stack([profiles[name][:, 0], profiles[name]]) for name in "UV")
    flux = (u[:, 1:] + u[:, :-1]) * np.diff(y) - (v[:, 1:] + v[:, :-1]) * np.diff(x)
    return np.asarray(np.cumsum(flux, axis=1) / 2)


def upright_profile(run: Run, x: float) -> tuple[Array, Array]:
    """The heights and the U at which the rows of cells cross a vertical line."""
    profiles = run.profiles
    period = run.case["grid"]["size"][0] if run.is_channel else None
    y, u = (
        np.array(
            [
                np.interp(x, along, values, period=period)
                for along, values in zip(profiles["x_position"].T, profiles[name].T, strict=True)
            ]
        )
        for name in ("y_position", "U")
    )
    return y, u


def streamlines(scene: Scene) -> Iterator[style.Plate]:
    if not scene.with_statistics:
        return
    first = scene.with_statistics[0].run
    start, end, bottom, top = _view(first)
    height = float(np.clip(6.4 * (top - bottom) / (end - start), 1.1, 2.6)) + 0.5
    rows = len(scene.with_statistics) + 1
    figure, panels = style.panels(rows, 1, height)
    for axes, one in zip(panels, scene.with_statistics, strict=False):
        _draw_streamlines(axes, one.run, top, style.line(one.number)["color"])
        axes.set_title(one.wrapped(60) if rows > 2 else "")
    length = _draw_profiles(panels[-1], scene, start, end)
    for axes in panels:
        _draw_wall(axes, first, bottom)
        axes.set(xlim=(start, end), ylim=(bottom, top), ylabel="$y$")
    panels[-1].set_xlabel("$x$")
    style.add_legend(figure)
    yield style.Plate(
        "streamlines",
        "Mean streamlines and profiles",
        "In the units of the case. Tinted fluid recirculates. Each profile of U starts from its "
        f"own line, and the reference velocity has the length {length:.3g}.",
        figure,
    )


def _view(run: Run) -> tuple[float, float, float, float]:
    grid, wall = run.case["grid"], run.wall
    start, top = grid.get("x_start", 0.0), grid["size"][1]
    if not run.is_channel:
        top = min(top, max(wall["y"].max() * 1.3, LAYERS_SHOWN * wall["thickness"].max()))
    lowest = float(wall["y"].min())
    return start, start + grid["size"][0], lowest - 0.04 * (top - lowest), top


def _draw_wall(axes: Axes, run: Run, bottom: float) -> None:
    start, end = _view(run)[:2]
    x = np.concatenate([[start], run.wall["x"], [end]])
    y = np.pad(run.wall["y"], 1, mode="edge")
    axes.fill_between(x, bottom, y, color="0.8", linewidth=0, zorder=2)
    axes.plot(x, y, color="black", linewidth=0.7, zorder=2)


def _draw_streamlines(axes: Axes, run: Run, top: float, colour: str) -> None:
    x, y, flux = run.profiles["x_position"], run.profiles["y_position"], stream_function(run)
    most = flux[y <= top].max()
    levels = most * np.linspace(0, 1, 15)[1:-1] ** 1.5
    if flux.min() < -1e-5 * most:
        axes.contourf(x, y, flux, [flux.min(), 0], colors=[colour], alpha=0.2)
        levels = np.concatenate([flux.min() * np.array([0.85, 0.5, 0.15, 0]), levels])
    axes.contour(x, y, flux, levels, colors=colour, linewidths=0.6, linestyles="solid")


def _draw_profiles(axes: Axes, scene: Scene, start: float, end: float) -> float:
    """Returns the length that stands for the reference velocity."""
    first = scene.with_statistics[0].run
    tables = [one for one in scene.references if one.data["kind"] == "traverses"]
    usual = np.linspace(*((start, end) if first.is_channel else interior(first)), STATIONS + 1)
    stations = scene.positions or sorted({one.data["x"] for one in tables}) or usual[:-1].tolist()
    length = 0.8 * (end - start) / STATIONS
    scale = length / first.attributes["reference_velocity"]
    for x in stations:
        axes.axvline(x, color="0.85", linewidth=0.5, zorder=0)
        for one in scene.with_statistics:
            y, u = upright_profile(one.run, x)
            axes.plot(x + scale * u, y, label=one.label, **style.line(one.number, linewidth=1))
        for table in (one for one in tables if np.isclose(one.data["x"], x)):
            y, u = np.array(table.data["y"]), np.array(table.data["U"])
            over = y > np.interp(x, first.wall["x"], first.wall["y"])
            look = {"marker": ".", "markersize": 2, "linestyle": "none", "fillstyle": "full"}
            scene.draw_reference(axes, table, x + scale * u[over], y[over], **look)
    return length


def along_wall(scene: Scene) -> Iterator[style.Plate]:
    if not scene.with_statistics:
        return
    first = scene.with_statistics[0].run
    start, end = _view(first)[:2]
    figure, (friction, pressure) = style.panels(2, 1, 2.0)
    for one in scene.with_statistics:
        wall = one.run.wall
        known = one.run.averaging_time and not np.allclose(
            wall["cf_error"], abs(wall["cf"]), atol=0
        )
        draw_with_band(friction, one, wall["x"], wall["cf"], wall["cf_error"] if known else None)
        draw_with_band(pressure, one, wall["x"], wall["cp"], None)
    for table in (one for one in scene.references if one.data["kind"] == "distributions"):
        x = table.data["x"]
        if table.has("cf"):
            scene.draw_reference(friction, table, x, table.data["cf"])
        if table.has("Cp"):
            at = max(x[0], start if first.is_channel else interior(first)[0])
            own = np.interp(at, first.wall["x"], first.wall["cp"])
            shifted = table.data["Cp"] + own - np.interp(at, x, table.data["Cp"])
            scene.draw_reference(pressure, table, x, shifted)
    friction.axhline(0, **style.GUIDE)
    friction.set(ylabel="$c_f$", xlim=(start, end))
    pressure.set(xlabel="$x$ (case units)", ylabel="$C_p$", xlim=(start, end))
    style.add_legend(figure)
    yield style.Plate(
        "wall",
        "Friction and pressure along the lower wall",
        "Bands are 95% intervals. A table's pressure is shifted to agree with the first run where "
        "both begin.",
        figure,
    )
