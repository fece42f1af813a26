"""Wall models on the mean profiles of a DNS or an experiment, with no LES."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from .errors import InputError
from .faces import Faces, WallFunction, as_function, checked_stress
from .labels import Array
from .program import apriori_rows
from .wall_model import WallModel

Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
Row = dict[str, Any]
OF_THE_BUILT_IN_MODEL = {"damping_length", "error_reduction", "fit_range"}


def reference_faces(files: Files, **flags: str | float) -> tuple[Faces, Array]:
    """One face for each profile or station, and its true stress: the data to train a model on.

    δ and the sampled speed are 1, since wall units would give the answer away. A pressure gradient
    that a file does not tell is NaN. `matching_height=0.05` is the flag of `wmles apriori`.
    """
    return _faces_of(apriori_rows(_paths(files), flags))


def apriori(
    files: Files, wall_model: str | WallModel | WallFunction = "griffin-fu", **flags: str | float
) -> list[Row]:
    """The rows of `wmles apriori --json`, each with the `stress_error` of one profile or station.

    The model is a name, a `WallModel`, or a function as `Simulation` takes it.
    """
    if isinstance(wall_model, str):
        return apriori_rows(_paths(files), flags, wall_model)
    name, function = as_function(wall_model)
    rows = apriori_rows(_paths(files), flags)
    faces, truth = _faces_of(rows)

    def place(face: int) -> str:
        lacks = ", whose pressure gradient needs `flow` or `alpha`"
        return f"on {rows[face]['profile']}{lacks if rows[face]['alpha'] is None else ''}"

    errors = checked_stress(function(faces), len(rows), place)[0] / truth - 1
    return [
        {key: value for key, value in row.items() if key not in OF_THE_BUILT_IN_MODEL}
        | {"model": name, "stress_error": float(error)}
        for row, error in zip(rows, errors, strict=True)
    ]


def _paths(files: Files) -> list[Path]:
    paths = [Path(files)] if isinstance(files, str | os.PathLike) else list(map(Path, files))
    if not paths:
        raise InputError("there are no files. Give mean profiles, or tables of stations.")
    return paths


def _faces_of(rows: list[Row]) -> tuple[Faces, Array]:
    def column(name: str) -> Array:
        return np.array([row[name] for row in rows], dtype=float)

    re_tau, stress, count = column("re_tau"), column("velocity_plus") ** -2, len(rows)
    gradient = column("alpha") * re_tau * stress
    faces = Faces(
        speed=np.ones(count),
        u=np.ones(count),
        w=np.zeros(count),
        height=column("height_plus") / re_tau,
        viscosity=np.sqrt(stress) / re_tau,
        shape_factor=column("shape_factor"),
        thickness=np.ones(count),
        displacement_thickness=column("displacement_thickness_plus") / re_tau,
        pressure_gradient=gradient,
        pressure_gradient_x=gradient.copy(),
        pressure_gradient_z=np.zeros(count),
        x=np.zeros(count),
        z=np.zeros(count),
        wall=np.zeros(count),
        roughness=np.zeros(count),
        transpiration=np.zeros(count),
    )
    return faces, stress
