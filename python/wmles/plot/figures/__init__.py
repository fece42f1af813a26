"""A figure of runs is a function from a scene to plates, and one line in this table."""

from . import (
    bubble,
    budget,
    curved,
    fields,
    heat,
    history,
    spectra,
    streamwise,
    stresses,
    turning,
    velocity,
)

RUN_FIGURES = (
    velocity.in_wall_units,
    velocity.in_outer_units,
    stresses.reynolds_stresses,
    stresses.balance,
    streamwise.along_x,
    streamwise.along_re_theta,
    heat.temperature,
    heat.along_x,
    bubble.streamlines,
    turning.across_channel,
    turning.stress_angle,
    history.history,
    budget.energy_budget,
    spectra.spectra,
    spectra.correlations,
    fields.flow_slices,
    fields.wall_maps,
)

CURVED_FIGURES = (
    curved.streamlines,
    curved.along_wall,
    streamwise.along_x,
    history.history,
    fields.flow_slices,
    fields.wall_maps,
)
