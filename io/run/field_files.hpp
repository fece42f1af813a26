// Snapshots, slices and wall maps. All ranks call each function together.
#pragma once

#include "io/run/hdf5_file.hpp"
#include "solver/simulation.hpp"

namespace wmles {

struct OutputField {
  const char* name;
  const char* in_solver;
  const char* description;
};

inline constexpr OutputField kOutputFields[] = {
    {"u", "u", "streamwise velocity at the cell centres"},
    {"v", "v", "wall-normal velocity at the cell centres"},
    {"w", "w", "spanwise velocity at the cell centres"},
    {"p", "pressure", "pressure up to a constant, without the gradient that drives a channel"},
    {"eddy_viscosity", "eddy_viscosity", "subgrid viscosity"},
};

void fill_snapshot(Hdf5File& file, const Settings& settings, Simulation& simulation);

/// The pressure is no part of the state, so it is known only after a step.
void fill_slices(Hdf5File& file, const Settings& settings, Simulation& simulation,
                 bool with_pressure);

}  // namespace wmles
