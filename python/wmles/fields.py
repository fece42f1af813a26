"""Copies of one rank's arrays, with their coordinates. They cannot be written to."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .labels import Array


@dataclass(frozen=True, eq=False)
class Velocity:
    """u, v and w, as [y][z][x]. `u, v, w = velocity` unpacks them.

    x, y and z are the centres of the cells. Each component lies on the far face along its own axis:
    u at (x_face, y, z), v at (x, y_face, z) and w at (x, y, z_face).

    Over a curved wall x and y are the axes of the grid, and u and v run along its lines. The last
    four arrays broadcast against u. They give the true places of the centres, and the angles by
    which u is turned from x and v from y, anticlockwise.
    """

    u: Array
    v: Array
    w: Array
    x: Array
    y: Array
    z: Array
    x_face: Array
    y_face: Array
    z_face: Array
    x_position: Array
    y_position: Array
    u_angle: Array
    v_angle: Array

    def __iter__(self) -> Iterator[Array]:
        return iter((self.u, self.v, self.w))


@dataclass(frozen=True, eq=False)
class WallStress:
    """The force of the fluid on a unit of area, as [wall][z][x], at the centres of the faces.

    `wall` lists this rank's walls: 0 is the lower, and 1 the upper. It may be empty.
    `along_x, along_z = wall_stress` unpacks the two parts. On a curved wall `along_x` is along the
    wall, and `x_position` holds the true x.
    """

    along_x: Array
    along_z: Array
    x: Array
    z: Array
    wall: Array
    x_position: Array

    def __iter__(self) -> Iterator[Array]:
        return iter((self.along_x, self.along_z))


@dataclass(frozen=True)
class State:
    """All that a checkpoint would hold of one rank."""

    step: int
    time: float
    origin: str = field(repr=False)  # the case, and the rank's place in it
    content: bytes = field(repr=False)
