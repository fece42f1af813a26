"""What a wall model written in Python is given, and what it must return."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .labels import Array, as_array
from .wall_model import Layer, WallModel


@dataclass(frozen=True, eq=False)
class Faces:
    """Wall faces. All but `time` are flat arrays, with one value for each face.

    speed, u, w: the velocity at the matching height and relative to the wall: its size, which is
        never 0, and its parts along x and z.
    height: the matching height y_m.
    viscosity: kinematic.
    shape_factor, thickness, displacement_thickness: H, δ and δ* of the mean flow.
    pressure_gradient: the mean one along the velocity, adverse if positive; and along x and z.
    x, z, wall: the centre of the face, and 0 for the lower wall or 1 for the upper.
    roughness, transpiration: the sand-grain height, and the velocity into the fluid.
    """

    speed: Array
    u: Array
    w: Array
    height: Array
    viscosity: Array
    shape_factor: Array
    thickness: Array
    displacement_thickness: Array
    pressure_gradient: Array
    pressure_gradient_x: Array
    pressure_gradient_z: Array
    x: Array
    z: Array
    wall: Array
    roughness: Array
    transpiration: Array
    time: float = 0.0

    def __len__(self) -> int:
        return len(self.speed)

    @property
    def layer(self) -> Layer:
        """The keywords of a built-in model, as in `model.stress(faces.speed, **faces.layer)`."""
        return Layer(
            height=self.height,
            viscosity=self.viscosity,
            shape_factor=self.shape_factor,
            thickness=self.thickness,
            pressure_gradient=self.pressure_gradient,
            displacement_thickness=self.displacement_thickness,
            roughness=self.roughness if self.roughness.any() else None,
            transpiration=self.transpiration if self.transpiration.any() else None,
        )


WallFunction = Callable[[Faces], Any]


def as_function(model: WallFunction | WallModel) -> tuple[str, WallFunction]:
    """With the name by which a run records it."""
    if isinstance(model, WallModel):
        return repr(model), lambda faces: model.stress(faces.speed, **faces.layer)
    if not callable(model):
        raise ValueError(f"wall_model is {model!r}. Give a function of the faces.")
    return str(getattr(model, "__qualname__", type(model).__qualname__)), model


def checked_stress(answer: Any, count: int, place: Callable[[int], str]) -> Array:
    """One row, along the velocity; or two, along x and z. `place` names a face in a message."""
    wanted = (
        f"Return the stress as an array of shape ({count},), or as a pair of them along x and z."
    )
    if answer is None:
        raise ValueError(f"the wall model has returned nothing. {wanted}")
    is_pair = isinstance(answer, tuple) or (np.ndim(answer) == 2 and len(answer) == 2)
    rows = [as_array("the wall model's stress", row) for row in (answer if is_pair else [answer])]
    shapes = [row.shape for row in rows]
    if shapes != [(count,)] * (2 if is_pair else 1):
        got = " and ".join(map(str, shapes))
        raise ValueError(f"the wall model has returned the shape {got}. {wanted}")
    stress = np.stack(rows)
    if not np.isfinite(stress).all():
        row, face = np.argwhere(~np.isfinite(stress))[0]
        raise ValueError(
            f"the wall model's stress is {stress[row, face]} {place(face)}. It must be finite."
        )
    return stress
