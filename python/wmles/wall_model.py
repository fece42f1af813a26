"""The wall models, on arrays that broadcast. Density is 1, and any consistent units work."""

import math
import numbers
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, Required, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from .labels import Array, pair_by_label
from .wall_fit import Term, read_wall_fit

if TYPE_CHECKING:
    from ._core import Model, ThermalModel

Values = Any  # an array, with the labels of the arguments if they have any
Definition = tuple[str, dict[str, float | str], list[Term]]


class Layer(TypedDict, total=False):
    """The keywords that describe the layer over a wall face. A model ignores those it does not use.

    height: the matching height y_m.
    viscosity: kinematic.
    shape_factor, thickness, displacement_thickness: H, δ and δ* of the layer.
    pressure_gradient: dP/dx along the flow, adverse if positive; 0 unless given.
    roughness, transpiration: the sand-grain height, and the velocity into the fluid; likewise.
    """

    height: Required[ArrayLike]
    viscosity: Required[ArrayLike]
    shape_factor: ArrayLike | None
    thickness: ArrayLike | None
    pressure_gradient: ArrayLike | None
    displacement_thickness: ArrayLike | None
    roughness: ArrayLike | None
    transpiration: ArrayLike | None


@dataclass(frozen=True)
class WallSolution:
    """`stress` is negative where it opposes the flow, and the friction velocity is 0 there.

    `damping_length` is A⁺, or 0 for a law that has none. `outside_range` marks where a fit for A⁺
    was asked beyond its data.
    """

    friction_velocity: Values
    stress: Values
    damping_length: Values
    outside_range: Values


@dataclass(frozen=True)
class JoinedLayer:
    """The integrals of a whole layer, from the wall to its edge."""

    shape_factor: Values
    displacement_thickness: Values
    momentum_thickness: Values
    friction_velocity: Values


def _compiled_model() -> type["Model"]:
    try:
        from ._core import Model
    except ModuleNotFoundError as error:
        raise ImportError(
            "this copy of the package serves wmles-plot, and lacks the compiled wall models. "
            "Install the package with pip, as docs/python.md says."
        ) from error
    return Model


