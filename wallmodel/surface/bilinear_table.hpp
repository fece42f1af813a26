#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "numerics/vector_math.hpp"

namespace wmles::wall {

/// Evenly spaced nodes from `first` up to `last` or just beyond.
struct Nodes {
  Nodes(double start, double last, double spacing)
      : first(start),
        step(spacing),
        count(std::max(static_cast<int>(std::ceil((last - start) / spacing)) + 1, 2)) {}

  double operator[](int n) const { return first + n * step; }

  double first, step;
  int count;
};

/// A smooth function of two variables. Beyond the nodes it keeps its last value.
class BilinearTable {
 public:
  /// `value(row, column)` is called for each row of a column in turn.
  template <class Value>
  BilinearTable(Nodes rows, Nodes columns, Value value) : rows_(rows), columns_(columns) {
    for (int column = 0; column < columns.count; ++column) {
      for (int row = 0; row < rows.count; ++row)
        values_.push_back(value(rows[row], columns[column]));
    }
  }

  double operator()(double row, double column) const {
    const auto [i, up] = place(rows_, row);
    const auto [j, across] = place(columns_, column);
    const float *near = &values_[j * rows_.count + i], *far = near + rows_.count;
    const double first = near[0] + up * (near[1] - near[0]),
                 second = far[0] + up * (far[1] - far[0]);
    return first + across * (second - first);
  }

 private:
  static std::pair<int, double> place(const Nodes& nodes, double value) {
    const double index = held((value - nodes.first) / nodes.step, 0.0, nodes.count - 1.0);
    const int lower = std::min(static_cast<int>(index), nodes.count - 2);
    return {lower, index - lower};
  }

  Nodes rows_, columns_;
  std::vector<float> values_;
};

}  // namespace wmles::wall
