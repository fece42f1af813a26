"""Runs of one kind of flow, with the references and the stations at which they are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from ..hdf5 import Array, Group
from ..run import Run
from . import style
from .references import Reference, quoted_references
from .station import Place, Station, along, interior

# A profile is drawn at a station whose Reynolds number is within this fraction of its own.
ALIKE = 0.1
MOST_SYMBOLS = 60  # about as many as fit side by side across a panel


class Notes(dict[str, None]):
    """What was left out and why, each once and in order."""

    def add(self, text: str) -> None:
        self[text] = None


@dataclass(frozen=True)
class Series:
    """A run, and how it is shown in every figure."""

    run: Run
    name: str
    number: int
    history: dict[str, Array]
    slices: Group

    @property
    def label(self) -> str:
        return self.wrapped(70)

    def wrapped(self, width: int) -> str:
        state = "" if self.run.averaging_time else " (not averaged)"
        return style.as_text(self.name + state, width)


@dataclass(frozen=True)
class Cut:
    """Everything that is drawn at one place."""

    title: str
    stations: list[tuple[Series, Station]]
    references: list[Reference]


class Scene:
    def __init__(
        self,
        series: Sequence[Series],
        files: Sequence[Reference],
        positions: Sequence[float],
        notes: Notes,
    ) -> None:
        self.series = series
        self.with_statistics = [one for one in series if one.run.wall]
        self.is_channel = series[0].run.is_channel
        self.notes = notes
        self.positions = positions
        runs = [one.run for one in self.with_statistics]
        fitting = [file for file in files if any(not file.misfit(run) for run in runs)]
        self.references = [part for file in fitting for part in file.split()]
        if all(file.data["kind"] == "spectra" for file in self.references):
            quoted = [reference for run in runs for reference in quoted_references(run)]
            self.references += list({(r.name, repr(r.data)): r for r in quoted}.values())

    def draw_reference(
        self, axes: Axes, reference: Reference, x: ArrayLike, y: ArrayLike, **changes: Any
    ) -> None:
        """As symbols if it is sparse, since a line would show values that nobody measured."""
        number = list(dict.fromkeys(r.label for r in self.references)).index(reference.label)
        look: dict[str, Any]
        if np.size(x) <= MOST_SYMBOLS or reference.file is None:
            marker = "xd+*1"[number % 5]
            look = {"marker": marker, "linestyle": "none", "markersize": 6, "zorder": 4}
            look["fillstyle"] = "none"  # so that the run shows through
        else:
            look = {"linestyle": style.line(number)["linestyle"], "linewidth": 0.9, "zorder": 3}
        axes.plot(x, y, color="black", label=reference.label, **(look | changes))

    @cached_property
    def cuts(self) -> list[Cut]:
        if not self.with_statistics:
            return []
        if self.is_channel:
            stations = [(one, Station(one.run, 0)) for one in self.with_statistics]
            return [Cut("", stations, self.references)]
        first = self.with_statistics[0].run
        profiles = {r: r.place(first) for r in self.references if r.has("y_plus") or r.has("y")}
        cuts = [cut for place in self._places() if (cut := self._cut(place, profiles))]
        for profile, place in profiles.items():
            if not any(profile in cut.references for cut in cuts):
                self.notes.add(
                    f"{profile.name} is left out of the profiles: no station has {place}."
                )
        return cuts

    @cached_property
    def cuts_in_wall_units(self) -> list[Cut]:
        cuts = []
        for cut in self.cuts:
            for one, station in cut.stations:
                if not station.has_wall_units:
                    self.note_no_wall_units(one, station)
            if stations := [pair for pair in cut.stations if pair[1].has_wall_units]:
                cuts.append(Cut(cut.title, stations, cut.references))
        return cuts

    def note_no_wall_units(self, one: Series, station: Station) -> None:
        where = "" if self.is_channel else f" at x = {station['x']:.4g}"
        self.notes.add(
            f"{one.name} has no positive wall stress{where}, so it is not drawn in wall units."
        )

    def _places(self) -> list[Place]:
        if self.positions:
            return [Place("x", x) for x in self.positions]
        runs = [one.run for one in self.with_statistics]
        kinds = "profile", "traverses"
        measured = {r.place(runs[0]) for r in self.references if r.data["kind"] in kinds}
        if reached := [place for place in measured if any(map(place.find, runs))]:
            return sorted(reached, key=lambda place: place.value)
        start, end = interior(runs[0])
        if start >= end:  # the box is all inlet and outlet
            start, end = runs[0].wall["x"][[0, -1]]
        decimals = 1 - int(np.floor(np.log10(end - start)))
        return [Place("x", round(x, decimals)) for x in np.linspace(start, end, 7)[1::2].tolist()]

    def _cut(self, place: Place, profiles: dict[Reference, Place]) -> Cut | None:
        stations = []
        for one in self.with_statistics:
            if station := place.find(one.run):
                stations.append((one, station))
            else:
                self.notes.add(f"{one.name} does not reach {place}; choose places with --station.")
        alike = [
            profile
            for profile, own in profiles.items()
            if own == place
            or (place.measure == "x" and any(_is_alike(s, own) for _, s in stations))
        ]
        return Cut(place.title, stations, alike) if stations else None


def _is_alike(station: Station, place: Place) -> bool:
    if place.measure == "x":
        return (nearest := place.find(station.run)) is not None and nearest.index == station.index
    return bool(abs(along(station.run, place.measure)[station.index] / place.value - 1) <= ALIKE)
