"""The LES under the control of a script. docs/own-model.md has examples."""

import json
import math
import numbers
import os
import sys
import tomllib
from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from ctypes import byref, c_bool, c_char_p, c_double, c_int64, c_size_t
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from .case_settings import assignments
from .errors import InputError, Stopped
from .faces import WallFunction, as_function
from .fields import State, Velocity, WallStress
from .labels import Array, as_array
from .run import Run, open_run
from .session import Session
from .solver_library import OpenArguments, Status, Write, pointer_to, raise_on_all_ranks
from .wall_callback import WallCaller
from .wall_model import WallModel

File = str | os.PathLike[str]
USUAL_OUTPUT = "runs/CASE"
MOST_STEPS = 2**63 - 1


class Simulation:
    """A run of the solver in this process. Under mpirun, all ranks make each call together.

    case: a case file, or its sections as a dictionary.
    output: the folder of `wmles run`. With None, no files are written.
    settings: changes to the case, as in {"time.end": 100}.
    wall_model: a function of `Faces` that gives the wall stress; a `WallModel`; or a model's name.
    restart: True to go on from the folder's checkpoint, or else a checkpoint.
    start_from, overwrite: as the flags of `wmles run`.
    quiet: prints warnings, and nothing else.
    """

    def __init__(
        self,
        case: File | Mapping[str, Any],
        output: File | None = USUAL_OUTPUT,
        *,
        settings: Mapping[str, Any] | None = None,
        wall_model: WallFunction | WallModel | str | None = None,
        restart: bool | File = False,
        start_from: File | None = None,
        overwrite: bool = False,
        quiet: bool = False,
    ) -> None:
        file, keys = ("case", assignments(case)) if isinstance(case, Mapping) else (case, [])
        keys += assignments({} if settings is None else settings)
        if output is USUAL_OUTPUT:
            output = Path("runs", Path(file).stem)
        # The script may move to another folder. An empty name is left for the solver to refuse.
        self.folder = Path(output).absolute() if output else None
        arguments = OpenArguments(
            file=_c_path(file),
            text=b"" if isinstance(case, Mapping) else None,
            folder=_c_path(self.folder or output),
            restart=(b"" if restart else None) if isinstance(restart, bool) else _whole(restart),
            start_from=_whole(start_from),
            overwrite=overwrite,
            shows_progress_in_place="ipykernel" in sys.modules,
            write=Write(_write_errors if quiet else _write),
        )
        self._caller = None
        if isinstance(wall_model, str):
            keys += assignments({"wall.model": wall_model})
        elif wall_model is not None:
            name, function = as_function(wall_model)
            keys += assignments({"wall.function": name})
            self._caller = WallCaller(function)
            arguments.wall_function = self._caller.callback()
        arguments.overrides = (c_char_p * (len(keys) + 1))(*map(_c_path, keys))
        with self._reporting():
            self._session = Session(self, arguments)
        facts = self._session.description
        self._origin = json.dumps([facts[name] for name in ("case", "rank", "ranks", "x", "y")])
        self.case: dict[str, dict[str, Any]] = tomllib.loads(facts["case"])
        self.rank: int = facts["rank"]
        self.ranks: int = facts["ranks"]
        self._axes = {
            name: _fixed(np.array(facts[name]))
            for name in ("x", "y", "z", "x_face", "y_face", "z_face", "walls")
        }
        columns = len(facts["x"])
        self._plane = {
            name: _fixed(np.reshape(facts[name], (-1, 1, columns)))
            for name in ("x_position", "y_position", "u_angle", "v_angle")
        }
        self._wall_x = _fixed(np.reshape(facts["wall_x"], (-1, 1, columns)))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if not self._session.library.leaves_alone(error):
            self.close()

    @property
    def step(self) -> int:
        return self._clock()[0]

    @property
    def time(self) -> float:
        return self._clock()[1]

    @property
    def finished(self) -> bool:
        """Whether it has reached the end of the case."""
        ended = c_bool()
        self._session.call("ended", byref(ended))
        return ended.value

    def run(self) -> Run | None:
        """Goes on to the end of the case, as `wmles run` does, and opens the folder if any."""
        with self._reporting():
            self._session.call_until_signal("run")
        return open_run(self.folder) if self.folder else None

    def advance(self, steps: int | None = None, until: float | None = None) -> None:
        """Takes so many steps, or ends one exactly at the time `until`, whichever comes first.

        With neither, it takes one step. It does not go beyond the end of the case.
        """
        if steps is None:
            steps = 1 if until is None else MOST_STEPS
        if not isinstance(steps, numbers.Integral) or not 0 <= steps <= MOST_STEPS:
            raise ValueError(f"steps is {steps!r}. Give a whole number from 0, or a time as until.")
        if until is not None and not (isinstance(until, numbers.Real) and math.isfinite(until)):
            raise ValueError(f"until is {until!r}. Give a time.")
        limits = c_int64(steps), c_double(math.inf if until is None else until)
        with self._reporting():
            status = self._session.call_until_signal("advance", *limits)
        if status == Status.STOPPED:
            raise_on_all_ranks(Stopped(f"the run was asked to stop, at t = {self.time:.6g}."))

    @property
    def velocity(self) -> Velocity:
        """This rank's part. Assign (u, v, w) to it, or call `set_velocity`."""
        u, v, w = _fixed(self._read("read_velocity", 3, "y"))
        axes = {name: axis for name, axis in self._axes.items() if name != "walls"}
        return Velocity(u, v, w, **axes, **self._plane)

    @velocity.setter
    def velocity(self, components: Iterable[ArrayLike]) -> None:
        u, v, w = components
        self.set_velocity(u, v, w)

    def set_velocity(
        self, u: ArrayLike | None = None, v: ArrayLike | None = None, w: ArrayLike | None = None
    ) -> None:
        """Replaces components by arrays that broadcast to their shape, and removes the divergence.

        At step 0 that is the first field. Later, the running mean that gives H takes
        `wall.averaging_time` to forget the flow before.
        """
        values = self._read("read_velocity", 3, "y")
        self._write("write_velocity", values, {"u": u, "v": v, "w": w}, "[y][z][x]")

    @property
    def temperature(self) -> Array:
        """This rank's part, as [y][z][x] at the centres of the cells."""
        if "heat" not in self.case:
            raise InputError("this case has no temperature. Give it the section [heat].")
        return _fixed(self._read("read_temperature", 1, "y")[0])

    def set_transpiration(self, velocity: ArrayLike) -> None:
        """Replaces the case's `wall.transpiration` until the next call.

        It is the velocity into the fluid, and broadcasts to [wall][z][x] of this rank's walls.
        """
        values = np.full((1, *self._shape("walls")), np.nan)
        self._write("write_transpiration", values, {"transpiration": velocity}, "[wall][z][x]")

    @property
    def wall_stress(self) -> WallStress:
        """On this rank's walls. It acts in the next step."""
        along_x, along_z = _fixed(self._read("read_wall_stress", 2, "walls"))
        x, z, walls = (self._axes[name] for name in ("x", "z", "walls"))
        return WallStress(along_x, along_z, x, z, walls, self._wall_x)

    def renew_wall_stress(self) -> None:
        """Calls the wall function now, so that a change to it acts in the very next step."""
        with self._reporting():
            self._session.call("renew_wall_stress")

    def sum(self, values: ArrayLike) -> Array:
        """Over the ranks, element by element."""
        return self._session.library.sum(np.array(values, dtype=float, order="C"))[()]

    def save_state(self) -> State:
        """The flow, the clock and the statistics, in memory."""
        with self._session.library.lock:
            self._session.call("save_state")
            return State(*self._clock(), self._origin, self._session.library.reply())

    def restore_state(self, state: State) -> None:
        """Goes back to a state of this case. What the run has written since is set aside."""
        fits = isinstance(state, State) and state.origin == self._origin
        self._session.library.refuse_together(
            "" if fits else "give a state that save_state made of this case, on this rank."
        )
        with self._reporting():
            self._session.call("restore_state", state.content, c_size_t(len(state.content)))

    def checkpoint(self) -> Run:
        """Writes all files for the present step, and opens the folder."""
        if not self.folder:
            raise InputError("this simulation has no folder. Give it an output.")
        with self._reporting():
            self._session.call_until_signal("advance", c_int64(0), c_double(math.inf))
        self._session.call_until_signal("save")
        return open_run(self.folder)

    def close(self) -> None:
        """Writes all files if it has taken steps since, and frees the folder and the memory.

        The end of a `with` block or of the script does so too.
        """
        self._session.close()

    def _clock(self) -> tuple[int, float]:
        step, time = c_int64(), c_double()
        self._session.look("clock", byref(step), byref(time))
        return step.value, time.value

    def _shape(self, first_axis: str) -> list[int]:
        return [len(self._axes[name]) for name in (first_axis, "z", "x")]

    def _write(
        self, function: str, values: Array, parts: Mapping[str, ArrayLike | None], order: str
    ) -> None:
        """A part that is None keeps its values."""
        complaint = ""
        for (name, given), target in zip(parts.items(), values, strict=True):
            try:
                target[:] = target if given is None else as_array(name, given)
                if not np.isfinite(target).all():
                    raise ValueError("it is not finite")
            except ValueError as error:
                complaint = f"{name} must be numbers that fill {target.shape}, as {order}: {error}"
        self._session.library.refuse_together(complaint)
        with self._reporting():
            self._session.call(function, pointer_to(values))

    def _read(self, function: str, components: int, first_axis: str) -> Array:
        values = np.empty((components, *self._shape(first_axis)))
        self._session.look(function, pointer_to(values))
        return values

    def _reporting(self) -> AbstractContextManager[None]:
        return self._caller.reporting() if self._caller else nullcontext()


def _fixed(values: Array) -> Array:
    values.flags.writeable = False
    return values


def _c_path(path: File | None) -> bytes | None:
    if path is not None and "\0" in os.fspath(path):
        raise InputError(f"{path!r} has a null character. Remove it.")
    return None if path is None else os.fsencode(path)


def _whole(path: File | None) -> bytes | None:
    return None if path is None else _c_path(Path(path).absolute())


def _write(stream: int, text: bytes) -> None:
    print(
        text.decode(errors="replace"), end="", file=sys.stderr if stream else sys.stdout, flush=True
    )


def _write_errors(stream: int, text: bytes) -> None:
    if stream:
        _write(stream, text)
