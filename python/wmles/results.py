"""Runs and studies as xarray datasets. docs/output.md describes each group."""

from __future__ import annotations

import json
import os
import tomllib
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # xarray is slow to import, and the wall models do not need it
    from xarray import Dataset

STUDY_RESULTS = ("cf", "shape_factor", "cf_change", "shape_factor_change")


@dataclass(frozen=True)
class Run:
    """The folder of a run. `run["profiles"]` is a group of its statistics, as a dataset."""

    folder: Path
    case: dict[str, dict[str, Any]] = field(repr=False)
    summary: dict[str, Any] = field(repr=False)
    statistics: dict[str, Dataset] = field(repr=False)

    def __getitem__(self, group: str) -> Dataset:
        if group not in self.statistics:
            raise KeyError(f"{self.folder} has no {group}, but {', '.join(self.statistics)}")
        return self.statistics[group]

    @cached_property
    def slices(self) -> dict[str, Dataset]:
        """Those of the newest field, by group, such as "slices/y0" and "wall"."""
        from .files import read_groups

        return read_groups(self.folder / "slices.h5")[1]

    @cached_property
    def probes(self) -> Dataset:
        """Of a run that has probes, and has finished or been stopped."""
        from .files import read_groups

        return read_groups(self.folder / "probes.h5")[1]["probes"]

    @cached_property
    def history(self) -> Dataset:
        """history.csv, along time."""
        from .files import read_history

        return read_history(self.folder / "history.csv")


@dataclass(frozen=True)
class Study:
    """`table` has a dimension for each key that was varied, and one for the refinement.

    A result is NaN where its run has not finished. `convergence` holds the study's verdicts.
    """

    folder: Path
    table: Dataset = field(repr=False)
    convergence: list[dict[str, Any]] = field(repr=False)

    @cached_property
    def runs(self) -> dict[str, Run]:
        """Those that have finished, by their `folder` in the table."""
        pairs = zip(self.table["folder"].values.flat, self.table["status"].values.flat, strict=True)
        return {str(name): open_run(self.folder / name) for name, now in pairs if now == "finished"}


def open_run(folder: str | os.PathLike[str]) -> Run:
    """Reads all the statistics of a run of any version. Raises ValueError if there are none."""
    from .files import read_groups

    path = Path(folder)
    case, groups = read_groups(path / "statistics.h5")
    summary = path / "summary.json"
    return Run(path, tomllib.loads(case), _read_json(summary) if summary.exists() else {}, groups)


def open_study(folder: str | os.PathLike[str]) -> Study:
    """Reads the output of `wmles study`. Raises ValueError if the folder holds none."""
    import numpy as np
    from xarray import Dataset

    file = Path(folder) / "study.json"
    content = _read_json(file)
    try:
        runs = content["runs"]
        places = [
            {**run["settings"], "refinement": run["refinement"]} for run in runs
        ]  # in the order of nested loops
        axes = {key: list(dict.fromkeys(_label(at[key]) for at in places)) for key in places[0]}
        shape = [len(labels) for labels in axes.values()]

        def variable(values: list[Any], kind: type) -> tuple[list[str], Any]:
            return list(axes), np.array(values, dtype=kind).reshape(shape)

        names = [name + suffix for name in STUDY_RESULTS for suffix in ("", "_error")]
        table = {name: variable([run[name] for run in runs], float) for name in names}
        table |= {name: variable([run[name] for run in runs], str) for name in ("folder", "status")}
        for n, axis in enumerate("xyz"):
            table[f"cells_{axis}"] = variable([run["cells"][n] for run in runs], int)
        return Study(file.parent, Dataset(table, coords=axes), content["convergence"])
    except (KeyError, IndexError, TypeError) as error:
        raise ValueError(f"{file} is not as `wmles study` wrote it. Run that again.") from error


def _label(value: Any) -> Any:
    return json.dumps(value) if isinstance(value, list | dict) else value


def _read_json(file: Path) -> Any:
    try:
        return json.loads(file.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise ValueError(f"{file} cannot be read ({error}). Give a folder of wmles.") from error
