"""The HDF5 files that a run writes."""

import os
from dataclasses import dataclass, field
from typing import Any

import h5py  # type: ignore[import-untyped]
import numpy as np
from numpy.typing import NDArray

from .checksum import ATTRIBUTE, OF_DIMENSION_SCALES, Checksum
from .errors import InputError

Array = NDArray[np.floating[Any]]
NEWEST_FORMAT = 3
FIRST_FORMAT_WITH_CHECKSUM = 2
# What every version has written, and figures rely on.
DATASETS = {
    "statistics": {
        "wall": "x cf cf_error friction_velocity shape_factor momentum_thickness thickness "
        "edge_velocity beta damping_length matching_height outside_range",
        "profiles": "y U uu vv ww uv uv_subgrid total_stress",
    },
    "slices": {"grid": "x_faces y_faces z_faces", "wall": "stress_x"},
}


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


def load_file(path: str | os.PathLike[str], *, kind: str | None = None) -> Group:
    """Reads a whole file of statistics or slices, a snapshot or a checkpoint, and verifies it.

    With `kind`, a file of any other kind is refused.
    """
    checksum = Checksum()
    try:
        # A run replaces its files by renaming, so no lock is needed, and none may get in its way.
        with h5py.File(path, "r", locking=False) as file:
            _check_version(path, file.attrs.get("format_version"))
            content = _read(file, checksum)
    except (FileNotFoundError, PermissionError):
        raise
    except (OSError, KeyError, RuntimeError, TypeError, ValueError) as error:
        if isinstance(error, OSError) and error.errno:
            raise InputError(
                f"{path} cannot be read: {os.strerror(error.errno)}. That is no sign of damage: "
                "mend the cause, and try again."
            ) from error
        raise InputError(
            f"{path} is damaged, or is no HDF5 file ({error}). Copy it again, or move it away."
        ) from error
    if kind is not None:
        _check_kind(path, content, kind)
    has_checksum = content.attributes["format_version"] >= FIRST_FORMAT_WITH_CHECKSUM
    if has_checksum and not checksum.matches(content.attributes.get(ATTRIBUTE)):
        raise InputError(
            f"{path} fails its checksum: it was damaged or edited after wmles wrote it. Copy it "
            "again, or move it away. If you edited it, set its format_version to 1."
        )
    return content


def _check_kind(path: str | os.PathLike[str], content: Group, kind: str) -> None:
    remedy = "Restore it as wmles wrote it, or move it away."
    if (found := content.attributes.get("kind")) != kind:
        raise InputError(f"{path} is a {found} file, and no {kind} file. {remedy}")
    for group, names in DATASETS.get(kind, {}).items():
        if missing := set(names.split()) - content.group(group).arrays.keys():
            raise InputError(f"{path} has no /{group}/{min(missing)}. {remedy}")


def _check_version(path: str | os.PathLike[str], version: int | None) -> None:
    if version is None:
        raise InputError(f"{path} was not written by wmles. Give a file from a run's folder.")
    if not 1 <= version <= NEWEST_FORMAT:
        raise InputError(
            f"{path} has format_version {version}, and this package reads 1 to {NEWEST_FORMAT}. "
            "Use the wmles-plot that came with the wmles that wrote it."
        )


def _read(source: Any, checksum: Checksum) -> Group:
    group = Group()
    for name, value in source.attrs.items():
        checksum.add_attribute(source.name, name, value)
        plain = value.item() if isinstance(value, np.generic) else value
        group.attributes[name] = plain.decode(errors="replace") if type(plain) is bytes else plain
    for name, item in source.items():
        if isinstance(item, h5py.Group):
            group.groups[name] = _read(item, checksum)
        elif item is None:
            raise KeyError(f"{name} cannot be opened")
        else:
            group.arrays[name] = item[()]
            checksum.add_dataset(item.name, group.arrays[name])
            for attribute in item.attrs.keys() - OF_DIMENSION_SCALES:
                checksum.add_attribute(item.name, attribute, item.attrs[attribute])
    return group
