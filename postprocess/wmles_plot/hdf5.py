"""The HDF5 files that a run writes."""

import os
from dataclasses import dataclass, field
from typing import Any

import h5py  # type: ignore[import-untyped]
import numpy as np
from numpy.typing import NDArray

from .errors import InputError

Array = NDArray[np.floating[Any]]
NEWEST_FORMAT = 2


@dataclass(frozen=True)
class Group:
    """A file, or a group in one. `group["wall/cf"]` is an array."""

    attributes: dict[str, Any] = field(default_factory=dict)
    arrays: dict[str, Array] = field(default_factory=dict, repr=False)
    groups: dict[str, "Group"] = field(default_factory=dict)

    def __getitem__(self, path: str) -> Array:
        first, _, rest = path.lstrip("/").partition("/")
        return self.groups[first][rest] if rest else self.arrays[first]

    def group(self, name: str) -> "Group":
        """An empty one if there is none of that name."""
        return self.groups.get(name, Group())


def load_file(path: str | os.PathLike[str]) -> Group:
    """Reads a whole file of statistics or slices, a snapshot or a checkpoint."""
    try:
        # A run replaces its files by renaming, so no lock is needed, and none may get in its way.
        with h5py.File(path, "r", locking=False) as file:
            _check_version(path, file.attrs.get("format_version"))
            return _read(file)
    except (FileNotFoundError, PermissionError):
        raise
    except (OSError, KeyError, RuntimeError, ValueError) as error:
        raise InputError(
            f"{path} is damaged, or is no HDF5 file ({error}). Copy it again, or move it away."
        ) from error


def _check_version(path: str | os.PathLike[str], version: int | None) -> None:
    if version is None:
        raise InputError(f"{path} was not written by wmles. Give a file from a run's folder.")
    if version > NEWEST_FORMAT:
        raise InputError(
            f"{path} has format_version {version}, and this package reads 1 to {NEWEST_FORMAT}. "
            "Use the wmles-plot that came with the wmles that wrote it."
        )


def _read(source: Any) -> Group:
    group = Group()
    for name, value in source.attrs.items():
        plain = value.item() if isinstance(value, np.generic) else value
        group.attributes[name] = plain.decode(errors="replace") if type(plain) is bytes else plain
    for name, item in source.items():
        if isinstance(item, h5py.Group):
            group.groups[name] = _read(item)
        elif item is None:
            raise KeyError(f"{name} cannot be opened")
        else:
            group.arrays[name] = item[()]
    return group
