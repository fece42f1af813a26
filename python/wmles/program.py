"""What only the wmles program knows: how to read files of DNS data, and how to judge a run."""

import json
import os
import shutil
import subprocess
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .errors import InputError

Hints = Mapping[str, str | float]
WARNING = "warning: "


def programs() -> list[Path]:
    """The one named in WMLES_PROGRAM; or else that on the PATH, and that which pip has built."""
    named = os.environ.get("WMLES_PROGRAM")
    names = [named] if named else ["wmles", str(Path(__file__).parent / "bin/wmles")]
    return [Path(found) for name in names if (found := shutil.which(name))]


def load_reference(file: str | os.PathLike[str], **hints: str | float) -> dict[str, Any]:
    """What `wmles reference` prints, with arrays for its columns. re_tau=550 is its --re-tau."""
    data, remarks = read_with_remarks(Path(file), hints)
    _warn(remarks, stacklevel=3)
    return data


def apriori_rows(files: Sequence[Path], flags: Hints, model: str = "cabot") -> list[dict[str, Any]]:
    """Cabot's model reads nothing that a flow could lack, so it leaves none out."""
    rows, remarks = _ask("apriori", files, {**flags, "model": model}, "--json")
    _warn(remarks, stacklevel=4)
    return list(rows)


def read_with_remarks(file: Path, hints: Hints) -> tuple[dict[str, Any], list[str]]:
    """The same, with the lines in which the program says what it took, and warns."""
    data, remarks = _ask("reference", [file], hints)
    return {
        name: np.array(value) if isinstance(value, list) and name != "stations" else value
        for name, value in data.items()
    }, remarks


def compare(folder: Path, files: Sequence[Path], hints: Hints) -> list[dict[str, Any]]:
    """The rows of `wmles compare`."""
    return list(_ask("compare", [folder, *files], hints, "--json")[0]["figures"])


def _warn(remarks: Sequence[str], stacklevel: int) -> None:
    for line in remarks:
        if line.startswith(WARNING):
            warnings.warn(line.removeprefix(WARNING), stacklevel=stacklevel)


def _ask(command: str, paths: Sequence[Path], hints: Hints, *flags: str) -> tuple[Any, list[str]]:
    if not programs():
        raise InputError(
            f"`wmles {command}` is needed for {paths[-1]}, and "
            f"{os.environ.get('WMLES_PROGRAM') or 'wmles'} was not found. "
            "Put it on the PATH, or name it in WMLES_PROGRAM."
        )
    program = programs()[0]
    options = [f"--{name.replace('_', '-')}={value}" for name, value in hints.items()]
    names = [f"./{path}" if str(path).startswith("-") else str(path) for path in paths]
    done = subprocess.run(
        [program, command, *names, *options, *flags],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    try:
        # compare prints its figures when they miss, too.
        return json.loads(done.stdout), done.stderr.splitlines()
    except ValueError:
        reason = done.stderr.rpartition("error: ")[2].strip()
        raise InputError(reason or f"{program} {command} ended with {done.returncode}.") from None