class WallModel:
    """A wall model, with options such as `kappa=0.4` or `extrapolate=True`.

    The `damping_length` of "custom" may be a formula, and its `fit` a file of `wmles calibrate`.

    Every method takes the keywords of `Layer`, broadcasts all its arguments together, and raises
    ValueError for a bad one. Arrays of xarray or pandas are paired by their labels, and the results
    have those labels. A negative speed counts by its size.

    >>> WallModel("cabot").stress([0.75, 0.83], height=0.1, viscosity=8e-6).shape
    (2,)
    """

    def __init__(
        self, name: str, *, fit: str | os.PathLike[str] | None = None, **options: float | str
    ) -> None:
        if not isinstance(name, str):
            raise ValueError(f"the name is {name!r}. Give one of {', '.join(self.names())}.")
        for key, value in options.items():
            if not isinstance(value, numbers.Real | np.bool_ | str):
                raise ValueError(f"{key} is {value!r}. Give one number, or True or False.")
        given = {key: v if isinstance(v, str) else float(v) for key, v in options.items()}
        saved, terms = ({}, []) if fit is None else read_wall_fit(fit)
        if fit is not None and name != "custom":
            raise ValueError(f'a fit defines the model "custom", and not {name}.')
        if twice := sorted(saved.keys() & given.keys() - {"extrapolate"}):
            raise ValueError(f"the fit sets {twice[0]}. Give one of the two.")
        self.__setstate__((name, {**saved, **given}, terms))

    def __repr__(self) -> str:
        options = "".join(
            f", {key}={value!r}" if isinstance(value, str) else f", {key}={value:g}"
            for key, value in self.options.items()
        )
        return f"WallModel({self.name!r}{options}{f', fit={self.terms}' if self.terms else ''})"

    def __getstate__(self) -> Definition:
        return self.name, self.options, self.terms

    def __setstate__(self, state: Definition) -> None:
        self.name, self.options, self.terms = state
        self._model = _compiled_model()(*state)
        self._thermal: tuple[float, ThermalModel] | None = None

    @staticmethod
    def names() -> list[str]:
        """All that there are."""
        return _compiled_model().names()

    @property
    def inputs(self) -> list[str]:
        """The keywords that this model reads, besides `height` and `viscosity`."""
        return [name for name, is_read in self._model.inputs().items() if is_read]

    def stress(self, speed: ArrayLike, **layer: Unpack[Layer]) -> Values:
        """τ_w for the speed at the matching height, from tables that are good to 1e-4.

        It is negative where it opposes the flow.
        """
        return self._evaluate(self._model.stress, ["stress"], layer, speed=speed)[0]

    def conductance(self, speed: ArrayLike, *, prandtl: float, **layer: Unpack[Layer]) -> Values:
        """The wall's kinematic heat flux, over its temperature less that at the matching height."""
        from ._core import ThermalModel

        if np.ndim(prandtl) > 0:
            raise ValueError(f"prandtl is {prandtl!r}. Give one number.")
        thermal = self._thermal
        if thermal is None or thermal[0] != prandtl:
            thermal = self._thermal = float(prandtl), ThermalModel(self._model, float(prandtl))
        return self._evaluate(thermal[1].conductance, ["conductance"], layer, speed=speed)[0]

    def solve(self, speed: ArrayLike, **layer: Unpack[Layer]) -> WallSolution:
        """The whole solution, to 1e-8. It takes a thousand times as long as `stress`."""
        names = [field.name for field in fields(WallSolution)]
        u_tau, stress, damping, outside = self._evaluate(
            self._model.solve, names, layer, speed=speed
        )
        return WallSolution(u_tau, stress, damping, outside > 0)

    def velocity(self, distance: ArrayLike, *, speed: ArrayLike, **layer: Unpack[Layer]) -> Values:
        """The inner profile that reaches `speed` at the matching height, at each distance."""
        method = self._model.velocity
        return self._evaluate(method, ["velocity"], layer, speed=speed, distance=distance)[0]

    def join(
        self,
        speed: ArrayLike,
        *,
        edge_velocity: ArrayLike,
        outer_displacement_thickness: ArrayLike,
        outer_momentum_thickness: ArrayLike,
        **layer: Unpack[Layer],
    ) -> JoinedLayer:
        """Joins the inner profile to a mean outer one, and iterates until they agree on H.

        The outer thicknesses are the parts of δ* and θ between the matching height and the edge.
        `speed` is negative where the flow is reversed. H and δ* of the layer are not needed.
        """
        results = self._evaluate(
            self._model.join,
            [field.name for field in fields(JoinedLayer)],
            {"shape_factor": 0, "displacement_thickness": 0, **layer},
            speed=speed,
            edge_velocity=edge_velocity,
            outer_displacement_thickness=outer_displacement_thickness,
            outer_momentum_thickness=outer_momentum_thickness,
        )
        return JoinedLayer(*results)

    def _evaluate(
        self,
        function: Callable[[Sequence[Array], Array], None],
        quantities: Sequence[str],
        layer: Mapping[str, object],
        **more: ArrayLike,
    ) -> list[Values]:
        keywords = list(Layer.__annotations__)
        if unknown := layer.keys() - keywords:
            raise ValueError(f"{min(unknown)} is no keyword. Choose from {', '.join(keywords)}.")
        given = {name: value for name, value in layer.items() if value is not None}
        needed = {"height", "viscosity", *self.inputs} - {"pressure_gradient"}
        if missing := sorted(needed - given.keys()):
            raise ValueError(f"{self.name} needs {' and '.join(missing)}.")
        # The speed comes first, so that a result has its order of dimensions and labels.
        columns, labelled = pair_by_label(more | {name: given.get(name, 0) for name in keywords})
        try:
            shape = np.broadcast_shapes(*(column.shape for column in columns.values()))
        except ValueError:
            shapes = [f"{name} {column.shape}" for name, column in columns.items() if column.ndim]
            raise ValueError(f"these shapes do not broadcast: {', '.join(shapes)}.") from None
        flat = [
            np.ravel(column if column.size == 1 else np.broadcast_to(column, shape))
            for column in (columns[name] for name in [*keywords, *more])  # the library's order
        ]
        output = np.empty((len(quantities), math.prod(shape)))
        function(flat, output)
        return list(map(labelled, output.reshape(len(quantities), *shape), quantities))
