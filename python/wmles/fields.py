"""Copies of one rank's arrays, with their coordinates. They cannot be written to."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .labels import Array


@dataclass(frozen=True, eq=False)
class Velocity:
    """u, v and w, as [y][z][x]. `u, v, w = velocity` unpacks them.

    x, y and z are the centres of the cells. Each component lies on the far face along its own axis:
    u at (x_face, y, z), v at (x, y_face, z) and w at (x, y, z_face).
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

    def __iter__(self) -> Iterator[Array]:
        return iter((self.u, self.v, self.w))


@dataclass(frozen=True, eq=False)
class WallStress:
    """The force of the fluid on a unit of area, as [wall][z][x], at the centres of the faces.

    `wall` lists this rank's walls: 0 is the lower, and 1 the upper. It may be empty.
    `along_x, along_z = wall_stress` unpacks the two parts.
    """

    along_x: Array
    along_z: Array
    x: Array
    z: Array
    wall: Array

    def __iter__(self) -> Iterator[Array]:
        return iter((self.along_x, self.along_z))


@dataclass(frozen=True)
class State:
    """All that a checkpoint would hold of one rank."""

    step: int
    time: float
    origin: str = field(repr=False)  # the case, and the rank's place in it
    content: bytes = field(repr=False)
