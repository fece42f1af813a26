"""Pictures of a run's newest field."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...hdf5 import Array, Group
from .. import style
from ..scene import Scene, Series

# For a slice normal to each direction, the directions across and up the page.
SLICE_AXES = {"z": "xy", "y": "xz", "x": "zy"}
LARGEST_MAP, SHORTEST_SIDE = (5.8, 2.2), 0.55  # inches


@dataclass(frozen=True)
class Map:
    title: str
    directions: str
    values: Array
    symbol: str
    layer: int = 0  # of the cells, along the direction that it lacks


def flow_slices(scene: Scene) -> Iterator[style.Plate]:
    for one in _with_slices(scene):
        planes = one.slices.group("slices").groups
        maps = []
        for normal, directions in SLICE_AXES.items():
            for plane in (plane for name, plane in planes.items() if name.startswith(normal)):
                u = plane["u"].T if normal == "x" else plane["u"]  # which is stored as [z][y]
                title = f"${normal} = {plane.attributes['position']:.4g}$"
                maps.append(Map(title, directions, u, "$u$", _layer(one, plane, normal)))
        yield _plate(scene, one, "slices", "Streamwise velocity", maps, "viridis")


def _layer(one: Series, plane: Group, normal: str) -> int:
    """It matters only on a curved grid."""
    if normal == "z" or "x_position" not in plane.arrays:
        return 0
    corners = one.slices["grid/x_corners"] + 1j * one.slices["grid/y_corners"]
    centres = (corners[1:, 1:] + corners[:-1, :-1]) / 2
    first = plane["x_position"][0] + 1j * plane["y_position"][0]
    return int(np.argmin(abs((centres[0] if normal == "x" else centres[:, 0]) - first)))


def _corners(slices: Group, one: Map) -> tuple[Array, Array]:
    """Across the page, and up it."""
    across, up = (slices[f"grid/{direction}_faces"] for direction in one.directions)
    if "x_corners" not in slices.group("grid").arrays:
        return across, up
    x, y = slices["grid/x_corners"], slices["grid/y_corners"]
    if one.directions == "xy":
        return x, y
    return (x[one.layer], up) if one.directions == "xz" else (across, y[:, one.layer])


def wall_maps(scene: Scene) -> Iterator[style.Plate]:
    for one in _with_slices(scene):
        wall = one.slices.group("wall")
        maps = [Map("", "xz", wall["stress_x"][0], r"$\tau_{w,x}$")]
        for name, symbol in (("shape_factor", "$H$"), ("damping_length", "$A^+$")):
            if name in wall.arrays and np.ptp(wall[name][0], axis=0).any():  # else a span mean
                maps.append(Map("", "xz", wall[name][0], symbol))
        yield _plate(scene, one, "wall-stress", "Stress on the lower wall", maps, "magma")


def _with_slices(scene: Scene) -> Iterator[Series]:
    for one in scene.with_statistics:
        if one.slices.groups:
            yield one
        else:
            scene.notes.add(
                f"{one.name}: the flow slices and the wall map are left out, since it has no "
                "slices.h5. Continue the run with --restart to write one."
            )


def _plate(
    scene: Scene, one: Series, name: str, title: str, maps: list[Map], colours: str
) -> style.Plate:
    slices = one.slices
    several = len(scene.series) > 1
    figure = _stack(maps, slices, colours)
    if several:
        first = figure.axes[0]
        first.set_title(f"{style.as_text(one.name, 36)}\n{first.get_title()}".rstrip())
    return style.Plate(
        f"{name}-{one.number + 1}" if several else name,
        f"{title}: {one.name}" if several else title,
        f"The field at t = {slices.attributes['time']:.6g}, in the units of the case. "
        "The highest and the lowest 0.2% of the cells lie beyond the colour bar.",
        figure,
    )


def _stack(maps: list[Map], slices: Group, colours: str) -> Figure:
    """Maps one above the other, to scale unless that would leave a thin line."""
    sizes = []
    for one in maps:
        size = np.array([np.ptp(positions) for positions in _corners(slices, one)])
        sizes.append(np.maximum(size * min(LARGEST_MAP / size), SHORTEST_SIDE))
    margin = 0.75
    page = np.array([style.PAGE_WIDTH, sum(height + margin for _, height in sizes)])
    figure = style.new_figure(*page)
    figure.set_layout_engine("none")
    top = page[1]
    for one, (width, height) in zip(maps, sizes, strict=True):
        top -= height + margin
        axes, bar = (
            figure.add_axes(tuple(np.array(box) / np.tile(page, 2)))
            for box in ((0.5, top + 0.45, width, height), (width + 0.6, top + 0.45, 0.1, height))
        )
        across, up = tuple(one.directions)
        low, high = np.percentile(one.values, (0.2, 99.8))  # a few cells would take the range
        mesh = axes.pcolormesh(
            *_corners(slices, one), one.values, cmap=colours, vmin=low, vmax=high, rasterized=True
        )
        axes.set(xlabel=f"${across}$", ylabel=f"${up}$", title=one.title)
        figure.colorbar(mesh, bar, label=one.symbol, ticks=MaxNLocator(3 if height < 1 else 5))
    return figure
