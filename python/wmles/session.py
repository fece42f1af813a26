"""The life of a run inside the solver's library, which can be longer than its Simulation's."""

import atexit
import json
import os
import signal
import sys
import weakref
from ctypes import byref, c_int, c_void_p
from functools import cache
from typing import Any

import numpy as np

from .solver_library import OpenArguments, SolverLibrary, Status, raise_on_all_ranks, solver_library

_open_sessions: list["Session"] = []  # in the same order on all ranks


class Session:
    """All ranks must close it together. So on several, one whose owner is gone waits until they
    open another, or exit."""

    def __init__(self, owner: object, arguments: OpenArguments) -> None:
        self.library = _library()
        self._arguments = arguments  # the library keeps its callbacks
        self._pointer = c_void_p()
        self._owner = weakref.ref(owner, _close_if_safe)
        with self.library.lock:
            self._refuse_reentry()
            _close_dropped()
            try:
                self.library.call("open", byref(arguments), byref(self._pointer))
                _open_sessions.append(self)
                self.description: dict[str, Any] = json.loads(self.library.reply())
            finally:
                self._pass_on_signal()

    @property
    def is_dropped(self) -> bool:
        return self._owner() is None

    def look(self, name: str, *arguments: Any) -> Status:
        with self.library.lock:
            if not self._pointer:
                raise ValueError("this simulation is closed. Make another, with restart=True.")
            return self.library.call(name, self._pointer, *arguments)

    def call(self, name: str, *arguments: Any) -> Status:
        """For what all ranks do together."""
        with self.library.lock:
            self._refuse_reentry()
            return self.look(name, *arguments)

    def call_until_signal(self, name: str, *arguments: Any) -> Status:
        with self.library.lock:
            status = self.call(name, *arguments)
            self._pass_on_signal()
            return status

    def close(self, save: bool = True) -> None:
        with self.library.lock:
            if not self._pointer:
                return
            self._refuse_reentry()
            try:
                if save:
                    self.call("save")
            finally:
                self.call("free")
                self._pointer = c_void_p()
                _open_sessions.remove(self)
            if save:
                self._pass_on_signal()

    def _refuse_reentry(self) -> None:
        if self.library.depth > 0:
            raise RuntimeError("a wall function may look at a simulation, but not drive one.")

    def _pass_on_signal(self) -> None:
        """The solver has held it back, until the files were written."""
        number = c_int()
        self.library.call("take_signal", byref(number))
        if number.value == 0:
            return
        if self._pointer:
            self.call("save")
        handler = signal.getsignal(number.value)
        if handler is signal.default_int_handler:
            raise_on_all_ranks(KeyboardInterrupt())
        if handler == signal.SIG_DFL:
            raise_on_all_ranks(SystemExit(128 + number.value))
        signal.raise_signal(number.value)


@cache
def _library() -> SolverLibrary:
    library = solver_library()
    atexit.register(_close_all)
    return library


def _close_dropped() -> None:
    sessions = list(_open_sessions)
    kept = _library().sum(np.array([not session.is_dropped for session in sessions], dtype=float))
    for session, owners in zip(sessions, kept, strict=True):
        if owners == 0:
            session.close()


def _close_if_safe(_owner: object) -> None:
    library = _library()
    if library.ranks > 1 or library.process != os.getpid() or not library.lock.acquire(False):
        return
    try:
        if library.depth == 0 and _open_sessions:
            _close_dropped()
    finally:
        library.lock.release()


def _close_all() -> None:
    library = _library()
    if library.process != os.getpid() or library.leaves_alone(getattr(sys, "last_value", None)):
        return  # the launcher ends the other ranks
    while _open_sessions:
        _open_sessions[0].close()
    if library.can_leave_mpi:
        library.call("leave_ranks")
