// Keys whose value is a table of numbers.
#pragma once

#include "io/case/slots.hpp"
#include "io/case/table_files.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

struct Case;

/// What the rows of one key hold.
struct RowLayout {
  std::vector<std::string> columns;  ///< the first must rise
  std::size_t required_columns;
  std::function<RowReader> read_file;
  bool is_curve = true;  ///< its points are joined, so it needs two
};

extern const RowLayout kInflowRows, kEdgeVelocityRows, kTranspirationRows, kDisplacementRows,
    kChannelRows, kStressRows, kFlatPlateRows, kRoughnessRows, kTemperatureRows, kHeatFluxRows,
    kStantonRows, kShapeRows, kWallRows;

/// A list of rows, or a file that holds them. A file is written back as a list. It is read with
/// the flow, the grid and the inflow of `owner` in mind, so their keys must come first.
Slot rows(Rows& target, const RowLayout& layout, Case& owner);

/// The rows of reference.stations. A file whose c_f is local also sets reference.cf_basis.
Slot stations(Case& owner);

/// A function of x as the user gave it: a formula, or else points.
struct CurveSource {
  std::string formula;
  Rows points;
};

/// A formula, a constant, or points that are joined by straight lines.
Slot curve(CurveSource& source, std::function<double(double)>& target, const RowLayout& layout,
           Case& owner);

LayerFrame frame_of(const Settings& settings);

}  // namespace wmles
