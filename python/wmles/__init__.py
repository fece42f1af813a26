"""The wall models of wmles on NumPy arrays, and its runs and studies as labelled arrays."""

from importlib.metadata import version

from .results import Run, Study, open_run, open_study
from .wall_model import JoinedLayer, Layer, WallModel, WallSolution

__all__ = [
    "JoinedLayer",
    "Layer",
    "Run",
    "Study",
    "WallModel",
    "WallSolution",
    "open_run",
    "open_study",
]
__version__ = version("wmles")
