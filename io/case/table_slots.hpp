// Keys whose value is a table of numbers.
#pragma once

#include "io/case/slots.hpp"

namespace wmles {

using Rows = std::vector<std::vector<double>>;

/// The names by which a file may call a column, the preferred one first.
using Column = std::vector<std::string>;

/// A list of rows, or a file that holds them. The first column must rise, and only the first
/// `required` columns must be there. A file is written back as a list.
Slot rows(Rows& target, const std::vector<Column>& columns, std::size_t required);

/// A function of x as the user gave it: a formula, or else points.
struct CurveSource {
  std::string formula;
  Rows points;
};

/// A formula, a constant, or points that are joined by straight lines.
Slot curve(CurveSource& source, std::function<double(double)>& target, const Column& value);

}  // namespace wmles
