class InputError(ValueError):
    """Bad input from the user. The message names the cause and the remedy."""


class DivergenceError(RuntimeError):
    """The flow has blown up."""


class WallModelError(RuntimeError):
    """A wall model written in Python has raised, or has returned what is no stress."""


class Stopped(RuntimeError):
    """A STOP file or `time.wall_clock` has cut `Simulation.advance` short, with a checkpoint."""
