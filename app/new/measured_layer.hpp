// A boundary layer as a table of measurements gives it.
#pragma once

#include "io/reference/reference.hpp"

namespace wmles {

struct MeasuredLayer {
  std::string name;  ///< of the file
  double viscosity = 0;
  std::vector<double> x, edge_velocity, momentum_thickness, shape_factor;
  std::vector<double> skin_friction;  ///< on the local U_e
  std::vector<std::string> remarks;   ///< on what had to be inferred, or looks wrong

  double thickness(std::size_t station) const;
};

/// Throws InputError if the table lacks something, or leaves it open.
MeasuredLayer read_measured_layer(const std::filesystem::path& file, const ReferenceHints& hints,
                                  ReadingLog& log);

}  // namespace wmles
