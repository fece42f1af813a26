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
  RowReader* read_file;
  bool is_curve = true;  ///< its points are joined, so it needs two, and along x the whole box
};

extern const RowLayout kInflowRows, kEdgeVelocityRows, kTranspirationRows, kDisplacementRows,
    kChannelRows, kStressRows, kStationRows, kFlatPlateRows;

/// A list of rows, or a file that holds them. A file is written back as a list. It is read with
/// the flow, the grid and the inflow of `owner` in mind, so their keys must come first.
Slot rows(Rows& target, const RowLayout& layout, Case& owner);

/// A function of x as the user gave it: a formula, or else points.
struct CurveSource {
  std::string formula;
  Rows points;
};

/// A formula, a constant, or points that are joined by straight lines.
Slot curve(CurveSource& source, std::function<double(double)>& target, const RowLayout& layout,
           Case& owner);

/// What a table along x must fit to be one of this boundary layer.
LayerFrame frame_of(const Settings& settings);

}  // namespace wmles
