"""Trains a small neural network on DNS stations, tests it a priori, and runs it in a channel.

    python neural_wall_model.py [FILE ...]

The files are mean profiles or tables of stations. The few beside this script are the default.
"""

import sys
from pathlib import Path

import numpy as np
import wmles
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Network:
    """U⁺ at the matching height: a straight line in its inputs, plus one hidden layer."""

    def __init__(self, width: int = 6) -> None:
        random = np.random.default_rng(1)
        self.inner = random.normal(size=(3, width))
        self.outer = np.zeros(3 + width)

    @staticmethod
    def inputs(faces: wmles.Faces) -> Array:
        """They have no units, so the model holds in any. The last is the bias."""
        reynolds = np.maximum(faces.speed * faces.height / faces.viscosity, 100)
        shape = np.clip(faces.shape_factor, 1.2, 2)
        return np.column_stack([np.log(reynolds / 2000), 4 * (shape - 1.45), np.ones(len(faces))])

    def features(self, inputs: Array) -> Array:
        return np.hstack([inputs, np.tanh(inputs @ self.inner)])

    def __call__(self, faces: wmles.Faces) -> Array:
        return (faces.speed / (self.features(self.inputs(faces)) @ self.outer)) ** 2

    def train(self, inputs: Array, velocity_plus: Array) -> None:
        """By gradient descent. So few stations need a little weight decay."""
        for _ in range(20000):
            features = self.features(inputs)
            error = (features @ self.outer - velocity_plus) / len(inputs)
            back = np.outer(error, self.outer[3:]) * (1 - features[:, 3:] ** 2)
            self.inner -= 0.05 * (inputs.T @ back + 0.002 * self.inner)
            self.outer -= 0.05 * (features.T @ error)
            self.outer[3:] *= 1 - 0.05 * 0.002


files = sys.argv[1:] or [str(Path(__file__).with_name("dns_stations.csv"))]
stations, stress = wmles.reference_faces(files)
unseen = np.arange(len(stations)) % 3 == 2
network = Network()
network.train(network.inputs(stations)[~unseen], (stations.speed / np.sqrt(stress))[~unseen])

for model in (network, "griffin-fu", "cabot"):
    rows = wmles.apriori(files, wall_model=model)
    errors = np.array([row["stress_error"] for row in rows])[unseen]
    print(f"{rows[0]['model']}: {np.sqrt(np.mean(errors**2)):.1%} r.m.s. on the stations left out")

channel = {  # at Re_τ 2000, which is one of those
    "flow": {"viscosity": 2.3e-5, "bulk_velocity": 1},
    "grid": {"size": [6.4, 2, 2.4], "cells": [64, 32, 32]},
    "time": {"end": 400},
    "statistics": {"start": 100},
    "reference": {"source": "the DNS of Lee & Moser (2015)", "cf": 4.2098e-3},
}
with wmles.Simulation(channel, "runs/neural", wall_model=network, overwrite=True) as simulation:
    simulation.run()
cf = wmles.open_run("runs/neural").summary["cf"]
print(
    f"In the LES c_f is {cf / 4.2098e-3 - 1:+.1%} off the DNS. `wmles-plot runs/neural` draws it."
)
