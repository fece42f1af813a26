"""Reads the files of a run whole, and names the dimensions that older ones leave unnamed."""

from pathlib import Path
from typing import Any

import h5py  # type: ignore[import-untyped]
import numpy as np
from xarray import Dataset

NEWEST_FORMAT = 3
FIRST_FORMAT_WITH_SCALES = 3

# Of the groups of older files, by the start of their names. A channel's profiles lack the first.
OLDER_DIMENSIONS = {
    "statistics": {
        "walls": ("wall", "component"),
        "wall": ("x",),
        "profiles": ("x", "y"),
        "inner": ("x", "point"),
        "spectra": ("x", "y", "wavenumber"),
    },
    "slices": {
        "slices/x": ("z", "y"),
        "slices/y": ("z", "x"),
        "slices/z": ("y", "x"),
        "wall": ("wall", "z", "x"),
    },
}
OLDER_COORDINATES = {
    "statistics": {"x": "wall/x", "y": "profiles/y"},
    "slices": {"x": "grid/x", "y": "grid/y", "z": "grid/z"},
}


def read_groups(path: Path) -> tuple[str, dict[str, Dataset]]:
    """The text of the file's case, and each group that holds datasets."""
    try:
        # A run replaces its files by renaming, so no lock is needed, and none may get in its way.
        with h5py.File(path, "r", locking=False) as file:
            if (version := file.attrs["format_version"]) > NEWEST_FORMAT:
                raise ValueError(f"{path} has format_version {version}. Use a newer package.")
            names: list[str] = []
            file.visit(names.append)
            groups = {
                name: _read_group(file[name])
                for name in names
                if isinstance(file[name], h5py.Group)
            }
            return _plain(file.attrs["case"]), {
                n: group for n, group in groups.items() if group.variables
            }
    except (OSError, KeyError, RuntimeError) as error:
        raise ValueError(
            f"{path} cannot be read ({error}). Give the folder of a run that has written it."
        ) from error


def read_history(path: Path) -> Dataset:
    try:
        header, *rows, _still_being_written = path.read_text(encoding="utf-8-sig").split("\n")
    except OSError as error:
        raise ValueError(f"{path} cannot be read ({error}).") from error
    columns = np.loadtxt(rows, delimiter=",", ndmin=2).T
    return Dataset(
        {name: ("time", column) for name, column in zip(header.split(","), columns, strict=True)}
    )


def _plain(value: Any) -> Any:
    return value.decode(errors="replace") if isinstance(value, bytes) else value


def _read_group(group: Any) -> Dataset:
    root = group.file.attrs
    has_scales = root["format_version"] >= FIRST_FORMAT_WITH_SCALES
    variables = {
        name: (
            (_dimensions if has_scales else _older_dimensions)(name, item),
            item[()],
            {"description": _plain(item.attrs.get("description", ""))},
        )
        for name, item in group.items()
        if isinstance(item, h5py.Dataset)
    }
    attributes = {name: _plain(value) for name, value in {**root, **group.attrs}.items()}
    del attributes["case"]
    dataset = Dataset(variables, attrs=attributes)
    for axis, source in OLDER_COORDINATES[attributes["kind"]].items() if not has_scales else ():
        if axis in dataset.dims and axis not in dataset.coords:
            dataset.coords[axis] = group.file[source][()]
    return dataset


def _dimensions(name: str, item: Any) -> tuple[str, ...]:
    if item.is_scale:
        return (name,)
    return tuple(dimension[0].name.rpartition("/")[2] for dimension in item.dims)


def _older_dimensions(name: str, item: Any) -> tuple[str, ...]:
    path = item.name.lstrip("/")
    for start, axes in OLDER_DIMENSIONS[_plain(item.file.attrs["kind"])].items():
        if path.startswith(start) and name not in axes:
            return axes[: item.ndim] if start == "walls" else axes[-item.ndim :]
    return (name,)
