"""Spanwise spectra of the velocity."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from .. import style
from ..hdf5 import Array
from ..scene import Scene, Series
from ..station import Place, Station

HEIGHTS = (0.1, 0.5)  # in thicknesses
COMPONENTS = ("uu", "vv", "ww")


def spanwise_spectra(scene: Scene) -> Iterator[style.Plate]:
    rows: dict[str, list[tuple[Series, Station, int]]] = {}
    for one in scene.with_statistics:
        if len(one.run.spectra.get("wavenumber", [])) == 0:
            scene.notes.add(
                f"{one.name}: spectra are left out, since it has none. They are averaged in a run "
                "with output.spectra = true."
            )
            continue
        for number, x in enumerate(one.run.spectra["x"]):
            station = Station(one.run, int(np.argmin(abs(one.run.wall["x"] - x))))
            if station.has_wall_units:
                title = "" if scene.is_channel else Place("x", float(f"{x:.3g}")).title
                rows.setdefault(title, []).append((one, station, number))
            else:
                scene.note_no_wall_units(one, station)
    if not rows:
        return
    figure, panels = style.panels(len(COMPONENTS) * len(rows), len(COMPONENTS), 2.2)
    pairs = [(title, name) for title in rows for name in COMPONENTS]
    for axes, (title, name) in zip(panels, pairs, strict=True):
        for one, station, number in rows[title]:
            _draw(axes, one, station, station.folded(one.run.spectra[name][number]))
        axes.set(xscale="log", xlabel=r"$\lambda_z/\delta$", title=title, ylim=(0, None))
        axes.set_ylabel(rf"$k_z E_{{{name}}}/u_\tau^2$")
        style.log_ticks(axes.xaxis)
    for level, height in enumerate(HEIGHTS):
        key = rf"$y/\delta \approx {height}$"
        panels[-1].plot([], [], color="0.3", linestyle=style.DASHES[level], label=key)
    style.add_legend(figure)
    yield style.Plate(
        "spectra",
        "Premultiplied spanwise spectra",
        "In the cells nearest to each height. The longest wave is the width of the box, and the "
        "shortest is two cells.",
        figure,
    )


def _draw(axes: Axes, one: Series, station: Station, spectra: Array) -> None:
    wavenumber, thickness = one.run.spectra["wavenumber"], station["thickness"]
    bands = np.ones_like(wavenumber)
    if one.run.case["grid"]["cells"][2] % 2 == 0:
        bands[-1] = 0.5  # the wave of two cells stands for half a band, and would seem to dip
    for level, height in enumerate(HEIGHTS):
        spectrum = spectra[np.argmin(abs(station.y - height * thickness))] / bands
        axes.plot(
            2 * np.pi / (wavenumber * thickness),
            wavenumber * spectrum / station["friction_velocity"] ** 2,
            label="" if level else one.label,
            markersize=3,
            **style.points(one.number, linestyle=style.DASHES[level]),
        )
