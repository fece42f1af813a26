"""A Gymnasium environment in which the agent is the wall model. It needs `pip install gymnasium`.

The action is the stress of each wall of a channel at Re_τ 2000. A constant force drives the flow,
and the reward is for keeping the mean speed at the matching height where the DNS has it.
"""

from typing import Any

import gymnasium
import numpy as np
import wmles
from gymnasium.utils.env_checker import check_env
from numpy.typing import NDArray

Array = NDArray[np.float64]

# In units of u_τ and the half height. Lee & Moser (2015) have U⁺ = 18.13 at y = 0.1.
DNS_SPEED = 18.13
CHANNEL = {
    "flow": {"viscosity": 1 / 1995, "pressure_gradient": 1},
    "grid": {"size": [6, 2, 2], "cells": [48, 24, 16]},
    "time": {"end": 1e6},
}


class WallStressEnv(gymnasium.Env[Array, Array]):
    """An action from -1 to 1 sets a wall's stress from 0.5 to 1.5. It lasts for 0.1 δ/u_τ."""

    def __init__(self, episode_steps: int = 30) -> None:
        self.action_space = gymnasium.spaces.Box(-1, 1, (2,), np.float64)
        self.observation_space = gymnasium.spaces.Box(-1, 1, (2,), np.float64)
        self.episode_steps, self.steps = episode_steps, 0
        self.stress = np.ones(2)
        self.flow = wmles.Simulation(CHANNEL, output=None, wall_model=self.wall_model, quiet=True)
        self.flow.advance(until=3)  # the first field becomes turbulence
        self.start = self.flow.save_state()

    def wall_model(self, faces: wmles.Faces) -> Array:
        self.faces = faces
        return np.take(self.stress, faces.wall.astype(int))

    def observe(self) -> Array:
        """The error in each wall's mean speed, where 1 is 20%."""
        speeds = [self.faces.u[self.faces.wall == wall].mean() for wall in (0, 1)]
        error: Array = (np.array(speeds) / DNS_SPEED - 1) / 0.2
        return error.clip(-1, 1)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Array, dict[str, Any]]:
        super().reset(seed=seed)
        self.steps, self.stress = 0, np.ones(2)
        self.flow.restore_state(self.start)
        self.flow.set_velocity(u=self.flow.velocity.u * self.np_random.uniform(0.9, 1.1))
        return self.observe(), {}

    def step(self, action: Array) -> tuple[Array, float, bool, bool, dict[str, Any]]:
        self.stress = 1 + 0.5 * np.clip(action, -1, 1)
        self.flow.renew_wall_stress()
        self.flow.advance(until=self.flow.time + 0.1)
        self.steps += 1
        error = self.observe()
        return error, -float(np.abs(error).mean()), False, self.steps >= self.episode_steps, {}

    def close(self) -> None:
        self.flow.close()


if __name__ == "__main__":
    with WallStressEnv() as env:
        check_env(env, skip_render_check=True, skip_close_check=True)
        for name, gain in (("A constant stress", 0), ("A stress that follows the speed", 4)):
            observation = env.reset(seed=4)[0]
            total, truncated = 0.0, False
            while not truncated:
                observation, reward, _ended, truncated, _info = env.step(gain * observation)
                total += reward
            print(f"{name} earns {total:.2f}")
