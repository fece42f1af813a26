// Snapshots, slices and wall maps. All ranks call each function together.
#pragma once

#include "io/run/hdf5_file.hpp"
#include "solver/simulation.hpp"

namespace wmles {

struct OutputField {
  const char* name;
  const char* description;
};

inline constexpr OutputField kOutputFields[] = {
    {"u", "streamwise velocity"},
    {"v", "velocity along y"},
    {"w", "spanwise velocity"},
    {"p", "pressure up to a constant, without the gradient that drives a channel"},
    {"T", "temperature"},
    {"eddy_viscosity", "subgrid viscosity"},
};

inline bool has_field(const Settings& settings, const OutputField& field) {
  return settings.has_heat() || std::string_view(field.name) != "T";
}

void fill_snapshot(Hdf5File& file, const Settings& settings, Simulation& simulation);

void fill_slices(Hdf5File& file, const Settings& settings, Simulation& simulation);

}  // namespace wmles
