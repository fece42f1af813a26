"""Pairs the arrays of xarray and pandas by their labels, and puts those labels on a result."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Labeller = Callable[[NDArray[Any], str], Any]  # takes a result and its name
UNNAMED = ("unnamed rows", "unnamed columns")


def pair_by_label(arguments: Mapping[str, Any]) -> tuple[dict[str, Array], Labeller]:
    """Plain arrays whose positions correspond, and what labels a result of their common shape."""
    arrays = {name: as_array(name, value) for name, value in arguments.items()}
    of_xarray = [name for name, value in arguments.items() if hasattr(value, "dims")]
    names = [
        name for name, value in arguments.items() if name in of_xarray or hasattr(value, "iloc")
    ]
    if not names:
        return arrays, lambda values, _: values
    import xarray  # slow to import, so only for those who use labels

    given = [
        xarray.DataArray(arguments[name], dims=_dimensions(arguments[name])).copy(data=arrays[name])
        for name in names
    ]
    aligned = xarray.align(*given, join="inner", copy=False)
    if any(before.shape != after.shape for before, after in zip(given, aligned, strict=True)):
        raise ValueError(
            f"the coordinates of {' and '.join(names)} differ. Interpolate to common ones, as "
            "with interp_like, or select those that they share."
        )
    frame = sum(aligned[1:], aligned[0])  # it has the dimensions and coordinates of all
    if set(frame.dims) & set(UNNAMED) and frame.ndim > max(array.ndim for array in given):
        raise ValueError(
            f"an axis of {' or '.join(names)} has no name, so it is unclear what it is paired "
            "with. Name it with rename_axis."
        )

    def is_in_order(array: Any) -> bool:
        return array.dims == frame.dims and all(
            index.equals(frame.indexes[axis]) for axis, index in array.indexes.items()
        )

    plain = [name for name, array in arrays.items() if name not in names and array.size > 1]
    if plain and not all(is_in_order(array) for array in given if array.ndim):
        raise ValueError(
            f"{plain[0]} has no labels, and the axes of {' and '.join(names)} are not alike, so "
            "its values cannot be paired with theirs. Give it labels too."
        )
    for name, array in zip(names, aligned, strict=True):
        arrays[name] = array.broadcast_like(frame).transpose(*frame.dims).values

    def labelled(values: NDArray[Any], name: str) -> Any:
        if values.shape != frame.shape:  # a plain array has added an axis, which has no name
            return values
        result = xarray.DataArray(values, frame.coords, frame.dims, name)
        if of_xarray:
            return result
        table: Any = result.to_pandas()
        for axis in table.axes:
            axis.name = None if axis.name in UNNAMED else axis.name
        return table

    return arrays, labelled


def _dimensions(value: Any) -> list[Any]:
    if hasattr(value, "dims"):
        return list(value.dims)
    unnamed = UNNAMED[-value.ndim :]  # pandas pairs a series with the columns of a frame
    return [axis.name or name for axis, name in zip(value.axes, unnamed, strict=True)]


def as_array(name: str, value: object) -> Array:
    if np.ma.is_masked(value):  # type: ignore[no-untyped-call, unused-ignore]
        raise ValueError(f"{name} has masked values. Fill them, or leave them out.")
    array = np.asarray(value)
    if array.dtype.kind not in "fiu":
        raise ValueError(f"{name} holds {array.dtype}. Give real numbers.")
    return array.astype(np.float64, copy=False)
