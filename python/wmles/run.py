"""A run's folder, which may still be in use. Nothing here writes to it or locks it."""

import json
import os
import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from .errors import InputError
from .hdf5 import Array, Group, load_file

if TYPE_CHECKING:
    from xarray import Dataset

RUN_FILES = ("statistics.h5", "case.toml", "history.csv")
T = TypeVar("T")


@dataclass(frozen=True)
class Run:
    """What docs/output.md describes. Whatever the run has not written is empty.

    `run["profiles"]` is a group of its statistics with labels, and `run.profiles` is one without.
    """

    folder: Path
    case_text: str = field(repr=False)
    case: dict[str, dict[str, Any]] = field(repr=False)
    summary: dict[str, Any] = field(repr=False)
    _statistics: Group = field(repr=False)

    def __getitem__(self, group: str) -> "Dataset":
        if group not in self.statistics:
            others = ", ".join(self.statistics) or "no statistics yet"
            raise KeyError(f"{self.folder} has no {group}: it has {others}")
        return self.statistics[group]

    @cached_property
    def statistics(self) -> dict[str, "Dataset"]:
        return self._statistics.labelled()

    @cached_property
    def slices(self) -> dict[str, "Dataset"]:
        """Those of the newest field, by group, such as "slices/y0" and "wall"."""
        return self.file("slices").labelled()

    @cached_property
    def probes(self) -> "Dataset":
        """They come when the run finishes or is stopped. Until then, `columns` reads them."""
        from xarray import Dataset

        return self.file("probes").labelled().get("probes", Dataset())

    @cached_property
    def history(self) -> "Dataset":
        from xarray import Dataset

        return Dataset({name: ("time", values) for name, values in self.columns("history").items()})

    def arrays(self, group: str) -> dict[str, Array]:
        """A group of the statistics, without labels."""
        return self._statistics.group(group).arrays

    def file(self, name: str) -> Group:
        """Reads NAME.h5."""
        return _if_written(self.folder / f"{name}.h5", _read_hdf5, Group())

    def columns(self, name: str) -> dict[str, Array]:
        """Reads NAME.csv."""
        return _if_written(self.folder / f"{name}.csv", _read_columns, {})

    @property
    def attributes(self) -> dict[str, Any]:
        """Those of statistics.h5."""
        return self._statistics.attributes

    @property
    def status(self) -> str:
        """That of the summary; "unfinished" if the run is live or was killed, and so has none."""
        return str(self.summary.get("status", "unfinished"))

    @property
    def warnings(self) -> list[dict[str, str]]:
        """Those of the summary, each with a `code` and a `message`."""
        return list(self.summary.get("warnings", []))

    @property
    def is_channel(self) -> bool:
        return bool(self.case["flow"].get("kind", "channel") == "channel")

    @property
    def is_curved(self) -> bool:
        """Whether its statistics are those over a curved wall."""
        return "cp" in self.wall

    @property
    def viscosity(self) -> float:
        return float(self.case["flow"]["viscosity"])

    @property
    def averaging_time(self) -> float:
        """0 if the statistics are those of the last field, or there are none."""
        return float(self.attributes.get("averaging_time", 0))

    @property
    def wall(self) -> dict[str, Array]:
        return self.arrays("wall")

    @property
    def walls(self) -> dict[str, Array]:
        return self.arrays("walls")

    @property
    def walls_move(self) -> bool:
        return any(any(self._wall_velocity(side)) for side in ("lower", "upper"))

    @property
    def walls_differ(self) -> bool:
        """In their speeds along x or their surfaces, so that the halves of a channel are unlike."""
        surfaces = (self.case.get("wall", {}).get(key) for key in ("roughness", "transpiration"))
        return self._wall_velocity("lower")[0] != self._wall_velocity("upper")[0] or any(
            isinstance(curve, list) and not isinstance(curve[0], list) for curve in surfaces
        )

    @property
    def turns(self) -> bool:
        """Whether something drives a flow along the span."""
        flow = self.case["flow"]
        drives = [flow.get("spanwise_velocity"), flow.get("spanwise_pressure_gradient")]
        return any(drives + [self._wall_velocity(side)[1] for side in ("lower", "upper")])

    def _wall_velocity(self, side: str) -> list[float | str]:
        return list(self.case.get("wall", {}).get(f"{side}_velocity", [0, 0]))

    @property
    def profiles(self) -> dict[str, Array]:
        return self.arrays("profiles")

    @property
    def inner(self) -> dict[str, Array]:
        return self.arrays("inner")

    @property
    def spectra(self) -> dict[str, Array]:
        return self.arrays("spectra")

    @property
    def budget(self) -> dict[str, Array]:
        return self.arrays("budget")


def is_run_folder(folder: Path) -> bool:
    return any((folder / name).is_file() for name in RUN_FILES)


def open_run(folder: str | os.PathLike[str]) -> Run:
    """Raises InputError if the folder holds no run, or a damaged one."""
    path = Path(folder)
    if not is_run_folder(path):
        fault = "holds no run" if path.is_dir() else "is no folder"
        raise InputError(
            f"{path} {fault if path.exists() else 'does not exist'}. "
            "Give the output folder of `wmles run`, such as runs/channel_5200."
        )
    # The summary is written last and so read first: a run that has ended has all its results.
    summary: dict[str, Any] = _if_written(path / "summary.json", _read_summary, {})
    statistics = _if_written(path / "statistics.h5", _read_hdf5, Group())
    # After a restart case.toml may be newer than the statistics, which hold their own case.
    source = path / ("statistics.h5" if statistics.attributes else "case.toml")
    text = statistics.attributes.get("case") or _if_written(source, _read_text, "")
    return Run(path, text, _parse_case(text, source), summary, statistics)


def _if_written(file: Path, read: Callable[[Path], T], otherwise: T) -> T:
    try:
        return read(file)
    except FileNotFoundError:
        return otherwise
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(
            f"{file} cannot be read ({error}). Restore it as wmles wrote it, or move it away."
        ) from error


def _read_text(file: Path) -> str:
    return file.read_text(encoding="utf-8-sig")


def _read_hdf5(file: Path) -> Group:
    return load_file(file, kind=file.stem)


def _read_summary(file: Path) -> dict[str, Any]:
    summary = json.loads(_read_text(file))
    if not isinstance(summary, dict) or "status" not in summary:
        raise ValueError("it has no status")
    warnings = summary.get("warnings", [])
    if not isinstance(warnings, list) or not all(
        isinstance(one, dict) and {"code", "message"} <= one.keys() for one in warnings
    ):
        raise ValueError("its warnings are no list of codes and messages")
    return summary


def _read_columns(file: Path) -> dict[str, Array]:
    *lines, _still_being_written = _read_text(file).split("\n")
    rows = [line for line in lines if line.strip()]
    if len(rows) < 2:
        return {}
    names = [name.strip().strip('"') for name in rows[0].split(",")]
    values = np.loadtxt(rows[1:], delimiter=",", quotechar='"', comments=None, ndmin=2)
    return dict(zip(names, values.T, strict=True))


def _parse_case(text: str, source: Path) -> dict[str, dict[str, Any]]:
    try:
        case = tomllib.loads(text)
        float(case["flow"]["viscosity"])
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            f"{source} is missing or holds no case ({error}). Restore it as wmles wrote it."
        ) from error
    return case
