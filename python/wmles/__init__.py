"""The wall models of wmles, its solver, and its runs and studies. See docs/python.md."""

from .a_priori import apriori, reference_faces
from .errors import DivergenceError, InputError, Stopped, WallModelError
from .faces import Faces
from .fields import State, Velocity, WallStress
from .hdf5 import load_file, open_file
from .program import load_reference
from .run import Run, open_run
from .simulation import Simulation
from .study import Study, open_study
from .wall_model import JoinedLayer, Layer, WallModel, WallSolution

__all__ = [
    "DivergenceError",
    "Faces",
    "InputError",
    "JoinedLayer",
    "Layer",
    "Run",
    "Simulation",
    "State",
    "Stopped",
    "Study",
    "Velocity",
    "WallModel",
    "WallModelError",
    "WallSolution",
    "WallStress",
    "apriori",
    "load_file",
    "load_reference",
    "open_file",
    "open_run",
    "open_study",
    "reference_faces",
]
__version__ = "0.1.0"
