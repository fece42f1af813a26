"""What runs are drawn against: files of DNS data, or the few figures that a case quotes."""

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..program import WARNING, Hints, read_with_remarks
from ..run import Run
from .station import Place, along
from .style import as_text


@dataclass(frozen=True, eq=False)
class Reference:
    name: str
    label: str  # for a legend
    data: dict[str, Any]  # with the names of `wmles reference`
    file: Path | None = None  # without one the data are sparse, and are drawn as points
    sources: tuple[str, ...] = ()  # what was taken from the file
    warnings: tuple[str, ...] = ()

    def has(self, *names: str) -> bool:
        return all(name in self.data for name in names)

    def split(self) -> list["Reference"]:
        """One for each profile of a table that has several along x."""
        if self.data["kind"] != "traverses":
            return [self]
        return [replace(self, data={"kind": "traverses"} | one) for one in self.data["stations"]]

    def place(self, run: Run) -> Place:
        """Where this profile belongs in a boundary layer, as in `wmles compare`."""
        if self.has("x") and not (self.data.get("flow") == "flat-plate" and _is_plate(run)):
            return Place("x", self.data["x"])
        if self.has("re_theta"):
            return Place("re_theta", round(self.data["re_theta"]))
        return Place("re_tau", round(self.data["re_tau"]))

    def misfit(self, run: Run) -> str:
        """Why it cannot be drawn with a run, or nothing if it can."""
        kind, flow = self.data["kind"], self.data.get("flow")
        if run.is_curved:
            fits = kind in ("traverses", "distributions")
            return "" if fits else "it has no profiles at stations, and is no table along x"
        if run.walls_differ and run.walls_move:
            fits = flow in ("couette", "unknown") or kind == "gap-profiles"
            return "" if fits else "it is no profile between walls that move apart"
        if run.is_channel:
            return "" if flow in ("channel", "unknown") else "it is no profile of a channel"
        if kind == "traverses":
            return ""
        if kind == "profile" and flow == "unknown" and not self.has("x") and not _is_plate(run):
            return "the run has a pressure gradient; give the profile's x with --position"
        if kind != "distributions":
            fits = flow in ("flat-plate", "unknown")
            return "" if fits else "it is no flat-plate profile, and no layer along x"
        speed = run.case["flow"]["freestream_velocity"]
        is_alike = 0.5 < self.data.get("reference_velocity", speed) / speed < 2
        if not is_alike and not self.has("viscosity"):
            return "its velocities are not in the units of the run; give --velocity-scale"
        if self.has("viscosity") and abs(run.viscosity / self.data["viscosity"] - 1) > 0.02:
            return f"its viscosity is {self.data['viscosity']:.4g}, and not {run.viscosity:.4g}"
        return ""


def _is_plate(run: Run) -> bool:
    return not {"edge_velocity", "transpiration"} & run.case.get("top", {}).keys()


def read_reference(file: Path, hints: Hints) -> Reference:
    data, remarks = read_with_remarks(file, hints)
    label = as_text(file.name)
    if credit := data.get("credit"):  # the reader's own words, and so safe beside a formula
        label = credit
        if data.get("flow") == "channel":
            label += rf", $Re_\tau$ = {data['re_tau']:.0f}"
    sources = tuple(line for line in remarks if not line.startswith(WARNING))
    warnings = tuple(line.removeprefix(WARNING) for line in remarks if line.startswith(WARNING))
    return Reference(str(file), label, data, file, sources, warnings)


def quoted_references(run: Run) -> list[Reference]:
    """The case's [reference] section, in the form of files."""
    section = run.case.get("reference", {})
    source = section.get("source", "the case's reference figures")
    speed = run.attributes["reference_velocity"]
    found: list[dict[str, Any]] = []
    if "profile" in section and run.viscosity > 0:
        height, velocity = np.array(section["profile"]).T
        re_tau = float(along(run, "re_tau")[0])
        if "cf" in section:  # the reference has wall units of its own
            re_tau = speed * math.sqrt(section["cf"] / 2) * run.wall["thickness"][0] / run.viscosity
        profile = {"re_tau": re_tau, "y_plus": height * re_tau, "U_plus": velocity}
        found.append({"kind": "profile", "flow": "channel"} | profile)
    if "stresses" in section:
        names = ("y_plus", "uu_plus", "vv_plus", "ww_plus", "uv_plus")
        stresses = dict(zip(names, np.array(section["stresses"]).T, strict=True))
        found.append({"kind": "stresses", "flow": "channel", "re_tau": 1} | stresses)
    if "stations" in section:
        x, cf, shape_factor, theta = np.array(section["stations"]).T
        friction = "cf_local" if section.get("cf_basis") == "local" else "cf"
        layer = {friction: cf, "shape_factor": shape_factor, "momentum_thickness": theta}
        found.append({"kind": "distributions", "viscosity": run.viscosity, "x": x} | layer)
    if "wall" in section:
        columns = zip(("x", "cf", "Cp"), np.array(section["wall"]).T, strict=True)
        found.append({"kind": "distributions"} | dict(columns))
    for re_theta, cf, shape_factor in section.get("flat_plate", []):
        plate = {"re_theta": re_theta, "cf": cf, "shape_factor": shape_factor}
        found.append({"kind": "profile", "flow": "flat-plate"} | plate)
    return [Reference(source, as_text(source[:1].upper() + source[1:]), data) for data in found]
