"""Loads the output of wmles as NumPy arrays. docs/plotting.md describes it, and `wmles-plot`."""

from .errors import InputError
from .hdf5 import load_file
from .program import load_reference
from .run import Run, load_run

__all__ = ["InputError", "Run", "load_file", "load_reference", "load_run"]
__version__ = "0.1.0"
