"""Lets the solver call a wall model that is written in Python."""

import traceback
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields
from typing import Any

import numpy as np

from .errors import WallModelError
from .faces import Faces, WallFunction, checked_stress
from .solver_library import WallCallback, raise_on_all_ranks

INPUTS = [field.name for field in fields(Faces) if field.name != "time"]


class WallCaller:
    def __init__(self, function: WallFunction) -> None:
        self._function = function
        self._error: BaseException | None = None
        self._report = b""  # the solver reads it after the call

    def callback(self) -> Any:
        """It does not keep the function alive, which may itself hold the simulation."""
        caller = weakref.proxy(self)
        return WallCallback(lambda *arguments: caller.answer(*arguments))

    def answer(self, count: int, time: float, inputs: Any, outputs: Any, failure: Any) -> None:
        try:
            given = np.ctypeslib.as_array(inputs, (len(INPUTS), count))
            # A copy, which the function may keep or change.
            faces = Faces(**dict(zip(INPUTS, given.copy(), strict=True)), time=time)

            def place(face: int) -> str:
                named = zip(INPUTS, given[:, face], strict=True)
                return "where " + ", ".join(f"{name} = {value:.4g}" for name, value in named)

            stress = checked_stress(self._function(faces), count, place)
            rows = slice(0, 1) if len(stress) == 1 else slice(1, 3)
            np.ctypeslib.as_array(outputs, (3, count))[rows] = stress
            failure[0] = None
        except BaseException as error:
            self._error = error
            report = f"the wall model failed at t = {time:.6g}:\n{traceback.format_exc().rstrip()}"
            failure[0] = self._report = report.encode(errors="replace")

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Gives the solver's error its cause, on the rank that has it."""
        try:
            yield
        except WallModelError as error:
            if self._error is not None and not isinstance(self._error, Exception):
                raise_on_all_ranks(self._error)  # Ctrl-C stays what it is
            error.__cause__ = self._error
            raise
        finally:
            self._error = None
