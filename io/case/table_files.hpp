// The rows that each key takes from `{ file = "name" }`.
#pragma once

#include <filesystem>
#include <vector>

#include "io/columns/hints.hpp"

namespace wmles {

using Rows = std::vector<std::vector<double>>;
using RowReader = Rows(const std::filesystem::path&, const ReferenceHints&, ReadingLog&);

/// Empty columns are left out.
Rows side_by_side(const std::vector<std::vector<double>>& columns);

RowReader read_inflow_rows;      ///< y, U and perhaps uv, on one scale of velocity
RowReader read_channel_rows;     ///< y/delta and U+
RowReader read_stress_rows;      ///< y/delta, uu+, vv+, ww+ and uv+
RowReader read_flat_plate_rows;  ///< Re_theta, c_f and H
RowReader read_stanton_rows;     ///< Re_theta and St

// Along x, in the units of the frame in the hints.
RowReader read_edge_velocity_rows;
RowReader read_transpiration_rows;
RowReader read_displacement_thickness_rows;
RowReader read_roughness_rows;
RowReader read_shape_rows;
RowReader read_wall_rows;  ///< x, c_f and C_p
RowReader read_temperature_rows;
RowReader read_heat_flux_rows;

struct StationRows {
  Rows rows;  ///< x, c_f, H and theta
  bool friction_is_local = false;
};
StationRows read_station_rows(const std::filesystem::path&, const ReferenceHints&, ReadingLog&);

}  // namespace wmles
