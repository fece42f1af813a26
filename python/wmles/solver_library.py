"""The solver's shared library, whose functions are in app/library/entry_points.cpp."""

import ctypes
import os
import re
import sys
import threading
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_size_t, c_void_p
from enum import IntEnum
from functools import cache
from typing import Any, NoReturn

from .errors import DivergenceError, InputError, WallModelError
from .labels import Array
from .program import programs

INTERFACE_VERSION = 1
Write = ctypes.CFUNCTYPE(None, c_int, c_char_p)
WallCallback = ctypes.CFUNCTYPE(
    None, c_size_t, c_double, POINTER(c_double), POINTER(c_double), POINTER(c_char_p)
)
IN_PYTHON = {
    "--output": "`output`",
    "--overwrite": "overwrite=True",
    "--restart": "`restart`",
    "--start-from": "`start_from`",
    "--set": "settings",
}
REMEDY = (
    "Install MPI, FFTW, parallel HDF5 and the small libraries (scripts/install-dependencies or "
    "environment.yml has them), and install this package again with pip. Or build wmles, and put "
    "its program on the PATH or name it in WMLES_PROGRAM. docs/installing.md has both ways."
)


class OpenArguments(ctypes.Structure):
    _fields_ = (
        *((name, c_char_p) for name in ("file", "text", "folder", "restart", "start_from")),
        ("overrides", POINTER(c_char_p)),
        ("overwrite", c_bool),
        ("shows_progress_in_place", c_bool),
        ("write", Write),
        ("wall_function", WallCallback),
    )


class Status(IntEnum):
    DONE = 0
    STOPPED = 1
    REFUSED = 2
    BLOWN_UP = 3
    WALL_FAILED = 4
    FILES_FAILED = 5
    FORMULA_FAILED = 6
    RANK_FAILED = 7


ERRORS = {
    Status.REFUSED: InputError,
    Status.BLOWN_UP: DivergenceError,
    Status.WALL_FAILED: WallModelError,
    Status.FILES_FAILED: OSError,
    Status.FORMULA_FAILED: InputError,
    Status.RANK_FAILED: RuntimeError,
}


def raise_on_all_ranks(error: BaseException) -> NoReturn:
    """Marks an error that all ranks raise together, so that they can still end together."""
    vars(error)["is_on_all_ranks"] = True
    try:
        raise error
    finally:
        del error  # or it and this frame would keep each other, and a simulation, alive


def pointer_to(values: Array) -> c_void_p:
    return c_void_p(values.ctypes.data)


class SolverLibrary:
    """One thread at a time is inside it. `lock` also keeps a call together with its reply."""

    def __init__(self, functions: ctypes.CDLL) -> None:
        self._functions = functions
        functions.wmles_reply.restype = c_void_p
        self.lock = threading.RLock()
        self.depth = 0  # of calls, since a wall function may look at the velocity
        self.can_leave_mpi = True
        self.process = os.getpid()
        self.ranks = 1
        ranks = c_int()
        self.call("join_ranks", byref(ranks))
        self.ranks = ranks.value

    def call(self, name: str, *arguments: Any) -> Status:
        with self.lock:
            self.depth += 1
            try:
                status = Status(getattr(self._functions, f"wmles_{name}")(*arguments))
            finally:
                self.depth -= 1
            if status > Status.STOPPED:
                self._fail(status, self.reply().decode(errors="replace"))
            return status

    def reply(self) -> bytes:
        size = c_size_t()
        start = self._functions.wmles_reply(byref(size))
        return (ctypes.c_char * size.value).from_address(start).raw

    def sum(self, values: Array) -> Array:
        """Over the ranks, in place."""
        self.call("sum", pointer_to(values), c_size_t(values.size))
        return values

    def refuse_together(self, complaint: str) -> None:
        """Raises InputError on all ranks if any has a complaint."""
        with self.lock:
            self.call("any_text", complaint.encode(errors="replace"))
            if shared := self.reply():
                raise_on_all_ranks(InputError(shared.decode()))

    def leaves_alone(self, error: BaseException | None) -> bool:
        """Whether this rank is on its way out, while the others may be waiting for it."""
        return self.ranks > 1 and error is not None and not hasattr(error, "is_on_all_ranks")

    def _fail(self, status: Status, message: str) -> NoReturn:
        if status >= Status.FORMULA_FAILED and self.ranks > 1:  # the others would wait for ever
            print(f"error: {message}", file=sys.stderr, flush=True)
            self.call("abort_ranks")
        if status == Status.FILES_FAILED:
            self.can_leave_mpi = False  # HDF5 crashes there once a file has failed to close
        if status != Status.WALL_FAILED:
            message = re.sub(r"(?<!\S)--[a-z-]+", lambda m: IN_PYTHON.get(m[0], m[0]), message)
        raise_on_all_ranks(ERRORS[status](message))


@cache
def solver_library() -> SolverLibrary:
    """That of the first wmles program that has one, so that both give the same bits."""
    fault = "no wmles program was found, and this package was built without one"
    for program in programs():
        file = program.resolve().parent.parent / "lib/wmles/libwmles_run.so"
        try:
            functions = ctypes.CDLL(str(file))
        except OSError as error:
            fault = f"that of {program} does not load ({error})"
            continue
        if functions.wmles_interface_version() == INTERFACE_VERSION:
            return SolverLibrary(functions)
        fault = f"{program} is of another version than this package"
    raise ImportError(f"Simulation needs the solver, but {fault}. {REMEDY}")
